"""The inputs of a PE crossing and their limits."""

from ... import Quantity, at_most, entry, inputs, require

_ANGLES = ("installation.load_angle", "installation.bedding_angle")
_DIAMETER = ("pipe.outer_diameter", "pipe.coating_thickness")
_RELATIVE_LENGTH = (
    *_DIAMETER,
    "pipe.wall_thickness",
    "material.short_term_modulus",
    "soil.mean_subgrade_modulus",
    "settlement.length",
)
_CALCULATED = "Calculated when left out || Wordt berekend indien weggelaten"
_ALL_THREE = "Give all of `i`, `B_z` and `C_z`, or none || Geef `i`, `B_z` en `C_z` alle drie op, of geen"
_FOR_SAND = "Needed for sand, else calculated when left out || Nodig bij zand, anders berekend indien weggelaten"
_NOT_FOR_SAND = "Needed for clay and peat || Nodig bij klei en veen"


@inputs
class Pipe:
    outer_diameter: Quantity = entry("Outer diameter || Uitwendige middellijn", "D_e", "mm", above=0)
    wall_thickness: Quantity = entry("Wall thickness || Wanddikte", "d_n", "mm", above=0)
    coating_thickness: Quantity = entry(
        "Coating thickness || Dikte van de bekleding", "e", "mm", default="0 mm", at_least=0
    )

    def limits(self) -> None:
        require(
            2 * self.wall_thickness < self.outer_diameter,
            "wall_thickness",
            "must be less than half the outer diameter, {half} || moet kleiner zijn dan de halve "
            "uitwendige middellijn, {half}",
            half=self.outer_diameter / 2,
        )


@inputs
class Material:
    minimum_required_strength: Quantity = entry(
        "Long-term tensile strength || Langeduurtreksterkte", "MRS", "N/mm2", above=0
    )
    material_factor: float = entry("Material factor || Materiaalfactor", "gamma_M", at_least=1)
    short_term_modulus: Quantity = entry(
        "Short-term modulus of elasticity || Elasticiteitsmodulus korte duur", "E", "N/mm2", above=0
    )
    long_term_modulus: Quantity = entry(
        "Long-term modulus of elasticity || Elasticiteitsmodulus lange duur", "E_prime", "N/mm2", above=0
    )
    poisson_ratio: float = entry("Poisson's ratio || Dwarscontractiecoëfficiënt", "nu", at_least=0, at_most=0.5)
    thermal_expansion: Quantity = entry(
        "Linear expansion coefficient || Lineaire uitzettingscoëfficiënt", "alpha_g", "mm/(mm*K)", at_least=0
    )
    bending_stress_factor: float = entry(
        "Share of a bending stress that counts || Meetellend deel van een buigspanning",
        "alpha_sigma",
        above=0,
        at_most=1,
    )

    def limits(self) -> None:
        require(
            at_most(self.long_term_modulus, self.short_term_modulus),
            "long_term_modulus",
            "must not exceed the short-term modulus, {E} || mag niet groter zijn dan de korteduurmodulus, {E}",
            E=self.short_term_modulus,
        )


@inputs
class Gas:
    design_pressure: Quantity = entry(
        "Design pressure, above atmospheric || Ontwerpdruk (overdruk)", "p_d", "N/mm2", above=0
    )
    density: Quantity = entry(
        "Density at atmospheric pressure || Volumieke massa bij atmosferische druk",
        "rho_omg",
        "kg/m3",
        above=0,
        below="100 kg/m3",
        help="Liquids are not covered || Vloeistoffen vallen buiten de methode",
    )
    heat_capacity_ratio: float = entry("Heat capacity ratio || Expansieconstante", "kappa", above=1)
    temperature_difference: Quantity = entry(
        "Temperature difference between laying and service || Temperatuurverschil tussen aanleg en bedrijf",
        "Delta_t",
        "K",
    )


@inputs
class Installation:
    cover: Quantity = entry("Cover on the top of the pipe || Dekking op de bovenkant van de leiding", "H", "m", above=0)
    load_angle: Quantity = entry("Load angle || Belastinghoek", "alpha", "deg", at_least=0, at_most="180 deg")
    bedding_angle: Quantity = entry("Bedding angle || Ondersteuningshoek", "beta", "deg", at_least=0, at_most="180 deg")

    def limits(self) -> None:
        require(
            at_most(self.bedding_angle, self.load_angle),
            "bedding_angle",
            "must not exceed the load angle, {alpha}: the crown would govern, and only the invert is checked || "
            "mag niet groter zijn dan de belastinghoek, {alpha}: dan is de top maatgevend, en alleen de bodem "
            "wordt getoetst",
            alpha=self.load_angle,
        )


