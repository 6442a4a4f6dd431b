"""Its helper tells a watched number from a plain one, so a second run gives another result."""

from rekennota.calcs import calculation, given


@calculation
def unfollowed(x=1.0):
    y = 2 * x
    n = given(int(issubclass(type(x), float)))
