"""Plausibility of an input that may be zero, whose usual range therefore has no lower end."""

from .. import Q, Quantity, warn

_TINY = "The input {key} is only {value}; check its unit. || De invoer {key} is maar {value}; controleer de eenheid."


def warn_if_tiny(key: str, value: Quantity | None, least: str) -> None:
    if value is not None:
        warn(_TINY, when=(value.magnitude != 0) & (abs(value) < Q(least)), key=key, value=value)
