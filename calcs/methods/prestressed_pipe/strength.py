"""What the source leaves unchecked: wire and core as the pipe is wound, floating, and bending between supports."""

from ... import Q, Quantity, agreed, calculation, check, given, note, paragraph, pi, section, step
from ...mechanics.ring_forces import RingLoads
from ...mechanics.span import line_load_moment
from .._concrete_pipes.floating import check_floating
from . import prose
from .inputs import PrestressedPipe

_QP_160 = Q("1570 N/mm2")  # 160 kgf/mm²


def supplementary_checks(case: PrestressedPipe, A_p: Quantity, ring: RingLoads, Q_tot: Quantity | None) -> None:
    with section("Supplementary checks || Aanvullende toetsen"):
        _winding(case, A_p)
        check_floating(case.pipe.inner_diameter, case.pipe.wall_thickness, ring, case.loads)
        if Q_tot is not None and case.installation.support_spacing is not None:
            _between_supports(case, Q_tot, case.installation.support_spacing)


@calculation
def _winding(case: PrestressedPipe, A_p: Quantity) -> None:
    sigma_p_0, f_p = case.wire.winding_stress, case.wire.tensile_strength
    with section("Winding the wire || Wikkelen van de draad", "winding"):
        paragraph(prose.WINDING)
        if f_p is None:
            note("not checked", prose.NO_WIRE_STRENGTH)
            f_p = _stand_in(sigma_p_0)
        if f_p is not None:
            # Wire against rupture in winding || Draad tegen breuk bij het wikkelen
            check(sigma_p_0 < f_p, "wire", supplementary=True)
        # Compression in the core after winding || Drukspanning in de kernbuis na het wikkelen
        sigma_prime_b_0 = step(A_p * sigma_p_0 / case.pipe.prestressed_thickness, "N/mm2", "core_stress")
        # Core against crushing in winding || Kernbuis tegen verbrijzelen bij het wikkelen
        check(sigma_prime_b_0 < case.concrete.compressive_strength, supplementary=True)


def _stand_in(sigma_p_0: Quantity) -> Quantity | None:
    """The source's wire can fail an unknown one, but not pass it."""
    return _source_wire(_QP_160) if agreed(sigma_p_0 >= _QP_160) else None


@calculation
def _source_wire(strength: Quantity) -> Quantity:
    paragraph(prose.SOURCE_WIRE)
    # Tensile strength of the source's wire || Treksterkte van de draad van de bron
    f_p = given(strength, status="estimated")
    return f_p


@calculation
def _between_supports(case: PrestressedPipe, Q_tot: Quantity, l: Quantity) -> None:
    D_i, h_t = case.pipe.inner_diameter, case.pipe.prestressed_thickness
    with section("Bending between the supports || Buiging tussen de steunen", "lengthwise"):
        paragraph(prose.LENGTHWISE)
        # Moment along the pipe || Moment in langsrichting
        M_l = step(line_load_moment(Q_tot, l), "kN*m", "moment")
        # Section modulus of the core || Weerstandsmoment van de kernbuis
        W_l = step(pi * ((D_i + 2 * h_t) ** 4 - D_i**4) / (32 * (D_i + 2 * h_t)), "m3", "section_modulus")
        # Tension along the pipe || Trekspanning in langsrichting
        sigma_l = step(M_l / W_l, "N/mm2", "stress")
        # Core against cracking between the supports || Kernbuis tegen scheuren tussen de steunen
        check(sigma_l <= case.concrete.tensile_strength, supplementary=True)
