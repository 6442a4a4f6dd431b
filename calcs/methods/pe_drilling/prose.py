"""The paragraphs, captions, warnings and refusals that stand between the formulas."""

# Paragraphs
PATH = (
    "The path runs from the rig. A straight part keeps the slope `theta`, which is positive downwards, and a bend "
    "turns it upwards. The subscript is the number of the part. "
    "|| Het tracé loopt vanaf de boorstelling. Een recht deel behoudt de helling `theta`, die omlaag positief is; een "
    "bocht draait haar omhoog. De index is het nummer van het deel."
)
SOIL = (
    "Each section carries the whole column of soil above it, less the water pressure. The subscript is the number of "
    "the section. "
    "|| Elke doorsnede draagt de hele grondkolom erboven, verminderd met de waterspanning. De index is het nummer van "
    "de doorsnede."
)
BENDS = (
    "At the ends of a bend the soil forces the pipe into its curve, as the bed of a beam. The subgrade modulus `k_v` "
    "depends on the length `l` of that bed and the length on the modulus, so the two are solved together. "
    "|| Aan de einden van een bocht dwingt de grond de leiding in haar kromming, als de bedding van een ligger. De "
    "beddingconstante `k_v` hangt af van de lengte `l` van die oplegging en omgekeerd; beide zijn daarom samen "
    "opgelost."
)
ABOVE_GROUND = (
    "At the start the whole pipe slides over the ground and bends towards the hole. Pulling is brief, so the stress is "
    "held to the full strength. "
    "|| Bij aanvang schuift de hele leiding over het maaiveld en buigt zij naar het boorgat. Het intrekken duurt kort; "
    "de spanning is daarom getoetst aan de volle sterkte."
)
PULLING = (
    "The pipe is pulled in from the exit, so it passes the parts in reverse. It is empty and floats against the top of "
    "the hole. Each bend adds the friction of the stiffer of its two ends, and that of the pull itself. The subscript "
    "ends in the number of the part. The bend with the highest stress is written out. "
    "|| De leiding wordt vanaf de uittrede ingetrokken en doorloopt de delen dus in omgekeerde volgorde. Zij is leeg "
    "en drijft tegen de bovenkant van het boorgat. Elke bocht voegt de grootste wrijving van haar twee einden toe, en "
    "die van de trekkracht zelf. De index eindigt op het nummer van het deel. De bocht met de hoogste spanning is "
    "uitgeschreven."
)
RIG = (
    "The worked example advises a rig of two to three times the greatest pulling force. "
    "|| Het uitgewerkte voorbeeld adviseert een boorstelling van twee tot drie maal de grootste trekkracht."
)
COEFFICIENTS = (
    "The coefficients are those of the worked example: a load angle of 180°, and 120° for the bedding and for the side "
    "support. "
    "|| De coëfficiënten zijn die van het uitgewerkte voorbeeld: een belastinghoek van 180°, en 120° voor de opleghoek "
    "en voor de steundruk."
)
STRESSES = (
    "Soil and traffic bend the ring, and side support relieves it where the section counts that. At a bend the soil's "
    "reaction adds to the ring moment, and the curve gives an axial stress. "
    "|| Grond en verkeer buigen de ring; horizontale steundruk ontlast haar waar die meetelt. Bij een bocht vergroot "
    "de grondreactie het ringmoment en geeft de kromming een langsspanning."
)
DEFLECTION = (
    "The ring creeps under the soil, half the traffic and the reaction in a bend. The soil beside the pipe pushes "
    "back. "
    "|| De ring kruipt onder de grond, de helft van het verkeer en de grondreactie in een bocht. De grond naast de "
    "leiding geeft tegendruk."
)
RETURN_FLOW = (
    "The mud returns through the space between the hole and the rod or the pipe. The first of the five ways is worked "
    "out. "
    "|| De boorspoeling stroomt terug door de ruimte tussen het boorgat en de boorstang of de leiding. De eerste van "
    "de vijf retourwegen is uitgewerkt."
)
SLOT_FLOW = (
    "For comparison, the same space as a flat slot of height `d_a`/2. The shear stress rises from nil in the middle to "
    "`tau_w` at the wall, and the mud shears only where that exceeds `tau_0` (Bingham). Integrating across the slot "
    "gives the velocity as a cubic in `tau_w`, whose root is put back below. Equilibrium then gives the gradient. "
    "|| Ter vergelijking dezelfde ruimte als vlakke spleet met hoogte `d_a`/2. De schuifspanning loopt van nul in het "
    "midden op tot `tau_w` aan de wand, en de spoeling schuift alleen af waar zij `tau_0` overschrijdt (Bingham). "
    "Integratie over de spleet geeft voor de snelheid een derdegraadsvergelijking in `tau_w`; de wortel is hieronder "
    "ingevuld. Het evenwicht geeft dan het verhang."
)
CAVITY = (
    "The mud pushes the hole open and the soil around it yields (cavity expansion, after Luger and Hergarden). Here "
    "the weight of the soil helps, so it is divided by its factor. "
    "|| De boorspoeling drukt het boorgat open en de grond eromheen wordt plastisch (holte-expansie, naar Luger en "
    "Hergarden). Het gewicht van de grond werkt hier gunstig en is daarom door zijn factor gedeeld."
)
WINDOW = (
    "The plastic zone may reach half the cover, and in sand the hole may not stretch more than `epsilon`. The pressure "
    "also stays below 90 % of the limit pressure. It must lift the mud and overcome its friction; where there are two "
    "ways out, the mud takes the easier. "
    "|| De plastische zone mag tot de halve dekking reiken, en in zand mag het boorgat niet meer dan `epsilon` rekken. "
    "De druk blijft bovendien onder 90 % van de grensdruk. Zij moet de boorspoeling opvoeren en de wrijving "
    "overwinnen; bij twee uitwegen neemt de spoeling de makkelijkste."
)
SHALLOW_MIDWAY = (
    "This section has less than 1 m of cover, but lies near neither end. Mud must not break out here. "
    "|| Deze doorsnede heeft minder dan 1 m dekking, maar ligt niet bij een einde. Hier mag geen boorspoeling "
    "uitbreken."
)
GROUNDWATER = (
    "The groundwater presses on the empty pipe for a long time, and lifts it. "
    "|| Het grondwater drukt langdurig op de lege leiding en duwt haar omhoog."
)
MUD_ON_PIPE = (
    "The pipe is pulled in empty. The mud presses on it at rest, up to the higher end of the hole, or with the "
    "pressure that Bingham flow needs at a section. "
    "|| De leiding wordt leeg ingetrokken. De boorspoeling drukt erop in rust, tot het hoogste einde van het boorgat, "
    "of met de druk die Binghamstroming bij een doorsnede vraagt."
)
LIQUID_COLUMN = (
    "The design pressure is taken to hold at the entry. Lower down the liquid's own column adds to it. "
    "|| De ontwerpdruk is aangenomen bij de intrede. Dieper komt de vloeistofkolom daar nog bij."
)

