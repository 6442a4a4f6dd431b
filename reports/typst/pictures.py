"""Converts a user's pictures for the formats that cannot take them as they are."""

import io

from ...calcs.sheet.images import Image
from .engine import run_typst

_PIXELS_ACROSS = 2000


def _page(image: Image) -> tuple[str, dict[str, bytes]]:
    size = f"width: {image.width:.3f}mm, height: {image.height:.3f}mm"
    source = f'#set document(date: none)\n#set page({size}, margin: 0mm, fill: none)\n#image("{image.name}", {size})'
    return source, {image.name: image.content}


def as_pdf(image: Image) -> bytes:
    return run_typst(*_page(image))


def opaque(image: Image) -> Image:
    """On white paper, since PDF/A-1 allows no transparency. An SVG becomes a PNG."""
    from PIL import Image as pillow

    if image.suffix == ".jpg":
        return image
    content = image.content
    if image.suffix == ".svg":
        content = run_typst(*_page(image), format="png", ppi=25.4 * _PIXELS_ACROSS / max(image.width, image.height))
    picture, file = pillow.open(io.BytesIO(content)), io.BytesIO()
    if picture.mode.startswith("I"):  # 16 bits of grey, which a conversion would clip
        picture = picture.point(lambda value: value / 256)
    picture = picture.convert("RGBA")
    flat = pillow.alpha_composite(pillow.new("RGBA", picture.size, "white"), picture).convert("RGB")
    flat.info = {}
    flat.save(file, "PNG")
    return Image(".png", file.getvalue(), image.width, image.height)
