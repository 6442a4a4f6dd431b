"""Seeded drillings, and a model-made recomputation of them in plain SI that shares no code with the product."""

import math

import numpy as np

from rekennota.cases import Case
from rekennota.cases.reading.files import parse_toml
from support import example

E, E_LONG, ALPHA = 975e6, 350e6, 0.65


def random_drilling(seed):
    """Plain numbers: a pipe, one to three bends with or without straights between them, and any soils."""
    random = np.random.default_rng(seed)
    entry, bends = random.uniform(0.15, 0.4), int(random.integers(1, 4))
    turns = random.dirichlet(np.full(bends, 3.0)) * (entry + random.uniform(0.1, 0.5))
    parts = [(random.uniform(5, 30), None)]
    for turn in turns:
        radius = random.uniform(30, 150)
        parts += [(turn * radius, radius)] + [(random.uniform(2, 40), None)] * int(random.integers(0, 3))
    bent = [radius is not None for _, radius in parts] + [False]
    soils = {
        index: {
            "kind": str(random.choice(["sand", "clay", "peat"])),
            "H": random.uniform(0.4, 12),
            "z": random.uniform(-2, 8) if random.random() < 0.8 else None,
            "dry": random.uniform(13e3, 19e3),
            "wet": random.uniform(14e3, 21e3),
            "phi": random.uniform(0.25, 0.65),
            "c": random.choice([0, 2e3, 8e3]),
            "E100": 10 ** random.uniform(5.7, 7.9),
            "support": bool(random.random() < 0.5),
            "qv": random.uniform(2e3, 30e3),
            "m": random.uniform(0.6, 0.9) if random.random() < 0.5 else None,
        }
        for index in random.permutation(len(parts)).tolist()
        if bent[index] or bent[index + 1] or random.random() < 0.5
    }
    D = random.uniform(0.063, 0.4)
    return {
        "D": D,
        "t": D / random.choice([11, 17, 26]),
        "coat": random.choice([0, 0.003]),
        "reamed": 1.5 * D + 0.05,
        "p": random.choice([0, 3e5]),
        "S": random.choice([1, 0.85]),
        "entry": entry,
        "parts": parts,
        "soils": soils,
    }


def _typed(value, unit=""):
    return None if value is None else f"{value:.15e} {unit}".strip()


def case_of(d):
    """On the mud and the factors of slip-road."""
    data = parse_toml(example("slip-road").read_text(encoding="utf-8"))
    sizes = {"outer_diameter": d["D"], "wall_thickness": d["t"], "coating_thickness": d["coat"]}
    data["pipe"] = {key: _typed(size, "m") for key, size in sizes.items()}
    data["bore"] |= {"entry_angle": _typed(d["entry"], "rad"), "reamed_diameter": _typed(d["reamed"], "m")}
    data["requirements"]["importance_factor"] = float(d["S"])
    if d["p"]:
        data["gas"] = {"design_pressure": _typed(d["p"], "Pa"), "temperature_difference": "-8 K"}
        data["material"]["thermal_expansion"] = "0.00016 mm/(mm*K)"
    data["path"] = [
        {"name": f"p{i}", "length": _typed(length, "m"), "radius": _typed(radius, "m")}
        for i, (length, radius) in enumerate(d["parts"])
    ]
    data["sections"] = [
        {
            "name": f"At {i}",
            "after": f"p{i}",
            "kind": s["kind"],
            "cover": _typed(s["H"], "m"),
            "groundwater_depth": _typed(s["z"], "m"),
            "unit_weight": _typed(s["dry"], "N/m3"),
            "saturated_unit_weight": _typed(s["wet"], "N/m3"),
            "friction_angle": _typed(s["phi"], "rad"),
            "cohesion": _typed(s["c"], "Pa"),
            "reference_modulus": _typed(s["E100"], "Pa"),
            "side_support": s["support"],
            "traffic": "graph I",
            "traffic_pressure": _typed(s["qv"], "Pa"),
            "shape_factor": s["m"],
        }
        for i, s in d["soils"].items()
    ]
    for name in ("path", "sections"):
        data[name] = [{key: value for key, value in item.items() if value is not None} for item in data[name]]
    return Case(data)


