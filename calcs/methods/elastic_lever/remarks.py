"""What the report says at its end about assumptions, gaps and its source."""

from .._haarman.remarks import state_remarks

_ASSUMPTIONS = (
    "The lever is weightless. A real plank may weigh as much as its loads, and then behaves differently. || "
    "De hefboom is gewichtloos. Een echte plank kan evenveel wegen als zijn lasten en gedraagt zich dan anders.",
    "Floor and lever are incompressible and frictionless. Deflections are small, and shear deformation is left "
    "out. || "
    "Vloer en hefboom zijn onsamendrukbaar en wrijvingsloos. De doorbuigingen zijn klein en vervorming door "
    "dwarskracht is verwaarloosd.",
)
_NOT_COVERED = ("The stresses in the lever. || De spanningen in de hefboom.",)
_DEPARTURES = (
    "No slips were found in this chapter. The source writes the length `M`/`Q` as the product `c`·`m`; here it is "
    "`e`. || "
    "In dit hoofdstuk zijn geen fouten gevonden. De bron schrijft de lengte `M`/`Q` als het product `c`·`m`; hier "
    "heet zij `e`.",
    "Where a required lift needs more tail than there is, the lever turns about its tip as a rigid body. The source "
    "does not treat that. || "
    "Vraagt een hefhoogte meer staartlengte dan er is, dan draait de hefboom als star lichaam om zijn punt. De bron "
    "behandelt dat niet.",
    "The source calls I d 5′ the position of least deflection. That holds for a long lever only. || "
    "De bron noemt I d 5′ de plaats met de kleinste doorbuiging. Dat geldt alleen voor een lange hefboom.",
)


def remark_on_lever() -> None:
    state_remarks(_ASSUMPTIONS, _NOT_COVERED, _DEPARTURES)
