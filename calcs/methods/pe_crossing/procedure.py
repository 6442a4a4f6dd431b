"""The 24 steps in their order."""

from ... import Text, figure, paragraph, scope, section
from . import prose, settlement, stiffness, stresses
from .inputs import Crossing
from .pipe import pressure_stresses, ring_coefficients, section_properties
from .remarks import state_remarks
from .safety_zone import applicability, safety_zone
from .sketch import cross_section, dike_profile
from .soil import bearing_capacity, soil_loads
from .traffic import traffic_load

_PERIODS = {
    "short_term": Text("first two years || eerste twee jaar"),
    "long_term": Text("after two years || na twee jaar"),
}


def calculate(case: Crossing) -> None:
    state_remarks(case)
    pipe = section_properties(case.pipe)
    applicability(case, pipe)
    G_L, zone = safety_zone(case, pipe)
    sigma_p, sigma_pl, allowable = pressure_stresses(case, pipe)
    ring = ring_coefficients(case, pipe)
    soil = soil_loads(case, pipe.D_o)
    Q_v = traffic_load(case, pipe.D_o)
    span = settlement.settling_span(case, pipe)

    Q_soil = {"short_term": soil.Q_k, "long_term": soil.Q_n}
    difference = {"short_term": settlement.early_difference, "long_term": settlement.late_difference}
    f, Q_d, sigma_q, sigma_bx = {}, {}, {}, {}
    for stage, period in _PERIODS.items():
        with section(Text("Indirect load, {period} || Indirecte bovenbelasting, {period}", period=period), stage):
            f[stage] = difference[stage](case)
            Q_d[stage] = settlement.indirect_load(case, pipe.D_o, span, f[stage])

    with section("Bearing capacity of the soil || Evenwichtsdraagvermogen van de grond"):
        paragraph(prose.BEARING)
        Q_we = bearing_capacity(case, pipe.D_o)
        for stage, period in _PERIODS.items():
            with scope(stage):
                stresses.total_load(period, Q_soil[stage], Q_v, Q_d[stage], Q_we)

    for stage, period in _PERIODS.items():
        with section(Text("Ring bending, {period} || Ringbuiging, {period}", period=period), stage):
            sigma_q[stage] = stresses.ring_bending(pipe, ring, Q_soil[stage], Q_v, Q_d[stage])
    for stage, period in _PERIODS.items():
        title = Text("Bending by settlement, {period} || Buiging door zakkingsverschil, {period}", period=period)
        with section(title, stage):
            sigma_bx[stage] = stresses.beam_bending(case, span, f[stage])

    sigma_ax = stresses.thermal_stress(case)
    stresses.bend_factors()
    stiffness.ring_stiffness(case, pipe)
    stiffness.implosion(case, pipe)
    stiffness.deflection(case, pipe, soil.Q_n, Q_v, Q_d["long_term"])

    alpha_sigma = case.material.bending_stress_factor
    for stage, period in _PERIODS.items():
        with section(Text("Total stresses, {period} || Totale spanningen, {period}", period=period), stage):
            stresses.total_stresses(
                period, alpha_sigma, sigma_q[stage], sigma_p, sigma_pl, sigma_bx[stage], sigma_ax, allowable
            )

    figure(
        "Cross-section of the pipe in the soil || Dwarsdoorsnede van de leiding in de grond",
        lambda: cross_section(case, pipe.D_o),
        overview=True,
    )
    figure(
        "Safety zone beside the dike; the dike's slopes and crest width are schematic || "
        "Veiligheidszone naast de dijk; taluds en kruinbreedte zijn schematisch",
        lambda: dike_profile(case, pipe.D_o, G_L, zone),
        overview=True,
    )
