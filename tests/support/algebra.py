"""Parses the tokens of a printed line by the rules of school algebra. It shares no code with the product.

A tree is a tuple:
    ("number", digits, unit)  ("symbol", text)  ("pi",)  ("group", x)  ("neg", x)  (operator, left, right)
    ("call", name, arguments) for a function that everyone knows, ("apply", symbol, arguments) for a stated one
    ("matrix", rows, unit)  ("transpose", x)  ("total", x)  ("relation", sign, left, right)
    ("range", "integral" or "max" or "min", body, variable, low, high)
"""

import re

RELATIONS = {"=", "<", ">", "≤", "≥", "≠", ";"}
KNOWN_FUNCTIONS = re.compile(
    r"min|max|abs|floor|ceil|trunc|round|sign|copysign|exp|ln|log10|(arc|a)?(sin|cos|tan)h?|cot|atan2|erfc?|gamma|"
    r"factorial|sqrt|cbrt|norm|det|if|and|or|als|en|of"
)
_ENGLISH = {"als": "if", "en": "and", "of": "or"}


def wrapped(tokens):
    return ["(", *tokens, ")"]


class _Parser:
    def __init__(self, tokens):
        self.tokens, self.at = [*tokens, None], 0

    def take(self, *wanted):
        token = self.tokens[self.at]
        if (token[0] if isinstance(token, tuple) else token) in wanted:
            self.at += 1
            return token
        return None

    def expect(self, wanted):
        token = self.take(wanted)
        assert token, f"expected {wanted} at {self.tokens[self.at :]}"
        return token

    def statement(self):
        tree = self.sum()
        sign = self.take(*RELATIONS)
        return ("relation", sign, tree, self.sum()) if sign else tree

    def sum(self):
        tree = ("neg", self.product()) if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            tree = (sign, tree, self.product())
        return tree

    def product(self):
        tree = self.power()
        while sign := self.take("*", "/"):
            tree = (sign, tree, self.power())
        return tree

    def power(self):
        tree = self.primary()
        if self.take("ᵀ"):
            tree = ("transpose", tree)
        if self.take("^"):
            assert not (tree[0] == "number" and tree[2]), "an exponent on a number with a unit needs brackets"
            tree = ("^", tree, self.primary())
        if unit := self.take("unit"):  # as in 10^6 mm⁴
            tree = ("*", tree, ("number", "1", unit[1]))
        return tree

    def primary(self):
        if digits := self.take("digits"):
            return ("number", digits[1], self.unit())
        if matrix := self.take("matrix"):  # with the tokens of each item of each row
            return ("matrix", tuple(tuple(map(_whole, row)) for row in matrix[1]), self.unit())
        if self.take("Σ"):
            return ("total", self.power())
        if bounds := self.take("∫"):  # with the tokens of its two bounds
            body = self.product()
            self.expect("d")
            return ("range", "integral", body, self.expect("symbol"), *map(_whole, bounds[1:]))
        if extreme := self.take("extreme"):  # with its name, and the tokens of a ≤ x ≤ b
            (_, low), (_, variable), (_, high) = chain(extreme[2])
            return ("range", extreme[1], self.product(), variable, low, high)
        if self.take("pi"):
            return ("pi",)
        name = self.take("symbol", "call")
        if name and name[0] == "symbol" and self.tokens[self.at] != "(":
            return name
        self.expect("(")
        arguments = [self.statement()]
        while name and self.take(","):
            arguments.append(self.statement())
        self.expect(")")
        if not name:
            return ("group", arguments[0])
        if KNOWN_FUNCTIONS.fullmatch(name[1]):
            return ("call", _ENGLISH.get(name[1], name[1]), tuple(arguments))
        return ("apply", ("symbol", name[1]), tuple(arguments))

    def unit(self):
        return (self.take("unit") or ("unit", ""))[1]


def _whole(tokens):
    ((_, tree),) = chain(tokens)
    return tree


def chain(tokens):
    """The members of a line, each with the relation before it."""
    parser = _Parser(tokens)
    members = [("", parser.sum())]
    while relation := parser.take(*RELATIONS):
        members.append((relation, parser.sum()))
    assert parser.tokens[parser.at] is None, f"left over: {parser.tokens[parser.at :]}"
    return members


def leaves(tree):
    if tree[0] in ("number", "symbol", "pi"):
        return [tree]
    return [leaf for part in tree if isinstance(part, tuple) for leaf in leaves(part)]


def has_symbols(tree):
    return any(leaf[0] == "symbol" for leaf in leaves(tree))
