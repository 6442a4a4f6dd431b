"""What the parts of one Word document share: styles, colours, the width of the page and bookmarks."""

import re
from html import escape
from itertools import count

from ..appearance.measure import PAGE_WIDTH
from ..appearance.style import Style
from ..maths.typesetter import printable
from .markup import field, paragraph
from .notation import run
from .package import Package

_EMU = 36000  # in a mm


def bookmark_name(anchor: str) -> str:
    """Word hides one that starts with an underscore."""
    return "_Ref_" + re.sub(r"\W", "_", anchor)


def link(anchor: str, runs: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark_name(anchor)}">{runs}</w:hyperlink>' if anchor and runs else runs


class Layout:
    def __init__(self, package: Package, style: Style) -> None:
        self.package, self.style = package, style
        self.colours, self.width = package.colours, package.width
        self.scale = package.width / PAGE_WIDTH
        self._ids = count(1000)  # clear of those in a firm's header
        self._numbered = re.compile(rf"^(<w:r><w:t [^>]*>)({style.say('figure')}|{style.say('table')}) (\d+)(?=\. )")

    def paragraph(self, style: str, content: str = "", properties: str = "") -> str:
        return paragraph(self.package.styles[style], content, properties)

    def gap(self, properties: str = "") -> str:
        """After a table, which would else join the next."""
        return self.paragraph("Calculation Gap", "", properties)

    def marked(self, anchor: str, runs: str) -> str:
        if not anchor:
            return runs
        key = next(self._ids)
        return f'<w:bookmarkStart w:id="{key}" w:name="{bookmark_name(anchor)}"/>{runs}<w:bookmarkEnd w:id="{key}"/>'

    def caption(self, runs: str, anchor: str, properties: str) -> str:
        """Its number is a field, so that it counts on in the submission that it is pasted into."""
        runs = self._numbered.sub(
            lambda part: run(f"{part[2]} ") + field(rf"SEQ {part[2]} \* ARABIC", part[3]) + part[1], runs
        )
        return self.paragraph("caption", self.marked(anchor, runs), properties)

    def drawing(self, suffix: str, content: bytes, width: float, height: float, alt: str) -> str:
        key, size = next(self._ids), f'cx="{round(width * _EMU)}" cy="{round(height * _EMU)}"'
        name = f'id="{key}" name="Picture {key}" descr="{escape(printable(alt))}"'
        return (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{self.package.picture(suffix, content)}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
