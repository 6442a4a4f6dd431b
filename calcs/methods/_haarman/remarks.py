"""Closing remarks that hold for more than one of the methods."""

from collections.abc import Iterable

from ... import note

_DISSERTATION = (
    "J.H.A. Haarman, Hoekijzerverbindingen, in het bijzonder die der langs- aan dwarsdragers in bruggen, "
    "dissertation, Technische Hoogeschool Delft, 1913. || "
    "J.H.A. Haarman, Hoekijzerverbindingen, in het bijzonder die der langs- aan dwarsdragers in bruggen, "
    "proefschrift, Technische Hoogeschool Delft, 1913."
)
RIVETED_LEGS = (
    "The rivets have no pretension and act as a continuous spring along their line. They stretch over the leg and "
    "half the plate. || "
    "De nagels hebben geen voorspanning en werken als een doorgaande veer langs de nagellijn. Zij rekken over het "
    "been en de halve plaat.",
    "The plates cannot be compressed. Both legs are equally thick; the fillet, the rivet holes and direct tension in "
    "the heel are left out. || "
    "De platen zijn onsamendrukbaar. Beide benen zijn even dik; de afronding, de nagelgaten en de normaalkracht in de "
    "hiel zijn verwaarloosd.",
)
HEEL_GOVERNS = (
    "The stress in the heel governs, as in the source. Where `c` < `a`/2 the moment at the rivet line is larger; the "
    "source counts on the rivet heads to spread it. || "
    "De spanning in de hiel is maatgevend, zoals in de bron. Bij `c` < `a`/2 is het moment op de nagellijn groter; de "
    "bron rekent erop dat de nagelkoppen het spreiden."
)
SOLVED_EXACTLY = (
    "The source reads `c` and `z` from a graph, up to 0.7 % off. Here they are solved. Its script letter for the "
    "rivet spring is written `kappa`·`E`. || "
    "De bron leest `c` en `z` af uit een grafiek, met afwijkingen tot 0,7 %. Hier zijn zij opgelost. Haar sierletter "
    "voor de nagelveer is geschreven als `kappa`·`E`."
)


def state_remarks(assumptions: Iterable[str], not_covered: Iterable[str], departures: Iterable[str]) -> None:
    for text in assumptions:
        note("assumption", text)
    for text in not_covered:
        note("not covered", text)
    for text in departures:
        note("departure", text)
    note("reference", _DISSERTATION)
