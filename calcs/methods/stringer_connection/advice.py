"""The end of chapter VIII: which connection to choose, and how to erect the bridge."""

import numpy as np

from ... import Column, Quantity, Text, Value, calculation, check, headline, paragraph, step, table
from .._haarman.inputs import Steel
from . import prose
from .inputs import Bridge, StringerCase
from .outcome import Outcome

_TIE = 1 + 1e-10
_BEST = "Utilisation of the best connection, {name} || Benutting van de gunstigste verbinding, {name}"


def _shown(nu: Value) -> Value:
    """For the order on the page only, so arrays of variants need not split."""
    return np.asarray(nu).flat[0] if isinstance(nu, np.ndarray) else nu


def rank(outcomes: list[Outcome], utilisations: list[Value]) -> None:
    paragraph(prose.RANKING)
    sizes = list(map(_shown, utilisations))
    places = [1 + sum(bool(size > other * _TIE) for other in sizes) for size in sizes]
    order = sorted(zip(outcomes, utilisations, places, strict=True), key=lambda entry: entry[2])
    table(
        "The connections from best to worst || De verbindingen van gunstig naar ongunstig",
        [
            Column("Connection || Verbinding"),
            Column("Place || Plaats"),
            Column("Utilisation || Benutting", "", "nu", 3),
            Column("Moment || Moment", "tf*cm", "M_e"),
        ],
        [[outcome.row_title, str(place), nu, outcome.at_limit.M_e] for outcome, nu, place in order],
        bold=[0],
    )
    best = order[0][0]
    _lowest(best.name, utilisations)
    paragraph(prose.NONE_ELASTIC if _shown(order[0][1]) > _TIE else prose.RECOMMENDED, name=best.name)
    if best.connection.is_extended:
        paragraph(prose.COPING)
    if any(outcome.connection.is_asymmetric for outcome in outcomes):
        paragraph(prose.ONE_SIDED)


@calculation
def _lowest(name: Text, utilisations: list[Value]) -> None:
    # Utilisation of the best connection || Benutting van de gunstigste verbinding
    nu_min = step(min(utilisations), "", "best_utilisation")
    headline(nu_min, text=Text(_BEST, name=name), digits=3)


def erection(case: StringerCase, outcomes: list[Outcome]) -> None:
    paragraph(prose.STRETCHING_CHORDS)
    if case.bridge is None:
        paragraph(prose.NO_BRIDGE)
    else:
        assert case.stringer.span is not None
        _surplus(case.steel, case.stringer.span, case.bridge)
    _play([outcome.web.Delta_L for outcome in outcomes if outcome.web.Delta_L is not None])
    rules = list(prose.RIVETING_RULES)
    if case.bridge is not None:
        rules += [*prose.TRUSS_RULES, prose.BOTTOM_DECK if case.bridge.deck == "bottom" else prose.TOP_DECK]
    paragraph(prose.RULES)
    for number, rule in enumerate(rules, 1):
        paragraph("{number}. {rule}", number=str(number), rule=Text(rule))


@calculation
def _surplus(steel: Steel, L: Quantity, bridge: Bridge) -> None:
    paragraph(prose.CAMBER)
    # Stress in the chords of the truss || Spanning in de randen van het vakwerk
    check(bridge.chord_stress <= steel.elastic_limit, "chords_elastic", supplementary=True)
    # Difference in length of stringer and chord, per panel || Lengteverschil van langsdrager en rand, per veld
    Delta_L_0 = step(bridge.chord_stress * L / steel.elastic_modulus, "cm", "panel_length_difference", clause="VIII")
    # Difference in length at each end of the bridge || Lengteverschil aan elk einde van de brug
    Delta_L_b = step(Delta_L_0 * bridge.length / (2 * L), "cm", "end_length_difference", clause="VIII")
    headline(Delta_L_b, digits=2)


@calculation
def _play(increases: list[Quantity]) -> None:
    paragraph(prose.PLAY)
    # Play per panel that every connection makes up for || Speling per veld die elke verbinding goedmaakt
    Delta_L_min = step(min(increases), "cm", "tolerated_play", clause="VIII")
