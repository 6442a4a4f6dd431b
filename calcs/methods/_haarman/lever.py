"""The cubic that says where an elastic lever touches down (I a 6, II a 1 and II b 1)."""

from ... import Quantity, calculation, solve, sqrt


def beyond_root(lambda_: Quantity, a: Quantity) -> Quantity:
    """A length above the root: at half of it, z³ already exceeds λ³ + λ³ z / a."""
    return 2 * lambda_ * (1 + sqrt(lambda_.m_as("m") / a.m_as("m")))


@calculation
def contact_distance(lambda_: Quantity, a: Quantity, key: str | None, clause: str) -> Quantity:
    """The coefficients change sign once, so of one or three real roots exactly one is positive."""
    # Distance to the point of contact, the positive root || Afstand tot het raakpunt, de positieve wortel
    z = solve(lambda z: z**3 == lambda_**3 * (1 + z / a), 0, beyond_root(lambda_, a), "cm", key, clause=clause)
    return z
