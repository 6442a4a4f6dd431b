"""A prestressed concrete pipe in cross-section, after chapter II of COW report S-79.040 (1981)."""

from ... import Method
from .._concrete_pipes.remarks import CAVEAT, SOURCE
from .inputs import PrestressedPipe
from .procedure import calculate

METHOD = Method(
    name="prestressed-pipe",
    title="Strength calculation of a prestressed concrete pipe || Sterkteberekening van een voorgespannen betonbuis",
    source=SOURCE,
    summary="The internal pressure is checked against the pressure that the wall allows beside its bending moments: "
    "for rupture with the early and the final prestress, and for cracking. || De inwendige druk is getoetst aan de "
    "druk die de wand naast zijn buigende momenten toelaat: op breuk bij de voorspanning na enkele weken en in de "
    "eindtoestand, en op scheurvorming.",
    caveat=CAVEAT,
    inputs=PrestressedPipe,
    calculate=calculate,
    example="arkel-1-bar",
)
