"""Each step of the work on site with its hold point, English before Dutch."""

INTRODUCTION = (
    "The order of work is that of the source, and the figures are those of this case, in whole millimetres. At a hold "
    "point the permit authority, or someone on its behalf, checks the work as it is done. The design drawings give all "
    "other sizes. "
    "|| De volgorde van het werk is die van de bron; de getallen zijn die van dit geval, in hele millimeters. Bij een "
    "stoppunt controleert de vergunningverlener, of iemand namens hem, het werk terwijl het wordt uitgevoerd. Alle "
    "andere maten staan op de ontwerptekeningen."
)
CORRECTION_UNKNOWN = (
    "{lowering} mm plus the deflection of their beam || {lowering} mm plus de doorbuiging van hun ligger"
)
_LEVELS = "levels || hoogten"
_POSITION = "position || ligging"
_SETTING = "setting || afstelling"
_PRESSURE = "pressure || druk"

WALLS = (
    (
        "Drive all sheet piling to its level. || Hei alle damwanden tot op diepte.",
        None,
    ),
    (
        "Dig out between the walls. Fit the anchors, align the walls and weld the sheet piles that must act together. "
        "|| Ontgraaf tussen de wanden. Breng de ankers aan, richt de wanden en las de planken die moeten samenwerken.",
        None,
    ),
    (
        "Refill between the walls with clay, rammed in layers. "
        "|| Vul tussen de wanden aan met klei, in lagen aangestampt.",
        None,
    ),
)
FLOORS = (
    (
        "Dig down to the level of the relieving floors. || Ontgraaf tot het peil van de ontlastvloeren.",
        None,
    ),
    (
        "Drive the piles of the floors and of the saddles on land. "
        "|| Hei de palen van de vloeren en van de zadels op het land.",
        None,
    ),
    (
        "Finish the floors. || Bouw de vloeren af.",
        None,
    ),
    (
        "Put clay on each floor along the wall at the abutment, and compact it until it is watertight. "
        "|| Breng op elke vloer langs de wand bij het landhoofd klei aan en verdicht die tot zij waterdicht is.",
        None,
    ),
)
NO_FLOORS = (
    (
        "Drive the piles of the saddles on land. || Hei de palen van de zadels op het land.",
        None,
    ),
)
CROSSING = (
    (
        "Dredge the trench, and survey the slope that the canal bed takes as the work goes on. "
        "|| Bagger de sleuf en meet intussen onder welk talud de waterbodem gaat staan.",
        None,
    ),
    (
        "Drive the piles of C and D, preferably from a floating rig. "
        "|| Hei de palen van C en D, bij voorkeur met een drijvende stelling.",
        None,
    ),
    (
        "Cut the pile heads under water and take their levels. Make up differences with sheet lead in the recesses of "
        "the caps. "
        "|| Zaag de paalkoppen onder water af en waterpas ze. Vul verschillen uit met bladlood in de sparingen van de "
        "poeren.",
        _LEVELS,
    ),
    (
        "Set the precast caps on the piles and take their levels. "
        "|| Stel de geprefabriceerde poeren op de palen en waterpas ze.",
        _LEVELS,
    ),
    (
        "In the works, fit the clamps of B and E to the pipe before it gets its concrete jacket. "
        "|| Monteer in de fabriek de beugels van B en E op de buis, voordat zij haar betonmantel krijgt.",
        None,
    ),
    (
        "Fix the saddles of C and D to the pipe, lined with foam and felt, with a play of at least {clearance} mm "
        "(`y_C`). Sink the crossing onto the caps. "
        "|| Bevestig de zadels van C en D aan de buis, bekleed met schuim en vilt, met een speling van ten minste "
        "{clearance} mm (`y_C`). Zink de zinker af op de poeren.",
        _POSITION,
    ),
    (
        "Fit the hangers at B and E. || Breng de ophangingen in B en E aan.",
        None,
    ),
    (
        "Tighten the hangers until A and F lie {droop} mm (`y_F`) higher than when the crossing rested on C and D "
        "alone. "
        "|| Draai de ophangingen aan tot A en F {droop} mm (`y_F`) hoger liggen dan toen de zinker alleen op C en D "
        "rustte.",
        _SETTING,
    ),
    (
        "Close the ends and test the crossing with water, to {limit} bar at most. Then empty it. "
        "|| Sluit de einden af en pers de zinker af met water, tot ten hoogste {limit} bar. Maak hem daarna leeg.",
        _PRESSURE,
    ),
    (
        "Cast the abutments A and F, without damaging or squeezing the foam. "
        "|| Stort de landhoofden A en F aan, zonder het schuim te beschadigen of samen te drukken.",
        None,
    ),
    (
        "Wedge the top of the pipe on the land side of A and F, so that it can turn and slide but not rise. Then "
        "raise the hangers by {correction}. "
        "|| Zet de bovenkant van de buis aan de landzijde van A en F met wiggen vast, zodat zij kan draaien en "
        "schuiven maar niet stijgen. Draai de ophangingen dan {correction} omhoog.",
        _SETTING,
    ),
    (
        "Weld on the pipe of the land stretches. || Las de buizen van de landstrekkingen aan.",
        None,
    ),
    (
        "Cast the saddles on land. || Stort de zadels op het land aan.",
        _LEVELS,
    ),
    (
        "Fill with clay over the supports and the site, with an allowance for its own settlement. "
        "|| Vul boven de ondersteuningen en het terrein aan met klei, met overhoogte voor de klink.",
        None,
    ),
    (
        "Fill the trench in the canal with clay. || Vul de sleuf in de boezem aan met klei.",
        None,
    ),
    (
        "Lower the hangers by {lowering} mm (`y_o`). || Vier de ophangingen {lowering} mm (`y_o`).",
        _SETTING,
    ),
    (
        "Finish the work and test the section that holds the crossing with water, to {limit} bar at most in the "
        "crossing. Nowhere in the crossing or its safety zone may the stress pass {share} % of yield. "
        "|| Werk af en pers de sectie met de kruising af met water, tot ten hoogste {limit} bar in de kruising. "
        "Nergens in de kruising of de veiligheidszone mag de spanning boven {share} % van de vloeigrens komen.",
        _PRESSURE,
    ),
    (
        "See that C and D hang {clearance} mm free, and admit the gas. "
        "|| Controleer dat C en D {clearance} mm vrij hangen en laat het gas toe.",
        None,
    ),
)
