"""The paragraphs and warnings that stand between the formulas."""

PEELING = (
    "A flexible lever does not turn about its far end. It peels off the floor as far as a point of contact, where the "
    "whole reaction acts. || "
    "Een buigzame hefboom draait niet om zijn uiteinde. Hij komt los van de vloer tot aan een raakpunt, waar de hele "
    "reactie aangrijpt."
)

END_SINKS = (
    "Case “{name}”: the end sinks below the floor, so these results hold only if it projects beyond the edge. || "
    "Geval “{name}”: het einde zakt onder de vloer; de uitkomsten gelden alleen als het buiten de rand steekt."
)
BY_FORCE = (
    "A force raises the end. The lever peels off the floor until the moments about the point of contact balance. || "
    "Een kracht heft het einde. De hefboom komt los van de vloer tot de momenten om het raakpunt in evenwicht zijn."
)
BY_BOTH = (
    "A force and a moment raise the end. The point of contact depends on both, so their separate effects cannot be "
    "added. || "
    "Een kracht en een moment heffen het einde. Het raakpunt hangt van beide af; hun afzonderlijke werkingen mogen "
    "dus niet worden opgeteld."
)
BY_MOMENT = (
    "A moment raises the end. The floor carries the whole load, and the two form the couple that balances it. || "
    "Een moment heft het einde. De vloer draagt de hele last; samen vormen zij het koppel dat evenwicht maakt."
)
TO_HEIGHT = (
    "The force is sought that raises the load by `h`. Equilibrium and the bending of the lever give a cubic for the "
    "point of contact. || "
    "Gezocht is de kracht die de last over `h` heft. Het evenwicht en de buiging van de hefboom geven een "
    "derdegraadsvergelijking voor het raakpunt."
)

OVERHANG = (
    "The overhang turns the lever on the edge of the floor, and bends as a cantilever itself. || "
    "Het overstek draait de hefboom op de rand van de vloer en buigt zelf als een uitkraging."
)
ARCHING = (
    "The lever arches between the edge and a point behind the load. The length of the tail decides whether it lies "
    "flat there or stands on its tip. || "
    "De hefboom staat bol tussen de rand en een punt achter de last. De lengte van de staart bepaalt of hij daar vlak "
    "ligt of op zijn punt staat."
)
BEST_POSITION = (
    "A long lever turns least on the edge where `e`/`a` = 8/9. A lever that is cut off close behind the load can turn "
    "less still. || "
    "Een lange hefboom draait op de rand het minst bij `e`/`a` = 8/9. Een hefboom die vlak achter de last is "
    "afgezaagd, kan nog minder draaien."
)

LARGE_ROTATION = (
    "Case “{name}”: the lever turns by more than 0.1 rad, so the theory of small deflections is only approximate. || "
    "Geval “{name}”: de hefboom draait meer dan 0,1 rad; de theorie van kleine doorbuigingen is dan een benadering."
)
TIPS_OVER = (
    "Case “{name}”: the lever tips over and has no results. || "
    "Geval “{name}”: de hefboom kantelt; er zijn geen uitkomsten."
)

SUMMARY = (
    "A flexible beam lies on a rigid floor under a load and is raised or turned at one end. It is checked for tipping "
    "over, and for stress where its strength is given. || "
    "Een buigzame ligger ligt onder een last op een starre vloer en wordt aan één einde geheven of gedraaid. Getoetst "
    "zijn het kantelen en, als de sterkte is opgegeven, de spanningen."
)
AT_THE_EDGE = (
    "In every layout the moment is largest on the edge, and no shear force exceeds the larger of the two loads. || "
    "In elke opstelling is het moment het grootst op de rand en is geen dwarskracht groter dan de grootste van beide "
    "lasten."
)
LARGE_STRAIN = (
    "Case “{name}”: the outer fibre stretches by {strain}. Few timbers or metals stay elastic beyond 0.5 %. || "
    "Geval “{name}”: de uiterste vezel rekt {strain}. Weinig houtsoorten of metalen blijven boven 0,5 % elastisch."
)
