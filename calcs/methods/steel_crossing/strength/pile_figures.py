"""Pile loads against their capacity, and an abutment on its sheet piles."""

from .... import Drawing, Quantity, Text, at_most
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.dossier import Dossier
from ..sketching import pipe_section


def saddle_piles(loads: list[tuple[Text, Quantity, Quantity]]) -> Drawing:
    """One bar for each kind of support: its name, the load on a pile and what is allowed."""
    sketch = Drawing(width=140, height=8 + 9 * len(loads))
    largest = max(value for _, *pair in loads for value in pair)
    for row, (name, load, capacity) in enumerate(loads):
        y, end, limit = -1.5 * row, 14 * (load / largest).m_as(""), 14 * (capacity / largest).m_as("")
        colour = "accent" if at_most(load, capacity) else "bad"
        sketch.area(box(0, y - 0.4, end, y + 0.4), colour, "thin", colour)
        sketch.line([(limit, y - 0.6), (limit, y + 0.6)], "bad", "thick")
        sketch.label((0, y), name, "left")
        sketch.label((14.2, y), Text("`P` = {load}; `P_bar` = {limit}", load=load, limit=capacity), "right")
    return sketch


def abutment(case: Dossier) -> Drawing:
    block = case.crossing.abutments
    b, h, length, l_0 = metres(block.block_width, block.block_height, block.block_length, block.bearing_length)
    (r,), sketch, side = metres(case.pipe.outer_diameter / 2), Drawing(height=55), 1.6 * b + length / 2
    sketch.area(box(-0.7 * b, -0.85 * h, 0.7 * b, -h / 2), "steel")
    sketch.area(box(-b / 2, -h / 2, b / 2, h / 2), "concrete")
    pipe_section(sketch, (0, 0), r)
    sketch.dimension((-b / 2, h / 2), (b / 2, h / 2), labelled("b_A", block.block_width), 3)
    sketch.dimension((-b / 2, -h / 2), (-b / 2, h / 2), labelled("h_A", block.block_height), 3)
    sheet_piles = "on `n_d` = {count} sheet piles || op `n_d` = {count} damplanken"
    sketch.label((0, -0.85 * h), Text(sheet_piles, count=block.sheet_pile_count), "below")
    sketch.line([(side, -0.85 * h), (side, -h / 2)], stroke="thick")
    sketch.area(box(side - length / 2, -h / 2, side + length / 2, h / 2), "concrete")
    sketch.area(box(side - length / 2 - b / 3, -r, side + length / 2 + b / 3, r), "steel")
    sketch.dimension((side - length / 2, h / 2), (side + length / 2, h / 2), labelled("l_A", block.block_length), 3)
    sketch.dimension((side - l_0 / 2, -r), (side + l_0 / 2, -r), labelled("l_0A", block.bearing_length), 3)
    return sketch
