"""Items of a list are told apart by their number, which their symbols carry as their inputs do."""

from ... import Text, label_of
from .inputs import Named


def indices(count: int) -> list[str]:
    """An item that stands alone needs none."""
    return [str(number) if count > 1 else "" for number in range(1, count + 1)]


def titled(kind: str, index: str, item: Named) -> Text:
    return Text("{kind}{index}: {name}", kind=Text(kind), index=index and f" {index}", name=label_of(item))
