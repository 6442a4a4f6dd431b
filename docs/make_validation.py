"""Writes validation.md from the examples: the figures that the sources print beside the computed ones."""

import csv
from collections import Counter
from pathlib import Path

from rekennota.cases import example_files, load_case, method_names
from rekennota.units import convert
from rekennota.units.display import unit_text
from rekennota.units.numbers import rounded
from rekennota.units.spelling import read_unit

STATUSES = {
    "agrees": "Equal to one unit of the last printed digit",
    "rounding": "The source rounds on the way, or reads a graph",
    "misread": "The scan of the source is wrong",
    "slip": "The author is wrong; the product computes the right value",
    "carried": "Follows from a slip",
}
INTRODUCTION = """\
# Validation

Each table sets the figures that a source prints beside what the product computes from the same inputs. The page is
made by `python docs/make_validation.py` from `examples/*/*.printed.csv`.

The statuses and notes are model-made, as are the independent recomputations in `examples/*/*.expected.csv` that the
tests hold the product to; an example that is not listed here has only the product's own results there.
No engineer has signed them. Agreement shows that a source is followed, not that its method
is fit for a present-day design.
"""
ON_ESTIMATES = """\
## Estimates

The PE methods estimate two values that a user would otherwise read from the standard. These are all the printed points
known for them. The lorry's place was chosen after seeing the four traffic pressures, so their agreement is a fit and
no test. No printed figure stands behind a liquid, groundwater in a trench, or a drilled pipe under pressure.
"""
# Method, example, the inputs to leave out, result, printed figure and unit.
ESTIMATES = [
    ("pe-drilling", "slip-road", [], "sections.s6.traffic_pressure", "165.80", "kN/m2"),
    ("pe-crossing", "pe100-dike-derived", [], "traffic.pressure", "66.23", "kN/m2"),
    ("pe-drilling", "slip-road", [], "sections.s1.traffic_pressure", "3.44", "kN/m2"),
    ("pe-drilling", "slip-road", [], "sections.s5.traffic_pressure", "1.88", "kN/m2"),
    ("pe-drilling", "slip-road", ["sections.s1.shape_factor"], "sections.s1.shape_factor", "0.86", ""),
    ("pe-drilling", "slip-road", ["sections.s4.shape_factor"], "sections.s4.shape_factor", "0.65", ""),
]


def table(head: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *rows]) + "\n"


def printed_figures(case: Path) -> list[dict[str, str]]:
    path = case.with_suffix(".printed.csv")
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines())) if path.exists() else []


def comparison(case: Path) -> str:
    results, rows = load_case(case).run().results, []
    for figure in printed_figures(case):
        computed, printed = convert(results[figure["key"]], figure["unit"]).magnitude, float(figure["value"])
        difference = f"{round(100 * (computed / printed - 1), 1) + 0.0:+.1f} %" if printed else ""
        status = f"**{figure['status']}**" if figure["status"] == "slip" else figure["status"]
        rows.append(
            [
                f"`{figure['key']}`",
                figure["value"],
                rounded(computed, 6).text(),
                unit_text(read_unit(figure["unit"])),
                difference,
                ": ".join(filter(None, (status, figure["note"].replace("|", "\\|")))),
            ]
        )
    return table(["Result", "Printed", "Computed", "Unit", "Difference", "Status"], rows)


def estimates() -> str:
    rows = []
    for method, name, left_out, key, printed, unit in ESTIMATES:
        (case,) = (case for case in example_files(method) if case.stem == name)
        computed = convert(load_case(case, dict.fromkeys(left_out, "")).run().results[key], unit).magnitude
        rows.append([name, f"`{key}`", printed, rounded(computed, 5).text(), unit_text(read_unit(unit))])
    return table(["Example", "Result", "Printed", "Estimated", "Unit"], rows)


def page() -> str:
    cases = {name: [case for case in example_files(name) if printed_figures(case)] for name in method_names()}
    counts = [
        [f"[{name}](#{name})", case.stem, *(str(tally[status]) for status in STATUSES)]
        for name in cases
        for case in cases[name]
        for tally in [Counter(figure["status"] for figure in printed_figures(case))]
    ]
    parts = [
        INTRODUCTION,
        table(["Status", "Meaning"], [list(item) for item in STATUSES.items()]),
        table(["Method", "Example", *STATUSES], counts),
    ]
    for name in filter(cases.get, cases):
        parts.append(f"## {name}\n")
        parts += [f"### {case.stem}\n\n{comparison(case)}" for case in cases[name]]
    return "\n".join([*parts, ON_ESTIMATES, estimates()])


if __name__ == "__main__":
    Path(__file__).with_name("validation.md").write_text(page(), encoding="utf-8")
