"""The language and units in which a study is shown."""

from dataclasses import dataclass
from typing import Any

from ...calcs import Text
from ...calcs.sheet.errors import refusal
from ...templates import wording
from ...units.display import System, display_unit, other_system
from ...units.numbers import Language
from ...units.unit import Unit
from ..case import Case


@dataclass(frozen=True)
class Presentation:
    language: Language
    system: System
    both: bool
    converts_inputs: bool

    @classmethod
    def of(cls, case: Case, language: Any = None, units: Any = None) -> "Presentation":
        """As in a report, except that a varied input keeps its typed unit unless a system is asked for."""
        language, chosen = language or case.cover.language, units or case.cover.units or case.method.units
        if language not in ("nl", "en"):
            raise refusal("language", 'expected "nl" or "en" || verwacht is "nl" of "en"')
        if chosen not in ("si", "technical", "both"):
            raise refusal("units", 'expected "si", "technical" or "both" || verwacht is "si", "technical" of "both"')
        system = case.method.units if chosen == "both" else chosen
        return cls(language, system, chosen == "both", units in ("si", "technical"))

    def result_units(self, unit: Unit) -> list[Unit]:
        systems = [self.system, other_system(self.system)][: 1 + self.both]
        return list(dict.fromkeys(display_unit(unit, system) for system in systems))  # pyright: ignore[reportArgumentType]

    def input_unit(self, unit: Unit) -> Unit:
        return display_unit(unit, self.system) if self.converts_inputs else unit

    def plain(self, text: Text) -> str:
        return text.plain(self.language, self.system)

    def say(self, key: str, /, **values: Any) -> str:
        return self.plain(Text(wording()[key], **values))
