"""The file around the report: a firm's own document with its text taken out, or a blank one."""

import zipfile
from copy import deepcopy
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import qn
from docx.parts.numbering import NumberingPart

from ...calcs.sheet.errors import refusal
from ...units.numbers import Language
from ..appearance.measure import PAGE_WIDTH
from ..appearance.theme import Theme
from .archive import blank, unzipped, zipped
from .markup import DECLARATIONS, twips
from .styles import complete_styles

_OWN_FILES = ("report.docx", "report.dotx")
_LANGUAGES = {"nl": "nl-NL", "en": "en-GB"}
_CREATED = datetime(2000, 1, 1, tzinfo=UTC)  # the same case gives the same bytes
_OF_THE_TEXT = ("image", "hyperlink", "comments", "oleObject", "package", "chart", "diagram", "people", "aFChunk")
_SETTINGS_AFTER_UPDATE = (
    "hdrShapeDefaults footnotePr endnotePr compat docVars rsids mathPr attachedSchema themeFontLang clrSchemeMapping "
    "shapeDefaults decimalSymbol listSeparator"
)


def _firms(path: Path) -> Any:
    try:
        files = unzipped(path)
        files["[Content_Types].xml"] = files["[Content_Types].xml"].replace(b".template.main", b".document.main")
        document = docx.Document(zipped(files))
        document.sections[-1]
    except (OSError, ValueError, LookupError, SyntaxError, AttributeError, RuntimeError, zipfile.BadZipFile):
        wording = (
            "{path} cannot be read; save it from Word as a plain document, without macros or a password || "
            "{path} is niet te lezen; sla het in Word op als gewoon document, zonder macro's of wachtwoord"
        )
        raise refusal("theme", wording, path=str(path)) from None
    return document


class Package:
    """`width` is that of the type area in mm, `styles` gives an id by name, and `colours` are as Word writes them."""

    def __init__(self, theme: Theme, language: Language) -> None:
        own = [path for name in _OWN_FILES if theme.folder and (path := theme.folder / name).exists()]
        self.document: Any = _firms(own[0]) if own else docx.Document(zipped(blank()))
        self._clear()
        self.section = self.document.sections[-1]
        lengths = (self.section.page_width, self.section.left_margin, self.section.right_margin)
        self.width = PAGE_WIDTH if None in lengths else lengths[0].mm - lengths[1].mm - lengths[2].mm
        self.colours = {name: colour[1:].upper() for name, colour in theme.colours.items()}
        self.bullets = self._add_bullets()
        self.styles = complete_styles(self.document.styles.element, self.colours, self.bullets)
        self._set_language(language)
        self._pictures: dict[bytes, str] = {}

    def _clear(self) -> None:
        body, part = self.document.element.body, self.document.part
        *earlier, last = body.xpath(".//w:sectPr[not(parent::w:sectPrChange)]")
        # A section without a header of its own has that of the one before.
        for section in reversed(earlier):
            for reference in section.xpath("w:headerReference | w:footerReference"):
                if not any(
                    own.tag == reference.tag and own.get(qn("w:type")) == reference.get(qn("w:type")) for own in last
                ):
                    last.insert(0, deepcopy(reference))
        body[:] = [last]
        used = set(self.document.element.xpath("//@r:id | //@r:embed"))
        for key, relationship in list(part.rels.items()):
            kind = relationship.reltype.rpartition("/")[2]
            if key not in used and kind.startswith((*_OF_THE_TEXT, "header", "footer")):
                del part.rels[key]
        for key, relationship in list(part.package.rels.items()):
            if relationship.reltype == RELATIONSHIP_TYPE.THUMBNAIL:
                del part.package.rels[key]

    def _add_bullets(self) -> str:
        part = self.document.part
        try:
            numbering = part.part_related_by(RELATIONSHIP_TYPE.NUMBERING).element
        except KeyError:
            numbering = parse_xml(f"<w:numbering {DECLARATIONS}/>")
            added = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, numbering, part.package)
            part.relate_to(added, RELATIONSHIP_TYPE.NUMBERING)
        key = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
        level = (
            '<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="–"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{twips(5)}" w:hanging="{twips(5)}"/></w:pPr>'
        )
        dashes = (
            f'<w:abstractNum {DECLARATIONS} w:abstractNumId="{key}"><w:lvl w:ilvl="0">{level}</w:lvl></w:abstractNum>'
        )
        numbering.insert(len(numbering.xpath("w:numPicBullet | w:abstractNum")), parse_xml(dashes))
        return f'<w:numPr><w:numId w:val="{numbering.add_num(key).numId}"/></w:numPr>'

    def _set_language(self, language: Language) -> None:
        """For the spelling checker."""
        styles = self.document.styles.element
        for defaults in styles.xpath("w:docDefaults/w:rPrDefault/w:rPr[not(w:lang)]"):
            defaults.append(parse_xml(f"<w:lang {DECLARATIONS}/>"))
        for setting in styles.xpath(f"w:docDefaults//w:lang | w:style[@w:styleId='{self.styles['Normal']}']//w:lang"):
            setting.set(qn("w:val"), _LANGUAGES[language])
        self.document.core_properties.language = _LANGUAGES[language]

    def is_numbered(self, name: str) -> bool:
        style, seen = self.document.styles.element.get_by_id(self.styles[name]), []
        while style is not None and style not in seen:
            seen.append(style)
            style = style.base_style
        return any(style.xpath("w:pPr/w:numPr") for style in seen)

    def ask_to_update_fields(self) -> None:
        """Only a program that lays out the pages knows their numbers."""
        settings = self.document.settings.element
        later = [child for child in settings if str(child.tag).rpartition("}")[2] in _SETTINGS_AFTER_UPDATE.split()]
        if settings.find(qn("w:updateFields")) is None:
            update = parse_xml(f'<w:updateFields {DECLARATIONS} w:val="true"/>')
            settings.insert(settings.index(later[0]) if later else len(settings), update)

    def has_own(self, kind: str) -> bool:
        """Whether the firm has put anything in a header, or in a footer."""
        keys = self.document.element.xpath(f"//w:{kind}Reference/@r:id")
        parts = (self.document.part.related_parts[key].element for key in keys)
        return any(part.xpath(".//w:r | .//w:tbl | .//w:fldSimple") for part in parts)

    def fill(self, kind: str, content: str) -> None:
        """Gives the body, the header or the footer this content."""
        children = list(parse_xml(f"<w:body {DECLARATIONS}>{content}</w:body>"))
        if kind == "body":
            self.document.element.body[:0] = children
        else:
            getattr(self.section, kind).part.element[:] = children

    def picture(self, suffix: str, content: bytes) -> str:
        """The key by which the text refers to it."""
        if content not in self._pictures:
            part = self.document.part
            name = part.package.next_partname(f"/word/media/figure%d{suffix}")
            image = Part(name, CONTENT_TYPE.PNG if suffix == ".png" else CONTENT_TYPE.JPEG, content, part.package)
            self._pictures[content] = part.relate_to(image, RELATIONSHIP_TYPE.IMAGE)
        return self._pictures[content]

    def saved(self, title: str, author: str) -> bytes:
        properties, file = self.document.core_properties, BytesIO()
        properties.title, properties.author, properties.last_modified_by = title[:255], author[:255], ""
        properties.created = properties.modified = _CREATED
        self.document.save(file)
        return zipped(unzipped(file), zipfile.ZIP_DEFLATED).getvalue()
