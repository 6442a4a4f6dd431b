"""Holds that each number put into a formula is the value last given under its symbol."""

from decimal import Decimal

from .spans import Span, around

_ROOTS = {"sqrt": "2", "cbrt": "3"}


def spelt(tree):
    """The signs and operands in the order of the page, without brackets: a broken line has others."""
    match tree:
        case ("number", digits, unit):
            return [Decimal(digits.replace(",", ".")), *[("unit", unit)] * bool(unit)]
        case ("symbol", _) | ("pi",):
            return [tree]
        case ("group", inner):
            return spelt(inner)
        case ("neg", inner):
            return ["-", *spelt(inner)]
        case ("call", name, (inner,)) if name in _ROOTS:
            return [*spelt(inner), "^", 1, "/", Decimal(_ROOTS[name])]
        case ("call", name, arguments):
            return [name, *(token for argument in arguments for token in (*spelt(argument), ","))]
        case ("*", ("^", ("number", "10", ""), _) as scale, ("number", "1", unit)) if unit:
            return [*spelt(scale), ("unit", unit)]
    return [*spelt(tree[1]), tree[0], *spelt(tree[2])]


def _numbers_at(tokens, at):
    """Each way to read a number here: its size, half its last digit, its unit, and where it ends."""
    sign = -1 if tokens[at] == "-" else 1
    at += sign < 0
    if not isinstance(size := tokens[at], Decimal):
        return
    readings = [(1, at + 1)]
    if tokens[at + 1 : at + 4] == ["*", 10, "^"]:
        end = at + 5 + (tokens[at + 4] == "-")
        if isinstance(tokens[end - 1], Decimal):
            readings.insert(0, (10.0 ** (float(tokens[end - 1]) * (-1 if end > at + 5 else 1)), end))
    for scale, end in readings:
        unit = tokens[end][1] if isinstance(tokens[end], tuple) and tokens[end][0] == "unit" else ""
        reach = 0.5 * 10.0 ** size.as_tuple().exponent if len(size.as_tuple().digits) >= 4 else 0.0
        yield sign * float(size) * scale, reach * scale, unit, end + bool(unit)


def _is(size, reach, unit, span, units):
    """A bare number is in a unit that the value was printed in."""
    return any(around(size, reach, own).meets(span) for own in ([unit] if unit else units or [""]))


def assert_in_place(formula, substitution, memory):
    """Number for symbol, in the same place."""
    symbols, tokens, done, at = [*spelt(formula), None], [*spelt(substitution), None], 0, 0
    while (token := symbols[done]) is not None:
        done += 1
        if isinstance(token, tuple) and token[0] == "symbol":
            memory.look_up(token[1])
            span, units = memory.met[-1]
            readings = list(_numbers_at(tokens, at))
            assert readings, f"no number stands for {token[1]}"
            ends = [end for *number, end in readings if _is(*number, span, units)]
            assert ends, f"{readings[0][0]:g} {readings[0][2]} is put in for {token[1]}, which was last given as {span}"
            at = ends[0]
        elif token != "-" and (constant := next(_numbers_at(symbols, done - 1), [""] * 3))[2]:
            size, _, unit, done = constant
            readings = _numbers_at(tokens, at)
            at = next((end for *number, end in readings if _is(*number, around(size, unit=unit), [unit])), None)
            assert at, f"another number stands for {size:g} {unit}"
        else:
            assert token == tokens[at], f"the numbers have {tokens[at]} for {token}"
            at += 1
    assert tokens[at] is None, "the numbers go on after the formula"


def assert_all_met(substitution, met):
    """Where a call or a sum is written out, each number is one that the formula in symbols takes."""
    tokens, at, sizes = [*spelt(substitution), None], 0, [(abs(span), units) for span, units in met]
    sizes += [(Span(whole, whole), ()) for whole in (0, 1, 2)]  # of a root, a norm, a neighbour
    sizes += [(around(180, unit="°"), ()), (around(1, unit="rev"), ())]  # π / 180° and 2π / 1 rev are one
    while tokens[at] is not None:
        if not isinstance(tokens[at], Decimal):
            at += 1
            continue
        ends = [end for *number, end in _numbers_at(tokens, at) if any(_is(*number, *size) for size in sizes)]
        assert ends, f"{tokens[at]} is put in, and is no value that the formula takes"
        at = ends[0]
