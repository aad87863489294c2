"""Serve the application with waitress."""

import socket
import sys
from collections.abc import Sequence
from typing import Any

from flask import Flask
from waitress.adjustments import Adjustments
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, MultiSocketServer, create_server

from fiche112.settings import Settings
from fiche112.web.factory import MAX_REQUEST_BYTES

_CONNECTIONS = 2_000


class _Channel(HTTPChannel):
    def writable(self) -> bool:
        """Leave a reply to the thread that is sending it, unless that thread waits for us.

        Otherwise waitress's loop spins on the open socket, and takes the interpreter from the
        threads that do the work. It is woken for what is left when the request ends.
        """
        waiting = self.total_outbufs_len
        if self.requests and waiting <= self.adj.outbuf_high_watermark:
            return self.will_close
        return waiting > 0 or self.will_close or self.close_when_flushed


def bind(host: str, port: int) -> list[socket.socket]:
    """A listening socket for each address of `host`. Several processes can serve them."""
    wanted = Adjustments(host=host, port=port)
    # Resolved by now, whatever the stubs say.
    addresses: Any = wanted.listen
    return [
        socket.create_server(address, family=family, backlog=wanted.backlog)
        for family, _, _, address in addresses
    ]


def listen(
    app: Flask, settings: Settings, host: str, port: int
) -> BaseWSGIServer | MultiSocketServer:
    """A server that has its port, and answers once it is run."""
    return server_on(app, settings, bind(host, port))


def server_on(
    app: Flask, settings: Settings, sockets: Sequence[socket.socket]
) -> BaseWSGIServer | MultiSocketServer:
    options: dict[str, Any] = {
        "threads": settings.threads,
        "connection_limit": _connection_limit(),
        "asyncore_use_poll": True,
        # In memory, so that a full disk stops nothing but a director's large upload.
        "inbuf_overflow": 2 * MAX_REQUEST_BYTES,
        "outbuf_overflow": 8 * MAX_REQUEST_BYTES,
        "max_request_body_size": 32 * MAX_REQUEST_BYTES,
        # A single desk must see these headers, to refuse the request.
        "clear_untrusted_proxy_headers": bool(settings.proxy),
    }
    if settings.proxy:
        options["trusted_proxy"] = str(settings.proxy)
        options["trusted_proxy_headers"] = {"x-forwarded-for", "x-forwarded-proto"}
    listeners: dict[int, Any] = {}
    server = create_server(app, listeners, sockets=list(sockets), **options)
    for listener in listeners.values():
        if isinstance(listener, BaseWSGIServer):
            listener.channel_class = _Channel
    return server


def _connection_limit() -> int:
    """Each connection is an open file, and with none left waitress spins and SQLite fails."""
    if sys.platform == "win32":
        # Windows has no poll, and its select takes 512 sockets.
        return 500
    import resource

    # Half is left for the database and for what is being sent. systemd starts at 1024.
    files, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 2 * _CONNECTIONS if most == resource.RLIM_INFINITY else min(2 * _CONNECTIONS, most)
    if files != resource.RLIM_INFINITY and files < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))
    return wanted // 2
