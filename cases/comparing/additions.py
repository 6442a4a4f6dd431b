"""Says which checks a calculation has gained since its results were stored."""

from collections.abc import Iterable

from ...calcs import Text
from .attachments import Outcome

_ADDED = {
    "fails": "A check was added, and is NOT met: {keys}. || Er is een toets toegevoegd, die NIET voldoet: {keys}.",
    "accepted": "A check was added; it is not met, but accepted: {keys}. || "
    "Er is een toets toegevoegd; deze voldoet niet, maar is aanvaard: {keys}.",
    "passes": "A check was added, and is met: {keys}. || Er is een toets toegevoegd, die voldoet: {keys}.",
}
_SEVERAL_ADDED = {
    "fails": "Checks were added, and are NOT met: {keys}. || Er zijn toetsen toegevoegd, die NIET voldoen: {keys}.",
    "accepted": "Checks were added; they are not met, but accepted: {keys}. || "
    "Er zijn toetsen toegevoegd; deze voldoen niet, maar zijn aanvaard: {keys}.",
    "passes": "Checks were added, and are met: {keys}. || Er zijn toetsen toegevoegd, die voldoen: {keys}.",
}


def added_checks(now: Outcome, keys: Iterable[str]) -> list[Text]:
    groups: dict[str, list[str]] = {state: [] for state in _ADDED}
    for key in keys:
        groups["passes" if now.checks[key][0] else "accepted" if now.stands(key) else "fails"].append(key)
    return [
        Text((_SEVERAL_ADDED if len(own) > 1 else _ADDED)[state], keys=", ".join(own))
        for state, own in groups.items()
        if own
    ]


def added_results(count: int) -> list[Text]:
    return [Text("Results were added: {count}. || Er zijn resultaten toegevoegd: {count}.", count=count)] * bool(count)
