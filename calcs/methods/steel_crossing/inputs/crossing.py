"""The shape, loads and bearings of the crossing."""

from .... import Quantity, at_most, entry, inputs, require, sqrt
from .common import BEDDING, LEVELS, PILES, SADDLE_LENGTH, below
from .land import Piles


@inputs
class Abutments:
    bearing_length: Quantity = entry(
        "Bearing length under the pipe || Opleglengte onder de buis", "l_0A", "m", above=0, usual=("0.2 m", "4 m")
    )
    block_width: Quantity = entry(
        "Width of the block || Breedte van het blok", "b_A", "m", above=0, usual=(None, "6 m")
    )
    block_height: Quantity = entry(
        "Height of the block || Hoogte van het blok", "h_A", "m", above=0, usual=(None, "6 m")
    )
    block_length: Quantity = entry(
        "Length of the block || Lengte van het blok", "l_A", "m", above=0, usual=("0.2 m", "5 m")
    )
    sheet_pile_count: int = entry(
        "Sheet piles under one block || Damplanken onder één blok", "n_d", at_least=1, usual=(None, 30)
    )
    sheet_pile_capacity: Quantity | None = entry(
        "Allowable load on a sheet pile || Toelaatbare belasting van een damplank",
        "P_bar_d",
        "tf",
        default=None,
        above=0,
        usual=("0.5 tf", "200 tf"),
    )


@inputs
class Hangers:
    distance_a_to_b: Quantity = entry("A to B, on plan || A tot B, horizontaal", "L_AB", "m", above=0)
    distance_f_to_e: Quantity = entry("F to E, on plan || F tot E, horizontaal", "L_EF", "m", above=0)
    clamp_length: Quantity = entry(
        "Clamp length along the pipe || Beugellengte langs de buis", "l_0B", "m", above=0, usual=("0.05 m", "2 m")
    )
    soil_load: Quantity = entry(
        "Soil load || Grondbelasting", "Q_gB", "kgf/m", above=0, usual=("50 kgf/m", "25000 kgf/m")
    )


@inputs
class Saddles:
    saddle_length: Quantity = entry(SADDLE_LENGTH, "l_0C", "m", above=0, usual=("0.1 m", "3 m"))
    bedding_angle: Quantity = entry(
        BEDDING, "phi_B_C", "deg", at_least="0 deg", at_most="180 deg", usual=("30 deg", None)
    )
    soil_load: Quantity = entry(
        "Soil load || Grondbelasting", "Q_gC", "kgf/m", above=0, usual=("50 kgf/m", "25000 kgf/m")
    )
    piles: Piles | None = entry(PILES, default=None)


@inputs
class Site:
    water_level: Quantity = entry("Water level || Waterpeil", "z_w", "m", usual=LEVELS)
    bed_level: Quantity = entry("Level of the canal bed || Peil van de waterbodem", "z_b", "m", usual=LEVELS)
    crest_level: Quantity = entry("Level of the crest of the dike || Kruinpeil van de dijk", "z_kr", "m", usual=LEVELS)

    def limits(self) -> None:
        require(
            below(self.bed_level, self.water_level) & at_most(self.water_level, self.crest_level),
            "water_level",
            "must lie between bed_level and crest_level || moet tussen bed_level en crest_level liggen",
        )


