"""Where a mass stands for its weight, and a gauge pressure for an absolute one."""

import re

import numpy as np

from ...units.catalogue import UNSURE
from ...units.conversion import ATMOSPHERE
from ...units.spelling import as_force, as_mass, read_unit
from ...units.unit import FORCE, MASS, NO_DIMENSIONS, STRESS, TEMPERATURE, Dimensions, Unit, dimensions_of, single
from ..sheet.records import Step
from ..sheet.schema import names_difference
from ..sheet.trees import nodes, plus, times
from .draft import Draft

_GRAVITY = 9.80665
_AS_MOMENT = (
    "{value} is typed as a mass times a length, and is taken for a moment. Write kgf or tf to say so. || "
    "{value} is getypt als massa maal lengte en is opgevat als een moment. Schrijf kgf of tf om dat vast te leggen."
)
_AS_GAUGE = (
    '{value} is a gauge pressure. A gas law needs the absolute one: convert it first with .to("bara"). || '
    '{value} is een overdruk. Een gaswet vraagt de absolute druk: reken die eerst om met .to("bara").'
)


def is_unsure(unit: Unit) -> bool:
    return bool(unit.power_of(*UNSURE.values()))


def decide_masses(draft: Draft) -> None:
    """kg·m is a mass times a length beside ω², an acceleration or a mass; otherwise it is a moment."""
    steps = draft.within(draft.tree)
    is_squared = any(node.op == "pow" for node in nodes(draft.tree))
    rates = [step.unit.dimensions[2] for step in steps if not step.unit.dimensions[1]]
    is_mass = any(step.unit.dimensions == MASS for step in steps) or sum(rates) * (1 + is_squared) <= -2
    for step in steps:
        if not is_unsure(step.unit):
            continue
        if is_mass and step.formula is None:
            step.value, step.unit = step.value / _GRAVITY, as_mass(step.unit)
        else:
            step.unit = as_force(step.unit)
            draft.warn(_AS_MOMENT, value=step)


def settle_weight(draft: Draft, stated: Unit) -> Unit:
    """Returns what `stated` means for this formula. One mass may be stated as its weight."""
    found = draft.measure(draft.tree).dimensions
    for unit in (stated if not is_unsure(stated) else as_mass(stated), as_force(stated)):
        if unit.dimensions == found:
            return unit
    part = draft.operand(draft.tree)
    if stated.symbol == "lbf" and found == MASS:
        return read_unit("lbm")
    if part and as_force(part.unit).dimensions == stated.dimensions and (found == MASS) == (stated.dimensions == FORCE):
        draft.tree = times(draft.tree, draft.literal(_GRAVITY, "m/s2"))
    return stated


def settle_pressure(draft: Draft, stated: Unit | None) -> None:
    steps = draft.within(draft.tree)
    gauge = next((step for step in steps if step.unit.mark == "g"), None)
    marks = {step.unit.mark for step in steps} - {""}
    if any(map(_is_atmosphere, steps)):
        return
    if stated and len(marks) == 1 and marks | {stated.mark} == {"g", "a"} and _hold_only(steps, STRESS):
        draft.tree = plus(draft.tree, draft.literal(ATMOSPHERE / 1e5, "bar"), "+" if gauge else "-")
    elif gauge and ("a" in marks or (draft.tree.op != "sum" and any(map(_is_gas_state, steps)))):
        draft.warn(_AS_GAUGE, value=gauge)


def _hold_only(steps: list[Step], *kinds: Dimensions) -> bool:
    return all(step.unit.dimensions in (NO_DIMENSIONS, *kinds) for step in steps)


def _is_gas_state(step: Step) -> bool:
    return step.unit.dimensions == TEMPERATURE and not names_difference(step.symbol)


def _is_atmosphere(step: Step) -> bool:
    is_constant = step.unit.dimensions == STRESS and step.unit.mark != "g" and not np.ndim(step.value)
    is_named = step.kind == "literal" or step.unit.symbol == "atm" or bool(re.search("atm|amb|baro", step.symbol))
    return is_constant and is_named and abs(step.value / ATMOSPHERE - 1) < 0.1


def marked_unit(draft: Draft, unit: Unit) -> Unit:
    """The mark that a pressure keeps: none on a difference or a stress, and a once the atmosphere is added."""
    tree, plain = draft.tree, unit.symbol[:-1]
    if not _hold_only(draft.within(tree), STRESS, TEMPERATURE, dimensions_of(3)):
        return single(plain)
    levels = {"g": 0, "a": 0}
    for total in (node for node in nodes(tree) if node.op == "sum"):
        for term, sign in zip(total.args, total.value, strict=True):
            parts = draft.within(term)
            for mark in {"a" if _is_atmosphere(part) else part.unit.mark for part in parts} - {""}:
                levels[mark] += 1 if sign == "+" else -1
        if any(part.unit.mark for part in draft.within(total)):
            is_excess = unit.mark == "a" and any(map(_is_atmosphere, draft.within(total)))
            return single(plain + ("a" if levels["a"] > 0 else "g" if levels["g"] > 0 or is_excess else ""))
    return unit
