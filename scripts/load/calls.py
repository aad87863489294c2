"""The requests of fictional calls, and a desk's connection to send them over."""

import asyncio
import json
import random
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from fiche112.protocol import ProtocolSet
from fiche112.triage.cases import example, walk
from tests.protocols.tables import STORIES

# Stands for the call's id, which is new each time the call is sent.
CALL = "CALL"


@dataclass(frozen=True)
class Request:
    kind: str
    path: str
    body: dict[str, Any] | None = None


def call_requests(be: ProtocolSet, number: int, mix: str) -> Iterator[Request]:
    """One call as the console makes it, or as a dispatch system would through the API.

    Each number has its own rule and age, so that the server cannot reuse an earlier decision.
    """
    story, chance = STORIES[number % len(STORIES)], random.Random(number)
    lang, text, fiche = story["lang"], story["opening"], be.fiches[story["fiche"]]
    answers = {name: fact.usual_value for name, fact in be.facts.items()}
    answers |= example(be, fiche, chance.choice(fiche.rules)) or {}
    if answers["age_years"] == be.facts["age_years"].usual_value:
        answers["age_years"] = chance.randrange(18, 95)
    events: list[dict[str, Any]] = []
    pinned = {"lang": lang, "release": 1}
    at = "2026-01-01T12:00:00Z"

    def happen(event: dict[str, Any], so_far: dict[str, Any]) -> Iterator[Request]:
        events.append({"id": f"e{len(events)}", "at": at, **event})
        yield Request("save", f"/api/v1/calls/{CALL}/events", events[-1])
        if mix == "api":
            body = {"fiches": [fiche.id], "answers": so_far, **pinned}
            yield Request("decide", "/api/v1/triage", body)
        else:
            yield Request("decide", "/console/view", {"events": list(events), **pinned})
            yield Request("poll", "/healthz")
            yield Request("poll", f"/api/v1/calls/{CALL}/events?after={len(events)}")

    route = "/api/v1/search" if mix == "api" else "/console/read"
    for length in range(len(text) // 8, len(text), len(text) // 8 + 1):
        yield Request("search", route, {"text": text[: length + 1], **pinned})
    yield Request("save", "/api/v1/calls", {"id": CALL, "release": 1})
    yield from happen({"type": "fiche_opened", "fiche": fiche.id}, {})
    for decision in walk(be, [fiche.id], answers):
        if step := {name: answers[name] for name in decision.step}:
            yield from happen({"type": "answered", "answers": step}, {**decision.answers, **step})


@dataclass
class Connection:
    """The least HTTP client that will do, as it shares the machine with the server."""

    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    cookie: str = ""
    csrf: str = ""

    @classmethod
    async def open(cls, port: int, signed_in: "Connection | None" = None) -> "Connection":
        credentials = (signed_in.cookie, signed_in.csrf) if signed_in else ()
        return cls(*await asyncio.open_connection("127.0.0.1", port), *credentials)

    async def sign_in(self, name: str, password: str) -> None:
        self.csrf = json.loads((await self.ask("/api/v1/session"))[1])["csrf"]
        if (status := await self.submit("/sign-in", name=name, password=password)) != 303:
            raise SystemExit(f"signing in was answered with {status}")

    async def submit(self, path: str, **form: object) -> int:
        return (await self.ask(path, urlencode(form), "application/x-www-form-urlencoded"))[0]

    async def send(self, request: Request, call: str) -> tuple[int, int]:
        """The status, and a hash of what the reply says apart from the call's id."""
        body = json.dumps(request.body).replace(f'"{CALL}"', f'"{call}"') if request.body else ""
        status, content = await self.ask(request.path.replace(CALL, call), body)
        # The health names the current release, which publishing changes.
        return status, request.path != "/healthz" and hash(content.replace(call.encode(), b""))

    async def ask(
        self, path: str, body: str = "", kind: str = "application/json"
    ) -> tuple[int, bytes]:
        head = f"{'POST' if body else 'GET'} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\n"
        head += f"Cookie: {self.cookie}\r\nX-CSRFToken: {self.csrf}\r\nContent-Type: {kind}\r\n"
        self.writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n{body}".encode())
        reply = await self.reader.readuntil(b"\r\n\r\n")
        if cookie := re.search(rb"Set-Cookie: (fiche112=[^;]*)", reply):
            self.cookie = cookie[1].decode()
        length = re.search(rb"Content-Length: (\d+)", reply)
        return int(reply[9:12]), await self.reader.readexactly(int(length[1]) if length else 0)
