"""A set as its YAML folder, or as a zip of that folder."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from pydantic import BaseModel, ValidationError

from fiche112.accounts.model import N_
from fiche112.protocol import ProtocolError
from fiche112.protocol.documents import MAX_FILE_BYTES, decode, read_text, shared_document
from fiche112.protocol.loader import MAX_FILES, SET_FILE
from fiche112.protocol.reviews import is_text
from fiche112.releases import Library
from fiche112.workbench import ledger
from fiche112.workbench.compare import changes
from fiche112.workbench.content import load
from fiche112.workbench.exchange.archives import MAX_UNPACKED_BYTES, Archive, damaged
from fiche112.workbench.exchange.notes import Note, Place, Rejected, fault, refusal, too_large
from fiche112.workbench.exchange.proposal import Proposal
from fiche112.workbench.exchange.saved import is_legacy, restored
from fiche112.workbench.exchange.spelling import respelled
from fiche112.workbench.exchange.versions import Version
from fiche112.workbench.ledger import Files
from fiche112.workbench.merging import Clash, merge
from fiche112.workbench.yaml_edit import value_at

STAMP_FILE = ".fiche112-export.json"
MAX_SET_BYTES = 20_000_000


class Stamp(BaseModel):
    """Says what was exported, so that an import can tell who changed what since."""

    digest: str
    # Of a draft: the files in which it differed from that release. None is a removal.
    draft: dict[str, str | None] = {}


def exported(version: Version) -> dict[str, bytes]:
    base, files = version.released_files, version.files
    own = {path: files.get(path) for path in {**base, **files} if base.get(path) != files.get(path)}
    stamp = Stamp(digest=version.release.digest if version.release else "", draft=own)
    texts = {**files, STAMP_FILE: stamp.model_dump_json(indent=1, exclude_defaults=True) + "\n"}
    return {path: texts[path].encode() for path in sorted(texts)}


def zipped(version: Version) -> bytes:
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for path, content in exported(version).items():
            member = ZipInfo(f"{version.set_id}/{path}")
            member.external_attr = 0o100644 << 16
            archive.writestr(member, content, ZIP_DEFLATED)
    return buffer.getvalue()


@dataclass(frozen=True)
class Folder:
    name: str
    files: dict[str, bytes]
    stamp: bytes | None

    @property
    def set_id(self) -> str:
        try:
            data = shared_document(SET_FILE, read_text(SET_FILE, self.files[SET_FILE])).data
        except ProtocolError as error:
            raise refusal(error.problems) from error
        return str(value_at(data, ["id"]) or "")


def from_zip(archive: Archive) -> Folder:
    root, paths = _chosen(archive.name, {p: m.file_size for p, m in archive.members.items()})
    stamp = archive.read(root + STAMP_FILE) if root + STAMP_FILE in archive.members else None
    return Folder(archive.name, {name: archive.read(p) for name, p in paths.items()}, stamp)


def from_disk(folder: Path) -> Folder:
    found = {p.relative_to(folder).as_posix(): p for p in folder.rglob("*") if p.is_file()}
    root, paths = _chosen(str(folder), {name: p.stat().st_size for name, p in found.items()})
    stamp = found.get(root + STAMP_FILE)
    for name in [*paths.values(), *([root + STAMP_FILE] if stamp else [])]:
        if not found[name].resolve().is_relative_to(folder.resolve()):
            raise fault(Place(name), N_("This path or link leaves the folder."))
    if stamp and stamp.stat().st_size > MAX_UNPACKED_BYTES:
        raise too_large(Place(STAMP_FILE), MAX_UNPACKED_BYTES)
    files = {name: found[path].read_bytes() for name, path in paths.items()}
    return Folder(str(folder), files, stamp.read_bytes() if stamp else None)


def _chosen(name: str, sizes: Mapping[str, int]) -> tuple[str, dict[str, str]]:
    """The folder that holds set.yaml, and where each of the set's files is."""
    visible = [path for path in sizes if not re.search(r"(^|/)(\.|~|__)", path)]
    roots = [p[: -len(SET_FILE)] for p in visible if p.lower().rpartition("/")[2] == SET_FILE]
    if len(roots) != 1:
        message = N_("Expected one set.yaml, found %(count)s. Take the whole folder of one set.")
        raise fault(Place(name), message, count=len(roots))
    paths: dict[str, str] = {}
    seen: set[str] = set()
    for path in (each for each in visible if each.startswith(roots[0])):
        top, slash, rest = path.removeprefix(roots[0]).partition("/")
        inner = top.lower() + slash + rest
        if re.search(r"\.ya?ml\.txt$", inner, re.IGNORECASE):
            # Left out, it would read as a removal.
            raise fault(Place(inner), N_("The editor added .txt to this name. Take it off."))
        if not inner.lower().endswith((".yaml", ".yml")):
            continue
        if inner.casefold() in seen:
            raise fault(Place(inner), N_("This file is there twice."))
        if sizes[path] > MAX_FILE_BYTES:
            raise too_large(Place(inner), MAX_FILE_BYTES)
        seen.add(inner.casefold())
        paths[inner] = path
    if len(paths) > MAX_FILES:
        raise fault(Place(name), N_("There are more than %(limit)s files."), limit=MAX_FILES)
    if sum(sizes[path] for path in paths.values()) > MAX_SET_BYTES:
        message = N_("Unpacked, the file is larger than %(limit)s MB.")
        raise fault(Place(name), message, limit=MAX_SET_BYTES // 1_000_000)
    return roots[0], paths


def propose(folder: Folder, into: Version, library: Library, *, exact: bool) -> Proposal:
    """What changed in the folder since its export, merged into `into`."""
    place, notes, ours = Place(folder.name), [], into.files
    base = _as_exported(folder, into, library)
    if base is None:
        base = into.released_files
        message = N_("The export that this came from is unknown. It was compared with %(name)s.")
        if into.release and not exact:
            notes.append(Note(place, message, {"name": Version.of_release(into.release).name}))
    theirs, ignored = ledger.guarded(base, respelled(base, _texts(folder.files, base)))
    if ignored:
        message = N_("Confirmations and review status in the file were ignored.")
        notes.append(Note(place, message))
    if ledger.content_of(theirs) != ledger.content_of(base) and (found := load(theirs).problems):
        raise refusal(found)
    merged, clashes = (theirs, []) if exact else merge(base, ours, theirs)
    merged = ledger.guarded(ours, merged)[0]
    if merged != ours and (found := load(merged).problems):
        message = N_("The files are sound, but do not fit what was changed here since the export.")
        raise Rejected([Note(place, message), *refusal(found).faults])
    if kept := [each.file for each in changes(theirs, merged)]:
        message = N_("Changed here since the export, and kept: %(names)s.")
        notes.append(Note(place, message, {"names": _listed(kept)}))
    left = [_not_taken(each, ours) for each in clashes]
    # A text is better typed in its form, which keeps track of the other language.
    clashes = [each for each in clashes if not is_text(each.theirs, ledger.languages_of(ours))]
    return Proposal(ledger.with_outdated(ours, merged), left, notes, clashes, ignored)


def _not_taken(clash: Clash, files: Files) -> Note:
    place = Place(clash.file)
    if is_text(clash.theirs, ledger.languages_of(files)):
        message = N_("'%(name)s' was also changed here since the export. The file has: %(text)s")
        name = "/".join(str(step + 1 if isinstance(step, int) else step) for step in clash.at)
        return Note(place, message, {"name": name, "text": " / ".join(clash.theirs.values())})
    return Note(place, N_("Changed both in the file and here. Settle the conflict in the draft."))


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))


