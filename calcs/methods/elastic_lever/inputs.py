"""The inputs of an elastic lever and their limits."""

from ... import Quantity, at_most, entry, inputs, key_for, require
from .._haarman.inputs import LABEL, NAME, require_own_names

_TAKEN = ("lever", "overhang", "optimum")
_SHORTEST, _LONGEST, _FORCES = "5 cm", "30 m", ("1 kgf", "10 tf")
_TAIL = "Length behind the load || Lengte achter de last"
_UNCHECKED = "Not checked when left out || Niet getoetst indien weggelaten"


@inputs
class Lever:
    width: Quantity = entry("Width || Breedte", "B", "cm", above=0, usual=("5 mm", "3 m"))
    thickness: Quantity = entry("Thickness || Dikte", "d", "cm", above=0, usual=("1 mm", "50 cm"))
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus",
        "E",
        "kgf/cm2",
        above=0,
        usual=("5000 kgf/cm2", "2500000 kgf/cm2"),
    )
    bending_strength: Quantity | None = entry(
        "Bending strength || Buigsterkte",
        "f_m",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("20 kgf/cm2", "15000 kgf/cm2"),
        help=_UNCHECKED,
    )
    shear_strength: Quantity | None = entry(
        "Shear strength || Schuifsterkte",
        "f_v",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("3 kgf/cm2", "9000 kgf/cm2"),
        help=_UNCHECKED,
    )


@inputs
class Load:
    weight: Quantity = entry("Weight on the lever || Gewicht op de hefboom", "Q", "kgf", above=0, usual=_FORCES)


@inputs
class Overhang:
    length: Quantity = entry(
        "Length beyond the edge || Lengte buiten de rand", "l", "cm", above=0, usual=(_SHORTEST, _LONGEST)
    )
    tip_load: Quantity = entry("Load at the tip || Last aan het uiteinde", "P_D", "kgf", above=0, usual=_FORCES)


@inputs
class Lift:
    name: str = entry(NAME)
    label: str = entry(LABEL, default="")
    load_distance: Quantity = entry(
        "From the raised end to the load || Van het geheven einde tot de last",
        "a",
        "cm",
        above=0,
        usual=(_SHORTEST, _LONGEST),
    )
    tail_length: Quantity = entry(_TAIL, "b", "cm", above=0, usual=(_SHORTEST, _LONGEST))
    end_force: Quantity | None = entry(
        "Force at the end || Kracht aan het einde", "P", "kgf", default=None, help="Positive upward || Positief omhoog"
    )
    end_moment: Quantity | None = entry(
        "Moment at the end || Moment aan het einde",
        "M",
        "kgf*cm",
        default=None,
        help="Positive where it raises the load || Positief als het de last heft",
    )
    lift_height: Quantity | None = entry(
        "Required lift of the load || Gevraagde hefhoogte van de last",
        "h",
        "cm",
        default=None,
        above=0,
        help="Instead of a force or a moment || In plaats van een kracht of een moment",
        usual=("0.1 mm", "1 m"),
    )

    def limits(self) -> None:
        P, M = self.end_force, self.end_moment
        if self.lift_height is not None:
            require(
                P is None and M is None,
                "lift_height",
                "cannot be given together with end_force or end_moment || "
                "kan niet samen met end_force of end_moment worden opgegeven",
            )
            return
        lowers = (
            "presses the load down; `P`·`a` + `M` must not be negative || "
            "drukt de last omlaag; `P`·`a` + `M` mag niet negatief zijn"
        )
        if P is not None and M is not None:
            # Tested here with both signs, as either may be the one that works against the other.
            raises = at_most(-M, P * self.load_distance)
            require(raises | (M.magnitude >= 0), "end_moment", lowers)
            require(raises | (P.magnitude >= 0), "end_force", lowers)
        elif P is not None:
            require(P.magnitude >= 0, "end_force", lowers)
        elif M is not None:
            require(M.magnitude >= 0, "end_moment", lowers)
        else:
            require(
                False,
                "end_force",
                "missing; give end_force, end_moment or both, or else lift_height || "
                "ontbreekt; geef end_force, end_moment of beide op, of anders lift_height",
            )


@inputs
class Layout:
    name: str = entry(NAME)
    label: str = entry(LABEL, default="")
    load_distance: Quantity = entry(
        "From the edge to the load || Van de rand tot de last", "a", "cm", above=0, usual=(_SHORTEST, _LONGEST)
    )
    tail_length: Quantity = entry(_TAIL, "b", "cm", at_least=0, usual=(None, _LONGEST))


@inputs
class LeverCase:
    lever: Lever = entry("Lever || Hefboom")
    load: Load = entry("Load || Last")
    overhang: Overhang | None = entry("Overhang || Overstek", default=None)
    lifts: list[Lift] = entry("Raised at a free end || Geheven aan een vrij einde", default=[])
    layouts: list[Layout] = entry("Layout with the overhang || Opstelling met het overstek", default=[])

    def limits(self) -> None:
        if self.overhang is None:
            require(not self.layouts, "overhang", "missing; layouts need it || ontbreekt; layouts hebben dit nodig")
            require(
                bool(self.lifts or self.layouts),
                "lifts",
                "missing; give at least one lift, or an overhang || "
                "ontbreekt; geef ten minste één hefgeval op, of een overstek (overhang)",
            )
        require_own_names(self.lifts, "lifts", _TAKEN)
        require_own_names(self.layouts, "layouts", (*_TAKEN, *(key_for(lift.name) for lift in self.lifts)))
