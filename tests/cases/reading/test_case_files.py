"""Case files as people save and mistype them."""

import re

import pytest

from rekennota.calcs import InputError, Q
from rekennota.cases import Case, load_case
from rekennota.cases.reading.files import parse_toml
from rekennota.reports.document.anatomy import fingerprint
from support import example, run_example, without_title_block

CLEAN = without_title_block("pe100-dike")
TYPOGRAPHIC = CLEAN.replace("N/mm2", "N/mm²").replace(" deg", "°") + '\n[report]\nproject = "Coëfficiënt Ø 200"\n'


def load(tmp_path, content, overrides=None):
    (tmp_path / "case.toml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_case(tmp_path / "case.toml", overrides)


def with_commas(text):
    return re.sub(r'"(\d+)\.(\d+)', r'"\1,\2', text)


@pytest.mark.parametrize(
    "content",
    [
        *(TYPOGRAPHIC.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        TYPOGRAPHIC.replace("\n", "\r\n").encode("cp1252"),
        TYPOGRAPHIC.replace("\n", "\r"),
        TYPOGRAPHIC.encode() + "# één".encode("cp1252"),
        re.sub(r'"([^"]*)"', r"“\1”", TYPOGRAPHIC),
        re.sub(r'"([^"]*)"', r"„\1”", TYPOGRAPHIC).encode("cp1252"),
        re.sub(r'"([^"]*)"', r"‘\1’", TYPOGRAPHIC),
        TYPOGRAPHIC.replace(" ", "\u00a0"),
        TYPOGRAPHIC.replace('"clay"', '"Clay"').replace('"graph II"', '"GRAPH  ii"').replace("pe-cr", "PE-Cr"),
        TYPOGRAPHIC.replace('"clay"', '"klei"'),
        with_commas(TYPOGRAPHIC).replace("8964 mm", "8.964 mm").replace("= 1.25", '= "1,25"'),
        TYPOGRAPHIC.replace("8964 mm", "8.964 m"),
    ],
    ids=lambda _: "",
)
def test_gives_the_clean_result(tmp_path, content):
    case, clean = load(tmp_path, content), run_example("pe100-dike")
    sheet = case.run()
    assert {key: step.value for key, step in sheet.steps.items()} == pytest.approx(
        {key: step.value for key, step in clean.steps.items()}, rel=1e-12
    )
    assert (case.cover.project, sheet.warnings) == ("Coëfficiënt Ø 200", [])
    assert fingerprint(sheet) == fingerprint(clean)


def test_another_input_gives_another_fingerprint():
    assert fingerprint(run_example("pe100-dike", {"soil.kind": "peat"})) != fingerprint(run_example("pe100-dike"))


def test_curly_quotes_inside_a_text_stay():
    assert parse_toml('a = "De “Wiericke”" # ’t\nb = [“36””, “1 m”]') == {"a": "De “Wiericke”", "b": ["36”", "1 m"]}


def test_a_number_that_the_file_does_not_settle_is_refused_until_decimal_does(tmp_path):
    mixed = CLEAN.replace("0.7 m", "0,7 m").replace("8964 mm", "8.964 mm")
    with pytest.raises(InputError, match=r'settlement\.length = "8\.964 mm": .*decimal = "comma"'):
        load(tmp_path, mixed)
    assert load(tmp_path, 'decimal = "Comma"\n' + mixed).inputs.settlement.length.m_as("mm") == 8964


def test_an_override_is_not_read_by_the_habits_of_the_files_author():
    with pytest.raises(InputError, match=r"installation\.cover"):
        run_example("pe100-dike", {"installation.cover": "1,250 m"})
    for typed in ("1,25 m", "1.250 m", Q(1.25, "m"), '"1250 mm"'):
        case = load_case(example("pe100-dike"), {"installation.cover": typed})
        assert case.inputs.installation.cover.m_as("m") == 1.25


def test_the_effective_case_reads_back_the_same(tmp_path):
    text = with_commas(CLEAN).replace("8964 mm", "8.964 mm")
    sheet = load(tmp_path, text, {"installation.cover": Q(1.125, "m"), "standard.traffic_pressure": ""}).run()
    again = Case(parse_toml(sheet.case_text))
    assert again.inputs.installation.cover.m_as("m") == 1.125
    assert again.run().to_json() == sheet.to_json()


def test_changing_an_input_warns_of_the_table_value_that_hangs_on_it():
    warning = run_example("pe100-dike", {"installation.cover": "1 m"}).warnings[0]
    assert "standard.traffic_pressure" in warning and "installation.cover" in warning
    assert not run_example("pe100-dike", {"installation.cover": "1 m", "standard.traffic_pressure": "39 kPa"}).warnings
    assert not run_example("pe100-dike", {"installation.cover": "0.7 m"}).warnings


def test_every_problem_is_reported_at_once(tmp_path):
    faulty = (
        CLEAN.replace("wall_thickness", "wall_thicknes")
        .replace('"0.7 m"', "0.7")
        .replace('"18 kN/m3"', '"18 kN/m2"')
        .replace("= 0.4", "= nan")
        .replace('"clay"', '"rock"')
        .replace('"15 mm"', '"-15 mm"')
        .replace("[dike]", "[dyke]")
        .replace("= 1.33", "= true")
    )
    with pytest.raises(InputError) as refused:
        load(tmp_path, faulty)
    assert str(refused.value).replace(f"{tmp_path / 'case.toml'}: ", "").splitlines() == [
        "dyke: unknown key; did you mean dike?",
        "pipe.wall_thicknes: unknown key; did you mean pipe.wall_thickness?",
        "pipe.wall_thickness: missing; expected a number with a unit such as mm (Wall thickness)",
        "material.poisson_ratio = nan: expected a finite number",
        "gas.heat_capacity_ratio = true: expected a number",
        "installation.cover = 0.7: expected a unit such as m, not a bare number",
        "dike: missing; expected a table (Dike)",
        'soil.kind = "rock": expected one of "clay", "peat", "sand"',
        'soil.unit_weight = "18 kN/m2": expected a unit such as kN/m3, not kN/m2',
        'settlement.construction_difference = "-15 mm": must be at least 0',
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "method: missing"),
        ('method = "pe-crosing"', "did you mean pe-crossing"),
        (CLEAN.replace("= 1.25", "= 1,25"), r"material\.material_factor: line \d+: put .* in quotes"),
        (CLEAN.replace('"200 mm"', "200 mm"), r"pipe\.outer_diameter: line 7: put .* in quotes"),
        (CLEAN + "[pipe]\n", "not valid TOML"),
        ("a = " + "[" * 5000, "nested 16 deep"),
        (".".join("a" * 30_000) + " = 1", "nested 16 deep"),
        ("[" + " . ".join(['"a"'] * 30_000) + "]", "nested 16 deep"),
        ('a = "' + '\\"' * 300_000, "line 1"),
        (CLEAN.replace("= 1.25", "= " + "9" * 400), "material_factor .*finite"),
        ('decimal = "dot"\n' + CLEAN, "decimal"),
        (CLEAN + "#" * 1_000_000, "larger than 1 MB"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\0", "not a text file"),
    ],
    ids=lambda _: "",
)
def test_a_file_that_is_no_case_is_refused(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        load(tmp_path, content)


def test_typed_text_is_never_evaluated(tmp_path):
    with pytest.raises(InputError, match="outer_diameter"):
        run_example("pe100-dike", {"pipe.outer_diameter": f"open({str(tmp_path / 'x')!r}, 'w') and 200 mm"})
    assert not (tmp_path / "x").exists()


@pytest.mark.parametrize(
    ("name", "key", "value", "cause"),
    [
        ("wiericke", "crossing.saddles.piles.count", "1e20", "too large"),
        ("reinforced-120", "ring_bars.area", "1e-9 mm2/m", ""),
    ],
)
def test_an_absurd_value_is_refused_by_its_key(name, key, value, cause):
    with pytest.raises(InputError, match=f"{key}.*{cause}") as refused:
        run_example(name, {key: value})
    assert ".py" not in str(refused.value)


def test_prose_keeps_its_paragraphs_and_pictures_can_be_added_by_overrides():
    overrides = {
        "report.introduction": "Variant A:\nde  dijk.\r\n\r\n\r\nZie P:\\tracé.",
        "report.pictures.1.file": "foto\\noord.png",
        "report.pictures.1.caption": "Noord\nzijde",
    }
    sheet = run_example("pe100-dike", overrides)
    for cover in (sheet.cover, Case(parse_toml(sheet.case_text)).cover):
        assert cover.introduction == "Variant A:\nde dijk.\n\nZie P:\\tracé."
        assert [(own.file, own.caption) for own in cover.pictures] == [("foto/noord.png", "Noord zijde")]


def test_a_sheet_keeps_its_case_when_the_caller_goes_on_to_change_the_data():
    data, sheets = parse_toml(example("pe100-dike").read_text(encoding="utf-8")), {}
    for wall in ("12 mm", "15 mm"):
        data["pipe"]["wall_thickness"] = wall
        sheets[wall] = Case(data).run()
    assert [parse_toml(sheet.case_text)["pipe"]["wall_thickness"] for sheet in sheets.values()] == list(sheets)
