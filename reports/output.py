"""Makes a report in the format asked for."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from ..calcs import OutputError, Sheet
from ..calcs.output import write_whole
from ..units.display import Units
from ..units.numbers import Language
from .style import Style

if TYPE_CHECKING:
    from .theme import Theme

Engine = Literal["auto", "latex", "typst"]
Folder = str | os.PathLike[str] | None
FORMATS = ("pdf", "tex", "html")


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
) -> tuple[bytes, dict[str, bytes]]:
    """The report, and the files that must stand beside it."""
    from .theme import Theme

    if format not in FORMATS:
        raise OutputError(f"a report is one of .{', .'.join(FORMATS)}, not {'.' + format if format else 'nameless'}")
    if engine not in ("auto", "latex", "typst"):
        raise OutputError(f"the engine is auto, latex or typst, not {engine!r}")
    sheet.require_one_case()
    theme = Theme.load(None if folder is None else Path(folder))
    if format == "pdf":
        return _pdf(sheet, style, engine, theme), {}
    if format == "html":
        from .html import html_source

        return html_source(sheet, style, theme).encode(), {}
    source, files = _latex(sheet, style, theme, logo_stem)
    return source.encode(), files


def _latex(sheet: Sheet, style: Style, theme: "Theme", logo_stem: str = "logo") -> tuple[str, dict[str, bytes]]:
    from .latex import latex_document, latex_source

    document = latex_document(sheet, style, theme)
    files = {logo_stem + document.logo.suffix: document.logo.content} if document.logo else {}
    return latex_source(document, theme, next(iter(files), "")), files


def _pdf(sheet: Sheet, style: Style, engine: Engine, theme: "Theme") -> bytes:
    from .engines import latex_is_installed, run_latex, run_typst

    if engine == "latex" or (engine == "auto" and latex_is_installed()):
        source, files = _latex(sheet, style, theme)
        try:
            return run_latex(source, files)[0]
        except OutputError:
            # A TeX that is installed but broken is no reason to fail; a firm's broken template is.
            if engine == "latex" or (theme.folder and (theme.folder / "report.tex.j2").exists()):
                raise

    from .typst import typst_document, typst_source

    document = typst_document(sheet, style, theme)
    files = {"logo" + document.logo.suffix: document.logo.content} if document.logo else {}
    return run_typst(typst_source(document, theme, next(iter(files), "")), files | document.attachments)
