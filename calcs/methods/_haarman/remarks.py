"""Closing remarks that hold for more than one of the methods."""

from collections.abc import Iterable

from ... import note

_DISSERTATION = (
    "J.H.A. Haarman, Hoekijzerverbindingen, in het bijzonder die der langs- aan dwarsdragers in bruggen, "
    "dissertation, Technische Hoogeschool Delft, 1913. || "
    "J.H.A. Haarman, Hoekijzerverbindingen, in het bijzonder die der langs- aan dwarsdragers in bruggen, "
    "proefschrift, Technische Hoogeschool Delft, 1913."
)
CAVEAT = (
    "A method of 1913: no present-day standard was consulted, and no safety factor is applied. || "
    "Een methode uit 1913: er is geen huidige norm geraadpleegd en geen veiligheidsfactor toegepast."
)
RIVETED_LEGS = (
    "The rivets have no pretension and act as a continuous spring along their line. They stretch over the leg and "
    "half the plate, fill their holes, and are of the same steel as the angles. || "
    "De nagels hebben geen voorspanning en werken als een doorgaande veer langs de nagellijn. Zij rekken over het "
    "been en de halve plaat, vullen hun gaten en zijn van hetzelfde staal als de hoekijzers.",
    "The plates cannot be compressed. Both legs are equally thick. The fillet and direct tension in the heel are left "
    "out, and so are the holes in the stiffness. || "
    "De platen zijn onsamendrukbaar. Beide benen zijn even dik. De afronding en de normaalkracht in de nek zijn "
    "verwaarloosd, evenals de gaten bij de stijfheid.",
)
HEEL_GOVERNS = (
    "The source lets the heel govern. Where `c` < `a`/2 the moment at the rivet line is larger, but the rivet heads "
    "spread it; a supplementary check tests whether that is enough. || "
    "De bron acht de nek maatgevend. Bij `c` < `a`/2 is het moment op de nagellijn groter, maar de nagelkoppen "
    "spreiden het; een aanvullende toets gaat na of dat volstaat."
)
SOLVED_EXACTLY = (
    "The source reads `c` and `z` from a graph; here they are solved. Its script letter for the rivet spring is "
    "written `kappa`·`E`. || "
    "De bron leest `c` en `z` af uit een grafiek; hier zijn zij opgelost. Haar sierletter voor de nagelveer is "
    "geschreven als `kappa`·`E`."
)


def state_remarks(assumptions: Iterable[str], not_checked: Iterable[str], departures: Iterable[str]) -> None:
    for text in assumptions:
        note("assumption", text)
    for text in not_checked:
        note("not checked", text)
    for text in departures:
        note("departure", text)
    note("reference", _DISSERTATION)
