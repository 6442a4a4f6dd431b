"""What the report says at its end about assumptions, gaps and its source."""

from .._haarman.remarks import state_remarks
from .inputs import LeverCase

_ASSUMPTIONS = (
    "The lever is weightless. A real plank may weigh as much as its loads, and then behaves differently. || "
    "De hefboom is gewichtloos. Een echte plank kan evenveel wegen als zijn lasten en gedraagt zich dan anders.",
    "Floor and lever are incompressible and frictionless. Deflections are small, and shear deformation is left "
    "out. || "
    "Vloer en hefboom zijn onsamendrukbaar en wrijvingsloos. De doorbuigingen zijn klein en vervorming door "
    "dwarskracht is verwaarloosd.",
)
_BENDING = "bending (no lever.bending_strength given) || buiging (geen lever.bending_strength opgegeven)"
_SHEAR = "shear (no lever.shear_strength given) || afschuiving (geen lever.shear_strength opgegeven)"
_NOT_CHECKED = (
    "the lever's own weight || het eigen gewicht van de hefboom",
    "crushing at the points of contact || indrukking bij de raakpunten",
    "sliding || wegschuiven",
    "lateral buckling || kip",
)
ON_ITS_TIP = (
    "The required lift needs more tail than there is, so the lever turns about its tip as a rigid body. The source "
    "does not treat that. || "
    "De gevraagde hefhoogte vraagt meer staartlengte dan er is; de hefboom draait daarom als star lichaam om zijn "
    "punt. De bron behandelt dat niet."
)
_OVERHANG = (
    "The source writes the length `M_D`/`Q` as the product `c`·`m`; here it is `e`. || "
    "De bron schrijft de lengte `M_D`/`Q` als het product `c`·`m`; hier heet zij `e`.",
    "The source calls I d 5′ the position of least deflection. That holds for a long lever only. || "
    "De bron noemt I d 5′ de plaats met de kleinste doorbuiging. Dat geldt alleen voor een lange hefboom.",
)


def remark_on_lever(case: LeverCase) -> None:
    strengths = ((_BENDING, case.lever.bending_strength), (_SHEAR, case.lever.shear_strength))
    not_checked = [*(text for text, strength in strengths if strength is None), *_NOT_CHECKED]
    state_remarks(_ASSUMPTIONS, not_checked, () if case.overhang is None else _OVERHANG)
