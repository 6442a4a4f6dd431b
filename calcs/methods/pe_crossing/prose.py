"""The paragraphs, warnings and refusals that stand between the formulas."""

# Paragraphs
GAS_CRITERION = (
    "The simplified method is meant for pipes whose failure would do little damage. For gas the measure is `Phi`. "
    "|| De vereenvoudigde methode is bedoeld voor leidingen die bij bezwijken weinig schade aanrichten. Voor gas is "
    "`Phi` daarvoor de maat."
)
GAS_CRATER = (
    "Gas that escapes from a broken pipe blows a crater, which must stay clear of the dike. As in the worked example, "
    "pressures enter as bare numbers, 10 000 to the bar. "
    "|| Gas dat uit een gebroken leiding stroomt, blaast een krater die vrij van de dijk moet blijven. Zoals in het "
    "uitgewerkte voorbeeld staan de drukken als kale getallen in de formules, 10 000 per bar."
)
TOP_ARC = (
    "Thin-ring theory for the top load, spread over the angle `alpha`: "
    "|| Theorie van de dunne ring voor de bovenbelasting, verdeeld over de hoek `alpha`:"
)
BEDDING_ARC = (
    "Thin-ring theory for the reaction, spread over the angle `beta`: "
    "|| Theorie van de dunne ring voor de oplegreactie, verdeeld over de hoek `beta`:"
)
NEUTRAL = (
    "Once the backfill has come to rest, the pipe carries the column of soil above it. "
    "|| Als de aanvulling tot rust is gekomen, draagt de leiding de grondkolom erboven."
)
PASSIVE = (
    "Soil that sinks past the pipe drags on that column. The passive load is the most it can exert. "
    "|| Grond die langs de leiding zakt, hangt aan die kolom. De passieve belasting is daarvan de bovengrens."
)
ACTUAL = (
    "In the first two years the backfill shrinks, and the load lies between neutral and passive. "
    "|| In de eerste twee jaar klinkt de aanvulling in en ligt de belasting tussen neutraal en passief."
)
SPAN = (
    "Over the length `L` the soil sinks away. The pipe spans that stretch and rests on an elastic bed at both ends. "
    "|| Over de lengte `L` zakt de grond weg. De leiding overspant dat deel en rust aan beide einden op een elastische "
    "bedding."
)
BEARING = (
    "The soil under the pipe must bear the direct and the indirect load together. "
    "|| De grond onder de leiding moet de directe en de indirecte belasting samen kunnen dragen."
)
STRAIGHT = (
    "The pipe is straight, so these factors change no stress. "
    "|| De leiding is recht; deze factoren veranderen dus geen enkele spanning."
)
DEFLECTION = (
    "The ring creeps under the lasting loads, of which half the traffic is one. The soil beside the pipe pushes back. "
    "|| De ring kruipt onder de blijvende belastingen, waartoe de helft van het verkeer is gerekend. De grond naast de "
    "leiding geeft tegendruk."
)
LIQUID_CRITERION = (
    "The simplified method is meant for pipes whose failure would do little damage. For a liquid the measure is `Phi`, "
    "from the pressure head and the bore. "
    "|| De vereenvoudigde methode is bedoeld voor leidingen die bij bezwijken weinig schade aanrichten. Voor vloeistof "
    "is `Phi` daarvoor de maat, uit de drukhoogte en de inwendige middellijn."
)
LIQUID_CRATER = (
    "Liquid that escapes from a broken pipe scours a crater, which must stay clear of the dike. "
    "|| Vloeistof die uit een gebroken leiding stroomt, spoelt een krater uit die vrij van de dijk moet blijven."
)
SAND_BOUND = (
    "For sand the displacement `z_max` is a table value, which is not given. The load is therefore taken at its upper "
    "bound. "
    "|| Bij zand is de verplaatsing `z_max` een tabelwaarde, die niet is opgegeven. Daarom is de bovengrens van de "
    "belasting aangehouden."
)
CREST_WATER = (
    "No water level is given. The water is therefore taken at the crest of the dike, which is the most it can retain. "
    "|| Er is geen waterstand opgegeven. Het water is daarom aangenomen op de kruin van de dijk; meer kan deze niet "
    "keren."
)

