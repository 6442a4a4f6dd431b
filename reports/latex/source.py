"""Writes a document as a .tex file that stands alone."""

from collections.abc import Mapping
from functools import cache

from pylatex import LongTable, MultiColumn, NoEscape

from ...calcs import Sheet
from ...calcs.sheet.images import Image
from ...units.numbers import Language
from ..appearance import measure
from ..appearance.style import Style
from ..appearance.theme import Theme, rgb
from ..document.anatomy import attachments, build_document
from ..document.model import Cell, Document, Grid, Picture
from ..document.tables import PADDING
from ..figures.scene import Path
from .notation import LatexNotation

_BIG_POINTS = 72 / 25.4
# For a firm's template that does not extend ours.
_FALLBACK = r"\def\rkat#1{}\def\rkto#1#2{#2}" + "\n"


@cache
def notation(language: Language) -> LatexNotation:
    return LatexNotation(language)


def latex_document(sheet: Sheet, style: Style, theme: Theme) -> Document:
    document = build_document(sheet, notation(style.language), style, theme, "LaTeX")
    document.attachments = attachments(sheet)
    return document


def latex_source(document: Document, theme: Theme, logo_file: str) -> str:
    return _FALLBACK * theme.replaces("report.tex.j2") + theme.render(
        "report.tex.j2",
        document=document,
        page=measure,
        logo=logo_file if document.logo else "",
        grid=_grid,
        picture=lambda item: _picture(item, theme.colours),
        pdf_string=_pdf_string,
        hexadecimal=lambda content: content.hex("\n", -40),
    )


def image_file(image: Image) -> str:
    """pdfLaTeX takes no SVG."""
    return image.name.replace(".svg", ".pdf")


def _pdf_string(text: str) -> str:
    """Text for a bookmark or the file's properties, by code point wherever it could be markup."""
    return "".join(c if c.isascii() and (c.isalnum() or c == " ") else f"\\unichar{{{ord(c)}}}" for c in text)


def _cell(cell: Cell, bold: bool) -> NoEscape:
    text = rf"\rkat{{{cell.anchor}}}{cell.text}" if cell.anchor else cell.text
    if cell.bar is not None:
        text = rf"\rkbar{{{cell.tone}}}{{{cell.bar:.3f}}}{text}"
    elif cell.tone:
        text = rf"\textcolor{{{cell.tone}}}{{\textbf{{{text}}}}}"
    if cell.link:
        text = rf"\hyperlink{{{cell.link}}}{{{text}}}"
    return NoEscape(rf"{{\bfseries{{}}{text}}}" if bold else f"{{}}{text}")


def _grid(grid: Grid) -> str:
    count = len(grid.widths)
    columns = (
        f"{side.upper()}{{{width - PADDING:.2f}mm}}" for side, width in zip(grid.alignments, grid.widths, strict=True)
    )
    table = LongTable(NoEscape("".join(columns)), width=count)
    table.append(NoEscape(r"\rkheadrule"))
    flush = (r"\raggedright" if side == "l" else r"\raggedleft" for side in grid.alignments)
    heads = (rf"\rkhead{{\linewidth}}{{{side}}}{{{cell.text}}}" for side, cell in zip(flush, grid.head, strict=True))
    table.add_row(list(map(NoEscape, heads)))
    table.append(NoEscape(r"\rkheadrule\endhead\rkheadrule\endlastfoot"))
    # A page never holds just the first or the last row of a table, or part of a group.
    unbroken = {0, len(grid.rows) - 2, *(index for group in grid.groups for index in group[:-1])}
    for index, row in enumerate(grid.rows):
        if index and (row.rule or len(row.cells) < count):
            table.append(NoEscape(r"\rkrowrule"))
        if len(row.cells) < count:
            span = NoEscape(f"L{{{sum(grid.widths) - PADDING:.2f}mm}}")
            heading = MultiColumn(
                count, align=span, data=NoEscape(rf"\textcolor{{accent}}{{{_cell(row.cells[0], True)}}}")
            )
            table.append(NoEscape(heading.dumps() + r"\\*"))
        else:
            ending = r"\\*" if index in unbroken else r"\\"
            table.append(NoEscape("&".join(_cell(cell, row.bold) for cell in row.cells) + ending))
    return table.dumps()


def _path(path: Path, colours: Mapping[str, str]) -> str:
    """PDF drawing operators: texlive-latex-recommended has no TikZ, and the file must stand alone."""
    operators = [f"{path.width} w [{' '.join(map(str, path.dashes))}] 0 d"]
    for colour, operator in ((path.stroke, "RG"), (path.fill, "rg")):
        if colour:
            operators.append(" ".join(f"{part:.3f}" for part in rgb(colours[colour])) + f" {operator}")
    operators += [f"{x:.2f} {y:.2f} {'l' if i else 'm'}" for i, (x, y) in enumerate(path.points)]
    paint = "B" if path.fill and path.stroke else "f" if path.fill else "S" if path.stroke else "n"
    operators.append("h " * path.closed + paint)
    return "\n".join(" ".join(operators[i : i + 8]) for i in range(0, len(operators), 8))


def _picture(picture: Picture, colours: Mapping[str, str]) -> str:
    scene = picture.scene
    if scene.image:
        return rf"\includegraphics[width={scene.width:.2f}mm,height={scene.height:.2f}mm]{{{image_file(scene.image)}}}"
    paths = "\n".join(_path(path, colours) for path in scene.paths)
    lines = [
        rf"\begin{{picture}}({scene.width:.2f},{scene.height:.2f})",
        rf"\put(0,0){{\rkdraw{{q {_BIG_POINTS:.5f} 0 0 {_BIG_POINTS:.5f} 0 0 cm 1 j",
        paths + " Q}}",
    ]
    for label, text in zip(scene.labels, picture.labels, strict=True):
        position = "l r"[round(2 * label.across)].strip() + "b t"[round(2 * label.up)].strip()
        text = rf"\rklabel{{{label.colour}}}{{{text}}}"
        text = rf"\rotatebox{{90}}{{{text}}}" if label.upright else text
        lines.append(rf"\put({label.x:.2f},{label.y:.2f}){{\makebox(0,0)[{position}]{{{text}}}}}")
    return "\n".join([*lines, r"\end{picture}"])
