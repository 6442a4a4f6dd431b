"""A pipe named as it is ordered, and the values that a cited source gives for that name."""

import re

import numpy as np

from ... import Q, Quantity, Value
from ...sheet.structs import struct

_GRADE = re.compile(r"\bPE[\s-]*(63|80|100)([\s-]*RC)?(?!\d)", re.IGNORECASE)
_RATIO = re.compile(r"SDR\s*(\d+(?:[.,]\d(?!\d))?)", re.IGNORECASE)
_DIAMETER = re.compile(r"(?:[Ø⌀∅]|DN|OD|D[EA]?)?\s*([1-9]\d{1,3})\s*(?:mm)?", re.IGNORECASE)

# Piping World, HDPE Pipe Dimensions and Weights. The rest is stated by the two worked examples, for PE 100 alone.
_STRENGTHS = {"63": 6.3, "80": 8.0, "100": 10.0}
_MATERIAL_FACTOR = 1.25
_PE_100: dict[str, Value] = {
    "short_term_modulus": Q("975 N/mm2"),
    "long_term_modulus": Q("350 N/mm2"),
    "poisson_ratio": 0.4,
    "thermal_expansion": Q("0.00016 mm/(mm*K)"),
    "bending_stress_factor": 0.65,
    "unit_weight": Q("9.55 kN/m3"),
}
# Vesbo, HDPE brochure, page 3: the least wall in mm, by SDR.
_DIAMETERS = (32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250)
_WALLS = {
    17: (2.0, 2.4, 3.0, 3.8, 4.5, 5.4, 6.6, 7.4, 8.3, 9.5, 10.7, 11.9, 13.4, 14.8),
    13.6: (2.4, 3.0, 3.7, 4.7, 5.6, 6.7, 8.1, 9.2, 10.3, 11.8, 13.3, 14.7, 16.6, 18.4),
    11: (3.0, 3.7, 4.6, 5.8, 6.8, 8.2, 10.0, 11.4, 12.7, 14.6, 16.4, 18.2, 20.5, 22.7),
    9: (3.6, 4.5, 5.6, 7.1, 8.4, 10.1, 12.3, 14.0, 15.7, 17.9, 20.1, 22.4, 25.2, 27.9),
    7.4: (4.4, 5.5, 6.9, 8.6, 10.3, 12.3, 15.1, 17.1, 19.2, 21.9, 24.6, 27.4, 30.8, 34.2),
}


@struct
class Order:
    material: dict[str, Value]  # by key of the table [material]
    ratio: float | None
    diameter: Quantity | None


def read_order(designation: str) -> Order | None:
    """Grade, SDR and diameter may each be left out. None if any of the text is not understood."""
    grade, ratio = _GRADE.search(designation), _RATIO.search(designation)
    rest = _GRADE.sub(" ", _RATIO.sub(" ", designation, 1), 1).strip(" \t\xa0,;/-")
    diameter = _DIAMETER.fullmatch(rest)
    sdr = float(ratio[1].replace(",", ".")) if ratio else None
    if (rest and not diameter) or (sdr is not None and sdr <= 2):
        return None
    material: dict[str, Value] = {}
    if grade:
        material = {"minimum_required_strength": Q(_STRENGTHS[grade[1]], "N/mm2"), "material_factor": _MATERIAL_FACTOR}
        if grade[1] == "100" and not grade[2]:
            material |= _PE_100
    return Order(material, sdr, Q(float(diameter[1]), "mm") if diameter else None)


def listed_wall(diameter: Quantity, ratio: float) -> Quantity:
    """Nil where the maker's table lacks the size."""
    size = diameter.m_as("mm")
    walls = zip(_DIAMETERS, _WALLS.get(ratio, ()), strict=False)
    return Q(sum((wall * (np.abs(size - listed) < 1e-6) for listed, wall in walls), 0.0 * size), "mm")
