"""The crossing as a continuous beam on the supports A to F."""

from collections.abc import Sequence
from contextlib import nullcontext
from itertools import islice, pairwise

import numpy as np

from .... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    confirm,
    each,
    given,
    paragraph,
    require,
    scope,
    step,
    table,
    tabulated,
)
from ....mechanics.continuous_beam import (
    Plain,
    balancing_moments,
    distribution_rounds,
    near_end_shear,
    near_fixed_end_moment,
)
from ....sheet.structs import struct
from . import prose
from .geometry import Span

SUPPORTS = "ABCDEF"
# The input to look at when a support lifts off.
_SPACING_KEYS = dict.fromkeys("AB", "crossing.hangers.distance_a_to_b") | dict.fromkeys("CD", "crossing.bed_length")
_SPACING_KEYS |= dict.fromkeys("EF", "crossing.hangers.distance_f_to_e")
_MOST_ROUNDS = 12


@struct
class End:
    """A span seen from one of its supports, with the hogging moment and the vertical shear there."""

    name: str
    L: Quantity
    q_near: Quantity
    q_far: Quantity
    M: Quantity
    V: Quantity


@struct
class Beam:
    spans: list[Span]
    ends: dict[str, End]  # "AB" is span AB seen from A
    moments: dict[str, Quantity]
    reactions: dict[str, Quantity]


def solve_beam(spans: list[Span], *, explained: bool = True) -> Beam:
    """Unless `explained`, the rounds of Cross stand in for the equations, and the reasoning is left out."""
    if explained:
        paragraph(prose.BEAM)
    fixed, _ = each(spans, _fixed_end_moments, lambda _: 0)
    with nullcontext() if explained else tabulated():
        shares, _ = each(pairwise(spans), lambda pair: _distribution_factors(*pair), lambda _: 0)
    table(
        "Spans, loads and fixed-end moments || Velden, belastingen en primaire momenten",
        [
            Column("Span || Veld"),
            Column("on plan || horizontaal", "m", "L"),
            Column("true || ware lengte", "m", "s"),
            Column("left || links", "kgf/m", "q"),
            Column("right || rechts", "kgf/m", "q"),
            Column("left || links", "kgf*m", "m"),
            Column("right || rechts", "kgf*m", "m"),
        ],
        [
            (span.name, span.L, span.s, span.q_left, span.q_right, *pair)
            for span, pair in zip(spans, fixed, strict=True)
        ],
    )
    m, mu = [value for pair in fixed for value in pair], [value for pair in shares for value in pair]
    signed = [(-1) ** end * value.m_as("kgf*m") for end, value in enumerate(m)]
    factors = [0.0, *mu, 0.0]
    totals = [Q(total, "kgf*m") for total in balancing_moments(signed, factors)]
    if explained:
        paragraph(prose.DISTRIBUTION)
    with nullcontext() if explained else tabulated():
        moments = dict(zip(SUPPORTS, _support_moments(m, mu, totals), strict=True))
    if explained:
        paragraph(prose.ROUNDS)
    _distribution_table(spans, signed, factors, moments)
    if explained:
        paragraph(prose.END_SHEARS)
    ends = _ends(spans, moments)
    return Beam(spans, ends, moments, _reactions(ends, moments))


@calculation
def _fixed_end_moments(span: Span) -> tuple[Quantity, Quantity]:
    left, right = span.name
    # Fixed-end moment at {left} || Primair moment in {left}
    m_left = step(near_fixed_end_moment(span.q_left, span.q_right, span.L), "kgf*m", symbol=f"m_{left}{right}")
    # Fixed-end moment at {right} || Primair moment in {right}
    m_right = step(near_fixed_end_moment(span.q_right, span.q_left, span.L), "kgf*m", symbol=f"m_{right}{left}")
    return m_left, m_right


