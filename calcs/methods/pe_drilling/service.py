"""The pipe in service: its medium, and the stresses and deflection of each section."""

import numpy as np

from ... import Column, Q, Quantity, Text, Value, calculation, check, given, paragraph, section, sin, step, warn
from ...mechanics.ring import rerounding_factor
from ...sheet.structs import struct
from .._pe_pipes import medium
from .._pe_pipes.inputs import Medium
from .._pe_pipes.prose import REROUNDING, WORKED_EXAMPLE
from .._pe_pipes.ring import Deflections, allowable_deflection, deflection_coefficients
from .._pe_pipes.section import Section, allowable_stress
from .._short import Short
from .._verdict import Verdict
from . import prose
from .bends import Reaction, bending_stress
from .inputs import Drilling, Factors
from .loads import Overburden
from .stations import Station, at_each, tabulate


@struct
class Inside:
    """What a gas or a liquid adds."""

    sigma_p: Quantity
    sigma_pl: Quantity
    sigma_ax: Quantity
    f_rr: Value


@struct
class Basis:
    """What is the same for every section."""

    pipe: Section
    K_b: Value
    K_h: Value
    K_b_ind: Value
    k: Deflections
    sigma_bar: Quantity
    delta_bar: Quantity
    inside: Inside | None


@struct
class Loads:
    soil: Overburden
    Q_v: Quantity
    bend: Reaction | None


@struct
class Stresses:
    M_q: Quantity
    M_qr: Quantity | None
    sigma_y2: Quantity
    hoop_passed: Verdict
    sigma_bx: Quantity | None
    sigma_x: Quantity
    axial_passed: Verdict


def in_service(case: Drilling, pipe: Section, loads: dict[Station, Loads]) -> tuple[Basis, dict[Station, Quantity]]:
    """Returns the hoop stress of each section too."""
    stations = list(loads)
    with section("In service || In bedrijf"):
        basis = _basis(case, pipe)
        with section("Stresses || Spanningen"):
            paragraph(prose.STRESSES)
            found = at_each(
                stations,
                lambda at: _stresses(at.name, at.soil.side_support, loads[at], basis, case.factors),
                lambda _, stresses: np.maximum(stresses.sigma_y2.m_as("Pa"), stresses.sigma_x.m_as("Pa")),
            )
            columns = [
                Column("", "N*mm/mm", "M_q"),
                Column("", "N*mm/mm", "M_qr"),
                Column("", "N/mm2", "sigma_y2"),
                Column("Verdict || Oordeel"),
                Column("", "N/mm2", "sigma_bx"),
                Column("", "N/mm2", "sigma_x"),
                Column("Verdict || Oordeel"),
            ]
            cells = {at: list(vars(stresses).values()) for at, stresses in found.items()}
            tabulate(prose.STRESS_TABLE, columns, cells)
        with section("Deflection || Deflectie"):
            paragraph(prose.DEFLECTION)
            sags = at_each(
                stations,
                lambda at: _deflection(at.name, at.soil.side_support, loads[at], basis),
                lambda _, d: abs(d[1]),
            )
            columns = [
                Column("Lasting load || Blijvende belasting", "N/mm", "Q_b"),
                Column("Deflection || Deflectie", "mm", "delta_Y"),
                Column("Verdict || Oordeel"),
            ]
            tabulate("Deflection || Deflectie", columns, {at: list(row) for at, row in sags.items()})
        inside, nil = basis.inside, Q("0 N/mm2")
        pressed = (inside.sigma_p, inside.sigma_pl) if inside else (nil, nil)
        medium.doubt_the_sums(pipe, *pressed, [(at.sigma_y2, at.sigma_x) for at in found.values()], basis.sigma_bar)
    return basis, {at: stresses.sigma_y2 for at, stresses in found.items()}


@calculation
def _basis(case: Drilling, pipe: Section) -> Basis:
    with section("Coefficients and limits || Coëfficiënten en grenzen"):
        paragraph(prose.COEFFICIENTS)
        # Moment coefficient for the top load || Momentcoëfficiënt voor de bovenbelasting
        K_b = given(0.138, status=None, clause=WORKED_EXAMPLE)
        # Moment coefficient for side support || Momentcoëfficiënt voor de steundruk
        K_h = given(0.143, status=None, clause=WORKED_EXAMPLE)
        # Moment coefficient for a reaction alone || Momentcoëfficiënt voor alleen een reactie
        K_b_ind = given(0.083, status=None, clause=WORKED_EXAMPLE)
        k = deflection_coefficients()
        sigma_bar = allowable_stress(pipe, case.requirements.importance_factor)
        delta_bar = allowable_deflection(pipe, case.requirements)
    inside = None if case.medium is None else _inside(case.medium, pipe, k, sigma_bar)
    return Basis(pipe, K_b, K_h, K_b_ind, k, sigma_bar, delta_bar, inside)


@calculation
def _inside(fluid: Medium, pipe: Section, k: Deflections, sigma_bar: Quantity) -> Inside:
    with section("Internal pressure and temperature || Inwendige druk en temperatuur"):
        warn(prose.UNCONFIRMED_MEDIUM)
        sigma_p, sigma_pl = medium.pressure_stresses(pipe, fluid.design_pressure)
        check(sigma_p <= sigma_bar)
        paragraph(REROUNDING)
        # Rerounding factor || Reroundingfactor
        f_rr = step(
            rerounding_factor(fluid.design_pressure, pipe.r_g, k.vertical, pipe.E, pipe.I_w),
            key="ring.rerounding_factor",
        )
        sigma_ax = medium.thermal_stress(pipe, fluid.temperature_difference)
    return Inside(sigma_p, sigma_pl, sigma_ax, f_rr)


