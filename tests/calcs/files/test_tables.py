"""Tables as spreadsheets save them."""

import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rekennota.calcs import InputError
from rekennota.calcs.files.cells import cell_number
from rekennota.calcs.files.tables import read_table
from rekennota.cases.comparing.expected import ValueTable

PLAIN = "key,value,unit,note\na,1234.5,mm,één\nb,8.964,N/mm²,\n"
DUTCH = "key;value;unit;note\na;1234,5;mm;één\nb;8,964;N/mm²;\n"
FORMS = {
    "plain": PLAIN.encode(),
    "semicolons": DUTCH.encode(),
    "bom": DUTCH.encode("utf-8-sig"),
    "cp1252": DUTCH.replace("\n", "\r\n").encode("cp1252"),
    "utf-16 with tabs": DUTCH.replace(";", "\t").encode("utf-16"),
    "sep line": ("sep=|\n" + DUTCH.replace(";", "|")).encode(),
    "title and empty rows": ("Dijk 3, versie 2;;;\n;;;\n" + DUTCH.replace("\nb", "\n\n;;;\nb") + "\n\n").encode(),
    "letter case and spaces": DUTCH.replace("key;value;unit", " KEY ; Value;Unit").encode(),
    "dutch header": DUTCH.replace("key;value;unit;note", "Sleutel;Waarde;Eenheid;Opmerking").encode(),
    "grouped thousands": DUTCH.replace("1234,5", "1.234,5").encode(),
    "quoted commas": 'key,value,unit,note\na,"1234,5" ,mm,één\nb,"8,964",N/mm²,\n'.encode(),
    "units beside values": "note;value;key\néén;1234,5 mm;a\n;8,964 N/mm²;b".encode(),
}


def saved(folder, content, name="table.csv"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder / name


def workbook(folder, rows, formats=None):
    book = openpyxl.Workbook()
    book.active.append(["About", "this", "book", "and", "its", "use"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    for cell, pattern in (formats or {}).items():
        sheet[cell].number_format = pattern
    book.save(folder / "table.xlsx")
    return folder / "table.xlsx"


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_rows(tmp_path, form):
    rows = ValueTable(saved(tmp_path, FORMS[form])).rows
    assert [(row.key, row.value, row.last_digit, row.unit, row.note) for row in rows] == [
        ("a", 1234.5, 0.1, "mm", "één"),
        ("b", 8.964, 0.001, "N/mm²", ""),
    ]


def test_rows_keep_the_numbers_that_a_spreadsheet_shows(tmp_path):
    table = read_table(saved(tmp_path, FORMS["title and empty rows"]))
    assert table.header == ("key", "value", "unit", "note")
    assert [row.number for row in table.rows] == [4, 7]


def test_a_single_column_keeps_its_decimal_commas(tmp_path):
    assert [row.cells for row in read_table(saved(tmp_path, "cover\n0,7 m\n1,2 m\n")).rows] == [("0,7 m",), ("1,2 m",)]


@pytest.mark.parametrize(("other", "value"), [("0,5", 1234), ("0.5", 1.234), ("7", None), ("0,5\nc;0.5", None)])
def test_the_other_numbers_settle_a_separator_or_it_is_refused(tmp_path, other, value):
    path = saved(tmp_path, f"key;value\na;1.234\nb;{other}\n")
    if value:
        assert ValueTable(path).rows[0].value == value
    else:
        with pytest.raises(InputError, match=r'a: row 2, value "1.234": the separator may be'):
            ValueTable(path)


def test_a_workbook_keeps_numbers_and_the_digits_it_shows(tmp_path):
    rows = [["Title"], [], ["Key", "Value", "Tolerance"], ["a", 1.234], ["b", 8, 0.02], ["c", 12345], ["d", False]]
    table = ValueTable(workbook(tmp_path, rows, {"B5": "#,##0.00", "C5": "0%", "B6": "0.00E+00"}))
    assert [(row.row, row.value, row.last_digit, row.tolerance) for row in table.rows] == [
        (4, 1.234, 0.001, None),
        (5, 8, 0.01, (2, "%")),
        (6, 12345, 100, None),
        (7, False, 0, None),
    ]


def test_a_numeric_cell_does_not_settle_a_typed_one(tmp_path):
    with pytest.raises(InputError, match="separator"):
        ValueTable(workbook(tmp_path, [["key", "value"], ["a", 0.5], ["b", "1.234"]]))


def test_a_formula_that_was_never_computed_is_not_an_empty_cell(tmp_path):
    with pytest.raises(InputError, match="B2 is a formula"):
        ValueTable(workbook(tmp_path, [["key", "value"], ["a", "=1+1"]]))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("name,number\na,1\n", "expected a header"),
        ("key,value,VALUE\na,1,2\n", "two columns"),
        ("key,value,unit\na,163,6,mm\n", "row 2 has a value in column 4"),
        ("key,value,unit\na,0,1\n", "put a number with a comma in quotes"),
        ('key,value,note\na,1,"open\nb,2,\n', "row 2 cannot be read"),
        ("key,value,tolerence\na,1,2\n", "did you mean tolerance"),
        ("key,value,unit\na,nan,mm\nb,1,furlong\n", r"(?s)row 2.*finite.*row 3.*furlong"),
        ("key,value,unit\na,1 m,mm\n", "the unit column says mm"),
        ("key,value,unit,tolerance\na,1,m,-1\n", "negative"),
        ("key,value,unit,tolerance\na,1,m,1 kN\n", "expected a unit such as m"),
        ("key,value\n,1\n", "needs a key"),
        pytest.param("key,value\n" + "a,1\n" * 100_001, "more than 100.000 rows", id="many rows"),
        pytest.param(b"a" * 10_000_001, "larger than 10 MB", id="large"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "save this table as .xlsx"),
    ],
)
def test_a_malformed_table_is_refused_with_its_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause) as refused:
        ValueTable(saved(tmp_path, content))
    assert "table.csv" in str(refused.value)


def test_a_workbook_that_unpacks_too_large_is_not_opened(tmp_path):
    path = workbook(tmp_path, [["key", "value"], ["a", 1]])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings2.xml", b" " * 31_000_000)
    with pytest.raises(InputError, match="too large when unpacked"):
        read_table(path)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.text('keyvalu;,"\t\n .19-%m', max_size=60))
def test_any_text_is_read_or_refused(tmp_path_factory, text):
    path = saved(tmp_path_factory.getbasetemp(), "key;value;tolerance\n" + text)
    try:
        rows = ValueTable(path).rows
    except InputError as error:
        assert error.problems
    else:
        assert all(row.key for row in rows)


def test_a_cell_gives_its_number_last_digit_and_unit():
    assert cell_number("1.234,50 kN", None) == (1234.5, 0.01, "kN")
