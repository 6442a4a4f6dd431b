"""The values that a user reads from the tables and graphs of the standard."""

from ... import Quantity, entry, inputs, require
from .._pe_pipes.inputs import traffic_pressure

_ANGLES = ("installation.load_angle", "installation.bedding_angle")
_DIAMETER = ("pipe.designation", "pipe.outer_diameter", "pipe.coating_thickness")
_RELATIVE_LENGTH = (
    *_DIAMETER,
    "pipe.wall_thickness",
    "material.short_term_modulus",
    "soil.mean_subgrade_modulus",
    "settlement.length",
)
_CALCULATED = "Calculated when left out || Wordt berekend indien weggelaten"
_ALL_THREE = "Give all of `i`, `B_z` and `C_z`, or none || Geef `i`, `B_z` en `C_z` alle drie op, of geen"
_FOR_GAS = "Needed for a gas || Nodig bij gas"
_FOR_LIQUID = "Needed for a liquid || Nodig bij vloeistof"


@inputs
class Standard:
    applicability_factor: float | None = entry(
        "Factor in the test for the simplified method || Factor in de toets op de vereenvoudigde methode",
        "v_1",
        default=None,
        above=0,
        usual=(1, 100),
        help=_FOR_GAS,
    )
    crater_factor: float | None = entry(
        "Crater factor for the soil's moisture content || Kraterfactor bij het vochtgehalte van de grond",
        "R_w",
        default=None,
        above=0,
        usual=(0.005, 0.2),
        help=_FOR_GAS,
    )
    applicability_limit: Quantity | None = entry(
        "Limit in the test for the simplified method || Grens in de toets op de vereenvoudigde methode",
        "Phi_max",
        "m8",
        default=None,
        above=0,
        usual=("1 m8", "1000 m8"),
        help=_FOR_LIQUID,
    )
    crater_length_factor: float | None = entry(
        "Length of the crater over its radius || Kraterlengte gedeeld door kraterstraal",
        "f_L",
        default=None,
        above=0,
        usual=(0.25, 10),
        help=_FOR_LIQUID,
    )
    traffic_pressure: Quantity | None = traffic_pressure(read_for=("installation.cover", *_DIAMETER, "traffic.load"))
    moment_coefficient: float | None = entry(
        "Moment coefficient at the invert || Momentcoëfficiënt in de bodem",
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
        usual=(0.05, None),
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    settlement_load_coefficient: float | None = entry(
        "Load coefficient for settlement || Belastingcoëfficiënt voor zetting",
        "B_z",
        default=None,
        above=0,
        usual=(0.00001, 10),
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    settlement_stress_coefficient: float | None = entry(
        "Stress coefficient for settlement || Spanningscoëfficiënt voor zetting",
        "C_z",
        default=None,
        above=0,
        usual=(0.002, 2),
        help=_ALL_THREE,
        read_for=_RELATIVE_LENGTH,
    )
    passive_displacement: Quantity | None = entry(
        "Displacement that makes the soil load fully passive || Verplaatsing bij volledig passieve grondbelasting",
        "z_max",
        "m",
        default=None,
        above=0,
        usual=("0.0002 m", "1 m"),
        help="Calculated for clay and peat when left out; sand then takes the passive load || "
        "Bij klei en veen berekend indien weggelaten; zand krijgt dan de passieve belasting",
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
        usual=("10 kN/m2", "10000 kN/m2"),
        help="Needed for sand, else calculated when left out || Nodig bij zand, anders berekend indien weggelaten",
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
