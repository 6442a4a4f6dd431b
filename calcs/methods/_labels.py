"""Values as they appear in figures and messages."""

from typing import Any

from .. import Text


def labelled(symbol: str, value: Any) -> Text:
    return Text(f"`{symbol}` = {{value}}", value=value)
