"""The paragraphs and warnings that stand between the formulas."""

CUT_HOLES = (
    "The rivet holes of the {leg} cut into its toe or into the other leg. || "
    "De nagelgaten ({leg}) snijden de teen of het andere been aan."
)
TOE_CONTACT = (
    "A leg bears on its toe. The source does not treat that, so the results that follow are not valid. || "
    "Een been steunt op zijn teen. De bron behandelt dat niet; de uitkomsten die volgen zijn dus niet geldig."
)

LEGS = (
    "Each leg is a lever that its rivets hold down like a spring. The support leg lies across the pull; the member "
    "leg lies along it and has the index 1. || "
    "Elk been is een hefboom die door zijn nagels verend wordt vastgehouden. Het opgelegde been staat dwars op de "
    "trekkracht; het aangesloten been ligt in de krachtrichting en heeft de index 1."
)
SQUARE_CORNER = (
    "A pull `p` gives a moment `p`·`c` in the heel, such that both legs turn equally there. Eliminating `c` from that "
    "condition (III 2) and the equation of the support leg (II b 1) leaves a cubic in `z` with one positive root. || "
    "Een trekkracht `p` geeft in de hiel een moment `p`·`c`, zo groot dat beide benen daar evenveel draaien. "
    "Eliminatie van `c` uit die voorwaarde (III 2) en de vergelijking van het opgelegde been (II b 1) geeft een "
    "derdegraadsvergelijking in `z` met één positieve wortel."
)
UNEQUAL_MOMENTS = (
    "`c`/`a` = {share} lies outside 0.4 to 0.6. The source lets the stress in the heel govern only near 0.5. || "
    "`c`/`a` = {share} ligt buiten 0,4 tot 0,6. De bron acht de spanning in de hiel alleen nabij 0,5 maatgevend."
)
