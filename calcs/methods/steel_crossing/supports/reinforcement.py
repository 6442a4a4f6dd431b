"""The bars that each concrete member needs, and the stresses in its concrete."""

import numpy as np

from .... import (
    Column,
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    each,
    paragraph,
    pi,
    scope,
    step,
    table,
    tabulated,
    warn,
)
from ....mechanics.reinforced_section import required_steel
from ....sheet.structs import struct
from ..inputs.supports import Supports
from ..stages import Stage, not_checked, shear_not_checked
from . import prose
from .members import Member

_CAPTION = "Required and provided reinforcement, {stage} || Benodigde en toegepaste wapening, {stage}"


@struct
class Reinforced:
    member: Member
    sigma_b: Quantity
    tau_b: Quantity
    required: Quantity
    provided: Quantity


def reinforcement(design: Supports, stage: Stage, members: list[Member]) -> list[Reinforced]:
    sections, worst = each(members, lambda member: _reinforce(design, member), lambda one: one.required / one.provided)
    table(
        Text(_CAPTION, stage=stage.name),
        [
            Column("Member || Onderdeel"),
            Column("", "kgf*m", "M"),
            Column("", "cm", "B"),
            Column("", "cm", "h"),
            Column("", "kgf/cm2", "sigma_b", 3),
            Column("", "kgf/cm2", "tau_b", 2),
            Column("required || benodigd", "cm2", "A_t"),
            Column("provided || toegepast", "cm2", "A_s"),
        ],
        [
            (member.name, member.M, member.width, member.depth, one.sigma_b, one.tau_b, one.required, one.provided)
            for member, one in zip(members, sections, strict=True)
        ],
        bold=[worst],
    )
    for one in sections:
        _check_bars(stage, one)
        _warn_if_crowded(one.member)
    with scope("concrete"):
        highest, shear = _check_concrete(
            design, stage, [one.sigma_b for one in sections], [one.tau_b for one in sections]
        )
    if design.allowable_concrete_stress is None:
        not_checked("Compression in concrete || Betondrukspanning")
        # At this stress the neutral axis lies halfway down.
        is_deep = np.logical_not(at_most(highest * design.modular_ratio, design.allowable_reinforcement_stress))
        warn(prose.DEEP_COMPRESSION, when=is_deep, stress=highest, stage=stage.name)
    if design.allowable_concrete_shear is None:
        shear_not_checked("Shear in concrete || Schuifspanning in beton", shear)
    return sections


def _warn_if_crowded(member: Member) -> None:
    bars = member.bars
    pitch = member.width / bars.count if bars.count is not None else bars.spacing
    warn(prose.CROWDED, when=at_most(pitch, bars.diameter), name=member.name)


@calculation
def _reinforce(design: Supports, member: Member) -> Reinforced:
    bars, B, sigma_a = member.bars, member.width, design.allowable_reinforcement_stress
    paragraph("The governing member ({name}): || Het maatgevende onderdeel ({name}):", name=member.name)
    with scope(member.key, member.mark):
        A_t, sigma_b = required_steel(member.M, B, member.depth, sigma_a, design.modular_ratio)
        # Shear stress in the concrete || Schuifspanning in het beton
        tau_b = step(1.5 * member.D / (B * member.height), "kgf/cm2", "shear_stress")
        # Area of one bar || Doorsnede van één staaf
        A_1 = step(pi * bars.diameter**2 / 4, "cm2")
        if bars.count is not None:
            # Reinforcement provided || Toegepaste wapening
            A_s = step(bars.count * A_1, "cm2", "provided_steel")
        else:
            # Reinforcement provided || Toegepaste wapening
            A_s = step(B / bars.spacing * A_1, "cm2", "provided_steel")
    return Reinforced(member, sigma_b, tau_b, A_t, A_s)


@calculation
def _check_bars(stage: Stage, one: Reinforced) -> None:
    with scope(one.member.key):
        # Bars, {one.member.name}, {stage.name} || Wapening, {one.member.name}, {stage.name}
        check(one.required <= one.provided, "reinforcement", supplementary=stage.supplementary)


@calculation
def _check_concrete(
    design: Supports, stage: Stage, compressions: list[Quantity], shears: list[Quantity]
) -> tuple[Quantity, Quantity]:
    """Returns the highest compression and shear."""
    with tabulated():
        # Highest compression in the concrete || Hoogste betondrukspanning
        sigma_b_max = step(max(compressions), "kgf/cm2", "stress")
        # Highest shear stress in the concrete || Hoogste schuifspanning in het beton
        tau_b_max = step(max(shears), "kgf/cm2", "shear_stress")
    if design.allowable_concrete_stress is not None:
        # Compression in concrete, {stage.name} || Betondrukspanning, {stage.name}
        check(sigma_b_max <= design.allowable_concrete_stress, supplementary=True)
    if design.allowable_concrete_shear is not None:
        # Shear in concrete, {stage.name} || Schuifspanning in beton, {stage.name}
        check(tau_b_max <= design.allowable_concrete_shear, supplementary=True)
    return sigma_b_max, tau_b_max
