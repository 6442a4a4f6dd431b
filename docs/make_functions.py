"""Writes functions.md from the table of functions: python docs/make_functions.py"""

from pathlib import Path

from rekennota.calcs.rewriting.functions import TABLE

_HEAD = """# Functions

A formula may call these functions of Python, `math` and `numpy`, with positional arguments. `round` rounds a quantity
in the unit that it is written in; `int`, `floor` and `ceil` take a plain number. For angles, see
[Units and numbers](units.md).

| Function | Remark |
|---|---|
"""


def page() -> str:
    rows: list[tuple[list[str], str]] = []
    for function in TABLE:
        names = [f"`{name}`" for name in (function.name, *function.synonyms.split())]
        if rows and rows[-1][1] == function.remark:
            rows[-1][0].extend(names)
        else:
            rows.append((names, function.remark))
    return _HEAD + "".join(f"| {', '.join(names)} | {remark} |\n" for names, remark in rows)


if __name__ == "__main__":
    Path(__file__).with_name("functions.md").write_text(page(), encoding="utf-8", newline="\n")
