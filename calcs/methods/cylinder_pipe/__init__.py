"""A steel-cylinder or reinforced concrete pipe, after chapters III and IV of COW report S-79.040 (1981)."""

from ... import Method
from .._concrete_pipes.remarks import CAVEAT, SOURCE
from .inputs import CylinderPipe
from .procedure import calculate

METHOD = Method(
    name="cylinder-pipe",
    title="Strength calculation of a steel-cylinder or reinforced concrete pipe"
    " || Sterkteberekening van een plaatstalen kernbuis of gewapend-betonbuis",
    source=SOURCE,
    summary="The failure envelope bounds all combinations of normal force and moment that the wall can take. Each "
    "service point must stay far enough inside it. || De bezwijkfiguur begrenst alle "
    "combinaties van normaalkracht en moment die de wand kan opnemen. Elk gebruikspunt moet daar ver genoeg binnen "
    "blijven.",
    caveat=CAVEAT,
    inputs=CylinderPipe,
    calculate=calculate,
    example="wall-130",
)
