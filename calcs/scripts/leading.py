"""Finds the inputs of a script: the values that are written out before anything is computed from one of them."""

import ast
import builtins
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np
import pint
from pint.registry import ApplicationRegistry

from ...units.errors import UnitError
from ...units.reading import Q
from ...units.spelling import read_unit
from ...units.unit import to_si, unit_of
from ..authoring.plain_method import RESERVED
from ..evaluation.bare_units import bare_unit
from ..evaluation.source import spelt_name
from ..rewriting.translate import is_numeral
from ..sheet.errors import Place
from ..sheet.text import Text, is_number
from .piece import Piece
from .statements import Namespace
from .syntax import assignment, bound_names, imported_names, is_import, is_output, own_nodes, read_names

_SETTINGS = ("environment", "define", "load_definitions", "set_option")
_WANT_WHOLE = ("range", "linspace", "zeros", "ones", "eye", "identity", "full", "round", "factorial", "comb", "perm")
_PLACE = "{file}, line {line} || {file}, regel {line}"
_REASONS = {
    "late": "{place} sets this after the first formula, so it is no input; move that line up || "
    "{place} geeft dit na de eerste formule een waarde, dus het is geen invoer; zet die regel hoger",
    "twice": "{place} gives this a value once more, so it is no input; use another name there || "
    "{place} geeft dit nogmaals een waarde, dus het is geen invoer; gebruik daar een andere naam",
    "made": "{place} computes this or makes a table of it, so it is no input; an input is one value, written out || "
    "{place} berekent dit of maakt er een tabel van, dus het is geen invoer; invoer is één uitgeschreven waarde",
}


class Input(NamedTuple):
    name: str
    value: Any
    label: str
    may_be_broken: bool  # written as a whole number, though any will do


