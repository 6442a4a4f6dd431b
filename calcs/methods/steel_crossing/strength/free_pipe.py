"""The pipe between its supports, which the source passes over: its stresses, and collapse under water."""

from dataclasses import replace

from .... import Q, Quantity, Text, calculation, check, each, given, paragraph, scope, sqrt, step, tabulated
from ....mechanics.continuous_beam import load_at, moment_at
from ..inputs.dossier import Dossier
from ..theory.chapter import Theory
from ..theory.examined import Place
from ..theory.pipe import Tube
from ..theory.stresses import no_indirect_load
from . import prose
from .beam import Beam, End


def free_places(theory: Theory, beam: Beam, at_a: Place, at_f: Place) -> list[tuple[str, Place]]:
    """As `faces.places`. Elongation makes no span sag more than it does the pipe at C."""
    moments, _ = each(beam.spans, lambda span: _span_moment(beam.ends[span.name]), lambda moment: -moment)
    spans = _worst_span(theory, moments, [span.q_left for span in beam.spans[:3]])
    Q_A = _beside_abutment(beam.spans[0].q_left)
    return [("A", _bend(at_a, Q_A, spans.Q_D)), ("F", _bend(at_f, Q_A, spans.Q_D)), ("C", spans)]


def _bend(abutment: Place, direct: Quantity, indirect: Quantity) -> Place:
    """The face of the abutment, as a free pipe under soil."""
    letter = abutment.mark
    name = Text("bend at {name} || bocht bij {name}", name=letter)
    return replace(
        abutment, key=f"bend_{letter.lower()}", name=name, Q=direct, Q_D=indirect, supplementary=True, mark=f"b{letter}"
    )


@calculation
def _span_moment(end: End) -> Quantity:
    """Where the shear is nowhere nil, the extreme lies at a support and any point of the span will do."""
    q, L, V = end.q_near, end.L, end.V
    with scope(subscript=end.name):
        # Place of zero shear, span {end.name} || Plaats van het dwarskrachtnulpunt, veld {end.name}
        x_v = step(min(L, 2 * abs(V) / (q + sqrt(abs(q**2 + 2 * (end.q_far - q) * V / L)))), "m")
        # Load at the point of zero shear || Belasting in het dwarskrachtnulpunt
        q_v = step(load_at(q, end.q_far, L, x_v), "kgf/m")
        # Span moment {end.name} || Veldmoment {end.name}
        M_v = step(moment_at(end.M, V, q, q_v, x_v), "kgf*m")
    return M_v


@calculation
def _worst_span(theory: Theory, moments: list[Quantity], loads: list[Quantity]) -> Place:
    # Governing span moment || Maatgevend veldmoment
    M_v = step(min(moments), "kgf*m", "spans.hogging_moment")
    # Direct load in the spans || Directe belasting in de velden
    Q_v = step(max(loads), "kgf/cm")
    with tabulated():
        # Shear at the span moment || Dwarskracht bij het veldmoment
        D_v = given(Q("0 kgf"), status=None)
        free = no_indirect_load()
    name = Text("spans || velden")
    return Place("spans", name, theory.enclosed, theory.straight, Q_v, free, M_v, D_v, supplementary=True, mark="v")


@calculation
def _beside_abutment(q_A: Quantity) -> Quantity:
    # Direct load beside A and F || Directe belasting naast A en F
    Q_bA = step(q_A, "kgf/cm")
    return Q_bA


@calculation
def collapse(case: Dossier, tube: Tube) -> None:
    crossing = case.crossing
    paragraph(prose.COLLAPSE)
    if crossing.site is None:
        paragraph(prose.WATER_AT_TOP)
        z_w = crossing.top_of_pipe_at_abutments
    else:
        z_w = crossing.site.water_level
    # Head of water over the underside of the pipe || Waterhoogte boven de onderkant van de buis
    h_w = step(z_w - crossing.underside_of_pipe_in_bed, "m")
    # External pressure || Uitwendige druk
    p_u = step(case.unit_weights.water * h_w + crossing.saddles.soil_load / tube.D_u, "kgf/cm2", "external_pressure")
    # Collapse pressure || Implosiedruk
    p_cr = step(3 * tube.E * tube.I_2 / ((1 - tube.nu**2) * tube.r**3), "kgf/cm2", "collapse_pressure")
    # Allowable external pressure || Toelaatbare uitwendige druk
    p_bar_u = step(p_cr / case.steel.required_rupture_safety, "kgf/cm2")
    # Collapse of the empty pipe || Implosie van de lege buis
    check(p_u <= p_bar_u, supplementary=True)
