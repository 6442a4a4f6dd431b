"""Show what changed between two cases: verdicts, inputs and results.

Either side may be a case, one of our PDFs, or the output of `run --json`. --set changes NEW.
"""

import argparse
from pathlib import Path

from ..options import ALL_WELL, FAILS, add_language, add_set, add_units

ORDER = 70


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", type=Path, help="a case, a PDF or JSON")
    parser.add_argument("new", metavar="NEW", type=Path, help="a case, a PDF or JSON")
    add_set(parser)
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...cases import diff, load_case
    from ...cases.comparing.attachments import is_pdf, read_attached

    new, overrides = options.new, dict(options.set)
    if overrides:
        new = read_attached(new).case().changed(overrides) if is_pdf(new) else load_case(new, overrides)
    found = diff(options.old, new)
    print(found.text(options.lang or "en", options.units))
    return ALL_WELL if found.same else FAILS
