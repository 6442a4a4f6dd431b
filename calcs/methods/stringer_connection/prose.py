"""The paragraphs and warnings that stand between the formulas."""

STRIPS = (
    "Each horizontal strip of the connection is a pair of angles in tension. Its constants `c` and `A` give the "
    "stress and the deflection under a pull, and are the same at every height and for every connection. || "
    "Elke horizontale strook van de verbinding is een paar hoekijzers op trek. De constanten `c` en `A` geven de "
    "spanning en de uitwijking bij een trekkracht en gelden op elke hoogte en voor elke verbinding."
)

SIMPLE_SPAN = (
    "A stringer is usually designed as simply supported. The values here hold for every connection. || "
    "Een langsdrager wordt gewoonlijk als vrij opgelegd berekend. De waarden hier gelden voor elke verbinding."
)
STRAY_RIVETS = (
    "The web rivets {r} from the axis lie outside the length of the angles, yet are counted. || "
    "De lijfnagels op {r} van de as liggen buiten de lengte van de hoekijzers, maar zijn wel meegeteld."
)

RIVET_LINE = (
    "{name}: the heel stays elastic, but the leg at the rivet line does so only if the heads spread the moment. || "
    "{name}: de hiel blijft elastisch, maar het been op de nagellijn alleen als de koppen het moment spreiden."
)
MISSED_PEAK = (
    "{name}: the extension deflects more at its rivet (`delta_h2`) than the source's largest deflection `delta_m`. "
    "The leg stress is too low in that ratio. || "
    "{name}: de verlenging wijkt bij haar nagel meer uit (`delta_h2`) dan de grootste uitwijking `delta_m` van de "
    "bron. De buigspanning is in die verhouding te laag."
)

EARLIER_YIELD = (
    "{name}: a rivet or an extension reaches the elastic limit before the heel, so `M_e` is too high. || "
    "{name}: een nagel of een verlenging bereikt de elasticiteitsgrens eerder dan de hiel; `M_e` is dus te hoog."
)
COMPARISON = (
    "A stiffer connection attracts a larger moment but turns less, and it is the turning that bends the angles. The "
    "higher `M_e`, the more a connection carries without lasting deformation; the second table is the first "
    "multiplied by `eta`. || "
    "Een stijvere verbinding trekt een groter moment aan maar draait minder, en het is het draaien dat de hoekijzers "
    "buigt. Hoe hoger `M_e`, hoe meer een verbinding zonder blijvende vervorming draagt; de tweede tabel is de "
    "eerste, vermenigvuldigd met `eta`."
)

PLAIN = (
    "The angles end between the flanges. They turn about their lower end, which bears on the cross girder: the pivot "
    "S and the bearing line R coincide there. || "
    "De hoekijzers eindigen tussen de flenzen. Zij draaien om hun onderkant, die op de dwarsdrager drukt: het "
    "draaipunt S en de druklijn R vallen daar samen."
)
UPWARD = (
    "{which} extended upward, where one more rivet row pulls at a long arm. The pivot S and the bearing line R lie at "
    "the lower end. || "
    "{which} naar boven verlengd, waar een extra nagelrij op een lange arm trekt. Het draaipunt S en de druklijn R "
    "liggen aan de onderkant."
)
DOWNWARD = (
    "{which} extended downward. The extension bends and bears on the cross girder along a line R; the stringer turns "
    "about a point S above that. || "
    "{which} naar beneden verlengd. De verlenging buigt en drukt langs een lijn R op de dwarsdrager; de langsdrager "
    "draait om een punt S daarboven."
)
BOTH_WAYS = (
    "{which} extended both ways. One more rivet row pulls at the top, the lower extension bears along a line R, and "
    "the stringer turns about a point S. || "
    "{which} naar boven en beneden verlengd. Bovenin trekt een extra nagelrij, de onderste verlenging drukt langs een "
    "lijn R en de langsdrager draait om een punt S."
)
ELEVATION = (
    "Connection {name} in elevation, with the tension per rivet; web rivets schematic || "
    "Verbinding {name} in aanzicht, met de trekkracht per nagel; lijfnagels schematisch"
)
