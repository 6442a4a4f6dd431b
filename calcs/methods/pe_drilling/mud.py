"""The window of the mud pressure: enough to bring the cuttings up, too little to break out."""

import numpy as np

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    agreed,
    at_most,
    calculation,
    check,
    figure,
    note,
    paragraph,
    scope,
    section,
    step,
    warn,
)
from ...sheet.structs import struct
from .._short import Short
from .._verdict import Verdict
from . import charts, prose, remarks
from .annulus import STAGES, Annulus, return_flows
from .cavity import Cavity, allowable_pressure, limit_pressures
from .inputs import Drilling
from .loads import Overburden
from .path import Path
from .stations import Station, at_each, tabulate

_LEAST_COVER = Q("1 m")  # for a verdict: near the ends mud always breaks out
_END_LENGTH, _END_DEPTH = Q("10 m"), Q("2 m")  # how far an end reaches, along the path and below it
_TOO_SHALLOW = Text("`H` < 1 m")
_SUBSCRIPTS = {"pilot": "pil", "reaming": "ru", "pulling": "tr"}


@struct
class Operation:
    """One stage of the drilling. The pilot hole has no way to the exit."""

    name: Text
    R_0: Quantity
    to_entry: Annulus
    to_exit: Annulus | None
    gamma_m: Quantity


@struct
class Window:
    R_p: Quantity
    p_max: Quantity
    p_bar: Quantity
    p_in: Quantity | None
    p_uit: Quantity | None
    p_m: Quantity
    p_B: Quantity


def mud_pressures(
    case: Drilling, path: Path, soils: dict[Station, Overburden], gamma_w: Quantity, D_o: Quantity
) -> list[Quantity]:
    """Returns the pressure around the pipe at each section while it is pulled in, by Bingham flow."""
    with section("Mud pressure || Boorspoeldruk"):
        flows = return_flows(case, D_o)
        epsilon, cavities = limit_pressures(soils, case.factors.soil, gamma_w)
        deep = [at for at in soils if agreed(at_most(_LEAST_COVER, at.soil.cover))]
        ends = [at for at in soils if at not in deep and agreed(_is_near_an_end(at, path))]
        windows = {}
        for stage, name in STAGES.items():
            with section(Text("Mud pressure, {name} || Boorspoeldruk bij {name}", name=name)):
                if stage == "pilot":
                    paragraph(prose.WINDOW)
                with scope(subscript=_SUBSCRIPTS[stage]):
                    R_0 = _hole_radius(
                        name, case.bore.pilot_diameter if stage == "pilot" else case.bore.reamed_diameter
                    )
                work = Operation(name, R_0, flows[stage, "entry"], flows.get((stage, "exit")), case.mud.unit_weight)
                windows[stage] = _stage(stage, work, path, soils, cavities, epsilon, deep, ends)
        for at in soils:
            if at not in deep:
                _state_break_out(at, {stage: found[at] for stage, found in windows.items()}, at in ends)
    return [window.p_B for window in windows["pulling"].values()]


def _is_near_an_end(at: Station, path: Path) -> Verdict:
    s, h = at.leg.end.s, at.leg.end.h
    at_entry = at_most(s, _END_LENGTH) & at_most(h, _END_DEPTH)
    return at_entry | (at_most(path.L_tot - s, _END_LENGTH) & at_most(h - path.h_uit, _END_DEPTH))


@calculation
def _hole_radius(name: Text, diameter: Quantity) -> Quantity:
    # Radius of the hole, {name} || Straal van het boorgat bij {name}
    R_0 = step(diameter / 2, "mm")
    return R_0


