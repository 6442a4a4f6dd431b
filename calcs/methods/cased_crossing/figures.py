"""The sketches, to scale, and the time line."""

import math
from typing import Literal

from ... import Chart, Drawing, Q, Quantity, Text
from ...sheet.figures import Colour
from .._labels import labelled
from .._short import Short
from .gas import Gas
from .inputs import Crossing
from .life import Follower, Life, Outlook

Phase = Literal["free", "rest", "bent", "unsafe"]
_PHASES: dict[Phase, tuple[Colour, str]] = {
    "free": ("accent", "gas pipe free || gasbuis vrij"),
    "rest": ("good", "at rest || in rust"),
    "bent": ("grey", "bending, still safe || buigt mee, nog veilig"),
    "unsafe": ("bad", "safety too low || veiligheid te laag"),
}


def _metres(case: Crossing) -> tuple[list[float], list[float]]:
    """The outer and inner radii of casing, support pipe and gas pipe; the last outer one is over the coating."""
    pipes = (case.casing, case.support_pipe, case.gas_pipe)
    outer = [pipe.outer_diameter.m_as("m") / 2 for pipe in pipes]
    outer[2] += case.concrete_coating.thickness.m_as("m")
    return outer, [pipe.bore().m_as("m") / 2 for pipe in pipes]


def _as_laid(case: Crossing) -> list[float]:
    """The levels of the three axes, each pipe lying on the invert of the one around it."""
    outer, inner = _metres(case)
    support = outer[1] - inner[0]
    return [0, support, support + outer[2] - inner[1]]


def _draw_pipes(sketch: Drawing, case: Crossing, x: float, levels: list[float]) -> None:
    outer, inner = _metres(case)
    for pipe in (0, 1):
        sketch.area(Drawing.arc((x, levels[pipe]), outer[pipe]), "steel")
        sketch.area(Drawing.arc((x, levels[pipe]), inner[pipe]), "water", "thin")
    centre = (x, levels[2])
    sketch.area(Drawing.arc(centre, outer[2]), "concrete")
    sketch.area(Drawing.arc(centre, case.gas_pipe.outer_diameter / 2), "steel", "thin")
    sketch.area(Drawing.arc(centre, inner[2]), "white", "thin")


def nested_pipes(case: Crossing, gap: Quantity, gas: Gas) -> Drawing:
    """The origin is the casing's axis."""
    (outer, inner), levels = _metres(case), _as_laid(case)
    R, coating = outer[0], case.concrete_coating.thickness
    sketch = Drawing(height=62)
    _draw_pipes(sketch, case, 0, levels)

    def sized(name: str, pipe: int) -> Text:
        steel = (case.casing, case.support_pipe, case.gas_pipe)[pipe]
        return Text("{name} Ø {D} × {t}", name=Text(name), D=steel.outer_diameter, t=steel.wall_thickness)

    in_coating = outer[2] - coating.m_as("m") / 2
    for pipe, radius, angle, height, text in (
        (0, outer[0], 45, 0.85, sized("casing || mantelbuis", 0)),
        (1, inner[1], 20, 0.3, sized("support pipe || steunbuis", 1)),
        (2, in_coating, 35, -0.25, Text("concrete coating {t} || betonbekleding {t}", t=coating)),
        (2, inner[2], -15, -0.8, sized("gas pipe || gasbuis", 2)),
    ):
        on_wall = (radius * math.cos(math.radians(angle)), levels[pipe] + radius * math.sin(math.radians(angle)))
        sketch.line([on_wall, (1.1 * R, height * R), (1.2 * R, height * R)], stroke="thin")
        sketch.label((1.2 * R, height * R), text, "right")

    crown = levels[1] + outer[1]
    sketch.line([(0, inner[0]), (0, crown)], "second", "thick")
    sketch.line([(0, (inner[0] + crown) / 2), (-0.85 * R, 0.95 * R), (-1.1 * R, 0.95 * R)], "second", "thin")
    sketch.label((-1.1 * R, 0.95 * R), Text("gap {a} || speling {a}", a=labelled("a", gap)), "left", "second")
    _mark_height(sketch, 0, levels[2] + outer[2], levels[1] + inner[1], -1.1 * R, gas.h_0, "h_0", case)
    return sketch


def _mark_height(
    sketch: Drawing, x: float, low: float, high: float, x_label: float, h: Quantity, symbol: str, case: Crossing
) -> None:
    """The free height above the gas pipe, which the allowance is part of."""
    middle = (low + high) / 2
    sketch.line([(x, low), (x, high)], "accent", "thick")
    sketch.line([(x, middle), (x_label, middle)], "accent", "thin")
    text = Text(f"`{symbol}` + `Delta_h` = {{value}}", value=Short(h + case.gas_pipe.clearance_allowance, "cm"))
    sketch.label((x_label, middle), text, "left" if x_label < x else "right", "accent")


