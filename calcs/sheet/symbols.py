"""Turns a Python name into the symbol an engineer writes: sigma_y, N_pl_Rd, E_prime, Delta_T."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_NAMES = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "omicron",
    "pi",
    "rho",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "chi",
    "psi",
    "omega",
]
_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω"
GREEK = dict(zip(_NAMES, _LETTERS, strict=True)) | {
    name.capitalize(): letter.upper() for name, letter in zip(_NAMES, _LETTERS, strict=True)
}
GREEK |= {"eps": "ε", "lam": "λ", "lamb": "λ", "lmbda": "λ"}
GREEK |= {f"var{name}": GREEK[name] for name in ("epsilon", "theta", "rho", "sigma", "phi")}
_MARKS = {"prime": "′", "star": "*"}
_PREFIXES = ("Δ", "Σ")


class Symbol(NamedTuple):
    base: str  # one letter is italic, a word upright; Δ or Σ may lead
    subscripts: tuple[str, ...]
    marks: str  # primes and stars
    bar: bool

    def plain(self) -> str:
        subscript = "_" + ",".join(self.subscripts) if self.subscripts else ""
        return self.base + "\u0304" * self.bar + self.marks + subscript


@lru_cache(maxsize=8192)
def read_symbol(name: str) -> Symbol:
    spelt = unicodedata.normalize("NFKC", name.replace("′", "_prime_").replace("'", "_prime_"))
    words = [word for word in re.split(r"[_,]", spelt.replace("*", "_star_")) if word] or ["_"]
    if joined := re.fullmatch(r"(Delta|Sigma)([A-Z]|" + "|".join(GREEK) + ")", words[0]):
        words[:1] = joined.groups()
    if numbered := re.fullmatch(r"(\D+)(\d+)", words[0]):
        words[:1] = numbered.groups()
    base, *rest = (GREEK.get(word, word) for word in words)
    if base in _PREFIXES and rest and rest[0] not in _MARKS and len(rest[0]) == 1 and rest[0].isalpha():
        base += rest.pop(0)
    marks = "".join(_MARKS[word] for word in rest if word in _MARKS)
    subscripts = tuple(word for word in rest if word not in _MARKS and word != "bar")
    return Symbol(base, subscripts, marks, "bar" in rest)


@lru_cache(maxsize=65536)
def printed_symbol(name: str) -> str:
    """Equal for names that a reader cannot tell apart, such as x1 and x_1."""
    return read_symbol(name).plain()
