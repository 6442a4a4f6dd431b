"""The stock route for comparison: the same formulas under handcalcs' own decorator, with pint and pdflatex."""

import re
from pathlib import Path

from rekennota.calcs import Sheet
from rekennota.calcs.sheet.expression import Node
from rekennota.calcs.sheet.records import Step

_SCRIPT = """\
import subprocess
from numpy import arctan as atan, cos, exp, pi, sin, sqrt
import pint
from handcalcs import handcalc
from handcalcs.renderers.latex import LatexRenderer

u = pint.UnitRegistry()
u.formatter.default_format = "~L"
renderer = LatexRenderer()
INPUTS = {{{inputs}}}

@handcalc(renderer)
def formulas({parameters}):
{body}

if __name__ == "__main__":
    renderer.to_file(formulas(**INPUTS)[1], "stock.tex")
    for _ in range(2):
        subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "stock.tex"], check=True)
"""


def _python(node: Node, names: list[str]) -> str:
    args = [_python(arg, names) for arg in node.args]
    match node.op:
        case "slot":
            return names[node.value]
        case "number" | "pi":
            return node.value or "pi"
        case "sum":
            return "(" + args[0] + "".join(f" {s} {a}" for s, a in zip(node.value[1:], args[1:], strict=True)) + ")"
        case "neg":
            return f"(-{args[0]})"
        case "mul" | "div" | "pow":
            return f"({args[0]} {({'mul': '*', 'div': '/', 'pow': '**'})[node.op]} {args[1]})"
        case _:
            return f"{node.op}({', '.join(args)})"


def write_stock_script(sheet: Sheet, path: Path) -> int:
    """Writes a sheet's formulas as one decorated function, and returns their number.

    The stock route gets less to do: no conversion to result units, descriptions, checks, tables or figures.
    """
    names: dict[Step, str] = {}
    inputs: dict[str, str] = {}
    body = []

    def fresh(step: Step) -> str:
        return re.sub(r"\W", "", step.symbol or "c").rstrip("_") + f"_{len(names) + len(inputs)}"

    def stated(step: Step, source: str) -> str:
        inputs[name := fresh(step)] = source
        return name

    def operand(step: Step) -> str:
        if step not in names:
            size = repr(step.value / step.unit.scale)
            names[step] = stated(step, f"u.Quantity({size}, '{step.unit.pint}')" if step.unit.factors else size)
        return names[step]

    for step in sheet.blocks:
        if not isinstance(step, Step) or step.formula is None:
            continue
        if step.assumes is None:
            operands = list(map(operand, step.operands))
        else:
            pairs = zip(step.operands, step.assumes, strict=True)
            operands = [stated(part, repr(part.value / unit.scale)) for part, unit in pairs]
        body.append(f"    {(name := fresh(step))} = {_python(step.formula.tree, operands)}")
        # pint cannot carry on from an empirical number, or from a power of units that have not cancelled.
        if step.assumes is None and step.unit.factors and "**" not in body[-1]:
            names[step] = name
    listed = ", ".join(f"{name!r}: {source}" for name, source in inputs.items())
    path.write_text(_SCRIPT.format(inputs=listed, parameters=", ".join(inputs), body="\n".join(body)))
    return len(body)
