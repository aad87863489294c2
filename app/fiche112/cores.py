"""Keep a server's threads on one core, on Linux.

Only one of them runs Python at a time anyway. Spread over cores they keep waking each other and
losing their caches, which makes a request cost about a third more.
"""

import os
import random
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

_LOOK_SECONDS = 1.0
# The share of a core by which another must be quieter.
_WORTH_MOVING = 0.3

# The cores that the process was given, once it keeps to one of them.
_allowed: set[int] = set()


def keep_to_one(turn: int) -> None:
    """Processes with successive turns get different cores. Each leaves one that others crowd."""
    if sys.platform == "linux":
        with suppress(OSError):
            cores = sorted(os.sched_getaffinity(0))
            if len(cores) > 1:
                core = cores[turn % len(cores)]
                _move(core)
                _allowed.update(cores)
                threading.Thread(target=_watch, args=(core,), name="cores", daemon=True).start()


@contextmanager
def other_cores() -> Iterator[None]:
    """Off the server's core: to start another process, or for long work outside Python."""
    if sys.platform == "linux" and _allowed:
        own = os.sched_getaffinity(0)
        with suppress(OSError):
            os.sched_setaffinity(0, _allowed - own or _allowed)
        try:
            yield
        finally:
            with suppress(OSError):
                os.sched_setaffinity(0, own)
    else:
        yield


def better_core(core: int, own: float, busy: Mapping[int, float]) -> int:
    """`busy` is each core's share in use, and `own` the part of that on `core` that is ours."""
    others = {**busy, core: busy[core] - own}
    quietest = min(others, key=others.__getitem__)
    return quietest if others[core] - others[quietest] > _WORTH_MOVING else core


def _watch(core: int) -> None:
    try:
        while True:
            before, used, began = _busy_seconds(), time.process_time(), time.monotonic()
            # Uneven, or two servers on one core would both leave it for the same other one.
            time.sleep(_LOOK_SECONDS * random.uniform(0.5, 1.5))
            now, took = _busy_seconds(), time.monotonic() - began
            busy = {each: (now[each] - before[each]) / took for each in _allowed}
            better = better_core(core, (time.process_time() - used) / took, busy)
            if better != core:
                _move(core := better)
    except (OSError, KeyError, ValueError):
        # Blind to the other cores, it is safer to let the system choose.
        with suppress(OSError):
            _move(*_allowed)
        _allowed.clear()


def _busy_seconds() -> dict[int, float]:
    """Work at a lowered priority gives way by itself, so it is left out."""
    rows = (line.split() for line in Path("/proc/stat").read_text().splitlines())
    return {
        int(name[3:]): (int(ticks[0]) + int(ticks[2])) / os.sysconf("SC_CLK_TCK")
        for name, *ticks in rows
        if name.startswith("cpu") and name != "cpu"
    }


def _move(*cores: int) -> None:
    if sys.platform == "linux":
        for thread in Path("/proc/self/task").iterdir():
            with suppress(ProcessLookupError):
                os.sched_setaffinity(int(thread.name), cores)
