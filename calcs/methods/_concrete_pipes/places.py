"""The sections of the ring that are examined."""

from ... import Column, Quantity, Text
from ...mechanics.ring_forces import SectionForces
from ...sheet.structs import struct

SECTION_COLUMN = Column("Section || Doorsnede")


@struct
class Place:
    key: str
    subscript: str
    name: Text
    supplementary: bool = False  # the source's tables lack it


@struct
class RingSection:
    place: Place
    forces: SectionForces  # without internal pressure
    normal_force: Quantity  # with it

    def severity(self) -> Quantity:
        """For choosing the section to write out. A peak gives way to the section that it falls on."""
        return abs(self.forces.moment) * (0.999 if self.place.supplementary else 1)


CROWN = Place("crown", "c", Text("Crown || Top"))
SPRINGLINE = Place("springline", "s", Text("Springline || Zijkant"))
INVERT = Place("invert", "i", Text("Invert || Bodem"))
EDGE = Place("encasement", "e", Text("Edge of the encasement || Rand van de omstorting"))
ABOVE_BEARER = Place("above_bearer", "bb", Text("Above the bearer || Boven de balk"))
BELOW_BEARER = Place("below_bearer", "ob", Text("Below the bearer || Onder de balk"))
NEGATIVE_PEAK = Place("negative_peak", "min", Text("Negative peak || Negatieve piek"), True)
POSITIVE_PEAK = Place("positive_peak", "max", Text("Positive peak || Positieve piek"), True)
FREE_CROWN = Place("free_crown", "cv", Text("Crown between supports || Top tussen de steunen"), True)
FREE_SPRINGLINE = Place("free_springline", "sv", Text("Springline between supports || Zijkant tussen de steunen"), True)
