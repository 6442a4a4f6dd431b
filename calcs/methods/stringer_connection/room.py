"""Whether the rivets that the case lists lie within the steel that they join."""

from ... import calculation, check
from .._haarman.joint import Joint
from .._haarman.strength import check_holes
from .inputs import StringerCase
from .outcome import Outcome
from .stringer import Span


@calculation
def check_rivet_room(case: StringerCase, joint: Joint, span: Span) -> None:
    h, heights = case.angle.length, case.support_leg.rivet_heights
    check_holes(joint.d, [joint.support, joint.member])
    # Web rivets within the length of the angles || Lijfnagels binnen de lengte van de hoekijzers
    check(joint.member.d_n <= h - 2 * span.r_max, "rivets_on_angles", supplementary=True)
    # Rivets on the cross girder within the angles || Nagels op de dwarsdrager binnen de hoekijzers
    check(joint.support.d_n <= 2 * min(min(heights), h - max(heights)), "girder_rivets_on_angles", supplementary=True)


@calculation
def check_room_in_extensions(case: StringerCase, outcome: Outcome) -> None:
    """An extra web rivet stands for one above and one below, so the shorter extension decides."""
    connection, h, name, H = outcome.connection, case.angle.length, outcome.name, case.stringer.depth
    e_1, e_2, h_2 = connection.lower_extension, connection.upper_extension, connection.upper_rivet_distance
    if e_2 is not None and h_2 is not None:
        # Room for the upper rivet row, {name} || Ruimte voor de bovenste nagelrij, {name}
        check(
            case.support_leg.rivet_diameter <= min(2 * (e_2 - h_2), h + h_2 - max(case.support_leg.rivet_heights)),
            "upper_rivets_on_angles",
            supplementary=True,
        )
    if connection.extra_web_rivets:
        # Web rivets within the web and the extensions, {name} || Lijfnagels binnen het lijf en de verlengingen, {name}
        check(
            case.member_leg.rivet_diameter
            <= (h if e_1 is None or e_2 is None else min(H, h + 2 * min(e_1, e_2)))
            - 2 * max(connection.extra_web_rivets),
            "rivets_on_angles",
            supplementary=True,
        )
