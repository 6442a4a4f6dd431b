import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rekennota.calcs import CalculationError, OutputError, Q, interpolate, read_table
from rekennota.cases import load_case
from rekennota.reports import write_report

DUTCH = "Profielen\r\nNaam;h;H;W_el,y;I_y;Staal\r\n;mm;m;cm³;10^4 mm4;\r\nHEA 200;190;0,19;388,6;3.692;S235\r\n"
COLUMN = """\
from rekennota.calcs import Q, calculation, read_table

SECTIONS = read_table("{file}")


@calculation
def column(name="HEA200", M=Q("50 kNm")):
    sigma = M / SECTIONS[name].W_el
    tau = M / SECTIONS[name]["W_el"]
"""


@pytest.fixture
def table(tmp_path):
    def read(text, encoding="utf-8", **options):
        (tmp_path / "t.csv").write_bytes(text.encode(encoding))
        return read_table(tmp_path / "t.csv", **options)

    return read


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_what_dutch_excel_saves(table, encoding):
    row = table(DUTCH, encoding)["HEA200"]
    assert (row.h, row.H, row.W_el_y, row.Staal) == (Q("190 mm"), Q("0.19 m"), Q("388.6 cm3"), "S235")
    assert row["I_y"].m_as("cm^4") == pytest.approx(3692)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a;I [cm4]\nx;3.692\ny;869\n", "row 2, column I: in 3.692 the separator"),
        ("a;class;I [cm4]\nx;8.8;3.692\n", "in 3.692 the separator"),
        ("a,k\nx,0,5\n", "row 2 has a value in column 3"),
        ("a;k\nx;1\nx;2\n", "row 3: x stands in the table twice"),
        ("a;k [kNn]\nx;1\n", "column k"),
        ("a;k\n;kNn\nx;1\n", "column k"),
        ("a;k [m]\nx;1..5\n", "1..5 is not a number"),
        ("a;k [m]\nx;5 kN\n", "does not fit"),
        ("a;k\n;1\nx;2\n", "row 2 has no key"),
        ("a\nx\n", "needs a row of heads"),
    ],
)
def test_a_doubtful_table_is_refused_at_the_line_that_reads_it(table, text, words):
    with pytest.raises(CalculationError, match=r"test_lookup_tables\.py, line") as error:
        table(text)
    assert words in str(error.value)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    st.lists(st.integers(1, 10**8), min_size=1, max_size=3), st.sampled_from([0, 1, 3]), st.booleans(), st.booleans()
)
def test_a_number_is_read_right_or_refused(tmp_path_factory, wholes, decimals, is_dutch, is_grouped):
    values = [whole / 10**decimals for whole in wholes]
    texts = [f"{value:{',' * is_grouped}.{decimals}f}" for value in values]
    texts = [text.translate(str.maketrans(".,", ",.")) if is_dutch else text for text in texts]
    file = tmp_path_factory.getbasetemp() / "numbers.csv"
    file.write_text("a;k\n" + "".join(f"r{at};{text}\n" for at, text in enumerate(texts)), encoding="utf-8")
    assert [row.k for row in read_table(file, decimal="comma" if is_dutch else "point").values()] == values
    try:
        assert [row.k for row in read_table(file).values()] == values
    except CalculationError as error:
        assert "group thousands" in str(error)


def test_numeric_keys_are_found_in_any_unit_and_interpolated(table):
    wind = table("z [m],q [kN/m2],c\n10,0.85,1\n20,1.07,-\n30,1.20,3\n")
    assert wind[Q("20000 mm")].q == wind["20"].q == Q("1.07 kN/m2")
    assert 20 not in wind
    assert interpolate(Q("15 m"), wind.column("q")).m_as("kPa") == pytest.approx(0.96)
    assert interpolate(Q("15 m"), wind.column("c")) == pytest.approx(1.5)
    with pytest.raises(CalculationError, match="no column k, only q, c"):
        wind.column("k")


@pytest.mark.parametrize("head", ["z [m] \\ b [mm];500;1500", "z [m];0,5 m;1,5 m"])
def test_interpolation_in_two_directions(table, head):
    grid = table(f"{head}\n1;10;20\n3;30;60,5\n", unit="kN")
    assert interpolate((Q("2 m"), Q("1 m")), grid).m_as("kN") == pytest.approx(30.125)


def test_the_corner_may_be_empty(table):
    assert interpolate((1.5, 15), table(",10,20\n1,1,2\n2,3,4\n")) == 2.5


def test_a_cell_prints_as_a_table_value_and_no_report_replaces_its_file(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "W_el [cm3]"], ["HEA 200", 400]):
        book.active.append(row)
    book.save(tmp_path / "sections.xlsx")
    (tmp_path / "column.py").write_text(COLUMN.format(file="sections.xlsx"), encoding="utf-8")
    sheet = load_case(tmp_path / "column.py").run()
    assert sheet.results["sigma"].m_as("MPa") == pytest.approx(125)
    (cell,) = {sheet.steps[key].operands[1] for key in ("sigma", "tau")}
    assert (cell.symbol, cell.status, str(cell.clause)) == ("W_el", "table", "HEA200")
    with pytest.raises(OutputError, match="one of the inputs"):
        write_report(sheet, tmp_path / "sections.xlsx")
