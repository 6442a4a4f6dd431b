"""The running text, English before Dutch."""

INTRODUCTION = (
    "The supports take the reactions of chapter C. The concrete ones first get their moments; their reinforcement "
    "follows at the end. "
    "|| De ondersteuningen nemen de reacties uit hoofdstuk C op. Van de betonnen ondersteuningen worden eerst de "
    "momenten bepaald; de wapening volgt aan het slot."
)
SADDLE_BEAMS = (
    "The reaction of the pipe stands in the middle of a simple span. For unintended fixity at the bearings a third of "
    "that moment is taken at the top. "
    "|| De reactie van de buis staat midden op een vrij opgelegde balk. Voor toevallige inklemming bij de opleggingen "
    "is aan de bovenzijde een derde van dat moment gerekend."
)
NOT_THREE_PILES = (
    "The pile cap is calculated as a triangle on three piles, but the case has {count}. "
    "|| De poer is berekend als driehoek op drie palen, maar er zijn er {count} opgegeven."
)
ROOF = (
    "The concrete above the pipe keeps the soil off it, and works over the length of the block. The source loads it "
    "with `Q_1`; the soil pressure over that length counts if it gives more. It is partly fixed in the walls, hence "
    "the divisor 11. "
    "|| Het beton boven de buis houdt de grond ervan af en werkt over de lengte van het blok. De bron belast het met "
    "`Q_1`; de gronddruk over die lengte telt als die meer geeft. Het is gedeeltelijk ingeklemd in de wanden; vandaar "
    "de deler 11."
)
HANGER = (
    "The clamp hangs on two slings, which a spreader holds apart. They meet in one rod, in the middle of a simply "
    "supported beam on the sheet piling. "
    "|| De beugel hangt aan twee schuine staven, uit elkaar gehouden door een drukstaaf. Zij komen samen in één "
    "hangstaaf, midden aan een ligger die vrij op de damwanden ligt."
)
PILE_CAP = (
    "The cap is a triangular slab with a pile at each corner. The load stands in its centroid: in the middle of strip "
    "1, parallel to the base, and at a third of strip 2, from base to apex. The strips share the load so that they "
    "deflect alike, at equal stiffness. "
    "|| De poer is een driehoekige plaat met een paal op elke hoek. De last staat in het zwaartepunt: midden op strook "
    "1, evenwijdig aan de basis, en op een derde van strook 2, van basis naar top. De stroken delen de last zo dat zij "
    "bij gelijke stijfheid evenveel doorbuigen."
)
REINFORCEMENT = (
    "The section is cracked and elastic, with the reinforcement at its allowable stress. The greatest shear stress in "
    "a rectangle is 1.5 times the mean. The method has no limits for the concrete, which is checked only against those "
    "that the case gives. "
    "|| De doorsnede is gescheurd en elastisch, met de wapening op de toelaatbare spanning. De grootste schuifspanning "
    "in een rechthoek is 1,5 maal de gemiddelde. De methode kent geen grenzen voor het beton; het wordt alleen "
    "getoetst aan grenzen die zijn opgegeven."
)
SADDLE_BEAM_CAPTION = "Saddle beam {name}, with its section || Zadelbalk {name}, met de doorsnede"
ROOF_CAPTION = "The roof of an abutment || Het dek van een landhoofd"
HANGER_CAPTION = "A hanger, seen along the pipe || Een ophanging, in de richting van de buis gezien"
SLENDERNESS = (
    "The buckling factor `alpha_k` is read from a table for the slenderness `lambda_d`. As a check on it, Euler's "
    "stress is divided by the safety demanded against rupture. "
    "|| De knikfactor `alpha_k` is in een tabel afgelezen bij de slankheid `lambda_d`. Ter controle is de knikspanning "
    "van Euler gedeeld door de vereiste veiligheid tegen breuk."
)
BUCKLING_FACTOR = (
    "The spreader's buckling factor allows {allowed}, but at a slenderness of {slenderness} Euler's stress with the "
    "required safety gives only {euler}. Read the factor anew. "
    "|| De knikfactor van de drukstaaf laat {allowed} toe, maar bij een slankheid van {slenderness} geeft de "
    "knikspanning van Euler met de vereiste veiligheid slechts {euler}. Lees de factor opnieuw af."
)
PILE_CAP_CAPTION = "Plan of the pile cap, with its two strips || Bovenaanzicht van de poer, met de twee stroken"
DEEP_COMPRESSION = (
    "The compression in the concrete reaches {stress} ({stage}), and over half of the section is compressed. The "
    "concrete may fail before the steel; give supports.allowable_concrete_stress. "
    "|| De betondrukspanning loopt op tot {stress} ({stage}) en meer dan de halve doorsnede is gedrukt. Het beton kan "
    "eerder bezwijken dan het staal; geef supports.allowable_concrete_stress op."
)
CROWDED = (
    "The bars ({name}) do not fit side by side in one layer. "
    "|| De staven ({name}) passen niet naast elkaar in één laag."
)
ROOF_MISFIT = (
    "The roof does not fit its abutment: it must span at least the pipe, and its depth must fit in the block above the "
    "pipe. "
    "|| Het dek past niet bij het landhoofd: het moet ten minste de buis overspannen, en zijn hoogte moet boven de "
    "buis in het blok passen."
)
CAP_BALANCE = (
    "Strip 1 of the method does not end on a pile. In fact each pile takes a third of the load, and that at the apex "
    "bends the whole section under the load. The load is spread over the saddle's length or the pipe's width, "
    "whichever is more. There is a warning if the bars of strip 2 fall short of that under the heaviest load. "
    "|| Strook 1 van de methode eindigt niet op een paal. In werkelijkheid krijgt elke paal een derde van de last, en "
    "buigt de paal in de top de hele doorsnede onder de last. De last is gespreid over de zadellengte of, als die "
    "groter is, de breedte van de buis. Schiet de wapening van strook 2 bij de zwaarste belasting tekort, dan "
    "volgt een waarschuwing."
)
CAP_UNBALANCED = (
    "Equilibrium with its three piles asks {needed} of the pile cap ({stage}); the bars of strip 2 take about {taken}. "
    "Bars beside that strip must take the rest. "
    "|| Het evenwicht met de drie palen vraagt {needed} van de poer ({stage}); de wapening van strook 2 neemt circa "
    "{taken} op. Wapening naast die strook moet de rest opnemen."
)
MOMENTS_AGAIN = (
    "The moments and shears in the concrete are those of chapter D, in the ratio of the loads. "
    "|| De momenten en dwarskrachten in het beton zijn die van hoofdstuk D, naar verhouding van de belastingen."
)
OWN_WEIGHT = (
    "With its own weight the {name} needs about {needed} of bars ({stage}), and it has {provided}. "
    "|| Met het eigen gewicht vraagt de {name} circa {needed} wapening ({stage}); er is {provided}."
)
