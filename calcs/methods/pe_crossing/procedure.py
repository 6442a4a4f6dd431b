"""The 24 steps in their order, and then the supplementary checks."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from ... import Quantity, Text, calculation, check, figure, paragraph, scope, section
from .._pe_pipes import medium
from .._pe_pipes import prose as shared
from .._pe_pipes.ring import implosion, ring_stiffness
from .._pe_pipes.section import Section, allowable_stress, section_properties
from .._pe_pipes.tube import tube_of
from . import doubts, prose, settlement, sketch, stresses, water
from .inputs import Crossing
from .remarks import state_remarks
from .ring import deflection, ring_coefficients
from .safety_zone import safety_zone
from .soil import bearing_capacity, soil_loads, traffic_load

_PERIODS = {
    "short_term": ("k", Text("first two years || eerste twee jaar")),
    "long_term": ("l", Text("after two years || na twee jaar")),
}


@contextmanager
def _during(stage: str, title: str = "") -> Iterator[Text]:
    """A period's own keys and symbols; with a title, in a section of its own. Gives the period's name."""
    subscript, period = _PERIODS[stage]
    with section(Text(title, period=period)) if title else nullcontext(), scope(stage, subscript):
        yield period


def calculate(case: Crossing) -> None:
    state_remarks(case)
    case.warn_of_tiny_values()
    with section("Properties of the pipe || Eigenschappen van de leiding"):
        paragraph(shared.SECTION)
        unused = ("unit_weight",) if case.soil.groundwater_depth is None else ()
        pipe = section_properties(tube_of(case.pipe, case.material, unused))
    zone = safety_zone(case, pipe)
    sigma_p, sigma_pl, allowable = _pressure(case, pipe)
    ring = ring_coefficients(case, pipe)
    soil = soil_loads(case, pipe.D_o)
    Q_v = traffic_load(case, pipe.D_o)
    span = settlement.settling_span(case, pipe)
    figure("The settling stretch, schematic || Het zakkende deel, schematisch", lambda: sketch.settling_span(case))

    Q_soil = {"short_term": soil.Q_k, "long_term": soil.Q_n}
    difference = {"short_term": settlement.early_difference, "long_term": settlement.late_difference}
    f, Q_d, sigma_q, sigma_bx, totals = {}, {}, {}, {}, {}
    for stage in _PERIODS:
        with _during(stage, "Indirect load, {period} || Indirecte bovenbelasting, {period}") as period:
            f[stage] = difference[stage](case)
            Q_d[stage] = settlement.indirect_load(period, case, pipe.D_o, span, f[stage])

    with section("Bearing capacity of the soil || Evenwichtsdraagvermogen van de grond"):
        paragraph(prose.BEARING)
        Q_we = bearing_capacity(case, pipe.D_o)
        for stage in _PERIODS:
            with _during(stage) as period:
                stresses.total_load(period, Q_soil[stage], Q_v, Q_d[stage], Q_we)

    for stage in _PERIODS:
        with _during(stage, "Ring bending, {period} || Ringbuiging, {period}") as period:
            sigma_q[stage] = stresses.ring_bending(period, pipe, ring, Q_soil[stage], Q_v, Q_d[stage])
    for stage in _PERIODS:
        with _during(stage, "Bending by settlement, {period} || Buiging door zakkingsverschil, {period}") as period:
            sigma_bx[stage] = stresses.beam_bending(period, case, pipe, span, f[stage])

    with section("Stress from temperature || Spanning door temperatuurverschil"):
        sigma_ax = medium.thermal_stress(pipe, case.medium.temperature_difference)
    stresses.bend_factors()
    ring_stiffness(pipe, case.requirements)
    buckling = implosion(pipe, soil.gamma_w)
    deflection(case, pipe, ring, soil.K_0, soil.Q_n, Q_v, Q_d["long_term"])

    for stage in _PERIODS:
        with _during(stage, "Total stresses, {period} || Totale spanningen, {period}") as period:
            totals[stage] = stresses.total_stresses(
                period, pipe.alpha_sigma, sigma_q[stage], sigma_pl, sigma_bx[stage], sigma_ax, allowable
            )

    with section("Supplementary checks || Aanvullende toetsen"):
        paragraph(shared.FURTHER_HOOP)
        for stage in _PERIODS:
            with _during(stage) as period:
                medium.further_hoop_stresses(period, pipe, sigma_p, totals[stage][0], ring.f_rr, allowable)
        medium.doubt_the_sums(pipe, sigma_p, sigma_pl, list(totals.values()), allowable)
        water.water_pressure(case, pipe.D_o, soil.gamma_w, buckling.long_term)
        water.uplift(case, pipe, soil)
        doubts.check_load_factors(case)
        doubts.doubt_the_cover(case, pipe, ring, soil.Q_n, Q_d["long_term"], allowable)

    figure(
        "Cross-section of the pipe in the soil || Dwarsdoorsnede van de leiding in de grond",
        lambda: sketch.cross_section(case, pipe),
        overview=True,
    )
    figure(
        "Safety zone beside the dike; the dike's slopes and crest width are schematic || "
        "Veiligheidszone naast de dijk; taluds en kruinbreedte zijn schematisch",
        lambda: sketch.dike_profile(case, pipe.D_o, zone),
        overview=True,
    )


@calculation
def _pressure(case: Crossing, pipe: Section) -> tuple[Quantity, Quantity, Quantity]:
    """Returns the hoop and the axial stress from pressure, and the allowable stress."""
    with section("Stresses from internal pressure || Spanningen door inwendige druk"):
        sigma_p, sigma_pl = medium.pressure_stresses(pipe, case.medium.design_pressure)
        sigma_bar = allowable_stress(pipe, case.requirements.importance_factor)
        check(sigma_p <= sigma_bar)
    return sigma_p, sigma_pl, sigma_bar
