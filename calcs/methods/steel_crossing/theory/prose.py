"""The running text, English before Dutch."""

DEMANDS = (
    "Two demands apply to a pipe that crosses a flood defence. Its safety against rupture must be at least `n_br_min`, "
    "with and without pressure. And it must not yet yield at the pressure that bursts the thinnest class of pipe, so "
    "that the line would fail elsewhere first. "
    "|| Aan een leiding die een waterkering kruist worden twee eisen gesteld. De veiligheid tegen breuk is ten minste "
    "`n_br_min`, met en zonder druk. En de buis vloeit nog niet bij de druk waarbij de dunste buisklasse bezwijkt, "
    "zodat de leiding eerder elders breekt."
)
ALLOWABLE_STRESS = (
    "Mild steel is allowed 1400 kgf/cm² at a yield strength of 2400 kgf/cm². For higher grades the code raises that in "
    "proportion and by a factor 1.15, but counts no yield strength above 0.65 times the tensile strength. The safety "
    "against rupture is checked in chapter C, on the stresses that do occur. "
    "|| Voor gewoon constructiestaal is 1400 kgf/cm² toelaatbaar bij een vloeigrens van 2400 kgf/cm². Voor hogere "
    "staalsoorten verhoogt het voorschrift dat evenredig en met een factor 1,15, maar het telt geen vloeigrens boven "
    "0,65 maal de treksterkte. De veiligheid tegen breuk wordt in hoofdstuk C getoetst aan de optredende spanningen."
)
PIPE_CLASS = (
    "The thinnest pipe swells before it bursts, so the boiler formula takes the enlarged bore. At that pressure the "
    "hoop stress of each class follows from Lamé. "
    "|| De dunste buis zet uit voordat zij bezwijkt; de ketelformule krijgt daarom de vergrote middellijn. Bij die "
    "druk volgt de omtreksspanning van elke klasse uit de formule van Lamé."
)
INTRODUCTION = (
    "A buried pipe on supports works in two directions at once. Around its circumference it is a ring, stretched by "
    "the pressure and bent by the soil: the hoop stress `sigma_y`. Along its length it is a beam: the axial stress "
    "`sigma_x` and the shear stress `tau`. This chapter treats each cause in turn, with the numbers of the chosen "
    "pipe. Tension is positive. "
    "|| Een ingegraven buis op steunpunten werkt in twee richtingen tegelijk. In omtreksrichting is zij een ring, die "
    "door de druk wordt uitgerekt en door de grond gebogen: de omtreksspanning `sigma_y`. In langsrichting is zij een "
    "ligger: de langsspanning `sigma_x` en de schuifspanning `tau`. Dit hoofdstuk behandelt de oorzaken een voor een, "
    "met de getallen van de gekozen buis. Trek is positief."
)
BENDS = (
    "On the inside of a bend less wall is there to hold the same pressure, and on the outside more. The hoop stress "
    "rises and falls with it (Wilbur); at the sides it stays as in a straight pipe. The top is the inside of a sag and "
    "the outside of a hog. "
    "|| In de binnenbocht is minder wand aanwezig om dezelfde druk op te nemen, in de buitenbocht meer. De "
    "omtreksspanning stijgt en daalt navenant (Wilbur); aan de zijkanten blijft zij als in een rechte buis. De top is "
    "de binnenbocht van een holle en de buitenbocht van een bolle bocht."
)
CONTRACTION = (
    "Where the hoop stress is higher, the wall would contract more along the pipe. The adjoining pipe keeps the "
    "section plane, so that the difference returns as axial stress, `nu` times as large. "
    "|| Waar de omtreksspanning hoger is, wil de wand in langsrichting meer verkorten. De aansluitende buis houdt de "
    "doorsnede vlak, zodat het verschil, met `nu` vermenigvuldigd, als langsspanning terugkomt."
)
DIRECT_LOAD = (
    "The soil presses on the full width of the pipe with `Q` per unit length, and a saddle pushes back over the "
    "bedding angle `phi_B`. The ring turns oval. Its moment is `k`·`Q`·`r`, with tension inside at the top (`k_T`) and "
    "bottom (`k_B`) and outside at the sides (`k_S`). Its height shrinks by `k_y`·`Q`·`r`³/(`E`·`I_2`). The narrower "
    "the bedding, the larger the moment at the bottom. "
    "|| De grond drukt met `Q` per lengte-eenheid op de volle breedte van de buis; een zadel drukt terug over de "
    "opleghoek `phi_B`. De ring wordt ovaal. Het moment is `k`·`Q`·`r`, met trek aan de binnenzijde in de top (`k_T`) "
    "en de bodem (`k_B`) en aan de buitenzijde in de zijkanten (`k_S`). De hoogte neemt af met "
    "`k_y`·`Q`·`r`³/(`E`·`I_2`). Hoe smaller de oplegging, hoe groter het moment in de bodem."
)
TWO_ARCS = (
    "Thin-ring theory gives the coefficients as the sum of two loaded arcs, each balanced by shear in the wall; in the "
    "sum that shear cancels. One is the top load, over 180°. The other is the reaction, worked out here for the "
    "saddles C and D: "
    "|| De theorie van de dunne ring geeft de coëfficiënten als som van twee belaste bogen, elk in evenwicht met "
    "schuifkrachten in de wand; in de som vallen die schuifkrachten weg. De ene is de bovenbelasting, over 180°. De "
    "andere is de oplegreactie, hier uitgewerkt voor de zadels C en D:"
)
TABLE_CONFIRMED = (
    "Done for every bedding angle, this confirms Spangler's table to within 0.001. The calculation uses the table, "
    "interpolated linearly. "
    "|| Voor alle opleghoeken uitgevoerd bevestigt dit de tabel van Spangler tot op 0,001. De berekening gebruikt de "
    "tabel, met lineaire interpolatie."
)
REROUNDING = (
    "An oval pipe is wider than it is high. With a deflection `delta` the pressure therefore lifts the top by "
    "2·`p`·`delta` more than it pushes out the sides, and takes over that much of `Q`. Deflection and ring moments "
    "fall by one factor, `f_rr`; the normal forces stay. For the saddles C and D: "
    "|| Een ovale buis is breder dan hoog. Bij een indrukking `delta` drukt het gas de top daarom 2·`p`·`delta` harder "
    "omhoog dan de zijkanten naar buiten, en neemt het zoveel van `Q` over. De indrukking en de ringmomenten dalen met "
    "dezelfde factor `f_rr`; de normaalkrachten blijven gelijk. Voor de zadels C en D:"
)
ENCLOSED = (
    "For a bedding of 180°, which serves the abutments, the clamps and the free spans: "
    "|| Voor een oplegging van 180°, die geldt voor de landhoofden, de beugels en de vrije velden:"
)
INDIRECT_LOAD = (
    "Over a support the ring also receives the load of the spans on either side. That load arrives as shear in the "
    "wall, greatest at the sides and nil at top and bottom. Spread over the length of the support it is the indirect "
    "load `Q_D`, as a rule many times `Q`. With the reaction gathered at the sides of the pipe, ring theory gives the "
    "moments `c`·`Q_D`·`r` and the normal forces `n`·`Q_D`. "
    "|| Boven een steunpunt krijgt de ring ook de belasting van de velden aan weerszijden. Die komt binnen als "
    "schuifkracht in de wand, het grootst in de zijkanten en nul in top en bodem. Verdeeld over de lengte van het "
    "steunpunt is dit de indirecte belasting `Q_D`, doorgaans een veelvoud van `Q`. Met de reactie geconcentreerd in "
    "de zijkanten van de buis geeft de ringtheorie de momenten `c`·`Q_D`·`r` en de normaalkrachten `n`·`Q_D`."
)
ROUNDED_COEFFICIENTS = (
    "At the bottom the two moments all but cancel, and the sides are compressed by a quarter of `Q_D`. The calculation "
    "uses the rounded values: 0.119 for the normal force, no moment at the bottom, and the two below. They belong to a "
    "bedding of 180°; for a narrower one they are raised like Spangler's, by `k`/0.125. "
    "|| In de bodem heffen de twee momenten elkaar vrijwel op; in de zijkanten is de drukkracht een kwart van `Q_D`. "
    "De berekening gebruikt de afgeronde waarden: 0,119 voor de normaalkracht, geen moment in de bodem, en de twee "
    "hieronder. Zij horen bij een oplegging van 180°; bij een smallere stijgen zij zoals die van Spangler, met "
    "`k`/0,125."
)
FREE_SPANS = (
    "Between supports nothing lies under the pipe, and shear in the wall carries the top load away. That is the arc of "
    "the top load on its own. "
    "|| Tussen de steunpunten ligt niets onder de buis en voeren schuifkrachten in de wand de bovenbelasting af. Dat "
    "is de boog van de bovenbelasting alleen."
)
FREE_SPANS_AS_BEDDED = (
    "All three are well below the 0.125 of the best bedding. Free spans are therefore calculated, safely, as if bedded "
    "over 180°. "
    "|| Alle drie liggen ruim onder de 0,125 van de gunstigste oplegging. Vrije velden worden daarom, aan de veilige "
    "kant, berekend als opgelegd over 180°."
)
REACTION_ALONE = (
    "The arc of the reaction on its own is an indirect load on Spangler's bedding. Its moments (the last ring below) "
    "are far above those that the method uses (the third), which are thus favourable. Chapter C shows what that means. "
    "|| De boog van de oplegreactie alleen is een indirecte belasting op de oplegging van Spangler. De momenten "
    "daarvan (de laatste ring hieronder) liggen ver boven die van de methode (de derde), die dus gunstig zijn. "
    "Hoofdstuk C laat zien wat dat betekent."
)
RINGS_CAPTION = (
    "Ring moments over `Q`·`r` or `Q_D`·`r`, drawn on the side in tension "
    "|| Ringmomenten gedeeld door `Q`·`r` of `Q_D`·`r`, getekend aan de getrokken zijde"
)
AXIAL_STRESS = (
    "Three things add up along the pipe: the pressure on the closed ends, the bending of the pipe as a beam, and, in "
    "the crossing, the restraint of its elongation. The shear force `D` gives a shear stress at the sides of twice its "
    "mean value. "
    "|| In langsrichting tellen drie oorzaken op: de druk op de gesloten einden, de buiging van de buis als ligger en, "
    "in de kruising, de verhinderde verlenging. De dwarskracht `D` geeft in de zijkanten een schuifspanning van "
    "tweemaal de gemiddelde waarde."
)
COMBINATION = (
    "Each section is examined at the top, the side and the bottom, on both surfaces of the wall, with and without "
    "pressure: without it the large hoop tension is gone, but so is the rerounding. Subscript 0 is without pressure. "
    "Mohr's circle gives the principal stress `rho` that is largest in size, and that may not exceed `sigma_bar`. "
    "Added to the method is the equivalent stress `sigma_v` of Von Mises, which may not exceed the yield strength. "
    "|| Elke doorsnede wordt onderzocht in de top, de zijkant en de bodem, aan beide oppervlakken van de wand, met en "
    "zonder druk: zonder druk vervalt de grote trek in omtreksrichting, maar ook de rerounding. Index 0 is zonder "
    "druk. De cirkel van Mohr geeft de absoluut grootste hoofdspanning `rho`; die mag niet hoger zijn dan `sigma_bar`. "
    "Aan de methode toegevoegd is de vergelijkingsspanning `sigma_v` van Von Mises, die niet hoger mag zijn dan de "
    "vloeigrens."
)
SUBSCRIPTS = (
    "Subscript 1 is the whole section, which carries the load from support to support. Subscript 2 is a unit length of "
    "the wall, which bends as a ring. "
    "|| Index 1 is de hele doorsnede, die de belasting van steunpunt naar steunpunt draagt. Index 2 is een "
    "lengte-eenheid van de wand, die als ring buigt."
)
PRESSURE = (
    "Equilibrium of half a pipe gives the mean hoop stress: the boiler formula. In fact the stress is a little higher "
    "at the bore than outside. That peak, after Lamé, is taken over the whole wall, which is on the safe side. The "
    "pressure on the closed ends gives half of it along the pipe. "
    "|| Het evenwicht van een halve buis geeft de gemiddelde omtreksspanning: de ketelformule. In werkelijkheid is de "
    "spanning aan de binnenzijde iets hoger dan aan de buitenzijde. Die piek, volgens Lamé, wordt over de hele wand "
    "aangehouden; dat is aan de veilige kant. De druk op de gesloten einden geeft in langsrichting de helft."
)
WORKED_OUT = (
    "The governing section ({name}) is worked out, and the tables give all. For each point the forces in the ring come "
    "first, then the stresses without pressure (subscript 0), then those under pressure. "
    "|| De maatgevende doorsnede ({name}) is uitgewerkt; de tabellen geven ze alle. Per punt volgen eerst de krachten "
    "in de ring, dan de spanningen zonder druk (index 0) en dan die onder druk."
)
POINT_WORKED_OUT = (
    "The stresses follow as on land, with those from elongation added. One point of the governing section ({name}) is "
    "worked out. "
    "|| De spanningen volgen als op het land, vermeerderd met die door de verlenging. Van de maatgevende doorsnede "
    "({name}) is één punt uitgewerkt."
)
AT_POINT = {
    "top": "At the top: || In de top:",
    "side": "At the side: || In de zijkant:",
    "bottom": "At the bottom: || In de bodem:",
}
SECTION_CAPTION = (
    "The section, with the three points that are examined and the bedding of the saddles C and D "
    "|| De doorsnede, met de drie onderzochte punten en de oplegging van de zadels C en D"
)
