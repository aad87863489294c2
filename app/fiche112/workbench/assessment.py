"""Check a draft and work out its effect. Heavy, so a server leaves it to another process."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from traceback import format_tb

from pydantic import BaseModel

from fiche112.centre import Centre
from fiche112.database import Unavailable
from fiche112.protocol import Problem
from fiche112.protocol.loader import GENERAL_FILE
from fiche112.settings import Settings
from fiche112.triage.checks import check_set
from fiche112.workbench import processes
from fiche112.workbench.drafts import Draft, Drafts, UnknownDraft
from fiche112.workbench.effect import Shift, level_shifts
from fiche112.workbench.ledger import content_of
from fiche112.workbench.replays import CallCounts, Query, replay_calls, replay_queries

STAGES = ("checks", "levels", "calls", "queries")
_BEAT_SECONDS = 1.5
# A job that has been silent for this long died with its server.
_SILENT_SECONDS = 20

log = logging.getLogger(__name__)


class Assessment(BaseModel):
    key: str
    problems: list[Problem] = []
    shifts: list[Shift] = []
    tried: int = 0
    calls: CallCounts = CallCounts()
    queries: list[Query] = []
    queries_run: int = 0

    @property
    def lowered(self) -> list[str]:
        """The rules, and retired fiches, that each need a reason."""
        return list(dict.fromkeys(shift.key for shift in self.shifts if shift.lowered))


class Job(BaseModel):
    key: str
    stage: str = STAGES[0]
    done: int = 0
    total: int = 0
    at: float = 0
    failure: str | None = None


def key_of(draft: Draft) -> str:
    """Confirming an item changes no level, so it leaves an assessment standing."""
    return f"{draft.base_release}/{draft.content.key}"


def assessment_of(draft: Draft) -> Assessment | None:
    kept = draft.metadata.get("assessment")
    return Assessment.model_validate(kept) if kept and kept["key"] == key_of(draft) else None


def assess(
    centre: Centre, draft: Draft, progress: Callable[[str, int, int], None] = lambda *_: None
) -> Assessment:
    """Assess a draft against the release it was made from, and keep the result with it."""
    new, result = draft.protocol, Assessment(key=key_of(draft))
    paths = [GENERAL_FILE, *new.paths.values()]
    for done, path in enumerate(paths):
        progress("checks", done, len(paths))
        result.problems += check_set(new, path)
    old = None
    if draft.base_release:
        old = centre.library.get(draft.set_id, draft.base_release).protocol
    if old and content_of(old.files) != new.files:
        result.shifts, result.tried = level_shifts(old, new, lambda *n: progress("levels", *n))
        calls = centre.calls.replayed(draft.set_id)
        result.calls = replay_calls(old, new, calls, lambda done: progress("calls", done, 0))
    progress("queries", 0, 0)
    result.queries, result.queries_run = replay_queries(
        old, new, lambda *n: progress("queries", *n)
    )
    Drafts.of(centre).annotate(draft.id, assessment=result.model_dump(mode="json"), job=None)
    return result


def running_job(centre: Centre, draft: Draft, *, again: bool = False) -> Job:
    """The job that assesses this version, started if there is none. Any server can follow it."""
    if (kept := draft.metadata.get("job")) and kept["key"] == key_of(draft):
        job = Job.model_validate(kept)
        if not again if job.failure else time.time() - job.at < _SILENT_SECONDS:
            return job
    job = Job(key=key_of(draft), at=time.time())
    Drafts.of(centre).annotate(draft.id, job=job.model_dump(), assessment=None)
    processes.start(_work, centre.folder, centre.settings, draft.id, job)
    return job


class _Superseded(Exception):
    """The draft has changed or gone, and nobody waits for this job any more."""


def _work(folder: Path, settings: Settings, draft_id: int, job: Job) -> None:
    stopped = threading.Event()

    def progress(stage: str, done: int, total: int) -> None:
        if stopped.is_set():
            raise _Superseded
        job.stage, job.done, job.total = stage, done, total

    def report() -> None:
        with suppress(Unavailable):
            job.at = time.time()
            if not Drafts.of(centre).annotate(draft_id, _is_mine, job=job.model_dump()):
                stopped.set()

    def _is_mine(metadata: dict[str, dict[str, object] | None]) -> bool:
        return (metadata.get("job") or {}).get("key") == job.key

    def beat() -> None:
        with suppress(UnknownDraft):
            while not stopped.wait(_BEAT_SECONDS):
                report()
        stopped.set()

    with closing(Centre(folder, settings)) as centre, suppress(_Superseded, UnknownDraft):
        threading.Thread(target=beat, daemon=True).start()
        try:
            assess(centre, Drafts.of(centre).get(draft_id), progress)
        except (_Superseded, UnknownDraft):
            raise
        except Exception as error:
            # Only the kind and place: a message might quote a stored call.
            job.failure = type(error).__name__
            log.error("%s in\n%s", job.failure, "".join(format_tb(error.__traceback__)))
            report()
