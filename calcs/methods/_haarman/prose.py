"""The paragraphs and warnings that stand between the formulas."""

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
    "Een trekkracht `p` geeft in de nek een moment `p`·`c`, zo groot dat beide benen daar evenveel draaien. "
    "Eliminatie van `c` uit die voorwaarde (III 2) en de vergelijking van het opgelegde been (II b 1) geeft een "
    "derdegraadsvergelijking in `z` met één positieve wortel."
)
UNEQUAL_MOMENTS = (
    "`c`/`a` = {share} lies outside 0.4 to 0.6. The source lets the stress in the heel govern only near 0.5. || "
    "`c`/`a` = {share} ligt buiten 0,4 tot 0,6. De bron acht de spanning in de nek alleen nabij 0,5 maatgevend."
)

LIMITS = (
    "The source judges the bending of the angles and the tension in the rivets. The other ways to fail follow here "
    "from statics. Shear is held to the same elastic limit by the criterion of Von Mises. || "
    "De bron beoordeelt de buiging van de hoekijzers en de trek in de nagels. De overige bezwijkvormen volgen hier "
    "uit de statica. Afschuiving is met het criterium van Von Mises aan dezelfde elasticiteitsgrens getoetst."
)
HOLES = (
    "The holes weaken a leg on its rivet line. The rivet force spreads at 45° from the shank to the middle of the "
    "leg, which rounds off the peak of the moment there. || "
    "De gaten verzwakken een been op de nagellijn. De nagelkracht spreidt zich onder 45° van de steel tot het midden "
    "van het been, wat de top van het moment daar afrondt."
)
BEARING_DEFAULT = (
    "No `sigma_s_e` is given, so the bearing pressure is held to the elastic limit. That is on the safe side: steel "
    "around a hole is confined and bears more. || "
    "Er is geen `sigma_s_e` opgegeven; de stuikdruk is daarom aan de elasticiteitsgrens getoetst. Dat is aan de "
    "veilige kant: het staal rond een gat is opgesloten en verdraagt meer."
)

RIVET_LINE = (
    "{name}: the heel stays elastic, but the leg at the rivet line does so only if the heads spread the moment; "
    "unspread it has {stress}. || "
    "{name}: de nek blijft elastisch. Op de nagellijn blijft het been dat alleen als de nagelkoppen het moment "
    "spreiden; zonder spreiding is de spanning daar {stress}."
)
