"""Sets the items of a document as Word's paragraphs and tables."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from ...calcs import OutputError
from ..document.model import Bullets, Callout, Contents, Grid, Item, NewPage, Picture, Prose, Title, Working
from .layout import Layout, bookmark_name, link
from .markup import KEEP, TAB, aligned, border, field, field_parts, shading, stressed, twips
from .notation import run
from .pictures import MARGIN, picture_file
from .tables import grid, workings

# The numbers of sections are the calculation's own, whatever a firm's headings would count.
_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>'
_PAGE_BREAK = "<w:pageBreakBefore/>"
_WORD_ONLY = (
    '<w:r><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>'
)


def body(layout: Layout, items: Sequence[Item], colours: Mapping[str, str]) -> Iterator[str]:
    previous = None
    for is_working, group in groupby(items, lambda item: isinstance(item, Working)):
        members: list[Any] = list(group)
        if is_working:
            previous = None
            yield workings(layout, members)
            continue
        for item in members:
            if isinstance(previous, NewPage) and not isinstance(item, Title):
                yield layout.gap(_PAGE_BREAK)
            yield _item(layout, item, previous, colours)
            previous = item


def _item(layout: Layout, item: Item, previous: Item | None, colours: Mapping[str, str]) -> str:
    match item:
        case Title():
            return _title(layout, item, _PAGE_BREAK * isinstance(previous, NewPage))
        case Prose():
            keep = KEEP * (item.leads_in or (isinstance(previous, Title) and item.is_short))
            return layout.paragraph("Normal", layout.marked(item.anchor, item.text), keep)
        case Callout():
            return _callout(layout, item)
        case Grid():
            return grid(layout, item)
        case Picture():
            return _picture(layout, item, colours)
        case Bullets():
            return "".join(layout.paragraph("List Bullet", entry, layout.package.bullets) for entry in item.entries)
        case Contents():
            return _contents(layout, item.titles)
        case NewPage():
            return ""
    raise OutputError(f"a Word document has no layout for {item.kind}")


def _heading_text(title: Title[str]) -> str:
    return title.number + run("\u2002" * bool(title.number)) + title.text


def _title(layout: Layout, title: Title[str], page_break: str) -> str:
    flush = page_break + _UNNUMBERED * layout.package.is_numbered(f"heading {title.level}")
    heading = layout.paragraph(f"heading {title.level}", layout.marked(title.anchor, _heading_text(title)), flush)
    return heading + (title.margin and layout.paragraph("Calculation Note", title.margin, KEEP + aligned("right")))


def _callout(layout: Layout, item: Callout[str]) -> str:
    tone, wash, size = layout.colours[item.tone], layout.colours[f"{item.tone}-wash"], 10 * (item.role == "verdict")
    edges = border("top", wash, space=2) + border("left", tone, 2.25, 5) + border("bottom", wash, space=2)
    looks = f'<w:pBdr>{edges}</w:pBdr>{shading(wash)}<w:ind w:left="{twips(2.5)}"/>'
    runs = stressed(item.lead, tone, size=size) + run(" ") + stressed(item.text, bold=False, size=size)
    return layout.paragraph("Calculation Callout", layout.marked(item.anchor, runs), looks)


def _picture(layout: Layout, item: Picture[str], colours: Mapping[str, str]) -> str:
    width, height = (size + 2 * MARGIN * (item.scene.image is None) for size in (item.scene.width, item.scene.height))
    scale = min(1, layout.width / width)
    drawing = layout.drawing(*picture_file(item.scene, colours), scale * width, scale * height, item.alt)
    centred = aligned("center")
    return layout.paragraph("Calculation Formula", drawing, KEEP + centred) + layout.caption(
        item.caption, item.anchor, centred
    )


def _contents(layout: Layout, titles: Sequence[Title[str]]) -> str:
    """LibreOffice fills in page references unless they stand in a table of contents, so only Word is told it is one."""
    layout.package.ask_to_update_fields()
    opening, end = field_parts(rf'TOC \o "1-{max(title.level for title in titles)}" \h \z')
    tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(layout.width)}"/></w:tabs>'
    entries = [
        link(title.anchor, _heading_text(title) + TAB + field(rf"PAGEREF {bookmark_name(title.anchor)} \h"))
        for title in titles
    ]
    entries[0] = "".join(map(_WORD_ONLY.format, opening)) + entries[0]
    lines = (layout.paragraph(f"toc {title.level}", entry, tabs) for title, entry in zip(titles, entries, strict=True))
    return "".join(lines) + layout.paragraph("Calculation Gap", _WORD_ONLY.format(end))
