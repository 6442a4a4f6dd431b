"""Reads the cells of a notebook, and what the line of a cell magic asks for."""

import json
import re
from pathlib import Path
from typing import NamedTuple

from ...units.display import UNITS
from ..files.text import decode, read_bytes
from ..sheet.errors import CalculationError, Place
from ..sheet.records import Paragraph
from ..sheet.sheet import recorder
from ..sheet.text import Text
from .piece import Manner, Piece
from .program import Part, Title, docstring_of
from .statements import Namespace
from .syntax import parsed

LARGEST_NOTEBOOK = 200_000_000  # it holds its pictures
MAGICS: dict[str, Manner] = {"calc": "calculation", "render": "handcalcs", "tex": "handcalcs"}
_LAYOUTS = ("params", "parameters", "long", "short", "symbolic", "sci_not")  # of handcalcs; ours follows from the room
_WRAPPERS = ("time", "capture")
_LINE_MAGIC = re.compile(
    r"^([ \t]*)(?:[%!][A-Za-z]|import handcalcs\b|from handcalcs import render|handcalcs\.set_option\(.*\)).*", re.M
)
_MATHS = re.compile(r"\$\\?([A-Za-z]+(?:_\w|_\{[\w,]+\})?)\$")


class Options(NamedTuple):
    language: str | None = None
    units: str | None = None
    decimals: int | None = None


def read_options(line: str, place: Place) -> Options:
    """`%%calc en us`, `%%render params 2`."""
    options = Options()
    for word in line.partition("#")[0].replace("=", " ").lower().split():
        if word in ("en", "nl"):
            options = options._replace(language=word)
        elif word in UNITS:
            options = options._replace(units=word)
        elif word.isdecimal():
            options = options._replace(decimals=int(word))
        elif not any(own.startswith(word) for own in (*_LAYOUTS, "--lang", "--units")):
            known = ", ".join(("en", "nl", *UNITS, *_LAYOUTS))
            raise CalculationError(f"{word} is no option; there are {known}, and a number of decimals", place)
    return options


def read_notebook(path: Path, name: str) -> tuple[str, list[Part]]:
    """Its title and its parts. If no cell has a magic of ours, all of them are calculations."""
    try:
        cells = json.loads(decode(read_bytes(path, LARGEST_NOTEBOOK), str(path)))["cells"]
        texts = [(cell["cell_type"], "".join(cell["source"]).replace("\r\n", "\n")) for cell in cells]
    except (ValueError, KeyError, TypeError):
        raise CalculationError(f"{name}: this is no notebook; save it again from Jupyter") from None
    has_magic = any(kind == "code" and magic_of(text)[0] in MAGICS for kind, text in texts)
    parts: list[Part] = []
    for number, (kind, text) in enumerate(texts, 1):
        if kind == "markdown":
            parts += _markdown(text)
        elif kind == "code" and not re.search(r"^\s*(\w+\s*=\s*)?%report\b", text, re.MULTILINE):
            parts += _code(f"{name}, cell {number}", text, "python" if has_magic else "calculation")
    pieces = [part for part in parts if isinstance(part, Piece)]
    titles = [part for part in parts if isinstance(part, Title)]
    if titles and all(other.level > titles[0].level for other in titles[1:]):
        rest = parts[parts.index(titles[0]) + 1 :]
        summary = [part for part in rest[:1] if isinstance(part, _Words)]
        heading = "\n".join(part.text.en for part in (titles[0], *summary))
        return heading, parts[: parts.index(titles[0])] + rest[len(summary) :]
    return next(filter(None, (docstring_of(piece.body) for piece in pieces)), path.stem), parts


def magic_of(text: str) -> tuple[str, str]:
    found = re.match(r"\s*%%(\w+)(.*)", text)
    return (found[1], found[2]) if found else ("", "")


def _code(file: str, text: str, otherwise: Manner) -> list[Part]:
    magic, line = magic_of(text)
    if magic and magic not in (*MAGICS, *_WRAPPERS):
        return []  # another language
    options = read_options(line, Place(file, 1)) if magic in MAGICS else Options()
    text = _LINE_MAGIC.sub(r"\1pass", text.replace(f"%%{magic}{line}", "", 1) if magic else text)
    return [Piece(file, parsed(file, text), MAGICS.get(magic, otherwise), decimals=options.decimals)]


def _markdown(text: str) -> list[Part]:
    """Headings and paragraphs as plain words. Pictures, tables and formulas in LaTeX stay in the notebook."""
    text = re.sub(r"```.*?```|\$\$.*?\$\$|<!--.*?-->|!\[[^\]]*\]\([^)]*\)", "", text, flags=re.DOTALL)
    text = re.sub(r"^\s*(?:\|.*|[-=*_]{3,}\s*)$|</?[a-z]+[^<>\n]*>", "", text, flags=re.MULTILINE)
    text = re.sub(r"\[([^\]]+)\]\([^)]*\)|(?<!\w)(\*\*?|__)(\S.*?)\2", r"\1\3", text)
    text = _MATHS.sub(lambda found: "`" + re.sub("[{}]", "", found[1]).replace(",", "_") + "`", text)
    parts: list[Part] = []
    for block in re.split(r"\n\s*\n|\n(?=\s*(?:[-*+]|\d+\.) )|^(#+ .*)$", text, flags=re.MULTILINE):
        words = " ".join((block or "").split())
        if heading := re.fullmatch(r"(#+) (?:\d+(?:\.\d+)*\.? )?(.*)", words):
            parts.append(Title(len(heading[1]), Text(heading[2])))
        elif words:
            parts.append(_Words(Text(re.sub(r"^[-*+] ", "• ", words))))
    return parts


class _Words(NamedTuple):
    text: Text

    def __call__(self, _: Namespace) -> None:
        recorder().add(Paragraph(text=self.text))