@calculation
def _distribution_factors(left: Span, right: Span) -> tuple[Value, Value]:
    before, joint = left.name
    # Distribution factor, left of {joint} || Vereffeningscoëfficiënt, links van {joint}
    mu_left = step(right.s / (left.s + right.s), symbol=f"mu_{joint}{before}")
    # Distribution factor, right of {joint} || Vereffeningscoëfficiënt, rechts van {joint}
    mu_right = step(left.s / (left.s + right.s), symbol=f"mu_{right.name}")
    return mu_left, mu_right


@calculation
def _support_moments(m: list[Quantity], mu: list[Value], totals: list[Quantity]) -> list[Quantity]:
    m_AB, m_BA, m_BC, m_CB, m_CD, m_DC, m_DE, m_ED, m_EF, m_FE = m
    mu_BA, mu_BC, mu_CB, mu_CD, mu_DC, mu_DE, mu_ED, mu_EF = mu
    Delta_M_B, Delta_M_C, Delta_M_D, Delta_M_E = [
        _distributed(joint, total, m, mu) for joint, total in zip("BCDE", totals, strict=True)
    ]
    # Equilibrium of joint B || Evenwicht van knooppunt B
    confirm(Delta_M_B == m_BA - m_BC - mu_CB * Delta_M_C / 2)
    # Equilibrium of joint C || Evenwicht van knooppunt C
    confirm(Delta_M_C == m_CB - m_CD - mu_BC * Delta_M_B / 2 - mu_DC * Delta_M_D / 2)
    # Equilibrium of joint D || Evenwicht van knooppunt D
    confirm(Delta_M_D == m_DC - m_DE - mu_CD * Delta_M_C / 2 - mu_ED * Delta_M_E / 2)
    # Equilibrium of joint E || Evenwicht van knooppunt E
    confirm(Delta_M_E == m_ED - m_EF - mu_DE * Delta_M_D / 2)
    # Support moment at A || Steunpuntsmoment in A
    M_A = step(m_AB + mu_BA * Delta_M_B / 2, "kgf*m", "support_a.hogging_moment")
    # Support moment at B || Steunpuntsmoment in B
    M_B = step(m_BA - mu_BA * Delta_M_B, "kgf*m", "support_b.hogging_moment")
    # Support moment at C || Steunpuntsmoment in C
    M_C = step(m_CD + mu_CD * Delta_M_C + mu_DC * Delta_M_D / 2, "kgf*m", "support_c.hogging_moment")
    # Support moment at D || Steunpuntsmoment in D
    M_D = step(m_DE + mu_DE * Delta_M_D + mu_ED * Delta_M_E / 2, "kgf*m", "support_d.hogging_moment")
    # Support moment at E || Steunpuntsmoment in E
    M_E = step(m_EF + mu_EF * Delta_M_E, "kgf*m", "support_e.hogging_moment")
    # Support moment at F || Steunpuntsmoment in F
    M_F = step(m_FE - mu_EF * Delta_M_E / 2, "kgf*m", "support_f.hogging_moment")
    return [M_A, M_B, M_C, M_D, M_E, M_F]


@calculation
def _distributed(joint: str, total: Quantity, m: list[Quantity], mu: list[Value]) -> Quantity:
    # Total moment distributed at {joint} || Totaal vereffend moment in {joint}
    return given(total, "kgf*m", status="solved", uses=(m, mu), symbol=f"Delta_M_{joint}")


