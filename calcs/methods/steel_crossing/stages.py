"""The states in which a support is checked, and what the report says of a check that cannot be made."""

from ... import Q, Quantity, Text, note, warn
from ...sheet.structs import struct
from .inputs.common import HIGHEST_SHEAR

_ABOVE_ANY_LIMIT = (
    "{what}: {stress} is above any usual limit, and none is given. "
    "|| {what}: {stress} ligt boven elke gangbare grens, en er is er geen opgegeven."
)


@struct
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


def shear_not_checked(what: str, stress: Quantity) -> None:
    """Without a limit, a stress above any that the case could have given is still worth a warning."""
    not_checked(what)
    warn(_ABOVE_ANY_LIMIT, when=stress > Q(HIGHEST_SHEAR), what=Text(what), stress=stress)
