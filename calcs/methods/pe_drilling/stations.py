"""The sections along the path, and work that is repeated for each of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, TypeVar

import numpy as np

from ... import Column, Q, Quantity, Text, Value, each, key_for, label_of, paragraph, scope, table, warn
from .._short import Short
from . import prose
from .inputs import Drilling, SoilSection
from .path import Leg, Path

R = TypeVar("R")
_DEEPEST_POLDER = Q("3 m")  # of dry land below both ends; more is likelier a slip in the cover


@dataclass(frozen=True, eq=False)
class Station:
    """A section in its place: at the end of `leg`, where the bends with these radii meet."""

    soil: SoilSection
    number: str
    leg: Leg
    radii: list[Quantity]

    @property
    def name(self) -> Text:
        return label_of(self.soil)


def stations_of(case: Drilling, path: Path) -> list[Station]:
    """In their order along the path, whatever their order in the file."""
    stations = [
        Station(soil, str(position), leg, [p.radius for p in case.path[index : index + 2] if p.radius is not None])
        for index, leg in enumerate(path.legs)
        for position, soil in enumerate(case.sections, 1)
        if case.part_before(soil) == index
    ]
    _doubt_the_depths(stations, path)
    return stations


def _doubt_the_depths(stations: list[Station], path: Path) -> None:
    """Only the sections are checked, and their cover is typed apart from the path."""
    seen = Q(reduce(np.maximum, (at.leg.end.h.m_as("m") for at in stations)), "m")
    is_missed = path.h_max > 1.05 * seen + Q("0.25 m")
    warn(prose.UNSEEN_DEPTH, when=is_missed, deepest=Short(path.h_max, "m"), seen=Short(seen, "m"))
    lower_end = Q(np.maximum(path.h_uit.m_as("m"), 0), "m")
    for at in stations:
        drop, z_w = at.leg.end.h - at.soil.cover - lower_end, at.soil.groundwater_depth
        is_dry_land = z_w is None or z_w >= Q("0 m")
        warn(prose.BURIED_DEEPER, when=(drop > _DEEPEST_POLDER) & is_dry_land, name=at.name, drop=Short(drop, "m"))


def at_each(
    stations: Sequence[Station], work: Callable[[Station], R], governing: Callable[[Station, R], Value]
) -> dict[Station, R]:
    """Does the work for all, and prints it for the one that governs."""

    def scoped(station: Station) -> tuple[Station, R]:
        with scope(f"sections.{key_for(station.soil.name)}", station.number):
            paragraph("Worked out for section {name}: || Uitgewerkt voor doorsnede {name}:", name=station.name)
            return station, work(station)

    return dict(each(stations, scoped, lambda pair: governing(*pair))[0])


def tabulate(caption: str | Text, columns: list[Column], cells: dict[Station, list[Any]]) -> None:
    """A row for each section. A column that is empty throughout is left out."""
    filled = [i for i in range(len(columns)) if any(row[i] is not None for row in cells.values())]
    rows = [[station.number, station.name, *(row[i] for i in filled)] for station, row in cells.items()]
    table(caption, [Column("No. || Nr."), Column("Section || Doorsnede"), *(columns[i] for i in filled)], rows)
