"""What the report says at its end about assumptions, gaps and its source."""

from ... import note
from .._haarman.leg import Leg
from .._haarman.remarks import HEEL_GOVERNS, RIVETED_LEGS, SOLVED_EXACTLY, state_remarks
from .._haarman.strength import has_plate
from .inputs import StringerCase

_SPANS = (
    "All spans are equal and equally loaded, the cross girders do not twist, and the stringers carry no axial "
    "force. || "
    "Alle velden zijn even lang en gelijk belast, de dwarsdragers torderen niet en de langsdragers hebben geen "
    "normaalkracht."
)
_SUPPORT = (
    "The bracket hangs on a rigid support, called the cross girder here, and carries no axial force. A rivet "
    "stretches over half the thickness `t`, and bears on that half. || "
    "De console hangt aan een starre ondersteuning, hier dwarsdrager genoemd, en heeft geen normaalkracht. Een nagel "
    "rekt over de halve dikte `t` en draagt op die helft."
)
_ASSUMPTIONS = (
    "The end of the beam stays plane, and each strip of the angles acts on its own. || "
    "Het einde van de ligger blijft vlak en elke strook van de hoekijzers werkt op zichzelf.",
    *RIVETED_LEGS,
    HEEL_GOVERNS,
    "As in the source, `tau_n` comes from the moment alone, without the stagger of the web rivets and without "
    "unpaired ones. The supplementary checks add the shear force, shared by the rivets within `h`. || "
    "Zoals in de bron volgt `tau_n` alleen uit het moment, zonder het verspringen van de lijfnagels en zonder "
    "onsymmetrisch geplaatste nagels. De aanvullende toetsen voegen de dwarskracht toe, verdeeld over de nagels "
    "binnen `h`.",
)
_EXTENDED = (
    "An upper extension has one rivet row; rivets in a lower extension are ignored. The coped web is taken without "
    "any flange, an upper bound unless both angles are extended both ways. || "
    "Een bovenste verlenging heeft één nagelrij; nagels in een onderste verlenging tellen niet mee. Het lijf is "
    "zonder enige flens gerekend: een bovengrens, tenzij beide hoekijzers naar beide zijden zijn verlengd."
)
_ASYMMETRIC = (
    "A single extended angle is taken not to twist, which makes that connection too stiff. || "
    "Een enkel verlengd hoekijzer wordt geacht niet te wringen; die verbinding is daardoor te stijf gerekend."
)
_NOT_CHECKED = (
    "fatigue, which is what cracks these angles || vermoeiing, waardoor deze hoekijzers scheuren",
    "axial force || normaalkracht",
    "the cross girder || de dwarsdrager",
    "crushing along the bearing line || indrukking langs de druklijn",
    "buckling of the beam or its web || kip of plooi van de ligger",
)
_NO_PLATE = "bearing in the cross girder (its thickness is nil) || stuik in de dwarsdrager (de dikte ervan is nul)"
_YIELDING = (
    "Yielding, which lowers the stiffness and so the end moment of a stringer. || "
    "Vloeien, dat de stijfheid en dus het inklemmingsmoment van een langsdrager verlaagt."
)
LOWER_PEAK = (
    "For `mu_2` > 0.5 the source says only that the largest deflection lies lower; here it is taken from the source's "
    "own curve. || "
    "Voor `mu_2` > 0,5 zegt de bron alleen dat de grootste uitwijking lager ligt; hier volgt zij uit de elastische "
    "lijn van de bron."
)
AS_A_PAIR = (
    "One angle that is extended in one direction or too briefly has no formulas in the source; it follows those of "
    "the pair. || "
    "Eén hoekijzer dat naar één zijde of te kort is verlengd, heeft in de bron geen formules; het volgt die van het "
    "paar."
)
_WEB_TENSION = (
    "The source gives the moment of the tension in the web rivets (IV a 6) for the plain connection only, and no "
    "stress. Here it is shared as on the cross girder, for every type. || "
    "De bron geeft het moment van de trek in de lijfnagels (IV a 6) alleen voor de gewone verbinding, en geen "
    "spanning. Hier is het voor elk type verdeeld zoals op de dwarsdrager."
)


def remark_on(case: StringerCase, support: Leg) -> None:
    assumptions = [_SUPPORT if case.is_bracket else _SPANS, *_ASSUMPTIONS]
    if any(connection.is_extended for connection in case.connections):
        assumptions.append(_EXTENDED)
    if any(connection.is_asymmetric for connection in case.connections):
        assumptions.append(_ASYMMETRIC)
    state_remarks(
        assumptions, _NOT_CHECKED if has_plate(support) else (*_NOT_CHECKED, _NO_PLATE), (SOLVED_EXACTLY, _WEB_TENSION)
    )
    note("not covered", _YIELDING)
