"""Makes a report in the format asked for."""

import os
import re
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path

from ..calcs import OutputError, Sheet
from ..units.display import Units
from ..units.numbers import Language
from .appearance.style import Style
from .files import write_whole
from .formats import FORMATS, Engine

Folder = str | os.PathLike[str] | None


def render_report(
    sheet: Sheet,
    format: str = "pdf",
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Engine = "auto",
    theme: Folder = None,
) -> bytes:
    """The report as `pdf`, `tex` or `html`. A .tex looks for its logo as logo.png or logo.jpg."""
    return render_files(sheet, format, Style.of(sheet, language, units), engine, theme, "logo")[0]


def write_report(
    sheet: Sheet,
    path: str | os.PathLike[str],
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Engine = "auto",
    theme: Folder = None,
) -> Path:
    """Writes the report, whole or not at all, in the format that the path's suffix names.

    Language and units default to the case's [report] table, then to Dutch and the method's units.
    `theme` is a folder with a firm's colours, logo or templates.
    """
    path = Path(path)
    logo_stem = re.sub(r"[^A-Za-z0-9]+", "-", path.stem) + "-logo"
    style = Style.of(sheet, language, units)
    content, beside = render_files(sheet, path.suffix[1:].lower(), style, engine, theme, logo_stem)
    for name, file in beside.items():
        write_whole(path.with_name(name), file)
    write_whole(path, content)
    return path


def render_files(
    sheet: Sheet, format: str, style: Style, engine: Engine, folder: Folder, logo_stem: str
) -> tuple[bytes, Mapping[str, bytes]]:
    """The report, and the files that must stand beside it."""
    from .appearance.theme import Theme
    from .request import Request

    if format not in FORMATS:
        raise OutputError(f"a report is one of .{', .'.join(FORMATS)}, not {'.' + format if format else 'nameless'}")
    if engine not in ("auto", "latex", "typst"):
        raise OutputError(f"the engine is auto, latex or typst, not {engine!r}")
    sheet.require_one_case()
    theme = Theme.load(None if folder is None else Path(folder))
    writer = import_module(f".{FORMATS[format]}.writer", __package__)
    return writer.render(Request(sheet, style, theme, engine, logo_stem))
