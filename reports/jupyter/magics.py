"""The magics, which follow a notebook as its cells run."""

import ast
import importlib
import re
import shlex
from contextlib import AbstractContextManager, suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from ...calcs import CalculationError, Sheet
from ...calcs.scripts.blame import blaming_files
from ...calcs.scripts.cells import Cells
from ...calcs.scripts.history import History, Run
from ...calcs.scripts.notebook_file import MAGICS, magic_of, read_options
from ...calcs.scripts.piece import Piece
from ...calcs.scripts.syntax import parsed
from ...calcs.sheet.errors import Place
from .decorator import latex_of, show
from .options import completed, set_option

_CELL = re.compile(r"In \[\d+\]|.*(?:ipykernel_\d+[\\/]|<ipython-input)")


def _blaming() -> AbstractContextManager[None]:
    return blaming_files(lambda file: bool(_CELL.match(file)))


class _Notebook:
    def __init__(self, shell: Any) -> None:
        self.shell, self.cells, self.history = shell, Cells(shell.user_ns), History(shell.user_ns)
        self._cell_id: str | None = None
        self._number = shell.execution_count
        self._files: set[str] = set()
        self._plain: Run | None = None

    def before_cell(self, info: Any) -> None:
        self._cell_id, self._plain = getattr(info, "cell_id", None), None
        self._number = len(self.shell.history_manager.input_hist_raw)
        request = self.shell.get_parent() if hasattr(self.shell, "get_parent") else {}
        for deleted in (request.get("metadata") or {}).get("deletedCells", ()):
            self.history.latest.pop(deleted, None)
        if magic_of(info.raw_cell)[0] not in MAGICS:
            with suppress(SyntaxError, ValueError):
                body = ast.parse(self.shell.transform_cell(info.raw_cell)).body
                self._plain = self.history.start(self._cell_id, f"In [{self._number}]", body, "python")

    def after_cell(self, result: Any) -> None:
        if self._plain and result is not None and result.success:
            self.history.finish(self._plain)
        self._plain = None

    def calculate(self, magic: str, line: str, cell: str) -> None:
        names = (f"In [{self._number}]" + "'" * primes for primes in count())
        file, manner = next(name for name in names if name not in self._files), MAGICS[magic]
        self._files.add(file)
        self._plain = None
        if self._cell_id:  # whatever goes wrong from here on, its earlier run no longer counts
            self.history.start(self._cell_id, file, [], manner)
        options = completed(read_options(line, Place(file, 1)), manner)
        body = parsed(file, "\n" + cell)
        run = self.history.start(self._cell_id, file, body, manner, options.decimals)
        with _blaming():
            sheet = self.cells.run(Piece(file, body, manner, decimals=options.decimals, has_screen=True))
            self.history.finish(run)
            if magic == "tex":
                print(f"$$\n{latex_of(sheet, options)}\n$$")
            else:
                show(sheet, options)

    def report(self, line: str) -> Sheet | None:
        """%report [FILE] [en|nl] [UNITS] [--title TEXT] [--theme FOLDER]: all calculations as one report."""
        from ..output import write_report

        place = Place(f"In [{self._number}]", 1)
        try:
            words = [word.strip("\"'") for word in shlex.split(line, posix=False)]
        except ValueError:
            raise CalculationError("a quote is not closed", place) from None
        title, theme = (_taken(words, flag) for flag in ("--title", "--theme"))
        file = Path(words.pop(0)) if words and "." in words[0] else None
        options: Any = completed(read_options(" ".join(words), place), "calculation")
        with _blaming():
            sheet = self.history.sheet(file.stem if file else "notebook", title).styled(options.language, options.units)
            if file is None:
                return sheet
            print(f"Wrote {write_report(sheet, file, theme=theme or None)}")
        if not sheet.passed:
            print("Not every check is met.")
        return None


def _taken(words: list[str], flag: str) -> str:
    if flag not in words[:-1]:
        return ""
    words.pop(at := words.index(flag))
    return words.pop(at)


def load_ipython_extension(shell: Any) -> None:
    importlib.import_module("handcalcs")  # claims %%render when it is first imported, as printing may do later
    if not hasattr(shell, "rekennota"):
        shell.rekennota = _Notebook(shell)
        shell.events.register("pre_run_cell", shell.rekennota.before_cell)
        shell.events.register("post_run_cell", shell.rekennota.after_cell)
    notebook: _Notebook = shell.rekennota
    for magic in MAGICS:
        shell.register_magic_function(partial(notebook.calculate, magic), "cell", magic)
    shell.register_magic_function(partial(notebook.report), "line", "report")
    shell.register_magic_function(
        lambda line: set_option("decimal_separator", line.strip()), "line", "decimal_separator"
    )
