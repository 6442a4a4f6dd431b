"""Both readers of a report, in one call."""

from rekennota.reports.document.numbering import line_numbers

from . import latex
from .checker import read_report
from .pocket import check_report


def assert_checks_out(sheet, language="en", units=None, open_lines=0):
    """The pocket calculator redoes the numbers of each line, and the second reader its symbols.

    `open_lines` may have a result that the page leaves unbounded. Returns the findings of the second reader.
    """
    source = latex(sheet, language, units)
    check_report(source)
    short = [number for block, number in line_numbers(sheet).items() if any(map(_has_few_digits, _results(block)))]
    findings = read_report(source, short)
    assert not findings.faults, f"{len(findings.faults)} faults\n" + "\n".join(findings.faults[:12])
    assert len(findings.open) <= open_lines, f"the page does not settle {findings.open}"
    return findings


def _results(block):
    return getattr(block, "gives", [block])


def _has_few_digits(step):
    return (getattr(step, "digits", None) or 4) < 4
