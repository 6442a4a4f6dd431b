"""Writes reference.md from the code: python docs/make_reference.py"""

import argparse
import importlib
import inspect
import pkgutil
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from rekennota.calcs import Text
from rekennota.calcs.evaluation.calls.library import NUMPY, OTHERS, SCIPY
from rekennota.calcs.rewriting.functions import TABLE
from rekennota.calcs.sheet.schema import Field, fields_of
from rekennota.cases import example_files, find_method, method_names
from rekennota.cases.reading.overrides import COVER_FIELD
from rekennota.cases.reading.values import as_typed
from rekennota.cli import commands
from rekennota.units.catalogue import ARC, COUNT, PINT_NAMES, PREFIXED, UNSURE
from rekennota.units.spelling import ALIASES

PAGE = """\
# Reference

[Commands](#commands) · [Units](#units) · [Functions](#functions) · [Python](#python) · [Inputs](#inputs) of {methods}

`python docs/make_reference.py` writes this page from the code.

## Commands

The exit status is 0 if all is well, and 1 if a check fails or a comparison differs; the output is then written too.
It is 2 for bad input or if no output could be made, and an earlier file is then untouched.

{commands}
## Units

[Units and numbers](units.md) says how they are combined, read and printed.

{units}
## Functions

A [formula](formulas.md) may call these. Those of one number come from Python, `math` or `numpy`, and take positional
arguments. `round` rounds a quantity in the unit that it is written in; `int`, `floor` and `ceil` take a plain number.

{functions}
## Python

{python}
## Inputs

A value beyond its limits is refused, and one outside its usual range gets a warning. Any unit of the same kind will
do. A key without a default is required, if its table is there. `[[…]]` is a table that may be repeated. Inputs that
contradict each other get a refusal or a warning that says why.

{inputs}"""
_ONLY_IN = {"mPa": "mPa·s"}  # as a stress it is taken for a slip
_ORDINARY = {"whole": "whole number", "flag": "true, false", "text": "text", "number": "", "choice": ""}


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def names(items: Iterable[str]) -> str:
    return ", ".join(f"`{item}`" for item in items)


def parsers() -> dict[str, argparse.ArgumentParser]:
    modules = {
        module.name: importlib.import_module(f"{commands.__name__}.{module.name}")
        for module in pkgutil.iter_modules(commands.__path__)
    }
    found = {}
    for name, module in sorted(modules.items(), key=lambda item: item[1].ORDER):
        found[name] = argparse.ArgumentParser(description=module.__doc__, add_help=False)
        module.add_arguments(found[name])
    return found


def argument(action: argparse.Action) -> tuple[str, str]:
    value = "|".join(action.choices) if action.choices else action.metavar or action.dest.upper()
    value = " ".join(value) if isinstance(value, tuple) else value
    words = [", ".join(action.option_strings), value * (action.nargs != 0), "…" * (action.nargs == "+")]
    remarks = [
        action.help or "",
        "required" * (action.required and bool(action.option_strings)),
        "may be repeated" * (action.default == []),
    ]
    return f"`{' '.join(filter(None, words))}`", "; ".join(filter(None, remarks))


def command_tables() -> str:
    users: dict[tuple[str, str], list[str]] = {}
    for name, parser in (found := parsers()).items():
        for action in parser._actions:
            users.setdefault(argument(action), []).append(name)
    shared = {row: used for row, used in users.items() if len(used) > 1 and row[0].startswith("`-")}
    parts = [table(["Shared option", "Meaning", "Commands"], ([*row, ", ".join(used)] for row, used in shared.items()))]
    for name, parser in found.items():
        own = [row for row in map(argument, parser._actions) if row not in shared]
        parts += [f"### {name}\n", f"{(parser.description or '').strip()}\n"]
        parts += [table(["Argument", "Meaning"], own)] if own else []
    return "\n".join(parts)


def unit_tables() -> str:
    families = {
        name: [prefix + symbol for prefix in ("", *prefixes.split())] for symbol, (name, prefixes) in PREFIXED.items()
    }
    passed = {ARC, COUNT, *UNSURE.values(), *(symbol for family in families.values() for symbol in family)}
    spellings: dict[str, list[str]] = {}
    for alias, symbol in ALIASES.items():
        spellings.setdefault(symbol, []).append(alias)
    rows = [
        [name.replace("_", " "), names(_ONLY_IN.get(one, one) for one in family)] for name, family in families.items()
    ]
    rows.append(["others", names(symbol for symbol in PINT_NAMES if symbol not in passed)])
    rows.append(["other spellings", "; ".join(f"{names(words)} for {unit}" for unit, words in spellings.items())])
    return table(["Unit", "Typed as"], rows)


