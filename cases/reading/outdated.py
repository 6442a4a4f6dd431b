"""What an override leaves behind: a table value that was read for the old input, and words that quote it."""

import math
import re
from collections.abc import Collection, Iterator
from typing import Any

from ...calcs import Text
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.schema import Field, fields_of
from .sizes import size_of
from .validation import looked_up_with, typed_numbers, value_at

_HELD = (
    "{key} is held at its given value while {changed} changes; look it up again. || "
    "{key} blijft op de opgegeven waarde staan terwijl {changed} verandert; zoek deze opnieuw op."
)
_QUOTED = (
    "{where}: the text still says {quoted}, but {key} has been changed from that value. || "
    "{where}: in de tekst staat nog {quoted}, maar {key} heeft die waarde niet meer."
)
_MEASURE = re.compile(r"(?<![\d.,])\d+(?:[.,]\d+)?\s?(?:[^\W\d]|[°%])[\w/]*")


def held_values(table: type, data: dict[str, Any], changed: Collection[str]) -> Iterator[Text]:
    for key, field, _ in typed_numbers(table, data) if changed else ():
        outdated = [other for other in looked_up_with(key, field) if other in changed]
        if outdated and key not in changed:
            yield Text(_HELD, key=key, changed=", ".join(outdated))


def quoted_values(table: type, stored: dict[str, Any], data: dict[str, Any], cover: Cover) -> Iterator[Text]:
    """A title such as "Ø 200 mm" above another diameter. A measure that some input still has may mean that one."""
    decimal, labels = data.get("decimal"), fields_of(Cover)
    texts = [(name, getattr(cover, name)) for name in ("title", "introduction", "closing")]
    texts += [("pictures", picture.caption) for picture in cover.pictures]

    def says(quoted: str, field: Field, raw: Any) -> bool:
        size, own = size_of(field, quoted, "comma" if "," in quoted else "point"), size_of(field, raw, decimal)
        return size is not None and own is not None and math.isclose(size, own)

    for name, text in texts:
        measures = list(dict.fromkeys(_MEASURE.findall(text)))
        for key, field, old in typed_numbers(table, stored) if measures else ():
            new = value_at(data, key)
            if new is None or (isinstance(new, str) and new == old) or any(says(own, field, new) for own in measures):
                continue
            for quoted in (own for own in measures if says(own, field, old)):
                if not any(says(quoted, other, raw) for _, other, raw in typed_numbers(table, data)):
                    yield Text(_QUOTED, where=labels[name].label, quoted=quoted, key=key)
