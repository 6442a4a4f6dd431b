"""Reads printed lines back from LaTeX and from Typst. It shares no code with the product.

Both readers turn their markup into the same tokens; one parser then applies the rules of school algebra.
A tree is a tuple: ("number", digits, unit), ("symbol", text), ("pi",), (operator, left, right),
("neg", x) or ("call", name, arguments).
"""

import re

RELATIONS = {"=", "<", ">", "≤", "≥", "≠", ";"}


def braced(text, start, opening="{", closing="}"):
    """The content of the group that opens at `start`, and the position after it."""
    depth = 0
    for token in re.finditer(r'\\.|"[^"]*"|.' if opening == "(" else r"\\.|.", text[start:], re.DOTALL):
        depth += (token[0] == opening) - (token[0] == closing)
        if depth == 0:
            return text[start + 1 : start + token.start()], start + token.end()
    raise ValueError(f"unbalanced: {text[start:]}")


def wrapped(tokens):
    return ["(", *tokens, ")"]


_LATEX_SIGNS = {
    r";\qquad": [";"],
    r"\cdot": ["*"], r"\le": ["≤"], r"\ge": ["≥"], r"\ne": ["≠"], r"\left(": ["("], r"\right)": [")"],
    r"\bigl(": ["("], r"\bigr)": [")"], r"\left\lvert": [("call", "abs"), "("], r"\right\rvert": [")"],
    r"\left\lfloor": [("call", "floor"), "("], r"\right\rfloor": [")"],
    r"\left\lceil": [("call", "ceil"), "("], r"\right\rceil": [")"],
    r"\rkdegree": [("unit", "°")], r"\quad{}": [], r"\!": [], r"\,": [], ";": [","],
}  # fmt: skip
_LATEX_SIGN = re.compile(
    "|".join(re.escape(s) + ("(?![a-z])" if s[1:2].isalpha() and s[-1].isalpha() else "") for s in _LATEX_SIGNS)
)
_LATEX_NUMBER = re.compile(r"\d+(?:\\,\d{3})*(?:(?:\{,\}|\.)\d+)?")
_LATEX_LETTER = re.compile(r"(?:\\(?:Delta|Sigma) )?(?:\\[A-Za-z]+ |[A-Za-z])|\\(?:bar|mathrm|text)(?=\{)")
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega prime infty"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ′∞", strict=True))


def _latex_letters(markup):
    markup = markup.replace(r"\bar", "¯").replace(r"\cdot", "·").replace(r"\%", "%").replace(r"{}^{\circ}", "°")
    markup = re.sub(r"\\([A-Za-z]+)", lambda found: _GREEK.get(found[1], ""), markup)
    return re.sub(r"[{} ]", "", markup)


def latex_tokens(text):
    tokens, at = [], 0
    while at < len(text):
        command = re.match(
            r"\\(dfrac|frac|sqrt\[3\]|sqrt|rkunit|rkresult|rkindent|rkto|operatorname)(?=\{)|\^", text[at:]
        )
        if text[at].isspace():
            at += 1
        elif found := _LATEX_SIGN.match(text, at):
            tokens, at = tokens + _LATEX_SIGNS[found[0]], found.end()
        elif found := _LATEX_NUMBER.match(text, at):
            tokens, at = [*tokens, ("digits", found[0].replace("{,}", ",").replace("\\,", ""))], found.end()
        elif command:
            first, at = braced(text, at + command.end())
            match command[1]:
                case "dfrac" | "frac":
                    second, at = braced(text, at)
                    tokens += wrapped([*wrapped(latex_tokens(first)), "/", *wrapped(latex_tokens(second))])
                case "sqrt" | "sqrt[3]":
                    tokens += [("call", "sqrt" if command[1] == "sqrt" else "cbrt"), *wrapped(latex_tokens(first))]
                case "rkunit":
                    tokens.append(("unit", _latex_letters(first)))
                case "operatorname":
                    tokens.append(("call", first))
                case "rkto":
                    symbol, at = braced(text, at)
                    tokens += latex_tokens(symbol)
                case "rkresult":
                    tokens += latex_tokens(first)
                case None:
                    tokens += ["^", *wrapped(latex_tokens(first))]
        elif re.match(r"\\pi(?![a-z])(?! ?[_])", text[at:]):
            tokens, at = [*tokens, ("pi",)], at + 3
        elif found := _LATEX_LETTER.match(text, at):
            start, at = at, found.end()
            while more := re.match(r"(?:\^(?=\{(?:\\prime|\*))|_|\\text|\\mathrm)?(?=\{)", text[at:]):
                _, at = braced(text, at + more.end())
            tokens.append(("symbol", _latex_letters(text[start:at])))
        elif text[at] in "+-/=<>,":
            tokens, at = [*tokens, text[at]], at + 1
        else:
            raise ValueError(f"cannot read {text[at:]!r}")
    return tokens


_TYPST_SIGNS = {
    r"\; wide": ";",
    "dot": "*", "slash": "/", "#slash;": "/", "paren.l": "(", "paren.r": ")", r"\;": ",", r"\,": ",", "pi": ("pi",),
    "degree": ("unit", "°"), "quad": None, "zws": None,
}  # fmt: skip
_TYPST_SIGN = re.compile("|".join(re.escape(sign) + r"(?![a-z])" * sign[-1].isalpha() for sign in _TYPST_SIGNS))


