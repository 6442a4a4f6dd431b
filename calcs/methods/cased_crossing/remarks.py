"""What the report says at its end about assumptions, gaps and its source."""

from ... import Quantity, note
from .inputs import Crossing

CAVEAT = (
    "A method of 1965, with unfactored loads. NEN 3650, NEN 3651 and other present-day codes were not consulted. "
    "|| Een methode uit 1965, met belastingen zonder factoren. NEN 3650, NEN 3651 en andere huidige normen zijn niet "
    "geraadpleegd."
)
NO_TEST_PRESSURE = "the pressure test (no test pressure given) || het beproeven (geen beproevingsdruk opgegeven)"
NO_WATER_HEAD = (
    "collapse of the empty gas pipe (no water level given) "
    "|| implosie van de drukloze gasbuis (geen waterstand opgegeven)"
)
PROFILE_FRICTION = (
    "The ratio before the tangent in the friction factor is illegible in the source. The mean cover over the diameter "
    "is taken for it. "
    "|| De verhouding vóór de tangens in de wrijvingsfactor is in de bron onleesbaar. Daarvoor is de gemiddelde "
    "dekking gedeeld door de middellijn genomen."
)
_NOT_CHECKED = (
    "local stresses where the pipes touch, jacking forces, temperature and corrosion "
    "|| plaatselijke spanningen waar de buizen elkaar raken, perskrachten, temperatuur en corrosie"
)
_COUNTED_TWICE = (
    "The support pipe's load is counted twice, as in the source: what the casing sheds as a spread load returns as a "
    "point load, with twice the moment. The stress is {twice} that way, and {once} by the statics of a point contact. "
    "The source's check uses the former; the deflections and the time to equilibrium follow from the same load. "
    "|| De belasting op de steunbuis is dubbel geteld, zoals in de bron: wat de mantelbuis als verdeelde last afstaat, "
    "komt terug als puntlast, met een tweemaal zo groot moment. De spanning is zo {twice}, en {once} volgens de "
    "statica van een puntcontact. De toets van de bron gebruikt de eerste waarde; de doorbuigingen en de tijd tot het "
    "evenwicht volgen uit dezelfde belasting."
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
    "A gas pipe that rests on the support pipe keeps the stress of a free span. "
    "|| Een gasbuis die op de steunbuis rust, houdt de spanning van de vrije overspanning.",
)
_TRIANGLE = (
    "The factor 4/3 is right for moments. It also serves for deflections, where 1.28 would be right. "
    "|| De factor 4/3 is juist voor momenten. Hij is ook gebruikt voor doorbuigingen, waar 1,28 juist zou zijn."
)
_NOT_COVERED = (
    "Traffic, unless it is included in the mean load. || Verkeer, tenzij het in de gemiddelde belasting is opgenomen.",
    "A casing that runs dry: groundwater is taken to fill it always. "
    "|| Een mantelbuis die droogvalt: aangenomen is dat zij altijd vol grondwater staat.",
    "The stability of the dikes and seepage along the casing. "
    "|| De stabiliteit van de kaden en kwel langs de mantelbuis.",
)
_RING_DEPARTURE = (
    "The ring takes the mean radius, where the source takes the inner one. Spangler's coefficients come from ring "
    "theory unless they are input. "
    "|| De ring is berekend met de gemiddelde straal; de bron neemt de inwendige. De coëfficiënten van Spangler volgen "
    "uit de ringtheorie, tenzij zij zijn ingevoerd."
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
    note("not checked", _NOT_CHECKED)
    note("assumption", _COUNTED_TWICE, twice=stress, once=stress_counted_once)
    is_triangle = case.soil.load_shape == "triangular"
    for text in (*_ASSUMPTIONS, *[_TRIANGLE] * is_triangle):
        note("assumption", text)
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in (_RING_DEPARTURE, *[_TRIANGLE_DEPARTURE] * is_triangle):
        note("departure", text)
    for text in _REFERENCES:
        note("reference", text)
