"""Labels and limits that several tables share."""

from collections.abc import Iterable

import numpy as np

from .... import Quantity, at_most, entry, require

NAME = "Name || Naam"
BEDDING = "Bedding angle || Opleghoek"
SADDLE_LENGTH = "Saddle length along the pipe || Zadellengte langs de buis"
STEEL_STRESS = "Allowable steel stress || Toelaatbare staalspanning"
PILES = "Piles per saddle || Palen per steunpunt"
HIGHEST_SHEAR = "20 kgf/cm2"  # that is usual as a limit, for concrete or timber
LEVELS = ("-60 m", "350 m")
_LABEL_HELP = (
    "What the report calls it; the name makes the keys || Zo heet het in het rapport; de naam vormt de sleutels"
)


def label_entry() -> str:
    return entry("Label || Benaming", default="", help=_LABEL_HELP)


def below(value: Quantity, limit: Quantity) -> np.ndarray:
    return np.logical_not(at_most(limit, value))


def require_entry(name: str, among: Iterable[str], key: str) -> None:
    names = list(among)
    require(name in names, key, "must be one of {names} || moet een van deze zijn: {names}", names=", ".join(names))
