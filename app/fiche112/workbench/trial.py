"""A draft dressed as a release, for trying it. Its robot lives in another process."""

import threading
from collections import OrderedDict
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, cast

from fiche112.accounts.model import N_, Refused
from fiche112.cores import other_cores
from fiche112.language import translations
from fiche112.protocol import parse_set
from fiche112.releases import Release
from fiche112.workbench import processes
from fiche112.workbench.drafts import Draft
from fiche112.workbench.ledger import content_of
from fiche112.workbench.review import Review

if TYPE_CHECKING:
    from fiche112.search import Robot
    from fiche112.search.findings import Findings

_ROBOTS_KEPT = 2
_PATIENCE_SECONDS = 4
_IDLE_SECONDS = 30 * 60
# In the worker only.
_robots: "dict[str, Robot]" = {}


class NotReady(Refused):
    def __init__(self) -> None:
        super().__init__(N_("The draft's search robot is being built. Try again in a moment."))


class Workshop:
    """Builds and runs drafts' robots in one worker, which goes when it has long been idle."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._pool: ProcessPoolExecutor | None = None
        self._timer: threading.Timer | None = None
        self._builds: OrderedDict[str, Future[None]] = OrderedDict()

    def is_ready(self, draft: Draft) -> bool:
        """Starts the build if need be."""
        build = self._build(draft)[1]
        if build.done() and (error := build.exception()):
            self.close()
            message = N_("The draft's search robot cannot be built: %(cause)s")
            raise Refused(message, cause=repr(error))
        return build.done()

    def search(self, draft: Draft, *request: Any) -> "Findings":
        try:
            asked = self._build(draft)[0].submit(_search, draft.content.key, *request)
            return asked.result(_PATIENCE_SECONDS)
        except TimeoutError:
            asked.cancel()
        except BrokenExecutor:
            self.close()
        raise NotReady

    def close(self) -> None:
        with self._lock:
            if self._pool:
                self._pool.shutdown(wait=False, cancel_futures=True)
            self._pool, self._builds = None, OrderedDict()

    def _build(self, draft: Draft) -> tuple[ProcessPoolExecutor, "Future[None]"]:
        key = draft.content.key
        with self._lock:
            if self._pool is None:
                self._pool = ProcessPoolExecutor(1, processes.CONTEXT, processes.step_back)
            if key not in self._builds:
                while len(self._builds) >= _ROBOTS_KEPT:
                    self._builds.popitem(last=False)
                files, kept = content_of(draft.files), list(self._builds)
                try:
                    with other_cores():
                        self._builds[key] = self._pool.submit(_build, key, files, kept)
                except BrokenExecutor:
                    self._pool, self._builds = None, OrderedDict()
                    raise NotReady from None
            if self._timer:
                self._timer.cancel()
            self._timer = threading.Timer(_IDLE_SECONDS, self.close)
            self._timer.daemon = True
            self._timer.start()
            return self._pool, self._builds[key]


def _build(key: str, files: dict[str, str], kept: list[str]) -> None:
    from fiche112.search import Robot

    for other in _robots.keys() - kept:
        del _robots[other]
    protocol = parse_set(files)
    _robots[key] = Robot(protocol)
    for lang in protocol.languages:
        _robots[key].search("?", lang)


def _search(key: str, *request: Any) -> "Findings":
    return _robots[key].search(*request)


@dataclass(frozen=True)
class _DistantRobot:
    workshop: Workshop
    draft: Draft

    def search(self, *request: Any) -> "Findings":
        return self.workshop.search(self.draft, *request)


def trial_release(workshop: Workshop, draft: Draft) -> Release:
    """Number 0, which no release has, and a status that puts a warning on every report."""
    protocol = Review(draft).protocol
    warning = N_("DRAFT, FOR TRYING ONLY. Not for a real call.")
    status = {lang: translations(lang).gettext(warning) for lang in protocol.languages}
    release = Release(
        protocol=replace(protocol, about=protocol.about.model_copy(update={"status": status})),
        set_id=draft.set_id,
        number=0,
        digest=protocol.digest,
        shipped_digest="",
        published_at=draft.updated_at,
    )
    vars(release)["robot"] = cast("Robot", _DistantRobot(workshop, draft))
    return release
