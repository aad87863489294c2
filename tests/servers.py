"""Servers on a free loopback port: a real `fiche112 serve`, or a quicker one in this process."""

import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from threading import Thread
from urllib.request import ProxyHandler, build_opener

from werkzeug.serving import make_server

from fiche112.web import create_app


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def served(centre):
    server = make_server("127.0.0.1", 0, create_app(centre), threaded=True)
    Thread(target=server.serve_forever, daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}"
    finally:
        server.shutdown()
        server.server_close()


class Server:
    """Use as a context manager; `kill` and `start` again keep the port and the data."""

    def __init__(self, data, env=None, command=(sys.executable, "-m", "fiche112")):
        self.data, self.env, self.command, self.port = data, env, command, free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.log = data.with_name(f"{data.name}-{self.port}.log")

    def start(self):
        arguments = [*self.command, "serve", "--port", str(self.port), "--data", str(self.data)]
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(
                arguments, env=self.env, cwd=self.data.parent, stdout=log, stderr=log
            )
        deadline = time.monotonic() + 180
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                build_opener(ProxyHandler({})).open(f"{self.url}/healthz", timeout=60).close()
                return self
            except OSError:
                time.sleep(0.1)
        self.kill()
        raise RuntimeError(f"the server did not start:\n{self.log.read_text()}")

    def kill(self):
        self.process.kill()
        self.process.wait()

    def __enter__(self):
        return self.start()

    def __exit__(self, *error):
        self.kill()