# Captions
PROFILE = (
    "Longitudinal profile to scale; ground and water are drawn straight between the sections "
    "|| Lengteprofiel op schaal; maaiveld en grondwater zijn tussen de doorsneden recht getekend"
)
STRETCHED_PROFILE = "The same profile with its heights enlarged || Hetzelfde profiel met vergrote hoogten"
HOLES = (
    "The hole at each stage, with the rod or the pipe in the mud "
    "|| Het boorgat in elke fase, met de boorstang of de leiding in de boorspoeling"
)
RETURN_TABLE = (
    "Pressure gradient on each way back: `i_m` as in the worked example, `i_B` with Bingham flow "
    "|| Drukverhang op elke retourweg: `i_m` volgens het uitgewerkte voorbeeld, `i_B` bij Binghamstroming"
)
WINDOW_TABLE = (
    "Mud pressure, {name}; `p_B` is what Bingham flow would need "
    "|| Boorspoeldruk bij {name}; `p_B` is wat Binghamstroming zou vragen"
)
STRESS_TABLE = (
    "Hoop stress `sigma_y2` and axial stress `sigma_x` in service "
    "|| Omtreksspanning `sigma_y2` en langsspanning `sigma_x` in bedrijf"
)
PULL_FIGURE = (
    "Pulling force at each place of the head, which moves from right to left "
    "|| Trekkracht bij elke plaats van de trekkop, die van rechts naar links beweegt"
)
WINDOW_FIGURE = (
    "Window of the mud pressure, {name}; computed at the sections only "
    "|| Venster van de boorspoeldruk bij {name}; alleen in de doorsneden berekend"
)

