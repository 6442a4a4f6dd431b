"""Pile loads against their capacity."""

from .... import Chart, Drawing, Q, Quantity, Text, at_most


def saddle_piles(loads: list[tuple[Text, Quantity, Quantity]]) -> Drawing:
    """One bar for each kind of support: its name, the load on a pile and what is allowed."""
    sketch = Drawing(width=140, height=8 + 9 * len(loads))
    largest = max(value for _, *pair in loads for value in pair)
    for row, (name, load, capacity) in enumerate(loads):
        y, end, limit = -1.5 * row, 14 * (load / largest).m_as(""), 14 * (capacity / largest).m_as("")
        colour = "accent" if at_most(load, capacity) else "bad"
        sketch.area([(0, y - 0.4), (end, y - 0.4), (end, y + 0.4), (0, y + 0.4)], colour, "thin", colour)
        sketch.line([(limit, y - 0.6), (limit, y + 0.6)], "bad", "thick")
        sketch.label((0, y), name, "left")
        sketch.label((14.2, y), Text("`P` = {load}; `P_bar` = {limit}", load=load, limit=capacity), "right")
    return sketch


def floor_piles(piles: list[tuple[str, Quantity]], limit: Quantity) -> Chart:
    """Each pile's name is row.number."""
    chart = Chart("piles, row after row || palen, rij na rij", "", "`P`", "tf", height=58)
    points = [(position, load) for position, (_, load) in enumerate(piles, 1)]
    if within := [point for point in points if at_most(point[1], limit)]:
        chart.bars(within, "accent", "within the limit || voldoet")
    if over := [point for point in points if not at_most(point[1], limit)]:
        chart.bars(over, "bad", "overloaded || overbelast")
    legend = Text("`P_bar_v` = {limit}", limit=limit)
    chart.line([(0.5, limit), (len(piles) + 0.5, limit)], "ink", "dashed", legend)
    top = 1.15 * max(limit, *(load for _, load in piles))
    for position, (name, _) in enumerate(piles, 1):
        row, number = name.split(".")
        if number == "1":
            chart.line([(position - 0.5, Q(0, "tf")), (position - 0.5, top)], "grey", "thin")
            chart.label((position - 0.5, top), Text("row {row} || rij {row}", row=row), "below right")
    return chart
