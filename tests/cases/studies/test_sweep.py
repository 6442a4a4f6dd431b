import csv
import io

import numpy as np
import openpyxl
import pytest

from rekennota.calcs import InputError, Q
from rekennota.cases import load_case, sweep
from rekennota.cases.studies import outcomes
from rekennota.cli import main
from support import example

WALL = "pipe.wall_thickness"


def table(study, **choices):
    delimiter = ";" if choices.get("language") == "nl" else ","
    return list(csv.DictReader(io.StringIO(study.render("csv", **choices).decode("utf-8-sig")), delimiter=delimiter))


def test_follows_branches_solved_steps_and_whole_numbers(beam):
    study = sweep(load_case(beam), {"L": "4 m:16 m:7", "n": (1, 3, 3)}, show=["M", "z"])
    L, n = np.meshgrid(np.linspace(4, 16, 7), [1, 2, 3], indexing="ij")
    bending = np.where(L <= 15, 5e3 * L**2 / 8 / (n * 100e-6) / 235e6, np.nan)
    root = np.where((L > 8) & (L <= 15), np.sqrt(L), np.nan)
    np.testing.assert_allclose(study.checks["bending"], bending)
    np.testing.assert_allclose(study.results["z"].m_as("m"), root)
    np.testing.assert_allclose(study.utilisation, np.fmax(bending, root / 3.5))
    assert (study.passed == (np.fmax(bending, root / 3.5) <= 1)).all()
    assert (study.refused == (L > 15)).all()
    assert (study.governing[0, 0], study.governing[3, 2], study.governing[6, 0]) == ("bending", "long", "")


def test_chunks_do_not_show_in_the_outcome(beam, monkeypatch):
    whole = sweep(load_case(beam), {"L": "1 m:20 m:50"}, show=["z"]).render("csv")
    monkeypatch.setattr(outcomes, "_LARGEST_CHUNK", 7)
    assert sweep(load_case(beam), {"L": "1 m:20 m:50"}, show=["z"]).render("csv") == whole


def test_each_variant_has_its_own_reason_and_warning(beam):
    study = sweep(load_case(beam), {"L": "9 m:17 m:5"})
    remarks = ["", "Warning: Long span of 11 m", "Warning: Long span of 13 m", "Warning: Long span of 15 m"]
    assert [row["remark"] for row in table(study)] == [*remarks, "L: at most 15 m, not 17 m"]
    assert study.warnings == ["Long span of 11 m … 15 m (3 of the variants)"]
    study = sweep(load_case(example("pe100-dike")), {"pipe.outer_diameter": ["20 mm", "30 mm", "-1 mm", "200 mm"]})
    assert [study.reason(i).rpartition(" ")[0][-2:] for i in range(2)] == ["10", "15"]
    assert study.reason(2) == "pipe.outer_diameter: must be more than 0" and study.reason(-1) == ""


def test_code_that_takes_no_arrays_runs_one_variant_at_a_time(own_case):
    helper = "def limit(x):\n    require(float(x) < 3, 'x', f'{x:.0f} is too much')"
    study = sweep(own_case("limit(x)", "check(x <= 1.5)", helper=helper), {"x": (1, 4, 4)})
    assert study.passed.tolist() == [True, False, False, False]
    assert [study.reason(i) for i in range(4)] == ["", "", "x: 3 is too much", "x: 4 is too much"]


def test_a_helper_that_mixes_the_variants_is_found_out(own_case):
    case = own_case("y = given(np.max([x, 2 * x]))", "check(y <= 5.0)", helper="import numpy as np")
    assert sweep(case, {"x": (1, 4, 4)}).utilisation.tolist() == pytest.approx([0.4, 0.8, 1.2, 1.6])


def test_sound_code_runs_as_arrays(beam, monkeypatch):
    monkeypatch.setattr(outcomes.Outcomes, "_keep_single", lambda *_: pytest.fail("ran one by one"))
    assert sweep(load_case(beam), {"L": "1 m:20 m:500"}).refused.sum() == 132


def test_a_message_with_the_array_in_it_is_made_again_for_each_variant(own_case):
    case = own_case("limit(x)", helper="def limit(x):\n    require(x < 3, 'x', f'not {x}')")
    assert [sweep(case, {"x": (2, 4, 3)}).reason(i) for i in (1, 2)] == ["x: not 3.0", "x: not 4.0"]


def test_warns_where_a_table_value_is_held_fixed():
    given, derived = load_case(example("pe100-dike")), load_case(example("pe100-dike-derived"))
    held = "standard.traffic_pressure is held at its given value while installation.cover changes"
    study = sweep(given, {"installation.cover": "0.5 m:2 m:4"})
    assert any(held in warning for warning in study.warnings) and held in table(study)[0]["remark"]
    assert not any("held" in warning for warning in sweep(derived, {"installation.cover": "0.5 m:2 m:4"}).warnings)


def test_tables_follow_units_and_language(beam):
    study = sweep(load_case(beam), {"W": "100 cm3:150 cm3:2"}, show=["sigma"])
    assert table(study)[0] == {
        "W [cm3]": "100", "verdict": "met", "governing check": "bending", "utilisation": "0.4787234",
        "sigma [N/mm2]": "112.5", "utilisation bending": "0.4787234", "remark": "",
    }  # fmt: skip
    dutch = table(study, language="nl", units="both")[0]
    assert (dutch["oordeel"], dutch["sigma [N/mm2]"], dutch["sigma [kgf/cm2]"]) == ("voldoet", "112,5", "1147,1807")
    assert table(study, units="si")[1]["W [mm3]"] == "150000"
    rows = list(openpyxl.load_workbook(io.BytesIO(study.render("xlsx"))).active.values)
    assert rows[0][:2] == ("W [cm3]", "oordeel")
    assert rows[2][:5] == (150, "voldoet", "bending", pytest.approx(75 / 235), pytest.approx(75))


