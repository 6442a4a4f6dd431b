"""The options and exit statuses that commands share."""

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..cases import Case

ALL_WELL, FAILS, BAD_INPUT = 0, 1, 2


def _assignment(text: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise argparse.ArgumentTypeError(f'expected KEY=VALUE, as in "installation.cover=1 m", not {text!r}')
    return key.strip(), value


def add_case(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", help="a case file, or a Python file with a calculation")
    add_set(parser)


def add_set(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        type=_assignment,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change one input; an empty value leaves it out",
    )


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", type=str.lower, choices=("nl", "en"), help="Dutch or English")


def add_units(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--units", type=str.lower, choices=("si", "technical", "us", "both"), help="default: as the method's source"
    )


def add_pdf_options(parser: argparse.ArgumentParser, engine: str) -> None:
    parser.add_argument(
        "--engine",
        type=str.lower,
        choices=("auto", "latex", "typst"),
        default=engine,
        help=f"auto takes LaTeX where a working TeX is installed, else the faster, embedded Typst; default: {engine}",
    )
    parser.add_argument(
        "--pdfa",
        type=str.lower,
        choices=("1a", "2b", "3b"),
        help="write PDF/A, for an archive; 3b is the level that can carry the case",
    )
    parser.add_argument("--theme", metavar="FOLDER", help="a folder with your own colours, logo or templates")


def case_of(options: argparse.Namespace) -> "Case":
    from ..cases import load_case

    return load_case(options.case, dict(options.set))
