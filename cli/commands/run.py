"""Show the results and checks of a case."""

import argparse
import json

from ..options import ALL_WELL, FAILS, add_case, add_language, add_units, case_of

ORDER = 30


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("--json", action="store_true", help="print JSON, in coherent SI")
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    sheet = case_of(options).run()
    if options.json:
        print(json.dumps(sheet.to_json(), indent=2))
    else:
        from ...reports.appearance.style import Style
        from ...reports.text.terminal import conclusion_text, results_text

        style = Style.of(sheet, options.lang, options.units)
        print(results_text(sheet, style), conclusion_text(sheet, style), sep="\n\n")
    return ALL_WELL if sheet.passed else FAILS
