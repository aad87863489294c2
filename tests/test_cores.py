import json
import os
import subprocess
import sys

import pytest

from fiche112.cores import better_core

PROBE = """
import os, subprocess, sys, threading
from fiche112.cores import other_cores, keep_to_one
show = "import os; print(sorted(os.sched_getaffinity(0)), flush=True)"
go = threading.Event()
earlier = threading.Thread(target=lambda: (go.wait(), exec(show)))
earlier.start()
keep_to_one(1)
go.set()
earlier.join()
with other_cores():
    child = subprocess.Popen([sys.executable, "-c", show])
child.wait()
exec(show)
"""


@pytest.mark.parametrize(
    ("own", "busy", "expected"),
    [
        (0.9, {0: 0.9, 1: 0.0}, 0),
        (0.5, {0: 1.0, 1: 0.1, 2: 0.0}, 2),
        (0.5, {0: 1.0, 1: 0.4}, 0),
    ],
    ids=["busy with its own work", "shared with another", "the rest is no quieter"],
)
def test_a_server_moves_only_to_get_away_from_others(own, busy, expected):
    assert better_core(0, own, busy) == expected


if sys.platform == "linux":

    def test_every_thread_keeps_to_one_core_and_a_worker_to_the_others():
        shown = subprocess.check_output([sys.executable, "-c", PROBE], text=True)
        thread, worker, afterwards = map(json.loads, shown.splitlines())
        given = os.sched_getaffinity(0)
        assert set(worker) == (given - set(thread) or given)
        assert len(thread) == len(afterwards) == 1
