"""Strain and stress over the wall, and the capacity chart."""

import numpy as np

from ... import Chart, Drawing, Quantity, Text
from .._concrete_pipes.chart_labels import ForcePoint, force_points, label_points
from .._concrete_pipes.concrete import PROPORTIONAL_STRAIN, StressBlock
from .._concrete_pipes.labels import in_unit
from .._concrete_pipes.sketch import ring_sketch
from .._labels import labelled
from .inputs import PrestressedPipe
from .limit_state import Limit
from .prestress import Prestress
from .published import PublishedBlock, published_moment
from .rupture import LARGEST_COMPRESSION, Crushing

# The diagrams are drawn for a wall of height 1, with the compressed face on top.
_STRAIN_AXIS, _STRESS_AXIS, _WIDTH = 2.4, 4.3, 1.0


def pipe_sketch(case: PrestressedPipe) -> Drawing:
    pipe = case.pipe
    wall = Text("wall {t}, core {h} || wand {t}, kernbuis {h}", t=pipe.wall_thickness, h=pipe.prestressed_thickness)
    return ring_sketch(pipe.inner_diameter, wall, pipe.wall_thickness, case.installation, case.loads)


def wall_sketch(case: PrestressedPipe) -> Drawing:
    """A strip along the pipe, with the inner face at the bottom."""
    pipe, wire = case.pipe, case.wire
    t, h, d, s = (
        size.m_as("m") for size in (pipe.wall_thickness, pipe.prestressed_thickness, wire.diameter, wire.pitch)
    )
    count = min(max(round(2.6 * t / s), 2), 40)
    length, level = max(count * s, t), min(h + d / 2, t - d / 2)
    sketch = Drawing(height=42)
    sketch.area([(0, 0), (length, 0), (length, t), (0, t)], "white")
    sketch.area([(0, 0), (length, 0), (length, h), (0, h)], "concrete")
    for turn in range(count):
        sketch.area(Drawing.arc(((turn + 0.5) * s, level), d / 2), "steel")
    sketch.dimension((0, 0), (0, h), labelled("h_t", pipe.prestressed_thickness), offset=4)
    sketch.dimension((0, 0), (0, t), labelled("t", pipe.wall_thickness), offset=25)
    sketch.dimension((s / 2, t), (1.5 * s, t), labelled("s_p", wire.pitch), offset=3)
    sketch.label((length, level), Text("wire, {d} || draad, {d}", d=labelled("d_p", wire.diameter)), "right")
    sketch.label((length / 2, h / 2), "prestressed || voorgespannen")
    sketch.label((length / 2, 0), "inner face || binnenzijde", "below")
    return sketch


def _wall_state(
    sketch: Drawing,
    top: float,
    h: Quantity,
    depth: Quantity,
    strain: Quantity,
    stresses: list[tuple[Quantity, Quantity]],
    scales: tuple[Quantity, Quantity],
) -> None:
    """`stresses` lists depth and stress from the face down; `scales` are the strain and stress of full width."""

    def level(below: Quantity) -> float:
        return top - (below / h).m_as("")

    bottom, neutral = top - 1, level(depth)
    sketch.area([(0, top), (0.6, top), (0.6, bottom), (0, bottom)], "concrete")
    sketch.dimension((0, bottom), (0, top), labelled("h_t", h), offset=3)
    sketch.line([(0, neutral), (_STRESS_AXIS, neutral)], "grey", "dashed")
    stretch = strain * ((h - depth) / depth).m_as("")
    right, left = (_STRAIN_AXIS + _WIDTH * (value / scales[0]).m_as("") for value in (strain, -stretch))
    sketch.area([(_STRAIN_AXIS, top), (right, top), (left, bottom), (_STRAIN_AXIS, bottom)], "grey")
    sketch.label((_STRAIN_AXIS, top), labelled("epsilon_prime_b", in_unit(strain, "‰")), "above right")
    sketch.label((_STRAIN_AXIS, bottom), labelled("epsilon_b", in_unit(stretch, "‰")), "below left")
    outline = [(_STRESS_AXIS + _WIDTH * (stress / scales[1]).m_as(""), level(at)) for at, stress in stresses]
    sketch.area([(_STRESS_AXIS, top), *outline, (_STRESS_AXIS, neutral)], "accent", colour="accent")
    sketch.line([(_STRESS_AXIS, top), (_STRESS_AXIS, bottom)])
    sketch.label((_STRESS_AXIS, top), labelled("sigma_prime_b", in_unit(stresses[0][1], "N/mm2")), "above right")
    wording = "compression zone {depth} || drukzone {depth}"
    sketch.label((_STRESS_AXIS, neutral), Text(wording, depth=in_unit(depth, "mm")), "below right")


