"""Find calls from their summaries, without reading their events."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, FromClause, Select, func, select, tuple_

from fiche112.calls import contact
from fiche112.calls.repeats import matching
from fiche112.calls.store import UnknownCall
from fiche112.calls.summary import Summary
from fiche112.database import Database
from fiche112.database.schema import address_words, call_fiches, calls, missed_searches
from fiche112.database.types import AnyRow
from fiche112.triage import InvalidInput

FEWEST_DIGITS = 4
_MOST_REPEATS = 50
# A word of more addresses than this is met soon enough by walking back through time.
_COMMON = 20_000
_LAST_CHARACTER = chr(0x10FFFF)


@dataclass(frozen=True, kw_only=True)
class Filter:
    """All that is given must hold. `since` counts itself in; `until` does not."""

    since: datetime | None = None
    until: datetime | None = None
    set_id: str | None = None
    level: str | None = None
    fiche: str | None = None
    # A whole number, however written, or its last digits.
    phone: str | None = None
    # Words in any order, each the beginning of a word of the address; a number must be whole.
    address: str | None = None
    operator: str | None = None
    handed_to: str | None = None
    overridden: bool = False
    with_purged: bool = False


@dataclass(frozen=True)
class Found:
    id: str
    number: int
    set_id: str
    release: int
    purged: bool
    summary: Summary


@dataclass(frozen=True)
class Page:
    calls: list[Found]
    # What to pass as `after` for the next page; None on the last.
    next: int | None


@dataclass(frozen=True)
class Repeat:
    call: Found
    match: list[str]


@dataclass(frozen=True)
class MissedSearch:
    call_id: str
    seq: int
    at: datetime
    text: str


class Finder:
    def __init__(self, database: Database) -> None:
        self._database = database

    def find(self, wanted: Filter, *, after: int | None = None, limit: int = 50) -> Page:
        """One page of calls, the latest first."""
        with self._database.read() as connection:
            bound = None
            if after is not None:
                last = select(calls.c.started_at, calls.c.number).where(calls.c.number == after)
                bound = connection.execute(last).first() if 0 < after < 2**31 else None
                if bound is None:
                    raise InvalidInput("after", "there is no such page")
            rows = _search(connection, wanted, bound, limit + 1)
        found = [found_from(row) for row in rows[:limit]]
        return Page(found, found[-1].number if len(rows) > limit else None)

    def call_backs(self, until: datetime | None = None, limit: int = 200) -> list[Found]:
        """Calls with a call-back still to make, the earliest due first."""
        due = calls.c.call_back_due
        query = select(calls).where(due.is_not(None)).order_by(due).limit(limit)
        with self._database.read() as connection:
            rows = connection.execute(query.where(due <= until) if until else query)
            return [found_from(row) for row in rows]

    def repeats(self, call_id: str) -> list[Repeat]:
        """Other calls within 24 hours from the same number or address, the latest first."""
        with self._database.read() as connection:
            call = connection.execute(select(calls).where(calls.c.id == call_id)).first()
            if call is None:
                raise UnknownCall("there is no call with this id")
            matches = matching(connection, call)
            others = set().union(*matches.values()) - {call.number}
            query = select(calls).where(calls.c.number.in_(others))
            rows = _latest_first(connection, query)[:_MOST_REPEATS]
        return [
            Repeat(
                found_from(row), [name for name, found in matches.items() if row.number in found]
            )
            for row in rows
        ]

    def missed_searches(
        self,
        set_id: str,
        since: datetime | None = None,
        until: datetime | None = None,
        limit: int = 200,
    ) -> list[MissedSearch]:
        """What was typed with no fiche open and suggested nothing, the latest first."""
        miss = missed_searches.c
        query = select(calls.c.id, miss.seq, miss.at, miss.text).join_from(missed_searches, calls)
        query = query.where(miss.set_id == set_id, *_period(miss.at, since, until))
        with self._database.read() as connection:
            rows = connection.execute(query.order_by(miss.at.desc()).limit(limit))
            return [MissedSearch(*row) for row in rows]


def _search(
    connection: Connection, wanted: Filter, bound: AnyRow | None, limit: int
) -> list[AnyRow]:
    """Walk the narrowest index from the latest call back, and test the rest on what it gives."""
    words = contact.address_words(wanted.address or "")
    if wanted.address and wanted.address.strip() and not words:
        return []
    tests = _tests(wanted, words)
    table, narrow = _narrowest(connection, wanted, words)
    at, number = table.c.started_at, table.c.number if table is calls else table.c.call
    walk = select(at, number).where(*narrow, *_period(at, wanted.since, wanted.until))
    walk = walk.order_by(at.desc(), number.desc())
    if table is address_words:
        walk = walk.distinct()
    found: list[int] = []
    size = limit
    while len(found) < limit:
        step = walk.limit(size)
        if bound:
            step = step.where(at <= bound[0], tuple_(at, number) < tuple(bound))
        candidates = connection.execute(step).all()
        # The tests are columns here, not conditions, so that no planner prefers their indexes.
        numbers = [row[1] for row in candidates]
        query = select(calls.c.number, *tests).where(calls.c.number.in_(numbers))
        passed = {row[0] for row in connection.execute(query) if all(row[1:])}
        found += [each for each in numbers if each in passed]
        if len(candidates) < size:
            break
        bound, size = candidates[-1], min(size * 4, 2_000)
    return _latest_first(connection, select(calls).where(calls.c.number.in_(found[:limit])))


def _narrowest(
    connection: Connection, wanted: Filter, words: list[str]
) -> tuple[FromClause, list[ColumnElement[bool]]]:
    if wanted.phone:
        few = select(calls.c.started_at, calls.c.number.label("call"))
        # Apart, or a planner may walk all calls in order of time to spare itself a sort.
        return few.where(_phone_test(wanted.phone)).cte().prefix_with("MATERIALIZED"), []
    if words and not (wanted.handed_to or wanted.overridden):
        index, rarest, fewest = address_words.c, None, _COMMON
        for word in sorted(words, key=len, reverse=True):
            sample = select(index.call).where(_word_test(word)).limit(fewest).subquery()
            count = connection.execute(select(func.count()).select_from(sample)).scalar_one()
            if count < fewest:
                rarest, fewest = word, count
        # The entries of a whole word are in order of time, so even a common one is quick.
        if rarest := rarest or next(filter(str.isdecimal, words), None):
            others = [word for word in words if word != rarest]
            narrow = [_exact_if_alone(connection, rarest), *_has(index.address_key, others)]
            return address_words, narrow + _has_fiche(wanted, index.started_at, index.call)
    if wanted.fiche and not (wanted.handed_to or wanted.overridden):
        level = [call_fiches.c.level == wanted.level] if wanted.level else []
        return call_fiches, [call_fiches.c.fiche == wanted.fiche, *level]
    return calls, _tests(wanted, words)


def _tests(wanted: Filter, words: list[str]) -> list[ColumnElement[bool]]:
    names = ("set_id", "level", "operator", "handed_to")
    tests = [calls.c[name] == value for name in names if (value := getattr(wanted, name))]
    tests += _has_fiche(wanted, calls.c.started_at, calls.c.number)
    if wanted.overridden:
        tests.append(calls.c.override.is_not(None))
    if not wanted.with_purged:
        # A purge empties the seal. A test on `purged_at` would lure a planner to the wrong index.
        tests.append(calls.c.seal != "")
    return tests + _has(calls.c.address_key, words)


def _has_fiche(
    wanted: Filter, at: ColumnElement[datetime], number: ColumnElement[int]
) -> list[ColumnElement[bool]]:
    index = call_fiches.c
    entry = select(index.call).where(index.started_at == at, index.call == number)
    return [entry.where(index.fiche == wanted.fiche).exists()] if wanted.fiche else []


def _phone_test(text: str) -> ColumnElement[bool]:
    key = contact.phone_key(text) or ""
    if len(key) < FEWEST_DIGITS:
        raise InvalidInput("phone", f"give a number, or at least its last {FEWEST_DIGITS} digits")
    return _begins(calls.c.phone_key, key)


def _word_test(word: str) -> ColumnElement[bool]:
    column = address_words.c.word
    return column == word if word.isdecimal() else _begins(column, word)


def _exact_if_alone(connection: Connection, word: str) -> ColumnElement[bool]:
    """Usually one word begins like this, and then its entries need no sorting."""
    column, test = address_words.c.word, _word_test(word)
    ends = {connection.scalar(select(end(column)).where(test)) for end in (func.min, func.max)}
    return column == (ends.pop() or word) if len(ends) == 1 else test


def _begins(column: ColumnElement[str], start: str) -> ColumnElement[bool]:
    return (column >= start) & (column < start + _LAST_CHARACTER)


def _has(key: ColumnElement[str], words: list[str]) -> list[ColumnElement[bool]]:
    # A word has only letters or digits, so it holds no wildcard.
    return [key.like(f"% {word} %" if word.isdecimal() else f"% {word}%") for word in words]


def _period(
    column: ColumnElement[datetime], since: datetime | None, until: datetime | None
) -> list[ColumnElement[bool]]:
    return [*([column >= since] if since else []), *([column < until] if until else [])]


def _latest_first(connection: Connection, query: Select[*tuple[Any, ...]]) -> list[AnyRow]:
    rows = connection.execute(query)
    return sorted(rows, key=lambda row: (row.started_at, row.number), reverse=True)


def found_from(row: AnyRow) -> Found:
    summary = Summary.from_row(row._mapping)
    return Found(row.id, row.number, row.set_id, row.release, bool(row.purged_at), summary)
