"""Someone else's printed figures."""

import csv

import pypdf
import pytest

from rekennota.cases import audit, load_case
from rekennota.cli import main
from support import example, rows, run_example
from support.beam import beam


def audited(folder, figures):
    (folder / "printed.csv").write_text("key;value;unit\n" + figures, encoding="utf-8")
    return audit(load_case(beam(folder)).run(), folder / "printed.csv")


def keys(found):
    return [one.key for one in found]


def test_a_slip_is_told_from_what_follows_from_it(tmp_path):
    found = audited(tmp_path, "M;25,2;kNm\nsigma;252;MPa\nu;1,072;\nstrength;onwaar;")
    assert keys(found.slips) == ["M"] and found.causes == {"sigma": "M", "u": "sigma"}
    assert [(one.key, one.kind) for one in found.unmatched] == [("strength", "verdict")]


def test_a_second_slip_does_not_hide_behind_the_first(tmp_path):
    found = audited(tmp_path, "M;25,2;kNm\nsigma;2520;MPa\n")
    assert keys(found.slips) == ["sigma", "M"] and not found.carried


def test_a_figure_may_follow_from_one_that_is_rightly_rounded(tmp_path):
    assert audited(tmp_path, "M;23;kNm\nsigma;230,0;MPa\n").causes == {"sigma": "M"}


@pytest.mark.parametrize(
    ("figure", "kind"),
    [("2294", None), ("2280", "rounding"), ("2300", "rounding"), ("2260", "slips"), ("2000", "slips")],
)
def test_rounding_is_told_from_a_slip(tmp_path, figure, kind):
    found = audited(tmp_path, f"sigma;{figure};kg/cm2\nM;;kNm\n")
    assert [name for name in ("slips", "carried", "rounding") if getattr(found, name)] == ([kind] if kind else [])
    assert found.passed is (kind is None) and found.count == 1


@pytest.mark.parametrize(("figure", "hint"), [("2,25", "a factor of 10"), ("-22,5", "the opposite sign")])
def test_a_telling_ratio_is_named(tmp_path, figure, hint):
    assert hint in audited(tmp_path, f"M;{figure};kNm").text()


def test_on_wiericke_the_numbers_alone_point_at_the_authors_slips(tmp_path):
    printed = rows(example("wiericke").with_suffix(".printed.csv"))
    with (tmp_path / "bare.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, ["key", "value", "unit"], extrasaction="ignore")
        writer.writeheader()
        writer.writerows(printed)
    found = audit(run_example("wiericke"), tmp_path / "bare.csv")
    assert {
        "hanger.sling_stress",
        "floor.katwijk.earth_thrust",
        "support_e.face_shear",
        "pile_cap.along.moment",
    } <= set(keys(found.slips[:8]))
    assert found.causes["floor.katwijk.weld_stress"] == "floor.katwijk.earth_thrust"
    innocent = {row["key"] for row in printed if row["status"] in ("agrees", "rounding")}
    assert innocent.isdisjoint(keys(found.slips))


def test_the_command_says_by_its_status_whether_the_figures_hold(tmp_path):
    case, table = str(beam(tmp_path)), tmp_path / "printed.csv"
    for figures, status in (("M,22.5,kNm", 0), ("M,25.2,kNm", 1), ("N,1,kN", 1), ("M,,kNm", 2), ("M,x,kNm", 2)):
        table.write_text("key,value,unit\n" + figures, "utf-8")
        assert main(["verify", case, "--against", str(table)]) == status, figures
    assert main(["verify", case, case, "--against", str(table)]) == 2


def test_a_report_gets_the_audit_as_an_appendix(tmp_path):
    table, report = tmp_path / "their_figures.csv", tmp_path / "beam.pdf"
    table.write_text("key;value;unit;note\nM;25,2;kNm;50% #1 $x$ {y} `z` || \\w\n")
    arguments = ["report", str(beam(tmp_path)), "--against", str(table), "-o", str(report), "--engine", "typst"]
    assert main(arguments) == 1
    text = "".join("".join(page.extract_text().split()) for page in pypdf.PdfReader(report).pages)
    assert "Bijlage:vergelijking" in text and "25,2kNm22,5kNm+12,0%50%#1$x${y}`z`||\\w" in text
