"""Pictures made elsewhere: PNG, JPEG and SVG files, and matplotlib figures."""

import hashlib
import io
import re
from pathlib import Path
from typing import Any

from .structs import struct
from .text import Text

_LARGEST_FILE = 20_000_000
_MOST_PIXELS = 80_000_000
_MILLIMETRES = {"": 25.4 / 96, "px": 25.4 / 96, "pt": 25.4 / 72, "pc": 25.4 / 6, "in": 25.4, "cm": 10, "mm": 1}
_LENGTH = re.compile(r"\s*(\d*\.?\d+(?:e[-+]?\d+)?)\s*(px|pt|pc|in|cm|mm|)\s*")
_EXIF_ORIENTATION = 0x0112


@struct
class Image:
    suffix: str  # .png, .jpg or .svg
    content: bytes
    width: float  # in mm, as its maker meant it
    height: float

    @property
    def name(self) -> str:
        """For a file of its own. It follows the content, so reports can share a folder."""
        return f"figure-{hashlib.sha256(self.content).hexdigest()[:12]}{self.suffix}"


class ImageError(ValueError):
    def __init__(self, wording: str, /, **values: object) -> None:
        self.text = Text(wording, **values)
        super().__init__(str(self.text))


def require_file(path: Path) -> None:
    try:
        size = path.stat().st_size if path.is_file() else None
    except (OSError, ValueError):
        size = None
    if size is None:
        raise ImageError("there is no file {path} || er is geen bestand {path}", path=str(path))
    if size > _LARGEST_FILE:
        raise ImageError("{path} is larger than 20 MB || {path} is groter dan 20 MB", path=str(path))


def read_image(path: Path) -> Image:
    """By its content, whatever its suffix says."""
    require_file(path)
    try:
        content = path.read_bytes()
    except OSError as error:
        raise ImageError(
            "{path} cannot be read: {why} || {path} is niet te lezen: {why}", path=str(path), why=error.strerror
        ) from None
    is_raster = content.startswith((b"\x89PNG", b"\xff\xd8\xff"))
    return raster_image(content, str(path)) if is_raster else _vector_image(content, str(path))


def raster_image(content: bytes, name: str) -> Image:
    from PIL import Image as pillow
    from PIL import ImageOps

    try:
        with pillow.open(io.BytesIO(content), formats=("PNG", "JPEG")) as picture:
            if picture.width * picture.height > _MOST_PIXELS:
                raise ValueError("more than 80 million pixels")
            picture.load()
            is_png, dots = picture.format == "PNG", float(picture.info.get("dpi", (0,))[0])
            # pdfLaTeX ignores how the camera was held, and PDF/A has no place for bare CMYK.
            if picture.getexif().get(_EXIF_ORIENTATION, 1) != 1 or picture.mode == "CMYK":
                picture, file = ImageOps.exif_transpose(picture), io.BytesIO()
                picture.convert("RGBA" if is_png else "RGB").save(file, "PNG" if is_png else "JPEG", quality=95)
                content = file.getvalue()
    except (OSError, ValueError, SyntaxError, pillow.DecompressionBombError) as error:
        why = "" if isinstance(error, pillow.UnidentifiedImageError) else f" ({error})"
        wording = "{name} is not a sound PNG or JPEG file{why} || {name} is geen gaaf PNG- of JPEG-bestand{why}"
        raise ImageError(wording, name=name, why=why) from None
    pixel = 25.4 / (dots if 96 <= dots <= 2400 else 96)
    return Image(".png" if is_png else ".jpg", content, picture.width * pixel, picture.height * pixel)


def _vector_image(content: bytes, name: str) -> Image:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = None
    if root is None or root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ImageError(
            "{name} is not a PNG, JPEG or SVG file || {name} is geen PNG-, JPEG- of SVG-bestand", name=name
        )
    for element in root.iter():
        links = [value for key, value in element.attrib.items() if key.rpartition("}")[2] == "href"]
        if not element.tag.endswith("}a") and any(not link.startswith(("#", "data:")) for link in links):
            wording = (
                "{name} links to another file; save it with its pictures embedded || "
                "{name} verwijst naar een ander bestand; sla het op met ingesloten afbeeldingen"
            )
            raise ImageError(wording, name=name)
        # A browser would show this, and a PDF would drop it. In a switch the next child stands in for it.
        if any(
            child.tag.endswith("}foreignObject")
            for child in (element[-1:] if element.tag.endswith("}switch") else element)
        ):
            wording = (
                "{name} holds HTML, which a PDF cannot show; export it as PNG || "
                "{name} bevat HTML, die een pdf niet kan tonen; exporteer het als PNG"
            )
            raise ImageError(wording, name=name)
    size = _size(root.attrib)
    if size is None:
        raise ImageError("{name} states no size or viewBox || {name} noemt geen afmetingen of viewBox", name=name)
    if not _is_utf8(content):
        content = ElementTree.tostring(root, "utf-8")
    return Image(".svg", content, *size)


def _is_utf8(content: bytes) -> bool:
    return content.decode(errors="ignore").encode() == content and b"\0" not in content


def _size(attributes: dict[str, str]) -> tuple[float, float] | None:
    lengths = (_LENGTH.fullmatch(attributes.get(side, "")) for side in ("width", "height"))
    width, height = (float(found[1]) * _MILLIMETRES[found[2]] if found else 0 for found in lengths)
    if width and height:
        return width, height
    box = [_LENGTH.fullmatch(part) for part in attributes.get("viewBox", "").replace(",", " ").split()[2:]]
    sides = [float(found[1]) for found in box if found]
    if len(sides) != 2 or not all(sides):
        return None
    scale = width / sides[0] or height / sides[1] or 160 / max(sides)
    return sides[0] * scale, sides[1] * scale


def plotted_image(plot: Any) -> Image:
    """A matplotlib figure as it stands, in the same bytes every time."""
    import matplotlib

    file = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "rekennota", "svg.fonttype": "path", "svg.image_inline": True}):
        plot.savefig(file, format="svg", dpi=200, bbox_inches="tight", metadata={"Date": None, "Creator": None})
    return _vector_image(file.getvalue(), "the figure")
