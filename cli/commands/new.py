"""Write a commented case file to start from."""

import argparse
from pathlib import Path

from ..options import ALL_WELL, add_language

ORDER = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("method", metavar="METHOD", help="see `rekennota methods`; or your own Python file")
    parser.add_argument("file", metavar="FILE", nargs="?", help="default: METHOD.toml; - prints it")
    add_language(parser)


def execute(options: argparse.Namespace) -> int:
    import subprocess

    from ...calcs import OutputError, Text
    from ...cases import find_method, starter_text
    from ...cases.reading.user_files import is_program, method_in_file, name_from
    from ...reports.files import write_whole

    path = Path(options.file or f"{Path(options.method).stem.lower()}.toml")
    if is_program(options.method):
        method = method_in_file(Path(options.method), name_from(path.parent, Path(options.method)))
    else:
        method = find_method(options.method)
    text = starter_text(method, options.lang or "nl")
    if options.file == "-":
        print(text, end="")
        return ALL_WELL
    if path.exists():
        raise OutputError(f"{path}: exists already; choose another name")
    write_whole(path, text.encode())
    command = subprocess.list2cmdline(["rekennota", "report", str(path)])  # quoted as every shell takes it
    wording = "Wrote {path}. Edit it, then run: {command} || {path} is geschreven. Pas het aan, en voer uit: {command}"
    print(Text(wording, path=str(path), command=command).plain(options.lang or "en"))
    return ALL_WELL
