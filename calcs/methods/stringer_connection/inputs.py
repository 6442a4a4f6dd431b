"""The inputs of a stringer with its connections, and their limits."""

from itertools import combinations

from ... import Quantity, at_most, entry, inputs, require
from .._haarman.inputs import (
    GAUGE,
    LEG_THICKNESS,
    NAME,
    RIVET_DIAMETER,
    WIDTH,
    Steel,
    exceeds,
    require_gauge_on_leg,
    require_own_names,
)

_FOR_EXTENSIONS = "Needed where a connection has an extension || Nodig als een verbinding een verlenging heeft"
_MIRRORED = "Each stands for one rivet above and one below || Elke maat staat voor één nagel erboven en één eronder"


@inputs
class Stringer:
    span: Quantity = entry("Span || Overspanning", "L", "cm", above=0)
    depth: Quantity = entry("Depth || Hoogte", "H", "cm", above=0)
    web_thickness: Quantity = entry("Web thickness || Lijfdikte", "t_1", "cm", above=0)
    second_moment: Quantity = entry("Second moment of area || Traagheidsmoment", "I", "cm4", above=0)


@inputs
class Load:
    uniform_load: Quantity = entry(
        "Uniform load on all spans || Gelijkmatige belasting op alle velden", "g", "tf/cm", above=0
    )


@inputs
class Angle:
    leg_thickness: Quantity = entry(LEG_THICKNESS, "d", "cm", above=0)
    length: Quantity = entry("Length without extensions || Lengte zonder verlengingen", "h", "cm", above=0)
    second_moment: Quantity | None = entry(
        "Second moment of one angle, in the plane of the web || Traagheidsmoment van één hoekijzer, in het lijfvlak",
        "J_1",
        "cm4",
        default=None,
        above=0,
        help=_FOR_EXTENSIONS,
    )
    extreme_fibre_distance: Quantity | None = entry(
        "Distance to its extreme fibre || Uiterste vezelafstand daarbij",
        "v",
        "cm",
        default=None,
        above=0,
        help=_FOR_EXTENSIONS,
    )
    pair_second_moment: Quantity | None = entry(
        "Second moment of both angles with their filler || Traagheidsmoment van beide hoekijzers met vulplaat",
        "J",
        "cm4",
        default=None,
        above=0,
        help="Needed where both angles are extended || Nodig als beide hoekijzers zijn verlengd",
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
    width: Quantity = entry(WIDTH, "b", "cm", above=0)
    gauge: Quantity = entry(GAUGE, "a", "cm", above=0)
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n", "cm", above=0)
    rivet_pitch: Quantity = entry("Mean rivet pitch near the top || Gemiddelde steek bovenin", "s", "cm", above=0)
    rivet_heights: list[Quantity] = entry(
        "Heights of the rivets above the foot of `h` || Hoogten van de nagels boven de onderkant van `h`",
        "y",
        "cm",
        above=0,
    )
    plate_thickness: Quantity = entry(
        "Thickness between the angles of two spans || Dikte tussen de hoekijzers van twee velden", "t", "cm", at_least=0
    )

    def limits(self) -> None:
        _require_room(self.rivet_pitch, self.rivet_diameter, "rivet_pitch")
        for (_, one), (position, other) in combinations(enumerate(self.rivet_heights, 1), 2):
            _require_room(abs(other - one), self.rivet_diameter, f"rivet_heights.{position}")


@inputs
class MemberLeg:
    width: Quantity = entry(WIDTH, "b_1", "cm", above=0)
    gauge: Quantity = entry(
        "Gauge, from the heel to the nearest rivet line || Wortelmaat, van de hiel tot de eerste nagellijn",
        "a_1",
        "cm",
        above=0,
    )
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n_1", "cm", above=0)
    rivet_pitch: Quantity = entry("Rivet pitch in that line || Steek in die nagellijn", "s_1", "cm", above=0)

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
    )
    eccentricity: Quantity = entry(
        "From the cross girder to the centre of the group || Van de dwarsdrager tot het hart van de groep",
        "e_n",
        "cm",
        at_least=0,
    )


