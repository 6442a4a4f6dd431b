"""What becomes of a function's variables."""

import ast
from collections import Counter

from .names import Names, is_ours
from .reading import Definition


class Uses:
    """The variables that go into wording or keys, that are returned, that a later line reads, or that only index."""

    def __init__(self, definition: Definition, names: Names) -> None:
        self.wording: set[str] = set()
        self.returned: set[str] = set()
        self.read: set[str] = set()
        self.indices: set[str] = set()
        self._names = names
        if names.is_users:
            self._note(definition, self.read)
            slices = (node.slice for node in ast.walk(definition) if isinstance(node, ast.Subscript))
            as_index = Counter(name for node in slices if not isinstance(node, ast.Subscript) for name in _read(node))
            self.indices = {name for name, count in Counter(_read(definition)).items() if as_index[name] >= count}

    def _note(self, node: ast.AST, into: set[str]) -> None:
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            into.add(node.id)
        elif isinstance(node, ast.Return):
            into = self.returned
        elif isinstance(node, ast.Compare | ast.Subscript):
            into = self.read
        elif isinstance(node, ast.Call):
            called = self._names.resolve(node.func)
            is_structure = is_ours(called) and not getattr(called, "is_calculation", False)
            into = self.wording if is_structure else set() if called is print else self.read
        for child in ast.iter_child_nodes(node):
            self._note(child, self.read if child is getattr(node, "test", None) else into)


def _read(tree: ast.AST) -> list[str]:
    return [node.id for node in ast.walk(tree) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)]
