"""The geometry of the path. A slope is positive downwards, and a depth counts from the entry."""

from contextlib import nullcontext
from dataclasses import dataclass

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    agreed,
    calculation,
    cos,
    given,
    key_for,
    label_of,
    paragraph,
    require,
    scope,
    section,
    sin,
    step,
    table,
    tabulated,
    warn,
)
from ...sheet.structs import struct
from .._short import Short
from . import prose
from .inputs import Drilling, Part


@dataclass(frozen=True, eq=False)
class Point:
    s: Quantity
    x: Quantity
    h: Quantity
    theta: Quantity


@struct
class Leg:
    """A part of the path in its place. `psi` is the angle of a bend."""

    part: Part
    number: str
    start: Point
    end: Point
    psi: Quantity | None

    @property
    def name(self) -> Text:
        return label_of(self.part)


@struct
class Path:
    legs: list[Leg]
    L_tot: Quantity
    h_uit: Quantity
    h_max: Quantity


def lay_out(case: Drilling) -> Path:
    with section("Path of the drilling || Tracé van de boring", "path"):
        paragraph(prose.PATH)
        legs: list[Leg] = []
        point = _entry(case.bore.entry_angle)
        for position, part in enumerate(case.path, 1):
            has_bent = any(leg.psi is not None for leg in legs)
            with tabulated() if has_bent else nullcontext(), scope(key_for(part.name), str(position)):
                legs.append(_leg(part, str(position), label_of(part), point))
            point = legs[-1].end
        _table(legs)
        require(point.theta < Q("0 deg"), "path", prose.STAYS_DOWN, slope=Short(point.theta, "deg"))
        require(point.theta > Q("-90 deg"), "path", prose.TURNS_OVER, angle=Short(-point.theta, "deg"))
        return _ends(legs, point)


@calculation
def _entry(theta_0: Quantity) -> Point:
    # Distance along the path at the entry || Afstand langs het tracé bij de intrede
    s_0 = given(Q("0 m"), status=None)
    # Horizontal distance at the entry || Horizontale afstand bij de intrede
    x_0 = given(Q("0 m"), status=None)
    # Depth at the entry || Diepte bij de intrede
    h_0 = given(Q("0 m"), status=None)
    return Point(s_0, x_0, h_0, theta_0)


@calculation
def _leg(part: Part, number: str, name: Text, start: Point) -> Leg:
    L, R, psi = part.length, part.radius, None
    # Distance along the path after part {name} || Afstand langs het tracé na deel {name}
    s = step(start.s + L, "m", "distance")
    if R is None:
        # Slope after part {name} || Helling na deel {name}
        theta = step(start.theta, "deg", "slope")
        # Horizontal distance after part {name} || Horizontale afstand na deel {name}
        x = step(start.x + L * cos(theta), "m", "horizontal_distance")
        # Depth after part {name} || Diepte na deel {name}
        h = step(start.h + L * sin(theta), "m", "depth")
    else:
        # Angle of bend {name} || Hoek van bocht {name}
        psi = step(L / R, "deg", "angle")
        # Slope after part {name} || Helling na deel {name}
        theta = step(start.theta - psi, "deg", "slope")
        # Horizontal distance after part {name} || Horizontale afstand na deel {name}
        x = step(start.x + R * (sin(start.theta) - sin(theta)), "m", "horizontal_distance")
        # Depth after part {name} || Diepte na deel {name}
        h = step(start.h + R * (cos(theta) - cos(start.theta)), "m", "depth")
    return Leg(part, number, start, Point(s, x, h, theta), psi)


def _table(legs: list[Leg]) -> None:
    columns = [
        Column("No. || Nr."),
        Column("Part || Deel"),
        Column("Length || Lengte", "m", "L"),
        Column("Radius || Bochtstraal", "m", "R"),
        Column("Bend angle || Bochthoek", "deg", "psi"),
        Column("Slope || Helling", "deg", "theta"),
        Column("Along the path || Langs het tracé", "m", "s"),
        Column("Horizontal || Horizontaal", "m", "x"),
        Column("Depth || Diepte", "m", "h"),
    ]
    rows = [
        [
            leg.number,
            leg.name,
            leg.part.length,
            leg.part.radius,
            leg.psi,
            leg.end.theta,
            leg.end.s,
            leg.end.x,
            leg.end.h,
        ]
        for leg in legs
    ]
    table("The path at the end of each part || Het tracé aan het einde van elk deel", columns, rows)


@calculation
def _ends(legs: list[Leg], last: Point) -> Path:
    # Length of the drilling || Lengte van de boring
    L_tot = step(last.s, "m", "length")
    # Exit angle, upwards || Uittredehoek, omhoog
    theta_uit = step(-last.theta, "deg", "exit_angle")
    # Depth of the exit below the entry || Diepte van de uittrede onder de intrede
    h_uit = step(last.h, "m", "exit_depth")
    start, R = _lowest_bend(legs)
    # Greatest depth, where the path is level || Grootste diepte, waar het tracé horizontaal loopt
    h_max = step(start.h + R * (1 - cos(start.theta)), "m", "greatest_depth")
    warn(prose.DEEP_EXIT, when=(2 * h_uit > h_max) & (h_uit > Q("2 m")), depth=Short(h_uit, "m"))
    return Path(legs, L_tot, h_uit, h_max)


def _lowest_bend(legs: list[Leg]) -> tuple[Point, Quantity]:
    """The start and the radius of the bend in which the path begins to rise."""
    leg = next(leg for leg in legs if agreed(leg.end.theta < Q("0 deg")))
    assert leg.part.radius is not None
    return leg.start, leg.part.radius
