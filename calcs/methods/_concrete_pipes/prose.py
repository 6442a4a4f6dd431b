"""The sentences between the formulas."""

SIGNS = (
    "All forces are per metre of pipe. A normal force is positive in tension; a moment is positive where it stretches "
    "the inner face. "
    "|| Alle krachten gelden per meter buis. Een normaalkracht is positief bij trek; een moment is positief als het de "
    "binnenzijde rekt."
)
SERVICE_POINTS = (
    "The section with the largest moment is worked out; the tables give them all. Internal pressure adds tension and "
    "leaves the moments as they are. "
    "|| De doorsnede met het grootste moment is uitgeschreven; de tabellen geven ze alle. De inwendige druk voegt trek "
    "toe en laat de momenten ongewijzigd."
)
THICK_WALL = (
    "The wall is thicker than a fifth of the bore, so the theory of a thin ring is only a rough guide. "
    "|| De wand is dikker dan een vijfde van de inwendige middellijn; de theorie van de dunne ring is dan slechts een "
    "ruwe benadering."
)
ARCS = (
    "The coefficients follow from the theory of a thin ring, as the sum of a loaded and a supported arc. Both take a "
    "vertical force, even over their width. The top load is spread over the angle `alpha`: "
    "|| De coëfficiënten volgen uit de theorie van de dunne ring, als som van een belaste en een ondersteunde boog. Op "
    "beide werkt een verticale kracht, gelijkmatig over de breedte. De bovenbelasting is verdeeld over de hoek "
    "`alpha`:"
)
NEGATIVE_PEAK = (
    "The source takes the springline on the horizontal diameter, but the largest negative moment lies above or below "
    "it. Its angle is sought to the degree, with the formulas below. "
    "|| De bron neemt de zijkant op de horizontale middellijn, maar het grootste negatieve moment ligt daarboven of "
    "daaronder. De hoek ervan is met de formules hieronder tot op een graad gezocht."
)
EARTH = (
    "Stoltzenburg's earth load holds for soft ground with a natural slope of 30°. It includes the pressure from the "
    "side, and comes on top of `Q`. "
    "|| De grondbelasting volgens Stoltzenburg geldt voor slappe grond met een natuurlijk talud van 30°. Zij omvat de "
    "zijdelingse druk, en komt bij `Q`."
)
SPACED = (
    "Between its supports the pipe works as a beam. It hands its load by shear to the ring that lies on a support, "
    "which bears that without help from its neighbours. "
    "|| Tussen de steunen werkt de buis als ligger. Zij geeft haar belasting via schuifkracht af aan de ring die op "
    "een steun ligt; die draagt dat zonder hulp van de aangrenzende ringen."
)
SOLVED_RING = (
    "The ring is cut at the crown. The moment and the normal force in the cut are solved numerically, such that the "
    "cut neither turns nor opens; statics then gives the coefficients at any angle `theta` from the crown. A peak is "
    "sought to the degree. "
    "|| De ring is in de top doorgesneden. Het moment en de normaalkracht in de snede zijn numeriek zo opgelost dat de "
    "snede niet draait en niet opent; de statica geeft dan de coëfficiënten bij elke hoek `theta` vanaf de top. Een "
    "piek is tot op een graad gezocht."
)
EARTH_COEFFICIENTS = (
    "The coefficients `a_gr` and `b_gr` of the earth load are those of annex 2b for a line support, with the reaction "
    "moved to this support. "
    "|| De coëfficiënten `a_gr` en `b_gr` van de grondbelasting zijn die van bijlage 2b voor lijnoplegging, met de "
    "reactie verplaatst naar deze oplegging."
)
FLOATING = (
    "The pipe is empty and wholly under water. Its weight and the soil straight above it hold it down; friction is not "
    "counted, nor is a safety factor. "
    "|| De buis is leeg en ligt geheel onder water. Haar gewicht en de grond recht erboven houden haar omlaag; "
    "wrijving en een veiligheidsfactor zijn niet meegeteld."
)
NO_GROUNDWATER = "floating (no groundwater given) || opdrijven (geen grondwater opgegeven)"
MOMENT_COEFFICIENTS = "Coefficients of the moment || Coëfficiënten van het moment"
FORCE_COEFFICIENTS = "Coefficients of the normal force || Coëfficiënten van de normaalkracht"
EARTH_ON_ENCASEMENT = (
    "is not known for an encased pipe; enter the soil as loads.top_pressure "
    "|| is voor een omstorte buis niet bekend; geef de grond op als loads.top_pressure"
)
SUPPORTS_OVERLAP = (
    "must not exceed the spacing, {spacing} || mag niet groter zijn dan de hart-op-hartafstand, {spacing}"
)
NEEDED_FOR_SPACING = "is needed for spaced supports || is nodig bij steunen op afstand"
NOT_WITH_ENCASEMENT = "does not apply to an encasement; leave it out || geldt niet voor een omstorting; laat het weg"
COSINE_NEEDS_BEDDING = (
    "can fall off only over a bedding, not on bearers || kan alleen over een bed aflopen, niet op balken"
)
BEARERS_WEDGE = (
    "must be at most 150°, or the pipe wedges between bearers with radial reactions "
    "|| mag ten hoogste 150° zijn, anders klemt de buis tussen balken met radiale reacties"
)
SUPPORTS = {
    "bedding": "The pipe lies on a bedding over the angle `beta`. || De buis ligt op een bed over de hoek `beta`.",
    "bearers": "The pipe lies on two bearers, the angle `beta` apart. The normal force can jump at a bearer. "
    "|| De buis ligt op twee langsbalken, onder een onderlinge hoek `beta`. Daar kan de normaalkracht springen.",
    "encasement": "The pipe is cast in over the angle `beta`; the rest is an arch that is fixed at both ends. "
    "|| De buis is over de hoek `beta` omstort; de rest is een boog die aan beide einden is ingeklemd.",
}
REACTIONS = {
    "vertical": "The reactions are vertical. || De oplegreacties zijn verticaal.",
    "radial": "The reactions are radial and equal everywhere. || De oplegreacties zijn radiaal en overal even groot.",
    "cosine": "The reactions are radial and fall off with the cosine of the angle from the invert, after Lazard. "
    "|| De oplegreacties zijn radiaal en lopen af met de cosinus van de hoek vanaf de bodem, volgens Lazard.",
    "mean": "The mean of vertical and of radial reactions is taken, after Wijnstra. "
    "|| Het gemiddelde van verticale en van radiale oplegreacties is genomen, volgens Wijnstra.",
}
FROM_THE_CROWN = (
    "The tables below give them all. The springline (subscript s) is worked out from the crown (c), by the "
    "equilibrium of the upper quarter of the ring: "
    "|| De tabellen hieronder geven ze alle. De zijkant (index s) is uitgeschreven vanuit de top (c), met het "
    "evenwicht van het bovenste kwart van de ring:"
)
