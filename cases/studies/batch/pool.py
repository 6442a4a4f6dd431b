"""Runs jobs on an executor; by default on a process for each core."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ProcessPoolExecutor, wait
from itertools import islice
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType
from typing import Any, TypeVar

K = TypeVar("K")
_IN_FLIGHT = 256  # enough to keep a cluster busy; few enough to keep memory flat
_JOBS_PER_WORKER = 125
_MOST_ON_WINDOWS = 61
_MEMORY_PER_WORKER = 750_000_000  # Typst keeps the layout of its last ten documents


class _Worker(SpawnProcess):
    """Starts afresh, as a fork could inherit a lock of the PDF engine's threads."""

    def start(self) -> None:
        # Python would run the user's script again in each worker, and with it the batch.
        main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
        try:
            super().start()
        finally:
            sys.modules["__main__"] = main


class _Context(SpawnContext):
    Process = _Worker  # pyright: ignore[reportAssignmentType]


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    os.environ.setdefault("RAYON_NUM_THREADS", "1")  # Typst's; each core has its own worker already
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _worker_count() -> int:
    """One for each core, as far as the memory goes."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(min(cores, _memory() // _MEMORY_PER_WORKER, _MOST_ON_WINDOWS if sys.platform == "win32" else cores), 1)


def _memory() -> int:
    if sys.platform != "win32":
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    import ctypes

    # MEMORYSTATUSEX: its own size, and then the physical memory.
    status = (ctypes.c_uint64 * 8)(64)
    ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
    return status[1]


def completed_locally(work: Callable[[Any], Any], jobs: Sequence[tuple[K, Any]]) -> Iterator[tuple[K, Any]]:
    """As `completed`, on processes that are replaced now and then because the PDF engine's memory creeps up."""
    workers = _worker_count()
    for start in range(0, len(jobs), workers * _JOBS_PER_WORKER):
        shift = jobs[start : start + workers * _JOBS_PER_WORKER]
        executor = ProcessPoolExecutor(min(workers, len(shift)), _Context(), _prepare_worker)
        try:
            yield from completed(executor, work, shift)
        finally:
            executor.shutdown(cancel_futures=True)


def completed(executor: Executor, work: Callable[[Any], Any], jobs: Iterable[tuple[K, Any]]) -> Iterator[tuple[K, Any]]:
    """Each job's key with its answer, as they come. Closing the iterator cancels the rest."""
    waiting, running = iter(jobs), dict[Future[Any], K]()
    try:
        while True:
            for key, job in islice(waiting, _IN_FLIGHT - len(running)):
                running[executor.submit(work, job)] = key
            if not running:
                return
            done = wait(running, return_when=FIRST_COMPLETED).done
            for future in [future for future in running if future in done]:
                yield running.pop(future), future.result()
    finally:
        for future in running:
            future.cancel()
