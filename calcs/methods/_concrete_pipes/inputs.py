"""The tables from which the service points follow."""

from ... import Q, Quantity, at_most, entry, inputs, require
from .._tiny import warn_if_tiny
from . import prose

# The ranges that the methods were made for; beyond them there is a warning.
USUAL_BORE = ("200 mm", "5000 mm")
USUAL_WALL = ("25 mm", "500 mm")
USUAL_STRENGTH = ("10 N/mm2", "100 N/mm2")
USUAL_CONCRETE_WEIGHT = ("20 kN/m3", "28 kN/m3")
USUAL_STEEL_MODULUS = ("180000 N/mm2", "220000 N/mm2")
USUAL_RUPTURE_FACTOR = (1.5, 3)
USUAL_TOP_PRESSURE = (None, "500 kN/m2")


@inputs
class Installation:
    bedding_angle: Quantity = entry(
        "Bedding angle || Opleghoek",
        "beta",
        "deg",
        at_least=0,
        at_most="180 deg",
        help="The whole arc that is supported or encased, or that between two bearers"
        " || De hele ondersteunde of omstorte boog, of die tussen twee balken",
    )
    load_angle: Quantity = entry(
        "Load angle || Belastinghoek",
        "alpha",
        "deg",
        at_least=0,
        at_most="180 deg",
        help="The whole arc that takes the top load || De hele boog waarop de bovenbelasting werkt",
    )
    support: str | None = entry(
        "Kind of support || Soort oplegging",
        default=None,
        choices={
            "bedding": "bedding || bed",
            "bearers": "two bearers || twee langsbalken",
            "encasement": "encasement || omstorting",
        },
        help="A bedding when left out || Een bed indien weggelaten",
    )
    reactions: str | None = entry(
        "Direction of the reactions || Richting van de oplegreacties",
        default=None,
        choices={
            "vertical": "vertical || verticaal",
            "radial": "radial || radiaal",
            "cosine": "radial, falling off || radiaal, aflopend",
            "mean": "mean of vertical and radial || gemiddelde van verticaal en radiaal",
        },
        help="Vertical when left out || Verticaal indien weggelaten",
    )
    support_spacing: Quantity | None = entry(
        "Spacing of the supports || Hart-op-hartafstand van de steunen",
        "l_st",
        "m",
        default=None,
        above=0,
        usual=("0.5 m", "12 m"),
        help="Leave out for a continuous support || Weglaten bij een doorgaande oplegging",
    )
    support_length: Quantity | None = entry(
        "Length of a support || Lengte van een steun", "c_st", "m", default=None, above=0, usual=("0.1 m", "12 m")
    )

    def is_plain(self) -> bool:
        """A continuous bedding with vertical reactions, as in the source's example."""
        return (
            self.support in (None, "bedding") and self.reactions in (None, "vertical") and self.support_spacing is None
        )

    def limits(self) -> None:
        spacing, length = self.support_spacing, self.support_length
        if spacing is not None and length is not None:
            require(at_most(length, spacing), "support_length", prose.SUPPORTS_OVERLAP, spacing=spacing)
        elif spacing is not None or length is not None:
            require(False, "support_length" if length is None else "support_spacing", prose.NEEDED_FOR_SPACING)
        if self.support == "encasement":
            require(self.reactions is None, "reactions", prose.NOT_WITH_ENCASEMENT)
            require(spacing is None, "support_spacing", prose.NOT_WITH_ENCASEMENT)
        if self.support == "bearers":
            require(self.reactions != "cosine", "reactions", prose.COSINE_NEEDS_BEDDING)
            if self.reactions in ("radial", "mean"):
                require(at_most(self.bedding_angle, Q("150 deg")), "bedding_angle", prose.BEARERS_WEDGE)


@inputs
class Earth:
    cover: Quantity = entry("Cover on the crown || Dekking op de top", "h_0", "m", at_least=0, usual=("0.5 m", "20 m"))
    unit_weight: Quantity = entry(
        "Unit weight of the soil || Volumegewicht van de grond",
        "gamma_grond",
        "kN/m3",
        above=0,
        usual=("8 kN/m3", "23 kN/m3"),
    )


@inputs
class Groundwater:
    unit_weight: Quantity = entry(
        "Unit weight of the groundwater || Volumegewicht van het grondwater",
        "gamma_w",
        "kN/m3",
        default="10 kN/m3",
        above=0,
        usual=("9.5 kN/m3", "11 kN/m3"),
    )
    soil_pressure: Quantity = entry(
        "Effective soil pressure on the crown || Korrelspanning op de top",
        "q_eff",
        "kN/m2",
        at_least=0,
        usual=(None, "300 kN/m2"),
        help="At the highest water level, without traffic || Bij de hoogste waterstand, zonder verkeer",
    )


@inputs
class Loads:
    top_pressure: Quantity = entry(
        "Top load from soil and traffic || Bovenbelasting door grond en verkeer",
        "q_v",
        "kN/m2",
        at_least=0,
        usual=USUAL_TOP_PRESSURE,
        help="Acts over the outer diameter. With an earth load it holds only the traffic"
        " || Werkt over de uitwendige middellijn. Naast een grondbelasting bevat zij alleen het verkeer",
    )
    fluid_unit_weight: Quantity = entry(
        "Unit weight of the liquid || Volumegewicht van de vulling",
        "delta",
        "kN/m3",
        at_least=0,
        usual=(None, "16 kN/m3"),
    )
    internal_pressure: Quantity = entry(
        "Internal pressure || Inwendige druk", "p", "bar", at_least=0, usual=(None, "40 bar")
    )
    earth: Earth | None = entry("Earth load after Stoltzenburg || Grondbelasting volgens Stoltzenburg", default=None)
    groundwater: Groundwater | None = entry(
        "Groundwater || Grondwater", default=None, help="For the check against floating || Voor de toets op opdrijven"
    )


def warn_of_tiny_loads(installation: Installation, loads: Loads) -> None:
    warn_if_tiny("installation.bedding_angle", installation.bedding_angle, "4 deg")
    warn_if_tiny("installation.load_angle", installation.load_angle, "4 deg")
    warn_if_tiny("loads.top_pressure", loads.top_pressure, "0.5 kN/m2")
    warn_if_tiny("loads.fluid_unit_weight", loads.fluid_unit_weight, "1 kN/m3")
    warn_if_tiny("loads.internal_pressure", loads.internal_pressure, "0.05 bar")
