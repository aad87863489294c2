"""Processes for heavy work, which yield to call-taking and end with their server."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from typing import Any

from fiche112.cores import other_cores

# Forking a server that has threads and database connections is not safe.
CONTEXT = multiprocessing.get_context("spawn")


def start(work: Callable[..., None], *arguments: Any) -> None:
    with other_cores():
        CONTEXT.Process(target=_run, args=(work, *arguments), daemon=True).start()


def step_back() -> None:
    """The first thing a worker does."""
    if sys.platform != "win32":
        os.nice(5)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _run(work: Callable[..., None], *arguments: Any) -> None:
    step_back()
    work(*arguments)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
