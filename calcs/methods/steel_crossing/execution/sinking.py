"""The crossing just after it is sunk, on C and D alone."""

from .... import Quantity, Text, calculation, check, figure, headline, paragraph, scope, step, tabulated
from ..inputs.crossing import Crossing
from ..strength.geometry import Profile
from ..theory.chapter import Theory
from ..theory.examined import Place
from ..theory.spangler import Bedding
from ..theory.stresses import examine_empty, no_direct_load, table_without_pressure
from . import prose
from .figures import resting


def sinking(
    crossing: Crossing, theory: Theory, profile: Profile, overhang: Quantity, allowable: Quantity
) -> tuple[Quantity, Quantity]:
    """Returns the droop of the ends and the reaction at a saddle."""
    paragraph(prose.SINKING)
    figure(prose.SINKING_CAPTION, lambda: resting(profile, overhang, "CD"))
    moment, droop, reaction = _bending(theory, profile, crossing.submerged_weight, overhang, allowable)
    paragraph(prose.ON_THE_SADDLES)
    with scope(subscript="z"):
        place = over_support(
            theory, Text("saddles || zadels"), theory.saddle, reaction, crossing.saddles.saddle_length, moment
        )
        _, ring, loading = examine_empty(theory, place)
    table_without_pressure(
        "Stresses over the saddles once sunk, found as in chapter C "
        "|| Spanningen boven de zadels na het afzinken, bepaald als in hoofdstuk C",
        [(place, ring, loading)],
    )
    _check_ring(loading.rho, allowable)
    return droop, reaction


@calculation
def over_support(theory: Theory, name: Text, bedding: Bedding, R: Quantity, l_0: Quantity, M: Quantity) -> Place:
    """A section without soil on it. A reaction that pulls is no less severe than one that pushes."""
    # Shear, at most || Dwarskracht, ten hoogste
    D = step(abs(R), "kgf")
    # Indirect load || Indirecte belasting
    Q_D = step(D / l_0, "kgf/cm")
    with tabulated():
        direct = no_direct_load()
    return Place("", name, bedding, theory.straight, direct, Q_D, M, D, supplementary=True)


@calculation
def _check_ring(rho: Quantity, allowable: Quantity) -> None:
    # Pipe over the saddles, while sinking || Buis boven de zadels, bij het afzinken
    check(rho <= allowable, "saddle_stress", supplementary=True)


@calculation
def _bending(
    theory: Theory, profile: Profile, g_w: Quantity, e: Quantity, allowable: Quantity
) -> tuple[Quantity, Quantity, Quantity]:
    E, I_1, l_1, l_2, s = theory.tube.E, theory.tube.I_1, profile.l_1, profile.l_2, profile.s
    # Reaction at C and D while sinking || Reactie in C en D bij het afzinken
    R_z = step(g_w * (e + s + l_2), "kgf", "reaction")
    # Moment at C and D while sinking || Moment in C en D bij het afzinken
    M_z = step(g_w * (s * l_1 / 2 + e * (l_1 + e / 2)), "kgf*m", "hogging_moment")
    # Moment in the middle while sinking || Moment in het midden bij het afzinken
    M_zm = step(M_z - g_w * l_2**2 / 2, "kgf*m")
    # Bending stress while sinking || Buigspanning bij het afzinken
    sigma_z = step(max(M_z, -M_zm) / theory.tube.W_1, "kgf/cm2", "stress")
    # Pipe, while sinking || Buis, bij het afzinken
    check(sigma_z <= allowable)
    # Rotation at C and D || Hoekverdraaiing in C en D
    phi_D = (M_z * l_2 - g_w * l_2**3 / 3) / (E * I_1)
    # Droop by bending of the slope || Zakking door buiging van de helling
    y_h = step(g_w * s * l_1 * (e**2 / 4 + e * l_1 / 3 + s * l_1 / 8) / (E * I_1), "cm")
    # Droop of A and F || Zakking van A en F
    y_F = step(y_h + phi_D * l_1, "cm", "end_deflection")
    headline(y_F, text="Raise A and F after sinking || A en F omhoog zetten na het afzinken", digits=2)
    return M_z, y_F, R_z


@calculation
def hanger_correction(f_l: Quantity, y_o: Quantity) -> Quantity:
    paragraph(prose.HANGER_CORRECTION)
    # Correction of the hangers || Correctie van de ophangingen
    y_c = step(f_l + y_o, "cm", "hanger_correction", symbol="Delta_y")
    headline(
        y_c, text="Raise B and E once A and F are cast in || B en E aandraaien na het aanstorten van A en F", digits=2
    )
    return y_c
