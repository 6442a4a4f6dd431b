"""Every call and command line that the release d8ec02d took is still taken."""

import json
from pathlib import Path

from support import interface

RELEASED = json.loads((Path(__file__).with_name("stored") / "interface.json").read_bytes())


def breaks(old, new):
    """The parameters for which a call of the old signature no longer works, or means something else."""
    places = {name: place for place, (name, _, _) in enumerate(new)}
    was_named = {name for name, _, _ in old}
    for place, (name, kind, default) in enumerate(old):
        if kind in ("*", "**"):
            is_kept = any(own == kind for _, own, _ in new)
        else:
            now = place if kind == "position" else places.get(name, len(new))
            _, new_kind, new_default = new[now] if now < len(new) else ("", "", "")
            is_reached = new_kind in (kind, "either") and (kind == "keyword" or now == place)
            is_kept = is_reached and (default in ("required", new_default) or new_default in ("None", "optional"))
        if not is_kept:
            yield name
    for place, (name, kind, default) in enumerate(new):
        is_renamed = place < len(old) and old[place][1] == "position"
        if default == "required" and kind not in ("*", "**") and name not in was_named and not is_renamed:
            yield name


def test_public_names_take_their_arguments():
    now = interface.names()
    assert RELEASED["names"].keys() - now.keys() == set()
    assert [(name, own) for name, old in RELEASED["names"].items() for own in breaks(old, now[name])] == []


def test_a_moved_or_newly_required_parameter_counts_as_a_break():
    a, b = ["a", "either", "required"], ["b", "either", "1"]
    assert list(breaks([a, b], [a, b, ["c", "keyword", "None"]])) == []
    assert list(breaks([a, b], [b, a])) == ["a", "b"]
    assert list(breaks([a], [a, ["c", "keyword", "required"]])) == ["c"]
    assert list(breaks([a, b], [a, ["b", "either", "2"]])) == ["b"]


def test_commands_take_their_flags_and_choices():
    now = interface.commands()
    assert RELEASED["commands"].keys() - now.keys() == set()
    for flag, new in now.items():
        old = RELEASED["commands"].get(flag, {"required": False, "choices": []})
        assert new["required"] <= old["required"] and set(old["choices"]) <= set(new["choices"]), flag


def test_entry_points_and_theme_blocks_remain():
    assert set(RELEASED["entry_points"]) <= set(interface.entry_points())
    assert set(RELEASED["theme_blocks"]) <= set(interface.theme_blocks())