def _distribution_table(
    spans: list[Span], fixed: list[Plain], factors: list[Plain], moments: dict[str, Quantity]
) -> None:
    def row(label: Text, values: Sequence[Plain], blank: tuple[int, ...] = ()) -> list[Text | Quantity | None]:
        return [label, *(None if end in blank else Q(value, "kgf*m") for end, value in enumerate(values))]

    fixed_ends, facing_them = (0, len(fixed) - 1), (1, len(fixed) - 2)
    names = [name for span in spans for name in (span.name, span.name[::-1])]
    shares = [Text("{mu}", mu=factor) for factor in factors[1:-1]]
    rows = [[Text("`mu`"), None, *shares, None], row(Text("fixed-end || primair"), fixed)]
    sums, negligible = fixed, 1e-3 * np.max([np.max(value) for value in fixed])
    for count, (balancing, carried) in enumerate(islice(distribution_rounds(fixed, factors), _MOST_ROUNDS), 1):
        rows.append(row(Text("balance {n} || vereffend {n}", n=str(count)), balancing, fixed_ends))
        sums = [total + value for total, value in zip(sums, balancing, strict=True)]
        # An engineer stops on a balance, so that every joint is in equilibrium.
        if count == _MOST_ROUNDS or np.max([np.max(np.abs(value)) for value in carried]) < negligible:
            break
        rows.append(row(Text("carry-over || overdracht"), carried, facing_them))
        sums = [total + value for total, value in zip(sums, carried, strict=True)]
    exact = [(-1) ** end * moments[name[0]].m_as("kgf*m") for end, name in enumerate(names)]
    rows += [row(Text("sum || som"), sums), row(Text("exact || exact"), exact)]
    table(
        "Moment distribution || Momentenvereffening",
        [Column(), *(Column(name, "kgf*m") for name in names)],
        rows,
        bold=[len(rows) - 1],
        rules=[1, *range(3, len(rows) - 2, 2), len(rows) - 2],
    )


def _ends(spans: list[Span], moments: dict[str, Quantity]) -> dict[str, End]:
    views = [
        view
        for span in spans
        for view in (
            (span.name, span.L, span.q_left, span.q_right),
            (span.name[::-1], span.L, span.q_right, span.q_left),
        )
    ]
    ends, _ = each(views, lambda view: _end(*view, *(moments[name] for name in view[0])), lambda _: 0)
    return {end.name: end for end in ends}


@calculation
def _end(name: str, L: Quantity, q_near: Quantity, q_far: Quantity, M_near: Quantity, M_far: Quantity) -> End:
    # Vertical end shear {name} || Verticale einddwarskracht {name}
    V = step(near_end_shear(q_near, q_far, L, M_near, M_far), "kgf", symbol=f"V_{name}")
    return End(name, L, q_near, q_far, M_near, V)


def _reactions(ends: dict[str, End], moments: dict[str, Quantity]) -> dict[str, Quantity]:
    meeting = {name: [end.V for end in ends.values() if end.name[0] == name] for name in SUPPORTS}
    found, _ = each(SUPPORTS, lambda name: _reaction(name, *meeting[name]), lambda _: 0)
    reactions = dict(zip(SUPPORTS, found, strict=True))
    sides = meeting | {"A": [None, *meeting["A"]], "F": [*meeting["F"], None]}
    table(
        "Support moments, end shears and reactions || Steunpuntsmomenten, einddwarskrachten en reacties",
        [
            Column("Support || Steunpunt"),
            Column("", "kgf*m", "M"),
            Column("left || links", "kgf", "V"),
            Column("right || rechts", "kgf", "V"),
            Column("", "kgf", "R"),
        ],
        [(name, moments[name], *sides[name], reactions[name]) for name in SUPPORTS],
    )
    for name, reaction in reactions.items():
        require_bearing(name, reaction)
    return reactions


@calculation
def _reaction(name: str, V: Quantity, V_other: Quantity | None = None) -> Quantity:
    with scope(support_key(name)):
        if V_other is None:
            # Reaction at {name} || Reactie in {name}
            return step(2 * V, "kgf", "reaction", symbol=f"R_{name}")
        # Reaction at {name} || Reactie in {name}
        return step(V + V_other, "kgf", "reaction", symbol=f"R_{name}")


def reactions_by_pair(beam: Beam) -> list[list[Quantity]]:
    """Those of the abutments, the hangers and the saddles."""
    return [[beam.reactions[name] for name in pair] for pair in ("AF", "BE", "CD")]


def support_key(name: str) -> str:
    return f"support_{name.lower()}"


def require_bearing(name: str, force: Quantity) -> None:
    require(force.magnitude >= 0, _SPACING_KEYS[name], prose.LIFTS_OFF, name=name, force=force)
