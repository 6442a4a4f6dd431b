"""A PE pipe for gas or a liquid across a dike, by the simplified method of NEN 3650 and NEN 3651.

It follows one worked report in 24 steps; the standards themselves were not at hand.
"""

from ... import Method
from .inputs import Crossing
from .procedure import calculate
from .remarks import CAVEAT

METHOD = Method(
    name="pe-crossing",
    title="Strength calculation of a PE pipe across a dike || Sterkteberekening van een PE-leiding in een dijkkruising",
    source="Simplified method of NEN 3650 and NEN 3651, after a worked example"
    " || Vereenvoudigde methode van NEN 3650 en NEN 3651, naar een uitgewerkt voorbeeld",
    summary="A straight pipe, laid in a trench, is checked for the first two years after laying and for the "
    "time after that. || Een rechte leiding, gelegd in een sleuf, is getoetst voor de eerste twee jaar na "
    "aanleg en voor de periode daarna.",
    caveat=CAVEAT,
    inputs=Crossing,
    calculate=calculate,
    example="pe100-dike-derived",
)
