"""Parses the arguments, runs a command and turns errors into exit statuses."""

import argparse
import errno
import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from typing import NoReturn

from . import commands
from .options import BAD_INPUT


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"rekennota {version('rekennota')}")
        parser.exit()


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rekennota",
        description="Engineering calculation reports in which what is printed is what was computed.",
        epilog="Exit status: 0 all is well, 1 a check fails or a comparison differs, 2 bad input or no output.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    wanted = [name for name in names if name in arguments[:1]] or names
    modules = {name: importlib.import_module(f"{commands.__name__}.{name}") for name in wanted}
    for name, module in sorted(modules.items(), key=lambda item: item[1].ORDER):
        summary = module.__doc__ or ""
        subparser = subparsers.add_parser(name, help=summary.splitlines()[0], description=summary)
        module.add_arguments(subparser)
        subparser.set_defaults(execute=module.execute)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command and returns its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file its code page, which has no σ; a legacy terminal must keep its own.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    options = _parser(arguments).parse_args(arguments)

    from ..calcs import InputError, RekennotaError
    from ..units import UnitError

    try:
        status = options.execute(options)
        sys.stdout.flush()
    except InputError as error:
        print(error.plain(getattr(options, "lang", None) or "en"), file=sys.stderr)
        return BAD_INPUT
    except (RekennotaError, UnitError) as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if _is_closed_pipe(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the last flush would fail too
            return BAD_INPUT
        import traceback

        # Python's own status for a crash is 1, which here would read as "a check fails".
        traceback.print_exc()
        return BAD_INPUT
    return status


def _is_closed_pipe(error: Exception) -> bool:
    """Windows calls it an invalid argument."""
    return isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.EINVAL) and error.filename is None


def console() -> NoReturn:
    """`main` as a process of its own, which may tune the interpreter."""
    # Start-up makes many objects that all live on; looking for garbage among them costs a tenth of a report.
    gc.set_threshold(200_000, 20, 20)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are tiny, and its threads slow to start
    status = main()
    gc.freeze()
    sys.exit(status)