# Warnings
LOW_FRICTION = (
    "The mud's friction follows the worked example: {printed} in the pilot hole, where Bingham flow gives {slot}. The "
    "tables show the pressure needed for both. "
    "|| De wrijving van de boorspoeling volgt het uitgewerkte voorbeeld: {printed} in het pilotgat, waar "
    "Binghamstroming {slot} geeft. De tabellen tonen de benodigde druk voor beide."
)
SLOT_BREAKS_OUT = (
    "With Bingham flow the mud would break out at section {where} ({stage}): it needs {needed} where {allowed} is "
    "allowed. "
    "|| Bij Binghamstroming zou de boorspoeling uitbreken in doorsnede {where} ({stage}): nodig is {needed} waar "
    "{allowed} toelaatbaar is."
)
SHALLOW_SECTION = (
    "Section {name} has less than 1 m of cover: expect mud to break out. Needed / allowable: pilot drilling {pilot}, "
    "reaming {reaming}, pulling in {pulling}. "
    "|| Doorsnede {name} heeft minder dan 1 m dekking: reken op een uitbraak van boorspoeling. Nodig / toelaatbaar: "
    "pilotboring {pilot}; ruimen {reaming}; intrekken {pulling}."
)
DEEP_EXIT = (
    "The path ends {depth} below the entry. See that the ground or a pit is that low there. "
    "|| Het tracé eindigt {depth} onder de intrede. Ga na of het maaiveld of een put daar zo laag ligt."
)
UNSEEN_DEPTH = (
    "The path goes {deepest} deep, but the deepest section lies at {seen}. Soil load, groundwater and mud pressure "
    "are not checked below that; split the bend and add a section at its lowest point. "
    "|| Het tracé gaat {deepest} diep, maar de diepste doorsnede ligt op {seen}. Grondbelasting, grondwater en "
    "boorspoeldruk zijn daaronder niet getoetst; splits de bocht en voeg op het laagste punt een doorsnede toe."
)
BURIED_DEEPER = (
    "At section {name} the cover puts the ground {drop} below the lower end of the path. See that it is that low "
    "there; too small a cover gives too small a soil load. "
    "|| Bij doorsnede {name} legt de dekking het maaiveld {drop} onder het laagste einde van het tracé. Ga na of het "
    "daar zo laag ligt; een te kleine dekking geeft een te kleine grondbelasting."
)
NARROW_HOLE = (
    "The reamed hole, {hole}, is less than a fifth wider than the pipe. The pulling force assumes a pipe that lies "
    "free in the mud, and does not count jamming. "
    "|| Het geruimde gat, {hole}, is minder dan een vijfde groter dan de leiding. De trekkracht geldt voor een leiding "
    "die vrij in de boorspoeling ligt; vastlopen is niet meegerekend."
)
LIGHT_RIG = "The rig is lighter than the {least} advised. || De boorstelling is lichter dan de geadviseerde {least}."
BENT_TAIL = (
    "The greatest pulling force together with the tightest bend would give {stress}, above the strength. The method "
    "does not combine them. "
    "|| De grootste trekkracht zou samen met de krapste bocht {stress} geven, meer dan de sterkte. De methode "
    "combineert die niet."
)
UNCONFIRMED_MEDIUM = (
    "Pressure, temperature and rerounding are added as for a pipe in a trench. No printed example confirms that for a "
    "drilling. "
    "|| Druk, temperatuur en rerounding zijn toegevoegd zoals bij een leiding in een sleuf. Voor een boring bevestigt "
    "geen afgedrukt voorbeeld dat."
)
LEANS_ON_SOIL = (
    "Section {name} passes thanks to side support; without it the hoop stress is {stress}. The formula gives the "
    "weakest soil the most support. "
    "|| Doorsnede {name} voldoet dankzij de horizontale steundruk; zonder die is de omtreksspanning {stress}. De "
    "formule geeft de slapste grond de meeste steun."
)
DEFLECTS_UNSUPPORTED = (
    "The deflection of section {name} counts side support, which its input excludes. Without it the deflection is "
    "{deflection}, more than is allowed. "
    "|| De deflectie van doorsnede {name} rekent met horizontale steundruk, die de invoer uitsluit. Zonder die is de "
    "deflectie {deflection}, meer dan toelaatbaar."
)

# Refusals
TIGHT_PILOT = "must be wider than the rod, {rod} || moet groter zijn dan de boorstang, {rod}"
TIGHT_HOLE = "must be wider than the pipe, {pipe} || moet groter zijn dan de leiding, {pipe}"
NOT_REAMED = "must not be narrower than the pilot hole, {pilot} || mag niet kleiner zijn dan het pilotgat, {pilot}"
NO_SUCH_PART = (
    "expected the name of a part of the path: {names} || verwacht is de naam van een deel van het tracé: {names}"
)
SECTION_TWICE = (
    "another section stands at the end of this part already || aan het einde van dit deel staat al een andere doorsnede"
)
STARTS_BENT = (
    "a bend needs a section at both ends, and the entry has none; start with a straight part, however short "
    "|| een bocht heeft aan beide einden een doorsnede nodig, en de intrede heeft er geen; begin met een recht deel, "
    "hoe kort ook"
)
NO_SECTION = (
    'a bend needs a section at both ends; add one with after = "{name}" '
    '|| een bocht heeft aan beide einden een doorsnede nodig; voeg er een toe met after = "{name}"'
)
STAYS_DOWN = (
    "does not come up: it ends at a slope of {slope} downwards; lengthen or tighten a bend "
    "|| komt niet omhoog: het eindigt onder een helling van {slope} omlaag; maak een bocht langer of krapper"
)
TURNS_OVER = (
    "turns past the vertical, to {angle} upwards; shorten or widen a bend "
    "|| draait voorbij de verticaal, tot {angle} omhoog; maak een bocht korter of ruimer"
)
WEIGHTLESS = (
    "divided by its factor it leaves an effective stress of {stress}, so the soil can take no mud pressure "
    "|| gedeeld door zijn factor blijft een korrelspanning van {stress} over; de grond kan dan geen boorspoeldruk "
    "opnemen"
)