def _typst_letters(markup):
    markup = markup.replace("macron", "¯").replace("upright", "")
    markup = re.sub(r'"[^"]*"|prime|ast|[()\\ ]', lambda f: {"prime": "′", "ast": "*"}.get(f[0], f[0][1:-1]), markup)
    return markup.replace("−", "-")


def _typst_arguments(text):
    depth = 0
    for token in re.finditer(r'\\.|"[^"]*"|.', text):
        depth += (token[0] == "(") - (token[0] == ")")
        if token[0] == "," and depth == 0:
            return text[: token.start()], text[token.end() :]
    raise ValueError(f"one argument only: {text}")


def _unlinked(text):
    while link := re.search(r'goto(?=\(")', text):
        inner, end = braced(text, link.end(), "(", ")")
        text = text[: link.start()] + _typst_arguments(inner)[1].strip() + text[end:]
    return text


def typst_tokens(text):
    text = _unlinked(text)
    tokens, at = [], 0
    while at < len(text):
        call = re.match(r"(frac|sqrt|root|abs|floor|ceil|unit|bold|display|indent|op|\^)(?=\()", text[at:])
        if text[at] == " ":
            at += 1
        elif call:
            inner, at = braced(text, at + call.end(), "(", ")")
            match call[1]:
                case "frac":
                    above, below = map(typst_tokens, _typst_arguments(inner))
                    tokens += wrapped([*wrapped(above), "/", *wrapped(below)])
                case "root":
                    degree, radicand = _typst_arguments(inner)
                    tokens += [("call", {"3": "cbrt"}[degree]), *wrapped(typst_tokens(radicand))]
                case "sqrt" | "abs" | "floor" | "ceil":
                    tokens += [("call", call[1]), *wrapped(typst_tokens(inner))]
                case "unit":
                    tokens.append(("unit", _typst_letters(inner)))
                case "op":
                    tokens.append(("call", inner.strip('"')))
                case "bold" | "display":
                    tokens += typst_tokens(inner)
                case "^":
                    tokens += ["^", *wrapped(typst_tokens(inner))]
        elif found := _TYPST_SIGN.match(text, at):
            tokens, at = tokens + [_TYPST_SIGNS[found[0]]] * bool(_TYPST_SIGNS[found[0]]), found.end()
        elif found := re.compile(r'"([\d\u202f.,]+)"').match(text, at):
            tokens, at = [*tokens, ("digits", found[1].replace("\u202f", ""))], found.end()
        elif found := re.compile(r"(?:macron|upright)(?=\()|(?:[ΔΣ] (?=[^\W\d](?![a-z])))?[^\W\d](?![a-z])").match(
            text, at
        ):
            start, at = at, found.end()
            if len(found[0]) > 3:
                _, at = braced(text, at, "(", ")")
            while more := re.match(r"\^(?=\((?:prime|ast))|_(?=\()", text[at:]):
                _, at = braced(text, at + more.end(), "(", ")")
            tokens.append(("symbol", _typst_letters(text[start:at])))
        elif text[at] in "+-()=<>≤≥≠":
            tokens, at = [*tokens, text[at]], at + 1
        else:
            raise ValueError(f"cannot read {text[at:]!r}")
    return tokens


class _Parser:
    def __init__(self, tokens):
        self.tokens, self.at = [*tokens, None], 0

    def take(self, *wanted):
        token = self.tokens[self.at]
        if token in wanted or (isinstance(token, tuple) and token[0] in wanted):
            self.at += 1
            return token
        return None

    def expect(self, wanted):
        assert self.take(wanted), f"expected {wanted} at {self.tokens[self.at :]}"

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
        if self.take("^"):
            assert not (tree[0] == "number" and tree[2]), "an exponent on a number with a unit needs brackets"
            tree = ("^", tree, self.primary())
        if unit := self.take("unit"):  # as in 10^6 mm⁴
            tree = ("*", tree, ("number", "1", unit[1]))
        return tree

    def primary(self):
        if digits := self.take("digits"):
            unit = self.take("unit")
            return ("number", digits[1], unit[1] if unit else "")
        if name := self.take("symbol", "pi"):
            return name
        call = self.take("call")
        self.expect("(")
        arguments = [self.sum()]
        while call and self.take(","):
            arguments.append(self.sum())
        self.expect(")")
        return ("call", call[1], tuple(arguments)) if call else ("group", arguments[0])


def chain(tokens):
    """The members of a line, each with the relation before it."""
    parser = _Parser(tokens)
    members = [("", parser.sum())]
    while relation := parser.take(*RELATIONS):
        members.append((relation, parser.sum()))
    assert parser.tokens[parser.at] is None, f"left over: {parser.tokens[parser.at :]}"
    return members


def _joined(lines, continuation):
    """A line that starts indented continues the one above."""
    joined = []
    for line, is_empirical in lines:
        if line.startswith(continuation):
            joined[-1][0] += " " + line
        else:
            joined.append([line, is_empirical])
    return joined


def latex_lines(source):
    """Each printed line with whether its description calls it empirical."""
    lines, is_empirical = [], False
    for row in source.partition(r"\begin{document}")[2].splitlines():
        if row.startswith((r"\rkstep", r"\rkcheck")):
            is_empirical = "(empiri" in row
        elif row.startswith(r"\rkline"):
            lines.append((braced(row, len(r"\rkline"))[0], is_empirical))
    return _joined(lines, r"\rkindent")


def typst_lines(source):
    rows = re.findall(r"^  \$display\((.*)\)\$,$", source, re.MULTILINE)
    return [line for line, _ in _joined([(row, False) for row in rows], "indent(")]
