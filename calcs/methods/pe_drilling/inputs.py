"""The inputs of a drilling and their limits."""

from typing import Any

import numpy as np

from ... import Quantity, at_most, entry, inputs, key_for, require
from .._pe_pipes import inputs as shared
from .._pe_pipes.inputs import UNLESS_NAMED, Ground, Liquid, Material, Medium, Pipe
from .._pe_pipes.prose import TWO_MEDIA
from .._tiny import warn_if_tiny
from . import prose

_NOT_USED = "Not used in a drilling || Bij een boring niet gebruikt"
_RADII = ("3 m", "3000 m")


def _diameter(label: str, symbol: str) -> Any:
    return entry(label, symbol, "mm", above=0, usual=("20 mm", "2500 mm"))


def _flow(label: str, symbol: str) -> Any:
    return entry(label, symbol, "l/min", above=0, usual=("10 l/min", "5000 l/min"))


def _load_factor(label: str, symbol: str) -> Any:
    return entry(label, symbol, at_least=1, usual=(None, 3))


def _friction(label: str, symbol: str) -> Any:
    return entry(label, symbol, at_least=0, usual=(0.05, 1))


@inputs
class Gas(Medium):
    """Takes the table of a trench crossing as it stands."""

    density: Quantity | None = shared.gas_density(default=None, help=_NOT_USED)
    heat_capacity_ratio: float | None = shared.heat_capacity_ratio(default=None, help=_NOT_USED)


@inputs
class Bore:
    entry_angle: Quantity = entry(
        "Entry angle, downwards || Intredehoek, omlaag",
        "theta_0",
        "deg",
        at_least=0,
        below="90 deg",
        usual=("3 deg", "45 deg"),
    )
    radius_above_ground: Quantity = entry(
        "Radius of the pipe above ground || Bochtstraal van de leiding boven maaiveld",
        "R_r",
        "m",
        above=0,
        usual=_RADII,
    )
    rod_diameter: Quantity = _diameter("Diameter of the drill rod || Middellijn van de boorstang", "D_st")
    pilot_diameter: Quantity = _diameter("Diameter of the pilot hole || Middellijn van het pilotgat", "D_pil")
    reamed_diameter: Quantity = _diameter("Diameter of the reamed hole || Middellijn van het geruimde gat", "D_ru")
    rig_capacity: Quantity | None = entry(
        "Pulling capacity of the rig || Trekkracht van de boorstelling",
        "T_bs",
        "kN",
        default=None,
        above=0,
        usual=("5 kN", "6000 kN"),
    )

    def limits(self) -> None:
        is_tight = at_most(self.pilot_diameter, self.rod_diameter)
        require(np.logical_not(is_tight), "pilot_diameter", prose.TIGHT_PILOT, rod=self.rod_diameter)
        require(
            at_most(self.pilot_diameter, self.reamed_diameter),
            "reamed_diameter",
            prose.NOT_REAMED,
            pilot=self.pilot_diameter,
        )


@inputs
class Mud:
    unit_weight: Quantity = entry(
        "Unit weight || Volumegewicht", "gamma_m", "kN/m3", above=0, usual=("9.8 kN/m3", "16 kN/m3")
    )
    yield_stress: Quantity = entry(
        "Yield stress || Zwichtspanning", "tau_0", "Pa", at_least=0, usual=("1 Pa", "100 Pa")
    )
    plastic_viscosity: Quantity = entry(
        "Plastic viscosity || Plastische viscositeit", "eta_m", "Pa*s", above=0, usual=("0.001 Pa*s", "0.2 Pa*s")
    )
    pilot_flow: Quantity = _flow("Flow in the pilot drilling || Debiet bij de pilotboring", "Q_pil")
    reaming_flow: Quantity = _flow("Flow while reaming || Debiet bij het ruimen", "Q_ru")
    pulling_flow: Quantity = _flow("Flow while pulling in || Debiet bij het intrekken", "Q_tr")


@inputs
class Factors:
    pull: float = _load_factor("Factor on the pulling force || Factor op de trekkracht", "f")
    bending_above_ground: float = _load_factor(
        "Factor on bending above ground || Factor op de buiging boven maaiveld", "f_kb"
    )
    bending_in_hole: float = _load_factor(
        "Factor on bending in the hole || Factor op de buiging in het boorgat", "f_ko"
    )
    radius: float = entry(
        "Factor on the radius of a bend || Factor op de bochtstraal", "f_r", above=0, at_most=1, usual=(0.5, None)
    )
    soil: float = shared.soil_factor(at_least=1)
    ground_friction: float = _friction("Friction above ground || Wrijvingscoëfficiënt boven maaiveld", "f_1")
    mud_friction: Quantity = entry(
        "Friction of the mud || Wrijving van de boorspoeling",
        "f_2",
        "N/mm2",
        at_least=0,
        usual=("0.00001 N/mm2", "0.0005 N/mm2"),
    )
    wall_friction: float = _friction(
        "Friction on the wall of the hole || Wrijvingscoëfficiënt van de boorgatwand", "f_3"
    )


