"""A user's calculation from a few lines of source, and its sheet as plain lines."""

import textwrap
from itertools import count

from rekennota.calcs.sheet.records import Check, Comparison, Display, Equation, Step, Table
from rekennota.cases import load_case
from rekennota.reports.appearance.style import Style
from rekennota.reports.maths.chain import comparison_chain, equation_chain, step_chain
from rekennota.reports.maths.displays import display_chain
from rekennota.reports.text.notation import TextNotation

from .readers import assert_checks_out

HEAD = "import math\nimport numpy as np\nfrom rekennota.calcs import *\n"
_SHORT_NAMES = """from math import acos, asin, atan, atan2, degrees, exp, pi, radians, sin, sqrt, tan
from rekennota.units import ureg as u
"""
_numbers, _TEXT = count(), TextNotation("en")


def calculation_file(folder, body, parameters="", above="", name="own"):
    """Its first line of `body` is line 6, if nothing stands `above`."""
    path = folder / f"{name}.py"
    lines = textwrap.indent(textwrap.dedent(body).strip("\n"), "    ")
    path.write_text(f"{HEAD}{textwrap.dedent(above)}@calculation\ndef own({parameters}):\n{lines}\n", encoding="utf-8")
    return path


def run_lines(folder, body, parameters="", above="", **overrides):
    return load_case(calculation_file(folder, body, parameters, above), overrides).run()


def case_of(folder, inputs, *lines, overrides=None, head=""):
    """`inputs` maps a name to a number, or to the text of a quantity."""
    defaults = (
        f"{name}=Q({value!r})" if isinstance(value, str) else f"{name}={value}" for name, value in inputs.items()
    )
    above, name = f"{_SHORT_NAMES}{head}\n", f"lines_{next(_numbers)}"
    return load_case(calculation_file(folder, "\n".join(lines), ", ".join(defaults), above, name), overrides)


def sheet_of(folder, inputs, *lines, **options):
    """Its report passes both readers."""
    sheet = case_of(folder, inputs, *lines, **options).run()
    assert_checks_out(sheet)
    return sheet


def _line(block, style):
    chains = {Step: step_chain, Display: display_chain, Check: comparison_chain, Comparison: comparison_chain}
    if isinstance(block, Equation):
        chain = equation_chain(block)
    elif type(block) in chains:
        chain = chains[type(block)](block, style)
    else:
        return str(block.text) + (f" ({len(block.rows)} rows)" if isinstance(block, Table) else "")
    line = " ".join(f"{relation} {_TEXT.part(part)}".strip() for relation, part in chain)
    return line.replace(" ;", ";").replace("\u202f", " ")


def plain_lines(sheet, units=None, kinds=object):
    """Every printed block, in English."""
    style = Style.of(sheet, "en", units)
    return [_line(block, style) for block in sheet.blocks if block.shown and isinstance(block, kinds)]


def printed(sheet, units=None):
    """The steps and checks."""
    return plain_lines(sheet, units, Step | Check)


def answer(sheet, units=None):
    """The result of the last of those, as it is printed."""
    return printed(sheet, units)[-1].rpartition(" = ")[2]