def _as_exported(folder: Folder, into: Version, library: Library) -> Files | None:
    if folder.stamp is None or (into.release is None and into.draft is None):
        return None
    try:
        stamp = Stamp.model_validate_json(decode(folder.stamp))
    except (ValidationError, UnicodeDecodeError) as error:
        raise damaged(STAMP_FILE) from error
    base: Files = {}
    if stamp.digest:
        editions = library.history(into.set_id) if into.release else []
        number = next((each.number for each in editions if each.digest == stamp.digest), None)
        if number is None:
            return None
        base = library.get(into.set_id, number).protocol.files
    return {path: text for path, text in {**base, **stamp.draft}.items() if text is not None}


def _texts(files: Mapping[str, bytes], base: Files) -> dict[str, str]:
    """A file that differs only in how it was saved keeps its name and bytes."""
    names, texts, faults = {path.casefold(): path for path in base}, {}, []
    for written, raw in files.items():
        path = names.get(written.casefold(), written)
        try:
            texts[path] = _text(path, raw, base.get(path, ""))
        except ProtocolError as error:
            faults += refusal(error.problems).faults
        except Rejected as error:
            faults += error.faults
    if faults:
        raise Rejected(faults)
    return texts


def _text(path: str, raw: bytes, old: str) -> str:
    text, plain = read_text(path, raw), decode(old.encode())
    text = restored(Place(path), text, plain, "cp1252" if is_legacy(raw) else None)
    if text.rstrip("\n") == plain.rstrip("\n"):
        return old
    if text and plain.startswith(text):
        place = Place(path, line=text.rstrip("\n").count("\n") + 1)
        if "\n" in plain[len(text) - 1 : len(text) + 1]:
            raise fault(place, N_("The file stops early. If you meant that, add a last line '#'."))
        raise fault(place, N_("The file is cut off here."))
    return text
