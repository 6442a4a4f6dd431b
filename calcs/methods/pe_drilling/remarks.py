"""What the report says beside its verdict and at its end: gaps, assumptions and sources."""

from ... import note
from .._pe_pipes import prose as shared
from .inputs import Drilling

CAVEAT = (
    "NEN 3650 and NEN 3651 were not consulted. The method rests on one worked example and claims no conformity to "
    "them. "
    "|| NEN 3650 en NEN 3651 zijn niet geraadpleegd. De methode berust op één uitgewerkt voorbeeld en verklaart niet "
    "dat eraan is voldaan."
)
SHALLOW_MUD = (
    "the mud pressure near an end, under less than 1 m of cover "
    "|| de boorspoeldruk bij een einde, onder minder dan 1 m dekking"
)
NO_WATER_LEVEL = (
    "implosion and uplift in groundwater (no water level given) "
    "|| implosie en opdrijven in grondwater (geen waterstand opgegeven)"
)
LEAST_COVER = (
    "Near its ends a drilling always loses mud, so under 1 m of cover the mud pressure gets a warning and no verdict "
    "there. An end reaches 10 m along the path and 2 m down. These sizes are this method's own choice. "
    "|| Bij de einden van een boring breekt altijd boorspoeling uit; onder 1 m dekking krijgt de boorspoeldruk daar "
    "een waarschuwing en geen oordeel. Een einde reikt 10 m langs het tracé en 2 m omlaag. Die maten zijn een eigen "
    "keuze van deze methode."
)
SMALL_ZONE = (
    "Where `R_p` comes out smaller than the hole, the formula for `p_max` is used as it stands, as in the worked "
    "example. It then allows less than the pressure at which the wall yields. "
    "|| Waar `R_p` kleiner uitvalt dan het boorgat, is de formule voor `p_max` ongewijzigd gebruikt, zoals in het "
    "uitgewerkte voorbeeld. Zij laat dan minder toe dan de druk waarbij de wand vloeit."
)
SHAPE_FACTOR = (
    "Where no shape factor is given, it is the mean settlement of a flexible rectangle on an elastic half-space. That "
    "gives 0.858 and 0.659 where the worked example reads 0.86 and 0.65 from the standard. "
    "|| Waar geen vormfactor is opgegeven, volgt deze uit de gemiddelde zakking van een slappe rechthoek op een "
    "elastische halfruimte. Dat geeft 0,858 en 0,659 waar het uitgewerkte voorbeeld 0,86 en 0,65 uit de norm afleest."
)
_BETWEEN = (
    "places between the sections, joints, the drill rod and the pressure test "
    "|| plaatsen tussen de doorsneden, verbindingen, de boorstang en de drukproef"
)
_FRICTION = (
    "The mud's friction is the empirical formula of the worked example. It counts the yield stress once where "
    "equilibrium asks four to six times, which is the unsafe side. The verdict follows the example; a warning names "
    "each section where Bingham flow would turn it. "
    "|| De wrijving van de boorspoeling is de empirische formule van het uitgewerkte voorbeeld. Die telt de "
    "zwichtspanning eenmaal waar het evenwicht vier- tot zesmaal vraagt; dat is de onveilige kant. Het oordeel volgt "
    "het voorbeeld; een waarschuwing noemt elke doorsnede waar Binghamstroming het zou omkeren."
)
_INFERRED = (
    "That the mud takes the easier way out, and the strain of 0.05 in sand, are inferred from the figures of the "
    "worked example. "
    "|| Dat de boorspoeling de makkelijkste uitweg neemt, en de rek van 0,05 in zand, zijn afgeleid uit de getallen "
    "van het uitgewerkte voorbeeld."
)
_MODULUS = (
    "`k_v` is calculated with `E_100`, as the figures of the worked example are, although its formula shows `E_n`. "
    "Where `E_n` is the larger, the reaction in a bend would be larger too. "
    "|| `k_v` is berekend met `E_100`, zoals de getallen van het uitgewerkte voorbeeld, hoewel de formule daar `E_n` "
    "toont. Waar `E_n` groter is, zou ook de grondreactie in een bocht groter zijn."
)
_HEAD = (
    "While pulling in, bending is added only while the head is in a bend, as in the worked example. "
    "|| Bij het intrekken telt buiging alleen mee zolang de trekkop in een bocht is, zoals in het uitgewerkte "
    "voorbeeld."
)
_SUPPORT = (
    "Side support grows with `K_0`, so it helps most in the weakest soil. The deflection always counts it. Both follow "
    "the worked example. "
    "|| De horizontale steundruk groeit met `K_0` en helpt dus het meest in de slapste grond. De deflectie rekent er "
    "altijd mee. Beide volgen het uitgewerkte voorbeeld."
)
_GAS = (
    "The gas's density and heat capacity ratio play no part in a drilling. "
    "|| De volumieke massa en de expansieconstante van het gas spelen bij een boring geen rol."
)
_NOT_COVERED = (
    "Ballast, horizontal bends, bundles, undrained clay, arching of the soil, settlement, hoop and axial stress "
    "combined, and the safety zone of a dike. "
    "|| Ballast, horizontale bochten, bundels, ongedraineerde klei, gewelfwerking van de grond, zetting, de combinatie "
    "van omtreks- en langsspanning en de veiligheidszone van een dijk."
)
_DEFLECTION = (
    "In the deflection the reaction of a bend enters as the line load `Q_r`, as the formula of the worked example "
    "says. Its figures use the pressure `q_r` and are too low. "
    "|| In de deflectie staat de grondreactie van een bocht als lijnlast `Q_r`, zoals de formule van het uitgewerkte "
    "voorbeeld zegt. De getallen daar gebruiken de druk `q_r` en zijn te laag."
)
_VERDICT = (
    "The worked example plots the mud pressures without a verdict. Here they are checked. "
    "|| Het uitgewerkte voorbeeld tekent de boorspoeldrukken zonder oordeel. Hier zijn zij getoetst."
)
_CITED = (
    "NEN 3650-1 and NEN 3651, and the theory of Luger and Hergarden, as used in that example. "
    "|| NEN 3650-1 en NEN 3651, en de theorie van Luger en Hergarden, zoals in dat voorbeeld gebruikt."
)


def state_remarks(case: Drilling) -> None:
    note("not checked", _BETWEEN)
    if case.liquid:
        note("not checked", shared.WATER_HAMMER)
    for text in (_FRICTION, _INFERRED, _MODULUS, _HEAD, _SUPPORT):
        note("assumption", text)
    if case.gas and (case.gas.density is not None or case.gas.heat_capacity_ratio is not None):
        note("assumption", _GAS)
    note("not covered", _NOT_COVERED)
    note("departure", _DEFLECTION)
    note("departure", _VERDICT)
    note("reference", shared.DRILLING_EXAMPLE)
    note("reference", _CITED)
    if case.medium:
        note("reference", shared.TRENCH_EXAMPLE)
