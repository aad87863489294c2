"""Find the edits in a file's rows, leaving what others changed since the export."""

import unicodedata
from collections.abc import Iterator
from typing import Any, get_args

from fiche112.accounts.model import N_
from fiche112.language import LANGUAGES, translations
from fiche112.protocol import ProtocolSet
from fiche112.protocol.conditions import condition_data
from fiche112.protocol.fiches import Certainty
from fiche112.workbench.exchange import conditions, entries
from fiche112.workbench.exchange.applying import Edit, applied
from fiche112.workbench.exchange.entries import MAX_CELL, RULE_FIELDS, Entry, mark
from fiche112.workbench.exchange.notes import Note, Place, Rejected, fault
from fiche112.workbench.exchange.proposal import Proposal
from fiche112.workbench.exchange.rows import Cell, Index, Row, Rows
from fiche112.workbench.exchange.saved import as_number, restored
from fiche112.workbench.exchange.versions import Version

MAX_TEXT = 10_000


def propose(rows: Rows, into: Version, *, exact: bool) -> Proposal:
    taker = _Taker(rows, into, exact)
    faults: list[Note] = []
    for row in rows.rows:
        try:
            taker.take(row)
        except Rejected as error:
            faults += error.faults
    if faults:
        raise Rejected(faults)
    files = applied(into.files, into.protocol, taker.edits)
    return Proposal(files, [*rows.left, *taker.left], [*rows.notes, *taker.summary()])


