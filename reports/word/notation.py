"""Text as WordprocessingML runs, and mathematics in OMML."""

from collections.abc import Sequence
from functools import cache
from html import escape
from types import MappingProxyType

from ...calcs.sheet.symbols import Symbol, read_symbol
from ...units.display import join_unit
from ...units.numbers import Language
from ..html.notation import is_italic
from ..maths.breaking import Line, Piece, Sign, part_widths
from ..maths.chain import Name
from ..maths.notation import Notation
from ..maths.typesetter import ZERO_WIDTH_SPACE

WIDENING = 1.3  # LibreOffice sets an equation in 12 points whatever its paragraph says, and clips it
_THIN = "\u2009"
# Word takes the size and colour of an equation from its paragraph, and its font from each run.
_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_UPRIGHT = f"<m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}"
_FIGURES = '<m:rPr><m:sty m:val="p"/></m:rPr>'


def run(text: str, properties: str = "") -> str:
    properties = properties and f"<w:rPr>{properties}</w:rPr>"
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>' if text else ""


def _sign(text: str) -> str:
    return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escape(text)}</m:t></m:r>"


def _upright(text: str) -> str:
    """As text, which neither Word nor LibreOffice spaces out or reads as a command."""
    return f'<m:r>{_UPRIGHT}</w:rPr><m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'


def _figures(digits: str) -> str:
    return f'<m:r>{_FIGURES}<w:rPr>{_FONT}</w:rPr><m:t xml:space="preserve">{digits}</m:t></m:r>'


def _first_run(maths: str) -> str:
    return maths.partition("<m:r>")[2]


def _fenced(left: str, right: str, inner: str = "{0}") -> str:
    return f'<m:d><m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr><m:e>{inner}</m:e></m:d>'


def _raised(base: str, exponent: str) -> str:
    return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"


def _large(sign: str, body: str, low: str = "", high: str = "") -> str:
    hidden = "" if low else '<m:subHide m:val="1"/><m:supHide m:val="1"/>'
    properties = f'<m:naryPr><m:chr m:val="{sign}"/><m:limLoc m:val="subSup"/>{hidden}</m:naryPr>'
    return f"<m:nary>{properties}<m:sub>{low}</m:sub><m:sup>{high}</m:sup><m:e>{body}</m:e></m:nary>"


def _extreme(name: str) -> str:
    bounds = f"{{2}}{_sign('≤')}{{1}}{_sign('≤')}{{3}}"
    return f"<m:limLow><m:e>{_upright(name)}</m:e><m:lim>{bounds}</m:lim></m:limLow>{_upright(_THIN)}{{0}}"


NOTHING = _upright(ZERO_WIDTH_SPACE)  # LibreOffice wants an operand on either side of an operator
DOTS = _upright("⋯")


class Equation(str):
    """The markup of one line of mathematics, with that line."""

    line: Line

    @property
    def indent(self) -> float:
        """In em, if it continues another."""
        return (part_widths([("", self.line.lead)])[0] if self.line.lead else 0) + self.line.is_deeper


