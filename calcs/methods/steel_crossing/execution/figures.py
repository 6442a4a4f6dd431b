"""The crossing on its supports before its ends are fixed."""

import numpy as np

from .... import Drawing, Quantity
from ..._labels import labelled
from ..._sketching import metres
from ..sketching import bearing, plain
from ..strength.beam import SUPPORTS
from ..strength.beam_figures import positions
from ..strength.geometry import Profile


def resting(profile: Profile, overhang: Quantity, supports: str) -> Drawing:
    xs, (rise, run, e) = positions(profile.spans), metres(profile.l_3, profile.l_1, overhang)
    length, sketch = xs[-1], Drawing(width=135, height=48)
    ys, size = np.interp(xs, (0, run, length - run, length), (rise, 0, 0, rise)), length / 45
    sketch.line([(-e, rise), *zip(xs, ys, strict=True), (length + e, rise)], stroke="thick")
    for name, x, y in zip(SUPPORTS, xs, ys, strict=True):
        sketch.label((x, y + size / 3), name, "above right" if name == "A" else "above")
        if name in supports:
            bearing(sketch, x, y, size)
    for span, left, right in zip(profile.spans, xs, xs[1:], strict=False):
        sketch.dimension((left, -size), (right, -size), plain(span.L), -3)
    sketch.dimension((-e, rise), (0, rise), labelled("e_z", overhang), 6)
    sketch.dimension((length + e, 0), (length + e, rise), labelled("l_3", profile.l_3), -3)
    return sketch
