"""Items of a list are told apart by a Roman numeral, as the Arabic ones belong to the source's symbols."""

from ... import Text, label_of
from .inputs import Named

_NUMERALS = ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


def _roman(number: int) -> str:
    return next((letters + _roman(number - value) for value, letters in _NUMERALS if value <= number), "")


def indices(count: int) -> list[str]:
    """An item that stands alone needs none."""
    return [_roman(number) if count > 1 else "" for number in range(1, count + 1)]


def titled(kind: str, index: str, item: Named) -> Text:
    return Text("{kind}{index}: {name}", kind=Text(kind), index=index and f" {index}", name=label_of(item))
