"""SQLite, set up so that a commit is on disk and readers never wait."""

import sqlite3
import threading
import time
from pathlib import Path

from sqlalchemy import URL, Engine, create_engine

_PRAGMAS = (
    "synchronous=FULL",
    # On macOS a plain fsync leaves a commit in the disk's cache. Other systems ignore this.
    "fullfsync=ON",
    "foreign_keys=ON",
    "secure_delete=ON",
    # Else what a statement may have to undo, patient text included, goes to the system's
    # temporary folder, which need not be on the encrypted disk.
    "temp_store=MEMORY",
)
_SWITCH_PAUSE_SECONDS = 0.01
_CHECKPOINT_TRIES = 20
_CHECKPOINT_PAUSE_SECONDS = 1.0
# Closing a file drops all of this process's locks on it, so no thread connects while one makes it.
_creating = threading.Lock()


def sqlite_engine(path: Path, slots: int, seconds: float) -> Engine:
    def connect() -> sqlite3.Connection:
        with _creating:
            if not path.exists():
                path.touch(mode=0o600)
        # No isolation level: Database says itself how each transaction begins.
        connection = sqlite3.connect(path, seconds, isolation_level=None, check_same_thread=False)
        try:
            for pragma in _PRAGMAS:
                connection.execute(f"PRAGMA {pragma}")
            _use_log(connection, seconds)
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    return create_engine(
        URL.create("sqlite", database=str(path)),
        creator=connect,
        pool_size=slots,
        pool_use_lifo=True,
        max_overflow=-1,
        hide_parameters=True,
    )


def _use_log(connection: sqlite3.Connection, seconds: float) -> None:
    """When two connections switch a new file at once, one gets "busy" without any wait."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            (mode,) = connection.execute("PRAGMA journal_mode=WAL").fetchone()
            break
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(_SWITCH_PAUSE_SECONDS)
    # Where it cannot switch, SQLite names the old mode and gives no error.
    if mode != "wal":
        raise sqlite3.OperationalError("SQLite cannot keep its log here; use a local disk")


def empty_log(engine: Engine) -> bool:
    """Whether it worked: SQLite answers "busy", without an error, while a reader needs the log."""
    with engine.connect() as connection:
        # Every writer waits as long as a checkpoint does, so this connection gets its own timeout.
        connection.detach()
        connection.exec_driver_sql("PRAGMA busy_timeout=200")
        for _ in range(_CHECKPOINT_TRIES):
            if not connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").scalar():
                return True
            time.sleep(_CHECKPOINT_PAUSE_SECONDS)
    return False
