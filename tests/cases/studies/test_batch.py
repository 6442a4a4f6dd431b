import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from types import SimpleNamespace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from rekennota.calcs import InputError, OutputError
from rekennota.cases import Case, batch, load_case
from rekennota.cases.studies.batch import pool
from rekennota.cases.studies.batch.names import distinct, file_stem
from rekennota.cases.studies.batch.rows import read_entries
from rekennota.cli import main
from support import example

ROWS = "name,L [m]\na,4\nb,6\nc,9.5\n"


@pytest.fixture
def run(beam, tmp_path):
    def run(text, overrides=None, **choices):
        (tmp_path / "rows.csv").write_text(text, encoding="utf-8")
        with ThreadPoolExecutor(1) as executor:
            choices = {"executor": executor, "language": "en"} | choices
            return batch(load_case(beam, overrides), tmp_path / "rows.csv", tmp_path / "out", **choices)

    return run


def standing(folder):
    return sorted(path.name for path in folder.iterdir() if path.is_file() and path.suffix != ".jsonl")


def made(rows):
    return [row.name for row in rows if row.report and not row.reused]


def test_writes_a_report_per_row_and_carries_on_past_a_bad_one(run, tmp_path):
    rows = run("naam;L [m];q;# remark\nA 1;4,5;;x\nB;20;;\nC;450 cm;50 kN/m;\n;kort;;\n")
    assert [row.verdict for row in rows] == ["met", "refused", "not met", "refused"]
    assert rows[0].utilisation == pytest.approx(5e3 * 4.5**2 / 8 / 200e-6 / 235e6)
    assert rows[2].utilisation == pytest.approx(10 * rows[0].utilisation)
    assert "at most 15 m" in rows[1].problem and 'L = "kort"' in rows[3].problem
    assert standing(tmp_path / "out") == ["A-1.pdf", "C.pdf", "summary.xlsx"]
    assert "Steel beam – A 1" in PdfReader(rows[0].report).pages[0].extract_text()
    lines = list(openpyxl.load_workbook(tmp_path / "out/summary.xlsx").active.values)
    assert lines[0][:5] == ("Row", "Name", "Verdict", "Governing check", "Utilisation")
    assert lines[3][:5] == (4, "C", "not met", "bending", pytest.approx(rows[2].utilisation))
    assert lines[2][2:] == ("refused", None, None, None, None, rows[1].problem, "20", None, None, None)


def test_reads_numbers_by_the_marks_of_the_table_not_of_the_case(beam, tmp_path):
    def spans(text):
        (tmp_path / "rows.csv").write_text(text)
        case = load_case(beam, {"decimal": "comma"})
        entries = read_entries(case, tmp_path / "rows.csv")[1]
        return [None if e.problems else case.changed(e.overrides).inputs.L.m_as("m") for e in entries]

    assert spans("name;L (mm)\na;8.964\nb;0,5\n") == pytest.approx([8.964, 0.0005])
    assert spans("name,L (m)\na,8.964\nb,0.5\n") == pytest.approx([8.964, 0.5])
    assert spans("name;L (m)\na;8.964\nb;5\n") == [None, 5]
    assert spans("name;L (m)\na;1,250\nb;0.5\n") == [None, 0.5]


