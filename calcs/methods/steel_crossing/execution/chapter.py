"""Chapter G: sinking the crossing, losing its supports, and the water test."""

from dataclasses import dataclass

from .... import (
    Column,
    Quantity,
    Text,
    calculation,
    check,
    cos,
    each,
    headline,
    paragraph,
    section,
    step,
    table,
    tabulated,
)
from ..inputs.dossier import Dossier
from ..inputs.works import Execution
from ..strength.beam import require_bearing
from ..strength.chapter import Strength
from ..strength.geometry import Profile, Span
from ..theory.chapter import Theory
from ..theory.examined import Place
from ..theory.stresses import no_direct_load, ring_points, table_without_pressure, without_pressure
from . import prose
from .water_test import water_test


@dataclass(frozen=True)
class _Part:
    """One span's load, with its centre at x_m from A and its moments of order 0 to 3 about A."""

    span: Span
    x_m: Quantity
    S: tuple[Quantity, Quantity, Quantity, Quantity]
    end: Quantity


def execution(
    case: Dossier, works: Execution, theory: Theory, pipe: Strength, allowable: Quantity, hanger_sag: Quantity | None
) -> None:
    with section("Execution || Uitvoering", number="G"):
        paragraph(prose.INTRODUCTION)
        with section("Sinking || Afzinken", "sinking"):
            _sinking(theory, pipe.profile, case.crossing.submerged_weight, works.end_overhang, allowable)
            if hanger_sag is not None:
                _hanger_correction(hanger_sag, *pipe.elongation.drops_at_hangers)
        with section("Loss of supports B to E || Wegvallen van de steunpunten B tot en met E", "support_loss"):
            _support_loss(theory, pipe.profile, case.crossing.abutments.bearing_length, allowable)
        with section("Water test || Afpersen met water", "water_test"):
            water_test(case, works, theory, pipe)


@calculation
def _sinking(theory: Theory, profile: Profile, g_w: Quantity, e: Quantity, allowable: Quantity) -> None:
    E, I_1, l_1, l_2, s = theory.tube.E, theory.tube.I_1, profile.l_1, profile.l_2, profile.s
    paragraph(prose.SINKING)
    # Moment at C and D || Moment in C en D
    M_z = step(g_w * (s * l_1 / 2 + e * (l_1 + e / 2)), "kgf*m", "hogging_moment")
    # Moment in the middle || Moment in het midden
    M_zm = step(M_z - g_w * l_2**2 / 2, "kgf*m")
    # Pipe, while sinking || Buis, bij het afzinken
    sigma_z = step(max(M_z, -M_zm) / theory.tube.W_1, "kgf/cm2", "stress")
    check(sigma_z <= allowable)
    # Rotation at C and D || Hoekverdraaiing in C en D
    phi_D = (M_z * l_2 - g_w * l_2**3 / 3) / (E * I_1)
    # Droop by bending of the slope || Zakking door buiging van de helling
    y_h = step(g_w * s * l_1 * (e**2 / 4 + e * l_1 / 3 + s * l_1 / 8) / (E * I_1), "cm")
    # Droop of A and F, to be raised || Zakking van A en F, omhoog te zetten
    y_F = step(y_h + phi_D * l_1, "cm", "end_deflection")
    headline(y_F)


@calculation
def _hanger_correction(f_l: Quantity, y_B: Quantity, y_E: Quantity) -> None:
    paragraph(prose.HANGER_CORRECTION)
    # Correction of the hangers || Correctie van de ophangingen
    y_c = step(f_l + max(y_B, y_E), "cm", "hanger_correction", symbol="Delta_y")
    headline(y_c)


def _support_loss(theory: Theory, profile: Profile, l_0: Quantity, allowable: Quantity) -> None:
    paragraph(prose.SUPPORT_LOSS)
    parts: list[_Part] = []

    def next_part(span: Span) -> _Part:
        parts.append(_load_moments(span, parts[-1].end if parts else None))
        return parts[-1]

    each(profile.spans, next_part, lambda part: float(part.span.name == "AB"))
    with tabulated():
        sums = [_total(str(order), [part.S[order] for part in parts]) for order in range(4)]
    units = ("tf", "tf*m", "tf*m2", "tf*m3")
    table(
        "Moments of the load about A || Momenten van de belasting om A",
        [
            Column("Span || Veld"),
            Column("", "m", "x_m", 5),
            *(Column("", unit, f"S_{order}", 6) for order, unit in enumerate(units)),
        ],
        [*((part.span.name, part.x_m, *part.S) for part in parts), (Text("sum || som"), None, *sums)],
        rules=[len(parts)],
    )
    ends = _end_forces(profile, *sums)
    Q_1 = profile.spans[0].q_left
    places, _ = each(ends, lambda end: _end_place(theory, *end, l_0, Q_1, profile.alpha), lambda place: place.Q_D)
    examined = []
    with tabulated():
        for (name, _, _), place in zip(ends, places, strict=True):
            require_bearing(name, place.Q_D)
            ring = ring_points(theory, place)
            examined.append((place, ring, without_pressure(theory.tube, place, ring)))
    paragraph(prose.LOSS_STRESSES)
    table_without_pressure(
        "Stresses after loss of the supports || Spanningen na het wegvallen van de steunpunten", examined
    )
    _check_loss([loading.rho for _, _, loading in examined], allowable)


