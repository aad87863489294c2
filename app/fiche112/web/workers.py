"""Answer requests in several processes, as one Python process can use only one core."""

import logging
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess

_RESTART_SECONDS = 0.5
# Longer than waitress gives the requests that are under way.
_ENDING_SECONDS = 10

log = logging.getLogger(__name__)


def supervise(count: int, work: Callable[[int], None]) -> None:
    """Keep `count` numbered copies of this process at `work`, until it is told to end.

    They share what was built before, so the caller must have no threads or database connections.
    """
    context, workers = multiprocessing.get_context("fork"), dict[int, BaseProcess]()
    with suppress(KeyboardInterrupt, SystemExit):
        try:
            while True:
                for number in set(range(count)) - workers.keys():
                    copy = context.Process(target=_run, args=(work, number))
                    copy.start()
                    workers[number] = copy
                wait([worker.sentinel for worker in workers.values()])
                time.sleep(_RESTART_SECONDS)
                for number in [n for n, worker in workers.items() if not worker.is_alive()]:
                    code = workers.pop(number).exitcode
                    log.error("a server process ended with code %s; starting another", code)
        finally:
            for worker in workers.values():
                worker.terminate()
            for worker in workers.values():
                worker.join(_ENDING_SECONDS)
                worker.kill()


def _run(work: Callable[[int], None], number: int) -> None:
    # Ctrl+C reaches every process; the supervisor passes it on once.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_supervisor, daemon=True).start()
    try:
        work(number)
    finally:
        # A copy waits for its own processes when it ends, and an idle pool's never would.
        for child in multiprocessing.active_children():
            child.kill()


def _end_with_supervisor() -> None:
    """A worker that outlived a killed supervisor would keep the port from its successor."""
    if supervisor := multiprocessing.parent_process():
        supervisor.join()
        os._exit(1)
