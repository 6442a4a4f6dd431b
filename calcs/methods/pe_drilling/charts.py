"""The pulling force and the mud pressure along the path."""

from ... import Chart, Q, Quantity, Text, Value
from .inputs import Named
from .path import Leg, Path
from .stations import Station

_ALONG = "Distance from the entry, along the path || Afstand vanaf de intrede, langs het tracé"
_LONGEST_TAG = 4


def tag(item: Named, number: str) -> Text:
    """A long name would run into its neighbours; the tables give the number beside it."""
    return Text("{tag}", tag=item.name if len(item.name) <= _LONGEST_TAG and not item.label else number)


def pulling_force(path: Path, T_0: Quantity, f: Value, forces: list[tuple[Leg, Quantity, Quantity]]) -> Chart:
    chart = Chart(_ALONG, "m", "Pulling force || Trekkracht", "kN", height=60)
    plain = [(path.L_tot, T_0), *((leg.start.s, T_tot) for leg, T_tot, _ in forces)]
    design = [(path.L_tot, f * T_0), *((leg.start.s, T_d) for leg, _, T_d in forces)]
    chart.line(design, "second", "dashed", "design value `T_d` || rekenwaarde `T_d`")
    chart.line(plain, "accent", "thick", "pulling force `T_tot` || trekkracht `T_tot`")
    chart.dots(plain, "accent")
    for leg in path.legs:
        middle = (leg.start.s + leg.end.s) / 2
        chart.line([(leg.start.s, Q("0 N")), (leg.end.s, Q("0 N"))], "grey", "thin" if leg.psi is None else "thick")
        if 25 * leg.part.length > path.L_tot:
            chart.label((middle, Q("0 N")), tag(leg.part, leg.number), "above", "grey")
    return chart


def pressure_window(path: Path, pressures: dict[Station, tuple[Quantity, Quantity, Quantity]]) -> Chart:
    """Takes the allowable pressure, the needed one, and the needed one with Bingham flow."""
    chart = Chart(_ALONG, "m", "Mud pressure || Boorspoeldruk", "bar", height=55)
    allowed, needed, slot = ([(at.leg.end.s, three[i]) for at, three in pressures.items()] for i in range(3))
    chart.line([(Q("0 m"), Q("0 bar")), (path.L_tot, Q("0 bar"))], "grey", "thin")
    chart.area([*allowed, *reversed(needed)], "water", "none")
    chart.line(allowed, "accent", "thick", "allowable || toelaatbaar")
    chart.line(needed, "ink", "solid", "needed || nodig")
    chart.line(slot, "second", "dashed", "needed with Bingham flow || nodig bij Binghamstroming")
    chart.dots(allowed, "accent")
    top = 1.05 * max(pressure for three in pressures.values() for pressure in three)
    chart.line([(Q("0 m"), 1.12 * top), (path.L_tot, 1.12 * top)], stroke="none")  # room for the names
    for at, point, (_, limit) in zip(pressures, needed, allowed, strict=True):
        chart.line([(point[0], limit), (point[0], top)], "grey", "dotted")
        chart.dots([point], "ink" if point[1] <= limit else "bad")
        chart.label((point[0], top), tag(at.soil, at.number), "above")
    return chart
