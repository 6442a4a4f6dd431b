"""Helpers that the tests share."""

import csv
from pathlib import Path

from rekennota.calcs.sheet.sheet import Sheet, recording
from rekennota.cases import example_files, load_case, method_names
from rekennota.reports import render_report

ROOT = Path(__file__).parents[2]
EXAMPLES = [path for name in method_names() for path in example_files(name)]


def example(name):
    """The path of an example, by its name."""
    (path,) = (path for path in EXAMPLES if path.stem == name)
    return path


def without_title_block(name):
    """An example's text, for a test that adds a table [report] of its own."""
    return example(name).read_text(encoding="utf-8").partition("\n[report]")[0]


def run_example(name, overrides=None):
    return load_case(example(name), overrides).run()


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def record(function, *arguments):
    """The sheet of one call to a calculation."""
    sheet = Sheet()
    with recording(sheet):
        function(*arguments)
    return sheet


def latex(sheet, language, units):
    return render_report(sheet, "tex", language=language, units=units).decode()
