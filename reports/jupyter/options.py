"""What holds for every cell that does not say otherwise."""

from typing import Any

from ...calcs import CalculationError, Sheet
from ...calcs.scripts.notebook_file import Options
from ...calcs.scripts.piece import Manner
from ...units.display import UNITS
from ..appearance.style import Style

_chosen: dict[str, Any] = {}
_CHOICES = {"language": ("en", "nl"), "units": UNITS}
# Of handcalcs. The layout and the symbols are ours.
_IGNORED = (
    "param_columns", "line_break", "use_scientific_notation", "underscore_subscripts", "greek_exclusions",
    "preferred_string_formatter", "custom_symbols", "custom_brackets", "latex_block_start", "latex_block_end",
    "math_environment_start", "math_environment_end", "zero_tolerance",
)  # fmt: skip


def set_option(name: str, value: Any) -> None:
    """`language` or `units`. Of handcalcs, `display_precision` counts, and a comma as `decimal_separator` is Dutch."""
    if name == "decimal_separator":
        name, value = "language", "nl" if value == "," else "en"
    if name == "display_precision":
        _chosen["decimals"] = int(value)
    elif value in _CHOICES.get(name, ()):
        _chosen[name] = value
    elif name not in _IGNORED:
        listed = "; ".join(f"{option} is one of {', '.join(values)}" for option, values in _CHOICES.items())
        raise CalculationError(f"{name} = {value!r} cannot be set: {listed}")


def completed(options: Options, manner: Manner) -> Options:
    usual = Options("en" if manner == "handcalcs" else None)._replace(**_chosen)
    return usual._replace(**{name: value for name, value in options._asdict().items() if value is not None})


def style_of(sheet: Sheet, options: Options) -> Style:
    return Style.of(sheet, options.language, options.units)
