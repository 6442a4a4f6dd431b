"""The source's advice on the term of a permit, from the service lives."""

from math import floor

from ... import Q, Quantity, Text, at_most, calculation, headline, paragraph, scope, section, step, warn
from . import cautions, prose
from .life import Follower, Life, Outlook

# The source advises against a design whose permit could run no longer than this.
_SHORT_TERM = Q(10, "year")


def advise_permit(outlook: Outlook, life: Life, bare: Follower, in_support: Follower | None) -> None:
    with section("Advice on the permit || Advies over de vergunning", "permit"):
        if outlook == "unfit":
            paragraph(prose.NO_PERMIT)
            return
        paragraph(prose.PERMIT)
        if outlook == "unlimited":
            paragraph(prose.PERMANENT_PERMIT)
        else:
            term = _term(life.T_total, "term", "", Text("this crossing || deze kruising"))
            headline(term, text="Longest term of the permit || Langste looptijd van de vergunning")
            warn(cautions.SHORT_PERMIT, when=at_most(term, _SHORT_TERM), term=term)
        _term(bare.T_safe, "bare_pipe_term", "g", Text("without casing || zonder mantelbuizen"))
        if in_support is not None:
            _term(
                in_support.T_safe, "gas_in_support_term", "s", Text("gas in the support pipe || steunbuis gasvoerend")
            )
        paragraph(prose.OTHER_DESIGNS)


@calculation
def _term(T: Quantity, key: str, letter: str, design: Text) -> Quantity:
    with scope(subscript=letter):
        # Longest term of a permit, {design} || Langste looptijd van een vergunning, {design}
        T_verg = step(floor(T / Q("1 year")) * Q("1 year"), "year", key)
    return T_verg
