"""Times whole processes and calls, side by side."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
PE = EXAMPLES / "pe-crossing" / "pe100-dike.toml"
PE_DERIVED = PE.with_stem("pe100-dike-derived")

Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0  # the peak of the largest process


def rekennota(*arguments: str | Path) -> Command:
    return [sys.executable, "-m", "rekennota.cli", *arguments]


def process(command: Command) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in ((0, 1) if "rekennota.cli" in command else (0,)):
        raise RuntimeError(f"status {child.returncode} from {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def call(function: Callable[[], object], times: int = 5) -> Cost:
    """The mean of a few calls in a row: the first finds the processor's caches filled by the other contender."""
    start = time.perf_counter()
    for _ in range(times):
        function()
    return Cost((time.perf_counter() - start) / times)


def side_by_side(contenders: Sequence[Callable[[], Cost]], rounds: int) -> list[Cost]:
    """Median time and peak memory of each. They take turns, after one round to warm up."""
    costs = [[contender() for contender in contenders] for _ in range(rounds + 1)][1:]
    return [
        Cost(statistics.median(cost.seconds for cost in own), max(cost.megabytes for cost in own))
        for own in zip(*costs, strict=True)
    ]


def processes(commands: Sequence[Command], rounds: int) -> list[Cost]:
    return side_by_side([lambda command=command: process(command) for command in commands], rounds)
