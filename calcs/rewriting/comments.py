"""Finds the comments that describe a calculation's lines."""

import ast
import re
import warnings
from collections.abc import Callable

_PRAGMA = re.compile(r"#\s*(?:noqa|type:|pyright:|fmt:|ruff:|pragma|pylint:).*")
_AFTER_BRACKET = re.compile(r"[^'\"#]*[(\[]\s*(#.*)")
_MAY_BE_CODE = re.compile(r"[=(*/+]|:$|^(?:return|import|from) ")
_OPENS_CALL = re.compile(r"[\w.]+ = [\w.]*[(\[]$|[)\]],?$")


def _is_code(text: str, is_known: Callable[[str], bool]) -> bool:
    """Whether a comment is a line that was put out of use. `L = span` and `kN/m` are not."""
    if "||" in text or "^" in text or not _MAY_BE_CODE.search(text):
        return False
    code = re.sub(r"^(?:el(?=if ))", "", text) + " pass" * text.endswith(":")
    try:
        with warnings.catch_warnings(action="ignore"):
            (statement, *_) = ast.parse(code).body
    except (SyntaxError, ValueError):
        return text in ("else:", "try:") or bool(_OPENS_CALL.match(text))
    names = [part.id for part in ast.walk(statement) if isinstance(part, ast.Name)]
    if isinstance(statement, ast.Assign) and isinstance(statement.value, ast.Name):
        return is_known(statement.value.id)
    if isinstance(statement, ast.Expr | ast.AnnAssign):
        is_prose = isinstance(statement, ast.AnnAssign) or re.search(r"\w \(", text)
        return not is_prose and bool(names) and all(map(is_known, names))
    return True


class Comments:
    def __init__(self, lines: list[str], is_known: Callable[[str], bool]) -> None:
        self.lines, self.is_known = lines, is_known

    def _wording(self, comment: str) -> str:
        text = _PRAGMA.sub("", comment).strip().lstrip("#").strip()
        return "" if _is_code(text, self.is_known) else text

    def _after(self, node: ast.stmt | ast.expr) -> str:
        line = self.lines[(node.end_lineno or node.lineno) - 1]
        rest = line.encode()[node.end_col_offset :].decode()  # columns count bytes
        code, mark, comment = rest.partition("#")
        return "" if code.strip(" \t:);") else self._wording(mark + comment)

    def before(self, node: ast.stmt, previous_line: int) -> tuple[list[str], str]:
        """The paragraphs that stand free above a statement, and the comment that touches it."""
        blocks: list[list[str]] = [[]]
        for line in reversed(self.lines[previous_line : node.lineno - 1]):
            if line.lstrip().startswith("#"):
                blocks[-1].insert(0, self._wording(line))
            elif line.strip():
                break
            else:
                blocks.append([])
        touching, *free = (" ".join(filter(None, block)) for block in blocks)
        return [paragraph for paragraph in reversed(free) if paragraph], touching

    def beside(self, node: ast.stmt) -> str:
        opening = _AFTER_BRACKET.match(self.lines[node.lineno - 1]) if node.end_lineno != node.lineno else None
        return self._after(node) or (self._wording(opening[1]) if opening else "")

    def on_arms(self, node: ast.If) -> tuple[str, str]:
        """The comments after `if ...:` and after `else:`."""
        otherwise = ""
        if node.orelse:
            for line in self.lines[node.body[-1].end_lineno : node.orelse[0].lineno - 1]:
                if found := re.match(r"\s*else\s*:\s*(#.*)", line):
                    otherwise = self._wording(found[1])
        return self._after(node.test), otherwise
