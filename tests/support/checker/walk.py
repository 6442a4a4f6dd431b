"""Goes through a report from its first line to its last, as a checker does."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from ..algebra import has_symbols, leaves
from ..pocket import NONE, items_of, printed_number
from .memory import Memory, as_array, item_name, places, shape_of
from .page import Line, Table, plain, read_page, symbols_in
from .spans import UNKNOWN, Span, around, span_of
from .substitution import assert_all_met, assert_in_place
from .tables import inputs_in, items_in, listed_symbols

_WRITTEN_OUT = re.compile(r"'(apply|total|range|matrix|transpose|norm|det|if)'")


@dataclass
class Findings:
    faults: list[str] = field(default_factory=list)
    redone: int = 0  # results that followed from their formula in symbols
    open: list[str] = field(default_factory=list)  # lines whose result the page leaves unbounded
    has_symbol_list: bool = False


def _is_result(tree):
    return all(map(printed_number, items_of(tree)))


def _results(numbers):
    """In −M = −5 = −5 kNm the first is a substitution, though it is a mere number."""
    results = [tree for tree in numbers if _is_result(tree)]
    is_bare = [tree[0] != "matrix" and not printed_number(tree)[2] for tree in results]
    return results[1:] if is_bare[:2] == [True, False] else results


def _are_variables(arguments, body):
    return all(part[0] == "symbol" for part in arguments) and not _is_result(body)


def _is_solved(part):
    return isinstance(part, Line) and re.search(r"\{(solved|opgelost)\b", part.margin)


class Walk:
    def __init__(self, latex, short_lines=()):
        """The results of `short_lines` are rounded to fewer digits than usual, at the author's wish."""
        self.parts, self.short_lines = read_page(latex), set(short_lines)
        self.memory, self.findings = Memory(), Findings()
        self.measures = {}  # the dimensions of each symbol that a line or the input has given
        self.tabulated = set()  # the items of long vectors
        self.equation = None  # that waits for its root
        self.sample = None  # the lines of a function that is worked out at one point

    def run(self):
        for at, part in enumerate(self.parts):
            self.at = at
            where = f"line {part.number}" if isinstance(part, Line) else "a table"
            try:
                if isinstance(part, Line):
                    self._line(part, where)
                elif isinstance(part, Table):
                    self._table(part)
                elif re.search("worked out at one point|uitgewerkt in één punt", part):
                    self.sample = (symbols_in(part)[0], [])
            except (AssertionError, ArithmeticError, LookupError, ValueError) as error:
                shown = re.sub(r"\\rkto\{[^{}]*\}|\\mathrm", "", part.maths if isinstance(part, Line) else part.head[0])
                self.findings.faults.append(f"{where}: {str(error).splitlines()[0]}\n    {shown[:400]}")
        return self.findings

    def _note(self, name, span):
        """A symbol means one thing, so at the least it keeps its dimensions."""
        known = self.measures.get(name)
        self.measures[name] = span.dimensions if any(span[:2]) else known
        assert known is None or self.measures[name] in (None, known), f"{name} has had other dimensions"

    def _table(self, table):
        if plain(table.head[0]) in ("Symbol", "Symbool"):
            self.findings.has_symbol_list, listed = True, Counter(listed_symbols(table))
            items = {
                name for name in self.measures if (item := self.memory.item(name)) and item[0] in self.memory.shapes
            }
            twice = [name for name in listed if listed[name] > 1]
            lacking = [name for name in self.measures if name not in listed and name not in items]
            assert not twice, f"the symbol list repeats {twice}"
            assert not lacking, f"the symbol list lacks {lacking}"
        for name, numbers in inputs_in(table):
            assert name not in self.measures, f"the input has {name} twice"
            spans, units = list(map(span_of, numbers)), [printed_number(numbers[0])[2]]
            if len(spans) > 1:
                self._give_array(name, as_array(spans, (-1,)), [units] * len(spans))
            else:
                self.memory.give(name, spans[0], units)
                self.memory.values.setdefault(item_name(name, 1), self.memory.values[name])
                self.memory.singles.add(name)
                self._note(name, spans[0])

    def _give_array(self, name, spans, units):
        self.memory.give_shape(name, spans.shape)
        self.measures.setdefault(name, None)
        self.tabulated -= {item_name(name, *place) for place in places(spans.shape)}
        for place, span, own in zip(places(spans.shape), spans.flat, units, strict=True):
            self.memory.give(item_name(name, *place), span, own)

    def _line(self, line, where):
        members, memory = line.members, self.memory
        memory.met = []
        sides = [[]]
        for relation, tree in members:
            sides += [[]] * (relation not in ("", "="))
            sides[-1].append(tree)
        first, is_row = sides[0][0], any(relation == ";" for relation, _ in members)
        is_condition = line.is_check or (len(sides) > 1 and not is_row) or self._is_restated(line, sides[0])
        if self.sample and str(("apply", ("symbol", self.sample[0])))[:-1] in str(members):
            self._state_sample()
        elif self.sample:
            self.sample[1].append(None if is_condition else sides[0])
        if self._is_equation(line, sides):
            self.equation = sides[0]
        elif is_condition and len(members) == 2 and any(memory.takes_index(tree) for _, tree in members):
            self._count_items(line, members)
        elif is_condition:
            for side in sides:
                self._compare(side, where)
        elif first[0] == "symbol":
            for side in sides:
                self._define(line, side[0][1], side[1:], where)
            if self.equation and _is_solved(line):
                self._put_back()
        elif first[0] in ("apply", "call") and len(members) == 2 and _are_variables(first[2], sides[0][1]):
            name = first[1] if first[0] == "call" else first[1][1]
            memory.functions[name] = ([part[1] for part in first[2]], [("", sides[0][1])])
            self.measures.setdefault(name, None)
        else:
            self._compare(sides[0], where)

    def _is_restated(self, line, side):
        """An equality that gives no value: a condition, or a root put back."""
        is_named = re.match(r"Condition|Voorwaarde|Solution put back|Oplossing ingevuld", line.description)
        return bool(is_named) or any(_is_result(a) and has_symbols(b) for a, b in pairwise(side))

    def _is_equation(self, line, sides):
        following = next((part for part in self.parts[self.at + 1 : self.at + 3] if isinstance(part, Line)), None)
        if [*map(len, sides)] != [2] or _is_solved(line) or not _is_solved(following):
            return False
        (_, unknown), *rest = following.members
        is_function = sides[0][0][0] == "apply" and unknown not in leaves(sides[0][0])
        is_root = all(_is_result(tree) for _, tree in rest) and not is_function
        return is_root and any(unknown in leaves(tree) for tree in sides[0])

    def _put_back(self):
        (left, right), self.equation = map(self.memory.value, self.equation), None
        assert left.meets(right), f"with this root the equation reads {left} = {right}"
        self.findings.redone += 1

    def _state_sample(self):
        """Its lines hold for any point, unless a condition chose them."""
        (name, lines), self.sample = self.sample, None
        formulas = [] if None in lines else [(side[0][1], side[1]) for side in lines[1:] if has_symbols(side[1])]
        self.memory.functions[name] = ([lines[0][0][1]], formulas)

    def _count_items(self, line, members):
        (_, left), (sign, right) = members
        truths = self.memory.each(("relation", sign, left, right))
        stated, size = map(int, re.findall(r"\d+", line.description)[-2:])
        assert len(truths) == size, f"there are {len(truths)} items"
        assert truths.count(True) <= stated <= size - truths.count(False), f"it holds for {truths.count(True)} items"
        self.findings.redone += 1

    def _compare(self, side, where):
        """One side of a comparison: whatever it names has the value that stands beside it."""
        for at, tree in enumerate(side):
            if not has_symbols(tree):
                continue
            rest = side[at + 1 :]
            rest = rest[: next((i for i, other in enumerate(rest) if has_symbols(other)), None)]
            if not rest:  # K·u = […] = F
                self._redo(tree, [side[at - 1]] if at and _is_result(side[at - 1]) else [], where, is_short=True)
            elif tree[0] == "symbol" and tree[1] not in self.measures and not self.memory.item(tree[1]):
                self.memory.give(tree[1], span_of(rest[-1]), [printed_number(rest[-1])[2]])
            else:
                self._redo(tree, rest, where)

    def _redo(self, formula, numbers, where, is_short=False, indices=None):
        """`numbers` are the substitution, if there is one, and the result."""
        memory = self.memory
        found = memory.at(formula, indices or {})
        if not (results := _results(numbers)):
            return
        if len(numbers) > len(results) and numbers[0][0] != "matrix" and not self._is_written_out(formula, indices):
            assert_in_place(formula, numbers[0], memory)
        elif len(numbers) > len(results):
            # An extreme is written out at its place, which a line of its own has given.
            known = [given[:2] for given in memory.values.values()] if "'range'" in str(formula) else []
            for item in items_of(numbers[0]):
                assert_all_met(item, memory.met + known)
        spans = list(found.flat) if isinstance(found, np.ndarray) else [found]
        assert len(spans) == len(items_of(results[0])), f"the formula gives {len(spans)} items"
        for span, result in zip(spans, items_of(results[0]), strict=True):
            self._agree(span, result, where, is_short)

    def _agree(self, span, result, where, is_short):
        unit = printed_number(result)[2]
        if self.memory.assumed is not None and span.dimensions in (NONE, None):
            span = span * around(1, unit=unit)
        printed = span_of(result, is_short)
        assert span.meets(printed), f"the formula gives {span}, and the page {printed}"
        self.findings.redone += span.is_bounded
        self.findings.open += [where] * (not span.is_bounded and where not in self.findings.open[-1:])

    def _is_written_out(self, formula, indices):
        names = [leaf[1] for leaf in leaves(formula) if leaf[0] == "symbol"]
        is_stated = any(f"('call', '{name}'" in str(formula) for name in self.memory.functions)
        return (
            indices
            or is_stated
            or _WRITTEN_OUT.search(str(formula))
            or any(name not in self.memory.values for name in names)
        )

    def _define(self, line, name, rest, where):
        memory, is_short = self.memory, line.number in self.short_lines
        formula = rest[0] if rest and has_symbols(rest[0]) else None
        numbers = rest[bool(formula) :]
        if not numbers or not _is_result(numbers[-1]):
            return self._define_long(line, name, rest, where)
        if numbers[-1][0] == "matrix":
            return self._define_array(line, name, formula, numbers, where)
        results = _results(numbers)
        span = span_of(results[0], is_short)
        try:
            if formula:
                with memory.having(assumed=line.assumed):
                    self._redo(formula, numbers, where, is_short)
            if name in self.tabulated:
                assert span.meets(known := memory.values[name].span), f"{name} is {known} by its table or its formula"
        finally:
            memory.give(name, span, [printed_number(tree)[2] for tree in results])
            self._note(name, span)

    def _define_array(self, line, name, formula, numbers, where):
        shape, results, is_short = shape_of(numbers[-1]), items_of(numbers[-1]), line.number in self.short_lines
        stem = _stem(name, shape) if formula else name
        spans, units = [span_of(item, is_short) for item in results], [[printed_number(item)[2]] for item in results]
        try:
            with self.memory.having(assumed=line.assumed):
                if formula and stem != name and self.memory.takes_index(formula):
                    self.memory.met += zip(spans, units, strict=True)  # a running sum takes the one before
                    for at, place in enumerate(places(shape)):
                        own = [items_of(tree)[at] for tree in numbers]
                        self._redo(formula, own, where, is_short, dict(zip("ij", place, strict=False)))
                elif formula:
                    stem = name
                    self._redo(formula, numbers, where, is_short)
        finally:
            self._give_array(stem, as_array(spans, shape), units)

    def _define_long(self, line, name, rest, where):
        """Its items stand in the next table. Those that the table skips follow from the formula."""
        stem, shape, cells = items_in(self.parts[self.at :], {name, _stem(name, (1,)), _stem(name, (1, 1))})
        spans, memory, is_short = as_array([UNKNOWN] * int(np.prod(shape)), shape), self.memory, True
        try:
            with memory.having(assumed=line.assumed):
                if rest and stem != name:
                    indices = (dict(zip("ij", place, strict=False)) for place in places(shape))
                    spans = as_array((memory.at(rest[0], own) for own in indices), shape)
                elif rest:
                    spans = memory.value(rest[0])
                for place, tree in cells.items():
                    at = tuple(index - 1 for index in place)
                    if rest:
                        self._agree(spans[at], tree, where, is_short)
                    spans[at] = _narrowed(spans[at], span_of(tree, is_short), line.assumed is not None)
        finally:
            units = list({printed_number(tree)[2] for tree in cells.values()})
            self._give_array(stem, spans, [units] * spans.size)
            self.tabulated |= {item_name(stem, *place) for place in places(shape)}


def _narrowed(computed, printed, is_empirical):
    if is_empirical:
        return printed
    return Span(max(computed.low, printed.low), min(computed.high, printed.high), printed.dimensions)


def _stem(name, shape):
    return re.sub(r"[_,]i$" if len(shape) == 1 else r"[_,]i,j$", "", name)
