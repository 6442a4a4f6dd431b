"""The language and units in which a study is shown."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...calcs import Text
from ...calcs.sheet.cover import presentation
from ...templates import wording
from ...units.display import System, display_unit, other_system
from ...units.numbers import Language
from ...units.unit import Unit
from ..reading.case import Case
from .remarks import in_a_row


@dataclass(frozen=True)
class Presentation:
    language: Language
    system: System
    both: bool
    converts_inputs: bool

    @classmethod
    def of(cls, case: Case, language: Any = None, units: Any = None) -> "Presentation":
        """As in a report, except that a varied input keeps its typed unit unless a system is asked for."""
        return cls(*presentation(case.cover, case.method.units, language, units), units in ("si", "technical", "us"))

    def result_units(self, unit: Unit) -> list[Unit]:
        systems = [self.system, other_system(self.system)][: 1 + self.both]
        return list(dict.fromkeys(display_unit(unit, system) for system in systems))  # pyright: ignore[reportArgumentType]

    def input_unit(self, unit: Unit) -> Unit:
        return display_unit(unit, self.system) if self.converts_inputs else unit

    def plain(self, text: Text) -> str:
        return text.plain(self.language, self.system)

    def scope(self, not_checked: Iterable[Text], supplementary: Iterable[str] = ()) -> list[tuple[str, str]]:
        """What a study's verdicts cover beyond the method's source, and what they leave out; each with its title."""
        parts = {
            "supplementary_checks": ", ".join(supplementary),
            "not checked": in_a_row(map(self.plain, not_checked)),
        }
        return [(self.say(title), text) for title, text in parts.items() if text]

    def say(self, key: str, /, **values: Any) -> str:
        return self.plain(Text(wording()[key], **values))
