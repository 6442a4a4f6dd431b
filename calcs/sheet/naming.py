"""Keeps symbols apart, once a run is over.

A symbol has one meaning, and may be given a new value only when no later line needs the old one.
Where two lines would break that, they get subscripts; inputs and outer lines keep their symbol if they can.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, product
from string import ascii_lowercase
from typing import Any

from .bound_variables import part_variables
from .expression import OPERAND
from .mentions import mentioned
from .records import Block, Display, InputRow, Step
from .symbols import printed_symbol

Giver = Step | Display
_UNSEEN = 1000  # the rank of a line that no report prints


def keep_symbols_apart(rows: Sequence[InputRow], blocks: Sequence[Block], headlines: Iterable[Step]) -> None:
    inputs = [giver for row in rows for giver in ([row.vector] if row.vector else row.values)]
    naming = _Naming([giver for giver in inputs if isinstance(giver, Giver)], blocks, headlines)
    if len(naming.taken) < len(naming.starts):
        naming.part_meanings()
        naming.part_values()
    if naming.arrays:
        naming.name_items()
    part_variables(blocks)
    for row in rows:
        if isinstance(first := row.vector or row.values[0], Giver):
            row.symbol = first.symbol


class _Naming:
    def __init__(self, inputs: Sequence[Giver], blocks: Sequence[Block], headlines: Iterable[Step]) -> None:
        self.arrays = [part for part in (*inputs, *blocks) if isinstance(part, Display) and part.shape and part.gives]
        self.owners = {item: array for array in self.arrays for item in array.gives}
        self.letters: dict[str, Iterator[str]] = defaultdict(_words)  # those that each symbol has not had yet
        # From the place where it is given to that of the last line that needs it.
        self.starts: dict[Giver, int] = dict.fromkeys(inputs, -1)
        self.ends: dict[Giver, int] = dict.fromkeys(inputs, 0)
        self.seen: set[Giver] = set(inputs)
        for place, block in enumerate(blocks):
            parts = [*mentioned(block), *_reminded(block)]
            if isinstance(block, Giver) and block.symbol and block not in self.owners:
                parts.append(block)
            self._needs(parts, place, block.shown)
        self._needs(list(headlines), len(blocks), True)
        for giver in self.starts:
            giver.symbol = giver.wish or giver.symbol
        self.taken = {printed_symbol(giver.symbol) for giver in self.starts}

    def _needs(self, parts: list[Any], place: int, is_shown: bool) -> None:
        givers: list[Any] = [self.owners.get(part, part) for part in parts] if self.owners else parts
        for giver in givers:
            self.starts.setdefault(giver, place)
            self.ends[giver] = place
        if is_shown:
            self.seen.update(givers)

    def _rank(self, giver: Giver) -> int:
        return giver.depth if giver in self.seen else _UNSEEN

    def _namesakes(self) -> list[list[Giver]]:
        groups: dict[str, list[Giver]] = defaultdict(list)
        for giver in self.starts:
            groups[printed_symbol(giver.symbol)].append(giver)
        return [group for group in groups.values() if len(group) > 1]

    def part_meanings(self) -> None:
        for group in self._namesakes():
            meanings = _meanings([giver for giver in group if giver in self.seen])
            if len(meanings) > 1:
                meanings.remove(min(meanings, key=lambda givers: min(map(self._rank, givers))))
                for giver in (giver for meaning in meanings for giver in meaning if giver.hint):
                    self.taken.update(self._rename([[giver]], first=2))
                if meanings := [rest for meaning in meanings if (rest := [g for g in meaning if not g.hint])]:
                    self.taken.update(self._rename(meanings, first=2))

    def part_values(self) -> None:
        for group in self._namesakes():
            # Each cluster counts from 1, as the rows of the table that goes with it do.
            made = [symbol for cluster in self._clusters(group) for symbol in self._part(cluster)]
            self.taken.update(made)

    def _clusters(self, group: Sequence[Giver]) -> list[list[Giver]]:
        clusters: list[list[Giver]] = []
        end = -1
        for giver in group:
            if self.starts[giver] >= end:
                clusters.append([])
            if not (clusters[-1] and _is_copy(giver, clusters[-1][-1])):
                clusters[-1].append(giver)
            end = max(end, self.ends[giver])
        return [cluster for cluster in clusters if len(cluster) > 1]

    def _part(self, cluster: list[Giver]) -> list[str]:
        best = min(map(self._rank, cluster))
        keepers = [giver for giver in cluster if self._rank(giver) == best]
        if len(keepers) == 1:
            return self._rename([[giver] for giver in cluster if giver is not keepers[0]], first=1)
        return self._rename([[giver] for giver in sorted(cluster, key=lambda giver: giver not in self.seen)], first=1)

    def _rename(self, groups: Sequence[Sequence[Giver]], first: int) -> list[str]:
        """Gives each group a symbol that is free: its hint if all have one, else a subscript."""
        symbols = [group[0].hint for group in groups]
        printed = set(map(printed_symbol, filter(None, symbols)))
        if len(printed) < len(groups) or printed & self.taken:
            symbols = self._subscripted(groups[0][0], len(groups), first)
        else:
            self.taken |= printed
        for group, symbol in zip(groups, symbols, strict=True):
            for giver in group:
                giver.symbol = symbol
        return list(map(printed_symbol, symbols))

    def _subscripted(self, giver: Giver, number: int, first: int) -> list[str]:
        """Numbers, or letters where those would pass for items or for symbols that are in use."""
        stem = giver.symbol
        if not (isinstance(giver, Display) and giver.shape):
            numbered = [f"{stem}_{place}" for place in range(1, first + number)]
            if self.taken.isdisjoint(map(printed_symbol, numbered)):
                return numbered[first - 1 :]
        return [self._lettered(stem) for _ in range(number)]

    def _lettered(self, stem: str) -> str:
        symbols = (f"{stem}_{word}" for word in self.letters[printed_symbol(stem)])
        symbol = next(symbol for symbol in symbols if printed_symbol(symbol) not in self.taken)
        self.taken.add(printed_symbol(symbol))
        return symbol

    def name_items(self) -> None:
        others: dict[str, list[Giver]] = defaultdict(list)
        for giver in self.starts:
            others[printed_symbol(giver.symbol)].append(giver)
        for array in self.arrays:
            items = list(zip(array.gives, item_symbols(array), strict=True))
            for item, symbol in [*items, *((array, symbol) for symbol in _index_symbols(array))]:
                self._part_item(array, item, symbol, others)
        for array in self.arrays:  # a vector x_1 may have made way for a later vector x
            for item, symbol in zip(array.gives, item_symbols(array), strict=True):
                item.symbol = symbol

    def _part_item(self, array: Display, item: Giver, symbol: str, others: dict[str, list[Giver]]) -> None:
        """Beside a vector x, a number x_1 would pass for its first item, x_i for any, and i for the index."""
        printed, is_index = printed_symbol(symbol), symbol in ("i", "j")
        if printed not in others or not (is_index or symbol.startswith(f"{array.symbol}_")):
            return
        rivals = [other for other in others[printed] if not _is_copy(other, item) and not _is_copy(item, other)]
        if not is_index and any(self._rank(rival) < self._rank(array) for rival in rivals):
            array.symbol = self._lettered(array.symbol)
            items = list(zip(array.gives, item_symbols(array), strict=True))
            for own, renamed in [*items, *((array, index) for index in _index_symbols(array))]:
                self._part_item(array, own, renamed, others)
        elif rivals:
            renamed = self._lettered(rivals[0].symbol)
            for rival in rivals:
                rival.symbol = renamed
            others[printed] = [other for other in others[printed] if other.symbol != renamed]
            others[printed_symbol(renamed)] = rivals


def _index_symbols(array: Display) -> list[str]:
    letters = "ij"[: len(array.shape)]
    return [*letters, "_".join([array.symbol, *letters])]


def item_symbols(array: Display) -> Iterator[str]:
    """Items count from 1."""
    places = product(*(range(1, size + 1) for size in array.shape))
    return ("_".join([array.symbol, *map(str, place)]) for place in places)


def _reminded(block: Block) -> Sequence[Step]:
    return block.gives if isinstance(block, Display) and not block.symbol else ()


def _is_copy(giver: Giver, original: Giver) -> bool:
    return isinstance(giver, Step) and giver.formula is OPERAND and giver.operands[0] is original


def _words() -> Iterator[str]:
    letters = [letter for letter in ascii_lowercase if letter not in "ijlo"]  # not the indices, nor what looks like one
    return ("".join(word) for length in count(1) for word in product(letters, repeat=length))


def _meanings(group: Sequence[Giver]) -> list[list[Giver]]:
    """Lines mean the same if they measure the same, and are one variable or are not described differently."""
    meanings: list[list[Giver]] = []
    known: dict[tuple[object, str], list[Giver]] = {}
    for giver in group:
        measure = _measure(giver)
        marks = [(measure, f"= {giver.variable}")] * bool(giver.variable)
        marks += [(measure, giver.text.en)] if giver.text else [(measure, "")]
        meaning = next((known[mark] for mark in marks if mark in known), None)
        if meaning is None and (measure, "") in known and not any(other.text for other in known[measure, ""]):
            meaning = known[measure, ""]
        if meaning is None:
            meanings.append(meaning := [])
        meaning.append(giver)
        for mark in (*marks, (measure, "")):
            known.setdefault(mark, meaning)
    return _with_bare_zeros(meanings)


def _measure(giver: Giver) -> object:
    if isinstance(giver, Step):
        return giver.unit.dimensions
    return (
        bool(giver.shape),
        giver.parameters,
        frozenset(item.unit.dimensions for item in giver.gives if item.unit.factors),
    )


def _with_bare_zeros(meanings: list[list[Giver]]) -> list[list[Giver]]:
    """`total = 0` has no unit yet, and means what that variable comes to hold."""

    def is_zero(giver: Giver) -> bool:
        return (
            isinstance(giver, Step)
            and not giver.unit.factors
            and isinstance(giver.value, int | float)
            and not giver.value
        )

    for zeros in [meaning for meaning in meanings if all(map(is_zero, meaning))]:
        for meaning in meanings:
            if meaning is not zeros and any(giver.variable == zeros[0].variable for giver in meaning):
                meaning += zeros
                meanings.remove(zeros)
                break
    return meanings
