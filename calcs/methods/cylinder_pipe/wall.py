"""The wall as the calculation sees it: its steel layers, its stress block and the threshold of the 0.75 rule."""

from functools import cached_property

from ... import Quantity, Text, calculation, given, paragraph, scope, section, step
from ...sheet.structs import struct
from .._concrete_pipes.concrete import StressBlock, stress_block
from .._verdict import Verdict
from . import prose
from .inputs import STEEL_COMPRESSION_CAP, CylinderPipe
from .planes import SteelNumbers, WallNumbers

REDUCTION = 0.75


@struct
class Side:
    """The face that a moment stretches. `sign` is that of such a moment."""

    key: str
    sign: int
    subscript: str
    name: Text


INNER_TENSION = Side("inner_tension", 1, "bi", Text("tension at the inner face || trek aan de binnenzijde"))
OUTER_TENSION = Side("outer_tension", -1, "bu", Text("tension at the outer face || trek aan de buitenzijde"))
SIDES = (INNER_TENSION, OUTER_TENSION)


@struct
class Layer:
    key: str
    subscript: str
    name: Text
    area: Quantity
    from_outer_face: Quantity
    from_inner_face: Quantity
    eccentricity: Quantity  # from the middle of the wall, positive towards the inner face
    tensile_strength: Quantity
    compressive_strength: Quantity

    def depth(self, side: Side) -> Quantity:
        """From the compressed face."""
        return self.from_outer_face if side is INNER_TENSION else self.from_inner_face


@struct
class WallSection:
    thickness: Quantity
    strength: Quantity
    modulus: Quantity
    layers: list[Layer]
    block: StressBlock
    threshold: Quantity

    @cached_property
    def numbers(self) -> WallNumbers:
        h = self.thickness.m_as("m")
        layers = tuple(
            SteelNumbers(
                layer.area.m_as("m"),
                0.5 + layer.eccentricity.m_as("m") / h,
                layer.tensile_strength.m_as("Pa"),
                layer.compressive_strength.m_as("Pa"),
            )
            for layer in self.layers
        )
        return WallNumbers(h, self.strength.m_as("Pa"), self.modulus.m_as("Pa"), layers)


@calculation
def wall_section(case: CylinderPipe) -> WallSection:
    h_t, f_prime_b = case.wall.thickness, case.concrete.compressive_strength
    with section("Wall and materials || Buiswand en materialen", clause="III-1"):
        paragraph(prose.WALL)
        block = stress_block("III-1")
        # Largest steel stress that counts in compression || Grootste staalspanning die op druk meetelt
        f_prime_a_max = given(STEEL_COMPRESSION_CAP, "N/mm2", status=None, clause="III-1")
        layers = [_cylinder(case, f_prime_a_max)] if _has_cylinder(case) else []
        layers.append(_ring_bars(case, f_prime_a_max))
        paragraph(prose.REDUCED_STRENGTH)
        # Normal force at which the strength is reduced || Normaalkracht waarbij de sterkte wordt gereduceerd
        N_gr = step(-0.1 * h_t * f_prime_b, "kN/m", "reduction.threshold_force", clause="III-1")
    return WallSection(h_t, f_prime_b, case.steel.elastic_modulus, layers, block, N_gr)


def _has_cylinder(case: CylinderPipe) -> Verdict:
    return case.cylinder is not None and bool(case.cylinder.area.magnitude > 0)


@calculation
def _cylinder(case: CylinderPipe, cap: Quantity) -> Layer:
    assert case.cylinder is not None
    h_t, d_k, f_a = case.wall.thickness, case.cylinder.distance_from_inner_face, case.cylinder.yield_strength
    with scope(subscript="k"):
        # Cylinder: distance from the outer face || Kern: afstand tot de buitenzijde
        y = step(h_t - d_k, "mm")
        # Cylinder: eccentricity, positive inwards || Kern: excentriciteit, positief naar binnen
        e = step(h_t / 2 - d_k, "mm")
        # Cylinder: yield strength in compression || Kern: vloeigrens op druk
        f_prime_a = step(min(f_a, cap), "N/mm2")
    return Layer("cylinder", "k", Text("Cylinder || Kern"), case.cylinder.area, y, d_k, e, f_a, f_prime_a)


@calculation
def _ring_bars(case: CylinderPipe, cap: Quantity) -> Layer:
    h_t, d_r, f_a = case.wall.thickness, case.ring_bars.distance_from_outer_face, case.ring_bars.yield_strength
    with scope(subscript="r"):
        # Ring bars: distance from the inner face || Ringwapening: afstand tot de binnenzijde
        y = step(h_t - d_r, "mm")
        # Ring bars: eccentricity, positive inwards || Ringwapening: excentriciteit, positief naar binnen
        e = step(d_r - h_t / 2, "mm")
        # Ring bars: yield strength in compression || Ringwapening: vloeigrens op druk
        f_prime_a = step(min(f_a, cap), "N/mm2")
    return Layer("ring_bars", "r", Text("Ring bars || Ringwapening"), case.ring_bars.area, d_r, y, e, f_a, f_prime_a)
