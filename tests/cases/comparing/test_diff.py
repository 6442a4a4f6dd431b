"""What changed between two cases."""

import pytest

from rekennota.calcs import Method, Quantity, calculation, entry, inputs, step
from rekennota.cases import Case, approx, diff, load_case
from rekennota.cli import main
from support import EXAMPLES, example
from support.beam import BEAM, beam


def test_verdicts_come_first_and_results_have_their_percentage(tmp_path, capsys):
    path = beam(tmp_path)
    found = diff(path, load_case(path, {"L": "6600 mm"}))
    assert [(one.key, one.old.passed, one.new.passed) for one in found.verdicts] == [("strength", True, False)]
    assert [(one.key, one.old, one.new) for one in found.inputs] == [("L", approx("6.00 m"), approx("6.60 m"))]
    assert {one.key: one.relative for one in found.results} == pytest.approx({"M": 0.21, "sigma": 0.21, "u": 0.21})

    assert main(["diff", str(path), str(path), "--set", "L=6,6 m", "--lang", "nl", "--units", "technical"]) == 1
    text = " ".join(capsys.readouterr().out.split())
    parts = ["strength voldoet voldoet niet 0,96 → 1,16", "L 6 m 6,6 m +10,0 %", "sigma 2294 kgf/cm² 2776 kgf/cm²"]
    assert sorted(parts, key=text.index) == parts


@pytest.mark.parametrize("path", EXAMPLES[::4], ids=lambda path: path.stem)
def test_a_case_is_the_same_as_itself(path):
    assert main(["diff", str(path), str(path)]) == 0


def test_another_spelling_or_title_is_no_change():
    path = example("pe100-dike")
    retyped = {"pipe.outer_diameter": "20 cm", "pipe.coating_thickness": "0 m", "report.title": "Another"}
    assert diff(path, load_case(path, retyped)).same


def test_a_small_change_is_shown_with_the_digits_it_needs(tmp_path):
    path = beam(tmp_path)
    text = " ".join(diff(path, load_case(path, {"q": "5.00001 kN/m"})).text().split())
    assert "5 kN/m 5.00001 kN/m +0.00020 %" in text and "0.957447 0.957449" in text


def test_a_new_warning_is_shown():
    path = example("pe100-dike")
    assert "look it up again" in diff(path, load_case(path, {"installation.cover": "1 m"})).text()


def test_a_changed_program_shows_in_results_that_came_and_went(tmp_path):
    old = load_case(beam(tmp_path))
    found = diff(old, beam(tmp_path, source=BEAM.replace("u = ", "n = ").replace('"strength"', '"bending"')))
    assert [(one.key, one.old is None, one.new is None) for one in found.results] == [
        ("n", True, False),
        ("u", False, True),
    ]
    assert {one.key for one in found.verdicts} == {"strength", "bending"}
    assert "the calculation itself has changed" in found.text()


@inputs
class Load:
    name: str = entry("Name")
    force: Quantity = entry("Force", "F", "kN")


@inputs
class Loads:
    loads: list[Load] = entry("Load")


@calculation
def total(given: Loads):
    F = step(sum([load.force for load in given.loads]), "kN", "total")


def test_an_inserted_item_does_not_shift_the_others():
    def case(**forces):
        loads = [{"name": name, "force": f"{force} kN"} for name, force in forces.items()]
        return Case({"loads": loads}, method=Method(name="sum", title="Sum", inputs=Loads, calculate=total))

    found = diff(case(a=1, c=3), case(a=1, b=2, c=3))
    assert [one.key for one in found.inputs] == ["loads", "loads.b.name", "loads.b.force"]
    assert [one.key for one in diff(case(a=1, c=3), case(c=3, a=1)).inputs] == ["loads"]
