"""A firm's own colours, logo and templates, from a folder."""

import re
import tomllib
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

from ... import templates
from ...calcs import InputError, OutputError
from ...calcs.sheet.errors import Problem, refusal
from ...calcs.sheet.images import ImageError, raster_image
from ...calcs.sheet.structs import struct

COLOURS = {
    "ink": "#1a1a1a", "grey": "#666b72", "rule": "#d3d7dc", "accent": "#174a7c", "second": "#b3601b",
    "good": "#1d7044", "bad": "#b3261e", "caution": "#9a6700", "white": "#ffffff",
    "soil": "#eadfc8", "water": "#d5e8f5", "steel": "#aeb8c4", "concrete": "#dcdcd8", "timber": "#dfbf8f",
}  # fmt: skip
_LARGEST_LOGO = 5_000_000
_IMAGE_SUFFIXES = {b"\x89PNG": ".png", b"\xff\xd8\xff": ".jpg"}


class Logo(NamedTuple):
    suffix: str
    content: bytes


def read_logo(path: Path, key: str) -> Logo:
    try:
        content = path.read_bytes() if path.is_file() and path.stat().st_size <= _LARGEST_LOGO else b""
    except (OSError, ValueError):
        content = b""
    for start, suffix in _IMAGE_SUFFIXES.items():
        if content.startswith(start):
            try:
                return Logo(suffix, raster_image(content, str(path)).content)
            except ImageError as error:
                raise InputError([Problem(key, error.text)]) from None
    wording = (
        "{path} is not a PNG or JPEG file of at most 5 MB || {path} is geen PNG- of JPEG-bestand van ten hoogste 5 MB"
    )
    raise refusal(key, wording, path=str(path))


def rgb(colour: str) -> tuple[float, ...]:
    return tuple(int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5))


def _tint(colour: str, strength: float) -> str:
    return "#" + "".join(f"{round(255 * (1 - strength * (1 - part))):02x}" for part in rgb(colour))


@struct
class Theme:
    """`colours` also holds NAME-tint for fills and NAME-wash for backgrounds."""

    colours: dict[str, str]
    logo: Logo | None = None
    folder: Path | None = None

    @classmethod
    def load(cls, folder: Path | None) -> "Theme":
        colours, logo = dict(COLOURS), None
        if folder is not None:
            if not folder.is_dir():
                raise refusal("theme", "{path} is not a folder || {path} is geen map", path=str(folder))
            colours |= _own_colours(folder / "theme.toml")
            logos = [path for name in ("logo.png", "logo.jpg", "logo.jpeg") if (path := folder / name).exists()]
            logo = read_logo(logos[0], "theme") if logos else None
        shades = {f"{name}-tint": _tint(colour, 0.2) for name, colour in colours.items()}
        shades |= {f"{name}-wash": _tint(colour, 0.07) for name, colour in colours.items()}
        return cls(colours | shades, logo, folder)

    def replaces(self, template: str) -> bool:
        return self.folder is not None and (self.folder / template).exists()

    def render(self, template: str, **context: Any) -> str:
        try:
            return _environment(self.folder).get_template(template).render(colours=self.colours, **context)
        except jinja2.TemplateError as error:
            line = f", line {error.lineno}" if isinstance(error, jinja2.TemplateSyntaxError) else ""
            raise OutputError(f"the template {template}{line}: {error}") from None


def _own_colours(path: Path) -> dict[str, str]:
    if not path.exists():
        return {}
    try:
        settings = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise refusal("", "cannot be read: {why} || niet te lezen: {why}", str(path), why=str(error)) from None
    colours = settings.pop("colours", {})
    if settings or not isinstance(colours, dict):
        raise refusal(next(iter(settings), "colours"), "expected only the table [colours]", str(path))
    for name, colour in colours.items():
        if name not in COLOURS:
            raise refusal(f"colours.{name}", "expected one of {names}", str(path), names=", ".join(COLOURS))
        if not re.fullmatch(r"#[0-9a-fA-F]{6}", str(colour)):
            raise refusal(f"colours.{name}", 'expected a colour such as "#174a7c"', str(path))
    return colours


def _bytecode_cache() -> jinja2.BytecodeCache | None:
    try:
        return jinja2.FileSystemBytecodeCache(pattern="rekennota-%s.cache")
    except (OSError, RuntimeError):  # it only saves time
        return None


@lru_cache(maxsize=8)
def _environment(folder: Path | None) -> jinja2.Environment:
    """Braces belong to LaTeX and Typst, so templates use << value >>, <% statement %> and <# comment #>."""
    ours = jinja2.FileSystemLoader(templates.FOLDER)
    theirs = [jinja2.FileSystemLoader(folder, encoding="utf-8-sig")] if folder else []
    return jinja2.Environment(
        "<%", "%>", "<<", ">>", "<#", "#>",
        loader=jinja2.ChoiceLoader([*theirs, ours, jinja2.PrefixLoader({"rekennota": ours})]),
        bytecode_cache=_bytecode_cache(),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )  # fmt: skip
