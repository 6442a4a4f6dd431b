"""Cuts the fonts of the HTML report from Latin Modern: `python subset.py FOLDER`, with fonttools[woff].

FOLDER holds the OpenType files of Debian's fonts-lmodern, at any depth. Latin Modern is by B. Jackowski,
J. M. Nowacki, P. Strzelczyk and P. Pianowski, under the GUST Font License, which asks that a changed font be renamed.
"""

import sys
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

Copy = tuple[str, tuple[float, ...], int]  # the character to copy, its transform and its new width

_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−", strict=True))
_TEXT = "20-7e,a0-17f,2013-2014,2018-201e,2022,2026,2030,20ac,2212"
_MATHS = (
    "20-7e,a0,af-b1,b5,b7,d7,304,391-3c9,3d1,3d5,3f5,2009,202f,2030,2032-2034,210e,2113,2190-2194,2202,2205-2206,"
    "2211-2212,2217,221a,221e,2248,2260,2264-2265,22c5,2308-230b,1d434-1d467,1d6e2-1d71b"
)
_CUTS = {
    "text": ("lmroman10-regular.otf", _TEXT),
    "text-bold": ("lmroman10-bold.otf", _TEXT),
    "text-italic": ("lmroman10-italic.otf", _TEXT),
    "maths": ("latinmodern-math.otf", _MATHS),
}


def _as_truetype(font: Any, copies: dict[str, Copy]) -> None:
    """Chromium prints any other kind of outline as pictures of letters. `copies` add or replace characters."""
    outlines, names = font.getGlyphSet(), dict(font.getBestCmap())
    wanted: dict[str, Copy] = {name: (name, (1, 0, 0, 1, 0, 0), outlines[name].width) for name in font.getGlyphOrder()}
    for letter, (model, transform, width) in copies.items():
        wanted[name := f"copy{ord(letter):04x}"] = (names[ord(model)], transform, width)
        names[ord(letter)] = name
    glyphs = {}
    for name, (model, transform, _) in wanted.items():
        pen = TTGlyphPen(None)
        outlines[model].draw(TransformPen(Cu2QuPen(pen, 1.0, reverse_direction=True), transform))
        glyphs[name] = pen.glyph()
    font.ensureDecompiled()
    del font["CFF "], font["maxp"]
    font.sfntVersion = "\0\1\0\0"
    builder = FontBuilder(font=font)
    builder.isTTF = True
    builder.setupGlyphOrder(list(wanted))
    builder.setupCharacterMap(names)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({name: (wanted[name][2], glyph.xMin) for name, glyph in glyphs.items()})
    builder.setupMaxp()


def _text_copies(font: Any) -> dict[str, Copy]:
    """Units need ⁴ and ⁻, which Latin Modern lacks, and a narrower dot and fixed space than it has."""
    widths = {chr(code): font["hmtx"][name][0] for code, name in font.getBestCmap().items()}
    raised = {high: (low, (0.72, 0, 0, 0.68, 0, 350), round(0.72 * widths[low])) for high, low in _RAISED.items()}
    return raised | {
        "·": (".", (1, 0, 0, 1, 0, 200), widths["."]),
        "\u00a0": (" ", (1, 0, 0, 1, 0, 0), widths[" "]),
        "\u202f": (" ", (1, 0, 0, 1, 0, 0), widths[" "] // 2),
    }


def cut(folder: Path, name: str, source: str, unicodes: str) -> None:
    font: Any = TTFont(next(folder.rglob(source)), recalcTimestamp=False)
    if name == "maths":
        # A prime is set as a superscript. Chromium does not pick the large glyph that is drawn for that.
        for table in font["cmap"].tables:
            if table.isUnicode():
                table.cmap[ord("′")] = "minute.st"
    cutter = subset.Subsetter(subset.Options(layout_features=["kern"]))
    cutter.populate(unicodes=subset.parse_unicodes(unicodes))
    cutter.subset(font)
    _as_truetype(font, {} if name == "maths" else _text_copies(font))
    if name == "maths":
        # Browsers apply these to single letters too, which sets the subscript of p lower than that of a.
        constants = font["MATH"].table.MathConstants
        constants.SubscriptBaselineDropMin.Value, constants.SuperscriptBaselineDropMax.Value = 0, 350
    for record in font["name"].names:
        if record.nameID in (1, 3, 4, 6):
            record.string = f"Rekennota-{name}"
    font.flavor = "woff2"
    font.save(Path(__file__).with_name(f"{name}.woff2"))


if __name__ == "__main__":
    for name, (source, unicodes) in _CUTS.items():
        cut(Path(sys.argv[1]), name, source, unicodes)