def walked(d, steps=2000):
    """Distance, depth and slope at the end of each part, and the greatest depth, by small steps along the path."""
    s, h, slope, ends, deepest = 0, 0, d["entry"], [], 0
    for length, radius in d["parts"]:
        turn = length / radius if radius else 0
        depths = h + np.cumsum(np.sin(slope - turn * (np.arange(steps) + 0.5) / steps)) * length / steps
        s, h, slope, deepest = s + length, depths[-1], slope - turn, max(deepest, depths.max())
        ends.append((s, h, slope))
    return ends, deepest


def mean_settlement(ratio):
    """The shape factor: Boussinesq's 1/r averaged over all pairs of points of a rectangle, in polar steps."""
    angle = (np.arange(20000) + 0.5) * np.pi / 40000
    c, s = np.cos(angle), np.sin(angle)
    reach = np.minimum(ratio / c, 1 / s)
    overlap = ratio * reach - (c + ratio * s) * reach**2 / 2 + c * s * reach**3 / 3
    return 2 * overlap.mean() / ratio**1.5


def expanded(soil, stress, G, hole, plastic):
    """The effective pressure in the hole when the soil yields out to `plastic`, by integrating radial equilibrium."""
    sin, cos, c = math.sin(soil["phi"]), math.cos(soil["phi"]), soil["c"]
    excess = stress * sin + c * cos  # where the elastic stresses touch Mohr and Coulomb's line
    wall = math.sqrt(hole**2 + 2 * plastic * plastic * excess / (2 * G))  # the yielded soil keeps its volume

    def rate(radial):
        return -(2 * radial * sin + 2 * c * cos) / (1 + sin)

    radial, step = stress + excess, math.log(wall / plastic) / 200
    for _ in range(200):
        middle = radial + step / 2 * rate(radial + step / 3 * rate(radial))
        radial += step * rate(middle)
    return radial


def _gradient(hole, inner, litres):
    gap, speed = 1000 * (hole - inner), litres / 60000 / (math.pi / 4 * (hole**2 - inner**2))
    return 1000 * (14580 * 0.009 * speed / gap**2 + 13.4 / gap)


def _bend(d, soil, nu, radius, EI):
    """The soil's reaction and its friction."""
    Do, b, kv = d["D"] + 2 * d["coat"], math.radians(120) * d["D"] / 2, 1e8
    for _ in range(12):
        bed = math.pi / (Do * kv / (4 * EI)) ** 0.25
        kv = soil["E100"] / ((soil["m"] or mean_settlement(bed / b)) * (1 - nu**2) * math.sqrt(bed * b))
    qr = math.exp(-math.pi / 4) * math.sqrt(0.5) * (math.pi / bed) ** 2 * EI / (Do * 0.9 * radius)
    return qr, 2 * qr * Do * bed * 0.2


def _mud(d, soil, wet, K, G, place, exit_):
    (s, h, _), (L, h_exit, _), reamed = place, exit_, d["reamed"]
    water = 0 if soil["z"] is None else 1e4 * max(soil["H"] - soil["z"], 0)
    stress = ((soil["dry"] * (soil["H"] - wet) + soil["wet"] * wet) / 1.1 - 1e4 * wet) * (1 + K) / 2
    strain = (stress * math.sin(soil["phi"]) + soil["c"] * math.cos(soil["phi"])) / G
    found = {"limit_pressure": expanded(soil, stress, G, 0, 1) + water}
    for stage, hole, back, onward in (
        ("pilot", 0.11, _gradient(0.11, 0.052, 150), None),
        ("reaming", reamed, _gradient(0.11, 0.052, 150), _gradient(reamed, 0.052, 150)),
        ("pulling", reamed, _gradient(reamed, 0.052, 100), _gradient(reamed, d["D"] + 2 * d["coat"], 100)),
    ):
        plastic = min(soil["H"] / 2, hole / 2 * math.sqrt(0.1 / strain) if soil["kind"] == "sand" else math.inf)
        found[f"{stage}.maximum_pressure"] = expanded(soil, stress, G, hole / 2, plastic) + water
        found[f"{stage}.needed_pressure"] = min(
            back * s + 11500 * h, onward * (L - s) + 11500 * (h - h_exit) if onward else math.inf
        )
    return found


