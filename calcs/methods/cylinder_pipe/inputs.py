"""The inputs of a steel-cylinder or reinforced pipe and their limits."""

import numpy as np

from ... import Q, Quantity, at_most, entry, inputs, require
from .._concrete_pipes.concrete import PROPORTIONAL_STRAIN
from .._concrete_pipes.inputs import (
    USUAL_BORE,
    USUAL_CONCRETE_WEIGHT,
    USUAL_RUPTURE_FACTOR,
    USUAL_STEEL_MODULUS,
    USUAL_STRENGTH,
    USUAL_WALL,
    Installation,
    Loads,
)
from .._concrete_pipes.labels import in_unit

STEEL_COMPRESSION_CAP = Q(420, "N/mm2")
_WITH_LOADS = "Needed when service points follow from loads || Nodig als gebruikspunten uit belastingen volgen"
_USUAL_DEPTH = ("8 mm", None)
_USUAL_YIELD = ("170 N/mm2", "700 N/mm2")
_CAPPED = "In compression at most 420 N/mm² counts || Op druk telt ten hoogste 420 N/mm² mee"


@inputs
class Wall:
    thickness: Quantity = entry("Wall thickness || Wanddikte", "h_t", "mm", above=0, usual=USUAL_WALL)


@inputs
class Concrete:
    compressive_strength: Quantity = entry(
        "Compressive strength || Druksterkte", "f_prime_b", "N/mm2", above=0, usual=USUAL_STRENGTH
    )
    unit_weight: Quantity | None = entry(
        "Unit weight || Volumegewicht",
        "gamma_b",
        "kN/m3",
        default=None,
        above=0,
        usual=USUAL_CONCRETE_WEIGHT,
        help=_WITH_LOADS,
    )


@inputs
class Steel:
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus", "E_a", "N/mm2", above=0, usual=USUAL_STEEL_MODULUS
    )


def _require_inside(area: Quantity, distance: Quantity, key: str) -> None:
    require(
        at_most(area / 2, distance),
        key,
        "must be at least {half} for this much steel to lie inside the wall || "
        "moet ten minste {half} zijn, anders ligt zoveel staal niet binnen de wand",
        half=in_unit(area / 2, "mm"),
    )


@inputs
class Cylinder:
    area: Quantity = entry(
        "Steel area || Staaldoorsnede",
        "A_k",
        "mm2/m",
        at_least=0,
        usual=("50 mm2/m", "25000 mm2/m"),
        help="An inner cage may be entered as the cylinder || Een binnenkorf kan als kern worden opgegeven",
    )
    distance_from_inner_face: Quantity = entry(
        "From the inner face to the middle of the plate || Van de binnenzijde tot het hart van de plaat",
        "d_k",
        "mm",
        above=0,
        usual=_USUAL_DEPTH,
    )
    yield_strength: Quantity = entry(
        "Yield strength || Vloeigrens", "f_a_k", "N/mm2", above=0, usual=_USUAL_YIELD, help=_CAPPED
    )

    def limits(self) -> None:
        _require_inside(self.area, self.distance_from_inner_face, "distance_from_inner_face")


@inputs
class RingBars:
    area: Quantity = entry("Steel area || Staaldoorsnede", "A_r", "mm2/m", above=0, usual=("50 mm2/m", "15000 mm2/m"))
    distance_from_outer_face: Quantity = entry(
        "From the outer face to the centre of the bars || Van de buitenzijde tot het hart van de staven",
        "d_r",
        "mm",
        above=0,
        usual=_USUAL_DEPTH,
    )
    yield_strength: Quantity = entry(
        "Yield strength || Vloeigrens", "f_a_r", "N/mm2", above=0, usual=_USUAL_YIELD, help=_CAPPED
    )

    def limits(self) -> None:
        _require_inside(self.area, self.distance_from_outer_face, "distance_from_outer_face")


@inputs
class Safety:
    rupture_factor: float = entry(
        "Required safety against rupture || Vereiste veiligheid tegen breuk",
        "gamma",
        default=1.7,
        at_least=1,
        usual=USUAL_RUPTURE_FACTOR,
    )
    yield_factor: float | None = entry(
        "Required safety against yielding || Vereiste veiligheid tegen vloeien",
        "gamma_v",
        default=None,
        at_least=1,
        help="When left out, the steel must just not yield || Indien weggelaten mag het staal alleen niet vloeien",
    )

    def limits(self) -> None:
        if self.yield_factor is not None:
            require(
                at_most(self.yield_factor, self.rupture_factor),
                "yield_factor",
                "must not exceed the rupture factor, {gamma} || mag niet groter zijn dan de breukfactor, {gamma}",
                gamma=self.rupture_factor,
            )


