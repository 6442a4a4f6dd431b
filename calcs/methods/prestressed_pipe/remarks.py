"""What the report says at its end about assumptions, gaps and departures."""

from ... import note
from .._concrete_pipes.remarks import state_ring_remarks, state_source_remarks
from .inputs import PrestressedPipe

_ASSUMPTIONS = (
    "The prestress is central, unfactored and independent of the pressure. Radius, weight and top load use the whole "
    "wall; strength uses the prestressed thickness. "
    "|| De voorspanning is centrisch, zonder factor en onafhankelijk van de druk. Straal, gewicht en bovenbelasting "
    "zijn met de hele wand berekend, de sterkte met de voorgespannen dikte.",
    "The crack limit uses one modulus for the strain limit and for the compression, as the source's program does, so "
    "the modulus drops out. Taking `E_prime_b` for the strain limit alone would be stricter. "
    "|| De scheurgrens gebruikt één elasticiteitsmodulus voor de rekgrens en voor de drukzone, zoals het programma van "
    "de bron; die valt dan weg. Met `E_prime_b` alleen voor de rekgrens zou de eis strenger zijn.",
)
_COAT = "cracking of the cover coat || scheurvorming in de deklaag"
_DEPARTURES = (
    "The crack limit follows the source's criterion and not its program, which overrates the pressure. "
    "|| De scheurgrens volgt het criterium van de bron en niet haar programma, dat de druk overschat.",
    "Limits are solved exactly instead of by trial. A tension beyond the prestress leaves no capacity, where the "
    "programs would count it as compression. "
    "|| De grenzen zijn exact opgelost in plaats van proberenderwijs. Bij meer trek dan voorspanning blijft geen "
    "capaciteit over; de programma's zouden die trek als druk tellen.",
    "The older method's equivalent pressure is in consistent units. As printed in appendix 4 it is a hundred times too "
    "small. "
    "|| De equivalente druk van de oudere methode staat in consistente eenheden. Zoals afgedrukt in appendix 4 is zij "
    "honderdmaal te klein.",
)


def state_remarks(case: PrestressedPipe) -> None:
    state_ring_remarks(case.installation, case.loads)
    for text in _ASSUMPTIONS:
        note("assumption", text)
    note("not checked", _COAT)
    for text in _DEPARTURES:
        note("departure", text)
    state_source_remarks(is_checked_lengthwise=case.installation.support_spacing is not None)
