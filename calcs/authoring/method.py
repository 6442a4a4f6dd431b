"""A method: a schema of inputs and the calculation that takes them."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...units.unit import to_si, unit_of
from ..files.sources import gathering
from ..sheet.definition import Definition
from ..sheet.records import Display, InputGroup, InputRow, Step
from ..sheet.schema import Field, fields_of, label_of
from ..sheet.sheet import Recorder, Sheet, recording
from ..sheet.text import Text, verbatim
from .plausibility import warn_if_unusual


@dataclass(frozen=True, kw_only=True)
class Method(Definition):
    """`calculate` takes one instance of the @inputs class `inputs`."""

    def run(self, inputs: Any) -> Sheet:
        """Calculates validated inputs. Where no step states a result key, every name is one."""
        sheet = Sheet(self)
        sheet.arguments = inputs
        with recording(sheet) as run, gathering(self.sources):
            self.calculate(_enter_table(run, inputs, "", None))
        if not sheet.steps:
            for name, step in run.named.items():
                run.file_result(name, step)
        sheet.inputs = [group for group in sheet.inputs if group.rows]
        _show_labels(sheet, dict(_labels(inputs)))
        return sheet


def _labels(table: Any) -> Iterator[tuple[str, Text]]:
    """Name and label of each item that has both."""
    if (
        isinstance(name := getattr(table, "name", None), str)
        and isinstance(label := getattr(table, "label", 0), str)
        and label
    ):
        yield name, label_of(table)
    for key, field in fields_of(type(table)).items():
        if field.kind == "table" and (value := getattr(table, key)) is not None:
            for item in value if field.repeated else [value]:
                yield from _labels(item)


def _show_labels(sheet: Sheet, labels: dict[str, Text]) -> None:
    """An input that refers to an item by its name shows that item's label."""
    for row in (row for group in sheet.inputs for row in group.rows if labels and not row.key.endswith("name")):
        row.values = [
            labels.get(value.values.get("text", ""), value) if isinstance(value, Text) else value
            for value in row.values
        ]


def _enter_table(run: Recorder, table: Any, prefix: str, title: Text | None, subscript: str = "") -> Any:
    """A copy of an input table whose numbers the sheet knows by key and symbol.

    The symbols in an item of a list get its number for a `subscript`, unless it is the only one.
    A table that has a symbol of its own passes that on in the same way.
    """
    group = InputGroup(title)
    run.sheet.inputs.append(group)
    entered, is_item = {}, prefix[:-1].rpartition(".")[2].isdecimal()  # its label is in its title
    for name, field in fields_of(type(table)).items():
        value = getattr(table, name)
        if value is None or (name == "label" and field.kind == "text" and is_item and getattr(table, "name", "")):
            continue
        row = InputRow(prefix + name, field.label, field.symbol, [])
        if field.repeated:
            marks = [
                f"{subscript}_{position}" if len(value) > 1 else subscript for position in range(1, len(value) + 1)
            ]
            items = [_enter_item(run, field, item, row, title, i + 1, marks[i]) for i, item in enumerate(value)]
        else:
            items = [_enter_item(run, field, value, row, title, None, subscript)]
        if field.repeated and (steps := tuple(step for step in row.values if isinstance(step, Step))):
            row.vector = Display(symbol=field.symbol + subscript, gives=steps, uses=steps, shape=(len(steps),))
            run.owners |= dict.fromkeys(steps, row.vector)
        entered[name] = items if field.repeated else items[0]
        if row.values:
            group.rows.append(row)
    return dataclasses.replace(table, **entered)


def _enter_item(
    run: Recorder, field: Field, item: Any, row: InputRow, parent: Text | None, position: int | None, subscript: str
) -> Any:
    key = row.key if position is None else f"{row.key}.{position}"
    if field.kind == "table":
        title = field.label
        if position is not None:
            is_named = getattr(item, "name", None) and isinstance(getattr(item, "label", ""), str)
            title = Text("{label}: {name}", label=title, name=label_of(item) if is_named else str(position))
        if parent is not None:
            title = Text("{parent} – {title}", parent=parent, title=title)
        return _enter_table(run, item, key + ".", title, f"_{field.symbol}" * bool(field.symbol) + subscript)
    if field.kind in ("number", "whole"):
        symbol = field.symbol if position is None else f"{field.symbol}_{position}"
        step = Step(
            to_si(item),
            field.unit_for(unit_of(item)),
            "input",
            symbol,
            key=key,
            text=field.label,
            wish=symbol + subscript,
        )
        row.values.append(step)
        warn_if_unusual(field, step)
        return run.issue(step)
    if field.kind == "flag":
        row.values.append(Text("yes || ja" if item else "no || nee"))
    elif item:
        row.values.append(field.choices[item] if field.kind == "choice" else verbatim(item))
    return item
