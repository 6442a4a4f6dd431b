"""Writes a commented case file from a method's schema."""

from typing import Any, NamedTuple

from ...calcs import Method, Text
from ...calcs.sheet.schema import Field, fields_of
from ...units.numbers import Language
from ...units.reading import DecimalMark
from .catalogue import example_files
from .files import read_case_data
from .marks import MARKS, shown_number
from .overrides import COVER_FIELD
from .validation import mark_of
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
    """A case file that lists every input of the method and runs as it stands. Numbers are as `language` writes them."""
    data = starter_data(method)
    writer = _Writer(language, mark_of(method.inputs, data))
    lines = [
        f"method = {as_typed(method.name)}",
        f'decimal = "{MARKS[language]}"',
        "",
        f"# {Text(method.title).plain(language)}",
        f"# {_ADVICE.plain(language)}",
    ]
    fields = [*fields_of(method.inputs).values(), COVER_FIELD]
    lines += writer.table(fields, data | {"report": {}}, "", "")
    return "\n".join(lines) + "\n"


class _Writer(NamedTuple):
    language: Language
    example_mark: DecimalMark | None

    def table(self, fields: list[Field], data: dict[str, Any], prefix: str, off: str) -> list[str]:
        """`off` comments out a table that the example leaves out."""
        lines = []
        for field in (field for field in fields if field.kind != "table"):
            value = data.get(field.name)
            typed = self._placeholder(field) if value is None else self._typed(field, value, self.example_mark)
            mark = "# " if value is None and (data or not field.required or off) else off
            lines.append(_commented(f"{mark}{field.name} = {typed}", field, self.language))
        for field in (field for field in fields if field.kind == "table"):
            value, key = data.get(field.name), prefix + field.name
            mark = off if value is not None or (field.required and not off) else "# "
            for item in value if field.repeated and value else [value or {}]:
                header = f"{mark}[[{key}]]" if field.repeated else f"{mark}[{key}]"
                lines += ["", _commented(header, field, self.language)]
                lines += self.table(list(fields_of(field.table).values()), item, key + ".", mark)
        return lines

    def _typed(self, field: Field, raw: Any, mark: DecimalMark | None) -> str:
        if isinstance(raw, list | tuple):
            return f"[{', '.join(self._typed(field, item, mark) for item in raw)}]"
        is_bare = isinstance(raw, int | float) and (field.kind == "whole" or self.language == "en")
        if field.kind not in ("number", "whole") or is_bare:
            return as_typed(raw)
        return as_typed(shown_number(raw, mark, MARKS[self.language]))  # TOML takes a comma only in quotes

    def _placeholder(self, field: Field) -> str:
        if not field.required and field.default is not None:
            return self._typed(field, field.default, "point")
        blank = f'"… {field.unit}"' if field.unit.factors else "…" if field.kind == "whole" else '"…"'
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
