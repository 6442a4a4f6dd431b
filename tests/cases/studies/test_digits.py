import numpy as np
import pytest

from rekennota.cases.studies.sweep.digits import spelt_rows

EDGES = [0.0, 1, 10, 1e-4, 1e-5, 9.99999996, 9.99999994, 99999999.6, 1e8, 12000, 1.0000001, 5e-324, 1e300, np.inf]


@pytest.mark.parametrize("mark", [".", ","])
def test_a_column_is_written_as_python_writes_each_number(mark):
    random = np.random.default_rng(1)
    sizes = np.concatenate([EDGES, 10.0 ** np.arange(-120, 120), 10 ** random.uniform(-12, 12, 20_000)])
    values = np.concatenate([sizes, -sizes[1:], np.round(random.uniform(0, 2000, 5000), 2), [np.nan]])
    expected = [f"{value:.8g}".replace("nan", "").replace(".", mark) for value in values]
    rows = spelt_rows([values, values[::-1]], mark, ";")
    assert [row.decode() for row in rows] == [f"{a};{b};" for a, b in zip(expected, expected[::-1], strict=True)]
