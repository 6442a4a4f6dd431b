"""Finds in a report's tables the input, the items of long vectors, and the list of symbols."""

import re

from ..algebra import chain
from ..pocket import printed_number
from .page import Table, plain, symbols_in

_MEASURE = re.compile(r"(-?)(\d+(?:[.,]\d+)?)(?:·10\^(-?)(\d+))? ?(\S*)")


def unit_in(head):
    found = re.search(r"\[(.*)\]$", plain(head))
    return found[1] if found else ""


def number_in(text, unit):
    """The tree of a number in a table, as a line would have it; None for words."""
    if not (found := _MEASURE.fullmatch(text.strip())):
        return None
    sign, digits, below, power, own_unit = found.groups()
    tokens = ["-"] * len(sign) + [("digits", digits)]
    if power:
        tokens += ["*", ("digits", "10"), "^", "(", *["-"] * len(below), ("digits", power), ")"]
    return chain([*tokens, ("unit", own_unit or unit)])[0][1]


def _numbers(cell, unit):
    """A unit behind the last number of a list is that of all."""
    texts = plain(cell).split("; ")
    return [number_in(text, printed_number(number_in(texts[-1], unit))[2]) for text in texts]


def inputs_in(table):
    """Each symbol with its numbers, from the input table or from a grid of list items."""
    heads = list(map(plain, table.head))
    for row in table.rows:
        if heads[1:2] in (["Symbol"], ["Symbool"]) and len(row) == 4:
            yield from ((name, _numbers(row[2], plain(row[3]))) for name in symbols_in(row[1]))
        for head, cell in zip(table.head, row, strict=True):
            if found := re.fullmatch(r"\{\}\\rkat\{input-\d+\}(\$.*\$)~=~(.*)", cell):
                unit = plain(row[-1]) if heads[-1] in ("Unit", "Eenheid") else unit_in(head)
                yield symbols_in(found[1])[0], _numbers(found[2], unit)


def listed_symbols(table):
    for cell in (cell for row in table.rows for cell in row[::2]):
        names = symbols_in(cell)
        if "…" in cell:
            (stem, first), (_, last) = (re.fullmatch(r"(.*?)(\d+)", name).groups() for name in names)
            names = [f"{stem}{index}" for index in range(int(first), int(last) + 1)]
        yield from names


def items_in(parts, names):
    """Of the first vector or matrix with one of these names: that name, its shape, and its numbers by place."""
    cells, name = {}, ""
    for table in (part for part in parts if isinstance(part, Table) and symbols_in(part.head[0]) == ["i"]):
        before = len(cells)
        for column, head in enumerate(table.head[1:], 1):
            found = re.fullmatch(r"(.+)[_,]i(?:,(\d+))?", symbols_in(head)[0])
            for row in table.rows if found and found[1] in names else ():
                name, place = found[1], (int(plain(row[0])), *([int(found[2])] if found[2] else []))
                cells.setdefault(place, number_in(plain(row[column]), unit_in(head)))
        if cells and (len(cells) == before or len(max(cells)) == 1):  # a wide matrix goes on in the next
            break
    assert cells, "no table has its items"
    return name, max(cells), cells
