"""The running text, English before Dutch."""

INTRODUCTION = (
    "The moment in each wall and its anchor load come from the soil report. A waling gathers that load and brings it "
    "to the anchors. "
    "|| Het moment in elke wand en de ankerkracht komen uit het grondmechanisch rapport. Een gording verzamelt die "
    "kracht en brengt haar naar de ankers."
)
