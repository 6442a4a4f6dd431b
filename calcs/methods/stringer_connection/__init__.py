"""Stringers joined to cross girders by angles: chapters IV to VIII of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .inputs import StringerCase
from .procedure import calculate

METHOD = Method(
    name="stringer-connection",
    title="Connection of a stringer to a cross girder || Verbinding van langsdrager aan dwarsdrager",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapters IV to VIII"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstukken IV tot en met VIII",
    summary="Two riveted angles partly fix the end of a stringer and so attract a moment. Their stresses are checked "
    "against the elastic limit; where they exceed it, the figures serve only to rank the connections. || Twee "
    "geklonken hoekijzers klemmen het einde van een langsdrager gedeeltelijk in en trekken zo een moment aan. De "
    "spanningen zijn getoetst aan de elasticiteitsgrens; daarboven dienen de cijfers alleen om de verbindingen "
    "onderling te vergelijken.",
    inputs=StringerCase,
    calculate=calculate,
    units="technical",
    example="railway-bridge",
)