def _resultant(sketch: Drawing, level: float, symbol: str, force: Quantity) -> None:
    tip = _STRESS_AXIS + _WIDTH + 0.1
    sketch.arrow((tip + 0.4, level), (tip, level), "accent")
    sketch.label((tip + 0.4, level), labelled(symbol, in_unit(force, "kN/m")), "right", "accent")


def crushing_blocks(case: PrestressedPipe, block: StressBlock, limit: Limit) -> Drawing:
    h, strength, x = case.pipe.prestressed_thickness, case.concrete.compressive_strength, limit.depth
    strain, share = block.crushing_strain, (x / h).m_as("")
    plateau = x * (1 - (block.proportional_strain / strain).m_as(""))
    sketch = Drawing(height=42)
    widest = strain * max(1, (1 - share) / share)
    _wall_state(sketch, 0, h, x, strain, [(0 * h, strength), (plateau, strength)], (widest, strength))
    _resultant(sketch, -block.centroid * share, "C_u_∞", limit.compression)
    return sketch


def crack_blocks(case: PrestressedPipe, limit: Limit, stress: Quantity, published: PublishedBlock) -> Drawing:
    h, strength = case.pipe.prestressed_thickness, case.concrete.compressive_strength
    modulus = strength / PROPORTIONAL_STRAIN
    strain = stress / modulus
    scales = (max(strain, case.concrete.tensile_strength / (2 * modulus)), strength)
    sketch = Drawing(height=76)
    _wall_state(sketch, 0, h, limit.depth, strain, [(0 * h, stress)], scales)
    _resultant(sketch, -(limit.depth / h).m_as("") / 3, "C_sch", limit.compression)
    outline = [(0 * h, strength), (published.depth, published.mean_stress)]
    _wall_state(sketch, -1.6, h, published.depth + published.tail, published.face_strain, outline, scales)
    compression = published.mean_stress * h
    _resultant(sketch, -2.1 + (abs(published.moment) / (compression * h)).m_as(""), "C_1981", compression)
    return sketch


def _points(forces: np.ndarray, moments: np.ndarray) -> list[ForcePoint]:
    return force_points(np.column_stack([forces, moments]))


def capacity_chart(case: PrestressedPipe, prestress: Prestress, crushing: Crushing) -> Chart:
    h = case.pipe.prestressed_thickness.m_as("m")
    compressive, tensile = case.concrete.compressive_strength.m_as("Pa"), case.concrete.tensile_strength.m_as("Pa")
    early, final = -prestress.early_force.m_as("N/m"), -prestress.final_force.m_as("N/m")
    factored = [(point.normal_force, abs(point.moment)) for point in crushing.points.values()]
    sections = [point.section for point in crushing.points.values()]
    service = [(found.normal_force, abs(found.forces.moment)) for found in sections]
    lowest = min(0, *(N.m_as("N/m") for N, _ in factored))

    def compressions(prestress: float) -> np.ndarray:
        return min(prestress - lowest, LARGEST_COMPRESSION * compressive * h) * np.linspace(0, 1, 40) ** 2

    def crushing_line(prestress: float) -> list[ForcePoint]:
        C = compressions(prestress)
        return _points(prestress - C, C * (h / 2 - crushing.block.centroid * C / (crushing.block.fill * compressive)))

    chart = Chart(
        "Normal force `N` || Normaalkracht `N`",
        "kN/m",
        "Size of the moment `M` || Grootte van het moment `M`",
        "kN*m/m",
        height=85,
    )
    chart.line(crushing_line(early), "accent", "dashed", "rupture, after some weeks || breuk, na enkele weken")
    chart.line(crushing_line(final), "accent", "thick", "rupture, final || breuk, eindtoestand")
    C = compressions(final)
    x = 2 * (np.sqrt(C * (C + tensile * h)) - C) / tensile
    chart.line(_points(final - C, C * (h / 2 - x / 3)), "second", "thick", "crack limit || scheurgrens")
    chart.line(
        _points(final - C, published_moment(C / h, h, compressive, tensile)),
        "grey",
        "dotted",
        "crack limit by the program of 1981 || scheurgrens volgens het programma van 1981",
    )
    chart.dots(service, "second", "service points || gebruikspunten")
    chart.dots(factored, "accent", "factored points || rekenwaarden")
    names = [(index, at.place.name) for index, at in enumerate(sections)]
    if len(names) > 3:  # more crowd the chart, so only the largest moment gets its subscript
        largest = max(range(len(sections)), key=lambda index: sections[index].severity())
        names = [(largest, Text(sections[largest].place.subscript))]
    labels = [(points[index], name) for points in (service, factored) for index, name in names]
    label_points(chart, labels, from_zero=True)
    return chart
