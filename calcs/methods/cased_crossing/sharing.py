"""The soil load, and the part of it that the casing carries."""

from ... import Quantity, calculation, given, paragraph, scope, section, step, warn
from ...mechanics.span import line_load_deflection, line_load_for_moment, line_load_moment
from ...sheet.structs import struct
from .._verdict import exceeds
from . import cautions, prose
from .inputs import Crossing
from .pipes import Section, safety_factors
from .profile import mean_load


@struct
class Load:
    q_gem: Quantity
    q: Quantity
    Q: Quantity


@struct
class Contact:
    f_0: Quantity  # deflection of the casing alone
    gap: Quantity
    sigma_1: Quantity
    Q_1: Quantity


@struct
class Shares:
    contact: Contact
    Q_rest: Quantity
    M_vl: Quantity
    Q_net: Quantity
    Q_m: Quantity
    sigma_m: Quantity


@calculation
def soil_load(case: Crossing) -> Load:
    with section("Soil load || Grondbelasting", "soil", clause="part I || deel I"):
        q_gem = mean_load(case)
        if case.soil.load_shape == "triangular":
            paragraph(prose.TRIANGULAR_LOAD)
            # Shape factor of the load || Vormfactor van de belasting
            k = step(4 / 3, key="shape_factor", clause="addendum a || aanvulling a")
        else:
            paragraph(prose.UNIFORM_LOAD)
            # Shape factor of the load || Vormfactor van de belasting
            k = given(1, key="shape_factor", status=None)
        # Equivalent uniform load || Gelijkwaardige gelijkmatige belasting
        q = step(k * q_gem, "tf/m", "equivalent_load")
        # Total soil load || Totale grondbelasting
        Q = step(q * case.crossing.span, "tf", "total_load")
    return Load(q_gem, q, Q)


def share_load(case: Crossing, load: Load, casing: Section, support: Section, g_m: Quantity) -> Shares:
    with section("Sharing the soil load || Verdeling van de grondbelasting", clause="part I || deel I"):
        paragraph(prose.SHARING)
        contact = _close_gap(case, load, casing)
        Q_rest, Q_2 = _elastic_trial(case, load, contact, casing, support)
        M_vl, Q_net, Q_m, sigma_m = _casing_share(case, casing, g_m, contact.Q_1, Q_2)
    return Shares(contact, Q_rest, M_vl, Q_net, Q_m, sigma_m)


@calculation
def _close_gap(case: Crossing, load: Load, casing: Section) -> Contact:
    L, r, E = case.crossing.span, case.crossing.end_restraint_factor, case.steel.elastic_modulus
    with section("The casing alone || De mantelbuis alleen", "casing_alone"):
        paragraph(prose.CASING_ALONE)
        # Moment in the casing alone || Moment in de mantelbuis alleen
        M_0 = step(line_load_moment(load.q, L, r), "tf*m", "moment")
        # Stress in the casing alone || Spanning in de mantelbuis alleen
        sigma_0 = step(M_0 / casing.W, "kgf/cm2", "stress")
        # Deflection of the casing alone || Doorbuiging van de mantelbuis alleen
        f_0 = step(line_load_deflection(load.q, L, E, casing.I, r), "cm", "deflection")
    with section("Until the pipes touch || Tot de buizen elkaar raken", "contact"):
        paragraph(prose.GAP)
        # Gap between the pipes || Speling tussen de buizen
        a = step(casing.D_i - case.support_pipe.outer_diameter, "cm", "gap")
        if a < f_0:  # the gap closes || de buizen raken elkaar
            # Part that the casing carries alone || Deel dat de mantelbuis alleen draagt
            xi = a / f_0
        else:  # an elastic casing leaves the gap open || een elastische mantelbuis raakt de steunbuis niet
            # Part that the casing carries alone || Deel dat de mantelbuis alleen draagt
            xi = given(1, status=None)
        # Stress before contact || Spanning tot het contact
        sigma_1 = step(xi * sigma_0, "kgf/cm2", "casing_stress")
        # Line load before contact || Lijnlast tot het contact
        q_1 = step(xi * load.q, "tf/m", "line_load")
        # Load before contact || Belasting tot het contact
        Q_1 = step(q_1 * L, "tf", "total_load")
    return Contact(f_0, a, sigma_1, Q_1)


