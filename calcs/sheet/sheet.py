"""The sheet: everything one run of a calculation computed and said."""

import copy
import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

import numpy as np

from ...units.display import Units
from ...units.numbers import Language
from ...units.registry import Quantity
from ...units.unit import Unit, coherent_unit
from .cover import Cover
from .definition import Definition
from .errors import CalculationError, OutputError, Place, Problem, TooLongError
from .long_arrays import with_tables, with_worked_items
from .mentions import with_reminders
from .naming import keep_symbols_apart
from .records import Block, Caution, Check, Comparison, Display, InputGroup, NoteKind, Step
from .schema import fields_of
from .text import Text
from .tracing import Tracing
from .variants import Variants, in_variants

B = TypeVar("B", bound=Block)
JSON_FORMAT = 1
MOST_STEPS = 100_000
# The names under which a PDF carries `case_text` and `to_json()`. Stored PDFs rely on them.
CASE_ATTACHMENT, RESULTS_ATTACHMENT = "rekennota-case.toml", "rekennota-results.json"


class Sheet:
    """`results`, `checks`, `warnings`, `passed`, `to_json` and `styled` are public; the rest serves the reports."""

    def __init__(self, method: Definition | None = None) -> None:
        self.method = method
        self.arguments: Any = None  # the validated inputs, to run it again
        self.cover: Cover | None = None
        self.cover_warnings: list[Text] = []  # about its words, so for a report alone and no part of the results
        self.write_case: Callable[[], str] = str
        self.folder: Path | None = None  # of the case file; a logo is looked for here
        self.inputs: list[InputGroup] = []
        self.blocks: list[Block] = []
        self.steps: dict[str, Step] = {}  # by result key
        self.checks: dict[str, Check] = {}
        self.headlines: list[tuple[Step, Text | None]] = []  # results for the conclusion
        self.revision: list[Block] = []  # stands before the input
        self.appendix: list[Block] = []
        self.notes: list[tuple[NoteKind, Text]] = []

    @cached_property
    def case_text(self) -> str:
        """The effective case as TOML, overrides included."""
        return self.write_case()

    @property
    def results(self) -> dict[str, Quantity]:
        return {key: step.quantity for key, step in self.steps.items()}

    @property
    def cautions(self) -> list[Caution]:
        return [block for block in self.blocks if isinstance(block, Caution)]

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(str(caution.text) for caution in self.cautions))

    @property
    def not_checked(self) -> list[Text]:
        """What the verdict does not cover."""
        return list({str(text): text for kind, text in self.notes if kind == "not checked"}.values())

    @property
    def passed(self) -> Any:
        verdict: Any = True
        for check in self.checks.values():
            verdict = verdict & check.stands
        return verdict

    def styled(self, language: Language | None = None, units: Units | None = None) -> "Sheet":
        """The same sheet, for a notebook to show in another language or other units."""
        styled = copy.copy(self)
        blank = Cover(**{name: field.default for name, field in fields_of(Cover).items()})
        cover = self.cover or blank
        styled.cover = replace(cover, language=language or cover.language, units=units or cover.units)
        return styled

    def require_one_case(self) -> None:
        if any(isinstance(block, Step) and isinstance(block.value, np.ndarray) for block in self.blocks):
            raise OutputError("a report shows one case, not an array of variants")

    def _repr_html_(self) -> str:
        # Jupyter looks for this name here, so this one import goes against the flow.
        from ...reports.html.notebook import notebook_html

        return notebook_html(self)

    def to_json(self) -> dict[str, Any]:
        """Results in coherent SI. A utilisation that has no bound is null."""
        return {
            "format": JSON_FORMAT,
            "method": self.method.name if self.method else "",
            "passed": bool(self.passed),
            "results": {
                key: {"value": float(step.value) / (unit := coherent_unit(step.unit)).scale + 0.0, "unit": str(unit)}
                for key, step in self.steps.items()
            },
            "checks": {
                key: {
                    "passed": bool(check.passed),
                    "utilisation": float(check.utilisation) if math.isfinite(check.utilisation) else None,
                }
                | ({"supplementary": True} if check.supplementary else {})
                | ({"accepted": check.accepted} if check.accepted and not check.passed else {})
                for key, check in self.checks.items()
            },
            "warnings": self.warnings,
        } | ({"not_checked": [str(text) for text in self.not_checked]} if self.not_checked else {})


