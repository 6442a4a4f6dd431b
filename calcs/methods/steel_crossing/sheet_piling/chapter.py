"""The sheet piles, their anchors and their walings."""

from .... import Text, calculation, check, figure, key_for, label_of, paragraph, scope, section, step, warn
from ....mechanics.span import cantilever_moment
from ..inputs.crossing import Crossing
from ..inputs.sheet_piling import SheetPiling, Toe, Wall
from ..stages import not_checked
from . import prose
from .figures import waling


def sheet_piling(piling: SheetPiling, crossing: Crossing) -> None:
    with section("Sheet piling || Damwanden", "sheet_piling", number="E"):
        paragraph(prose.INTRODUCTION)
        for number, wall in enumerate(piling.walls, 1):
            name = label_of(wall)
            with section(Text("Wall: {name} || Wand: {name}", name=name), key_for(wall.name)):
                figure(Text(prose.PLAN_CAPTION, name=name), lambda wall=wall: waling(wall))
                with scope(subscript=str(number)):
                    _wall(piling, wall, name)
        if not piling.toes:
            not_checked("Driving depth || Inheidiepte")
            return
        with section("Driving depth || Inheidiepte", "toe"):
            paragraph(prose.DRIVING_DEPTH)
            for number, toe in enumerate(piling.toes, 1):
                with scope(key_for(toe.name), str(number)):
                    _toe(toe, label_of(toe), crossing)


@calculation
def _wall(piling: SheetPiling, wall: Wall, name: Text) -> None:
    q_a, s, e, allowable = wall.anchor_load, wall.anchor_spacing, wall.waling_overhang, piling.allowable_stress
    # Stress in the sheet piling || Spanning in de damwand
    sigma_dw = step(wall.bending_moment / piling.section_modulus, "kgf/cm2", "wall_stress")
    # Sheet piling, {name} || Damwand, {name}
    check(sigma_dw <= allowable)
    if e is None:
        paragraph(prose.CONTINUOUS)
        # Force in an anchor || Kracht in een anker
        T = step(q_a * s, "tf", "anchor_force")
        # Moment in the waling || Moment in de gording
        M_g = step(q_a * s**2 / 10, "tf*m", "waling_moment")
    else:
        paragraph("The waling lies on two anchors and overhangs. || De gording ligt op twee ankers en kraagt uit.")
        # Force in an anchor || Kracht in een anker
        T = step(q_a * max(s, s / 2 + e), "tf", "anchor_force")
        # Moment in the waling at an anchor || Moment in de gording bij een anker
        M_e = step(cantilever_moment(q_a, e), "tf*m")
        # Moment in the waling || Moment in de gording
        M_g = step(max(M_e, q_a * s**2 / 8 - M_e), "tf*m", "waling_moment")
    # Stress in an anchor || Spanning in een anker
    sigma_an = step(T / piling.anchor_core_area, "kgf/cm2", "anchor_stress")
    # Anchor, {name} || Anker, {name}
    check(sigma_an <= allowable)
    # Stress in the waling || Spanning in de gording
    sigma_g = step(M_g / piling.waling_section_modulus, "kgf/cm2", "waling_stress")
    # Waling, {name} || Gording, {name}
    check(sigma_g <= allowable)


@calculation
def _toe(toe: Toe, name: Text, crossing: Crossing) -> None:
    z_A, z_C = crossing.top_of_pipe_at_abutments, crossing.underside_of_pipe_in_bed
    # Driving depth, {name} || Inheidiepte, {name}
    d_v = step(z_A - toe.level, "m", "depth")
    warn(prose.ABOVE_TRENCH, when=toe.level > z_C, name=name, level=toe.level, trench=z_C)
    if toe.required_level is None:
        not_checked(Text("Driving depth, {name} || Inheidiepte, {name}", name=name))
    else:
        # Driving depth required, {name} || Vereiste inheidiepte, {name}
        d_v_eis = step(z_A - toe.required_level, "m", "required_depth")
        # Driving depth, {name} || Inheidiepte, {name}
        check(d_v >= d_v_eis, supplementary=True)
