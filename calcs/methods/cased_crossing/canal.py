"""The section along the pipes, through canal and dike."""

from typing import NamedTuple

import numpy as np

from ... import Drawing, Q, Text
from .._labels import labelled
from .inputs import Crossing

CAPTION = "Section through canal and dike, along the pipes || Doorsnede over kanaal en kade, langs de buizen"
SCHEMATIC_CAPTION = (
    "Section along the pipes; canal and dike are schematic "
    "|| Doorsnede langs de buizen; kanaal en kade zijn schematisch"
)


class Layer(NamedTuple):
    """A part of the profile, in metres."""

    start: float
    end: float
    first: float
    last: float

    def thickness(self, x: np.ndarray) -> np.ndarray:
        return np.interp(x, (self.start, self.end), (self.first, self.last), left=0, right=0)


def _layers(case: Crossing, L: float) -> list[Layer]:
    if case.profile is None:
        shape = ((0, 0.3, 0.07, 0.07), (0.3, 0.45, 0.07, 0.17), (0.45, 0.55, 0.17, 0.17), (0.55, 1, 0.17, 0.04))
        return [Layer(*(L * share for share in layer)) for layer in shape]
    return [
        Layer(*(size.m_as("m") for size in (part.start, part.start + part.length, part.start_height, part.end_height)))
        for part in case.profile.parts
    ]


def canal_section(case: Crossing) -> Drawing:
    """The origin is the casing's crown, at the canal's end of the span."""
    L, D = case.crossing.span.m_as("m"), case.casing.outer_diameter.m_as("m")
    layers = _layers(case, L)
    edges = np.unique(np.round([0, L, *(x for layer in layers for x in layer[:2])], 6))
    # Either side of every edge, since a thickness can jump there.
    x = np.column_stack([edges[:-1] + 1e-6 * L, edges[1:] - 1e-6 * L]).ravel()
    tops = np.cumsum([0 * x, *(layer.thickness(x) for layer in layers)], axis=0)
    ground, margin = tops[-1], L / 14
    crest, height = float(x[np.argmax(ground)]), float(ground.max())
    left, right, floor = -margin, float(edges[-1]) + margin, -D - L / 40

    sketch = Drawing(height=56)
    head = case.soil.water_head if case.profile else None
    level = 0.85 * height if head is None else head.m_as("m")
    sketch.area([(left, 0), (crest, 0), (crest, level), (left, level)], "water", "none")
    sketch.line([(left, level), (crest, level)], "accent", "thin")
    sketch.area(
        [(left, floor), (left, ground[0]), *zip(x, ground, strict=True), (right, ground[-1]), (right, floor)], "soil"
    )
    for number, layer in enumerate(layers if case.profile else (), 1):
        inside = (x > layer.start) & (x < layer.end)
        upper, lower = (np.column_stack([x, tops[index]])[inside].tolist() for index in (number, number - 1))
        sketch.area([*upper, *lower[::-1]], None, "thin")
        at = layer.start + (layer.end - layer.start) * (1 + layer.last / max(layer.first + layer.last, 1e-9)) / 3
        middle, above = np.interp(at, x, (tops[number] + tops[number - 1]) / 2), np.interp(at, x, ground) + L / 40
        if max(layer.first, layer.last) > L / 30:
            sketch.label((at, middle), Text(str(number)))
        else:
            sketch.line([(at, middle), (at + L / 60, above)], stroke="thin")
            sketch.label((at + L / 60, above), Text(str(number)), "right")
    _draw_pipes(sketch, case, left, right)

    sketch.label((left, level), "canal || kanaal", "above right", "accent")
    pipes = Text("casing Ø {D} || mantelbuis Ø {D}", D=case.casing.outer_diameter)
    sketch.line([(L / 3, -D), (L / 3 + L / 60, floor - L / 40)], stroke="thin")
    sketch.label((L / 3 + L / 60, floor - L / 40), pipes, "right")
    sketch.label((crest, height), "dike || kade", "above")
    sketch.label((right, ground[-1] + L / 80), "polder || polder", "above left")
    sketch.dimension((0, floor), (L, floor), labelled("L", case.crossing.span), offset=-11)
    if head is not None and level > 0:
        sketch.dimension((left, 0), (left, level), labelled("h_w", head), offset=4)
    if case.profile and height > 0:
        sketch.line([(crest, height), (right, height)], "grey", "dashed")
        sketch.dimension((right, 0), (right, height), Text("{h}", h=Q(round(height, 2), "m")), offset=-4)
    return sketch


def _draw_pipes(sketch: Drawing, case: Crossing, left: float, right: float) -> None:
    D, gas = case.casing.outer_diameter.m_as("m"), case.gas_pipe.outer_diameter.m_as("m")
    sketch.area([(left, 0), (right, 0), (right, -D), (left, -D)], "white")
    low = -D + min(0.12 * D, (D - gas) / 2)
    sketch.area([(left, low), (right, low), (right, low + gas), (left, low + gas)], "steel", "thin")
