"""Column types that behave the same on SQLite and PostgreSQL."""

import json
import zlib
from datetime import UTC, datetime
from typing import Any, TypeAlias

from sqlalchemy import BigInteger, DateTime, Dialect, Integer, LargeBinary, Row, Text, TypeDecorator

AnyRow: TypeAlias = Row[*tuple[Any, ...]]
# SQLite numbers rows by itself only for a column declared INTEGER, which has 64 bits there.
Serial = BigInteger().with_variant(Integer(), "sqlite")


class Words(TypeDecorator[str]):
    """Text that sorts by code point. PostgreSQL refuses NUL, so that becomes U+FFFD."""

    impl = Text().with_variant(Text(collation="C"), "postgresql")
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and storable(value)


class Moment(TypeDecorator[datetime]):
    """Stored in UTC, whatever the time zone of the server or the database."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class Json(TypeDecorator[Any]):
    """Escaped to ASCII, so that every character survives."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str:
        return json.dumps(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return value and json.loads(value)


class Files(TypeDecorator[dict[str, str]]):
    """A protocol set's files by path, compressed."""

    impl = LargeBinary
    cache_ok = True

    def process_bind_param(self, value: dict[str, str] | None, dialect: Dialect) -> bytes:
        return zlib.compress(json.dumps(dict(value or {})).encode(), level=1)

    def process_result_value(self, value: bytes | None, dialect: Dialect) -> dict[str, str] | None:
        return None if value is None else dict(json.loads(zlib.decompress(value)))


def storable(text: str) -> str:
    return text.replace("\0", "\ufffd").encode("utf-8", "replace").decode()
