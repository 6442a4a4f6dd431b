"""The calculation in its order: from the outermost pipe inwards, then the service life."""

from ... import Quantity, figure, headline, paragraph, scope, section
from . import canal, figures, life, prose
from .gas import gas_pipe
from .inputs import Crossing, Pipe
from .permit import advise_permit
from .pipes import Section, flooded_weight, steel_section
from .remarks import state_remarks
from .ring import ring_bending
from .sharing import share_load, soil_load
from .strength import outer_pipes
from .support import deflections, point_contact, support_stress, under_a_triangle


def calculate(case: Crossing) -> None:
    _principle()
    with section("Sections and weights || Doorsneden en gewichten", clause="parts I, II || delen I, II"):
        paragraph(prose.FLOODED)
        with section("Casing || Mantelbuis", "casing"):
            casing, g_m = _outer_pipe(case, case.casing, "m")
        with section("Support pipe || Steunbuis", "support_pipe"):
            support, g_s = _outer_pipe(case, case.support_pipe, "s")
    load = soil_load(case)
    figure(prose.SPAN_CAPTION, lambda: figures.loaded_span(case, load.q_gem))
    shares = share_load(case, load, casing, support, g_m)
    gap = shares.contact.gap

    with section("Support pipe || Steunbuis", clause="part II || deel II"):
        paragraph(prose.SUPPORT_PIPE)
        forces = support_stress(case, load, shares.Q_m, support, g_s)
        f_s, f_m, in_contact = deflections(case, shares, support, g_s, forces.P_s)
        contact = point_contact(case, load, shares, casing, support, g_m, forces)
        is_uniform = case.soil.load_shape == "uniform"
        sigma_triangle = under_a_triangle(case, load, shares, casing, support, forces) if is_uniform else None
    ring = ring_bending(case, load.q_gem, gap)
    gas = gas_pipe(case, support, f_s)
    casing_holds, support_holds = outer_pipes(case, (casing, support), shares, forces, contact, ring, gas)

    bare = life.bare_pipe(case, gas)
    in_support = life.gas_in_support(case, case.comparison, support) if case.comparison else None
    with section("Service life || Levensduur", "service_life", clause="part III || deel III"):
        times = life.service_life(case, gap, f_m, gas, bare)
        found = life.category(case, forces.sigma_s, gas, sigma_triangle)
        outlook = life.conclude(found, gas, ring.holds & casing_holds, support_holds, times, sigma_triangle)
        if outlook in ("unlimited", "withdrawn") and in_contact:
            figure(prose.EQUILIBRIUM_CAPTION, lambda: figures.at_equilibrium(case, f_m, f_s, gas))
        if outlook != "unfit":
            headline(bare.T_safe, text="Life without casing || Levensduur zonder mantelbuizen", digits=2)
            figure(
                "Service life beside that of other designs || Levensduur naast die van andere uitvoeringen",
                lambda: figures.time_line(times, outlook, bare, in_support),
            )
    advise_permit(outlook, times, bare, in_support)

    figure(canal.CAPTION if case.profile else canal.SCHEMATIC_CAPTION, lambda: canal.canal_section(case), overview=True)
    figure(
        "The three pipes as laid || De drie buizen bij aanleg",
        lambda: figures.nested_pipes(case, gap, gas),
        overview=True,
    )
    state_remarks(case, forces.sigma_s, contact.sigma_s_star)


def _outer_pipe(case: Crossing, pipe: Pipe, letter: str) -> tuple[Section, Quantity]:
    with scope(subscript=letter):
        steel = steel_section(pipe)
        return steel, flooded_weight(case, pipe, steel)


def _principle() -> None:
    with section("How the crossing works || Werking van de kruising"):
        paragraph(prose.PRINCIPLE)
        paragraph(prose.CATEGORIES)
