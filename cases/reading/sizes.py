"""The sizes that a method's inputs are known to take: in its examples, as defaults and as usual ranges."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ...calcs import Method
from ...calcs.sheet.schema import Field
from ...units.reading import DecimalMark
from ...units.unit import to_si
from .catalogue import example_files
from .files import read_case_data
from .validation import mark_of, typed_numbers
from .values import Rejected, read_value


def size_of(field: Field, raw: Any, decimal: DecimalMark | None) -> float | None:
    """A single value in SI, if the field takes it."""
    with suppress(Rejected):
        value = to_si(read_value(field, raw, decimal))
        return None if np.ndim(value) else float(value)
    return None


def _any_item(key: str) -> str:
    return re.sub(r"\.\d+(?=\.|$)", "", key)


@cache
def _in_examples(name: str, inputs: type) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    for data in map(read_case_data, example_files(name)):
        mark = mark_of(inputs, data)
        for key, field, raw in typed_numbers(inputs, data):
            if size := size_of(field, raw, mark):
                found.setdefault(_any_item(key), []).append(size)
    return found


def example_sizes(method: Method, key: str) -> list[float]:
    return [] if method.file else _in_examples(method.name, method.inputs).get(_any_item(key), [])


def known_sizes(method: Method, key: str, field: Field) -> list[float]:
    defaults = [] if field.required else field.default if isinstance(field.default, list | tuple) else [field.default]
    return [*example_sizes(method, key), *filter(None, (size_of(field, raw, "point") for raw in defaults))]


def times_off(size: float, known: Iterable[float]) -> float:
    """The factor between a size and the nearest known one; unbounded if there is none."""
    return min((max(abs(size / own), abs(own / size)) for own in known if own and size), default=math.inf)


def is_usual(field: Field, size: float) -> bool:
    low, high = (size_of(replace(field, bounds=()), bound, "point") for bound in field.usual)
    return (low is None or size >= low) and (high is None or size <= high)
