"""The crack pressure as the program of appendix 2 finds it, error included. No verdict rests on it."""

import numpy as np

from ... import Column, Quantity, calculation, confirm, paragraph, scope, section, solve, step, table
from ...sheet.structs import struct
from .._concrete_pipes.concrete import StressBlock
from .._concrete_pipes.places import SECTION_COLUMN, RingSection
from . import prose
from .inputs import PrestressedPipe
from .limit_state import Limit, LimitState, each_section, file_governing_force


@struct
class PublishedBlock:
    """The stress falls from f' at the face to the mean stress at `depth`, and to zero over `tail`."""

    mean_stress: Quantity
    depth: Quantity
    tail: Quantity
    face_strain: Quantity
    moment: Quantity


def published_moment(mean_stress: np.ndarray, h: float, compressive: float, tensile: float) -> np.ndarray:
    """For the chart, in consistent plain numbers."""
    r = (compressive + tensile) / (mean_stress + tensile)
    x = 2 * h * mean_stress / (compressive + r * mean_stress)
    a = x * (r - 1)
    z_2 = ((h - x) ** 2 - a * (h - x) + a**2 / 3) / (2 * (h - x) - a)
    return x * (compressive - mean_stress) * (h - x / 3 - z_2) / 2


def cracking_as_published(
    case: PrestressedPipe, P: Quantity, block: StressBlock, sections: list[RingSection], correct: LimitState
) -> PublishedBlock:
    """Returns the program's stress block for the section that is worked out."""
    corrected = {found.place: limit for found, limit in zip(sections, correct.limits, strict=True)}
    blocks: list[PublishedBlock] = []

    def work(found: RingSection) -> Limit:
        limit, stresses = _limit(case, P, block, found, corrected[found.place])
        blocks.append(stresses)
        return limit

    title = "Cracking by the program of 1981 || Scheurvorming volgens het programma van 1981"
    with section(title, "cracking_as_published", clause="appendix 2"):
        paragraph(prose.PROGRAM)
        limits, printed = each_section(sections, work)
        with scope(subscript="1981"):
            file_governing_force(limits, "normal_force")
        pressure = _least_pressure(limits)
        _comparison(sections, correct, LimitState(limits, printed, pressure))
    return blocks[printed]


@calculation
def _limit(
    case: PrestressedPipe, P: Quantity, block: StressBlock, found: RingSection, correct: Limit
) -> tuple[Limit, PublishedBlock]:
    h_t, f_prime_b, f_b = (
        case.pipe.prestressed_thickness,
        case.concrete.compressive_strength,
        case.concrete.tensile_strength,
    )
    M, N_0, name = found.forces.moment, found.forces.normal_force, found.place.name
    paragraph(prose.PROGRAM_EQUATION, name=name)
    # Mean compression at the program's limit || Gemiddelde drukspanning bij de grens van het programma
    sigma_kr = solve(
        lambda sigma: (
            sigma
            * h_t**2
            * (
                1 / 2
                - 2
                * sigma
                * (f_prime_b * (sigma + f_b) ** 2 + sigma * (f_prime_b + f_b) * (f_prime_b + sigma + 2 * f_b))
                / (3 * (f_prime_b * (sigma + f_b) + sigma * (f_prime_b + f_b)) ** 2)
            )
            == abs(M)
        ),
        0,
        correct.compression / h_t,
        "N/mm2",
    )
    # Ratio that the strain limit sets || Verhouding die uit de rekgrens volgt
    r = step((f_prime_b + f_b) / (sigma_kr + f_b), "")
    # Depth over which the stress exceeds the mean || Hoogte waarover de spanning boven het gemiddelde ligt
    x = step(2 * h_t * sigma_kr / (f_prime_b + r * sigma_kr), "mm", symbol="x_1981")
    # Rest of the compression zone || Overig deel van de drukzone
    a = step(x * (r - 1), "mm")
    # Centroid of the relieved part || Zwaartepunt van het ontlaste deel
    z_2 = step(((h_t - x) ** 2 - a * (h_t - x) + a**2 / 3) / (2 * (h_t - x) - a), "mm", clause="II-2")
    # Moment by the program || Moment volgens het programma
    M_1981 = step(x * (f_prime_b - sigma_kr) / 2 * (h_t - x / 3 - z_2), "kN*m/m")
    # It equals the service moment || Het is gelijk aan het gebruiksmoment
    confirm(M_1981 == abs(M))
    # Strain of the compressed face || Stuik van de gedrukte rand
    epsilon_prime_b = step(
        r * sigma_kr * block.proportional_strain / ((r - 1) * f_prime_b), "‰", symbol="epsilon_prime_b_1981"
    )
    # Stress that belongs to the strain of the face || Spanning die bij de stuik van de rand hoort
    sigma_prime_b = step(f_prime_b * epsilon_prime_b / block.proportional_strain, "N/mm2", symbol="sigma_prime_b_1981")
    paragraph(prose.PROGRAM_STRESS, strength=f_prime_b)
    # Compression that the program asks for || Drukkracht die het programma nodig acht
    C_1981 = step(sigma_kr * h_t, "kN/m")
    # Normal force at the program's limit || Normaalkracht bij de grens van het programma
    N_1981 = step(-P - C_1981, "kN/m")
    # Pressure for a section, by the program || Druk voor een doorsnede, volgens het programma
    p_1981 = step(2 * (N_1981 - N_0) / case.pipe.inner_diameter, "bar")
    return Limit(x, C_1981, N_1981, p_1981), PublishedBlock(sigma_kr, x, a, epsilon_prime_b, M)


@calculation
def _least_pressure(limits: list[Limit]) -> Quantity:
    # Crack pressure as published, not to be used || Scheurdruk zoals gepubliceerd, niet te gebruiken
    p_1981 = step(min(limit.pressure for limit in limits), "bar", "service_pressure")
    return p_1981


def _comparison(sections: list[RingSection], correct: LimitState, published: LimitState) -> None:
    right, wrong = "Corrected || Gecorrigeerd", "Program || Programma"
    table(
        prose.PROGRAM_TABLE,
        [
            SECTION_COLUMN,
            Column(right, "kN/m", "C_sch"),
            Column(wrong, "kN/m", "C_1981"),
            Column(right, "bar", "p_bar_sch"),
            Column(wrong, "bar", "p_1981"),
        ],
        [
            [found.place.name, ours.compression, theirs.compression, ours.pressure, theirs.pressure]
            for found, ours, theirs in zip(sections, correct.limits, published.limits, strict=True)
        ],
        bold=[correct.printed],
    )
