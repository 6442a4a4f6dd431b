"""Takes a report's LaTeX apart into its lines and tables, in the order of the page."""

import re
from dataclasses import dataclass

from ..algebra import chain
from ..reading import braced, latex_tokens

_MARKUP = {
    r"\ensuremath{{-}}": "-", r"\ensuremath{{\cdot }}": "·", r"\ensuremath{-}": "-", r"\,": "", "~": " ", "{[}": "[",
    "{]}": "]", r"\%": "%", r"\endgraf": "", r"\textsuperscript": "^", r"\bfseries": "", r"\allowbreak": "",
}  # fmt: skip


@dataclass
class Line:
    number: str
    description: str
    maths: str
    margin: str
    is_check: bool

    def __post_init__(self):
        self.tokens = latex_tokens(self.maths)

    @property
    def members(self):
        return chain(self.tokens)

    @property
    def assumed(self):
        """For an empirical formula, the unit in which each symbol enters; else None."""
        if not (found := re.search(r" ?\(empiri(?:cal|sch)(?:: (.*))?\)$", self.description)):
            return None
        groups = (group.rpartition(" in ") for group in (found[1] or "").split("; "))
        return {name: plain(unit) for names, _, unit in groups for name in symbols_in(names)}


@dataclass
class Table:
    head: list[str]
    rows: list[list[str]]


def plain(markup):
    markup = re.sub(r"\\rkat\{[^{}]*\}", "", markup)
    for written, read in _MARKUP.items():
        markup = markup.replace(written, read)
    markup = re.sub(r"[{}]", "", markup).strip()
    return re.sub(r"\^-?\d*(?:\^\d)+", lambda found: "^" + found[0].replace("^", ""), markup)


def symbols_in(markup):
    tokens = (token for maths in re.findall(r"(?<!\\)\$(.*?)\$", markup) for token in latex_tokens(maths))
    return [token[1] if token[0] == "symbol" else "π" for token in tokens if token[0] in ("symbol", "pi")]


def read_page(latex):
    """Lines, tables, and as strings whatever else there is."""
    parts, rows, number = [], iter(latex.partition(r"\begin{document}")[2].splitlines()), ""
    for row in rows:
        if row.startswith(r"\rknumber"):
            number = re.findall(r"\{([^{}]*)\}", row)[1]
        elif start := re.match(r"\\rk(step|check\{\w*\})\\rk(?:above|beside)", row):
            maths = []
            while (more := next(rows)).startswith(r"\rkline"):
                maths.append(braced(more, len(r"\rkline"))[0])
            description = braced(row, start.end())[0]
            if not number and (maths[0].startswith(r"\rkindent") or parts[-1][2].endswith(r";\qquad")):
                parts[-1][2] += " " + " ".join(maths)
            else:
                parts.append([number, description, " ".join(maths), more, start[1] != "step"])
            number = ""
        elif row.startswith(r"\begin{longtable}"):
            body = []
            while not (more := next(rows)).startswith(r"\end{longtable}"):
                if more.endswith(("\\\\%", "\\\\*%")):
                    body.append(re.split(r"(?<!\\)&", more.rpartition("\\\\")[0]))
            head = [re.sub(r"\\rkhead\{\\linewidth\}\{\\ragged\w+\}", "", cell) for cell in body[0]]
            parts.append(Table(head, [cells for cells in body[1:] if len(cells) == len(head)]))
        elif not row.startswith((r"\par\vskip", r"\par\nobreak", r"\rkneed", r"\rkgap", r"\vskip")):
            parts.append(row)
    return [Line(*part) if isinstance(part, list) else part for part in parts]
