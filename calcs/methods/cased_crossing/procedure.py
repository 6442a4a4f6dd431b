"""The calculation in its order: from the outermost pipe inwards, then the service life."""

from ... import Quantity, figure, headline, paragraph, scope, section
from . import figures, life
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
        paragraph(
            "Groundwater fills the casing and the support pipe, so only their steel is buoyed up. || "
            "Mantelbuis en steunbuis staan vol grondwater, zodat alleen het staal een opwaartse kracht ondervindt."
        )
        with section("Casing || Mantelbuis", "casing"):
            casing, g_m = _outer_pipe(case, case.casing, "m")
        with section("Support pipe || Steunbuis", "support_pipe"):
            support, g_s = _outer_pipe(case, case.support_pipe, "s")
    load = soil_load(case)
    figure(
        "Span and soil load; the ends are partly fixed and the pipes are not to scale || "
        "Overspanning en grondbelasting; de einden zijn gedeeltelijk ingeklemd en de buizen zijn niet op schaal",
        lambda: figures.loaded_span(case),
    )
    shares = share_load(case, load, casing, support, g_m)
    gap = shares.contact.gap

    with section("Support pipe || Steunbuis", clause="part II || deel II"):
        paragraph(
            "The support pipe decides the category of the crossing: equilibrium needs it to stay elastic. || "
            "De steunbuis bepaalt de categorie van de kruising: voor evenwicht moet zij elastisch blijven."
        )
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
            figure(
                "The pipes at midspan, as laid and at equilibrium || "
                "De buizen in het midden van de overspanning, bij aanleg en in evenwicht",
                lambda: figures.at_equilibrium(case, f_m, f_s, gas),
            )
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
        paragraph(
            "The casing (subscript m) is bored under the canal and its dikes. The support pipe (s) is pushed into it, "
            "and the gas pipe (g) into that. The dikes settle and the ground beside them does not, so the pipes span "
            "the settling stretch as beams. || De mantelbuis (index m) wordt onder het kanaal en de kaden door "
            "geboord. Daarin wordt de steunbuis (s) geschoven, en daarin de gasbuis (g). De kaden zakken en de grond "
            "ernaast niet, zodat de buizen de zakkende strekking als liggers overspannen."
        )
        paragraph(
            "A pipe of category a can carry the full soil load elastically. It follows the soil only as far as its "
            "deflection under that load, and settlement does not limit its life. A pipe of category b yields first "
            "and goes on following the soil; its life ends when the required safety against rupture is lost. || Een "
            "leiding van categorie a kan de volle grondbelasting elastisch dragen. Zij volgt de grond slechts tot haar "
            "doorbuiging onder die belasting, en de zetting begrenst haar levensduur niet. Een leiding van categorie b "
            "vloeit eerder en blijft de grond volgen; haar levensduur eindigt wanneer de vereiste veiligheid tegen "
            "breuk wordt onderschreden."
        )
