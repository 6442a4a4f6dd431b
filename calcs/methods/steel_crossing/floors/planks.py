"""The planks between the rows."""

from itertools import pairwise

from .... import Column, Quantity, Text, calculation, check, each, label_of, scope, step, table, tabulated, warn
from ..._short import Short
from ..inputs.floors import Floor
from . import prose
from .timber import Bay, Timber, check_few_spans


def planks(timber: Timber, floor: Floor) -> list[Bay]:
    name = label_of(floor)
    bays, worst = each(
        enumerate(zip(floor.plank_spans, pairwise(floor.plank_soil_heights), strict=True), 1),
        lambda item: _plank(timber, str(item[0]), item[1][0], *item[1][1]),
        lambda bay: bay.sigma,
    )
    table(
        Text("Planks of floor {name} || Planken van vloer {name}", name=name),
        [
            Column("Span || Veld"),
            Column("", "m", "a", 3),
            Column("", "tf*m/m", "M_pl"),
            Column("", "kgf/cm2", "sigma_pl", 3),
            Column("", "kgf/cm2", "tau_pl", 3),
        ],
        [(bay.name, bay.span, bay.M, bay.sigma, bay.tau) for bay in bays],
        bold=[worst],
    )
    _check_planks(timber, name, [bay.sigma for bay in bays])
    if len(bays) == 1:  # with its mirror image, two spans
        part = Text("Planks, floor {name} || Planken, vloer {name}", name=name)
        check_few_spans(part, "short_plank_stress", [bays[0].sigma], timber.given.allowable_plank_stress)
    _warn_of_higher_soil(timber, floor, bays)
    return bays


@calculation
def _plank(timber: Timber, name: str, a: Quantity, h_1: Quantity, h_2: Quantity) -> Bay:
    # Load on the planks, span {name} || Belasting op de planken, veld {name}
    q_pl = step(timber.given.soil_unit_weight * (h_1 + h_2) / 2, "tf/m2")
    # Moment in the planks || Moment in de planken
    M_pl = step(q_pl * a**2 / 10, "tf*m/m")
    # Stress in the planks || Spanning in de planken
    sigma_pl = step(M_pl / timber.W_p, "kgf/cm2")
    # Shear stress in the planks || Schuifspanning in de planken
    tau_pl = step(1.5 * 0.625 * q_pl * a / timber.given.plank_thickness, "kgf/cm2")
    return Bay(name, a, M_pl, sigma_pl, tau_pl)


@calculation
def _check_planks(timber: Timber, name: Text, stresses: list[Quantity]) -> None:
    with scope(subscript=timber.mark), tabulated():
        # Highest stress in the planks || Hoogste spanning in de planken
        sigma_pl_max = step(max(stresses), "kgf/cm2", "plank_stress")
    # Planks, floor {name} || Planken, vloer {name}
    check(sigma_pl_max <= timber.given.allowable_plank_stress)


@calculation
def _warn_of_higher_soil(timber: Timber, floor: Floor, bays: list[Bay]) -> None:
    """The case gives the soil twice: on the planks, and on the piles that they span between."""
    heights = [row.soil_heights for row in floor.pile_rows] + [floor.plank_soil_heights[-1:]]
    with tabulated():
        stresses = [
            _under_highest_soil(timber, bay.span, *pair) for bay, pair in zip(bays, pairwise(heights), strict=True)
        ]
        # Highest stress in the planks, by the soil on the piles || Hoogste plankspanning volgens de grond op de palen
        sigma_pl_p = step(max(stresses), "kgf/cm2")
    allowable = timber.given.allowable_plank_stress
    stress = Short(sigma_pl_p, "kgf/cm2")
    warn(prose.HIGHER_SOIL, when=sigma_pl_p > allowable, name=label_of(floor), stress=stress, allowable=allowable)


@calculation
def _under_highest_soil(timber: Timber, a: Quantity, inner: list[Quantity], outer: list[Quantity]) -> Quantity:
    # Stress in the planks under the highest soil || Spanning in de planken onder de hoogste grond
    return step(
        timber.given.soil_unit_weight * (max(inner) + max(outer)) * a**2 / (20 * timber.W_p),
        "kgf/cm2",
        symbol="sigma_pl_h",
    )
