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

log = logging.getLogger(__name__)


def supervise(count: int, work: Callable[[], None]) -> None:
    """Keep `count` copies of this process at `work`, until it is interrupted or told to end.

    They share what was built before, so the caller must have no threads or database connections.
    """

    def start() -> BaseProcess:
        worker = multiprocessing.get_context("fork").Process(target=_run, args=(work,))
        worker.start()
        return worker

    workers: list[BaseProcess] = []
    with suppress(KeyboardInterrupt, SystemExit):
        try:
            while True:
                while len(workers) < count:
                    workers.append(start())
                wait([worker.sentinel for worker in workers])
                time.sleep(_RESTART_SECONDS)
                for worker in [each for each in workers if not each.is_alive()]:
                    log.error(
                        "a server process ended with code %s; starting another", worker.exitcode
                    )
                    workers.remove(worker)
        finally:
            for worker in workers:
                worker.terminate()
            for worker in workers:
                worker.join()


def _run(work: Callable[[], None]) -> None:
    # Ctrl+C reaches every process; the supervisor passes it on once.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_supervisor, daemon=True).start()
    work()


def _end_with_supervisor() -> None:
    """A worker that outlived a killed supervisor would keep the port from its successor."""
    if supervisor := multiprocessing.parent_process():
        supervisor.join()
        os._exit(1)
