"""A waling on its anchors, in plan."""

import numpy as np

from .... import Drawing, Text
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.sheet_piling import Wall


def waling(wall: Wall) -> Drawing:
    (s,), overhang = metres(wall.anchor_spacing), wall.waling_overhang
    anchors, e = ([0, s, 2 * s], s / 2) if overhang is None else ([0, s], overhang.m_as("m"))
    left, right = -e, anchors[-1] + e
    sketch, size = Drawing(width=130, height=42), (right - left) / 30
    folds = np.linspace(left, right, 33)
    sketch.line([(x, size * (1 + (index // 2) % 2)) for index, x in enumerate(folds)], stroke="thick")
    sketch.area(box(left, 0, right, size), "steel")
    for x in np.linspace(left, right, 9):
        sketch.arrow((x, 4 * size), (x, 2.1 * size), "accent")
    sketch.label((right, 3.4 * size), labelled("q_a", wall.anchor_load), "right", "accent")
    sketch.label((left, 1.8 * size), "sheet piling || damwand", "left")
    sketch.label((right, size / 2), "waling || gording", "right")
    for x in anchors:
        sketch.arrow((x, 0), (x, 6 * size), "second")
        sketch.label((x, 6 * size), Text("anchor, `T` || anker, `T`"), "above", "second")
    sketch.dimension((0, 0), (s, 0), labelled("s_a", wall.anchor_spacing), -3)
    if overhang is not None:
        sketch.dimension((s, 0), (right, 0), labelled("e_g", overhang), -3)
    return sketch
