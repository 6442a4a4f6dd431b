"""What the report says at its end about assumptions, gaps and departures."""

from ... import note
from .._concrete_pipes.remarks import state_source_remarks
from .inputs import CylinderPipe

_ASSUMPTIONS = (
    "The gross concrete area counts, and each layer of steel acts at its centre. One concrete strength serves both for "
    "the stress block and for `N_gr`, as in the source's example. "
    "|| De bruto betondoorsnede telt mee en elke wapening werkt in haar zwaartepunt. Eén betonsterkte dient zowel voor "
    "de drukfiguur als voor `N_gr`, zoals in het voorbeeld van de bron.",
)
_CRACKING = "cracking || scheurvorming"
_GIVEN_POINTS_ONLY = (
    "floating, and any section or state that is not among the service points given "
    "|| opdrijven, en elke doorsnede of toestand die niet als gebruikspunt is opgegeven"
)
_NOT_COVERED = (
    "Cracking. In a dike crossing the source waives that check only for galvanised reinforcement, and it gives no "
    "method for other steel. "
    "|| Scheurvorming. In een kruising met een waterkering laat de bron die toets alleen vervallen bij verzinkte "
    "wapening; voor ander staal geeft zij geen methode.",
)
_DEPARTURES = (
    "The source's program applies the factor 0.75 by the normal force at full strength, so its envelope doubles back "
    "and has two moments for one normal force. The checks here apply it where the normal force at the limit is a "
    "compression beyond `N_gr`, as the source's text words it; the envelope then has a vertical step. The table of "
    "characteristic points follows the program. "
    "|| Het programma van de bron past de factor 0,75 toe op grond van de normaalkracht bij volle sterkte; de "
    "bezwijkfiguur loopt daardoor terug en heeft twee momenten bij één normaalkracht. De toetsen passen de factor hier "
    "toe waar de normaalkracht bij de grens een grotere druk is dan `N_gr`, zoals de tekst van de bron het zegt; de "
    "figuur krijgt dan een verticale sprong. De tabel met karakteristieke punten volgt het programma.",
    "The source reads from a graph whether a point is safe. Here the safety is solved as a number. "
    "|| De bron leest uit een grafiek af of een punt veilig is. Hier is de veiligheid als getal opgelost.",
)


def state_remarks(case: CylinderPipe) -> None:
    note("not checked", _CRACKING)
    if case.loads is None:
        note("not checked", _GIVEN_POINTS_ONLY)
    for text in _ASSUMPTIONS:
        note("assumption", text)
    for text in _NOT_COVERED:
        note("not covered", text)
    for text in _DEPARTURES:
        note("departure", text)
    state_source_remarks()
