"""A figure as inline SVG, its labels included, or as an embedded image."""

import base64
import html
from collections.abc import Mapping

from ...calcs.sheet.symbols import Symbol, read_symbol
from ...calcs.sheet.text import SymbolName, Text
from ..appearance.measure import MATHS_SIZE
from ..appearance.style import Style
from ..document.model import Picture
from ..figures.scene import LABEL_SIZE, Label, Scene
from ..figures.svg import svg_paths
from .notation import is_italic, notation

_DROP = 0.2 * LABEL_SIZE  # of a subscript, and of descenders
_MEDIA = {".png": "image/png", ".jpg": "image/jpeg", ".svg": "image/svg+xml"}


def data_url(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def image_url(suffix: str, content: bytes) -> str:
    return data_url(_MEDIA[suffix], content)


def figure_html(picture: Picture[str], colours: Mapping[str, str]) -> str:
    scene, alt = picture.scene, html.escape(picture.alt)
    if scene.image:  # in an img, a user's SVG can run no script and restyle nothing
        source = image_url(scene.image.suffix, scene.image.content)
        return f'<img alt="{alt}" style="width:{scene.width / MATHS_SIZE:.2f}em" src="{source}">'
    labels = "".join(_label(label, scene, colours) for label in scene.labels)
    return (
        f'<svg viewBox="0 0 {scene.width:.2f} {scene.height:.2f}" style="width:{scene.width / MATHS_SIZE:.2f}em">'
        f'{svg_paths(scene, colours)}<g font-size="{LABEL_SIZE:.2f}">{labels}</g></svg>'
    )


def _label(label: Label, scene: Scene, colours: Mapping[str, str]) -> str:
    along, off = (label.up, 1 - label.across) if label.upright else (label.across, label.up)
    place = f"translate({label.x:.2f} {scene.height - label.y:.2f})" + " rotate(-90)" * label.upright
    anchor = ("start", "middle", "end")[round(2 * along)]
    return (
        f'<text transform="{place}" y="{off * 0.9 * LABEL_SIZE - _DROP:.2f}" text-anchor="{anchor}" '
        f'fill="{colours[label.colour]}">{_wording(label.text, scene.style)}</text>'
    )


def _wording(text: Text, style: Style) -> str:
    mathml = notation(style.language)
    runs = (
        _symbol(read_symbol(part.name), style)
        if isinstance(part, SymbolName)
        else mathml.text(Text("{part}", part=part), style)
        for part in text.parts(style.language)
    )
    return "".join(runs).replace("<wbr>", "")  # an HTML element has no place in SVG text


def _symbol(symbol: Symbol, style: Style) -> str:
    escape = notation(style.language).escape
    base, bar = symbol.base, "\u0304" * symbol.bar
    markup = f'{base[:-1]}<tspan font-style="italic">{base[-1]}{bar}</tspan>' if is_italic(base) else escape(base) + bar
    markup += symbol.marks
    if symbol.subscripts:
        # Firefox has no baseline-shift, so an empty run steps back up.
        subscript = escape(",".join(symbol.subscripts))
        markup += (
            f'<tspan dy="{_DROP:.2f}" font-size="72%">{subscript}</tspan><tspan dy="{-_DROP:.2f}">&#x200b;</tspan>'
        )
    return markup
