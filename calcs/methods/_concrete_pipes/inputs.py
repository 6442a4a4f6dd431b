"""The tables from which the service points follow."""

from ... import Quantity, entry, inputs


@inputs
class Installation:
    bedding_angle: Quantity = entry(
        "Bedding angle || Opleghoek",
        "beta",
        "deg",
        at_least=0,
        at_most="180 deg",
        help="The whole arc that is supported || De hele ondersteunde boog",
    )
    load_angle: Quantity = entry(
        "Load angle || Belastinghoek",
        "alpha",
        "deg",
        at_least=0,
        at_most="180 deg",
        help="The whole arc that takes the top load || De hele boog waarop de bovenbelasting werkt",
    )


@inputs
class Loads:
    top_pressure: Quantity = entry(
        "Top load from soil and traffic || Bovenbelasting door grond en verkeer",
        "q_v",
        "kN/m2",
        at_least=0,
        help="Acts over the outer diameter || Werkt over de uitwendige middellijn",
    )
    fluid_unit_weight: Quantity = entry(
        "Unit weight of the liquid || Volumegewicht van de vulling", "delta", "kN/m3", at_least=0
    )
    internal_pressure: Quantity = entry("Internal pressure || Inwendige druk", "p", "bar", at_least=0)
