"""Edit a case in the browser, with its results beside the form."""

import argparse
import contextlib
from pathlib import Path

from ..options import ALL_WELL, add_language

ORDER = 100


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"expected a number from 0 to 65535, not {text!r}")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE", nargs="?", type=Path, help="a case file or Python file in this folder")
    parser.add_argument("--port", type=_port, help="default: 8651, or a free one if that is taken; 0 takes any")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    add_language(parser)


def execute(options: argparse.Namespace) -> int:
    import threading
    import webbrowser

    from ...workbench.bench import Bench
    from ...workbench.server import listening_socket, server

    bench = Bench(Path.cwd(), options.case)
    with listening_socket(options.port) as listener, contextlib.suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/" + ("?lang=en" if options.lang == "en" else "")
        print(f"The workbench is at {address} (Ctrl+C stops it)", flush=True)
        if not options.no_browser:
            # Opening may not return until the browser closes.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server(bench, listener).run([listener])
    return ALL_WELL
