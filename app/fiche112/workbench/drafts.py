"""Drafts: a set's files under change, apart from every release that operators use."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from sqlalchemy import Connection, select

from fiche112.accounts.model import N_, Refused
from fiche112.centre import Centre
from fiche112.database import Conflict, Database, audit
from fiche112.database.schema import drafts
from fiche112.protocol import Problem, ProtocolError, ProtocolSet
from fiche112.protocol.documents import read_text
from fiche112.protocol.loader import MAX_FILES, SET_FILE
from fiche112.protocol.reviews import Reviews
from fiche112.releases import Library
from fiche112.workbench import ledger
from fiche112.workbench.content import Content, load
from fiche112.workbench.ledger import Files

# A row with this version is no draft but a shipped set, kept as the ancestor of later merges.
SHIPPED_COPY = 0
_TRIES = 5


class UnknownDraft(Refused):
    def __init__(self) -> None:
        super().__init__(N_("This draft was published or discarded."))


@dataclass(frozen=True, eq=False)
class Draft:
    id: int
    set_id: str
    # The release it was made from; 0 for a set that the centre does not have yet.
    base_release: int
    version: int
    updated_by: str
    updated_at: datetime
    # origin, title, editors, ignored_reviews; and what merging and assessing leave here.
    metadata: Mapping[str, Any]
    files: Files

    @cached_property
    def content(self) -> Content:
        return load(self.files)

    @cached_property
    def reviews(self) -> Reviews:
        return ledger.reviews_of(self.files)

    @property
    def protocol(self) -> ProtocolSet:
        """The set without its confirmations. Raises ProtocolError if the files do not load."""
        if self.content.protocol is None:
            raise ProtocolError(self.content.problems)
        return self.content.protocol


class Drafts:
    def __init__(self, database: Database, library: Library) -> None:
        self.database, self.library = database, library

    @classmethod
    def of(cls, centre: Centre) -> "Drafts":
        return cls(centre.database, centre.library)

    def all(self, set_id: str | None = None) -> list[Draft]:
        """The open drafts, the one last worked on first."""
        query = select(drafts).where(drafts.c.version != SHIPPED_COPY)
        query = query.where(drafts.c.set_id == set_id) if set_id else query
        with self.database.read() as connection:
            rows = connection.execute(query.order_by(drafts.c.updated_at.desc())).mappings()
            return [Draft(**row) for row in rows]

    def get(self, draft_id: int) -> Draft:
        query = select(drafts).where(drafts.c.id == draft_id, drafts.c.version != SHIPPED_COPY)
        with self.database.read() as connection:
            row = connection.execute(query).mappings().first() if 0 < draft_id < 2**31 else None
        if row is None:
            raise UnknownDraft
        return Draft(**row)

    def base_files(self, draft: Draft) -> Files:
        if not draft.base_release:
            return {}
        return self.library.get(draft.set_id, draft.base_release).protocol.files

    def create(
        self,
        set_id: str,
        by: str,
        files: Mapping[str, str | bytes] | None = None,
        *,
        origin: str = "edit",
        title: str = "",
        base_release: int | None = None,
    ) -> Draft:
        """A draft of a release, by default the current one; with `files`, as an import.

        `files` are the whole set, and need not load. The confirmations stay those of the
        release: `metadata["ignored_reviews"]` tells whether the files claimed others.
        """
        number, base = 0, dict[str, str]()
        if files is None or set_id in self.library.set_ids():
            release = self.library.get(set_id, base_release)
            number, base = release.number, dict(release.protocol.files)
        metadata: dict[str, Any] = {"origin": origin, "title": title[:200]}
        if files is not None:
            base, metadata["ignored_reviews"] = _taken_in(base, files)
        with self.database.write() as connection:
            return insert(connection, set_id, number, by, base, metadata)

    def change(
        self, draft_id: int, by: str, make: Callable[[Draft], Files], action: str, **details: Any
    ) -> Draft:
        """Save what `make` makes of the newest version, so that work elsewhere in it stays."""
        for _ in range(_TRIES):
            draft = self.get(draft_id)
            try:
                return self.save(draft, make(draft), by, action, **details)
            except Conflict:
                continue
        raise Refused(N_("Others are saving this draft right now. Try again."))

    def save(
        self,
        draft: Draft,
        files: Files,
        by: str,
        action: str,
        metadata: Mapping[str, Any] | None = None,
        base_release: int | None = None,
        **details: Any,
    ) -> Draft:
        """Unguarded: for the workbench's own changes. Conflict if the draft was saved since."""
        if files == draft.files and not metadata and base_release is None:
            return draft
        with self.database.write() as connection:
            kept = locked_metadata(connection, draft.id, draft.version)
            editors = list(dict.fromkeys([*kept.get("editors", ()), by]))
            changes: dict[str, Any] = {
                "files": dict(files),
                "metadata": kept | dict(metadata or {}) | {"editors": editors},
                "base_release": base_release or draft.base_release,
                "version": draft.version + 1,
                "updated_by": by,
                "updated_at": datetime.now(UTC),
            }
            connection.execute(drafts.update().where(drafts.c.id == draft.id), changes)
            audit.record(connection, by, action, subject(draft), **details)
        return replace(draft, **changes)

    def annotate(
        self, draft_id: int, only_if: Callable[[Any], bool] = lambda _: True, **metadata: Any
    ) -> bool:
        """Note something about a draft, `only_if` its metadata pass. It stays the same version."""
        with self.database.write() as connection:
            kept = locked_metadata(connection, draft_id)
            if passes := only_if(kept):
                update = drafts.update().where(drafts.c.id == draft_id)
                connection.execute(update, {"metadata": kept | metadata})
        return passes

    def discard(self, draft: Draft, by: str) -> None:
        with self.database.write() as connection:
            remove(connection, draft)
            audit.record(connection, by, "draft.discarded", subject(draft))


def subject(draft: Draft) -> str:
    return f"{draft.set_id}/draft-{draft.id}"


def insert(
    connection: Connection, set_id: str, base: int, by: str, files: Files, metadata: dict[str, Any]
) -> Draft:
    row: dict[str, Any] = {"set_id": set_id, "base_release": base, "version": 1, "updated_by": by}
    row |= {"updated_at": datetime.now(UTC), "metadata": metadata, "files": dict(files)}
    draft = Draft(
        connection.execute(drafts.insert().returning(drafts.c.id), row).scalar_one(), **row
    )
    audit.record(connection, by, "draft.started", subject(draft), origin=metadata["origin"])
    return draft


def remove(connection: Connection, draft: Draft) -> None:
    locked_metadata(connection, draft.id, draft.version)
    connection.execute(drafts.delete().where(drafts.c.id == draft.id))


def locked_metadata(
    connection: Connection, draft_id: int, version: int | None = None
) -> dict[str, Any]:
    query = select(drafts.c.version, drafts.c.metadata).where(drafts.c.id == draft_id)
    row = connection.execute(query.with_for_update()).first()
    if row is None:
        raise UnknownDraft
    if version is not None and row.version != version:
        raise Conflict("someone else has changed this draft in the meantime")
    return dict(row.metadata)


def _taken_in(old: Files, files: Mapping[str, str | bytes]) -> tuple[dict[str, str], bool]:
    if len(files) > MAX_FILES:
        raise ProtocolError([Problem(SET_FILE, 1, f"a set has at most {MAX_FILES} files")])
    texts = {path: read_text(path, content) for path, content in files.items()}
    taken, ignored = ledger.guarded(old, texts)
    return ledger.with_outdated(old, taken), ignored
