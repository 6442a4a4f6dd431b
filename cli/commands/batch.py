"""Write a report for every row of a table, and a summary workbook."""

import argparse
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from ..options import ALL_WELL, BAD_INPUT, FAILS, add_case, add_language, add_pdf_options, add_units, case_of

if TYPE_CHECKING:
    from ...cases.studies.batch.outcome import BatchRow

ORDER = 90


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("table", metavar="TABLE", help=".csv or .xlsx: a row per case, a column per input key")
    parser.add_argument("-o", "--output", required=True, metavar="FOLDER", help="use the same folder again to resume")
    parser.add_argument(
        "--sheet", metavar="NAME", help="the worksheet to read; default: the first that has the columns"
    )
    parser.add_argument("--format", type=str.lower, default="pdf", help="pdf, docx, xlsx or html; default: pdf")
    add_pdf_options(parser, "typst")
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ...cases import batch
    from ...cases.studies.batch.folder import SUMMARY
    from ...cases.studies.batch.summary import VERDICTS, remarks
    from ...cases.studies.presentation import Presentation
    from ...units.numbers import utilisation

    case = case_of(options)
    shown = Presentation.of(case, options.lang, options.units)

    def progress(row: "BatchRow", ended: int, total: int) -> None:
        name = "".join(letter for letter in row.name[:60] if letter.isprintable())
        label = f"{shown.say('batch_row').lower()} {row.number}" + (f" ({name})" if name else "")
        outcome = shown.say(VERDICTS[row.verdict])
        if row.problem:
            outcome += f": {options.table}: {row.problem}"
        elif row.utilisation is not None:
            usage = (
                "∞"
                if row.utilisation == float("inf")
                else utilisation(row.utilisation, row.verdict == "met").text(shown.language)
            )
            outcome += f", {usage} ({row.governing})" + f". {shown.say('batch_with_accepted')}" * bool(row.accepted)
        if not row.reused:
            print(f"[{ended:>{len(str(total))}}/{total}] {label}: {outcome}", file=sys.stderr, flush=True)

    choices = {"language": options.lang, "units": options.units, "engine": options.engine, "theme": options.theme}
    choices |= {"pdfa": options.pdfa, "sheet": options.sheet, "format": options.format.lstrip(".")}
    rows = batch(case, options.table, options.output, progress=progress, **choices)
    for line in remarks(rows, shown):
        print(line)
    if reused := sum(row.reused for row in rows):
        print(shown.say("batch_kept", count=str(reused)))
    verdicts = Counter(row.verdict for row in rows)
    passed, failed, refused = (str(verdicts[verdict]) for verdict in ("met", "not met", "refused"))
    print(shown.say("study_tally", passed=passed, failed=failed, refused=refused))
    print(Path(options.output) / SUMMARY)
    return BAD_INPUT if verdicts["refused"] else FAILS if verdicts["not met"] else ALL_WELL