def recomputed(d):
    D, t, p, parts = d["D"], d["t"], d["p"], d["parts"]
    Do, r, A, EI = D + 2 * d["coat"], (D - t) / 2, math.pi * (D - t) * t, E * math.pi * (D**4 - (D - 2 * t) ** 4) / 64
    ends, deepest = walked(d)
    L, w, frictions = ends[-1][0], 9550 * A, {}
    hoop = p * r / t if 2 * r / t > 20 else p * (D**2 + (D - 2 * t) ** 2) / (D**2 - (D - 2 * t) ** 2)
    rerounding, axial = 1 / (1 + 24 * p * 0.089 * (r / t) ** 3 / E), 0.4 * hoop + (8 * 0.00016 * E if p else 0)
    found = {
        "path.length": L,
        "path.exit_depth": ends[-1][1],
        "path.exit_angle": -ends[-1][2],
        "path.greatest_depth": deepest,
        "material.allowable_stress": 8e6 * d["S"],
        "deflection.allowable": 0.16 * r * d["S"],
        "above_ground.stress": ALPHA * 1.1 * E * D / 100 + 1.4 * L * w * 0.3 / A,
    }
    for i, soil in d["soils"].items():
        wet = 0 if soil["z"] is None else min(max(soil["H"] - soil["z"], 0), soil["H"])
        qn, K = 1.1 * (soil["dry"] * (soil["H"] - wet) + soil["wet"] * wet) - 1e4 * wet, 1 - math.sin(soil["phi"])
        nu, En = K / (1 + K), soil["E100"] * (qn / 1e5) ** (0.5 if soil["kind"] == "sand" else 0.8)
        radius = min(radius or math.inf for _, radius in parts[i : i + 2])
        qr, frictions[i] = _bend(d, soil, nu, radius, EI)
        M = (0.138 - soil["support"] * 0.143 * K * math.sqrt(0.75)) * (qn + soil["qv"]) * Do * r
        here = {
            "depth": ends[i][1],
            "hoop_stress": ALPHA * rerounding * (M + 0.083 * qr * Do * D / 2) * 6 / t**2,
            "axial_stress": axial + ALPHA * 1.4 * E * D / (1.8 * radius),
            "deflection": ((0.089 - 0.095 * K) * (qn + soil["qv"] / 2) + 0.048 * qr) * Do * 12 * (r / t) ** 3 / E_LONG,
        } | _mud(d, soil, wet, K, En / (2 + 2 * nu), ends[i], ends[-1])
        found |= {f"sections.at_{i}.{key}": value for key, value in here.items()}
    inside = reactions = capstans = 0
    for i, (length, radius) in reversed(list(enumerate(parts))):
        inside += length
        T = (L - inside) * w * 0.3 + inside * (math.pi * D * 50 + 0.2 * abs(w - 11500 * math.pi * D**2 / 4))
        if radius:
            reactions += max(frictions[i - 1], frictions[i])
            capstans += 2 * (T + reactions) * math.sin(length / radius / 2) * 0.2
        found[f"pull.p{i}.force"] = T = T + reactions + capstans
        found[f"pull.p{i}.stress"] = 1.4 * T / A + (ALPHA * 1.4 * E * D / (1.8 * radius) if radius else 0)
    return found
