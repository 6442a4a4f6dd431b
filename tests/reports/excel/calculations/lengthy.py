"""More terms, arguments and characters than one Excel formula holds."""

from rekennota.calcs import calculation, check


@calculation
def lengthy(x=1.5):
    total = sum((x + i) ** 2 / (i + 1) for i in range(900))
    most = max(x * i - total for i in range(400))
    check(sum(x * i for i in range(900)) <= total)
