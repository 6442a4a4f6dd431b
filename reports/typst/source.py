"""Writes a document as Typst source."""

from collections.abc import Mapping
from datetime import date
from functools import cache
from typing import TYPE_CHECKING

from ...calcs import Sheet
from ...units.numbers import Language
from ..appearance import measure
from ..appearance.style import Style
from ..appearance.theme import Theme
from ..document.anatomy import attachments, build_document
from ..document.model import Cell, Document, Grid, Picture
from ..figures.svg import svg
from .links import SCHEME
from .notation import TypstNotation, string

if TYPE_CHECKING:
    from .described import Described

# For a firm's template that does not extend ours.
_FALLBACK = "#let goto(anchor, body) = body\n#let mark(anchor) = none\n#let described(alt, body) = body\n"


@cache
def notation(language: Language) -> TypstNotation:
    return TypstNotation(language)


def typst_document(sheet: Sheet, style: Style, theme: Theme) -> Document:
    document = build_document(sheet, notation(style.language), style, theme, "Typst")
    document.attachments = attachments(sheet)
    return document


def _logo_file(document: Document) -> str:
    return "logo" + document.logo.suffix if document.logo else ""


def typst_files(document: Document) -> dict[str, bytes]:
    """What the source refers to."""
    logo = {_logo_file(document): document.logo.content} if document.logo else {}
    return logo | {image.name: image.content for image in document.images} | document.attachments


def typst_source(
    document: Document,
    theme: Theme,
    logo_file: str = "",
    described: "Described | None" = None,
    date: date | None = None,
    linked: bool = True,
) -> str:
    return _FALLBACK * theme.replaces("report.typ.j2") + theme.render(
        "report.typ.j2",
        document=document,
        page=measure,
        logo=logo_file or _logo_file(document),
        date=f"datetime(year: {date.year}, month: {date.month}, day: {date.day})" if date else "none",
        grid=_grid,
        picture=lambda item: _picture(item, theme.colours),
        formula=described.equation if described else "$display({})$".format,
        string=string,
        tagged=described is not None,
        linked=linked,
        scheme=SCHEME,
    )


def _cell(cell: Cell, bold: bool) -> str:
    content = f'[#mark("{cell.anchor}");{cell.text}]' if cell.anchor else f"[{cell.text}]"
    if cell.bar is not None:
        content = f"usage(colour.{cell.tone}, {cell.bar:.3f}, {content})"
    elif cell.tone:
        content = f"text(colour.{cell.tone}, strong{content})"
    if cell.link:
        content = f'goto("{cell.link}", {content})'
    return f"strong({content})" if bold else content


def _grid(grid: Grid) -> str:
    # A cell that spans rows keeps them on one page, so groups get a column of no width.
    spans = {index: len(group) * (index == group[0]) for group in grid.groups for index in group}
    extra = int(bool(spans))
    count = len(grid.widths)
    widths = "".join(f"{width:.2f}mm, " for width in (*grid.widths, *[0] * extra))
    sides = "".join("left, " if side == "l" else "right, " for side in grid.alignments + "l" * extra)
    head = "".join(_cell(cell, True) + ", " for cell in grid.head) + "[]," * extra
    lines = [f"({widths}), ({sides}), ({head}),"]
    for index, row in enumerate(grid.rows):
        if index and (row.rule or len(row.cells) < count):
            lines.append("row-rule,")
        if len(row.cells) < count:
            lines.append(f"subheading({count})[{row.cells[0].text}],")
            continue
        lines.append(" ".join(_cell(cell, row.bold) + "," for cell in row.cells))
        if spans and spans.get(index, 1):
            lines.append(f"table.cell(rowspan: {spans.get(index, 1)}, breakable: false, inset: 0mm)[],")
    return "\n".join(lines)


def _picture(picture: Picture, colours: Mapping[str, str]) -> str:
    scene = picture.scene
    lines = [f"{scene.width:.2f}mm, {scene.height:.2f}mm, {string(svg(scene, colours))},"]
    if scene.image:
        size = f"width: {scene.width:.2f}mm, height: {scene.height:.2f}mm"
        lines.append(f'place(image("{scene.image.name}", {size}, fit: "contain", alt: {string(picture.alt)})),')
    for label, text in zip(scene.labels, picture.labels, strict=True):
        place = f"{label.x:.2f}mm, {scene.height - label.y:.2f}mm, {label.across}, {1 - label.up}"
        content = f"rotate(-90deg, reflow: true, box[{text}])" if label.upright else f"[{text}]"
        lines.append(f"tag({place}, colour.{label.colour}, {content}),")
    return "\n".join(lines)
