"""A calculation as the output of a notebook cell."""

import re
from functools import cache

from ... import templates
from ...calcs import Sheet
from ...units.display import Units
from ...units.numbers import Language
from ..appearance.style import Style
from ..appearance.theme import Theme
from ..document.anatomy import build_document
from ..document.body import Body
from ..document.model import Item, NewPage, Title
from .items import Items
from .notation import notation

# Paper of its own, so that figures and verdicts keep their colours under a dark theme.
_PAPER = "font-size:15px;padding:0.6em 1.2em;background:var(--white);flex:auto;"
# MathJax would take the text between two dollar signs for a formula.
_CLASSES = "rekennota tex2jax_ignore mathjax_ignore"


def notebook_html(sheet: Sheet, *, language: Language | None = None, units: Units | None = None) -> str:
    """The report without its title block, contents and list of symbols. It has no script and no ids."""
    sheet.require_one_case()
    style, theme = Style.of(sheet, language, units), Theme.load(None)
    document = build_document(sheet, notation(style.language), style, theme, "MathML")
    unwanted = ["contents", "symbols"] + ["conclusion"] * (not sheet.checks and not sheet.headlines)
    items = _without(document.items, {style.say(key) for key in unwanted})
    return _on_paper(f'<p class="name">{document.title}</p>\n', items, sheet, style, theme)


def cell_html(sheet: Sheet, style: Style) -> str:
    """Only the lines of a sheet."""
    items = Body(notation(style.language), style).items(sheet.blocks)
    return _on_paper("", items, sheet, style, Theme.load(None))


def _on_paper(heading: str, items: list[Item], sheet: Sheet, style: Style, theme: Theme) -> str:
    rules = _rules()
    colours = "".join(
        f"--{name}:{colour};" for name, colour in theme.colours.items() if f"(--{name})" in rules + _PAPER
    )
    return (
        f'<div class="{_CLASSES}" lang="{style.language}" style="{_PAPER}{colours}"><style>{rules}</style>'
        f"{heading}{Items(sheet, style, theme.colours).html(items)}</div>"
    )


def _without(items: list[Item], titles: set[str]) -> list[Item]:
    """Leaves out those of the report's own sections that have one of these titles."""
    kept, is_wanted = [], True
    for item in items:
        if isinstance(item, Title):
            is_wanted = item.source is not None or item.plain not in titles
        if is_wanted and not isinstance(item, NewPage):
            kept.append(item)
    return kept


@cache
def _rules() -> str:
    rules = (templates.FOLDER / "report.css").read_text(encoding="utf-8")
    return " ".join(re.sub(r"/\*.*?\*/", "", rules, flags=re.DOTALL).split())
