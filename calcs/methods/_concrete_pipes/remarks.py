"""What both reports say about their source."""

from ... import note
from . import prose

SOURCE = (
    "A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW report S-79.040 (1981) "
    "|| A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW-rapport S-79.040 (1981)"
)


def state_source_remarks() -> None:
    note(
        "assumption",
        prose.NEVER_TESTED,
    )
    note(
        "not covered",
        "Shear, bending along the pipe, and the joints. || Dwarskracht, buiging in langsrichting en de verbindingen.",
    )
    note("reference", SOURCE)
    note(
        "reference",
        prose.STANDARDS,
    )
