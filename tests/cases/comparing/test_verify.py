"""Cases against their expected values."""

import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rekennota.calcs import InputError
from rekennota.cases import verify
from rekennota.cli import main
from support import example
from support.beam import BEAM, beam

HEAD = "key,value,unit,tolerance,note\n"


def kinds(verification):
    return [(one.key, one.kind) for one in verification.differences]


@pytest.mark.parametrize(
    ("row", "holds"),
    [
        ("sigma,225.1,N/mm2", True),
        ("sigma,225.2,N/mm2", False),
        ("sigma,225.10,N/mm2", False),
        ("sigma,2294,kg/cm²", True),
        ("sigma,2250,kg/cm²", False),
        ("M,2.2500e7,Nmm", True),
        ("M,2294,kgm", True),
        ("M,-22.5,kNm", False),
        ("sigma,227,MPa,2", True),
        ("sigma,227,MPa,1.9", False),
        ("sigma,227,MPa,1%", True),
        ("sigma,227,MPa,0.8 %", False),
        ("sigma,227,MPa,21 kg/cm2", True),
        ("sigma,227,MPa,20 kg/cm2", False),
        ("sigma,226,MPa,0", False),
        ("sigma,225,MPa,0", True),
        ("u,95.7,%", True),
        ("u,0.957,-", True),
        ("u,0.957,rad", False),
        ("sigma,225,", False),
        ("sigma,225,kN", False),
        ("sigma,,MPa", False),
        ("strength,WAAR", True),
        ("strength,Onwaar", False),
    ],
)
def test_a_row_holds_within_its_tolerance_or_last_digit(tmp_path, row, holds):
    assert verify(beam(tmp_path, HEAD + row)).passed is holds


def test_every_difference_is_listed_with_verdicts_first(tmp_path, capsys):
    path = beam(tmp_path, HEAD + "u,0.5\nM,22.5,kNm,,midspan\nsigmma,225,MPa\nstrength,true\nshear,true\n")
    assert kinds(verify(path, {"q": "6 kN/m"})) == [
        ("strength", "verdict"),
        ("sigmma", "vanished"),
        ("shear", "vanished"),
        ("u", "value"),
        ("M", "value"),
    ]
    assert main(["verify", str(path), "--set", "q=6 kN/m"]) == 1
    printed = " ".join(capsys.readouterr().out.split())
    assert "M 22.5 kNm 27 kNm +20.0 % midspan" in printed and "did you mean sigma?" in printed


def test_a_failing_check_must_be_listed(tmp_path):
    assert kinds(verify(beam(tmp_path, HEAD + "M,22.5,kNm"), {"W": "50 cm3"})) == [("strength", "unlisted failure")]
    listed = verify(beam(tmp_path, HEAD + "strength,false"), {"W": "50 cm3"})
    assert listed.passed and "checks not met: 1" in listed.text()


@pytest.mark.parametrize("expected", [None, "", HEAD, HEAD + "# to do\n"])
def test_without_expected_values_it_fails_until_they_are_written(tmp_path, capsys, expected):
    path = str(beam(tmp_path, expected))
    assert main(["verify", path]) == 1
    assert "no expected values" in capsys.readouterr().out
    assert main(["verify", path, "--update"]) == main(["verify", path]) == 0
    assert main(["verify", path, "--set", "L=6.0001 m"]) == 1


def test_an_update_keeps_what_the_user_wrote(tmp_path):
    before = (
        "Ligger 3\r\nKey;Value;Unit;Tolerance;Note;Wie\r\n# sterkte;;;;;\r\nsigma;2000;kg/cm²;0,5%;één;JS\r\n"
        "M;22,4;kNm;;;\r\nV;15;kN;;;\r\nu;;%;;;\r\nstrength;ONWAAR;;;let op;\r\n"
    )
    path = beam(tmp_path, before.encode("cp1252"))
    assert kinds(verify(path, update=True)) == [("strength", "verdict"), ("V", "vanished"), ("sigma", "value")]
    after = before.replace("2000", "2294,36").replace("V;15;kN;;;\r\n", "").replace("u;;", "u;95,7447;")
    assert path.with_suffix(".expected.csv").read_bytes() == after.replace("ONWAAR", "true").encode("utf-8-sig")
    assert verify(path).passed and "up to date" in verify(path, update=True).text()


@pytest.mark.parametrize("content", [HEAD + "M,twelve,kNm", HEAD + "M,1,m,2 mm", HEAD + "typo,,kN,,keep me"])
def test_an_update_leaves_a_file_that_it_cannot_keep_whole(tmp_path, content):
    path = beam(tmp_path, content)
    assert main(["verify", str(path), "--update"]) == 2
    assert path.with_suffix(".expected.csv").read_text() == content


def test_an_update_takes_no_overrides(tmp_path):
    with pytest.raises(InputError, match="without --set"):
        verify(beam(tmp_path), {"L": "5 m"}, update=True)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.floats(-8, 8), st.sampled_from([None, "key;value\n", "sep=\t\nkey\tvalue\tunit\n"]))
def test_what_an_update_writes_holds_and_is_tight(tmp_path_factory, power, start):
    path = beam(tmp_path_factory.mktemp("case"), start, BEAM.replace("5 kN/m", f"{10**power:.9e} kN/m"))
    verify(path, update=True)
    assert verify(path).passed
    assert {one.key for one in verify(path, {"L": "6.0001 m"}).differences} >= {"M", "sigma", "u"}


def test_a_folder_gives_its_cases_and_runs_no_other_program(tmp_path, capsys):
    for suffix in (".toml", ".expected.csv"):
        shutil.copy(example("pe100-dike").with_suffix(suffix), tmp_path)
    for name in ("below", ".hidden"):
        (tmp_path / name).mkdir()
    beam(tmp_path / "below", HEAD + "M,22.5,kNm")
    beam(tmp_path / ".hidden", HEAD + "M,1,kNm")
    (tmp_path / "pyproject.toml").write_text('[tool.other]\nmethod = "x"\n')
    (tmp_path / "script.py").write_text("raise SystemExit")
    assert main(["verify", str(tmp_path)]) == 0
    assert "Cases: 2; in order 2" in capsys.readouterr().out

    shutil.copy(tmp_path / "pe100-dike.toml", tmp_path / "new.toml")
    assert main(["verify", str(tmp_path)]) == 1
    (tmp_path / "broken.toml").write_text('method = "pe-crossing"\n[pipe')
    (tmp_path / "below" / "beam.py").unlink()
    assert main(["verify", str(tmp_path)]) == 2
    printed = capsys.readouterr()
    assert "in order 1, failed 1, refused 2" in printed.out
    assert "broken.toml" in printed.err and "beam.py, which is missing" in printed.err


def test_a_folder_without_cases_does_not_pass(tmp_path, capsys):
    assert main(["verify", str(tmp_path)]) == 2
    assert "no case" in capsys.readouterr().err
