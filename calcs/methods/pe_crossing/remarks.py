"""What the report says beside its verdict and at its end: gaps, assumptions and sources."""

from ... import note
from .._pe_pipes import prose as shared
from .inputs import Crossing

CAVEAT = (
    "NEN 3650 and NEN 3651 were not consulted. The method is rebuilt from one worked report and claims no conformity "
    "to them. "
    "|| NEN 3650 en NEN 3651 zijn niet geraadpleegd. De methode is gereconstrueerd uit één uitgewerkte berekening en "
    "verklaart niet dat eraan is voldaan."
)
NO_WATER_LEVEL = "uplift (no water level given) || opdrijven (geen waterstand opgegeven)"
DERIVED_SPAN = (
    "`i`, `B_z` and `C_z` are derived for an evenly loaded span between two endless elastic beds; they are confirmed "
    "against the standard's table at λL = 20.9 only. That table appears to end there, so λL is capped at 20.9, in "
    "`Q_d` too. The cap is an inference. "
    "|| `i`, `B_z` en `C_z` zijn afgeleid voor een gelijkmatig belaste overspanning tussen twee oneindig lange "
    "elastische beddingen; zij zijn alleen bij λL = 20,9 aan de tabel van de norm getoetst. Die tabel lijkt daar te "
    "eindigen; daarom is λL begrensd op 20,9, ook in `Q_d`. Die begrenzing is een gevolgtrekking."
)
HETENYI = "M. Hetényi, Beams on Elastic Foundation, 1946. || M. Hetényi, Beams on Elastic Foundation, 1946."
BACKFILL_MODULUS = (
    "`E_1` is divided by the factor that elasticity theory would multiply by, as in the worked example. That raises "
    "the soil load. "
    "|| `E_1` is gedeeld door de factor waarmee de elasticiteitsleer zou vermenigvuldigen, zoals in het uitgewerkte "
    "voorbeeld. Dat verhoogt de grondbelasting."
)
CAPPED_PRESSURE = (
    "The actual soil pressure is capped at the passive one. The worked example does not reach that case. "
    "|| De reële gronddruk is begrensd op de passieve. Het uitgewerkte voorbeeld komt daaraan niet toe."
)
OVERLOADED = (
    "Where the loads exceed the bearing capacity, the worked example implies a reduction of `Q_d` without saying how. "
    "Here `Q_d` stays whole and the check fails. "
    "|| Waar de belastingen het draagvermogen overschrijden, suggereert het uitgewerkte voorbeeld een aanpassing van "
    "`Q_d` zonder te zeggen hoe. Hier blijft `Q_d` ongewijzigd en voldoet de toets niet."
)
_JET = (
    "The safety zone follows the worked example, although its units do not match: it takes gauge pressures, as "
    "numbers in kgf/m². In pascals the jet force is ten times as large and the crater 2.4 times. Above 1 bar the "
    "pressure term of the jet force is kept in those same numbers, which no example confirms. "
    "|| De veiligheidszone volgt het uitgewerkte voorbeeld, hoewel de eenheden niet kloppen: het rekent met "
    "overdrukken, als getallen in kgf/m². In pascal is de impulsstroom tienmaal en de krater 2,4 maal zo groot. "
    "Boven 1 bar staat de drukterm van de impulsstroom in diezelfde getallen; geen voorbeeld bevestigt dat."
)
_FIXITY = (
    "In `Q_d` the first term is `i`, as in the worked example. Beam theory has 1 there, which gives 2.5 % more at λL = "
    "20.9 and 21 % more at λL = 7. "
    "|| In `Q_d` is de eerste term `i`, zoals in het uitgewerkte voorbeeld. De liggertheorie geeft daar 1: dat is 2,5 "
    "% meer bij λL = 20,9 en 21 % meer bij λL = 7."
)
_DEFLECTION = (
    "The deflection constants are those for a bedding of 120° with side support, whatever the bedding angle, as in the "
    "worked example. A narrower bedding deflects more. "
    "|| De deflectieconstanten horen bij een oplegging van 120° met horizontale steundruk, ongeacht de opleghoek, "
    "zoals in het uitgewerkte voorbeeld. Een smallere oplegging geeft meer deflectie."
)
_ELSEWHERE = (
    "any other cover than `H`, as under the crest; joints, bends and the pressure test "
    "|| een andere dekking dan `H`, zoals onder de kruin; verbindingen, bochten en de drukproef"
)
_GROUNDWATER = (
    "Groundwater relieves the soil load as it does in the worked example of a drilling; no printed figure confirms "
    "that for a trench. One water level is used: a lower one raises the soil load, a higher one the uplift. "
    "|| Grondwater verlicht de grondbelasting zoals in het uitgewerkte voorbeeld van een boring; voor een sleuf "
    "bevestigt geen afgedrukt getal dat. Er is met één waterstand gerekend: een lagere verhoogt de grondbelasting, een "
    "hogere het opdrijven."
)
_LIQUID = (
    "The criterion and the crater of a liquid are known at second hand only, from public material that credits NEN "
    "3650. "
    "|| Het criterium en de krater bij een vloeistof zijn alleen uit de tweede hand bekend, uit openbare stukken die "
    "naar NEN 3650 verwijzen."
)
_NOT_COVERED = (
    "Side support in the ring stress, hoop and axial stress combined, relief by a road pavement, and a dike that "
    "merges with high ground. "
    "|| Horizontale steundruk in de omtreksspanning, de combinatie van omtreks- en langsspanning, ontlasting door een "
    "wegdek en een verheeld waterstaatswerk."
)
_STANDARDS = (
    "NEN 3650-1 and NEN 3651, as cited in the worked example. "
    "|| NEN 3650-1 en NEN 3651, zoals aangehaald in het uitgewerkte voorbeeld."
)


def state_remarks(case: Crossing) -> None:
    note("not checked", _ELSEWHERE)
    note("assumption", _LIQUID if case.liquid else _JET)
    note("assumption", _FIXITY)
    note("assumption", _DEFLECTION)
    if case.soil.kind == "peat":
        note("assumption", "Peat is calculated as clay. || Veen is berekend als klei.")
    note("not covered", _NOT_COVERED)
    if case.liquid:
        note("not checked", shared.WATER_HAMMER)
    note("reference", shared.TRENCH_EXAMPLE)
    if case.soil.groundwater_depth is not None:
        note("assumption", _GROUNDWATER)
        note("reference", shared.DRILLING_EXAMPLE)
    note("reference", _STANDARDS)
