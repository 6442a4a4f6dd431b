"""Sets the lines behind a result or a check as plain text."""

import re
import textwrap
from collections.abc import Iterator, Sequence

from ...calcs import Sheet
from ...calcs.sheet.records import Block, Check, Display, Equation, Heading, Step
from ..appearance.style import Style
from ..document.body import Body
from ..document.lineage import FullBody, Lineage
from ..document.model import Working
from ..document.numbering import Line
from ..document.verdict import remarks
from ..maths.breaking import Line as Pieces
from ..maths.chain import Chain, comparison_chain, equation_chain, step_chain
from ..maths.displays import display_chain
from .notation import TextNotation
from .terminal import columns, verdict_text

_WIDTH = 80
_INDENT = "    "


def explanation(sheet: Sheet, key: str, targets: Sequence[Line], style: Style) -> str:
    """Each target gets the lines that the ones before it have not shown."""
    sheet.require_one_case()
    lineage, body = Lineage(sheet), FullBody(TextNotation(style.language), style, sheet)
    paragraphs, told = [], set[Line]()
    for target in targets:
        lines = [line for line in lineage.behind(lineage.givers.get(target, target)) if line not in told]
        subject = body.phrase("check") if isinstance(target, Check) else body.phrase("result")
        title = f"{subject} {key}" if key else f"{body.phrase('line')} {body.numbers[target]}"
        title += f": {body.text(target.text)}" if target.text else ""
        paragraphs.append(f"{_wrapped(title)}\n{'=' * min(_WIDTH, len(title))}")
        paragraphs += _inputs(sheet, lines, body, with_choices=not told)
        paragraphs += _sections(sheet, lines, body)
        told.update(lines)
    if sheet.checks or remarks(sheet, style):
        verdict = (_wrapped(line, "  ") for line in verdict_text(sheet, style).splitlines())
        paragraphs.append("\n".join([body.phrase("whole_case"), *verdict]))
    return "\n\n".join(paragraphs)


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    ).replace("\u00a0", " ")


def _inputs(sheet: Sheet, lines: Sequence[Line], body: Body, with_choices: bool) -> list[str]:
    """What a choice or a flag decides is not traced, so all of those are listed."""
    wanted, numbers, choices = set(lines), [], []
    for row in (row for group in sheet.inputs for row in group.rows):
        for value in row.values:
            if not isinstance(value, Step):
                choices.append((f"{row.key} = {body.text(value)}", body.text(row.label)))
            elif value in wanted:
                maths = " ".join(_members(step_chain(value, body.style), body))
                numbers.append((maths, f"{body.text(row.label)}  [{value.key}]"))
    tables = {"inputs": numbers, "choices": choices if with_choices else []}
    return [f"{body.phrase(title)}\n{columns(rows)}" for title, rows in tables.items() if rows]


def _sections(sheet: Sheet, lines: Sequence[Line], body: FullBody) -> Iterator[str]:
    wanted = set(lines)
    worked = [block for block in sheet.blocks if isinstance(block, Line) and block in wanted]
    workings: dict[Block | None, Working] = {}
    for item in body.worked_out(worked):
        if isinstance(item, Working):
            workings.setdefault(item.source, item)
    untold: list[Heading] = []
    text: list[str] = []
    for block in sheet.blocks:
        if isinstance(block, Heading):
            untold = [*(heading for heading in untold if heading.level < block.level), block]
        elif isinstance(block, Line) and block in workings:
            if untold and text:
                yield "\n".join(text)
                text = []
            text += [_wrapped(f"{heading.number} {body.text(heading.text)}") for heading in untold]
            text = text or [body.phrase("calculation")]
            text += _line(block, workings[block], body)
            untold = []
    if text:
        yield "\n".join(text)


def _line(line: Line, working: Working, body: Body) -> Iterator[str]:
    description = working.description
    if working.margin and not isinstance(line, Check):
        description += f" ({'; '.join(working.margin)})"
    if isinstance(line, Step) and line.key:
        description += f"  [{line.key}]"
    yield _wrapped(f"({working.number}) {description.strip()}".strip(), "  ")
    yield from _broken(_members(_chain(line, body.style), body))
    if isinstance(line, Check):
        verdict, usage = working.margin
        yield f"{_INDENT}{body.phrase('utilisation')} {usage}: {verdict if line.stands else verdict.upper()}"


def _chain(line: Line, style: Style) -> Chain:
    if isinstance(line, Step):
        return step_chain(line, style)
    if isinstance(line, Display):
        return display_chain(line, style)
    return equation_chain(line) if isinstance(line, Equation) else comparison_chain(line, style)


def _members(chain: Chain, body: Body) -> list[str]:
    return [f"{relation} {body.notation.line(Pieces([part], 0.0))}".lstrip() for relation, part in chain]


def _broken(members: list[str]) -> list[str]:
    """One line if it fits; else a line for each member, and a long member broken before an operator."""
    whole = _INDENT + " ".join(members)
    if len(whole) <= _WIDTH:
        return [whole]
    indent = _INDENT
    if len(members[0]) <= 14:
        indent += " " * (len(members[0]) + 1)
        members = [" ".join(members[:2]), *members[2:]]
    lines: list[str] = []
    for member in members:
        first, *runs = re.split(r" (?=[+−·/] )|(?<=[;,]) ", member)
        lines.append((indent if lines else _INDENT) + first)
        for run in runs:
            if len(lines[-1]) + 1 + len(run) > _WIDTH:
                lines.append(f"{indent}  {run}")
            else:
                lines[-1] += f" {run}"
    return lines
