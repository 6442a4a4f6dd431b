"""The stresses in one section of the pipe, at top, side and bottom, with and without pressure."""

from collections.abc import Sequence
from contextlib import nullcontext

from .... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    check,
    each,
    given,
    paragraph,
    scope,
    step,
    table,
    tabulated,
)
from ....mechanics import von_mises
from ....mechanics.mohr import largest_principal_stress
from . import prose
from .chapter import Theory
from .examined import Examined, Loading, Place, RingPoint, State
from .pipe import Tube
from .yielding import loading_of

POINTS = {"top": Text("top || top"), "side": Text("side || zijkant"), "bottom": Text("bottom || bodem")}
_SUBSCRIPTS = {"top": "T", "side": "S", "bottom": "Bo"}  # M_B is the moment at support B


@calculation
def no_direct_load() -> Quantity:
    # Direct load where the support itself takes it || Directe belasting waar het steunpunt die zelf opneemt
    return given(Q("0 kgf/cm"), status=None, symbol="Q_0")


@calculation
def no_indirect_load() -> Quantity:
    # Indirect load in a free span || Indirecte belasting in een vrij veld
    return given(Q("0 kgf/cm"), status=None, symbol="Q_D_0")


@calculation
def ring_point(theory: Theory, place: Place, key: str) -> RingPoint:
    bed, tube, point = place.bedding, theory.tube, POINTS[key]
    with scope(subscript=_SUBSCRIPTS[key]):
        if key == "top":
            # Ring moment, top || Ringmoment, top
            M = step(bed.k_T * (place.Q + theory.c_T / 0.125 * place.Q_D) * tube.r, "kgf*cm/cm")
            # Normal force in the ring, top || Normaalkracht in de ring, top
            N = step(0.119 * place.Q_D, "kgf/cm")
        elif key == "side":
            # Ring moment, side || Ringmoment, zijkant
            M = step(bed.k_S * (place.Q + theory.c_S / 0.125 * place.Q_D) * tube.r, "kgf*cm/cm")
            # Normal force in the ring, side || Normaalkracht in de ring, zijkant
            N = step(-0.5 * place.Q - 0.25 * place.Q_D, "kgf/cm")
        else:
            # Ring moment, bottom || Ringmoment, bodem
            M = step(bed.k_B * place.Q * tube.r, "kgf*cm/cm")
            # Normal force in the ring, bottom || Normaalkracht in de ring, bodem
            N = step(-0.119 * place.Q_D, "kgf/cm")
        # Ring bending stress, {point} || Ringbuigspanning, {point}
        sigma_M = step(M / tube.W_2, "kgf/cm2")
        # Ring normal stress, {point} || Ringnormaalspanning, {point}
        sigma_N = step(N / tube.t, "kgf/cm2")
    return RingPoint(M, N, sigma_M, sigma_N)


@calculation
def _principal(point: Text, sigma_x: Quantity, sigma_y1: Quantity, sigma_y2: Quantity, tau: Quantity | None) -> State:
    if tau is None:
        # Largest principal stress, {point} || Grootste hoofdspanning, {point}
        rho = step(max(abs(sigma_x), abs(sigma_y1), abs(sigma_y2)), "kgf/cm2")
    else:
        # Principal stress, tension face || Hoofdspanning, trekzijde
        rho_1 = step(largest_principal_stress(sigma_x, sigma_y1, tau), "kgf/cm2")
        # Principal stress, compression face || Hoofdspanning, drukzijde
        rho_2 = step(largest_principal_stress(sigma_x, sigma_y2, tau), "kgf/cm2")
        # Largest principal stress, {point} || Grootste hoofdspanning, {point}
        rho = step(max(rho_1, rho_2), "kgf/cm2")
    # Equivalent stress, {point} || Vergelijkingsspanning, {point}
    sigma_v = step(von_mises.on_worse_face(sigma_x, sigma_y1, sigma_y2, tau), "kgf/cm2")
    return State(sigma_x, sigma_y1, sigma_y2, tau, rho, sigma_v)


