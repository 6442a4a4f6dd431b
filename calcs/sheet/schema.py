"""One description of a method's inputs, for validation, the input table, new files and forms."""

import dataclasses
import re
import types
import typing
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeVar, dataclass_transform

from ...units.registry import Quantity
from ...units.spelling import read_unit
from ...units.unit import PLAIN, TEMPERATURE, Unit, as_difference, single, to_si, unit_of
from .errors import CalculationError
from .structs import struct
from .text import Text, bilingual, verbatim

T = TypeVar("T")
Kind = Literal["number", "whole", "flag", "text", "choice", "table"]
Bound = float | str | None
REQUIRED: Any = object()
_DIFFERENCE = re.compile(
    r"^[dD]_?(?:T|t$|[tT]heta|[tT]emp)|_dT|[Δ∆]|(?i:delta|verschil|stijging|daling|toename|afname)"
    r"|(?i:diff|difference|rise|drop|increase|decrease|(?<!ex)change|range|swing)(?![a-z])"
)


def names_difference(name: str) -> bool:
    """Whether a temperature of this name is a difference: dT, Delta_T, T_rise."""
    return bool(_DIFFERENCE.search(name))


@struct
class Field:
    name: str
    kind: Kind
    label: Text
    symbol: str = ""
    unit: Unit = PLAIN
    help: Text | None = None
    default: Any = REQUIRED  # as it would be typed; None for an optional input
    repeated: bool = False
    at_least_items: int = 0
    bounds: tuple[tuple[str, float | str], ...] = ()  # relation and limit
    choices: Mapping[str, Text] = dataclasses.field(default_factory=dict)
    table: Any = None  # the @inputs class
    read_for: tuple[str, ...] = ()
    usual: tuple[Bound, Bound] = (None, None)

    @property
    def required(self) -> bool:
        return self.default is REQUIRED

    def unit_for(self, typed: Unit) -> Unit:
        """The unit to hold a typed value in. A temperature stays on its scale, and a pressure keeps its mark."""
        if typed.dimensions == TEMPERATURE and (typed.zero or self.unit.zero):
            if self.unit.symbol.startswith("Δ") or any(map(names_difference, (self.name, self.symbol))):
                return self.unit
            return single(f"{typed.symbol[:2]}(abs)") if typed.zero and "abs" in self.unit.symbol else typed
        return typed if typed.mark and not self.unit.mark else self.unit

    def level(self, value: Any) -> Any:
        """The size of a value or a bound in SI, with a temperature counted from the zero of the field's scale."""
        shift = self.unit_for(unit_of(value)).zero - self.unit.zero
        return to_si(value) + shift if shift else to_si(value)


def entry(
    label: str,
    symbol: str = "",
    unit: str = "",
    *,
    default: Any = REQUIRED,
    above: Bound = None,
    at_least: Bound = None,
    below: Bound = None,
    at_most: Bound = None,
    choices: Mapping[str, str] | None = None,
    help: str = "",
    read_for: Sequence[str] = (),
    usual: tuple[Bound, Bound] = (None, None),
) -> Any:
    """One input of an @inputs class. The annotation gives its kind.

    That is Quantity, float, int, bool, str, another @inputs class, or a list of one of these.
    `default` and the bounds are written as in a case file; `default=None` makes the input optional,
    and `default={}` fills a table with its own defaults. `choices` maps each allowed string to its
    label. A value read from a standard's table lists in `read_for` the keys it was looked up with.
    `usual` holds the least and the most that the method was made for; beyond them there is a warning.
    """
    limits = ((">", above), ("≥", at_least), ("<", below), ("≤", at_most))
    details = {
        "label": Text(label),
        "symbol": symbol,
        "unit": read_unit(unit),
        "default": default,
        "bounds": tuple((relation, limit) for relation, limit in limits if limit is not None),
        "choices": {choice: Text(wording) for choice, wording in (choices or {}).items()},
        "help": Text(help) if help else None,
        "usual": usual,
        "read_for": tuple(read_for),
    }
    return dataclasses.field(metadata=details)


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(entry,))
def inputs(cls: type[T]) -> type[T]:
    """Marks a table of a case file. Its optional method `limits(self)` calls `require`."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or one is made from its signature, at every start
    return dataclass(frozen=True, kw_only=True, eq=False, repr=False)(cls)


def key_for(name: str) -> str:
    """A user's name for something, as part of a result key: "Woerden side" gives woerden_side."""
    return re.sub(r"\W+", "_", name.casefold()).strip("_")


def label_of(item: Any) -> Text:
    """What a report calls an item of a list: its `label` if it has one, and otherwise its `name`."""
    return bilingual(item.label) if getattr(item, "label", "") else verbatim(item.name)


_KINDS: dict[Any, Kind] = {Quantity: "number", float: "number", int: "whole", bool: "flag", str: "text"}


@cache
def fields_of(table: type) -> dict[str, Field]:
    hints = typing.get_type_hints(table)
    return {field.name: _field(field, hints[field.name]) for field in dataclasses.fields(table)}


def _field(field: dataclasses.Field[Any], hint: Any) -> Field:
    details: dict[str, Any] = dict(field.metadata)
    if not details:
        raise CalculationError(f"the input {field.name} needs an entry(...)")
    if typing.get_origin(hint) in (typing.Union, types.UnionType):
        hint = next(option for option in typing.get_args(hint) if option is not type(None))
    if typing.get_origin(hint) is list:
        hint = typing.get_args(hint)[0]
        details |= {"repeated": True, "at_least_items": int(details["default"] is REQUIRED)}
    if dataclasses.is_dataclass(hint):
        return Field(field.name, "table", table=hint, **details)
    if hint not in _KINDS:
        raise CalculationError(f"the input {field.name} has a type that a case file cannot hold: {hint}")
    kind = "choice" if details.get("choices") else _KINDS[hint]
    if kind in ("number", "whole") and not details.get("symbol"):
        details["symbol"] = field.name
    if names_difference(field.name) or names_difference(details["symbol"]):
        details["unit"] = as_difference(details["unit"])
    return Field(field.name, kind, **details)
