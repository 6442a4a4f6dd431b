"""The paragraph styles of a report. Those that a firm's document has already stay as they are."""

from collections.abc import Mapping
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import qn

from .markup import DECLARATIONS, KEEP, aligned, border, twips


def _spacing(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}" w:line="240" w:lineRule="auto"/>'


def _type(points: float, colour: str = "", weight: str = "") -> str:
    return weight + (colour and f'<w:color w:val="{colour}"/>') + f'<w:sz w:val="{round(2 * points)}"/>'


def _definitions(colours: Mapping[str, str], bullets: str) -> dict[str, tuple[str, str]]:
    """By name: the properties of the paragraph and of its type. Word's own names are English in every language."""
    accent, grey = colours["accent"], colours["grey"]
    tight = _spacing(0, 0) + '<w:ind w:left="0" w:firstLine="0"/>' + aligned("left")
    styles = {
        "Normal": (_spacing(0, 2), _type(10, colours["ink"])),
        "Title": (KEEP + _spacing(2, 2), _type(18, accent, "<w:b/>")),
        "Subtitle": (KEEP + _spacing(0, 2), _type(11)),
        "caption": (_spacing(2, 2), _type(8.5, "", "<w:i/>")),
        "header": (_spacing(0, 0), _type(8, grey)),
        "footer": (_spacing(0, 0), _type(8, grey)),
        "List Bullet": (bullets + _spacing(0, 1.5), _type(9.5)),
        "Calculation Formula": (tight.replace(_spacing(0, 0), _spacing(0.5, 0.5)), _type(11)),
        "Calculation Description": (tight, _type(8.5)),
        "Calculation Note": (tight, _type(7.5, grey)),
        "Calculation Table": (tight, _type(9)),
        "Calculation Callout": ("<w:keepLines/>" + _spacing(1.5, 1.5), _type(9)),
        "Calculation Gap": ('<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>', _type(2)),
    }
    for level, (above, size) in enumerate(((6.5, 12), (5, 10.5), (4, 10))):
        rule = "" if level else f"<w:pBdr>{border('bottom', accent, space=2)}</w:pBdr>"
        outline = f'<w:outlineLvl w:val="{level}"/>'
        styles[f"heading {level + 1}"] = (KEEP + rule + _spacing(above, 2) + outline, _type(size, accent, "<w:b/>"))
        styles[f"toc {level + 1}"] = (_spacing(0, 0.6) + f'<w:ind w:left="{twips(5 * level)}"/>', _type(9))
    return styles


def complete_styles(styles: Any, colours: Mapping[str, str], bullets: str) -> dict[str, str]:
    """Adds what is missing, and returns the id of each style by its name: a Dutch Word calls heading 1 Kop1."""
    found = {
        (style.name_val or "").lower(): style.styleId
        for style in styles.style_lst
        if style.get(qn("w:type"), "paragraph") == "paragraph"
    }
    taken, ids = {style.styleId for style in styles.style_lst}, {}
    for name, (paragraph, letters) in _definitions(colours, bullets).items():
        ids[name] = found.get(name.lower()) or name.title().replace(" ", "")
        if name.lower() in found:
            continue
        while ids[name] in taken:
            ids[name] += "0"
        kind = ' w:default="1"' if name == "Normal" else ' w:customStyle="1"' * name.startswith("Calculation")
        links = "" if name == "Normal" else f'<w:basedOn w:val="{ids["Normal"]}"/>'
        links += f'<w:next w:val="{ids["Normal"]}"/>' * name.startswith("heading")
        styles.append(
            parse_xml(
                f'<w:style {DECLARATIONS} w:type="paragraph"{kind} w:styleId="{ids[name]}"><w:name w:val="{name}"/>'
                f"{links}<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{letters}</w:rPr></w:style>"
            )
        )
    return ids
