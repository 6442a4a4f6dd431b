"""The workbook as a file: valid, repeatable, and with a user's words as words."""

import io
import math
import re
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from openxml_audit import FileFormat, OpenXmlValidator

from rekennota.calcs import OutputError, Sheet
from rekennota.calcs.sheet.expression import FUNCTIONS
from rekennota.calcs.sheet.records import Block, Step
from rekennota.cases import load_case
from rekennota.reports import render_report
from rekennota.reports.document.numbering import line_numbers
from rekennota.reports.excel.course import follow
from rekennota.reports.excel.formulas import Names
from rekennota.reports.excel.terms import FORMS, constant
from support import EXAMPLES, example, run_example
from support.spreadsheet import CALCULATION, INPUTS, Reading, assert_agrees, pages


@pytest.fixture(scope="module")
def dike():
    sheet = run_example("pe100-dike")
    return sheet, render_report(sheet, "xlsx", language="en")


def test_every_op_has_a_form():
    assert {*FUNCTIONS, "pi", "neg", "mul", "div", "pow"} <= FORMS.keys()


def test_it_is_valid_and_the_same_each_time(dike, tmp_path):
    assert render_report(run_example("pe100-dike"), "xlsx", language="en") == dike[1]
    (tmp_path / "dike.xlsx").write_bytes(dike[1])
    assert OpenXmlValidator(FileFormat.MICROSOFT_365).validate(tmp_path / "dike.xlsx").errors == []


def test_the_stored_values_are_those_of_the_run(dike):
    sheet, content = dike
    reading = Reading(content)
    assert reading.verdict == f"All {len(sheet.checks)} checks are met."
    assert_agrees(reading, sheet)


def test_a_step_is_a_formula_over_names_with_its_number_and_unit(dike):
    sheet, content = dike
    rows = list(openpyxl.load_workbook(io.BytesIO(content)).worksheets[CALCULATION].iter_rows(values_only=True))
    assert ("1", "Inner diameter", "Di", "=D_e-2*d_n", "mm") in [row[:5] for row in rows]
    cells = {row[0]: row[3] for row in rows if row[6]}
    for block, number in line_numbers(sheet).items():
        if isinstance(block, Step) and block.formula:
            assert cells[number].startswith("=")


def test_the_first_page_tells_what_was_not_checked(dike):
    sheet, content = dike
    texts = " ".join(row[1] or "" for row in pages(content)[0])
    assert sheet.not_checked and all(str(text).rstrip(".") in texts for text in sheet.not_checked)
    assert texts.count("(supplementary)") == sum(check.supplementary for check in sheet.checks.values()) > 0


@pytest.mark.long
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_course_of_an_example_is_followed(path):
    assert "unfollowed" not in {condition.kind for condition in follow(load_case(path).run()).conditions}


def test_names_are_no_cells_and_differ_in_more_than_case():
    names, symbols = (
        Names(),
        ["d", "D", "R1", "E100", "R", "c", "K", "TRUE", "R1C1", "σ_y", "sigma_y", "E′", "1", "é", "中"],
    )
    made = [names.new(symbol) for symbol in symbols * 2]
    assert len({name.lower() for name in made}) == len(made)
    assert all(re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) and "_" in name for name in made)


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "@SUM(1)", "{=1}", "<r><t>x</t></r>", 'a "b" & <c>', "_x0041_", "0012"]
)
def test_a_users_text_stays_text(text):
    sheet = run_example("plank", {"report.title": text, "layouts.1.name": f"{text}x", "report.introduction": text})
    content = render_report(sheet, "xlsx")
    book = openpyxl.load_workbook(io.BytesIO(content))
    title = book.worksheets[0]["A1"]
    assert (title.data_type, title.value.lstrip("\u200b")) == ("s", text)
    cells = [cell for page in book for row in page for cell in row]
    assert not any(text in cell.value for cell in cells if cell.data_type == "f")
    assert any(row[8] == "layouts.1.name" and row[3].lstrip("\u200b") == f"{text}x" for row in pages(content)[INPUTS])
    assert not any("external" in name for name in zipfile.ZipFile(io.BytesIO(content)).namelist())


def test_an_unknown_block_is_an_error():
    sheet = run_example("plank")
    sheet.arguments = None
    sheet.blocks.append(Block())
    with pytest.raises(OutputError, match="no layout for Block"):
        render_report(sheet, "xlsx")


def test_other_commands_leave_the_office_libraries_alone(tmp_path):
    script = (
        "import sys; from rekennota.cli.main import main\n"
        "for words in (['run'], ['report', '--engine', 'typst', '-o', 'a.pdf'], ['report', '-o', 'a.html']):\n"
        "    assert not main([*words, sys.argv[1]])\n"
        "assert not {'docx', 'xlsxwriter', 'lxml'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", script, example("plank")], cwd=tmp_path, check=True, capture_output=True)


def test_no_formula_holds_an_infinity():
    assert [constant(value).text for value in (math.inf, -math.inf, math.nan)] == ["1E+300", "-1E+300", "NA()"]


@pytest.mark.parametrize("format", ["xlsx", "docx"])
def test_a_sheet_without_a_method_or_a_line_is_written(format):
    assert render_report(Sheet(), format).startswith(b"PK")
