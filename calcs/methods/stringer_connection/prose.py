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
    "Connection “{name}”: elevation with the tension per rivet. The web rivets are schematic || "
    "Verbinding “{name}”: aanzicht met de trekkracht per nagel. De lijfnagels zijn schematisch"
)
SPAN_VIEW = (
    "One span between its cross girders, with its load and the end moments || "
    "Eén veld tussen zijn dwarsdragers, met de belasting en de inklemmingsmomenten"
)
BRACKET_VIEW = (
    "The bracket with the moment and the shear force on its connection; its length is schematic || "
    "De console met het moment en de dwarskracht op haar verbinding; de lengte is schematisch"
)
RIVET_POSITIONS = (
    "The rivets within `h`: on the cross girder at the left, through the web at the right || "
    "De nagels binnen `h`: links op de dwarsdrager, rechts door het lijf"
)

MISSED_PEAK = (
    "Connection “{name}”: the extension deflects more at its rivet (`delta_h2`) than the source's largest deflection "
    "`delta_m`. The source's leg stress is too low in that ratio; the supplementary checks take the larger. || "
    "Verbinding “{name}”: de verlenging wijkt bij haar nagel meer uit (`delta_h2`) dan de grootste uitwijking "
    "`delta_m` van de bron. De buigspanning van de bron is in die verhouding te laag; de aanvullende toetsen nemen de "
    "grootste."
)
EARLIER_YIELD = (
    "Connection “{name}”: another part reaches its limit before the heel, so `M_e` is too high. || "
    "Verbinding “{name}”: een ander onderdeel bereikt zijn grens eerder dan de nek; `M_e` is dus te hoog."
)
OTHER_PITCH = (
    "The pitch on the cross girder is given as {s}, but the listed rivets stand {mean} apart on average. || "
    "De steek op de dwarsdrager is opgegeven als {s}, maar de opgesomde nagels staan gemiddeld {mean} uit elkaar."
)
FEW_WEB_RIVETS = (
    "The pitch in the web is given as {s}, but the listed rivets stand {mean} apart on average. || "
    "De steek in het lijf is opgegeven als {s}, maar de opgesomde nagels staan gemiddeld {mean} uit elkaar."
)
CROWDED_WEB = (
    "The listed web rivets do not fit: {count} lie within one diameter of each other in height, on a leg that is {b} "
    "wide. || "
    "De opgesomde lijfnagels passen niet: {count} liggen in hoogte binnen één middellijn van elkaar, op een been van "
    "{b} breed."
)
BELOW_WEB = (
    "stringer.second_moment is less than that of the web alone, {web}. || "
    "stringer.second_moment is kleiner dan dat van het lijf alleen, {web}."
)
OTHER_SECTION = (
    "{key} is given as {typed}, but an angle of the given sizes has about {own}. || "
    "{key} is opgegeven als {typed}, maar een hoekijzer met de opgegeven maten heeft ongeveer {own}."
)

