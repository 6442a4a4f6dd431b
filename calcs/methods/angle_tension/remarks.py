"""What the report says at its end about assumptions, gaps and its source."""

from ... import note
from .._haarman.remarks import HEEL_GOVERNS, RIVETED_LEGS, SOLVED_EXACTLY, state_remarks

_NOT_COVERED = (
    "The ultimate load and fatigue: the calculation is elastic and static. || "
    "De bezwijkbelasting en vermoeiing: de berekening is elastisch en statisch.",
    "Tension and shear in a rivet are not combined. || Trek en afschuiving in een nagel zijn niet gecombineerd.",
)
_SINGLE_DEPARTURES = (
    "In both examples of II a the source takes 1.006 for the cube root of 1.19, which is 1.060. Corrected, `z` is "
    "1.445 and 1.468 cm instead of 1.373 and 1.392 cm; the rivet stresses are 4 % lower and the deflection 2 % "
    "larger. || "
    "In beide voorbeelden van II a neemt de bron 1,006 voor de derdemachtswortel uit 1,19; die is 1,060. Verbeterd is "
    "`z` 1,445 en 1,468 cm in plaats van 1,373 en 1,392 cm; de nagelspanningen zijn 4 % lager en de uitbuiging is 2 % "
    "groter.",
    "In the first example of II c the source gives 2.4 cm for `c_0`, which is 2.35 cm. || "
    "In het eerste voorbeeld van II c geeft de bron 2,4 cm voor `c_0`; dat is 2,35 cm.",
    "Formula II a 1 fails where its cubic has three real roots, so the cubic itself is solved. The source's script "
    "letter for the rivet spring is written `kappa`·`E`. || "
    "Formule II a 1 faalt als de derdegraadsvergelijking drie reële wortels heeft; daarom is de vergelijking zelf "
    "opgelost. De sierletter van de bron voor de nagelveer is geschreven als `kappa`·`E`.",
)
_STIFFNESS = (
    "The deflection is an order of magnitude: in Rudeloff's four tests it was 0.21 to 1.54 times the calculated one. "
    "The limit load agreed well. || "
    "De uitbuiging is een orde van grootte: in de vier proeven van Rudeloff was zij 0,21 tot 1,54 maal de berekende. "
    "De grensbelasting kwam goed overeen."
)
_JOINT_DEPARTURES = (
    SOLVED_EXACTLY,
    "For Rudeloff's specimen 18 the source prints `A` = 208.94 cm³, where its own expression gives 197.35 cm³ and the "
    "exact `c` gives 196.3 cm³. The deflection is 0.0244 cm instead of 0.0260 cm. || "
    "Voor proefstuk 18 van Rudeloff drukt de bron `A` = 208,94 cm³ af, waar haar eigen uitdrukking 197,35 cm³ geeft "
    "en de exacte `c` 196,3 cm³. De uitbuiging is 0,0244 cm in plaats van 0,0260 cm.",
    "For specimen 17 the deflection is 0.0238 cm instead of 0.0251 cm, probably by the same slip. || "
    "Voor proefstuk 17 is de uitbuiging 0,0238 cm in plaats van 0,0251 cm, vermoedelijk door dezelfde rekenfout.",
    "For the joint with L 80 the source's deflection, 0.00176 cm, has a zero too many; it is 0.0178 cm. Two values of "
    "`B` in its table, −0.317 and −1.732 cm, should be −0.304 and −1.752 cm. || "
    "Voor de verbinding met L 80 heeft de uitbuiging in de bron, 0,00176 cm, een nul te veel; zij is 0,0178 cm. Twee "
    "waarden van `B` in haar tabel, −0,317 en −1,732 cm, moeten −0,304 en −1,752 cm zijn.",
)


def remark_on_single_angle() -> None:
    state_remarks(RIVETED_LEGS, _NOT_COVERED, _SINGLE_DEPARTURES)


def remark_on_joint() -> None:
    state_remarks((*RIVETED_LEGS, HEEL_GOVERNS, _STIFFNESS), _NOT_COVERED, _JOINT_DEPARTURES)
    note(
        "reference",
        "Rudeloff, Versuche mit Nietverbindungen und Brückenteile, 1912, as cited by Haarman. || "
        "Rudeloff, Versuche mit Nietverbindungen und Brückenteile, 1912, zoals aangehaald door Haarman.",
    )
