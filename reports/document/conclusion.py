"""The first page: the verdict, what must be read with it, the checks and the main results."""

import math
from dataclasses import replace

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Block, Check
from ..appearance.style import Style
from ..maths.breaking import break_lines
from ..maths.chain import Chain, result_chain, summary_chain
from ..maths.typesetter import M
from .body import Body
from .model import Callout, Cell, Item, Row
from .verdict import (
    Remark,
    check_groups,
    check_title,
    check_tone,
    governing_phrase,
    outcome_text,
    remarks,
    utilisation_text,
    verdict_phrase,
    verdict_tone,
)

_BAR_WIDTH = 7.0  # in em, with its gap
_LONG_TABLE = 20  # checks
_MOST_CHECKS, _MOST_MET = 30, 14  # in the conclusion: of a whole list, and the met ones of a shortened list
_LINES_ON_FIRST_PAGE = 26  # below a full title block
_MIRRORED = {"<": ">", "≤": "≥"}


def listed_checks(sheet: Sheet, body: Body[M]) -> set[Check]:
    """Where all would take pages: those that fail, and the highest of the others in each section or chapter."""
    checks = list(sheet.checks.values())
    if len(checks) <= _MOST_CHECKS:
        return set(checks)
    met = sorted((check for check in checks if check.passed), key=lambda check: -check.utilisation)
    highest: dict[tuple[object, ...], Check] = {}
    for depth in (2, 1):
        highest = {}
        for check in met:
            highest.setdefault((check.supplementary, *_section_number(check, body).split(".")[:depth]), check)
        if len(highest) <= _MOST_MET:
            break
    return {*highest.values(), *(check for check in checks if not check.passed)}


def conclusion(sheet: Sheet, body: Body[M], listed: set[Check]) -> list[Item]:
    style = body.style
    lead, text = body.text(verdict_phrase(sheet, style)), body.text(governing_phrase(sheet, style))
    items: list[Item] = [Callout(verdict_tone(sheet), lead, text, "verdict")]
    items += [_callout(remark, body) for remark in remarks(sheet, style)]
    if sheet.method and sheet.method.summary:
        items.append(body.prose(Text(sheet.method.summary)))
    checks, results = check_table(sheet, body, listed), _headlines(sheet, body)
    if len(listed) < len(sheet.checks):
        checks.insert(0, body.prose(style.phrase("other_checks", title=style.phrase("all_checks"))))
    # A long table runs on overleaf. It may take the results with it only for the sake of a failure.
    results_first = sheet.passed and fills_its_page(sheet, style, listed)
    return items + (results + checks if results_first else checks + results)


def fills_its_page(sheet: Sheet, style: Style, listed: set[Check]) -> bool:
    """Whether the conclusion comes near the foot of the first page, or passes it, by a rough count of its lines."""
    prose = [" ".join(map(style.plain, remark.texts)) for remark in remarks(sheet, style)]
    prose.append(style.plain(Text(sheet.method.summary)) if sheet.method else "")
    titles = [style.plain(check_title(check)) for check in listed]
    lines = sum(2 + len(text) / 110 for text in prose) + sum(1 + 0.7 * (len(title) // 42) for title in titles)
    revisions = len(sheet.cover.revisions) if sheet.cover else 0
    return lines + len(sheet.headlines) + revisions > _LINES_ON_FIRST_PAGE


def _callout(remark: Remark, body: Body[M]) -> Callout[M]:
    texts = [body.text(text) for text in remark.texts]
    lead = body.notation.words(body.style.plain(remark.lead) + (":" if remark.role == "scope" else "."))
    return Callout(remark.tone, lead, body.notation.joined(texts, "\u00a0• "), remark.role)


def check_table(sheet: Sheet, body: Body[M], listed: set[Check]) -> list[Item]:
    rows: list[Row[M]] = []
    for heading, group in check_groups(sheet, body.style):
        checks = [check for check in group if check in listed]
        if heading and checks:
            rows.append(Row([body.tables.cell(heading)], bold=True))
        rows += [_check_row(check, body) for check in checks]
    head = _head(rows, body, "check", "comparison", "utilisation", "verdict")
    size = 8 if len(sheet.checks) > _LONG_TABLE or fills_its_page(sheet, body.style, listed) else 9
    return [*body.tables.fit("lrrrll", head, rows, stretch=[0], size=size, role="checks")] if rows else []


def _head(rows: list[Row[M]], body: Body[M], first: str, *rest: str) -> list[Cell[M]]:
    """Section and line follow the first column. Style sheets count on that, so an empty one only loses its heading."""
    head = body.tables.head(first, "section", "line", *rest)
    if not any(cell.text for row in rows for cell in row.cells[1:2]):
        head[1] = body.tables.cell("")
    return head


def _check_row(check: Check, body: Body[M]) -> Row[M]:
    style, tables = body.style, body.tables
    usage = tables.cell(utilisation_text(check, style).replace(" ", "\u00a0"), tone=check_tone(check))
    usage.bar = min(check.utilisation, 1.25) if math.isfinite(check.utilisation) else 1.25
    usage.narrowest = usage.widest = usage.widest + _BAR_WIDTH
    comparison = _maths_cell(summary_chain(_limit_last(check), style), body, check)
    outcome = tables.outcome_cell(outcome_text(check, style), check_tone(check))
    return Row([tables.cell(check_title(check), source=check), *_place(check, body), comparison, usage, outcome])


def _limit_last(check: Check) -> Check:
    """`1.5 <= safety` sets a lower limit: a bare number, or a factor that is required of a computed one."""
    left, right = check.left, check.right
    is_required = not left.operands and not any(check.unit.dimensions)
    is_literal = not left.symbol and all(part.kind == "literal" for part in left.operands)
    if check.relation in _MIRRORED and right.operands and (is_required or is_literal):
        return replace(check, left=right, right=left, relation=_MIRRORED[check.relation])
    return check


def _section_number(block: Block, body: Body[M]) -> str:
    section = body.section_of.get(block)
    return section.plain.split()[0] if section and section.number else ""


def _place(block: Block, body: Body[M]) -> list[Cell[M]]:
    """The section and the line."""
    section, (place, anchor) = body.section_of.get(block), body.reference(block)
    line = body.tables.cell(place, link=anchor)
    if section is None or not section.number:
        return [body.tables.cell(""), line]
    return [body.tables.cell(_section_number(block, body), link=section.anchor), line]


def _maths_cell(chain: Chain, body: Body[M], source: Block) -> Cell[M]:
    lines = break_lines(chain, math.inf)
    width = 1.06 * max(line.width for line in lines)  # TeX's small sizes run wider
    maths = body.notation.stacked(body.notation.inline(body.notation.line(line)) for line in lines)
    return Cell(maths, width, width, source=source)


def _headlines(sheet: Sheet, body: Body[M]) -> list[Item]:
    rows = [
        Row(
            [
                body.tables.cell(text or step.text or step.key, source=step),
                *_place(step, body),
                _maths_cell(result_chain(step, body.style), body, step),
            ]
        )
        for step, text in sheet.headlines
    ]
    head = _head(rows, body, "headline", "value")
    return [*body.tables.fit("lrrl", head, rows, stretch=[0], role="headlines")] if rows else []
