"""What a server and the processes that answer for it use, from Linux's /proc."""

import os
import re
import time
from pathlib import Path

from tests.servers import Server


def _processes(server: Server) -> list[Path]:
    """Its copies have its command line; a worker that makes cards or checks a draft does not."""
    own = Path(f"/proc/{server.process.pid}")
    line, found = (own / "cmdline").read_bytes(), []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            found += [process] * ((process / "cmdline").read_bytes() == line)
        except OSError:
            continue
    return found


def cpu_seconds(server: Server) -> float:
    rows = [(each / "stat").read_text().rsplit(")", 1)[1].split() for each in _processes(server)]
    return sum(int(row[11]) + int(row[12]) for row in rows) / os.sysconf("SC_CLK_TCK")


def megabytes(server: Server) -> float:
    """Resident memory; for several processes, with what they share counted once."""
    texts = [(each / "smaps_rollup").read_text() for each in _processes(server)]
    kind = "Rss" if len(texts) == 1 else "Pss"
    return sum(int(re.findall(rf"{kind}: +(\d+)", text)[0]) for text in texts) * 1024 / 1e6


def yardstick() -> float:
    """Milliseconds for a fixed piece of Python. A shared machine's speed varies twofold."""
    began, names = time.process_time(), {}
    for number in range(1_000_000):
        names[str(number % 50_000)] = number
    return (time.process_time() - began) * 1000
