"""Riveted angles in tension: chapters II and III of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .inputs import AngleCase
from .procedure import calculate

METHOD = Method(
    name="angle-tension",
    title="Riveted angle connection in tension || Geklonken hoekijzerverbinding op trek",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapters II and III"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstukken II en III",
    summary="The legs of an angle act as elastic levers, which raises the tension in the rivets. The calculation "
    "finds the load at the elastic limit, and checks that the angle reaches that limit before its rivets. || De "
    "benen van een hoekijzer werken als veerkrachtige hefbomen, wat de trekkracht in de nagels vergroot. Berekend is "
    "de belasting bij de elasticiteitsgrens; getoetst is dat het hoekijzer die grens eerder bereikt dan zijn nagels.",
    inputs=AngleCase,
    calculate=calculate,
    units="technical",
    example="rudeloff-18",
)
