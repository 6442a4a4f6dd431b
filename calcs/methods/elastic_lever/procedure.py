"""The lifts, then the layouts and the best position of the load."""

from functools import partial

from ... import Column, Text, calculation, figure, key_for, label_of, paragraph, scope, section, step, table
from .._haarman.inputs import NAME
from .._haarman.numbering import indices, titled
from .._tiny import warn_if_tiny
from . import prose
from .free_end import raise_end
from .held_end import best_position, cantilever, turn_on_edge
from .inputs import Layout, LeverCase, Lift, Overhang
from .remarks import remark_on_lever
from .sketch import cross_section, held_lever, raised_lever, unloaded_lever
from .state import Beam, mean_slope, warn_of_large_rotation, warn_of_tipping

_BENT = "The bent lever with its forces: {name} || De gebogen hefboom met zijn krachten: {name}"


def calculate(case: LeverCase) -> None:
    for number, lift in enumerate(case.lifts, 1):
        warn_if_tiny(f"lifts.{number}.end_force", lift.end_force, "0.1 kgf")
        warn_if_tiny(f"lifts.{number}.end_moment", lift.end_moment, "10 kgf*cm")
    for number, layout in enumerate(case.layouts, 1):
        warn_if_tiny(f"layouts.{number}.tail_length", layout.tail_length, "1 cm")
    with section("The lever || De hefboom", "lever"):
        beam = _beam(case)
        figure("Section of the lever || Doorsnede van de hefboom", lambda: cross_section(case.lever))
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
    remark_on_lever(case)


@calculation
def _beam(case: LeverCase) -> Beam:
    paragraph(prose.PEELING)
    # Second moment of area || Traagheidsmoment
    I = step(case.lever.width * case.lever.thickness**3 / 12, "cm4", "second_moment")
    # Section modulus || Weerstandsmoment
    W = step(case.lever.width * case.lever.thickness**2 / 6, "cm3", "section_modulus")
    return Beam(case.lever, case.lever.elastic_modulus, I, W, case.load.weight)


def _lifts(beam: Beam, lifts: list[Lift]) -> None:
    rows = []
    for lift, index in zip(lifts, indices(len(lifts)), strict=True):
        with section(titled("Lift || Hefgeval", index, lift), key_for(lift.name)), scope(subscript=index):
            state = raise_end(beam, lift)
            if state is not None:
                figure(Text(_BENT, name=label_of(lift)), partial(raised_lever, beam, lift, state))
                rows.append(
                    [label_of(lift), state.P, lift.end_moment, state.z, state.R, state.h, state.delta, state.alpha_t]
                )
    if len(rows) > 1:
        units = {"P": "kgf", "M": "kgf*cm", "z": "cm", "R": "kgf", "h": "cm", "delta_t": "cm", "alpha_t": ""}
        _compare("The lifts compared || De hefgevallen vergeleken", units, rows)


def _layouts(beam: Beam, given: Overhang, layouts: list[Layout]) -> None:
    with section("The overhang || Het overstek", "overhang"):
        overhang = cantilever(beam, given)
    rows = []
    for layout, index in zip(layouts, indices(len(layouts)), strict=True):
        with section(titled("Layout || Opstelling", index, layout), key_for(layout.name)), scope(subscript=index):
            state = turn_on_edge(beam, overhang, layout)
            if state is None:
                warn_of_tipping(label_of(layout))
                continue
            warn_of_large_rotation(label_of(layout), mean_slope(state.delta, overhang.l))
            figure(Text(_BENT, name=label_of(layout)), partial(held_lever, beam, given, layout, state))
            rows.append(
                [label_of(layout), layout.load_distance, layout.tail_length, state.z, state.alpha_t, state.delta]
            )
    title = Text("Best position of the load || Gunstigste plaats van de last")
    with section(title, "optimum"), scope(subscript="opt"):
        best = best_position(beam, overhang)
        warn_of_large_rotation(title, mean_slope(best.delta_D, overhang.l))
    if rows:
        rows.append([title, best.a, best.z, best.z, best.alpha_t, best.delta_D])
        units = {"a": "cm", "b": "cm", "z": "cm", "alpha_t": "", "delta_D": "cm"}
        _compare("The layouts compared || De opstellingen vergeleken", units, rows)


def _compare(caption: str, units: dict[str, str], rows: list[list[object]]) -> None:
    table(caption, [Column(NAME), *(Column("", unit, symbol) for symbol, unit in units.items())], rows)
