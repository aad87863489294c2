"""Transactions that either succeed or raise Unavailable, and do so quickly."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path

from sqlalchemy import Connection, exc

from fiche112.cores import other_cores
from fiche112.database import migrations
from fiche112.database.errors import Unavailable, Unusable
from fiche112.database.gate import Gate
from fiche112.database.sqlite import empty_log, sqlite_engine

SQLITE_FILE = "fiche112.sqlite3"
_SECONDS = 2.0


class Database:
    """Connects, and migrates if need be, on first use: a server can start while it is down."""

    def __init__(self, folder: Path, url: str | None = None, slots: int = 8) -> None:
        self.is_sqlite = url is None
        self._gate = Gate(slots)
        # SQLite has one writer. Queueing here is fairer and faster than its own polling.
        self._writer = threading.Lock()
        self._migrated = False
        if url is None:
            self.engine = sqlite_engine(folder / SQLITE_FILE, slots, _SECONDS)
            return
        try:
            from fiche112.database.postgresql import patience, postgresql_engine

            self.engine, self._patience = postgresql_engine(url, slots, _SECONDS), patience
        except ImportError as error:
            raise Unusable("PostgreSQL needs: pip install 'fiche112[postgres]'") from error
        except (ValueError, exc.ArgumentError):
            raise Unusable("the setting 'database' is not a valid URL") from None

    def read(self, *, slow: bool = False) -> AbstractContextManager[Connection]:
        """One unchanging view of the database. A `slow` one may take as long as it needs."""
        self._migrate()
        return self.transaction(write=False, slow=slow)

    def write(self, *, slow: bool = False) -> AbstractContextManager[Connection]:
        """Durable when the block ends, or else not stored at all."""
        self._migrate()
        return self.transaction(write=True, slow=slow)

    def drop_old_pages(self) -> None:
        """SQLite's log keeps earlier versions of pages, deleted text included, until this."""
        if self.is_sqlite and not empty_log(self.engine):
            raise Unavailable(
                "a long read, such as a backup, keeps the removed text in SQLite's log; "
                "purge again when it has ended"
            )

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def transaction(self, *, write: bool, slow: bool) -> Iterator[Connection]:
        """As `read` and `write`, on the tables as they are, without migrating."""
        try:
            with self._gate.enter(), ExitStack() as stack:
                if slow:
                    stack.enter_context(other_cores())
                begin = self._begin_sqlite if self.is_sqlite else self._begin_postgresql
                connection = begin(stack, write, slow)
                yield connection
                connection.commit()
        except (exc.IntegrityError, exc.ProgrammingError, exc.DataError):
            raise
        except exc.DBAPIError as error:
            raise Unavailable(str(error.orig).partition("\n")[0]) from error

    def _begin_sqlite(self, stack: ExitStack, write: bool, slow: bool) -> Connection:
        if write:
            if not self._writer.acquire(timeout=-1 if slow else _SECONDS):
                raise Unavailable("the database is too slow")
            stack.callback(self._writer.release)
        try:
            connection = stack.enter_context(self.engine.connect())
        except OSError as error:
            raise Unavailable(str(error)) from error
        connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
        return connection

    def _begin_postgresql(self, stack: ExitStack, write: bool, slow: bool) -> Connection:
        stack.callback(self._patience.reset, self._patience.set(_SECONDS))
        connection = stack.enter_context(self.engine.connect())
        if not write:
            connection.execution_options(isolation_level="REPEATABLE READ")
        if slow:
            connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")
            self._patience.set(None)
        return connection

    def _migrate(self) -> None:
        if self._migrated:
            return
        with self.transaction(write=False, slow=False) as connection:
            behind = migrations.revision(connection) != migrations.HEAD
        if behind:
            with self.transaction(write=True, slow=True) as connection:
                migrations.upgrade(connection)
        self._migrated = True
