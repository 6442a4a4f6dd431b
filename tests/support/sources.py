"""A calculation from a few lines of source, and its lines as a terminal prints them."""

from itertools import count

from rekennota.calcs.sheet.records import Check, Step
from rekennota.cases import load_case
from rekennota.reports.appearance.style import Style
from rekennota.reports.maths.chain import comparison_chain, step_chain
from rekennota.reports.text.notation import TextNotation

from . import latex
from .pocket import check_report

_HEAD = """import math
import numpy as np
from math import acos, asin, atan, atan2, degrees, exp, pi, radians, sin, sqrt, tan
from rekennota.calcs import Column, Q, calculation, check, cot, given, solve, step, table
from rekennota.units import ureg as u
"""
_numbers, _TEXT = count(), TextNotation("en")


def case_of(folder, inputs, *lines, overrides=None, head=""):
    """`inputs` maps a name to a number, or to the text of a quantity."""
    defaults = (
        f"{name}=Q({value!r})" if isinstance(value, str) else f"{name}={value}" for name, value in inputs.items()
    )
    path = folder / f"lines_{next(_numbers)}.py"
    body = "".join(f"    {line}\n" for line in lines)
    path.write_text(f"{_HEAD}{head}\n@calculation\ndef lines({', '.join(defaults)}):\n{body}", encoding="utf-8")
    return load_case(path, overrides)


def sheet_of(folder, inputs, *lines, **options):
    """Its printed lines are redone on the pocket calculator."""
    sheet = case_of(folder, inputs, *lines, **options).run()
    check_report(latex(sheet, "en", None))
    return sheet


def printed(sheet, units=None):
    style = Style.of(sheet, "en", units)
    chains = [
        step_chain(block, style) if isinstance(block, Step) else comparison_chain(block, style)
        for block in sheet.blocks
        if isinstance(block, Step | Check)
    ]
    return [" ".join(f"{relation} {_TEXT.part(part)}" for relation, part in chain).strip() for chain in chains]


def answer(sheet, units=None):
    """The result of the last line, as it is printed."""
    return printed(sheet, units)[-1].rpartition(" = ")[2].replace("\u202f", " ")
