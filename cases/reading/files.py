"""Reads text and TOML as editors and word processors save them."""

import codecs
import re
import tomllib
from itertools import accumulate
from pathlib import Path
from typing import Any

from ...calcs.sheet.errors import InputError, refusal
from ...units.reading import ambiguous_mark
from .repairs import bare, straightened, with_paths_as_typed

LARGEST_CASE, DEEPEST = 1_000_000, 16

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_TOO_MANY_DOTS = re.compile(rf"(?:\.[^\n.=,\[\]{{}}]*+){{{DEEPEST}}}")


class Doubtful(float):
    """A bare number such as 2.000, which is two in TOML but two thousand to a Dutch reader."""


def _float(text: str) -> float:
    return Doubtful(text) if ambiguous_mark(text) else float(text)


def read_bytes(path: Path, largest: int = LARGEST_CASE) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise refusal("", "this is not a file || dit is geen bestand", str(path))
        with path.open("rb") as file:
            content = file.read(largest + 1)
    except OSError as error:
        raise refusal("", "cannot be read: {why} || niet te lezen: {why}", str(path), why=error.strerror) from None
    if len(content) > largest:
        message = "the file is larger than {size} MB || het bestand is groter dan {size} MB"
        raise refusal("", message, str(path), size=largest / 1e6)
    return content


def decode(content: bytes, file: str = "") -> str:
    """Text with plain line ends, from UTF-8, UTF-16 or Windows' Western code page."""
    encodings = [name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content:
        encodings = ["utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            text = _western(content) if encoding == "cp1252" else content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise refusal("", "this is not a text file; save it as UTF-8 || geen tekstbestand; sla het op als UTF-8", file)


def _western(content: bytes) -> str:
    """Text that was pasted together may be UTF-8 but for a few bytes."""
    text = content.decode("utf-8", "surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if 2 * len(stray.findall(text)) >= len(re.findall("[^\0-\x7f]", text)):
        return content.decode("cp1252")
    return stray.sub(lambda byte: byte[0].encode("utf-8", "surrogateescape").decode("cp1252"), text)


def read_case_data(path: Path) -> dict[str, Any]:
    return parse_toml(decode(read_bytes(path), str(path)), str(path))


def parse_toml(text: str, file: str = "") -> dict[str, Any]:
    return _read_toml(text, file)[1]


def valid_toml(text: str) -> str:
    """The text as `parse_toml` takes it."""
    return _read_toml(text, "")[0]


def _read_toml(text: str, file: str) -> tuple[str, dict[str, Any]]:
    """Typography is mended only where the text is no TOML as it stands."""
    try:
        return _parsed(text, file)
    except ValueError:
        try:
            return _parsed(straightened(text), file)
        except ValueError as error:
            raise _syntax_error(text, str(error), file) from None


def _parsed(text: str, file: str) -> tuple[str, dict[str, Any]]:
    structure = bare(text)
    depths = accumulate(1 if bracket in "[{" else -1 for bracket in re.findall(r"[\[\]{}]", structure))
    if max(depths, default=0) > DEEPEST or _TOO_MANY_DOTS.search(structure):
        wording = (
            "keys, tables and lists may be nested {most} deep at most || "
            "sleutels, tabellen en lijsten mogen ten hoogste {most} niveaus diep zijn"
        )
        raise refusal("", wording, file, most=DEEPEST)
    text = with_paths_as_typed(text)
    return text, tomllib.loads(text, parse_float=_float)


def _syntax_error(text: str, cause: str, file: str) -> InputError:
    found = re.search(r"at line (\d+)", cause)
    lines = text.split("\n")
    number = int(found[1]) if found else len(lines)
    line = lines[number - 1].strip()[:120]
    key, _, value = line.partition("=")
    tables = re.findall(r"^\s*\[+([\w.]+)\]", "\n".join(lines[:number]), re.MULTILINE)
    message = "line {number} is not valid TOML ({cause}): {line} || regel {number} is geen geldige TOML: {line}"
    if re.match(r"\s*[-+]?\d[\d.,]*(,\d|\s*[^\s\d#.,])", value):
        message = (
            'line {number}: put a quantity, or a number with a comma, in quotes, as in "0,7 m": {line} || '
            'regel {number}: zet een grootheid of kommagetal tussen aanhalingstekens, zoals "0,7 m": {line}'
        )
    elif "\\" in value:
        message = (
            "line {number}: put a text with backslashes in single quotes, as in {path}: {line} || "
            "regel {number}: zet een tekst met backslashes tussen enkele aanhalingstekens, zoals {path}: {line}"
        )
    subject = ".".join([*tables[-1:], key.strip()]) if value else ""
    return refusal(subject, message, file, number=str(number), cause=cause, line=line, path="'P:\\dijk\\'")
