"""The states in which a support is checked, and what the report says of a check that cannot be made."""

from dataclasses import dataclass

from ... import Text, note


@dataclass(frozen=True)
class Stage:
    name: Text
    supplementary: bool  # the source checks its supports in service only


SERVICE = Stage(Text("in service || in bedrijf"), False)
TEST = Stage(Text("water test || bij het afpersen"), True)
LOSS = Stage(Text("supports lost || steunpunten weggevallen"), True)


def not_checked(what: str | Text) -> None:
    """For want of an optional input."""
    note(
        "not checked", "{what} (no input) || {what} (geen invoer)", what=what if isinstance(what, Text) else Text(what)
    )
