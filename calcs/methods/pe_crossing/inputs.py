"""The inputs of a PE crossing and their limits."""

from ... import Quantity, at_most, entry, inputs, require
from .._pe_pipes import inputs as shared
from .._pe_pipes.inputs import UNLESS_NAMED, Ground, Liquid, Material, Medium, Pipe, Requirements
from .._pe_pipes.prose import TWO_MEDIA
from .._tiny import warn_if_tiny
from . import prose
from .standard import Standard

_NOT_FOR_SAND = "Needed for clay and peat || Nodig bij klei en veen"
_SUBGRADE = ("0.0002 N/mm3", "0.15 N/mm3")
FOR_GAS = ("applicability_factor", "crater_factor")
FOR_LIQUID = ("applicability_limit", "crater_length_factor")


@inputs
class Gas(Medium):
    density: Quantity = shared.gas_density(help="A liquid goes under [liquid] || Een vloeistof hoort onder [liquid]")
    heat_capacity_ratio: float = shared.heat_capacity_ratio()


@inputs
class Installation:
    cover: Quantity = entry(
        "Cover on the top of the pipe || Dekking op de bovenkant van de leiding",
        "H",
        "m",
        above=0,
        usual=("0.1 m", "15 m"),
    )
    load_angle: Quantity = entry(
        "Load angle || Belastinghoek", "alpha", "deg", at_least=0, at_most="180 deg", usual=("30 deg", None)
    )
    bedding_angle: Quantity = entry("Bedding angle || Opleghoek", "beta", "deg", at_least=0, at_most="180 deg")

    def limits(self) -> None:
        require(
            at_most(self.bedding_angle, self.load_angle), "bedding_angle", prose.CROWN_GOVERNS, alpha=self.load_angle
        )


@inputs
class Dike:
    crest_height: Quantity = entry(
        "Height of the crest above ground level || Hoogteverschil tussen kruin en maaiveld",
        "H_werk",
        "m",
        above=0,
        usual=("0.1 m", "20 m"),
    )


@inputs
class Soil(Ground):
    unit_weight_factor: float = shared.soil_factor(above=0)
    undrained_shear_strength: Quantity | None = entry(
        "Undrained shear strength || Ongedraineerde schuifsterkte",
        "c_u",
        "kN/m2",
        default=None,
        above=0,
        usual=("3 kN/m2", "400 kN/m2"),
        help=_NOT_FOR_SAND,
    )
    reference_modulus: Quantity | None = shared.soil_modulus(default=None, help=_NOT_FOR_SAND)
    minimum_subgrade_modulus: Quantity = entry(
        "Minimum vertical subgrade modulus || Minimale verticale beddingconstante",
        "k_v_min",
        "N/mm3",
        above=0,
        usual=_SUBGRADE,
    )
    mean_subgrade_modulus: Quantity = entry(
        "Mean vertical subgrade modulus || Gemiddelde verticale beddingconstante",
        "k_v_gem",
        "N/mm3",
        above=0,
        usual=_SUBGRADE,
    )
    backfill_shrinkage: float = entry(
        "Shrinkage of the backfill, as a fraction || Klink van de aanvulling, als fractie",
        "mu",
        at_least=0,
        below=1,
        usual=(0.01, None),
        help="0.1 is 10 % || 0,1 is 10 %",
    )
    marston_factor: float = entry("Marston factor || Marstonfactor", "f_m", at_least=0, usual=(0.05, 1))

    def limits(self) -> None:
        require(
            at_most(self.minimum_subgrade_modulus, self.mean_subgrade_modulus),
            "minimum_subgrade_modulus",
            "must not exceed the mean, {mean} || mag niet groter zijn dan het gemiddelde, {mean}",
            mean=self.mean_subgrade_modulus,
        )


@inputs
class Settlement:
    length: Quantity = entry("Settlement length || Zettingslengte", "L", "mm", above=0, usual=("500 mm", "200 m"))
    construction_difference: Quantity = entry(
        "Differential settlement from construction || Uitvoeringszakkingsverschil",
        "f_v",
        "mm",
        at_least=0,
        usual=(None, "500 mm"),
    )
    consolidation_difference: Quantity = entry(
        "Differential settlement from consolidation || Zettingsverschil",
        "f_z",
        "mm",
        at_least=0,
        usual=(None, "1000 mm"),
    )
    consolidation_factor: float = entry(
        "Factor on the consolidation || Factor op het zettingsverschil", "gamma_z", above=0, usual=(None, 4)
    )


@inputs
class Traffic:
    load: str = entry("Traffic load || Verkeersbelasting", choices=shared.LOAD_CLASSES)


@inputs
class Crossing:
    pipe: Pipe = entry("Pipe || Leiding")
    material: Material = entry("Material || Materiaal", default={}, help=UNLESS_NAMED)
    gas: Gas | None = entry("Gas || Gas", default=None, help="Give this or [liquid] || Geef dit of [liquid] op")
    liquid: Liquid | None = entry(
        "Liquid || Vloeistof", default=None, help="Give this or [gas] || Geef dit of [gas] op"
    )
    installation: Installation = entry("Installation || Aanleg")
    dike: Dike = entry("Dike || Waterstaatswerk")
    soil: Soil = entry("Soil || Grond")
    settlement: Settlement = entry("Settlement || Zetting")
    traffic: Traffic = entry("Traffic || Verkeer")
    requirements: Requirements = entry("Requirements || Eisen")
    standard: Standard = entry("Values read from the standard || Waarden afgelezen uit de norm")

    @property
    def medium(self) -> Medium:
        medium = self.gas or self.liquid
        assert medium is not None
        return medium

    def warn_of_tiny_values(self) -> None:
        settled, name = self.settlement, "gas" if self.gas else "liquid"
        warn_if_tiny(f"{name}.temperature_difference", self.medium.temperature_difference, "0.1 K")
        warn_if_tiny("installation.bedding_angle", self.installation.bedding_angle, "5 deg")
        warn_if_tiny("soil.groundwater_depth", self.soil.groundwater_depth, "0.02 m")
        warn_if_tiny("settlement.construction_difference", settled.construction_difference, "0.5 mm")
        warn_if_tiny("settlement.consolidation_difference", settled.consolidation_difference, "0.5 mm")

    def limits(self) -> None:
        soil, read = self.soil, self.standard
        shared.require_material(self.pipe, self.material, "thermal_expansion")
        require(self.gas is not None or self.liquid is not None, "gas", prose.NO_MEDIUM)
        require(self.gas is None or self.liquid is None, "liquid", TWO_MEDIA)
        if (self.gas is None) != (self.liquid is None):
            medium, names = ("gas", FOR_GAS) if self.gas else ("liquid", FOR_LIQUID)
            for name in names:
                require(getattr(read, name) is not None, f"standard.{name}", prose.FROM_THE_STANDARD, medium=medium)
        soil.require_saturated_weight(self.installation.cover, "soil.saturated_unit_weight")
        if soil.kind == "sand":
            require(read.bearing_pressure is not None, "standard.bearing_pressure", prose.SAND_BEARING)
        else:
            for other, name in (
                ("passive_displacement", "reference_modulus"),
                ("bearing_pressure", "undrained_shear_strength"),
            ):
                is_known = getattr(read, other) is not None or getattr(soil, name) is not None
                require(is_known, f"soil.{name}", prose.CLAY_NEEDS, other=other)
        shared.require_traffic_pressure(self.traffic.load, read.traffic_pressure, "standard.traffic_pressure")
