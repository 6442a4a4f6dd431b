"""The calculation in its order: from the outermost pipe inwards, then the service life."""

from ... import Quantity, figure, headline, paragraph, scope, section
from . import figures, life, prose
from .gas import gas_pipe
from .inputs import Crossing, Pipe
from .pipes import Section, flooded_weight, steel_section
from .remarks import state_remarks
from .ring import ring_bending
from .sharing import share_load, soil_load
from .support import deflections, point_contact, support_stress


def calculate(case: Crossing) -> None:
    _principle()
    with section("Sections and weights || Doorsneden en gewichten", clause="parts I, II || delen I, II"):
        paragraph(prose.FLOODED)
        with section("Casing || Mantelbuis", "casing"):
            casing, g_m = _outer_pipe(case, case.casing, "m")
        with section("Support pipe || Steunbuis", "support_pipe"):
            support, g_s = _outer_pipe(case, case.support_pipe, "s")
    load = soil_load(case)
    figure(prose.SPAN_CAPTION, lambda: figures.loaded_span(case))
    shares = share_load(case, load, casing, support, g_m)
    gap = shares.contact.gap

    with section("Support pipe || Steunbuis", clause="part II || deel II"):
        paragraph(prose.SUPPORT_PIPE)
        forces = support_stress(case, load, shares.Q_m, support, g_s)
        f_s, f_m, in_contact = deflections(case, shares, support, g_s, forces.P_s)
        stress_counted_once = point_contact(case, load, shares, casing, support, g_m, forces)
    ring_is_elastic, ring_is_free = ring_bending(case, gap)
    gas = gas_pipe(case, support, f_s)

    bare = life.bare_pipe(case, gas)
    in_support = life.gas_in_support(case, case.comparison, support) if case.comparison else None
    with section("Service life || Levensduur", "service_life", clause="part III || deel III"):
        times = life.service_life(case, gap, f_m, gas, bare)
        outlook = life.outlook(case, forces.sigma_s, gas, ring_is_elastic & ring_is_free, times)
        if outlook == "unlimited" and in_contact:
            figure(prose.EQUILIBRIUM_CAPTION, lambda: figures.at_equilibrium(case, f_m, f_s, gas))
        if outlook != "unfit":
            headline(bare.T_safe, text="Life without casing || Levensduur zonder mantelbuizen")
            figure(
                "Service life beside that of other designs || Levensduur naast die van andere uitvoeringen",
                lambda: figures.time_line(times, outlook, bare, in_support),
            )

    figure(
        "The three pipes as laid || De drie buizen bij aanleg",
        lambda: figures.nested_pipes(case, gap, gas),
        overview=True,
    )
    state_remarks(case, forces.sigma_s, stress_counted_once)


def _outer_pipe(case: Crossing, pipe: Pipe, letter: str) -> tuple[Section, Quantity]:
    with scope(subscript=letter):
        steel = steel_section(pipe)
        return steel, flooded_weight(case, pipe, steel)


def _principle() -> None:
    with section("How the crossing works || Werking van de kruising"):
        paragraph(prose.PRINCIPLE)
        paragraph(prose.CATEGORIES)
