"""Writes .docx."""

from io import BytesIO

from ..appearance.theme import Logo
from ..document.anatomy import build_document
from ..document.model import Document
from ..maths.typesetter import ZERO_WIDTH_SPACE, printable
from ..request import Rendered, Request
from .items import body
from .layout import Layout
from .markup import TAB, aligned, border, cell, field, row, stressed, table, twips
from .notation import notation, run
from .package import Package

_LOGO_WIDTH, _LOGO_HEIGHT = 42.0, 20.0


def render(request: Request) -> Rendered:
    style, theme = request.style, request.theme
    package = Package(theme, style.language)
    layout = Layout(package, style)
    document = build_document(
        request.sheet, notation(style.language, round(layout.scale, 2)), style, theme, "python-docx"
    )
    rule = f"<w:pBdr>{border('top', layout.colours['rule'], space=4)}</w:pBdr>" + '<w:spacing w:before="300"/>'
    colophon = layout.paragraph("Calculation Note", document.colophon, rule)
    package.fill(
        "body", _title_block(layout, document) + "".join(body(layout, document.items, theme.colours)) + colophon
    )
    pages = run(" ").join([document.words["page"], field("PAGE", "1"), document.words["of"], field("NUMPAGES", "1")])
    for kind, left, right in (
        ("header", document.header, document.reference),
        ("footer", document.words["kind"], pages),
    ):
        if not package.has_own(kind):
            package.fill(kind, _margin_line(layout, kind, left + TAB + right))
    title, author = (
        printable(text).replace(ZERO_WIDTH_SPACE, "") for text in (document.plain_title, document.plain_author)
    )
    return Rendered(package.saved(title, author))


def _margin_line(layout: Layout, kind: str, runs: str) -> str:
    styles = layout.package.document.styles.element
    inherited = styles.xpath(f"w:style[@w:styleId='{layout.package.styles[kind]}']//w:tab/@w:pos")
    stops = "".join(f'<w:tab w:val="clear" w:pos="{place}"/>' for place in inherited)
    rule = f"<w:pBdr>{border('bottom', layout.colours['rule'], space=3)}</w:pBdr>" * (kind == "header")
    return layout.paragraph(
        kind, runs, f'{rule}<w:tabs>{stops}<w:tab w:val="right" w:pos="{twips(layout.width)}"/></w:tabs>'
    )


def _title_block(layout: Layout, document: Document[str]) -> str:
    grey, width = layout.colours["grey"], layout.width
    title = layout.paragraph("Subtitle", stressed(document.words["kind"], grey, bold=False))
    title += layout.paragraph("Title", document.title) + (
        document.subtitle and layout.paragraph("Subtitle", document.subtitle)
    )
    if document.logo:
        logo = layout.paragraph("Calculation Table", _logo(layout, document.logo), aligned("right"))
        widths = [width - _LOGO_WIDTH - 4, _LOGO_WIDTH + 4]
        title = table(widths, [row([cell(title, widths[:1]), cell(logo, widths[1:])])], 0, 0) + layout.gap()

    def part(runs: str, widths: list[float], is_label: bool = False) -> str:
        return cell(
            layout.paragraph("Calculation Table", stressed(runs, grey * is_label, False)), widths, place="center"
        )

    widths = [36, width - 90, 20, 34]
    rows = [row([part(label, widths[:1], True), part(value, widths[1:])]) for label, value in document.facts]
    for label, name in document.signatures:
        texts = (label, name, document.words["signature"], "")
        rows.append(row(part(text, [widths[index]], index % 2 == 0) for index, text in enumerate(texts)))
    rules = "".join(border(side, layout.colours["rule"]) for side in ("top", "bottom", "insideH"))
    return title + table(widths, rows, 0, 1.3, rules) + layout.gap()


def _logo(layout: Layout, logo: Logo) -> str:
    from PIL import Image

    across, down = Image.open(BytesIO(logo.content)).size
    scale = min(_LOGO_WIDTH / across, _LOGO_HEIGHT / down)
    return layout.drawing(logo.suffix, logo.content, scale * across, scale * down, "Logo")
