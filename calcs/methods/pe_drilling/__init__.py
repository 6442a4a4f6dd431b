"""A PE pipe laid by horizontal directional drilling.

It follows one printed calculation to NEN 3650 and NEN 3651; the standards themselves were not at hand.
"""

from ... import Method
from .inputs import Drilling
from .procedure import calculate
from .remarks import CAVEAT

METHOD = Method(
    name="pe-drilling",
    title="Directional drilling with a PE pipe || Gestuurde boring met een PE-leiding",
    source="After a worked example to NEN 3650 and NEN 3651"
    " || Naar een uitgewerkt voorbeeld volgens NEN 3650 en NEN 3651",
    summary="The pipe is checked while it is pulled in and in service, and the mud pressure at each stage of the "
    "drilling. || De leiding is getoetst tijdens het intrekken en in bedrijf, en de boorspoeldruk in elke fase van "
    "de boring.",
    caveat=CAVEAT,
    inputs=Drilling,
    calculate=calculate,
    example="slip-road",
)
