"""The crossing without its supports B to E. Its symbols have the subscript u."""

from .... import Column, Quantity, Text, calculation, check, cos, each, paragraph, scope, step, table, tabulated, warn
from ....sheet.structs import struct
from ..._short import Short
from ..inputs.dossier import Dossier
from ..stages import LOSS
from ..strength.beam import require_bearing
from ..strength.chapter import Strength
from ..strength.faces import support_name
from ..strength.geometry import Profile, Span
from ..strength.piles import abutment_load
from ..theory.chapter import Theory
from ..theory.examined import Loading, Place, RingPoint
from ..theory.stresses import examine_empty, no_direct_load, table_without_pressure
from ..theory.yielding import check_yield
from . import prose


@struct
class _Part:
    """One span's load, with its centre at x_m from A and its moments of order 0 to 3 about A."""

    span: Span
    x_m: Quantity
    S: tuple[Quantity, Quantity, Quantity, Quantity]
    end: Quantity


def support_loss(case: Dossier, theory: Theory, pipe: Strength, allowable: Quantity) -> None:
    profile, block = pipe.profile, case.crossing.abutments
    paragraph(prose.SUPPORT_LOSS)
    sums = _moments_of_the_load(profile)
    with scope(subscript="u"):
        ends = _end_forces(profile, *sums)

    def examine(end: tuple[str, Quantity, Quantity]) -> tuple[Place, list[RingPoint], Loading]:
        with scope(subscript=f"{end[0]}_u"):
            place = _end_place(theory, *end, block.bearing_length, profile.spans[0].q_left, profile.alpha)
        require_bearing(end[0], place.Q_D)
        return examine_empty(theory, place)

    paragraph(prose.LOSS_STRESSES)
    examined, _ = each(ends, examine, lambda one: one[2].rho)
    table_without_pressure(
        "Stresses after loss of the supports || Spanningen na het wegvallen van de steunpunten", examined
    )
    with scope(subscript="u"):
        _check_loss([loading.rho for _, _, loading in examined], allowable)
        check_yield(LOSS.name, [loading for _, _, loading in examined], case.steel.yield_strength)
        paragraph(prose.LOSS_ABUTMENTS)
        lost, per_pile = abutment_load(case, LOSS, [R for _, _, R in ends], pipe.abutment_volume)
    warn(
        prose.ABUTMENTS_UNCHECKED,
        when=block.sheet_pile_capacity is None,
        lost=Short(lost, "tf"),
        service=Short(pipe.abutment_load, "tf"),
        per_pile=Short(per_pile, "tf"),
    )


def _moments_of_the_load(profile: Profile) -> list[Quantity]:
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
    return sums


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
    return Place(name, support_name(name), theory.enclosed, theory.straight, no_direct_load(), Q_D, M_h, D_d)


@calculation
def _check_loss(stresses: list[Quantity], allowable: Quantity) -> None:
    with tabulated():
        # Highest stress with the supports lost || Hoogste spanning na het wegvallen van de steunpunten
        rho = step(max(stresses), "kgf/cm2", "governing_stress")
    # Pipe, supports lost || Buis, steunpunten weggevallen
    check(rho <= allowable, "stress")
