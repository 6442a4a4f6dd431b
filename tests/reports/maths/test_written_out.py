"""A formula without names has no other line that gives the units of its numbers."""

import pytest

from support.plain import plain_lines, sheet_of
from support.readers import assert_checks_out

LINES = [
    ('A = Q("20 mm") * Q("30 mm")', None, "A = 20 mm · 30 mm = 600 mm²"),
    ('s = Q("5000 N") / Q("20 mm2")', None, "s = 5000 N / (20 mm²) = 250 N/mm²"),
    ('L = 4 * Q("3 ft")', None, "L = 4 · 3 ft = 12 ft"),
    ('L = 4 * Q("3 ft")', "si", "L = 4 · 3 ft = 4 · 0.9144 m = 3.6576 m"),
    ('check(2 * Q("3 ft") <= b)', None, "2 · 3 ft = 2 · 0.9144 m = 1.8288 m ≤ b = 2 m"),
    ('v = np.array([3, 5]) * Q("2 ft")', None, "v = [3 · 2 ft, 5 · 2 ft] = [6, 10] ft"),
    ('v = np.array([3, 5]) * Q("2 ft")', "si", "v = [3 · 0.6096 m, 5 · 0.6096 m] = [1.8288, 3.048] m"),
    ("v = np.array([3, 5]) * u.kN / u.mm", None, "v = [3, 5] kN/mm"),
    ("n = 2 * 3 + 4", None, "n = 2 · 3 + 4 = 10"),
    ("v = np.array([3, 5]) * b", None, "v = [3, 5] · b = [3 · 2, 5 · 2] = [6, 10] m"),
]


@pytest.mark.parametrize(("line", "units", "expected"), LINES)
def test_a_written_out_quantity_keeps_its_unit(tmp_path, line, units, expected):
    sheet = sheet_of(tmp_path, {"b": "2 m"}, line)
    assert plain_lines(sheet, units)[-1] == expected
    assert_checks_out(sheet, "nl", units)
