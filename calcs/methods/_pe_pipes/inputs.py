"""The tables that both methods read, and their limits."""

from typing import Any

from ... import Quantity, at_most, entry, inputs, require
from . import prose
from .designation import read_order

SOILS = {"clay": "clay || klei", "peat": "peat || veen", "sand": "sand || zand"}
LOAD_CLASSES = {
    "graph II": "graph II || grafiek II",
    "half graph II": "half graph II || de helft van grafiek II",
    "graph I": "graph I || grafiek I",
    "none": "none || geen",
}
UNLESS_NAMED = (
    "Each value is needed unless pipe.designation gives it || Elke waarde is nodig, tenzij pipe.designation die geeft"
)


def _named(label: str, symbol: str, unit: str = "", **limits: Any) -> Any:
    """An input that the pipe's designation may stand in for."""
    return entry(label, symbol, unit, default=None, **limits)


@inputs
class Pipe:
    designation: str = entry(
        "Designation || Aanduiding",
        default="",
        help="As ordered, in place of sizes and material: PE 100 SDR 11 Ø 200. A given value wins || "
        "Zoals besteld, in plaats van maten en materiaal: PE 100 SDR 11 Ø 200. Een opgegeven waarde gaat voor",
    )
    outer_diameter: Quantity | None = _named(
        "Outer diameter || Uitwendige middellijn", "D_e", "mm", above=0, usual=("16 mm", "2000 mm")
    )
    wall_thickness: Quantity | None = _named("Wall thickness || Wanddikte", "d_n", "mm", above=0, usual=("1 mm", None))
    coating_thickness: Quantity = entry(
        "Coating thickness || Dikte van de bekleding", "e", "mm", default="0 mm", at_least=0, usual=(None, "50 mm")
    )

    def limits(self) -> None:
        order = read_order(self.designation)
        require(order is not None, "designation", prose.UNREAD_DESIGNATION)
        if order is not None:
            require(self.outer_diameter is not None or order.diameter is not None, "outer_diameter", prose.NO_DIAMETER)
            require(self.wall_thickness is not None or order.ratio is not None, "wall_thickness", prose.NO_WALL)
        if self.outer_diameter is not None and self.wall_thickness is not None:
            require_bore(self.outer_diameter, self.wall_thickness, "wall_thickness")


def require_bore(diameter: Quantity, wall: Quantity, key: str) -> None:
    require(2 * wall < diameter, key, prose.NO_BORE, half=diameter / 2)


@inputs
class Material:
    minimum_required_strength: Quantity | None = _named(
        "Long-term tensile strength || Langeduurtreksterkte", "MRS", "N/mm2", above=0, usual=("3 N/mm2", "12.5 N/mm2")
    )
    material_factor: float | None = _named("Material factor || Materiaalfactor", "gamma_M", at_least=1, usual=(1.25, 4))
    short_term_modulus: Quantity | None = _named(
        "Short-term modulus of elasticity || Elasticiteitsmodulus korte duur",
        "E",
        "N/mm2",
        above=0,
        usual=("300 N/mm2", "2000 N/mm2"),
    )
    long_term_modulus: Quantity | None = _named(
        "Long-term modulus of elasticity || Elasticiteitsmodulus lange duur",
        "E_prime",
        "N/mm2",
        above=0,
        usual=("50 N/mm2", "600 N/mm2"),
    )
    poisson_ratio: float | None = _named(
        "Poisson's ratio || Dwarscontractiecoëfficiënt", "nu", at_least=0, at_most=0.5, usual=(0.3, None)
    )
    thermal_expansion: Quantity | None = _named(
        "Linear expansion coefficient || Lineaire uitzettingscoëfficiënt",
        "alpha_g",
        "mm/(mm*K)",
        at_least=0,
        usual=("0.0001 mm/(mm*K)", "0.0003 mm/(mm*K)"),
    )
    bending_stress_factor: float | None = _named(
        "Share of a bending stress that counts || Meetellend deel van een buigspanning",
        "alpha_sigma",
        above=0,
        at_most=1,
        usual=(0.65, None),
    )
    unit_weight: Quantity | None = entry(
        "Unit weight of the PE || Volumegewicht van het PE",
        "gamma_PE",
        "kN/m3",
        default=None,
        above=0,
        usual=("8.5 kN/m3", "10.5 kN/m3"),
        help="For the pulling force of a drilling, and against uplift || "
        "Voor de trekkracht van een boring, en tegen opdrijven",
    )

    def limits(self) -> None:
        if self.short_term_modulus is not None and self.long_term_modulus is not None:
            require_creep(self.short_term_modulus, self.long_term_modulus, "long_term_modulus")


def require_creep(short_term: Quantity, long_term: Quantity, key: str) -> None:
    require(at_most(long_term, short_term), key, prose.NO_CREEP, E=short_term)


_ALWAYS = (
    "minimum_required_strength",
    "material_factor",
    "short_term_modulus",
    "long_term_modulus",
    "poisson_ratio",
    "bending_stress_factor",
)


