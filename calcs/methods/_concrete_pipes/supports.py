"""The other supports and loads of bijlage 2: their coefficients, solved, and the section forces that they give."""

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    given,
    paragraph,
    pi,
    require,
    scope,
    step,
    table,
    tabulated,
)
from ...mechanics.ring_forces import Coefficients, RingLoads, SectionForces, section_forces, springline_from_crown
from . import places, prose
from .earth import earth_load
from .inputs import Installation, Loads
from .places import SECTION_COLUMN, Place
from .solved_ring import Extras, SolvedRing

Solved = dict[str, Value]

# In the order of the tables, with the result key that the coefficient has on a plain bedding too.
_MEANINGS = {
    "K_Q": ("Moment coefficient, top load || Momentcoëfficiënt, bovenbelasting", "top_load_coefficient"),
    "K_q": ("Moment coefficient, own weight || Momentcoëfficiënt, eigen gewicht", "own_weight_coefficient"),
    "K_delta": ("Moment coefficient, liquid || Momentcoëfficiënt, vulling", "water_coefficient"),
    "a_gr": ("Moment coefficient, earth and cover || Momentcoëfficiënt, grond en dekking", "cover_coefficient"),
    "b_gr": ("Moment coefficient, earth and radius || Momentcoëfficiënt, grond en straal", "radius_coefficient"),
    "K_lambda": ("Moment coefficient, spaced supports || Momentcoëfficiënt, steunen op afstand", "spacing_coefficient"),
    "n_Q": ("Force coefficient, top load || Krachtcoëfficiënt, bovenbelasting", None),
    "n_q": ("Force coefficient, own weight || Krachtcoëfficiënt, eigen gewicht", None),
    "n_delta": ("Force coefficient, liquid || Krachtcoëfficiënt, vulling", None),
    "n_gr": ("Force coefficient, earth || Krachtcoëfficiënt, grond", None),
    "n_lambda": ("Force coefficient, spaced supports || Krachtcoëfficiënt, steunen op afstand", None),
}  # fmt: skip


def extra_loads(installation: Installation, loads: Loads, ring: RingLoads) -> Extras:
    require(loads.earth is None or installation.support != "encasement", "loads.earth", prose.EARTH_ON_ENCASEMENT)
    Q_grond = None if loads.earth is None else earth_load(loads.earth, ring.radius)
    spacing, length = installation.support_spacing, installation.support_length
    if spacing is None or length is None:
        return Extras(loads.earth, Q_grond)
    from_above = [ring.top_load] if Q_grond is None else [ring.top_load, Q_grond]
    return Extras(loads.earth, Q_grond, *_spaced(spacing, length, ring, from_above))


@calculation
def _spaced(l: Quantity, c: Quantity, ring: RingLoads, from_above: list[Quantity]) -> tuple[Quantity, Quantity]:
    R = ring.radius
    paragraph(prose.SPACED)
    # Whole vertical load || Totale verticale belasting
    Q_tot = step(
        sum(from_above) + 2 * pi * R * ring.wall_weight + pi * R**2 * ring.liquid_weight, "kN/m", "loads.total_load"
    )
    # Load that the ring on a support takes over || Belasting die de ring op een steun overneemt
    Q_lambda = step((l / c - 1) * Q_tot, "kN/m", "loads.passed_on")
    return Q_lambda, Q_tot


