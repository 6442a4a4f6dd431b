"""The conclusion in words, for every format."""

import math

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Check
from ...calcs.sheet.sheet import governing_check
from ...calcs.sheet.text import verbatim
from ...units.numbers import utilisation
from ..appearance.style import Style


def failures_first(sheet: Sheet) -> list[Check]:
    return sorted(sheet.checks.values(), key=lambda check: bool(check.passed))


def check_title(check: Check) -> Text:
    return check.text or verbatim(check.key)


def utilisation_text(check: Check, style: Style) -> str:
    if not math.isfinite(check.utilisation):
        return "∞"
    if 0 < check.utilisation < 0.005:
        return "< " + utilisation(0.01, True).text(style.language)
    return utilisation(check.utilisation, check.passed).text(style.language)


def verdict_phrase(sheet: Sheet, style: Style) -> Text:
    count, failed = len(sheet.checks), sum(not check.passed for check in sheet.checks.values())
    if count < 2:
        key = "no_checks" if not count else "only_fails" if failed else "one_passes"
    elif count == 2 and not failed:
        key = "both_pass"
    else:
        key = "all_pass" if not failed else "one_fails" if failed == 1 else "some_fail"
    return style.phrase(key, count=count, failed=failed)


def governing_phrase(sheet: Sheet, style: Style) -> Text | None:
    if len(sheet.checks) < 2:
        return None
    worst = governing_check(sheet)
    return style.phrase("governing", utilisation=utilisation_text(worst, style), check=check_title(worst))


def distinct_warnings(sheet: Sheet, style: Style) -> list[Text]:
    return list({style.plain(caution.text): caution.text for caution in sheet.cautions if caution.text}.values())