@inputs
class Crossing:
    top_of_pipe_at_abutments: Quantity = entry(
        "Level of the top of the pipe at A and F || Peil bovenkant buis in A en F", "z_A", "m", usual=LEVELS
    )
    underside_of_pipe_in_bed: Quantity = entry(
        "Level of the underside of the pipe at C and D || Peil onderkant buis in C en D", "z_C", "m", usual=LEVELS
    )
    slope_length: Quantity = entry(
        "A to C and F to D, on plan || A tot C en F tot D, horizontaal", "l_1", "m", above=0, usual=("2 m", "60 m")
    )
    bed_length: Quantity = entry("C to D || C tot D", "L_CD", "m", above=0, usual=("1 m", "40 m"))
    bend_radius_in_diameters: float = entry(
        "Bend radius in diameters || Bochtstraal in middellijnen", "n_R", at_least=1.5, usual=(None, 100)
    )
    submerged_weight: Quantity = entry(
        "Jacketed pipe under water || Gewicht van de ommantelde buis onder water",
        "g_w",
        "kgf/m",
        above=0,
        usual=("5 kgf/m", "3000 kgf/m"),
    )
    abutments: Abutments = entry("Abutments A and F || Landhoofden A en F")
    hangers: Hangers = entry("Hangers B and E || Ophangingen B en E")
    saddles: Saddles = entry("Saddles C and D || Zadels C en D")
    site: Site | None = entry("Canal and dike || Boezem en dijk", default=None)

    def limits(self) -> None:
        for name in ("distance_a_to_b", "distance_f_to_e"):
            require(
                below(getattr(self.hangers, name), self.slope_length),
                f"hangers.{name}",
                "must be less than crossing.slope_length, {limit} "
                "|| moet kleiner zijn dan crossing.slope_length, {limit}",
                limit=self.slope_length,
            )
        require(
            self.site is None or below(self.underside_of_pipe_in_bed, self.site.bed_level),
            "site.bed_level",
            "must lie above the pipe || moet boven de buis liggen",
        )
        require(
            below(self.saddles.saddle_length, self.bed_length),
            "saddles.saddle_length",
            "must be shorter than crossing.bed_length, {limit} || moet korter zijn dan crossing.bed_length, {limit}",
            limit=self.bed_length,
        )


def require_profile(crossing: Crossing, diameter: Quantity) -> None:
    """The pipe dips, not too steeply, and has room between its supports."""
    height = crossing.top_of_pipe_at_abutments - crossing.underside_of_pipe_in_bed
    rise, run, hangers = height - diameter, crossing.slope_length, crossing.hangers
    require(
        below(diameter, height),
        "crossing.top_of_pipe_at_abutments",
        "must lie more than a diameter above crossing.underside_of_pipe_in_bed, so above {limit} "
        "|| moet meer dan een middellijn boven crossing.underside_of_pipe_in_bed liggen, dus boven {limit}",
        limit=crossing.underside_of_pipe_in_bed + diameter,
    )
    require(
        at_most(rise, run),
        "crossing.slope_length",
        "must be at least the rise from crossing.underside_of_pipe_in_bed to crossing.top_of_pipe_at_abutments, "
        "{rise} between the axes: the slope may not exceed 45° "
        "|| moet ten minste het hoogteverschil tussen crossing.underside_of_pipe_in_bed en "
        "crossing.top_of_pipe_at_abutments zijn, {rise} tussen de assen: de helling mag niet steiler zijn dan 45°",
        rise=rise,
    )
    cosine = run / sqrt(run**2 + rise**2)
    radius = crossing.bend_radius_in_diameters * diameter
    abutment = crossing.abutments.bearing_length / 2 * radius / (radius - diameter / 2)
    clamp = hangers.clamp_length / 2 * cosine
    require(
        below(abutment / cosine, radius),
        "crossing.abutments.bearing_length",
        "is too long: the face of the abutment must lie within the bend radius, {radius} "
        "|| is te groot: de dag van het landhoofd moet binnen de bochtstraal liggen, {radius}",
        radius=radius,
    )
    low, high = abutment + clamp, run - clamp - crossing.saddles.saddle_length / 2
    for name in ("distance_a_to_b", "distance_f_to_e"):
        distance = getattr(hangers, name)
        require(
            below(low, distance) & below(distance, high),
            f"crossing.hangers.{name}",
            "must lie between {low} and {high}, or the clamp (crossing.hangers.clamp_length) meets the abutment or "
            "the saddle "
            "|| moet tussen {low} en {high} liggen, anders raakt de beugel (crossing.hangers.clamp_length) het "
            "landhoofd of het zadel",
            low=low,
            high=high,
        )
