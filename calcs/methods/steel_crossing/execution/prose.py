"""The running text, English before Dutch."""

INTRODUCTION = (
    "Three states apart from service: the crossing as it is sunk, the crossing without its inner supports, and the "
    "line full of water. "
    "|| Drie toestanden buiten het bedrijf: de zinker bij het afzinken, de zinker zonder tussensteunpunten, en de "
    "leiding vol water."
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
    "the n-th power of its distance. "
    "|| Zonder druk en zonder B tot en met E geldt de zinker als één rechte ligger met de geprojecteerde lengte, "
    "ingeklemd in A en F. De eindkrachten volgen uit de momenten `S_0` tot en met `S_3` van de belasting om A; `S_n` "
    "sommeert de belasting maal de n-de macht van de afstand."
)
LOSS_STRESSES = (
    "The stresses follow as in chapter C, with a bedding of 180°. "
    "|| De spanningen volgen als in hoofdstuk C, met een oplegging van 180°."
)
WATER_TEST = (
    "The water adds to the load, per metre of pipe. The stretches on land and the beam A-F are calculated again with "
    "it, as in chapter C. The test pressure may rise until the hoop tension reaches `sigma_t` anywhere; the rerounding "
    "grows with it. "
    "|| Het water verhoogt de belasting, per meter buis. De strekkingen op het land en de ligger A-F zijn daarmee "
    "opnieuw berekend, als in hoofdstuk C. De afpersdruk mag stijgen tot de ringtrek ergens `sigma_t` bereikt; de "
    "rerounding neemt daarbij toe."
)
WORKED_OUT = (
    "The governing section ({name}) is worked out, with `Q` = {direct} and `Q_D` = {indirect}: "
    "|| De maatgevende doorsnede ({name}) is uitgewerkt, met `Q` = {direct} en `Q_D` = {indirect}:"
)
LOWEST_LIMIT = (
    "The lowest value in the table is the highest test pressure: `p_bar_t` = {limit}. "
    "|| De laagste waarde in de tabel is de hoogst toelaatbare afpersdruk: `p_bar_t` = {limit}."
)
TOO_HIGH = (
    "The prescribed test pressure of {prescribed} bar is too high. The limit, rounded down, is {limit} bar. "
    "|| De voorgeschreven afpersdruk van {prescribed} bar is te hoog. De grens, naar beneden afgerond, is {limit} bar."
)