@calculation
def _without_pressure(tube: Tube, place: Place, key: str, ring: RingPoint) -> State:
    point, tau = POINTS[key], None
    with scope(subscript=f"{_SUBSCRIPTS[key]}_0"):
        if key == "side":
            # Axial stress, side || Langsspanning, zijkant
            sigma_x = given(Q("0 kgf/cm2"), status=None)
            # Shear stress, side || Schuifspanning, zijkant
            tau = step(2 * abs(place.D) / tube.F_1, "kgf/cm2")
        else:
            # Axial stress, {point} || Langsspanning, {point}
            sigma_x = step(place.M / tube.W_1 if key == "top" else -place.M / tube.W_1, "kgf/cm2")
        # Hoop stress, {point}, tension face || Omtreksspanning, {point}, trekzijde
        sigma_y1 = step(ring.sigma_N + ring.sigma_M, "kgf/cm2")
        # Hoop stress, {point}, compression face || Omtreksspanning, {point}, drukzijde
        sigma_y2 = step(ring.sigma_N - ring.sigma_M, "kgf/cm2")
        return _principal(point, sigma_x, sigma_y1, sigma_y2, tau)


@calculation
def _axial_load(tube: Tube, place: Place) -> tuple[Quantity, Quantity]:
    """The beam moment and the mean axial stress, under pressure."""
    if place.restraint is None:
        return place.M, tube.sigma_xp
    # Moment, with that from elongation || Moment, met dat door verlenging
    M_tot = step(place.M + place.restraint.M, "kgf*m")
    # Mean axial stress || Gemiddelde langsspanning
    sigma_xm = step(tube.sigma_xp - place.restraint.N / tube.F_1, "kgf/cm2")
    return M_tot, sigma_xm


@calculation
def _with_pressure(
    tube: Tube, place: Place, key: str, ring: RingPoint, f_b: Value, M: Quantity, sigma_xm: Quantity
) -> State:
    point, f_rr, tau = POINTS[key], place.bedding.f_rr, None
    with scope(key, _SUBSCRIPTS[key]):
        if key == "top":
            # Axial stress, top || Langsspanning, top
            sigma_x = step(sigma_xm + tube.nu * (f_b - 1) * tube.sigma_yp + M / tube.W_1, "kgf/cm2", "axial_stress")
        elif key == "bottom":
            # Axial stress, bottom || Langsspanning, bodem
            sigma_x = step(sigma_xm + tube.nu * (f_b - 1) * tube.sigma_yp - M / tube.W_1, "kgf/cm2", "axial_stress")
        else:
            # Axial stress, side || Langsspanning, zijkant
            sigma_x = step(sigma_xm, "kgf/cm2", "axial_stress")
            # Shear stress, side || Schuifspanning, zijkant
            tau = step(
                2 * (abs(place.D) if place.restraint is None else abs(place.D) + place.restraint.D) / tube.F_1,
                "kgf/cm2",
                "shear_stress",
            )
        # Hoop stress, {point}, tension face || Omtreksspanning, {point}, trekzijde
        sigma_y1 = step(f_b * tube.sigma_yp + ring.sigma_N + f_rr * ring.sigma_M, "kgf/cm2", "hoop_stress")
        # Hoop stress, {point}, compression face || Omtreksspanning, {point}, drukzijde
        sigma_y2 = step(f_b * tube.sigma_yp + ring.sigma_N - f_rr * ring.sigma_M, "kgf/cm2")
        return _principal(point, sigma_x, sigma_y1, sigma_y2, tau)


def bend_factor(theory: Theory, place: Place, key: str) -> Value:
    return {"top": place.curve.top, "side": theory.straight.top, "bottom": place.curve.bottom}[key]


@calculation
def _empty(states: list[State]) -> Loading:
    # Largest principal stress without pressure || Grootste hoofdspanning zonder druk
    rho_0 = step(max([state.rho for state in states]), "kgf/cm2")
    return loading_of(states, rho_0)


@calculation
def _pressurised(states: list[State]) -> Loading:
    # Largest principal stress under pressure || Grootste hoofdspanning onder druk
    rho_p = step(max([state.rho for state in states]), "kgf/cm2")
    return loading_of(states, rho_p)


