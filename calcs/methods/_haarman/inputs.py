"""Inputs and limits that the methods share."""

from collections.abc import Sequence
from typing import Protocol

from ... import Quantity, entry, inputs, key_for, require
from .._verdict import exceeds

NAME = "Name || Naam"
LABEL = "Name in the report || Naam in het rapport"
WIDTH = "Width of the leg || Beenlengte"
GAUGE = "Gauge, from the heel to the rivet line || Wortelmaat, van de rug tot de nagellijn"
RIVET_DIAMETER = "Rivet diameter || Middellijn van de nagels"
LEG_THICKNESS = "Leg thickness || Beendikte"
# What riveted work of rolled angles is made of; beyond this there is a warning.
USUAL_THICKNESS, USUAL_WIDTH, USUAL_GAUGE = ("3 mm", "40 mm"), ("30 mm", "300 mm"), ("15 mm", "200 mm")
USUAL_RIVET, USUAL_LENGTH, THICKEST_PLATE = ("6 mm", "40 mm"), ("3 cm", "300 cm"), "150 mm"


class Named(Protocol):
    @property
    def name(self) -> str: ...


@inputs
class Steel:
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus", "E", "tf/cm2", above=0, usual=("1500 tf/cm2", "2300 tf/cm2")
    )
    elastic_limit: Quantity = entry(
        "Elastic limit || Elasticiteitsgrens", "sigma_e", "tf/cm2", above=0, usual=("1 tf/cm2", "5 tf/cm2")
    )
    bearing_limit: Quantity | None = entry(
        "Limit of the bearing pressure in a hole || Grens van de stuikdruk in een gat",
        "sigma_s_e",
        "tf/cm2",
        default=None,
        above=0,
        usual=("1 tf/cm2", "15 tf/cm2"),
        help="The elastic limit when left out || De elasticiteitsgrens indien weggelaten",
    )


def require_own_names(items: Sequence[Named], key: str, taken: Sequence[str]) -> None:
    """A name opens its result keys, so it cannot be one that other results use."""
    for position, item in enumerate(items, 1):
        require(
            key_for(item.name) not in ("", *taken),
            f"{key}.{position}.name",
            "must hold a letter or a digit and differ from {taken} || "
            "moet een letter of cijfer bevatten en verschillen van {taken}",
            taken=", ".join(taken),
        )


def require_gauge_on_leg(key: str, gauge: Quantity, width: Quantity, thickness: Quantity) -> None:
    require(
        exceeds(gauge, thickness) & exceeds(width, gauge),
        f"{key}.gauge",
        "must lie between the leg thickness, {d}, and the width of the leg, {b} || "
        "moet tussen de beendikte, {d}, en de beenlengte, {b}, liggen",
        d=thickness,
        b=width,
    )
