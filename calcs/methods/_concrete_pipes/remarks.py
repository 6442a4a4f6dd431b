"""What both reports say about their source and their ring."""

from ... import note
from .inputs import Installation, Loads

SOURCE = (
    "A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW report S-79.040 (1981) "
    "|| A. van Apeldoorn, Betonbuizen: sterkteberekening in dwarsrichting, COW-rapport S-79.040 (1981)"
)
CAVEAT = (
    "A method of 1981 that was never tested on pipes. VB 1974, which it quotes, and later standards were not "
    "consulted. "
    "|| Een methode uit 1981 die nooit met proeven is geverifieerd. De aangehaalde VB 1974 en latere normen zijn niet "
    "geraadpleegd."
)
_NOT_CHECKED = (
    "shear, joints, lifting, and a test or surge above the pressure given "
    "|| dwarskracht, verbindingen, hijsen, en beproeving of waterslag boven de opgegeven druk"
)
_LENGTHWISE = "bending along the pipe || buiging in langsrichting"
_STANDARDS = (
    "NEN 3861 and NEN 3866, Voorschriften Beton VB 1974, parts A and F, as cited in that report. "
    "|| NEN 3861 en NEN 3866, Voorschriften Beton VB 1974, delen A en F, zoals daarin aangehaald."
)
_THIN_RING = (
    "The pipe is a thin ring, full of liquid. The top load is vertical and spread evenly over the width of its arc. "
    "|| De buis is een dunne ring en geheel gevuld. De bovenbelasting is verticaal en gelijkmatig verdeeld over de "
    "breedte van haar boog."
)
_NO_SIDE_SUPPORT = "The soil gives no support from the side. || De grond geeft geen horizontale steundruk."
_SIDE_SUPPORT = (
    "The earth also presses from the side, which lowers the moments. That needs fill along the whole height of the "
    "pipe. "
    "|| De grond drukt ook van opzij en verlaagt zo de momenten. Daarvoor moet de buis over de hele hoogte zijn "
    "aangevuld."
)
_EARTH_ROW = (
    "Of Stoltzenburg's earth load only the row for a line support is taken from the source; ring theory moves it to "
    "this support. The factor 1.66 is damaged in the scan and follows from the other rows. The table has no normal "
    "forces, so those of a vertical load are taken. "
    "|| Van de grondbelasting volgens Stoltzenburg is alleen de rij voor lijnoplegging uit de bron genomen; de "
    "ringtheorie zet die om naar deze oplegging. De factor 1,66 is in de scan verminkt en volgt uit de andere rijen. "
    "De tabel geeft geen normaalkrachten; daarvoor zijn die van een verticale belasting genomen."
)
_CALCULATED = (
    "The ring coefficients are calculated for the angles given; the source reads them from the tables of Guerrin and "
    "Daniel. "
    "|| De ringcoëfficiënten zijn berekend voor de opgegeven hoeken; de bron leest ze af uit de tabellen van Guerrin "
    "en Daniel."
)
_SUPPORTS = "the supports, and the wall where it bears on them || de steunen, en de wand waar die erop draagt"


def state_ring_remarks(installation: Installation, loads: Loads) -> None:
    note("assumption", _THIN_RING)
    note("assumption", _NO_SIDE_SUPPORT if loads.earth is None else _SIDE_SUPPORT)
    note("departure", _CALCULATED)
    if loads.earth is not None:
        note("departure", _EARTH_ROW)
    if installation.support not in (None, "bedding") or installation.support_spacing is not None:
        note("not checked", _SUPPORTS)


def state_source_remarks(is_checked_lengthwise: bool = False) -> None:
    if not is_checked_lengthwise:
        note("not checked", _LENGTHWISE)
    note("not checked", _NOT_CHECKED)
    note("reference", SOURCE)
    note("reference", _STANDARDS)
