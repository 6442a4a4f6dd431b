"""A gas pipe bored under a canal, inside a support pipe and a casing.

After the report of the Provinciale Waterstaat in Zuid-Holland of August 1965 and its addendum.
Its symbols are kept: m is the casing (mantelbuis), s the support pipe (steunbuis), g the gas pipe.
"""

from ... import Method
from .inputs import Crossing
from .procedure import calculate

METHOD = Method(
    name="cased-crossing",
    title="Bored crossing of a gas pipe in a support pipe and a casing"
    " || Geboorde kruising van een gasleiding in steunbuis en mantelbuis",
    source="Provinciale Waterstaat in Zuid-Holland, August 1965, with its addendum"
    " || Provinciale Waterstaat in Zuid-Holland, augustus 1965, met aanvulling",
    summary="A casing and a support pipe keep the load of the settling soil off the gas pipe. The casing may yield; "
    "while the support pipe does not, and stays clear of the gas pipe, settlement sets no limit to the service life. "
    "This is a historical method, not a check against present-day codes. || Een mantelbuis en een steunbuis houden "
    "de belasting van de zakkende grond van de gasbuis af. De mantelbuis mag vloeien; zolang de steunbuis dat niet "
    "doet en vrij blijft van de gasbuis, begrenst de zetting de levensduur niet. Dit is een historische methode, "
    "geen toetsing aan de huidige normen.",
    inputs=Crossing,
    calculate=calculate,
    units="technical",
    example="canal",
)
