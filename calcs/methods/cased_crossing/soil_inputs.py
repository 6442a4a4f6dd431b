"""The soil and its profile."""

from ... import Quantity, entry, inputs


@inputs
class Soil:
    mean_load: Quantity | None = entry(
        "Mean load on the casing || Gemiddelde belasting op de mantelbuis",
        "q_gem",
        "tf/m",
        default=None,
        above=0,
        usual=("0.2 tf/m", "30 tf/m"),
        help="Averaged over the span, with any traffic; follows from the profile when left out"
        " || Gemiddeld over de overspanning, met eventueel verkeer; volgt uit het profiel indien weggelaten",
    )
    load_shape: str = entry(
        "Shape of the load || Verloop van de belasting",
        choices={"uniform": "uniform || gelijkmatig", "triangular": "triangular || driehoekig"},
        help="A triangle has its peak at midspan || Een driehoek heeft zijn top in het midden",
    )
    settlement_rate: Quantity = entry(
        "Settlement rate || Zettingstempo", "v", "cm/year", above=0, usual=("0.1 cm/year", "20 cm/year")
    )
    water_unit_weight: Quantity = entry(
        "Unit weight of the groundwater || Volumegewicht van het grondwater",
        "gamma_w",
        "tf/m3",
        at_least=0,
        usual=("0.95 tf/m3", "1.1 tf/m3"),
    )
    water_head: Quantity | None = entry(
        "Water level above the casing || Waterstand boven de mantelbuis",
        "h_w",
        "m",
        default=None,
        at_least=0,
        usual=("0.1 m", "40 m"),
        help="For the collapse of the empty gas pipe || Voor de implosie van de drukloze gasbuis",
    )


def _height(label: str, symbol: str) -> Quantity:
    return entry(label, symbol, "m", at_least=0, usual=(None, "30 m"))


@inputs
class Part:
    """A trapezium of soil, which lies on the parts listed before it."""

    name: str = entry("Name || Naam")
    label: str | None = entry(
        "Name in the report || Naam in de nota",
        default=None,
        help="In one language or in both || In één taal of in beide",
    )
    start: Quantity = entry(
        "Start || Begin",
        "x",
        "m",
        at_least=0,
        help="From the canal's end of the span || Vanaf het einde van de overspanning aan de kant van het kanaal",
    )
    length: Quantity = entry("Length || Lengte", "l", "m", above=0, usual=("0.2 m", "100 m"))
    start_height: Quantity = _height("Thickness at the start || Dikte aan het begin", "h_a")
    end_height: Quantity = _height("Thickness at the end || Dikte aan het einde", "h_e")
    unit_weight: Quantity = entry(
        "Effective unit weight || Effectief volumegewicht",
        "gamma",
        "tf/m3",
        above=0,
        usual=("0.01 tf/m3", "2.5 tf/m3"),
        help="Below the water level, less that of water || Onder water verminderd met dat van water",
    )


@inputs
class Profile:
    friction_angle: Quantity = entry(
        "Angle of friction || Wrijvingshoek", "phi", "deg", at_least=0, below="60 deg", usual=("10 deg", "45 deg")
    )
    parts: list[Part] = entry("Part || Deel")
