"""The sizes and the material of the pipe: as given, or else as its designation says."""

from math import floor
from typing import Any

import numpy as np

from ... import Q, Quantity, Text, Value, agreed, calculation, given, note, paragraph, step, warn
from ...sheet.schema import fields_of
from ...sheet.structs import struct
from .._short import Short
from . import prose
from .designation import Order, listed_wall, read_order
from .inputs import Material, Pipe, require_bore, require_creep

_CLAUSES = {"minimum_required_strength": "Piping World", "material_factor": "Piping World"}


@struct
class Tube:
    D_e: Quantity
    d_n: Quantity
    e: Quantity
    MRS: Quantity
    gamma_M: Value
    E: Quantity
    E_prime: Quantity
    nu: Value
    alpha_g: Quantity | None
    alpha_sigma: Value
    gamma_PE: Quantity | None


def tube_of(pipe: Pipe, material: Material, unused: tuple[str, ...]) -> Tube:
    """`unused` names the properties that this case can do without; those are not filled in."""
    order = read_order(pipe.designation)
    assert order is not None
    if pipe.designation:
        paragraph(prose.DESIGNATION, name=pipe.designation)
    D_e = _chosen(Pipe, "outer_diameter", pipe.outer_diameter, order.diameter, None)
    d_n = _wall(pipe.wall_thickness, D_e, order)
    values = {
        field.symbol: _chosen(
            Material,
            name,
            getattr(material, name),
            None if name in unused else order.material.get(name),
            _CLAUSES.get(name, prose.WORKED_EXAMPLE),
        )
        for name, field in fields_of(Material).items()
    }
    tube = Tube(D_e=D_e, d_n=d_n, e=pipe.coating_thickness, **values)
    if pipe.designation:
        require_bore(D_e, d_n, "pipe.wall_thickness")
        require_creep(tube.E, tube.E_prime, "material.long_term_modulus")
        note("reference", prose.PIPING_WORLD)
    return tube


def _chosen(table: type, name: str, typed: Value | None, named: Value | None, clause: str | Text | None) -> Any:
    field = fields_of(table)[name]
    if typed is None:
        return None if named is None else _derived(named, field.symbol, field.label, clause)
    if named is not None and name in ("outer_diameter", "minimum_required_strength"):
        key = f"{table.__name__.lower()}.{name}"
        warn(prose.NOT_AS_NAMED, when=np.abs(typed - named) > 1e-6 * named, key=key, typed=typed, named=named)
    return typed


@calculation
def _derived(value: Value, symbol: str, label: Text, clause: str | Text | None) -> Value:
    return given(value, symbol=symbol, text=label, status="derived", clause=clause)


def _wall(typed: Quantity | None, D_e: Quantity, order: Order) -> Quantity:
    if typed is not None:
        if order.ratio is not None:
            named = D_e / order.ratio
            differs = abs(typed - named) > 0.02 * named + Q("0.2 mm")  # more than a table's rounding
            warn(prose.NOT_AS_NAMED, when=differs, key="pipe.wall_thickness", typed=typed, named=Short(named, "mm"))
        return typed
    assert order.ratio is not None
    listed = listed_wall(D_e, order.ratio)
    if agreed(listed.magnitude > 0):
        note("reference", prose.VESBO)
        return _listed_wall(listed, D_e)
    note("assumption", prose.UNLISTED_WALL)
    return _wall_by_ratio(D_e, order.ratio)


@calculation
def _listed_wall(listed: Quantity, D_e: Quantity) -> Quantity:
    # Wall thickness || Wanddikte
    d_n = given(listed, "mm", status="derived", clause="Vesbo", uses=(D_e,))
    return d_n


@calculation
def _wall_by_ratio(D_e: Quantity, ratio: float) -> Quantity:
    # Outer diameter over wall thickness || Uitwendige middellijn gedeeld door wanddikte
    SDR = given(ratio)
    # Wall thickness, rounded down || Wanddikte, naar beneden afgerond
    d_n = step(floor(D_e / (SDR * Q("0.1 mm"))) * Q("0.1 mm"), "mm", status="derived")
    return d_n
