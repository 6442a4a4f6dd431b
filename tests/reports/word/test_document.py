"""The Word document as a file, on its pages, and in a firm's own styles."""

import io
import re
import zipfile
from dataclasses import dataclass

import docx
import pytest
from docx.shared import Mm, Pt
from openxml_audit import FileFormat, OpenXmlValidator
from PIL import Image
from pypdf import PdfReader

from rekennota.calcs import InputError, OutputError
from rekennota.cases import load_case
from rekennota.reports import render_report
from rekennota.reports.document import anatomy
from rekennota.reports.document.model import Item
from rekennota.reports.html.notation import MathmlNotation
from rekennota.reports.word.notation import WordNotation
from support import EXAMPLES, example, run_example
from support.libreoffice import converted, needs_libreoffice
from support.plain import case_of


def opened(content):
    return docx.Document(io.BytesIO(content))


def faults(content, folder):
    (folder / "audited.docx").write_bytes(content)
    return list(map(str, OpenXmlValidator(FileFormat.MICROSOFT_365).validate(folder / "audited.docx").errors))


def words(element):
    return "".join(element.xpath(".//w:t/text()"))


@pytest.fixture(scope="module")
def plank():
    return render_report(run_example("plank"), "docx", language="en")


def test_it_is_valid_and_the_same_each_time(plank, tmp_path):
    assert faults(plank, tmp_path) == []
    assert render_report(run_example("plank"), "docx", language="en") == plank
    assert {entry.date_time for entry in zipfile.ZipFile(io.BytesIO(plank)).infolist()} == {(1980, 1, 1, 0, 0, 0)}


@pytest.mark.long
@pytest.mark.parametrize("name", ["pe100-dike", "canal", "joint-80"])
def test_other_reports_are_valid(name, tmp_path):
    assert faults(render_report(run_example(name), "docx", units="both"), tmp_path) == []


def test_headings_captions_tables_and_contents_are_words_own(plank):
    document = opened(plank)
    body = document.element.body
    styled = [(part.style.name, words(part._p)) for part in document.paragraphs]
    headings = [text for style, text in styled if style.startswith("Heading")]
    assert {"Conclusion", "Contents", "Input"} < set(headings)
    assert [text for style, text in styled if style.startswith("toc")] == [h for h in headings if h != "Contents"]
    instructions = [text.split()[0] for text in body.xpath(".//w:instrText/text()")]
    captions = [text for style, text in styled if style == "Caption" and text.startswith(("Figure", "Table"))]
    assert instructions.count("SEQ") == len(captions) > len(document.inline_shapes) > 0 and "TOC" in instructions
    assert all(len(alt) > 10 for alt in body.xpath(".//wp:docPr/@descr"))
    assert "Utilisation" in words(body.xpath(".//w:tr[w:trPr/w:tblHeader]")[0].getparent().getparent())
    assert set(body.xpath(".//w:hyperlink/@w:anchor")) <= set(body.xpath(".//w:bookmarkStart/@w:name"))


def test_the_notation_has_every_sign():
    for signs in ("operators", "constructs", "loose"):
        assert getattr(WordNotation, signs).keys() == getattr(MathmlNotation, signs).keys()


def test_an_unknown_item_is_an_error(monkeypatch):
    @dataclass
    class Novelty(Item):
        pass

    monkeypatch.setattr(anatomy, "_items", lambda *_, **__: [Novelty()])
    with pytest.raises(OutputError, match="no layout for Novelty"):
        render_report(run_example("plank"), "docx")


