"""The conclusion in words, for every format."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...calcs import Sheet, Text
from ...calcs.sheet.mentions import mentioned
from ...calcs.sheet.records import Check
from ...calcs.sheet.sheet import governing_check
from ...calcs.sheet.text import bilingual, verbatim
from ...units.numbers import utilisation
from ..appearance.style import Style

_MOST_WARNINGS_BEFORE_SCOPE = 8  # more could push it off the first page


class Remark(NamedTuple):
    """What must be read with the verdict. `role` is accepted, warning or scope, and `tone` a theme colour."""

    role: str
    tone: str
    lead: Text
    texts: list[Text]


def failures_first(sheet: Sheet) -> list[Check]:
    """Of those that fail and of those that are met, the source's own come before the supplementary ones."""
    return sorted(
        sheet.checks.values(), key=lambda check: (bool(check.passed), bool(check.stands), check.supplementary)
    )


def check_groups(sheet: Sheet, style: Style) -> list[tuple[Text | None, list[Check]]]:
    """The checks, failures first, under headings that tell the source's from the supplementary ones."""
    checks = failures_first(sheet)
    if not any(check.supplementary for check in checks):
        return [(None, checks)] if checks else []
    groups: dict[str, list[Check]] = {}
    for check in checks:
        origin = "supplementary_checks" if check.supplementary else _main_checks(sheet)
        groups.setdefault(origin + "_failing" * (not check.passed), []).append(check)
    return [(style.phrase(key), members) for key, members in groups.items()]


def _main_checks(sheet: Sheet) -> str:
    return "source_checks" if sheet.method and sheet.method.source else "main_checks"


def check_title(check: Check) -> Text:
    """One without a description goes by the key that its author gave it, or else by its symbols as printed.

    A key that was made for it would mislead: that of `u[1]` is u_1, and the item prints as u_2.
    """
    if check.text or check.has_own_key:
        return check.text or verbatim(check.key)
    if check.left.symbol:
        title = Text(f"`{check.left.symbol}`")
    elif names := ", ".join(dict.fromkeys(f"`{part.symbol}`" for part in mentioned(check.left) or mentioned(check))):
        title = Text(f"Formula with {names} || Formule met {names}")
    else:
        return verbatim(check.key)
    scope = check.key.rpartition(".")[0]
    return Text("{scope}: {title}", scope=scope, title=title) if scope else title


def check_tone(check: Check) -> str:
    return "good" if check.passed else "caution" if check.stands else "bad"


def outcome_text(check: Check, style: Style) -> str:
    return style.say("passes" if check.passed else "accepted" if check.stands else "fails")


def utilisation_text(check: Check, style: Style) -> str:
    if not math.isfinite(check.utilisation):
        return "∞"
    if 0 < check.utilisation < 0.005:
        return "< " + utilisation(0.01, True).text(style.language)
    return utilisation(check.utilisation, check.passed).text(style.language)


def _accepted(sheet: Sheet) -> list[Check]:
    return [check for check in sheet.checks.values() if check.stands and not check.passed]


def verdict_tone(sheet: Sheet) -> str:
    return "grey" if not sheet.checks else "bad" if not sheet.passed else "caution" if _accepted(sheet) else "good"


def verdict_phrase(sheet: Sheet, style: Style) -> Text:
    count, failed = len(sheet.checks), sum(not check.passed for check in sheet.checks.values())
    accepted = len(_accepted(sheet))
    if count < 2:
        key = "no_checks" if not count else "only_fails" if failed else "one_passes"
    elif failed == count:
        key = "both_fail" if count == 2 else "all_fail"
    elif not failed:
        key = "both_pass" if count == 2 else "all_pass"
    elif failed == accepted:
        return style.phrase("pass_but_one" if failed == 1 else "pass_but_some", failed=failed)
    else:
        key = "one_fails" if failed == 1 else "some_fail"
    verdict = style.phrase(key, count=count, failed=failed)
    if not accepted:
        return verdict
    return style.phrase("one_accepted" if accepted == 1 else "some_accepted", verdict=verdict, count=accepted)


def governing_phrase(sheet: Sheet, style: Style) -> Text | None:
    """The highest utilisation, and the score of the source's checks beside that of the supplementary ones."""
    if len(sheet.checks) < 2:
        return None
    worst = governing_check(sheet)
    phrase = style.phrase("governing", utilisation=utilisation_text(worst, style), check=check_title(worst))
    for key, is_supplementary in ((_main_checks(sheet), False), ("supplementary_checks", True)):
        own = [bool(check.passed) for check in sheet.checks.values() if check.supplementary == is_supplementary]
        if 0 < len(own) < len(sheet.checks):
            phrase = style.phrase("score", before=phrase, kind=style.phrase(key), met=sum(own), count=len(own))
    return phrase


def distinct(texts: Iterable[Text | None], style: Style) -> list[Text]:
    return list({style.plain(text): text for text in texts if text}.values())


def distinct_warnings(sheet: Sheet, style: Style) -> list[Text]:
    return distinct((caution.text for caution in sheet.cautions), style)


def remarks(sheet: Sheet, style: Style) -> list[Remark]:
    """Accepted failures, warnings (those about the input arise first), and what the verdict does not cover."""
    found = []
    for check in _accepted(sheet):
        values = {"check": check_title(check), "utilisation": utilisation_text(check, style)}
        reason = style.phrase("accepted_because", reason=bilingual(check.accepted), **values)
        found.append(Remark("accepted", "caution", style.phrase("accepted_lead"), [reason]))
    texts = [*sheet.cover_warnings, *distinct_warnings(sheet, style)]
    warnings = [Remark("warning", "caution", style.phrase("warning"), [text]) for text in texts]
    found += warnings[:_MOST_WARNINGS_BEFORE_SCOPE]
    if sheet.not_checked:
        found.append(Remark("scope", "grey", style.phrase("not checked"), distinct(sheet.not_checked, style)))
    if sheet.method and sheet.method.caveat:
        found.append(Remark("scope", "grey", style.phrase("caveat"), [Text(sheet.method.caveat)]))
    return found + warnings[_MOST_WARNINGS_BEFORE_SCOPE:]