SUMMARY = (
    "Two riveted angles fix the end of a stringer or a bracket, in part, and so carry a moment. The stresses are "
    "checked against the elastic limit; where they exceed it, the figures serve only to rank the connections. || "
    "Twee geklonken hoekijzers klemmen het einde van een langsdrager of console verend in en dragen zo een moment. De "
    "spanningen zijn getoetst aan de elasticiteitsgrens; daarboven dienen de cijfers alleen om de verbindingen "
    "onderling te vergelijken."
)
BRACKET = (
    "A bracket is statically determinate: its connection carries the given moment, however stiff it is. || "
    "Een console is statisch bepaald: haar verbinding draagt het gegeven moment, hoe stijf zij ook is."
)
BRACKET_COMPARISON = (
    "The higher `M_e`, the more a connection carries without lasting deformation; the second table is the first "
    "multiplied by `eta`. || "
    "Hoe hoger `M_e`, hoe meer een verbinding zonder blijvende vervorming draagt; de tweede tabel is de eerste, "
    "vermenigvuldigd met `eta`."
)
FIRST_LINE = (
    "All web rivets take shear. Only those in the line nearest the heel are pulled when the leg bends. || "
    "Alle lijfnagels nemen afschuiving op. Alleen die in de lijn het dichtst bij de nek worden getrokken als het been "
    "buigt."
)
NUMERALS = (
    "Below, each new symbol ends in the number of its connection, which text, figures and table headings leave out. In "
    "the symbols given so far, the index 1 still means the member leg. || "
    "Hierna eindigt elk nieuw symbool op het nummer van zijn verbinding; tekst, figuren en tabelkoppen laten dat weg. "
    "In de symbolen tot hier blijft de index 1 het aangesloten been aanduiden."
)
TABLES_WORKED_OUT = (
    "The second and third tables are worked out above for the connection “{name}”. Where a connection has no lower "
    "extension, `h_0` and `h_1` are nil; where it has no web rivets in an extension, `u` drops out. || "
    "De tweede en derde tabel zijn hierboven uitgewerkt voor de verbinding “{name}”. Zonder onderste verlenging zijn "
    "`h_0` en `h_1` nul; zonder lijfnagels in een verlenging vervalt `u`."
)
MEMBER = (
    "No moment in the beam exceeds the one that gave `sigma_0`. At its end the web alone carries the shear force. || "
    "Geen moment in de ligger is groter dan dat waaruit `sigma_0` volgt. Aan het einde draagt alleen het lijf de "
    "dwarskracht."
)
SHEAR_FORCE = (
    "The shear force passes through the two angles over the height `h`, and is shared equally by the rivets there. || "
    "De dwarskracht gaat over de hoogte `h` door de twee hoekijzers en verdeelt zich gelijk over de nagels daar."
)
WORST_WORKED_OUT = (
    "The connection with the highest utilisation is worked out; the table gives them all. || "
    "De verbinding met de hoogste benutting is uitgewerkt; de tabel geeft ze alle."
)

RANKING = (
    "The source ranks the connections by their stresses under the same load. Here the measure is the highest "
    "utilisation `nu`, which takes in the supplementary checks of stress. || "
    "De bron rangschikt de verbindingen naar hun spanningen bij dezelfde belasting. Maatstaf is hier de hoogste "
    "benutting `nu`, waarin ook de aanvullende spanningstoetsen meetellen."
)
RECOMMENDED = (
    "Of these connections, “{name}” is to be preferred. Its stresses stay within their limits. || "
    "Van deze verbindingen verdient “{name}” de voorkeur. Haar spanningen blijven binnen de grenzen."
)
NONE_ELASTIC = (
    "Of these connections, “{name}” is to be preferred, but none stays elastic. An angle that has yielded is stressed "
    "the other way when the load leaves, and cracks if that range is too large. The source reports cracks in about 5 "
    "% of the plain connections that were inspected on Java. || "
    "Van deze verbindingen verdient “{name}” de voorkeur, maar geen ervan blijft elastisch. Een hoekijzer dat heeft "
    "gevloeid, krijgt bij ontlasten een tegengestelde spanning en scheurt als die wisseling te groot is. De bron "
    "meldt scheuren in ongeveer 5 % van de gewone verbindingen die op Java zijn onderzocht."
)
COPING = (
    "An extension needs a flange cut back. Let it run out gradually: a square notch invites cracks. || "
    "Voor een verlenging moet een flens worden weggenomen. Laat die geleidelijk verlopen: een haakse inkeping lokt "
    "scheuren uit."
)
ONE_SIDED = (
    "Where one angle alone is extended, the two are loaded unequally and the calculated leg stress may be too low. At "
    "about equal figures, choose a symmetric connection. || "
    "Is slechts één hoekijzer verlengd, dan worden beide ongelijk belast en kan de berekende buigspanning te laag "
    "zijn. Kies bij ongeveer gelijke cijfers een symmetrische verbinding."
)

