"""The public interface as data. Run as a script, it prints that of the installed version."""

import argparse
import importlib
import inspect
import json
import re
from importlib.metadata import distribution
from pathlib import Path

from rekennota import templates
from rekennota.cli.main import _parser

WITH_PUBLIC_METHODS = ("Case", "Chart", "Drawing", "Text")
KINDS = ("position", "either", "*", "keyword", "**")


def parameters(function):
    """Each as [name, kind, default]; a default that is no plain value counts only as being there."""

    def default(value):
        if value is inspect.Parameter.empty:
            return "required"
        return repr(value) if isinstance(value, str | int | float | None) else "optional"

    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    return [[own.name, KINDS[own.kind.value], default(own.default)] for own in found]


def names():
    found = {}
    for package in ("units", "calcs", "cases", "reports"):
        module = importlib.import_module(f"rekennota.{package}")
        for name in module.__all__:
            value = getattr(module, name)
            is_ours = getattr(value, "__module__", "").startswith("rekennota") and name not in ("Quantity", "ureg")
            found[f"{package}.{name}"] = parameters(value) if is_ours else []
            for member, method in inspect.getmembers(value, inspect.isfunction) if name in WITH_PUBLIC_METHODS else ():
                if not member.startswith("_"):
                    found[f"{package}.{name}.{member}"] = parameters(method)
    return found


def commands():
    (choice,) = (action for action in _parser([])._actions if isinstance(action, argparse._SubParsersAction))
    return {
        f"{command} {flag}": {"required": action.required, "choices": list(action.choices or ())}
        for command, parser in choice.choices.items()
        for action in parser._actions
        for flag in action.option_strings or [action.metavar]
        if action.dest != "help"
    }


def entry_points():
    return sorted(f"{point.group} {point.name}" for point in distribution("rekennota").entry_points)


def theme_blocks():
    files = sorted(Path(templates.__file__).parent.glob("report.*.j2"))
    return [f"{file.name} {name}" for file in files for name in re.findall(r"<% block (\w+)", file.read_text("utf-8"))]


if __name__ == "__main__":
    parts = {
        "names": ",\n".join(f"  {json.dumps(key)}: {json.dumps(own)}" for key, own in names().items()),
        "commands": ",\n".join(f"  {json.dumps(key)}: {json.dumps(own)}" for key, own in commands().items()),
    }
    lines = [f'"{part}": {{\n{text}\n}}' for part, text in parts.items()]
    lines += [f'"{part.__name__}": {json.dumps(part())}' for part in (entry_points, theme_blocks)]
    print("{\n" + ",\n".join(lines) + "\n}")
