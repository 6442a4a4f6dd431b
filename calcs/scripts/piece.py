"""A piece of Python that runs from top to bottom: a script, a cell of a notebook, or the body of a function."""

import ast
import io
import linecache
import math
import re
import threading
from collections.abc import Iterable, Sequence
from contextlib import redirect_stdout
from types import CodeType
from typing import Any, Literal

from ..rewriting.comments import Comments
from ..sheet.records import Block, Step
from ..sheet.sheet import recorder, unrecorded
from .lenient import Lenient
from .statements import GOES_ON, Namespace, TopLevel
from .syntax import is_import, is_main_guard, is_output, one_by_one

Manner = Literal["calculation", "handcalcs", "python"]
# What editors and handcalcs read in a comment.
_MARK = re.compile(r"\s*#(?:!|[-* ]*coding[:=]|\s*(?:%%|In\[|(?:parameters|params|long|short|symbolic)\s*$))", re.I)


class Piece:
    """One in the manner "python" runs as it is, and prints no lines. `decimals` is the precision of handcalcs."""

    def __init__(
        self,
        file: str,
        body: Sequence[ast.stmt],
        manner: Manner = "calculation",
        *,
        name: str = "result",
        arguments: Iterable[str] = (),
        first_line: int = 0,
        decimals: int | None = None,
        has_screen: bool = False,
    ) -> None:
        self.file, self.manner, self.decimals, self.has_screen = file, manner, decimals, has_screen
        body = [part for statement in body for part in one_by_one(statement)]
        ends = [first_line, *(statement.end_lineno or 0 for statement in body)]
        self._previous = dict(zip(body, ends, strict=False))
        self.body = [statement for statement in body if not is_main_guard(statement)]
        lines = ["\n" if _MARK.match(line) else line for line in linecache.getlines(file)]
        self._comments = Comments(lines, lambda _: False)
        self._rewriter = (Lenient if manner == "handcalcs" else TopLevel)(file, name, lines, self.body, has_screen)
        self._rewriter.names.local.update(arguments)
        self._code: dict[ast.stmt, CodeType] = {}
        self._rewriting = threading.Lock()

    def label(self, statement: ast.stmt) -> str:
        return self._comments.beside(statement) or self._comments.before(statement, self._previous[statement])[1]

    def run(self, namespace: Namespace) -> Any:
        """Gives what it returns, if it is the body of a function."""
        for statement in self.body:
            if (returned := self.run_statement(statement, namespace)) is not GOES_ON:
                return returned
        return None

    def run_statement(self, statement: ast.stmt, namespace: Namespace) -> Any:
        if self.manner == "python" or is_import(statement):
            self.run_plainly(statement, namespace)
            return GOES_ON
        with self._rewriting:
            if statement not in self._code:
                self._code[statement] = self._rewriter.compiled(statement, self._previous[statement], namespace)
        blocks = recorder().sheet.blocks
        start = len(blocks)
        returned = self._rewriter.run(self._code[statement], namespace)
        if self.decimals is not None:
            _set_decimals(blocks[start:], self.decimals)
        return returned

    def run_plainly(self, statement: ast.stmt, namespace: Namespace) -> None:
        code = compile(ast.Module([statement], []), self.file, "exec", dont_inherit=True)
        with unrecorded():
            if self.has_screen or is_import(statement):
                exec(code, namespace)
            elif not is_output(statement):
                with redirect_stdout(io.StringIO()):
                    exec(code, namespace)


def _set_decimals(blocks: Sequence[Block], decimals: int) -> None:
    """A small value keeps two digits, where handcalcs would print zero."""
    for step in blocks:
        if isinstance(step, Step) and step.formula and isinstance(step.value, float) and step.value:
            whole = math.floor(math.log10(abs(step.value / step.unit.scale))) + 1
            step.digits = step.digits or min(max(whole + decimals, 2), 12)
