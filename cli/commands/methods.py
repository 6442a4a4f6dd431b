"""List the methods, with their sources and examples."""

import argparse

from ..options import ALL_WELL, add_language

ORDER = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_language(parser)


def execute(options: argparse.Namespace) -> int:
    from ...calcs import Text
    from ...cases import example_files, find_method, method_names

    language = options.lang or "en"
    for method in map(find_method, method_names()):
        print(f"{method.name}: {Text(method.title).plain(language)}")
        print(f"    {Text(method.source).plain(language)}")
        for path in example_files(method.name):
            print(f"    {path}")
        print()
    return ALL_WELL
