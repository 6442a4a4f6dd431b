"""Write the calculation report of a case."""

import argparse
from pathlib import Path

from ..options import ALL_WELL, FAILS, add_case, add_engine, add_language, add_units, case_of

ORDER = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("-o", "--output", metavar="FILE", help=".pdf, .tex or .html; default: the case's name with .pdf, here")
    add_engine(parser)
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...reports import write_report
    from ...reports.style import Style
    from ...reports.terminal import verdict_text

    sheet = case_of(options).run()
    path = Path(options.output or Path(options.case).stem + ".pdf")
    write_report(sheet, path, language=options.lang, units=options.units, engine=options.engine)
    print(verdict_text(sheet, Style.of(sheet, options.lang, options.units)))
    print(path)
    return ALL_WELL if sheet.passed else FAILS