def loaded_span(case: Crossing, q_gem: Quantity) -> Drawing:
    """The origin is the left end of the span. Only the length is to scale."""
    L, is_triangle = case.crossing.span.m_as("m"), case.soil.load_shape == "triangular"
    unit = L / 40
    sketch = Drawing(width=140, height=42)
    for y in (unit, 0.8 * unit):
        outline = [(-2 * unit, -y), (L + 2 * unit, -y), (L + 2 * unit, y), (-2 * unit, y)]
        sketch.area(outline, "steel" if y == unit else "water", "thin")
    sketch.line([(-2 * unit, -0.3 * unit), (L + 2 * unit, -0.3 * unit)], stroke="thick")
    for x in (0, L):
        sketch.area([(x, -unit), (x - 0.7 * unit, -2.2 * unit), (x + 0.7 * unit, -2.2 * unit)], "grey")

    def top(x: float) -> float:
        return 1.2 * unit + 2.2 * unit * (2 - abs(4 * x / L - 2) if is_triangle else 1)

    sketch.area([(0, 1.2 * unit), *((x, top(x)) for x in (0, L / 2, L)), (L, 1.2 * unit)], "soil", "thin")
    for x in (L * i / 16 for i in range(17)):
        if top(x) > 2 * unit:
            sketch.arrow((x, top(x)), (x, 1.2 * unit))
    symbol = "q_prof" if case.soil.mean_load is None else "q_gem"
    peak = q_gem * (2 if is_triangle else 1)
    sketch.label((L / 2, top(L / 2)), Text(("2 " if is_triangle else "") + f"`{symbol}` = {{q}}", q=peak), "above")
    sketch.dimension((0, -2.2 * unit), (L, -2.2 * unit), labelled("L", case.crossing.span), offset=-6)
    return sketch


def at_equilibrium(case: Crossing, f_m: Quantity, f_s: Quantity, gas: Gas) -> Drawing:
    """Midspan as laid and at rest, where the casing rests on the support pipe and the gas pipe stays free."""
    (outer, inner), laid = _metres(case), _as_laid(case)
    R, sag = outer[0], f_m.m_as("m")
    support_sag = f_s.m_as("m")
    gas_sag = min(gas.f_g.m_as("m"), support_sag)  # it cannot sink through the support pipe
    sunk = [laid[0] - sag, laid[1] - support_sag, laid[2] - gas_sag]
    x = 3.2 * R
    sketch = Drawing(height=58)
    _draw_pipes(sketch, case, 0, laid)
    _draw_pipes(sketch, case, x, sunk)
    sketch.label((0, -R), "as laid || bij aanleg", "below")
    sketch.label((x, -R - sag), "at equilibrium || in evenwicht", "below")
    sketch.line([(0, R), (x, R)], "grey", "dashed")
    sketch.line([(x, R), (x, R - sag)], "second", "thick")
    sketch.label((x, R), labelled("f_m", f_m), "above", "second")
    _mark_height(sketch, x, sunk[2] + outer[2], sunk[1] + inner[1], x + 1.1 * R, gas.h_rest, "h_rest", case)
    return sketch


def _about(time: Quantity) -> Quantity:
    years = time.m_as("year")
    return Q(round(years, 1 if years < 10 else 0), "year")


def time_line(life: Life, outlook: Outlook, bare: Follower, in_support: Follower | None) -> Chart:
    """One bar a design. Its times stand in the line above it, where they cannot collide."""
    followers = [(Text("Gas pipe without casing || Gasbuis zonder mantelbuizen"), bare)]
    if in_support is not None:
        followers.append((Text("Gas in the support pipe || Steunbuis gasvoerend"), in_support))
    start, comes_to_rest = 0 * life.T_total, outlook in ("unlimited", "withdrawn")
    end = 1.1 * max(life.T_total, life.T_equilibrium if comes_to_rest else start, *(f.T_yield for _, f in followers))
    rows: list[tuple[Text, list[tuple[Phase, Quantity]]]] = []
    times = {"rest": _about(life.T_equilibrium), "contact": _about(life.T_contact), "total": _about(life.T_total)}
    if comes_to_rest:
        title = (
            "This crossing: at rest for good after {rest} || Deze kruising: blijvend in rust na {rest}"
            if outlook == "unlimited"
            else "Under a uniform load: at rest after {rest} || Bij gelijkmatige belasting: in rust na {rest}"
        )
        rows.append((Text(title, **times), [("free", life.T_equilibrium), ("rest", end)]))
    name = "If the support pipe yields || Als de steunbuis vloeit" if rows else "This crossing || Deze kruising"
    title = "{name}: contact after {contact}, safe for {total} || {name}: contact na {contact}, veilig tot {total}"
    rows.append((Text(title, name=Text(name), **times), [("free", life.T_contact), ("bent", life.T_total)]))
    for name, pipe in followers:
        title = "{name}: safe for {safe}, yields after {limit} || {name}: veilig tot {safe}, vloeit na {limit}"
        phases: list[tuple[Phase, Quantity]] = [("bent", min(pipe.T_safe, pipe.T_yield)), ("unsafe", pipe.T_yield)]
        rows.append((Text(title, name=name, safe=_about(pipe.T_safe), limit=_about(pipe.T_yield)), phases))

    chart = Chart("Time after laying || Tijd na aanleg", "year", None, height=20 + 11 * len(rows))
    in_legend: set[Phase] = set()
    for level, (text, phases) in zip(range(len(rows), 0, -1), rows, strict=True):
        chart.label((start, level), text, "above right")
        left = start
        for phase, right in phases:
            if right > left:
                colour, legend = _PHASES[phase]
                corners = [(left, level), (right, level), (right, level - 0.35), (left, level - 0.35)]
                chart.area(corners, colour, "thin", legend=None if phase in in_legend else legend)
                in_legend.add(phase)
                left = right
    if comes_to_rest:
        chart.arrow((end, len(rows) - 0.175), (1.05 * end, len(rows) - 0.175))
    chart.line([(start, 0.4), (start, len(rows) + 0.55)], stroke="none")  # room for the top line of text
    return chart
