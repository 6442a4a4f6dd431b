"""The running text, English before Dutch."""

INTRODUCTION = (
    "A timber floor on piles carries the soil behind each abutment. Planks span between cap beams, and those between "
    "the piles of a row; both are continuous. The pipe counts as soil, which is on the safe side. Every pile is taken "
    "as raked. "
    "|| Een houten vloer op palen draagt de grond achter elk landhoofd. De planken liggen op kespen en die op de palen "
    "van een rij; beide zijn doorgaand. De buis telt als grond; dat is aan de veilige kant. Alle palen zijn als "
    "schoorpaal gerekend."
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
    "Floor {name}: {overloaded} of the {count} piles carry more than the {limit} allowed. "
    "|| Vloer {name}: {overloaded} van de {count} palen dragen meer dan de toelaatbare {limit}."
)
PLANKS = (
    "Each span carries the mean of the soil heights at its ends. "
    "|| Elk veld draagt het gemiddelde van de grondhoogten aan de einden."
)
TIES = (
    "The ties hold the sheet piling against the earth pressure at rest. Each is two straps in a V, welded to a channel "
    "on the wall. "
    "|| De verbindingen houden de damwand vast tegen de neutrale gronddruk. Elke verbinding bestaat uit twee strippen "
    "in een V, gelast aan een U-profiel op de wand."
)
