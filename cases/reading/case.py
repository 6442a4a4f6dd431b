"""A case: validated inputs, ready to run."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...calcs import InputError, Method, Sheet, Text
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.errors import Problem, refusal
from ...calcs.sheet.records import Caution
from ...calcs.sheet.schema import fields_of
from ...units.reading import DecimalMark, ambiguous_mark
from ...units.unit import is_quantity
from .catalogue import find_method
from .files import decode, parse_toml, read_bytes
from .overrides import interpreted, locate, replaced, require_plain_separator
from .user_files import blaming, method_in_file
from .validation import Validation, decimal_mark, typed_numbers, value_at
from .values import as_typed, folded, quantity_text, toml_text

_OWN_KEYS = ("method", "decimal", "report")


class Case:
    """A case from the tables of a case file. Refused input raises InputError with every problem.

    `overrides` maps dotted keys to values, as text or as quantities. A method that is a Python file is
    run only with `run_files`, so data from elsewhere cannot start a program.
    """

    def __init__(
        self,
        data: Mapping[str, Any],
        overrides: Mapping[str, Any] | None = None,
        *,
        path: str | os.PathLike[str] | None = None,
        method: Method | None = None,
        run_files: bool = False,
    ) -> None:
        self.path = None if path is None else Path(path)
        self._stored, self._overrides = dict(data), dict(overrides or {})
        try:
            self.method = method or _method_of(self._stored, (self.path or Path()).parent if run_files else None)
            with blaming(self.method.file):
                self._read()
        except InputError as error:
            raise InputError(error.problems, str(self.path or "")) from None

    def _read(self) -> None:
        table = self.method.inputs
        stated = stated_decimal(self._overrides.get("decimal", self._stored.get("decimal")))
        decimal = stated or decimal_mark(table, self._stored)
        self.data, self._changed, problems = _with_defaults(table, self._stored), set[str](), list[Problem]()
        for key, value in self._overrides.items():
            try:
                if key != "decimal":
                    self._override(key, value, None if stated else decimal)
            except InputError as error:
                problems += error.problems
        if decimal:
            # Pinned, so that the effective case reads the same on its own.
            self.data["decimal"] = decimal
        validation = Validation(decimal)
        self.inputs = validation.table(table, {k: v for k, v in self.data.items() if k not in _OWN_KEYS})
        self.cover: Cover = validation.table(Cover, self.data.get("report", {}), "report.")
        if problems or validation.problems:
            raise InputError([*problems, *validation.problems])
        self._comma_thousands = not stated and decimal == "point"

    def _override(self, key: str, value: Any, inferred: DecimalMark | None) -> None:
        target = locate(self.method.inputs, self.data, key)
        value = interpreted(target, value)
        if target.field.kind in ("number", "whole"):
            require_plain_separator(target.key, value, inferred)
        if not isinstance(value, str) or value != value_at(self.data, target.key):
            self._changed.add(target.key)
        self.data = replaced(self.data, target.key.split("."), value)

    def changed(self, overrides: Mapping[str, Any]) -> "Case":
        """The same case with more overrides."""
        return Case(self._stored, {**self._overrides, **overrides}, path=self.path, method=self.method)

    def run(self) -> Sheet:
        try:
            with blaming(self.method.file):
                sheet = self.method.run(self.inputs)
        except InputError as error:
            raise InputError(map(self._quoting, error.problems), str(self.path or "")) from None
        sheet.cover, sheet.case_text = self.cover, toml_text(self.data)
        reasons = {acceptance.check: acceptance.reason for acceptance in self.cover.accepted}
        for key, check in sheet.checks.items():
            check.accepted = reasons.get(key, "") if check.supplementary else ""
        sheet.folder = self.path.parent if self.path else None
        sheet.blocks[:0] = [Caution(text=text) for text in self._input_warnings()]
        return sheet

    def _quoting(self, problem: Problem) -> Problem:
        raw = value_at(self.data, problem.key)
        is_value = raw is not None and not isinstance(raw, dict | list)
        return Problem(problem.key, problem.message, as_typed(raw)) if is_value else problem

    def _input_warnings(self) -> list[Text]:
        warnings = []
        for key, field, raw in typed_numbers(self.method.inputs, self.data):
            outdated = [other for other in field.read_for if other in self._changed]
            if outdated and key not in self._changed:
                wording = (
                    "{key} is held at its given value while {changed} changes; look it up again. || "
                    "{key} blijft op de opgegeven waarde staan terwijl {changed} verandert; zoek deze opnieuw op."
                )
                warnings.append(Text(wording, key=key, changed=", ".join(outdated)))
            if self._comma_thousands and isinstance(raw, str) and ambiguous_mark(raw) == "comma":
                wording = (
                    "{key} = {typed} is read as {read}, because the other numbers have decimal points. || "
                    "{key} = {typed} is gelezen als {read}, omdat de andere getallen een decimale punt hebben."
                )
                warnings.append(Text(wording, key=key, typed=raw, read=raw.replace(",", "")))
        return warnings


def _method_of(data: Mapping[str, Any], folder: Path | None) -> Method:
    if not isinstance(data.get("method"), str):
        wording = (
            'missing; start the file with a line such as method = "pe-crossing" || '
            'ontbreekt; begin het bestand met een regel zoals method = "pe-crossing"'
        )
        raise refusal("method", wording)
    name = data["method"].strip()
    if folder is None or not name.lower().endswith(".py"):
        return find_method(name)
    if not (folder / name).is_file():
        raise refusal("method", "{path} is not found || {path} is niet gevonden", path=str(folder / name))
    return method_in_file(folder / name, name)


def _with_defaults(table: type, data: dict[str, Any]) -> dict[str, Any]:
    """A plain calculation keeps its inputs in its defaults; the effective case must state them."""

    def typed(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(typed, value))
        return quantity_text(value) if is_quantity(value) else getattr(value, "item", lambda: value)()

    fields = [field for field in fields_of(table).values() if field.kind != "table" and field.name not in data]
    return data | {
        field.name: typed(field.default) for field in fields if not field.required and field.default is not None
    }


def stated_decimal(raw: Any) -> DecimalMark | None:
    marks: dict[str, DecimalMark] = {"comma": "comma", "komma": "comma", "point": "point", "punt": "point"}
    if raw is not None and folded(str(raw)) not in marks:
        message = Text('expected "comma" or "point" || verwacht is "comma" of "point"')
        raise InputError([Problem("decimal", message, as_typed(raw))])
    return marks.get(folded(str(raw)))


def read_case_data(path: Path) -> dict[str, Any]:
    return parse_toml(decode(read_bytes(path), str(path)), str(path))


def load_case(path: str | os.PathLike[str], overrides: Mapping[str, Any] | None = None) -> Case:
    """Reads a case file: `load_case("dike.toml", {"installation.cover": "1 m"}).run()`.

    A Python file is a case too, with the defaults of its calculation. It is run, as is one that a case file names.
    """
    path = Path(path)
    data = {"method": path.name} if path.suffix.lower() == ".py" else read_case_data(path)
    return Case(data, overrides, path=path, run_files=True)
