"""Warns of inputs that contradict each other."""

from functools import reduce

import numpy as np

from ... import at_most, warn
from .._short import Short
from .._verdict import exceeds
from . import prose
from .inputs import StringerCase

# A rolled angle's fillet and rounded toes change its section by a few per cent.
_SECTION_MARGIN = 0.15
# The pitch is that near the top, where rivets often stand closer.
_PITCH_MARGIN = 1.5


def warn_of_contradictions(case: StringerCase) -> None:
    h, beam, distances = case.angle.length, case.stringer, case.web_rivets.distances_from_axis
    for r in distances:
        warn(prose.STRAY_RIVETS, when=exceeds(2 * r, h), r=r)
    s, mean = case.support_leg.rivet_pitch, h / len(case.support_leg.rivet_heights)
    warn(
        prose.OTHER_PITCH,
        when=exceeds(s, _PITCH_MARGIN * mean) | exceeds(mean, _PITCH_MARGIN * s),
        s=s,
        mean=Short(mean, "cm"),
    )
    s_1, mean_1 = case.member_leg.rivet_pitch, h / (2 * len(distances))
    warn(prose.FEW_WEB_RIVETS, when=exceeds(mean_1, _PITCH_MARGIN * s_1), s=s_1, mean=Short(mean_1, "cm"))
    _warn_of_crowded_web(case)
    e_n, leg = case.web_rivets.eccentricity, case.member_leg
    warn(prose.GROUP_OFF_LEG, when=exceeds(leg.gauge, e_n) | exceeds(e_n, leg.width), e_n=e_n, a=leg.gauge, b=leg.width)
    web = beam.web_thickness * beam.depth**3 / 12
    warn(prose.BELOW_WEB, when=exceeds(web, beam.second_moment), web=Short(web, "cm4"))
    if any(connection.is_extended for connection in case.connections):
        _warn_of_other_section(case)


def _warn_of_crowded_web(case: StringerCase) -> None:
    """Rivets at about one height stand side by side, from the gauge line to the toe."""
    leg, within = case.member_leg, case.web_rivets.distances_from_axis
    d_n, counts = leg.rivet_diameter, []
    for distances in (within, *([*within, *one.extra_web_rivets] for one in case.connections if one.extra_web_rivets)):
        heights = [*distances, *(-r for r in distances)]
        counts += [sum(1 * (at_most(r, y) & exceeds(r + d_n, y)) for y in heights) for r in heights]
    most = reduce(np.maximum, counts)
    # Staggered by up to a diameter, three lines stand within two diameters.
    warn(prose.CROWDED_WEB, when=exceeds((most - 1) * d_n / 2, leg.width - leg.gauge), count=most, b=leg.width)


def _warn_of_other_section(case: StringerCase) -> None:
    """Against an angle with sharp corners, about an axis along its support leg."""
    d, b_1 = case.angle.leg_thickness, case.member_leg.width
    rest = case.support_leg.width - d
    area = d * (b_1 + rest)
    centre = d * (b_1**2 + rest * d) / (2 * area)
    J_1 = d * (b_1**3 + rest * d**2) / 3 - area * centre**2
    for key, own, unit in (("second_moment", J_1, "cm4"), ("extreme_fibre_distance", b_1 - centre, "cm")):
        typed = getattr(case.angle, key)
        warn(
            prose.OTHER_SECTION,
            when=exceeds(abs(typed - own), _SECTION_MARGIN * own),
            key=f"angle.{key}",
            typed=typed,
            own=Short(own, unit),
        )
