"""Measures every speed target as a ratio, side by side in one run, and prints a Markdown table.

    python benchmarks/run.py [GROUP ...]

Needs Linux, pdflatex and an idle machine.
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
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from stock import write_long_calculation, write_stock_script
from timing import EXAMPLES, PE, PE_DERIVED, Command, Cost, call, process, processes, rekennota, side_by_side

from rekennota.calcs.sheet.records import Step
from rekennota.cases import example_files, load_case, method_names
from rekennota.reports.appearance.style import Style
from rekennota.reports.document.body import Body
from rekennota.reports.latex.source import notation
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
    yield Row("PE report", pe, "importing numpy, pint and typst", bare, 2, 300)
    for name in method_names():
        if name != "pe-crossing":
            pe, *costs = processes([report(path) for path in (PE, *example_files(name))], 5)
            is_dossier, times = name == "steel-crossing", {"steel-crossing": 5, "pe-drilling": 2}.get(name, 3)
            yield Row(f"Slowest `{name}` report", max(costs), "PE report", pe, times, 500 * is_dossier)


def offices() -> Iterator[Row]:
    pdf, word, workbook = processes(
        [report(PE), *(rekennota("report", PE, "-o", f"report.{s}") for s in ("docx", "xlsx"))], 15
    )
    yield Row("PE report in Word", word, "its PDF", pdf, 1.5)
    yield Row("PE workbook", workbook, "its PDF", pdf, 1.5)


def formulas() -> Iterator[Row]:
    case = load_case(PE)
    count = write_stock_script(case.run(), Path("stock_pe.py"))
    stock = runpy.run_path("stock_pe.py")

    def ours() -> None:
        for cached in (rounded, digits_in_full):
            cached.cache_clear()  # as if every number were new
        steps = [block for block in case.run().blocks if isinstance(block, Step)]
        Body(notation("nl"), Style("nl", "si")).items(steps)

    mine, theirs = side_by_side([lambda: call(ours), lambda: call(lambda: stock["formulas"](**stock["INPUTS"]))], 15)
    yield Row(f"The {count} PE formulas to LaTeX, warm", mine, "handcalcs' decorator", theirs, 1 / 10)
    mine, theirs = processes([report(PE), [sys.executable, "stock_pe.py"]], 21)
    yield Row("PE case to PDF", mine, "stock route with two pdflatex passes", theirs, 1 / 1.5)

    for size in (150, 1500, 15000):
        write_long_calculation(size, Path(f"long{size}.py"))
    write_stock_script(load_case("long1500.py").run(), Path("stock_long.py"))
    small, mine = processes([report(Path("long150.py")), report(Path("long1500.py"))], 3)
    theirs, large = process([sys.executable, "stock_long.py"]), process(report(Path("long15000.py")))
    yield Row("1,500 formulas to PDF", mine, "stock route with two pdflatex passes", theirs, 1 / 3)
    yield Row("1,500 formulas to PDF", mine, "150 formulas", small, 12)
    yield Row("15,000 formulas to PDF", large, "1,500 formulas", mine, 12)


def sweeps() -> Iterator[Row]:
    def sweep(case: Path, walls: int) -> Command:
        ranges = (f"pipe.wall_thickness=5 mm:25 mm:{walls}", "installation.cover=0.5 m:3 m:250")
        return rekennota("sweep", case, "--vary", ranges[0], "--vary", ranges[1], "-o", "sweep.csv")

    commands = [rekennota("run", PE), sweep(PE, 400), rekennota("run", PE_DERIVED), sweep(PE_DERIVED, 400)]
    single, usual, single_derived, derived, large = processes([*commands, sweep(PE, 4000)], 5)
    yield Row("Sweep of 100,000 PE variants", usual, "one `run`", single, 4, 500)
    yield Row("The same with derived table values", derived, "one `run`", single_derived, 4, 500)
    yield Row("Sweep of 1,000,000 variants", large, "100,000", usual, 12, 500)


def batches() -> Iterator[Row]:
    def walls(rows: int) -> list[str]:
        return [f"{12 + 10 * row / rows:.4f} mm" for row in range(rows)]

    def batch(rows: int) -> Cost:
        Path("rows.csv").write_text("\n".join(["pipe.wall_thickness", *walls(rows)]))
        shutil.rmtree("batch", ignore_errors=True)
        cost = process(rekennota("batch", PE, "rows.csv", "-o", "batch", "--engine", "typst"))
        assert len(list(Path("batch").glob("*.pdf"))) == rows
        return cost

    usual, large = batch(200), batch(2000)
    apart = Cost(sum(process([*report(PE), "--set", f"pipe.wall_thickness={wall}"]).seconds for wall in walls(200)))
    yield Row("Batch of 200 PE reports", usual, "200 `report` commands", apart, 1 / 5)
    # Flat memory: ten times the rows may take a quarter more.
    yield Row("Batch of 2,000", large, f"200 ({usual.megabytes:.0f} MB)", usual, 12, 1.25 * usual.megabytes)


def workbench() -> Iterator[Row]:
    update_seconds = runpy.run_path(str(Path(__file__).with_name("workbench.py")))["update_seconds"]
    update, run = side_by_side([lambda: Cost(update_seconds()), lambda: process(rekennota("run", PE))], 3)
    yield Row("PE update in the workbench", update, "one `run`", run, 1 / 5)


GROUPS: dict[str, Callable[[], Iterator[Row]]] = {
    group.__name__: group for group in (reports, offices, formulas, sweeps, batches, workbench)
}


def main(names: list[str]) -> None:
    if set(names) - set(GROUPS):
        sys.exit(f"The groups are: {', '.join(GROUPS)}")
    compileall.compile_dir(EXAMPLES.parent, quiet=1, rx=re.compile(r"\.venv|tests"))  # as an installation does
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| Work | Against | Measured | Target | |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name in names or GROUPS:
            for row in GROUPS[name]():
                print(row, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
