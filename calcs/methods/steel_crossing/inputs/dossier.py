"""The inputs of chapters A to C, and the case as a whole, with their limits."""

import numpy as np

from .... import Quantity, at_most, entry, inputs, require, sqrt
from .works import Execution, RelievingFloor, SheetPiling, Supports

_BEDDING = "Bedding angle || Opleghoek"
_SADDLE_LENGTH = "Saddle length along the pipe || Zadellengte langs de buis"
_PILES = "Piles per saddle || Palen per steunpunt"


def _below(value: Quantity, limit: Quantity) -> np.ndarray:
    return np.logical_not(at_most(limit, value))


def _require_entry(name: str, entries: "list[WallClass] | list[Stretch]", key: str) -> None:
    names = [item.name for item in entries]
    require(name in names, key, "must be one of {names} || moet een van deze zijn: {names}", names=", ".join(names))


@inputs
class Steel:
    yield_strength: Quantity = entry("Yield strength || Vloeigrens", "sigma_vl", "kgf/cm2", above=0)
    tensile_strength: Quantity = entry("Tensile strength || Treksterkte", "sigma_br", "kgf/cm2", above=0)
    elastic_modulus: Quantity = entry("Modulus of elasticity || Elasticiteitsmodulus", "E", "kgf/cm2", above=0)
    poisson_ratio: float = entry("Poisson's ratio || Dwarscontractiecoëfficiënt", "nu", at_least=0, below=0.5)
    required_rupture_safety: float = entry(
        "Required safety against rupture || Vereiste veiligheid tegen breuk", "n_br_min", above=0
    )
    diameter_ratio_at_burst: float = entry(
        "Bore at bursting over original bore || Inwendige middellijn bij breuk, gedeeld door de oorspronkelijke",
        "zeta",
        above=0,
    )

    def limits(self) -> None:
        require(
            _below(self.yield_strength, self.tensile_strength),
            "yield_strength",
            "must be below steel.tensile_strength, {limit} || moet lager zijn dan steel.tensile_strength, {limit}",
            limit=self.tensile_strength,
        )


@inputs
class UnitWeights:
    steel: Quantity = entry("Steel || Staal", "gamma_a", "tf/m3", above=0)
    concrete: Quantity = entry("Concrete || Beton", "gamma_b", "tf/m3", above=0)
    water: Quantity = entry("Water || Water", "gamma_w", "tf/m3", above=0)

    def limits(self) -> None:
        require(
            at_most(self.water, self.concrete),
            "concrete",
            "must not be lighter than water, {water} || mag niet lichter zijn dan water, {water}",
            water=self.water,
        )


@inputs
class WallClass:
    name: str = entry("Name || Naam")
    wall_thickness: Quantity = entry("Wall thickness || Wanddikte", "t", "cm", above=0)


@inputs
class Pipe:
    outer_diameter: Quantity = entry("Outer diameter || Uitwendige middellijn", "D_u", "cm", above=0)
    working_pressure: Quantity = entry("Working pressure || Werkdruk", "p", "kgf/cm2", above=0)
    wall_class: str = entry(
        "Class used || Toegepaste klasse",
        help="The name of one of the classes || De naam van een van de klassen",
    )
    classes: list[WallClass] = entry("Class || Klasse")

    @property
    def chosen(self) -> WallClass:
        return next(item for item in self.classes if item.name == self.wall_class)

    def limits(self) -> None:
        _require_entry(self.wall_class, self.classes, "wall_class")
        for position, item in enumerate(self.classes, 1):
            require(
                at_most(20 * item.wall_thickness, self.outer_diameter),
                f"classes.{position}.wall_thickness",
                "must be at most a twentieth of pipe.outer_diameter, {limit}: the theory is for a thin wall "
                "|| mag ten hoogste een twintigste van pipe.outer_diameter zijn, {limit}: de theorie geldt voor een "
                "dunne wand",
                limit=self.outer_diameter / 20,
            )


