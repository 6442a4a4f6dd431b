"""The forces at the faces of the supports A to F, and in the bends beside C and D."""

from collections.abc import Callable

from .... import Quantity, Text, calculation, cos, each, paragraph, result, scope, step
from ....mechanics.continuous_beam import load_at, moment_at, shear_at
from ....sheet.structs import struct
from ..inputs.crossing import Crossing
from ..theory.chapter import Theory
from ..theory.examined import Place
from ..theory.stresses import no_direct_load, no_indirect_load
from . import prose
from .beam import SUPPORTS, Beam, End, require_bearing, support_key

Working = Callable[[], list[Place]]


@struct
class Offsets:
    """From the centre of a support to its face, on plan."""

    abutment: Quantity
    hanger: Quantity
    saddle: Quantity


@struct
class _Setting:
    theory: Theory
    crossing: Crossing
    alpha: Quantity
    offsets: Offsets


@struct
class _Face:
    end: End
    x: Quantity
    q: Quantity
    V: Quantity


@calculation
def face_offsets(theory: Theory, crossing: Crossing, alpha: Quantity) -> Offsets:
    paragraph(prose.FACES)
    R = theory.R
    # Centre to face at A and F, on plan || Van hart tot dag in A en F, horizontaal
    x_A = step(crossing.abutments.bearing_length / 2 * R / (R - theory.tube.D_u / 2), "m")
    # Centre to face at B and E, on plan || Van hart tot dag in B en E, horizontaal
    x_B = step(crossing.hangers.clamp_length / 2 * cos(alpha), "m")
    # Centre to face at C and D || Van hart tot dag in C en D
    x_C = step(crossing.saddles.saddle_length / 2, "m")
    return Offsets(x_A, x_B, x_C)


def workings(theory: Theory, crossing: Crossing, alpha: Quantity, offsets: Offsets, beam: Beam) -> dict[str, Working]:
    """For each support, what finds the forces in its sections. That at the support itself comes first."""
    setting, ends = _Setting(theory, crossing, alpha, offsets), beam.ends
    return {
        "A": lambda: [_abutment(setting, ends["AB"])],
        "B": lambda: [_hanger(setting, ends["BA"], ends["BC"])],
        "C": lambda: _saddle(setting, ends["CD"], ends["CB"]),
        "D": lambda: _saddle(setting, ends["DC"], ends["DE"]),
        "E": lambda: [_hanger(setting, ends["ED"], ends["EF"])],
        "F": lambda: [_abutment(setting, ends["FE"])],
    }


def places(
    theory: Theory, crossing: Crossing, alpha: Quantity, offsets: Offsets, beam: Beam
) -> list[tuple[str, Place]]:
    """Each section to examine with the letter of its support, from A to F. One of each pair is printed."""
    work, found = workings(theory, crossing, alpha, offsets, beam), {}
    for pair in ("AF", "BE", "CD"):
        sections, _ = each(pair, lambda name: work[name](), lambda made: made[0].Q_D)
        found |= zip(pair, sections, strict=True)
    found["C"].reverse()  # coming from A, the bend lies before its saddle
    ordered = [(name, place) for name in SUPPORTS for place in found[name]]
    for name, place in ordered:
        require_bearing(name, place.Q_D)
    return ordered


def support_name(name: str) -> Text:
    return Text("support {name} || steunpunt {name}", name=name)


@calculation
def _face(end: End, x: Quantity) -> _Face:
    with scope(subscript=end.name):
        # Load at the face, span {end.name} || Belasting in de dag, veld {end.name}
        q_d = step(load_at(end.q_near, end.q_far, end.L, x), "kgf/m")
        # Vertical shear at the face, span {end.name} || Verticale dwarskracht in de dag, veld {end.name}
        V_d = step(shear_at(end.V, end.q_near, q_d, x), "kgf")
    return _Face(end, x, q_d, V_d)


@calculation
def _moment(face: _Face) -> Quantity:
    # Moment at the face || Moment in de dag
    M_d = step(moment_at(face.end.M, face.end.V, face.end.q_near, face.q, face.x), "kgf*m", "face_hogging_moment")
    return M_d


@calculation
def _shear_across(face: _Face, alpha: Quantity) -> Quantity:
    # Shear at the face, square to the pipe || Dwarskracht in de dag, loodrecht op de buis
    D_d = step(face.V * cos(alpha), "kgf", "face_shear")
    return D_d


@calculation
def _abutment(setting: _Setting, end: End) -> Place:
    name, _ = end.name
    theory, key = setting.theory, support_key(name)
    paragraph(prose.ABUTMENT, name=name)
    face = _face(end, setting.offsets.abutment)
    with scope(key, name):
        M_d, D_d = _moment(face), _shear_across(face, setting.alpha)
        # Indirect load || Indirecte belasting
        Q_D = step(2 * D_d / setting.crossing.abutments.bearing_length, "kgf/cm", "indirect_load")
        return Place(key, support_name(name), theory.enclosed, theory.hog, no_direct_load(), Q_D, M_d, D_d, mark=name)


@calculation
def _hanger(setting: _Setting, left: End, right: End) -> Place:
    name, _ = left.name
    theory, key, alpha = setting.theory, support_key(name), setting.alpha
    paragraph(prose.HANGER, name=name)
    first, second = _face(left, setting.offsets.hanger), _face(right, setting.offsets.hanger)
    with scope(key, name):
        if first.V >= second.V:  # the left face governs || de linkerdag is maatgevend
            face = first
        else:  # the right face governs || de rechterdag is maatgevend
            face = second
        M_d, D_d = _moment(face), _shear_across(face, alpha)
        # Indirect load || Indirecte belasting
        Q_D = step((first.V + second.V) * cos(alpha) / setting.crossing.hangers.clamp_length, "kgf/cm", "indirect_load")
        return Place(
            key, support_name(name), theory.enclosed, theory.straight, no_direct_load(), Q_D, M_d, D_d, mark=name
        )


@calculation
def _saddle(setting: _Setting, level: End, sloping: End) -> list[Place]:
    name, _ = level.name
    theory, key, bend_key = setting.theory, support_key(name), f"bend_{name.lower()}"
    paragraph(prose.SADDLE, name=name)
    inner, outer = _face(level, setting.offsets.saddle), _face(sloping, setting.offsets.saddle)
    with scope(key, name):
        M_d = _moment(inner)
        # Shear at the face || Dwarskracht in de dag
        D_d = step(inner.V, "kgf", "face_shear")
        # Direct load || Directe belasting
        Q_dir = step(inner.q, "kgf/cm")
        # Indirect load || Indirecte belasting
        Q_D = step((inner.V + outer.V) / setting.crossing.saddles.saddle_length, "kgf/cm", "indirect_load")
        result("rerounding_factor", theory.saddle.f_rr)
    saddle = Place(key, support_name(name), theory.saddle, theory.straight, Q_dir, Q_D, M_d, D_d, mark=name)
    paragraph(prose.BEND, name=name)
    with scope(bend_key, f"b{name}"):
        M_d, D_d = _moment(outer), _shear_across(outer, setting.alpha)
        # Direct load, square to the pipe || Directe belasting, loodrecht op de buis
        Q_dir = step(outer.q * cos(setting.alpha), "kgf/cm")
        free = no_indirect_load()
    bend_name = Text("bend at {name} || bocht bij {name}", name=name)
    return [saddle, Place(bend_key, bend_name, theory.enclosed, theory.sag, Q_dir, free, M_d, D_d, mark=f"b{name}")]
