"""Cuts the fonts of the HTML report from Latin Modern: `python subset.py FOLDER`, with fonttools[woff].

FOLDER holds the OpenType files of Debian's fonts-lmodern, at any depth. Latin Modern is by B. Jackowski,
J. M. Nowacki, P. Strzelczyk and P. Pianowski, under the GUST Font License, which asks that a changed font be renamed.
"""

import sys
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789−", strict=True))
_TEXT = "20-7e,a0-17f,2013-2014,2018-201e,2022,2026,2030,2070-207b,20ac,2212"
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


def _add_raised_digits(font: Any) -> None:
    """Latin Modern stops at ³, and units need ⁴ and ⁻. Vietnamese letters give up their places."""
    glyphs, names = font.getGlyphSet(), font.getBestCmap()
    outlines = font["CFF "].cff.topDictIndex[0]
    for code, (raised, plain) in enumerate(_RAISED.items(), 0x1EA0):
        source, spare = glyphs[names[ord(plain)]], names[code]
        width = round(0.72 * source.width)
        pen = T2CharStringPen(width - outlines.Private.nominalWidthX, glyphs)
        source.draw(TransformPen(pen, (0.72, 0, 0, 0.68, 0, 350)))
        outlines.CharStrings[spare] = pen.getCharString(outlines.Private, outlines.GlobalSubrs)
        font["hmtx"][spare] = (width, 0)
        for table in font["cmap"].tables:
            if table.isUnicode():
                table.cmap[ord(raised)] = spare


def cut(folder: Path, name: str, source: str, unicodes: str) -> None:
    font: Any = TTFont(next(folder.rglob(source)), recalcTimestamp=False)
    if name == "maths":
        # Browsers apply these to single letters too, which sets the subscript of p lower than that of a.
        constants = font["MATH"].table.MathConstants
        constants.SubscriptBaselineDropMin.Value, constants.SuperscriptBaselineDropMax.Value = 40, 350
    else:
        _add_raised_digits(font)
    cutter = subset.Subsetter(subset.Options(layout_features=["kern", "ssty"], hinting=False, desubroutinize=True))
    cutter.populate(unicodes=subset.parse_unicodes(unicodes))
    cutter.subset(font)
    font["CFF "].cff.fontNames[0] = own_name = f"Rekennota-{name}"
    for record in font["name"].names:
        if record.nameID in (1, 3, 4, 6):
            record.string = own_name
    font.flavor = "woff2"
    font.save(Path(__file__).with_name(f"{name}.woff2"))


if __name__ == "__main__":
    for name, (source, unicodes) in _CUTS.items():
        cut(Path(sys.argv[1]), name, source, unicodes)
