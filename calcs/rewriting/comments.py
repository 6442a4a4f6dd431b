"""Finds the comments that describe a calculation's lines."""

import ast
import re

_PRAGMA = re.compile(r"#\s*(?:noqa|type:|pyright:|fmt:|ruff:|pragma|pylint:).*")
_AFTER_BRACKET = re.compile(r"[^'\"#]*[(\[]\s*(#.*)")


def _wording(comment: str) -> str:
    return _PRAGMA.sub("", comment).strip().lstrip("#").strip()


class Comments:
    def __init__(self, lines: list[str]) -> None:
        self.lines = lines

    def _after(self, node: ast.stmt | ast.expr) -> str:
        line = self.lines[(node.end_lineno or node.lineno) - 1]
        rest = line.encode()[node.end_col_offset :].decode()  # columns count bytes
        code, mark, comment = rest.partition("#")
        return "" if code.strip(" \t:);") else _wording(mark + comment)

    def before(self, node: ast.stmt, previous_line: int) -> tuple[list[str], str]:
        """The paragraphs that stand free above a statement, and the comment that touches it."""
        blocks: list[list[str]] = [[]]
        for line in reversed(self.lines[previous_line : node.lineno - 1]):
            if line.lstrip().startswith("#"):
                blocks[-1].insert(0, _wording(line))
            elif line.strip():
                break
            else:
                blocks.append([])
        touching, *free = (" ".join(filter(None, block)) for block in blocks)
        return [paragraph for paragraph in reversed(free) if paragraph], touching

    def beside(self, node: ast.stmt) -> str:
        opening = _AFTER_BRACKET.match(self.lines[node.lineno - 1]) if node.end_lineno != node.lineno else None
        return self._after(node) or (_wording(opening[1]) if opening else "")

    def on_arms(self, node: ast.If) -> tuple[str, str]:
        """The comments after `if ...:` and after `else:`."""
        otherwise = ""
        if node.orelse:
            for line in self.lines[node.body[-1].end_lineno : node.orelse[0].lineno - 1]:
                if found := re.match(r"\s*else\s*:\s*(#.*)", line):
                    otherwise = _wording(found[1])
        return self._after(node.test), otherwise
