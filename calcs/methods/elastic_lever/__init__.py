"""A flexible beam on a rigid floor, raised at one end: chapter I of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .._haarman.remarks import CAVEAT
from .inputs import LeverCase
from .procedure import calculate
from .prose import SUMMARY

METHOD = Method(
    name="elastic-lever",
    title="Elastic lever under a constant load || Veerkrachtige hefboom met een constante last",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapter I"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstuk I",
    summary=SUMMARY,
    caveat=CAVEAT,
    inputs=LeverCase,
    calculate=calculate,
    units="technical",
    example="plank",
)