def behind(*targets: Step | Comparison | Check | Display) -> set[Block]:
    """The targets and everything they rest on, down to the inputs."""
    found: set[Block] = set()
    waiting = list(targets)
    while waiting:
        block = waiting.pop()
        if block not in found:
            found.add(block)
            waiting += block.depends_on
    return found


def governing_check(sheet: Sheet) -> Check:
    """The failed check with the highest utilisation, or else the highest of all."""
    return max(sheet.checks.values(), key=lambda check: (not check.stands, check.utilisation))


class Mark(NamedTuple):
    """A moment of a run, to go back to."""

    blocks: int
    steps: int
    sizes: list[int]


class Recorder(Tracing):
    """The state of a run in progress.

    The workbook has a subclass that follows the values through plain Python. It overrides `issue` and the next four.
    """

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self.sheet = sheet
        self.prefix = ""
        self.subscript = ""
        self.numbers: list[str] = []  # of the open sections
        self.section_counts = [0]
        self.conditions: list[Comparison] = []  # of the open branches
        self.named: dict[str, Step] = {}  # by variable name, for calculations that state no keys
        self.constants: dict[tuple[Any, ...], Step] = {}  # numbers from outside that have a line
        self.steps_done, self.most_steps = 0, MOST_STEPS
        self.problems: list[Problem] | None = None  # a list while limits are being collected
        self._origins: dict[int, Step] = {}  # by the id of a value
        self._issued: list[Any] = []  # holding a value keeps its id from being reused

    def finish(self) -> None:
        """Settles what is printed, now that every line is known. Variants are never printed."""
        sheet = self.sheet
        if not in_variants():
            sheet.blocks[:] = with_reminders(with_worked_items(sheet.blocks))
        rows = [row for group in sheet.inputs for row in group.rows]
        keep_symbols_apart(rows, sheet.blocks, [step for step, _ in sheet.headlines])
        if not in_variants():
            sheet.blocks[:] = with_tables(sheet.blocks)

    def count_step(self, place: Place | None) -> None:
        self.steps_done += 1
        if self.steps_done > self.most_steps:
            raise TooLongError(
                f"the calculation takes more than {MOST_STEPS} steps; do a long iteration in a plain function, "
                "and state its outcome as given(...)",
                place,
            )

    def _growing(self) -> list[Any]:
        sheet = self.sheet
        lists = [sheet.notes, sheet.headlines, self.conditions, self.unprinted, self.appended, self._issued]
        return [*lists, sheet.steps, sheet.checks, self.named, self.constants, self.functions, self.data, self._origins]

    def mark(self) -> Mark:
        return Mark(len(self.sheet.blocks), self.steps_done, [len(held) for held in self._growing()])

    def undo(self, mark: Mark) -> None:
        for block in self.sheet.blocks[mark.blocks :]:
            if isinstance(block, Step | Display):
                block.symbol = ""
        del self.sheet.blocks[mark.blocks :]
        self.steps_done = mark.steps
        for held, size in zip(self._growing(), mark.sizes, strict=True):
            while len(held) > size:
                held.popitem() if isinstance(held, dict) else held.pop()

    @property
    def nearest_conditions(self) -> list[Comparison]:
        """Each condition rests on the one before, so a long loop need not list them all."""
        return self.conditions[-8:]

    def subscripted(self, name: str) -> str:
        return f"{name}_{self.subscript}" if self.subscript else name

    def is_fresh(self, step: Step) -> bool:
        """Whether it was looked up just now, so that it may still take the name of its variable."""
        return step is self.fresh and step is self.sheet.blocks[-1]

    def add(self, block: B) -> B:
        self.sheet.blocks.append(block)
        return block

    def origin(self, value: Any) -> Step | None:
        return self._origins.get(id(value))

    def knows(self, values: tuple[Any, ...]) -> bool:
        """Whether each of these has a step behind it."""
        return all(map(self._origins.__contains__, map(id, values)))

    def lines_of(self, values: tuple[Any, ...]) -> tuple[Step, ...] | None:
        """The steps behind these values, if each has its line. For most formulas they do."""
        steps = tuple(map(self._origins.get, map(id, values)))
        for step in steps:
            if step is None or not step.symbol:
                return None
        return steps  # pyright: ignore[reportReturnType]

    def issue(self, step: Step) -> Any:
        """The step's value as a new object, by which later formulas find the step again."""
        if not step.symbol and self.is_in_helper:
            self.from_elsewhere.add(step)
        if not step.unit.is_bare:
            value: Any = step.quantity
        elif isinstance(step.value, np.ndarray):
            value = step.value.view()
        else:
            value = _Whole(step.value) if isinstance(step.value, int) else _Real(step.value)
        self.remember(value, step)
        return value

    def stated(self, magnitude: Any, unit: Unit, kind: Any, place: Place | None) -> Step:
        """A step for a number, in SI, that plain Python made."""
        if not isinstance(magnitude, Variants) or not magnitude.ndim:
            magnitude = int(magnitude) if isinstance(magnitude, int | np.integer) else float(magnitude)
        return Step(magnitude, unit, kind, place=place)

    def guard(self, kind: Literal["warn", "require"], condition: Any, wording: str | Text, values: Any) -> Any:
        return condition

    def largest(self, values: list[Any]) -> int:
        sizes = [float(np.asarray(value).flat[0]) for value in values]
        # Rounded, so that of equal items the first is printed whatever units they were typed in.
        return max(range(len(sizes)), key=lambda index: float(f"{sizes[index]:.10e}"))

    def verdict(self, check: Check) -> Any:
        return check.passed

    def remember(self, value: Any, step: Step) -> None:
        self._origins[id(value)] = step
        self._issued.append(value)

    def file_result(self, key: str, step: Step) -> None:
        key = self.prefix + key
        if self.sheet.steps.setdefault(key, step) is not step:
            raise CalculationError(f"the result key {key!r} is used twice", step.place)
        if not step.key:
            step.key = key


