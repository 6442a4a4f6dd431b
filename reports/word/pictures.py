"""Figures as PNG files, drawn by Typst so that their labels are those of the PDF."""

from collections.abc import Mapping

from ..figures.scene import Scene
from ..figures.svg import svg
from ..typst.engine import run_typst
from ..typst.notation import string
from ..typst.pictures import opaque
from ..typst.source import notation

_PIXELS_PER_INCH = 300
MARGIN = 1.5  # in mm, for a label that is wider than was estimated
_PREAMBLE = """#set text(font: "New Computer Modern", size: 8pt, bottom-edge: -0.2em)
#set smartquote(enabled: false)
#show math.equation: set text(weight: 400)
#let tight-dot = "·"
#let tag(x, y, across, down, body) = context {
  let size = measure(body)
  place(dx: x - across * size.width, dy: y - down * size.height, box(width: size.width + 1pt, body))
}"""


def picture_file(scene: Scene, colours: Mapping[str, str]) -> tuple[str, bytes]:
    """The suffix and the content. A drawing has the margin around it."""
    if scene.image:
        image = opaque(scene.image) if scene.image.suffix == ".svg" else scene.image
        return image.suffix, image.content
    size = f"width: {scene.width + 2 * MARGIN:.2f}mm, height: {scene.height + 2 * MARGIN:.2f}mm"
    lines = [
        f"#set page({size}, margin: {MARGIN}mm)",
        _PREAMBLE,
        f'#place(image(bytes({string(svg(scene, colours))}), format: "svg", width: 100%, height: 100%))',
    ]
    for label in scene.labels:
        words = notation(scene.style.language).text(label.text, scene.style)
        body = f'text(rgb("{colours[label.colour]}"))[{words}]'
        body = f"rotate(-90deg, reflow: true, box({body}))" if label.upright else body
        lines.append(f"#tag({label.x:.2f}mm, {scene.height - label.y:.2f}mm, {label.across}, {1 - label.up}, {body})")
    return ".png", run_typst("\n".join(lines), {}, format="png", ppi=_PIXELS_PER_INCH)
