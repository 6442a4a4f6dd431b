"""The two kinds of table in a Word document: a grid of data, and a run of lines of working."""

import math
import re
from collections.abc import Sequence

from ..appearance.measure import DESCRIPTION_WIDTH, MARGIN_WIDTH, MATHS_SIZE, NUMBER_WIDTH, POINT, text_width
from ..document.model import Cell, Grid, Working
from .layout import Layout, link
from .markup import KEEP, aligned, border, cell, row, stressed, table, twips
from .matrices import in_parts
from .notation import WIDENING, Equation, WordNotation, run

_TABLE_SIZE = 9  # of its style
_SMALLEST_SIZE = 6
_DESCRIPTION_SIZE = 8.5  # of its style
_PADDING, _WORKING_PADDING = 1.2, 0.8
_CONTINUED = 12  # the indent in mm of the rest of a matrix
_BOLD, _WIDE_FONT = 1.1, 1.28  # beside the estimated widths
_LONGEST_WORD = 14  # in em
_LONGEST_UNBROKEN = 600  # em in a cell


def _fitted(layout: Layout, item: Grid[str]) -> tuple[list[float], float]:
    """The widths, and the size of type. Word breaks a number that does not fit, and the font may be a wide one."""
    full = [line for line in item.rows if len(line.cells) == len(item.widths)]
    columns = [
        [part.narrowest * _BOLD**line.bold for line in full if (part := line.cells[index]).bar is None]
        + [part.narrowest * _BOLD for part in item.head[index : index + 1]]
        for index in range(len(item.widths))
    ]
    ems = [_WIDE_FONT * min(max(column, default=0), _LONGEST_WORD) for column in columns]
    room = layout.width - 2 * _PADDING * len(ems)
    size = max(min(item.size, math.floor(2 * room / (POINT * sum(ems) or 1)) / 2), _SMALLEST_SIZE)
    least = [em * size * POINT + 2 * _PADDING for em in ems]
    spare = [max(width * layout.scale - low, 0) for width, low in zip(item.widths, least, strict=True)]
    share = min(1, max(layout.width - sum(least), 0) / (sum(spare) or 1))
    widths = [low + share * more for low, more in zip(least, spare, strict=True)]
    return [width * min(1, layout.width / sum(widths)) for width in widths], size


def grid(layout: Layout, item: Grid[str]) -> str:
    colours, (widths, size) = layout.colours, _fitted(layout, item)
    kept = {index for group in item.groups for index in group[:-1]}

    def words(part: Cell[str], side: str, bold: bool, is_kept: bool, colour: str = "") -> str:
        tone = colours[part.tone] if part.tone else colour
        runs = stressed(
            part.text.replace("\u00a0", " ") if side == "r" else part.text,
            tone,
            bold or bool(part.tone),
            size * (size != _TABLE_SIZE),
        )
        content = layout.marked(part.anchor, link(part.link, runs))
        return layout.paragraph("Calculation Table", content, KEEP * is_kept + aligned("right") * (side == "r"))

    heavy, rows = colours["accent"], []
    if item.head:
        parts = zip(item.head, item.alignments, widths, strict=True)
        cells = (cell(words(p, side, True, True), [w], border("bottom", heavy), place="bottom") for p, side, w in parts)
        rows.append(row(cells, is_head=True))
    for index, line in enumerate(item.rows):
        is_subheading = len(line.cells) < len(widths)
        is_kept = index < len(item.rows) - 1 and (item.is_short or is_subheading or index in kept or not index)
        rule = border("top", colours["rule"]) if index and (line.rule or is_subheading) else ""
        if is_subheading:
            cells = [cell(words(line.cells[0], "l", True, is_kept, heavy), widths, rule)]
        else:
            parts = zip(line.cells, item.alignments, widths, strict=True)
            cells = [cell(words(part, side, line.bold, is_kept), [width], rule) for part, side, width in parts]
        rows.append(row(cells, may_break=any(part.widest > _LONGEST_UNBROKEN for part in line.cells)))
    caption = layout.caption(item.caption, item.anchor, KEEP) if item.caption else ""
    rules = border("top", heavy, 0.75) + border("bottom", heavy, 0.75)
    return caption + table(widths, rows, _PADDING, 0.5, rules) + layout.gap()


def workings(layout: Layout, items: Sequence[Working[str]]) -> str:
    """Number, description, mathematics and margin."""
    widths = [NUMBER_WIDTH + 1, DESCRIPTION_WIDTH - NUMBER_WIDTH - 1, 0, MARGIN_WIDTH]
    widths[2] = max(layout.width - sum(widths), MARGIN_WIDTH)
    before_check = [bool(following.tone) for following in items[1:]] + [False]
    rows = (_working(layout, item, widths, is_kept) for item, is_kept in zip(items, before_check, strict=True))
    return table(widths, rows, _WORKING_PADDING, 0.6) + layout.gap()


def _longest_word(runs: str) -> float:
    """In mm. Word would break one that does not fit at any letter, without a hyphen."""
    words = re.split(r"[ -]", re.sub(r"<[^>]*>", "", runs))
    return _WIDE_FONT * _DESCRIPTION_SIZE * POINT * max(map(text_width, words))


def _working(layout: Layout, item: Working[str], widths: list[float], is_kept: bool) -> str:
    keep, tone = KEEP * (is_kept and not item.tone), item.tone and layout.colours[item.tone]
    fill, place = item.tone and layout.colours[f"{item.tone}-wash"], "center"
    # The white rules part two checks in a row.
    above, below = (border(side, layout.colours["white"], 2.25) if tone else "" for side in ("top", "bottom"))
    number = layout.paragraph("Calculation Note", layout.marked(item.anchor, run(item.number)), keep + aligned("right"))
    band = above + (tone and border("left", tone, 2.25)) + below
    is_wide = item.wide or _longest_word(item.description) > widths[1] - 2 * _WORKING_PADDING
    cells = [cell(number, widths[:1], band, fill, "top" if is_wide else place)]
    description = layout.paragraph("Calculation Description", item.description, keep)
    # A paragraph for each line, since LibreOffice clips an equation that is too wide for it.
    end = 3 if item.margin else 4
    room = sum(widths[1 if is_wide else 2 : end])
    maths = "".join(_equations(layout, line, room, keep) for line in item.lines)
    if is_wide:
        cells.append(cell(description * bool(item.description) + maths, widths[1:end], above + below, fill, place))
    else:
        cells.append(cell(description, widths[1:2], above + below, fill, place))
        cells.append(cell(maths, widths[2:end], above + below, fill, place))
    if item.margin:
        notes = stressed(WordNotation.newline.join(item.margin), tone, bool(tone))
        margin = layout.paragraph("Calculation Note", notes, keep + aligned("right"))
        cells.append(cell(margin, widths[3:], above + below, fill, place))
    return row(cells)


def _equations(layout: Layout, line: str, room: float, keep: str) -> str:
    assert isinstance(line, Equation)
    indent, parts = 1.1 * MATHS_SIZE * line.indent, [line]
    if "<m:m>" in line:
        parts = in_parts(line, math.ceil(WIDENING * MATHS_SIZE * line.line.width / room))
    return "".join(_equation(layout, part, indent + _CONTINUED * bool(n), keep) for n, part in enumerate(parts))


def _equation(layout: Layout, line: str, indent: float, keep: str) -> str:
    maths = f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{line}</m:oMath></m:oMathPara>'
    return layout.paragraph("Calculation Formula", maths, keep + f'<w:ind w:left="{twips(indent)}"/>' * bool(indent))
