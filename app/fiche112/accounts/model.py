"""What an account is, and what makes a name or a password acceptable."""

import hashlib
import re
import threading
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from werkzeug.security import check_password_hash, generate_password_hash

from fiche112.cores import other_cores
from fiche112.database.types import AnyRow

SHORTEST_PASSWORD = 12
LONGEST_PASSWORD = 256
_NAME = re.compile(r"[^\W_][\w.@-]{0,63}")
# A hash takes 32 MB and a core, so a burst of sign-ins must not run all at once.
_hashing = threading.Semaphore(2)


class Role(StrEnum):
    OPERATOR = "operator"
    DIRECTOR = "director"
    ADMINISTRATOR = "administrator"


@dataclass(frozen=True)
class Account:
    name: str
    roles: frozenset[Role]
    is_token: bool = False
    active: bool = True
    created_at: datetime | None = None

    @classmethod
    def from_row(cls, row: AnyRow) -> "Account":
        roles = frozenset(map(Role, row.roles))
        return cls(row.name, roles, row.is_token, row.active, row.created_at)


class Refused(ValueError):
    """A change that is not allowed. Its English message is also a key of the catalogues."""

    def __init__(self, message: str, **values: object) -> None:
        super().__init__(message % values)
        self._message, self._values = message, values

    def translated(self, translate: Callable[[str], str]) -> str:
        return translate(self._message) % self._values


def N_(message: str) -> str:
    """Marks a message for the catalogues; it is translated where it is shown."""
    return message


def plain_name(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().lower()


def checked_name(name: str) -> str:
    if not _NAME.fullmatch(plain_name(name)):
        raise Refused(N_("A name has up to 64 letters, digits, dots, dashes or @, and no spaces."))
    return plain_name(name)


def hash_password(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        message = N_("A password has %(fewest)s to %(most)s characters.")
        raise Refused(message, fewest=SHORTEST_PASSWORD, most=LONGEST_PASSWORD)
    with _hashing, other_cores():
        return generate_password_hash(unicodedata.normalize("NFKC", password))


def password_matches(stored: str | None, password: str) -> bool:
    """Takes as long without a stored hash, so that the time does not tell which names exist."""
    password = unicodedata.normalize("NFKC", password[: LONGEST_PASSWORD + 1])
    with _hashing, other_cores():
        if stored is None:
            generate_password_hash(password)
            return False
        return check_password_hash(stored, password)


def fingerprint(secret: str) -> str:
    """Enough for a long random secret, which needs no slow hash."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
