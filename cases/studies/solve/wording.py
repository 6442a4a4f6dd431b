"""The answer of `solve_for` in words."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from ....calcs import Text
from ....templates import wording
from ....units.numbers import Language, fixed, utilisation
from ..axes import typed
from ..remarks import in_a_row
from .findings import Boundary, Findings, Stretch

_JUMP = 0.99


def description(solution: Findings, language: Language) -> str:
    def say(key: str, /, **values: object) -> str:
        return Text(wording()[key], **values).plain(language)

    def value(number: float) -> str:
        return typed(Decimal(f"{number:.6g}"), solution.unit, language)

    def answer(boundary: Boundary) -> list[str]:
        check = f"{boundary.check} ({boundary.title.plain(language)})"
        lines = [say(f"solve_{boundary.safe_side}", key=solution.key, value=boundary.text(language))]
        if boundary.utilisation is None:
            return [*lines, say("solve_beyond", check=check)]
        phrase = "solve_governing" if boundary.utilisation >= _JUMP else "solve_jump"
        return [*lines, say(phrase, check=check, utilisation=fixed(boundary.utilisation, 3).text(language))]

    def extent(stretch: Stretch) -> str:
        first, last = (typed(end, solution.unit, language) for end in _inner_ends(stretch))
        return say("solve_refused", values=first if first == last else f"{first} … {last}", reason=stretch.reason)

    count, states = len(solution.boundaries), {stretch.state for stretch in solution.stretches}
    span = {"key": solution.key, "low": value(solution.stretches[0].first), "high": value(solution.stretches[-1].last)}
    lines = [say("solve_several", count=str(count), **span)] if count > 1 else []
    lines += [line for boundary in solution.boundaries for line in answer(boundary)]
    if not count:
        why = "solve_never" if "met" not in states else "solve_always" if len(states) == 1 else "solve_limited"
        lines += [say("solve_none", **span), say(why)]
        if solution.closest and math.isfinite(solution.closest[2]):
            at, check, usage = solution.closest
            shown = utilisation(usage, usage <= 1).text(language)
            lines.append(say("solve_closest", value=value(at), check=check, utilisation=shown))
    lines += [extent(stretch) for stretch in solution.stretches if stretch.reason]
    if solution.not_checked:
        lines.append(f"{say('not checked')}: {in_a_row(text.plain(language) for text in solution.not_checked)}")
    return "\n".join([*lines, *(f"{say('warning')}: {text.plain(language)}" for text in solution.warning_texts)])


def _inner_ends(stretch: Stretch) -> tuple[Decimal, Decimal]:
    """Rounded inwards, so that the printed ends are refused too."""
    ends = Decimal(f"{stretch.first:.14g}"), Decimal(f"{stretch.last:.14g}")
    for digits in range(5, 15):
        first = Context(digits, ROUND_CEILING).plus(ends[0])
        last = Context(digits, ROUND_FLOOR).plus(ends[1])
        if first <= last:
            return first, last
    return ends
