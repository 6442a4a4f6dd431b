"""The inputs of a single angle or a joint of two, and their limits."""

from ... import Quantity, entry, inputs, require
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
    Steel,
    require_gauge_on_leg,
    require_own_names,
)
from .._verdict import exceeds

_COUNT = "Number of rivets in one angle || Aantal nagels in één hoekijzer"


@inputs
class Angle:
    leg_thickness: Quantity = entry(LEG_THICKNESS, "d", "cm", above=0, usual=USUAL_THICKNESS)
    length: Quantity = entry(
        "Length along the rivet lines || Lengte langs de nagellijnen", "h", "cm", above=0, usual=USUAL_LENGTH
    )


@inputs
class SupportLeg:
    width: Quantity = entry(WIDTH, "b", "cm", above=0, usual=USUAL_WIDTH)
    gauge: Quantity = entry(GAUGE, "a", "cm", above=0, usual=USUAL_GAUGE)
    rivet_count: int = entry(_COUNT, "n", at_least=1)
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n", "cm", above=0, usual=USUAL_RIVET)
    plate_thickness: Quantity = entry(
        "Thickness of the supporting plate || Dikte van de steunplaat",
        "t",
        "cm",
        at_least=0,
        help="A rivet stretches over the leg and half of this || Een nagel rekt over het been en de helft hiervan",
        usual=(None, THICKEST_PLATE),
    )


@inputs
class MemberLeg:
    width: Quantity = entry(WIDTH, "b_1", "cm", above=0, usual=USUAL_WIDTH)
    gauge: Quantity = entry(GAUGE, "a_1", "cm", above=0, usual=USUAL_GAUGE)
    rivet_count: int = entry(_COUNT, "n_1", at_least=1)
    rivet_diameter: Quantity = entry(RIVET_DIAMETER, "d_n_1", "cm", above=0, usual=USUAL_RIVET)
    plate_thickness: Quantity = entry(
        "Thickness of the member between the angles || Dikte van de staaf tussen de hoekijzers",
        "t_1",
        "cm",
        at_least=0,
        usual=("3 mm", THICKEST_PLATE),
    )


@inputs
class Member:
    area: Quantity = entry(
        "Cross-section of the member || Doorsnede van de staaf", "F", "cm2", above=0, usual=("1 cm2", "1000 cm2")
    )


@inputs
class Measurement:
    name: str = entry(NAME)
    label: str = entry(LABEL, default="")
    load: Quantity = entry("Test load || Proefbelasting", "K_t", "tf", above=0, usual=("0.1 tf", "500 tf"))
    measured_deflection: Quantity = entry(
        "Measured deflection || Gemeten uitwijking", "delta_m", "cm", at_least=0, usual=(None, "2 cm")
    )


@inputs
class AngleCase:
    steel: Steel = entry("Steel || Staal")
    angle: Angle = entry("Angle || Hoekijzer")
    support_leg: SupportLeg = entry("Support leg, across the pull || Opgelegd been, dwars op de trekkracht")
    member_leg: MemberLeg | None = entry(
        "Member leg, along the pull || Aangesloten been, in de krachtrichting",
        default=None,
        help="Leave out for a single angle || Laat weg bij een enkel hoekijzer",
    )
    member: Member | None = entry("Pulled member || Getrokken staaf", default=None)
    tests: list[Measurement] = entry("Tensile test || Trekproef", default=[])

    def limits(self) -> None:
        for key, leg in (("support_leg", self.support_leg), ("member_leg", self.member_leg)):
            if leg is not None:
                require_gauge_on_leg(key, leg.gauge, leg.width, self.angle.leg_thickness)
                require(
                    exceeds(self.angle.length, leg.rivet_count * leg.rivet_diameter),
                    f"{key}.rivet_count",
                    "this many rivets of {d_n} overlap on an angle {h} long || "
                    "zoveel nagels van {d_n} overlappen elkaar op een hoekijzer van {h} lang",
                    d_n=leg.rivet_diameter,
                    h=self.angle.length,
                )
        if self.member_leg is None:
            joint_only = (
                "belongs to a joint, so it needs [member_leg] || hoort bij een verbinding en vraagt dus [member_leg]"
            )
            require(self.member is None, "member", joint_only)
            require(not self.tests, "tests", joint_only)
        require_own_names(self.tests, "tests", ("angle", "elastic_limit"))
