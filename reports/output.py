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
from .files import files_behind, require_writable, write_whole
from .formats import FORMATS, PDFA_LEVELS, Engine, Pdfa

Folder = str | os.PathLike[str] | None


def render_report(
    sheet: Sheet,
    format: str = "pdf",
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Engine = "auto",
    theme: Folder = None,
    pdfa: Pdfa | None = None,
) -> bytes:
    """The report, in a format named by its suffix. For a .tex with a logo or pictures, use `write_report`."""
    return render_files(sheet, format, Style.of(sheet, language, units), engine, theme, "logo", pdfa=pdfa)[0]


def write_report(
    sheet: Sheet,
    path: str | os.PathLike[str],
    *,
    language: Language | None = None,
    units: Units | None = None,
    engine: Engine = "auto",
    theme: Folder = None,
    pdfa: Pdfa | None = None,
) -> Path:
    """Writes the report, whole or not at all, in the format that the path's suffix names.

    Language and units default to the case's [report] table, then to Dutch and the method's units.
    `theme` is a folder with a firm's colours, logo or templates. `pdfa` asks for an archival PDF.
    """
    path = Path(path)
    logo_stem = re.sub(r"[^A-Za-z0-9]+", "-", path.stem) + "-logo"
    style = Style.of(sheet, language, units)
    content, beside = render_files(sheet, path.suffix[1:].lower(), style, engine, theme, logo_stem, pdfa=pdfa)
    files = {path.with_name(name): file for name, file in beside.items()}
    files = {own: file for own, file in files.items() if not _holds(own, file)} | {path: content}
    inputs = files_behind(sheet, theme)
    for own in files:
        require_writable(own, inputs)
    for own, file in files.items():
        write_whole(own, file)
    return path


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.is_file() and path.read_bytes() == content
    except OSError:
        return False


def render_files(
    sheet: Sheet, format: str, style: Style, engine: Engine, folder: Folder, logo_stem: str, *, pdfa: Pdfa | None = None
) -> tuple[bytes, Mapping[str, bytes]]:
    """The report, and the files that must stand beside it."""
    from .appearance.theme import Theme
    from .request import Request

    if format not in FORMATS:
        raise OutputError(f"a report is one of .{', .'.join(FORMATS)}, not {'.' + format if format else 'nameless'}")
    if engine not in ("auto", "latex", "typst"):
        raise OutputError(f"the engine is auto, latex or typst, not {engine!r}")
    if pdfa is not None and pdfa not in PDFA_LEVELS:
        raise OutputError(f"the level of PDF/A is one of {', '.join(PDFA_LEVELS)}, not {pdfa!r}")
    if pdfa and format != "pdf":
        raise OutputError(f"PDF/A is a kind of .pdf, not of .{format}")
    if pdfa and engine == "latex":
        raise OutputError("only the engine typst writes PDF/A; leave the engine out")
    sheet.require_one_case()
    theme = Theme.load(None if folder is None else Path(folder))
    writer = import_module(f".{FORMATS[format]}.writer", __package__)
    return writer.render(Request(sheet, style, theme, engine, logo_stem, pdfa))
