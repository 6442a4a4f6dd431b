"""The Wiericke with changes, for the tests of the steel crossing."""

import copy
import tomllib

from rekennota.calcs.sheet.records import Table
from rekennota.cases import Case
from rekennota.units import convert
from support import example

WIERICKE = tomllib.loads(example("wiericke").read_text(encoding="utf-8"))
OPTIONAL = {"supports": "D", "sheet_piling": "E", "relieving_floor": "F", "execution": "G"}
PIPE_ONLY = dict.fromkeys(OPTIONAL)
# Meets every check of the source.
MENDED = {"relieving_floor.pile_capacity": "11.5 tf", "execution.test_pressure": "100 bar"}
# Meets the supplementary ones too, with every optional limit given.
SAFE = MENDED | {
    "land.stretches.1.piles.capacity": "10 tf",
    "land.stretches.2.piles.capacity": "10 tf",
    "crossing.abutments.sheet_pile_capacity": "10 tf",
    "supports.allowable_concrete_stress": "70 kgf/cm2",
    "supports.allowable_concrete_shear": "7 kgf/cm2",
    "supports.hanger.sling_core_area": "8 cm2",
    "supports.saddle_beams.1.bars.count": 4,
    "supports.saddle_beams.2.bars.count": 4,
    "supports.saddle_beams.2.top_bars": {"diameter": "12 mm", "count": 3},
    "supports.pile_cap.across.bars.spacing": "15 cm",
    "supports.pile_cap.along.bars.spacing": "10 cm",
    "sheet_piling.toes.2.required_level": "-11 m",
    "relieving_floor.allowable_timber_shear": "16 kgf/cm2",
    "execution.test_pressure_factor": 1.25,
}


def changed(changes):
    """The example with other values at dotted keys; None leaves a key out."""
    data = copy.deepcopy(WIERICKE)
    for key, value in changes.items():
        *path, last = (int(part) - 1 if part.isdecimal() else part for part in key.split("."))
        holder = data
        for part in path:
            holder = holder[part]
        if value is None:
            holder.pop(last, None)
        else:
            holder[last] = value
    return data


def run(changes=None):
    return Case(changed(changes or {})).run()


def value(sheet, key, unit="kgf/cm2"):
    return convert(sheet.results[key], unit).magnitude


def failures(sheet):
    return {key for key, check in sheet.checks.items() if not check.passed}


def table(sheet, caption):
    (found,) = (b for b in sheet.blocks if isinstance(b, Table) and b.shown and str(b.text).startswith(caption))
    return found
