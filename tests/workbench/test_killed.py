"""A real server is killed at each step from draft to release, while a desk takes a call.

The tests share one server and data folder, so each restart also serves the next kill.
"""

import fcntl
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from http.client import HTTPException
from itertools import count
from pathlib import Path
from urllib.parse import urlencode
from uuid import uuid4

import pytest

from fiche112.centre import Centre
from fiche112.cli import main
from fiche112.releases import library
from fiche112.workbench import assessment, replays
from fiche112.workbench.drafts import Drafts
from tests.records.desks import Remote, eventually, note
from tests.servers import free_port
from tests.workbench import small_set
from tests.workbench.small_set import BACK_FILE, HEAD_FILE, changed

FILES = changed(small_set.FILES, "set.yaml", ("id: small", "id: be"))
LAUNCHER = Path(__file__).with_name("stalling_server.py")
CUT_OFF = (OSError, HTTPException, ValueError)


class Server:
    def __init__(self, folder):
        port = free_port()
        self.folder, self.data, self.url = folder, folder / "data", f"http://127.0.0.1:{port}"
        self.pid = None
        command = [sys.executable, LAUNCHER, "serve", "--port", str(port), "--data", self.data]
        self.launcher = subprocess.Popen(
            command, cwd=folder, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    def start(self):
        self.launcher.stdin.write(b"\n")
        self.pid = int(self.launcher.stdout.readline())
        eventually(self.answers)

    def answers(self):
        with suppress(*CUT_OFF):
            return Remote(self).ask("/healthz")[0] == 200

    def kill(self):
        os.kill(self.pid, signal.SIGKILL)
        self.pid = None

    def left_no_process(self):
        with (self.folder / "log").open() as log, suppress(BlockingIOError):
            fcntl.flock(log, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return True

    def close(self):
        if self.pid:
            self.kill()
        self.launcher.communicate()


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("killed")
    for name, text in FILES.items():
        path = folder / "protocols/be" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch, closing(Server(folder)) as running:
        patch.setattr(library, "shipped_ids", list)
        patch.setattr(replays, "PROTOCOLS", folder / "protocols")
        running.start()
        yield running


@pytest.fixture
def director(server):
    browser = Remote(server)
    browser.ask("/workbench/name?back=/workbench/name", b"name=An")
    return browser


def opened(server):
    return closing(Centre(server.data))


def new_draft(server, *, assessed=True):
    """Changes two files, so that half a release would show."""
    files = changed(FILES, HEAD_FILE, ("Hoofdpijn", f"Hoofdpijn {uuid4().hex}"))
    files = changed(files, BACK_FILE, ("Rugpijn", f"Rugpijn {uuid4().hex}"))
    with opened(server) as centre:
        draft = Drafts.of(centre).create("be", "An", files)
        if assessed:
            assessment.assess(centre, draft)
        return Drafts.of(centre).get(draft.id)


def publish(director, draft):
    form = urlencode({"version": draft.version, "note": f"ontwerp {draft.id}"})
    return director.ask(f"/workbench/{draft.id}/publish", form.encode())[0]


def stall(server, point):
    (server.folder / "stall-at").write_text(point)


def stalled(server):
    """The id of the process that has reached the point."""
    return int(eventually(lambda: next(server.folder.glob("stalled.*"), None)).suffix[1:])


@contextmanager
def killed_during_a_call(server):
    """The server is killed when the block ends, and started again. The call must be whole."""
    desk, sent, acknowledged = Remote(server), [], []
    call = desk.call()

    def type_notes():
        with suppress(*CUT_OFF):
            for number in count():
                sent.append(f"n{number}")
                while desk.send(call, note(id=sent[-1])) == 503:
                    pass
                acknowledged.append(sent[-1])
                time.sleep(0.02)

    with ThreadPoolExecutor() as pool:
        typing = pool.submit(type_notes)
        try:
            eventually(lambda: acknowledged)
            yield pool, acknowledged
        finally:
            server.kill()
            for path in server.folder.glob("stall*"):
                path.unlink()
            typing.result()
            eventually(server.left_no_process, 20)
            server.start()
    assert desk.event_ids(call) in (acknowledged, sent)
    assert desk.send(call, note(id=sent[-1])) == 200
    assert desk.event_ids(call) == sent


def assert_current(server, number):
    """The server, the copies, the database and the log agree on the releases there are."""
    desk = Remote(server)
    assert desk.ask(f"/api/v1/calls/{desk.call()}")[1]["release"] == number
    copies = {path.name: path.read_bytes() for path in server.data.glob("releases/*.json")}
    numbers = range(number, 0, -1)
    assert copies.keys() == {f"be.{n}.json" for n in numbers}
    with opened(server) as centre:
        assert [edition.number for edition in centre.library.history()] == list(numbers)
        lines = centre.audit.lines(action="release.published")
        assert [line.subject for line in lines] == [f"be/{n}" for n in numbers]
        release = centre.library.current()
    assert json.loads(copies[f"be.{number}.json"])["files"] == release.protocol.files
    assert main(["verify", "--data", str(server.data)]) == 0
    return release


def assert_waiting(server, draft):
    with opened(server) as centre:
        kept = Drafts.of(centre).get(draft.id)
    assert (kept.files, kept.version) == (draft.files, draft.version)
    assert_current(server, draft.base_release)
    return kept


def assert_published(server, director, draft):
    # She may never have seen the reply, and press the button again.
    assert publish(director, draft) == 404
    release = assert_current(server, draft.base_release + 1)
    assert release.protocol.files == draft.files
    assert (release.author, release.note) == ("An", f"ontwerp {draft.id}")


def test_killed_in_the_check_the_worker_ends_and_another_takes_over(server, director):
    draft = new_draft(server, assessed=False)
    progress = f"/workbench/{draft.id}/progress"
    with killed_during_a_call(server):
        stall(server, "in the check")
        assert director.ask(progress)[0] == 200
        assert stalled(server) != server.pid
    job = assert_waiting(server, draft).metadata["job"]
    assert publish(director, draft) == 400
    # Only its silence tells that the job is dead, so let that time have passed.
    with opened(server) as centre:
        silent = job | {"at": job["at"] - assessment._SILENT_SECONDS}
        Drafts.of(centre).annotate(draft.id, job=silent)
    eventually(lambda: director.ask(progress)[0] == 204)
    assert publish(director, draft) == 200
    assert_published(server, director, draft)


def killed_while_publishing(server, director, point):
    """The draft whose publication the kill cut off at `point`."""
    draft = new_draft(server)
    with killed_during_a_call(server) as (pool, _):
        stall(server, point)
        reply = pool.submit(publish, director, draft)
        stalled(server)
        assert not list(server.data.glob(f"releases/*be.{draft.base_release + 1}.*"))
    assert isinstance(reply.exception(), CUT_OFF)
    return draft


def test_killed_before_the_commit_the_draft_is_whole_and_can_be_published(server, director):
    draft = killed_while_publishing(server, director, "before the commit")
    assert assert_waiting(server, draft).metadata == draft.metadata
    assert publish(director, draft) == 200
    assert_published(server, director, draft)


def test_killed_after_the_commit_the_release_is_whole_and_the_draft_closed(server, director):
    draft = killed_while_publishing(server, director, "after the commit")
    assert_published(server, director, draft)


def test_killed_in_the_copy_it_is_made_again_and_the_remnant_goes(server, director):
    draft = new_draft(server)
    with killed_during_a_call(server) as (pool, acknowledged):
        stall(server, "in the copy")
        reply = pool.submit(publish, director, draft)
        stalled(server)
        so_far = len(acknowledged)
        eventually(lambda: len(acknowledged) > so_far + 1)
    assert isinstance(reply.exception(), CUT_OFF)
    assert_published(server, director, draft)
    # A fresh one could be another server's, still being written.
    remnants = list(server.data.glob("releases/.*"))
    assert remnants
    for path in server.data.glob("releases/*"):
        os.utime(path, (0, 0))
    draft = new_draft(server)
    assert publish(director, draft) == 200
    assert_published(server, director, draft)
    assert [path for path in remnants if path.exists()] == []


def test_killed_after_the_reply_the_release_stays(server, director):
    draft = new_draft(server)
    with killed_during_a_call(server):
        assert publish(director, draft) == 200
    assert_published(server, director, draft)
