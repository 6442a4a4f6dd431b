"""Writes validation.md and validation.csv from the examples: python docs/make_validation.py"""

import csv
import io
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from rekennota.calcs import Text
from rekennota.cases import example_files, find_method, load_case, method_names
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
PAGE = """\
# Validation

The methods recompute {total} figures that their sources print. Of those, {agrees} agree to the last digit and
{rounding} differ by the source's rounding. In {slip} the author slipped, {carried} follow from such a slip, and
{misread} are errors of the scan. Each slip stands below, and every figure in [validation.csv](validation.csv).

- Agreement shows that a source is followed, not that its method is fit for a present-day design.
- The statuses and notes are model-made, as are the independent recomputations in `examples/*/*.expected.csv` that the
  tests hold the product to. No engineer has signed them.
- No source prints the supplementary checks. An example not listed here is held only to the product's own results.

{counts}
{statuses}
To repeat a comparison, [audit](comparing.md#auditing-printed-figures) an example against the `NAME.printed.csv` beside
it. `python docs/make_validation.py` writes this page from those files.

## Estimates

The PE methods estimate two values that a user would otherwise read from the standard. These are all the printed points
known for them. The lorry's place was chosen after seeing the four traffic pressures, so their agreement is a fit and
no test. No printed figure stands behind a liquid, groundwater in a trench, or a drilled pipe under pressure.

{estimates}
## Slips in the sources

{slips}"""
# Method, example, the inputs to leave out, result, printed figure and unit.
ESTIMATES = [
    ("pe-drilling", "slip-road", [], "sections.s6.traffic_pressure", "165.80", "kN/m2"),
    ("pe-crossing", "pe100-dike-derived", [], "traffic.pressure", "66.23", "kN/m2"),
    ("pe-drilling", "slip-road", [], "sections.s1.traffic_pressure", "3.44", "kN/m2"),
    ("pe-drilling", "slip-road", [], "sections.s5.traffic_pressure", "1.88", "kN/m2"),
    ("pe-drilling", "slip-road", ["sections.s1.shape_factor"], "sections.s1.shape_factor", "0.86", ""),
    ("pe-drilling", "slip-road", ["sections.s4.shape_factor"], "sections.s4.shape_factor", "0.65", ""),
]


class Figure(NamedTuple):
    method: str
    example: str
    result: str
    printed: str
    computed: str
    unit: str
    difference: str
    status: str
    note: str


def table(head: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [head, ["---"] * len(head), *rows]) + "\n"


def figures_of(method: str, case: Path) -> list[Figure]:
    if not (path := case.with_suffix(".printed.csv")).exists():
        return []
    results, figures = load_case(case).run().results, []
    for row in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
        computed, printed = convert(results[row["key"]], row["unit"]).magnitude, float(row["value"])
        difference = f"{round(100 * (computed / printed - 1), 1) + 0.0:+.1f} %" if printed else ""
        values = row["value"], f"{computed + 0.0:.6g}", unit_text(read_unit(row["unit"])), difference
        figures.append(Figure(method, case.stem, row["key"], *values, row["status"], row["note"]))
    return figures


def counts(figures: list[Figure]) -> str:
    tally = Counter((figure.method, figure.example, figure.status) for figure in figures)
    rows = [
        [f"[{method}](#{method})", example, *(str(tally[method, example, status]) for status in STATUSES)]
        for method, example in dict.fromkeys(figure[:2] for figure in figures)
    ]
    return table(["Method", "Example", *STATUSES], rows)


def slips(method: str, figures: list[Figure]) -> str:
    """A slip that two examples share is listed once."""
    rows: dict[tuple[str, str], list[str]] = {}
    for one in (figure for figure in figures if figure.method == method and figure.status == "slip"):
        computed = rounded(float(one.computed), 4).text()
        cells = [one.example, f"`{one.result}`", one.printed, computed, one.unit, one.note.replace("|", "\\|")]
        rows.setdefault((one.result, one.printed), cells)
    found = table(["Example", "Result", "Printed", "Computed", "Unit", "Cause"], [*rows.values()])
    source = Text(find_method(method).source).plain("en")
    return f"### {method}\n\n{source}. [The method](methods/{method}.md).\n\n" + (found if rows else "None found.\n")


def estimates() -> str:
    rows = []
    for method, name, left_out, key, printed, unit in ESTIMATES:
        (case,) = (case for case in example_files(method) if case.stem == name)
        computed = convert(load_case(case, dict.fromkeys(left_out, "")).run().results[key], unit).magnitude
        rows.append([name, f"`{key}`", printed, rounded(computed, 5).text(), unit_text(read_unit(unit))])
    return table(["Example", "Result", "Printed", "Estimated", "Unit"], rows)


def files() -> dict[str, str]:
    figures = [one for name in method_names() for case in example_files(name) for one in figures_of(name, case)]
    tally = Counter(figure.status for figure in figures)
    page = PAGE.format(
        total=len(figures),
        **{status: tally[status] for status in STATUSES},
        counts=counts(figures),
        statuses=table(["Status", "Meaning"], [list(item) for item in STATUSES.items()]),
        estimates=estimates(),
        slips="\n".join(slips(method, figures) for method in dict.fromkeys(figure.method for figure in figures)),
    )
    csv.writer(rows := io.StringIO(), lineterminator="\n").writerows([Figure._fields, *figures])
    return {"validation.md": page, "validation.csv": "\ufeff" + rows.getvalue()}  # Excel needs the mark to read UTF-8


if __name__ == "__main__":
    for name, text in files().items():
        Path(__file__).with_name(name).write_text(text, encoding="utf-8", newline="\n")
