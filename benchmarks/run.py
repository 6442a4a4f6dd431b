"""Measures every speed target as a ratio, side by side in one run, and prints a Markdown table.

    python benchmarks/run.py [GROUP ...]

Needs Linux, pdflatex, the git history and an idle machine.
"""

import compileall
import contextlib
import os
import platform
import re
import runpy
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from editing import RELEASE, editing, released
from sized import long_calculation, long_vectors
from stock import write_stock_script
from timing import EXAMPLES, PE, PE_DERIVED, Command, Cost, call, process, processes, rekennota, side_by_side

from rekennota.calcs.sheet.records import Step
from rekennota.cases import example_files, load_case, method_names
from rekennota.reports.appearance.measure import text_width
from rekennota.reports.appearance.style import Style
from rekennota.reports.document.body import Body
from rekennota.reports.latex.source import notation
from rekennota.reports.maths.notation import _number
from rekennota.units.numbers import digits_in_full, rounded


class Row(NamedTuple):
    work: str
    ours: Cost
    against: str
    theirs: Cost
    target: float  # the most that ours may take, as a share of theirs
    megabytes: float = 0

    def __str__(self) -> str:
        share = self.ours.seconds / self.theirs.seconds
        ratio, target = (
            f"{1 / x:.1f}× faster" if self.target < 1 else f"{x:.2f}× as long" for x in (share, self.target)
        )
        if self.megabytes:
            ratio, target = f"{ratio}, {self.ours.megabytes:.0f} MB", f"{target}, {self.megabytes:.0f} MB"
        is_met = share <= self.target and self.ours.megabytes <= (self.megabytes or self.ours.megabytes)
        work, against = f"{self.work}: {self.ours.seconds:.3g} s", f"{self.against}: {self.theirs.seconds:.3g} s"
        return f"| {work} | {against} | {ratio} | {target} | {'met' if is_met else '**missed**'} |"


def report(case: Path) -> Command:
    return rekennota("report", case, "--engine", "typst", "-o", "report.pdf")


def reports() -> Iterator[Row]:
    imports = [sys.executable, "-c", "import numpy, pint, typst; pint.UnitRegistry()"]
    bare, pe = processes([imports, report(PE)], 15)
    yield Row("PE report", pe, "importing numpy, pint and typst", bare, 1.2, 200)


def methods() -> Iterator[Row]:
    def slowest(cases: Sequence[Path]) -> Command:
        process(report(cases[0]))  # or the first would also pay for the method's new formulas
        return max(map(report, cases), key=process)

    kinds = {f"`{name}` report": example_files(name) for name in method_names() if name != "pe-crossing"}
    kinds["worksheet"] = sorted((EXAMPLES / "worksheets").glob("*.py"))
    targets = {"`steel-crossing` report": (5, 500), "`pe-drilling` report": (2, 0)}
    pe, *costs = processes([report(PE), *map(slowest, kinds.values())], 3)
    for kind, cost in zip(kinds, costs, strict=True):
        yield Row(f"Slowest {kind}", cost, "PE report", pe, *targets.get(kind, (3, 0)))


def offices() -> Iterator[Row]:
    pdf, word, workbook = processes(
        [report(PE), *(rekennota("report", PE, "-o", f"report.{s}") for s in ("docx", "xlsx"))], 5
    )
    yield Row("PE report in Word", word, "its PDF", pdf, 1.5)
    yield Row("PE workbook", workbook, "its PDF", pdf, 1.5)


def formulas() -> Iterator[Row]:
    case = load_case(PE)
    count = write_stock_script(case.run(), Path("stock_pe.py"))
    stock = runpy.run_path("stock_pe.py")

    def ours() -> None:
        for cached in (rounded, digits_in_full, text_width, _number):
            cached.cache_clear()  # as if every number were new
        steps = [block for block in case.run().blocks if isinstance(block, Step)]
        Body(notation("nl"), Style("nl", "si")).items(steps)

    mine, theirs = side_by_side([lambda: call(ours), lambda: call(lambda: stock["formulas"](**stock["INPUTS"]))], 9)
    yield Row(f"The {count} PE formulas to LaTeX, warm", mine, "handcalcs' decorator", theirs, 1 / 20)
    mine, theirs = processes([report(PE), [sys.executable, "stock_pe.py"]], 11)
    yield Row("PE case to PDF", mine, "stock route with two pdflatex passes", theirs, 1 / 1.5)

    write_stock_script(load_case(long := long_calculation(1500)).run(), Path("stock_long.py"))
    (mine,), theirs = processes([report(long)], 1), process([sys.executable, "stock_long.py"])
    yield Row("1,500 formulas to PDF", mine, "stock route with two pdflatex passes", theirs, 1 / 3)


