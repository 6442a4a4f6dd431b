"""The ties between a floor and the sheet piling."""

from .... import Quantity, Text, calculation, check, cos, given, step, tabulated
from ..inputs.floors import Floor, RelievingFloor


@calculation
def ties(floors: RelievingFloor, floor: Floor, name: Text) -> Quantity:
    """Returns the earth thrust."""
    tie, gamma, h_k, B_v = floors.ties, floors.soil_unit_weight, floor.retained_height, floor.floor_width
    # Surcharge from the mound || Bovenbelasting door het grondlichaam
    q_g = step(gamma * floor.mound_width * floor.mound_height / (2 * B_v), "tf/m2")
    # Earth thrust || Horizontale gronddruk
    H_g = step(floors.earth_pressure_coefficient * (q_g + gamma * h_k / 2) * h_k * B_v, "tf", "earth_thrust")
    # Force in one tie || Kracht in één verbinding
    H_v = step(H_g / tie.count, "kgf")
    # Stress in a strap || Spanning in een strip
    sigma_st = step(H_v / (2 * cos(tie.strap_angle) * tie.strap_width * tie.strap_thickness), "kgf/cm2", "strap_stress")
    # Straps, floor {name} || Strippen, vloer {name}
    check(sigma_st <= tie.allowable_stress)
    # Stress in the channel || Spanning in het U-profiel
    sigma_u = step(H_v * tie.channel_span / (4 * tie.channel_section_modulus), "kgf/cm2", "channel_stress")
    # Channel, floor {name} || U-profiel, vloer {name}
    check(sigma_u <= tie.allowable_stress)
    # Stress in the weld || Spanning in de las
    tau_las = step(H_v / (tie.weld_length * tie.weld_throat), "kgf/cm2", "weld_stress")
    # Allowable stress in a weld || Toelaatbare lasspanning
    tau_bar = step(0.58 * tie.allowable_stress, "kgf/cm2")
    # Welds, floor {name} || Lassen, vloer {name}
    check(tau_las <= tau_bar)
    return H_g


@calculation
def check_rake(floors: RelievingFloor, name: Text, H_g: Quantity, rows: list[list[Quantity]]) -> None:
    """Each row but the first has its mirror image."""
    loads = [load for row in (*rows, *rows[1:]) for load in row]
    with tabulated():
        # Sum of the pile loads || Som van de paalbelastingen
        total = step(sum(loads), "tf")
    # Sum of the pile loads, both halves || Som van de paalbelastingen, beide helften
    Sigma_P = given(total, "tf", status="derived")
    # Thrust held with all piles raked || Opneembare gronddruk, alle palen schoor
    H_p = step(floors.pile_rake * Sigma_P, "tf", "raked_pile_thrust")
    # Raked piles against the earth thrust, floor {name} || Schoorpalen tegen de gronddruk, vloer {name}
    check(H_g <= H_p, "pile_rake", supplementary=True)
