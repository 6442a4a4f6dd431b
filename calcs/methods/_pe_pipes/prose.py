"""The paragraphs, warnings, refusals and notes that both methods use."""

# Paragraphs and captions
SECTION = (
    "The pipe works as a beam along its length, and its wall as a ring. The soil acts on the coated diameter. "
    "|| De leiding werkt in langsrichting als ligger en de wand als ring. De grond grijpt aan op de middellijn met "
    "bekleding."
)
PRESSURE = (
    "In a thick wall the hoop stress peaks at the bore (Lamé); in a thin wall it is even. The soil keeps the pipe from "
    "shortening, which gives the axial stress. "
    "|| In een dikke wand is de omtreksspanning het grootst aan de binnenzijde (Lamé); in een dunne wand is zij "
    "gelijkmatig. De grond belet de leiding te verkorten; dat geeft de langsspanning."
)
TEMPERATURE = (
    "The soil restrains the pipe fully. Cooling and warming count alike. "
    "|| De grond houdt de leiding volledig vast. Afkoeling en opwarming tellen even zwaar."
)
REROUNDING = (
    "Internal pressure pushes an oval pipe back towards a circle, which relieves the ring moments. "
    "|| De inwendige druk duwt een ovale buis terug naar de cirkelvorm en verlaagt zo de ringmomenten."
)
DESIGNATION = (
    "The pipe is ordered as {name}. What the input leaves out follows from that name. "
    "|| De leiding is besteld als {name}. Wat de invoer weglaat, volgt uit die aanduiding."
)
RING_STIFFNESS = "The ring must be stiff enough to be laid. || De ring moet stijf genoeg zijn om te worden aangelegd."
IMPLOSION = (
    "The outside pressure that buckles the empty pipe is divided by 1.5 for a short load and by 3 for a lasting one. "
    "The supplementary checks compare it with the pressure that occurs. "
    "|| De alzijdige overdruk waarbij de lege buis plooit, is gedeeld door 1,5 voor kortdurende en door 3 voor "
    "langdurige belasting. De aanvullende toetsen vergelijken haar met de optredende druk."
)
LORRY = (
    "Graph II stands for lorry 4 of Fatigue Load Model 2. Its wheel loads `F` spread as point loads (Boussinesq); the "
    "share `eta` lands on a patch of `l_v` by `D_o` at the depth `H`. Wheel 1, of the heaviest axle, stands right "
    "above it. For the other wheels the same formula is added and subtracted over the corners of the patch. "
    "|| Grafiek II staat voor vrachtwagen 4 van Fatigue Load Model 2. De wiellasten `F` spreiden als puntlasten "
    "(Boussinesq); het deel `eta` komt op een vlak van `l_v` bij `D_o` op diepte `H`. Wiel 1, van de zwaarste as, "
    "staat er recht boven. Voor de andere wielen is dezelfde formule over de hoeken van het vlak opgeteld en "
    "afgetrokken."
)
WHEELS = (
    "Wheels of the lorry, measured from the middle of the patch "
    "|| Wielen van de vrachtwagen, gemeten vanaf het midden van het vlak"
)
FURTHER_HOOP = (
    "A pipe can be out of service, and then no pressure rounds it. In service the hoop stresses from pressure and from "
    "bending act together; their sum is held to the material's own strength. "
    "|| Een leiding kan buiten bedrijf zijn; dan ontbreekt de rerounding. In bedrijf werken de omtreksspanningen door "
    "druk en door buiging samen; hun som is getoetst aan de sterkte van het materiaal zelf."
)
UPLIFT = (
    "The empty pipe must not float. It counts as wholly submerged and only weight holds it down, without friction and "
    "without factors. "
    "|| De lege leiding mag niet opdrijven. Zij geldt als geheel ondergedompeld en alleen gewicht houdt haar neer, "
    "zonder wrijving en zonder factoren."
)

WORKED_EXAMPLE = "worked example || uitgewerkt voorbeeld"

