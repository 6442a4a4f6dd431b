"""Has pandoc read a Word document's equations, for the parser of `algebra`. It shares no code with the product."""

import json
import re
import shutil
import subprocess

import pytest

from .algebra import chain, wrapped
from .reading import braced, latex_matrix

needs_pandoc = pytest.mark.skipif(not shutil.which("pandoc"), reason="pandoc is not installed")

_CONTINUED = r"\text{\!}"
_MORE_VALUES = r"\text{;\quad}"
_SIGNS = {
    r"\cdot": ["*"], r"\leq": ["≤"], r"\geq": ["≥"], r"\neq": ["≠"], r"\left(": ["("], r"\right)": [")"],
    r"\left|": [("call", "abs"), "("], r"\right|": [")"],
    r"\left\lfloor": [("call", "floor"), "("], r"\right\rfloor": [")"],
    r"\left\lceil": [("call", "ceil"), "("], r"\right\rceil": [")"],
    r"\text{(}": ["("], r"\text{)}": [")"], r"\text{;\ }": [","], r"\text{,\ }": [","],
    r"\lfloor": [("call", "floor"), "("], r"\rfloor": [")"], r"\lceil": [("call", "ceil"), "("], r"\rceil": [")"],
    r"\text{°}": [("unit", "°")], _MORE_VALUES: [";"], r"\sum_{}^{}": ["Σ"], r"^{\text{T}}": ["ᵀ"],
    r"\left\|": [("call", "norm"), "("], r"\right\|": [")"], "\\text{\u2009d}": ["d"], "\\text{\u2009}": [],
    _CONTINUED: [], r"\!": [], "\u200b": [],
}  # fmt: skip
_SIGN = re.compile("|".join(re.escape(sign) + "(?![a-z])" * sign[-1].isalpha() for sign in _SIGNS))
_PART = re.compile(r"\\begin\{matrix\}(.*?)\\end\{matrix\}", re.DOTALL)
_NUMBER = re.compile(r"\d+(?:\\,\s*\d{3})*(?:[.,]\d+)?")
_TEXT = r"\\text\{[^{}]*\}"
_POWER = rf"\^\{{{_TEXT}\}}"
_UNIT_RUN = r"\\text\{%s[^{}]*\}"
# A run after an exponent goes on with the unit, but a bracket only if the unit has opened one.
_UNIT = re.compile(
    "|".join(
        _UNIT_RUN % start + rf"(?:{_POWER}(?:{_UNIT_RUN % more})?)*"
        for start, more in ((r"\u2009[^{}]*\([^{})]*(?=\})", "[·/)]"), (r"\u2009", "[·/]"))
    )
)
_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega"
)
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψω", strict=True))
_LETTER = rf"\\(?:var)?(?:{'|'.join(_GREEK)})"
_BASE = rf"(?:\\text\{{[ΔΣ]\}}\s*)?(?:{_LETTER}|[^\W\d_])|{_TEXT}"
_MARKED = rf"(?:\\overline\{{(?:{_BASE})\}}|{_BASE})(?:\\text\{{['*]+\}})?"
_SYMBOL = re.compile(rf"(?:\{{(?:{_MARKED})\}}(?=_)|{_MARKED})(?:_\{{{_TEXT}\}})?")


def _letters(markup):
    markup = markup.replace(r"\overline", "¯").replace(r"\%", "%").replace("−", "-").replace("'", "′")
    return re.sub(r"[{}\s]", "", re.sub(r"\\(?:var)?([a-z]+)", lambda found: _GREEK.get(found[1], ""), markup))


def word_tokens(text):
    tokens, at = [], 0
    while at < len(text):
        command = re.match(r"\\(frac|sqrt\[3\]|sqrt|mathbf)(?=\{)|\^", text[at:])
        if text[at] in " \n":
            at += 1
        elif found := _SIGN.match(text, at):
            tokens, at = tokens + _SIGNS[found[0]], found.end()
        elif found := _NUMBER.match(text, at):
            tokens, at = [*tokens, ("digits", re.sub(r"\\,\s*", "", found[0]))], found.end()
        elif found := _UNIT.match(text, at):
            tokens, at = [*tokens, ("unit", _letters(found[0]))], found.end()
        elif found := re.compile(r"\\begin\{bmatrix\}(.*?)\\end\{bmatrix\}", re.DOTALL).match(text, at):
            tokens, at = [*tokens, latex_matrix(found[1], word_tokens)], found.end()
        elif found := re.compile(r"\\(int_|underset)").match(text, at):
            first, at = braced(text, found.end())
            second, at = braced(text, text.index("{", at))
            is_integral = found[1] == "int_"
            bounds = word_tokens(first)
            tokens.append(("∫", bounds, word_tokens(second)) if is_integral else ("extreme", _letters(second), bounds))
        elif command:
            first, at = braced(text, at + command.end())
            inner = word_tokens(first)
            if command[1] == "frac":
                second, at = braced(text, at)
                tokens += wrapped([*wrapped(inner), "/", *wrapped(word_tokens(second))])
            elif command[1] == "mathbf":
                tokens += inner
            else:
                tokens += [{None: "^", "sqrt": ("call", "sqrt")}.get(command[1], ("call", "cbrt")), *wrapped(inner)]
        elif found := re.compile(r"\\text\{(\w+)\}(?=\\left\(|\(|\\text\{\(\})").match(text, at):
            tokens, at = [*tokens, ("call", found[1])], found.end()
        elif found := _SYMBOL.match(text, at):
            tokens, at = [*tokens, ("pi",) if found[0] == r"\pi" else ("symbol", _letters(found[0]))], found.end()
        elif text[at] == "|":
            follows_operand = tokens and (tokens[-1] == ")" or isinstance(tokens[-1], tuple))
            tokens, at = tokens + ([")"] if follows_operand else [("call", "abs"), "("]), at + 1
        elif text[at] == "{":
            inner, at = braced(text, at)
            tokens += word_tokens(inner)
        elif text[at] in "+-/=<>()":
            tokens, at = [*tokens, text[at]], at + 1
        else:
            raise ValueError(f"cannot read {text[at:]!r}")
    return tokens


def _equations(node):
    if isinstance(node, dict) and node.get("t") == "Math":
        yield node["c"][1]
    elif isinstance(node, dict | list):
        for part in node.values() if isinstance(node, dict) else node:
            yield from _equations(part)


def word_lines(content):
    """Each printed line as pandoc's TeX. One that starts with an empty operand continues the one above."""
    done = subprocess.run(["pandoc", "-f", "docx", "-t", "json"], input=content, capture_output=True, check=True)
    lines = []
    for equation in _equations(json.loads(done.stdout)["blocks"]):
        if equation.startswith(_CONTINUED) or (lines and lines[-1].endswith(_MORE_VALUES + _CONTINUED)):
            lines[-1] += " " + equation
        else:
            lines.append(equation)
    return lines


def _side_by_side(found):
    parts = (part.strip().split("\\\\")[:-1] for part in _PART.findall(found[0]))
    return r"\begin{bmatrix}" + "\\\\".join(map("&".join, zip(*parts, strict=True))) + r"\end{bmatrix}"


def word_chain(line):
    """A wide matrix is split by columns, and a long item of a vector is folded."""
    line = re.sub(r"\\left\\lbrack .*?\\right\\rbrack", _side_by_side, line, flags=re.DOTALL)
    return chain(word_tokens(_PART.sub(lambda found: found[1].replace("\\\\", ""), line)))
