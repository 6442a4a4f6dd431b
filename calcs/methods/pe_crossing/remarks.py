"""What the report says at its end about assumptions, gaps and its source."""

from ... import note
from .inputs import Crossing

_ASSUMPTIONS = (
    "The method is rebuilt from one worked report. The standards themselves were not consulted, so this report "
    "claims no conformity to them. || De methode is gereconstrueerd uit één uitgewerkte berekening. De normen "
    "zelf zijn niet geraadpleegd; deze nota verklaart dus niet dat eraan is voldaan.",
    "Step 3 follows the worked example, although its units do not match: it takes gauge pressures, as numbers in "
    "kgf/m². In pascals the jet force is ten times as large and the crater 2.4 times. Above 1 bar the pressure "
    "term of the jet force is kept in those same numbers, which no example confirms. || Stap 3 volgt het "
    "uitgewerkte voorbeeld, hoewel de eenheden niet kloppen: het rekent met overdrukken, als getallen in kgf/m². "
    "In pascal is de impulsstroom tienmaal en de krater 2,4 maal zo groot. Boven 1 bar staat de drukterm van de "
    "impulsstroom in diezelfde getallen; geen voorbeeld bevestigt dat.",
    "`E_1` is divided by the factor that elasticity theory would multiply by, as in the worked example. That "
    "raises the soil load. || `E_1` is gedeeld door de factor waarmee de elasticiteitsleer zou vermenigvuldigen, "
    "zoals in het uitgewerkte voorbeeld. Dat verhoogt de grondbelasting.",
    "In `Q_d` the first term is `i`, as in the worked example. Beam theory has 1 there, which gives 2.5 % more at "
    "λL = 20.9 and 21 % more at λL = 7. || In `Q_d` is de eerste term `i`, zoals in het uitgewerkte voorbeeld. De "
    "liggertheorie geeft daar 1: dat is 2,5 % meer bij λL = 20,9 en 21 % meer bij λL = 7.",
    "The deflection constants are those for a bedding of 120° with side support, whatever the bedding angle, as "
    "in the worked example. A narrower bedding deflects more. || De deflectieconstanten horen bij een oplegging "
    "van 120° met zijdelingse steun, ongeacht de ondersteuningshoek, zoals in het uitgewerkte voorbeeld. Een "
    "smallere oplegging geeft meer deflectie.",
    "The hoop stresses from pressure and from bending are checked separately and are not added. || De "
    "omtreksspanningen door inwendige druk en door buiging zijn apart getoetst en niet opgeteld.",
    "Groundwater counts only through the unit weight given; buoyancy is left out. || Grondwater telt alleen mee "
    "via het opgegeven volumiek gewicht; opdrijven blijft buiten beschouwing.",
)
_NOT_COVERED = (
    "Bends, and pipes that carry a liquid. || Bochten en vloeistofleidingen.",
    "Side support in the ring stress, and relief by a road pavement. || Horizontale steundruk in de ringspanning "
    "en ontlasting door een wegdek.",
    "A dike that merges with high ground. || Een verheeld waterstaatswerk.",
    "Implosion is given as a water head and has no verdict. || Implosie is als waterkolom gegeven en niet getoetst.",
)
_DEPARTURES = (
    "The actual soil pressure is capped at the passive one, and a thin wall takes its hoop stress from "
    "equilibrium. The worked example reaches neither case. || De reële gronddruk is begrensd op de passieve, en "
    "bij een dunne wand volgt de omtreksspanning uit het evenwicht. Het uitgewerkte voorbeeld komt aan geen van "
    "beide toe.",
    "Where the loads exceed the bearing capacity, the worked example implies a reduction of `Q_d` without saying "
    "how. Here `Q_d` stays whole and the check fails. || Waar de belastingen het draagvermogen overschrijden, "
    "suggereert het uitgewerkte voorbeeld een aanpassing van `Q_d` zonder te zeggen hoe. Hier blijft `Q_d` "
    "ongewijzigd en voldoet de toets niet.",
)
_REFERENCES = (
    "Sterkteberekening lagedruk gasleiding Ø 200 mm, document 401976-R2: the worked example. || "
    "Sterkteberekening lagedruk gasleiding Ø 200 mm, document 401976-R2: het uitgewerkte voorbeeld.",
    "NEN 3650-1 and NEN 3651, as cited in that example. || NEN 3650-1 en NEN 3651, zoals daarin aangehaald.",
)


def state_remarks(case: Crossing) -> None:
    for text in _ASSUMPTIONS:
        note("assumption", text)
    if case.soil.kind == "peat":
        note("assumption", "Peat is calculated as clay. || Veen is berekend als klei.")
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in _DEPARTURES:
        note("departure", text)
    for text in _REFERENCES:
        note("reference", text)