def _stage(
    stage: str,
    work: Operation,
    path: Path,
    soils: dict[Station, Overburden],
    cavities: dict[Station, Cavity],
    epsilon: Value,
    deep: list[Station],
    ends: list[Station],
) -> dict[Station, Window]:
    def judged(at: Station) -> tuple[Window, Verdict | Text]:
        with scope(stage, _SUBSCRIPTS[stage]):
            window = _window(at, at.name, work.name, work, path, soils[at].Delta_h, cavities[at], epsilon)
            return window, _TOO_SHALLOW if at in ends else _verdict(at.name, work.name, window, at in deep)

    def usage(at: Station, outcome: tuple[Window, Verdict | Text]) -> Value:
        needed, allowed = outcome[0].p_m.m_as("Pa"), outcome[0].p_bar.m_as("Pa")
        return needed / np.maximum(allowed, 1) if at not in ends else -np.inf

    found = at_each(list(soils), judged, usage)
    columns = [
        Column("", "m", "R_p", 3),
        Column("", "bar", "p_max"),
        Column("Allowable pressure || Toelaatbare druk", "bar", "p_bar"),
        Column("", "bar", "p_in", 3),
        Column("", "bar", "p_uit", 3),
        Column("Needed pressure || Benodigde druk", "bar", "p_m", 3),
        Column("", "bar", "p_B", 3),
        Column("Verdict || Oordeel"),
    ]
    cells = {at: [*vars(window).values(), passed] for at, (window, passed) in found.items()}
    tabulate(Text(prose.WINDOW_TABLE, name=work.name), columns, cells)
    windows = {at: window for at, (window, _) in found.items()}
    pressures = {at: (window.p_bar, window.p_m, window.p_B) for at, window in windows.items()}
    figure(Text(prose.WINDOW_FIGURE, name=work.name), lambda: charts.pressure_window(path, pressures))
    return windows


@calculation
def _window(
    at: Station, where: Text, when: Text, work: Operation, path: Path, Delta_h: Quantity, cavity: Cavity, epsilon: Value
) -> Window:
    R_p, p_max, p_bar = allowable_pressure(at, cavity, work.R_0, epsilon)
    s, back, onward, gamma_m = at.leg.end.s, work.to_entry, work.to_exit, work.gamma_m
    needed = Text(
        "Mud pressure, {when}, section {where} || Boorspoeldruk bij {when}, doorsnede {where}", when=when, where=where
    )
    slot = "Pressure needed with Bingham flow || Benodigde druk bij Binghamstroming"
    if onward is None:
        p_m = step(back.i_m * s + gamma_m * Delta_h, "bar", "needed_pressure", text=needed)
        p_B = step(back.i_B * s + gamma_m * Delta_h, "bar", "slot_pressure", text=slot)
        return Window(R_p, p_max, p_bar, None, None, p_m, p_B)
    L_tot, h_uit = path.L_tot, path.h_uit
    # Pressure needed to reach the entry || Benodigde druk voor retour naar de intrede
    p_in = step(back.i_m * s + gamma_m * Delta_h, "bar", "pressure_to_entry")
    # Pressure needed to reach the exit || Benodigde druk voor retour naar de uittrede
    p_uit = step(onward.i_m * (L_tot - s) + gamma_m * (Delta_h - h_uit), "bar", "pressure_to_exit")
    p_m = step(min(p_in, p_uit), "bar", "needed_pressure", text=needed)
    p_B = step(
        gamma_m * Delta_h + min(back.i_B * s, onward.i_B * (L_tot - s) - gamma_m * h_uit),
        "bar",
        "slot_pressure",
        text=slot,
    )
    return Window(R_p, p_max, p_bar, p_in, p_uit, p_m, p_B)


@calculation
def _verdict(where: Text, when: Text, window: Window, is_deep: bool) -> Verdict:
    if is_deep:
        passed = check(window.p_m <= window.p_bar)
    else:
        paragraph(prose.SHALLOW_MIDWAY)
        # Break-out, {when}, section {where} || Uitbraak bij {when}, doorsnede {where}
        passed = check(window.p_m <= window.p_bar, "break_out", supplementary=True)
    warn(
        prose.SLOT_BREAKS_OUT,
        when=(window.p_B > window.p_bar) & passed,
        where=where,
        stage=when,
        needed=Short(window.p_B, "bar"),
        allowed=Short(window.p_bar, "bar"),
    )
    return passed


def _state_break_out(at: Station, windows: dict[str, Window], is_unchecked: bool) -> None:
    pairs = {
        stage: Text("{needed} / {allowed}", needed=Short(window.p_m, "bar"), allowed=Short(window.p_bar, "bar"))
        for stage, window in windows.items()
    }
    warn(prose.SHALLOW_SECTION, name=at.name, **pairs)
    note("assumption", remarks.LEAST_COVER)
    if is_unchecked:
        note("not checked", remarks.SHALLOW_MUD)
