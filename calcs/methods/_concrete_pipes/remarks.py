"""What both reports say about their source."""

from ... import note

SOURCE = (
    "A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW report S-79.040 (1981)"
    " || A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW-rapport S-79.040 (1981)"
)


def state_source_remarks() -> None:
    note(
        "assumption",
        "The source's method was never tested on pipes. The articles of VB 1974 that it quotes were not consulted, so "
        "this report claims no conformity to that or any later standard. || De methode van de bron is nooit met "
        "proeven op buizen geverifieerd. De aangehaalde artikelen van de VB 1974 zijn niet geraadpleegd; deze nota "
        "verklaart dus niet dat aan die of een latere norm is voldaan.",
    )
    note(
        "not covered",
        "Shear, bending along the pipe, and the joints. || Dwarskracht, buiging in langsrichting en de verbindingen.",
    )
    note("reference", SOURCE)
    note(
        "reference",
        "NEN 3861 and NEN 3866, Voorschriften Beton VB 1974, parts A and F, as cited in that report. || "
        "NEN 3861 en NEN 3866, Voorschriften Beton VB 1974, delen A en F, zoals daarin aangehaald.",
    )
