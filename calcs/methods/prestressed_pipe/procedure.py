"""The calculation in the source's order."""

from ... import Quantity, Text, calculation, figure, headline, paragraph, section, step, warn
from .._concrete_pipes.inputs import warn_of_tiny_loads
from .._concrete_pipes.service import ring_sections
from .._concrete_pipes.sketch import RING_CAPTION, show_spacing
from . import prose
from .cracking import cracking
from .field_pipe import compare_with_field
from .figures import capacity_chart, crack_blocks, crushing_blocks, pipe_sketch, wall_sketch
from .inputs import PrestressedPipe
from .older_method import older_method
from .prestress import prestress_forces
from .published import cracking_as_published
from .remarks import state_remarks
from .rupture import factored_points, relative_strength, rupture
from .strength import supplementary_checks


def calculate(case: PrestressedPipe) -> None:
    pipe = case.pipe
    warn_of_tiny_loads(case.installation, case.loads)
    prestress = prestress_forces(case)
    ring, extras, sections = ring_sections(
        pipe.inner_diameter, pipe.wall_thickness, case.concrete.unit_weight, case.installation, case.loads
    )
    crushing = factored_points(case, prestress, sections)
    p_own = relative_strength(case, prestress.early_force, crushing)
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
    p_bar = _allowable_pressure(broken.pressure, cracked.pressure)
    figure(prose.CAPACITY_CAPTION, lambda: capacity_chart(case, prestress, crushing))
    supplementary_checks(case, prestress.wire_area, ring, extras.total)
    compare_with_field(case, crushing.block, p_own, p_bar)
    older_method(case, prestress, ring, sections)

    figure(RING_CAPTION, lambda: pipe_sketch(case), overview=True)
    figure("Section of the wall || Doorsnede van de buiswand", lambda: wall_sketch(case), overview=True)
    show_spacing(pipe.inner_diameter, pipe.wall_thickness, case.installation)
    state_remarks(case)


@calculation
def _allowable_pressure(for_rupture: Quantity, for_cracking: Quantity) -> Quantity:
    with section("Allowable pressure in the crossing || Toelaatbare druk in de kruising", "crossing", clause="II-6"):
        paragraph(prose.LOWER_GOVERNS)
        # Allowable pressure of this pipe in a crossing || Toelaatbare druk van deze buis in een kruising
        p_bar = step(min(for_rupture, for_cracking), "bar", "allowable_pressure")
        headline(p_bar, digits=3)
        _warn_if_negative(p_bar)
    return p_bar


def _warn_if_negative(pressure: Quantity) -> None:
    warn(prose.NEGATIVE_PRESSURE, when=pressure.magnitude < 0)
