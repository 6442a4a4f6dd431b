"""Compare cases with their expected values, or recompute a PDF.

The expected values of NAME.toml stand in NAME.expected.csv. A PDF is compared with the results that it carries.
"""

import argparse
import glob
import os
import sys
from pathlib import Path

from ..options import ALL_WELL, BAD_INPUT, FAILS, add_language, add_set

ORDER = 60


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", metavar="CASE", nargs="+", type=Path, help="a case, a folder of cases, or a PDF")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--update", action="store_true", help="write the expected values, keeping tolerances and notes")
    mode.add_argument("--against", metavar="TABLE", help="audit the figures in this table instead")
    add_set(parser)
    add_language(parser)


def execute(options: argparse.Namespace) -> int:
    if options.against is not None:
        return _audit(options)

    from ...calcs import Text

    paths = _paths(options.cases)
    statuses = [_verify(path, options) for path in paths]
    if len(paths) > 1:
        wording = (
            "Cases: {count}; in order {good}, failed {failed}, refused {refused}. || "
            "Berekeningen: {count}; in orde {good}, mislukt {failed}, geweigerd {refused}."
        )
        good, failed, refused = map(statuses.count, (ALL_WELL, FAILS, BAD_INPUT))
        print(Text(wording, count=len(paths), good=good, failed=failed, refused=refused).plain(options.lang or "en"))
    return max(statuses)


def _paths(named: list[Path]) -> list[Path]:
    from ...calcs.sheet.errors import refusal
    from ...cases.comparing.verification import cases_in

    paths: list[Path] = []
    for path in (match for pattern in named for match in _matches(pattern)):
        found = list(cases_in(path)) if path.is_dir() else [path]
        if not found:
            raise refusal("", "there is no case in this folder || deze map bevat geen invoerbestand", str(path))
        paths += found
    return list(dict.fromkeys(paths))


def _matches(pattern: Path) -> list[Path]:
    """The shells of Windows leave *.toml to the program."""
    if os.path.exists(pattern):
        return [pattern]
    return sorted(map(Path, glob.glob(str(pattern).replace("[", "[[]"), recursive=True))) or [pattern]


def _verify(path: Path, options: argparse.Namespace) -> int:
    from ...calcs import InputError, RekennotaError, Text
    from ...cases import verify
    from ...cases.comparing.attachments import is_pdf
    from ...units import UnitError

    language = options.lang or "en"
    try:
        verification = verify(path, dict(options.set), update=options.update)
    except (RekennotaError, UnitError) as error:
        message = error.plain(language) if isinstance(error, InputError) else str(error)
        print(message if message.startswith(str(path.with_suffix(""))) else f"{path}: {message}", file=sys.stderr)
        return BAD_INPUT
    print(verification.text(language), end="\n\n" if verification.differences else "\n", flush=True)
    if is_pdf(path):
        from ...reports.document.anatomy import fingerprint

        wording = (
            "Fingerprint of the attached input, to compare with the last page: {fingerprint} || "
            "Vingerafdruk van de bijgevoegde invoer, te vergelijken met de laatste bladzijde: {fingerprint}"
        )
        print(Text(wording, fingerprint=fingerprint(verification.sheet)).plain(language))
    return ALL_WELL if verification.passed else FAILS


def _audit(options: argparse.Namespace) -> int:
    from ...calcs.sheet.errors import refusal
    from ...cases import audit, load_case
    from ...cases.comparing.attachments import is_pdf, read_attached

    path, *others = options.cases
    if others or path.is_dir():
        raise refusal("--against", "takes one case || gaat met één invoerbestand")
    overrides = dict(options.set)
    case = read_attached(path).case().changed(overrides) if is_pdf(path) else load_case(path, overrides)
    found = audit(case.run(), options.against)
    print(found.text(options.lang or "en"))
    return ALL_WELL if found.passed else FAILS