@calculation
def _load_moments(span: Span, start: Quantity | None) -> _Part:
    L = span.L
    if start is None:
        # Middle of span {span.name} || Midden van veld {span.name}
        x_m = step(L / 2, "m")
    else:
        # Middle of span {span.name} || Midden van veld {span.name}
        x_m = step(start + L / 2, "m")
    with tabulated():
        # End of the span || Einde van het veld
        x_e = step(x_m + L / 2, "m")
    # Increase of the load over the span || Toename van de belasting over het veld
    Delta_q = step(span.q_right - span.q_left, "tf/m")
    # Load on the span || Belasting op het veld
    S_0 = step((span.q_left + span.q_right) * L / 2, "tf")
    # First moment of the load || Eerste moment van de belasting
    S_1 = step(S_0 * x_m + Delta_q * L**2 / 12, "tf*m")
    # Second moment of the load || Tweede moment van de belasting
    S_2 = step(S_0 * (x_m**2 + L**2 / 12) + Delta_q * L**2 * x_m / 6, "tf*m2")
    # Third moment of the load || Derde moment van de belasting
    S_3 = step(S_0 * x_m * (x_m**2 + L**2 / 4) + Delta_q * L**2 * (x_m**2 / 4 + L**2 / 80), "tf*m3")
    return _Part(span, x_m, (S_0, S_1, S_2, S_3), x_e)


@calculation
def _total(order: str, terms: list[Quantity]) -> Quantity:
    # Sum over the spans || Som over de velden
    return step(sum(terms), symbol=f"Sigma_S_{order}")


@calculation
def _end_forces(
    profile: Profile, S_0: Quantity, S_1: Quantity, S_2: Quantity, S_3: Quantity
) -> list[tuple[str, Quantity, Quantity]]:
    # Span from A to F || Overspanning van A tot F
    L = step(2 * (profile.l_1 + profile.l_2), "m", symbol="L_AF")
    # Fixed-end moment at A || Inklemmingsmoment in A
    M_A = step(S_1 - 2 * S_2 / L + S_3 / L**2, "tf*m", "hogging_moment_at_a")
    # Fixed-end moment at F || Inklemmingsmoment in F
    M_F = step(S_2 / L - S_3 / L**2, "tf*m", "hogging_moment_at_f")
    # Reaction at F, doubled for the land side || Reactie in F, verdubbeld voor de landzijde
    R_F = step(2 * (S_1 + M_F - M_A) / L, "tf", "reaction_at_f")
    # Reaction at A, doubled for the land side || Reactie in A, verdubbeld voor de landzijde
    R_A = step(2 * S_0 - R_F, "tf", "reaction_at_a")
    return [("A", M_A, R_A), ("F", M_F, R_F)]


@calculation
def _end_place(
    theory: Theory, name: str, M: Quantity, R: Quantity, l_0: Quantity, Q_1: Quantity, alpha: Quantity
) -> Place:
    # Moment at {name}, rounded off || Gereduceerd moment in {name}
    M_h = step(M - R * l_0 / 8, "tf*m")
    # Indirect load || Indirecte belasting
    Q_D = step(R / l_0 - Q_1 / cos(alpha), "kgf/cm")
    # Shear at the face || Dwarskracht in de dag
    D_d = step(Q_D * l_0 / 2, "kgf")
    title = Text("support {name} || steunpunt {name}", name=name)
    return Place(name, title, theory.enclosed, theory.straight, no_direct_load(), Q_D, M_h, D_d)


@calculation
def _check_loss(stresses: list[Quantity], allowable: Quantity) -> None:
    rho_A, rho_F = stresses
    # Pipe, supports lost || Buis, steunpunten weggevallen
    rho = step(max(rho_A, rho_F), "kgf/cm2", "governing_stress")
    check(rho <= allowable, "stress")
