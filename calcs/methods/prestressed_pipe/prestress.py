"""Wire stress and prestress force after some weeks and in the end (II-1)."""

from ... import Quantity, calculation, pi, require, section, step
from ...sheet.structs import struct
from .._concrete_pipes.once import explain_once
from . import prose
from .inputs import PrestressedPipe


@struct
class Prestress:
    """The forces are compressions, so negative."""

    wire_area: Quantity
    early_force: Quantity
    final_force: Quantity


@calculation
def prestress_forces(case: PrestressedPipe) -> Prestress:
    wire, concrete, h_t = case.wire, case.concrete, case.pipe.prestressed_thickness
    sigma_p_0, E_p = wire.winding_stress, wire.elastic_modulus
    with section("Prestress || Voorspanning", "prestress", clause="II-1"):
        explain_once(prose.LOSSES)
        # Area of the wire || Doorsnede van het voorspanstaal
        A_p = step(pi * wire.diameter**2 / (4 * wire.pitch), "mm2/m", "wire_area")
        # Loss by elastic shortening || Verlies door elastische verkorting
        Delta_sigma_p_ev = step(E_p * A_p * sigma_p_0 / (concrete.elastic_modulus * h_t), "N/mm2", "elastic_loss")
        # Final loss by creep || Eindwaarde van het kruipverlies
        Delta_sigma_p_phi = step(concrete.creep_factor * Delta_sigma_p_ev, "N/mm2", "creep_loss")
        # Final loss by shrinkage || Eindwaarde van het krimpverlies
        Delta_sigma_p_r = step(concrete.shrinkage_strain * E_p, "N/mm2", "shrinkage_loss")
        # Time-dependent loss || Tijdsafhankelijk verlies
        Delta_sigma_p_t = step(Delta_sigma_p_phi + Delta_sigma_p_r + wire.relaxation_loss, "N/mm2")
        # Wire stress after some weeks || Staalspanning na enkele weken
        sigma_p_1 = step(sigma_p_0 - Delta_sigma_p_ev - Delta_sigma_p_t / 2, "N/mm2", "early_stress")
        # Final wire stress || Staalspanning in de eindtoestand
        final = step(sigma_p_0 - Delta_sigma_p_ev - Delta_sigma_p_t, "N/mm2", "final_stress", symbol="sigma_p_∞")
        _require_stress_left(final)
        # Prestress force after some weeks || Voorspankracht na enkele weken
        P_1 = step(-sigma_p_1 * A_p, "kN/m", "early_force")
        # Final prestress force || Voorspankracht in de eindtoestand
        P_final = step(-final * A_p, "kN/m", "final_force", symbol="P_∞")
    return Prestress(A_p, P_1, P_final)


def _require_stress_left(final: Quantity) -> None:
    require(
        final.magnitude > 0,
        "wire.winding_stress",
        prose.NO_STRESS_LEFT,
        stress=final,
    )
