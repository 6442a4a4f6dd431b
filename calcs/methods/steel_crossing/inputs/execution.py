"""The inputs of chapter G."""

from .... import Quantity, entry, inputs


@inputs
class Execution:
    end_overhang: Quantity = entry(
        "Level pipe beyond A and F while sinking || Overstek voorbij A en F bij het afzinken",
        "e_z",
        "m",
        at_least=0,
        usual=(None, "10 m"),
    )
    test_yield_fraction: float = entry(
        "Share of yield allowed in the water test || Toelaatbaar deel van de vloeigrens bij het afpersen",
        "eta",
        above=0,
        at_most=1,
        usual=(0.5, None),
    )
    test_pressure: Quantity | None = entry(
        "Prescribed test pressure || Voorgeschreven afpersdruk",
        "p_t",
        "bar",
        default=None,
        above=0,
        usual=("1 bar", "400 bar"),
    )
    test_pressure_factor: float | None = entry(
        "Least test pressure over working pressure || Laagste afpersdruk gedeeld door de werkdruk",
        "k_t",
        default=None,
        at_least=1,
        usual=(None, 2),
        help="Without it the test must reach the working pressure "
        "|| Zonder deze factor moet de afpersdruk de werkdruk halen",
    )
