"""What the form shows of a method's schema and a draft's entries."""

from dataclasses import dataclass, field
from typing import Literal

from markupsafe import Markup, escape

from ..calcs import Text
from ..calcs.sheet.schema import Field, fields_of
from ..calcs.sheet.symbols import read_symbol
from ..calcs.sheet.text import SymbolName
from ..cases.reading.marks import MARKS, remarked
from ..cases.reading.values import is_prose
from ..units.display import unit_text
from ..units.numbers import Language
from ..units.reading import DecimalMark
from .entries import STRAY, Entries, form_fields, is_numeric, item_keys, shown_default
from .wording import say

_REPORT_DEFAULTS = {"report.language": "as_page", "report.units": "as_method"}


@dataclass
class Part:
    """A value, a list of values, a table, a list of tables, or a key that the method does not know."""

    kind: Literal["value", "values", "table", "tables", "stray"]
    key: str
    label: Markup
    name: str = ""  # plain, and told apart from its namesakes in other tables
    text: str = ""
    symbol: str = ""
    unit: str = ""
    help: str = ""
    placeholder: str = ""
    numeric: bool = False
    prose: bool = False
    required: bool = False
    removable: bool = False
    present: bool = True
    choices: dict[str, str] = field(default_factory=dict)
    parts: list["Part"] = field(default_factory=list)


def symbol_markup(name: str) -> Markup:
    symbol = read_symbol(name)
    base = symbol.base + "\u0304" * symbol.bar
    return Markup("<var>{}<span>{}</span><sub>{}</sub></var>").format(base, symbol.marks, ",".join(symbol.subscripts))


def text_markup(text: Text | None, language: Language) -> Markup:
    parts = text.parts(language) if text else ()
    return Markup().join(
        symbol_markup(part.name) if isinstance(part, SymbolName) else Text("{part}", part=part).plain(language)
        for part in parts
    )


class Form:
    """The entries were typed in `typed_in`; they are shown with the decimal mark of `language`."""

    def __init__(self, entries: Entries, typed_in: Language, language: Language) -> None:
        self.entries = entries
        self.marks: tuple[DecimalMark, DecimalMark] = MARKS[typed_in], MARKS[language]
        self.language: Language = language

    def parts(self, inputs: type) -> list[Part]:
        return self._table(form_fields(inputs), "", "")

    def _table(self, fields: dict[str, Field], prefix: str, within: str) -> list[Part]:
        strays = [
            Part("stray", key, escape(key.removeprefix(prefix + STRAY)), key.replace(STRAY, "", 1), text)
            for key, text in self.entries.items()
            if key.startswith(prefix + STRAY)
        ]
        # Values go before tables, as in the file.
        ordered = sorted(fields.values(), key=lambda own: own.kind == "table")
        return strays + [self._field(own, prefix + own.name, within) for own in ordered]

    def _field(self, own: Field, key: str, within: str) -> Part:
        name = within + own.label.plain(self.language)
        if not own.repeated:
            return self._item(own, key, name, removable=own.kind == "table" and own.default is None)
        keys = list(item_keys(self.entries, key))
        part = self._labelled("tables" if own.table else "values", own, key, name)
        part.parts = [
            self._item(own, item, f"{name} {position}", removable=len(keys) > own.at_least_items)
            for position, item in enumerate(keys, 1)
        ]
        return part

    def _labelled(self, kind: Literal["value", "values", "table", "tables"], own: Field, key: str, name: str) -> Part:
        return Part(
            kind,
            key,
            text_markup(own.label, self.language),
            name,
            symbol=symbol_markup(own.symbol) if own.symbol else "",
            unit=unit_text(own.unit, self.language),
            help=text_markup(own.help, self.language),
            numeric=is_numeric(own),
            prose=is_prose(own),
            required=own.required,
        )

    def _item(self, own: Field, key: str, name: str, removable: bool) -> Part:
        part = self._labelled("table" if own.table else "value", own, key, name)
        part.text, part.removable = self.entries.get(key, ""), removable
        if own.table:
            part.present = key in self.entries or not removable
            part.parts = self._table(fields_of(own.table), key + ".", name + " › ") if part.present else []
            return part
        default = shown_default(own, self.language)
        part.placeholder = default or ("" if own.required or own.repeated else say("optional", self.language))
        if part.numeric:
            part.text = remarked(part.text, *self.marks)
        elif own.kind != "text":
            part.choices = self._choices(own, key, part.text, default)
        return part

    def _choices(self, own: Field, key: str, chosen: str, default: str) -> dict[str, str]:
        labels = {choice: label.plain(self.language) for choice, label in own.choices.items()}
        labels = labels or {"true": say("yes", self.language), "false": say("no", self.language)}
        blank = say("by_default", self.language, value=labels[default]) if default in labels else "—"
        if key in _REPORT_DEFAULTS:
            blank = say(_REPORT_DEFAULTS[key], self.language)
        return {"": blank, **labels, **({} if chosen in ("", *labels) else {chosen: chosen})}
