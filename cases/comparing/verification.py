"""Checks that a case still gives its expected values, or a PDF the results that it carries."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...calcs import InputError, Sheet, Text
from ...calcs.files.tables import LARGEST_TABLE
from ...calcs.sheet.errors import refusal
from ...calcs.sheet.text import verbatim
from ...units.numbers import Language
from ..reading.case import load_case
from ..reading.files import decode, read_bytes
from ..reading.user_files import PROGRAMS
from .additions import added_checks
from .attachments import is_pdf, outcome_of, read_attached
from .changes import Change, Diff
from .differing import changed_acceptances, compare_outcomes, system_of, without_additions
from .expected import Difference, ValueTable, differences, unlisted_failures
from .findings import Entry, Listing, Subject, percentage_text, plain_text
from .updating import write_expected

EXPECTED = ".expected.csv"
_NOT_THE_INK = (
    "This checks the data attached to the PDF, not the ink on its pages. || "
    "Dit controleert de gegevens in de bijlagen van de PDF, niet wat er op de bladzijden staat."
)


@dataclass(frozen=True)
class Verification:
    """`passed` says that the results are as expected, not that the design passes its checks."""

    path: Path
    sheet: Sheet
    passed: bool
    differences: Sequence[Difference | Change]
    sentences: list[Text] = field(repr=False)
    listings: list[Listing] = field(default_factory=list, repr=False)

    def text(self, language: Language = "en") -> str:
        first = Text("{path}: {outcome}", path=str(self.path), outcome=self.sentences[0])
        return plain_text([first, *self.sentences[1:]], self.listings, language)

    def __str__(self) -> str:
        return self.text()


def verify(
    path: str | os.PathLike[str], overrides: Mapping[str, Any] | None = None, *, update: bool = False
) -> Verification:
    """Compares a case with NAME.expected.csv, or a PDF with its attached results. `update` writes that file."""
    path = Path(path)
    if is_pdf(path):
        if update or overrides:
            raise refusal("", "a PDF cannot be changed or updated || een PDF is niet te wijzigen", str(path))
        return _verify_pdf(path)
    if path.name.endswith(EXPECTED):
        wording = (
            "these are expected values; they are verified through their case, {name}.toml or {name}.py{missing} || "
            "dit zijn verwachte waarden; controleer ze via hun invoerbestand, {name}.toml of {name}.py{missing}"
        )
        missing = Text(", which is missing || , dat ontbreekt") if is_case_in_folder(path) else ""
        raise refusal("", wording, str(path), name=path.name.removesuffix(EXPECTED), missing=missing)
    if update and overrides:
        wording = (
            "expected values belong to the case file as it is; update them without --set || "
            "verwachte waarden horen bij het invoerbestand zoals het is; werk ze bij zonder --set"
        )
        raise refusal("", wording, str(path))
    sheet, file = load_case(path, overrides).run(), path.with_suffix(EXPECTED)
    has_content = file.exists() and decode(read_bytes(file, LARGEST_TABLE), str(file)).strip()
    table = ValueTable(file) if has_content else None
    if update:
        return _update(path, sheet, file, table)
    if not table or not table.rows:
        wording = (
            "FAILED, no expected values in {file}; write them with --update || "
            "MISLUKT, geen verwachte waarden in {file}; schrijf ze met --update"
        )
        return Verification(path, sheet, False, [], [Text(wording, file=file.name)])
    found = _gravest_first(differences(sheet, table.rows) + unlisted_failures(sheet, table.rows))
    wording = (
        "FAILED, differences from {file}: {count} || MISLUKT, verschillen met {file}: {count}"
        if found
        else "as expected (values {values}, verdicts {verdicts}){failing} || "
        "zoals verwacht (waarden {values}, oordelen {verdicts}){failing}"
    )
    verdicts = sum(isinstance(row.value, bool) for row in table.rows)
    counts = {"count": len(found), "values": len(table.rows) - verdicts, "verdicts": verdicts}
    outcome = Text(wording, file=file.name, failing=_failing(sheet), **counts)
    listing = _listing("Differences || Verschillen", "Expected || Verwacht", found)
    # A list may be a selection, so only a supplementary check is known to be newer than it.
    listed = {row.key for row in table.rows if isinstance(row.value, bool)}
    newer = [key for key, check in sheet.checks.items() if check.supplementary and key not in listed]
    added = added_checks(outcome_of(sheet.to_json()), newer) if newer else []
    return Verification(path, sheet, not found, found, [outcome, *added], [listing])


def _failing(sheet: Sheet) -> Text | str:
    failing = [check for check in sheet.checks.values() if not check.passed]
    count = sum(check.stands for check in failing)
    accepted = Text(", of which accepted: {count} || , waarvan aanvaard: {count}", count=count) if count else ""
    wording = "; checks not met: {count}{accepted} || ; toetsen die niet voldoen: {count}{accepted}"
    return Text(wording, count=len(failing), accepted=accepted) if failing else ""


def _gravest_first(found: list[Difference]) -> list[Difference]:
    return sorted(found, key=lambda one: (not isinstance(one.computed, bool), one.kind == "value", -abs(one.relative)))


def _listing(caption: str, listed: str, found: Sequence[Difference]) -> Listing:
    rows: list[list[Entry]] = [
        [
            Subject(one.key),
            *one.sides(),
            one.cause() or percentage_text(one.relative),
            verbatim(one.listed.note) if one.listed.note else None,
        ]
        for one in found
    ]
    head = ("Key || Sleutel", listed, "Computed || Berekend", "Difference || Verschil", "Note || Opmerking")
    return Listing(Text(caption), head, rows)


def _update(path: Path, sheet: Sheet, file: Path, table: ValueTable | None) -> Verification:
    if not sheet.steps and not sheet.checks:
        raise refusal("", "there is no result to write || er is geen resultaat om te schrijven", str(path))
    changes, added = write_expected(sheet, file, table)
    removed = sum(change.kind == "vanished" for change in changes)
    wording = (
        "wrote {file} (rows changed {changed}, removed {removed}, added {added}){failing} || "
        "{file} geschreven (rijen gewijzigd {changed}, verwijderd {removed}, toegevoegd {added}){failing}"
        if changes or added
        else "{file} is up to date{failing} || {file} is actueel{failing}"
    )
    counts = {"changed": len(changes) - removed, "removed": removed, "added": added}
    outcome = Text(wording, file=file.name, failing=_failing(sheet), **counts)
    replaced = _gravest_first([change for change in changes if change.kind != "no value"])
    listing = _listing("Changed or removed || Gewijzigd of verwijderd", "Was || Was", replaced)
    return Verification(path, sheet, True, replaced, [outcome], [listing])


def _verify_pdf(path: Path) -> Verification:
    attached = read_attached(path)
    sheet, stored = attached.case().run(), attached.outcome
    now = outcome_of(sheet.to_json())
    verdicts, utilisations, results = compare_outcomes(stored, now, sheet)
    verdicts, results, added = without_additions(verdicts, results, now)
    acceptances = changed_acceptances(stored, now)
    found = [*verdicts, *acceptances, *utilisations, *results]
    if not stored.results and not stored.checks:
        wording = "FAILED, the attached results are empty || MISLUKT, de bijgevoegde resultaten zijn leeg"
    elif found and all(change.before is None for change in verdicts) and len(found) == len(verdicts):
        wording = (
            "FAILED, the attached results still hold, but the case fails a check that they lack || "
            "MISLUKT, de bijgevoegde resultaten kloppen, maar de berekening voldoet niet aan een toets die daarin "
            "ontbreekt"
        )
    elif found:
        wording = (
            "FAILED, the attached results do not follow from the attached case; differences: {count} || "
            "MISLUKT, de bijgevoegde resultaten volgen niet uit de bijgevoegde invoer; verschillen: {count}"
        )
    else:
        wording = (
            "the attached results still hold when recomputed (values {values}, verdicts {verdicts}){failing} || "
            "de bijgevoegde resultaten kloppen bij herberekening (waarden {values}, oordelen {verdicts}){failing}"
        )
    counts = {"count": len(found), "values": len(stored.results), "verdicts": len(stored.checks)}
    sentences = [Text(wording, failing=_failing(sheet), **counts), *added, Text(_NOT_THE_INK)]
    listings = Diff(path.name, verdicts, acceptances, utilisations, results, system_of(sheet)).listings()
    passed = not found and bool(stored.results or stored.checks)
    return Verification(path, sheet, passed, found, sentences, listings)


def is_case_in_folder(path: Path) -> bool:
    """Whether a file in a folder is to be verified.

    That is a case file, a Python file with expected values of its own, or expected values that have lost their case.
    """
    suffix = path.suffix.lower()
    if path.name.endswith(EXPECTED):
        stem = path.name.removesuffix(EXPECTED)
        return not any(path.with_name(stem + own).exists() for own in (".toml", *PROGRAMS, ".TOML", ".PY"))
    if suffix not in (".toml", *PROGRAMS) or path.name.startswith("."):
        return False
    if path.with_suffix(EXPECTED).exists():
        return suffix == ".toml" or not path.with_suffix(".toml").exists()
    if suffix in PROGRAMS:
        return False
    try:
        text = decode(read_bytes(path))
    except InputError:
        return True  # verifying it will say what is wrong with it
    above_tables = re.split(r"^[^\S\n]*\[", text, maxsplit=1, flags=re.MULTILINE)[0]
    return bool(re.search(r"""^[^\S\n]*["']?method["']?\s*=""", above_tables, re.MULTILINE | re.IGNORECASE))


def cases_in(folder: Path) -> Iterator[Path]:
    """The cases in a folder and below it, leaving out hidden folders and virtual environments."""

    def unreadable(error: OSError) -> None:
        wording = "cannot be read: {why} || niet te lezen: {why}"
        raise refusal("", wording, str(error.filename), why=error.strerror)

    for parent, folders, files in os.walk(folder, onerror=unreadable):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in visible if not Path(parent, name, "pyvenv.cfg").exists())
        yield from filter(is_case_in_folder, (Path(parent, name) for name in sorted(files)))
