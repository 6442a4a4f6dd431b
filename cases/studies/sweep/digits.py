"""Writes columns of numbers as text. One by one, that takes several times as long as computing them."""

from collections.abc import Sequence
from functools import cache

import numpy as np

DIGITS = 8
_WIDTH = 16  # of the longest, -1.2345678e-100, and a delimiter
_LEAST_PLAIN = -4  # the power of ten below which a number gets an exponent


@cache
def _groups() -> tuple[np.ndarray, np.ndarray]:
    """The four figures of each number below 10,000 as one word; and the same with its last zeros blank."""
    figures = (np.arange(10_000)[:, None] // [1000, 100, 10, 1] % 10).astype(np.uint8)
    is_kept = np.logical_or.accumulate(figures[:, ::-1] > 0, axis=1)[:, ::-1]
    return (figures + 48).view(np.uint32).ravel(), ((figures + 48) * is_kept).view(np.uint32).ravel()


def spelt(values: np.ndarray, mark: str) -> np.ndarray:
    """A row of bytes for each number, as %.8g writes it. A zero byte is blank, and nan is all blank."""
    sizes = np.abs(values)
    is_usual = (sizes > 1e-290) & (sizes < 1e290)
    sizes = np.where(is_usual, sizes, 1)
    powers = np.floor(np.log10(sizes) + 0.5 * 10.0**-DIGITS / np.log(10)).astype(int)  # 9.99999996 is 10
    high, low = np.divmod(np.rint(sizes * 10.0 ** (DIGITS - 1 - powers)).astype(np.int32), 10_000)
    full, short = _groups()
    figures = np.stack([np.where(low, full[high % 10_000], short[high % 10_000]), short[low]], axis=1).view(np.uint8)
    rows = np.zeros((len(values), _WIDTH), np.uint8)
    rows[:, 0] = (values < 0) * ord("-")
    for power in (np.flatnonzero(np.bincount(powers + 300)) - 300).tolist():
        chosen = np.flatnonzero(powers == power)
        text = _laid_out(figures[chosen], power, mark)
        rows[chosen, 1 : 1 + text.shape[1]] = text
    rows[~is_usual] = 0
    rows[values == 0, 0] = ord("0")
    for row in np.flatnonzero(~is_usual & (np.abs(values) > 0) | (high < 1000) | (high >= 10_000)):
        rows[row] = list(f"{values[row]:.{DIGITS}g}".replace(".", mark).encode().ljust(_WIDTH, b"\0"))
    return rows


def _laid_out(figures: np.ndarray, power: int, mark: str) -> np.ndarray:
    def each(text: str) -> np.ndarray:
        return np.broadcast_to(np.frombuffer(text.encode(), np.uint8), (len(figures), len(text)))

    if _LEAST_PLAIN <= power < 0:
        return np.hstack([each("0" + mark + "0" * (-1 - power)), figures])
    whole, exponent = (power + 1, "") if 0 <= power < DIGITS else (1, f"e{power:+03}")
    fraction = figures[:, whole:]
    point = (fraction[:, :1] > 0) * np.uint8(ord(mark))
    return np.hstack([np.maximum(figures[:, :whole], ord("0")), point, fraction, each(exponent)])


def joined(columns: Sequence[np.ndarray], delimiter: str) -> list[bytes]:
    """The rows of columns that `spelt` made."""
    block = np.hstack(columns)
    block[:, _WIDTH - 1 :: _WIDTH] = ord(delimiter)
    block[:, -1] = ord("\n")
    return block.tobytes().translate(None, b"\0").split(b"\n")[:-1]
