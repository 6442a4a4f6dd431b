"""The sentences between the formulas."""

WALL = (
    "Plane sections stay plane. The concrete takes no tension, and the steel is elastic until it yields. Forces are "
    "per metre of pipe and positive in tension. A moment is taken about the middle of the wall and is positive where "
    "it stretches the inner face. "
    "|| Vlakke doorsneden blijven vlak. Het beton neemt geen trek op en het staal is elastisch tot het vloeit. "
    "Krachten gelden per meter buis en zijn positief bij trek. Een moment is genomen om het midden van de wand en is "
    "positief als het de binnenzijde rekt."
)
REDUCED_STRENGTH = (
    "Under a large compression the concrete counts for `eta` = 0.75 of its strength; otherwise `eta` = 1. "
    "|| Bij een grote drukkracht telt het beton mee voor `eta` = 0,75 van zijn sterkte; anders is `eta` = 1."
)
ENVELOPE = (
    "The wall fails when its compressed face crushes. Each depth `x` of the compression zone then gives one "
    "combination of normal force and moment, for either face. The line through them has a knee wherever a layer starts "
    "to yield. "
    "|| De wand bezwijkt als aan de gedrukte zijde de betonstuik is bereikt. Elke hoogte `x` van de drukzone geeft "
    "dan, voor elk van beide zijden, één combinatie van normaalkracht en moment. De lijn daardoor heeft een knik waar "
    "een wapening begint te vloeien."
)
JUMP = (
    "The jump lies where the normal force reaches `N_gr`: at the same depth the concrete force drops by a quarter. "
    "Every point follows from the same section calculation as the knee above. "
    "|| De sprong ligt waar de normaalkracht `N_gr` bereikt: bij dezelfde drukzone wordt de betondrukkracht een kwart "
    "kleiner. Elk punt volgt uit dezelfde doorsnedeberekening als het knikpunt hierboven."
)
POINTS_TABLE = (
    "Characteristic points: 2 to {a} with tension at the inner face, {b} to {c} at the outer face "
    "|| Karakteristieke punten: 2 t/m {a} met trek aan de binnenzijde, {b} t/m {c} aan de buitenzijde"
)
YIELD_LINES = (
    "A yield line joins two knees. It holds every strain plane in which that layer is exactly at yield, those with the "
    "whole wall in tension included. "
    "|| Een vloeilijn verbindt twee knikpunten. Zij omvat elk vervormingsverloop waarbij die wapening juist vloeit, "
    "ook met de hele wand onder trek."
)
ENVELOPE_CAPTION = (
    "Failure envelope and yield lines, with the numbers of the table "
    "|| Bezwijkfiguur en vloeilijnen, met de nummers uit de tabel"
)
SAFE_REGION = (
    "The safe region is the failure envelope divided by the safety against rupture. The line of first yield, divided "
    "by any safety required against that, cuts it back further. Any other service point can be judged by whether it "
    "lies inside. "
    "|| Het veilige gebied is de bezwijkfiguur gedeeld door de veiligheid tegen breuk. De lijn van het eerste vloeien, "
    "gedeeld door een daartegen vereiste veiligheid, begrenst het verder. Elk ander gebruikspunt is te beoordelen door "
    "na te gaan of het erbinnen ligt."
)
NOTHING_CHECKED = (
    "There are no service points and no loads, so nothing is checked. "
    "|| Er zijn geen gebruikspunten en geen belastingen opgegeven; er is dus niets getoetst."
)
RUPTURE = (
    "Normal force and moment grow together, by a factor `lambda`, until the point leaves the envelope. The factor and "
    "the compression zone are solved together; the section calculation then shows that both equilibria hold. The "
    "point with the least safety is written out. "
    "|| Normaalkracht en moment groeien samen, met een factor `lambda`, tot het punt de bezwijkfiguur verlaat. De "
    "factor en de drukzone zijn samen opgelost; de doorsnedeberekening toont daarna dat aan beide evenwichten is "
    "voldaan. Het punt met de kleinste veiligheid is uitgeschreven."
)
MOMENT_CAPACITY = (
    "`M_u_d` is the envelope's moment at the factored normal force `N_d`, with its compression zone `x_d`. It is no "
    "check by itself, since near a tip of the envelope a moment can also be too small; beyond a tip there is none. The "
    "point with the least safety is worked out. "
    "|| `M_u_d` is het breukmoment bij de rekenwaarde `N_d` van de normaalkracht, met de bijbehorende drukzone `x_d`. "
    "Het is op zichzelf geen toets, want bij een uiteinde van de figuur kan een moment ook te klein zijn; voorbij een "
    "uiteinde bestaat het niet. Het punt met de kleinste veiligheid is uitgeschreven."
)
YIELDING = (
    "The factor now grows until a layer first yields, in tension or compression, or until the concrete crushes if that "
    "comes sooner. The point with the least safety is worked out. "
    "|| De factor groeit nu tot de eerste wapening vloeit, op trek of op druk, of tot de betonstuik als die eerder "
    "wordt bereikt. Het punt met de kleinste veiligheid is uitgeschreven."
)
NO_YIELD_FACTOR = (
    "No safety against yielding is required. Still, the steel must not yield in service. "
    "|| Er is geen veiligheid tegen vloeien vereist. Wel mag het staal in de gebruikstoestand niet vloeien."
)
