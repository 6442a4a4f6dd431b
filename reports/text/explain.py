"""The steps behind one result or check, as plain text."""

import difflib
import re
from collections.abc import Sequence

from ...calcs import InputError, Sheet, Text
from ...calcs.sheet.errors import Problem, refusal
from ...units.display import Units
from ...units.numbers import Language
from ..appearance.style import Style
from ..document.numbering import Line, givers, line_numbers

_MOST_SUGGESTIONS = 6
_LINE_NUMBER = re.compile(r"\(?(\d{1,9}(?:[.,]\d{1,9})?)\)?")


def explain(sheet: Sheet, key: str | int, *, language: Language | None = None, units: Units | None = None) -> str:
    """The steps behind a result, a check or a numbered line, from the inputs down, with the digits of the report.

    Where a result and a check share the key, the result comes first, and then what the check adds.
    """
    from .explanation import explanation  # brings in all of the typesetting, which `run` does without

    key = str(key)
    targets: list[Line] = [target for target in (sheet.steps.get(key), sheet.checks.get(key)) if target]
    if not targets and (typed := _LINE_NUMBER.fullmatch(key.strip())):
        return explanation(sheet, "", [_numbered(sheet, typed[1].replace(",", "."))], Style.of(sheet, language, units))
    if not targets:
        raise _unknown_key(key, [*sheet.steps, *sheet.checks])
    return explanation(sheet, key, targets, Style.of(sheet, language, units))


def _numbered(sheet: Sheet, number: str) -> Line:
    numbers, items = line_numbers(sheet), givers(sheet)
    for block, own in numbers.items():
        if own == number and isinstance(block, Line) and (block.shown or block not in items):
            return block
    wording = "no line has this number; the report has {count} || geen regel heeft dit nummer; de nota telt er {count}"
    raise refusal(number, wording, count=len({own for own in numbers.values() if "." not in own}))


def _unknown_key(key: str, known: Sequence[str]) -> InputError:
    typed, by_lower = key.lower()[:100], {name.lower(): name for name in known}
    containing = sorted((name for name in by_lower if typed and typed in name), key=len)
    close = containing or difflib.get_close_matches(typed, by_lower, n=3, cutoff=0.7)
    wording = (
        "no result or check has this key; did you mean {keys}? || "
        "geen resultaat of toets heeft deze sleutel; bedoelt u {keys}?"
        if close
        else "no result or check has this key; `rekennota run` lists them || "
        "geen resultaat of toets heeft deze sleutel; `rekennota run` toont ze"
    )
    keys = ", ".join(by_lower[name] for name in close[:_MOST_SUGGESTIONS])
    return InputError([Problem(key[:100] or '""', Text(wording, keys=keys))])
