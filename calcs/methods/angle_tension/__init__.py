"""Riveted angles in tension: chapters II and III of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .._haarman.remarks import CAVEAT
from .inputs import AngleCase
from .procedure import calculate
from .prose import SUMMARY

METHOD = Method(
    name="angle-tension",
    title="Riveted angle connection in tension || Geklonken hoekijzerverbinding op trek",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapters II and III"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstukken II en III",
    summary=SUMMARY,
    caveat=CAVEAT,
    inputs=AngleCase,
    calculate=calculate,
    units="technical",
    example="rudeloff-18",
)
