"""Reads a length or an angle that is typed in parts: 5 ft 6 in, 1 3/4 in, 22° 30'."""

import re
import unicodedata

from .errors import UnitError

_TIDY = str.maketrans(dict.fromkeys("’‘′´", "'") | dict.fromkeys("”“″", '"') | dict.fromkeys("º˚", "°") | {"⁄": "/"})
_VULGAR = re.compile("[¼½¾⅛⅜⅝⅞]")
_SECOND_NUMBER = re.compile(r"\d/\d|[°'t.][ -]*\d+.*['\"n]")
_SMALL = r"\d\d?(?:[.,]\d+)?"
_LENGTH = (
    r"(?P<sign>[-+]?) ?(?:(?P<feet>\d+) ?(?:'|ft\.?|foot|feet)[ -]*)?"
    rf"(?:(?:(?P<whole>\d+)(?: +|-))?(?P<above>\d+)/(?P<below>[1-9]\d*)|(?P<inches>{_SMALL}))"
    r" ?(?:\"|''|in\.?|inch(?:es)?)"
)
_ANGLE = rf"(?P<sign>[-+]?) ?(?P<degrees>\d+) ?° ?(?P<minutes>{_SMALL}) ?'(?: ?(?P<seconds>{_SMALL}) ?(?:\"|''))?"


def read_parts(text: str) -> tuple[float, float, str] | None:
    """The number, the worth of its last digit and its unit; None if `text` is not in parts."""
    text = _VULGAR.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text).translate(_TIDY).strip()
    if not _SECOND_NUMBER.search(text):
        return None
    if found := re.fullmatch(_ANGLE, text, re.ASCII):
        minutes, seconds = _part(found["minutes"], 60), _part(found["seconds"], 60)
        size, unit = int(found["degrees"]) + minutes / 60 + seconds / 3600, "deg"
        last_digit = 1 / 3600 if found["seconds"] else 1 / 60
    elif (found := re.fullmatch(_LENGTH, text, re.ASCII)) and (found["feet"] or found["above"]):
        size, last_digit, unit = _length(found)
    else:
        return None
    return -size if found["sign"] == "-" else size, last_digit, unit


def _length(found: re.Match[str]) -> tuple[float, float, str]:
    below = int(found["below"] or 1)
    # 13/4 in may be 1 3/4 in with its space lost.
    fraction = _part(found["above"], below) / below
    inches = _part(found["inches"] or found["whole"], 12 if found["feet"] else float("inf")) + fraction
    inches += 12 * int(found["feet"] or 0)
    return (inches / 12, 1 / 12, "ft") if found["feet"] and inches % 3 == 0 else (inches, 1 / below, "in")


def _part(digits: str | None, limit: float) -> float:
    size = float((digits or "0").replace(",", "."))
    if size >= limit:
        raise UnitError(f"the part {digits} must be less than {limit}", f"het deel {digits} moet onder {limit} liggen")
    return size
