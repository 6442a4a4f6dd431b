"""A batch's table means what the spreadsheet shows, whichever program wrote it."""

import datetime
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
import xlsxwriter
from pypdf import PdfReader

from rekennota.calcs import InputError
from rekennota.calcs.files.cells import cell_text, formatted
from rekennota.cases import batch, load_case
from rekennota.cases.studies.batch.rows import read_entries
from support import example

# Each cell as its value and its format. B2:B4 is merged.
SHEETS = {
    "Phase 1": [
        [("name", ""), ("L [m]", ""), ("q [kN/m]", ""), ("report.date", ""), ("# check", "")],
        [(12.1, "0.00"), (7.5, ""), (4, ""), (datetime.datetime(2026, 3, 1), "dd-mm-yyyy"), ("=1/0", "")],
        [(7, '"K-"000'), (None, ""), (3000, '0 "N/m"')],
        [("formula", ""), (None, ""), ("=1.5*20", "")],
        [("date", ""), (datetime.datetime(2026, 9, 11), "d-mmm"), (5, "")],
    ],
    "Phase 2": [[("name", ""), ("L [m]", "")], [("B", ""), (9, "")]],
}


def by_openpyxl(path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in SHEETS.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, (value, pattern) in enumerate(row, 1):
                sheet.cell(number, column, value).number_format = pattern or "General"
    book["Phase 1"].merge_cells("B2:B4")
    book["Phase 1"].row_dimensions[3].hidden = True
    book.save(path)


def by_xlsxwriter(path):
    with xlsxwriter.Workbook(path) as book:
        for title, rows in SHEETS.items():
            sheet = book.add_worksheet(title)
            if title == "Phase 1":
                sheet.merge_range("B2:B4", "")
                sheet.set_row(2, options={"hidden": True})
            for number, row in enumerate(rows):
                for column, (value, pattern) in enumerate(row):
                    sheet.write(number, column, value, book.add_format({"num_format": pattern}))


def by_libreoffice(path):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice")
    (source := path.parent / "source").mkdir()
    by_openpyxl(source / path.name)
    profile = f"-env:UserInstallation={(source / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", path.parent, source / path.name]
    subprocess.run(command, check=True, capture_output=True, timeout=240)


@pytest.mark.parametrize("write", [by_openpyxl, by_xlsxwriter, by_libreoffice])
def test_a_workbook_is_read_as_it_is_shown(write, beam, tmp_path):
    write(path := tmp_path / "rows.xlsx")
    table, (first, second, formula, date) = read_entries(load_case(beam), path)
    assert (first.file, first.problems) == ("12.10.pdf", [])
    assert first.overrides == {"L": "7.5 m", "q": "4 kN/m", "report.date": "01-03-2026"}
    assert (second.name, second.overrides) == ("K-007", {"L": "7.5 m", "q": "3000 N/m"})
    if write is by_libreoffice:
        assert (formula.overrides, formula.problems) == ({"L": "7.5 m", "q": "30 kN/m"}, [])
    else:
        assert "C4 is a formula that was not computed" in str(formula.problems[0])
    assert "holds a date" in str(date.problems[0])
    others, hidden = map(str, table.remarks)
    assert "and not: Phase 2" in others and "Hidden rows are read too: 3" in hidden
    table, (entry,) = read_entries(load_case(beam), path, "phase 2")
    assert (entry.overrides, table.remarks) == ({"L": "9 m"}, ())
    with pytest.raises(InputError, match="the file has: Phase 1, Phase 2"):
        read_entries(load_case(beam), path, "Phase 3")


def test_merged_headers_captions_and_records(beam, tmp_path):
    book = openpyxl.Workbook()
    rows = [["name", "Geometry"], [None, "L", "q"], [None, "m", "kN/m"], ["a", 4, 6], [], ["Note: west"], ["b", 7]]
    for row in rows:
        book.active.append(row)
    for cells in ("A1:A3", "B1:C1", "A4:A5", "B4:B5", "C4:C5", "A6:C6", "B7:C7"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "rows.xlsx")
    a, caption, b = read_entries(load_case(beam), tmp_path / "rows.xlsx")[1]
    assert (a.name, a.overrides, b.overrides) == ("a", {"L": "4 m", "q": "6 kN/m"}, {"L": "7 m", "q": "7 kN/m"})
    assert "remark or a total" in str(caption.problems[0])


