"""A flexible beam on a rigid floor, raised at one end: chapter I of Haarman, Hoekijzerverbindingen (1913)."""

from ... import Method
from .inputs import LeverCase
from .procedure import calculate

METHOD = Method(
    name="elastic-lever",
    title="Elastic lever under a constant load || Veerkrachtige hefboom met een constante last",
    source="J.H.A. Haarman, Hoekijzerverbindingen (1913), chapter I"
    " || J.H.A. Haarman, Hoekijzerverbindingen (1913), hoofdstuk I",
    summary="A flexible beam lies on a rigid floor under a load and is raised or turned at one end. It is checked "
    "for tipping over, not for stress. || Een buigzame ligger ligt onder een last op een starre vloer en wordt aan "
    "één einde geheven of gedraaid. Getoetst is het kantelen, niet de spanning.",
    inputs=LeverCase,
    calculate=calculate,
    units="technical",
    example="plank",
)
