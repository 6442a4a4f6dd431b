"""The soil's reaction at the ends of a bend, where it forces the pipe into its curve."""

import numpy as np

from ... import (
    Column,
    Q,
    Quantity,
    Value,
    calculation,
    confirm,
    exp,
    given,
    log,
    note,
    paragraph,
    pi,
    section,
    sin,
    sqrt,
    step,
)
from ...sheet.structs import struct
from .._pe_pipes.doubts import aside, compare
from .._pe_pipes.section import Section
from . import prose, remarks
from .inputs import Factors
from .loads import Overburden
from .stations import Station, at_each, tabulate

_ROUNDS = 24  # each leaves about an eighth of the error


@struct
class Reaction:
    R_s: Quantity
    m: Value
    k_v: Quantity
    lambda_: Quantity
    q_r: Quantity
    Q_r: Quantity
    T_b: Quantity


def bend_reactions(
    stations: list[Station], soils: dict[Station, Overburden], pipe: Section, factors: Factors
) -> dict[Station, Reaction]:
    with section("Soil reaction in the bends || Grondreactie in de bochten"):
        paragraph(prose.BENDS)
        b = _bed_width(pipe.D_e)
        ends = [at for at in stations if at.radii]
        found = at_each(ends, lambda at: _reaction(at, soils[at].nu_g, b, pipe, factors), lambda _, r: r.T_b)
        columns = [
            Column("Radius || Bochtstraal", "m", "R_s"),
            Column("", "", "m", 3),
            Column("", "N/mm3", "k_v"),
            Column("", "1/mm", "lambda"),
            Column("", "N/mm2", "q_r"),
            Column("", "N/mm", "Q_r"),
            Column("Friction || Wrijving", "N", "T_b"),
        ]
        cells = {at: list(vars(reaction).values()) for at, reaction in found.items()}
        tabulate("Soil reaction at the ends of the bends || Grondreactie aan de einden van de bochten", columns, cells)
    return found


@calculation
def _bed_width(D_e: Quantity) -> Quantity:
    # Width of the bed, an arc of 120° || Breedte van de oplegging, een boog van 120°
    b = step(pi * D_e / 3, "mm")
    return b


@calculation
def _shape_factor(l: Quantity, b: Quantity) -> Value:
    # Length of the bed over its width || Lengte van de oplegging gedeeld door de breedte
    r = step(l / b)
    # Diagonal of the bed over its width || Diagonaal van de oplegging gedeeld door de breedte
    u = step(sqrt(r**2 + 1))
    # Shape factor of a flexible rectangle || Vormfactor van een slappe rechthoek
    m = step(
        2 / (pi * sqrt(r)) * (log(r + u) + r * log((1 + u) / r) + (1 + r**3 - u**3) / (3 * r)),
        key="shape_factor",
        status="estimated",
    )
    return m


def _subgrade_modulus(
    E_100: Quantity, read: Value | None, nu_g: Value, b: Quantity, E: Quantity, I_b: Quantity, D_o: Quantity
) -> Quantity:
    """By repeated substitution, in newtons and millimetres. The sheet puts the answer back."""
    width, modulus = b.m_as("mm"), E_100.m_as("MPa") / (1 - nu_g**2)
    stiffness = 4 * E.m_as("MPa") * I_b.m_as("mm**4") / D_o.m_as("mm")
    k_v = modulus / width
    for _ in range(_ROUNDS):
        r = pi * (stiffness / k_v) ** 0.25 / width
        u = np.sqrt(r**2 + 1)
        own = 2 / (pi * np.sqrt(r)) * (np.log(r + u) + r * np.log((1 + u) / r) + (1 + r**3 - u**3) / (3 * r))
        k_v = modulus / ((own if read is None else read) * width * np.sqrt(r))
    return Q(k_v, "N/mm3")


@calculation
def _reaction(at: Station, nu_g: Value, b: Quantity, pipe: Section, factors: Factors) -> Reaction:
    E, I_b, D_o, E_100, read = pipe.E, pipe.I_b, pipe.D_o, at.soil.reference_modulus, at.soil.shape_factor
    # Least radius at the section || Kleinste bochtstraal bij de doorsnede
    R_s = step(min(at.radii), "m", "radius")
    # Subgrade modulus || Beddingconstante
    k_v = given(_subgrade_modulus(E_100, read, nu_g, b, E, I_b, D_o), "N/mm3", "subgrade_modulus", status="solved")
    # Characteristic of pipe on soil || Karakteristiek van leiding op bedding
    lambda_ = step((D_o * k_v / (4 * E * I_b)) ** (1 / 4), "1/mm", "characteristic")
    # Length of the bed || Lengte van de oplegging
    l = step(pi / lambda_, "mm")
    if read is None:
        note("assumption", remarks.SHAPE_FACTOR)
        m = _shape_factor(l, b)
    else:
        # Shape factor || Vormfactor
        m = given(read, key="shape_factor", clause="NEN 3650-1, C.5")
        compare(f"sections.{at.number}.shape_factor", read, aside(_shape_factor, l, b))
    # Solution put back || Oplossing ingevuld
    confirm(k_v == E_100 / (m * (1 - nu_g**2) * sqrt(l * b)))
    # Peak reaction of the soil || Grootste grondreactie
    q_r = step(
        exp(-pi / 4) * sin(pi / 4) * lambda_**2 * E * I_b / (D_o * factors.radius * R_s), "N/mm2", "bend_reaction"
    )
    # Reaction per length of pipe || Grondreactie per lengte-eenheid leiding
    Q_r = step(q_r * D_o, "N/mm", "bend_load")
    # Friction from the reaction || Wrijving door de grondreactie
    T_b = step(2 * Q_r * l * factors.wall_friction, "N", "bend_friction")
    return Reaction(R_s, m, k_v, lambda_, q_r, Q_r, T_b)


@calculation
def bending_stress(pipe: Section, factors: Factors, R: Quantity) -> Quantity:
    return factors.bending_in_hole * pipe.E * pipe.I_b / (factors.radius * R * pipe.W_b)
