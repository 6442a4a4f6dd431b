"""Stringers joined to cross girders by angles: chapters IV to VIII of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .._haarman.remarks import CAVEAT
from .inputs import StringerCase
from .procedure import calculate
from .prose import SUMMARY

METHOD = Method(
    name="stringer-connection",
    title="Connection of a stringer to a cross girder || Verbinding van langsdrager aan dwarsdrager",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapters IV to VIII"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstukken IV tot en met VIII",
    summary=SUMMARY,
    caveat=CAVEAT,
    inputs=StringerCase,
    calculate=calculate,
    units="technical",
    example="railway-bridge",
)
