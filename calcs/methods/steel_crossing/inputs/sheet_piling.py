"""The inputs of chapter E."""

from .... import Quantity, entry, inputs
from .common import LEVELS, NAME, STEEL_STRESS, label_entry


@inputs
class Wall:
    name: str = entry(NAME)
    label: str = label_entry()
    bending_moment: Quantity = entry(
        "Bending moment || Buigend moment", "M_dw", "tf*m/m", above=0, usual=("0.5 tf*m/m", "200 tf*m/m")
    )
    anchor_load: Quantity = entry(
        "Anchor load per metre of wall || Ankerkracht per meter wand",
        "q_a",
        "tf/m",
        above=0,
        usual=("0.3 tf/m", "100 tf/m"),
    )
    anchor_spacing: Quantity = entry(
        "Anchor spacing || Hartafstand van de ankers", "s_a", "m", above=0, usual=("0.5 m", "6 m")
    )
    waling_overhang: Quantity | None = entry(
        "Overhang of the waling || Overstek van de gording",
        "e_g",
        "m",
        default=None,
        above=0,
        help="For a waling on two anchors; leave out if it is continuous || Voor een gording op twee ankers; "
        "weglaten als zij doorgaat",
        usual=("0.05 m", "3 m"),
    )


@inputs
class Toe:
    name: str = entry(NAME)
    label: str = label_entry()
    level: Quantity = entry("Level of the toe || Inheipeil", "z_v", "m", usual=LEVELS)
    required_level: Quantity | None = entry(
        "Level that the soil report asks || Inheipeil volgens het grondmechanisch rapport",
        "z_v_eis",
        "m",
        default=None,
        usual=LEVELS,
    )


@inputs
class SheetPiling:
    allowable_stress: Quantity = entry(
        STEEL_STRESS, "sigma_bar_dw", "kgf/cm2", above=0, usual=("800 kgf/cm2", "3600 kgf/cm2")
    )
    section_modulus: Quantity = entry(
        "Section modulus of the wall || Weerstandsmoment van de damwand",
        "W_dw",
        "cm3/m",
        above=0,
        usual=("100 cm3/m", "10000 cm3/m"),
    )
    anchor_core_area: Quantity = entry(
        "Core area of an anchor || Kerndoorsnede van een anker", "F_a", "cm2", above=0, usual=("1 cm2", "150 cm2")
    )
    waling_section_modulus: Quantity = entry(
        "Section modulus of the waling || Weerstandsmoment van de gording",
        "W_g",
        "cm3",
        above=0,
        usual=("20 cm3", "10000 cm3"),
    )
    walls: list[Wall] = entry("Wall || Wand")
    toes: list[Toe] | None = entry("Driving depth || Inheidiepte", default=None)