@inputs
class Connection:
    name: str = entry(NAME)
    extended_angles: int | None = entry(
        "Number of extended angles || Aantal verlengde hoekijzers",
        "n",
        default=None,
        at_least=1,
        at_most=2,
        help="Both when left out || Beide indien weggelaten",
    )
    upper_extension: Quantity | None = entry(
        "Extension upward || Verlenging naar boven", "e_2", "cm", default=None, above=0
    )
    upper_rivet_distance: Quantity | None = entry(
        "From its start to its one rivet row || Van het begin daarvan tot de enige nagelrij",
        "h_2",
        "cm",
        default=None,
        above=0,
    )
    lower_extension: Quantity | None = entry(
        "Extension downward || Verlenging naar beneden", "e_1", "cm", default=None, above=0
    )
    extra_web_rivets: list[Quantity] = entry(
        "Web rivets in the extensions, from the axis || Lijfnagels in de verlengingen, vanaf de as",
        "u",
        "cm",
        default=[],
        above=0,
        help=_MIRRORED,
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


@inputs
class StringerCase:
    steel: Steel = entry("Steel || Staal")
    stringer: Stringer = entry("Stringer || Langsdrager")
    load: Load = entry("Load || Belasting")
    angle: Angle = entry("Angles || Hoekijzers")
    support_leg: SupportLeg = entry("Support leg, on the cross girder || Opgelegd been, op de dwarsdrager")
    member_leg: MemberLeg = entry(
        "Member leg, on the stringer's web || Aangesloten been, op het lijf van de langsdrager"
    )
    web_rivets: WebRivets = entry("Rivets through the web || Nagels door het lijf")
    connections: list[Connection] = entry("Connection || Verbinding")

    def limits(self) -> None:
        angle, depth = self.angle, self.stringer.depth
        require(
            at_most(angle.length, depth),
            "angle.length",
            "must not exceed the stringer's depth, {H} || mag niet groter zijn dan de hoogte van de langsdrager, {H}",
            H=depth,
        )
        for key, leg in (("support_leg", self.support_leg), ("member_leg", self.member_leg)):
            require_gauge_on_leg(key, leg.gauge, leg.width, angle.leg_thickness)
        for position, height in enumerate(self.support_leg.rivet_heights, 1):
            require(
                exceeds(angle.length, height),
                f"support_leg.rivet_heights.{position}",
                "must be less than the length of the angle, {h} || moet kleiner zijn dan de hoekijzerlengte, {h}",
                h=angle.length,
            )
        self._require_in_web(self.web_rivets.distances_from_axis, "web_rivets.distances_from_axis")
        for position, connection in enumerate(self.connections, 1):
            self._require_in_web(connection.extra_web_rivets, f"connections.{position}.extra_web_rivets")
        self._require_sections()
        require_own_names(self.connections, "connections", ("angle", "stringer"))

    def _require_in_web(self, distances: list[Quantity], key: str) -> None:
        for position, distance in enumerate(distances, 1):
            require(
                exceeds(self.stringer.depth, 2 * distance),
                f"{key}.{position}",
                "must be less than half the stringer's depth, {half} || "
                "moet kleiner zijn dan de halve hoogte van de langsdrager, {half}",
                half=self.stringer.depth / 2,
            )

    def _require_sections(self) -> None:
        extended = [connection for connection in self.connections if connection.is_extended]
        pairs = [connection for connection in extended if not connection.is_asymmetric]
        for key, users in (
            ("second_moment", extended),
            ("extreme_fibre_distance", extended),
            ("pair_second_moment", pairs),
        ):
            if users:
                require(
                    getattr(self.angle, key) is not None,
                    f"angle.{key}",
                    "missing; the extension of {name} needs it || ontbreekt; de verlenging van {name} heeft dit nodig",
                    name=users[0].name,
                )
