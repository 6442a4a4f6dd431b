"""The sentences between the formulas."""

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
    "keeps the casing's largest moment, to either side of midspan, at `M_vl`. This is not in the source. "
    "|| De methode haalt `P_s` als verdeelde last van de mantelbuis af, maar zet haar als puntlast op de steunbuis, "
    "met een tweemaal zo groot moment. Hieronder werkt dezelfde puntlast op beide buizen. Het is de elastische "
    "reactie, of de reactie die het grootste moment in de mantelbuis, aan weerszijden van het midden, op `M_vl` houdt. "
    "Dit staat niet in de bron."
)
RING = (
    "The soil also presses the casing oval, soon after boring. As long as it flattens by less than the gap, the casing "
    "bears this alone. Values are per unit length of pipe. "
    "|| De grond drukt de mantelbuis ook ovaal, al kort na het boren. Zolang de afplatting kleiner is dan de speling, "
    "draagt de mantelbuis dit alleen. De waarden gelden per eenheid van buislengte."
)
RING_PLACE = (
    "The ring is taken where the load is highest, without support from the soil at its sides. "
    "|| De ring is beschouwd waar de belasting het grootst is, zonder horizontale steundruk van de grond."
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
    "strength. It is taken to follow the soil from the start. "
    "|| Als de steunbuis zelf het gas voerde, zoals een primaire leiding in een mantelbuis, zou de druk een deel van "
    "haar sterkte opeisen. Aangenomen is dat zij de grond vanaf het begin volgt."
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
PROFILE = (
    "The casing carries the column of soil above it, and the soil beside that column that hangs on by friction. The "
    "heaviest part of the profile is worked out. "
    "|| De mantelbuis draagt de grondkolom erboven, en de grond daarnaast die door wrijving meehangt. Het zwaarste "
    "deel van het profiel is uitgeschreven."
)
GIVEN_LOAD_COUNTS = (
    "The calculation goes on with the load that is given, `q_gem` = {load}. "
    "|| Verder is gerekend met de opgegeven belasting, `q_gem` = {load}."
)
ADDENDUM = (
    "The source's addendum takes the soil load under a dike as a triangle, which acts like a uniform load 4/3 as "
    "large, and shares it exactly. No check rests on this, but the service life does. "
    "|| De aanvulling op de bron vat de grondbelasting onder een kade op als een driehoek, die werkt als een 4/3 maal "
    "zo grote gelijkmatige belasting, en verdeelt haar exact. Hierop berust geen toets, maar wel de levensduur."
)
GAS_IN_SERVICE = (
    "The source checks only the axial stress. The hoop stress is given the same safety against rupture here, and the "
    "two are combined after Tresca: the largest difference of principal stresses, in the top or the bottom fibre. "
    "|| De bron toetst alleen de langsspanning. De omtreksspanning krijgt hier dezelfde veiligheid tegen breuk, en "
    "beide zijn gecombineerd volgens Tresca: het grootste verschil van de hoofdspanningen, in de bovenste of de "
    "onderste vezel."
)
GAS_IN_TEST = (
    "In the pressure test the gas pipe lies on the support pipe, so only its hoop stress is checked. "
    "|| Bij het beproeven ligt de gasbuis op de steunbuis; daarom is alleen de omtreksspanning getoetst."
)
GAS_EMPTY = (
    "Without gas pressure the groundwater presses on the pipe. It collapses when its bare steel ring buckles or "
    "yields. "
    "|| Zonder gasdruk drukt het grondwater op de buis. Zij implodeert als de kale stalen ring knikt of vloeit."
)
COMBINED_CASING = (
    "The source treats the two bending stresses in the casing apart, though they meet at the invert with opposite "
    "signs. Combined after Von Mises they must stay below the tensile strength. They may pass the yield strength, but "
    "the ring then leaves less of it for bending along the pipe. "
    "|| De bron behandelt de twee buigspanningen in de mantelbuis apart, hoewel zij in de bodem met tegengesteld teken "
    "samenkomen. Gecombineerd volgens Von Mises moeten zij onder de treksterkte blijven. De vloeigrens mogen zij "
    "passeren, maar de dwarsbuiging laat daarvan dan minder over voor de langsbuiging."
)
COMBINED_SUPPORT = (
    "The support pipe takes what the weakened casing sheds, counted once, and the weight of the gas pipe in case that "
    "rests on it. "
    "|| De steunbuis neemt op wat de verzwakte mantelbuis afstaat, eenmaal geteld, en het gewicht van de gasbuis voor "
    "het geval die erop rust."
)
SHEAR = (
    "The shear force is largest at the ends; the casing is given the whole soil load there. The largest shear stress "
    "in a thin tube is twice the mean. "
    "|| De dwarskracht is het grootst aan de einden; de mantelbuis krijgt daar de hele grondbelasting. De grootste "
    "schuifspanning in een dunne buis is tweemaal de gemiddelde."
)
BUCKLING = (
    "A bent tube flattens, and folds at Brazier's stress. That holds for a perfect elastic tube and has no safety "
    "factor. "
    "|| Een gebogen buis plat af en klapt dicht bij de spanning van Brazier. Die geldt voor een volmaakte elastische "
    "buis en bevat geen veiligheidsfactor."
)
RING_BUCKLING = (
    "The ring of the casing buckles as if the soil load pressed on it all round, without support from the soil. "
    "|| De ring van de mantelbuis knikt alsof de grondbelasting er rondom op drukt, zonder steun van de grond."
)
PERMIT = (
    "A pipe that goes on following the soil is to be removed when it loses the required safety against rupture, and "
    "its permit is to end by then. The terms are rounded down to whole years. "
    "|| Een leiding die de grond blijft volgen, moet worden verwijderd wanneer zij de vereiste veiligheid tegen breuk "
    "verliest; dan hoort ook de vergunning af te lopen. De looptijden zijn naar beneden afgerond op hele jaren."
)
PERMANENT_PERMIT = (
    "This crossing comes to rest, so settlement gives no reason to limit its permit. "
    "|| Deze kruising komt tot rust; de zetting geeft dus geen reden om de vergunning te beperken."
)
NO_PERMIT = (
    "This design has no service life, so no permit can be advised. "
    "|| Deze uitvoering heeft geen levensduur; een vergunning is dus niet aan te bevelen."
)
OTHER_DESIGNS = (
    "Under a canal the source advises against a design whose permit runs for ten years or less. Under a road less is "
    "at stake, though a permanent permit for a main line in a casing remains a risk. There a small pipe may go without "
    "casing, for a limited term, where the road settles little; where it settles fast, the source advises these three "
    "pipes. "
    "|| Onder een boezemwater raadt de bron een uitvoering af waarvan de vergunning tien jaar of korter loopt. Onder "
    "een weg staat minder op het spel, al blijft een permanente vergunning voor een primaire leiding in een mantelbuis "
    "een risico. Een secundaire leiding kan daar voor beperkte tijd zonder mantelbuis als de weg weinig zakt; zakt hij "
    "snel, dan adviseert de bron deze drie buizen."
)
