"""A sweep as a plot: utilisation curves for one input, a map of verdicts for two."""

import io
import textwrap
import threading
import warnings
from collections import Counter
from typing import Any

import numpy as np

from ....calcs import Text
from ....calcs.sheet.symbols import read_symbol
from ....reports.appearance.theme import COLOURS
from ....units.display import unit_text
from ....units.unit import Unit
from ..presentation import Presentation
from .grid import Grid

# Paul Tol's muted scheme, which colour-blind readers can tell apart; then greens for a pass and reds for a failure.
_CURVES = ("#332288", "#cc6677", "#117733", "#88ccee", "#aa4499", "#999933", "#44aa99", "#882255")
_MET = ("#cfe8cf", "#8cc79b", "#b5dfe0", "#e4efb0", "#5aa9a0", "#4f9a5f")
_NOT_MET = ("#b3261e", "#ef8a3c", "#6d1a36", "#f3a6a0", "#8c510a", "#d6529a")
_REFUSED, _FAINT = "#e2e2e2", "#b9bdc3"
_HIGHEST_SHOWN = 3.0  # higher utilisations would flatten the part around 1
_MOST_NOTES = 5
_WIDTH, _MAIN_HEIGHT, _RESULT_HEIGHT, _LINE_HEIGHT = 8.0, 4.4, 2.4, 0.16  # inches
_SETTINGS: Any = {"font.size": 9, "text.parse_math": False, "svg.hashsalt": "rekennota", "pdf.fonttype": 42}
_NO_DATE = {"png": {"Software": None}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}
_drawing = threading.Lock()  # matplotlib's settings are those of the whole process


def sweep_plot(study: Grid, format: str, shown: Presentation) -> bytes:
    """The plot as `png`, `svg` or `pdf`."""
    import matplotlib

    file = io.BytesIO()
    with _drawing, matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        _Plot(study, shown).figure().savefig(file, format=format, dpi=150, metadata=_NO_DATE[format])
    return file.getvalue()