@inputs
class Dike:
    crest_height: Quantity = entry(
        "Height of the crest above ground level || Hoogteverschil tussen kruin en maaiveld",
        "H_werk",
        "m",
        above=0,
    )


@inputs
class Soil:
    kind: str = entry(
        "Kind of soil || Grondsoort",
        choices={"clay": "clay || klei", "peat": "peat || veen", "sand": "sand || zand"},
    )
    unit_weight: Quantity = entry(
        "Unit weight || Volumiek gewicht",
        "gamma_d",
        "kN/m3",
        above=0,
        help="Saturated, if the cover lies in groundwater || Verzadigd, als de dekking in het grondwater ligt",
    )
    unit_weight_factor: float = entry("Factor on the unit weight || Factor op het volumiek gewicht", "gamma", above=0)
    friction_angle: Quantity = entry(
        "Angle of internal friction || Inwendige wrijvingshoek", "phi", "deg", above=0, below="90 deg"
    )
    undrained_shear_strength: Quantity | None = entry(
        "Undrained shear strength || Ongedraineerde schuifsterkte",
        "c_u",
        "kN/m2",
        default=None,
        above=0,
        help=_NOT_FOR_SAND,
    )
    reference_modulus: Quantity | None = entry(
        "Soil modulus at a stress of 100 kN/m² || Elasticiteitsmodulus van de grond bij 100 kN/m²",
        "E_100",
        "MN/m2",
        default=None,
        above=0,
        help=_NOT_FOR_SAND,
    )
    minimum_subgrade_modulus: Quantity = entry(
        "Minimum vertical subgrade modulus || Minimale verticale beddingconstante",
        "k_v_min",
        "N/mm3",
        above=0,
    )
    mean_subgrade_modulus: Quantity = entry(
        "Mean vertical subgrade modulus || Gemiddelde verticale beddingconstante", "k_v_gem", "N/mm3", above=0
    )
    backfill_shrinkage: float = entry(
        "Shrinkage of the backfill, as a fraction || Klink van de aanvulling, als fractie",
        "mu",
        at_least=0,
        below=1,
        help="0.1 is 10 % || 0,1 is 10 %",
    )
    marston_factor: float = entry("Marston factor || Marstonfactor", "f_m", at_least=0)

    def limits(self) -> None:
        require(
            at_most(self.minimum_subgrade_modulus, self.mean_subgrade_modulus),
            "minimum_subgrade_modulus",
            "must not exceed the mean, {mean} || mag niet groter zijn dan het gemiddelde, {mean}",
            mean=self.mean_subgrade_modulus,
        )


@inputs
class Settlement:
    length: Quantity = entry("Settlement length || Zettingslengte", "L", "mm", above=0)
    construction_difference: Quantity = entry(
        "Differential settlement from construction || Uitvoeringszakkingsverschil", "f_v", "mm", at_least=0
    )
    consolidation_difference: Quantity = entry(
        "Differential settlement from consolidation || Zettingsverschil", "f_z", "mm", at_least=0
    )
    consolidation_factor: float = entry(
        "Factor on the consolidation || Factor op het zettingsverschil", "gamma_z", above=0
    )


@inputs
class Traffic:
    load: str = entry(
        "Traffic load || Verkeersbelasting",
        choices={
            "graph II": "graph II || grafiek II",
            "graph I": "graph I || grafiek I",
            "none": "none || geen",
        },
    )


@inputs
class Requirements:
    importance_factor: float = entry("Importance factor || Importantiefactor", "S", above=0, at_most=1)
    allowable_deflection: Quantity = entry(
        "Allowable deflection, of the mean diameter || Toelaatbare deflectie, van de gemiddelde middellijn",
        "delta",
        "%",
        above=0,
        below="100 %",
    )
    minimum_ring_stiffness: Quantity = entry(
        "Minimum ring stiffness || Minimaal vereiste ringstijfheid", "S_N_min", "kN/m2", above=0
    )


