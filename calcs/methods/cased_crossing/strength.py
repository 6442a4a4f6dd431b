"""What the source leaves unchecked in the casing and the support pipe: combined stress, shear and buckling."""

from ... import Quantity, Text, calculation, check, paragraph, scope, section, sqrt, step
from ...mechanics import von_mises
from ...mechanics.span import point_load_moment
from .._verdict import Verdict
from . import prose
from .gas import Gas
from .inputs import Crossing, Pipe
from .pipes import Section
from .ring import Ring
from .sharing import Shares
from .support import Forces, PointContact

# Result key, subscript and name.
_CASING = ("casing", "m", Text("Casing || Mantelbuis"))
_SUPPORT = ("support_pipe", "s", Text("Support pipe || Steunbuis"))


def outer_pipes(
    case: Crossing,
    sections: tuple[Section, Section],
    shares: Shares,
    forces: Forces,
    contact: PointContact,
    ring: Ring,
    gas: Gas,
) -> tuple[Verdict, Verdict]:
    """Returns whether the casing holds, and whether the support pipe does."""
    casing, support = sections
    with section("Supplementary checks of the outer pipes || Aanvullende toetsen van mantelbuis en steunbuis"):
        with section("Bending along and around together || Langs- en dwarsbuiging samen"):
            M_red, is_whole = _casing_left(case, casing, shares.sigma_m, ring.stress)
            P, sigma, is_elastic = _support_beside_it(case, support, forces, contact, M_red, gas.M)
        with section("Shear || Dwarskracht"):
            V_m, V_s = _shear_forces(case, contact.q_star, forces, P, gas.g_g)
            casing_shear = _shear(case.casing, casing, V_m, *_CASING)
            support_shear = _shear(case.support_pipe, support, V_s, *_SUPPORT)
        with section("Buckling of the wall || Plooi van de wand"):
            paragraph(prose.BUCKLING)
            casing_wall = _wall_buckling(case, case.casing, [shares.sigma_m], *_CASING)
            support_wall = _wall_buckling(case, case.support_pipe, [forces.sigma_s, sigma], *_SUPPORT)
            is_round = _ring_buckling(case, ring)
    return is_whole & casing_shear & casing_wall & is_round, is_elastic & support_shear & support_wall


@calculation
def _casing_left(case: Crossing, casing: Section, sigma_m: Quantity, sigma_r: Quantity) -> tuple[Quantity, Verdict]:
    """Returns the moment that the casing takes beside its ring stress."""
    sigma_vl = case.casing.yield_strength
    paragraph(prose.COMBINED_CASING)
    # Notional combined stress in the casing || Fictieve vergelijkingsspanning in de mantelbuis
    sigma_v_m = step(von_mises.with_opposite_signs(sigma_m, sigma_r), "kgf/cm2", "casing.combined_stress")
    # Casing against rupture, both stresses together || Mantelbuis tegen breuk, beide spanningen samen
    is_whole = check(sigma_v_m < case.casing.tensile_strength, supplementary=True)
    # Axial stress left beside the ring stress || Langsspanning die naast de dwarsbuiging overblijft
    sigma_red = step(
        max(sqrt(max(sigma_vl**2 - 3 * sigma_r**2 / 4, 0)) - sigma_r / 2, 0), "kgf/cm2", "casing.stress_beside_ring"
    )
    # Reduced yield moment of the casing || Verlaagd vloeimoment van de mantelbuis
    M_red = step(casing.W * sigma_red, "tf*m", "casing.reduced_yield_moment")
    return M_red, is_whole


@calculation
def _support_beside_it(
    case: Crossing, support: Section, forces: Forces, contact: PointContact, M_red: Quantity, M_g: Quantity
) -> tuple[Quantity, Quantity, Verdict]:
    L, r, q_star = case.crossing.span, case.crossing.end_restraint_factor, contact.q_star
    paragraph(prose.COMBINED_SUPPORT)
    with scope("support_pipe"):
        # Point load under the weakened casing || Puntlast onder de verzwakte mantelbuis
        P_red = step(max(contact.P_el_star, q_star * L - sqrt(8 * q_star * M_red / r)), "tf", "combined_load")
        # Moment from that point load || Moment door de puntlast onder de verzwakte mantelbuis
        M_gr_red = step(point_load_moment(P_red, L, r), "tf*m")
        # Stress in the support pipe under the weakened casing || Spanning in de steunbuis onder de verzwakte mantelbuis
        sigma_s_red = step((forces.M_eg + M_gr_red + abs(M_g)) / support.W, "kgf/cm2", "combined_stress")
        # Support pipe below yield, casing weakened || Steunbuis onder de vloeigrens, mantelbuis verzwakt
        is_elastic = check(sigma_s_red < case.support_pipe.yield_strength, supplementary=True)
    return P_red, sigma_s_red, is_elastic


@calculation
def _shear_forces(
    case: Crossing, q_star: Quantity, forces: Forces, P_red: Quantity, g_g: Quantity
) -> tuple[Quantity, Quantity]:
    L = case.crossing.span
    paragraph(prose.SHEAR)
    # Shear force in the casing || Dwarskracht in de mantelbuis
    V_m = step(q_star * L / 2, "tf")
    # Shear force in the support pipe || Dwarskracht in de steunbuis
    V_s = step((max(forces.P_s, P_red) + (forces.g_s + abs(g_g)) * L) / 2, "tf")
    return V_m, V_s


@calculation
def _shear(pipe: Pipe, steel: Section, V: Quantity, key: str, letter: str, name: Text) -> Verdict:
    with scope(key, letter):
        # {name}: shear stress || {name}: schuifspanning
        tau = step(2 * V / steel.F, "kgf/cm2", "shear_stress")
        # {name} against yielding in shear || {name} tegen vloeien op afschuiving
        holds = check(tau < pipe.yield_strength / sqrt(3), supplementary=True)
    return holds


@calculation
def _wall_buckling(case: Crossing, pipe: Pipe, stresses: list[Quantity], key: str, letter: str, name: Text) -> Verdict:
    t, E = pipe.wall_thickness, case.steel.elastic_modulus
    with scope(key, letter):
        # {name}: bending stress at which it folds || {name}: buigspanning waarbij zij dichtklapt
        sigma_kr = step(4 * sqrt(2) * E * t / (9 * (pipe.outer_diameter - t)), "kgf/cm2", "buckling_stress")
        # {name} against folding in bending || {name} tegen dichtklappen bij buiging
        holds = check(max(stresses) < sigma_kr, "wall_buckling", supplementary=True)
    return holds


@calculation
def _ring_buckling(case: Crossing, ring: Ring) -> Verdict:
    paragraph(prose.RING_BUCKLING)
    # Load at which the ring buckles || Belasting waarbij de ring knikt
    q_kr = step(6 * case.steel.elastic_modulus * ring.I / ring.R**2, "tf/m", "casing_ring.buckling_load")
    # Ring of the casing against buckling || Ring van de mantelbuis tegen knik
    holds = check(ring.load < q_kr, "casing_ring.buckling", supplementary=True)
    return holds
