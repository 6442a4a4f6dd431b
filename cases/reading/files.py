"""Reads text and TOML as editors and word processors save them."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from ...calcs.sheet.errors import InputError, refusal

LARGEST_CASE = 1_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_ODD_SPACES = "\u00a0\u202f\u2009\u2007\u200b\ufeff"
_TOKEN = re.compile(
    r'(?P<keep>""".*?"""|\'\'\'.*?\'\'\'|"(?:[^"\\\n]|\\.)*"|\'[^\'\n]*\'|#[^\n]*)'
    r"""|["“”„](?P<double>[^\n]{0,2000}?)["“”](?=[^\S\n]*(?:[,\]}#\n]|\Z))"""
    r"|[‘’‚](?P<single>[^\n]{0,2000}?)[‘’](?=[^\S\n]*(?:[,\]}#\n]|\Z))"
    rf"|(?P<space>[{_ODD_SPACES}])|(?P<minus>−)",
    re.DOTALL,
)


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
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    raise refusal("", "this is not a text file; save it as UTF-8 || geen tekstbestand; sla het op als UTF-8", file)


def straightened(text: str) -> str:
    """TOML whose curly quotes and odd spaces are plain, except within strings and comments."""

    def plain(token: re.Match[str]) -> str:
        if token["keep"]:
            return token["keep"]
        if token["space"] or token["minus"]:
            return " " if token["space"] else "-"
        return '"' + (token["double"] or token["single"] or "").replace('"', '\\"') + '"'

    return _TOKEN.sub(plain, text)


def parse_toml(text: str, file: str = "") -> dict[str, Any]:
    try:
        return tomllib.loads(straightened(text))
    except (ValueError, RecursionError) as error:
        raise _syntax_error(text, str(error), file) from None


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
    subject = ".".join([*tables[-1:], key.strip()]) if value else ""
    return refusal(subject, message, file, number=str(number), cause=cause, line=line)
