"""A case: validated inputs, ready to run."""

import math
import os
import re
from collections.abc import Mapping
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ...calcs import CalculationError, InputError, Method, RekennotaError, Sheet, methods
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.errors import Problem, refusal
from ...calcs.sheet.records import Caution
from ...calcs.sheet.schema import fields_of
from ...reports.files import picture_files
from ...units.reading import DecimalMark, ambiguous_mark
from ...units.unit import is_quantity
from .acceptance import accept
from .catalogue import find_method
from .files import DEEPEST, read_case_data
from .marks import remarked
from .outdated import held_values, quoted_values
from .overrides import interpreted, locate, replaced, require_plain_separator
from .sizes import known_sizes, size_of, times_off
from .thousands import warnings_about
from .user_files import blaming, is_program, method_in_file
from .validation import Validation, decimal_mark, stated_decimal, typed_numbers, value_at
from .values import as_typed, quantity_text, toml_text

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
        self._stored, self._overrides = _own_copy(dict(data)), _own_copy(dict(overrides or {}))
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
        self._doubts = warnings_about(self.method, self.data, self._stored, is_stated=bool(stated))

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
            sheet = self._calculated()
            accept(sheet, self.cover.accepted, self._is_check_of_stored_case)
        except InputError as error:
            raise InputError(map(self._quoting, error.problems), str(self.path or "")) from None
        sheet.cover, sheet.write_case = self.cover, partial(self._effective_text, set(sheet.checks))
        sheet.folder = self.path.parent if self.path else None
        table = self.method.inputs
        sheet.blocks[:0] = [
            Caution(text=text) for text in (*self._doubts, *held_values(table, self.data, self._changed))
        ]
        if self._changed:
            sheet.cover_warnings = list(
                quoted_values(table, _with_defaults(table, self._stored), self.data, self.cover)
            )
        return sheet

    @property
    def files(self) -> list[Path]:
        """Those that make up the case."""
        named = [Path(own) for own in (self.path, self.method.file) if own]
        return [*named, *sorted(self.method.sources), *picture_files(self.cover, self.path and self.path.parent)]

    @property
    def is_built_in(self) -> bool:
        return getattr(self.method.calculate, "__module__", "").startswith(methods.__name__)

    def _calculated(self) -> Sheet:
        try:
            with blaming(self.method.file):
                return self.method.run(self.inputs)
        except (CalculationError, ArithmeticError, ValueError, MemoryError) as error:
            # A line of a built-in method means nothing to its user; the input that it tripped over does.
            if not self.is_built_in or (key := self._most_unusual_input()) is None:
                raise
            wording = (
                "the method cannot compute this case, and this input is the furthest from its examples ({cause}) || "
                "de methode kan dit geval niet berekenen, en deze invoer wijkt het meest af van haar voorbeelden"
            )
            cause = re.sub(r"^.*?, line \d+: ", "", str(error)) or type(error).__name__
            raise refusal(key, wording, cause=cause) from error

    def _most_unusual_input(self) -> str | None:
        factors = {}
        for key, field, raw in typed_numbers(self.method.inputs, self.data):
            size, known = size_of(field, raw, self.data.get("decimal")), known_sizes(self.method, key, field)
            if size is not None and (factor := times_off(size, known) if known else 2) > 1 + 1e-9:
                factors[key] = factor if math.isfinite(factor) else 100  # zero
        return max(factors, key=factors.__getitem__, default=None)

    def _is_check_of_stored_case(self, key: str) -> bool:
        return any(not own.startswith("report") for own in self._changed) and key in self._stored_checks

    @cached_property
    def _stored_checks(self) -> set[str]:
        try:
            return set(Case(self._stored, path=self.path, method=self.method)._calculated().checks)
        except RekennotaError:
            return {acceptance.check for acceptance in self.cover.accepted}  # nothing tells otherwise

    def _effective_text(self, checks: set[str]) -> str:
        """It must run on its own, so it accepts only checks that it has and casts no new doubt on a 6,300."""
        data = self.data
        numbers = {key: raw for key, _, raw in typed_numbers(self.method.inputs, data) if isinstance(raw, str)}
        for key, raw in numbers.items() if any(map(ambiguous_mark, numbers.values())) else ():
            if raw != value_at(self._stored, key):
                data = replaced(data, key.split("."), remarked(raw, None, data["decimal"]))
        for position, acceptance in reversed(list(enumerate(self.cover.accepted, 1))):
            if acceptance.check not in checks:
                data = replaced(data, ["report", "accepted", str(position)], None)
        return toml_text(data)

    def _quoting(self, problem: Problem) -> Problem:
        raw = value_at(self.data, problem.key)
        is_value = raw is not None and not isinstance(raw, dict | list)
        return Problem(problem.key, problem.message, as_typed(raw)) if is_value else problem


def _own_copy(data: Any, depth: int = DEEPEST) -> Any:
    """The caller may go on to change its tables, and a report must still carry the case that was computed."""
    if depth and isinstance(data, dict):
        return {key: _own_copy(value, depth - 1) for key, value in data.items()}
    return [_own_copy(item, depth - 1) for item in data] if depth and isinstance(data, list) else data


def method_name(data: Mapping[str, Any]) -> str:
    """With forward slashes, which every system takes."""
    return data["method"].strip().replace("\\", "/")


def _method_of(data: Mapping[str, Any], folder: Path | None) -> Method:
    if not isinstance(data.get("method"), str):
        wording = (
            'missing; start the file with a line such as method = "pe-crossing" || '
            'ontbreekt; begin het bestand met een regel zoals method = "pe-crossing"'
        )
        raise refusal("method", wording)
    name = method_name(data)
    if folder is None or not is_program(name):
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
    defaults = {
        field.name: typed(field.default) for field in fields if not field.required and field.default is not None
    }
    tables = {
        name: _with_defaults(field.table, data.get(name, {}))
        for name, field in fields_of(table).items()
        if getattr(field.table, "holds_arguments", False) and isinstance(data.get(name, {}), dict)
    }
    return data | defaults | tables


def load_case(path: str | os.PathLike[str], overrides: Mapping[str, Any] | None = None) -> Case:
    """Reads a case file: `load_case("dike.toml", {"installation.cover": "1 m"}).run()`.

    A Python file is a case too, with the defaults of its calculation. It is run, as is one that a case file names.
    """
    path = Path(path)
    data = {"method": path.name} if is_program(path) else read_case_data(path)
    return Case(data, overrides, path=path, run_files=True)
