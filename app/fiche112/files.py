"""Write files that only their owner can read, and that are never found half-written."""

import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

_UNFINISHED = ".fiche112-unfinished"
# Untouched for this long, it is not one that another process is still writing.
_ABANDONED_SECONDS = 3600


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """`path` gets what was written when the block ends well, and is untouched otherwise."""
    _remove_abandoned(path.parent)
    descriptor, name = tempfile.mkstemp(_UNFINISHED, f".{path.name[:40]}.", path.parent)
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)


def _remove_abandoned(folder: Path) -> None:
    """A killed process leaves its file behind, hidden, and half a backup holds patients' data."""
    for path in folder.glob(f".*{_UNFINISHED}"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > _ABANDONED_SECONDS:
                path.unlink()
