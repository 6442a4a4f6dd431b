"""The paragraphs and warnings that stand between the formulas."""

SECTION = (
    "The pipe works as a beam along its length, and its wall as a ring. The soil acts on the coated diameter. "
    "|| De leiding werkt in lengterichting als ligger en de wand als ring. De grond grijpt aan op de middellijn met "
    "bekleding."
)
PRESSURE = (
    "In a thick wall the hoop stress peaks at the bore (Lamé); in a thin wall it is even. The soil keeps the pipe from "
    "shortening, which gives the axial stress. "
    "|| In een dikke wand is de omtreksspanning het grootst aan de binnenzijde (Lamé); in een dunne wand is zij "
    "gelijkmatig. De grond belet de leiding te verkorten; dat geeft de langsspanning."
)
REROUNDING = (
    "Internal pressure pushes an oval pipe back towards a circle, which relieves the ring moments. "
    "|| De inwendige druk duwt een ovale buis terug naar de cirkelvorm en verlaagt zo de ringmomenten."
)
TOP_ARC = (
    "Thin-ring theory for the top load, spread over the angle `alpha`: "
    "|| Theorie van de dunne ring voor de bovenbelasting, verdeeld over de hoek `alpha`:"
)
BEDDING_ARC = (
    "Thin-ring theory for the reaction, spread over the angle `beta`: "
    "|| Theorie van de dunne ring voor de oplegreactie, verdeeld over de hoek `beta`:"
)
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
HIGH_PRESSURE = (
    "At a pressure of 1 N/mm² (10 bar) or more the safety zone is indicative only. "
    "|| Bij een druk van 1 N/mm² (10 bar) of meer is de veiligheidszone slechts indicatief."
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
SHRINKAGE = (
    "The shrinkage `mu` is above 0.2, which is unusual; 0.1 stands for 10 %. "
    "|| De klink `mu` is groter dan 0,2, wat ongebruikelijk is; 0,1 staat voor 10 %."
)
LORRY = (
    "Graph II stands for lorry 4 of Fatigue Load Model 2. Its wheel loads `F` spread as point loads (Boussinesq); the "
    "share `eta` lands on a strip of `D_o` by `l` at the depth `H`. The lorry stands where that load is highest, found "
    "on a grid of 0.1 m. "
    "|| Grafiek II staat voor vrachtwagen 4 van Fatigue Load Model 2. De wiellasten `F` spreiden als puntlasten "
    "(Boussinesq); het deel `eta` komt op een strook van `D_o` bij `l` op diepte `H`. De wagen staat waar die "
    "belasting het grootst is, gezocht op een raster van 0,1 m."
)
ESTIMATE = (
    "The traffic pressure `q_v` is an estimate, confirmed against graph II at one point only. Compare it with the "
    "graph in NEN 3650-1 and enter the value read there as standard.traffic_pressure. "
    "|| De verkeersdruk `q_v` is een schatting, die op slechts één punt aan grafiek II is getoetst. Vergelijk haar met "
    "de grafiek in NEN 3650-1 en geef de afgelezen waarde op als standard.traffic_pressure."
)
SHALLOW = (
    "Under less than 0.5 m of cover a wheel is no point load, so the estimate of `q_v` is less reliable still. "
    "|| Bij minder dan 0,5 m dekking is een wiel geen puntlast; de schatting van `q_v` is dan nog onzekerder."
)
LORRY_MODEL = (
    "The lorry has axles of 90, 190, 140 and 140 kN at 0, 3.4, 9.4 and 11.2 m, with wheels 2 m apart; these were not "
    "checked against EN 1991-2. The model gives 66.33 kN/m² where the worked example reads 66.23 kN/m². It was the "
    "closest of several models, so that match may be partly chance. "
    "|| De vrachtwagen heeft assen van 90, 190, 140 en 140 kN op 0; 3,4; 9,4 en 11,2 m, met wielen op 2 m; dit is niet "
    "aan EN 1991-2 getoetst. Het model geeft 66,33 kN/m² waar het uitgewerkte voorbeeld 66,23 kN/m² afleest. Het kwam "
    "van meerdere modellen het dichtst bij, dus die overeenkomst kan deels toeval zijn."
)
SPAN = (
    "Over the length `L` the soil sinks away. The pipe spans that stretch and rests on an elastic bed at both ends. "
    "|| Over de lengte `L` zakt de grond weg. De leiding overspant dat deel en rust aan beide einden op een elastische "
    "bedding."
)
SHORT_SPAN = (
    "λL = {x} is below 7, where the coefficients cannot be derived; give standard.fixity, "
    "standard.settlement_load_coefficient and standard.settlement_stress_coefficient "
    "|| λL = {x} is kleiner dan 7, waar de coëfficiënten niet zijn af te leiden; geef standard.fixity, "
    "standard.settlement_load_coefficient en standard.settlement_stress_coefficient op"
)
CAPPED = (
    "λL is above 20.9 and is capped there. That cap is inferred, and errs on the safe side. "
    "|| λL is groter dan 20,9 en is daarop begrensd. Die grens is afgeleid en ligt aan de veilige kant."
)
DERIVED_SPAN = (
    "`i`, `B_z` and `C_z` are derived for an evenly loaded span between two endless elastic beds; they are confirmed "
    "against the standard's table at λL = 20.9 only. That table appears to end there, so λL is capped at 20.9, in "
    "`Q_d` too. The cap is an inference. "
    "|| `i`, `B_z` en `C_z` zijn afgeleid voor een gelijkmatig belaste overspanning tussen twee oneindig lange "
    "elastische beddingen; zij zijn alleen bij λL = 20,9 aan de tabel van de norm getoetst. Die tabel lijkt daar te "
    "eindigen; daarom is λL begrensd op 20,9, ook in `Q_d`. Die begrenzing is een gevolgtrekking."
)
BEARING = (
    "The soil under the pipe must bear the direct and the indirect load together. "
    "|| De grond onder de leiding moet de directe en de indirecte belasting samen kunnen dragen."
)
TEMPERATURE = (
    "The soil restrains the pipe fully. Cooling and warming count alike. "
    "|| De grond houdt de leiding volledig vast. Afkoeling en opwarming tellen even zwaar."
)
STRAIGHT = (
    "The pipe is straight, so these factors change no stress. "
    "|| De leiding is recht; deze factoren veranderen dus geen enkele spanning."
)
HOOP_SUM = (
    "The method checks `sigma_p` and `sigma_y2` separately. Added up they exceed the allowable stress ({period}). "
    "|| De methode toetst `sigma_p` en `sigma_y2` apart. Opgeteld overschrijden zij de toelaatbare spanning "
    "({period})."
)
RING_STIFFNESS = (
    "The ring must be stiff enough to be laid and backfilled. "
    "|| De ring moet stijf genoeg zijn om te worden gelegd en aangevuld."
)
IMPLOSION = (
    "The outside pressure that buckles the empty pipe is divided by 1.5 for a short load and by 3 for a lasting one. "
    "Compare the water head with the highest water above the pipe; that is not checked here. "
    "|| De alzijdige overdruk waarbij de lege buis plooit, is gedeeld door 1,5 voor kortdurende en door 3 voor "
    "langdurige belasting. Vergelijk de waterkolom met de hoogste waterstand boven de leiding; dat is hier niet "
    "getoetst."
)
DEFLECTION = (
    "The ring creeps under the lasting loads, of which half the traffic is one. The soil beside the pipe pushes back. "
    "|| De ring kruipt onder de blijvende belastingen, waartoe de helft van het verkeer is gerekend. De grond naast de "
    "leiding geeft tegendruk."
)
