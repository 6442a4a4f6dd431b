"""Reads TOML as editors and word processors save them."""

import re
import tomllib
from itertools import accumulate
from pathlib import Path
from typing import Any

from ...calcs.files.text import LARGEST_CASE, decode, read_bytes
from ...calcs.sheet.errors import InputError, refusal
from ...units.reading import ambiguous_mark
from .repairs import bare, straightened, with_paths_as_typed

DEEPEST = 16

_TOO_MANY_DOTS = re.compile(rf"(?:\.[^\n.=,\[\]{{}}]*+){{{DEEPEST}}}")


class Doubtful(float):
    """A bare number such as 2.000, which is two in TOML but two thousand to a Dutch reader."""


def _float(text: str) -> float:
    return Doubtful(text) if ambiguous_mark(text) else float(text)


def read_case_data(path: Path) -> dict[str, Any]:
    return parse_toml(decode(read_bytes(path, LARGEST_CASE), str(path)), str(path))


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
