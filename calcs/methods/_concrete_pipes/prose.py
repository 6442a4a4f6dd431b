"""The sentences between the formulas, in the order of the report."""

NEVER_TESTED = (
    "The source's method was never tested on pipes. The articles of VB 1974 that it quotes were not consulted, so this "
    "report claims no conformity to that or any later standard. "
    "|| De methode van de bron is nooit met proeven op buizen geverifieerd. De aangehaalde artikelen van de VB 1974 "
    "zijn niet geraadpleegd; deze nota verklaart dus niet dat aan die of een latere norm is voldaan."
)
STANDARDS = (
    "NEN 3861 and NEN 3866, Voorschriften Beton VB 1974, parts A and F, as cited in that report. "
    "|| NEN 3861 en NEN 3866, Voorschriften Beton VB 1974, delen A en F, zoals daarin aangehaald."
)
SIGNS = (
    "All forces are per metre of pipe. A normal force is positive in tension; a moment is positive where it stretches "
    "the inner face. "
    "|| Alle krachten gelden per meter buis. Een normaalkracht is positief bij trek; een moment is positief als het de "
    "binnenzijde rekt."
)
SERVICE_POINTS = (
    "The section with the largest moment is worked out; the table gives all three, with subscripts c, s and i for "
    "crown, springline and invert. Internal pressure adds tension and leaves the moments as they are. "
    "|| De doorsnede met het grootste moment is uitgeschreven; de tabel geeft ze alle drie, met de indices c, s en i "
    "voor top, zijkant en bodem. De inwendige druk voegt trek toe en laat de momenten ongewijzigd."
)
THICK_WALL = (
    "The wall is thicker than a fifth of the bore, so the theory of a thin ring is only a rough guide. "
    "|| De wand is dikker dan een vijfde van de inwendige middellijn; de theorie van de dunne ring is dan slechts een "
    "ruwe benadering."
)
ARCS = (
    "The coefficients follow from the theory of a thin ring, as the sum of a loaded and a supported arc. The top load "
    "is spread over the angle `alpha`: "
    "|| De coëfficiënten volgen uit de theorie van de dunne ring, als som van een belaste en een ondersteunde boog. De "
    "bovenbelasting is verdeeld over de hoek `alpha`:"
)
THIN_RING = (
    "The pipe is a thin ring, full of liquid, without side support from the soil. Top load and reaction are vertical "
    "and spread evenly over the width of their arcs. "
    "|| De buis is een dunne ring, geheel gevuld en zonder horizontale steundruk van de grond. Bovenbelasting en "
    "oplegreactie zijn verticaal en gelijkmatig verdeeld over de breedte van hun boog."
)
SPRINGLINE = (
    "The springline is taken on the horizontal diameter, as in the source's tables. Where the load and bedding angles "
    "differ much, the largest negative moment lies somewhat above or below it and is up to 13 % larger. "
    "|| De zijkant ligt op de horizontale middellijn, zoals in de tabellen van de bron. Verschillen belasting- en "
    "opleghoek sterk, dan ligt het grootste negatieve moment iets daarboven of daaronder en is het tot 13 % groter."
)
CALCULATED_COEFFICIENTS = (
    "The ring coefficients are calculated for the angles given; the source reads them from the tables of Guerrin and "
    "Daniel. "
    "|| De ringcoëfficiënten zijn berekend voor de opgegeven hoeken; de bron leest ze af uit de tabellen van Guerrin "
    "en Daniel."
)
