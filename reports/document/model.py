"""The document model. `M` is the markup of one format: a string, or runs for a writer that builds a tree.

A `str` in it is plain text.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Generic

from ...calcs.sheet.images import Image
from ...calcs.sheet.records import Block
from ..appearance.theme import Logo
from ..figures.scene import Scene
from ..maths.typesetter import M


@dataclass(eq=False, repr=False, kw_only=True)
class Item:
    source: Block | None = None  # the sheet's block that it shows
    anchor: str = ""  # where links lead

    @property
    def kind(self) -> str:
        return type(self).__name__


@dataclass(eq=False, repr=False)
class Title(Item, Generic[M]):
    level: int
    number: M
    text: M
    plain: str
    margin: M
    needs: float = 0  # the room in mm that it takes together with what must follow it on its page


@dataclass(eq=False, repr=False)
class Prose(Item, Generic[M]):
    text: M
    is_short: bool = True
    leads_in: bool = False  # it ends in a colon, so it stays with what follows


@dataclass(eq=False, repr=False)
class Callout(Item, Generic[M]):
    """`tone` is a theme colour, and `role` is verdict, accepted, warning or scope."""

    tone: str
    lead: M
    text: M
    role: str = "warning"


@dataclass(eq=False, repr=False)
class Working(Item, Generic[M]):
    """A step, a condition or a check: description, mathematics and margin, side by side unless `wide`."""

    description: M
    lines: list[M]
    margin: list[M]
    wide: bool = False
    tight: bool = False  # a line may prove wider than its room
    tone: str = ""  # good, bad or caution, for a check
    number: str = ""  # none where it continues the one before


@dataclass(eq=False, repr=False)
class Cell(Generic[M]):
    text: M
    narrowest: float = 0  # in em
    widest: float = 0
    tone: str = ""
    bar: float | None = None  # a utilisation, drawn before the text
    link: str = ""  # the anchor that it leads to
    anchor: str = ""
    source: Block | None = None


@dataclass(eq=False, repr=False)
class Row(Generic[M]):
    """A row with one cell in a wider table is a subheading."""

    cells: list[Cell[M]]
    bold: bool = False
    rule: bool = False


@dataclass(eq=False, repr=False)
class Grid(Item, Generic[M]):
    caption: M
    alignments: str  # l or r per column
    widths: list[float]  # in mm, padding included
    size: float  # in points
    head: list[Cell[M]]
    rows: list[Row[M]]
    role: str = "data"  # or checks, headlines or inputs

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


@dataclass(eq=False, repr=False)
class Picture(Item, Generic[M]):
    caption: M
    scene: Scene
    labels: list[M]  # the text of the scene's labels
    alt: str  # for a reader who cannot see it


@dataclass(eq=False, repr=False)
class Bullets(Item, Generic[M]):
    entries: list[M]


@dataclass(eq=False, repr=False)
class Contents(Item, Generic[M]):
    titles: list[Title[M]] = field(default_factory=list)


@dataclass(eq=False, repr=False)
class NewPage(Item):
    pass


@dataclass(eq=False, repr=False)
class Document(Generic[M]):
    language: str
    plain_title: str
    plain_author: str
    title: M
    subtitle: M
    header: M  # short enough for one line
    reference: M  # document number and date
    facts: list[tuple[M, M]]
    signatures: list[tuple[M, M]]
    items: list[Item]
    colophon: M
    words: dict[str, M]
    logo: Logo | None
    attachments: dict[str, bytes] = field(default_factory=dict)

    @property
    def images(self) -> list[Image]:
        return [item.scene.image for item in self.items if isinstance(item, Picture) and item.scene.image]
