"""Writes a report as one HTML file that needs nothing beside it."""

from functools import cache
from html import unescape
from typing import NamedTuple

from ... import templates
from ...calcs import Sheet
from ...calcs.sheet.records import Block, Figure
from ...units.display import System
from ..appearance.style import Style
from ..appearance.theme import Theme
from ..document.anatomy import build_document
from ..document.lineage import FullBody
from ..document.model import Document, Item
from ..document.numbering import Line
from ..document.verdict import check_title, failures_first, utilisation_text
from .figures import data_url, image_url
from .items import Items
from .links import Links
from .notation import notation, referring

_SYSTEMS: tuple[System, ...] = ("si", "technical")


class View(NamedTuple):
    """The report in one display: si, technical or both."""

    units: str
    document: Document
    body: str


def html_source(sheet: Sheet, style: Style, theme: Theme, *, switchable: bool = True) -> str:
    """The report opens in `style`. If `switchable`, it also holds each unit system set on its own.

    For pages that embed it: `.verdict` is the banner, `.warning` a warning, `table.checks` the table of
    checks, `figure.overview` a sketch of the situation, and `#tools` the reviewer's toolbar.
    """
    links, html = Links(sheet), notation(style.language)
    others = [Style(style.language, system) for system in _SYSTEMS] if switchable else []
    views = [_view(sheet, own, theme, links) for own in dict.fromkeys([style, *others])]
    document = views[0].document
    checks = [
        (
            links.numbers[check],
            html.words(f"{style.plain(check_title(check))} ({utilisation_text(check, style)})"),
            bool(check.passed),
        )
        for check in failures_first(sheet)
    ]
    return theme.render(
        "report.html.j2",
        document=document,
        views=views,
        checks=checks,
        lines=links.json(html),
        logo=image_url(*document.logo) if document.logo else "",
        font=_font_url,
        text=lambda plain: html.words(plain).replace("<wbr>", ""),
        say=lambda key: html.words(style.say(key)),
        header=_css_string(document.header),
        reference=_css_string(document.reference),
    )


def _view(sheet: Sheet, style: Style, theme: Theme, links: Links) -> View:
    with referring(links.references()):
        document = build_document(sheet, notation(style.language), style, theme, "MathML")
        items = _with_unprinted(document.items, sheet, links, FullBody(notation(style.language), style, sheet))
    body = Items(sheet, style, theme.colours, links).html(items)
    return View("both" if style.both else style.system, document, body)


def _with_unprinted(items: list[Item], sheet: Sheet, links: Links, body: FullBody) -> list[Item]:
    """Adds, in their places, the lines that the report leaves to a table. They show when asked for."""
    before: dict[Block | None, list[Line]] = {}
    waiting: list[Line] = []
    last = None
    for block in sheet.blocks:
        if not block.shown and isinstance(block, Line) and block not in links.lineage.givers:
            waiting.append(block)
        elif block.shown and not (isinstance(block, Figure) and block.overview):
            before[block], waiting, last = waiting, [], block
    end = max((place + 1 for place, item in enumerate(items) if last and item.source is last), default=len(items))
    merged: list[Item] = []
    for item in items[:end]:
        if lines := before.pop(item.source, None):
            merged += body.worked_out(lines)
        merged.append(item)
    return [*merged, *body.worked_out(waiting), *items[end:]]


@cache
def _font_url(name: str) -> str:
    """Without a font made for mathematics a browser cannot stretch a bracket or a root."""
    return data_url("font/woff2", (templates.FOLDER / "fonts" / f"{name}.woff2").read_bytes())


def _css_string(markup: str) -> str:
    """Escaped text, for the margin of a printed page."""
    text = unescape(markup.replace("<wbr>", ""))
    return '"' + "".join(letter if letter.isalnum() else f"\\{ord(letter):x} " for letter in text) + '"'
