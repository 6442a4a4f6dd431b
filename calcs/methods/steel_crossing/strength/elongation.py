"""What happens when pressure lengthens the crossing between its fixed abutments."""

from .... import Q, Quantity, calculation, cos, given, headline, paragraph, sin, sqrt, step, warn
from ....sheet.structs import struct
from ..inputs.crossing import Hangers
from ..theory.examined import Restraint
from ..theory.pipe import Tube
from . import prose
from .geometry import Profile


@struct
class Elongation:
    restraints: dict[str, Restraint]  # by support
    drop_at_c: Quantity
    drop_at_hangers: Quantity  # the larger


@calculation
def elongation(tube: Tube, profile: Profile, hangers: Hangers, R: Quantity, x_A: Quantity) -> Elongation:
    """`x_A` is the distance on plan from an abutment to its face."""
    E, F_1, I_1 = tube.E, tube.F_1, tube.I_1
    l_1, l_2, l_3, s, alpha = profile.l_1, profile.l_2, profile.l_3, profile.s, profile.alpha
    paragraph(prose.ELONGATION)
    # Free axial strain || Vrije rek in langsrichting
    epsilon = (1 - 2 * tube.nu) * tube.sigma_xp / E
    # Free shift of the middle || Vrije verschuiving van het midden
    Delta_x = step(epsilon * (l_1 + l_2), "cm")
    # Shift per unit of thrust || Verschuiving per eenheid van drukkracht
    delta_HH = step((l_1 * cos(alpha) + l_2) / (E * F_1) + l_3**2 * s / (3 * E * I_1), "cm/kgf")
    # Rotation per unit of thrust || Hoekverdraaiing per eenheid van drukkracht
    delta_HM = step(l_3 * s / (2 * E * I_1), "1/kgf")
    # Rotation per unit of moment || Hoekverdraaiing per eenheid van moment
    delta_MM = step((s + l_2) / (E * I_1), "1/(kgf*cm)")
    # Thrust by elongation || Drukkracht door verlenging
    H_m = step(Delta_x / (delta_HH - delta_HM**2 / delta_MM), "kgf", "thrust")
    # Sagging moment by elongation, C to D || Moment door verlenging, van C tot D
    M_m = step(H_m * delta_HM / delta_MM, "kgf*m", "sagging_moment")
    # Drop of C and D || Zakking van C en D
    y_C = step(
        (epsilon - H_m * cos(alpha) / (E * F_1)) * l_3 + l_1 * s * (2 * H_m * l_3 - 3 * M_m) / (6 * E * I_1),
        "cm",
        "drop_at_c",
    )
    # Drop of B, interpolated || Zakking van B, geïnterpoleerd
    y_B = step(y_C * hangers.distance_a_to_b / l_1, "cm", "drop_at_b")
    # Drop of E, interpolated || Zakking van E, geïnterpoleerd
    y_E = step(y_C * hangers.distance_f_to_e / l_1, "cm", "drop_at_e")
    paragraph(prose.CLEARANCE)
    # Lowering of the hangers || Vieren van de ophangingen
    y_o = step(max(y_B, y_E), "cm", "hanger_lowering")
    headline(y_C, text="C and D hang free before gas is admitted || C en D hangen vrij vóór gastoelating", digits=2)
    headline(y_o, text="Lower B and E before gas is admitted || B en E vieren vóór gastoelating", digits=2)

    paragraph(prose.THRUST)
    # Compression in a slope || Drukkracht in een helling
    N_p = step(H_m * cos(alpha), "kgf")
    # Shear in a slope || Dwarskracht in een helling
    D_p = step(H_m * sin(alpha), "kgf")
    # Abutment to face, along the pipe || Van landhoofd tot dag, langs de buis
    s_d = step(x_A / cos(alpha), "m")
    # Height of the faces of A and F || Hoogte van de dag van A en F
    h_d = step(l_3 - s_d**2 / sqrt(R**2 - s_d**2), "m")
    warn(
        prose.FACE_BEYOND_BEND,
        when=s_d > R * sin(alpha),
    )
    # Moment by elongation, faces of A and F || Moment door verlenging, dag van A en F
    M_pA = step(H_m * h_d - M_m, "kgf*m")
    # Moment by elongation at B || Moment door verlenging in B
    M_pB = step(H_m * l_3 * (1 - hangers.distance_a_to_b / l_1) - M_m, "kgf*m")
    # Moment by elongation at E || Moment door verlenging in E
    M_pE = step(H_m * l_3 * (1 - hangers.distance_f_to_e / l_1) - M_m, "kgf*m")
    # Moment by elongation at C and D || Moment door verlenging in C en D
    M_pC = step(-M_m, "kgf*m")
    # Shear by elongation at C and D || Dwarskracht door verlenging in C en D
    D_pC = given(Q("0 kgf"), status=None)
    abutment, saddle = Restraint(M_pA, N_p, D_p), Restraint(M_pC, H_m, D_pC)
    restraints = {
        "A": abutment,
        "B": Restraint(M_pB, N_p, D_p),
        "C": saddle,
        "D": saddle,
        "E": Restraint(M_pE, N_p, D_p),
        "F": abutment,
    }
    return Elongation(restraints, y_C, y_o)
