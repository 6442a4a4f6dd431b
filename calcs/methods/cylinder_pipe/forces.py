"""The section calculation: from a strain plane to the forces in steel and concrete (III-1 and III-3.3)."""

import numpy as np

from ... import Quantity, Value, at_most, calculation, confirm, scope, step
from ...sheet.structs import struct
from .._verdict import Verdict
from .wall import INNER_TENSION, Layer, Side, WallSection


@struct
class SteelForce:
    stress: Quantity
    force: Quantity
    moment: Quantity


@struct
class Forces:
    """The concrete is left out where none of it is compressed."""

    steel: list[SteelForce]
    concrete_force: Quantity | None = None
    concrete_moment: Quantity | None = None

    @property
    def steel_stresses(self) -> list[Quantity]:
        return [layer.stress for layer in self.steel]

    @property
    def normal_forces(self) -> list[Quantity]:
        return [layer.force for layer in self.steel] + ([] if self.concrete_force is None else [self.concrete_force])

    @property
    def moments(self) -> list[Quantity]:
        return [layer.moment for layer in self.steel] + ([] if self.concrete_moment is None else [self.concrete_moment])


def _everywhere(condition: Verdict) -> bool:
    """Picks the short form of a formula if it holds for all variants, without splitting the run."""
    return bool(np.all(np.asarray(condition)))


def crushing_forces(wall: WallSection, side: Side, x: Quantity, eta: Value) -> Forces:
    """With the compressed face at the crushing strain and a compression zone `x`."""
    if x.magnitude == 0:
        return full_tension(wall)
    steel = [_crushing_steel(wall, layer, layer.depth(side), x) for layer in wall.layers]
    concrete = _block_in_wall if _everywhere(x <= wall.thickness) else _block_cut_off
    return Forces(steel, *concrete(wall, side, x, eta))


def full_tension(wall: WallSection) -> Forces:
    return Forces([_yielding_steel(layer) for layer in wall.layers])


def _yielding_steel(layer: Layer) -> SteelForce:
    with scope(subscript=layer.subscript):
        return _carried(layer, layer.tensile_strength)


@calculation
def _crushing_steel(wall: WallSection, layer: Layer, y: Quantity, x: Quantity) -> SteelForce:
    with scope(subscript=layer.subscript):
        # {layer.name}: strain || {layer.name}: vervorming
        epsilon_a = step(wall.block.crushing_strain * (y - x) / x, "‰")
        return _steel_force(wall, layer, epsilon_a)


@calculation
def _steel_force(wall: WallSection, layer: Layer, epsilon_a: Quantity) -> SteelForce:
    # {layer.name}: stress || {layer.name}: spanning
    sigma_a = step(max(-layer.compressive_strength, min(wall.modulus * epsilon_a, layer.tensile_strength)), "N/mm2")
    return _carried(layer, sigma_a)


@calculation
def _carried(layer: Layer, sigma_a: Quantity) -> SteelForce:
    # {layer.name}: force || {layer.name}: kracht
    N_a = step(sigma_a * layer.area, "kN/m")
    # {layer.name}: moment || {layer.name}: moment
    M_a = step(N_a * layer.eccentricity, "kN*m/m")
    return SteelForce(sigma_a, N_a, M_a)


@calculation
def _block_in_wall(wall: WallSection, side: Side, x: Quantity, eta: Value) -> tuple[Quantity, Quantity]:
    # Compression in the concrete || Betondrukkracht
    N_prime_b = step(-eta * wall.block.fill * wall.strength * x, "kN/m", clause="III-1")
    # Depth of the compression below the face || Afstand van de betondrukkracht tot de gedrukte zijde
    z = step(wall.block.centroid * x, "mm")
    return N_prime_b, _concrete_moment(side, N_prime_b, wall.thickness, z)


@calculation
def _block_cut_off(wall: WallSection, side: Side, x: Quantity, eta: Value) -> tuple[Quantity, Quantity]:
    h_t, block = wall.thickness, wall.block
    # Part of the compression zone beyond the wall || Deel van de drukzone buiten de wand
    u = step(max(x - h_t, 0), "mm")
    # Lost part of the stress block, over the strength || Vervallen deel van de drukfiguur, gedeeld door de sterkte
    v = step(block.crushing_strain * u**2 / (2 * block.proportional_strain * x), "mm")
    # Compression in the concrete || Betondrukkracht
    N_prime_b = step(-eta * wall.strength * (block.fill * x - v), "kN/m", clause="III-3.3")
    # Depth of the compression below the face || Afstand van de betondrukkracht tot de gedrukte zijde
    z = step((block.fill * block.centroid * x**2 - v * (h_t + u / 3)) / (block.fill * x - v), "mm", clause="III-3.3")
    return N_prime_b, _concrete_moment(side, N_prime_b, h_t, z)


