"""Load, start-up and memory of one server, on loopback.

python scripts/benchmark_load.py desks [--desks 100 150 ...] [--seconds 30] [--mix console|api]
                                           [--during cards|publish] [--processes 2]
python scripts/benchmark_load.py start [--times 5]
python scripts/benchmark_load.py memory [--searches 100000]
python scripts/benchmark_load.py growth [--times 10]
"""

import argparse
import asyncio
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from scripts.load import desks, growth
from scripts.load.calls import Connection
from scripts.load.usage import megabytes, yardstick
from tests.protocols.tables import STORIES
from tests.servers import Server


def start(folder: Path, times: int) -> None:
    for number in range(times):
        for which in ("new data folder", "later start"):
            began = time.perf_counter()
            with Server(folder / f"data{number}") as server:
                took = time.perf_counter() - began
                used = f"{megabytes(server):.0f} MB, yardstick {yardstick():.0f} ms"
                print(f"{which}: ready in {took:.1f} s, {used}", flush=True)


async def memory(server: Server, args: argparse.Namespace) -> None:
    connection, chance = await Connection.open(server.port), random.Random(112)
    for number in range(args.searches + 1):
        story = chance.choice(STORIES)
        letters = list(story["opening"])
        letters[chance.randrange(len(letters))] = chance.choice("azertyuiop")
        new_word = "".join(chance.choices("abcdefghijklmnopqrstuvwxyz", k=9))
        body = {"text": f"{''.join(letters)} {new_word}", "lang": story["lang"]}
        status, _ = await connection.ask("/api/v1/search", json.dumps(body))
        if status != 200:
            raise SystemExit(f"a search was answered with {status}")
        if number % (args.searches // 10) == 0:
            print(f"{number:7} different searches: {megabytes(server):.1f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("what", choices=["desks", "start", "memory", "growth", "size"])
    parser.add_argument("--desks", type=int, nargs="+", default=[100])
    parser.add_argument("--seconds", type=int, default=30)
    parser.add_argument("--mix", choices=["console", "api"], default="console")
    parser.add_argument("--processes", "--servers", type=int, default=1)
    parser.add_argument("--during", choices=list(desks.DURING))
    parser.add_argument("--searches", type=int, default=100_000)
    parser.add_argument("--times", type=int, choices=range(1, 11), default=10)
    args = parser.parse_args()
    if args.what == "size":
        return growth.measure_size(args.times)
    if args.what == "growth":
        # Each in a process of its own, so that the peaks are apart.
        for times in (1, args.times):
            subprocess.run([sys.executable, __file__, "size", "--times", str(times)], check=True)
        return None
    with tempfile.TemporaryDirectory() as folder:
        if args.what == "start":
            return start(Path(folder), args.times)
        settings = os.environ | {"FICHE112_PROCESSES": str(args.processes)}
        with Server(Path(folder) / "data", settings) as server:
            asyncio.run((desks.measure if args.what == "desks" else memory)(server, args))
    return None


if __name__ == "__main__":
    main()