STRETCHING_CHORDS = (
    "The calculation takes the stringers to be free of axial force. Cross girders that are fixed to the main girders "
    "can pull on them, and that pull bends the heel the same way as the moment. The source blames it for the cracks "
    "that it found. || "
    "De berekening neemt aan dat de langsdragers geen normaalkracht hebben. Dwarsdragers die vast aan de hoofdliggers "
    "zitten, kunnen eraan trekken, en die trek buigt de nek in dezelfde zin als het moment. De bron wijt daaraan de "
    "gevonden scheuren."
)
NO_BRIDGE = (
    "The case describes no truss ([bridge]), so its camber is not worked out. || "
    "De invoer beschrijft geen vakwerk ([bridge]); de zeeg is daarom niet uitgewerkt."
)
CAMBER = (
    "For the camber, a chord is made shorter or longer by as much as it will stretch or shorten under full load. The "
    "stringers are not. On acceptance, verify that the unloaded bridge shows this difference, and keep it during "
    "erection. || "
    "Voor de zeeg wordt een rand zoveel korter of langer gemaakt als hij bij volle belasting zal rekken of verkorten. "
    "De langsdragers niet. Ga bij de afname na dat de onbelaste brug dit verschil vertoont, en behoud het tijdens de "
    "montage."
)
PLAY = (
    "Play in the joints loses some length. A loaded stringer pushes its cross girders apart by `Delta_L`, which makes "
    "up for that much play. || "
    "Door speling in de verbindingen gaat wat lengte verloren. Een belaste langsdrager drukt zijn dwarsdragers over "
    "`Delta_L` uit elkaar en maakt zoveel speling goed."
)
RULES = (
    "The first two rules below are the source's own. The others follow those that it takes from the State Railways on "
    "Java (1910). || "
    "De eerste twee voorschriften hieronder zijn van de bron zelf. De overige ontleent zij aan de "
    "Staatsspoorwegen op Java (1910)."
)
BOTTOM_DECK = (
    "The deck tends to pull the splices of the bottom chords apart. If the structure allows, rivet those before the "
    "stringers and cross girders go in. || "
    "Het rijvlak wil de lassen van de onderranden uit elkaar trekken. Klink die, als de constructie het toelaat, vóór "
    "het inbrengen van de langs- en dwarsdragers."
)
TOP_DECK = (
    "The top chords are longer than the deck and would pull its connections apart. Rivet the stringers to the cross "
    "girders only once the bridge is off its temporary supports. || "
    "De bovenranden zijn langer dan het rijvlak en zouden de verbindingen ervan uit elkaar trekken. Klink de "
    "langsdragers pas aan de dwarsdragers als de brug vrij is van haar tijdelijke steunpunten."
)
RIVETING_RULES = (
    "Have the steel of the angles tested across the direction of rolling, which is how the heel is loaded. || "
    "Laat het staal van de hoekijzers dwars op de walsrichting keuren; zo wordt de nek belast.",
    "Let the angles project a fraction of a millimetre beyond the end of the stringer, so that tightening the bolts "
    "does not bend them. || "
    "Laat de hoekijzers een fractie van een millimeter buiten de langsdrager uitsteken, zodat het aandraaien van de "
    "bouten ze niet ombuigt.",
    "Line a joint up with close-fitting steel drifts, far apart. Then put a tight erection bolt in every other "
    "hole. || "
    "Richt een verbinding met passende stalen driften, ver uit elkaar. Zet daarna in elk tweede gat een vast "
    "aangedraaide stelbout.",
    "Rivet the open holes first. Leave the drifts in until enough rivets hold the joint against slipping. || "
    "Klink eerst de open gaten. Laat de driften zitten tot genoeg nagels de verbinding tegen verschuiven houden.",
)
TRUSS_RULES = (
    "Build the truss in the camber of the drawing, on supports under its nodes. Level these throughout the erection "
    "and correct them. || "
    "Bouw het vakwerk in de zeeg van de tekening, op steunpunten onder de knopen. Waterpas die gedurende de hele "
    "montage en stel ze bij.",
    "Draw the members into place with the drifts, so that they start with secondary stresses opposite to those in "
    "service. || "
    "Trek de staven met de driften op hun plaats, zodat zij beginnen met secundaire spanningen tegengesteld aan die "
    "in gebruik.",
    "Rivet the gusset plates that carry the bridge during erection to the bottom chords at once, or else lock them "
    "with enough drifts. || "
    "Klink de knoopplaten die de brug tijdens de montage dragen meteen aan de onderranden, of borg ze anders met "
    "genoeg driften.",
)

GROUP_OFF_LEG = (
    "The centre of the web rivets is given at {e_n}, but must lie between the gauge, {a}, and the toe, {b}. || "
    "Het hart van de lijfnagels is opgegeven op {e_n}, maar moet tussen de wortelmaat, {a}, en de teen, {b}, liggen."
)
UPPER_ROW = (
    "Connection “{name}”: the source shares the tension among all rivets. If the upper row carries the pull of its "
    "extension alone, it has {stress}. || "
    "Verbinding “{name}”: de bron verdeelt de trek over alle nagels. Draagt de bovenste rij de trekkracht van haar "
    "verlenging alleen, dan krijgt zij {stress}."
)
