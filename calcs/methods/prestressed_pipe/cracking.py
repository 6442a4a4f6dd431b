"""The crack limit (II-3 and II-4b), solved from the source's own criterion."""

from ... import Column, Quantity, calculation, check, paragraph, require, scope, section, solve, sqrt, step, table
from .._concrete_pipes.places import SECTION_COLUMN, RingSection
from . import prose
from .inputs import PrestressedPipe
from .limit_state import GOVERNING, Capacity, Limit, LimitState, each_section, file_governing_force


@calculation
def cracking(case: PrestressedPipe, P: Quantity, sections: list[RingSection]) -> tuple[LimitState, list[Quantity]]:
    """Also returns, for each section, the stress in the compressed face at the limit."""
    with section("Cracking || Scheurvorming", "cracking", clause="II-3"):
        paragraph(prose.CRACKING)
        limits, printed, stresses = _sections(case, P, sections)
        with scope(subscript="sch"):
            file_governing_force(limits, "normal_force")
        # Allowable pressure for cracking || Toelaatbare druk voor scheurvorming
        p_bar_sch = step(min(limit.pressure for limit in limits), "bar", "service_pressure")
    # Cracking, final prestress || Scheurvorming, voorspanning in de eindtoestand
    check(case.loads.internal_pressure <= p_bar_sch, "cracking", clause="II-4b")
    return LimitState(limits, printed, p_bar_sch), stresses


def _sections(
    case: PrestressedPipe, P: Quantity, sections: list[RingSection]
) -> tuple[list[Limit], int, list[Quantity]]:
    rows, stresses = [], []

    def work(found: RingSection) -> Limit:
        capacity = _crack_moment(case, P, found)
        limit, stress = _limit(case, P, found)
        require(
            stress < case.concrete.compressive_strength,
            "loads.top_pressure",
            prose.CRUSHES_FIRST,
            moment=found.forces.moment,
        )
        stresses.append(stress)
        at_pressure = [capacity.compression, capacity.depth, capacity.moment]
        rows.append(
            [found.place.name, found.forces.moment, *at_pressure, limit.depth, limit.normal_force, limit.pressure]
        )
        return limit

    limits, printed = each_section(sections, work)
    table(
        prose.CRACK_TABLE,
        [
            SECTION_COLUMN,
            Column("", "kN*m/m", "M"),
            Column("", "kN/m", "C"),
            Column("", "mm", "x"),
            Column("", "kN*m/m", "M_sch"),
            Column("", "mm", "x_sch"),
            Column("", "kN/m", "N_sch"),
            Column("", "bar", "p_bar_sch"),
        ],
        rows,
        bold=[printed],
    )
    return limits, printed, stresses


@calculation
def _crack_moment(case: PrestressedPipe, P: Quantity, found: RingSection) -> Capacity:
    h_t, f_b = case.pipe.prestressed_thickness, case.concrete.tensile_strength
    paragraph(GOVERNING, name=found.place.name)
    # Compression that is left || Resterende drukkracht
    C = step(max(-P - found.normal_force, 0), "kN/m")
    # Depth of the compression zone || Hoogte van de drukzone
    x = step(2 * (sqrt(C * (C + f_b * h_t)) - C) / f_b, "mm")
    # Moment at the crack limit || Scheurmoment
    M_sch = step(C * (h_t / 2 - x / 3), "kN*m/m", f"{found.place.key}_moment_capacity", clause="II-3")
    return Capacity(C, x, M_sch)


@calculation
def _limit(case: PrestressedPipe, P: Quantity, found: RingSection) -> tuple[Limit, Quantity]:
    h_t, f_b = case.pipe.prestressed_thickness, case.concrete.tensile_strength
    M, N_0 = found.forces.moment, found.forces.normal_force
    paragraph(prose.CRACK_LIMIT)
    # Compression needed against cracking || Benodigde drukkracht tegen scheuren
    C_sch = solve(
        lambda C: C * (h_t / 2 - 2 * (sqrt(C * (C + f_b * h_t)) - C) / (3 * f_b)) == abs(M), 0, 6 * abs(M) / h_t, "kN/m"
    )
    # Compression zone at the crack limit || Drukzone bij de scheurgrens
    x_sch = step(2 * (sqrt(C_sch * (C_sch + f_b * h_t)) - C_sch) / f_b, "mm")
    # Stress in the compressed face || Randspanning aan de drukzijde
    sigma_prime_b = step(f_b * x_sch / (2 * (h_t - x_sch)), "N/mm2")
    # Normal force at the crack limit || Normaalkracht bij de scheurgrens
    N_sch = step(-P - C_sch, "kN/m")
    # Pressure that a section allows against cracking || Druk die een doorsnede op scheurvorming toelaat
    p_bar_sch = step(2 * (N_sch - N_0) / case.pipe.inner_diameter, "bar", clause="II-4b")
    return Limit(x_sch, C_sch, N_sch, p_bar_sch), sigma_prime_b
