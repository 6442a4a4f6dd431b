"""Windows paths are read as typed, and other valid TOML is left alone."""

import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rekennota.calcs import InputError
from rekennota.cases import load_case
from rekennota.cases.reading.files import parse_toml
from rekennota.cases.reading.values import as_typed
from support import ROOT

PATHS = [
    r"C:\Users\Public\logo.png",
    r"P:\tracé\noord",
    r"P:\noord",
    r"zie P:\rapporten\nieuw",
    r".\beam.py",
    r"..\reken\toets.py",
    r"\\nas\tekeningen",
    r"\\nas\Data\uitvoer",
    r"plaatjes\tracé.png",
    r"map\foto's",
]


@pytest.mark.parametrize("path", PATHS)
def test_a_path_is_the_same_however_it_is_quoted(path):
    doubled = path.replace("\\", "\\\\")
    quoted = [f'"{path}"', f'"{doubled}"', f"“{path}”", f'"""{path}"""', f"'''{path}'''"]
    assert parse_toml(f"a = [{', '.join(quoted)}]") == {"a": [path] * len(quoted)}


def test_a_path_that_ends_in_a_backslash_gets_advice():
    with pytest.raises(InputError, match="in single quotes"):
        parse_toml('project = "P:\\dijk\\"')


def test_a_method_is_found_by_a_windows_path(tmp_path):
    (tmp_path / "beam.py").write_bytes((ROOT / "tests/compatibility/stored/beam.py").read_bytes())
    (tmp_path / "case.toml").write_text(r'method = ".\beam.py"', "utf-8")
    assert load_case(tmp_path / "case.toml").run().passed


PIECES = [
    '"',
    "'",
    '"' * 3,
    "'" * 3,
    "−",
    "“",
    "”",
    "’",
    "\u00a0",
    "#",
    "\n",
    ",",
    "a",
    r"\"",
    r"\\",
    r" \n",
    r"\u00e9",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(PIECES[:4]), st.lists(st.sampled_from(PIECES), max_size=4)), max_size=3))
def test_valid_toml_is_never_altered(strings):
    text = f"a = [{', '.join(quote + ''.join(pieces) + quote for quote, pieces in strings)}]"
    try:
        expected = tomllib.loads(text)
    except ValueError:
        return
    assert parse_toml(text) == expected
    assert parse_toml(text + "\nb = “1”") == expected | {"b": "1"}


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(["P:", "\\", "\n", "\t", "\b", "noord", ".", ".png", '"', " "]), max_size=6))
def test_any_text_that_is_written_reads_back(pieces):
    text = "".join(pieces)
    assert parse_toml(f"a = {as_typed(text)}") == tomllib.loads(f"a = {as_typed(text)}") == {"a": text}