def tenfold(work: str, large: Cost, against: str, usual: Cost, growth: float = 12) -> Row:
    return Row(work, large, f"{against} ({usual.megabytes:.0f} MB)", usual, 12, growth * usual.megabytes)


def sizes() -> Iterator[Row]:
    for calculation, count, what in ((long_calculation, 150, "formulas"), (long_vectors, 100, "items a vector")):
        small, usual, large = processes([report(calculation(times * count)) for times in (1, 10, 100)], 3)
        yield tenfold(f"{10 * count:,} {what} to PDF", usual, f"{count:,}", small)
        yield tenfold(f"{100 * count:,} {what} to PDF", large, f"{10 * count:,}", usual)


def sweeps() -> Iterator[Row]:
    def sweep(case: Path, walls: int) -> Command:
        ranges = (f"pipe.wall_thickness=5 mm:25 mm:{walls}", "installation.cover=0.5 m:3 m:250")
        return rekennota("sweep", case, "--vary", ranges[0], "--vary", ranges[1], "-o", "sweep.csv")

    commands = [rekennota("run", PE), sweep(PE, 400), rekennota("run", PE_DERIVED), sweep(PE_DERIVED, 400)]
    single, usual, single_derived, derived = processes(commands, 9)
    hundred_thousand, large = processes([sweep(PE, 400), sweep(PE, 4000)], 3)
    yield Row("Sweep of 100,000 PE variants", usual, "one `run`", single, 2.5, 500)
    yield Row("The same with derived table values", derived, "one `run`", single_derived, 4, 500)
    yield Row("Sweep of 1,000,000 variants", large, "100,000", hundred_thousand, 12, 500)


def batches() -> Iterator[Row]:
    def walls(rows: int) -> list[str]:
        return [f"{12 + 10 * row / rows:.4f} mm" for row in range(rows)]

    def batch(rows: int) -> Cost:
        Path("rows.csv").write_text("\n".join(["pipe.wall_thickness", *walls(rows)]))
        shutil.rmtree("batch", ignore_errors=True)
        cost = process(rekennota("batch", PE, "rows.csv", "-o", "batch", "--engine", "typst"))
        assert len(list(Path("batch").glob("*.pdf"))) == rows
        return cost

    before = batch(200)
    apart = Cost(20 * sum(process([*report(PE), "--set", f"pipe.wall_thickness={wall}"]).seconds for wall in walls(10)))
    yield Row("Batch of 200 PE reports", before, "200 `report` commands, from 10", apart, 1 / 5)
    large, after = batch(2000), batch(200)  # a shared machine changes its pace within these minutes
    usual = Cost((before.seconds + after.seconds) / 2, before.megabytes)
    yield tenfold("Batch of 2,000", large, "200", usual, growth=1.25)  # its memory must stay flat


def workbench() -> Iterator[Row]:
    with editing(PE, "pipe.wall_thickness", "12,{:03} mm") as edit:
        contenders = [lambda: call(lambda: edit("verdict", "update")), lambda: process(rekennota("run", PE))]
        update, run = side_by_side(contenders, 5)
    yield Row("PE edit in the workbench, to the report", update, "one `run`", run, 1 / 5)

    case, change = Path("steel-crossing", "wiericke.toml"), ("pipe.working_pressure", "66,{:03} kgf/cm2")
    folder = Path("released")
    with editing(EXAMPLES / case, *change) as edit, editing(released(folder) / case, *change, folder) as old_edit:
        # The release shows its verdict as a part of the report.
        mine, theirs = side_by_side(
            [lambda: call(lambda: edit("verdict"), 1), lambda: call(lambda: old_edit("update"), 1)], 9
        )
    yield Row("Wiericke edit in the workbench, to the verdict", mine, f"the same on {RELEASE}", theirs, 1 / 2)


# A child's peak memory reads no lower than that of this process, so `formulas`, which makes it grow, comes last.
GROUPS: dict[str, Callable[[], Iterator[Row]]] = {
    group.__name__: group for group in (reports, methods, offices, sizes, sweeps, batches, workbench, formulas)
}


def main(names: list[str]) -> None:
    if set(names) - set(GROUPS):
        sys.exit(f"The groups are: {', '.join(GROUPS)}")
    compileall.compile_dir(EXAMPLES.parent, quiet=1, rx=re.compile(r"\.venv|tests"))  # as an installation does
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| Work | Against | Measured | Target | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name in (name for name in GROUPS if name in (names or GROUPS)):
            for row in GROUPS[name]():
                print(row, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
