"""Chapter E: the sheet piles, their anchors and their walings."""

from .... import Text, calculation, check, key_for, paragraph, section, step
from ....mechanics.span import cantilever_moment
from ..inputs.works import SheetPiling, Wall
from . import prose


def sheet_piling(piling: SheetPiling) -> None:
    with section("Sheet piling || Damwanden", number="E"):
        paragraph(prose.INTRODUCTION)
        for wall in piling.walls:
            with section(Text("Wall {name} || Wand {name}", name=wall.name), f"sheet_piling.{key_for(wall.name)}"):
                _wall(piling, wall)


@calculation
def _wall(piling: SheetPiling, wall: Wall) -> None:
    q_a, s, e, allowable = wall.anchor_load, wall.anchor_spacing, wall.waling_overhang, piling.allowable_stress
    # Sheet pile stress, wall {wall.name} || Damwandspanning, wand {wall.name}
    sigma_d = step(wall.bending_moment / piling.section_modulus, "kgf/cm2", "wall_stress")
    check(sigma_d <= allowable)
    if e is None:
        paragraph("The waling is continuous. || De gording is doorgaand.")
        # Force in an anchor || Kracht in een anker
        T = step(q_a * s, "tf", "anchor_force")
        # Moment in the waling || Moment in de gording
        M_g = step(q_a * s**2 / 10, "tf*m", "waling_moment")
    else:
        paragraph("The waling lies on two anchors and overhangs. || De gording ligt op twee ankers en kraagt uit.")
        # Force in an anchor || Kracht in een anker
        T = step(q_a * max(s, s / 2 + e), "tf", "anchor_force")
        # Moment at an anchor || Moment bij een anker
        M_e = step(cantilever_moment(q_a, e), "tf*m")
        # Moment in the waling || Moment in de gording
        M_g = step(max(M_e, q_a * s**2 / 8 - M_e), "tf*m", "waling_moment")
    # Anchor stress, wall {wall.name} || Ankerspanning, wand {wall.name}
    sigma_a = step(T / piling.anchor_core_area, "kgf/cm2", "anchor_stress")
    check(sigma_a <= allowable)
    # Waling stress, wall {wall.name} || Gordingspanning, wand {wall.name}
    sigma_g = step(M_g / piling.waling_section_modulus, "kgf/cm2", "waling_stress")
    check(sigma_g <= allowable)
