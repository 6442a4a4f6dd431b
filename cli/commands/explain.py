"""Show the steps behind one result or check, from the inputs down."""

import argparse

from ..options import ALL_WELL, FAILS, add_case, add_language, add_units, case_of

ORDER = 50


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "key",
        metavar="KEY",
        help="the key of a result or a check, as `rekennota run` lists them, or the number of a line",
    )
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...reports.text.explain import explain

    sheet = case_of(options).run()
    print(explain(sheet, options.key, language=options.lang, units=options.units))
    return ALL_WELL if sheet.passed else FAILS
