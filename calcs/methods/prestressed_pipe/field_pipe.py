"""The pipe outside the dike, which must fail before the crossing does (II-5)."""

from dataclasses import replace
from typing import TypeVar

from ... import InputError, Quantity, calculation, check, figure, headline, note, paragraph, scope, section, step, warn
from .._concrete_pipes.concrete import StressBlock
from .._concrete_pipes.service import ring_sections
from .._tiny import warn_if_tiny
from . import prose
from .figures import pipe_sketch
from .inputs import FieldPipe, PrestressedPipe
from .prestress import prestress_forces
from .rupture import allowable_pressure, factored_points

T = TypeVar("T")
_TITLE = "Crossing against field pipe || Kruising tegenover veldleiding"

# What each input of the field pipe replaces.
_REPLACES = {
    "inner_diameter": "pipe.inner_diameter",
    "wall_thickness": "pipe.wall_thickness",
    "prestressed_thickness": "pipe.prestressed_thickness",
    "compressive_strength": "concrete.compressive_strength",
    "elastic_modulus": "concrete.elastic_modulus",
    "wire_diameter": "wire.diameter",
    "wire_pitch": "wire.pitch",
    "winding_stress": "wire.winding_stress",
    "relaxation_loss": "wire.relaxation_loss",
    "bedding_angle": "installation.bedding_angle",
    "load_angle": "installation.load_angle",
    "top_pressure": "loads.top_pressure",
}


def compare_with_field(case: PrestressedPipe, block: StressBlock, p_own: Quantity, p_bar: Quantity) -> None:
    """`p_own` is the design pressure that this pipe would ask of a crossing, and `p_bar` what it allows in one."""
    field = case.field_pipe
    if field is None:
        headline(p_own, text=prose.OWN_DESIGN_PRESSURE, digits=3)
        note("not checked", prose.NO_FIELD_PIPE)
        with section(_TITLE, clause="II-5"):
            paragraph(prose.COMPARISON)
            warn(prose.SAME_PIPE, when=p_own > p_bar, design=p_own, allowable=p_bar)
        return
    p_field = field.service_pressure
    if p_field is None:
        with section("The pipe outside the dike || De veldleiding", "field_pipe", clause="II-5"), scope(subscript="vl"):
            paragraph(prose.FIELD_PIPE)
            warn_if_tiny("field_pipe.bedding_angle", field.bedding_angle, "4 deg")
            warn_if_tiny("field_pipe.load_angle", field.load_angle, "4 deg")
            warn_if_tiny("field_pipe.top_pressure", field.top_pressure, "0.5 kN/m2")
            try:
                p_field = _service_pressure(_as_case(case, field), block)
            except InputError as refusal:
                keys = {key: f"field_pipe.{name}" for name, key in _REPLACES.items()}
                raise InputError(replace(p, key=keys.get(p.key, "field_pipe")) for p in refusal.problems) from None
    _compare(case, p_field, p_bar)


def _as_case(case: PrestressedPipe, field: FieldPipe) -> PrestressedPipe:
    def changed(title: str, table: T) -> T:
        typed = {key: value for name, key in _REPLACES.items() if (value := getattr(field, name)) is not None}
        own = {key.partition(".")[2]: value for key, value in typed.items() if key.startswith(f"{title}.")}
        return replace(table, **own)  # pyright: ignore[reportArgumentType]

    installation, loads = case.installation, case.loads
    if field.bedding_angle is not None:
        plain = dict.fromkeys(("support", "reactions", "support_spacing", "support_length"))
        installation = replace(installation, **plain)
    if field.top_pressure is not None:
        loads = replace(loads, earth=None)
    tables = {
        "pipe": case.pipe,
        "concrete": case.concrete,
        "wire": case.wire,
        "installation": installation,
        "loads": loads,
    }
    return replace(case, **{title: changed(title, table) for title, table in tables.items()})


def _service_pressure(case: PrestressedPipe, block: StressBlock) -> Quantity:
    pipe = case.pipe
    pipe.require_core_in_wall("pipe.prestressed_thickness")
    case.wire.require_room("wire.pitch")
    prestress = prestress_forces(case)
    _, _, sections = ring_sections(
        pipe.inner_diameter, pipe.wall_thickness, case.concrete.unit_weight, case.installation, case.loads
    )
    figure("Cross-section of the field pipe || Dwarsdoorsnede van de veldleiding", lambda: pipe_sketch(case))
    crushing = factored_points(case, prestress, sections, block)
    with section("Pressure that the field pipe allows || Toelaatbare druk van de veldleiding"):
        return allowable_pressure(case, prestress.early_force, crushing, "1").pressure


@calculation
def _compare(case: PrestressedPipe, p_field: Quantity, p_bar: Quantity) -> None:
    with section(_TITLE, clause="II-5"):
        paragraph(prose.COMPARISON)
        # Field pipe at the pressure given || Veldleiding bij de opgegeven druk
        check(case.loads.internal_pressure <= p_field, "field_pipe.service_pressure", supplementary=True)
        # Design pressure of the crossing || Ontwerpdruk van de kruising
        p_ontw = step(case.safety.relative_strength_factor * p_field, "bar", "crossing.design_pressure")
        headline(p_ontw, digits=3)
        # Crossing stronger than the field pipe || Kruising sterker dan de veldleiding
        check(p_ontw <= p_bar, "crossing.relative_strength", supplementary=True)
