"""From a file of any of the formats to a draft."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fiche112.accounts.model import N_
from fiche112.protocol import ProtocolError
from fiche112.workbench.compare import Change, changes
from fiche112.workbench.drafts import Draft, Drafts, insert
from fiche112.workbench.exchange import edits, folder, po
from fiche112.workbench.exchange.archives import Archive
from fiche112.workbench.exchange.entries import RULE_FIELDS
from fiche112.workbench.exchange.folder import Folder
from fiche112.workbench.exchange.notes import Note, Place, Rejected, fault, refusal, too_large
from fiche112.workbench.exchange.proposal import Proposal
from fiche112.workbench.exchange.rows import Rows
from fiche112.workbench.exchange.saved import decoded
from fiche112.workbench.exchange.versions import Version
from fiche112.workbench.ledger import content_of

MAX_BYTES = 20_000_000
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Result:
    into: Version
    proposal: Proposal
    changes: list[Change]
    # Files of which only the comments, layout or name changed.
    restyled: list[str]
    # None after a trial, and where there was nothing to make a new draft of.
    draft: Draft | None


def read_path(path: Path) -> Folder | Rows:
    if path.is_dir():
        return folder.from_disk(path)
    with path.open("rb") as file:
        return read(path.name, file.read(MAX_BYTES + 1))


def read(name: str, raw: bytes) -> Folder | Rows:
    """The content says which format it is; the name is for messages. Raises Rejected."""
    # Imported here, so that a server starts without openpyxl.
    from fiche112.workbench.exchange import sheets

    place = Place(name)
    if len(raw) > MAX_BYTES:
        raise too_large(place, MAX_BYTES)
    archive = Archive(name, raw) if raw.startswith((b"PK\3\4", b"PK\5\6")) else None
    if raw.startswith(_OLD_OFFICE) or (archive and "mimetype" in archive.members):
        raise fault(place, N_("Save this as an Excel workbook (.xlsx), without a password."))
    if archive:
        is_workbook = "[Content_Types].xml" in archive.members
        return sheets.from_workbook(archive) if is_workbook else folder.from_zip(archive)
    if raw and name.lower().endswith((".yaml", ".yml")):
        raise fault(place, N_("Import the set's whole folder, not one of its files."))
    file = decoded(name, raw)
    if not file.text.strip():
        raise fault(place, N_("The file is empty."))
    if name.lower().endswith((".po", ".pot")) or re.search(r'(?m)^msgid\s*"', file.text):
        return po.read(name, file)
    return sheets.from_csv(name, file)


def take(
    drafts: Drafts,
    source: Folder | Rows,
    by: str,
    into: Draft | str,
    *,
    exact: bool = False,
    trial: bool = False,
) -> Result:
    """Import into a draft, or into a new one: of the set that the file names, else of `into`.

    Only what was edited since the export is taken; with `exact`, all that the file says.
    Raises Rejected, or Conflict if someone saved the draft meanwhile.
    """
    version = _version(drafts, source, into)
    if exact and version.draft:
        raise fault(Place(source.name), N_("Taking everything in a file needs a new draft."))
    if isinstance(source, Folder):
        proposal = folder.propose(source, version, drafts.library, exact=exact)
    else:
        proposal = _from_rows(source, version, exact)
    old, new = content_of(version.files), content_of(proposal.files)
    found = changes(old, new)
    touched = {path for path in {**old, **new} if old.get(path) != new.get(path)}
    draft = None if trial else version.draft
    if not trial and (touched or proposal.clashes):
        draft = _save(drafts, version, proposal, by, Path(source.name).name)
    return Result(version, proposal, found, sorted(touched - {c.file for c in found}), draft)


def _version(drafts: Drafts, source: Folder | Rows, into: Draft | str) -> Version:
    library, place = drafts.library, Place(source.name)
    set_id = source.set_id or (into if isinstance(into, str) else into.set_id)
    if isinstance(into, Draft):
        if set_id == into.set_id:
            return Version.of_draft(library, into)
    elif set_id in library.set_ids():
        return Version.of_release(library.current(set_id))
    elif isinstance(source, Folder):
        return Version(set_id, None)
    raise fault(place, N_("The file belongs to another set: %(name)s."), name=set_id)


def _from_rows(rows: Rows, version: Version, exact: bool) -> Proposal:
    try:
        languages = version.protocol.languages
    except ProtocolError as error:
        first = Note(Place(rows.name), N_("The draft cannot be loaded. Mend its problems first."))
        raise Rejected([first, *refusal(error.problems).faults]) from error
    for row in rows.rows:
        for name in row.cells:
            if name not in (*languages, *RULE_FIELDS):
                message = N_("The set has no language '%(name)s'.")
                raise fault(Place(rows.name, row.key.place.sheet), message, name=name)
    return edits.propose(rows, version, exact=exact)


def _save(drafts: Drafts, version: Version, proposal: Proposal, by: str, name: str) -> Draft:
    earlier = list(version.draft.metadata.get("clashes", ())) if version.draft else []
    new = [each.model_dump(mode="json") for each in proposal.clashes]
    metadata: dict[str, Any] = {"clashes": earlier + [each for each in new if each not in earlier]}
    if proposal.ignored_reviews:
        metadata["ignored_reviews"] = True
    if version.draft:
        return drafts.save(version.draft, proposal.files, by, "draft.imported", metadata)
    metadata |= {"origin": "import", "title": name[:200], "editors": [by]}
    number = version.release.number if version.release else 0
    with drafts.database.write() as connection:
        return insert(connection, version.set_id, number, by, proposal.files, metadata)
