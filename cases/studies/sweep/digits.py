"""Writes columns of numbers as text. One by one, that takes several times as long as computing them.

Eight letters make one 64-bit word, the first letter in its lowest byte, and a zero byte is blank. A number takes three
words: its sign and leading zeros; its figures with the decimal mark; the last of those, its exponent and a delimiter.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

DIGITS = 8
_WORD = np.dtype("<u8")
_LEAST_PLAIN = -4  # the power of ten below which a number gets an exponent
_MOST_POWER = 290
_ZEROS = np.uint64(int.from_bytes(b"0" * DIGITS))


class _Layouts(NamedTuple):
    """By power of ten, from the least."""

    scale: np.ndarray  # that makes its figures a whole number
    lead: np.ndarray
    whole: np.ndarray  # a mask of the figures before the mark
    mark: np.ndarray
    exponent: np.ndarray


def _words(texts: Iterable[str]) -> np.ndarray:
    return np.frombuffer(b"".join(text.encode("latin-1").ljust(8, b"\0") for text in texts), _WORD)


@cache
def _layouts(mark: str) -> _Layouts:
    powers = range(-_MOST_POWER, _MOST_POWER + 1)
    wholes = [max(power + 1, 0) if _LEAST_PLAIN <= power < DIGITS else 1 for power in powers]
    return _Layouts(
        10.0 ** (DIGITS - 1 - np.array(powers)),
        _words(f"\x000{mark}{'0' * (-1 - power)}" if _LEAST_PLAIN <= power < 0 else "" for power in powers),
        _words("\xff" * whole for whole in wholes),
        _words("\0" * whole + mark if 0 < whole < DIGITS else "" for whole in wholes),
        _words("" if _LEAST_PLAIN <= power < DIGITS else f"\0e{power:+03}" for power in powers),
    )


@cache
def _groups() -> tuple[np.ndarray, np.ndarray]:
    """The four figures of each number below 10,000; and the same with its last zeros blank."""
    figures = (np.arange(10_000)[:, None] // [1000, 100, 10, 1] % 10).astype(np.uint8)
    is_kept = np.logical_or.accumulate(figures[:, ::-1] > 0, axis=1)[:, ::-1]
    full, short = (text.view("<u4").ravel().astype(_WORD) for text in (figures + 48, (figures + 48) * is_kept))
    return full, short


def _spell(values: np.ndarray, mark: str, words: np.ndarray) -> None:
    """Fills a row of `words` for each number, as %.8g writes it. nan stays blank."""
    layouts, (full, short) = _layouts(mark), _groups()
    sizes = np.abs(values)
    is_usual = (sizes > 10.0**-_MOST_POWER) & (sizes < 10.0**_MOST_POWER)
    sizes[~is_usual] = 1
    # 9.99999996 is 10.
    at = np.floor(np.log10(sizes) + 0.5 * 10.0**-DIGITS / np.log(10)).astype(np.intp) + _MOST_POWER
    digits = np.rint(sizes * layouts.scale[at]).astype(np.intp)
    is_usual &= (digits >= 10 ** (DIGITS - 1)) & (digits < 10**DIGITS)
    high = digits // 10_000
    low = digits - 10_000 * high
    high[~is_usual] = 0
    figures = np.where(low, full[high], short[high]) | short[low] << 32
    mask = layouts.whole[at]
    fraction = figures & ~mask
    words[:, 0] = layouts.lead[at] | (values < 0) * np.uint64(ord("-"))
    words[:, 1] = (figures | _ZEROS) & mask | layouts.mark[at] * (fraction > 0) | fraction << 8
    words[:, 2] = fraction >> 56 | layouts.exponent[at]
    if not is_usual.all():
        words[~is_usual] = 0
        words[values == 0, 0] = ord("0")
        for row in np.flatnonzero(~is_usual & (np.abs(values) > 0)):
            text = f"{values[row]:.{DIGITS}g}".replace(".", mark)
            words[row, :2] = _words([text[:8], text[8:]])


def spelt_rows(columns: Sequence[np.ndarray], mark: str, delimiter: str) -> list[bytes]:
    """The rows of these columns, with a delimiter after every number."""
    block = np.empty((len(columns), len(columns[0]), 3), _WORD)
    for values, words in zip(columns, block, strict=True):
        _spell(np.asarray(values, float), mark, words)
    block[:, :, 2] |= _words(["\0" * 6 + delimiter])
    block[-1, :, 2] |= _words(["\0" * 7 + "\n"])
    return block.transpose(1, 0, 2).tobytes().translate(None, b"\0").split(b"\n")[:-1]