def solved_coefficients(installation: Installation, ring: RingLoads, extras: Extras) -> dict[Place, Solved]:
    solved = SolvedRing(installation, ring, extras)
    support = solved.support
    paragraph(prose.SOLVED_RING)
    paragraph(prose.SUPPORTS[support.kind])
    if support.kind != "encasement":
        paragraph(prose.REACTIONS[support.reactions])
    if extras.earth is not None:
        paragraph(prose.EARTH_COEFFICIENTS)
    found, angles = {}, {}
    for place, angle in solved.angles().items():
        with scope(place.key, place.subscript):
            is_worked = place is places.SPRINGLINE
            worked = _from_the_crown(found[places.CROWN], installation.load_angle) if is_worked else {}
            reasons, numbers = (
                (installation, *((ring, extras) if place.supplementary else ())),
                solved.coefficients(angle),
            )
            with tabulated():
                angles[place] = section_angle(Q(angle[()], "rad"), reasons)
                found[place] = {
                    symbol: worked[symbol]
                    if symbol in worked
                    else _stated(numbers[symbol], symbol, Text(meaning), key, reasons)
                    for symbol, (meaning, key) in _MEANINGS.items()
                    if symbol in numbers
                }
    for caption, is_force in ((prose.MOMENT_COEFFICIENTS, False), (prose.FORCE_COEFFICIENTS, True)):
        symbols = [symbol for symbol in found[places.CROWN] if symbol.startswith("n_") == is_force]
        table(
            caption,
            [SECTION_COLUMN, Column("", "deg", "theta"), *(Column(symbol=symbol) for symbol in symbols)],
            [[place.name, angles[place], *(row[symbol] for symbol in symbols)] for place, row in found.items()],
        )
    return found


def _from_the_crown(crown: Solved, alpha: Quantity) -> Solved:
    paragraph(prose.FROM_THE_CROWN)
    return vars(springline_from_crown(_coefficients(crown), alpha))


def _coefficients(K: Solved) -> Coefficients:
    return Coefficients(*(K[f"{kind}_{load}"] for kind in "Kn" for load in ("Q", "q", "delta")))


@calculation
def section_angle(angle: Quantity, reasons: tuple[object, ...]) -> Quantity:
    # Angle from the crown || Hoek vanaf de top
    theta = given(angle, "deg", "angle", status="solved", uses=reasons)
    return theta


@calculation
def _stated(value: Value, symbol: str, meaning: Text, key: str | None, reasons: tuple[object, ...]) -> Value:
    K = given(value, "", key, symbol=symbol, text=meaning, status="solved", uses=reasons)
    return K


def solved_forces(place: Place, K: Solved, ring: RingLoads, extras: Extras) -> SectionForces:
    further = []
    if extras.earth is not None:
        further.append(_by_earth(K["a_gr"], K["b_gr"], K["n_gr"], ring.radius, extras))
    if extras.passed_on is not None:
        is_free = place in (places.FREE_CROWN, places.FREE_SPRINGLINE)
        further.append(_by_spacing(K["K_lambda"], K["n_lambda"], ring.radius, extras, is_free))
    return section_forces(_coefficients(K), ring, further)


@calculation
def _by_earth(a: Value, b: Value, n: Value, R: Quantity, extras: Extras) -> tuple[Quantity, Quantity]:
    assert extras.earth is not None and extras.earth_load is not None
    # Moment by the earth || Moment door de grond
    M_grond = step(extras.earth.unit_weight * R**2 * (a * extras.earth.cover + b * R), "kN*m/m", "earth_moment")
    # Normal force by the earth || Normaalkracht door de grond
    N_grond = step(n * extras.earth_load, "kN/m", "earth_normal_force")
    return M_grond, N_grond


@calculation
def _by_spacing(K: Value, n: Value, R: Quantity, extras: Extras, is_free: bool) -> tuple[Quantity, Quantity]:
    assert extras.passed_on is not None and extras.total is not None
    if is_free:
        # Moment by the reaction that is missing || Moment door de ontbrekende oplegreactie
        M_lambda = step(-K * extras.total * R, "kN*m/m", "spacing_moment")
        # Normal force by the reaction that is missing || Normaalkracht door de ontbrekende oplegreactie
        N_lambda = step(-n * extras.total, "kN/m", "spacing_normal_force")
    else:
        # Moment by the load taken over || Moment door de overgenomen belasting
        M_lambda = step(K * extras.passed_on * R, "kN*m/m", "spacing_moment")
        # Normal force by the load taken over || Normaalkracht door de overgenomen belasting
        N_lambda = step(n * extras.passed_on, "kN/m", "spacing_normal_force")
    return M_lambda, N_lambda
