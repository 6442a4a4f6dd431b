"""What every example of every method must do. A method joins by having an example."""

import numpy as np
import pytest

from rekennota.calcs import InputError
from rekennota.calcs.sheet.records import Check, Column, Comparison, Step, Table
from rekennota.calcs.sheet.schema import fields_of
from rekennota.calcs.sheet.text import Text
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import Case, audit, find_method, load_case, method_names, starter_text
from rekennota.cases.comparing.expected import ValueTable
from rekennota.cases.reading.files import parse_toml
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.units import Q
from rekennota.units.display import display_unit, other_system
from rekennota.units.unit import to_si
from support import EXAMPLES, rows

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


@every_example
def test_lists_a_verdict_for_each_of_its_checks(path):
    """The values themselves are compared by the pytest plugin, which collects examples/."""
    listed = {row.key for row in ValueTable(path.with_suffix(".expected.csv")).rows if isinstance(row.value, bool)}
    assert listed == set(load_case(path).run().checks)


@pytest.mark.parametrize(
    "path",
    [path for path in EXAMPLES if path.with_suffix(".printed.csv").exists()],
    ids=lambda path: path.stem,
)
def test_matches_the_figures_that_its_source_prints_rightly(path):
    table = path.with_suffix(".printed.csv")
    found = audit(load_case(path).run(), table)
    differing = {one.key for one in [*found.slips, *found.carried, *found.rounding]}
    assert found.unmatched == []
    assert [row["key"] for row in rows(table) if row["status"] == "agrees" and row["key"] in differing] == []


def numeric_inputs(case):
    numbers = typed_numbers(case.method.inputs, case.data)
    return [(key, field, read_value(field, raw, case.data.get("decimal"))) for key, field, raw in numbers]


@every_example
def test_gives_the_same_results_when_typed_in_other_units(path):
    case = load_case(path)
    retyped = {}
    for key, field, value in numeric_inputs(case):
        unit = display_unit(field.unit, other_system(case.method.units))
        if unit.factors:
            retyped[key] = f"{to_si(value) / unit.scale:.16e} {unit}"
    before, after = case.run(), case.changed(retyped).run()
    assert after.steps.keys() == before.steps.keys()
    for key, step in before.steps.items():
        assert after.steps[key].value == pytest.approx(step.value, rel=1e-8, abs=1e-9 * step.unit.scale), key
    assert {key: c.passed for key, c in after.checks.items()} == {k: c.passed for k, c in before.checks.items()}


@every_example
def test_arrays_give_what_single_runs_give(path):
    """Varies every real input at once, so some variants take other branches or are refused."""
    case, count, random = load_case(path), 8, np.random.default_rng(7)
    columns = {}
    for key, field, value in numeric_inputs(case):
        if field.kind == "number":
            spread = np.linspace(0, 0.2, count) * random.uniform(-1, 1, count) * (random.random(count) < 0.5)
            columns[key] = (to_si(value) / field.unit.scale * (1 + spread), str(field.unit))

    def run(pick):
        return case.changed({key: Q(pick(values), unit) for key, (values, unit) in columns.items()}).run()

    for indices, together in partition(count, lambda indices: run(lambda values: as_variants(values[indices]))):
        for position, index in enumerate(indices):
            if isinstance(together, Exception):
                assert isinstance(together, InputError), together
                with pytest.raises(InputError):
                    run(lambda values, index=index: float(values[index]))
                continue
            alone = run(lambda values, index=index: float(values[index]))
            assert together.steps.keys() == alone.steps.keys()
            for key, step in alone.steps.items():
                value = np.broadcast_to(together.steps[key].value, indices.shape)[position]
                assert value == pytest.approx(step.value, rel=1e-8, abs=1e-9 * step.unit.scale), key
            for key, check in alone.checks.items():
                assert np.broadcast_to(together.checks[key].passed, indices.shape)[position] == check.passed


def untranslated(text):
    """Wording with a real word in it must come in both languages."""
    if not isinstance(text, Text):
        text = Text(text)
    nested = [found for value in text.values.values() if isinstance(value, Text) for found in untranslated(value)]
    words = "".join(
        part for part in Text(text.en, **dict.fromkeys(text.values, "")).parts("en") if isinstance(part, str)
    )
    return nested + ([text.en] if not text.translated and sum(map(str.isalpha, words)) > 3 else [])


@every_example
def test_describes_every_line_in_both_languages(path):
    sheet = load_case(path).run()
    bare = [f"{b.symbol} ({b.place})" for b in sheet.blocks if isinstance(b, Step) and b.text is None]
    assert bare + [b.key for b in sheet.blocks if isinstance(b, Check) and b.text is None] == []
    texts = [block.text for block in sheet.blocks] + [text for _, text in sheet.notes]
    texts += [block.outcome for block in sheet.blocks if isinstance(block, Comparison)]
    for table in (block for block in sheet.blocks if isinstance(block, Table)):
        texts += [column.title for column in table.columns if isinstance(column, Column)]
        texts += [cell for row in table.rows for cell in row if isinstance(cell, Text)]
    assert [found for text in texts if text for found in untranslated(text)] == []


def labels(table):
    for field in fields_of(table).values():
        yield from (field.label, *field.choices.values(), *filter(None, [field.help]))
        if field.table:
            yield from labels(field.table)


@pytest.mark.parametrize("name", method_names())
def test_a_method_is_labelled_in_both_languages(name):
    method = find_method(name)
    texts = [method.title, method.summary, *labels(method.inputs)]
    assert [found for text in texts for found in untranslated(text)] == []


@pytest.mark.parametrize("language", ["nl", "en"])
@pytest.mark.parametrize("name", method_names())
def test_a_new_case_file_runs_as_its_example(name, language):
    method = find_method(name)
    (path,) = (path for path in EXAMPLES if path.parent.name == name and path.stem == method.example)
    assert Case(parse_toml(starter_text(method, language))).run().to_json() == load_case(path).run().to_json()
