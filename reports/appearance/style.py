"""How one report presents its numbers."""

from dataclasses import dataclass
from typing import Any

from ...calcs import Sheet, Text
from ...calcs.sheet.cover import presentation
from ...calcs.sheet.records import Step, Table
from ...templates import wording
from ...units.display import System, display_unit, other_system
from ...units.numbers import Language
from ...units.spelling import read_unit
from ...units.unit import Unit


@dataclass(frozen=True)
class Style:
    language: Language
    system: System
    both: bool = False

    @classmethod
    def of(cls, sheet: Sheet, language: Any = None, units: Any = None) -> "Style":
        language, system, both = presentation(
            sheet.cover, sheet.method.units if sheet.method else "si", language, units
        )
        return cls(language, _system_of(sheet) if system == "written" else system, both)

    def unit(self, unit: Unit) -> Unit:
        return display_unit(unit, self.system)

    def second_unit(self, unit: Unit) -> Unit | None:
        """The unit that follows a result in the `both` display, where it differs."""
        if not self.both:
            return None
        other = display_unit(unit, other_system(self.system))
        return None if other is self.unit(unit) else other

    def say(self, key: str, **values: Any) -> str:
        """A phrase of the report's own wording, as plain text."""
        return self.plain(self.phrase(key, **values))

    def phrase(self, key: str, **values: Any) -> Text:
        return Text(wording()[key], **values)

    def plain(self, text: Text | None) -> str:
        return text.plain(self.language, self.system) if text else ""


def _system_of(sheet: Sheet) -> System:
    """The system that all units of a sheet belong to as they are written, if there is one."""
    steps = [block for block in sheet.blocks if isinstance(block, Step)]
    inputs = [value for group in sheet.inputs for row in group.rows for value in row.values if isinstance(value, Step)]
    units = {part.unit for step in (*steps, *inputs) for part in (step, *step.operands)}
    units |= {read_unit(column.unit) for block in sheet.blocks if isinstance(block, Table) for column in block.columns}
    systems: tuple[System, ...] = ("si", "technical", "us")
    for system in systems:
        if all(display_unit(unit, system) is unit for unit in units):
            return system
    return "written"
