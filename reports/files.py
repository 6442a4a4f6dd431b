"""Writes a file whole or not at all, and never over an input or a read-only file."""

import os
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..calcs import OutputError, Sheet
from ..calcs.sheet.cover import Cover
from ..calcs.sheet.records import Figure

Named = str | os.PathLike[str] | None


@contextmanager
def reporting_failure(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        hint = " (is it open in another program?)" if isinstance(error, PermissionError) else ""
        raise OutputError(f"{path}: cannot be written: {error.strerror}{hint}") from None


def theme_files(theme: Named) -> list[Path]:
    """A theme may share its folder with other files, such as the reports."""
    return (
        sorted(path for name in ("theme.toml", "logo.*", "*.j2", "report.do[ct]x") for path in Path(theme).glob(name))
        if theme
        else []
    )


def picture_files(cover: Cover, folder: Path | None) -> list[Path]:
    names = [cover.logo, *(picture.file for picture in cover.pictures)]
    return [(folder or Path()) / name for name in names if name]


def files_behind(sheet: Sheet, theme: Named = None) -> list[Path]:
    """The files that a report of this sheet is made from."""
    pictures = picture_files(sheet.cover, sheet.folder) if sheet.cover else []
    method = [Path(sheet.method.file)] if sheet.method and sheet.method.file else []
    figures = [block.file for block in sheet.blocks if isinstance(block, Figure) and block.file]
    sources = sorted(sheet.method.sources) if sheet.method else []
    return [*pictures, *figures, *method, *sources, *theme_files(theme)]


def is_read_only(path: Path) -> bool:
    # An administrator is allowed everything, but the mark means the same to them.
    return not (path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK))


def is_among(path: Path, files: Iterable[Named]) -> bool:
    """Whether an existing file is one of these, under whatever name."""
    return os.path.exists(path) and any(file and os.path.exists(file) and path.samefile(file) for file in files)


def require_writable(path: Path, inputs: Iterable[Named] = ()) -> None:
    with reporting_failure(path):
        if not path.exists():
            return
        if not path.is_file():
            raise OutputError(f"{path}: cannot be written: it is not a file")
        if is_among(path, inputs):
            raise OutputError(f"{path}: is one of the inputs, and is not overwritten; choose another name")
        if is_read_only(path):
            raise OutputError(f"{path}: cannot be written: it is read-only")


def write_whole(path: Path, content: bytes | Iterable[bytes]) -> None:
    require_writable(path)
    with reporting_failure(path):
        path = path.resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}.part")
        try:
            with draft.open("wb") as file:
                file.writelines([content] if isinstance(content, bytes) else content)
            if path.exists():
                shutil.copymode(path, draft)
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