class _Plot:
    def __init__(self, study: Grid, shown: Presentation) -> None:
        self.study, self.shown, self.outcomes = study, shown, study.outcomes
        self.units = [shown.input_unit(axis.unit) for axis in study.axes]
        ordered = [np.unique(axis.values, return_index=True) for axis in study.axes]
        self.order = np.ix_(*(positions for _, positions in ordered))
        self.values = [
            values * (axis.unit.scale / unit.scale)
            for (values, _), axis, unit in zip(ordered, study.axes, self.units, strict=True)
        ]
        titles = {key: shown.plain(title) for key, title in self.outcomes.check_titles.items()}
        counts = Counter(titles.values())
        self.titles = {key: f"{title} ({key})" if counts[title] > 1 else title for key, title in titles.items()}
        self.legend: list[Any] = []

    def figure(self) -> Any:
        from matplotlib.figure import Figure

        results = [key for key in self.study.show if key in self.outcomes.results]
        is_map = len(self.values) == 2
        heights = [_MAIN_HEIGHT, *[_RESULT_HEIGHT * (1 + is_map / 3)] * len(results)]
        figure = Figure(layout="constrained")
        *panels, foot = figure.subplots(len(heights) + 1)
        (self._map if is_map else self._curves)(panels[0])
        for panel, key in zip(panels[1:], results, strict=True):
            self._result(panel, key)
        for panel in panels:
            self._finish(panel)
        case = self.study.case
        panels[0].set_title(_wrapped(case.cover.title or self.shown.plain(Text(case.method.title)), 80), loc="left")
        heights.append(self._foot(foot))
        foot.get_gridspec().set_height_ratios(heights)
        figure.set_size_inches(_WIDTH, sum(heights) + 0.55 * len(heights))
        return figure

    def _grid(self, flat: np.ndarray) -> np.ndarray:
        """The figures in rising order of each input, with the first input along the last dimension."""
        return flat.reshape(self.study.shape)[self.order].T

    def _curves(self, panel: Any) -> None:
        x, checks = self.values[0], {key: self._grid(values) for key, values in self.outcomes.checks.items()}
        governs = set(self.study.governing.flat)
        named = sorted(checks, key=lambda k: (k not in self.study.show, k not in governs, -np.nanmax(checks[k])))
        highest = max((np.nanmax(values) for values in checks.values()), default=0)
        top = 1.08 * min(max(highest, 1.0), _HIGHEST_SHOWN)
        if checks:
            top = max(top, 1.5 * np.nanmin(np.where(np.isinf(self.study.utilisation), 0, self.study.utilisation)))
        for rank, key in enumerate(named):
            is_named = rank < len(_CURVES)
            label = self.titles[key] if is_named else self.shown.say("study_other_checks")
            style = {"color": _CURVES[rank], "lw": 1.9 if key in governs else 1.1} if is_named else {}
            style = {"color": _FAINT, "lw": 0.7, "zorder": 2 - rank / len(named), "marker": self._marker} | style
            (line,) = panel.plot(x, np.minimum(checks[key], 100 * top), label=label, markersize=4, **style)
            self.legend += [line] * (rank <= len(_CURVES))
        panel.axhline(1, color=COLOURS["bad"], lw=1, ls="--")
        failing = self._grid(~self.outcomes.passed & ~self.outcomes.refused)
        self._band(panel, failing, "#fbe9e7", self.shown.say("fails"))
        self._band(panel, self._grid(self.outcomes.refused), _REFUSED, self.shown.say("study_refused"))
        panel.set(ylim=(0, top), ylabel=self.shown.say("utilisation"))

    @property
    def _marker(self) -> str:
        return "o" if len(self.values[0]) <= 30 else ""

    def _band(self, panel: Any, where: np.ndarray, colour: str, label: str) -> None:
        """Shades up to the neighbouring points, as nothing is known to pass in between."""
        x = self.values[0]
        changes = np.flatnonzero(np.diff(np.concatenate([[0], where, [0]]))).reshape(-1, 2)
        spans = [
            panel.axvspan(x[max(start - 1, 0)], x[min(stop, len(x) - 1)], color=colour, lw=0, zorder=0, label=label)
            for start, stop in changes
        ]
        self.legend += spans[:1]

    def _map(self, panel: Any) -> None:
        from matplotlib.colors import to_rgba_array
        from matplotlib.patches import Patch

        passed, governing = self._grid(self.outcomes.passed), self._grid(self.outcomes.governing)
        refused, keys = self._grid(self.outcomes.refused), list(self.outcomes.checks)
        regions = []
        for verdict, where, palette in (("passes", passed, _MET), ("fails", ~passed & ~refused, _NOT_MET)):
            found, counts = np.unique(governing[where], return_counts=True)
            largest_first, word = found[np.argsort(-counts, kind="stable")], self.shown.say(verdict)
            own = largest_first[: len(palette) - (len(found) > len(palette))]
            for check, colour in zip(own, palette, strict=False):
                label = f"{word}: {self.titles[keys[check]]}" if check >= 0 else word
                regions.append((where & (governing == check), colour, label))
            others = f"{word}: {self.shown.say('study_other_checks')}"
            regions.append((where & ~np.isin(governing, own), palette[-1], others))
        regions.append((refused, _REFUSED, self.shown.say("study_refused")))
        colours = np.zeros((*passed.shape, 4))
        for where, colour, label in regions:
            colours[where] = to_rgba_array(colour)
            self.legend += [Patch(color=colour, label=label)] * bool(where.any())
        panel.pcolormesh(*self.values, colours, shading="nearest", rasterized=True)
        self._contours(panel, self._grid(self.outcomes.utilisation))

    def _contours(self, panel: Any, utilisation: np.ndarray) -> None:
        finite = np.ma.masked_invalid(utilisation)
        if min(finite.shape) < 2 or not finite.count() or any(axis.is_whole for axis in self.study.axes):
            return
        if levels := [level for level in (0.25, 0.5, 0.75, 1, 1.5, 2) if finite.min() < level < finite.max()]:
            widths = [1.6 if level == 1 else 0.5 for level in levels]
            lines = panel.contour(*self.values, finite, levels, colors=COLOURS["ink"], linewidths=widths)
            panel.clabel(lines, fmt=self._number, fontsize=8)

    def _result(self, panel: Any, key: str) -> None:
        symbol, own, text = self.outcomes.result_labels[key]
        unit = self.shown.result_units(own)[0]
        values, label = self._grid(self.outcomes.results[key]) / unit.scale, self._label("", symbol, unit)
        panel.set_title(_wrapped(f"{self.shown.plain(text)} ({key})" if text else key, 100), loc="left", fontsize=9)
        if len(self.values) == 1:
            panel.plot(self.values[0], values, color=COLOURS["accent"], marker=self._marker, markersize=4)
            panel.set_ylabel(label)
        else:
            mesh = panel.pcolormesh(*self.values, values, shading="nearest", cmap="cividis", rasterized=True)
            panel.figure.colorbar(mesh, ax=panel, label=label, format=self._formatter())
            panel.set_facecolor(_REFUSED)

    def _finish(self, panel: Any) -> None:
        from matplotlib.ticker import MaxNLocator

        for side, axis, unit in zip((panel.xaxis, panel.yaxis), self.study.axes, self.units, strict=False):
            label = self._label(self.shown.plain(axis.field.label), axis.field.symbol, unit)
            is_item = any(part.isdecimal() for part in axis.key.split("."))
            side.set_label_text(
                _wrapped(f"{label} – {axis.key}" if is_item else label, 90 if side is panel.xaxis else 45)
            )
            if axis.is_whole:
                side.set_major_locator(MaxNLocator(integer=True))
        for side in (panel.xaxis, panel.yaxis):
            side.set_major_formatter(self._formatter())
        if len(self.values) == 1:
            panel.grid(color=COLOURS["rule"], lw=0.5)
            if len(self.values[0]) > 1:
                panel.set_xlim(self.values[0][0], self.values[0][-1])

    def _foot(self, panel: Any) -> float:
        """Writes the legend, the refusals and the warnings, and returns the height they take."""
        notes = [f"{self.shown.say('warning')}: {self.shown.plain(text)}" for text in self.study.warning_texts()]
        notes += [self.shown.say("study_reason", count=str(n), reason=text) for text, n in self.outcomes.reasons()]
        if len(notes) > _MOST_NOTES + 1:
            notes[_MOST_NOTES:] = [self.shown.say("study_more", count=str(len(notes) - _MOST_NOTES))]
        labels = [_wrapped(handle.get_label(), 54) for handle in self.legend]
        half = (len(labels) + 1) // 2
        rows = max(sum(label.count("\n") + 1.2 for label in part) for part in (labels[:half], labels[half:]))
        text = "\n".join(_wrapped(note, 135) for note in notes)
        panel.axis("off")
        if labels:
            legend = panel.legend(
                self.legend, labels, loc="upper left", ncols=2, frameon=False, fontsize=8, borderpad=0
            )
            legend.set_in_layout(False)
        panel.text(0, 0, text, fontsize=7, color=COLOURS["grey"], va="bottom").set_in_layout(False)
        return _LINE_HEIGHT * (rows + 0.8 * (text.count("\n") + 1)) + 0.1

    def _label(self, text: str, symbol: str, unit: Unit) -> str:
        name = read_symbol(symbol).plain()
        words = name if text in ("", symbol) else f"{text}, {name}"
        return f"{words} [{unit_text(unit, self.shown.language)}]" if unit.factors else words

    def _number(self, value: float, _position: int | None = None) -> str:
        text = f"{value + 0.0:.10g}".replace("-", "−")
        return text.replace(".", ",") if self.shown.language == "nl" else text

    def _formatter(self) -> Any:
        from matplotlib.ticker import FuncFormatter

        return FuncFormatter(self._number)


def _wrapped(text: str, width: int) -> str:
    return textwrap.fill(text, width, max_lines=4, placeholder=" …")
