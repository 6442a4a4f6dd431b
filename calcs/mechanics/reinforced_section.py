"""A rectangular concrete section in bending: elastic, cracked, with tension steel only."""

from .. import Quantity, Value, calculation, solve, step

# The moment grows without bound as the compression zone nears the steel.
_NEARLY = 1 - 1e-9


@calculation
def required_steel(M: Quantity, b: Quantity, h: Quantity, sigma_a: Quantity, n: Value) -> tuple[Quantity, Quantity]:
    """The steel area that M stresses to `sigma_a`, and the concrete stress that goes with it.

    `h` is the effective depth and `n` the modular ratio.
    """
    # Depth of the compression zone || Hoogte van de drukzone
    x = solve(lambda x: sigma_a * b * x**2 * (h - x / 3) / (2 * n * (h - x)) == M, 0, _NEARLY * h, "cm")
    # Concrete stress || Betonspanning
    sigma_b = step(sigma_a * x / (n * (h - x)), "kgf/cm2", "concrete_stress")
    # Required reinforcement || Benodigde wapening
    A_t = step(M / (sigma_a * (h - x / 3)), "cm2", "required_steel")
    return A_t, sigma_b
