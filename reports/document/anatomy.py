"""Assembles a report: title block, conclusion, contents, sketch, input, calculation and closing lists."""

import hashlib
import json
import math
import re
import textwrap
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import get_args

from ...calcs import Sheet, Text
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.records import Block, Figure, NoteKind, Step
from ...calcs.sheet.schema import fields_of
from ...calcs.sheet.sheet import CASE_ATTACHMENT, RESULTS_ATTACHMENT
from ...calcs.sheet.symbols import read_symbol
from ...calcs.sheet.text import verbatim
from ...units.display import unit_text
from ...units.numbers import rounded
from ..appearance.style import Style
from ..appearance.theme import Theme, read_logo
from ..maths.breaking import break_lines
from ..maths.chain import Chain, own_digits, result_chain, summary_chain
from ..maths.typesetter import M, Typesetter
from .body import Body
from .model import Bullets, Callout, Cell, Contents, Document, Grid, Item, NewPage, Picture, Prose, Row, Title
from .verdict import (
    check_title,
    distinct_warnings,
    failures_first,
    governing_phrase,
    utilisation_text,
    verdict_phrase,
)

_FEWEST_SECTIONS_FOR_CONTENTS = 4
_FEWEST_SECTIONS_FOR_PARTS = 20
_MOST_ENTRIES_FOR_THIRD_LEVEL = 45
_BAR_WIDTH = 7.0  # in em, with its gap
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
    body = Body(notation, style)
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
    attachments = {RESULTS_ATTACHMENT: json.dumps(sheet.to_json(), indent=1).encode()}
    if sheet.case_text:
        attachments[CASE_ATTACHMENT] = sheet.case_text.encode()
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
        attachments=dict(sorted(attachments.items())),
    )


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else textwrap.wrap(text, length - 1)[0] + "…"


def _kept_together(items: list[Item]) -> list[Item]:
    needed = 0.0
    for item in reversed(items):
        if isinstance(item, Title):
            item.needs = needed = needed + 14
        elif isinstance(item, Prose) and len(str(item.text)) < 250:
            needed = needed + 10
        elif isinstance(item, Picture):
            needed = item.scene.height + 12
        else:
            needed = item.needs if isinstance(item, Grid) else 22
    return items


def _items(sheet: Sheet, body: Body[M]) -> list[Item]:
    def titled(key: str, items: list[Item]) -> list[Item]:
        return [body.title(body.style.phrase(key)), *items] if items else []

    is_overview = {block for block in sheet.blocks if isinstance(block, Figure) and block.overview}
    front = body.items(sheet.revision)
    front += titled("overview", body.items(block for block in sheet.blocks if block in is_overview))
    front += titled("inputs", _input_table(sheet, body))
    calculation = body.items(block for block in sheet.blocks if block not in is_overview)
    sections = [item for item in calculation if isinstance(item, Title)]
    if not sections or any(isinstance(item.source, Step) for item in calculation[: calculation.index(sections[0])]):
        calculation = titled("calculation", calculation)
    closing: list[Item] = []
    for kind in get_args(NoteKind):
        entries = list(dict.fromkeys(body.text(text) for own, text in sheet.notes if own == kind))
        closing += titled(kind, [Bullets(entries)] if entries else [])
    closing += titled("symbols", _symbol_list(sheet, body)) + body.items(sheet.appendix)
    opening = _revisions(sheet, body) + titled("conclusion", _conclusion(sheet, body))
    if len(sections) < _FEWEST_SECTIONS_FOR_CONTENTS:
        return opening + front + calculation + closing
    # In a long report each part opens a page, and Typst then lays the parts out on several cores.
    page = [NewPage()] if len(sections) >= _FEWEST_SECTIONS_FOR_PARTS else []
    rest = [*front, *page, *calculation, *(page if closing else []), *closing]
    titles = [item for item in opening + rest if isinstance(item, Title)]
    deepest = 3 if len(titles) <= _MOST_ENTRIES_FOR_THIRD_LEVEL else 2
    contents = Contents([title for title in titles if title.level <= deepest])
    return [*opening, NewPage(), body.title(body.style.phrase("contents")), contents, *rest]


def _revisions(sheet: Sheet, body: Body[M]) -> list[Item]:
    if not sheet.cover or not sheet.cover.revisions:
        return []
    fields = fields_of(type(sheet.cover.revisions[0]))
    rows = [Row([body.tables.cell(getattr(revision, name)) for name in fields]) for revision in sheet.cover.revisions]
    return [*body.tables.fit("llll", [body.tables.cell(field.label) for field in fields.values()], rows, stretch=[2])]


