"""The running text, English before Dutch."""

INTRODUCTION = (
    "Three states apart from service: the crossing as it is sunk, the crossing without its inner supports, and the "
    "line full of water. The instructions for the site follow from them. "
    "|| Drie toestanden buiten het bedrijf: de zinker bij het afzinken, de zinker zonder tussensteunpunten, en de "
    "leiding vol water. Daaruit volgen de bouw- en montagevoorschriften."
)
SINKING = (
    "Once sunk, the crossing rests on C and D alone and its ends droop. Raising A and F by that much before they are "
    "fixed leaves the pipe all but free of bending. The weight is per metre of pipe. "
    "|| Na het afzinken rust de zinker alleen op C en D en hangen de einden door. Worden A en F vóór het vastzetten "
    "evenveel omhoog gezet, dan is de buis nagenoeg vrij van buiging. Het gewicht geldt per meter buis."
)
HANGER_CORRECTION = (
    "The hangers are set for the deflection of their beam and for the drop of the pipe under pressure. "
    "|| De ophangingen worden gesteld op de doorbuiging van hun ligger en de zakking van de buis onder druk."
)
SUPPORT_LOSS = (
    "Without pressure and without B to E, the crossing is taken as one straight beam of its plan length, fixed at A "
    "and F. Its end forces follow from the moments `S_0` to `S_3` of the load about A, where `S_n` sums the load times "
    "the n-th power of its distance. Subscript u is this state. "
    "|| Zonder druk en zonder B tot en met E geldt de zinker als één rechte ligger met de geprojecteerde lengte, "
    "ingeklemd in A en F. De eindkrachten volgen uit de momenten `S_0` tot en met `S_3` van de belasting om A; `S_n` "
    "sommeert de belasting maal de n-de macht van de afstand. Index u is deze toestand."
)
LOSS_STRESSES = (
    "The stresses follow as in chapter C, with a bedding of 180°. The governing point: "
    "|| De spanningen volgen als in hoofdstuk C, met een oplegging van 180°. Het maatgevende punt:"
)
WATER_TEST = (
    "The finished line is tested under its soil. The water adds to the load, per metre of pipe, and the beam A-F is "
    "solved again, here in rounds. Subscript w is this state. "
    "|| De voltooide leiding wordt onder de grond afgeperst. Het water verhoogt de belasting, per meter buis, en de "
    "ligger A-F is opnieuw opgelost, hier in ronden. Index w is deze toestand."
)
WORKED_OUT = "The governing section ({name}): || De maatgevende doorsnede ({name}):"
LOWEST_LIMIT = (
    "The lowest value in the table is the highest test pressure of the method: `p_bar_t` = {limit}. "
    "|| De laagste waarde in de tabel is de hoogste afpersdruk volgens de methode: `p_bar_t` = {limit}."
)
TOO_HIGH = (
    "The prescribed test pressure of {prescribed} bar is too high. The limit, rounded down, is {limit} bar. "
    "|| De voorgeschreven afpersdruk van {prescribed} bar is te hoog. De grens, naar beneden afgerond, is {limit} bar."
)
SINKING_CAPTION = "The crossing once sunk, on C and D || De zinker na het afzinken, op C en D"
ON_THE_SADDLES = (
    "The source leaves the ring over the saddles out of this state. All of the reaction is taken as indirect load and "
    "as shear, which is on the safe side. "
    "|| De bron laat de ring boven de zadels in deze toestand buiten beschouwing. De hele reactie is als indirecte "
    "belasting en als dwarskracht gerekend; dat is aan de veilige kant."
)
LOSS_ABUTMENTS = "The abutments now carry the whole crossing. || De landhoofden dragen nu de hele zinker."
ABUTMENTS_UNCHECKED = (
    "With its supports lost the pipe puts {lost} on an abutment, against {service} in service, and {per_pile} on each "
    "sheet pile. No capacity is given to check that against. "
    "|| Vallen de steunpunten weg, dan drukt de buis met {lost} op een landhoofd, tegen {service} in bedrijf, en "
    "draagt elke damplank {per_pile}. Er is geen draagvermogen opgegeven om dat aan te toetsen."
)
PRESSURE_LIMIT = (
    "The test pressure may rise until the hoop tension reaches `sigma_t` anywhere; the rerounding grows with it. With "
    "the bend factor `f`, that is `f`·`lambda`·`p_max` + `sigma_N` + `sigma_M`/(1 + `kappa`·`p_max`) = `sigma_t`, a "
    "quadratic. The forces and the limit of the governing section are worked out. "
    "|| De afpersdruk mag stijgen tot de trek in omtreksrichting ergens `sigma_t` bereikt; de rerounding neemt daarbij "
    "toe. Met de bochtfactor `f` geldt dan `f`·`lambda`·`p_max` + `sigma_N` + `sigma_M`/(1 + `kappa`·`p_max`) = "
    "`sigma_t`, een vierkantsvergelijking. De krachten en de grens van de maatgevende doorsnede zijn uitgewerkt."
)
FIRST_TEST = (
    "The crossing is also tested on its own, before A and F are cast in and without soil. It then rests on B to E and "
    "its ends overhang. The moments at C and D follow from the two equations of three moments, with the load terms `a` "
    "and the lengths `k`. Subscript ap is this test. "
    "|| De zinker wordt ook apart afgeperst, voordat A en F zijn aangestort en zonder grond. Hij rust dan op B tot en "
    "met E en de einden kragen uit. De momenten in C en D volgen uit de twee driemomentenvergelijkingen, met de "
    "lasttermen `a` en de lengten `k`. Index ap is deze afpersing."
)
FIRST_TEST_CAPTION = "The crossing in its own test, on B to E || De zinker bij de aparte afpersing, op B tot en met E"
ADDED_SECTIONS = (
    "The source passes over this test, and over the free pipe of chapter C when it is full of water. The forces in the "
    "latter follow as there, and the limits as above. "
    "|| De bron slaat deze afpersing over, evenals de vrije buis uit hoofdstuk C vol water. De krachten in die buis "
    "volgen zoals daar, en de grenzen zoals hierboven."
)
LEAST_PRESSURE = (
    "A test proves nothing unless it reaches at least the working pressure. "
    "|| Een afpersing bewijst niets als zij niet ten minste de werkdruk haalt."
)
ENVELOPE = (
    "The limit above looks only at hoop tension. Against yield, the largest value of each kind in the two tables is "
    "taken as if all stood at one point, which is on the safe side. The elongation of chapter C grows with the "
    "pressure. "
    "|| De grens hierboven kijkt alleen naar de trek in omtreksrichting. Voor vloeien is van elke soort de grootste "
    "waarde uit de twee tabellen genomen, alsof alle in één punt optreden; dat is aan de veilige kant. De verlenging "
    "uit hoofdstuk C groeit met de druk."
)
SUPPORTS_IN_TEST = (
    "The source checks its supports in service only, but water makes the pipe heavier. They are checked again as in "
    "chapters C and D, for the largest reaction of the two tests and of the sinking, and against the same limits. "
    "On land the reaction is `Q_w` times the span. "
    "|| De bron toetst de ondersteuningen alleen in bedrijf, maar water maakt de buis zwaarder. Zij zijn opnieuw "
    "getoetst als in de hoofdstukken C en D, voor de grootste reactie uit de twee afpersingen en het afzinken, en aan "
    "dezelfde grenzen. Op het land is de reactie `Q_w` maal de overspanning."
)
SITE_LIMIT = "Highest test pressure on site: {limit} bar || Hoogste afpersdruk op het werk: {limit} bar"
ADDED_CAPTION = (
    "The pressure at which each point reaches `sigma_t`, in the added sections "
    "|| De druk waarbij elk punt `sigma_t` bereikt, in de toegevoegde doorsneden"
)
