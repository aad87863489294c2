"""Make cards for a server in another process, one job at a time, and keep the results.

ReportLab holds the interpreter for seconds, which would stall every call in progress.
"""

import logging
import pickle
import subprocess
import sys
import threading
from collections import OrderedDict, deque
from dataclasses import dataclass, field
from typing import Literal

from fiche112.cores import other_cores
from fiche112.reports.cards.blocks import Imprint
from fiche112.reports.cards.deck import Order

Kind = Literal["pdf", "html"]
WORKER = (sys.executable, "-P", "-m", "fiche112.reports.cards.worker")

log = logging.getLogger(__name__)


class Busy(Exception):
    """The queue is full."""


@dataclass
class Job:
    progress: float = 0
    content: bytes | None = None
    failed: bool = False
    finished: threading.Event = field(default_factory=threading.Event)


class Press:
    def __init__(self, queue: int = 4, keep_bytes: int = 32_000_000, seconds: float = 300) -> None:
        self._limit, self._keep_bytes, self._seconds = queue, keep_bytes, seconds
        self._jobs: OrderedDict[object, Job] = OrderedDict()
        # The first one is running.
        self._queue: deque[tuple[Job, Kind, Order]] = deque()
        self._lock = threading.Lock()

    def job(self, kind: Kind, order: Order) -> Job:
        """The job for this order, started if need be. A failure is told once, then tried again."""
        releases = (_identity(order.imprint), order.since and _identity(order.since))
        part = (frozenset(order.fiches), order.form_only)
        key = (kind, releases, order.languages, order.paper, part)
        with self._lock:
            if job := self._jobs.get(key):
                self._jobs.move_to_end(key)
                return self._jobs.pop(key) if job.failed else job
            if len(self._queue) >= self._limit:
                raise Busy
            job = self._jobs[key] = Job()
            self._queue.append((job, kind, order))
            if len(self._queue) == 1:
                threading.Thread(target=self._work, name="press", daemon=True).start()
            return job

    def _work(self) -> None:
        more = True
        while more:
            job, kind, order = self._queue[0]
            try:
                content = self._run(job, kind, order)
            except Exception:
                log.exception("cannot make the cards")
                content = None
            with self._lock:
                job.content, job.failed = content, content is None
                self._queue.popleft()
                self._forget(keep=job)
                more = bool(self._queue)
            job.finished.set()

    def _run(self, job: Job, kind: Kind, order: Order) -> bytes:
        with other_cores():
            process = subprocess.Popen(WORKER, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        with process:
            assert process.stdin and process.stdout
            limit = threading.Timer(self._seconds, process.kill)
            limit.daemon = True
            limit.start()
            try:
                with process.stdin:
                    pickle.dump((kind, order), process.stdin)
                while line := process.stdout.readline().strip():
                    job.progress = float(line)
                content = process.stdout.read()
            finally:
                limit.cancel()
        if process.returncode:
            raise ChildProcessError(f"the worker ended with code {process.returncode}")
        return content

    def _forget(self, keep: Job) -> None:
        """Drop the results that were asked for longest ago, until the rest fits."""
        sizes = {key: len(job.content or b"") + 10_000 for key, job in self._jobs.items()}
        total = sum(sizes.values())
        for key, size in sizes.items():
            job = self._jobs[key]
            if total > self._keep_bytes and job is not keep and job.finished.is_set():
                del self._jobs[key]
                total -= size


def _identity(imprint: Imprint) -> object:
    return imprint.protocol.digest, imprint.number, imprint.date