def _conclusion(sheet: Sheet, body: Body[M]) -> list[Item]:
    style, tables = body.style, body.tables
    tone = "grey" if not sheet.checks else "good" if sheet.passed else "bad"
    items: list[Item] = [
        Callout(tone, body.text(verdict_phrase(sheet, style)), body.text(governing_phrase(sheet, style)))
    ]
    if sheet.method and sheet.method.summary:
        items.append(Prose(body.text(Text(sheet.method.summary))))
    items += map(body.warning, distinct_warnings(sheet, style))
    rows = []
    for check in failures_first(sheet):
        usage = tables.cell(
            utilisation_text(check, style).replace(" ", "\u00a0"), tone="good" if check.passed else "bad"
        )
        usage.bar = min(check.utilisation, 1.25) if math.isfinite(check.utilisation) else 1.25
        usage.narrowest = usage.widest = usage.widest + _BAR_WIDTH
        cells = [
            tables.cell(check_title(check), source=check),
            _section_cell(check, body),
            _maths_cell(summary_chain(check, style), body, check),
            usage,
            tables.verdict_cell(check.passed),
        ]
        rows.append(Row(cells))
    head = [tables.cell(style.phrase(key)) for key in ("check", "section", "comparison", "utilisation", "verdict")]
    return items + ([*body.tables.fit("lrrll", head, rows, stretch=[0])] if rows else []) + _headlines(sheet, body)


def _section_cell(block: Block, body: Body[M]) -> Cell[M]:
    section = body.section_of.get(block)
    return (
        body.tables.cell(section.plain.split()[0], link=section.anchor)
        if section and section.number
        else body.tables.cell("")
    )


def _maths_cell(chain: Chain, body: Body[M], source: Block) -> Cell[M]:
    (line,) = break_lines(chain, math.inf)
    return Cell(body.notation.inline(body.notation.line(line)), line.width, line.width, source=source)


def _headlines(sheet: Sheet, body: Body[M]) -> list[Item]:
    rows = [
        Row(
            [
                body.tables.cell(text or step.text or step.key, source=step),
                _section_cell(step, body),
                _maths_cell(result_chain(step, body.style), body, step),
            ]
        )
        for step, text in sheet.headlines
    ]
    head = [body.tables.cell(body.style.phrase(key)) for key in ("headline", "section", "value")]
    return [*body.tables.fit("lrl", head, rows, stretch=[0])] if rows else []


def _input_table(sheet: Sheet, body: Body[M]) -> list[Item]:
    style, tables = body.style, body.tables
    rows = []
    for group in sheet.inputs:
        if group.title:
            rows.append(Row([tables.cell(group.title)], bold=True))
        # An item's name is in its title already.
        for row in [row for row in group.rows if not re.search(r"\.\d+\.name$", row.key)] or group.rows:
            first = row.values[0]
            unit = style.unit(first.unit) if isinstance(first, Step) else None
            texts = [
                rounded(value.value / unit.scale, own_digits(value, unit)).text(style.language).replace("-", "−")
                if isinstance(value, Step) and unit
                else style.plain(value if isinstance(value, Text) else None)
                for value in row.values
            ]
            cells = [
                tables.cell(row.label),
                tables.symbol_cell(row.symbol if unit else ""),
                tables.cell("; ".join(texts), source=first if isinstance(first, Step) else None),
                tables.cell(unit_text(unit, style.language) if unit else ""),
            ]
            rows.append(Row(cells))
    head = [tables.cell(style.phrase(key)) for key in ("description", "symbol", "value", "unit")]
    return [*body.tables.fit("llrl", head, rows, stretch=[0])] if rows else []


def _symbol_list(sheet: Sheet, body: Body[M]) -> list[Item]:
    """Two columns of symbols with their meaning; those of the inputs stand in the input table."""
    meanings: dict[tuple[str, str], list[Text]] = {}
    for step in sheet.blocks:
        if isinstance(step, Step) and step.shown and step.text:
            meanings.setdefault((step.symbol, step.text.en), []).append(step.text)
    entries = []
    for symbol, _ in sorted(meanings, key=lambda key: (read_symbol(key[0]).plain().casefold(), key)):
        texts = meanings[symbol, _]
        entries.append([body.tables.symbol_cell(symbol), body.tables.cell(_common_meaning(texts, body.style))])
    if len(entries) < 12:
        return []  # on a page or two the lines explain themselves
    entries.append([body.tables.cell(""), body.tables.cell("")])
    rows = [Row(left + right) for left, right in zip(entries[::2], entries[1::2], strict=False)]
    head = [body.tables.cell(body.style.phrase(key)) for key in ("symbol", "description") * 2]
    return [*body.tables.fit("llll", head, rows, stretch=[1, 3], size=8)]


def _common_meaning(texts: list[Text], style: Style) -> Text:
    """One description for a symbol that recurs for several supports or periods."""
    if len({style.plain(text) for text in texts}) == 1:
        return texts[0]
    wording = texts[0].nl if style.language == "nl" else texts[0].en
    for name in texts[0].values:
        wording = wording.replace(f", {{{name}}}", "").replace(f"{{{name}}}", "…")
    return Text(wording)