class Position(int):
    """A place in a list: bookkeeping, which gets no line on the sheet."""


class _Whole(int):
    """Python shares equal small integers; these stay apart."""


class _Real(float):
    def __getattr__(self, name: str) -> Any:
        """An item of a vector has the methods of one of an array."""
        if name not in ("round", "item", "astype", "clip", "tolist"):
            raise AttributeError(name)
        return getattr(np.float64(self), name)


_active: ContextVar[Recorder | None] = ContextVar("recorder", default=None)
active_recorder = _active.get
recorder_kind: ContextVar[type[Recorder]] = ContextVar("recorder_kind", default=Recorder)


def recorder() -> Recorder:
    """The run in progress. Outside any run, one that nobody reads."""
    return _active.get() or Recorder(Sheet())


@contextmanager
def recording(sheet: Sheet, is_read: bool = True) -> Iterator[Recorder]:
    """A sheet that nobody reads is not worth finishing."""
    current = recorder_kind.get()(sheet)
    token = _active.set(current)
    try:
        yield current
        if is_read:
            current.finish()
    finally:
        _active.reset(token)


@contextmanager
def unrecorded() -> Iterator[None]:
    """Plain Python in the middle of a run."""
    token = _active.set(None)
    try:
        yield
    finally:
        _active.reset(token)