@inputs
class Piles:
    count: int = entry("Number of piles || Aantal palen", "n_p", at_least=1)
    capacity: Quantity = entry("Allowable pile load || Toelaatbare paalbelasting", "P_bar", "tf", above=0)
    concrete_volume: Quantity = entry("Concrete on the piles || Beton op de palen", "V_b", "m3", above=0)


@inputs
class Bend:
    radius: Quantity = entry("Radius || Straal", "R", "m", above=0)
    shape: str = entry(
        "Shape || Vorm", choices={"sag": "sag, hollow upward || holle bocht", "hog": "hog, a crest || bolle bocht"}
    )


@inputs
class Stretch:
    name: str = entry("Name || Naam")
    span: Quantity = entry("Distance between saddles || Hartafstand van de steunpunten", "L", "m", above=0)
    saddle_length: Quantity = entry(_SADDLE_LENGTH, "l_0", "m", above=0)
    bedding_angle: Quantity = entry(_BEDDING, "phi_B", "deg", at_least="0 deg", at_most="180 deg")
    bend: Bend | None = entry("Vertical bend || Verticale bocht", default=None)
    piles: Piles | None = entry(_PILES, default=None)

    def limits(self) -> None:
        require(
            _below(self.saddle_length, self.span),
            "saddle_length",
            "must be shorter than the span, {span} || moet korter zijn dan de overspanning, {span}",
            span=self.span,
        )


@inputs
class Land:
    soil_load: Quantity = entry(
        "Soil load || Grondbelasting",
        "Q_g",
        "kgf/m",
        above=0,
        help="Without the pipe's own weight || Zonder het eigen gewicht van de buis",
    )
    stretches: list[Stretch] = entry("Stretch || Strekking")


@inputs
class Abutments:
    bearing_length: Quantity = entry("Bearing length under the pipe || Opleglengte onder de buis", "l_0", "m", above=0)
    block_width: Quantity = entry("Width of the block || Breedte van het blok", "b_A", "m", above=0)
    block_height: Quantity = entry("Height of the block || Hoogte van het blok", "h_A", "m", above=0)
    block_length: Quantity = entry("Length of the block || Lengte van het blok", "l_A", "m", above=0)
    sheet_pile_count: int = entry("Sheet piles under one block || Damplanken onder één blok", "n_d", at_least=1)


@inputs
class Hangers:
    distance_a_to_b: Quantity = entry("A to B, on plan || A tot B, horizontaal", "L_AB", "m", above=0)
    distance_f_to_e: Quantity = entry("F to E, on plan || F tot E, horizontaal", "L_EF", "m", above=0)
    clamp_length: Quantity = entry("Clamp length along the pipe || Beugellengte langs de buis", "l_0", "m", above=0)
    soil_load: Quantity = entry("Soil load || Grondbelasting", "Q_gB", "kgf/m", above=0)


@inputs
class Saddles:
    saddle_length: Quantity = entry(_SADDLE_LENGTH, "l_0", "m", above=0)
    bedding_angle: Quantity = entry(_BEDDING, "phi_B", "deg", at_least="0 deg", at_most="180 deg")
    soil_load: Quantity = entry("Soil load || Grondbelasting", "Q_gC", "kgf/m", above=0)
    piles: Piles | None = entry(_PILES, default=None)


@inputs
class Crossing:
    top_of_pipe_at_abutments: Quantity = entry(
        "Level of the top of the pipe at A and F || Peil bovenkant buis in A en F", "z_A", "m"
    )
    underside_of_pipe_in_bed: Quantity = entry(
        "Level of the underside of the pipe at C and D || Peil onderkant buis in C en D", "z_C", "m"
    )
    slope_length: Quantity = entry("A to C and F to D, on plan || A tot C en F tot D, horizontaal", "l_1", "m", above=0)
    bed_length: Quantity = entry("C to D || C tot D", "L_CD", "m", above=0)
    bend_radius_in_diameters: float = entry(
        "Bend radius in diameters || Bochtstraal in middellijnen", "n_R", at_least=1.5
    )
    submerged_weight: Quantity = entry(
        "Jacketed pipe under water || Gewicht van de ommantelde buis onder water", "g_w", "kgf/m", above=0
    )
    abutments: Abutments = entry("Abutments A and F || Landhoofden A en F")
    hangers: Hangers = entry("Hangers B and E || Ophangingen B en E")
    saddles: Saddles = entry("Saddles C and D || Zadels C en D")

    def limits(self) -> None:
        for name in ("distance_a_to_b", "distance_f_to_e"):
            require(
                _below(getattr(self.hangers, name), self.slope_length),
                f"hangers.{name}",
                "must be less than crossing.slope_length, {limit} "
                "|| moet kleiner zijn dan crossing.slope_length, {limit}",
                limit=self.slope_length,
            )
        require(
            _below(self.saddles.saddle_length, self.bed_length),
            "saddles.saddle_length",
            "must be shorter than crossing.bed_length, {limit} || moet korter zijn dan crossing.bed_length, {limit}",
            limit=self.bed_length,
        )