@inputs
class ServicePoint:
    name: str | None = entry("Name || Naam", default=None)
    label: str | None = entry(
        "Name in the report || Naam in de nota",
        default=None,
        help="In one language or in both || In één taal of in beide",
    )
    normal_force: Quantity = entry(
        "Normal force || Normaalkracht",
        "N",
        "kN/m",
        usual=("-20000 kN/m", "10000 kN/m"),
        help="Unfactored; tension is positive || Zonder factor; trek is positief",
    )
    moment: Quantity = entry(
        "Moment || Moment",
        "M",
        "kN*m/m",
        usual=("-2000 kN*m/m", "2000 kN*m/m"),
        help="Unfactored; positive if it stretches the inner face || "
        "Zonder factor; positief bij trek aan de binnenzijde",
    )

    def limits(self) -> None:
        require(
            (self.normal_force.magnitude != 0) | (self.moment.magnitude != 0),
            "moment",
            "must not be zero when the normal force is: such a point has no finite safety || mag niet nul zijn als "
            "de normaalkracht dat ook is: zo'n punt heeft geen eindige veiligheid",
        )


@inputs
class Pipe:
    inner_diameter: Quantity = entry(
        "Inner diameter || Inwendige middellijn", "D_i", "mm", above=0, usual=USUAL_BORE, help=_WITH_LOADS
    )


@inputs
class CylinderPipe:
    wall: Wall = entry("Wall || Buiswand")
    concrete: Concrete = entry("Concrete || Beton")
    steel: Steel = entry("Steel || Staal")
    cylinder: Cylinder | None = entry(
        "Steel cylinder || Plaatstalen kern",
        default=None,
        help="Leave out for a reinforced pipe || Weglaten bij een gewapend-betonbuis",
    )
    ring_bars: RingBars = entry("Ring bars || Ringwapening")
    safety: Safety = entry("Safety || Veiligheid", default={})
    service_points: list[ServicePoint] | None = entry("Service point || Gebruikspunt", default=None)
    pipe: Pipe | None = entry("Pipe || Buis", default=None)
    installation: Installation | None = entry("Installation || Ligging", default=None, help=_WITH_LOADS)
    loads: Loads | None = entry(
        "Loads || Belastingen",
        default=None,
        help="Adds service points at crown, springline and invert || Voegt gebruikspunten in top, zijkant en bodem toe",
    )

    def limits(self) -> None:
        self._limit_positions()
        self._limit_yield_strain()
        together = {"pipe": self.pipe, "installation": self.installation, "loads": self.loads}
        if any(table is not None for table in together.values()):
            for key, value in (together | {"concrete.unit_weight": self.concrete.unit_weight}).items():
                require(
                    value is not None,
                    key,
                    "is needed for service points that follow from loads || "
                    "is nodig voor gebruikspunten die uit belastingen volgen",
                )

    def _limit_positions(self) -> None:
        bars = self.ring_bars
        room = self.wall.thickness - bars.distance_from_outer_face
        fits = at_most(bars.distance_from_outer_face + bars.area / 2, self.wall.thickness)
        require(
            fits,
            "ring_bars.distance_from_outer_face",
            "puts the bars outside the wall of {h} || legt de wapening buiten de wand van {h}",
            h=self.wall.thickness,
        )
        if self.cylinder is not None and fits:
            require(
                np.logical_not(at_most(room, self.cylinder.distance_from_inner_face)),
                "cylinder.distance_from_inner_face",
                "must be less than {room}, or the cylinder lies outside the ring bars || "
                "moet kleiner zijn dan {room}, anders ligt de kern buiten de ringwapening",
                room=room,
            )

    def _limit_yield_strain(self) -> None:
        strengths = [layer.yield_strength.m_as("MPa") for layer in (self.cylinder or self.ring_bars, self.ring_bars)]
        strongest = np.minimum(np.maximum(*strengths), STEEL_COMPRESSION_CAP.m_as("MPa"))
        least = Q(strongest / PROPORTIONAL_STRAIN, "N/mm2")
        require(
            at_most(least, self.steel.elastic_modulus),
            "steel.elastic_modulus",
            "must be at least {least}, so that the steel yields in compression within 2.5 ‰ || "
            "moet ten minste {least} zijn, zodat het staal op druk binnen 2,5 ‰ vloeit",
            least=least,
        )