class _Taker:
    def __init__(self, rows: Rows, into: Version, exact: bool) -> None:
        self.rows, self.into, self.exact, self.protocol = rows, into, exact, into.protocol
        self.entries = _entries(into)
        self.index = Index(self.entries)
        self.outdated = {(e, lang) for e, lang, _ in entries.outdated(into.files, self.entries)}
        self.released: dict[str, Entry] = {}
        if into.release and not all(row.code for row in rows.rows):
            self.released = {e.key: e for e in _entries(Version.of_release(into.release))}
        self.seen: dict[Entry, tuple[Place, dict[str, str]]] = {}
        self.edits: list[Edit] = []
        self.left: list[Note] = []
        self.notes: list[Note] = []
        self.kept: list[str] = []

    def take(self, row: Row) -> None:
        entry, place = self.index.find(row), row.key.place
        if entry is None:
            message = N_("'%(name)s' no longer exists here.")
            self.left.append(Note(place, message, {"name": row.key.text}))
            return
        values = self._values(row, entry)
        if entry in self.seen:
            if self.seen[entry][1] == values:
                return
            message = N_("'%(name)s' is also on line %(number)s, with other content.")
            raise fault(place, message, name=entry.key, number=self.seen[entry][0].line)
        self.seen[entry] = place, values
        now, was = entry.values, self._as_exported(row, entry)
        differing = [name for name in values if values[name] != now[name]]
        edited = [name for name in differing if self.exact or mark(values[name]) != was[name]]
        # A rule or a text is taken whole: half of each side would be something nobody wrote.
        overtaken = not self.exact and any(
            mark(now[name]) != was[name] and values.get(name) != now[name] for name in now
        )
        if row.source and self._is_held_back(row, entry, values, bool(edited)):
            return
        if edited and overtaken:
            message = N_(
                "'%(name)s' was also changed here since the export. The file has: %(text)s"
            )
            for cell in (row.cells[name] for name in edited):
                self.left.append(Note(cell.place, message, {"name": entry.key, "text": cell.text}))
        elif edited:
            self.edits += [
                self._edit(entry, name, values[name], row.cells[name]) for name in edited
            ]
        elif differing:
            self.kept.append(entry.key)

    def _as_exported(self, row: Row, entry: Entry) -> dict[str, str]:
        # Without a code, the release is the best guess.
        values = entry.values if row.code else self.released.get(entry.key, entry).values
        was = {name: mark(values.get(name, "")) for name in entry.values}
        return was | dict(zip(entry.values, row.code.marks if row.code else (), strict=False))

    def _is_held_back(self, row: Row, entry: Entry, values: dict[str, str], edited: bool) -> bool:
        """A translation that is empty, fuzzy, or of a text that has changed since."""
        ((lang, cell),), text = row.cells.items(), row.source or ""
        source = entries.source_language(self.protocol.languages, lang)
        about, now = {"name": entry.key, "text": cell.text}, entry.values[source]
        try:
            is_current = (
                source == lang or restored(cell.place, text, now, self.rows.code_page) == now
            )
        except Rejected:
            is_current = False
        if not values[lang]:
            message = N_("'%(name)s' is empty, so the present text stays.")
            self.left.append(Note(cell.place, message, about))
        elif not is_current:
            message = N_("The source text of '%(name)s' has changed since the export: %(text)s")
            into = self.left if edited else self.notes
            into.append(Note(cell.place, message, about | {"text": now}))
        elif row.is_fuzzy and edited:
            message = N_("'%(name)s' is marked as needing work (fuzzy): %(text)s")
            self.left.append(Note(cell.place, message, about))
        else:
            if not (edited or row.is_fuzzy) and (entry, lang) in self.outdated:
                message = N_("'%(name)s' stays out of date until a director accepts it as it is.")
                self.notes.append(Note(cell.place, message, about))
            return False
        return True

    def _values(self, row: Row, entry: Entry) -> dict[str, str]:
        values, faults = {}, []
        for name, cell in row.cells.items():
            try:
                values[name] = self._value(entry, name, cell)
            except Rejected as error:
                faults += error.faults
        if faults:
            raise Rejected(faults)
        return values

    def _value(self, entry: Entry, name: str, cell: Cell) -> str:
        """A cell as the set would write it."""
        now, text, place = entry.values[name], cell.text, cell.place
        if text == now[:MAX_CELL] or (as_number(text) or text) == as_number(now):
            return now
        if cell.objection:
            raise fault(place, cell.objection, name=text)
        if len(text) > MAX_TEXT:
            raise fault(place, N_("A text has at most %(limit)s characters."), limit=MAX_TEXT)
        if not text:
            return text
        if name == "condition":
            return conditions.written(conditions.read(place, text))
        if name in RULE_FIELDS:
            return _chosen(cell, choices(self.protocol, name))
        text = restored(place, text, now, self.rows.code_page)
        return entries.keywords(text) if entry.is_keywords else text

    def _edit(self, entry: Entry, name: str, value: Any, cell: Cell) -> Edit:
        if not value:
            raise fault(cell.place, N_("This cell is empty. Remove things in the workbench."))
        if name == "condition":
            if self.protocol.rules[entry.key].role and not entry.values[name]:
                raise fault(cell.place, N_("The general rules say when this rule holds."))
            condition = conditions.read(cell.place, cell.text)
            conditions.check(cell.place, cell.text, condition, self.protocol)
            value = condition_data(condition)
        return Edit(entry, name, value, cell.place)

    def summary(self) -> Iterator[Note]:
        place = Place(self.rows.name)
        yield from self.notes
        if self.kept:
            message = N_("Changed here since the export, and kept: %(names)s.")
            yield Note(place, message, {"names": ", ".join(self.kept)})
        if self.into.release and self.released and not self.exact:
            message = N_(
                "The export that this came from is unknown. It was compared with %(name)s."
            )
            yield Note(place, message, {"name": Version.of_release(self.into.release).name})
        rules = [each for each in self.entries if each.is_rule]
        if 0 < (count := sum(each in self.seen for each in rules)) < len(rules):
            message = N_("The file has %(count)s of the %(total)s rules. The others stay.")
            yield Note(place, message, {"count": count, "total": len(rules)})


def choices(protocol: ProtocolSet, name: str) -> dict[str, list[str]]:
    """The values of a level or a certainty, each with its other spellings."""
    if name == "level":
        return {level.code: list(level.label.values()) for level in protocol.about.levels}
    languages = [translations(lang).gettext for lang in LANGUAGES]
    return {each: [_(each) for _ in languages] for each in get_args(Certainty)}


def _chosen(cell: Cell, options: dict[str, list[str]]) -> str:
    def plain(text: str) -> str:
        letters = filter(str.isalnum, unicodedata.normalize("NFKD", text))
        return "".join(letters).casefold()

    typed = plain(cell.text)
    found = [code for code, others in options.items() if typed in map(plain, [code, *others])]
    if cell.text in options:
        return cell.text
    if len(found) != 1:
        message = N_("'%(name)s' is not one of %(options)s.")
        raise fault(cell.place, message, name=cell.text, options=", ".join(options))
    return found[0]


def _entries(version: Version) -> list[Entry]:
    protocol, files = version.protocol, version.files
    return [*entries.rules_of(protocol, files), *entries.texts_of(protocol, files)]
