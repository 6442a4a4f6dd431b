"""The inputs of the angles, their rivets and their extensions."""

from itertools import combinations

from ... import Quantity, at_most, entry, inputs, require
from .._haarman.inputs import (
    GAUGE,
    LABEL,
    LEG_THICKNESS,
    NAME,
    RIVET_DIAMETER,
    THICKEST_PLATE,
    USUAL_GAUGE,
    USUAL_LENGTH,
    USUAL_RIVET,
    USUAL_THICKNESS,
    USUAL_WIDTH,
    WIDTH,
)
from .._verdict import exceeds

_FOR_EXTENSIONS = "Needed where a connection has an extension || Nodig als een verbinding een verlenging heeft"
_MIRRORED = "Each stands for one rivet above and one below || Elke maat staat voor één nagel erboven en één eronder"
_USUAL_EXTENSION = ("1 cm", "100 cm")


@inputs
class Angle:
    leg_thickness: Quantity = entry(LEG_THICKNESS, "d", "cm", above=0, usual=USUAL_THICKNESS)
    length: Quantity = entry(
        "Length without extensions || Lengte zonder verlengingen", "h", "cm", above=0, usual=USUAL_LENGTH
    )
    second_moment: Quantity | None = entry(
        "Second moment of one angle, in the plane of the web || Traagheidsmoment van één hoekijzer, in het lijfvlak",
        "J_1",
        "cm4",
        default=None,
        above=0,
        help=_FOR_EXTENSIONS,
        usual=("1 cm4", "30000 cm4"),
    )
    extreme_fibre_distance: Quantity | None = entry(
        "Extreme fibre distance of one angle || Uiterste vezelafstand van één hoekijzer",
        "v",
        "cm",
        default=None,
        above=0,
        help=_FOR_EXTENSIONS,
        usual=("1 cm", "30 cm"),
    )
    pair_second_moment: Quantity | None = entry(
        "Second moment of both angles with their filler || Traagheidsmoment van beide hoekijzers met vulplaat",
        "J",
        "cm4",
        default=None,
        above=0,
        help="Needed where both angles are extended || Nodig als beide hoekijzers zijn verlengd",
        usual=("2 cm4", "100000 cm4"),
    )

    def limits(self) -> None:
        if self.second_moment is not None and self.pair_second_moment is not None:
            require(
                at_most(2 * self.second_moment, self.pair_second_moment),
                "pair_second_moment",
                "must be at least twice that of one angle, {least} || "
                "moet ten minste tweemaal dat van één hoekijzer zijn, {least}",
                least=2 * self.second_moment,
            )


def _require_room(pitch: Quantity, diameter: Quantity, key: str) -> None:
    require(
        exceeds(pitch, diameter),
        key,
        "rivets of {d_n} overlap at this spacing || nagels van {d_n} overlappen elkaar bij deze afstand",
        d_n=diameter,
    )


@inputs
class SupportLeg:
    width: Quantity = entry(WIDTH, "b", "cm", above=0, usual=USUAL_WIDTH)
    gauge: Quantity = entry(GAUGE, "a", "cm", above=0, usual=USUAL_GAUGE)
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n", "cm", above=0, usual=USUAL_RIVET)
    rivet_pitch: Quantity = entry(
        "Mean rivet pitch near the top || Gemiddelde steek bovenin", "s", "cm", above=0, usual=("2 cm", "50 cm")
    )
    rivet_heights: list[Quantity] = entry(
        "Heights of the rivets above the foot of `h` || Hoogten van de nagels boven de onderkant van `h`",
        "y",
        "cm",
        above=0,
        usual=("1 cm", None),
    )
    plate_thickness: Quantity = entry(
        "Thickness of the cross girder with its fillers || Dikte van de dwarsdrager met vulplaten",
        "t",
        "cm",
        at_least=0,
        usual=("3 mm", THICKEST_PLATE),
    )

    def limits(self) -> None:
        _require_room(self.rivet_pitch, self.rivet_diameter, "rivet_pitch")
        for (_, one), (position, other) in combinations(enumerate(self.rivet_heights, 1), 2):
            _require_room(abs(other - one), self.rivet_diameter, f"rivet_heights.{position}")


