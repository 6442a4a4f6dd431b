"""What the printers of library functions share.

A printer takes the site of a call and its arguments. It gives NotImplemented for arguments that are none of its
business; the function then runs as it is.
"""

import ast
from collections.abc import Callable
from typing import Any

import numpy as np

from ...sheet.records import Step
from ...sheet.sheet import recorder
from ...sheet.variants import require_single
from ..arrays.arithmetic import Work
from ..arrays.conditions import counted
from ..arrays.vector import Vector, shape_of
from ..source import Site, spelt_name

Printer = Callable[..., Any]


def work_at(site: Site) -> Work:
    return Work(recorder(), site.place, site)


def part_of(site: Site, position: int, value: Any) -> Any:
    """An argument as a vector, or as a term if it is one number."""
    work, source = work_at(site), site.argument(position)
    is_variable = isinstance(source, ast.Name | ast.Attribute | ast.Subscript)
    return work.part(counted(work, value), source, spelt_name(source) if is_variable else "v")


def of_vectors(function: Callable[..., Any], count: int = 1, takes_name: bool = False) -> Printer:
    def printer(site: Site, *values: Any) -> Any:
        if len(values) != count or not all(0 < len(shape_of(value) or ()) <= 2 for value in values):
            return NotImplemented
        work = work_at(site)
        parts = [part_of(site, position, value) for position, value in enumerate(values)]
        made = function(work, *parts, *[site.target] * takes_name)
        if isinstance(made, Vector):
            return made
        return work.run.issue(made) if isinstance(made, Step) else work.value(made)

    return printer


def count_of(value: Any) -> int:
    if isinstance(value, np.ndarray):
        require_single()
    return value.__index__()