class Leading:
    """Runs the imports and the definitions of units, in `namespace`, and nothing else."""

    def __init__(self, pieces: Sequence[Piece], namespace: Namespace) -> None:
        self.namespace = namespace
        self.inputs: dict[ast.stmt, Input] = {}
        self.settled: dict[ast.stmt, Namespace] = {}  # statements that run once, and what they bind
        self.not_inputs: dict[str, Text] = {}
        statements = [(piece, statement) for piece in pieces for statement in piece.body]
        self._bindings = Counter(bound_names(statement for _, statement in statements))
        # A function can give a variable a value too.
        nodes = (node for _, statement in statements for node in ast.walk(statement))
        self._bindings.update(name for node in nodes if isinstance(node, ast.Global) for name in node.names)
        self._counts = _counts([statement for _, statement in statements])
        self._numbers: set[str] = set()
        is_open = True
        for piece, statement in statements:
            is_open = is_open and not self._computes(statement)
            if is_import(statement) or (is_open and self._is_setting(statement)):
                self._settle(piece, statement, is_open)
            elif not (is_open and self._take(piece, statement)):
                self._explain(Place(piece.file, statement.lineno), statement)

    def _computes(self, statement: ast.stmt) -> bool:
        is_look_up = (sides := assignment(statement)) and isinstance(sides[1], ast.Subscript | ast.Attribute)
        return not (is_look_up or is_output(statement)) and bool(read_names(own_nodes(statement)) & self._numbers)

    def _settle(self, piece: Piece, statement: ast.stmt, is_open: bool) -> None:
        if not is_open:  # it may need the lines above it, so it waits for the run
            self._overwrite(imported_names(statement), Place(piece.file, statement.lineno))
            return
        before = dict(self.namespace)
        piece.run_plainly(statement, self.namespace)
        made = {name: value for name, value in self.namespace.items() if before.get(name, before) is not value}
        self.settled[statement] = made | {
            name: self.namespace[name] for name in bound_names([statement]) if name in before
        }
        self._overwrite(made, Place(piece.file, statement.lineno))

    def _overwrite(self, names: Collection[str], place: Place) -> None:
        """An import takes the place of an input of the same name."""
        for statement, written in list(self.inputs.items()):
            if written.name in names:
                del self.inputs[statement]
                self.not_inputs[written.name] = _reason("twice", place)

    def _is_setting(self, statement: ast.stmt) -> bool:
        match statement:
            case ast.Expr(value=ast.Call(func=called)):
                is_setting = spelt_name(called) in _SETTINGS or ast.unparse(called).startswith("sys.path.")
                return is_setting and read_names(ast.walk(statement)) <= {*self.namespace, *vars(builtins)}
            case ast.Assign(targets=[ast.Name()], value=ast.Call(func=called)):
                return spelt_name(called).lower().endswith("registry")
            case ast.Assign(targets=[ast.Name()], value=value):
                return self._numerals(value) == 0 or self._makes_quantities(value)
        return False

    def _take(self, piece: Piece, statement: ast.stmt) -> bool:
        if not (sides := assignment(statement)) or not self._is_written(sides[1]):
            return False
        name = sides[0]
        if self._bindings[name] > 1 or name.startswith("_") or name in RESERVED:
            return False
        piece.run_plainly(statement, self.namespace)
        value = self.namespace[name]
        if _is_own_unit(name, value):
            self.settled[statement] = {name: value}
            return True
        hint = ast.unparse(statement.annotation) if isinstance(statement, ast.AnnAssign) else ""
        is_count = hint == "int" or (hint != "float" and (name in self._counts or name.split("_")[0] == "n"))
        self.inputs[statement] = Input(name, value, piece.label(statement), not is_count)
        self._numbers.update([name] * (not isinstance(value, str | bool)))
        return True

    def _explain(self, place: Place, statement: ast.stmt) -> None:
        sides = assignment(statement)
        for name in bound_names([statement]):
            is_late = sides and name not in RESERVED and self._is_written(sides[1])
            reason = "twice" if self._bindings[name] > 1 else "late" if is_late else "made"
            self.not_inputs[name] = _reason(reason, place)

    def _resolve(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            return getattr(self._resolve(node.value), node.attr, None)
        if not isinstance(node, ast.Name):
            return None
        is_unmade = node.id in self._bindings and not any(node.id in made for made in self.settled.values())
        return None if is_unmade else self.namespace.get(node.id, getattr(builtins, node.id, None))

    def _makes_quantities(self, node: ast.expr) -> bool:
        made = self._resolve(node)
        is_class = isinstance(made, type) and issubclass(made, pint.Quantity)
        return made is Q or is_class or isinstance(made, pint.UnitRegistry | ApplicationRegistry)

    def _is_written(self, node: ast.expr) -> bool:
        if isinstance(node, ast.Constant) and isinstance(node.value, str | bool):
            return True
        return self._numerals(node) == 1

    def _numerals(self, node: ast.expr) -> int:
        """How many numbers a product of numbers and units holds: 1 for 2.1 * 10**5 * MPa, and more for any other."""
        match node:
            case ast.Constant() if is_numeral(node):
                return 1
            case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
                return self._numerals(node.operand)
            case ast.BinOp(op=ast.Mult(), right=ast.BinOp(left=ast.Constant(value=10), op=ast.Pow()) as power):
                return self._numerals(node.left) * self._numerals(power.right)  # pyright: ignore[reportAttributeAccessIssue]
            case ast.BinOp(op=ast.Pow()) if self._numerals(node.left) == 0 and self._numerals(node.right) == 1:
                return 0
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self._numerals(node.left) + self._numerals(node.right)
            case ast.List(elts=items) | ast.Tuple(elts=items) if items:
                is_flat = not any(isinstance(item, ast.List | ast.Tuple) for item in items)
                return 1 if is_flat and all(map(self._is_written, items)) else 2
            case ast.Call() if self._makes_quantities(node.func) or self._resolve(node.func) is np.array:
                parts = [*node.args, *(keyword.value for keyword in node.keywords)]
                if parts and all(self._is_written(part) or self._numerals(part) == 0 for part in parts):
                    return int(not _names_unit(parts[0]))
            case ast.Name() | ast.Attribute():
                name, value = spelt_name(node), self._resolve(node)
                return 0 if bare_unit(value, name, Place("", 0)) or _is_own_unit(name, value) else 2
        return 2


def _reason(kind: str, place: Place) -> Text:
    return Text(_REASONS[kind], place=Text(_PLACE, file=place.file, line=str(place.line)))


def _names_unit(node: ast.expr) -> bool:
    """As in `5 * ureg("kN/m")`."""
    try:
        return isinstance(node, ast.Constant) and isinstance(node.value, str) and bool(read_unit(node.value).factors)
    except UnitError:
        return False


def _is_own_unit(name: str, value: Any) -> bool:
    """`kN = Q("1 kN")`, but not a mass `t` of one tonne."""
    try:
        is_usual = len(name) > 1 or name in "mNs"
        return (
            is_usual and is_number(value) and unit_of(value) is read_unit(name) and to_si(value) == unit_of(value).scale
        )
    except (UnitError, ValueError):
        return False


def _counts(statements: Sequence[ast.stmt]) -> set[str]:
    """The names that are used where Python takes only a whole number."""
    places: list[ast.AST] = []
    for node in (node for statement in statements for node in ast.walk(statement)):
        match node:
            case ast.Subscript():
                places.append(node.slice)
            case ast.Call() if spelt_name(node) in _WANT_WHOLE:
                places += node.args[{"linspace": 2, "round": 1}.get(spelt_name(node), 0) :]
            case ast.BinOp() if isinstance(node.left, ast.List) or isinstance(node.right, ast.List):
                places += [side for side in (node.left, node.right) if not isinstance(side, ast.List)]
    return read_names(part for place in places for part in ast.walk(place))
