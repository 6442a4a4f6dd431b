"""One side of a diff: the inputs and the outcome of a case, or those stored in a PDF or as JSON."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from ...calcs import RekennotaError, Sheet, Text, key_for
from ...calcs.sheet.schema import Field, fields_of
from ...calcs.sheet.text import verbatim
from ...units.errors import UnitError
from ...units.reading import read_quantity
from ...units.unit import PLAIN, Unit, to_si, unit_of
from ..reading.case import Case, load_case
from ..reading.values import as_typed
from .attachments import Outcome, is_pdf, outcome_of, read_attached, read_results

Source = str | os.PathLike[str] | Case
_DEEPEST = 20


class Amount(NamedTuple):
    value: float  # in coherent SI
    unit: Unit  # to show it in


class Input(NamedTuple):
    value: Amount | Text
    label: Text | None = None


@dataclass(frozen=True)
class Snapshot:
    name: str
    data: Mapping[str, Any]
    outcome: Outcome
    case: Case | None  # None for a PDF whose case cannot be read without its program
    sheet: Sheet | None  # None for a PDF: it counts as it was made


def snapshot(source: Source) -> Snapshot:
    if not isinstance(source, Case) and Path(source).suffix.lower() == ".json":
        return Snapshot(Path(source).name, {}, read_results(Path(source)), None, None)
    if not isinstance(source, Case) and is_pdf(Path(source)):
        attached = read_attached(Path(source))
        try:
            case = attached.case()
        except RekennotaError:
            case = None
        return Snapshot(attached.path.name, attached.data, attached.outcome, case, None)
    case = source if isinstance(source, Case) else load_case(source)
    sheet = case.run()
    stored = outcome_of(sheet.to_json())
    results = {key: (float(step.value), step.unit) for key, step in sheet.steps.items()}
    name = case.path.name if case.path else case.method.name
    return Snapshot(name, case.data, replace(stored, results=results), case, sheet)


def inputs_of(old: Snapshot, new: Snapshot) -> tuple[dict[str, Input], dict[str, Input]]:
    """The inputs of both sides under matching keys: as validated if both can be, else as typed."""
    if old.case and new.case:
        return dict(_validated(old.case.inputs)), dict(_validated(new.case.inputs))
    known = old.case or new.case
    described = dict(_validated(known.inputs, by_name=False)) if known else {}

    def typed(side: Snapshot) -> dict[str, Input]:
        data = {key: raw for key, raw in side.data.items() if key not in ("method", "decimal", "report")}
        decimal = side.data.get("decimal")
        return {key: _as_typed(raw, decimal, described.get(key)) for key, raw in _flattened(data)}

    return typed(old), typed(new)


def _validated(
    table: Any, prefix: str = "", title: Text | None = None, by_name: bool = True
) -> Iterator[tuple[str, Input]]:
    """Items of a list go by name where they have one, so that inserting one does not shift the rest."""
    for name, field in fields_of(type(table)).items():
        value, key = getattr(table, name), prefix + name
        if value is None:
            continue
        label = field.label if title is None else Text("{title} – {label}", title=title, label=field.label)
        items = [(key, label, value)]
        if field.repeated:
            names = [str(getattr(item, "name", None) or "") for item in value]
            if by_name and names and all(map(key_for, names)):
                yield key, Input(verbatim(", ".join(names)), label)
            else:
                names = [str(position) for position in range(1, len(value) + 1)]
            items = [
                (f"{key}.{key_for(own)}", Text("{label}: {name}", label=label, name=own), item)
                for own, item in zip(names, value, strict=True)
            ]
        for item_key, item_label, item in items:
            if field.kind == "table":
                yield from _validated(item, item_key + ".", item_label, by_name)
            else:
                yield item_key, _described(field, item, item_label)


def _described(field: Field, value: Any, label: Text) -> Input:
    if field.kind in ("number", "whole"):
        if field.symbol != field.name or str(field.label) != field.name:
            label = Text("{label}, {symbol}", label=label, symbol=Text(f"`{field.symbol}`"))
        return Input(Amount(float(to_si(value)), field.unit_for(unit_of(value))), label)
    if field.kind == "flag":
        return Input(Text("yes || ja" if value else "no || nee"), label)
    return Input(field.choices[value] if field.kind == "choice" else verbatim(value), label)


def _flattened(raw: Any, key: str = "", depth: int = 0) -> Iterator[tuple[str, Any]]:
    if isinstance(raw, dict | list | tuple) and depth < _DEEPEST:
        for name, item in raw.items() if isinstance(raw, dict) else enumerate(raw, 1):
            yield from _flattened(item, f"{key}.{name}" if key else str(name), depth + 1)
    else:
        yield key, "…" if isinstance(raw, dict | list | tuple) else raw


def _as_typed(raw: Any, decimal: Any, known: Input | None) -> Input:
    label, due = known and known.label, known.value.unit if known and isinstance(known.value, Amount) else None
    if not isinstance(raw, bool) and (due or not known):
        try:
            if isinstance(raw, str):
                magnitude, unit = read_quantity(raw, due, decimal if decimal in ("comma", "point") else None)
            else:
                magnitude, unit = read_quantity(repr(raw), PLAIN, "point")
            return Input(
                Amount(magnitude * unit.scale, due if due and unit.factors and not (unit.zero or due.zero) else unit),
                label,
            )
        except UnitError:
            pass
    return Input(verbatim(raw if isinstance(raw, str) else as_typed(raw)), label)
