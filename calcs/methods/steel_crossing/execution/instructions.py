"""The order of work on site, with the figures of this case and the hold points."""

from math import ceil, floor

from .... import Column, Q, Quantity, Text, Value, calculation, paragraph, step, table, tabulated
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from ..inputs.execution import Execution
from . import instructions_prose as prose


@struct
class Settings:
    clearance: Quantity  # under the pipe at C and D
    droop: Quantity  # of A and F
    correction: Quantity | None  # of the hangers, if the case has their beam
    lowering: Quantity  # of the hangers
    pressure_limit: Quantity


@calculation
def bar_rounded_down(pressure: Quantity) -> Value:
    """In the unit of the gauge on site, whatever the report's units."""
    with tabulated():
        # Pressure in bar, rounded down || Druk in bar, naar beneden afgerond
        reading = step(floor(pressure / Q("0.1 bar")) / 10)
    return reading


@calculation
def _millimetres(length: Quantity, *, at_least: bool = False) -> Value:
    with tabulated():
        if at_least:
            # Whole millimetres || Hele millimeters
            count = step(ceil(length / Q("1 mm")))
        else:
            # Whole millimetres || Hele millimeters
            count = step(floor(length / Q("1 mm") + 1 / 2))
    return count


@calculation
def _on_site(limit: Quantity, prescribed: Quantity | None) -> Quantity:
    """The pipe was checked against yield at the prescribed pressure, so a higher limit does not count."""
    if prescribed is None:
        return limit
    with tabulated():
        # Test pressure on site || Afpersdruk op het werk
        p_s = step(min(prescribed, limit), "bar")
    return p_s


def instructions(case: Dossier, works: Execution, settings: Settings) -> None:
    lowering = _millimetres(settings.lowering)
    if settings.correction is None:
        correction = Text(prose.CORRECTION_UNKNOWN, lowering=lowering)
    else:
        correction = Text("{mm} mm (`Delta_y`) || {mm} mm (`Delta_y`)", mm=_millimetres(settings.correction))
    figures = {
        "clearance": _millimetres(settings.clearance, at_least=True),
        "droop": _millimetres(settings.droop),
        "correction": correction,
        "lowering": lowering,
        "limit": bar_rounded_down(_on_site(settings.pressure_limit, works.test_pressure)),
        "share": 100 * works.test_yield_fraction,
    }
    steps = [*prose.WALLS, *(prose.FLOORS if case.relieving_floor else prose.NO_FLOORS), *prose.CROSSING]
    paragraph(prose.INTRODUCTION)
    table(
        "The order of work || De volgorde van het werk",
        [Column("Step || Stap"), Column("Work || Werk"), Column("Hold point || Stoppunt")],
        [
            (str(number), Text(work, **figures), Text(hold) if hold else None)
            for number, (work, hold) in enumerate(steps, 1)
        ],
    )
