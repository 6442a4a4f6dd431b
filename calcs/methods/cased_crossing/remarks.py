"""What the report says at its end about assumptions, gaps and its source."""

from ... import Quantity, note
from .inputs import Crossing

_HISTORICAL = (
    "This is a method of 1965, with unfactored loads and one overall safety factor. It is not a check against NEN "
    "3650, NEN 3651 or any other present-day code. "
    "|| Dit is een methode uit 1965, met belastingen zonder factoren en één totale veiligheidsfactor. Het is geen "
    "toetsing aan NEN 3650, NEN 3651 of een andere huidige norm."
)
_COUNTED_TWICE = (
    "The support pipe's load is counted twice, as in the source: what the casing sheds as a spread load returns as a "
    "point load, with twice the moment. The stress is {twice} that way, and {once} by the statics of a point contact. "
    "The checks use the former; the deflections and the time to equilibrium follow from the same load. "
    "|| De belasting op de steunbuis is dubbel geteld, zoals in de bron: wat de mantelbuis als verdeelde last afstaat, "
    "komt terug als puntlast, met een tweemaal zo groot moment. De spanning is zo {twice}, en {once} volgens de "
    "statica van een puntcontact. De toetsen gebruiken de eerste waarde; de doorbuigingen en de tijd tot het evenwicht "
    "volgen uit dezelfde belasting."
)
_ASSUMPTIONS = (
    "The span, the soil load and the factor `r` are the designer's estimates. One factor serves moments and "
    "deflections; real end restraint lowers a deflection more than a moment, which shortens the time to a given "
    "stress. "
    "|| De overspanning, de grondbelasting en de factor `r` zijn schattingen van de ontwerper. Eén factor geldt voor "
    "momenten en doorbuigingen; een werkelijke inklemming verlaagt de doorbuiging sterker dan het moment, waardoor een "
    "gegeven spanning eerder wordt bereikt.",
    "The soil at the pipes settles at a constant rate. || De grond ter plaatse van de buizen zakt in een vast tempo.",
    "The casing yields at the moment of first yield; its plastic reserve is not used. "
    "|| De mantelbuis vloeit bij het elastische vloeimoment; de plastische reserve is niet benut.",
    "The coating counts for stiffness but not for strength, which shortens the lives found. "
    "|| De bekleding telt mee voor de stijfheid maar niet voor de sterkte; dat verkort de gevonden levensduren.",
    "A gas pipe that rests on the support pipe keeps the stress of a free span, and its weight is not added to that of "
    "the support pipe. "
    "|| Een gasbuis die op de steunbuis rust, houdt de spanning van de vrije overspanning, en haar gewicht is niet bij "
    "dat van de steunbuis geteld.",
    "Stresses along and around a pipe are not combined. In the gas pipe only the axial stress is checked. "
    "|| Langs- en omtreksspanningen zijn niet gecombineerd. In de gasbuis is alleen de langsspanning getoetst.",
)
_TRIANGLE = (
    "The factor 4/3 is right for moments. It also serves for deflections, where 1.28 would be right. "
    "|| De factor 4/3 is juist voor momenten. Hij is ook gebruikt voor doorbuigingen, waar 1,28 juist zou zijn."
)
_NOT_COVERED = (
    "Corrosion, jacking forces, temperature, and buckling of a pipe or its wall. "
    "|| Corrosie, perskrachten, temperatuur, en knik of plooi van een buis.",
    "Traffic, unless it is included in the mean load. || Verkeer, tenzij het in de gemiddelde belasting is opgenomen.",
    "Local stresses where the pipes touch. || Plaatselijke spanningen waar de buizen elkaar raken.",
    "The stability of the dikes and seepage along the casing. "
    "|| De stabiliteit van de kaden en kwel langs de mantelbuis.",
)
_DEPARTURES = (
    "Section properties are not rounded on the way. In its own example the source finds the casing's section modulus 6 "
    "% too low and the support pipe's 2 %, and so a stress in the support pipe that is 10 % too high. "
    "|| De doorsnedegrootheden zijn niet tussentijds afgerond. In haar eigen voorbeeld vindt de bron het "
    "weerstandsmoment van de mantelbuis 6 % en dat van de steunbuis 2 % te laag, en daardoor een 10 % te hoge spanning "
    "in de steunbuis.",
    "The ring takes the mean radius, where the source takes the inner one. Spangler's coefficients come from ring "
    "theory unless they are input. "
    "|| De ring is berekend met de gemiddelde straal; de bron neemt de inwendige. De coëfficiënten van Spangler volgen "
    "uit de ringtheorie, tenzij zij zijn ingevoerd.",
    "Two slips in the source's example are not repeated: a hoop stress in the gas pipe that is 2 % low, and a yield "
    "load of the pipe without casing that is 18 % low (21 years for 26). "
    "|| Twee vergissingen in het voorbeeld van de bron zijn niet overgenomen: een 2 % te lage omtreksspanning in de "
    "gasbuis, en een 18 % te lage vloeibelasting van de buis zonder mantelbuizen (21 jaar in plaats van 26).",
    "The source works out one case, in which the gap closes, the casing yields and the gas pipe hangs free. Other "
    "cases follow from the same formulas. "
    "|| De bron werkt één geval uit, waarin de buizen elkaar raken, de mantelbuis vloeit en de gasbuis vrij hangt. "
    "Andere gevallen volgen uit dezelfde formules.",
)
_TRIANGLE_DEPARTURE = (
    "The factor 4/3 also enters the elastic sharing, where the addendum forgets it. The ring, which the addendum "
    "skips, takes the peak of the triangle. "
    "|| De factor 4/3 is ook toegepast in de elastische verdeling, waar de aanvulling hem vergeet. De ring, die de "
    "aanvulling overslaat, is berekend op de top van de driehoek."
)
_REFERENCES = (
    "Provinciale Waterstaat in Zuid-Holland, Onderzoek naar de veiligheid van een kruising van een secundaire "
    "aardgasleiding Ø 30 cm met een boezemwater, 's-Gravenhage, August 1965; parts I to III. "
    "|| Provinciale Waterstaat in Zuid-Holland, Onderzoek naar de veiligheid van een kruising van een secundaire "
    "aardgasleiding Ø 30 cm met een boezemwater, 's-Gravenhage, augustus 1965; delen I tot en met III.",
    "The same, Aanvullingen op het onderzoek naar de veiligheid van geboorde kruisingen van secundaire "
    "aardgasleidingen Ø 30 cm, August 1965: the addendum. "
    "|| Idem, Aanvullingen op het onderzoek naar de veiligheid van geboorde kruisingen van secundaire aardgasleidingen "
    "Ø 30 cm, augustus 1965: de aanvulling.",
)


def state_remarks(case: Crossing, stress: Quantity, stress_counted_once: Quantity) -> None:
    note("assumption", _HISTORICAL)
    note("assumption", _COUNTED_TWICE, twice=stress, once=stress_counted_once)
    is_triangle = case.soil.load_shape == "triangular"
    for text in (*_ASSUMPTIONS, *[_TRIANGLE] * is_triangle):
        note("assumption", text)
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in (*_DEPARTURES, *[_TRIANGLE_DEPARTURE] * is_triangle):
        note("departure", text)
    for text in _REFERENCES:
        note("reference", text)
