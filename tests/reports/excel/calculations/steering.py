"""Each input steers the calculation in another way that leaves no formula."""

import math

from rekennota.calcs import Q, Sheet, calculation, check, each, given, require, solve, warn
from rekennota.calcs.sheet.sheet import recording


def factor_for(depth):
    return 1.2 if depth > Q("2 m") else depth / Q("2 m")


def searched(value):
    return next(math.sin(value) for _ in range(1))


def halves(left, right):
    return [[left / 2], [right / 2]]


def aside(value):
    with recording(Sheet()):
        return capped(value)


@calculation
def capped(value):
    z = 2 * value if value < 2 else 4.0
    return z


@calculation
def doubled(value):
    v = 2 * value
    return v


@calculation
def steering(
    load=Q("10 kN"),
    span=Q("4 m"),
    count=2,
    depth=Q("1 m"),
    rough=0.5,
    area=2.0,
    left=1.0,
    right=1.0,
    first=1.0,
    second=2.0,
    scrap=1.0,
    grade="S235",
):
    require(span > Q("1 m"), "span", "is too short")
    warn("A load of {load} is heavy", when=load > Q("20 kN"), load=load)
    # Moment
    M = load * span / 4 if span < Q("6 m") else load * span / 3
    # Resistance
    M_R = given(Q("20 kN*m") if grade == "S235" else Q("30 kN*m"))
    check(M <= M_R)
    if not check(load <= Q("30 kN")):
        M_2 = 2 * M
    total = sum([doubled(second) for _ in range(count)])
    k = given(factor_for(depth))
    mu = given(searched(rough))
    side = solve(lambda side: side**2 == area, 0, 10)
    for pair in iter(halves(*(left, right))):
        w = 3 * pair[0]
    values, worst = each([first, second], doubled, lambda value: value)
    governing = 2 * values[worst]
    _, _ = each([0, 1], lambda index: index, lambda index: first if index else -math.inf)
    c = given(aside(scrap))