@calculation
def _stresses(name: Text, is_supported: bool, loads: Loads, basis: Basis, factors: Factors) -> Stresses:
    pipe, inside, bend, M_qr, sigma_bx = basis.pipe, basis.inside, loads.bend, None, None
    alpha_sigma, Q_n, K_0 = pipe.alpha_sigma, loads.soil.Q_n, loads.soil.K_0
    # Moment from soil and traffic || Moment door grond en verkeer
    M_q = step(
        (basis.K_b - basis.K_h * K_0 * sin(Q("60 deg")) if is_supported else basis.K_b) * (Q_n + loads.Q_v) * pipe.r_g,
        "N*mm/mm",
        "ring_moment",
    )
    if bend is not None:
        # Moment from the reaction in the bend || Moment door de grondreactie in de bocht
        M_qr = step(basis.K_b_ind * bend.Q_r * pipe.r_e, "N*mm/mm", "bend_moment")
        # Bending stress along the pipe || Buigspanning in langsrichting
        sigma_bx = step(bending_stress(pipe, factors, bend.R_s), "N/mm2", "beam_bending_stress")
    # Hoop stress, section {name} || Omtreksspanning, doorsnede {name}
    sigma_y2 = step(
        (alpha_sigma if inside is None else alpha_sigma * inside.f_rr)
        * (M_q if M_qr is None else M_q + M_qr)
        / pipe.W_w,
        "N/mm2",
        "hoop_stress",
    )
    hoop_passed = check(sigma_y2 <= basis.sigma_bar)
    if is_supported:
        _doubt_the_side_support(name, loads, basis, M_q, sigma_y2)
    sigma_x = _axial_stress(name, alpha_sigma, sigma_bx, inside)
    return Stresses(M_q, M_qr, sigma_y2, hoop_passed, sigma_bx, sigma_x, check(sigma_x <= basis.sigma_bar))


@calculation
def _axial_stress(name: Text, alpha_sigma: Value, sigma_bx: Quantity | None, inside: Inside | None) -> Quantity:
    label = Text("Axial stress, section {name} || Langsspanning, doorsnede {name}", name=name)
    if inside is not None:
        sigma_x = step(
            (inside.sigma_pl if sigma_bx is None else inside.sigma_pl + alpha_sigma * sigma_bx) + inside.sigma_ax,
            "N/mm2",
            "axial_stress",
            text=label,
        )
    elif sigma_bx is not None:
        sigma_x = step(alpha_sigma * sigma_bx, "N/mm2", "axial_stress", text=label)
    else:
        sigma_x = given(Q("0 N/mm2"), key="axial_stress", text=label, status=None)
    return sigma_x


def _doubt_the_side_support(name: Text, loads: Loads, basis: Basis, M_q: Quantity, sigma_y2: Quantity) -> None:
    pipe, rerounding = basis.pipe, basis.inside.f_rr if basis.inside else 1
    relief = basis.K_b * (loads.soil.Q_n + loads.Q_v) * pipe.r_g - M_q
    alone = sigma_y2 + pipe.alpha_sigma * rerounding * relief / pipe.W_w
    turns = (alone > basis.sigma_bar) & (sigma_y2 <= basis.sigma_bar)
    warn(prose.LEANS_ON_SOIL, when=turns, name=name, stress=Short(alone, "N/mm2"))


@calculation
def _deflection(name: Text, is_supported: bool, loads: Loads, basis: Basis) -> tuple[Quantity, Quantity, Verdict]:
    pipe, k, bend, K_0 = basis.pipe, basis.k, loads.bend, loads.soil.K_0
    # Lasting vertical load || Blijvende verticale belasting
    Q_b = step(loads.soil.Q_n + loads.Q_v / 2, "N/mm")
    # Deflection, section {name} || Deflectie, doorsnede {name}
    delta_Y = step(
        (
            (k.vertical - k.lateral * K_0) * Q_b
            if bend is None
            else (k.vertical - k.lateral * K_0) * Q_b + k.indirect * bend.Q_r
        )
        * pipe.r_g**3
        / (pipe.E_prime * pipe.I_w),
        "mm",
        "deflection",
    )
    # Deflection, section {name} || Deflectie, doorsnede {name}
    passed = check(abs(delta_Y) <= basis.delta_bar, "deflection")
    if not is_supported:
        _doubt_the_deflection(name, basis, K_0, Q_b, delta_Y)
    return Q_b, delta_Y, passed


def _doubt_the_deflection(name: Text, basis: Basis, K_0: Value, Q_b: Quantity, delta_Y: Quantity) -> None:
    """The formula counts side support even in a section that excludes it."""
    pipe = basis.pipe
    alone = delta_Y + basis.k.lateral * K_0 * Q_b * pipe.r_g**3 / (pipe.E_prime * pipe.I_w)
    turns = (alone > basis.delta_bar) & (abs(delta_Y) <= basis.delta_bar)
    warn(prose.DEFLECTS_UNSUPPORTED, when=turns, name=name, deflection=Short(alone, "mm"))
