"""Words the outcome of a comparison, once for both the terminal and a report."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...calcs import Column, Sheet, Text
from ...calcs.sheet.records import Block, Heading, Paragraph, Step, Table
from ...calcs.sheet.text import verbatim
from ...units.display import join_unit
from ...units.numbers import DIGITS, Language, Printed, fixed, rounded
from ...units.unit import Unit


class Subject(NamedTuple):
    """What a row is about: a key in the terminal, a description in a report."""

    key: str
    label: Text | None = None


Entry = Text | Subject | bool | None


class Listing(NamedTuple):
    caption: Text
    head: Sequence[str]
    rows: list[list[Entry]]


def in_each_language(words: Callable[[Language], str]) -> Text:
    return Text("{en} || {nl}", en=words("en"), nl=words("nl"))


def figure_text(printed: Printed, unit: Unit) -> Text:
    return in_each_language(
        lambda language: join_unit(printed.text(language).replace("-", "−"), unit, language, "\u00a0")
    )


def digits_to_tell_apart(first: float, second: float, least: int = DIGITS) -> int:
    return next((n for n in range(least, 15) if rounded(first, n).value != rounded(second, n).value), least)


def relative_change(value: float, reference: float) -> float:
    """Positive where the value is the higher one, whatever their signs."""
    if reference:
        return (value - reference) / abs(reference)
    return math.copysign(math.inf, value) if value else 0.0


def percentage_text(fraction: float) -> Text | None:
    size = abs(fraction) * 100
    if not math.isfinite(size):
        return None
    decimals = max(1, 1 - math.floor(math.log10(size or 1)))
    printed = fixed(size, decimals) if size < 1e5 else rounded(size, 3)
    sign = "+" if fraction > 0 else "−" if fraction else ""
    return in_each_language(lambda language: f"{sign}{printed.text(language)}\u00a0%")


def verdict_text(passed: bool) -> Text:
    return Text("met || voldoet" if passed else "not met || voldoet niet")


def labels_of(sheet: Sheet, brief: bool = False) -> dict[Block, Text]:
    """How a reader of the report finds each result and check: by section, description and symbol."""
    section, sections = "", dict[Block, str]()
    for block in sheet.blocks:
        section = block.number if isinstance(block, Heading) and block.shown and block.number else section
        sections[block] = section
    labels: dict[Block, Text] = {}
    for blocks in (sheet.steps.values(), sheet.checks.values()):
        own = {}
        for block in blocks:
            symbol = Text(f"`{block.symbol}`") if isinstance(block, Step) and block.symbol else ""
            text = "" if brief and symbol else block.text or ""
            words = Text("{text}{gap}{symbol}", text=text, gap=", " * bool(text and symbol), symbol=symbol)
            where = f" (§\u00a0{sections[block]})" if sections.get(block) else ""
            own[block] = Text("{words}{where}", words=words if block.text or symbol else block.key, where=where)
        counts = Counter(map(str, own.values()))
        for block, label in own.items():
            labels[block] = label if counts[str(label)] == 1 else Text("{label}, {key}", label=label, key=block.key)
    return labels


def plain_text(sentences: Sequence[Text], listings: Sequence[Listing], language: Language) -> str:
    def plain(entry: Entry) -> str:
        if isinstance(entry, Subject):
            entry = verbatim(entry.key)
        text = verdict_text(entry) if isinstance(entry, bool) else entry
        # A key from someone else's file must not be able to steer the terminal.
        words = text.plain(language).replace("−", "-") if text else ""
        return "".join(letter if letter.isprintable() else " " for letter in words)

    parts = ["\n".join(map(plain, sentences))]
    for caption, head, rows in map(_without_empty_columns, filter(lambda listing: listing.rows, listings)):
        lines = [[plain(Text(name)) for name in head], *([plain(entry) for entry in row] for row in rows)]
        widths = [min(max(map(len, column)), 60) for column in zip(*lines, strict=True)]
        table = (("  " + "  ".join(map(str.ljust, line, widths))).rstrip() for line in lines)
        parts.append("\n".join([plain(caption), *table]))
    return "\n\n".join(parts)


def report_blocks(title: Text, sentences: Sequence[Text], listings: Sequence[Listing]) -> list[Block]:
    def cell(entry: Entry) -> Text | bool | None:
        return (entry.label or verbatim(entry.key)) if isinstance(entry, Subject) else entry

    prose = in_each_language(lambda language: " ".join(sentence.plain(language) for sentence in sentences))
    tables = [
        Table(tuple(map(Column, head)), [list(map(cell, row)) for row in rows], text=caption)
        for caption, head, rows in map(_without_empty_columns, filter(lambda listing: listing.rows, listings))
    ]
    return [Heading(1, "", text=title), Paragraph(text=prose), *tables]


def _without_empty_columns(listing: Listing) -> Listing:
    kept = [i for i in range(len(listing.head)) if any(row[i] is not None for row in listing.rows)]
    return Listing(listing.caption, [listing.head[i] for i in kept], [[row[i] for i in kept] for row in listing.rows])
