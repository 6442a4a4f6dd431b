"""Crushing moment and allowable pressure (II-2 and II-4a), with the early and with the final prestress."""

from ... import (
    Column,
    Quantity,
    at_most,
    calculation,
    check,
    each,
    paragraph,
    require,
    scope,
    section,
    sqrt,
    step,
    table,
)
from ...sheet.structs import struct
from .._concrete_pipes.concrete import StressBlock, stress_block
from .._concrete_pipes.labels import in_unit
from .._concrete_pipes.once import explain_once
from .._concrete_pipes.places import SECTION_COLUMN, RingSection
from . import prose
from .inputs import PrestressedPipe
from .limit_state import GOVERNING, Capacity, Limit, LimitState, each_section, file_governing_force
from .prestress import Prestress

# Just under the compression at which the crushing moment peaks, as a share of f' h.
LARGEST_COMPRESSION = 0.45


@struct
class Factored:
    section: RingSection
    normal_force: Quantity
    moment: Quantity


@struct
class Crushing:
    block: StressBlock
    points: dict[str, Factored]  # by the section's key


def factored_points(
    case: PrestressedPipe, prestress: Prestress, sections: list[RingSection], block: StressBlock | None = None
) -> Crushing:
    """A second pipe passes the `block` of the first."""
    with section("Crushing of the wall || Bezwijken op betonstuik", clause="II-2"):
        if block is None:
            paragraph(prose.CRUSHING)
            block = stress_block("II-2")
        explain_once(prose.FACTORING)
        gamma = case.safety.rupture_factor
        factored, largest = each(sections, lambda found: _factored(gamma, found), lambda at: at.section.severity())
        table(
            "Factored service points || Rekenwaarden van de gebruikspunten",
            [SECTION_COLUMN, Column("", "kN/m", "N_d"), Column("", "kN*m/m", "M_d")],
            [[point.section.place.name, point.normal_force, point.moment] for point in factored],
            bold=[largest],
        )
    points = {point.section.place.key: point for point in factored}
    for point in points.values():
        _require_closed_forms(case, prestress.early_force, block, point)
    return Crushing(block, points)


@calculation
def _factored(gamma: float, found: RingSection) -> Factored:
    name = found.place.name
    with scope(found.place.key, found.place.subscript):
        # {name}: factored normal force || {name}: rekenwaarde van de normaalkracht
        N_d = step(gamma * found.normal_force, "kN/m", "factored_normal_force", clause="II-4a")
        # {name}: factored moment || {name}: rekenwaarde van het moment
        M_d = step(gamma * found.forces.moment, "kN*m/m", "factored_moment", clause="II-4a")
    return Factored(found, N_d, M_d)


def _require_closed_forms(case: PrestressedPipe, P_1: Quantity, block: StressBlock, point: Factored) -> None:
    h_t, strength = case.pipe.prestressed_thickness, case.concrete.compressive_strength
    stress = in_unit((-P_1 - case.safety.rupture_factor * point.section.forces.normal_force) / h_t, "N/mm2")
    require(
        at_most(stress, LARGEST_COMPRESSION * strength),
        "pipe.prestressed_thickness",
        prose.TOO_MUCH_PRESTRESS,
        stress=stress,
        limit=in_unit(LARGEST_COMPRESSION * strength, "N/mm2"),
    )
    peak = in_unit(block.fill * strength * h_t**2 / (16 * block.centroid), "kN*m/m")
    require(
        at_most(abs(point.moment), peak),
        "loads.top_pressure",
        prose.MOMENT_BEYOND_PEAK,
        moment=point.moment,
        peak=peak,
    )


@calculation
def relative_strength(case: PrestressedPipe, P_1: Quantity, crushing: Crushing) -> Quantity:
    """Returns the design pressure of a crossing in a line of this pipe."""
    with section("Relative strength || Relatieve sterkte", "relative_strength", clause="II-5"):
        paragraph(prose.RELATIVE_STRENGTH)
        state = allowable_pressure(case, P_1, crushing, "1")
        # Design pressure of a crossing in this pipeline || Ontwerpdruk van een kruising in een leiding van deze buis
        p_kr = step(case.safety.relative_strength_factor * state.pressure, "bar", "crossing_design_pressure")
    # Rupture, prestress after some weeks || Breuk, voorspanning na enkele weken
    check(case.loads.internal_pressure <= state.pressure, "relative_strength", clause="II-5")
    return p_kr


