"""Reads printed lines back from LaTeX and from Typst, as tokens for `algebra`. It shares no code with the product."""

import re
from itertools import pairwise

from .algebra import wrapped


def braced(text, start, opening="{", closing="}"):
    """The content of the group that opens at `start`, and the position after it."""
    depth = 0
    for token in re.compile(r'\\.|"[^"]*"|[()]' if opening == "(" else r"\\.|[{}]").finditer(text, start):
        depth += (token[0] == opening) - (token[0] == closing)
        if depth == 0:
            return text[start + 1 : token.start()], token.end()
    raise ValueError(f"unbalanced: {text[start:]}")


def latex_matrix(body, read):
    """The token of an array's rows. Matrices do not nest."""
    return (
        "matrix",
        [list(map(read, row.split("&"))) for row in re.split(r"\\cr (?:\\noalign\{.*?\})?|\\\\", body) if row.strip()],
    )


_LATEX_SIGNS = {
    r";\qquad": [";"], r"\sum": ["Σ"], r"^{\mathsf{T}}": ["ᵀ"], r"\,\mathrm{d}": ["d"],
    r"\left\lVert": [("call", "norm"), "("], r"\right\rVert": [")"],
    r"\cdot": ["*"], r"\le": ["≤"], r"\ge": ["≥"], r"\ne": ["≠"], r"\left(": ["("], r"\right)": [")"],
    r"\bigl(": ["("], r"\bigr)": [")"], r"\left\lvert": [("call", "abs"), "("], r"\right\rvert": [")"],
    r"\left\lfloor": [("call", "floor"), "("], r"\right\rfloor": [")"],
    r"\left\lceil": [("call", "ceil"), "("], r"\right\rceil": [")"],
    r"\rkdegree": [("unit", "°")], r"\quad{}": [], r"\!": [], r"\,": [], ";": [","],
}  # fmt: skip
_LATEX_SIGN = re.compile(
    "|".join(re.escape(s) + ("(?![a-z])" if s[1:2].isalpha() and s[-1].isalpha() else "") for s in _LATEX_SIGNS)
)
_LATEX_COMMAND = re.compile(
    r"\\(dfrac|frac|sqrt\[3\]|sqrt|rkunit|rkresult|rkindent|rkto|operatorname|int_|max_|min_)(?=\{)|\^"
)
_LATEX_ARRAY = re.compile(r"\\left\[\\begin\{array\}\{r+\}(.*?)\\end\{array\}\\right\]")
_LATEX_NUMBER = re.compile(r"\d+(?:\\,\d{3})*(?:(?:\{,\}|\.)\d+)?")
_LATEX_LETTER = re.compile(r"(?:\\(?:Delta|Sigma) )?(?:\\[A-Za-z]+ |[A-Za-z])|\\(?:bar|mathrm|text)(?=\{)")
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega prime infty"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ′∞", strict=True))


def _latex_letters(markup):
    markup = markup.replace(r"\bar", "¯").replace(r"\cdot", "·").replace(r"\%", "%").replace(r"{}^{\circ}", "°")
    markup = markup.replace(r"\le ", "≤")
    markup = re.sub(r"\\([A-Za-z]+)", lambda found: _GREEK.get(found[1], ""), markup)
    return re.sub(r"[{} ]", "", markup)


def latex_tokens(text):
    tokens, at = [], 0
    while at < len(text):
        if text[at].isspace():
            at += 1
        elif found := _LATEX_SIGN.match(text, at):
            tokens, at = tokens + _LATEX_SIGNS[found[0]], found.end()
        elif found := _LATEX_NUMBER.match(text, at):
            tokens, at = [*tokens, ("digits", found[0].replace("{,}", ",").replace("\\,", ""))], found.end()
        elif found := _LATEX_ARRAY.match(text, at):
            tokens, at = [*tokens, latex_matrix(found[1], latex_tokens)], found.end()
        elif command := _LATEX_COMMAND.match(text, at):
            first, at = braced(text, command.end())
            match command[1]:
                case "int_":
                    high, at = braced(text, at + 1)
                    tokens.append(("∫", latex_tokens(first), latex_tokens(high)))
                case "max_" | "min_":
                    tokens.append(("extreme", command[1][:3], latex_tokens(first)))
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
    r"\; wide": ";", "sum": "Σ", '^(sans("T"))': "ᵀ", "dif": "d",
    "dot": "*", "slash": "/", "#slash;": "/", "paren.l": "(", "paren.r": ")", r"\;": ",", r"\,": ",", "pi": ("pi",),
    "degree": ("unit", "°"), "quad": None, "zws": None,
}  # fmt: skip
_TYPST_CALL = re.compile(
    r"(frac|sqrt|root|abs|norm|floor|ceil|unit|bold|display|indent|op|mat|integral_|max_|min_|\^)(?=\((?!sans))"
)
_TYPST_SIGN = re.compile("|".join(re.escape(sign) + r"(?![a-z])" * sign[-1].isalpha() for sign in _TYPST_SIGNS))


def _typst_letters(markup):
    markup = markup.replace("macron", "¯").replace("upright", "")
    markup = re.sub(r'"[^"]*"|prime|ast|[()\\ ]', lambda f: {"prime": "′", "ast": "*"}.get(f[0], f[0][1:-1]), markup)
    return markup.replace("−", "-")


def _typst_arguments(text, separator=","):
    depth, cuts = 0, [-1]
    for token in re.finditer(r'\\.|"[^"]*"|.', text):
        depth += (token[0] == "(") - (token[0] == ")")
        cuts += [token.start()] * (token[0] == separator and depth == 0)
    return [text[start + 1 : end] for start, end in pairwise([*cuts, len(text)])]


def _unlinked(text):
    while link := re.search(r'goto(?=\(")', text):
        inner, end = braced(text, link.end(), "(", ")")
        text = text[: link.start()] + _typst_arguments(inner)[1].strip() + text[end:]
    return text


def typst_tokens(text):
    text = _unlinked(text)
    tokens, at = [], 0
    while at < len(text):
        if text[at] == " ":
            at += 1
        elif call := _TYPST_CALL.match(text, at):
            inner, at = braced(text, call.end(), "(", ")")
            match call[1]:
                case "mat":
                    rows = _typst_arguments(inner.partition("#right,")[2], ";")
                    tokens.append(("matrix", [list(map(typst_tokens, _typst_arguments(row))) for row in rows]))
                case "integral_":
                    high, at = braced(text, at + 1, "(", ")")
                    tokens.append(("∫", typst_tokens(inner), typst_tokens(high)))
                case "max_" | "min_":
                    tokens.append(("extreme", call[1][:3], typst_tokens(inner)))
                case "frac":
                    above, below = map(typst_tokens, _typst_arguments(inner))
                    tokens += wrapped([*wrapped(above), "/", *wrapped(below)])
                case "root":
                    degree, radicand = _typst_arguments(inner)
                    tokens += [("call", {"3": "cbrt"}[degree]), *wrapped(typst_tokens(radicand))]
                case "sqrt" | "abs" | "floor" | "ceil" | "norm":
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


def _joined(lines, continuation):
    """A line that starts indented continues the one above, as does one after a semicolon."""
    joined = []
    for line, is_empirical in lines:
        if line.startswith(continuation) or (joined and joined[-1][0].endswith((r";\qquad", r"\; wide"))):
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
