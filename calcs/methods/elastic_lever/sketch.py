"""The lever with its forces. Its tail is on the left, and x = 0 is the raised end or the edge of the floor."""

from collections.abc import Callable

import numpy as np

from ... import Drawing, Quantity, Text, label_of
from ...sheet.figures import Colour, Side
from .._haarman.figures import upright_dimension
from .._labels import labelled
from .._sketching import box, metres
from .inputs import Layout, Lever, LeverCase, Lift, Overhang
from .state import Beam, State

Curve = Callable[[np.ndarray | float], np.ndarray]

# Shares of the length of the lever.
_ARROW, _FLOOR, _TALLEST = 0.08, 0.016, 0.14
_MAGNIFICATIONS = [digit * 10.0**power for power in range(-3, 10) for digit in (1, 2, 5)]


def _size(symbol: str, action: Quantity) -> Text:
    """The arrow shows the direction, so a negative action is labelled without its sign."""
    return labelled(symbol, action) if action.magnitude >= 0 else Text(f"−`{symbol}` = {{size}}", size=-action)


def _floor(start: float, end: float, length: float) -> Drawing:
    sketch = Drawing(width=150, height=60)
    sketch.area(box(start - 0.03 * length, -_FLOOR * length, end, 0), "concrete", "thin", "grey")
    return sketch


def _force(
    sketch: Drawing, x: float, y: float, reach: float, text: Text | str, side: Side, colour: Colour = "accent"
) -> None:
    """An arrow that ends on the lever; it comes from above if `reach` is positive."""
    sketch.arrow((x, y + reach), (x, y), colour)
    sketch.label((x, y + 0.75 * reach), text, side, colour)


def _moment(sketch: Drawing, y: float, radius: float, text: Text | str, raises: bool = True) -> None:
    arc = Drawing.arc((0, y), radius, -0.9, 1.3)[:: 1 if raises else -1]
    sketch.line(arc[:-7], "accent")
    sketch.arrow(arc[-9], arc[-1], "accent")
    sketch.label((radius, y), text, "right", "accent")


def unloaded_lever(case: LeverCase) -> Drawing:
    """The first layout or else the first lift; with an overhang alone, only that has a length."""
    first = next(iter([*case.layouts, *case.lifts]), None)
    overhang = case.overhang if not isinstance(first, Lift) else None
    l = metres(overhang.length)[0] if overhang else 0.0
    a, b = metres(first.load_distance, first.tail_length) if first else (l, l)
    length, d = a + b + l, metres(case.lever.thickness)[0]
    sketch, reach = _floor(-a - b, 0, length), _ARROW * length
    sketch.area(box(-a - b, 0, l, d), "timber")
    _force(sketch, -a, d, reach, labelled("Q", case.load.weight), "right")
    under = -2 * _FLOOR * length
    sketch.dimension((-a, under), (0, under), labelled("a", first.load_distance) if first else "`a`", -6)
    if b:
        sketch.dimension((-a - b, under), (-a, under), labelled("b", first.tail_length) if first else "`b`", -6)
    if overhang:
        sketch.dimension((0, under), (l, under), labelled("l", overhang.length), -6)
        _force(sketch, l, d, reach, labelled("P_D", overhang.tip_load), "left")
    else:
        sketch.arrow((0, d), (0, d + reach), "accent")
        sketch.label((0, d + 0.75 * reach), "`P`", "left", "accent")
        _moment(sketch, d / 2, reach / 2, "`M`")
    if first:
        sketch.label((-a - b, d + 1.2 * reach), label_of(first), "above right", "grey")
    return sketch


def cross_section(lever: Lever) -> Drawing:
    B, d = metres(lever.width, lever.thickness)
    sketch = Drawing(width=75, height=28)
    sketch.area(box(0, 0, B, d), "timber")
    sketch.dimension((0, 0), (B, 0), labelled("B", lever.width), -6)
    upright_dimension(sketch, 0, d, labelled("d", lever.thickness), B, B + 0.1 * max(B, d))
    return sketch


