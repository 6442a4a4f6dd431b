"""The service points: where they come from, their checks and their tables."""

from ... import Column, Quantity, Text, each, figure, paragraph, scope, section, table, warn
from ...mechanics.ring_forces import RingLoads, least_moment
from .._concrete_pipes.inputs import Installation
from .._concrete_pipes.service import ring_sections
from .._concrete_pipes.sketch import RING_CAPTION, ring_sketch
from .._labels import labelled
from .._verdict import Verdict
from . import prose
from .envelope import Envelope, stress_columns
from .inputs import CylinderPipe
from .safety import LoadPoint, Safety, moment_capacity, rupture_safety, yield_safety
from .wall import WallSection

_NUMBER = Column("No. || Nr.")
_VERDICT = Column("Verdict || Oordeel")


def load_points(case: CylinderPipe) -> list[LoadPoint]:
    """Those that are given, then those that follow from the loads."""
    found = [
        (
            Text("{name} || {name}", name=point.name) if point.name else Text("as given || opgegeven"),
            point.normal_force,
            point.moment,
        )
        for point in case.service_points or ()
    ]
    pipe, installation, loads, weight = case.pipe, case.installation, case.loads, case.concrete.unit_weight
    if pipe is not None and installation is not None and loads is not None and weight is not None:
        D_i, h_t = pipe.inner_diameter, case.wall.thickness
        ring, sections = ring_sections(D_i, h_t, weight, installation, loads)
        figure(RING_CAPTION, lambda: ring_sketch(D_i, labelled("h_t", h_t), h_t, installation, sections), overview=True)
        _warn_beside_the_springline(ring, installation, sections[1].forces.moment)
        # Tension relieves a wall under deep fill, so the state without pressure can govern.
        if loads.internal_pressure.magnitude > 0:
            wording = "{name}, under pressure || {name}, onder druk"
            found += [(Text(wording, name=at.place.name), at.normal_force, at.forces.moment) for at in sections]
        wording = "{name}, without pressure || {name}, drukloos"
        found += [(Text(wording, name=at.place.name), at.forces.normal_force, at.forces.moment) for at in sections]
    return [LoadPoint(number, *point) for number, point in enumerate(found, 1)]


def _warn_beside_the_springline(ring: RingLoads, installation: Installation, at_springline: Quantity) -> None:
    """The wall differs for the two signs of moment, so the largest negative one matters in its own right."""
    least = least_moment(ring, installation.load_angle, installation.bedding_angle)
    warn(prose.BESIDE_SPRINGLINE, when=least < 1.02 * at_springline, least=least)


def _key(point: LoadPoint) -> str:
    return f"service_point_{point.number}"


def check_rupture(wall: WallSection, envelope: Envelope, points: list[LoadPoint], gamma: float) -> list[Verdict]:
    """Returns the verdicts."""
    rows = []
    with section("Safety against rupture || Veiligheid tegen breuk", clause="III-2"):
        paragraph(prose.RUPTURE)
        for point in points:
            title = Text("Point {number}: {name} || Punt {number}: {name}", number=str(point.number), name=point.name)
            with section(title, _key(point)):
                safety, passed = rupture_safety(wall, point, gamma)
                at = moment_capacity(wall, envelope, point, gamma)
            rows.append(
                [
                    str(point.number),
                    point.name,
                    at.normal_force,
                    at.moment,
                    at.depth,
                    at.capacity,
                    safety.factor,
                    passed,
                ]
            )
        with section("Summary || Overzicht"):
            paragraph(prose.MOMENT_CAPACITY)
            columns = [
                *(_NUMBER, Column("Service point || Gebruikspunt")),
                *(Column("", "kN/m", "N_d"), Column("", "kN*m/m", "M_d")),
                *(Column("", "mm", "x"), Column("", "kN*m/m", "M_u"), Column("", "", "n_u"), _VERDICT),
            ]
            table("Service points multiplied by `gamma` || Gebruikspunten vermenigvuldigd met `gamma`", columns, rows)
    return [row[-1] for row in rows]


def check_yield(wall: WallSection, points: list[LoadPoint], gamma_v: float) -> list[Verdict]:
    """Returns the verdicts."""

    def work(point: LoadPoint) -> tuple[Safety, Verdict]:
        with scope(_key(point)):
            return yield_safety(wall, point, gamma_v)

    with section("Safety against yielding || Veiligheid tegen vloeien", clause="III-3.2"):
        paragraph(prose.YIELDING)
        outcomes, worst = each(points, work, lambda outcome: -outcome[0].factor)
        strains = [Column("", "‰", symbol) for symbol in ("epsilon_e", "epsilon_i")]
        rows = [
            [
                *(str(point.number), *safety.section.plane, safety.reduction),
                *(*safety.section.forces.steel_stresses, safety.section.forces.concrete_force, safety.factor, passed),
            ]
            for point, (safety, passed) in zip(points, outcomes, strict=True)
        ]
        table(
            "The section at first yield || De doorsnede bij het eerste vloeien",
            [
                _NUMBER,
                *strains,
                Column("", "", "eta", digits=3),
                *stress_columns(wall),
                Column("", "", "n_v"),
                _VERDICT,
            ],
            rows,
            bold=[worst],
        )
    return [passed for _, passed in outcomes]
