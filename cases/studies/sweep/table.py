"""A sweep as a table with one row per variant."""

import codecs
from collections.abc import Iterator
from itertools import chain, groupby
from textwrap import shorten
from typing import Any, NamedTuple

import numpy as np

from ....units.unit import Unit
from ..axes import AXIS_DIGITS
from ..presentation import Presentation
from ..workbook import Field, Page, workbook_bytes
from .digits import DIGITS, spelt_rows
from .grid import Grid

_ROWS_AT_ONCE = 8192
_MOST_WORDED_APART = 10_000  # beyond it a warning has the range of its figures; wording costs more than computing
_OPENING = 48  # letters of a warning that is repeated


class Column(NamedTuple):
    """Numbers, or with `words` the position of each row's text."""

    title: str
    values: np.ndarray
    words: list[str] | None = None
    levels: np.ndarray | None = None  # of a varied input, whose `values` are positions among them
    is_utilisation: bool = False


def _titled(key: str, unit: Unit) -> str:
    return f"{key} [{unit}]" if unit.factors else key


def _columns(study: Grid, shown: Presentation) -> list[Column]:
    outcomes, columns = study.outcomes, []
    units = [shown.input_unit(axis.unit) for axis in study.axes]
    values = [axis.values * (axis.unit.scale / unit.scale) for axis, unit in zip(study.axes, units, strict=True)]
    for axis, unit, levels, positions in zip(study.axes, units, values, np.indices(study.shape, np.int32), strict=True):
        columns.append(Column(_titled(axis.key, unit), positions.ravel(), levels=levels + 0.0))
    verdicts = [shown.say(key) for key in ("fails", "passes", "study_refused")]
    utilisation = shown.say("utilisation").lower()
    columns += [
        Column(shown.say("verdict").lower(), outcomes.passed + np.int8(2) * outcomes.refused, verdicts),
        Column(shown.say("study_governing").lower(), outcomes.governing, [*outcomes.checks, ""]),
        Column(utilisation, outcomes.utilisation, is_utilisation=True),
    ]
    for key in (key for key in study.show if key in outcomes.results):
        for unit in shown.result_units(outcomes.result_labels[key][1]):
            columns.append(Column(_titled(key, unit), outcomes.results[key] / unit.scale))
    columns += [Column(f"{utilisation} {key}", values, is_utilisation=True) for key, values in outcomes.checks.items()]
    return [*columns, _remarks(study, shown)]


