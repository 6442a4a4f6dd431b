"""A user's calculation from a few lines of source, and its sheet as plain lines."""

import textwrap

from rekennota.calcs.sheet.records import Check, Comparison, Display, Equation, Step, Table
from rekennota.cases import load_case
from rekennota.reports.appearance.style import Style
from rekennota.reports.maths.chain import comparison_chain, equation_chain, step_chain
from rekennota.reports.maths.displays import display_chain
from rekennota.reports.text.notation import TextNotation

HEAD = "import math\nimport numpy as np\nfrom rekennota.calcs import *\n"


def calculation_file(folder, body, parameters="", above=""):
    """Its first line of `body` is line 6, if nothing stands `above`."""
    path = folder / "own.py"
    lines = textwrap.indent(textwrap.dedent(body).strip("\n"), "    ")
    path.write_text(f"{HEAD}{textwrap.dedent(above)}@calculation\ndef own({parameters}):\n{lines}\n", encoding="utf-8")
    return path


def run_lines(folder, body, parameters="", above="", **overrides):
    return load_case(calculation_file(folder, body, parameters, above), overrides).run()


def plain_lines(sheet):
    """Every printed block, in English."""
    style, notation, lines = Style.of(sheet, "en"), TextNotation("en"), []
    chains = {Step: step_chain, Display: display_chain, Check: comparison_chain, Comparison: comparison_chain}
    for block in (block for block in sheet.blocks if block.shown):
        if isinstance(block, Equation):
            chain = equation_chain(block)
        elif type(block) in chains:
            chain = chains[type(block)](block, style)
        else:
            lines.append(str(block.text) + (f" ({len(block.rows)} rows)" if isinstance(block, Table) else ""))
            continue
        line = " ".join(f"{relation} {notation.part(part)}".strip() for relation, part in chain)
        lines.append(line.replace(" ;", ";").replace("\u202f", " "))
    return lines