# Warnings
HIGH_PRESSURE = (
    "At a pressure of 1 N/mm² (10 bar) or more the safety zone is indicative only. "
    "|| Bij een druk van 1 N/mm² (10 bar) of meer is de veiligheidszone slechts indicatief."
)
SHRINKAGE = (
    "The shrinkage `mu` is above 0.2, which is unusual; 0.1 stands for 10 %. "
    "|| De klink `mu` is groter dan 0,2, wat ongebruikelijk is; 0,1 staat voor 10 %."
)
CAPPED = (
    "λL is above 20.9 and is capped there. That cap is inferred, and errs on the safe side. "
    "|| λL is groter dan 20,9 en is daarop begrensd. Die grens is afgeleid en ligt aan de veilige kant."
)
LIQUID_ESTIMATE = (
    "For a liquid the criterion and the safety zone are estimates: no printed figure confirms their formulas. Compare "
    "them with NEN 3651. "
    "|| Bij een vloeistof zijn het criterium en de veiligheidszone schattingen: geen afgedrukt getal bevestigt hun "
    "formules. Vergelijk ze met NEN 3651."
)
UNUSED = (
    "standard.{name} belongs to the other medium and is not used. "
    "|| standard.{name} hoort bij het andere medium en is niet gebruikt."
)
NARROW_BEDDING = (
    "With the coefficients of its own bedding angle the pipe deflects {own}, more than the allowable {allowable}. "
    "|| Met de coëfficiënten van haar eigen opleghoek is de deflectie van de leiding {own}, meer dan de toelaatbare "
    "{allowable}."
)
RELIEVING_FACTOR = (
    "{key} is {factor}, which lowers a load that the pipe must carry. Set it to 1 or more. The relief by groundwater "
    "has its own input, soil.groundwater_depth. "
    "|| {key} is {factor} en verlaagt dus een belasting die de leiding moet dragen. Neem 1 of meer. Ontlasting door "
    "grondwater heeft een eigen invoer, soil.groundwater_depth."
)
UNDER_THE_CREST = (
    "If the pipe runs level under the dike, the crest gives it {cover} of cover. Even without traffic the hoop stress "
    "is then {stress}, above the allowable {allowable}. Calculate that cover too. "
    "|| Als de leiding horizontaal onder de dijk door loopt, is de dekking onder de kruin {cover}. Ook zonder verkeer "
    "is de omtreksspanning dan {stress}, meer dan de toelaatbare {allowable}. Bereken ook die dekking."
)
FLOOD_IMPLODES = (
    "With water up to the crest, {head} above the bottom of the pipe, the empty pipe may implode. "
    "|| Bij water tot de kruin, {head} boven de onderkant van de leiding, kan de lege leiding imploderen."
)
FLOOD_LIFTS = (
    "With water up to ground level the empty pipe would float: {lift} upward against {weight} of soil. Give "
    "soil.groundwater_depth. "
    "|| Bij water tot het maaiveld zou de lege leiding opdrijven: {lift} opwaarts tegen {weight} aan grond. Geef "
    "soil.groundwater_depth op."
)

# Refusals
SHORT_SPAN = (
    "λL = {x} is below 7, where the coefficients cannot be derived; give standard.fixity, "
    "standard.settlement_load_coefficient and standard.settlement_stress_coefficient "
    "|| λL = {x} is kleiner dan 7, waar de coëfficiënten niet zijn af te leiden; geef standard.fixity, "
    "standard.settlement_load_coefficient en standard.settlement_stress_coefficient op"
)
CROWN_GOVERNS = (
    "must not exceed the load angle, {alpha}: the crown would govern, and only the invert is checked "
    "|| mag niet groter zijn dan de belastinghoek, {alpha}: dan is de top maatgevend, en alleen de bodem wordt "
    "getoetst"
)
NO_MEDIUM = (
    "missing; give a table [gas] or a table [liquid] || ontbreekt; geef een tabel [gas] of een tabel [liquid] op"
)
FROM_THE_STANDARD = (
    "missing; with [{medium}] it must be read from the standard "
    "|| ontbreekt; bij [{medium}] moet deze uit de norm worden afgelezen"
)
SAND_BEARING = "missing; for sand it must be taken from the standard || ontbreekt; bij zand moet deze uit de norm komen"
CLAY_NEEDS = (
    "missing; clay and peat need it, or else standard.{other} "
    "|| ontbreekt; nodig bij klei en veen, of geef standard.{other} op"
)
