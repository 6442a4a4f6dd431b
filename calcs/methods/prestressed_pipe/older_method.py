"""The method of equivalent pressures that others used before the source (appendix 4). It has no verdict."""

from ... import Quantity, calculation, paragraph, pi, section, sqrt, step, warn
from ...mechanics.ring_forces import RingLoads
from .._concrete_pipes.places import RingSection
from . import prose
from .inputs import PrestressedPipe
from .prestress import Prestress


@calculation
def older_method(case: PrestressedPipe, prestress: Prestress, ring: RingLoads, sections: list[RingSection]) -> None:
    D_i, h_t, concrete = case.pipe.inner_diameter, case.pipe.prestressed_thickness, case.concrete
    R, q, delta = ring.radius, ring.wall_weight, ring.liquid_weight
    with section(
        "Comparison with the older method || Vergelijking met de oudere methode", "older_method", clause="appendix 4"
    ):
        paragraph(prose.OLDER_METHOD)
        # Pressure that cancels the prestress after some weeks || Karakteristieke proefdruk na enkele weken
        p_1 = step(-2 * prestress.early_force / D_i, "bar", "early_proof_pressure")
        # Pressure that cancels the final prestress || Karakteristieke proefdruk in de eindtoestand
        p_final = step(-2 * prestress.final_force / D_i, "bar", "final_proof_pressure", symbol="p_∞")
        # Own-weight coefficient for a bedding of 90° || Coëfficiënt voor eigen gewicht bij een opleghoek van 90°
        K_90 = 2 / 3 - sqrt(2) * (pi - 3) / 8
        # Moment by own weight and liquid in the factory || Moment door eigen gewicht en vulling in de fabriek
        M_ev = step(K_90 * (q * R**2 + delta * R**3 / 2), "kN*m/m")
        # Factory test pressure || Proefdruk fabriek
        p_f = step(p_1 - 8 * M_ev / (h_t * D_i), "bar", "factory_test_pressure")
        # Largest service moment || Grootste gebruiksmoment
        M_max = step(max(abs(found.forces.moment) for found in sections), "kN*m/m", symbol="M_gebr")
        if case.line_load_test is None:
            # Equivalent pressure, without a line-load test || Equivalente druk, zonder lijn-lijnproef
            p_eq = step(8 * M_max / (h_t * D_i), "bar", "equivalent_pressure")
        else:
            # Moment at failure in the line-load test || Opneembaar moment uit de lijn-lijnproef
            M_opn = step(1.5 * q * R**2 + case.line_load_test.failure_load * R / pi, "kN*m/m", "test_moment")
            # Equivalent pressure, from the line-load test || Equivalente druk, uit de lijn-lijnproef
            p_eq = step(M_max / M_opn * p_f, "bar", "equivalent_pressure")
            _warn_beyond_the_test(M_max, M_opn, p_f)
        # Allowable pressure by the older method || Toelaatbare druk volgens de oudere methode
        p_bar_eq = step(2 / 3 * (p_final - p_eq), "bar", "allowable_pressure")
        # Pressure that the tensile strength takes || Druk die de betontreksterkte opneemt
        p_t = step(
            2
            * concrete.tensile_strength
            * (h_t + case.wire.elastic_modulus / concrete.elastic_modulus * prestress.wire_area)
            / D_i,
            "bar",
        )
        # Allowable pressure with the tensile strength || Toelaatbare druk met de betontreksterkte
        p_bar_eq_t = step(2 / 3 * (p_final - p_eq + p_t), "bar", "allowable_pressure_with_tension")


def _warn_beyond_the_test(M_max: Quantity, M_opn: Quantity, p_f: Quantity) -> None:
    warn(prose.BEYOND_THE_TEST, when=(M_max > M_opn) | (p_f.magnitude <= 0))
