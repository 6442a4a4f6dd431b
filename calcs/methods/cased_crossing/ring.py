"""Ring bending of the casing, after Spangler."""

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    check,
    given,
    paragraph,
    scope,
    section,
    step,
    table,
    tabulated,
    warn,
)
from ...mechanics.ring import Arc, arc_coefficients
from ...mechanics.section import wall_second_moment, wall_section_modulus
from ...sheet.structs import struct
from .._short import Short
from .._verdict import Verdict
from . import cautions, prose
from .inputs import Crossing
from .pipes import safety_factors
from .profile import MARGIN


@struct
class Ring:
    load: Quantity
    R: Quantity
    I: Quantity
    stress: Quantity
    holds: Verdict  # it stays elastic and within the gap


@calculation
def ring_bending(case: Crossing, q_gem: Quantity, gap: Quantity) -> Ring:
    t, E = case.casing.wall_thickness, case.steel.elastic_modulus
    with section("Ring bending of the casing || Buiging van de mantelbuis in dwarsrichting", "casing_ring"):
        paragraph(prose.RING)
        K_b, K_z = _coefficients(case)
        with section("Stress and flattening || Spanning en afplatting"), scope(subscript="r"):
            paragraph(prose.RING_PLACE)
            if case.soil.load_shape == "triangular":
                # Load at the peak of the triangle || Belasting in de top van de driehoek
                q = step(2 * q_gem, "tf/m", "load")
            else:
                # Load on the ring || Belasting op de ring
                q = step(q_gem, "tf/m", "load")
            # Mean radius || Gemiddelde straal
            R = step((case.casing.outer_diameter - t) / 2, "cm")
            # Moment at the invert || Moment in de bodem
            M = step(K_b * q * R, "tf*m/m", "moment")
            # Section modulus of the wall || Wandweerstandsmoment
            W = step(wall_section_modulus(t), "cm3/m", "section_modulus")
            # Second moment of the wall || Wandtraagheidsmoment
            I = step(wall_second_moment(t), "cm4/m", "second_moment")
            # Bending stress in the ring || Buigspanning in de ring
            sigma = step(M / W, "kgf/cm2", "stress")
            safety_factors(case.casing, sigma)
            # Ring of the casing below yield || Ring van de mantelbuis onder de vloeigrens
            is_elastic = check(sigma < case.casing.yield_strength, "yield_safety")
            if case.soil.load_shape == "uniform":
                _doubt_the_shape(sigma, case.casing.yield_strength)
            # Shortening of the vertical diameter || Verkorting van de verticale middellijn
            delta = step(K_z * q * R**3 / (E * I), "cm", "deflection")
            # Flattening of the casing within the gap || Afplatting van de mantelbuis binnen de speling
            is_free = check(delta < gap)
    return Ring(q, R, I, sigma, is_elastic & is_free)


def _doubt_the_shape(sigma: Quantity, sigma_vl: Quantity) -> None:
    turns = (sigma < sigma_vl) & (2 * sigma >= sigma_vl)
    warn(cautions.RING_UNDER_A_TRIANGLE, when=turns, stress=Short(2 * sigma, "kgf/cm2"))


@calculation
def _coefficients(case: Crossing) -> tuple[Value, Value]:
    read = case.standard
    with section("Spangler's coefficients || Coëfficiënten van Spangler"):
        top, bed = _arcs(case.casing.bedding_angle)
        name = Text("Moment coefficient || Momentcoëfficiënt")
        K_b = _coefficient(name, "K_b", "moment_coefficient", read.moment_coefficient, bed.near + top.far)
        name = Text("Deflection coefficient || Deflectiecoëfficiënt")
        K_z = _coefficient(
            name, "K_z", "deflection_coefficient", read.deflection_coefficient, bed.deflection + top.deflection
        )
    return K_b, K_z


@calculation
def _coefficient(name: Text, symbol: str, key: str, typed: float | None, theory: Value) -> Value:
    if typed is None:
        K = step(theory, key=key, symbol=symbol, text=name, status="derived")
    else:
        # {name} by ring theory || {name} volgens de ringtheorie
        K_th = step(theory, key=f"estimated_{key}", symbol=f"{symbol}_th", status="derived")
        K = given(typed, key=key, symbol=symbol, text=name)
        warn(cautions.BELOW_RING_THEORY, when=K < MARGIN * K_th, name=name, typed=K, theory=K_th)
    return K


@calculation
def _arcs(beta: Quantity) -> tuple[Arc, Arc]:
    paragraph(prose.ARCS)
    # Loaded arc || Belastinghoek
    alpha = given(Q("180 deg"), "deg", status=None)
    with scope(subscript="beta"):
        bed = arc_coefficients(beta)
    with tabulated(), scope(subscript="alpha"):
        top = arc_coefficients(alpha)
    table(
        "Shares of the two arcs || Aandelen van de twee bogen",
        [Column("Arc || Boog"), Column("Angle || Hoek", "deg"), *(Column(symbol=name) for name in ("k_1", "k_2", "d"))],
        [
            [Text("soil, `alpha` || grond, `alpha`"), alpha, top.near, top.far, top.deflection],
            [Text("reaction, `beta` || oplegreactie, `beta`"), beta, bed.near, bed.far, bed.deflection],
        ],
    )
    return top, bed
