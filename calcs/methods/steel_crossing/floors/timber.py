"""What cap beams and planks share."""

from .... import Quantity, Text, calculation, check, paragraph, scope, sqrt, step, tabulated
from ....mechanics.section import wall_section_modulus
from ....sheet.structs import struct
from ..inputs.floors import RelievingFloor
from ..stages import shear_not_checked
from . import prose


@struct
class Timber:
    given: RelievingFloor
    P_v: Quantity  # the vertical load that a pile may take
    W_k: Quantity
    W_p: Quantity
    mark: str = ""  # the subscript of the floor at hand


@struct
class Bay:
    """A cap beam between two piles, or planks between two rows."""

    name: str
    span: Quantity
    M: Quantity
    sigma: Quantity
    tau: Quantity


@calculation
def timber_properties(floors: RelievingFloor) -> Timber:
    # Allowable vertical load on a pile || Toelaatbare verticale paalbelasting
    P_bar_v = step(floors.pile_capacity / sqrt(1 + floors.pile_rake**2), "tf", "floor.allowable_pile_load")
    # Section modulus of a cap beam || Weerstandsmoment van een kesp
    W_k = step(floors.cap_beam_width * floors.cap_beam_depth**2 / 6, "cm3")
    # Section modulus of the planks || Weerstandsmoment van de planken
    W_pl = step(wall_section_modulus(floors.plank_thickness), "cm3/m")
    return Timber(floors, P_bar_v, W_k, W_pl)


@calculation
def check_few_spans(part: Text, key: str, stresses: list[Quantity], allowable: Quantity) -> None:
    paragraph(prose.FEW_SPANS)
    # Stress in timber over one or two spans || Spanning in hout over één of twee velden
    sigma_8 = step(10 / 8 * max(stresses), "kgf/cm2", key)
    # {part}, one or two spans || {part}, één of twee velden
    check(sigma_8 <= allowable, supplementary=True)


@calculation
def check_shear(timber: Timber, name: Text, in_beams: list[Quantity], in_planks: list[Quantity]) -> None:
    allowable, stresses = timber.given.allowable_timber_shear, [*in_beams, *in_planks]
    with scope(subscript=timber.mark), tabulated():
        # Highest shear stress in the timber || Hoogste schuifspanning in het hout
        tau_h = step(max(stresses), "kgf/cm2", "timber_shear")
    if allowable is None:
        shear_not_checked("Shear in timber || Schuifspanning in hout", tau_h)
    else:
        # Shear in cap beams and planks, floor {name} || Afschuiving van kespen en planken, vloer {name}
        check(tau_h <= allowable, supplementary=True)
