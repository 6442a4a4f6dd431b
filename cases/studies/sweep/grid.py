"""The figures of a sweep."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ....calcs import Quantity, Text
from ....units.numbers import Language
from ....units.unit import with_unit
from ...reading.case import Case
from ..axes import Axis
from ..outcomes import Outcomes


class Grid:
    """Every combination of the varied inputs. Each array has one dimension per input, in their order.

    A figure is nan where the variant is refused, or where its branch has no such check or result.
    """

    def __init__(self, case: Case, axes: Sequence[Axis], show: Sequence[str]) -> None:
        self.case, self.axes, self.show = case, tuple(axes), tuple(show)
        self.shape = tuple(len(axis.values) for axis in axes)
        grids = np.meshgrid(*(axis.values for axis in axes), indexing="ij")
        self.outcomes = Outcomes(case, [axis.at(grid.ravel()) for axis, grid in zip(axes, grids, strict=True)], show)

    @property
    def inputs(self) -> dict[str, Quantity]:
        """The values along each dimension."""
        return {axis.key: axis.quantity for axis in self.axes}

    @property
    def passed(self) -> np.ndarray:
        return self.outcomes.passed.reshape(self.shape)

    @property
    def refused(self) -> np.ndarray:
        return self.outcomes.refused.reshape(self.shape)

    @property
    def utilisation(self) -> np.ndarray:
        """That of the governing check."""
        return self.outcomes.utilisation.reshape(self.shape)

    @cached_property
    def governing(self) -> np.ndarray:
        """The key of the governing check; empty if there is none."""
        return np.array([*self.outcomes.checks, ""], dtype=object)[self.outcomes.governing].reshape(self.shape)

    @property
    def checks(self) -> dict[str, np.ndarray]:
        """The utilisation of each check."""
        return {key: values.reshape(self.shape) for key, values in self.outcomes.checks.items()}

    @property
    def results(self) -> dict[str, Quantity]:
        """The results that `show` names."""
        units = {key: self.outcomes.result_labels[key][1] for key in self.show if key in self.outcomes.results}
        return {k: with_unit(self.outcomes.results[k].reshape(self.shape) / u.scale, u) for k, u in units.items()}

    @property
    def warnings(self) -> list[str]:
        return [text.plain() for text in self.warning_texts()]

    @property
    def supplementary(self) -> list[str]:
        """The checks that are added to those of the method's source."""
        return [key for key in self.outcomes.checks if key in self.outcomes.supplementary]

    @property
    def not_checked(self) -> list[str]:
        return [text.plain() for text in self.outcomes.not_checked.values()]

    def reason(self, *index: int, language: Language = "en") -> str:
        """Why the variant at this index is refused; empty if it is not."""
        flat = np.ravel_multi_index([range(size)[i] for i, size in zip(index, self.shape, strict=True)], self.shape)
        text = self.outcomes.reason(int(flat))
        return text.plain(language) if text else ""

    def warning_texts(self) -> list[Text]:
        computed = int((~self.outcomes.refused).sum())
        some = "{text} ({count} of the variants) || {text} ({count} van de varianten)"
        return [
            text if count == computed else Text(some, text=text, count=str(count))
            for text, count in self.outcomes.warnings()
        ]
