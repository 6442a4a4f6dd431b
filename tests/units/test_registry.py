"""The registry opens whatever state its cache is in."""

from rekennota.units import registry


def test_a_damaged_cache_is_cleared_and_written_anew(tmp_path, monkeypatch):
    monkeypatch.setattr(registry, "user_cache_path", lambda *args, **options: tmp_path)
    registry._open_registry()
    for file in tmp_path.glob("*/*.pickle"):
        file.write_bytes(b"damaged")
    assert registry._open_registry().Quantity(1, "km").m_as("m") == 1000
    assert list(tmp_path.iterdir()) == []