def examine_empty(theory: Theory, place: Place) -> tuple[Place, list[RingPoint], Loading]:
    """A section without pressure. The point that governs is printed."""

    def at(key: str) -> tuple[RingPoint, State]:
        ring = ring_point(theory, place, key)
        return ring, _without_pressure(theory.tube, place, key, ring)

    points, _ = each(POINTS, at, lambda point: point[1].rho)
    with tabulated():
        return place, [ring for ring, _ in points], _empty([state for _, state in points])


def examine(theory: Theory, place: Place, *, in_full: bool) -> Examined:
    """Unless `in_full`, only the point that governs is printed."""

    def at(key: str) -> tuple[RingPoint, State, State]:
        paragraph(prose.AT_POINT[key])
        ring = ring_point(theory, place, key)
        empty = _without_pressure(theory.tube, place, key, ring)
        return ring, empty, _with_pressure(theory.tube, place, key, ring, bend_factor(theory, place, key), *axial)

    with scope(place.key):
        paragraph(prose.WORKED_OUT if in_full else prose.POINT_WORKED_OUT, name=place.name)
        axial = _axial_load(theory.tube, place)
        points = list(map(at, POINTS)) if in_full else each(POINTS, at, lambda point: point[2].rho)[0]
        with nullcontext() if in_full else tabulated():
            empty, pressurised = _empty([point[1] for point in points]), _pressurised([point[2] for point in points])
            with scope(subscript=place.mark):
                rho = _larger(empty.rho, pressurised.rho)
    return Examined(place, [point[0] for point in points], empty, pressurised, rho)


@calculation
def _larger(rho_0: Quantity, rho_p: Quantity) -> Quantity:
    # Governing principal stress || Maatgevende hoofdspanning
    rho = step(max(rho_0, rho_p), "kgf/cm2")
    return rho


@calculation
def check_stress(name: Text, rho: Quantity, sigma_bar: Quantity, supplementary: bool = False) -> None:
    # Pipe, {name} || Buis, {name}
    check(rho <= sigma_bar, "stress", supplementary=supplementary)


_STATE_COLUMNS = [
    Column("", "kgf/cm2", symbol) for symbol in ("sigma_x", "sigma_y1", "sigma_y2", "tau", "rho", "sigma_v")
]
_WHERE = [Column("Section || Doorsnede"), Column("Point || Punt")]


def _cells(state: State) -> list[Quantity | None]:
    return [state.sigma_x, state.sigma_y1, state.sigma_y2, state.tau, state.rho, state.sigma_v]


def table_without_pressure(caption: str, sections: Sequence[tuple[Place, list[RingPoint], Loading]]) -> None:
    rows = [
        [place.name if key == "top" else None, point, at.M, at.N, *_cells(state)]
        for place, ring, loading in sections
        for (key, point), at, state in zip(POINTS.items(), ring, loading.states, strict=True)
    ]
    columns = [*_WHERE, Column("", "kgf*cm/cm", "M"), Column("", "kgf/cm", "N"), *_STATE_COLUMNS]
    table(caption, columns, rows, rules=range(3, len(rows), 3))


def stress_tables(theory: Theory, sections: Sequence[Examined]) -> None:
    table_without_pressure(
        "Ring forces, and stresses without pressure; ring bending stretches face 1 "
        "|| Ringkrachten, en spanningen zonder druk; de ringbuiging geeft trek aan zijde 1",
        [(one.place, one.ring, one.empty) for one in sections],
    )
    rows = []
    for one in sections:
        place = one.place
        for (key, point), state in zip(POINTS.items(), one.pressurised.states, strict=True):
            factors = bend_factor(theory, place, key), place.bedding.f_rr
            rows.append([place.name if key == "top" else None, point, *factors, *_cells(state)])
    table(
        "Stresses under pressure; `f` is the bend factor || Spanningen onder druk; `f` is de bochtfactor",
        [*_WHERE, Column("", "", "f"), Column("", "", "f_rr", 3), *_STATE_COLUMNS],
        rows,
        rules=range(3, len(rows), 3),
    )
