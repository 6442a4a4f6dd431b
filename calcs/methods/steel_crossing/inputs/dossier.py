"""The case as a whole, and the limits between its tables."""

from .... import at_most, entry, inputs, require
from .common import below, require_entry
from .crossing import Crossing, require_profile
from .execution import Execution
from .floors import RelievingFloor
from .land import Land
from .pipe import Pipe, Steel, UnitWeights
from .sheet_piling import SheetPiling
from .supports import Supports


@inputs
class Dossier:
    steel: Steel = entry("Pipe steel || Buisstaal")
    unit_weights: UnitWeights = entry("Unit weights || Volumegewichten")
    pipe: Pipe = entry("Pipe || Buis")
    land: Land = entry("On land || Op het land")
    crossing: Crossing = entry("Crossing || Kruising")
    supports: Supports | None = entry("Supports || Ondersteuningen", default=None)
    sheet_piling: SheetPiling | None = entry("Sheet piling || Damwanden", default=None)
    relieving_floor: RelievingFloor | None = entry("Relieving floors || Ontlastvloeren", default=None)
    execution: Execution | None = entry("Execution || Uitvoering", default=None)

    def limits(self) -> None:
        diameter = self.pipe.outer_diameter
        for position, stretch in enumerate(self.land.stretches, 1):
            require(
                stretch.bend is None or at_most(1.5 * diameter, stretch.bend.radius),
                f"land.stretches.{position}.bend.radius",
                "must be at least 1.5 diameters, {limit} || moet ten minste 1,5 maal de middellijn zijn, {limit}",
                limit=1.5 * diameter,
            )
        for name in ("block_width", "block_height"):
            require(
                below(diameter, getattr(self.crossing.abutments, name)),
                f"crossing.abutments.{name}",
                "must exceed pipe.outer_diameter, {limit} || moet groter zijn dan pipe.outer_diameter, {limit}",
                limit=diameter,
            )
        if self.supports is not None:
            for position, beam in enumerate(self.supports.saddle_beams or [], 1):
                require_entry(
                    beam.stretch,
                    (item.name for item in self.land.stretches),
                    f"supports.saddle_beams.{position}.stretch",
                )
            require(
                self.supports.pile_cap is None or self.crossing.saddles.piles is not None,
                "crossing.saddles.piles",
                "missing; supports.pile_cap needs it || ontbreekt; nodig voor supports.pile_cap",
            )
        top = self.crossing.top_of_pipe_at_abutments
        for position, toe in enumerate((self.sheet_piling and self.sheet_piling.toes) or [], 1):
            for name, level in (("level", toe.level), ("required_level", toe.required_level)):
                require(
                    level is None or below(level, top),
                    f"sheet_piling.toes.{position}.{name}",
                    "is a level and must lie below the pipe at A and F, {limit} "
                    "|| is een peil en moet onder de buis in A en F liggen, {limit}",
                    limit=top,
                )
        require_profile(self.crossing, diameter)
