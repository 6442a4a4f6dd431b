"""The inputs of a stringer with its connections, and their limits."""

from ... import Quantity, at_most, entry, inputs, require
from .._haarman.inputs import USUAL_THICKNESS, Steel, require_gauge_on_leg, require_own_names
from .._verdict import exceeds
from .parts import Angle, Connection, MemberLeg, SupportLeg, WebRivets


@inputs
class Stringer:
    span: Quantity | None = entry(
        "Span || Overspanning",
        "L",
        "cm",
        default=None,
        help="Not for a bracket || Niet voor een console",
        above=0,
        usual=("50 cm", "20 m"),
    )
    depth: Quantity = entry("Depth || Hoogte", "H", "cm", above=0, usual=("8 cm", "250 cm"))
    web_thickness: Quantity = entry("Web thickness || Lijfdikte", "t_1", "cm", above=0, usual=USUAL_THICKNESS)
    second_moment: Quantity = entry(
        "Second moment of area || Traagheidsmoment", "I", "cm4", above=0, usual=("100 cm4", "5000000 cm4")
    )


@inputs
class Load:
    uniform_load: Quantity | None = entry(
        "Uniform load on all spans || Gelijkmatige belasting op alle velden",
        "g",
        "tf/cm",
        default=None,
        above=0,
        usual=("0.0005 tf/cm", "0.4 tf/cm"),
    )
    end_moment: Quantity | None = entry(
        "Moment on the connection || Moment op de verbinding",
        "M_c",
        "tf*cm",
        default=None,
        above=0,
        usual=("5 tf*cm", "20000 tf*cm"),
        help="For a bracket, instead of uniform_load || Voor een console, in plaats van uniform_load",
    )
    end_shear: Quantity | None = entry(
        "Shear force on the connection || Dwarskracht op de verbinding",
        "V",
        "tf",
        default=None,
        at_least=0,
        usual=("0.05 tf", "300 tf"),
        help="Goes with end_moment || Hoort bij end_moment",
    )

    def limits(self) -> None:
        if self.uniform_load is not None:
            either = "cannot be given together with uniform_load || kan niet samen met uniform_load worden opgegeven"
            require(self.end_moment is None, "end_moment", either)
            require(self.end_shear is None, "end_shear", either)
        elif self.end_moment is not None:
            require(
                self.end_shear is not None,
                "end_shear",
                "missing; it goes with end_moment || ontbreekt; hoort bij end_moment",
            )
        else:
            require(
                False,
                "uniform_load",
                "missing; give it, or else end_moment and end_shear || "
                "ontbreekt; geef deze op, of anders end_moment en end_shear",
            )


@inputs
class Bridge:
    length: Quantity = entry("Length of the bridge || Lengte van de brug", "L_b", "m", above=0, usual=("10 m", "300 m"))
    chord_stress: Quantity = entry(
        "Gross stress in the chords beside the deck, under full load || "
        "Brutospanning in de randen naast het rijvlak, bij volle belasting",
        "sigma_r",
        "tf/cm2",
        above=0,
        usual=("0.1 tf/cm2", "3 tf/cm2"),
    )
    deck: str = entry(
        "Position of the deck || Ligging van het rijvlak",
        default="bottom",
        choices={"bottom": "At the bottom chords || Ondergelegen", "top": "At the top chords || Bovengelegen"},
    )


@inputs
class StringerCase:
    steel: Steel = entry("Steel || Staal")
    stringer: Stringer = entry("Stringer or bracket || Langsdrager of console")
    load: Load = entry("Load || Belasting")
    angle: Angle = entry("Angles || Hoekijzers")
    support_leg: SupportLeg = entry("Support leg, on the cross girder || Opgelegd been, op de dwarsdrager")
    member_leg: MemberLeg = entry(
        "Member leg, on the stringer's web || Aangesloten been, op het lijf van de langsdrager"
    )
    web_rivets: WebRivets = entry("Rivets through the web || Nagels door het lijf")
    connections: list[Connection] = entry("Connection || Verbinding")
    bridge: Bridge | None = entry("Truss bridge, for the erection || Vakwerkbrug, voor de montage", default=None)

    @property
    def is_bracket(self) -> bool:
        return self.load.uniform_load is None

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
        self._require_span()
        require_own_names(self.connections, "connections", ("angle", "stringer"))

    def _require_span(self) -> None:
        span = self.stringer.span
        if self.is_bracket:
            unused = "has no use beside load.end_moment; leave it out || "
            "dient nergens toe naast load.end_moment; laat dit weg"
            require(span is None, "stringer.span", unused)
            require(self.bridge is None, "bridge", unused)
        elif span is None:
            require(
                False,
                "stringer.span",
                "missing; load.uniform_load needs it || ontbreekt; load.uniform_load heeft dit nodig",
            )
        elif self.bridge is not None:
            require(
                at_most(span, self.bridge.length),
                "bridge.length",
                "must be at least the stringer's span, {L} || "
                "moet ten minste de overspanning van de langsdrager zijn, {L}",
                L=span,
            )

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
