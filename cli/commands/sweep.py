"""Run a case over ranges of its inputs, to a table or a plot."""

import argparse
from pathlib import Path

from ..options import ALL_WELL, FAILS, add_case, add_language, add_units, case_of

ORDER = 80
_MOST_REASONS = 5


def _range(text: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise argparse.ArgumentTypeError(
            f'expected KEY=FROM:TO:COUNT, as in "pipe.wall_thickness=8 mm:20 mm:25", not {text!r}'
        )
    return key.strip(), value


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "--vary",
        type=_range,
        action="append",
        required=True,
        metavar="KEY=FROM:TO:COUNT",
        help="an input and its range, both ends included; at most 1,000,000 variants in all",
    )
    parser.add_argument("--show", action="append", default=[], metavar="KEY", help="add a result, as `run` names it")
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help=".csv, .xlsx, .png, .svg or .pdf")
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...cases.studies.presentation import Presentation
    from ...cases.studies.sweep.run import require_format, sweep, varied_twice

    keys, path = [key for key, _ in options.vary], Path(options.output)
    if repeated := [key for key in keys if keys.count(key) > 1]:
        raise varied_twice(repeated[0])
    require_format(path.suffix[1:].lower(), len(keys))
    study = sweep(case_of(options), dict(options.vary), options.show)
    study.write(path, language=options.lang, units=options.units)

    shown = Presentation.of(study.case, options.lang, options.units)
    for title, words in shown.scope(study.outcomes.not_checked.values(), study.supplementary):
        print(f"{title}: {words}")
    for text in study.warning_texts():
        print(f"{shown.say('warning')}: {shown.plain(text)}")
    reasons = study.outcomes.reasons()
    for text, count in reasons[:_MOST_REASONS]:
        print(shown.say("study_reason", count=str(count), reason=text))
    if len(reasons) > _MOST_REASONS:
        print(shown.say("study_more", count=str(len(reasons) - _MOST_REASONS)))
    passed, refused = int(study.passed.sum()), int(study.refused.sum())
    failed = study.passed.size - passed - refused
    print(shown.say("study_tally", passed=str(passed), failed=str(failed), refused=str(refused)))
    print(path)
    return ALL_WELL if study.passed.all() else FAILS