def function_table() -> str:
    rows = [
        [names(name for function in group for name in (function.name, *function.synonyms.split())), remark]
        for remark, group in groupby(sorted(TABLE, key=lambda one: bool(one.remark)), lambda one: one.remark)
    ]
    modules = {"builtins": "", "_bisect": "bisect.", "math": "math.", "statistics": "statistics."}
    others = [modules[one.__module__] + one.__name__ for one in OTHERS if one.__module__ in modules]
    rows.append([names(sorted(NUMPY)), "Of `numpy`, on [vectors and matrices](formulas.md#vectors-and-matrices)"])
    rows.append([names(sorted(others)), "Of Python, on lists and vectors"])
    rows.append([names(sorted(SCIPY)), "Of `scipy`, [within these limits](formulas.md#integrals-extremes-and-roots)"])
    return table(["Function", "Remark"], rows)


def signature(name: str, function: Any) -> str:
    bare = inspect.signature(function)
    parameters = [parameter.replace(annotation=parameter.empty) for parameter in bare.parameters.values()]
    text = str(bare.replace(parameters=parameters, return_annotation=bare.empty))
    return name + re.sub(r"<[^>]*>", "…", text).replace(", /", "").replace("'", '"')


def python_tables() -> str:
    """The public functions that describe themselves; those of mathematics stand above."""
    parts = []
    for package in ("calcs", "cases", "reports", "units"):
        module = importlib.import_module(f"rekennota.{package}")
        rows = [
            [f"`{signature(name, value)}`", " ".join(value.__doc__.split())]
            for name in sorted(module.__all__)
            if inspect.isfunction(value := getattr(module, name)) and value.__doc__
        ]
        parts += [f"### rekennota.{package}\n", table(["Function", "Does"], rows)]
    return "\n".join(parts)


def meaning(field: Field) -> str:
    symbol = Text(f"`{field.symbol}`").plain() if field.symbol not in ("", field.name) and not field.table else ""
    label = ", ".join(filter(None, (field.label.plain("en"), symbol)))
    return f"{label}. {field.help.plain('en')}" if field.help else label


def input_row(field: Field) -> list[str]:
    low, high = field.usual
    usual = (
        f"{low} to {high}"
        if None not in field.usual
        else "".join(f"{sign} {end}" for sign, end in zip("≥≤", field.usual, strict=True) if end is not None)
    )
    kind = str(field.unit) if field.unit.factors else _ORDINARY[field.kind]
    default = "" if field.required else "optional" if field.default in (None, "") else f"`{as_typed(field.default)}`"
    limits = names(field.choices) or ", ".join(f"{relation} {limit}" for relation, limit in field.bounds)
    return [
        f"`{field.name}`",
        meaning(field),
        f"list {kind}".strip() if field.repeated else kind,
        default,
        limits,
        usual,
    ]


def input_rows(fields: Sequence[Field], prefix: str, seen: dict[type, str]) -> Iterator[list[str]]:
    yield from (input_row(field) for field in fields if not field.table)
    for field in (field for field in fields if field.table):
        head = f"`[[{prefix}{field.name}]]`" if field.repeated else f"`[{prefix}{field.name}]`"
        same = f" (keys as in {seen[field.table]})" if field.table in seen else ""
        yield [f"**{head}**", f"**{meaning(field)}**{same}", "", "" if field.required else "optional", "", ""]
        if not same:
            seen[field.table] = head
            yield from input_rows(list(fields_of(field.table).values()), f"{prefix}{field.name}.", seen)


def page() -> str:
    methods = [name for name in method_names() if example_files(name)]  # not those of other packages
    tables = {"any case": [COVER_FIELD]} | {name: [*fields_of(find_method(name).inputs).values()] for name in methods}
    head = ["Key", "Meaning", "Unit", "Default", "Limits", "Usual"]
    return PAGE.format(
        methods=", ".join(f"[{name}](#{name.replace(' ', '-')})" for name in tables),
        commands=command_tables(),
        units=unit_tables(),
        functions=function_table(),
        python=python_tables(),
        inputs="\n".join(f"### {name}\n\n{table(head, input_rows(fields, '', {}))}" for name, fields in tables.items()),
    )


if __name__ == "__main__":
    Path(__file__).with_name("reference.md").write_text(page(), encoding="utf-8", newline="\n")
