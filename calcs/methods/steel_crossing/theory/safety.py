"""Chapter A: the allowable stress and the class of pipe."""

from .... import (
    Column,
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    each,
    key_for,
    label_of,
    paragraph,
    scope,
    section,
    step,
    table,
)
from ....mechanics.section import lame_hoop_stress
from ..inputs.dossier import Dossier
from ..inputs.pipe import Pipe, Steel, WallClass
from . import prose

_TGB = "TGB 1955 art. 20, 36 || TGB 1955 art. 20, 36"


def safety_requirements(case: Dossier) -> Quantity:
    """Returns the allowable stress in the pipe."""
    with section("Safety requirements || Veiligheidseisen", number="A"):
        paragraph(prose.DEMANDS)
        with section("Allowable stress || Toelaatbare spanning", "steel"):
            allowable = _allowable_stress(case.steel)
        with section("Class of pipe || Buisklasse"):
            _pipe_class(case.steel, case.pipe)
    return allowable


@calculation
def _allowable_stress(steel: Steel) -> Quantity:
    paragraph(prose.ALLOWABLE_STRESS)
    # Yield strength that may be counted || In rekening te brengen vloeigrens
    sigma_r = step(min(steel.yield_strength, 0.65 * steel.tensile_strength), "kgf/cm2", clause=_TGB)
    # Allowable stress in the pipe || Toelaatbare spanning in de buis
    sigma_bar = step(1.15 * 1400 / 2400 * sigma_r, "kgf/cm2", "allowable_stress", clause=_TGB)
    # Safety against rupture at `sigma_bar` || Veiligheid tegen breuk bij `sigma_bar`
    n_br_0 = step(steel.tensile_strength / sigma_bar, key="rupture_safety")
    # Safety against yield at `sigma_bar` || Veiligheid tegen vloeien bij `sigma_bar`
    n_vl = step(steel.yield_strength / sigma_bar, key="yield_safety")
    return sigma_bar


def _pipe_class(steel: Steel, pipe: Pipe) -> None:
    paragraph(prose.PIPE_CLASS)
    with scope("pipe_class"):
        p_br, r_u = _burst_pressure(steel, pipe)
        outcomes, used = each(
            pipe.classes,
            lambda item: (item, *_stress_at_burst(item, r_u, p_br)),
            lambda outcome: float(outcome[0] is pipe.chosen),
        )
    table(
        "The classes at the bursting pressure || De buisklassen bij de bezwijkdruk",
        [
            Column("Class || Klasse"),
            Column("", "cm", "t", 5),
            Column("", "cm", "r_i_kl", 5),
            Column("", "kgf/cm2", "sigma_max"),
            Column("Below yield || Onder de vloeigrens"),
        ],
        [
            (label_of(item), item.wall_thickness, r_i, stress, at_most(stress, steel.yield_strength))
            for item, r_i, stress in outcomes
        ],
        bold=[used],
    )
    _check_class(label_of(pipe.chosen), outcomes[used][2], steel.yield_strength)


@calculation
def _burst_pressure(steel: Steel, pipe: Pipe) -> tuple[Quantity, Quantity]:
    D_u = pipe.outer_diameter
    # Wall of the thinnest class || Wanddikte van de dunste klasse
    t_min = step(min([item.wall_thickness for item in pipe.classes]), "cm")
    # Bore at bursting || Inwendige middellijn bij breuk
    D_br = step(steel.diameter_ratio_at_burst * (D_u - 2 * t_min), "cm")
    # Bursting pressure || Bezwijkdruk
    p_br = step(2 * t_min * steel.tensile_strength / D_br, "kgf/cm2", "burst_pressure")
    # Outer radius || Uitwendige straal
    r_u = step(D_u / 2, "cm")
    return p_br, r_u


@calculation
def _stress_at_burst(item: WallClass, r_u: Quantity, p_br: Quantity) -> tuple[Quantity, Quantity]:
    with scope(key_for(item.name)):
        # Inner radius of the class || Inwendige straal van de buisklasse
        r_i = step(r_u - item.wall_thickness, "cm", symbol="r_i_kl")
        # Hoop stress at the bursting pressure || Omtreksspanning bij de bezwijkdruk
        sigma_max = step(lame_hoop_stress(p_br, r_u, r_i), "kgf/cm2", "stress_at_burst")
    return r_i, sigma_max


@calculation
def _check_class(name: Text, sigma_max: Quantity, sigma_vl: Quantity) -> None:
    # Class {name} at the bursting pressure || Buisklasse {name} bij de bezwijkdruk
    check(sigma_max <= sigma_vl, "pipe_class")
