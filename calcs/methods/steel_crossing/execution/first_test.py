"""The water test of the crossing on its own: on B to E, with its ends free."""

from .... import Quantity, Text, calculation, each, figure, paragraph, scope, step
from ....sheet.structs import struct
from ..inputs.crossing import Crossing
from ..strength.geometry import Profile, Span
from ..theory.chapter import Theory
from ..theory.examined import Place
from . import prose
from .figures import resting
from .sinking import over_support


@struct
class FirstTest:
    hangers: list[Quantity]  # reactions
    saddles: list[Quantity]
    middle: Quantity  # the moment between C and D
    places: list[Place]


@struct
class _Side:
    """From a free end to the saddle, with its terms of the equation of three moments there."""

    hanger: str
    saddle: str
    outer: Span
    inner: Span
    M: Quantity  # at the hanger
    a: Quantity
    k: Quantity


def first_test(crossing: Crossing, theory: Theory, profile: Profile, q_w: Quantity, e: Quantity) -> FirstTest:
    AB, BC, CD, DE, EF = profile.spans
    paragraph(prose.FIRST_TEST)
    figure(prose.FIRST_TEST_CAPTION, lambda: resting(profile, e, "BCDE"))
    with scope("first", "ap"):
        w = _weight(crossing.submerged_weight, q_w)
        left, right = _side("B", "C", AB, BC, CD.L, w, e), _side("E", "D", EF, DE, CD.L, w, e)
        M_C, M_D, middle = _moments(left, right, CD.L, w)
        hangers, saddles = zip(
            _reactions(left, M_C, M_D, CD.L, w, e), _reactions(right, M_D, M_C, CD.L, w, e), strict=True
        )
        clamp, saddle = (
            (theory.enclosed, crossing.hangers.clamp_length),
            (theory.saddle, crossing.saddles.saddle_length),
        )

        def place(name: str, R: Quantity, M: Quantity) -> Place:
            bedding, length = clamp if name in "BE" else saddle
            with scope(subscript=name):
                return over_support(
                    theory, Text("own test, {name} || aparte afpersing, {name}", name=name), bedding, R, length, M
                )

        supports = zip("BCDE", (hangers[0], *saddles, hangers[1]), (left.M, M_C, M_D, right.M), strict=True)
        places, _ = each(supports, lambda support: place(*support), lambda one: one.Q_D)
    return FirstTest(list(hangers), list(saddles), middle, places)


@calculation
def _weight(g_w: Quantity, q_w: Quantity) -> Quantity:
    # Weight of the filled crossing || Gewicht van de gevulde zinker
    q = step(g_w + q_w, "kgf/m")
    return q


@calculation
def _side(hanger: str, saddle: str, outer: Span, inner: Span, L: Quantity, w: Quantity, e: Quantity) -> _Side:
    # Moment of the overhang at {hanger} || Moment van het overstek in {hanger}
    M = step(w * (outer.s * outer.L / 2 + e * (outer.L + e / 2)), "kgf*m", symbol=f"M_{hanger}")
    # Load term at {saddle} || Lastterm in {saddle}
    a = step(w * (inner.s**2 * inner.L + L**3) / 4 - M * inner.s, "kgf*m2", symbol=f"a_{saddle}")
    # Length term at {saddle} || Lengteterm in {saddle}
    k = step(2 * (inner.s + L), "m", symbol=f"k_{saddle}")
    return _Side(hanger, saddle, outer, inner, M, a, k)


@calculation
def _moments(C: _Side, D: _Side, L: Quantity, w: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    # Support moment at C || Steunpuntsmoment in C
    M_C = step((C.a * D.k - D.a * L) / (C.k * D.k - L**2), "kgf*m", "support_c.hogging_moment")
    # Support moment at D || Steunpuntsmoment in D
    M_D = step((D.a - M_C * L) / D.k, "kgf*m", "support_d.hogging_moment")
    # Moment midway between C and D || Moment midden tussen C en D
    M_CD = step((M_C + M_D) / 2 - w * L**2 / 8, "kgf*m")
    return M_C, M_D, M_CD


@calculation
def _reactions(
    side: _Side, M: Quantity, M_far: Quantity, L: Quantity, w: Quantity, e: Quantity
) -> tuple[Quantity, Quantity]:
    """At the hanger and at the saddle, where the moment is M."""
    hanger, saddle, inner = side.hanger, side.saddle, side.inner
    # Reaction at {hanger} || Reactie in {hanger}
    R_hanger = step(
        w * (e + side.outer.s + inner.s / 2) + (side.M - M) / inner.L,
        "kgf",
        f"support_{hanger.lower()}.reaction",
        symbol=f"R_{hanger}",
    )
    # Reaction at {saddle} || Reactie in {saddle}
    R_saddle = step(
        w * (inner.s + L) / 2 + (M - side.M) / inner.L + (M - M_far) / L,
        "kgf",
        f"support_{saddle.lower()}.reaction",
        symbol=f"R_{saddle}",
    )
    return R_hanger, R_saddle
