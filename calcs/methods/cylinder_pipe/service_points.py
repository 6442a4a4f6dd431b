"""The service points: where they come from, their checks and their tables."""

from contextlib import AbstractContextManager

from ... import Column, Quantity, Text, each, figure, label_of, paragraph, scope, section, table
from .._concrete_pipes.floating import check_floating
from .._concrete_pipes.inputs import warn_of_tiny_loads
from .._concrete_pipes.places import RingSection
from .._concrete_pipes.remarks import state_ring_remarks
from .._concrete_pipes.service import ring_sections
from .._concrete_pipes.sketch import RING_CAPTION, ring_sketch, show_spacing
from .._labels import labelled
from .._tiny import warn_if_tiny
from .._verdict import Verdict
from . import prose
from .envelope import Envelope, stress_columns
from .inputs import CylinderPipe
from .safety import LoadPoint, MomentCapacity, Safety, moment_capacity, rupture_safety, yield_safety
from .wall import WallSection

_NUMBER = Column("No. || Nr.")
_NAME = Column("Service point || Gebruikspunt")
_VERDICT = Column("Verdict || Oordeel")

Found = tuple[Text, Quantity, Quantity, bool]


def load_points(case: CylinderPipe) -> list[LoadPoint]:
    """Those that are given, then those that follow from the loads."""
    found: list[Found] = [
        (label_of(at) if at.name or at.label else Text("as given || opgegeven"), at.normal_force, at.moment, False)
        for at in case.service_points or ()
    ]
    for number, (_, N, M, _) in enumerate(found, 1):
        warn_if_tiny(f"service_points.{number}.normal_force", N, "1 kN/m")
        warn_if_tiny(f"service_points.{number}.moment", M, "0.1 kN*m/m")
    pipe, installation, loads, weight = case.pipe, case.installation, case.loads, case.concrete.unit_weight
    if pipe is not None and installation is not None and loads is not None and weight is not None:
        D_i, h_t = pipe.inner_diameter, case.wall.thickness
        warn_of_tiny_loads(installation, loads)
        ring, _, sections = ring_sections(D_i, h_t, weight, installation, loads, sided=True)
        figure(RING_CAPTION, lambda: ring_sketch(D_i, labelled("h_t", h_t), h_t, installation, loads), overview=True)
        show_spacing(D_i, h_t, installation)
        check_floating(D_i, h_t, ring, loads)
        state_ring_remarks(installation, loads)
        has_pressure = bool(loads.internal_pressure.magnitude > 0)
        for supplementary in (False, True):
            found += _states([at for at in sections if at.place.supplementary == supplementary], has_pressure)
    return [LoadPoint(number, *point) for number, point in enumerate(found, 1)]


def _states(sections: list[RingSection], has_pressure: bool) -> list[Found]:
    """Tension relieves a wall under deep fill, so the state without pressure can govern."""
    pressed, slack = "{name}, under pressure || {name}, onder druk", "{name}, without pressure || {name}, drukloos"
    forces = [(pressed, at, at.normal_force) for at in sections] if has_pressure else []
    forces += [(slack, at, at.forces.normal_force) for at in sections]
    return [(Text(state, name=at.place.name), N, at.forces.moment, at.place.supplementary) for state, at, N in forces]


def _within(point: LoadPoint) -> AbstractContextManager[None]:
    return scope(f"service_point_{point.number}", str(point.number))


def _title(point: LoadPoint) -> Text:
    return Text("Point {number}: {name} || Punt {number}: {name}", number=str(point.number), name=point.name)


def check_rupture(wall: WallSection, envelope: Envelope, points: list[LoadPoint], gamma: float) -> list[Verdict]:
    """Returns the verdicts."""

    def work(point: LoadPoint) -> tuple[Safety, Verdict]:
        with _within(point):
            paragraph(_title(point))
            return rupture_safety(wall, point, gamma)

    with section("Safety against rupture || Veiligheid tegen breuk", clause="III-2"):
        table(
            "Service points || Gebruikspunten",
            [_NUMBER, _NAME, Column("", "kN/m", "N"), Column("", "kN*m/m", "M")],
            [[str(point.number), point.name, point.normal_force, point.moment] for point in points],
        )
        paragraph(prose.RUPTURE)
        outcomes, worst = each(points, work, lambda outcome: -outcome[0].factor)
        caption = "The section at rupture || De doorsnede bij breuk"
        _limit_table(caption, wall, [Column("", "mm", "x")], "n_u", points, outcomes, worst)
        with section(
            "Moment capacity at the factored normal force || Breukmoment bij de rekenwaarde van de normaalkracht"
        ):
            _summary(wall, envelope, points, outcomes, gamma)
    return [passed for _, passed in outcomes]


def _limit_table(
    caption: str,
    wall: WallSection,
    plane: list[Column],
    factor: str,
    points: list[LoadPoint],
    outcomes: list[tuple[Safety, Verdict]],
    worst: int,
) -> None:
    rows = [
        [
            *(str(point.number), *safety.section.plane, safety.reduction),
            *(*safety.section.forces.steel_stresses, safety.section.forces.concrete_force, safety.factor, passed),
        ]
        for point, (safety, passed) in zip(points, outcomes, strict=True)
    ]
    columns = [
        _NUMBER,
        *plane,
        Column("", "", "eta", digits=3),
        *stress_columns(wall),
        Column("", "", factor),
        _VERDICT,
    ]
    table(caption, columns, rows, bold=[worst])


def _summary(
    wall: WallSection, envelope: Envelope, points: list[LoadPoint], outcomes: list[tuple[Safety, Verdict]], gamma: float
) -> None:
    def work(index: int) -> tuple[MomentCapacity, Safety]:
        with _within(points[index]):
            paragraph(_title(points[index]))
            return moment_capacity(wall, envelope, points[index], gamma), outcomes[index][0]

    paragraph(prose.MOMENT_CAPACITY)
    found, worst = each(range(len(points)), work, lambda outcome: -outcome[1].factor)
    table(
        "Service points multiplied by `gamma` || Gebruikspunten vermenigvuldigd met `gamma`",
        [
            *(_NUMBER, _NAME),
            *(Column("", "kN/m", "N_d"), Column("", "kN*m/m", "M_d")),
            *(Column("", "mm", "x_d"), Column("", "kN*m/m", "M_u_d")),
        ],
        [
            [str(point.number), point.name, at.normal_force, at.moment, at.depth, at.capacity]
            for point, (at, _) in zip(points, found, strict=True)
        ],
        bold=[worst],
    )


def check_yield(wall: WallSection, points: list[LoadPoint], gamma_v: float | None) -> list[Verdict]:
    """Returns the verdicts."""

    def work(point: LoadPoint) -> tuple[Safety, Verdict]:
        with _within(point):
            return yield_safety(wall, point, gamma_v)

    with section("Safety against yielding || Veiligheid tegen vloeien", clause="III-3.2"):
        paragraph(prose.YIELDING)
        if gamma_v is None:
            paragraph(prose.NO_YIELD_FACTOR)
        outcomes, worst = each(points, work, lambda outcome: -outcome[0].factor)
        strains = [Column("", "‰", symbol) for symbol in ("epsilon_e", "epsilon_i")]
        caption = "The section at first yield || De doorsnede bij het eerste vloeien"
        _limit_table(caption, wall, strains, "n_v", points, outcomes, worst)
    return [passed for _, passed in outcomes]
