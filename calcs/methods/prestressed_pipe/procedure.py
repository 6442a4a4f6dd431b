"""The calculation in the source's order."""

from ... import Quantity, Text, calculation, figure, headline, paragraph, section, step, warn
from .._concrete_pipes.service import ring_sections
from .._concrete_pipes.sketch import RING_CAPTION, ring_sketch
from .._labels import labelled
from . import prose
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
        Text(prose.CRUSHING_CAPTION, name=sections[broken.printed].place.name),
        lambda: crushing_blocks(case, crushing.block, broken.limits[broken.printed]),
    )
    cracked, stresses = cracking(case, prestress.final_force, sections)
    published = cracking_as_published(case, prestress.final_force, crushing.block, sections, cracked)
    figure(
        prose.CRACK_CAPTION,
        lambda: crack_blocks(case, cracked.limits[cracked.printed], stresses[cracked.printed], published),
    )
    _allowable_pressure(broken.pressure, cracked.pressure)
    figure(prose.CAPACITY_CAPTION, lambda: capacity_chart(case, prestress, crushing))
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
        paragraph(prose.LOWER_GOVERNS)
        # Allowable pressure of this pipe in a crossing || Toelaatbare druk van deze buis in een kruising
        p_bar = step(min(for_rupture, for_cracking), "bar", "allowable_pressure")
        headline(p_bar)
        _warn_if_negative(p_bar)


def _warn_if_negative(pressure: Quantity) -> None:
    warn(prose.NEGATIVE_PRESSURE, when=pressure.magnitude < 0)