def test_reads_a_workbook(beam, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Beams of hall 3"], [], ["Name", "L [m]", "n"], [101, 1.125, 3]):
        book.active.append(row)
    book.save(tmp_path / "rows.xlsx")
    case = load_case(beam, {"decimal": "comma"})
    (entry,) = read_entries(case, tmp_path / "rows.xlsx")[1]
    inputs = case.changed(entry.overrides).inputs
    assert (entry.file, entry.row.number, inputs.L.m_as("m"), inputs.n) == ("101.pdf", 4, 1.125, 3)


def test_warns_of_a_table_value_held_fixed_only_in_rows_that_differ(tmp_path):
    (tmp_path / "rows.csv").write_text("name,installation.cover [mm]\nsame,700\ndeeper,900\n")
    case = load_case(example("pe100-dike"))
    entries = read_entries(case, tmp_path / "rows.csv")[1]
    assert ["is held" in " ".join(case.changed(e.overrides).run().warnings) for e in entries] == [False, True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,span\na,4 m\n", "span: unknown key"),
        ("name,L [kN]\na,4\n", "unit such as m"),
        ("name,L,L [mm]\na,4 m,4\n", "another column"),
        ("name,L\n", "no rows"),
    ],
)
def test_refuses_a_bad_header_before_writing(run, tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        run(text)
    assert not (tmp_path / "out").exists()


def test_a_header_may_have_any_letter_case_but_needs_the_whole_key(tmp_path):
    case, table = load_case(example("pe100-dike")), tmp_path / "rows.csv"
    table.write_text("Name,Installation.Cover (m),REPORT.NUMBER\na,2,K1\n")
    assert read_entries(case, table)[1][0].overrides == {"installation.cover": "2 m", "report.number": "K1"}
    table.write_text("name,cover (m)\na,2\n")
    with pytest.raises(InputError, match=r"did you mean installation\.cover"):
        read_entries(case, table)


def test_a_name_stays_in_the_folder_apart_from_others_and_is_no_formula(run, tmp_path):
    names = ["../up", "Up", "up-2", "=1+1", "NUL", "///"]
    rows = run("name,L\n" + "".join(f"{name},4 m\n" for name in names))
    files = ["up.pdf", "Up-3.pdf", "up-2.pdf", "1+1.pdf", "_NUL.pdf", "row-007.pdf"]
    assert [row.report for row in rows] == [tmp_path / "out" / file for file in files]
    assert not list(tmp_path.glob("*.pdf"))
    cells = list(openpyxl.load_workbook(tmp_path / "out/summary.xlsx").active.iter_rows(min_row=2))
    assert [row[1].value for row in cells] == names
    assert all(cell.data_type != "f" for row in cells for cell in row)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.text("aA2-./\\: \0é", max_size=4) | st.text(max_size=150), max_size=12))
def test_any_names_give_distinct_plain_files(names):
    stems = distinct([file_stem(name) or "row" for name in names])
    assert len({stem.casefold() for stem in stems}) == len(names)
    for stem in stems:
        assert stem[0] not in ".-+" and len(stem.encode()) < 120 and not set(stem) & set('/\\:*?"<>| \0')


def test_resumes_after_an_interruption(run, tmp_path):
    def interrupt(row, ended, total):
        if ended == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run(ROWS, progress=interrupt)
    assert standing(tmp_path / "out") == ["a.pdf", "b.pdf"]
    # What a process that is killed outright leaves behind.
    (tmp_path / "out/.c.pdf.0a1b2c3d.part").write_bytes(b"%PDF-")
    with (tmp_path / "out/.rekennota-batch.jsonl").open("a") as journal:
        journal.write('{"file": "c.pdf", "finger')
    rows = run(ROWS)
    assert made(rows) == ["c"] and [row.verdict for row in rows] == ["met", "met", "not met"]
    assert standing(tmp_path / "out") == ["a.pdf", "b.pdf", "c.pdf", "summary.xlsx"]
    assert made(run(ROWS)) == [] and not (tmp_path / "out/superseded").exists()


def test_redoes_what_has_changed(run, beam, tmp_path):
    run(ROWS)
    assert made(run(ROWS.replace("b,6", "b,7"))) == ["b"]
    one = "name,L [m]\na,4\n"
    assert made(run(one)) == []
    (tmp_path / "out/a.pdf").write_bytes(b"%PDF- damaged")
    assert made(run(one)) == ["a"]
    assert made(run(one, units="technical")) == ["a"]
    assert made(run(one, {"q": "6 kN/m"}, units="technical")) == ["a"]
    beam.write_text(beam.read_text().replace("Steel beam", "Steel girder"))
    (row,) = run(one, {"q": "6 kN/m"}, units="technical")
    assert "Steel girder" in PdfReader(row.report).pages[0].extract_text()


def test_leaves_no_stale_report_standing_and_loses_none(run, tmp_path):
    def interrupt(row, ended, total):
        raise KeyboardInterrupt

    before = {row.report.read_bytes() for row in run(ROWS)}
    (tmp_path / "out/notes.pdf").write_bytes(b"a user's own")
    with pytest.raises(KeyboardInterrupt):
        run("name,L [m]\na,x\nb,7\n", progress=interrupt)
    assert standing(tmp_path / "out") == ["notes.pdf"]
    assert {path.read_bytes() for path in (tmp_path / "out/superseded").iterdir()} == before