@calculation
def _elastic_trial(
    case: Crossing, load: Load, contact: Contact, casing: Section, support: Section
) -> tuple[Quantity, Quantity]:
    """Returns the load left after contact, and the casing's share of it."""
    L, r = case.crossing.span, case.crossing.end_restraint_factor
    with section("Elastic sharing of the rest || Elastische verdeling van het restant", "sharing"):
        paragraph(prose.EQUAL_DEFLECTIONS)
        # Load left to share || Nog te verdelen belasting
        Q_rest = step(load.Q - contact.Q_1, "tf", "remaining_load")
        if case.crossing.load_sharing == "exact":
            paragraph(prose.EXACT_SHARING)
            # Share of the support pipe || Aandeel van de steunbuis
            eta = step(
                1 / (1.6 * (casing.I / support.I + 1)), key="support_fraction", clause="addendum b || aanvulling b"
            )
        else:
            paragraph(prose.APPROXIMATE_SHARING)
            # Share of the support pipe || Aandeel van de steunbuis
            eta = step(1 / (1.6 * casing.I / support.I + 1), key="support_fraction")
        # Elastic load on the support pipe || Elastische last op de steunbuis
        P_el = step(eta * Q_rest, "tf", "support_load")
        # Further load on the casing || Bijkomende belasting op de mantelbuis
        Q_2 = step(Q_rest - P_el, "tf", "casing_load")
        # Further line load || Bijkomende lijnlast
        q_2 = step(Q_2 / L, "tf/m", "casing_line_load")
        # Further moment in the casing || Bijkomend moment in de mantelbuis
        M_2 = step(line_load_moment(q_2, L, r), "tf*m", "casing_moment")
        # Further stress in the casing || Bijkomende spanning in de mantelbuis
        sigma_2 = step(M_2 / casing.W, "kgf/cm2", "casing_added_stress")
        # Stress in the casing if it stayed elastic || Spanning in de mantelbuis als zij elastisch bleef
        sigma_el = step(contact.sigma_1 + sigma_2, "kgf/cm2", "casing_stress")
    return Q_rest, Q_2


@calculation
def _casing_share(
    case: Crossing, casing: Section, g_m: Quantity, Q_1: Quantity, Q_2: Quantity
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """Returns the casing's yield moment, its capacity for soil load, the soil load that it carries and its stress."""
    L, r = case.crossing.span, case.crossing.end_restraint_factor
    with section("What the casing can carry || Draagvermogen van de mantelbuis", "casing"):
        paragraph(prose.CASING_MAY_YIELD)
        # Moment at first yield || Vloeimoment
        M_vl = step(casing.W * case.casing.yield_strength, "tf*m", "yield_moment")
        # Line load at first yield || Lijnlast bij het vloeimoment
        q_vl = step(line_load_for_moment(M_vl, L, r), "tf/m", "gross_capacity")
        # Left for the soil load || Beschikbaar voor de grondbelasting
        q_net = step(q_vl - g_m, "tf/m", "net_capacity")
        warn(cautions.CASING_TOO_HEAVY, when=exceeds(g_m, q_vl))
        # Elastic share of the casing || Elastisch aandeel van de mantelbuis
        Q_el = step(Q_1 + Q_2, "tf")
        # Capacity for soil load || Draagvermogen voor grondbelasting
        Q_net = step(q_net * L, "tf")
        if Q_el > Q_net:  # the casing yields || de mantelbuis vloeit
            # Soil load on the casing || Grondbelasting op de mantelbuis
            Q_m = step(Q_net, "tf", "soil_load")
        else:  # the casing stays elastic || de mantelbuis blijft elastisch
            # Soil load on the casing || Grondbelasting op de mantelbuis
            Q_m = step(Q_el, "tf", "soil_load")
        with scope(subscript="m"):
            # Line load with own weight || Lijnlast met eigen gewicht
            q = step(Q_m / L + g_m, "tf/m")
            # Moment in the casing || Moment in de mantelbuis
            M = step(line_load_moment(q, L, r), "tf*m")
            # Stress in the casing || Spanning in de mantelbuis
            sigma = step(M / casing.W, "kgf/cm2", "stress")
            safety_factors(case.casing, sigma)
    return M_vl, Q_net, Q_m, sigma