@inputs
class Dossier:
    steel: Steel = entry("Pipe steel || Buisstaal")
    unit_weights: UnitWeights = entry("Unit weights || Volumieke gewichten")
    pipe: Pipe = entry("Pipe || Buis")
    land: Land = entry("On land || Op het land")
    crossing: Crossing = entry("Crossing || Kruising")
    supports: Supports | None = entry("Supports || Ondersteuningen", default=None)
    sheet_piling: SheetPiling | None = entry("Sheet piling || Damwanden", default=None)
    relieving_floor: RelievingFloor | None = entry("Relieving floors || Ontlastvloeren", default=None)
    execution: Execution | None = entry("Execution || Uitvoering", default=None)

    def limits(self) -> None:
        diameter = self.pipe.outer_diameter
        for position, stretch in enumerate(self.land.stretches, 1):
            require(
                stretch.bend is None or at_most(1.5 * diameter, stretch.bend.radius),
                f"land.stretches.{position}.bend.radius",
                "must be at least 1.5 diameters, {limit} || moet ten minste 1,5 maal de middellijn zijn, {limit}",
                limit=1.5 * diameter,
            )
        for name in ("block_width", "block_height"):
            require(
                _below(diameter, getattr(self.crossing.abutments, name)),
                f"crossing.abutments.{name}",
                "must exceed pipe.outer_diameter, {limit} || moet groter zijn dan pipe.outer_diameter, {limit}",
                limit=diameter,
            )
        if self.supports is not None:
            for position, beam in enumerate(self.supports.saddle_beams or [], 1):
                _require_entry(beam.stretch, self.land.stretches, f"supports.saddle_beams.{position}.stretch")
            require(
                self.supports.pile_cap is None or self.crossing.saddles.piles is not None,
                "crossing.saddles.piles",
                "missing; supports.pile_cap needs it || ontbreekt; nodig voor supports.pile_cap",
            )
        _require_profile(self.crossing, diameter)


def _require_profile(crossing: Crossing, diameter: Quantity) -> None:
    """The pipe dips, not too steeply, and has room between its supports."""
    height = crossing.top_of_pipe_at_abutments - crossing.underside_of_pipe_in_bed
    rise, run, hangers = height - diameter, crossing.slope_length, crossing.hangers
    require(
        _below(diameter, height),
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
        _below(abutment / cosine, radius),
        "crossing.abutments.bearing_length",
        "is too long: the face of the abutment must lie within the bend radius, {radius} "
        "|| is te groot: de dag van het landhoofd moet binnen de bochtstraal liggen, {radius}",
        radius=radius,
    )
    low, high = abutment + clamp, run - clamp - crossing.saddles.saddle_length / 2
    for name in ("distance_a_to_b", "distance_f_to_e"):
        distance = getattr(hangers, name)
        require(
            _below(low, distance) & _below(distance, high),
            f"crossing.hangers.{name}",
            "must lie between {low} and {high}, or the clamp (crossing.hangers.clamp_length) meets the abutment or "
            "the saddle "
            "|| moet tussen {low} en {high} liggen, anders raakt de beugel (crossing.hangers.clamp_length) het "
            "landhoofd of het zadel",
            low=low,
            high=high,
        )
