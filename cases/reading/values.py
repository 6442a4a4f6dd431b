"""Reads one typed value against its field."""

import datetime
import json
import math
import re
import unicodedata
from typing import Any

import numpy as np

from ...calcs.files.text import folded
from ...calcs.sheet.cover import Cover, Illustration
from ...calcs.sheet.expression import holds
from ...calcs.sheet.schema import Field, fields_of
from ...calcs.sheet.text import Text, is_number
from ...calcs.sheet.variants import Variants, agreed
from ...units.errors import UnitError
from ...units.reading import DecimalMark, read_quantity
from ...units.spelling import measures_same, read_unit
from ...units.unit import PLAIN, is_quantity, unit_of, with_unit
from .repairs import has_typed_backslashes

LARGEST_WHOLE = 10**15  # beyond it a float cannot tell one whole number from the next
_BY_CODE = {letter: f"\\u{ord(sign):04x}" for letter, sign in zip("btnfr\\", "\b\t\n\f\r\\", strict=True)}
_RELATIONS = {
    ">": "must be more than {limit} || moet groter zijn dan {limit}",
    "≥": "must be at least {limit} || moet ten minste {limit} zijn",
    "<": "must be less than {limit} || moet kleiner zijn dan {limit}",
    "≤": "must be at most {limit} || mag ten hoogste {limit} zijn",
}
_FLAGS = {
    "true": True,
    "yes": True,
    "ja": True,
    "waar": True,
    "false": False,
    "no": False,
    "nee": False,
    "onwaar": False,
}


class Rejected(Exception):
    def __init__(self, wording: str, **values: Any) -> None:
        self.message = Text(wording, **values)


def as_typed(raw: Any) -> str:
    """A value the way it stands in a case file."""
    if isinstance(raw, str | bool):
        quoted = json.dumps(raw, ensure_ascii=False).replace("\x7f", "\\u007f")
        if has_typed_backslashes(quoted):  # a line end or a tab would read back as part of a path
            return re.sub(r"\\([btnfr\\])", lambda escape: _BY_CODE[escape[1]], quoted)
        return quoted
    if isinstance(raw, list | tuple):
        return f"[{', '.join(map(as_typed, raw))}]"
    if isinstance(raw, dict):
        return "{…}"
    if np.ndim(getattr(raw, "magnitude", raw)):
        return "…"
    return f'"{quantity_text(raw)}"' if is_quantity(raw) else str(raw)


def toml_text(table: dict[str, Any], prefix: str = "") -> str:
    """Validated case data as a case file, without comments."""
    lines, tables = [], []
    for name, raw in table.items():
        items = raw if isinstance(raw, list | tuple) else [raw]
        if items and isinstance(items[0], dict):
            header = f"[[{prefix}{name}]]" if items is raw else f"[{prefix}{name}]"
            tables += [f"\n{header}\n{toml_text(item, f'{prefix}{name}.')}" for item in items]
        elif raw is not None:
            lines.append(f"{name} = {as_typed(raw)}\n")
    return "".join(lines + tables)


def quantity_text(quantity: Any) -> str:
    """Text that reads back as this quantity, whichever decimal mark the file uses."""
    number = repr(float(quantity.magnitude)).removesuffix(".0")
    number += "0" * bool(re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number))
    return f"{number} {unit_of(quantity)}".strip()


def read_value(field: Field, raw: Any, decimal: DecimalMark | None) -> Any:
    """The value for a field that is not a table. Raises Rejected."""
    if field.kind in ("number", "whole"):
        return _number(field, raw, decimal)
    if field.kind == "flag":
        if isinstance(raw, bool | str) and folded(str(raw)) in _FLAGS:
            return _FLAGS[folded(str(raw))]
        raise Rejected("expected true or false || verwacht is true of false")
    if field.kind == "choice":
        for choice, label in field.choices.items():
            if folded(str(raw)) in map(folded, (choice, label.en, label.nl)):
                return choice
        options = ", ".join(map(as_typed, field.choices))
        raise Rejected("expected one of {options} || verwacht is een van {options}", options=options)
    if isinstance(raw, bool) or not isinstance(raw, str | int | datetime.date):
        raise Rejected("expected text in quotes || verwacht is tekst tussen aanhalingstekens")
    text = tidied(field, unicodedata.normalize("NFC", str(raw)))
    if field.required and not text:
        raise Rejected("must not be empty || mag niet leeg zijn")
    return text.replace("\\", "/") if names_a_file(field) else text


def is_prose(field: Field) -> bool:
    return any(field is fields_of(Cover)[name] for name in ("introduction", "closing"))


def names_a_file(field: Field) -> bool:
    return field is fields_of(Cover)["logo"] or field is fields_of(Illustration)["file"]


def tidied(field: Field, text: str) -> str:
    """With single spaces, and on one line unless it is prose."""
    lines = text.splitlines() if is_prose(field) else [text]
    return re.sub("\n{3,}", "\n\n", "\n".join(" ".join(line.split()) for line in lines)).strip()


def _number(field: Field, raw: Any, decimal: DecimalMark | None) -> Any:
    held = field.unit
    try:
        if isinstance(raw, str):
            magnitude, unit = read_quantity(raw, field.unit, decimal)
        elif is_number(raw):
            magnitude, unit = getattr(raw, "magnitude", raw), unit_of(raw)
            if not measures_same(unit, field.unit):
                unit = read_unit(str(unit), field.unit)
        else:
            raise Rejected("expected {what} || verwacht is {what}", what=expectation(field))
        if np.ndim(magnitude) and not isinstance(magnitude, Variants):
            raise Rejected("expected one value, not an array || verwacht is één waarde, geen reeks")
        held = field.unit_for(unit)
        magnitude = magnitude * (unit.scale / held.scale)
    except UnitError as error:
        raise Rejected("{english} || {dutch}", english=str(error), dutch=error.dutch) from None
    except OverflowError:
        magnitude = math.inf
    if not agreed(np.isfinite(magnitude * held.scale)):
        raise Rejected("expected a finite number || verwacht is een eindig getal")
    if field.kind == "whole":
        if not agreed(magnitude % 1 == 0):
            raise Rejected("expected a whole number || verwacht is een geheel getal")
        if not agreed(abs(magnitude) <= LARGEST_WHOLE):
            raise Rejected("the number is too large || het getal is te groot")
        magnitude = magnitude if np.ndim(magnitude) else int(magnitude)
    value = magnitude if field.unit is PLAIN else with_unit(magnitude, held)
    for relation, bound in field.bounds:
        limit = with_unit(*read_quantity(bound, field.unit, "point")) if isinstance(bound, str) else bound
        if not agreed(holds(field.level(value), relation, field.level(limit))):
            raise Rejected(_RELATIONS[relation], limit=limit)
    return value


def expectation(field: Field) -> Text:
    """What a field takes, in words."""
    if field.kind == "table":
        return Text("a table || een tabel")
    if field.kind == "choice":
        return Text("one of {options} || een van {options}", options=", ".join(map(as_typed, field.choices)))
    if field.unit is not PLAIN:
        wording = "a number with a unit such as {unit} || een getal met een eenheid zoals {unit}"
        return Text(wording, unit=str(field.unit))
    return Text(
        {
            "number": "a number || een getal",
            "whole": "a whole number || een geheel getal",
            "flag": "true or false || true of false",
            "text": "text || tekst",
        }[field.kind]
    )
