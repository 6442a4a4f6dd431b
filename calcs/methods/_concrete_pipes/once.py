"""An explanation that a second pipe or state does not repeat."""

from ... import Text, paragraph
from ...sheet.records import Paragraph
from ...sheet.sheet import recorder


def explain_once(text: str) -> None:
    said = (block.text for block in recorder().sheet.blocks if isinstance(block, Paragraph))
    if Text(text).plain("en") not in (earlier.plain("en") for earlier in said if earlier and not earlier.values):
        paragraph(text)
