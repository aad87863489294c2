"""A server that stands still at the point named in the file `stall-at`, to be killed there.

It ships the sets in the working folder's `protocols`. A worker process imports this file too.
"""

import fcntl
import gc
import os
import sys
import threading
from importlib import import_module
from pathlib import Path

from sqlalchemy import Connection, Engine, event

from fiche112 import resources

resources.PROTOCOLS = Path("protocols").absolute()


def reach(point):
    wanted = Path("stall-at")
    if wanted.exists() and wanted.read_text() == point:
        Path(f"stalled.{os.getpid()}").touch()
        threading.Event().wait()


def stall_before(owner, name, point):
    real = getattr(owner, name)

    def stalling(*arguments, **options):
        reach(point)
        return real(*arguments, **options)

    setattr(owner, name, stalling)


def stall_around_the_commit_of_a_release():
    commit, publishing = Connection.commit, set()

    @event.listens_for(Engine, "before_cursor_execute")
    def notice(connection, cursor, statement, *_):
        if statement.startswith("INSERT INTO releases"):
            publishing.add(connection)

    def stalling(connection):
        if connection in publishing:
            reach("before the commit")
        commit(connection)
        if connection in publishing:
            reach("after the commit")

    Connection.commit = stalling


def install():
    from fiche112.releases.copies import Copies
    from fiche112.workbench import assessment

    stall_before(assessment, "level_shifts", "in the check")
    stall_around_the_commit_of_a_release()
    # The thread that watches for new releases would make the copy all the same.
    stall_before(Copies, "keep", "after the commit")
    stall_before(os, "fsync", "in the copy")


def serve_on_each_line():
    """Forks the servers from here, since loading the libraries takes seconds every time."""
    from fiche112.cli import main
    from fiche112.protocol import shipped_set
    from fiche112.search import Robot

    import_module("fiche112.web")
    Robot(shipped_set("be")).search("", "nl")
    gc.freeze()
    while sys.stdin.readline():
        if pid := os.fork():
            print(pid, flush=True)
            os.waitpid(pid, 0)
            continue
        # Whatever the server starts inherits the log, so the lock lasts until all of it has ended.
        log = os.open("log", os.O_WRONLY | os.O_APPEND | os.O_CREAT)
        fcntl.flock(log, fcntl.LOCK_EX)
        os.dup2(log, 1)
        os.dup2(log, 2)
        sys.exit(main())


if __name__ in ("__main__", "__mp_main__"):
    install()
if __name__ == "__main__":
    serve_on_each_line()
