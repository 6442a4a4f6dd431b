"""The second reader. It shares no code with the product, and sees nothing but the page.

It looks up each symbol of a formula where it was last given, and gets the printed result from the formula in symbols
alone. The rounding of what it looks up is carried along as intervals, so there is no tolerance to choose.
"""

from .walk import Findings, Walk

__all__ = ["Findings", "read_report"]


def read_report(latex, short_lines=()):
    return Walk(latex, short_lines).run()
