"""The concrete diagram of VB 1974 as the source quotes it: no tension, linear, then constant."""

from ... import Q, Quantity, Value, calculation, given, step
from ...sheet.structs import struct

PROPORTIONAL_STRAIN = 0.0025
CRUSHING_STRAIN = 0.0035


@struct
class StressBlock:
    """At crushing, a compression zone x carries `fill` · f' · x at `centroid` · x from the face."""

    proportional_strain: Quantity
    crushing_strain: Quantity
    fill: Value
    centroid: Value


@calculation
def stress_block(clause: str) -> StressBlock:
    # Strain at which the concrete reaches its strength || Proportionaliteitsgrens van het beton
    epsilon_prime_prop = given(Q(1000 * PROPORTIONAL_STRAIN, "‰"), "‰", status=None, clause=clause)
    # Crushing strain || Maximale betonstuik
    epsilon_prime_u = given(Q(1000 * CRUSHING_STRAIN, "‰"), "‰", status=None, clause=clause)
    # Linear share of the compression zone at crushing || Lineair deel van de drukzone bij betonstuik
    xi = step(epsilon_prime_prop / epsilon_prime_u, "")
    # Fill factor of the stress block || Volheidsgraad van de drukfiguur
    alpha_b = step(1 - xi / 2, "")
    # Relative depth of its centroid || Relatieve zwaartepuntsafstand van de drukfiguur
    beta_b = step((3 - 3 * xi + xi**2) / (6 * alpha_b), "")
    return StressBlock(epsilon_prime_prop, epsilon_prime_u, alpha_b, beta_b)