def elastic_line(beam: Beam, state: State, a: float, end_height: float, edge_force: float = 0) -> Curve:
    """The height of the lever in metres: nil at the point of contact, and `end_height` at x = 0."""
    stiffness, z = (beam.E * beam.I).m_as("N*m**2"), metres(state.z)[0]
    forces = ((-a - z, state.R.m_as("N")), (-a, -beam.Q.m_as("N")), (0.0, edge_force))

    def bending(x: np.ndarray | float) -> np.ndarray:
        return sum(force * np.maximum(x - place, 0) ** 3 for place, force in forces) / (6 * stiffness)

    turn = (end_height - bending(0.0)) / (a + z)
    return lambda x: bending(x) + turn * np.maximum(x + a + z, 0)


def _bent(beam: Beam, state: State, a: float, b: float, l: float, line: Curve) -> tuple[Drawing, Curve]:
    """What both kinds of lever show. Returns the line as drawn too."""
    length, z = a + b + l, metres(state.z)[0]
    sketch, reach = _floor(-a - b, 0, length), _ARROW * length
    places = np.linspace(-a - b, l, 81)
    largest = np.abs(line(places)).max()
    factor = max((m for m in _MAGNIFICATIONS if m * largest <= _TALLEST * length), default=1e-3) if largest else 1

    def drawn(x: np.ndarray | float) -> np.ndarray:
        return factor * line(x)

    sketch.line(zip(places, drawn(places), strict=True), "ink", "thick")
    _force(sketch, -a, float(drawn(-a)), reach, labelled("Q", beam.Q), "left")
    _force(sketch, -a - z, 0, -reach, labelled("R_1" if l else "R", state.R), "left", "second")
    under = -1.1 * reach
    sketch.dimension((-a, under), (0, under), "`a`", -4)
    if z > 0.02 * length:
        sketch.dimension((-a - z, under), (-a, under), labelled("z", state.z) if z > 0.2 * length else "`z`", -4)
    sketch.line([(-a, under), (-a, drawn(-a))], "grey", "dotted")
    scale = Text("heights × {factor} || hoogten × {factor}", factor=factor)
    sketch.label((-a - b, drawn(-a) + 1.1 * reach), scale, "above right", "grey")
    return sketch, drawn


def raised_lever(beam: Beam, lift: Lift, state: State) -> Drawing:
    a, b, delta = metres(lift.load_distance, lift.tail_length, state.delta)
    sketch, drawn = _bent(beam, state, a, b, 0, elastic_line(beam, state, a, delta))
    reach, end = _ARROW * (a + b), float(drawn(0.0))
    if state.P is not None:
        ends = [(0, end), (0, end + reach)]
        sketch.arrow(*(ends if state.P.magnitude >= 0 else ends[::-1]), colour="accent")
        sketch.label((0, end + 0.75 * reach), _size("P", state.P), "left", "accent")
    if lift.end_moment is not None:
        _moment(sketch, end, 0.6 * reach, _size("M", lift.end_moment), lift.end_moment.magnitude >= 0)
    sketch.line([(0, 0), (0, end)], "grey", "thin")
    sketch.label((0, min(end, 0) - reach / 2), labelled("delta_t", state.delta), "right")
    return sketch


def held_lever(beam: Beam, overhang: Overhang, layout: Layout, state: State) -> Drawing:
    assert state.P is not None
    a, b, l = metres(layout.load_distance, layout.tail_length, overhang.length)
    sketch, drawn = _bent(beam, state, a, b, l, elastic_line(beam, state, a, 0, state.P.m_as("N")))
    reach, tip = _ARROW * (a + b + l), drawn(l)
    _force(sketch, 0, 0, -reach, labelled("R_2", state.P), "left", "second")
    sketch.line([(0, 0), (l, 0), (l, tip)], "grey", "dotted")
    sketch.label((l, tip / 2), labelled("delta_D", state.delta), "right")
    sketch.arrow((l, tip), (l, tip - reach), "accent")
    sketch.label((l, tip - 0.75 * reach), labelled("P_D", overhang.tip_load), "right", "accent")
    return sketch
