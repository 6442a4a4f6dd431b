"""The longitudinal profile and the hole."""

import math
from itertools import groupby
from typing import Literal

import numpy as np

from ... import Chart, Drawing, Q, Quantity, figure
from .._labels import labelled
from .._pe_pipes.section import Section
from . import prose
from .charts import tag
from .inputs import Bore
from .path import Leg, Path
from .stations import Station

Spot = tuple[float, float]
_FLATTEST = 8  # length over height, beyond which a profile to scale shows too little


def show_situation(bore: Bore, pipe: Section, path: Path, stations: list[Station]) -> None:
    figure(prose.PROFILE, lambda: _profile(path, stations, pipe.D_o, True), overview=True)
    height = max(float(np.max(size.m_as("m"))) for size in (path.h_max, *(at.soil.cover for at in stations)))
    if np.max(path.L_tot.m_as("m")) > _FLATTEST * height:
        figure(prose.STRETCHED_PROFILE, lambda: _profile(path, stations, pipe.D_o, False), overview=True)
    figure(prose.HOLES, lambda: _holes(bore, pipe), overview=True)


def _line_of(leg: Leg) -> list[Spot]:
    """In metres, upward from the entry."""
    x, y, first = leg.start.x.m_as("m"), -leg.start.h.m_as("m"), leg.start.theta.m_as("rad")
    if leg.part.radius is None:
        return [(x, y), (leg.end.x.m_as("m"), -leg.end.h.m_as("m"))]
    R, turn = leg.part.radius.m_as("m"), first - leg.end.theta.m_as("rad")
    slopes = (first - turn * n / 16 for n in range(17))
    return [(x + R * (math.sin(first) - math.sin(a)), y - R * (math.cos(a) - math.cos(first))) for a in slopes]


def _in_metres(*spots: Spot) -> list[tuple[Quantity, Quantity]]:
    return [(Q(x, "m"), Q(y, "m")) for x, y in spots]


def _profile(path: Path, stations: list[Station], D_o: Quantity, is_to_scale: bool) -> Chart:
    chart = Chart(
        "Horizontal distance from the entry || Horizontale afstand vanaf de intrede",
        "m",
        "Level || Hoogte",
        "m",
        height=70 if is_to_scale else 55,
        equal_scales=is_to_scale,
    )
    lines = [_line_of(leg) for leg in path.legs]
    surface = {at: (at.leg.end.x.m_as("m"), (at.soil.cover + D_o / 2 - at.leg.end.h).m_as("m")) for at in stations}
    ground = [(0.0, 0.0), *surface.values(), *([] if stations[-1].leg is path.legs[-1] else [lines[-1][-1]])]
    length, deepest, highest = lines[-1][-1][0], -path.h_max.m_as("m"), max(y for _, y in ground)
    margin = max(0.3 * (highest - deepest), 0.06 * length if is_to_scale else 0)
    chart.area(_in_metres(*ground, (length, deepest - margin), (0, deepest - margin)), "soil", "none")
    chart.line(_in_metres(*ground), "grey", "solid", "ground level || maaiveld")
    chart.line(_in_metres((0, highest + margin), (length, highest + margin)), stroke="none")  # room for the names
    _water_table(chart, surface)
    for at, (x, _) in surface.items():
        foot, top = (x, -at.leg.end.h.m_as("m")), (x, highest + 0.2 * margin)
        chart.line(_in_metres(foot, top), "grey", "dotted")
        chart.label(_in_metres(top)[0], tag(at.soil, at.number), "above")
    legends = {False: "straight || recht", True: "bend || bocht"}
    for leg, line in zip(path.legs, lines, strict=True):
        is_bend = leg.psi is not None
        chart.line(_in_metres(*line), "second" if is_bend else "ink", "thick", legends.pop(is_bend, None))
        (x_1, y_1), (x_2, y_2) = line[(len(line) - 1) // 2], line[len(line) // 2]
        if 25 * leg.part.length > path.L_tot:
            chart.label(
                _in_metres(((x_1 + x_2) / 2, (y_1 + y_2) / 2))[0], tag(leg.part, leg.number), _below(leg), "grey"
            )
    return chart


def _below(leg: Leg) -> Literal["below", "below left", "below right"]:
    """The side that keeps a name clear of a sloping line."""
    slope = (leg.start.theta + leg.end.theta).m_as("deg") / 2
    return "below left" if slope > 4 else "below right" if slope < -4 else "below"


def _water_table(chart: Chart, surface: dict[Station, Spot]) -> None:
    """Drawn between neighbouring sections that both have one."""
    legend = "water table || grondwater"
    levels = [
        None if at.soil.groundwater_depth is None else (x, y - at.soil.groundwater_depth.m_as("m"))
        for at, (x, y) in surface.items()
    ]
    for is_known, group in groupby(levels, bool):
        if is_known:
            spots = _in_metres(*filter(None, group))
            chart.line(spots, "accent", "dashed", legend)
            chart.dots(spots, "accent")
            legend = None


def _holes(bore: Bore, pipe: Section) -> Drawing:
    """The hole at each stage, side by side."""
    pilot, reamed, rod, outer = (
        size.m_as("m") / 2 for size in (bore.pilot_diameter, bore.reamed_diameter, bore.rod_diameter, pipe.D_o)
    )
    sketch = Drawing(height=42)
    views = (
        (pilot, rod, "pilot drilling || pilotboring", ("D_pil", bore.pilot_diameter), ("D_st", bore.rod_diameter)),
        (reamed, rod, "reaming || ruimen", ("D_ru", bore.reamed_diameter), None),
        (reamed, outer, "pulling in || intrekken", ("D_o", pipe.D_o), ("d_n", pipe.d_n)),
    )
    for place, (hole, inner, title, measured, pointed) in enumerate(views):
        x = 4 * reamed * place
        sketch.area(Drawing.arc((x, 0), hole), "water")
        sketch.area(Drawing.arc((x, 0), inner), "steel")
        sketch.label((x, reamed), title, "above")
        half = measured[1].m_as("m") / 2
        for edge in (x - half, x + half):
            sketch.line([(edge, 0), (edge, -1.2 * reamed)], "grey", "thin")
        sketch.dimension((x - half, -1.2 * reamed), (x + half, -1.2 * reamed), labelled(*measured), offset=-1.5)
        if pointed:
            tip = (x + hole + 0.15 * reamed, 0.6 * reamed)
            sketch.line([(x + 0.8 * inner, 0.6 * inner), tip], stroke="thin")
            sketch.label(tip, labelled(*pointed), "right")
    sketch.area(Drawing.arc((8 * reamed, 0), pipe.r_i), "white")
    return sketch
