"""Assembles a report: title block, conclusion, contents, sketch, input, calculation and closing lists."""

import hashlib
import json
import textwrap
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import get_args

from ...calcs import Sheet, Text
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.records import Figure, NoteKind, Step
from ...calcs.sheet.schema import fields_of
from ...calcs.sheet.sheet import CASE_ATTACHMENT, RESULTS_ATTACHMENT
from ...calcs.sheet.text import verbatim
from ..appearance.style import Style
from ..appearance.theme import Theme, read_logo
from ..maths.typesetter import M, Typesetter
from .additions import case_pictures, paragraphs
from .body import Body
from .conclusion import check_table, conclusion, fills_its_page, listed_checks
from .glossary import symbol_list
from .inputs import input_tables
from .model import Bullets, Contents, Document, Grid, Item, NewPage, Picture, Prose, Row, Title
from .verdict import distinct

_FEWEST_SECTIONS_FOR_CONTENTS = 4
_MOST_ENTRIES_FOR_THIRD_LEVEL = 45
_MOST_REVISIONS_BEFORE_CONCLUSION = 4
_CLOSING_LISTS = [kind for kind in get_args(NoteKind) if kind != "not checked"]  # that one stands by the verdict
_product_version = cache(lambda: version("rekennota"))


def fingerprint(sheet: Sheet) -> str:
    """Of the inputs as read: comments, encoding and the units they were typed in do not count."""
    values = [
        (row.key, [f"{value.value:.11e}" if isinstance(value, Step) else value.plain() for value in row.values])
        for group in sheet.inputs
        for row in group.rows
    ]
    return hashlib.sha256(json.dumps([sheet.method and sheet.method.name, values]).encode()).hexdigest()[:16]


def build_document(sheet: Sheet, notation: Typesetter[M], style: Style, theme: Theme, engine: str) -> Document[M]:
    body = Body(notation, style, sheet, is_paged=engine != "MathML")
    cover, method = sheet.cover, sheet.method
    method_title = Text(method.title if method else "")
    title = verbatim(cover.title) if cover and cover.title else method_title
    stated = {name: getattr(cover, name, "") for name in ("project", "client", "number", "date", "author", "checker")}
    labels = {name: body.text(field.label) for name, field in fields_of(Cover).items()}
    facts = [
        (labels[name], notation.words(stated[name])) for name in ("project", "client", "number", "date") if stated[name]
    ]
    if method and method.source:
        facts.append((body.phrase("method"), body.text(Text(method.source))))
    own_logo = cover and cover.logo and read_logo((sheet.folder or Path()) / cover.logo, "report.logo")
    return Document(
        language=style.language,
        plain_title=style.plain(title),
        plain_author=stated["author"],
        title=body.text(title),
        subtitle=body.text(None if title is method_title else method_title),
        header=notation.words(_shortened(style.plain(title), 80)),
        reference=notation.words(_shortened(" · ".join(filter(None, (stated["number"], stated["date"]))), 36)),
        facts=facts,
        signatures=[(labels[name], notation.words(stated[name])) for name in ("author", "checker")],
        items=_kept_together(_items(sheet, body)),
        colophon=body.phrase("colophon", version=_product_version(), engine=engine, fingerprint=fingerprint(sheet)),
        words={key: body.phrase(key) for key in ("kind", "signature", "page", "of")},
        logo=own_logo or theme.logo,
    )


def attachments(sheet: Sheet) -> dict[str, bytes]:
    """What a PDF carries, so that it can be verified."""
    case = {CASE_ATTACHMENT: sheet.case_text.encode()} if sheet.case_text else {}
    return case | {RESULTS_ATTACHMENT: json.dumps(sheet.to_json(), indent=1).encode()}


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else textwrap.wrap(text, length - 1)[0] + "…"


def _kept_together(items: list[Item]) -> list[Item]:
    needed = 0.0
    for item in reversed(items):
        if isinstance(item, Title):
            item.needs = needed = needed + 14
        elif isinstance(item, Prose) and item.is_short:
            needed = needed + 10
        elif isinstance(item, Contents):
            needed = 4 * min(14, len(item.titles))
        elif isinstance(item, Picture):
            needed = min(item.scene.height + 12, 220)
        else:
            needed = item.needs if isinstance(item, Grid) else 22
    return items


def _items(sheet: Sheet, body: Body[M]) -> list[Item]:
    def titled(key: str, items: list[Item]) -> list[Item]:
        return [body.title(body.style.phrase(key)), *items] if items else []

    is_overview = {block for block in sheet.blocks if isinstance(block, Figure) and block.overview}
    cover = sheet.cover
    front = titled("introduction", paragraphs(cover.introduction if cover else "", body)) + body.items(sheet.revision)
    front += titled(
        "overview", body.items([*(block for block in sheet.blocks if block in is_overview), *case_pictures(sheet)])
    )
    front += titled("inputs", input_tables(sheet, body))
    calculation = body.items(block for block in sheet.blocks if block not in is_overview)
    sections = [item for item in calculation if isinstance(item, Title)]
    if not sections or any(isinstance(item.source, Step) for item in calculation[: calculation.index(sections[0])]):
        calculation = titled("calculation", calculation)
    closing = titled("closing", paragraphs(cover.closing if cover else "", body))
    for kind in _CLOSING_LISTS:
        entries = list(map(body.text, distinct((text for own, text in sheet.notes if own == kind), body.style)))
        closing += titled(kind, [Bullets(entries)] if entries else [])
    every_check = set(sheet.checks.values())
    listed = listed_checks(sheet, body) if body.is_paged else every_check
    closing += titled("all_checks", check_table(sheet, body, every_check) if listed != every_check else [])
    closing += titled("symbols", symbol_list(sheet, body)) + body.items(sheet.appendix)
    revisions, opening = _revisions(sheet, body), titled("conclusion", conclusion(sheet, body, listed))
    is_brief = not cover or len(cover.revisions) <= _MOST_REVISIONS_BEFORE_CONCLUSION
    opening = revisions + opening if is_brief else opening + titled("revisions", revisions)
    if len(sections) < _FEWEST_SECTIONS_FOR_CONTENTS:
        return opening + front + calculation + closing
    rest = front + calculation + closing
    titles = [item for item in opening + rest if isinstance(item, Title)]
    deepest = 3 if len(titles) <= _MOST_ENTRIES_FOR_THIRD_LEVEL else 2
    contents = Contents([title for title in titles if title.level <= deepest])
    # A break after a conclusion that has just run overleaf would leave that page all but empty.
    page = [] if fills_its_page(sheet, body.style, listed) else [NewPage()]
    return [*opening, *page, body.title(body.style.phrase("contents")), contents, *rest]


def _revisions(sheet: Sheet, body: Body[M]) -> list[Item]:
    if not sheet.cover or not sheet.cover.revisions:
        return []
    fields = fields_of(type(sheet.cover.revisions[0]))
    rows = [Row([body.tables.cell(getattr(revision, name)) for name in fields]) for revision in sheet.cover.revisions]
    return [*body.tables.fit("llll", [body.tables.cell(field.label) for field in fields.values()], rows, stretch=[2])]
