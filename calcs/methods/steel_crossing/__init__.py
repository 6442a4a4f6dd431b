"""A steel gas main that dips under a canal on six supports, after the Dubbele Wiericke dossier of 1965."""

from ... import Method
from .inputs.dossier import Dossier
from .procedure import calculate
from .remarks import CAVEAT

METHOD = Method(
    name="steel-crossing",
    title="Strength calculation of a steel gas main under a canal"
    " || Sterkteberekening van een stalen gasleiding onder een boezemwater",
    source="Bish & Partners, crossing of the Dubbele Wiericke, 1965"
    " || Bish & Partners, kruising met de Dubbele Wiericke, 1965",
    summary="A steel pipe on supports is checked on land and in the crossing, by a method of 1965. "
    "|| Een stalen buis op steunpunten is getoetst op het land en in de kruising, met een methode uit 1965.",
    caveat=CAVEAT,
    inputs=Dossier,
    calculate=calculate,
    units="technical",
    example="wiericke",
)
