"""The soil and the traffic above each section."""

from ... import Column, Quantity, Text, Value, calculation, paragraph, section, step
from ...sheet.structs import struct
from .._pe_pipes import ground, traffic
from .._pe_pipes.inputs import LOAD_CLASSES
from . import prose
from .stations import Station, at_each, tabulate

_WHERE = Text("the section's traffic_pressure || traffic_pressure van de doorsnede")
_ESTIMATED, _GIVEN = Text("estimated || geschat"), Text("given || opgegeven")


@struct
class Overburden:
    Delta_h: Quantity
    cover: ground.Cover
    q_n: Quantity
    Q_n: Quantity
    K_0: Value
    nu_g: Value
    E_n: Quantity


def soil_loads(stations: list[Station], gamma: Value, D_o: Quantity) -> tuple[Quantity, dict[Station, Overburden]]:
    """Returns the unit weight of water too."""
    with section("Soil load || Grondbelasting"):
        paragraph(prose.SOIL)
        gamma_w = ground.water_weight()
        found = at_each(stations, lambda at: _overburden(at, gamma, gamma_w, D_o), lambda _, soil: soil.q_n)
        columns = [
            Column("", "m", "Delta_h"),
            Column("", "m", "H_d", 3),
            Column("", "m", "H_n", 3),
            Column("", "kN/m2", "q_n"),
            Column("", "N/mm", "Q_n"),
            Column("", "", "K_0"),
            Column("", "", "nu_g"),
            Column("", "MN/m2", "E_n"),
        ]
        cells = {
            at: [o.Delta_h, o.cover.H_d, o.cover.H_n, o.q_n, o.Q_n, o.K_0, o.nu_g, o.E_n] for at, o in found.items()
        }
        tabulate("Soil load and stiffness || Grondbelasting en stijfheid van de grond", columns, cells)
    return gamma_w, found


@calculation
def _overburden(at: Station, gamma: Value, gamma_w: Quantity, D_o: Quantity) -> Overburden:
    # Depth of the section below the entry || Diepte van de doorsnede onder de intrede
    Delta_h = step(at.leg.end.h, "m", "depth")
    cover = ground.divided_cover(at.soil, at.soil.cover)
    q_n, Q_n = ground.neutral_load(cover, gamma, gamma_w, D_o)
    K_0 = ground.earth_pressure_coefficient(at.soil)
    nu_g, E_n = ground.soil_elasticity(at.soil, K_0, at.soil.reference_modulus, q_n)
    return Overburden(Delta_h, cover, q_n, Q_n, K_0, nu_g, E_n)


def traffic_loads(stations: list[Station], D_o: Quantity) -> dict[Station, Quantity]:
    """Per unit length of pipe."""
    estimated = [at for at in stations if traffic.is_estimated(at.soil.traffic, at.soil.traffic_pressure)]
    with section("Traffic load || Verkeersbelasting"):
        # Only an estimate has working to show.
        found = at_each(
            stations, lambda at: _traffic(at, D_o), lambda at, load: load[0] if at in estimated or not estimated else 0
        )
        columns = [
            Column("Load || Belasting"),
            Column("Origin || Herkomst"),
            Column("Cover || Dekking", "m", "H", 3),
            Column("Traffic pressure || Verkeersdruk", "kN/m2", "q_v", 5),
            Column("Traffic load || Verkeersbelasting", "N/mm", "Q_v", 5),
        ]
        cells = {
            at: [Text(LOAD_CLASSES[at.soil.traffic]), _ESTIMATED if at in estimated else _GIVEN, at.soil.cover, *load]
            for at, load in found.items()
        }
        tabulate(
            "Traffic load, without relief by a pavement || Verkeersbelasting, zonder ontlasting door een wegdek",
            columns,
            cells,
        )
        for at in stations:
            key, soil = f"sections.{at.number}.traffic_pressure", at.soil
            traffic.compare_reading(key, soil.traffic, soil.traffic_pressure, soil.cover, D_o)
        if estimated:
            traffic.state_estimate(_WHERE, [at.soil.cover for at in estimated])
    return {at: Q_v for at, (_, Q_v) in found.items()}


@calculation
def _traffic(at: Station, D_o: Quantity) -> tuple[Quantity, Quantity]:
    q_v = traffic.traffic_pressure(at.soil.traffic, at.soil.traffic_pressure, at.soil.cover, D_o, "traffic_pressure")
    # Traffic load || Verkeersbelasting
    Q_v = step(q_v * D_o, "N/mm", "traffic_load")
    return q_v, Q_v
