"""The sentences between the formulas, in the order of the report."""

FLOODED = (
    "Groundwater fills the casing and the support pipe, so only their steel is buoyed up. "
    "|| Mantelbuis en steunbuis staan vol grondwater, zodat alleen het staal een opwaartse kracht ondervindt."
)
SPAN_CAPTION = (
    "Span and soil load; the ends are partly fixed and the pipes are not to scale "
    "|| Overspanning en grondbelasting; de einden zijn gedeeltelijk ingeklemd en de buizen zijn niet op schaal"
)
SUPPORT_PIPE = (
    "The support pipe decides the category of the crossing: equilibrium needs it to stay elastic. "
    "|| De steunbuis bepaalt de categorie van de kruising: voor evenwicht moet zij elastisch blijven."
)
EQUILIBRIUM_CAPTION = (
    "The pipes at midspan, as laid and at equilibrium "
    "|| De buizen in het midden van de overspanning, bij aanleg en in evenwicht"
)
PRINCIPLE = (
    "The casing (subscript m) is bored under the canal and its dikes. The support pipe (s) is pushed into it, and the "
    "gas pipe (g) into that. The dikes settle and the ground beside them does not, so the pipes span the settling "
    "stretch as beams. "
    "|| De mantelbuis (index m) wordt onder het kanaal en de kaden door geboord. Daarin wordt de steunbuis (s) "
    "geschoven, en daarin de gasbuis (g). De kaden zakken en de grond ernaast niet, zodat de buizen de zakkende "
    "strekking als liggers overspannen."
)
CATEGORIES = (
    "A pipe of category a can carry the full soil load elastically. It follows the soil only as far as its deflection "
    "under that load, and settlement does not limit its life. A pipe of category b yields first and goes on following "
    "the soil; its life ends when the required safety against rupture is lost. "
    "|| Een leiding van categorie a kan de volle grondbelasting elastisch dragen. Zij volgt de grond slechts tot haar "
    "doorbuiging onder die belasting, en de zetting begrenst haar levensduur niet. Een leiding van categorie b vloeit "
    "eerder en blijft de grond volgen; haar levensduur eindigt wanneer de vereiste veiligheid tegen breuk wordt "
    "onderschreden."
)
TRIANGULAR_LOAD = (
    "The load rises to a peak at midspan. That gives a moment of 1/6 of load times span, against 1/8 for a uniform "
    "load, so a uniform load 4/3 as large takes its place. "
    "|| De belasting loopt op tot een top in het midden. Het moment is dan 1/6 van last maal overspanning, tegen 1/8 "
    "bij een gelijkmatige belasting; daarom is gerekend met een gelijkmatige belasting die 4/3 maal zo groot is."
)
UNIFORM_LOAD = (
    "The settling soil hangs on the casing, evenly over the span. "
    "|| De zakkende grond hangt aan de mantelbuis, gelijkmatig over de overspanning."
)
SHARING = (
    "The casing first bends alone, until it touches the support pipe; from then on they bend together. Own weight is "
    "left out until the casing's capacity is found. "
    "|| De mantelbuis buigt eerst alleen door, tot zij de steunbuis raakt; daarna buigen zij samen. Het eigen gewicht "
    "telt pas mee bij het draagvermogen van de mantelbuis."
)
CASING_ALONE = (
    "Suppose the casing carried the whole load and stayed elastic. "
    "|| Stel dat de mantelbuis de hele belasting droeg en elastisch bleef."
)
GAP = (
    "The support pipe lies on the invert, so the whole gap is at the top. Stress and load grow in step with the "
    "deflection. "
    "|| De steunbuis ligt op de bodem, dus de hele speling zit bovenin. Spanning en belasting zijn evenredig met de "
    "doorbuiging."
)
EQUAL_DEFLECTIONS = (
    "Once the pipes touch, they deflect equally at midspan. A point load deflects a beam 1.6 times as far as the same "
    "load spread out. "
    "|| Zodra de buizen elkaar raken, buigen zij in het midden evenveel door. Een puntlast geeft 1,6 maal de "
    "doorbuiging van een even grote verdeelde last."
)
EXACT_SHARING = (
    "Exact sharing: the reaction is a point load on both pipes. "
    "|| Exacte verdeling: de reactie is op beide buizen een puntlast."
)
APPROXIMATE_SHARING = (
    "Approximate sharing: the reaction is a point load on the support pipe, but spread over the casing. "
    "|| Benaderde verdeling: de reactie is op de steunbuis een puntlast, maar over de mantelbuis verdeeld."
)
CASING_MAY_YIELD = (
    "The casing holds no gas and may yield, so this is not a check. Its moment then stops growing, and further load "
    "goes to the support pipe. "
    "|| De mantelbuis voert geen gas en mag vloeien; dit is dus geen toets. Haar moment neemt dan niet meer toe en de "
    "overige belasting gaat naar de steunbuis."
)
POINT_LOAD = (
    "The soil load that the casing does not carry acts on the support pipe as a point load at midspan. "
    "|| De grondbelasting die de mantelbuis niet draagt, werkt als puntlast in het midden van de steunbuis."
)
EQUILIBRIUM = (
    "The pipes follow the soil down to this deflection. If the support pipe is still elastic then, the soil settles on "
    "past them and the stresses stop growing. "
    "|| De buizen volgen de grond tot deze doorbuiging. Is de steunbuis dan nog elastisch, dan zakt de grond er verder "
    "langs en nemen de spanningen niet meer toe."
)
COUNTED_ONCE = (
    "The method takes `P_s` off the casing as a spread load but puts it on the support pipe as a point load, which has "
    "twice the moment. Below, the same point load acts on both pipes. It is the elastic reaction, or the one that "
    "keeps the casing's largest moment, to either side of midspan, at `M_vl`. This is not in the source, and no check "
    "uses it. "
    "|| De methode haalt `P_s` als verdeelde last van de mantelbuis af, maar zet haar als puntlast op de steunbuis, "
    "met een tweemaal zo groot moment. Hieronder werkt dezelfde puntlast op beide buizen. Het is de elastische "
    "reactie, of de reactie die het grootste moment in de mantelbuis, aan weerszijden van het midden, op `M_vl` houdt. "
    "Dit staat niet in de bron en geen toets maakt er gebruik van."
)
RING = (
    "The soil also presses the casing oval, soon after boring. As long as it flattens by less than the gap, the casing "
    "bears this alone. Values are per unit length of pipe. "
    "|| De grond drukt de mantelbuis ook ovaal, al kort na het boren. Zolang de afplatting kleiner is dan de speling, "
    "draagt de mantelbuis dit alleen. De waarden gelden per eenheid van buislengte."
)
RING_PLACE = (
    "The ring is taken where the load is highest, without support from the soil at its sides. "
    "|| De ring is beschouwd waar de belasting het grootst is, zonder zijdelingse steun van de grond."
)
ARCS = (
    "They follow from thin-ring theory, as the sum of two loaded arcs: the soil on the upper half, over `alpha`, and "
    "the reaction, over `beta`. The reaction is worked out; the table gives both. "
    "|| Zij volgen uit de theorie van de dunne ring, als som van twee belaste bogen: de grond op de bovenhelft, over "
    "`alpha`, en de oplegreactie, over `beta`. De oplegreactie is uitgewerkt; de tabel geeft beide."
)
GAS_PIPE = (
    "The gas pipe spans freely inside the support pipe and carries only its pressure and its own weight. "
    "|| De gasbuis overspant vrij binnen de steunbuis en draagt alleen de gasdruk en haar eigen gewicht."
)
BALLAST = (
    "Groundwater surrounds the pipe; the concrete coating must keep it from floating. "
    "|| De buis ligt in het grondwater; de betonbekleding moet opdrijven voorkomen."
)
GAS_STRESSES = (
    "The steel alone takes the moment. Pressure on the bends pulls on the pipe with half the hoop stress. "
    "|| Alleen het staal neemt het moment op. De druk op de bochten geeft een trekspanning van de halve "
    "omtreksspanning."
)
CLEARANCE = (
    "The coating adds stiffness. Where the support pipe sags further than the gas pipe, its crown comes down towards "
    "the gas pipe; where it sags less, the gas pipe rests on it. "
    "|| De bekleding draagt bij aan de stijfheid. Buigt de steunbuis verder door dan de gasbuis, dan nadert haar "
    "bovenkant de gasbuis; buigt zij minder door, dan rust de gasbuis erop."
)
BARE_PIPE = (
    "Jacked by itself, the coated gas pipe has to follow the soil (category b). Its life is the time in which the soil "
    "settles as far as the pipe may deflect. The required safety is worked out; the table adds the yield strength. "
    "|| Zonder meer doorgeperst moet de beklede gasbuis de grond volgen (categorie b). Haar levensduur is de tijd "
    "waarin de grond zoveel zakt als de buis mag doorbuigen. De vereiste veiligheid is uitgewerkt; de tabel geeft ook "
    "de vloeigrens."
)
GAS_IN_SUPPORT = (
    "If the support pipe itself carried the gas, as a main line in a casing does, pressure would take part of its "
    "strength. It is taken to follow the soil from the start, with the formulas of the previous section and its own "
    "`W_s` and `I_s`. "
    "|| Als de steunbuis zelf het gas voerde, zoals een primaire leiding in een mantelbuis, zou de druk een deel van "
    "haar sterkte opeisen. Aangenomen is dat zij de grond vanaf het begin volgt, met de formules van het vorige "
    "hoofdstuk en haar eigen `W_s` en `I_s`."
)
SERVICE_LIFE = (
    "The casing follows the soil until equilibrium. A support pipe that yields finds none: it sinks on until it "
    "touches the gas pipe, which is then bent like the pipe without casing. "
    "|| De mantelbuis volgt de grond tot het evenwicht. Een steunbuis die vloeit, bereikt dat niet: zij zakt door tot "
    "op de gasbuis, die daarna wordt gebogen zoals de buis zonder mantelbuizen."
)
AT_REST = (
    "The crossing comes to rest after {rest}, and settlement sets no limit to its life. Should the support pipe be "
    "overloaded and yield after all, the life is {total}. "
    "|| De kruising komt na {rest} tot rust en de zetting begrenst haar levensduur niet. Mocht de steunbuis door "
    "overbelasting toch vloeien, dan is de levensduur {total}."
)
