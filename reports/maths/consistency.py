"""Whether a substitution is right with bare numbers, or must show its units."""

import math
from collections.abc import Sequence

from ...calcs.sheet.expression import Formula, Node, formula
from ...units.catalogue import COUNT
from ...units.unit import Unit


class _Inconsistent(Exception):
    pass


def carries_its_unit(unit: Unit) -> bool:
    """70° and 8 % are numbers in their own right; they never go bare."""
    return not any(unit.dimensions) and (not math.isclose(unit.scale, 1) or unit.symbol == COUNT)


def _worth(unit: Unit) -> float:
    return 1.0 if carries_its_unit(unit) else unit.scale


def is_consistent(of: Formula, units: Sequence[Unit], result: Unit, nil: Sequence[bool]) -> bool:
    """Follows what one displayed unit is worth in SI through the tree. None fits anything: a bare zero."""

    def worth(node: Node) -> float | None:
        if node.op == "slot":
            unit = units[node.value]
            return None if nil[node.value] and not unit.factors else _worth(unit)
        if node.op in ("number", "pi"):
            return None if node.op == "number" and float(node.value) == 0 else 1.0
        parts = [worth(arg) for arg in node.args]
        if node.op in ("sum", "min", "max", "neg", "abs", "atan2"):
            known = [part for part in parts if part is not None]
            if any(not math.isclose(part, known[0]) for part in known):
                raise _Inconsistent
            return 1.0 if node.op == "atan2" else known[0] if known else None
        first, last = parts[0] or 1.0, parts[-1] or 1.0
        match node.op:
            case "mul":
                return first * last
            case "div":
                return first / last
            case "sign" | "copysign":
                return 1.0 if node.op == "sign" else first
            case "sqrt" | "cbrt":
                return first ** (1 / 2 if node.op == "sqrt" else 1 / 3)
        if not math.isclose(last, 1) or (node.op != "pow" and not math.isclose(first, 1)):
            raise _Inconsistent
        if node.op == "pow" and not math.isclose(first, 1):
            return first ** formula(node.args[1]).scalar(())
        return 1.0

    try:
        found = worth(of.tree)
    except (_Inconsistent, IndexError):  # IndexError: an exponent that is itself an operand
        return False
    return found is None or math.isclose(found, _worth(result))
