"""An empirical formula: its operands enter as numbers in the units that its constants assume."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...units.catalogue import ARC, COUNT, DEGREES
from ...units.display import unit_text
from ...units.errors import UnitError
from ...units.spelling import measures_same, read_unit
from ...units.unit import FORCE, LENGTH, MOMENT, PLAIN, STRESS, TEMPERATURE, Unit
from ..sheet.expression import CIRCULAR, Node, number
from ..sheet.records import Step
from ..sheet.trees import changed, factors, nodes, numeral, plus
from .dimensions import has_broken_power
from .draft import Draft
from .temperatures import is_absolute, is_reading, names_temperature

_LABEL_ONLY = (
    "An empirical formula is stated in {stated}, but the units that it assumes give {implied}. Its number is read "
    'as {stated}. Say which is meant with delivers="…". || Een empirische formule is opgegeven in {stated}, maar uit '
    'de aangenomen eenheden volgt {implied}. Het getal is gelezen als {stated}. Geef met delivers="…" wat bedoeld is.'
)
_BROKEN_POWER = (
    "A result is in {unit}. If the formula is empirical, state its units with step(…, assumes=(…)). || "
    "Een uitkomst is in {unit}. Is de formule empirisch, geef dan met step(…, assumes=(…)) haar eenheden."
)
_USUAL = "N kN MN kgf lbf kip Nmm Nm kNm lbf*in mm cm m in Pa kPa MPa psi"
# Read as kN, a constant this large would make a strength of 20·√f N/mm², which no material has.
_LEAST_CONSTANT = 0.02


def settle_empirical(draft: Draft, stated: Unit | None, assumes: Sequence[Unit], delivers: Unit | None) -> None:
    step = draft.step
    step.unit = stated or delivers or PLAIN
    if delivers is not None and (not measures_same(delivers, step.unit) or delivers.zero != step.unit.zero):
        raise UnitError(f"a formula that delivers {delivers or 'a plain number'} cannot be stated in {step.unit}")
    due = {part: _assumed_unit(part, assumes) for part in draft.operands}
    for node in nodes(draft.tree):
        if node.op in CIRCULAR and not _is_converted(node):
            for part in draft.within(node):
                if part.unit.symbol == ARC:
                    due[part] = read_unit("rad")
                elif due[part].power_of(*DEGREES, COUNT):
                    raise UnitError("sin, cos and tan cannot take a number of degrees; give them a step of their own")
    assumed = [due[part] for part in draft.operands]
    if any(part.unit.zero != unit.zero for part, unit in due.items()):
        draft.tree = changed(draft.tree, lambda node: _on_assumed_scale(draft, node, assumed))
        draft.commit()
    assert step.formula is not None
    step.assumes = tuple(due[part] for part in step.operands)
    step.delivers = delivers if delivers is not step.unit else None
    numbers = [part.value / own.scale for part, own in zip(step.operands, step.assumes, strict=True)]
    step.value = step.formula(numbers) * (delivers or step.unit).scale
    if delivers is None:
        _doubt_label(draft, step.assumes)


def _is_converted(node: Node) -> bool:
    parts = list(nodes(node))
    return Node("pi") in parts and 180 in map(numeral, parts)


def _assumed_unit(step: Step, assumes: Sequence[Unit]) -> Unit:
    if step.unit.symbol == COUNT:
        return step.unit
    fitting = [unit for unit in assumes if step.unit.factors and measures_same(step.unit, unit)]
    if fitting:
        return step.unit if step.unit.dimensions == TEMPERATURE and step.unit in fitting else fitting[0]
    if any(step.unit.dimensions):
        raise UnitError(f"`assumes` names no unit for {step.symbol or step.quantity}, which is in {step.unit}")
    return read_unit("rad") if step.unit.is_angle else PLAIN


def _on_assumed_scale(draft: Draft, node: Node, assumed: Sequence[Unit]) -> Node | None:
    part = draft.operand(node)
    if part is None or part.unit.zero == (due := assumed[node.value]).zero or due.symbol.startswith("Δ"):
        return None
    if not is_reading(part) and not is_absolute(part):
        return None
    if not names_temperature(part.symbol) and "abs" not in part.unit.symbol:
        raise UnitError(
            f"{part.symbol or part.quantity} is in {part.unit} where {due} is assumed; name a temperature T_… and a "
            "difference dT, or convert it first"
        )
    if part.unit.scale != due.scale:
        raise UnitError(f'{part.symbol} is in {part.unit} where {due} is assumed; convert it first with .to("{due}")')
    shift = round((part.unit.zero - due.zero) / due.scale, 2)
    return plus(node, number(abs(shift)), "+" if shift > 0 else "-")


@lru_cache(maxsize=1024)
def _implied_scale(assumed: tuple[Unit, ...], stated: Unit) -> float | None:
    """The size of the unit that the assumed ones make for the result, if they make just one."""
    basis = list(dict.fromkeys(unit for unit in assumed if any(unit.dimensions)))
    if not basis or not any(stated.dimensions) or stated in basis:
        return None
    matrix = np.array([unit.dimensions for unit in basis], dtype=float).T
    powers, _, rank, _ = np.linalg.lstsq(matrix, np.array(stated.dimensions, dtype=float), rcond=None)
    if (
        rank < len(basis)
        or not np.allclose(matrix @ powers, stated.dimensions)
        or not np.allclose(powers, powers.round())
    ):
        return None
    return math.prod(unit.scale ** round(power) for unit, power in zip(basis, powers, strict=True))


def _doubt_label(draft: Draft, assumed: tuple[Unit, ...]) -> None:
    step = draft.step
    assert step.formula is not None
    scale = _implied_scale(assumed, step.unit)
    if scale is None or math.isclose(ratio := step.unit.scale / scale, 1):
        return
    constants = [numeral(node) or 0 for node in nodes(step.formula.tree)]
    if any(math.isclose(size, ratio) or math.isclose(size * ratio, 1) for size in constants):
        return  # the author has converted it
    implied = _named(scale, step.unit)
    if ratio > 999 and _is_resistance(step, assumed):
        raise UnitError(
            f'the assumed units give {implied}, not {step.unit}; add delivers="{implied}" to have it converted, or '
            f'delivers="{step.unit}" if the constants give that'
        )
    draft.warn(_LABEL_ONLY, stated=unit_text(step.unit), implied=implied)


def _is_resistance(step: Step, assumed: Sequence[Unit]) -> bool:
    """Whether it is a strength times an area or a section modulus, with constants that convert no unit."""
    assert step.formula is not None
    kinds = {own.dimensions for own in assumed if any(own.dimensions)}
    if kinds != {STRESS, LENGTH} or step.unit.dimensions not in (FORCE, MOMENT):
        return False

    def value(length: float) -> Any:
        assert step.formula is not None
        sizes = {LENGTH: length, STRESS: 1.0}
        pairs = zip(step.operands, assumed, strict=True)
        return step.formula([sizes.get(own.dimensions, part.value / own.scale) for part, own in pairs])

    growth = 4 if step.unit.dimensions == FORCE else 8
    return bool(np.all(value(1) >= _LEAST_CONSTANT) and np.allclose(value(2), growth * value(1)))


def _named(scale: float, like: Unit) -> str:
    for text in _USUAL.split():
        if (unit := read_unit(text)).dimensions == like.dimensions and math.isclose(unit.scale, scale):
            return text
    return f"{scale / like.scale:.4g} {like}"


def doubt_broken_power(draft: Draft, unit: Unit) -> None:
    """√f_ck with a constant before it is an empirical formula that does not say so."""
    if any(has_broken_power(part.unit.dimensions) for part in draft.operands):
        return
    has_constant = any(not (numeral(part) or 0.0).is_integer() for part, _ in factors(draft.tree))
    if has_constant and has_broken_power(unit.dimensions[1:2]):
        raise UnitError(
            f"the result would be in {unit_text(unit)}. If the formula is empirical, state its units, as in "
            'step(..., "MPa", assumes=("MPa",))'
        )
    draft.warn(_BROKEN_POWER, unit=unit_text(unit))
