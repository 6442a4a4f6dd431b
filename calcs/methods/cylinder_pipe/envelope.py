"""The characteristic points of the failure envelope (III-3), as in the table of bijlage 3."""

import numpy as np

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    each,
    given,
    paragraph,
    scope,
    section,
    step,
    table,
    tabulated,
)
from ...sheet.structs import struct
from . import prose
from .forces import Forces, confirm_normal_force, crushing_forces, full_tension, resultants
from .wall import INNER_TENSION, REDUCTION, SIDES, Layer, Side, WallSection


@struct
class Point:
    name: Text
    depth: Quantity
    reduction: Value | None
    forces: Forces
    normal_force: Quantity
    moment: Quantity


@struct
class Knee:
    side: Side
    layer: Layer
    in_tension: bool
    depth: Quantity


@struct
class Envelope:
    tips: tuple[Point, Point]  # full tension and full compression
    sides: dict[Side, list[Point]]


def characteristic_points(wall: WallSection) -> Envelope:
    paragraph(prose.ENVELOPE)
    knees = []
    for side in SIDES:
        with section(Text("Knees, {side} || Knikpunten, {side}", side=side.name), side.key, clause="III-3.2"):
            for layer in wall.layers:
                with scope(subscript=side.subscript):
                    pulled, pressed = _knee_depths(wall, layer, layer.depth(side))
                knees += [Knee(side, layer, True, pulled), Knee(side, layer, False, pressed)]
    with section("The knee with the deepest compression zone || Het knikpunt met de grootste drukzone"):
        points, _ = each(knees, lambda knee: _knee_point(wall, knee), lambda point: point.depth)
    sides = {side: [point for knee, point in zip(knees, points, strict=True) if knee.side is side] for side in SIDES}
    with tabulated():
        for side in SIDES:
            with scope(side.key):
                sides[side] += [*_jump(wall, side), _pure_bending(wall, side)]
        return Envelope((_full_tension(wall), _full_compression(wall)), sides)


def _point(wall: WallSection, side: Side, key: str, name: Text, x: Quantity, eta: Value) -> Point:
    forces = crushing_forces(wall, side, x, eta)
    return Point(name, x, eta, forces, *resultants(forces, f"{key}.normal_force", f"{key}.moment"))


@calculation
def _knee_depths(wall: WallSection, layer: Layer, y: Quantity) -> tuple[Quantity, Quantity]:
    epsilon_prime_u, E_a, key = wall.block.crushing_strain, wall.modulus, layer.key
    with scope(subscript=layer.subscript):
        # {layer.name}: compression zone at yield in tension || {layer.name}: drukzone bij vloeien op trek
        x = step(y / (1 + layer.tensile_strength / (epsilon_prime_u * E_a)), "mm", f"{key}_tension_yield.depth")
        # {layer.name}: compression zone at yield in compression || {layer.name}: drukzone bij vloeien op druk
        x_prime = step(
            y / (1 - layer.compressive_strength / (epsilon_prime_u * E_a)), "mm", f"{key}_compression_yield.depth"
        )
    return x, x_prime


def yield_name(layer: Layer, in_tension: bool) -> Text:
    if in_tension:
        return Text("{name}: yield in tension || {name} vloeit op trek", name=layer.name)
    return Text("{name}: yield in compression || {name} vloeit op druk", name=layer.name)


def _knee_point(wall: WallSection, knee: Knee) -> Point:
    side, name = knee.side, yield_name(knee.layer, knee.in_tension)
    paragraph("{name}; {side}. || {name}; {side}.", name=name, side=side.name)
    # The source's program tests the normal force that the full strength gives.
    unreduced = wall.numbers.forces(wall.numbers.crushing_plane(side.sign, knee.depth.m_as("m")))[0]
    key = f"{side.key}.{knee.layer.key}_{'tension' if knee.in_tension else 'compression'}_yield"
    return _point(wall, side, key, name, knee.depth, reduction_at(wall, Q(unreduced, "N/m")))


