"""The calculation in the source's order."""

from ... import figure, paragraph, section, warn
from .envelope import characteristic_points, points_table
from .figures import envelope_chart, safe_region_chart, wall_sketch
from .inputs import CylinderPipe
from .remarks import state_remarks
from .service_points import check_rupture, check_yield, load_points
from .wall import wall_section


def calculate(case: CylinderPipe) -> None:
    wall = wall_section(case)
    figure(
        "Section of the wall; the bars are schematic || Doorsnede van de buiswand; de staven zijn schematisch",
        lambda: wall_sketch(wall),
        overview=True,
    )
    with section("Failure envelope || Bezwijkfiguur", clause="III-3"):
        envelope = characteristic_points(wall)
        with section(
            "Characteristic points and yield lines || Karakteristieke punten en vloeilijnen",
            clause="annex 3 || bijlage 3",
        ):
            points_table(wall, envelope)
            paragraph(
                "A yield line joins two knees. It holds every strain plane in which that layer is exactly at yield, "
                "those with the whole wall in tension included. || Een vloeilijn verbindt twee knikpunten. Zij omvat "
                "elk vervormingsverloop waarbij die wapening juist vloeit, ook met de hele wand onder trek."
            )
            figure(
                "Failure envelope and yield lines, with the numbers of the table || "
                "Bezwijkfiguur en vloeilijnen, met de nummers uit de tabel",
                lambda: envelope_chart(wall, envelope),
            )

    points, verdicts = load_points(case), []
    if points:
        verdicts.append(check_rupture(wall, envelope, points, case.safety.rupture_factor))
    if points and case.safety.yield_factor is not None:
        verdicts.append(check_yield(wall, points, case.safety.yield_factor))

    with section("Safe region || Veilig gebied", clause="annex 4 || bijlage 4"):
        paragraph(
            "The safe region is the failure envelope divided by the safety against rupture. Where a safety against "
            "yielding is required too, the line of first yield, divided by that, cuts it back further. Any other "
            "service point can be judged by whether it lies inside. || Het veilige gebied is de bezwijkfiguur gedeeld "
            "door de veiligheid tegen breuk. Is ook een veiligheid tegen vloeien vereist, dan begrenst de lijn van het "
            "eerste vloeien, daardoor gedeeld, het gebied verder. Elk ander gebruikspunt is te beoordelen door na te "
            "gaan of het erbinnen ligt."
        )
        warn(
            "There are no service points and no loads, so nothing is checked. || "
            "Er zijn geen gebruikspunten en geen belastingen opgegeven; er is dus niets getoetst.",
            when=not points,
        )
        figure(
            "Safe region and service points || Veilig gebied en gebruikspunten",
            lambda: safe_region_chart(wall, envelope, case.safety, points, list(map(all, zip(*verdicts, strict=True)))),
        )
    state_remarks()
