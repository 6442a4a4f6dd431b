"""Writes a commented case file from a method's schema."""

from typing import Any

from ...calcs import Method, Text
from ...calcs.sheet.schema import Field, fields_of
from ...units.numbers import Language
from .case import read_case_data
from .catalogue import example_files
from .overrides import COVER_FIELD
from .validation import decimal_mark
from .values import as_typed

_COMMENT_COLUMN = 42
_OPTIONAL = Text("optional || optioneel")
_ADVICE = Text(
    "The values are those of an example: replace every one. A line behind # is not read. || "
    "De waarden komen uit een voorbeeld: vervang ze allemaal. Een regel achter # wordt niet gelezen."
)


def starter_data(method: Method) -> dict[str, Any]:
    """The tables of the example that a new case starts from; empty if there is none."""
    paths = [path for path in example_files(method.name) if path.stem == method.example]
    return read_case_data(paths[0]) if paths else {}


def starter_text(method: Method, language: Language = "nl") -> str:
    """A case file that lists every input of the method and runs as it stands."""
    data = starter_data(method)
    lines = [
        f"method = {as_typed(method.name)}",
        f'decimal = "{decimal_mark(method.inputs, data) or "point"}"',
        "",
        f"# {Text(method.title).plain(language)}",
        f"# {_ADVICE.plain(language)}",
    ]
    fields = [*fields_of(method.inputs).values(), COVER_FIELD]
    lines += _table(fields, data | {"report": {}}, "", language, "")
    return "\n".join(lines) + "\n"


def _table(fields: list[Field], data: dict[str, Any], prefix: str, language: Language, off: str) -> list[str]:
    """`off` comments out a table that the example leaves out."""
    lines = []
    for field in (field for field in fields if field.kind != "table"):
        value = data.get(field.name)
        typed = _placeholder(field) if value is None else as_typed(value)
        mark = "# " if value is None and (data or not field.required or off) else off
        lines.append(_commented(f"{mark}{field.name} = {typed}", field, language))
    for field in (field for field in fields if field.kind == "table"):
        value, key = data.get(field.name), prefix + field.name
        mark = off if value is not None or (field.required and not off) else "# "
        for item in value if field.repeated and value else [value or {}]:
            header = f"{mark}[[{key}]]" if field.repeated else f"{mark}[{key}]"
            lines += ["", _commented(header, field, language)]
            lines += _table(list(fields_of(field.table).values()), item, key + ".", language, mark)
    return lines


def _placeholder(field: Field) -> str:
    if not field.required and field.default is not None:
        return as_typed(field.default)
    blank = f'"… {field.unit}"' if field.unit.factors else "…" if field.kind in ("number", "whole") else '"…"'
    return f"[{blank}]" if field.repeated else blank


def _commented(line: str, field: Field, language: Language) -> str:
    label = field.label.plain(language)
    if field.symbol and field.symbol != field.name:
        label += ", " + Text(f"`{field.symbol}`").plain()
    remarks = [
        label,
        ", ".join(map(as_typed, field.choices)),
        field.help.plain(language) if field.help else "",
    ]
    if not field.required:
        remarks.append(_OPTIONAL.plain(language))
    return f"{line:<{_COMMENT_COLUMN - 2}}  # {'; '.join(filter(None, remarks))}"
