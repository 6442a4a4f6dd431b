"""Breaks a chain into lines, at a relation if that is enough and otherwise at an operator.

Widths are estimates in em. The templates shrink a line that proves too wide after all.
"""

from collections.abc import Sequence
from functools import cache, lru_cache, partial
from itertools import repeat
from typing import NamedTuple

from ...calcs.sheet.expression import Node, replace_slots, slot
from ...calcs.sheet.symbols import read_symbol
from ...units.display import unit_text
from ...units.unit import Unit
from ..appearance.measure import text_width
from .chain import Chain, Name, Part

_RELATION, _PLUS, _TIMES, _BRACKET, _SCRIPT, _INDENT = 1.35, 1.25, 0.75, 0.45, 0.72, 1.0
_LONGEST_LEAD = 6.0
_UNBROKEN = ("matrix", "measured", "transpose", "norm", "total", "integral", "maximum", "minimum", "call", "relation")


class Sign(NamedTuple):
    """`kind` is relation, operator, minus (unary), open, close, separator, function or root."""

    kind: str
    text: str = ""


Piece = Part | Sign
_relation = cache(partial(Sign, "relation"))


class Line(NamedTuple):
    pieces: list[Piece]
    width: float
    lead: Part | None = None  # a continued line is indented by the width of this part
    is_deeper: bool = False  # and a little more if it continues a part


@lru_cache(maxsize=8192)
def _name_width(name: str) -> float:
    symbol = read_symbol(name)
    return 1.15 * text_width(symbol.base) + _SCRIPT * text_width(",".join(symbol.subscripts) or symbol.marks) + 0.1


@cache
def _unit_width(unit: Unit) -> float:
    return text_width(unit_text(unit)) + 0.2 if unit.factors else 0


def _atom_widths(part: Part) -> list[float]:
    return [
        _name_width(atom.name)
        if isinstance(atom, Name)
        else text_width(atom.printed.mantissa) + (2.8 if atom.printed.exponent else 0) + _unit_width(atom.unit)
        for atom in part.atoms
    ]


@lru_cache(maxsize=16384)
def _extent(node: Node) -> "_Extent":
    """How a tree's width follows from that of its atoms. Worked out once per tree."""
    if node.op == "slot":
        return _Extent(0.0, ((node.value, 1.0),), ())
    parts = [_extent(arg) for arg in node.args]
    if node.op == "div":
        return _Extent(0.3, (), ((1.0, parts),))
    if node.op.startswith("matrix"):
        columns = int(node.op.removeprefix("matrix"))
        return _Extent(0.4 + columns, (), tuple((1.0, parts[column::columns]) for column in range(columns)))
    brackets = 2 * _BRACKET * sum(arg.op in ("sum", "neg") for arg in node.args)
    scales = [1.0] * len(parts)
    match node.op:
        case "pi":
            own = 0.6
        case "mul":
            own = _TIMES + brackets
        case "sum":
            own = _PLUS * (len(parts) - 1) + brackets
        case "measured" | "transpose":
            own = 0.5
        case "relation" | "call" | "total" | "norm":
            own = 1.5 + 0.5 * (len(parts) - 2) + brackets
        case "integral" | "maximum" | "minimum":
            own, scales = 2.5 + brackets, [1.0, *[_SCRIPT] * 3]
        case "neg":
            own = 0.8 + brackets
        case "pow":
            own, scales = _BRACKET * (0.5 if node.args[0].op == "slot" else 3), [1.0, _SCRIPT]
        case "sqrt" | "cbrt" | "abs" | "floor" | "ceil":
            own = 1.1
        case _:
            own = 0.6 * len(parts) + 0.5 * len(node.op) + 1.6
    scaled = list(zip(scales, parts, strict=True))
    return _Extent(
        own + sum(scale * part.fixed for scale, part in scaled),
        tuple((index, scale * size) for scale, part in scaled for index, size in part.atoms),
        tuple((scale * size, stacked) for scale, part in scaled for size, stacked in part.stacks),
    )


class _Extent(NamedTuple):
    fixed: float
    atoms: tuple[tuple[int, float], ...]  # slot and type size
    stacks: tuple[tuple[float, list["_Extent"]], ...]  # type size, and the layers of a fraction or a column

    def width(self, atoms: Sequence[float]) -> float:
        width = self.fixed
        for index, size in self.atoms:
            width += size * atoms[index]
        for size, stacked in self.stacks:
            width += size * max(map(_Extent.width, stacked, repeat(atoms)))
        return width


def _width(node: Node, atoms: Sequence[float]) -> float:
    return atoms[node.value] if node.op == "slot" else _extent(node).width(atoms)


def part_width(part: Part) -> float:
    return _width(part.tree, _atom_widths(part)) * (1.13 if part.is_result else 1)


def _piece_width(piece: Piece) -> float:
    if isinstance(piece, Part):
        return part_width(piece)
    widths = {"relation": _RELATION, "operator": _PLUS, "function": 0.5 * len(piece.text) + 1.3, "root": 1.7}
    return widths.get(piece.kind, 0.8)


