from rekennota.calcs.files.store import Store


def test_entries_of_other_code_or_of_a_damaged_file_are_not_used(tmp_path):
    path = tmp_path / "kept.patterns"
    store = Store(path, b"this code")
    store.add("sum", ["", 0, " + ", 1, ""])
    store.save()
    assert Store(path, b"this code").entries == {"sum": ["", 0, " + ", 1, ""]}
    assert Store(path, b"other code").entries == {}
    path.write_bytes(path.read_bytes().replace(b" + ", b" - "))
    assert Store(path, b"this code").entries == {}


def test_a_folder_that_cannot_be_written_is_done_without(tmp_path):
    store = Store(tmp_path / "missing" / "kept", b"")
    store.add("key", 1)
    store.save()
    assert store.entries == {"key": 1}
    assert list(tmp_path.iterdir()) == []