@inputs
class Standard:
    applicability_factor: float = entry(
        "Factor in the test for the simplified method || Factor in de toets op de vereenvoudigde methode",
        "v_1",
        above=0,
    )
    crater_factor: float = entry(
        "Crater factor for the soil's moisture content || Kraterfactor bij het vochtgehalte van de grond",
        "R_w",
        above=0,
    )
    traffic_pressure: Quantity | None = entry(
        "Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding",
        "q_v",
        "kN/m2",
        default=None,
        at_least=0,
        help="Needed for graph I; estimated for graph II when left out || "
        "Nodig bij grafiek I; bij grafiek II geschat indien weggelaten",
        read_for=("installation.cover", *_DIAMETER, "traffic.load"),
    )
    moment_coefficient: float | None = entry(
        "Moment coefficient || Momentcoëfficiënt",
        "K_b",
        default=None,
        above=0,
        help=_CALCULATED,
        read_for=_ANGLES,
    )
    indirect_moment_coefficient: float | None = entry(
        "Moment coefficient for the indirect load || Momentcoëfficiënt voor de indirecte belasting",
        "K_b_ind",
        default=None,
        above=0,
        help=_CALCULATED,
        read_for=("installation.bedding_angle",),
    )
    deflection_coefficient: float | None = entry(
        "Deflection coefficient || Deflectiecoëfficiënt",
        "k_y",
        default=None,
        above=0,
        help=_CALCULATED,
        read_for=_ANGLES,
    )
    fixity: float | None = entry(
        "Degree of fixity || Inklemmingsgraad",
        "i",
        default=None,
        above=0,
        at_most=1,
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    settlement_load_coefficient: float | None = entry(
        "Load coefficient for settlement || Belastingcoëfficiënt voor zetting",
        "B_z",
        default=None,
        above=0,
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    settlement_stress_coefficient: float | None = entry(
        "Stress coefficient for settlement || Spanningscoëfficiënt voor zetting",
        "C_z",
        default=None,
        above=0,
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    passive_displacement: Quantity | None = entry(
        "Displacement that makes the soil load fully passive || Verplaatsing bij volledig passieve grondbelasting",
        "z_max",
        "m",
        default=None,
        above=0,
        help=_FOR_SAND,
        read_for=(
            "installation.cover",
            *_DIAMETER,
            "soil.kind",
            "soil.reference_modulus",
            "soil.friction_angle",
        ),
    )
    bearing_pressure: Quantity | None = entry(
        "Ultimate bearing capacity || Evenwichtsdraagvermogen",
        "P_we",
        "kN/m2",
        default=None,
        above=0,
        help=_FOR_SAND,
        read_for=(
            "installation.cover",
            *_DIAMETER,
            "soil.kind",
            "soil.undrained_shear_strength",
            "soil.friction_angle",
            "soil.unit_weight",
        ),
    )

    def limits(self) -> None:
        names = ("fixity", "settlement_load_coefficient", "settlement_stress_coefficient")
        missing = [name for name in names if getattr(self, name) is None]
        for name in missing:
            require(
                len(missing) == len(names),
                name,
                "missing; give all of `i`, `B_z` and `C_z`, or none || "
                "ontbreekt; geef `i`, `B_z` en `C_z` alle drie op, of geen",
            )


@inputs
class Crossing:
    pipe: Pipe = entry("Pipe || Leiding")
    material: Material = entry("Material || Materiaal")
    gas: Gas = entry("Gas || Gas")
    installation: Installation = entry("Installation || Aanleg")
    dike: Dike = entry("Dike || Waterstaatswerk")
    soil: Soil = entry("Soil || Grond")
    settlement: Settlement = entry("Settlement || Zetting")
    traffic: Traffic = entry("Traffic || Verkeer")
    requirements: Requirements = entry("Requirements || Eisen")
    standard: Standard = entry("Values read from the standard || Waarden afgelezen uit de norm")

    def limits(self) -> None:
        for table_value, soil_value in (
            ("passive_displacement", "reference_modulus"),
            ("bearing_pressure", "undrained_shear_strength"),
        ):
            if getattr(self.standard, table_value) is not None:
                continue
            require(
                self.soil.kind != "sand",
                f"standard.{table_value}",
                "missing; for sand it must be taken from the standard || "
                "ontbreekt; bij zand moet deze uit de norm komen",
            )
            require(
                self.soil.kind == "sand" or getattr(self.soil, soil_value) is not None,
                f"soil.{soil_value}",
                "missing; clay and peat need it, or else standard.{other} || "
                "ontbreekt; nodig bij klei en veen, of geef standard.{other} op",
                other=table_value,
            )
        pressure = self.standard.traffic_pressure
        require(
            self.traffic.load != "graph I" or pressure is not None,
            "standard.traffic_pressure",
            "missing; for graph I it must be read from the standard || "
            "ontbreekt; bij grafiek I moet deze uit de norm worden afgelezen",
        )
        require(
            self.traffic.load != "none" or pressure is None or pressure.magnitude == 0,
            "standard.traffic_pressure",
            'contradicts traffic.load = "none"; leave it out || is in strijd met traffic.load = "none"; laat deze weg',
        )
