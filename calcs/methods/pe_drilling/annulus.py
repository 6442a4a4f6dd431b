"""The pressure that the mud loses per metre on its way back, between the hole and what lies in it."""

from contextlib import nullcontext

from ... import (
    Column,
    Quantity,
    Text,
    acos,
    calculation,
    confirm,
    cos,
    paragraph,
    pi,
    scope,
    section,
    step,
    table,
    tabulated,
    warn,
)
from ...sheet.structs import struct
from .._short import Short
from . import prose
from .inputs import Drilling, Mud

STAGES = {
    "pilot": Text("pilot drilling || pilotboring"),
    "reaming": Text("reaming || ruimen"),
    "pulling": Text("pulling in || intrekken"),
}
_ENDS = {"entry": Text("entry || intrede"), "exit": Text("exit || uittrede")}


@struct
class Annulus:
    """`i_m` is the worked example's gradient, and `i_B` that of Bingham flow."""

    d_a: Quantity
    v: Quantity
    i_m: Quantity
    tau_w: Quantity
    i_B: Quantity


def return_flows(case: Drilling, D_o: Quantity) -> dict[tuple[str, str], Annulus]:
    """By stage, and by the end at which the mud comes out."""
    bore, mud = case.bore, case.mud
    ways = {
        ("pilot", "entry"): (bore.pilot_diameter, bore.rod_diameter, mud.pilot_flow),
        ("reaming", "entry"): (bore.pilot_diameter, bore.rod_diameter, mud.reaming_flow),
        ("reaming", "exit"): (bore.reamed_diameter, bore.rod_diameter, mud.reaming_flow),
        ("pulling", "entry"): (bore.reamed_diameter, bore.rod_diameter, mud.pulling_flow),
        ("pulling", "exit"): (bore.reamed_diameter, D_o, mud.pulling_flow),
    }
    found, rows = {}, []
    with section("Friction of the returning mud || Wrijving van de retourstroom", "mud"):
        paragraph(prose.RETURN_FLOW)
        for position, ((stage, end), (hole, inner, flow)) in enumerate(ways.items(), 1):
            with tabulated() if found else nullcontext(), scope(f"{stage}.to_{end}", str(position)):
                found[stage, end] = _annulus(hole, inner, flow, mud)
            rows.append([str(position), STAGES[stage], _ENDS[end], hole, inner, *vars(found[stage, end]).values()])
        columns = [
            Column("No. || Nr."),
            Column("Stage || Fase"),
            Column("To || Naar"),
            Column("Hole || Gat", "mm", digits=3),
            Column("In it || Daarin", "mm", digits=3),
            Column("", "mm", "d_a", 3),
            Column("", "m/s", "v"),
            Column("", "kPa/m", "i_m"),
            Column("", "Pa", "tau_w"),
            Column("", "kPa/m", "i_B"),
        ]
        table(prose.RETURN_TABLE, columns, rows)
        pilot = found["pilot", "entry"]
        warn(prose.LOW_FRICTION, printed=Short(pilot.i_m, "kPa/m"), slot=Short(pilot.i_B, "kPa/m"))
    return found


@calculation
def _annulus(hole: Quantity, inner: Quantity, flow: Quantity, mud: Mud) -> Annulus:
    eta_m, tau_0 = mud.plastic_viscosity, mud.yield_stress
    # Difference of the diameters || Verschil van de middellijnen
    d_a = step(hole - inner, "mm", "gap")
    # Mean velocity of the mud || Gemiddelde snelheid van de boorspoeling
    v = step(4 * flow / (pi * (hole**2 - inner**2)), "m/s", "velocity")
    # Pressure gradient, as in the worked example || Drukverhang volgens het uitgewerkte voorbeeld
    i_m = step(14580 * eta_m * v / d_a**2 + tau_0 / d_a, "kPa/m", "gradient", assumes=("Pa*s", "m/s", "mm", "Pa"))
    paragraph(prose.SLOT_FLOW)
    # Auxiliary stress || Hulpspanning
    tau_h = step(tau_0 / 2 + 4 * eta_m * v / d_a, "Pa")
    # Auxiliary angle || Hulphoek
    omega = step(acos(1 - 0.25 * (tau_0 / tau_h) ** 3), "deg")
    # Shear stress on the wall || Schuifspanning aan de wand
    tau_w = step(tau_h * (1 + 2 * cos(omega / 3)), "Pa", "wall_shear")
    # The velocity of that flow || De snelheid van die stroming
    confirm(v == d_a * tau_w / (12 * eta_m) * (1 - 1.5 * (tau_0 / tau_w) + 0.5 * (tau_0 / tau_w) ** 3))
    # Pressure gradient of Bingham flow || Drukverhang bij Binghamstroming
    i_B = step(4 * tau_w / d_a, "kPa/m", "slot_gradient", status="derived")
    return Annulus(d_a, v, i_m, tau_w, i_B)
