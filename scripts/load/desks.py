"""Many signed-in desks at work, with or without a director beside them."""

import argparse
import asyncio
import random
import statistics
import time
import uuid
from collections import defaultdict
from contextlib import closing
from itertools import count
from pathlib import Path

from fiche112.accounts import Role
from fiche112.centre import Centre
from fiche112.protocol import shipped_set
from fiche112.workbench import editing
from fiche112.workbench.drafts import Drafts
from scripts.load.calls import Connection, Request, call_requests
from scripts.load.usage import cpu_seconds, megabytes, yardstick
from tests.servers import Server

REQUESTS_A_SECOND = 2
USER, PASSWORD = "benchmark", "only for this benchmark"
_WARMING_CALLS = 12
_SHORTEST_CALL = 18
_RAMP_SECONDS = 5

Replies = list[tuple[int, int]]


async def print_cards(server: Server, director: Connection) -> None:
    while (status := (await director.ask("/cards/file?lang=nl"))[0]) == 202:
        await asyncio.sleep(0.5)
    if status != 200:
        raise SystemExit(f"the cards were answered with {status}")


def make_draft(data: Path) -> None:
    """With a new keyword, so that publishing has to build a new search robot."""
    with closing(Centre(data)) as centre:
        drafts = Drafts.of(centre)
        draft = drafts.create("be", USER)
        fiche = next(iter(draft.protocol.fiches))
        editing.apply(
            drafts,
            draft.id,
            USER,
            lambda newest: editing.add_keyword(newest, fiche, "fr", "zinzoulette"),
            file=draft.protocol.paths[fiche],
        )


async def publish(server: Server, director: Connection) -> None:
    """As a director does: open the draft's effect, wait for its checks, and publish it."""
    await director.ask("/workbench/1/publish")
    while (await director.ask("/workbench/1/progress"))[0] == 200:
        await asyncio.sleep(2)
    # The server closes the connection after a reply without content.
    director = await Connection.open(server.port, director)
    page = (await director.ask("/workbench/1/publish"))[1].decode()
    version = page.partition('name="version" value="')[2].partition('"')[0]
    if (status := await director.submit("/workbench/1/publish", version=version)) != 303:
        raise SystemExit(f"publishing was answered with {status}")
    # Other processes take it up by themselves.
    await asyncio.sleep(_RAMP_SECONDS * 2)


DURING = {"cards": print_cards, "publish": publish}


async def measure(server: Server, args: argparse.Namespace) -> None:
    with closing(Centre(server.data)) as centre:
        centre.accounts.add_user(USER, PASSWORD, list(Role), by=USER)
    if args.during == "publish":
        make_draft(server.data)
    await asyncio.sleep(2)
    user, be, numbers = await Connection.open(server.port), shipped_set("be"), count()
    await user.sign_in(USER, PASSWORD)

    def new_calls(how_many: int) -> list[list[Request]]:
        return [list(call_requests(be, next(numbers), args.mix)) for _ in range(how_many)]

    for requests in new_calls(_WARMING_CALLS):
        await take_alone(await Connection.open(server.port, user), requests)
    print("desks  requests  p50 ms  p99 ms  max ms  wrong", end="  ")
    print("CPU ms/request  MB  yardstick ms  p99 by kind")
    for desks in args.desks:
        each = args.seconds * REQUESTS_A_SECOND // _SHORTEST_CALL + 1
        await shift(server, user, [new_calls(each) for _ in range(desks)], args)


async def take_alone(connection: Connection, requests: list[Request]) -> Replies:
    call = str(uuid.uuid4())
    return [await connection.send(request, call) for request in requests]


async def shift(
    server: Server, user: Connection, work: list[list[list[Request]]], args: argparse.Namespace
) -> None:
    """Each desk takes its calls. Afterwards one desk alone takes them all, to compare replies."""
    times: dict[str, list[float]] = defaultdict(list)
    taken: list[tuple[list[Request], Replies]] = []
    began, cpu = time.perf_counter(), cpu_seconds(server)
    until = began + args.seconds

    async def desk(number: int, calls: list[list[Request]]) -> None:
        connection = await Connection.open(server.port, user)
        due = began + 1 + random.Random(number).random() * _RAMP_SECONDS
        for requests in calls:
            call, replies = str(uuid.uuid4()), []
            taken.append((requests, replies))
            for request in requests:
                if max(due, time.perf_counter() - _RAMP_SECONDS) > until:
                    return connection.writer.close()
                await asyncio.sleep(due - time.perf_counter())
                replies.append(await connection.send(request, call))
                # From when it was due, so that a server that falls behind cannot hide it.
                times[request.kind].append((time.perf_counter() - due) * 1000)
                due += 1 / REQUESTS_A_SECOND
        return connection.writer.close()

    desks = asyncio.gather(*(desk(number, calls) for number, calls in enumerate(work)))
    if args.during:
        await asyncio.sleep(_RAMP_SECONDS + 1)
        await DURING[args.during](server, await Connection.open(server.port, user))
        if time.perf_counter() > until:
            raise SystemExit(f"{args.during} outlasted the desks; give more --seconds")
        # Stopping here keeps the quiet time afterwards from flattering the figures.
        until = time.perf_counter()
        print(f"{args.during}: done after {until - began - _RAMP_SECONDS - 1:.0f} s")
    await desks
    every = [each for kind in times.values() for each in kind]
    cost, memory = (cpu_seconds(server) - cpu) * 1000 / len(every), megabytes(server)
    speed = yardstick()
    alone, wrong = await Connection.open(server.port, user), 0
    for requests, replies in taken:
        expected = await take_alone(alone, requests[: len(replies)])
        wrong += sum(
            got != want or got[0] >= 300 for got, want in zip(replies, expected, strict=True)
        )
    kinds = ", ".join(f"{kind} {_p99(times[kind]):.0f}" for kind in sorted(times))
    waits = f"{statistics.median(every):7.1f} {_p99(every):7.0f} {max(every):7.0f}"
    used = f"{cost:15.1f} {memory:3.0f} {speed:13.0f}"
    print(f"{len(work):5} {len(every):9} {waits} {wrong:6} {used}  {kinds}", flush=True)


def _p99(values: list[float]) -> float:
    return statistics.quantiles(values, n=100, method="inclusive")[98]
