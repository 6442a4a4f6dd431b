"""Paragraphs, fields and tables in WordprocessingML. Lengths are in mm."""

from collections.abc import Iterable, Sequence

from .notation import run

_NAMESPACES = {
    "w": "schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "schemas.openxmlformats.org/officeDocument/2006/math",
    "r": "schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "a": "schemas.openxmlformats.org/drawingml/2006/main",
    "pic": "schemas.openxmlformats.org/drawingml/2006/picture",
}
DECLARATIONS = " ".join(f'xmlns:{prefix}="http://{name}"' for prefix, name in _NAMESPACES.items())
TAB = "<w:r><w:tab/></w:r>"
KEEP = "<w:keepNext/>"


def twips(length: float) -> int:
    return round(length * 1440 / 25.4)


def paragraph(style: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def aligned(side: str) -> str:
    return f'<w:jc w:val="{side}"/>'


def stressed(runs: str, colour: str = "", bold: bool = True, size: float = 0) -> str:
    """The same runs in bold, in a colour or in a size in points."""
    before = "<w:b/>" * bold
    after = (colour and f'<w:color w:val="{colour}"/>') + (f'<w:sz w:val="{round(2 * size)}"/>' if size else "")
    if not before + after:
        return runs
    # The order of a run's properties is fixed: bold, italic, colour, size, subscript.
    runs = runs.replace("<w:r><w:rPr><w:b/>", f"<w:r><w:rPr><w:b/>{after}")
    runs = runs.replace("<w:r><w:rPr><w:i/>", f"<w:r><w:rPr>{before}<w:i/>{after}")
    runs = runs.replace("<w:r><w:rPr><w:vertAlign", f"<w:r><w:rPr>{before}{after}<w:vertAlign")
    return runs.replace("<w:r><w:t ", f"<w:r><w:rPr>{before}{after}</w:rPr><w:t ")


def field_parts(instruction: str) -> tuple[list[str], str]:
    """What the runs hold that open a field, and the one that closes it."""
    begin, separate, end = (f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end"))
    return [begin, f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>', separate], end


def field(instruction: str, shown: str = "") -> str:
    opening, end = field_parts(instruction)
    return "".join(f"<w:r>{part}</w:r>" for part in opening) + run(shown) + f"<w:r>{end}</w:r>"


def border(side: str, colour: str, points: float = 0.5, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{round(8 * points)}" w:space="{space}" w:color="{colour}"/>'


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def cell(content: str, widths: Sequence[float], borders: str = "", fill: str = "", place: str = "top") -> str:
    """It spans as many columns as it has widths."""
    span = f'<w:gridSpan w:val="{len(widths)}"/>' if len(widths) > 1 else ""
    looks = (borders and f"<w:tcBorders>{borders}</w:tcBorders>") + (fill and shading(fill))
    width = f'<w:tcW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{width}{span}{looks}<w:vAlign w:val="{place}"/></w:tcPr>{content}</w:tc>'


def row(cells: Iterable[str], is_head: bool = False, may_break: bool = False) -> str:
    properties = "<w:cantSplit/>" * (not may_break) + "<w:tblHeader/>" * is_head
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(widths: Sequence[float], rows: Iterable[str], across: float, down: float, borders: str = "") -> str:
    """`across` and `down` pad its cells."""
    sides = {"top": down, "left": across, "bottom": down, "right": across}
    padding = "".join(f'<w:{side} w:w="{twips(size)}" w:type="dxa"/>' for side, size in sides.items())
    properties = f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
    properties += borders and f"<w:tblBorders>{borders}</w:tblBorders>"
    properties += f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{padding}</w:tblCellMar>'
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
