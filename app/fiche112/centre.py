"""Everything a centre keeps, opened from its data folder."""

import json
import logging
import secrets
import threading
import time
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

from sqlalchemy import select

from fiche112.accounts import Accounts, SignIns
from fiche112.calls.finder import Finder
from fiche112.calls.store import CallStore
from fiche112.database import Database, Unavailable, Unusable, schema
from fiche112.database.audit import Audit
from fiche112.files import replacing
from fiche112.releases import Library
from fiche112.settings import Settings, load_settings

WATCH_SECONDS = 1.0
# Less than hashing a new password takes, yet it spares a busy server most of the asking.
_ASK_SECONDS = 0.03
ACCESS_FILE = "access.json"
RELEASES_FOLDER = "releases"

log = logging.getLogger(__name__)


class Centre:
    """Opens even when the database is down, on what the data folder remembers."""

    def __init__(self, folder: Path, settings: Settings | None = None) -> None:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self.folder = folder
        self.settings = settings or load_settings(folder)
        # Half of the threads stay free for search and triage, whatever the database does.
        self.database = Database(folder, self.settings.database, self.settings.threads // 2)
        self.library = Library(self.database, folder / RELEASES_FOLDER)
        self.calls = CallStore(self.database, self.library)
        self.finder = Finder(self.database)
        self.audit = Audit(self.database)
        self.accounts = Accounts(self.database)
        self.sign_ins = SignIns(self.database, timedelta(hours=self.settings.sign_in_hours))
        # As last seen in the database. The secret signs cookies, so all servers share it.
        self.secret, self.has_accounts = secrets.token_hex(32), False
        with suppress(OSError, ValueError, KeyError, TypeError):
            known = json.loads((folder / ACCESS_FILE).read_bytes())
            self.secret, self.has_accounts = str(known["secret"]), bool(known["accounts"])
        self._asked_at = -_ASK_SECONDS
        self._closed = threading.Event()
        self._trouble: str | None = None
        try:
            self.refresh()
        except Unusable:
            raise
        except Unavailable as error:
            self._report(f"the database is unavailable: {error}")

    def refresh(self) -> None:
        """Take up what other servers and commands have changed."""
        with self.database.read() as connection:
            secret = connection.execute(select(schema.centre.c.secret)).scalar_one()
        self._remember(secret, self.needs_sign_in())
        self.library.refresh()

    def needs_sign_in(self) -> bool:
        """Asks the database until it has accounts, so that the first one counts at once."""
        if not self.has_accounts and time.monotonic() - self._asked_at > _ASK_SECONDS:
            if self.accounts.exist():
                self._remember(self.secret, True)
            self._asked_at = time.monotonic()
        return self.has_accounts

    def catch_up(self) -> bool:
        """As `refresh`, but trouble is logged, once. False if a release cannot be used."""
        try:
            self.refresh()
            self._report(None)
        except Unavailable as error:
            self._report(f"the database is unavailable: {error}")
        except Exception as error:
            self._report(f"cannot take up the newest release: {error}")
            return False
        return True

    def watch(self) -> None:
        """Refresh every second, off the request path, until closed."""
        threading.Thread(target=self._watch, name="watch", daemon=True).start()

    def close(self) -> None:
        self._closed.set()
        self.database.close()

    def _watch(self) -> None:
        while not self._closed.wait(WATCH_SECONDS):
            if not self.catch_up():
                self._closed.wait(10 * WATCH_SECONDS)

    def _report(self, trouble: str | None) -> None:
        if trouble != self._trouble:
            log.warning(trouble or "the database is in use again")
        self._trouble = trouble

    def _remember(self, secret: str, has_accounts: bool) -> None:
        if (secret, has_accounts) != (self.secret, self.has_accounts):
            self.secret, self.has_accounts = secret, has_accounts or self.has_accounts
            with suppress(OSError), replacing(self.folder / ACCESS_FILE) as file:
                file.write(json.dumps({"secret": secret, "accounts": self.has_accounts}).encode())
