"""A matrix cannot wrap, and LibreOffice will not set it smaller, so one that is too wide goes on in the next line."""

import math
from copy import deepcopy
from itertools import pairwise
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import qn
from lxml.etree import tostring

from .markup import DECLARATIONS
from .notation import DOTS, NOTHING


def in_parts(maths: str, count: int) -> list[str]:
    """The line with the columns of its largest matrix shared over `count` lines. Only the outer ends have a bracket."""
    line = parse_xml(f"<m:oMath {DECLARATIONS}>{maths}</m:oMath>")
    fenced = [part for part in line if part.find(f"{qn('m:e')}/{qn('m:m')}") is not None]
    if count < 2 or not fenced:
        return [maths]
    matrix = max(fenced, key=lambda part: len(tostring(part)))
    columns, place = len(next(matrix.iter(qn("m:mr")))), line.index(matrix)
    if columns == 1:
        for row in matrix.iter(qn("m:mr")):
            _fold(row[0], count)
        return ["".join(map(_markup, line))]
    size = math.ceil(columns / count)
    lines = []
    for start in range(0, columns, size):
        part, is_last = deepcopy(matrix), start + size >= columns
        for row in part.iter(qn("m:mr")):
            row[:] = row[start : start + size]
        for sign, is_open in zip(part[0], (start > 0, not is_last), strict=True):
            if is_open:
                sign.set(qn("m:val"), "")
        pieces = [*line[:place] * (not start), part, *line[place + 1 :] * is_last]
        lines.append((NOTHING + DOTS) * bool(start) + "".join(map(_markup, pieces)) + DOTS * (not is_last))
    return lines


def _markup(element: Any) -> str:
    return tostring(element, encoding="unicode")


def _fold(item: Any, count: int) -> None:
    """Breaks a sum after a sign, so that no line of it looks like an item of its own."""
    signs = [index for index, part in enumerate(item) if index and part.findtext(qn("m:t")) in ("+", "−")]
    step = math.ceil((len(signs) + 1) / count)
    if cuts := [index + 1 for index in signs[step - 1 :: step]]:
        lines = ("".join(map(_markup, item[start:end])) for start, end in pairwise([0, *cuts, len(item)]))
        folded = f"{NOTHING}</m:e><m:e>".join(lines)
        item[:] = [parse_xml(f"<m:eqArr {DECLARATIONS}><m:e>{folded}</m:e></m:eqArr>")]
