"""Write edited cells into a set's files, and name the cell that keeps the set from loading."""

from dataclasses import dataclass
from typing import Any

from fiche112.protocol import Problem, ProtocolSet
from fiche112.protocol.documents import shared_document
from fiche112.workbench import ledger
from fiche112.workbench.content import load
from fiche112.workbench.exchange.entries import RULE_FIELDS, Entry
from fiche112.workbench.exchange.notes import Place, Rejected, note_of
from fiche112.workbench.ledger import Files
from fiche112.workbench.yaml_edit import rewrite, value_at, with_value


@dataclass(frozen=True)
class Edit:
    entry: Entry
    field: str
    value: Any
    place: Place


def applied(files: Files, protocol: ProtocolSet, edits: list[Edit]) -> Files:
    before, after = _written(files, protocol, edits)
    if edits and (problems := load(after).problems):
        raise Rejected([note_of(each, _blamed(each, after, edits)) for each in problems])
    return ledger.with_outdated(before, after)


def _written(files: Files, protocol: ProtocolSet, edits: list[Edit]) -> tuple[Files, Files]:
    """The files before and after, both spelling out a borrowed criterion that is edited."""
    before, after = dict(files), dict(files)
    for path in dict.fromkeys(each.entry.file for each in edits):
        old = new = ledger.peek(files, path)
        for edit in (each for each in edits if each.entry.file == path):
            entry, at = edit.entry, edit.entry.at
            if edit.field in RULE_FIELDS:
                at = (*at, "when" if edit.field == "condition" else edit.field)
                borrows = value_at(new, [*entry.at, "criterion"]) is None
                if edit.field == "condition" and borrows:
                    # It would otherwise change or vanish with the fact that it came from.
                    criterion = dict(protocol.rules[entry.key].criterion)
                    old, new = (
                        with_value(x, [*entry.at, "criterion"], criterion) for x in (old, new)
                    )
            else:
                at = (*at, "criterion") if entry.is_rule else at
                if value_at(new, at) is None:
                    criterion = dict(protocol.rules[entry.key].criterion)
                    old, new = (with_value(each, at, criterion) for each in (old, new))
                at = (*at, edit.field) if isinstance(value_at(new, at), dict) else at
            new = with_value(new, at, edit.value)
        before[path], after[path] = rewrite(files[path], old), rewrite(files[path], new)
    return before, after


def _blamed(problem: Problem, files: Files, edits: list[Edit]) -> Place | None:
    """The cell whose edit stands nearest above a problem."""
    own = [each for each in edits if each.entry.file == problem.file]
    lines = shared_document(problem.file, files[problem.file]).lines if own else {}
    above = [each for each in own if lines[each.entry.at] <= problem.line] or own
    return max(above, key=lambda each: lines[each.entry.at]).place if above else None