@inputs
class MemberLeg:
    width: Quantity = entry(WIDTH, "b_1", "cm", above=0, usual=USUAL_WIDTH)
    gauge: Quantity = entry(
        "Gauge, from the heel to the nearest rivet line || Wortelmaat, van de rug tot de eerste nagellijn",
        "a_1",
        "cm",
        above=0,
        usual=USUAL_GAUGE,
    )
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n_1", "cm", above=0, usual=USUAL_RIVET)
    rivet_pitch: Quantity = entry(
        "Rivet pitch in the nearest line || Steek in de eerste nagellijn", "s_1", "cm", above=0, usual=("2 cm", "50 cm")
    )

    def limits(self) -> None:
        _require_room(self.rivet_pitch, self.rivet_diameter, "rivet_pitch")


@inputs
class WebRivets:
    distances_from_axis: list[Quantity] = entry(
        "Distances from the stringer's axis || Afstanden tot de as van de langsdrager",
        "r",
        "cm",
        above=0,
        help=_MIRRORED,
        usual=("1 cm", None),
    )
    eccentricity: Quantity = entry(
        "From the cross girder to the centre of the group || Van de dwarsdrager tot het hart van de groep",
        "e_n",
        "cm",
        at_least=0,
        usual=("1.5 cm", "40 cm"),
    )


@inputs
class Connection:
    name: str = entry(NAME)
    label: str = entry(LABEL, default="")
    extended_angles: int | None = entry(
        "Number of extended angles || Aantal verlengde hoekijzers",
        "n",
        default=None,
        at_least=1,
        at_most=2,
        help="Both when left out || Beide indien weggelaten",
    )
    upper_extension: Quantity | None = entry(
        "Extension upward || Verlenging naar boven", "e_2", "cm", default=None, above=0, usual=_USUAL_EXTENSION
    )
    upper_rivet_distance: Quantity | None = entry(
        "Height of the upper rivet row above `h` || Hoogte van de bovenste nagelrij boven `h`",
        "h_2",
        "cm",
        default=None,
        above=0,
        usual=_USUAL_EXTENSION,
    )
    lower_extension: Quantity | None = entry(
        "Extension downward || Verlenging naar beneden", "e_1", "cm", default=None, above=0, usual=_USUAL_EXTENSION
    )
    extra_web_rivets: list[Quantity] = entry(
        "Web rivets in the extensions, from the axis || Lijfnagels in de verlengingen, vanaf de as",
        "u",
        "cm",
        default=[],
        above=0,
        help=_MIRRORED,
        usual=("1 cm", None),
    )

    @property
    def is_extended(self) -> bool:
        return self.upper_extension is not None or self.lower_extension is not None

    @property
    def is_asymmetric(self) -> bool:
        return self.extended_angles is not None and bool(self.extended_angles == 1)

    def limits(self) -> None:
        e_2, h_2 = self.upper_extension, self.upper_rivet_distance
        missing = "missing; it goes with {other} || ontbreekt; hoort bij {other}"
        require(e_2 is None or h_2 is not None, "upper_rivet_distance", missing, other="upper_extension")
        require(h_2 is None or e_2 is not None, "upper_extension", missing, other="upper_rivet_distance")
        if e_2 is not None and h_2 is not None:
            require(
                exceeds(e_2, h_2),
                "upper_extension",
                "must be longer than upper_rivet_distance, {h_2} || moet langer zijn dan upper_rivet_distance, {h_2}",
                h_2=h_2,
            )
        if not self.is_extended:
            needs = "needs upper_extension or lower_extension || vraagt upper_extension of lower_extension"
            require(self.extended_angles is None, "extended_angles", needs)
            require(not self.extra_web_rivets, "extra_web_rivets", needs)
