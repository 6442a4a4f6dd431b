"""How one report presents its numbers."""

from dataclasses import dataclass
from typing import Any

from ...calcs import Sheet, Text
from ...calcs.sheet.cover import presentation
from ...templates import wording
from ...units.display import System, display_unit, other_system
from ...units.numbers import Language
from ...units.unit import Unit


@dataclass(frozen=True)
class Style:
    language: Language
    system: System
    both: bool = False

    @classmethod
    def of(cls, sheet: Sheet, language: Any = None, units: Any = None) -> "Style":
        return cls(*presentation(sheet.cover, sheet.method.units if sheet.method else "si", language, units))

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
