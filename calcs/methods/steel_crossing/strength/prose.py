"""The running text, English before Dutch."""

INTRODUCTION = (
    "The theory of chapter B is applied first to the pipe on land and then to the crossing, where the pipe dips under "
    "the canal on six supports. "
    "|| De rekenwijze van hoofdstuk B wordt eerst toegepast op de strekkingen op het land en dan op de kruising, waar "
    "de buis als zinker op zes steunpunten onder het water door gaat."
)
SHAPE = (
    "The axis is taken as straight from A to C and from D to F. Loads are vertical, per metre on plan, and vary "
    "linearly between the supports. "
    "|| De as is recht aangenomen van A tot C en van D tot F. De belastingen zijn verticaal, gelden per horizontale "
    "meter en verlopen lineair tussen de steunpunten."
)
MOMENTS_CAPTION = (
    "Moments from the load, drawn on the side in tension "
    "|| Momentenlijn door de belasting, getekend aan de getrokken zijde"
)
PAIRS = (
    "Of each pair of supports the more heavily loaded is worked out; the table gives all. "
    "|| Van elk paar steunpunten is het zwaarst belaste uitgewerkt; de tabel geeft ze alle."
)
RUPTURE = (
    "The first demand of chapter A is checked on the highest stress in service, with or without pressure. "
    "|| De eerste eis van hoofdstuk A wordt getoetst aan de hoogste spanning in bedrijf, met of zonder druk."
)
GOVERNING_SECTION = (
    "The figures show the section with the highest stress of all, on land or in the crossing. "
    "|| De figuren tonen de doorsnede met de hoogste spanning van alle, op het land of in de kruising."
)
RING_CAPTION = (
    "Ring moments in the governing section, before rerounding, drawn on the side in tension "
    "|| Ringmomenten in de maatgevende doorsnede, vóór rerounding, getekend aan de getrokken zijde"
)
LAND = (
    "The spans are equal, so each is fixed at both ends. A stretch is examined over the face of a saddle, over its "
    "centre, where the spread of the reaction rounds off the moment, and at midspan. Beam moments are positive with "
    "tension at the top. "
    "|| De velden zijn gelijk en dus elk aan beide zijden ingeklemd. Een strekking wordt onderzocht in de dag van een "
    "zadel, in het hart daarvan, waar de spreiding van de reactie het moment afrondt, en in het veldmidden. "
    "Liggermomenten zijn positief bij trek aan de bovenzijde."
)
SADDLES = (
    "The saddles stand {span} apart, are {length} long and bed the pipe over {angle}. "
    "|| De zadels staan {span} hart op hart, zijn {length} lang en hebben een opleghoek van {angle}."
)
BEAM = (
    "A and F are fixed. A vertical load per metre on plan gives the fixed-end moments of a level span of the plan "
    "length; the stiffness goes with the true length. One span and one joint are worked out, and the tables give all. "
    "|| A en F zijn ingeklemd. Een verticale belasting per horizontale meter geeft de primaire momenten van een "
    "horizontaal veld met de geprojecteerde lengte; de stijfheid hoort bij de ware lengte. Eén veld en één knooppunt "
    "zijn uitgewerkt; de tabellen geven ze alle."
)
DISTRIBUTION = (
    "Moment distribution releases each joint in turn, and half of what a span takes is carried over to its other end. "
    "The total `Delta_M` distributed at a joint thus equals its first imbalance, less all that its neighbours carry "
    "over. These four equations are solved exactly and the solution is put back. "
    "|| Bij de vereffening wordt elk knooppunt losgelaten; de helft van wat een veld opneemt gaat over naar het andere "
    "einde. Het totale vereffende moment `Delta_M` in een knooppunt is dus de eerste onbalans, verminderd met alles "
    "wat de buren overdragen. Deze vier vergelijkingen zijn exact opgelost en de oplossing is ingevuld."
)
ROUNDS = (
    "The same in rounds, after Cross, until the carry-over is below a thousandth of the largest moment. Column BA is "
    "the end B of span AB; anticlockwise is positive. The last row is the exact solution, which is used from here on. "
    "|| Hetzelfde in ronden, volgens Cross, tot de overdracht kleiner is dan een duizendste van het grootste moment. "
    "Kolom BA is het einde B van veld AB; linksom is positief. De laatste regel is de exacte oplossing, waarmee verder "
    "is gerekend."
)
END_SHEARS = (
    "The vertical shear at the end of a span is that of a simple span plus the share of the two moments. The reactions "
    "at A and F are doubled for the pipe on the land side. "
    "|| De verticale dwarskracht aan een veldeinde is die bij vrije oplegging plus het aandeel van de twee momenten. "
    "De reacties in A en F zijn verdubbeld voor de buis aan de landzijde."
)
LIFTS_OFF = (
    "the pipe lifts off support {name} ({force}), which is outside the method; even out the spans with this, "
    "crossing.slope_length and crossing.bed_length "
    "|| de buis komt los van steunpunt {name} ({force}); dat valt buiten de methode. Maak de overspanningen "
    "gelijkmatiger met deze maat, crossing.slope_length en crossing.bed_length"
)
ELONGATION = (
    "Pressure lengthens the pipe, less what the hoop stress takes back by contraction. A and F do not give way, so the "
    "crossing is pushed down into its dip; B to E leave room for that. By symmetry the middle m neither shifts nor "
    "turns. Those two conditions give the thrust `H_m` and the sagging moment `M_m` there. "
    "|| De druk verlengt de buis, verminderd met wat de omtreksspanning door dwarscontractie terugneemt. A en F wijken "
    "niet, zodat de zinker naar beneden wordt gedrukt; B tot en met E laten daar ruimte voor. Uit symmetrie verschuift "
    "en draait het midden m niet. Die twee voorwaarden geven daar de drukkracht `H_m` en het moment `M_m`, met trek "
    "aan de onderzijde."
)
THRUST = (
    "The thrust bends each section by its height above the level part. At the face of an abutment the pipe has already "
    "dropped a little along its bend. "
    "|| De drukkracht buigt elke doorsnede naar de hoogte boven het horizontale deel. In de dag van een landhoofd is "
    "de buis langs de bocht al iets gedaald."
)
FACE_BEYOND_BEND = (
    "The face of an abutment lies beyond the end of its bend, so its height is only a rough estimate. "
    "|| De dag van een landhoofd ligt voorbij het einde van de bocht; de hoogte ervan is slechts een ruwe schatting."
)
FACES = (
    "The pipe is examined at the face of each support, where the ring is still bedded and the beam already bends and "
    "shears. The bearing of an abutment is measured along the inside of the bend. "
    "|| De buis wordt onderzocht in de dag van elk steunpunt: daar is de ring nog opgelegd en werken moment en "
    "dwarskracht van de ligger al. De opleglengte van een landhoofd is gemeten langs de binnenbocht."
)
ABUTMENT = (
    "Abutment {name}. The concrete is cast round the pipe, which lies in a hog here. The land side brings as much "
    "shear as the crossing. "
    "|| Landhoofd {name}. Het beton is om de buis gestort, die hier in een bolle bocht ligt. De landzijde brengt "
    "evenveel dwarskracht aan als de kruising."
)
HANGER = (
    "Hanger {name}. The clamp encloses the pipe. The face with the larger shear is examined. "
    "|| Ophanging {name}. De beugel omsluit de buis. De dag met de grootste dwarskracht wordt onderzocht."
)
SADDLE = (
    "Saddle {name} lies wholly under the level pipe, and its face on that side is examined. "
    "|| Zadel {name} ligt geheel onder de horizontale buis; de dag aan die zijde wordt onderzocht."
)
BEND = (
    "At the other face of {name} the bend begins: a sag, without bedding. "
    "|| Bij de andere dag van {name} begint de bocht: een holle bocht, zonder oplegging."
)
SENSITIVITY = (
    "This section is no part of the method and has no verdict. The method lets the reaction to the indirect load act "
    "at the sides of the pipe, but that to the direct load on the bedding. If both act on the bedding, the "
    "coefficients `c_star` are `k_2` and `k_1` of the reaction's arc in chapter B. The estimate below changes only the "
    "ring moments, under pressure. It is on the high side: it too lets only the length of the support carry the load, "
    "while the pipe beside it helps. "
    "|| Deze paragraaf hoort niet bij de methode en wordt niet getoetst. De methode laat de reactie op de indirecte "
    "belasting in de zijkanten aangrijpen, maar die op de directe belasting in de oplegging. Grijpen beide in de "
    "oplegging aan, dan zijn de coëfficiënten `c_star` gelijk aan `k_2` en `k_1` van de boog van de oplegreactie in "
    "hoofdstuk B. De schatting hieronder wijzigt alleen de ringmomenten, onder druk. Zij is aan de hoge kant: ook hier "
    "draagt alleen de lengte van het steunpunt, terwijl de buis ernaast meewerkt."
)
FAVOURABLE = (
    "The method's coefficients for the indirect load are favourable. With the bedding that it takes for the direct "
    "load, the hoop stress would reach about {stress}, against {allowable} allowed. "
    "|| De coëfficiënten van de methode voor de indirecte belasting zijn gunstig. Met de oplegging die zij voor de "
    "directe belasting aanneemt, zou de omtreksspanning circa {stress} bedragen, tegen {allowable} toelaatbaar."
)
FOUNDATIONS = (
    "Each pair of supports is built alike, for its larger reaction. The concrete of the saddles in the bed lies under "
    "water. An abutment is cast on sheet piles, which share its load equally. "
    "|| De steunpunten van elk paar worden gelijk uitgevoerd, voor de grootste reactie. Het beton van de zadels in de "
    "bodem ligt onder water. Een landhoofd is op damplanken gestort, die de belasting gelijk verdelen."
)
FREE_PIPE = (
    "The source examines no free pipe but the lower bends. Added here are the bends just beyond A and F, where the "
    "soil reaches the pipe, and one section for all five spans, with their largest sagging moment and their largest "
    "load. A span sags most where its shear is nil. "
    "|| De bron onderzoekt van de vrije buis alleen de onderste bochten. Toegevoegd zijn de bochten direct naast A en "
    "F, waar de grond op de buis drukt, en één doorsnede voor alle vijf velden, met hun grootste veldmoment en hun "
    "grootste belasting. Het veldmoment is het grootst waar de dwarskracht nul is."
)
COLLAPSE = (
    "Without gas the soil and the water press the pipe together. The elastic collapse pressure of a long round pipe, "
    "without support from the soil, is divided by the safety demanded against rupture. "
    "|| Zonder gas drukken grond en water de buis samen. De elastische implosiedruk van een lange ronde buis, zonder "
    "steun van de grond, wordt gedeeld door de vereiste veiligheid tegen breuk."
)
WATER_AT_TOP = (
    "No water level is given, so the water is taken up to the top of the pipe at A. "
    "|| Er is geen waterpeil opgegeven; het water is aangenomen tot de bovenkant van de buis in A."
)
CLEARANCE = (
    "The pipe must have room for this drop. C and D hang free by `y_C` before gas is admitted, and the hangers are "
    "then lowered by `y_o`. "
    "|| De buis moet ruimte hebben voor deze zakking. C en D hangen `y_C` vrij voordat het gas wordt toegelaten, en de "
    "ophangingen worden dan `y_o` gevierd."
)
STRETCH_CAPTION = (
    "Stretch {name}: the saddles, and the moments drawn on the side in tension "
    "|| Strekking {name}: de zadels, en de momentenlijn aan de getrokken zijde"
)
ABUTMENT_CAPTION = (
    "An abutment, seen along the pipe and from the side "
    "|| Een landhoofd, in de richting van de buis en van opzij gezien"
)
YIELD = (
    "Where axial and hoop stress differ in sign, steel yields sooner than the largest principal stress suggests. The "
    "highest `sigma_v` of the tables above is therefore set against the yield strength. "
    "|| Waar langs- en omtreksspanning een tegengesteld teken hebben, vloeit staal eerder dan de grootste "
    "hoofdspanning doet vermoeden. De hoogste `sigma_v` uit de tabellen hierboven is daarom aan de vloeigrens "
    "getoetst."
)
BEARING_BEYOND_BLOCK = (
    "The pipe is taken to bear over {bearing} at A and F, but the block is only {block} long. "
    "|| De buis is in A en F over {bearing} opgelegd gerekend, maar het blok is slechts {block} lang."
)
LAND_SIDE = (
    "The land side of an abutment is taken to bring {taken}, as the crossing does, but a full span on land brings at "
    "least {land}. Place the first saddle closer, or the abutment and the pipe in it carry more than calculated. "
    "|| Voor de landzijde van een landhoofd is {taken} gerekend, evenveel als voor de kruising, maar een heel veld op "
    "het land brengt ten minste {land} aan. Zet het eerste zadel dichterbij; anders dragen het landhoofd en de buis "
    "daarin meer dan berekend."
)
