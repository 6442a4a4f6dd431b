"""Values as they appear in figures and messages."""

from .. import Text, Value


def labelled(symbol: str, value: Value) -> Text:
    return Text(f"`{symbol}` = {{value}}", value=value)
