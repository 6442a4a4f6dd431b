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
    "De verbinding bereikt haar elasticiteitsgrens als het moment `p`·`c` de hiel op `sigma_e` brengt. Die "
    "grensbelasting geldt alleen als de nagels dan nog elastisch zijn."
)
TESTS = (
    "The calculated deflection is scaled to the load of each test. The first is worked out. || "
    "De berekende uitbuiging is omgerekend naar de belasting van elke proef. De eerste is uitgewerkt."
)
TEST_BEYOND_LIMIT = (
    "{name}: the load is more than 5 % above the elastic limit, where the calculation no longer holds. || "
    "{name}: de belasting ligt meer dan 5 % boven de elasticiteitsgrens, waar de berekening niet meer geldt."
)

BY_FORCE = (
    "A line load `p` pulls at the heel, which is free to turn. The leg presses on the support just beyond the rivets, "
    "so these carry much more than `p`. || "
    "Een lijnlast `p` trekt aan de hiel, die vrij kan draaien. Het been drukt vlak achter de nagels op de steunplaat, "
    "zodat die veel meer dan `p` dragen."
)
BY_MOMENT = (
    "A line load `p` along the leg, at a distance `c` from it, gives a moment `m` = `p`·`c`. The heel stays on the "
    "support and only turns. || "
    "Een lijnlast `p` evenwijdig aan het been, op een afstand `c` ervan, geeft een moment `m` = `p`·`c`. De hiel "
    "blijft op de steunplaat en draait alleen."
)
