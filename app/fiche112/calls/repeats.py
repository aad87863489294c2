"""When another call counts as a repeat: the same number or address, within a day."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, Connection, select

from fiche112.calls import contact
from fiche112.database.schema import address_words, calls
from fiche112.database.types import AnyRow

REPEAT_WINDOW = timedelta(hours=24)


def matching(connection: Connection, call: AnyRow) -> dict[str, set[int]]:
    """The numbers of the calls that match on each ground, which may include this call's own."""
    return {"phone": _same_phone(connection, call), "address": _same_address(connection, call)}


def _around(column: ColumnElement[datetime], call: AnyRow) -> ColumnElement[bool]:
    return column.between(call.started_at - REPEAT_WINDOW, call.started_at + REPEAT_WINDOW)


def _same_phone(connection: Connection, call: AnyRow) -> set[int]:
    if len(call.phone_key or "") < contact.SHORTEST_NUMBER:
        return set()
    query = select(calls.c.number).where(calls.c.phone_key == call.phone_key)
    return set(connection.scalars(query.where(_around(calls.c.started_at, call))))


def _same_address(connection: Connection, call: AnyRow) -> set[int]:
    words, index = set((call.address_key or "").split()), address_words.c
    if not words:
        return set()
    telling = {*contact.house_numbers(words), max(words, key=len)}
    query = select(index.call, index.address_key).where(index.word.in_(telling))
    rows = connection.execute(query.where(_around(index.started_at, call)))
    return {number for number, key in rows if contact.same_address(words, set(key.split()))}