# Warnings
ESTIMATE = (
    "The traffic pressure `q_v` is an estimate, fitted to four printed points of graph II. Compare it with the graph "
    "in NEN 3650-1 and enter the value read there as {key}. "
    "|| De verkeersdruk `q_v` is een schatting, afgestemd op vier afgedrukte punten van grafiek II. Vergelijk haar met "
    "de grafiek in NEN 3650-1 en geef de afgelezen waarde op als {key}."
)
SHALLOW = (
    "Under less than 0.5 m of cover a wheel is no point load, so the estimate of `q_v` is less reliable still. "
    "|| Bij minder dan 0,5 m dekking is een wiel geen puntlast; de schatting van `q_v` is dan nog onzekerder."
)
NOT_AS_ESTIMATED = (
    "{name} is given as {read}, but the method's own estimate for this case is {own}. The given value is used; look it "
    "up again. "
    "|| {name} is opgegeven als {read}, maar de eigen schatting van de methode voor dit geval is {own}. De opgegeven "
    "waarde is gebruikt; zoek deze opnieuw op."
)
LIGHT_GRAPH_I = (
    "{key} is given as {read} for graph I, which is less than the {own} estimated for half graph II. The given value "
    "is used; look it up again. "
    "|| {key} is voor grafiek I opgegeven als {read}, minder dan de geschatte {own} voor de helft van grafiek II. De "
    "opgegeven waarde is gebruikt; zoek deze opnieuw op."
)
NOT_AS_NAMED = (
    "{key} is given as {typed}, where the pipe's designation says {named}. The given value is used. "
    "|| {key} is opgegeven als {typed}, terwijl de aanduiding van de leiding {named} zegt. De opgegeven waarde is "
    "gebruikt."
)
HOOP_SUM = (
    "The method checks the hoop stresses from pressure and from bending separately. Added up they reach {total}, above "
    "the allowable {allowable}. "
    "|| De methode toetst de omtreksspanningen door druk en door buiging apart. Opgeteld komen zij op {total}, meer "
    "dan de toelaatbare {allowable}."
)
BOTH_WAYS = (
    "The method checks hoop and axial stress separately. Combined after Von Mises, with the worst signs, they reach "
    "{stress}, above the strength `MRS`. "
    "|| De methode toetst omtreks- en langsspanning apart. Gecombineerd volgens Von Mises, met de ongunstigste tekens, "
    "komen zij op {stress}, meer dan de sterkte `MRS`."
)