def require_material(pipe: Pipe, material: Material, *further: str) -> None:
    order = read_order(pipe.designation)
    for name in (*_ALWAYS, *further):
        is_known = getattr(material, name) is not None or (order is not None and name in order.material)
        require(is_known, f"material.{name}", prose.NO_SOURCE if pipe.designation else prose.NO_MATERIAL)


@inputs
class Medium:
    design_pressure: Quantity = entry(
        "Design pressure, above atmospheric || Ontwerpdruk (overdruk)",
        "p_d",
        "N/mm2",
        above=0,
        usual=("0.001 N/mm2", "2.5 N/mm2"),
    )
    temperature_difference: Quantity = entry(
        "Temperature difference between laying and service || Temperatuurverschil tussen aanleg en bedrijf",
        "Delta_t",
        "K",
        usual=("-40 K", "40 K"),
    )


def gas_density(**details: Any) -> Any:
    label = "Density at atmospheric pressure || Volumieke massa bij atmosferische druk"
    return entry(label, "rho_omg", "kg/m3", above=0, below="100 kg/m3", usual=("0.08 kg/m3", "3 kg/m3"), **details)


def heat_capacity_ratio(**details: Any) -> Any:
    return entry("Heat capacity ratio || Expansieconstante", "kappa", above=1, usual=(None, 1.7), **details)


@inputs
class Liquid(Medium):
    density: Quantity = entry("Density || Volumieke massa", "rho", "kg/m3", above=0, usual=("600 kg/m3", "2000 kg/m3"))


@inputs
class Ground:
    """The soil above the pipe."""

    kind: str = entry("Kind of soil || Grondsoort", choices=SOILS)
    unit_weight: Quantity = entry(
        "Unit weight || Volumegewicht",
        "gamma_d",
        "kN/m3",
        above=0,
        usual=("8 kN/m3", "24 kN/m3"),
        help="Above the water table || Boven de grondwaterstand",
    )
    saturated_unit_weight: Quantity | None = entry(
        "Saturated unit weight || Verzadigd volumegewicht",
        "gamma_n",
        "kN/m3",
        default=None,
        above="10 kN/m3",
        usual=(None, "24 kN/m3"),
        help="Needed if the water table lies above the pipe || Nodig als het grondwater boven de leiding staat",
    )
    groundwater_depth: Quantity | None = entry(
        "Depth of the water table || Diepte van de grondwaterstand",
        "z_w",
        "m",
        default=None,
        usual=("-30 m", "50 m"),
        help="Below ground level; negative for water above it || Onder maaiveld; negatief bij water daarboven",
    )
    friction_angle: Quantity = entry(
        "Angle of internal friction || Inwendige wrijvingshoek",
        "phi",
        "deg",
        above=0,
        below="90 deg",
        usual=("10 deg", "45 deg"),
    )

    def require_saturated_weight(self, cover: Quantity, key: str) -> None:
        if self.saturated_unit_weight is None and self.groundwater_depth is not None:
            require(at_most(cover, self.groundwater_depth), key, prose.NO_SATURATED_WEIGHT)


def soil_modulus(**details: Any) -> Any:
    label = "Soil modulus at a stress of 100 kN/m² || Elasticiteitsmodulus van de grond bij 100 kN/m²"
    return entry(label, "E_100", "MN/m2", above=0, usual=("0.2 MN/m2", "150 MN/m2"), **details)


def soil_factor(**limits: Any) -> Any:
    return entry("Factor on the unit weight || Factor op het volumegewicht", "gamma", usual=(None, 1.5), **limits)


def traffic_pressure(**details: Any) -> Any:
    return entry(
        "Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding",
        "q_v",
        "kN/m2",
        default=None,
        at_least=0,
        usual=(None, "1000 kN/m2"),
        help="Needed for graph I; estimated for graph II when left out || "
        "Nodig bij grafiek I; bij grafiek II geschat indien weggelaten",
        **details,
    )


def require_traffic_pressure(load: str, pressure: Quantity | None, key: str) -> None:
    require(load != "graph I" or pressure is not None, key, prose.NO_GRAPH_I)
    require(load != "none" or pressure is None or pressure.magnitude == 0, key, prose.NO_TRAFFIC)


def importance_factor(**details: Any) -> Any:
    return entry("Importance factor || Importantiefactor", "S", above=0, at_most=1, usual=(0.5, None), **details)


@inputs
class Requirements:
    importance_factor: float = importance_factor()
    allowable_deflection: Quantity = entry(
        "Allowable deflection, of the mean diameter || Toelaatbare deflectie, van de gemiddelde middellijn",
        "delta",
        "%",
        above=0,
        below="100 %",
        usual=("1 %", "15 %"),
    )
    minimum_ring_stiffness: Quantity = entry(
        "Minimum ring stiffness || Minimaal vereiste ringstijfheid",
        "S_N_min",
        "kN/m2",
        above=0,
        usual=("0.5 kN/m2", "100 kN/m2"),
    )
