"""Makes the report of one row. A job and its answer are plain data, so any executor can carry them."""

import hashlib
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ....calcs import InputError, Method, OutputError, RekennotaError, Sheet, Text
from ....calcs.sheet.records import Caution
from ....reports.formats import Pdfa
from ....units.display import Units
from ....units.numbers import Language
from ...reading.acceptance import acceptance_text
from ...reading.case import Case
from ...reading.catalogue import find_method
from ...reading.user_files import method_in_file
from .folder import digest

_PACKAGES = ("calcs", "cases", "reports", "templates", "units")


@dataclass(frozen=True)
class Job:
    data: dict[str, Any]
    overrides: dict[str, Any]
    path: str | None
    method_name: str
    method_file: str
    method_digest: str
    language: Language | None
    message_language: Language
    units: Units | None
    engine: Any
    theme: str | None
    format: str = "pdf"
    pdfa: Pdfa | None = None
    warnings: tuple[tuple[str, str], ...] = ()  # about how its row was read, in English and Dutch


@cache
def product_digest() -> str:
    """Of the code and templates, which may change under one version number when installed from git."""
    root = Path(__file__).parents[3]
    files = (file for name in _PACKAGES for file in (root / name).rglob("*") if file.suffix in (".py", ".j2", ".toml"))
    return files_digest(sorted(files))


def files_digest(files: list[Path]) -> str:
    return hashlib.sha256("".join(file.name + digest(file) for file in files).encode()).hexdigest()


def own_method_digest(file: str) -> str:
    """Of a user's calculation and the modules beside it, which it may import."""
    return files_digest(sorted({Path(file), *Path(file).parent.glob("*.py")})) if file else ""


@lru_cache(maxsize=4)
def _method(name: str, file: str, expected_digest: str) -> Method:
    if own_method_digest(file) != expected_digest:
        raise OutputError(f"{file}: is missing here, or has changed since the batch began")
    return method_in_file(Path(file), name) if file else find_method(name)


def refused(problem: str) -> dict[str, Any]:
    return {"verdict": "refused", "problem": problem}


def problem_text(error: InputError, language: Language) -> str:
    return "; ".join(problem.plain(language) for problem in error.problems)


def make_report(job: Job) -> tuple[dict[str, Any], bytes | None]:
    """The outcome of the row, and its report unless it is refused."""
    from ....reports import render_report

    try:
        method = _method(job.method_name, job.method_file, job.method_digest)
        sheet = Case(job.data, job.overrides, path=job.path, method=method).run()
        sheet.blocks[:0] = [Caution(text=Text("{en} || {nl}", en=en, nl=nl)) for en, nl in job.warnings]
        choices = {"language": job.language, "units": job.units, "engine": job.engine, "theme": job.theme}
        report = render_report(sheet, job.format, pdfa=job.pdfa, **choices)
    except InputError as error:
        return refused(problem_text(error, job.message_language)), None
    except RekennotaError as error:
        return refused(str(error)), None
    except Exception as error:  # one row must not cost the other 499
        return refused(f"{type(error).__name__}: {error}"), None
    return _outcome(sheet, job), report


def _outcome(sheet: Sheet, job: Job) -> dict[str, Any]:
    language, system = job.message_language, None if job.units == "both" else job.units
    outcome: dict[str, Any] = {"verdict": "met" if sheet.passed else "not met"}
    warnings = (caution.text.plain(language, system) for caution in sheet.cautions if caution.text)
    outcome["warnings"] = list(dict.fromkeys(warnings))
    accepted = [check for check in sheet.checks.values() if check.stands and not check.passed]
    outcome["accepted"] = [acceptance_text(check).plain(language) for check in accepted]
    outcome["not_checked"] = [text.plain(language, system) for text in sheet.not_checked]
    if counted := [check for check in sheet.checks.values() if check not in accepted]:
        worst = max(counted, key=lambda check: (not check.passed, check.utilisation))
        outcome |= {
            "governing": worst.key,
            "utilisation": float(worst.utilisation),
            "supplementary": worst.supplementary,
        }
        outcome["description"] = worst.text.plain(language, system) if worst.text else ""
    return outcome
