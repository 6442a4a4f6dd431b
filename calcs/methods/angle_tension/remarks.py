"""What the report says at its end about assumptions, gaps and its source."""

from ... import note
from .._haarman.remarks import HEEL_GOVERNS, RIVETED_LEGS, SOLVED_EXACTLY, state_remarks

MEMBER_SECTION = (
    "the member outside the joint (no [member] given) || de staaf buiten de verbinding (geen [member] opgegeven)"
)
MEMBER_PLATE = (
    "the member at its rivet holes (its thickness is nil) || de staaf bij haar nagelgaten (haar dikte is nul)"
)
_NOT_CHECKED = (
    "an actual load (compare it with the limit load) || een werkelijke belasting (vergelijk die met de grensbelasting)",
    "the supporting plate || de steunplaat",
    "the ultimate load || de bezwijkbelasting",
    "fatigue || vermoeiing",
)
_ALONG_THE_LEG = (
    "shear and bearing of the rivets under a force along the leg || "
    "afschuiving en stuik van de nagels bij een kracht evenwijdig aan het been"
)
_CUBIC = (
    "Formula II a 1 fails where its cubic has three real roots, so the cubic itself is solved. The source's script "
    "letter for the rivet spring is written `kappa`·`E`. || "
    "Formule II a 1 faalt als de derdegraadsvergelijking drie reële wortels heeft; daarom is de vergelijking zelf "
    "opgelost. De sierletter van de bron voor de nagelveer is geschreven als `kappa`·`E`."
)
_MEMBER = (
    "Between the angles the member is a plate as wide as they are long, which reaches to their heel. || "
    "Tussen de hoekijzers is de staaf een plaat die even breed is als zij lang zijn en die tot hun rug doorloopt."
)
_RUDELOFF = (
    "Rudeloff, Versuche mit Nietverbindungen und Brückenteile, 1912, as cited by Haarman. || "
    "Rudeloff, Versuche mit Nietverbindungen und Brückenteile, 1912, zoals aangehaald door Haarman."
)
_STIFFNESS = (
    "The deflection is an order of magnitude: in Rudeloff's four tests it was 0.21 to 1.54 times the calculated one. "
    "The limit load agreed well. || "
    "De uitwijking is een orde van grootte: in de vier proeven van Rudeloff was zij 0,21 tot 1,54 maal de berekende. "
    "De grensbelasting kwam goed overeen."
)


def remark_on_single_angle() -> None:
    state_remarks(RIVETED_LEGS, (*_NOT_CHECKED, _ALONG_THE_LEG), [_CUBIC])


def remark_on_joint() -> None:
    state_remarks((*RIVETED_LEGS, HEEL_GOVERNS, _MEMBER, _STIFFNESS), _NOT_CHECKED, [SOLVED_EXACTLY])
    note("reference", _RUDELOFF)