@calculation
def reduction(value: Value, *reasons: Value) -> Value:
    # Share of the concrete strength that counts || Meetellend deel van de betonsterkte
    eta = given(value, status=None, uses=reasons, clause="III-1")
    return eta


def reduction_at(wall: WallSection, N: Quantity) -> Value:
    return reduction(np.where(wall.threshold > N, REDUCTION, 1.0)[()], wall.threshold, N)


@calculation
def depth_at(wall: WallSection, side: Side, N: Quantity, eta: Value, key: str | None = None) -> Quantity:
    # Depth of the compression zone || Hoogte van de drukzone
    x = given(Q(wall.numbers.depth_at(side.sign, N.m_as("N/m"), eta), "m"), "mm", key, status="solved", uses=(wall,))
    return x


def _jump(wall: WallSection, side: Side) -> list[Point]:
    full = reduction(1.0)
    x = depth_at(wall, side, wall.threshold, full, "jump.depth")
    before = _point(wall, side, "before_jump", Text("Before the jump || Vóór de sprong"), x, full)
    confirm_normal_force(before.forces, wall.threshold)
    return [before, _point(wall, side, "after_jump", Text("After the jump || Na de sprong"), x, reduction(REDUCTION))]


@calculation
def _pure_bending(wall: WallSection, side: Side) -> Point:
    # Normal force in pure bending || Normaalkracht bij zuivere buiging
    N = given(Q("0 kN/m"), "kN/m", status=None)
    full = reduction(1.0)
    x = depth_at(wall, side, N, full, "pure_bending.depth")
    forces = crushing_forces(wall, side, x, full)
    confirm_normal_force(forces, N)
    _, M = resultants(forces, None, "pure_bending.moment")
    return Point(Text("Pure bending || Zuivere buiging"), x, full, forces, N, M)


def _full_tension(wall: WallSection) -> Point:
    forces = full_tension(wall)
    N, M = resultants(forces, "full_tension.normal_force", "full_tension.moment")
    return Point(Text("Full tension || Volledige trek"), Q(0, "mm"), None, forces, N, M)


@calculation
def _full_compression(wall: WallSection) -> Point:
    epsilon_prime_u = wall.block.crushing_strain
    # Depth at which the whole wall is at full strength || Drukzone waarbij de hele wand op volle sterkte is
    x = step(wall.thickness * epsilon_prime_u / (epsilon_prime_u - wall.block.proportional_strain), "mm")
    return _point(
        wall, INNER_TENSION, "full_compression", Text("Full compression || Volledige druk"), x, reduction(REDUCTION)
    )


def stress_columns(wall: WallSection) -> list[Column]:
    stresses = [Column("", "N/mm2", f"sigma_a_{layer.subscript}") for layer in wall.layers]
    return [*stresses, Column("", "kN/m", "N_prime_b")]


def numbered_points(envelope: Envelope) -> list[Point]:
    """Round the envelope: full tension, inner tension by depth, full compression, outer tension by depth."""
    inner, outer = (
        sorted(points, key=lambda point: np.ravel(point.depth.m_as("m"))[0]) for points in envelope.sides.values()
    )
    return [envelope.tips[0], *inner, envelope.tips[1], *outer]


def points_table(wall: WallSection, envelope: Envelope) -> None:
    paragraph(prose.JUMP)
    tip = len(envelope.sides[INNER_TENSION]) + 1
    rows = [
        [
            *(str(number), point.name, point.depth, point.reduction),
            *(*point.forces.steel_stresses, point.forces.concrete_force, point.normal_force, point.moment),
        ]
        for number, point in enumerate(numbered_points(envelope), 1)
    ]
    table(
        Text(prose.POINTS_TABLE, a=str(tip), b=str(tip + 2), c=str(len(rows))),
        [
            Column("No. || Nr."),
            Column("Point || Punt"),
            Column("", "mm", "x"),
            Column("", "", "eta", digits=3),
            *stress_columns(wall),
            Column("", "kN/m", "N_u"),
            Column("", "kN*m/m", "M_u"),
        ],
        rows,
        rules=[1, tip, tip + 1],
    )
