"""The paragraphs and warnings that stand between the formulas."""

SINGLE_LEG = (
    "The leg is a lever that its rivets hold down like a spring. All values are per unit length of the angle. || "
    "Het been is een hefboom die door zijn nagels verend wordt vastgehouden. Alle waarden gelden per lengte-eenheid "
    "van het hoekijzer."
)
EVEN_PITCH = (
    "The rivets of each leg are spread evenly over the length of the angle. || "
    "De nagels van elk been zijn gelijkmatig over de lengte van het hoekijzer verdeeld."
)

ELASTIC_LIMIT = (
    "The joint reaches its elastic limit when the moment `p`·`c` brings the heel to `sigma_e`. That limit load holds "
    "only if the rivets are still elastic then. || "
    "De verbinding bereikt haar elasticiteitsgrens als het moment `p`·`c` de nek op `sigma_e` brengt. Die "
    "grensbelasting geldt alleen als de nagels dan nog elastisch zijn."
)
TESTS = (
    "The calculated deflection is scaled to the load of each test. The first is worked out. || "
    "De berekende uitwijking is omgerekend naar de belasting van elke proef. De eerste is uitgewerkt."
)
TEST_BEYOND_LIMIT = (
    "{name}: the load is more than 5 % above the elastic limit, where the calculation no longer holds. || "
    "{name}: de belasting ligt meer dan 5 % boven de elasticiteitsgrens, waar de berekening niet meer geldt."
)

BY_FORCE = (
    "A line load `p` pulls at the heel, which is free to turn. The leg presses on the support just beyond the rivets, "
    "so these carry much more than `p`. || "
    "Een lijnlast `p` trekt aan de nek, die vrij kan draaien. Het been drukt vlak achter de nagels op de steunplaat, "
    "zodat die veel meer dan `p` dragen."
)
BY_MOMENT = (
    "A line load `p` along the leg, at a distance `c` from it, gives a moment `m` = `p`·`c`. The heel stays on the "
    "support and only turns. || "
    "Een lijnlast `p` evenwijdig aan het been, op een afstand `c` ervan, geeft een moment `m` = `p`·`c`. De nek "
    "blijft op de steunplaat en draait alleen."
)

SUMMARY = (
    "The legs of an angle act as elastic levers, which raises the tension in the rivets. The calculation finds the "
    "load at which the angle reaches its elastic limit, and checks that no other part gives way before that. || "
    "De benen van een hoekijzer werken als veerkrachtige hefbomen, wat de trekkracht in de nagels vergroot. Berekend "
    "is de belasting waarbij het hoekijzer zijn elasticiteitsgrens bereikt; getoetst is dat geen ander onderdeel "
    "eerder bezwijkt."
)
FIRST_LIMIT = (
    "All stresses rise in step with the load. Where a check fails, that part reaches its limit first, and at a lower "
    "load. || "
    "Alle spanningen zijn evenredig met de belasting. Voldoet een toets niet, dan bereikt dat onderdeel zijn grens "
    "het eerst, bij een lagere belasting."
)
PATTERN = (
    "The rivets of one angle, unfolded about its heel, with the support leg below || "
    "De nagels van één hoekijzer, om de nek opengevouwen, met het opgelegde been onder"
)

SINGLE_PATTERN = "The rivets in the leg, with the heel at the top || De nagels in het been, met de nek bovenaan"
