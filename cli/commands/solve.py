"""Find the value of one input at which the governing check is just met."""

import argparse
import json
import re

from ..options import ALL_WELL, FAILS, add_case, add_language, add_units, case_of

ORDER = 85


def add_arguments(parser: argparse.ArgumentParser) -> None:
    # argparse would take a bound such as -5K or -0,5 for an option.
    parser._negative_number_matcher = re.compile(r"-[.,]?\d")
    add_case(parser)
    parser.add_argument("--for", dest="key", required=True, metavar="KEY", help="the input to solve for")
    parser.add_argument(
        "--between", nargs=2, required=True, metavar=("LOW", "HIGH"), help='the range to search, as in "5 mm" "20 mm"'
    )
    parser.add_argument("--json", action="store_true", help="print JSON, in coherent SI")
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...cases import solve_for

    case = case_of(options)
    solution = solve_for(case, options.key, *options.between, units=options.units)
    if options.json:
        print(json.dumps(solution.to_json(), indent=2))
    else:
        print(solution.describe(options.lang or ("en" if case.cover.language == "en" else "nl")))
    return ALL_WELL if len(solution.boundaries) == 1 else FAILS
