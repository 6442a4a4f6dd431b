"""The calculation in the source's order."""

from ... import figure, paragraph, section, warn
from . import prose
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
            paragraph(prose.YIELD_LINES)
            figure(prose.ENVELOPE_CAPTION, lambda: envelope_chart(wall, envelope))

    points, verdicts = load_points(case), []
    if points:
        verdicts.append(check_rupture(wall, envelope, points, case.safety.rupture_factor))
        verdicts.append(check_yield(wall, points, case.safety.yield_factor))

    with section("Safe region || Veilig gebied", clause="annex 4 || bijlage 4"):
        paragraph(prose.SAFE_REGION)
        warn(prose.NOTHING_CHECKED, when=not points)
        figure(
            "Safe region and service points || Veilig gebied en gebruikspunten",
            lambda: safe_region_chart(wall, envelope, case.safety, points, list(map(all, zip(*verdicts, strict=True)))),
        )
    state_remarks(case)
