"""Sets a document's items in HTML. Pages and notebook cells share this."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import groupby

from ...calcs import Sheet
from ...calcs.sheet.records import Block, Check, Figure, Step
from ...units.display import unit_text
from ..appearance.measure import POINT
from ..appearance.style import Style
from ..document.inputs import EQUALS
from ..document.model import Bullets, Callout, Cell, Contents, Grid, Item, NewPage, Picture, Prose, Row, Title, Working
from .figures import figure_html
from .links import Links
from .notation import notation


class Items:
    """Without `links` the markup has no ids and no links, so several reports can share a page."""

    def __init__(self, sheet: Sheet, style: Style, colours: Mapping[str, str], links: Links | None = None) -> None:
        self.style, self.colours, self.links = style, colours, links
        self._input_rows = {row.values[0]: row for group in sheet.inputs for row in group.rows}

    def html(self, items: Sequence[Item]) -> str:
        """What the page model splits (a long sum, a wide table) is one element again."""
        runs = (list(run) for _, run in groupby(items, lambda item: item.source or id(item)))
        return "\n".join(self._run(run) for run in runs)

    def _attributes(self, block: Block | None) -> str:
        return self.links.attributes(block) if self.links else ""

    def _link(self, address: str, text: str) -> str:
        return f'<a href="#{address}">{text}</a>' if self.links and address and text else text

    def _run(self, run: list[Item]) -> str:
        match item := run[0]:
            case Title():
                return self._title(item)
            case Prose():
                return f"<p>{item.text}</p>"
            case Callout():
                kind = item.role if item.role in ("verdict", "warning") else f"{item.role} remark"
                return f'<p class="callout {kind} {item.tone}"><strong>{item.lead}</strong> {item.text}</p>'
            case Working():
                return self._working(item, [line for part in run if isinstance(part, Working) for line in part.lines])
            case Grid():
                tables = "".join(self._table(part) for part in run if isinstance(part, Grid))
                return f'<div class="table{" short" * item.is_short}"{self._attributes(item.source)}>{tables}</div>'
            case Picture():
                kind = ' class="overview"' if isinstance(item.source, Figure) and item.source.overview else ""
                drawing = figure_html(item, self.colours)
                return f"<figure{kind}>{drawing}<figcaption>{item.caption}</figcaption></figure>"
            case Bullets():
                return "<ul>" + "".join(f"<li>{entry}</li>" for entry in item.entries) + "</ul>"
            case Contents():
                entries = "".join(
                    f'<a class="level-{title.level}" href="#{title.anchor}"><span>{title.number}</span> '
                    f"<span>{title.text}</span></a>"
                    for title in item.titles
                )
                return f'<nav class="contents" aria-label="{self.style.say("contents")}">{entries}</nav>'
            case NewPage():
                return '<div class="new-page"></div>'
        raise TypeError(f"no HTML for {item.kind}")

    def _title(self, title: Title) -> str:
        tag, address = f"h{title.level + 1}", f' id="{title.anchor}"' if self.links else ""
        number = f'<span class="number">{title.number}</span> ' if title.number else ""
        margin = f' <span class="margin">{title.margin}</span>' if title.margin else ""
        return f"<{tag}{address}>{number}<span>{title.text}</span>{margin}</{tag}>"

    def _working(self, item: Working, lines: list[str]) -> str:
        margin, classes = item.margin, "step" + " wide" * item.wide + (f" check {item.tone}" if item.tone else "")
        description = item.description
        if item.source and not item.source.shown:
            # Instances of repeated work read alike, but for their keys.
            if isinstance(item.source, Step | Check) and item.source.key:
                description += f" <code>{notation(self.style.language).words(item.source.key)}</code>"
            margin, classes = [*margin, self.style.say("not_printed")], classes + " unprinted"
        maths = "".join(f'<math displaystyle="true">{line}</math>' for line in lines)
        beside = f'<div class="margin">{"<br>".join(margin)}</div>' if margin else ""
        return (
            f'<div class="{classes}"{self._attributes(item.source)}><span class="line-number">{item.number}</span>'
            f'<div class="description">{description}</div>'
            f'<div class="maths">{maths}</div>{beside}</div>'
        )

    def _table(self, grid: Grid) -> str:
        kind = grid.role
        total = sum(grid.widths)
        columns = "".join(f'<col style="width:{width / total:.1%}">' for width in grid.widths)
        sides = [' class="right"' if side == "r" else "" for side in grid.alignments]
        head = "".join(f'<th scope="col"{side}>{cell.text}</th>' for side, cell in zip(sides, grid.head, strict=True))
        caption = f"<caption>{grid.caption}</caption>" if grid.caption else ""
        rows = "\n".join(self._row(row, sides, kind) for row in grid.rows)
        size = f"font-size:{grid.size / 10:g}em;width:min({total / (grid.size * POINT):.1f}em,100%)"
        return (
            f'<table class="{kind}" style="{size}">{caption}<colgroup>{columns}</colgroup>'
            f"<thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>"
        )

    def _row(self, row: Row, sides: list[str], kind: str) -> str:
        if len(row.cells) < len(sides):
            return f'<tr class="group"><th colspan="{len(sides)}">{row.cells[0].text}</th></tr>'
        classes = " ".join(["bold"] * row.bold + ["rule"] * row.rule)
        cells = "".join(f"<td{side}>{self._cell(cell, kind)}</td>" for side, cell in zip(sides, row.cells, strict=True))
        return f'<tr class="{classes}">{cells}</tr>' if classes else f"<tr>{cells}</tr>"

    def _cell(self, cell: Cell, kind: str) -> str:
        if kind == "inputs" and isinstance(cell.source, Step):
            symbol, equals, numbers = cell.text.rpartition(EQUALS)
            return symbol + equals + "; ".join(self._input_values(cell.source, numbers))
        if cell.bar is not None:
            return f'<span class="bar {cell.tone}" style="--share:{cell.bar:.3f}"></span>{cell.text}'
        if cell.tone:
            return f'<strong class="{cell.tone}">{cell.text}</strong>'
        if not self.links or cell.source not in self.links.numbers:
            return self._link(self.links.by_anchor.get(cell.link, cell.link) if self.links else "", cell.text)
        if kind != "data":
            return self._link(self.links.addresses[cell.source], cell.text)
        return f'<span data-ref="{self.links.numbers[cell.source]}">{cell.text}</span>'

    def _input_values(self, first: Step, text: str) -> Iterator[str]:
        """Each number of a list is a line of its own."""
        row = self._input_rows[first]
        unit = unit_text(self.style.unit(first.unit), self.style.language)
        # For the script: in a grid neither is found in the value's own row.
        about = (
            f' data-meaning="{escape(self.style.plain(row.label))}" data-unit="{escape(unit)}"' if self.links else ""
        )
        for value, number in zip(row.values, text.split("; "), strict=True):
            address = self._attributes(value if isinstance(value, Step) else None)
            yield f'<span class="input"{address}{about}>{number}</span>'