# Notes
LORRY_MODEL = (
    "The lorry has axles of 90, 190, 140 and 140 kN at 0, 3.4, 9.4 and 11.2 m, with wheels 2 m apart; these were not "
    "checked against EN 1991-2. Its place was chosen to match four printed pressures, none at a cover between 0.7 and "
    "3.24 m or for a pipe above 200 mm. At depth its worst place would give up to a quarter more. "
    "|| De vrachtwagen heeft assen van 90, 190, 140 en 140 kN op 0; 3,4; 9,4 en 11,2 m, met wielen op 2 m; dit is niet "
    "aan EN 1991-2 getoetst. Zijn plaats is afgestemd op vier afgedrukte drukken, waarvan geen bij een dekking tussen "
    "0,7 en 3,24 m of een leiding boven 200 mm. Op diepte geeft zijn ongunstigste plaats tot een kwart meer."
)
UNLISTED_WALL = (
    "The maker's table lacks this size, so the wall is the diameter over the SDR, rounded down. A delivered pipe may "
    "be somewhat thicker. "
    "|| De tabel van de fabrikant kent deze maat niet; de wanddikte is daarom de middellijn gedeeld door de SDR, naar "
    "beneden afgerond. Een geleverde buis kan iets dikker zijn."
)
THIN_WALL = (
    "The thin wall takes its hoop stress from equilibrium. No worked example reaches that case. "
    "|| Bij de dunne wand volgt de omtreksspanning uit het evenwicht. Geen uitgewerkt voorbeeld komt daaraan toe."
)
WATER_HAMMER = (
    "water hammer, vacuum and the weight of the liquid in the ring moment "
    "|| waterslag, onderdruk en het gewicht van de vloeistof in het ringmoment"
)
TRENCH_EXAMPLE = (
    "Sterkteberekening lagedruk gasleiding Ø 200 mm, document 401976-R2: the worked example of a trench. "
    "|| Sterkteberekening lagedruk gasleiding Ø 200 mm, document 401976-R2: het uitgewerkte voorbeeld van een sleuf."
)
DRILLING_EXAMPLE = (
    "A calculation of a drilled road crossing to NEN 3650/3651:2020, printed by the program Sigma 2024 (Adviesbureau "
    "Schrijvers) and published in a contractor's work plan. "
    "|| Een berekening van een geboorde wegkruising volgens NEN 3650/3651:2020, afgedrukt door het programma Sigma "
    "2024 (Adviesbureau Schrijvers) en gepubliceerd in het werkplan van een aannemer."
)
PIPING_WORLD = (
    "Piping World, HDPE Pipe Dimensions and Weights: the meaning of SDR, the strength of each grade and its least "
    "material factor. The other properties of PE 100 are those of the worked examples of a trench and a drilling. "
    "|| Piping World, HDPE Pipe Dimensions and Weights: de betekenis van SDR, de sterkte van elke kwaliteit en de "
    "kleinste materiaalfactor. De overige eigenschappen van PE 100 zijn die van de uitgewerkte voorbeelden van een "
    "sleuf en een boring."
)
VESBO = (
    "Vesbo, HDPE brochure, page 3: wall thicknesses by SDR. || Vesbo, HDPE-brochure, bladzijde 3: wanddikten per SDR."
)

# Refusals
UNREAD_DESIGNATION = (
    'expected a grade (PE 63, PE 80 or PE 100), an SDR above 2 and a diameter, as in "PE 100 SDR 11 Ø 200" '
    '|| verwacht zijn een kwaliteit (PE 63, PE 80 of PE 100), een SDR boven 2 en een middellijn, zoals in "PE 100 SDR '
    '11 Ø 200"'
)
NO_DIAMETER = (
    "missing; expected a number with a unit such as mm (Outer diameter) "
    "|| ontbreekt; verwacht is een getal met een eenheid zoals mm (Uitwendige middellijn)"
)
NO_WALL = (
    "missing; expected a number with a unit such as mm (Wall thickness) "
    "|| ontbreekt; verwacht is een getal met een eenheid zoals mm (Wanddikte)"
)
NO_MATERIAL = (
    "missing; give it, or name the grade in pipe.designation "
    "|| ontbreekt; geef de waarde op, of noem de kwaliteit in pipe.designation"
)
NO_SOURCE = (
    "missing; pipe.designation names no grade for which a source gives it "
    "|| ontbreekt; pipe.designation noemt geen kwaliteit waarvoor een bron de waarde geeft"
)
NO_BORE = (
    "must be less than half the outer diameter, {half} || moet kleiner zijn dan de halve uitwendige middellijn, {half}"
)
NO_CREEP = "must not exceed the short-term modulus, {E} || mag niet groter zijn dan de korteduurmodulus, {E}"
NO_SATURATED_WEIGHT = "missing; the water table lies above the pipe || ontbreekt; het grondwater staat boven de leiding"
NO_GRAPH_I = (
    "missing; for graph I it must be read from the standard "
    "|| ontbreekt; bij grafiek I moet deze uit de norm worden afgelezen"
)
NO_TRAFFIC = (
    'contradicts the traffic load "none"; leave it out || is in strijd met de verkeersbelasting "none"; laat deze weg'
)
TWO_MEDIA = "give either [gas] or [liquid], not both || geef [gas] of [liquid] op, niet beide"
