"""What a sheet holds. Values are in coherent SI; `unit` says how the method would show them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from ...units.registry import Quantity
from ...units.unit import Unit, with_unit
from .errors import Place
from .expression import Formula, Node, leaves
from .figures import Chart, Drawing
from .images import Image
from .text import Symbolised, Text

Status = Literal["given", "derived", "estimated", "solved", "table"]
NoteKind = Literal["not checked", "assumption", "not covered", "departure", "reference"]
_IN_REPR = ("key", "symbol", "value", "passed", "utilisation", "text")


@dataclass(eq=False, repr=False, slots=True, kw_only=True)
class Block:
    shown: bool = True  # false for repeated work that a table sums up
    text: Text | None = None
    clause: Text | None = None

    def __repr__(self) -> str:
        # Spelling out the operands would repeat the whole calculation, many times over.
        shown = (f"{name}={getattr(self, name)!r}" for name in _IN_REPR if hasattr(self, name))
        return f"{type(self).__name__}({', '.join(shown)})"


@dataclass(eq=False, repr=False, slots=True, kw_only=True)
class Named(Block, Symbolised):
    """A line that gives a symbol. Keys follow the symbol of the run; `naming` settles the printed one after it."""

    wish: str = ""  # the symbol to print, if that is another
    hint: str = ""  # one that tells it from its namesakes
    depth: int = 0  # how many calls deep it was given
    variable: str = ""  # the variable that it was assigned to, with the calls that led there
    # The formula in symbols, where that is shorter than the one with numbers: M(a), ΣF. Its leaves hold
    # what they stand for: a `slot` a step, a `named` a display with a subscript, a `variable` its name.
    stated: Node | None = None


@dataclass(eq=False, repr=False, slots=True)
class Step(Named):
    """A value with its origin: an input, a formula, or a value from elsewhere."""

    value: Any
    unit: Unit
    kind: Literal["input", "formula", "value", "literal"]
    symbol: str = ""  # empty until the value is given a name and a line
    formula: Formula | None = None
    operands: tuple["Step", ...] = ()
    assumes: tuple[Unit, ...] | None = None  # for an empirical formula, the unit of each operand
    uses: tuple["Step | Comparison | Display", ...] = ()  # what else it rests on
    status: Status | None = None
    key: str = ""
    place: Place | None = None
    digits: int | None = None  # of the result, where the author chose them
    headline_digits: int | None = None
    delivers: Unit | None = None  # of the number that an empirical formula gives, if that is not `unit`
    is_converted: bool = False  # by .to(...) within a formula
    is_conversion: bool = False  # a constant that the sheet wrote in, and without which the formula is false
    unit_is_chosen: bool = False  # by the sheet, and not by the author

    @property
    def quantity(self) -> Quantity:
        return with_unit(self.value / self.unit.scale, self.unit)

    @property
    def conversions(self) -> list["Step"]:
        return [part for part in self.operands if part.is_conversion]

    @property
    def statement(self) -> Node | None:
        """`stated`, unless that would hide a conversion, as f(T) hides the 273.15 K that its formula was given."""
        if self.stated is None or not (conversions := self.conversions):
            return self.stated
        shown = {leaf.value for leaf in leaves(self.stated) if leaf.op == "slot"}
        return self.stated if shown.issuperset(conversions) else None

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(part.symbol for part in self.operands)

    @property
    def depends_on(self) -> tuple["Step | Comparison | Display", ...]:
        return (*self.operands, *self.uses)


@dataclass(eq=False, repr=False, slots=True)
class Comparison(Block):
    """A true statement about two values: why a branch was taken, or a solution put back."""

    left: Step
    relation: str
    right: Step
    unit: Unit
    outcome: Text | None = None
    uses: tuple["Comparison", ...] = ()  # the condition under which it was made

    @property
    def depends_on(self) -> tuple["Step | Comparison", ...]:
        return (self.left, self.right, *self.uses)


@dataclass(eq=False, repr=False, slots=True)
class Equation(Block):
    """An equation in symbols, before it is solved."""

    left: Step
    right: Step


@dataclass(eq=False, repr=False, slots=True)
class Check(Block):
    """`left` must stand in `relation` to `right`."""

    key: str
    left: Step
    relation: str
    right: Step
    unit: Unit
    passed: Any
    utilisation: Any
    uses: tuple[Comparison, ...] = ()
    supplementary: bool = False  # added to those of the method's source
    has_own_key: bool = False  # its author gave the key, to it or to its left side
    accepted: str = ""  # the engineer's reason to accept this supplementary check if it fails

    @property
    def stands(self) -> Any:
        """Whether it leaves the verdict green: it is met, or its failure is accepted."""
        return self.passed | bool(self.accepted)

    @property
    def demand(self) -> Quantity:
        return (self.left if self.relation in "<≤" else self.right).quantity

    @property
    def limit(self) -> Quantity:
        return (self.right if self.relation in "<≤" else self.left).quantity

    @property
    def depends_on(self) -> tuple["Step | Comparison", ...]:
        return (self.left, self.right, *self.uses)


@dataclass(eq=False, repr=False, slots=True, kw_only=True)
class Display(Named):
    """A line that gives more than one number: a function, a vector, a matrix, or without a symbol a row of values."""

    symbol: str = ""
    status: Status | None = None
    gives: tuple[Step, ...] = ()  # its items, each a step that is not shown by itself
    uses: tuple["Step | Comparison | Display", ...] = ()
    shape: tuple[int, ...] = ()  # of a vector or a matrix
    parameters: tuple[str, ...] = ()  # of a function
    by_item: bool = False  # the formula holds for item i, and not for the whole
    proof: tuple[Step, ...] = ()  # the items of a solution put back

    @property
    def is_long(self) -> bool:
        """Too large to print as a matrix; a table holds its items."""
        return bool(self.shape) and any(size > most for size, most in zip(self.shape, (8, 6), strict=False))

    @property
    def depends_on(self) -> tuple["Step | Comparison | Display", ...]:
        return self.uses


@dataclass(eq=False, repr=False, slots=True)
class Heading(Block):
    level: int
    number: str


@dataclass(eq=False, repr=False, slots=True)
class Paragraph(Block):
    pass


@dataclass(eq=False, repr=False, slots=True)
class Caution(Block):
    """A warning. `applies` is an array where variants differ."""

    applies: Any = True


@dataclass(frozen=True)
class Column:
    """A table column. Numbers in it are shown in `unit`, the largest to `digits` digits."""

    title: str | Text = ""
    unit: str = ""
    symbol: str = ""
    digits: int = 4


@dataclass(eq=False, repr=False, slots=True)
class Table(Block):
    columns: tuple[Column, ...]
    rows: list[list[Any]]  # a cell is a Step, a Text, a verdict (bool) or None
    bold: frozenset[int] = frozenset()
    rules: frozenset[int] = frozenset()


@dataclass(eq=False, repr=False, slots=True)
class Figure(Block):
    draw: Callable[[], Drawing | Chart | Image]
    overview: bool = False
    file: Path | None = None  # that it is read from


@dataclass
class InputRow:
    key: str
    label: Text
    symbol: str
    values: list[Step | Text]
    vector: Display | None = None  # a list of numbers as a whole


@dataclass
class InputGroup:
    title: Text | None
    rows: list[InputRow] = field(default_factory=list)
