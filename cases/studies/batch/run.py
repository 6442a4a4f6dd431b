"""Runs a batch, and decides which of its reports are out of date."""

import hashlib
import os
import shutil
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ....calcs import InputError, OutputError, RekennotaError, Text
from ....units.display import Units
from ....units.numbers import Language
from ....units.unit import is_quantity
from ...reading.case import Case
from ...reading.catalogue import find_method
from ...reading.values import quantity_text
from ..presentation import Presentation
from .folder import SUMMARY, Folder, digest
from .outcome import BatchRow
from .worker import Job, files_digest, make_report, own_method_digest, problem_text, product_digest, refused

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from .rows import Entry


def batch(
    case: Case,
    table: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Literal["auto", "latex", "typst"] = "typst",
    theme: str | os.PathLike[str] | None = None,
    executor: "Executor | None" = None,
    progress: Callable[[BatchRow, int, int], None] | None = None,
) -> list[BatchRow]:
    """Writes a PDF for each row, and summary.xlsx. Called again, it makes only what is missing or out of date.

    The work goes to `executor`, or else to a process for each core; only this process writes in `folder`.
    `progress` is called with each row as it ends, the number that have ended and the total.
    """
    from .rows import read_entries
    from .summary import summary

    shown, output = Presentation.of(case, language, units), Folder(Path(folder))
    base = _base_job(case, shown, language, units, engine, theme)
    if Path(table).resolve() == (output.path / SUMMARY).resolve():
        raise OutputError(f"{table}: the summary would replace this table; choose another folder")
    source, entries = read_entries(case, Path(table))
    jobs = {entry.file: _row_job(case, base, entry, shown) for entry in entries}
    common = _common_fingerprint(case, base)
    fingerprints = {entry.file: "-" if entry.problems else _fingerprint(common, jobs[entry.file]) for entry in entries}
    current = output.tidy(fingerprints)
    rows: dict[str, BatchRow] = {}

    def ended(entry: "Entry", outcome: dict[str, Any]) -> None:
        report = None if outcome["verdict"] == "refused" else output.path / entry.file
        rows[entry.file] = BatchRow(entry.row.number, entry.name, report, **outcome, reused=entry.file in current)
        if progress:
            progress(rows[entry.file], len(rows), len(entries))

    for entry in entries:
        if entry.problems:
            ended(entry, refused(problem_text(InputError(entry.problems), shown.language)))
        elif entry.file in current:
            ended(entry, current[entry.file])
    with closing(_made([(e, jobs[e.file]) for e in entries if e.file not in rows], executor)) as answers:
        for entry, (outcome, pdf) in answers:
            if pdf is not None:
                output.write(entry.file, pdf, fingerprints[entry.file], outcome)
            ended(entry, outcome)
    ordered = [rows[entry.file] for entry in entries]
    output.write(SUMMARY, summary(source, ordered, shown))
    return ordered


def _made(jobs: list[tuple["Entry", Job]], executor: "Executor | None") -> "Generator[tuple[Entry, Any], None, None]":
    from concurrent.futures import BrokenExecutor

    from .pool import completed, completed_locally

    try:
        yield from completed_locally(make_report, jobs) if executor is None else completed(executor, make_report, jobs)
    except BrokenExecutor:
        raise OutputError("a worker stopped, perhaps for lack of memory; run the batch again to resume") from None


def _base_job(case: Case, shown: Presentation, language: Any, units: Any, engine: str, theme: Any) -> Job:
    method = case.method
    if not method.file and not _is_installed(case):
        raise OutputError("a batch needs a method that its workers can load; put it in a file and use load_case")
    _require_means(engine, theme)
    overrides = {key: quantity_text(raw) if is_quantity(raw) else raw for key, raw in case._overrides.items()}
    path, file = case.path and str(case.path.absolute()), method.file and str(Path(method.file).absolute())
    theme = theme and str(Path(theme).absolute())
    own = own_method_digest(file)
    return Job(case._stored, overrides, path, method.name, file, own, language, shown.language, units, engine, theme)


def _is_installed(case: Case) -> bool:
    """A method handed to `Case` as an object may share its name with another."""
    try:
        found, own = find_method(case.method.name).calculate, case.method.calculate
    except InputError:
        return False
    return getattr(found, "__code__", found) is getattr(own, "__code__", own)


def _require_means(engine: str, theme: Any) -> None:
    """What would refuse every row is said once, before a report is set aside."""
    if engine not in ("auto", "latex", "typst"):
        raise OutputError(f"the engine is auto, latex or typst, not {engine!r}")
    if engine == "latex" and not shutil.which("pdflatex"):
        raise OutputError("pdflatex is not installed; use the engine typst, which needs no TeX")
    if theme is not None:
        from ....reports.appearance.theme import Theme

        Theme.load(Path(theme))


def _row_job(case: Case, base: Job, entry: "Entry", shown: Presentation) -> Job:
    overrides = {key: raw for key, raw in base.overrides.items() if key not in entry.overrides} | entry.overrides
    if entry.name and "report.title" not in entry.overrides:
        language = base.language or entry.overrides.get("report.language", shown.language)
        title = case.cover.title or Text(case.method.title).plain("en" if language[:2].lower() == "en" else "nl")
        overrides["report.title"] = f"{title} – {entry.name}"
    return replace(base, overrides=overrides)


def _common_fingerprint(case: Case, base: Job) -> str:
    """Of all that shapes a report besides the row: the case, the options, the code, the theme."""
    from importlib.metadata import entry_points

    from ...reading.catalogue import ENTRY_POINT_GROUP

    plugins = sorted((p.name, p.dist.version) for p in entry_points(group=ENTRY_POINT_GROUP) if p.dist)
    theme = files_digest(sorted(Path(base.theme).iterdir())) if base.theme else ""
    try:
        results = case.run().to_json()  # shows a change in what a method reads or imports from elsewhere
    except RekennotaError:
        results = None
    # Without the paths, so that a project can be moved.
    placeless = replace(base, path=None, method_file="", theme=theme)
    return hashlib.sha256(repr((placeless, product_digest(), plugins, results)).encode()).hexdigest()


def _fingerprint(common: str, job: Job) -> str:
    logo = job.overrides.get("report.logo", job.data.get("report", {}).get("logo"))
    picture = digest(Path(job.path or ".").parent / str(logo)) if logo else ""
    return hashlib.sha256(repr((common, job.overrides, picture)).encode()).hexdigest()