@pytest.mark.parametrize(
    ("value", "pattern", "shown"),
    [
        (202601, r"0000\-00", "2026-01"),
        (2.5, "0", "3"),
        (0.5, "0.0#", "0.5"),
        (1.25, "General", "1.25"),
        (datetime.datetime(2026, 3, 1), "d mmmm yyyy", "1 maart 2026"),
        (datetime.datetime(2026, 3, 1), "[$-409]d mmm yy;@", "1 Mar 26"),
    ],
)
def test_a_cell_is_text_as_its_format_shows_it(value, pattern, shown):
    assert cell_text(formatted(value, pattern), "nl") == shown


@pytest.fixture
def entries(beam, tmp_path):
    def read(text, case=beam):
        (tmp_path / "rows.csv").write_text(text, "utf-8")
        return read_entries(load_case(case), tmp_path / "rows.csv")[1]

    return read


@pytest.mark.parametrize("units", [";mm;kN/m;", "eenheid;[mm];(kN/m);-", "-;mm;;[-]"])
def test_a_second_row_of_the_header_gives_the_units(entries, units):
    (entry,) = entries(f"naam;L;q [kN/m];n\n{units}\nA;4500;2,5;3\n")
    assert entry.overrides == {"L": "4500 mm", "q": "2.5 kN/m", "n": "3"}


@pytest.mark.parametrize(("title", "cause"), [("L [m]", "the row below says mm"), ("q", "unit such as kN/m")])
def test_a_row_of_units_that_does_not_fit_is_refused(entries, title, cause):
    with pytest.raises(InputError, match=cause):
        entries(f"naam;{title}\n;mm\nA;4\n")


@pytest.mark.parametrize(
    ("last", "outcome"),
    [
        *((row, "refused") for row in ("Opmerking: in mei;", "* geschat;", "Totaal;3", "Totaal fase 1;9", ";9")),
        ("gemeten in mei;", "warned"),
        ("Gemiddeld;4,5", "warned"),
        ("# gemeten in mei;", "skipped"),
        *((row, "read") for row in ("Total Gas;8", "# 12;9", "c;9", ";8", "Bron 3;8", "Sommelsdijk;9")),
    ],
)
def test_a_remark_or_a_total_is_pointed_out(entries, last, outcome):
    found = entries(f"naam;L [m]\na;4\nb;5\n{last}\n")[2:]
    states = ["refused" if own.problems else "warned" if own.warnings else "read" for own in found]
    assert (states or ["skipped"]) == [outcome]


def test_a_total_is_pointed_out_in_a_table_without_names(entries):
    assert entries("# waar;L [m]\nwest;4\noost;5\nTotaal;9\n")[-1].problems
    assert [bool(own.warnings) for own in entries("L [m]\n2\n3\n4\n9\n")] == [False, False, False, True]


def test_thousands_out_of_all_proportion_refuse_the_row(entries, tmp_path):
    case, header = example("pe100-dike"), ["pipe.wall_thickness [mm]", "material.minimum_required_strength [N/mm2]"]
    (entry,) = entries(";".join(header) + "\n14,7;6.300\n", case)
    assert "type 6.3 N/mm2 or 6300 N/mm2" in str(entry.problems[0])
    book = openpyxl.Workbook()
    for row in (header, [14.7, 6300]):
        book.active.append(row)
    book.active["B2"].number_format = "#,##0"
    book.save(tmp_path / "rows.xlsx")
    assert "type 6.3 N/mm2" in str(read_entries(load_case(case), tmp_path / "rows.xlsx")[1][0].problems[0])


def test_a_doubt_reaches_the_first_page_and_an_empty_cell_the_summary(beam, tmp_path):
    (tmp_path / "rows.csv").write_text("name;L [m];q [kN/m];W [cm3]\na;4,5;1.750;\n", "utf-8")
    with ThreadPoolExecutor(1) as executor:
        (row,) = batch(load_case(beam), tmp_path / "rows.csv", tmp_path / "out", language="en", executor=executor)
    assert "is read as 1750" in PdfReader(row.report).pages[0].extract_text()
    summary = dict(zip(*openpyxl.load_workbook(tmp_path / "out/summary.xlsx").active.values, strict=True))
    assert "is read as 1750" in summary["Remark"] and summary["Empty, so as in the base case"] == "W"
