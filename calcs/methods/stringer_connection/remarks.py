"""What the report says at its end about assumptions, gaps and its source."""

from .._haarman.remarks import HEEL_GOVERNS, RIVETED_LEGS, SOLVED_EXACTLY, state_remarks
from .inputs import StringerCase

_ASSUMPTIONS = (
    "All spans are equal and equally loaded, the cross girders do not twist, and the stringers carry no axial "
    "force. || "
    "Alle velden zijn even lang en gelijk belast, de dwarsdragers torderen niet en de langsdragers hebben geen "
    "normaalkracht.",
    "The end of the stringer stays plane, and each strip of the angles acts on its own. || "
    "Het einde van de langsdrager blijft vlak en elke strook van de hoekijzers werkt op zichzelf.",
    *RIVETED_LEGS,
    HEEL_GOVERNS,
    "The shear in the web rivets comes from the moment alone: the shear force, their horizontal stagger and unpaired "
    "rivets are left out. || "
    "De schuifspanning in de lijfnagels volgt alleen uit het moment: de dwarskracht, het verspringen van de nagels en "
    "onsymmetrisch geplaatste nagels zijn verwaarloosd.",
)
_EXTENDED = (
    "An upper extension has one rivet row; rivets in a lower extension are ignored. The coped web is taken without "
    "any flange, an upper bound unless both angles are extended both ways. || "
    "Een bovenste verlenging heeft één nagelrij; nagels in een onderste verlenging tellen niet mee. Het lijf is "
    "zonder enige flens gerekend: een bovengrens, tenzij beide hoekijzers naar beide zijden zijn verlengd."
)
_ASYMMETRIC = (
    "A single extended angle is taken not to twist, which makes that connection too stiff. || "
    "Een enkel verlengd hoekijzer wordt geacht niet te wringen; die verbinding is daardoor te stijf gerekend."
)
_NOT_COVERED = (
    "Yielding, which lowers the stiffness and so the end moment, and fatigue, which is what cracks these angles. || "
    "Vloeien, dat de stijfheid en dus het inklemmingsmoment verlaagt, en vermoeiing, waardoor deze hoekijzers "
    "scheuren.",
    "Tension in the web rivets (IV a 6), and shear in the rivets on the cross girder. || "
    "Trek in de lijfnagels (IV a 6) en afschuiving in de nagels op de dwarsdrager.",
    "The stresses in the web and its rivets are given but not checked. || "
    "De spanningen in het lijf en de lijfnagels zijn gegeven maar niet getoetst.",
)
_DEPARTURES = (
    SOLVED_EXACTLY,
    "For VI b and VI c the source divides the web moment by the modulus of VI d, 637 instead of 436 cm³. The rivet "
    "shear is 1.26 and 1.31 tf/cm², not 0.860 and 0.899: the highest of its five connections. || "
    "Voor VI b en VI c deelt de bron het lijfmoment door het weerstandsmoment van VI d, 637 in plaats van 436 cm³. De "
    "schuifspanning is 1,26 en 1,31 tf/cm², niet 0,860 en 0,899: de hoogste van haar vijf verbindingen.",
    "The source's first table in chapter VIII gives VII a leg stress of 3.27 tf/cm², where chapter VII adopts 3.73. "
    "The higher value is used here, which puts VII behind VI c. || "
    "De eerste tabel van hoofdstuk VIII geeft voor VII een buigspanning van 3,27 tf/cm², waar hoofdstuk VII 3,73 "
    "aanhoudt. Hier is de hoogste gebruikt; VII komt daarmee achter VI c.",
    "Its second table scales the stress in the extension of VII with that 3.27 too, and prints 1.87 for 1.65 "
    "tf/cm². || "
    "De tweede tabel herleidt de spanning in de verlenging van VII ook met die 3,27 en geeft 1,87 in plaats van 1,65 "
    "tf/cm².",
    "The source's coped web has a modulus of 643 cm³, not 646. Without the filler its `mu_1` falls to 0.994; it does "
    "not rise to 0.997. || "
    "Het lijf zonder flenzen heeft in het voorbeeld van de bron een weerstandsmoment van 643 cm³, niet 646. Zonder "
    "vulplaat daalt `mu_1` daar tot 0,994; hij stijgt niet tot 0,997.",
    "For `mu_2` > 0.5 the source says only that the largest deflection lies lower; here it is taken from the source's "
    "own curve. One angle extended in one direction or too briefly follows the formulas of the pair. || "
    "Voor `mu_2` > 0,5 zegt de bron alleen dat de grootste uitwijking lager ligt; hier volgt zij uit de elastische "
    "lijn van de bron. Eén hoekijzer dat naar één zijde of te kort is verlengd, volgt de formules van het paar.",
)


def remark_on(case: StringerCase) -> None:
    assumptions: list[str] = list(_ASSUMPTIONS)
    if any(connection.is_extended for connection in case.connections):
        assumptions.append(_EXTENDED)
    if any(connection.is_asymmetric for connection in case.connections):
        assumptions.append(_ASYMMETRIC)
    state_remarks(assumptions, _NOT_COVERED, _DEPARTURES)
