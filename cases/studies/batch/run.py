"""Runs a batch, and decides which of its reports are out of date."""

import hashlib
import os
import shutil
from collections.abc import Callable, Generator
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ....calcs import InputError, OutputError, RekennotaError, Text
from ....reports.files import files_behind, is_among, picture_files
from ....reports.formats import FORMATS, PDFA_LEVELS, Pdfa
from ....units.display import Units
from ....units.numbers import Language
from ....units.unit import is_quantity
from ...reading.case import Case
from ...reading.catalogue import find_method
from ...reading.values import quantity_text
from ..presentation import Presentation
from .folder import SUMMARY, Folder
from .outcome import BatchRow
from .worker import Job, files_digest, make_report, own_method_digest, problem_text, product_digest, refused

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from .entry import Entry


def batch(
    case: Case,
    table: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Literal["auto", "latex", "typst"] = "typst",
    theme: str | os.PathLike[str] | None = None,
    sheet: str | None = None,
    format: str = "pdf",
    pdfa: Pdfa | None = None,
    executor: "Executor | None" = None,
    progress: Callable[[BatchRow, int, int], None] | None = None,
) -> list[BatchRow]:
    """Writes a report for each row, and summary.xlsx. Called again, it makes only what is missing or out of date.

    `sheet` names a worksheet of the table. The work goes to `executor`, or else to a process for each core;
    only this process writes in `folder`.
    `progress` is called with each row as it ends, the number that have ended and the total.
    """
    from .rows import read_entries
    from .summary import summary

    shown, output = Presentation.of(case, language, units), Folder(Path(folder))
    base = replace(_base_job(case, shown, language, units, engine, theme), format=format, pdfa=pdfa)
    _require_means(base)
    common = _common_fingerprint(case, base)  # runs the case, which shows the tables that it reads
    for read in (table, *case.method.sources):
        if Path(read).resolve() == (output.path / SUMMARY).resolve():
            raise OutputError(f"{read}: the summary would replace this table; choose another folder")
    source, entries = read_entries(case, Path(table), sheet, format, shown.language)
    for entry in entries:
        if is_among(output.path / entry.file, [table, *case.files]):
            raise OutputError(f"{output.path / entry.file}: a report would replace this input; choose another folder")
    jobs = {entry.file: _row_job(case, base, entry, shown) for entry in entries}
    fingerprints = {e.file: "-" if e.problems else _fingerprint(common, case, jobs[e.file]) for e in entries}
    remarks, rows = list(map(shown.plain, source.remarks)), dict[str, BatchRow]()

    def ended(entry: "Entry", outcome: dict[str, Any], reused: bool = False) -> None:
        report = None if outcome["verdict"] == "refused" else output.path / entry.file
        own = {"warnings": [*remarks, *outcome.get("warnings", ())], "from_base_case": entry.empty if report else []}
        rows[entry.file] = BatchRow(entry.row.number, entry.name, report, **(outcome | own), reused=reused)
        if progress:
            progress(rows[entry.file], len(rows), len(entries))

    with output.held():
        current = output.tidy(fingerprints)
        for entry in entries:
            if entry.problems:
                ended(entry, refused(problem_text(InputError(entry.problems), shown.language)))
            elif entry.file in current:
                ended(entry, current[entry.file], reused=True)
        with closing(_made([(e, jobs[e.file]) for e in entries if e.file not in rows], executor)) as answers:
            for entry, (outcome, content) in answers:
                if content is not None:
                    output.write(entry.file, content, fingerprints[entry.file], outcome)
                ended(entry, outcome)
        ordered = [rows[entry.file] for entry in entries]
        output.write(SUMMARY, summary(source, [entry.row for entry in entries], ordered, shown))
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


def _require_means(job: Job) -> None:
    """What would refuse every row is said once, before a report is set aside."""
    engine, theme, formats = job.engine, job.theme, [own for own in FORMATS if own != "tex"]
    if job.format not in formats:
        raise OutputError(f"a batch writes one of .{', .'.join(formats)}, not {job.format!r}")
    if job.pdfa and (job.pdfa not in PDFA_LEVELS or job.format != "pdf" or engine == "latex"):
        raise OutputError(f"PDF/A is a PDF of level {', '.join(PDFA_LEVELS)}, written by the engine typst")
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
    return replace(
        base, overrides=overrides, warnings=tuple((own.plain("en"), own.plain("nl")) for own in entry.warnings)
    )


def _common_fingerprint(case: Case, base: Job) -> str:
    """Of all that shapes a report besides the row: the case, the options, the code, the theme."""
    from importlib.metadata import entry_points

    from ...reading.catalogue import ENTRY_POINT_GROUP

    plugins = sorted((p.name, p.dist.version) for p in entry_points(group=ENTRY_POINT_GROUP) if p.dist)
    theme = files_digest(sorted(Path(base.theme).iterdir())) if base.theme else ""
    try:
        sheet = case.run()  # shows a change in what a method reads or imports from elsewhere
        results = sheet.to_json(), files_digest(files_behind(sheet))
    except RekennotaError:
        results = None
    # Without the paths, so that a project can be moved.
    placeless = replace(base, path=None, method_file="", theme=theme)
    return hashlib.sha256(repr((placeless, product_digest(), plugins, results)).encode()).hexdigest()


def _fingerprint(common: str, case: Case, job: Job) -> str:
    cover = case.cover
    if any(key.startswith(("report.logo", "report.pictures")) for key in job.overrides):
        with suppress(InputError):
            cover = case.changed(job.overrides).cover
    pictures = files_digest(picture_files(cover, case.path and case.path.parent))
    return hashlib.sha256(repr((common, job.overrides, job.warnings, pictures)).encode()).hexdigest()
