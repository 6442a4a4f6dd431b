"""The running text, English before Dutch."""

INTRODUCTION = (
    "A timber floor on piles carries the soil behind each abutment. Planks span between cap beams, and those between "
    "the piles of a row. Both are continuous, hence the divisor 10 in their moments and a shear of at most 0.625 times "
    "the load on a span; the greatest shear stress is 1.5 times the mean. A span carries the mean of the soil heights "
    "at its ends. The pipe counts as soil. Every pile is taken as raked. "
    "|| Een houten vloer op palen draagt de grond achter elk landhoofd. De planken liggen op kespen en die op de palen "
    "van een rij. Beide zijn doorgaand; vandaar de deler 10 in hun momenten en een dwarskracht van ten hoogste 0,625 "
    "maal de last op een veld. De grootste schuifspanning is 1,5 maal de gemiddelde. Een veld draagt het gemiddelde "
    "van de grondhoogten aan de einden. De buis telt als grond. Alle palen zijn als schoorpaal gerekend."
)
ROWS = (
    "A row carries half the plank span on either side; row 1, under the pipe, is an axis of symmetry. A pile carries "
    "the floor to halfway its neighbours. Pile 2.3 is the third of row 2. The heaviest pile and cap beam are worked "
    "out. "
    "|| Een rij draagt aan weerszijden de halve overspanning van de planken; rij 1, onder de buis, is symmetrieas. Een "
    "paal draagt de vloer tot halverwege de naburige palen. Paal 2.3 is de derde van rij 2. De zwaarst belaste paal en "
    "kesp zijn uitgewerkt."
)
OVERLOADED = (
    "Floor {name}: the {limit} allowed is exceeded at {overloaded} of the {count} piles, counting both sides of the "
    "pipe. "
    "|| Vloer {name}: de toelaatbare {limit} wordt overschreden bij {overloaded} van de {count} palen, aan beide "
    "zijden van de buis geteld."
)
HIGHER_SOIL = (
    "Floor {name}: under the soil heights given for the piles, the planks reach {stress}, against {allowable} allowed. "
    "|| Vloer {name}: onder de grondhoogten die voor de palen zijn opgegeven, krijgen de planken {stress}, tegen "
    "{allowable} toelaatbaar."
)
TIES = (
    "The ties hold the sheet piling against the earth pressure at rest. Each is two straps in a V, welded to a channel "
    "on the wall; a weld is allowed 0.58 times the stress of the steel. The floor passes the earth thrust to its "
    "piles. A raked pile holds `i_p` times its vertical load, and all together must at least reach the thrust. "
    "|| De verbindingen houden de damwand vast tegen de neutrale gronddruk. Elke verbinding bestaat uit twee strippen "
    "in een V, gelast aan een U-profiel op de wand; voor een las is 0,58 maal de staalspanning toelaatbaar. De vloer "
    "geeft de gronddruk door aan de palen. Een schoorpaal neemt `i_p` maal zijn verticale last op; samen moeten de "
    "palen ten minste de gronddruk halen."
)
HEAVY_PIPE = (
    "The floors count the pipe as soil, {soil}, but full of water it weighs {pipe}. Row 1 carries the difference, "
    "which is not in its loads. "
    "|| De vloeren tellen de buis als grond, {soil}, maar vol water weegt zij {pipe}. Rij 1 draagt het verschil, dat "
    "niet in haar belastingen zit."
)
PLAN_CAPTION = (
    "Floor {name}: plan of one half, with the pile spacings in m; the other half is its mirror image "
    "|| Vloer {name}: bovenaanzicht van één helft, met de paalafstanden in m; de andere helft is het spiegelbeeld"
)
ENDS = (
    "The source passes over the floor beyond the end piles, which a cap beam carries as a cantilever. Where its moment "
    "exceeds that at the next pile, it also levers more load onto the end pile. "
    "|| De bron slaat de vloer voorbij de eindpalen over, die de kesp als overstek draagt. Is dat moment groter dan "
    "het moment bij de volgende paal, dan krijgt de eindpaal door hefboomwerking ook meer last."
)
FEW_SPANS = (
    "Over only one or two spans the divisor is 8 instead of 10. "
    "|| Bij slechts één of twee velden is de deler 8 in plaats van 10."
)
TIE_CAPTION = "Plan of a tie between floor and sheet piling || Bovenaanzicht van een verbinding tussen vloer en damwand"
MOUND_CAPTION = "Floor {name}: the soil that the ties hold back || Vloer {name}: de grond die de verbindingen keren"
OUTER_EDGE = "bearing of the last plank span; not calculated || oplegging van het laatste plankenveld; niet berekend"