def test_a_failure_never_reads_as_one(own_case):
    rows = table(sweep(own_case("check(x <= 1.0)"), {"x": [1, 1 + 1e-10]}))
    assert [(row["verdict"], row["utilisation"]) for row in rows] == [("met", "1"), ("not met", "1.0000001")]


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ({WALL: "5 mm:9 mm:1001", "installation.cover": "1 m:2 m:1000"}, "1001000 variants are too many"),
        ({WALL: "5 mm:9 mm:" + "9" * 25}, "too many"),
        ({WALL: "5 mm:9 mm"}, "FROM:TO:COUNT"),
        ({WALL: "5 mm:9 mm:0.5"}, "number of values"),
        ({WALL: "5:9 mm:3"}, "bare number"),
        ({WALL: "5 kN:9 kN:3"}, "unit such as mm"),
        ({WALL: "5 mm:0.5 cm:3"}, "ends of the range are equal"),
        ({WALL: "1,500 mm:9 mm:3"}, "decimal mark"),
        ({WALL: []}, "at least one value"),
        ({"pipe.wall_thicknes": "5 mm:9 mm:3"}, "did you mean pipe.wall_thickness"),
        ({"soil.kind": "clay:sand:2"}, "only a number"),
        ({WALL: "-9 mm:-5 mm:3"}, "every variant is refused.*more than 0"),
    ],
)
def test_refuses_a_bad_range(vary, message):
    with pytest.raises(InputError, match=message):
        sweep(load_case(example("pe100-dike")), vary)


def test_refuses_too_many_variants_before_running_any(own_case, monkeypatch):
    case = own_case("check(x <= 1.0)", "check(x <= 2.0)")
    monkeypatch.setattr(outcomes, "MOST_FIGURES", 100)
    with pytest.raises(InputError, match="at most 50 variants"):
        sweep(case, {"x": (0, 1, 51)})
    monkeypatch.setattr(type(case), "run", lambda self: pytest.fail("a variant ran"))
    with pytest.raises(InputError, match="at most 1000000"):
        sweep(case, {"x": (0, 1, 1_000_001)})


def test_refuses_steps_that_are_not_whole_and_unknown_results(beam):
    with pytest.raises(InputError, match="a count of 4"):
        sweep(load_case(beam), {"n": "1:4:3"})
    with pytest.raises(InputError, match="did you mean sigma"):
        sweep(load_case(beam), {"L": Q([1, 2], "m")}, show=["sigmaa"])


@pytest.mark.parametrize(("suffix", "start"), [("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_plots_are_the_same_bytes_each_time(beam, suffix, start):
    vary = {"L": "16 m:4 m:7"} | ({"q": "1 kN/m:9 kN/m:5"} if suffix != "png" else {})
    study = sweep(load_case(beam), vary, show=["z"])
    assert study.render(suffix).startswith(start)
    assert suffix != "svg" or study.render(suffix) == study.render(suffix)


def test_the_map_names_its_regions(beam):
    study = sweep(load_case(beam), {"L": "4 m:16 m:7", "q": "0.1 kN/m:9 kN/m:5"})
    drawing = study.render("svg", language="en").decode()
    assert all(f"<!-- {label}" in drawing for label in ("met: ", "not met: ", "refused", "Refused (5): L: at most 15"))


def test_the_command_writes_the_file_and_says_whether_all_pass(beam, tmp_path, capsys):
    def run(output, *ranges):
        return main(["sweep", str(beam), *(f"--vary={text}" for text in ranges), "-o", str(tmp_path / output)])

    assert run("all.csv", "L=1 m:2 m:3") == 0
    assert run("some.csv", "L=1 m:20 m:3") == 1
    assert "Voldoet: 1; voldoet niet: 1; geweigerd: 1." in capsys.readouterr().out
    assert run("no.docx", "L=1 m:2 m:3") == run("no.csv", "L=1 m:2 m:3", "L=3 m:4 m:3") == 2
    assert run("no.png", "L=1 m:2 m:3", "n=1:2:2", "q=1 kN/m:2 kN/m:2") == 2
    assert sorted(path.name for path in tmp_path.glob("*.*")) == ["all.csv", "beam.py", "some.csv"]


@pytest.mark.parametrize(("count", "figure"), [(3, "12 m"), (10_001, "11 m … 12 m")])
def test_a_warning_has_its_own_figure_or_in_a_large_sweep_their_range(own_case, count, figure):
    case = own_case('warn("Long: {L}", when=x > 0, L=x * Q("1 m"))', "check(x <= 20.0)")
    assert sweep(case, {"x": (11, 12, count)}).render("csv").decode().endswith(f"Warning: Long: {figure}\r\n")


def test_a_large_sweep_marks_every_row_with_its_warnings_and_spells_each_out_once():
    study = sweep(load_case(example("pe100-dike")), {WALL: "5 mm:25 mm:101", "installation.cover": "0.5 m:3 m:100"})
    remarks = [row["remark"] for row in table(study)]
    partial = [(text.plain(), count) for text, count in study.outcomes.warnings() if count < len(remarks)]
    assert len(partial) > 2
    for number, (text, count) in enumerate(partial, 1):
        marked = [remark for remark in remarks if f"Warning {number}: {text[:20]}" in remark]
        assert len(marked) == count
        assert [text in remark for remark in marked] == [True] + [False] * (count - 1)