class WordNotation(Notation):
    left, right, minus = "<m:d><m:e>", "</m:e></m:d>", _sign("−")
    newline = "<w:r><w:br/></w:r>"
    operators = MappingProxyType(
        {sign: _sign(sign) for sign in "+/=<>≤≥≠"} | {"-": _sign("−"), "·": _sign("⋅"), ";": _upright(";\u2003")}
    )
    constructs = MappingProxyType(
        {
            "pi": _sign("π"),
            "div": "<m:f><m:num>{0}</m:num><m:den>{1}</m:den></m:f>",
            "slash": f"{{0}}{_sign('/')}{{1}}",
            "pow": _raised("{0}", "{1}"),
            "raised": _raised(_upright(")"), "{0}"),
            "sqrt": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{0}</m:e></m:rad>',
            "cbrt": f"<m:rad><m:deg>{_figures('3')}</m:deg><m:e>{{0}}</m:e></m:rad>",
            "abs": _fenced("|", "|"),
            "norm": _fenced("‖", "‖"),
            "floor": _fenced("⌊", "⌋"),
            "ceil": _fenced("⌈", "⌉"),
            "transpose": _raised("{0}", _upright("T")),
            "total": _large("∑", "{0}"),
            "integral": _large("∫", f"{{0}}{_upright(_THIN + 'd')}{{1}}", "{2}", "{3}"),
            "maximum": _extreme("max"),
            "minimum": _extreme("min"),
        }
    )
    loose = MappingProxyType(
        {
            "open": _upright("("),
            "close": _upright(")"),
            "root": _raised(_upright(")"), _figures("1") + _sign("/") + _figures("{0}")),
        }
    )

    def escape(self, text: str) -> str:
        return run(text)

    def inline(self, maths: str) -> str:
        """Bare values are text, which wraps in a narrow cell where an equation would be clipped."""
        runs = [self._as_text(piece) for piece in maths.line.pieces] if isinstance(maths, Equation) else [""]
        return run(" ").join(runs) if all(runs) else f"<m:oMath>{maths}</m:oMath>"

    def _as_text(self, piece: Piece) -> str:
        if isinstance(piece, Sign):
            return run(piece.text) if piece.kind == "relation" else ""
        is_negative = piece.tree.op == "neg"
        tree = piece.tree.args[0] if is_negative else piece.tree
        if tree.op != "slot":
            return ""
        if isinstance(atom := piece.atoms[tree.value], Name):
            return run("−" * is_negative) + self.name(atom.name)
        value = join_unit(atom.printed.text(self.language), atom.unit, self.language, "\u00a0")
        return run("−" * is_negative + value, "<w:b/>" * piece.is_result)

    def name(self, name: str) -> str:
        """Within text a symbol is text, so that it follows the type of a heading or a table."""
        symbol = read_symbol(name)
        prefix, letter = (symbol.base[:-1], symbol.base[-1]) if is_italic(symbol.base) else (symbol.base, "")
        marks = "\u0304" * symbol.bar + symbol.marks
        below = run(",".join(symbol.subscripts), '<w:vertAlign w:val="subscript"/>')
        return (run(prefix) + run(letter + marks, "<w:i/>") if letter else run(prefix + marks)) + below

    def symbol(self, symbol: Symbol) -> str:
        markup = _upright(symbol.base)
        if is_italic(symbol.base):
            markup = (_upright(symbol.base[:-1]) if symbol.base[1:] else "") + _sign(symbol.base[-1])
        if symbol.bar:
            markup = f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{markup}</m:e></m:bar>'
        if symbol.marks:
            markup += _upright(symbol.marks)
        if not symbol.subscripts:
            return markup
        return f"<m:sSub><m:e>{markup}</m:e><m:sub>{_upright(','.join(symbol.subscripts))}</m:sub></m:sSub>"

    def digits(self, digits: str) -> str:
        return _figures(digits)

    def construct(self, name: str, args: Sequence[str]) -> str:
        if name == "div":  # LibreOffice would set a numerator that starts with text flush left
            args = [_sign(ZERO_WIDTH_SPACE) * (_first_run(arg).startswith(_UPRIGHT)) + arg for arg in args]
        return super().construct(name, args)

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        runs = []
        for index, (text, power) in enumerate(factors):
            words = _upright(_THIN * (not index and text != "°") + text)
            runs.append(_raised(words, _upright(power.replace("-", "−"))) if power else words)
        return "".join(runs)

    def function(self, name: str) -> str:
        return _upright(name)

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        cells = ("".join(f"<m:e>{item}</m:e>" for item in row) for row in rows)
        return _fenced("[", "]", "<m:m>" + "".join(f"<m:mr>{row}</m:mr>" for row in cells) + "</m:m>")

    def separator(self) -> str:
        return _upright("; " if self.language == "nl" else ", ")

    def result(self, maths: str) -> str:
        return maths.replace(_UPRIGHT, _UPRIGHT + "<w:b/>").replace(_FIGURES, _FIGURES.replace('"p"', '"b"'))

    def indent(self, lead: str, is_deeper: bool) -> str:
        return NOTHING  # the paragraph is indented

    def line(self, line: Line) -> str:
        last = line.pieces[-1]
        is_open = isinstance(last, Sign) and last.kind in ("relation", "operator", "minus")
        equation = Equation(super().line(line) + NOTHING * is_open)
        equation.line = line
        return equation


@cache
def notation(language: Language, scale: float) -> WordNotation:
    """For a page that is `scale` times as wide as ours."""
    made = WordNotation(language)
    made.widening = WIDENING / min(scale, 1) ** 1.5  # the description keeps its width
    return made
