"""The answer of `solve_for`, as a program reads it."""

from typing import Any

from ....calcs import Quantity
from ....calcs.sheet.sheet import JSON_FORMAT
from ....units.numbers import Language
from ....units.unit import coherent_unit
from .findings import Findings
from .wording import description


class Solution(Findings):
    @property
    def value(self) -> Quantity | None:
        """None where the range has no such value, or several."""
        return self.boundaries[0].value if len(self.boundaries) == 1 else None

    @property
    def check(self) -> str | None:
        return self.boundaries[0].check if len(self.boundaries) == 1 else None

    @property
    def warnings(self) -> list[str]:
        return [text.plain() for text in self.warning_texts]

    def describe(self, language: Language = "en") -> str:
        """The answer in words."""
        return description(self, language)

    def to_json(self) -> dict[str, Any]:
        """Values in coherent SI, except `text`, which is to be typed."""
        scale = self.unit.scale / coherent_unit(self.unit).scale
        solutions = [
            {
                "value": float(boundary.number) * scale,
                "text": boundary.text(),
                "check": boundary.check,
                "utilisation": boundary.utilisation,
                "safe_side": boundary.safe_side,
            }
            for boundary in self.boundaries
        ]
        stretches = [
            {"from": first * scale, "to": last * scale, "verdict": state}
            | ({"reason": reason.plain()} if reason else {})
            for first, last, state, reason in self.stretches
        ]
        return {
            "format": JSON_FORMAT,
            "method": self.method,
            "key": self.key,
            "value": solutions[0]["value"] if len(solutions) == 1 else None,
            "unit": str(coherent_unit(self.unit)),
            "check": self.check,
            "solutions": solutions,
            "stretches": stretches,
            "warnings": self.warnings,
        } | ({"not_checked": [text.plain() for text in self.not_checked]} if self.not_checked else {})
