"""Saving keeps what the user wrote around the values, and never overwrites unseen work."""

import codecs
import random
import re
import tomllib

import pytest

from rekennota.calcs import InputError, OutputError
from rekennota.workbench.rewriting import rewritten
from support import example

LAYOUT = """\
method = "x"

# ---- Pipe ----

[[pipe.classes]]  # thin
name = "A"
walls = [
    "1 cm",  # first
    "2 cm",  # second
]

[[pipe.classes]]
name = "B"  # thick
bend = { radius = "40 m", shape = "sag" }  # optional

# ---- Land ----

[land]
load = "2 kN/m"      # soil

# depth = "1 m"
"""


def test_an_edit_changes_only_its_value(edit, folder):
    before = (folder / "dike.toml").read_text(encoding="utf-8")
    edit(file="dike.toml").type({"installation.cover": "1,25 m", "material.material_factor": "1,3"}).ask("save")
    expected = before.replace('"0.7 m" ', '"1.25 m"').replace("factor = 1.25", "factor = 1.3")
    assert (folder / "dike.toml").read_text(encoding="utf-8") == expected
    assert [path.name for path in folder.iterdir()] == ["dike.toml"]


def test_a_new_table_goes_after_its_kind_and_before_the_next_heading():
    data = tomllib.loads(LAYOUT)
    data["pipe"]["classes"].append({"name": "C"})
    data["report"] = {"title": "T"}
    expected = LAYOUT.replace("\n# ---- Land", '\n[[pipe.classes]]\nname = "C"\n\n# ---- Land')
    origins = {"pipe.classes.1": 1, "pipe.classes.2": 2}
    assert rewritten(LAYOUT, data, origins) == expected + '\n[report]\ntitle = "T"\n'


@pytest.mark.parametrize(("kept", "stays", "goes"), [(1, "# thin", "# thick"), (2, "# thick", "# thin")])
def test_comments_follow_their_row_and_headings_stay(kept, stays, goes):
    data = tomllib.loads(LAYOUT)
    data["pipe"]["classes"] = [data["pipe"]["classes"][kept - 1]]
    text = rewritten(LAYOUT, data, {"pipe.classes.1": kept})
    assert re.search(f"(?s)# ---- Pipe.*{stays}.*# ---- Land", text) and goes not in text


def test_comments_follow_the_items_of_a_list():
    data = tomllib.loads(LAYOUT)
    del data["pipe"]["classes"][0]["walls"][0]
    text = rewritten(LAYOUT, data, {"pipe.classes.1": 1, "pipe.classes.2": 2})
    assert text == LAYOUT.replace('    "1 cm",  # first\n', "")


@pytest.mark.parametrize(
    "text",
    [
        'pipe.wall = "1 cm"\npipe.bore = 2\nrows = [{ a = 1 }, { a = 2 }]',
        "rows = [{ a = 1 }, { a = 2 }]\n[pipe.coat]\nx = 1\n[land]\n[pipe]\nwall = “1 cm”\n",
        '[[rows]]\na = 1\n[pipe]\nwall = "1 cm"\n[[rows]]\na = 2',
    ],
)
def test_unusual_layouts_take_an_edit(text):
    data = tomllib.loads(re.sub("[“”]", '"', text))
    data["pipe"] |= {"wall": "2 cm", "new": True, "deep": {"b": [1.5]}}
    data |= {"rows": [{"a": 2}, {"a": 3}], "decimal": "point"}
    assert tomllib.loads(rewritten(text, data, {"rows.1": 2})) == data


@pytest.mark.parametrize("seed", range(6))
def test_any_series_of_edits_to_the_steel_crossing_reads_back(seed, edit, folder):
    text = example("wiericke").read_text(encoding="utf-8")
    (folder / "steel.toml").write_text(text, encoding="utf-8")
    editor, chance = edit(file="steel.toml"), random.Random(seed)
    for _ in range(8):
        action = chance.choice(["add", "remove"])
        editor.ask("form", **{action: chance.choice(re.findall(f'data-{action}="([^"]+)"', editor.form))})
        numbers = re.findall(r'data-study="([^"]+)"', editor.form)
        editor.type({key: f"{chance.randint(1, 99)},5 m" for key in chance.sample(numbers, 5)})

    def values():
        return {key: value for key, value in editor.entries.items() if value and f'"field:{key}"' in editor.form}

    typed = values()
    editor.ask("save")
    assert values() == typed
    headings = re.compile(r"^# ----.*", re.MULTILINE)
    assert headings.findall((folder / "steel.toml").read_text(encoding="utf-8")) == headings.findall(text)


def test_a_file_from_windows_keeps_its_line_ends(edit, folder):
    path = folder / "dike.toml"
    path.write_bytes(before := codecs.BOM_UTF8 + path.read_bytes().replace(b"\n", b"\r\n"))
    edit(file="dike.toml").type({"pipe.outer_diameter": "250 mm"}).ask("save")
    assert path.read_bytes() == before.replace(b'"200 mm"', b'"250 mm"')


def test_any_text_reads_back(edit):
    title = '"Dijk" \\ # “ë” \x1b \x7f </script> {x} || `a`'
    editor = edit(file="dike.toml").type({"report.title": title})
    editor.ask("save")
    assert editor.entries["report.title"] == title


def test_a_change_on_disk_is_not_overwritten(edit, folder):
    path, editor = folder / "dike.toml", edit(file="dike.toml")
    editor.type({"installation.cover": "1 m"}).ask("save")
    path.write_bytes(theirs := path.read_bytes().replace(b"200 mm", b"250 mm"))
    for name in ("", "./dike.toml"):
        with pytest.raises(InputError, match="has changed on disk"):
            editor.type({"installation.cover": "2 m"}).ask("save", name=name)
    editor.ask("save", name="mine")
    assert path.read_bytes() == theirs and 'cover = "2 m"' in (folder / "mine.toml").read_text(encoding="utf-8")


def test_a_failed_write_leaves_the_file_whole(edit, folder, monkeypatch):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    before, editor = (folder / "dike.toml").read_bytes(), edit(file="dike.toml")
    monkeypatch.setattr("os.replace", full_disk)
    with pytest.raises(OutputError, match="No space"):
        editor.type({"installation.cover": "1 m"}).ask("save")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {"dike.toml": before}
