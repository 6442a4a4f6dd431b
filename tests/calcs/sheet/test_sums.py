import numpy as np
import pytest

from rekennota.calcs.sheet.expression import Node, formula, slot

SUM = formula(Node("sum", (slot(0), slot(1), slot(2)), "++-"))


@pytest.mark.parametrize("last", [0.3, 0.1, 0.5, np.nan, np.inf])
@pytest.mark.parametrize("others", [0.01, 0.9])
def test_one_variant_among_many_gets_the_sum_that_it_gets_alone(others, last):
    subtracted = np.append(np.full(5000, others), last)
    with np.errstate(invalid="ignore"):
        np.testing.assert_array_equal(SUM([0.1, 0.2, subtracted])[-2:], [SUM([0.1, 0.2, x]) for x in (others, last)])