def test_refuses_what_would_spoil_every_row(run, beam, tmp_path):
    with pytest.raises(OutputError, match="engine"):
        run(ROWS, engine="word")
    with pytest.raises(OutputError, match="would replace this table"):
        batch(load_case(beam), tmp_path / "summary.xlsx", tmp_path)
    with pytest.raises(OutputError, match="not a folder"):
        batch(load_case(beam), tmp_path / "rows.csv", beam)
    case = load_case(example("pe100-dike"))
    with pytest.raises(OutputError, match="workers can load"):
        batch(Case(case.data, method=replace(case.method, calculate=print)), tmp_path / "rows.csv", tmp_path / "out")


def test_runs_on_a_dask_cluster(run, monkeypatch):
    from distributed import Client, LocalCluster

    # Dask would find this machine's address by pointing a socket at the internet.
    monkeypatch.setattr("distributed.utils._get_ip", lambda *_, **__: "127.0.0.1")
    monkeypatch.setattr("socket.socket.connect", lambda _, address: pytest.fail(f"connects to {address}"))
    local = {"processes": False, "protocol": "inproc://", "dashboard_address": None}
    local["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster, Client(cluster) as client:
        rows = run(ROWS, executor=client.get_executor())
    assert made(rows) == ["a", "b", "c"] and [row.verdict for row in rows] == ["met", "met", "not met"]


def test_a_script_needs_no_main_guard(beam, tmp_path):
    (tmp_path / "rows.csv").write_text(ROWS)
    script = "from rekennota.cases import batch, load_case\nprint(len(batch(load_case('beam.py'), 'rows.csv', 'out')))"
    (tmp_path / "script.py").write_text(script)
    done = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == ("3\n", "")
    assert standing(tmp_path / "out") == ["a.pdf", "b.pdf", "c.pdf", "summary.xlsx"]


def test_the_command_shows_progress_and_the_worst_status(beam, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("rekennota.cases.studies.batch.pool._JOBS_PER_WORKER", 1)

    def status(text):
        (tmp_path / "rows.csv").write_text(text)
        return main(["batch", str(beam), str(tmp_path / "rows.csv"), "-o", str(tmp_path / "out"), "--lang", "en"])

    assert status(ROWS + "d,x\n") == 2
    said = capsys.readouterr()
    assert "row 5 (d): refused" in said.err and "[4/4]" in said.err and "Met: 2; not met: 1; refused: 1." in said.out
    assert status(ROWS) == 1
    assert status("name,L [m]\na,4\n") == 0


def test_a_second_batch_in_the_folder_is_refused_and_changes_nothing(run, tmp_path):
    def second(row, ended, total):
        before = sorted((tmp_path / "out").iterdir())
        with pytest.raises(OutputError, match="another batch"):
            run("name,L [m]\nz,5\n")
        assert sorted((tmp_path / "out").iterdir()) == before

    (tmp_path / "out").mkdir()
    (tmp_path / "out/.rekennota-batch.lock").touch()  # as a batch that was killed leaves it
    assert made(run("name,L [m]\na,4\n", progress=second)) == ["a"]
    assert standing(tmp_path / "out") == ["a.pdf", "summary.xlsx"]


def test_a_changed_picture_makes_a_report_out_of_date(run, tmp_path):
    from PIL import Image

    def redone(colour):
        Image.new("RGB", (8, 8), colour).save(tmp_path / "site.png")
        return made(run("name,report.pictures.1.file,L [m]\na,site.png,4\nb,,4\n", format="html"))

    assert [redone("red"), redone("red"), redone("blue")] == [["a", "b"], [], ["a"]]


def test_windows_gets_no_more_workers_than_its_memory_holds(monkeypatch):
    def memory_status(status):
        status[1] = 2_000_000_000

    kernel = SimpleNamespace(kernel32=SimpleNamespace(GlobalMemoryStatusEx=memory_status))
    monkeypatch.setattr("ctypes.windll", kernel, raising=False)
    monkeypatch.setattr(pool, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(pool, "os", SimpleNamespace(cpu_count=lambda: 16))
    assert pool._worker_count() == 2


@pytest.mark.parametrize(
    ("choices", "mark"),
    [
        ({"format": "docx"}, b"word/document.xml"),
        ({"format": "xlsx"}, b"xl/workbook.xml"),
        ({"pdfa": "3b"}, b"pdfaid:part"),
    ],
)
def test_writes_word_excel_and_archival_reports(run, tmp_path, choices, mark):
    (row,) = run("name,L [m]\nsummary,4\n", **choices)
    assert mark in row.report.read_bytes() and row.report.suffix == "." + choices.get("format", "pdf")
    assert standing(tmp_path / "out") == sorted([row.report.name, "summary.xlsx"]) and row.report.name != "summary.xlsx"
