"""A gas pipe bored under a canal, inside a support pipe and a casing.

After the report of the Provinciale Waterstaat in Zuid-Holland of August 1965 and its addendum.
Its symbols are kept: m is the casing (mantelbuis), s the support pipe (steunbuis), g the gas pipe.
"""

from ... import Method
from .inputs import Crossing
from .procedure import calculate
from .remarks import CAVEAT

METHOD = Method(
    name="cased-crossing",
    title="Bored crossing of a gas pipe in a support pipe and a casing"
    " || Geboorde kruising van een gasleiding in steunbuis en mantelbuis",
    source="Provinciale Waterstaat in Zuid-Holland, August 1965, with its addendum"
    " || Provinciale Waterstaat in Zuid-Holland, augustus 1965, met aanvulling",
    summary="A casing and a support pipe keep the load of the settling soil off the gas pipe. The casing may yield; "
    "the support pipe must not, and must stay clear of the gas pipe."
    " || Een mantelbuis en een steunbuis houden de belasting van de zakkende grond van de gasbuis af. De mantelbuis "
    "mag vloeien; de steunbuis mag dat niet en moet vrij blijven van de gasbuis.",
    caveat=CAVEAT,
    inputs=Crossing,
    calculate=calculate,
    units="technical",
    example="canal",
)
