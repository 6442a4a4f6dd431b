"""The lifts, then the layouts and the best position of the load."""

from functools import partial

from ... import Column, Text, calculation, figure, key_for, paragraph, section, step, table
from .._haarman.inputs import NAME
from . import prose
from .free_end import raise_end
from .held_end import best_position, cantilever, turn_on_edge
from .inputs import Layout, LeverCase, Lift, Overhang
from .remarks import remark_on_lever
from .sketch import held_lever, raised_lever, unloaded_lever
from .state import Beam, mean_slope, warn_of_large_rotation, warn_of_tipping

_BENT = "The bent lever {name} with its forces || De gebogen hefboom {name} met zijn krachten"


def calculate(case: LeverCase) -> None:
    with section("The lever || De hefboom", "lever"):
        beam = _beam(case)
    if case.lifts:
        with section("Raised at a free end || Geheven aan een vrij einde", clause="I a–c"):
            _lifts(beam, case.lifts)
    if case.overhang is not None:
        with section("Turned on the edge || Gedraaid op de rand", clause="I d"):
            _layouts(beam, case.overhang, case.layouts)
    figure(
        "The lever before it bends, with the symbols used || De hefboom vóór het buigen, met de gebruikte symbolen",
        lambda: unloaded_lever(case),
        overview=True,
    )
    remark_on_lever()


@calculation
def _beam(case: LeverCase) -> Beam:
    paragraph(prose.PEELING)
    # Second moment of area || Traagheidsmoment
    I = step(case.lever.width * case.lever.thickness**3 / 12, "cm4", "second_moment")
    return Beam(case.lever.elastic_modulus, I, case.load.weight)


def _lifts(beam: Beam, lifts: list[Lift]) -> None:
    rows = []
    for lift in lifts:
        with section(Text("Lift {name} || Hefgeval {name}", name=lift.name), key_for(lift.name)):
            state = raise_end(beam, lift)
            if state is not None:
                figure(Text(_BENT, name=lift.name), partial(raised_lever, beam, lift, state))
                rows.append(
                    [lift.name, state.P, lift.end_moment, state.z, state.R, state.h, state.delta, state.alpha_t]
                )
    if len(rows) > 1:
        units = {"P": "kgf", "M": "kgf*cm", "z": "cm", "R": "kgf", "h": "cm", "delta_t": "cm", "alpha_t": ""}
        _compare("The lifts compared || De hefgevallen vergeleken", units, rows)


def _layouts(beam: Beam, given: Overhang, layouts: list[Layout]) -> None:
    with section("The overhang || Het overstek", "overhang"):
        overhang = cantilever(beam, given)
    rows = []
    for layout in layouts:
        with section(Text("Layout {name} || Opstelling {name}", name=layout.name), key_for(layout.name)):
            state = turn_on_edge(beam, overhang, layout)
            if state is None:
                warn_of_tipping(layout.name)
                continue
            warn_of_large_rotation(layout.name, mean_slope(state.delta, overhang.l))
            figure(Text(_BENT, name=layout.name), partial(held_lever, beam, given, layout, state))
            rows.append([layout.name, layout.load_distance, layout.tail_length, state.z, state.alpha_t, state.delta])
    title = Text("Best position of the load || Gunstigste plaats van de last")
    with section(title, "optimum"):
        best = best_position(beam, overhang)
        warn_of_large_rotation(title, mean_slope(best.delta_D, overhang.l))
    if rows:
        rows.append([title, best.a, best.z, best.z, best.alpha_t, best.delta_D])
        units = {"a": "cm", "b": "cm", "z": "cm", "alpha_t": "", "delta_D": "cm"}
        _compare("The layouts compared || De opstellingen vergeleken", units, rows)


def _compare(caption: str, units: dict[str, str], rows: list[list[object]]) -> None:
    table(caption, [Column(NAME), *(Column("", unit, symbol) for symbol, unit in units.items())], rows)
