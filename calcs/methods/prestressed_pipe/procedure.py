"""The calculation in the source's order."""

from ... import Quantity, Text, calculation, figure, headline, paragraph, section, step, warn
from .._concrete_pipes.service import ring_sections
from .._concrete_pipes.sketch import RING_CAPTION, ring_sketch
from .._labels import labelled
from .cracking import cracking
from .figures import capacity_chart, crack_blocks, crushing_blocks
from .inputs import PrestressedPipe
from .older_method import older_method
from .prestress import prestress_forces
from .published import cracking_as_published
from .remarks import state_remarks
from .rupture import factored_points, relative_strength, rupture


def calculate(case: PrestressedPipe) -> None:
    pipe = case.pipe
    prestress = prestress_forces(case)
    ring, sections = ring_sections(
        pipe.inner_diameter, pipe.wall_thickness, case.concrete.unit_weight, case.installation, case.loads
    )
    crushing = factored_points(case, prestress, sections)
    relative_strength(case, prestress.early_force, crushing)
    broken = rupture(case, prestress.final_force, crushing)
    figure(
        Text(
            "{name}: strain and stress at crushing under the failure pressure || "
            "{name}: vervorming en spanning bij betonstuik onder de breukdruk",
            name=sections[broken.printed].place.name,
        ),
        lambda: crushing_blocks(case, crushing.block, broken.limits[broken.printed]),
    )
    cracked, stresses = cracking(case, prestress.final_force, sections)
    published = cracking_as_published(case, prestress.final_force, crushing.block, sections, cracked)
    figure(
        "Strain and stress at the crack limit, for the same moment: corrected (above) and by the program (below) || "
        "Vervorming en spanning bij de scheurgrens, voor hetzelfde moment: gecorrigeerd (boven) en volgens het "
        "programma (onder)",
        lambda: crack_blocks(case, cracked.limits[cracked.printed], stresses[cracked.printed], published),
    )
    _allowable_pressure(broken.pressure, cracked.pressure)
    figure(
        "Moment capacity against the normal force. A service point must lie under the crack limit, and a factored "
        "point under the rupture lines || Opneembaar moment bij elke normaalkracht. Een gebruikspunt moet onder de "
        "scheurgrens liggen, en zijn rekenwaarde onder de breuklijnen",
        lambda: capacity_chart(case, prestress, crushing),
    )
    older_method(case, prestress, ring, sections)

    wall = Text(
        "{t}, of which {h} || {t}, waarvan {h}",
        t=labelled("t", pipe.wall_thickness),
        h=labelled("h_t", pipe.prestressed_thickness),
    )
    figure(
        RING_CAPTION,
        lambda: ring_sketch(pipe.inner_diameter, wall, pipe.wall_thickness, case.installation, sections),
        overview=True,
    )
    state_remarks()


@calculation
def _allowable_pressure(for_rupture: Quantity, for_cracking: Quantity) -> None:
    with section("Allowable pressure in the crossing || Toelaatbare druk in de kruising", "crossing", clause="II-6"):
        paragraph(
            "The lower of the pressures for rupture and for cracking governs, both with the final prestress. || "
            "De laagste van de drukken voor breuk en voor scheurvorming is maatgevend, beide in de eindtoestand."
        )
        # Allowable pressure of this pipe in a crossing || Toelaatbare druk van deze buis in een kruising
        p_bar = step(min(for_rupture, for_cracking), "bar", "allowable_pressure")
        headline(p_bar)
        _warn_if_negative(p_bar)


def _warn_if_negative(pressure: Quantity) -> None:
    warn(
        "The allowable pressure is negative: the pipe does not pass even without internal pressure. || "
        "De toelaatbare druk is negatief: de buis voldoet ook zonder inwendige druk niet.",
        when=pressure.magnitude < 0,
    )
