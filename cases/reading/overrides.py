"""Changes single inputs of a case, as `--set KEY=VALUE` does."""

import re
from typing import Any, NamedTuple

from ...calcs.sheet.cover import Cover
from ...calcs.sheet.errors import InputError, Problem, refusal
from ...calcs.sheet.schema import Field, fields_of, key_for
from ...calcs.sheet.text import Text
from ...units.reading import DecimalMark, ambiguous_mark
from ...units.unit import is_quantity
from .files import parse_toml
from .validation import unknown_key, value_at
from .values import as_typed, quantity_text

COVER_FIELD = Field("report", "table", Text("Report || Rapport"), default={}, table=Cover)


class Target(NamedTuple):
    key: str  # with list items by number, as problems and input steps name them
    field: Field
    is_item: bool  # one item of a list


def locate(table: type, data: dict[str, Any], key: str) -> Target:
    """Finds an input by its dotted key. A list item goes by its number, from 1, or by its name."""
    fields = {**fields_of(table), "report": COVER_FIELD}
    parts = re.sub(r"\[([^\]]*)\]", r".\1", key.strip()).split(".")
    path: list[str] = []
    while True:
        name = parts.pop(0)
        if name not in fields:
            raise InputError([unknown_key(name, fields, "".join(part + "." for part in path), None if path else table)])
        field = fields[name]
        path.append(name)
        is_item = field.repeated and bool(parts)
        if is_item:
            path.append(_position(value_at(data, ".".join(path)), parts.pop(0), ".".join(path)))
        if not parts:
            return Target(".".join(path), field, is_item)
        if field.kind != "table":
            raise refusal(key, "unknown key; {key} is one value || onbekende sleutel", key=".".join(path))
        fields = fields_of(field.table)


def _position(items: Any, wanted: str, key: str) -> str:
    items = items if isinstance(items, list) else []
    may_add = key.startswith("report.")  # a picture, a revision or an acceptance
    if wanted.isdecimal() and len(wanted) < 10 and 0 < int(wanted) <= len(items) + may_add:
        return str(int(wanted))
    for position, item in enumerate(items, 1):
        if isinstance(item, dict) and "name" in item and key_for(str(item["name"])) == key_for(wanted):
            return str(position)
    wording = (
        "no such item; there are {count}, found by name or by number from 1 || "
        "die regel bestaat niet; er zijn er {count}, te kiezen op naam of op nummer vanaf 1"
    )
    raise refusal(f"{key}.{wanted}", wording, count=len(items))


def interpreted(target: Target, value: Any) -> Any:
    """A value as a case file would hold it. An empty text or None leaves the input out."""
    if is_quantity(value) and not getattr(value.magnitude, "ndim", 0):
        return quantity_text(value)
    if not isinstance(value, str):
        return value
    text = value.strip()
    is_compound = target.field.kind == "table" or (target.field.repeated and not target.is_item)
    if (is_compound and text) or re.fullmatch(r'"[^"]*"', text):
        try:
            return parse_toml(f"value = {text}")["value"]
        except InputError:
            return text
    return text or None


def require_plain_separator(key: str, value: Any, mark: DecimalMark | None) -> None:
    """Whoever types a value for a case need not write numbers the way its author did, with `mark`."""
    if isinstance(value, str) and mark and ambiguous_mark(value) not in (None, mark):
        wording = (
            "the separator may be a decimal mark or group thousands; leave it out or add a digit || "
            "het scheidingsteken kan decimalen of duizendtallen aangeven; laat het weg of voeg een cijfer toe"
        )
        raise InputError([Problem(key, Text(wording), as_typed(value))])


def replaced(data: Any, path: list[str], value: Any) -> Any:
    """A copy of the data with one value changed, or left out if it is None."""
    if not path:
        return value
    if isinstance(data, list | None) and path[0].isdecimal() and (data or value is not None):
        index, data = int(path[0]) - 1, data or []
        item = replaced(data[index] if index < len(data) else None, path[1:], value)
        return [*data[:index], *([] if item is None else [item]), *data[index + 1 :]]
    if value is None and not (isinstance(data, dict) and path[0] in data):
        return data
    table = dict(data) if isinstance(data, dict) else {}
    table[path[0]] = replaced(table.get(path[0]), path[1:], value)
    return {key: item for key, item in table.items() if item is not None}
