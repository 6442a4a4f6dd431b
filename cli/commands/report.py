"""Write the calculation report of a case."""

import argparse
from pathlib import Path

from ..options import ALL_WELL, FAILS, add_case, add_language, add_pdf_options, add_units, case_of

ORDER = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help=".pdf, .docx, .xlsx, .html or .tex; default: the case's name with .pdf, here",
    )
    parser.add_argument("--since", metavar="OLD", help="add what changed since this case or PDF as a revision section")
    parser.add_argument("--against", metavar="TABLE", help="add a comparison with these figures as an appendix")
    add_pdf_options(parser, "auto")
    add_language(parser)
    add_units(parser)


def execute(options: argparse.Namespace) -> int:
    from ... import cases
    from ...calcs import OutputError
    from ...reports import write_report
    from ...reports.appearance.style import Style
    from ...reports.files import files_behind, require_writable
    from ...reports.text.terminal import verdict_text

    case = case_of(options)
    sheet = case.run()
    style = Style.of(sheet, options.lang, options.units)
    path = Path(options.output or Path(options.case).stem + ".pdf")
    if options.since is not None:
        changes = cases.diff(options.since, case)
        if path.exists() and path.samefile(options.since):
            raise OutputError(f"{path}: the revision would overwrite the version it is compared with; name it with -o")
        changes.add_to(sheet, style.system)
    require_writable(path, [options.case, options.against, *files_behind(sheet, options.theme)])
    audited = None if options.against is None else cases.audit(sheet, options.against)
    if audited:
        audited.add_to(sheet)
    choices = {"language": options.lang, "units": options.units, "engine": options.engine, "theme": options.theme}
    write_report(sheet, path, pdfa=options.pdfa, **choices)
    if audited:
        print(style.plain(audited.summary))
    print(verdict_text(sheet, style))
    print(path)
    return ALL_WELL if sheet.passed and (not audited or audited.passed) else FAILS
