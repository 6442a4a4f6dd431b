"""Reads the case and the results that one of our PDFs carries. Nothing in a PDF is ever run."""

import io
import json
import logging
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...calcs import InputError
from ...calcs.sheet.errors import refusal
from ...calcs.sheet.sheet import CASE_ATTACHMENT, JSON_FORMAT, RESULTS_ATTACHMENT
from ...units.spelling import read_unit
from ...units.unit import Unit, compose
from ..reading.case import Case
from ..reading.files import LARGEST_CASE, decode, parse_toml, read_bytes
from ..reading.user_files import is_program

LARGEST_PDF, _LARGEST_REPAIRED = 30_000_000, 2_000_000
_LARGEST = {CASE_ATTACHMENT: LARGEST_CASE, RESULTS_ATTACHMENT: 10_000_000}
# Another machine may differ in the last bits, and a solver magnifies those.
SAME_RELATIVE, SAME_ABSOLUTE = 1e-8, 1e-12


@dataclass(frozen=True)
class Outcome:
    """What `run --json` prints: results in SI with their unit, and checks with their utilisation."""

    method: str
    results: dict[str, tuple[float, Unit]]
    checks: dict[str, tuple[bool, float]]
    warnings: frozenset[str]
    accepted: dict[str, str]  # the reason for each accepted failure
    supplementary: frozenset[str]

    def stands(self, check: str) -> bool:
        return self.checks[check][0] or check in self.accepted


@dataclass(frozen=True)
class Attached:
    path: Path
    data: dict[str, Any]
    outcome: Outcome

    def case(self) -> Case:
        if not self.data.get("method"):
            wording = (
                "this report was made from Python and carries no case that can be recomputed || "
                "dit rapport is vanuit Python gemaakt en bevat geen invoer die opnieuw te berekenen is"
            )
            raise refusal("", wording, str(self.path))
        if is_program(str(self.data["method"]).strip()):
            wording = (
                "this report was computed by the program {method}, and a PDF never makes a program run. "
                "If you have that program and trust it, compare the two with rekennota diff || "
                "dit rapport is berekend met het programma {method}, en een PDF start nooit een programma. "
                "Hebt u dat programma en vertrouwt u het, vergelijk beide dan met rekennota diff"
            )
            raise refusal("", wording, str(self.path), method=repr(str(self.data["method"])[:80]))
        return Case(self.data, path=self.path)


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def read_attached(path: Path) -> Attached:
    files = _attachments(read_bytes(path, LARGEST_PDF), str(path))
    if RESULTS_ATTACHMENT not in files:
        wording = (
            "this PDF carries no rekennota results. Another program made it, or it lost its attachments, "
            "as happens on printing or merging; ask for the original || "
            "deze PDF bevat geen resultaten van rekennota. Hij is met een ander programma gemaakt, of de bijlagen "
            "zijn verloren gegaan, zoals bij afdrukken of samenvoegen; vraag om het origineel"
        )
        raise refusal("", wording, str(path))
    name = f"{path} ({CASE_ATTACHMENT})"
    data = parse_toml(decode(files.get(CASE_ATTACHMENT, b""), name), name)
    return Attached(path, data, _stored_outcome(files[RESULTS_ATTACHMENT], f"{path} ({RESULTS_ATTACHMENT})"))


def _attachments(content: bytes, file: str) -> dict[str, bytes]:
    if b"%PDF-" not in content[:1024]:
        raise refusal("", "this is not a PDF || dit is geen PDF", file)

    from pypdf.errors import DependencyError

    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        if b"startxref" not in content[-2048:]:
            raise ValueError("the end is missing")
        return _read_with_pypdf(content, file)
    except InputError:
        raise
    except DependencyError:
        wording = "this PDF is encrypted; ask for one that is not || deze PDF is versleuteld; vraag om een open versie"
        raise refusal("", wording, file) from None
    except Exception:  # a malformed file can make pypdf raise nearly anything
        raise refusal("", "this PDF is damaged or incomplete || deze PDF is beschadigd of onvolledig", file) from None
    finally:
        logger.setLevel(level)


def _read_with_pypdf(content: bytes, file: str) -> dict[str, bytes]:
    from pypdf import PdfReader

    # Programs that sign or annotate leave small faults, but repairing a large file can take minutes.
    reader = PdfReader(io.BytesIO(content), strict=len(content) > _LARGEST_REPAIRED)
    if reader.is_encrypted and not reader.decrypt(""):
        raise refusal("", "this PDF is locked with a password || deze PDF is beveiligd met een wachtwoord", file)
    found: dict[str, bytes] = {}
    for attachment in reader.attachment_list:
        name = attachment.name if attachment.name in _LARGEST else attachment.alternative_name
        if name in found:
            wording = "this PDF carries more than one calculation || deze PDF bevat meer dan één berekening"
            raise refusal("", wording, file)
        if name in _LARGEST:
            found[name] = attachment.content
            if len(found[name]) > _LARGEST[name]:
                raise refusal("", "{name} is too large || {name} is te groot", file, name=name)
    return found


def read_results(path: Path) -> Outcome:
    """Of a file that holds what `run --json` printed, in whichever encoding the shell gave it."""
    return _stored_outcome(decode(read_bytes(path, _LARGEST[RESULTS_ATTACHMENT]), str(path)), str(path))


def _stored_outcome(content: bytes | str, file: str) -> Outcome:
    try:
        stored = json.loads(content)
        if stored["format"] != JSON_FORMAT:
            wording = (
                "the results have a format that this version cannot read; update rekennota || "
                "de resultaten hebben een indeling die deze versie niet kan lezen; werk rekennota bij"
            )
            raise refusal("", wording, file)
        return outcome_of(stored)
    except (ValueError, TypeError, KeyError, AttributeError, ArithmeticError, RecursionError):
        raise refusal("", "the results are damaged || de resultaten zijn beschadigd", file) from None


def outcome_of(stored: dict[str, Any]) -> Outcome:
    def number(raw: Any) -> float:
        if isinstance(raw, bool) or not math.isfinite(raw):
            raise ValueError(raw)
        return float(raw)

    results = {}
    for key, result in stored["results"].items():
        spelling = result["unit"][:100]
        # In coherent SI kg is a mass, also in kg*m.
        unit = read_unit(spelling.replace("kg", "g"))
        unit = compose(tuple(("kg" if symbol == "g" else symbol, power) for symbol, power in unit.factors))
        results[key] = (number(number(result["value"]) * unit.scale), unit)
    checks = {
        key: (check["passed"], math.inf if check["utilisation"] is None else number(check["utilisation"]))
        for key, check in stored["checks"].items()
    }
    accepted = {key: str(check["accepted"]) for key, check in stored["checks"].items() if check.get("accepted")}
    supplementary = frozenset(key for key, check in stored["checks"].items() if check.get("supplementary"))
    warnings = frozenset(map(str, stored["warnings"]))
    outcome = Outcome(str(stored["method"]), results, checks, warnings, accepted, supplementary)
    are_verdicts = all(isinstance(passed, bool) for passed, _ in checks.values())
    if not are_verdicts or stored["passed"] is not all(map(outcome.stands, checks)):
        raise ValueError("the verdicts contradict each other")
    return outcome