@calculation
def rupture(case: PrestressedPipe, P_final: Quantity, crushing: Crushing) -> LimitState:
    with section("Rupture in the crossing || Breuk in de kruising", "rupture", clause="II-6"):
        paragraph(prose.FINAL_RUPTURE)
        state = allowable_pressure(case, P_final, crushing, "∞")
    # Rupture, final prestress || Breuk, voorspanning in de eindtoestand
    check(case.loads.internal_pressure <= state.pressure, "rupture", clause="II-6")
    return state


def allowable_pressure(case: PrestressedPipe, P: Quantity, crushing: Crushing, age: str) -> LimitState:
    capacities: list[Capacity] = []

    def work(found: RingSection) -> Limit:
        point = crushing.points[found.place.key]
        capacities.append(_crushing_moment(case, P, crushing.block, point))
        return _limit(case, P, crushing.block, point)

    with scope(subscript=age):
        limits, printed = each_section([point.section for point in crushing.points.values()], work)
        _sections_table(crushing, age, capacities, limits, printed)
        file_governing_force(limits, "ultimate_normal_force")
        return LimitState(limits, printed, _least_pressure(case.safety.rupture_factor, limits))


@calculation
def _crushing_moment(case: PrestressedPipe, P: Quantity, block: StressBlock, point: Factored) -> Capacity:
    h_t, f_prime_b, place = case.pipe.prestressed_thickness, case.concrete.compressive_strength, point.section.place
    paragraph(GOVERNING, name=place.name)
    # Compression that is left || Resterende drukkracht
    C = step(max(-P - point.normal_force, 0), "kN/m")
    # Depth of the compression zone || Hoogte van de drukzone
    x = step(C / (block.fill * f_prime_b), "mm")
    # Crushing moment || Breukmoment
    M_u = step(C * (h_t / 2 - block.centroid * x), "kN*m/m", f"{place.key}_moment_capacity", clause="II-2")
    return Capacity(C, x, M_u)


@calculation
def _limit(case: PrestressedPipe, P: Quantity, block: StressBlock, point: Factored) -> Limit:
    h_t, f_prime_b = case.pipe.prestressed_thickness, case.concrete.compressive_strength
    alpha_b, beta_b, M_d, N_0 = block.fill, block.centroid, point.moment, point.section.forces.normal_force
    paragraph(prose.RUPTURE_LIMIT)
    # Compression zone that the factored moment needs || Drukzone die voor het rekenmoment nodig is
    x_u = step((h_t - sqrt(h_t**2 - 16 * beta_b * abs(M_d) / (alpha_b * f_prime_b))) / (4 * beta_b), "mm")
    # Compression needed against crushing || Benodigde drukkracht tegen betonstuik
    C_u = step(alpha_b * f_prime_b * x_u, "kN/m")
    # Ultimate normal force || Uiterst opneembare normaalkracht
    N_u = step(-P - C_u, "kN/m")
    # Pressure that a section allows against rupture || Druk die een doorsnede op breuk toelaat
    p_bar = step(2 * (N_u / case.safety.rupture_factor - N_0) / case.pipe.inner_diameter, "bar", clause="II-4a")
    return Limit(x_u, C_u, N_u, p_bar)


@calculation
def _least_pressure(gamma: float, limits: list[Limit]) -> Quantity:
    # Allowable service pressure || Toelaatbare gebruiksdruk
    p_bar = step(min(limit.pressure for limit in limits), "bar", "service_pressure")
    # Failure pressure || Breukdruk
    p_u = step(gamma * p_bar, "bar", "failure_pressure")
    return p_bar


def _sections_table(
    crushing: Crushing, age: str, capacities: list[Capacity], limits: list[Limit], printed: int
) -> None:
    table(
        prose.RUPTURE_TABLE,
        [
            SECTION_COLUMN,
            Column("", "kN*m/m", "M_d"),
            Column("", "kN/m", f"C_{age}"),
            Column("", "mm", f"x_{age}"),
            Column("", "kN*m/m", f"M_u_{age}"),
            Column("", "mm", f"x_u_{age}"),
            Column("", "kN/m", f"N_u_{age}"),
            Column("", "bar", f"p_bar_{age}"),
        ],
        [
            [
                point.section.place.name,
                point.moment,
                *(capacity.compression, capacity.depth, capacity.moment),
                *(limit.depth, limit.normal_force, limit.pressure),
            ]
            for point, capacity, limit in zip(crushing.points.values(), capacities, limits, strict=True)
        ],
        bold=[printed],
    )
