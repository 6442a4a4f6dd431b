"""Estimated widths of text in Computer Modern, in em, and the page they must fit."""

from functools import lru_cache

POINT = 25.4 / 72  # in mm
PAGE_WIDTH = 175.0  # of the type area, in mm
DESCRIPTION_WIDTH = 50.0  # the line's number included
NUMBER_WIDTH = 8.5
MARGIN_WIDTH = 21.0
GUTTER = 2.5
MATHS_SIZE = 10 * POINT


class _Widths(dict[str, float]):
    def __missing__(self, letter: str) -> float:
        return 0.76 if letter.isupper() else 0.56


_WIDTHS = _Widths(
    dict.fromkeys("iljI.,:;'!|′·[]", 0.3)
    | dict.fromkeys(" \u00a0frst()-", 0.39)
    | dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹°", 0.42)
    | dict.fromkeys("0123456789/agoce", 0.5)
    | dict.fromkeys("mw%=<>≤≥+−@&", 0.83)
    | dict.fromkeys("MW‰…—", 1.05)
    | {"\u202f": 0.17}
)


@lru_cache(maxsize=16384)
def text_width(text: str) -> float:
    return sum(map(_WIDTHS.__getitem__, text))