def _remarks(study: Grid, shown: Presentation) -> Column:
    """Each variant's refusal or warnings. One that is the same for all stands only in the first row computed."""
    outcomes = study.outcomes
    words, which = [""], np.zeros(outcomes.count, np.int64)

    def append(indices: np.ndarray, texts: list[str], chosen: np.ndarray) -> None:
        pairs, inverse = np.unique(which[indices] * len(texts) + chosen, return_inverse=True)
        which[indices] = len(words) + inverse
        for pair in pairs.tolist():
            before, text = words[pair // len(texts)], texts[pair % len(texts)]
            words.append(before if text in before else f"{before} {text}".strip())

    for remark in outcomes.refusals:
        append(remark.indices, *remark.wordings(shown.language, shown.system))
    computed, lead = np.flatnonzero(~outcomes.refused), shown.say("warning")
    for title, text in shown.scope(outcomes.not_checked.values(), study.supplementary):
        append(computed[:1], [f"{title}: {text}."], np.zeros(1, int))
    number = 0
    for (text, count), remarks in zip(outcomes.warnings(), outcomes.cautions.values(), strict=True):
        if count == len(computed) and text.plain() == remarks[0].of(0).plain():
            append(computed[:1], [f"{shown.say('study_all_variants')}: {shown.plain(text)}"], np.zeros(1, int))
        elif outcomes.count > _MOST_WORDED_APART:
            # It reads the same in every row, so only the first has all of it.
            indices, whole = np.concatenate([remark.indices for remark in remarks]), shown.plain(text)
            texts = [f"{lead}: {whole}"] * 2
            if len(whole) > _OPENING:
                number += 1
                texts = [f"{lead} {number}: {own}" for own in (shorten(whole, _OPENING, placeholder=" …"), whole)]
            append(indices, texts, (indices == indices.min()).astype(int))
        else:
            for remark in remarks:
                texts, chosen = remark.wordings(shown.language, shown.system)
                append(remark.indices, [f"{lead}: {own}" for own in texts], chosen)
    return Column(shown.say("study_remark").lower(), which, words)


def csv_pieces(study: Grid, shown: Presentation) -> Iterator[bytes]:
    """As Excel opens it: with a byte order mark, and in Dutch with semicolons and decimal commas."""
    delimiter, mark = ";," if shown.language == "nl" else ",."
    columns = _columns(study, shown)

    def cell(text: str) -> bytes:
        text = "'" + text if text.startswith(("=", "+", "-", "@")) else text
        is_plain = not any(mark in text for mark in (delimiter, '"', "\n", "\r"))
        return (text if is_plain else '"' + text.replace('"', '""') + '"').encode()

    def texts_of(column: Column) -> list[bytes]:
        if column.levels is None:
            return list(map(cell, column.words or []))
        return [f"{level:.{AXIS_DIGITS}g}".replace(".", mark).encode() for level in column.levels.tolist()]

    yield codecs.BOM_UTF8 + delimiter.encode().join(cell(column.title) for column in columns) + b"\r\n"
    # Each cell brings what follows it, so a row's long remark is copied once. The last column is of words.
    ends = [delimiter.encode()] * (len(columns) - 1) + [b"\r\n"]
    words = [
        np.array([text + end for text in texts_of(own)], dtype=object) for own, end in zip(columns, ends, strict=True)
    ]
    for start in range(0, study.outcomes.count, _ROWS_AT_ONCE):
        cells: list[list[bytes]] = []
        for are_words, group in groupby(zip(columns, words, strict=True), lambda own: bool(len(own[1]))):
            parts = [(column.values[start : start + _ROWS_AT_ONCE], column, texts) for column, texts in group]
            if are_words:
                cells += [texts[part].tolist() for part, _, texts in parts]
            else:
                cells.append(spelt_rows([_figures(part, column) for part, column, _ in parts], mark, delimiter))
        yield b"".join(chain.from_iterable(zip(*cells, strict=True)))


def _figures(values: np.ndarray, column: Column) -> np.ndarray:
    """A failure never reads 1."""
    return (
        np.where(values > 1, np.maximum(values, 1 + 10.0 ** (1 - DIGITS)), values) if column.is_utilisation else values
    )


def workbook(study: Grid, shown: Presentation) -> bytes:
    columns = _columns(study, shown)

    def rows() -> Iterator[tuple[Any, ...]]:
        for start in range(0, study.outcomes.count, _ROWS_AT_ONCE):
            parts = [column.values[start : start + _ROWS_AT_ONCE] for column in columns]
            parts = [
                (own if c.levels is None else c.levels[own]).tolist() for c, own in zip(columns, parts, strict=True)
            ]
            cells = [[c.words[i] for i in part] if c.words else part for c, part in zip(columns, parts, strict=True)]
            yield from zip(*cells, strict=True)

    fields = [Field(column.title, 2 + max(12, *map(len, column.title.split()))) for column in columns]
    fields[len(study.axes) + 1] = fields[len(study.axes) + 1]._replace(width=32)
    fields[-1] = fields[-1]._replace(width=100)
    pages = [Page(shown.say("study_variants"), fields, rows(), (len(study.axes), shown.say("passes")))]
    scope = [
        [f"{title}: {words}"] for title, words in shown.scope(study.outcomes.not_checked.values(), study.supplementary)
    ]
    if warnings := [*([shown.plain(text)] for text in study.warning_texts()), *scope]:
        pages.append(Page(shown.say("study_warnings"), [Field(shown.say("warning"), 160)], warnings))
    return workbook_bytes(pages)
