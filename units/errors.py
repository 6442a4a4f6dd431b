"""The error for a quantity that cannot be read or converted."""


class UnitError(ValueError):
    """`str()` gives the cause in English, `dutch` in Dutch."""

    def __init__(self, english: str, dutch: str = "") -> None:
        super().__init__(english)
        self.dutch = dutch or english
