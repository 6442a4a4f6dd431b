"""Reads text as editors and spreadsheets save it."""

import codecs
import re
from pathlib import Path

from ..sheet.errors import refusal

LARGEST_CASE = 1_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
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


def folded(text: str) -> str:
    return " ".join(text.casefold().split())