def test_a_users_text_stays_text_and_pictures_come_along(tmp_path):
    text = '</w:t><w:r> & "{0}" \\1 `x` 中 ]]>'
    Image.new("RGB", (300, 100), "red").save(tmp_path / "site.jpg")
    (tmp_path / "log.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"/>')
    pictures = "".join(
        f"[[report.pictures]]\nfile = '{name}'\ncaption = '{text}'\n" for name in ("site.jpg", "log.svg")
    )
    (tmp_path / "case.toml").write_text(example("plank").read_text(encoding="utf-8") + pictures, encoding="utf-8")
    stated = {f"report.{key}": text for key in ("title", "author", "project", "introduction", "closing")}
    sheet = load_case(tmp_path / "case.toml", stated | {"report.logo": "site.jpg"}).run()
    content = render_report(sheet, "docx")
    document = opened(content)
    assert words(document.element.body).count(text) == 7
    assert document.core_properties.title == text and text in document.sections[0].header.paragraphs[0].text
    assert len(document.inline_shapes) == len(opened(render_report(run_example("plank"), "docx")).inline_shapes) + 3
    assert faults(content, tmp_path) == []


def firms_document(folder, name="report.docx"):
    """As a Dutch Word saves it, with numbered headings, narrower pages and a letter still in it."""
    document, picture, file = docx.Document(), io.BytesIO(), io.BytesIO()
    document.styles["Heading 1"].font.size = Pt(21)
    document.styles["Heading 1"].element.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 1
    document.sections[0].header.paragraphs[0].text = "Ingenieursbureau"
    document.add_paragraph("Geachte heer")
    Image.new("RGB", (9, 9)).save(picture, "PNG")
    document.add_picture(picture)
    section = document.add_section()
    section.page_width, section.left_margin, section.right_margin = Mm(210), Mm(25), Mm(25)
    document.save(file)
    dutch = {b"Heading1": b"Kop1", b"Heading2": b"Kop2", b"Normal": b"Standaard", b"Caption": b"Bijschrift"}
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(folder / name, "w") as target:
        for entry in source.namelist():
            content = source.read(entry)
            for english, own in dutch.items():
                content = re.sub(
                    rb'((?:styleId|basedOn w:val|next w:val|link w:val)=")' + english + b'"',
                    rb"\1" + own + b'"',
                    content,
                )
            target.writestr(entry, content.replace(b".document.main", b".template.main") if "dotx" in name else content)


@pytest.mark.parametrize("name", ["report.docx", "report.dotx"])
def test_a_firms_document_gives_styles_header_and_page(tmp_path, name):
    firms_document(tmp_path, name)
    content = render_report(run_example("plank"), "docx", theme=tmp_path)
    document = opened(content)
    body, (section,) = document.element.body, document.sections
    used = set(body.xpath(".//w:pStyle/@w:val"))
    assert {"Kop1", "Standaard", "Bijschrift"} < used <= {style.style_id for style in document.styles}
    assert document.styles["Heading 1"].font.size == Pt(21)
    assert set(body.xpath(".//w:pPr[w:pStyle/@w:val='Kop1']//w:numId/@w:val")) == {"0"}
    assert section.header.paragraphs[0].text == "Ingenieursbureau" and "pagina" in section.footer.paragraphs[0].text
    assert (
        "Geachte" not in words(body) and "word/media/image1.png" not in zipfile.ZipFile(io.BytesIO(content)).namelist()
    )
    assert max(sum(column.width.mm for column in table.columns) for table in document.tables) < 160.1
    assert max(shape.width.mm for shape in document.inline_shapes) < 160.1


@pytest.mark.parametrize("content", [b"", b"\xd0\xcf\x11\xe0 an old or locked file", b"PK\x05\x06" + bytes(18)])
def test_a_firms_file_that_is_no_document_is_refused(tmp_path, content):
    (tmp_path / "report.docx").write_bytes(content)
    with pytest.raises(InputError, match=r"report\.docx cannot be read"):
        render_report(run_example("plank"), "docx", theme=tmp_path)


@needs_libreoffice
@pytest.mark.long
def test_libreoffice_numbers_the_contents_and_reads_every_equation(tmp_path):
    sheets = [load_case(path).run() for path in EXAMPLES if path.stem in ("plank", "pe100-dike", "joint-80")]
    for path in converted([render_report(sheet, "docx", language="en") for sheet in sheets], "docx", "pdf", tmp_path):
        pages = [page.extract_text() for page in PdfReader(path).pages]
        assert "¿" not in "".join(pages) and "❑" not in "".join(pages)
        number = int(re.search(r"^Input\.+\s*(\d+)", "\n".join(pages), re.MULTILINE)[1])
        assert re.search(r"^Input\s*$", pages[number - 1], re.MULTILINE)


def clipped(content, flat):
    """The equations that LibreOffice sets wider than their cells, with by how many mm."""
    frames = re.findall(r'<draw:frame [^>]*svg:width="([\d.]+)(in|cm)"[^>]*>\s*<draw:object', flat)
    paragraphs = opened(content).element.body.xpath(".//w:p[.//m:oMath]")
    for (width, unit), paragraph in zip(frames, paragraphs, strict=True):
        room = int(paragraph.xpath("../w:tcPr/w:tcW/@w:w")[0]) - sum(map(int, paragraph.xpath("w:pPr/w:ind/@w:left")))
        if (excess := float(width) * {"in": 25.4, "cm": 10}[unit] - room * 25.4 / 1440) > -2:
            yield round(excess), "".join(paragraph.xpath(".//m:t/text()"))


@needs_libreoffice
@pytest.mark.long
def test_libreoffice_clips_no_equation(tmp_path):
    contents = [render_report(run_example(name), "docx", units="both") for name in ("pe100-dike", "canal")]
    for content, path in zip(contents, converted(contents, "docx", "fodt", tmp_path), strict=True):
        assert list(clipped(content, path.read_text(encoding="utf-8"))) == []


def test_a_wide_matrix_goes_on_in_the_next_line_with_every_item(tmp_path):
    rows = "[[k * (6 * i + j + 1) for j in range(6)] for i in range(6)]"
    sheet = case_of(
        tmp_path, {"k": "1234.567 kN/m"}, f"K = np.array({rows})", "M = K * np.array([Q('1 m'), 1] * 3)"
    ).run()
    content = render_report(sheet, "docx")
    *_, first, last = opened(content).element.body.xpath(".//m:d[m:e/m:m]")
    ends = [[sign.values()[0] for sign in part[0]] for part in (first, last)]
    assert ends[0][1] == "" and ends[1] == ["", "]"]
    assert len(opened(content).element.body.xpath(".//m:m[count(m:mr) = 6][m:mr/m:e[2]]/m:mr/m:e")) == 4 * 36
    assert faults(content, tmp_path) == []


def test_a_description_with_a_word_too_long_for_its_column_stands_above_its_formula(tmp_path):
    lines = ("b = 2 * a  # Breedte van de ligger", "nu = a / b  # Dwarscontractiecoëfficiënt van het materiaal")
    document = opened(render_report(case_of(tmp_path, {"a": "1 m"}, *lines).run(), "docx"))
    short, long = ([words(cell) for cell in row._tr.tc_lst] for row in document.tables[-1].rows)
    assert short == ["1", "Breedte van de ligger", ""]
    assert long == ["2", "Dwarscontractiecoëfficiënt van het materiaal"]
