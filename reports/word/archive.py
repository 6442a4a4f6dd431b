"""A .docx as the files in it."""

import zipfile
from io import BytesIO
from pathlib import Path
from typing import Any

import docx
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE

from .markup import DECLARATIONS, twips

_OPC = "http://schemas.openxmlformats.org/package/2006"
_MARGINS = {"top": 24, "right": 15, "bottom": 21, "left": 20, "header": 13, "footer": 11, "gutter": 0}
_FONT = '<w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:cs="Cambria"/><w:sz w:val="20"/>'
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr>'
)


def zipped(files: dict[str, bytes | str], compression: int = zipfile.ZIP_STORED) -> BytesIO:
    """The same files give the same bytes, at any time and on any system."""
    file = BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, compression)
    return file


def unzipped(file: Path | BytesIO) -> dict[str, Any]:
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _related(targets: dict[str, str]) -> str:
    links = (
        f'<Relationship Id="rId{index}" Type="{kind}" Target="{name}.xml"/>'
        for index, (name, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_OPC}/relationships">{"".join(links)}</Relationships>'


def _part(root: str, inner: str) -> str:
    return f"<w:{root} {DECLARATIONS}>{inner}</w:{root}>"


def blank() -> dict[str, bytes | str]:
    """An empty A4 document. That of python-docx has the styles of Word 2010, and opens in its mode."""
    margins = " ".join(f'w:{side}="{twips(size)}"' for side, size in _MARGINS.items())
    page = f'<w:sectPr><w:pgSz w:w="{twips(210)}" w:h="{twips(297)}"/><w:pgMar {margins}/></w:sectPr>'
    defaults = f"<w:docDefaults><w:rPrDefault><w:rPr>{_FONT}</w:rPr></w:rPrDefault></w:docDefaults>"
    with zipfile.ZipFile(Path(docx.__file__).parent / "templates" / "default.docx") as stock:
        theme = stock.read("word/theme/theme1.xml")
    kinds, types = RELATIONSHIP_TYPE, CONTENT_TYPE
    parts = {
        "document": (kinds.OFFICE_DOCUMENT, types.WML_DOCUMENT_MAIN, _part("document", f"<w:body>{page}</w:body>")),
        "styles": (kinds.STYLES, types.WML_STYLES, _part("styles", defaults)),
        "settings": (kinds.SETTINGS, types.WML_SETTINGS, _part("settings", _SETTINGS)),
        "fontTable": (kinds.FONT_TABLE, types.WML_FONT_TABLE, _part("fonts", "")),
        "theme/theme1": (kinds.THEME, types.OFC_THEME, theme),
    }
    listed = (f'<Override PartName="/word/{name}.xml" ContentType="{part[1]}"/>' for name, part in parts.items())
    return {
        "[Content_Types].xml": f'<Types xmlns="{_OPC}/content-types">{"".join(listed)}</Types>',
        "_rels/.rels": _related({"word/document": kinds.OFFICE_DOCUMENT}),
        "word/_rels/document.xml.rels": _related({name: parts[name][0] for name in list(parts)[1:]}),
    } | {f"word/{name}.xml": part[2] for name, part in parts.items()}
