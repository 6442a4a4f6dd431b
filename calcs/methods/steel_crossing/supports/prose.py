"""The running text, English before Dutch."""

INTRODUCTION = (
    "The supports take the reactions of chapter C. The concrete ones first get their moments; their reinforcement "
    "follows at the end. "
    "|| De ondersteuningen nemen de reacties uit hoofdstuk C op. Van de betonnen ondersteuningen worden eerst de "
    "momenten bepaald; de wapening volgt aan het slot."
)
SADDLE_BEAMS = (
    "The reaction of the pipe stands in the middle of a simple span. "
    "|| De reactie van de buis staat midden op een vrij opgelegde balk."
)
NOT_THREE_PILES = (
    "The pile cap is calculated as a triangle on three piles, but the case has {count}. "
    "|| De poer is berekend als driehoek op drie palen, maar er zijn er {count} opgegeven."
)
ROOF = (
    "The concrete above the pipe keeps the soil off it. It is partly fixed in the walls and works over the length of "
    "the block. "
    "|| Het beton boven de buis houdt de grond ervan af. Het is gedeeltelijk ingeklemd in de wanden en werkt over de "
    "lengte van het blok."
)
HANGER = (
    "The clamp hangs on two slings, which a spreader holds apart. They meet in one rod, in the middle of a simply "
    "supported beam on the sheet piling. "
    "|| De beugel hangt aan twee schuine staven, die een drukstaaf uit elkaar houdt. Zij komen samen in één hangstaaf, "
    "midden aan een ligger die vrij op de damwanden ligt."
)
PILE_CAP = (
    "The load stands in the centroid of the triangle: in the middle of strip 1, parallel to the base, and at a third "
    "of strip 2, from base to apex. The strips share it so that they deflect alike, at equal stiffness. "
    "|| De last staat in het zwaartepunt van de driehoek: midden op strook 1, evenwijdig aan de basis, en op een derde "
    "van strook 2, van basis naar top. De stroken delen de last zo dat zij bij gelijke stijfheid evenveel doorbuigen."
)
REINFORCEMENT = (
    "The section is cracked and elastic, with the reinforcement at its allowable stress. The concrete stress is given "
    "but not checked: the method has no limit for it. "
    "|| De doorsnede is gescheurd en elastisch, met de wapening op de toelaatbare spanning. De betonspanning is "
    "vermeld maar niet getoetst: de methode kent daarvoor geen grens."
)
