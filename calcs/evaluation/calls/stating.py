"""The line that states a function of one formula: M(x) = q·x·(L − x)/2."""

import contextlib
from typing import Any

from ...sheet.errors import Place
from ...sheet.expression import Node
from ...sheet.records import Display
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import is_number, optional_text
from ...sheet.trees import changed
from ..arrays.vector import is_data
from ..evaluate import operand
from ..lookups import item
from ..source import Helper, Line, Outer, Site
from ..terms import by_value, held, named, rests_on


def defined(at: Line, function: Any, site: Site) -> Any:
    """`M = lambda x: …`, or an inner function: stated where it stands, if all that it takes is known by then."""
    run = recorder()
    if helper := site.helper_of(function):
        run.function_names[function] = (at.name, at.text)
        state(run, site, helper, at.name)
    return function


class _NoFormulaError(Exception):
    pass


def state(run: Recorder, site: Site, helper: Helper, name: str, open_calls: tuple[Any, ...] = ()) -> Display | None:
    """The line that states a function. It gets a new one if a value that it takes has changed."""
    code = getattr(helper.function, "__code__", helper.function)
    if code in open_calls or (tree := body_of(run, site, helper, (*open_calls, code))) is None:
        return None
    symbol, text = run.function_names.get(helper.function, (helper.name if helper.name.isidentifier() else name, None))
    known = run.functions.get((code, symbol))
    if known is None or by_value(known.stated or tree) != by_value(tree) or not known.symbol:
        known = Display(symbol=symbol, stated=tree, parameters=tuple(helper.signature.parameters), uses=rests_on(tree))
        known.text, known.depth, known.variable = text or optional_text(helper.description), len(run.calls), symbol
        run.functions[code, symbol] = run.add(known)
    return known


def body_of(run: Recorder, site: Site, helper: Helper, open_calls: tuple[Any, ...] = ()) -> Node | None:
    """The formula of a function, with the lines that it names; None if it is more than a formula."""
    if helper.statement is None:
        return None
    function: Any = helper.function
    around = _closure_of(function)

    def value_of(outer: Outer) -> Any:
        try:
            return eval(outer.code, function.__globals__, around)
        except Exception:
            raise _NoFormulaError from None

    def walk(node: Node) -> Node:
        if node.op == "call":
            outer = node.args[0].value
            inner = site.helper_of(value_of(outer))
            if inner and inner.is_maths and inner.statement and len(node.args) == 2:
                return changed(inner.statement, lambda part: walk(node.args[1]) if part.op == "variable" else None)
            line = inner and state(run, site, inner, outer.leaf.name, open_calls)
            if not line or len(line.parameters) != len(node.args) - 1:
                raise _NoFormulaError
            return Node("call", (named(line), *map(walk, node.args[1:])))
        if node.op == "item":
            holder, index = (value_of(arg.value) for arg in node.args)
            leaf = node.args[0].value.leaf
            return _held(run, item(holder, index, leaf.name, site.place), leaf, site.place)
        if node.op == "outer":
            return _held(run, value_of(node.value), node.value.leaf, site.place)
        return node._replace(args=tuple(map(walk, node.args)))

    mark = run.mark()
    try:
        return walk(helper.statement)
    except _NoFormulaError:
        run.undo(mark)
        return None


def _closure_of(function: Any) -> dict[str, Any]:
    around = {}
    for position, cell in enumerate(getattr(function, "__closure__", None) or ()):
        with contextlib.suppress(ValueError):  # not assigned yet
            around[function.__code__.co_freevars[position]] = cell.cell_contents
    return around


def _held(run: Recorder, value: Any, leaf: Any, place: Place) -> Node:
    if not is_number(value) or is_data(value):
        raise _NoFormulaError
    return held(operand(run, value, leaf, place))