@inputs
class Requirements(shared.Requirements):
    importance_factor: float = shared.importance_factor(default=1)


@inputs
class Named:
    name: str = entry("Name || Naam")
    label: str = entry(
        "Name in the report || Naam in de nota", default="", help="Also in two languages || Ook in twee talen"
    )

    def limits(self) -> None:
        require(bool(key_for(self.name)), "name", "needs a letter or a digit || heeft een letter of cijfer nodig")


@inputs
class Part(Named):
    length: Quantity = entry("Length || Lengte", "L", "m", above=0, usual=("0.1 m", "1500 m"))
    radius: Quantity | None = entry(
        "Radius || Bochtstraal",
        "R",
        "m",
        default=None,
        above=0,
        usual=_RADII,
        help="A part with a radius curves upwards || Een deel met een bochtstraal buigt omhoog",
    )


@inputs
class Place(Named):
    after: str = entry("At the end of part || Aan het einde van deel")
    cover: Quantity = entry("Cover || Dekking", "H", "m", above=0, usual=("0.05 m", "60 m"))


@inputs
class SoilSection(Ground, Place):
    cohesion: Quantity = entry("Cohesion || Cohesie", "c", "kN/m2", at_least=0, usual=(None, "50 kN/m2"))
    reference_modulus: Quantity = shared.soil_modulus()
    side_support: bool = entry("Side support counts || Horizontale steundruk telt mee", default=False)
    traffic: str = entry("Traffic load || Verkeersbelasting", choices=shared.LOAD_CLASSES)
    traffic_pressure: Quantity | None = shared.traffic_pressure(read_for=(".cover", ".traffic"))
    shape_factor: float | None = entry(
        "Shape factor || Vormfactor",
        "m",
        default=None,
        above=0,
        usual=(0.2, 1.2),
        help="From NEN 3650-1, table C.5; estimated when left out || "
        "Uit NEN 3650-1, tabel C.5; geschat indien weggelaten",
    )

    def limits(self) -> None:
        super().limits()
        self.require_saturated_weight(self.cover, "saturated_unit_weight")
        shared.require_traffic_pressure(self.traffic, self.traffic_pressure, "traffic_pressure")


@inputs
class Drilling:
    pipe: Pipe = entry("Pipe || Leiding")
    material: Material = entry("Material || Materiaal", default={}, help=UNLESS_NAMED)
    gas: Gas | None = entry("Gas || Gas", default=None)
    liquid: Liquid | None = entry("Liquid || Vloeistof", default=None)
    bore: Bore = entry("Bore || Boring")
    mud: Mud = entry("Mud || Boorspoeling")
    factors: Factors = entry("Factors || Factoren")
    requirements: Requirements = entry("Requirements || Eisen")
    path: list[Part] = entry(
        "Part of the path || Deel van het tracé",
        help="From the rig to the exit || Van de boorstelling naar het uittredepunt",
    )
    sections: list[SoilSection] = entry(
        "Section || Doorsnede", help="Both ends of every bend need one || Nodig aan beide einden van elke bocht"
    )

    @property
    def medium(self) -> Medium | None:
        return self.gas or self.liquid

    def warn_of_tiny_values(self) -> None:
        if self.medium:
            name = "gas" if self.gas else "liquid"
            warn_if_tiny(f"{name}.temperature_difference", self.medium.temperature_difference, "0.1 K")
        for position, soil in enumerate(self.sections, 1):
            warn_if_tiny(f"sections.{position}.groundwater_depth", soil.groundwater_depth, "0.02 m")
            warn_if_tiny(f"sections.{position}.cohesion", soil.cohesion, "0.05 kN/m2")

    def part_before(self, section: SoilSection) -> int | None:
        """Its index in the path."""
        return next((i for i, part in enumerate(self.path) if key_for(part.name) == key_for(section.after)), None)

    def limits(self) -> None:
        shared.require_material(
            self.pipe, self.material, "unit_weight", *(["thermal_expansion"] if self.medium else [])
        )
        require(self.gas is None or self.liquid is None, "liquid", TWO_MEDIA)
        ends = [self.part_before(section) for section in self.sections]
        for index, end in enumerate(ends):
            key = f"sections.{index + 1}.after"
            require(end is not None, key, prose.NO_SUCH_PART, names=", ".join(part.name for part in self.path))
            require(end is None or end not in ends[:index], key, prose.SECTION_TWICE)
        if None in ends:
            return
        require(self.path[0].radius is None, "path.1.radius", prose.STARTS_BENT)
        for index, part in enumerate(self.path[1:], 1):
            for end in (index - 1, index) if part.radius is not None else ():
                require(end in ends, f"path.{index + 1}.radius", prose.NO_SECTION, name=self.path[end].name)
