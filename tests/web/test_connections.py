"""Many connections, and slow ones."""

import sys
import threading
from contextlib import ExitStack, closing
from http.client import HTTPConnection

from flask import Flask

from fiche112.settings import Settings
from fiche112.web.server import listen
from tests.records.desks import eventually
from tests.servers import Server

# As under systemd or macOS, only lower: the process starts below the limit that it may ask for.
FEW_FILES = """
import runpy, sys
if sys.platform != "win32":
    import resource
    resource.setrlimit(resource.RLIMIT_NOFILE, (64, 512))
runpy.run_module("fiche112", run_name="__main__")
"""


def test_more_desks_connect_than_the_default_limit_on_open_files_allows(tmp_path):
    command = (sys.executable, "-c", FEW_FILES)
    with Server(tmp_path / "data", command=command) as server, ExitStack() as stack:
        for _ in range(100):
            desk = HTTPConnection("127.0.0.1", server.port, timeout=30)
            stack.callback(desk.close)
            desk.request("GET", "/healthz")
            assert desk.getresponse().status == 200


def test_a_reply_that_outgrows_every_buffer_reaches_a_desk_that_reads_late():
    """The thread leaves the rest to waitress's loop, both above and below its high watermark."""
    app, started, pieces = Flask(__name__), threading.Event(), [b"x" * 1_000_000] * 40

    @app.get("/")
    def long():
        started.set()
        return iter(pieces)

    server = listen(app, Settings(threads=4), "127.0.0.1", 0)
    threading.Thread(target=server.run, daemon=True).start()
    with closing(HTTPConnection("127.0.0.1", server.effective_port, timeout=30)) as desk:
        desk.request("GET", "/")
        assert started.wait(30)
        (channel,) = server.active_channels.values()
        eventually(lambda: channel.total_outbufs_len > server.adj.outbuf_high_watermark)
        assert desk.getresponse().read() == b"".join(pieces)
    server.task_dispatcher.shutdown()
