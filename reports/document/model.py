"""The document model. Every string in it is markup of one format already, unless it says plain."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ...calcs.sheet.records import Block
from ..appearance.theme import Logo
from ..figures.scene import Scene


@dataclass(kw_only=True)
class Item:
    source: Block | None = None  # the sheet's block that it shows

    @property
    def kind(self) -> str:
        return type(self).__name__


@dataclass
class Title(Item):
    level: int
    number: str
    text: str
    plain: str
    anchor: str
    margin: str = ""
    needs: float = 0  # the room in mm that it takes together with what must follow it on its page


@dataclass
class Prose(Item):
    text: str


@dataclass
class Callout(Item):
    """The verdict, or a warning. `tone` is a theme colour."""

    tone: str
    lead: str
    text: str


@dataclass
class Working(Item):
    """A step, a condition or a check: description, mathematics and margin, side by side unless `wide`."""

    description: str
    lines: list[str]
    margin: list[str]
    wide: bool = False
    tight: bool = False  # a line may prove wider than its room
    tone: str = ""  # good or bad, for a check


@dataclass
class Cell:
    text: str
    narrowest: float = 0  # in em
    widest: float = 0
    tone: str = ""
    bar: float | None = None  # a utilisation, drawn before the text
    link: str = ""  # an anchor
    source: Block | None = None


@dataclass
class Row:
    """A row with one cell in a wider table is a subheading."""

    cells: list[Cell]
    bold: bool = False
    rule: bool = False


@dataclass
class Grid(Item):
    caption: str
    alignments: str  # l or r per column
    widths: list[float]  # in mm, padding included
    size: float  # in points
    head: list[Cell]
    rows: list[Row]

    @property
    def is_short(self) -> bool:
        """A short table is kept on one page."""
        return len(self.rows) <= 10 and all(cell.widest < 100 for row in self.rows for cell in row.cells)

    @property
    def groups(self) -> list[range]:
        """The few rows between two rules belong together: often only the first names them."""
        starts = [0, *(index for index, row in enumerate(self.rows) if index and row.rule), len(self.rows)]
        return [range(a, b) for a, b in pairwise(starts) if 1 < b - a <= 4] if len(starts) > 2 else []

    @property
    def needs(self) -> float:
        """The room in mm that must be left on a page to start it there."""
        return 18 + 4.5 * (len(self.rows) if self.is_short else 3)


@dataclass
class Picture(Item):
    caption: str
    scene: Scene
    labels: list[str]  # the text of the scene's labels


@dataclass
class Bullets(Item):
    entries: list[str]


@dataclass
class Contents(Item):
    titles: list[Title] = field(default_factory=list)


@dataclass
class NewPage(Item):
    pass


@dataclass
class Document:
    language: str
    plain_title: str
    plain_author: str
    title: str
    subtitle: str
    header: str  # short enough for one line
    reference: str  # document number and date
    facts: list[tuple[str, str]]
    signatures: list[tuple[str, str]]
    items: list[Item]
    colophon: str
    words: dict[str, Any]
    logo: Logo | None
    attachments: dict[str, bytes]