def _split(part: Part, room: float) -> list[Piece]:
    """The part in pieces no wider than `room`. What is opened up is written in one line, with brackets."""
    widths = _atom_widths(part)

    def whole(node: Node) -> list[Piece]:
        """With its own atoms only, or a long sum would take time with the square of its terms."""
        own: dict[int, int] = {}
        tree = replace_slots(node, lambda leaf: slot(own.setdefault(leaf.value, len(own))))
        return [Part(tree, tuple(part.atoms[index] for index in own))]

    def bracketed(node: Node) -> list[Piece]:
        if _width(node, widths) + 2 * _BRACKET <= room:
            return whole(Node("group", (node,)))
        return [Sign("open"), *pieces(node), Sign("close")]

    def starts_negative(node: Node) -> bool:
        return node.op == "neg" or (node.op in ("mul", "div", "sum") and starts_negative(node.args[0]))

    def operand(node: Node, follows: bool = True) -> list[Piece]:
        return bracketed(node) if node.op == "sum" or (follows and starts_negative(node)) else pieces(node)

    def pieces(node: Node) -> list[Piece]:
        if not node.args or _width(node, widths) <= room or node.op.startswith(_UNBROKEN):
            return whole(node)
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "sum":
                found = pieces(first)
                for sign, term in zip(node.value[1:], node.args[1:], strict=True):
                    found += [Sign("operator", sign), *operand(term)]
                return found
            case "mul":
                return [*operand(first, False), Sign("operator", "·"), *operand(last)]
            case "div":
                return [*operand(first, False), Sign("operator", "/"), *bracketed(last)]
            case "neg":
                return [Sign("minus"), *operand(first)]
            case "sqrt" | "cbrt":
                return [Sign("open"), *pieces(first), Sign("root", "2" if node.op == "sqrt" else "3")]
            case "pow":
                return [Sign("open"), *pieces(first), Part(Node("raised", (last,)), part.atoms)]
            case _:
                found: list[Piece] = [Sign("function", node.op)]
                for arg in node.args:
                    found += [*pieces(arg), Sign("separator")]
                return [*found[:-1], Sign("close")]

    return pieces(part.tree)


def part_widths(chain: Chain) -> list[float]:
    """Each with the relation before it."""
    return [part_width(part) + _RELATION * (2 if relation == ";" else bool(relation)) for relation, part in chain]


def needs_splitting(widths: Sequence[float], room: float) -> bool:
    indent = widths[0] if widths[0] <= _LONGEST_LEAD else _INDENT
    return widths[0] > room or indent + max(widths[1:], default=0) > room


def _rows_of_values(chain: Chain, room: float, widths: Sequence[float]) -> list[Line]:
    lines: list[Line] = []
    for at in range(0, len(chain), 2):
        pieces = [chain[at][1], Sign("relation", "="), chain[at + 1][1]]
        width = widths[at] + widths[at + 1]
        if lines and lines[-1].width + width <= room:
            lines[-1] = Line([*lines[-1].pieces, Sign("relation", ";"), *pieces], lines[-1].width + width)
        else:
            lines.append(Line(pieces, width))
    return [*(line._replace(pieces=[*line.pieces, Sign("relation", ";")]) for line in lines[:-1]), lines[-1]]


def break_lines(chain: Chain, room: float, widths: Sequence[float] | None = None) -> list[Line]:
    widths = widths or part_widths(chain)
    if sum(widths) <= room:
        pieces = [piece for relation, part in chain for piece in (_relation(relation), part)]
        return [Line(pieces[1:], sum(widths))]
    if any(relation == ";" for relation, _ in chain):
        return _rows_of_values(chain, room, widths)
    lead, indent = (chain[0][1], widths[0]) if widths[0] <= _LONGEST_LEAD else (None, _INDENT)
    lines = [Line([], 0.0)]

    def put(run: list[Piece], width: float, is_deeper: bool) -> None:
        if lines[-1].pieces and lines[-1].width + width > room:
            is_deeper = is_deeper or lead is None
            lines.append(Line([], indent + _INDENT * is_deeper, lead, is_deeper))
        last = lines[-1]
        lines[-1] = Line(last.pieces + run, last.width + width, last.lead, last.is_deeper)

    for index, (relation, part) in enumerate(chain):
        # The second half of a comparison stays in one piece if it can.
        rest = sum(widths[index:]) if relation not in ("", "=") else 0
        if lines[-1].width + rest > room >= indent + rest and rest:
            lines.append(Line([], indent, lead, lead is None))
        run: list[Piece] = [Sign("relation", relation)] if relation else []
        if widths[index] <= room - (indent if relation else 0):
            put([*run, part], widths[index], False)
            continue
        runs = [run]
        for piece in _split(part, room - indent - _INDENT - 2 * _RELATION - 2):
            if isinstance(piece, Sign) and piece.kind == "operator":
                runs.append([])
            runs[-1].append(piece)
            if isinstance(piece, Sign) and piece.kind == "separator":
                runs.append([])
        if lines[-1].width > indent + 1 and relation:
            lines.append(Line([], indent, lead, lead is None))
        for run in runs:
            put(run, sum(map(_piece_width, run)), run is not runs[0])
    return lines
