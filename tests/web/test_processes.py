"""A server with several processes is one server to its desks and to its administrator."""

import os
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from tests.records.desks import Remote, eventually, note, prepare
from tests.servers import Server

# As the workbench's trial of a draft leaves one behind.
IDLE_POOL = """
import signal, sys, time
from concurrent.futures import ProcessPoolExecutor
from fiche112.web import workers
from fiche112.workbench import processes

def work(number):
    pool = ProcessPoolExecutor(1, processes.CONTEXT, processes.step_back)
    print(pool.submit(abs, -1).result(), flush=True)
    time.sleep(600)

workers._ENDING_SECONDS = 600
signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
signal.signal(signal.SIGINT, signal.default_int_handler)
workers.supervise(1, work)
"""


def children(server):
    pid = server.process.pid
    return {int(n) for n in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()}


def is_free(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) != 0


# Only Linux lists a process's children.
if sys.platform == "linux":

    def test_they_share_calls_replace_the_dead_and_end_with_the_server(tmp_path):
        settings = os.environ | {"FICHE112_PROCESSES": "2"}
        with Server(prepare(tmp_path / "data"), settings) as server:
            eventually(lambda: len(children(server)) == 2)
            desk, first = Remote(server), children(server)
            call, names = desk.call(), [f"n{number}" for number in range(40)]
            with ThreadPoolExecutor(4) as pool:
                sent = pool.map(lambda name: Remote(server).send(call, note(id=name)), names)
                assert set(sent) == {200}

            cores = {frozenset(os.sched_getaffinity(worker)) for worker in first}
            assert {len(each) for each in cores} == {1}

            for worker in first:
                os.kill(worker, signal.SIGKILL)
            assert sorted(desk.event_ids(call)) == sorted(names)
            eventually(lambda: len(children(server) - first) == 2)
            assert "a server process ended with code -9" in server.log.read_text()

            server.kill()
            eventually(lambda: is_free(server.port))
            server.start()
            assert len(desk.event_ids(call)) == len(names)
            server.process.terminate()
            assert server.process.wait(30) == 0
            assert is_free(server.port)

    def test_ctrl_c_ends_a_process_that_has_workers_of_its_own():
        command = (sys.executable, "-c", IDLE_POOL)
        process = subprocess.Popen(command, stdout=subprocess.PIPE, start_new_session=True)
        try:
            assert process.stdout.readline() == b"1\n"
            os.killpg(process.pid, signal.SIGINT)
            # The output ends only when every process has.
            assert process.communicate(timeout=30)[0] == b""
            assert process.returncode == 0
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
