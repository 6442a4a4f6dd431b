"""The warnings of the report."""

CASING_TOO_HEAVY = (
    "The casing cannot carry its own weight over this span. The support pipe takes the shortfall as well as the soil "
    "load. "
    "|| De mantelbuis kan haar eigen gewicht over deze overspanning niet dragen. De steunbuis neemt naast de "
    "grondbelasting ook het tekort op."
)
DOUBLE_COUNT = (
    "The verdict that the support pipe yields rests on the source's double count of its load. Counted once, the stress "
    "is {once} instead of {twice}, and below the yield strength. "
    "|| Het oordeel dat de steunbuis vloeit, berust op de dubbeltelling van haar belasting in de bron. Eenmaal geteld "
    "is de spanning {once} in plaats van {twice}, en lager dan de vloeigrens."
)
FLOATS = (
    "The gas pipe floats. Its stress is that of the net upward load; its deflection, the clearance and the service "
    "lives have no meaning. "
    "|| De gasbuis drijft op. De spanning hoort bij de netto opwaartse belasting; de doorbuiging, de vrije hoogte en "
    "de levensduren hebben geen betekenis."
)
PRESSURE_ALONE = (
    "Pressure alone uses up the allowable stress of the {name}: it has no safe life in settling soil. "
    "|| De gasdruk alleen verbruikt de toelaatbare spanning van de {name}: in zakkende grond heeft zij geen veilige "
    "levensduur."
)
ALLOWABLE_ABOVE_YIELD = (
    "The allowable stress of the {name} lies above its yield strength, so it yields before the time found for the "
    "required safety. "
    "|| De toelaatbare spanning van de {name} ligt boven de vloeigrens; zij vloeit dus vóór het tijdstip dat voor de "
    "vereiste veiligheid is gevonden."
)
SUPPORT_YIELDS = (
    "The support pipe yields. Its elastic stress and deflection, the remaining clearance and the time to equilibrium "
    "are therefore only notional. "
    "|| De steunbuis vloeit. Haar elastische spanning en doorbuiging, de blijvende vrije hoogte en de tijd tot het "
    "evenwicht zijn daarom fictief."
)
GAS_PIPE_UNFIT = (
    "The gas pipe fails a check as laid, so the crossing has no service life; the times are only notional. "
    "|| De gasbuis voldoet al bij aanleg niet, zodat de kruising geen levensduur heeft; de tijden zijn fictief."
)
LIMITED_LIFE = (
    "The service life is limited. The support pipe reaches the gas pipe after {contact}; the required safety holds for "
    "{total}. "
    "|| De levensduur is beperkt. De steunbuis bereikt de gasbuis na {contact}; de vereiste veiligheid blijft {total} "
    "behouden."
)
CASING_UNFIT = (
    "The casing fails a check: it does not stay whole and bear the ring load alone, as the method assumes. No service "
    "life follows; the times are only notional. "
    "|| De mantelbuis voldoet niet: zij blijft niet heel of draagt de belasting in dwarsrichting niet alleen, zoals de "
    "methode aanneemt. Er volgt geen levensduur; de tijden zijn fictief."
)
WITHDRAWN = (
    "Do not count on an unlimited life. The source's addendum withdrew it, taking the soil load under a dike as "
    "triangular. The support pipe would then need a yield strength above {stress}; with the one given, the life is "
    "then {total}. "
    "|| Reken niet op een onbeperkte levensduur. De aanvulling op de bron heeft die ingetrokken en vat de "
    "grondbelasting onder een kade op als driehoekig. De steunbuis zou dan een vloeigrens boven {stress} nodig hebben; "
    "met de opgegeven vloeigrens is de levensduur dan {total}."
)
RING_UNDER_A_TRIANGLE = (
    "The ring of the casing holds only if the load is uniform. Under the peak of the addendum's triangular load its "
    "stress is {stress}, above the yield strength. "
    "|| De ring van de mantelbuis voldoet alleen bij een gelijkmatige belasting. Onder de top van de driehoekige "
    "belasting uit de aanvulling is de spanning {stress}, boven de vloeigrens."
)
SHORT_PERMIT = (
    "A permit could run for only {term}. Under a canal the source advises against a design with ten years or less. "
    "|| Een vergunning kan maar {term} lopen. Onder een boezemwater raadt de bron een uitvoering met tien jaar of "
    "minder af."
)
BEYOND_THE_SPAN = (
    "The part of the profile named “{name}” reaches beyond the span. All its weight is counted. "
    "|| Het deel “{name}” van het profiel reikt voorbij de overspanning. Het hele gewicht ervan is meegeteld."
)
LOAD_BELOW_PROFILE = (
    "The mean load that is given, {load}, is less than the {found} that follows from the profile. "
    "|| De opgegeven gemiddelde belasting, {load}, is kleiner dan de {found} die uit het profiel volgt."
)
BELOW_RING_THEORY = (
    "{name}: the {typed} that is given is less than the {theory} of ring theory for this bedding angle. "
    "|| {name}: de opgegeven {typed} is kleiner dan de {theory} van de ringtheorie voor deze opleghoek."
)
