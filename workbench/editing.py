"""A draft together with its method: what it holds, what is wrong with it, and what it gives."""

import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from ..calcs import InputError, Method, Sheet, Text
from ..calcs.sheet.errors import Problem
from ..cases import Case
from ..cases.reading.files import parse_toml
from ..cases.reading.overrides import locate
from ..cases.reading.validation import looked_up_with, typed_numbers, value_at
from ..cases.reading.values import Rejected, expectation, names_a_file, read_value, toml_text
from ..reports.appearance.style import Style
from ..units.display import unit_text
from ..units.numbers import Language
from .draft import Draft
from .entries import Reading, Source
from .folder import Folder
from .numbers import unit_in
from .rewriting import is_same, rewritten
from .wording import say


def sentence(text: Text, language: Language) -> str:
    """A problem's message, which is written to follow a key, as one that stands alone."""
    return re.sub(r"^[a-z](?=[a-z]*[ ;,:])", lambda first: first[0].upper(), text.plain(language))


class Editing:
    def __init__(self, draft: Draft, data: dict[str, Any], method: Method, folder: Folder) -> None:
        self.draft, self.method, self.folder = draft, method, folder
        self.source = Source(method.inputs, data, draft.language)
        self.reading = Reading(self.source, draft.entries)

    @property
    def is_changed(self) -> bool:
        return not is_same(self.source.data, self.reading.data)

    def case(self) -> Case:
        """Raises InputError with every problem."""
        data, path = self.reading.data, self.folder.case_path(self.draft.name)
        own, others = [*self.reading.doubts, *self._file_problems(path)], []
        try:
            case = Case(data, path=path, method=self.method)
            if not own:
                return case
        except InputError as error:
            others = [problem for problem in error.problems if problem.key not in self.reading.readings]
        raise InputError([*own, *others])

    def _file_problems(self, path: Path) -> Iterator[Problem]:
        for key, field in self.reading.fields.items():
            try:
                if names_a_file(field) and (name := value_at(self.reading.data, key)):
                    # The name as the report will read it, which is not always as the file spells it.
                    self.folder.inside(path.parent / read_value(field, name, None), key)
            except InputError as error:
                yield from error.problems
            except Rejected:
                pass  # the case will say so

    def report_language(self) -> Language | None:
        """The page's, unless the case states its own."""
        return None if value_at(self.reading.data, "report.language") else self.draft.language

    def style(self, sheet: Sheet) -> Style:
        return Style.of(sheet, self.report_language())

    def text(self, may_lose_layout: bool, method_name: str = "") -> str:
        """The case file that the form amounts to."""
        self.reading.require_no_doubts()
        data = self.reading.data | ({"method": method_name} if method_name else {})
        try:
            return rewritten(self.draft.text, data, self.reading.origins)
        except InputError:
            if may_lose_layout and is_same(parse_toml(plain := toml_text(data)), data):
                return plain
            raise

    def with_labels(self, text: str) -> str:
        """The text with each dotted input key as the label that the form gives it."""

        def labelled(key: re.Match[str]) -> str:
            field = self.reading.fields.get(key[0])
            return f"‘{field.label.plain(self.draft.language)}’" if field else key[0]

        return re.sub(r"\w+(?:\.\w+)+", labelled, text)

    def explained(self, problem: Problem) -> dict[str, Any]:
        """A problem for the page, with the texts that would mend it."""
        language, key = self.draft.language, problem.key
        field, typed = self.reading.fields.get(key), self.draft.entries.get(key, "").strip()
        message, offers = self.with_labels(sentence(problem.message, language)), self.reading.readings.get(key, [])
        is_blank = field is not None and not typed
        if field and is_blank and (field.required or field.repeated):
            message = say("choose" if field.choices else "fill_in", language, what=expectation(field))
        elif field and field.unit.factors and not offers and unit_in(typed) == "":
            unit = unit_in(str(value_at(self.source.data, key))) or unit_text(field.unit)
            offers = [f"{typed} {unit}"]
        return {"key": key, "message": message, "offers": offers, "blank": is_blank}

    @cached_property
    def held_values(self) -> list[dict[str, str]]:
        """Values read from a standard's table for inputs that have changed since the case was opened."""
        inputs, now = self.method.inputs, self.reading.data
        then = self.source.data if self.draft.opened == self.draft.text else parse_toml(self.draft.opened)
        notes = []
        for key, field, raw in typed_numbers(inputs, now):
            changed = [
                other for other in looked_up_with(key, field) if value_at(now, other) not in (value_at(then, other), "")
            ]
            if changed and value_at(then, key) == raw:
                labels = (locate(inputs, now, other).field.label.plain(self.draft.language) for other in changed)
                message = say("held", self.draft.language, changed="; ".join(labels))
                notes.append({"key": key, "message": message})
        return notes
