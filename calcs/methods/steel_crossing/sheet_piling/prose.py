"""The running text, English before Dutch."""

INTRODUCTION = (
    "The moment in each wall and its anchor load come from the soil report. A waling gathers that load and brings it "
    "to the anchors. "
    "|| Het moment in elke wand en de ankerkracht komen uit het grondmechanisch rapport. Een gording verzamelt die "
    "kracht en brengt haar naar de ankers."
)
CONTINUOUS = "The waling is continuous, hence the divisor 10. || De gording is doorgaand; vandaar de deler 10."
PLAN_CAPTION = (
    "Wall {name}: plan of the waling and its anchors || Wand {name}: bovenaanzicht van de gording en de ankers"
)
DRIVING_DEPTH = (
    "The soil report says how deep the walls must be driven. Depths are measured from the top of the pipe at A and F. "
    "|| Het grondmechanisch rapport geeft aan hoe diep de wanden moeten worden geheid. De diepten zijn gemeten vanaf "
    "de bovenkant van de buis in A en F."
)
ABOVE_TRENCH = (
    "The sheet piling ({name}) ends at {level}, above the underside of the pipe at {trench}. "
    "|| De damwand ({name}) eindigt op {level}, boven de onderkant van de buis op {trench}."
)
