"""Studies count an accepted failure as the verdict of a single run does, and say so."""

from concurrent.futures import ThreadPoolExecutor

import openpyxl

from rekennota.cases import batch, load_case, solve_for, sweep

ACCEPTED = "transport: Welded on site"


def test_a_sweep(accepting):
    spans, case = ["2 m", "4 m", "6 m", "9 m"], load_case(accepting("transport"))
    study = sweep(case, {"L": spans})
    assert study.passed.tolist() == [case.changed({"L": span}).run().passed for span in spans] == [1, 1, 1, 0]
    assert study.governing.tolist() == ["bending", "transport", "bending", "bending"]
    assert (study.supplementary, study.not_checked) == (["transport"], ["Shear"])
    lines = study.render("csv").decode().splitlines()[1:]
    assert [ACCEPTED in line for line in lines] == [False, False, True, True] and "Not checked: Shear" in lines[0]


def test_a_solution(accepting):
    strict, lenient = (solve_for(load_case(accepting(*keys)), "L", "1 m", "12 m") for keys in ([], ["transport"]))
    assert (strict.boundaries[0].text(), lenient.boundaries[0].text()) == ("5 m", "8 m")
    assert "transport (supplementary" in strict.describe()
    assert ACCEPTED in lenient.describe() and "Not checked: Shear" in lenient.describe()


def test_a_batch(accepting, tmp_path):
    (tmp_path / "rows.csv").write_text("L [m]\n4\n6\n9\n", "utf-8")
    with ThreadPoolExecutor(1) as executor:
        choices = {"language": "en", "format": "html", "executor": executor}
        rows = batch(load_case(accepting("transport")), tmp_path / "rows.csv", tmp_path / "out", **choices)
    assert [(row.verdict, row.supplementary, list(row.accepted)) for row in rows] == [
        ("met", True, []),
        ("met", False, [ACCEPTED]),
        ("not met", False, [ACCEPTED]),
    ]
    header, _, second, _ = openpyxl.load_workbook(tmp_path / "out/summary.xlsx").active.values
    assert dict(zip(header, second, strict=True)).items() >= {
        ("Not met, but accepted", ACCEPTED),
        ("Not checked", "Shear"),
    }