@calculation
def _concrete_moment(side: Side, N_prime_b: Quantity, h_t: Quantity, z: Quantity) -> Quantity:
    if side is INNER_TENSION:
        # Moment of the concrete || Moment van het beton
        M_b = step(N_prime_b * (z - h_t / 2), "kN*m/m")
    else:
        # Moment of the concrete || Moment van het beton
        M_b = step(N_prime_b * (h_t / 2 - z), "kN*m/m")
    return M_b


def plane_forces(wall: WallSection, side: Side, near: Quantity, far: Quantity, eta: Value) -> Forces:
    """For any plane: `near` is the strain of the more compressed face and `far` that of the other."""
    steel = [_plane_steel(wall, layer, layer.depth(side), near, far) for layer in wall.layers]
    if _everywhere(near.magnitude >= 0):
        return Forces(steel)
    return Forces(steel, *_plane_concrete(wall, side, near, far, eta))


@calculation
def _plane_steel(wall: WallSection, layer: Layer, y: Quantity, near: Quantity, far: Quantity) -> SteelForce:
    with scope(subscript=layer.subscript):
        # {layer.name}: strain || {layer.name}: vervorming
        epsilon_a = step(near + (far - near) * y / wall.thickness, "‰")
        return _steel_force(wall, layer, epsilon_a)


@calculation
def _plane_concrete(
    wall: WallSection, side: Side, near: Quantity, far: Quantity, eta: Value
) -> tuple[Quantity, Quantity]:
    h_t, f_prime_b, epsilon_prime_prop = wall.thickness, wall.strength, wall.block.proportional_strain
    # Shortening of the compressed face || Stuik van de gedrukte zijde
    epsilon_prime_b = step(max(-near, 0), "‰")
    # Compressed depth within the wall || Gedrukte hoogte binnen de wand
    c = step(h_t * epsilon_prime_b / (epsilon_prime_b + max(far, 0)), "mm")
    # Stress at the compressed face || Spanning aan de gedrukte zijde
    sigma_prime_1 = step(eta * f_prime_b * min(epsilon_prime_b / epsilon_prime_prop, 1), "N/mm2")
    # Stress at the end of the compressed depth || Spanning aan het einde van de gedrukte hoogte
    sigma_prime_2 = step(eta * f_prime_b * max(-far, 0) / epsilon_prime_prop, "N/mm2")
    if _everywhere(at_most(epsilon_prime_b, epsilon_prime_prop)):
        # Compression in the concrete || Betondrukkracht
        N_prime_b = step(-(sigma_prime_1 + sigma_prime_2) * c / 2, "kN/m")
        # Moment of the concrete about the compressed face || Moment van het beton om de gedrukte zijde
        S = step((sigma_prime_1 + 2 * sigma_prime_2) * c**2 / 6, "kN*m/m")
    else:
        # Depth over which the strength is reached || Hoogte waarover de sterkte is bereikt
        a = step(
            h_t * max(epsilon_prime_b - epsilon_prime_prop, 0) / (far + max(epsilon_prime_b, epsilon_prime_prop)), "mm"
        )
        # Compression in the concrete || Betondrukkracht
        N_prime_b = step(-sigma_prime_1 * a - (sigma_prime_1 + sigma_prime_2) * (c - a) / 2, "kN/m")
        # Moment of the concrete about the compressed face || Moment van het beton om de gedrukte zijde
        S = step(
            sigma_prime_1 * a**2 / 2 + (c - a) * (sigma_prime_1 * (2 * a + c) + sigma_prime_2 * (a + 2 * c)) / 6,
            "kN*m/m",
        )
    if side is INNER_TENSION:
        # Moment of the concrete || Moment van het beton
        M_b = step(-N_prime_b * h_t / 2 - S, "kN*m/m")
    else:
        # Moment of the concrete || Moment van het beton
        M_b = step(N_prime_b * h_t / 2 + S, "kN*m/m")
    return N_prime_b, M_b


@calculation
def resultants(forces: Forces, normal_force_key: str | None, moment_key: str | None) -> tuple[Quantity, Quantity]:
    # Normal force at rupture || Breuknormaalkracht
    N_u = step(sum(forces.normal_forces), "kN/m", normal_force_key)
    # Moment at rupture || Breukmoment
    M_u = step(sum(forces.moments), "kN*m/m", moment_key)
    return N_u, M_u


@calculation
def confirm_normal_force(forces: Forces, N: Quantity) -> None:
    # Equilibrium of forces || Krachtenevenwicht
    confirm(sum(forces.normal_forces) == N)
