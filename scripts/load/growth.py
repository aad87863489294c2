"""Time and memory with a multiple of the Belgian fiches and their lexicon."""

import re
import resource
import time

from fiche112.protocol import ProtocolSet, documents, parse_set, shipped_set
from fiche112.search import Robot
from fiche112.triage.checks import check_set
from tests.protocols.tables import STORIES


def multiplied(be: ProtocolSet, times: int) -> dict[str, str]:
    """The set with each fiche and its lexicon `times` over, under new numbers, facts and words."""
    files = dict(be.files)
    for copy, suffix in enumerate("bdfgkmpvz"[: times - 1], start=1):
        for fiche in be.fiches.values():
            own = "|".join([*fiche.facts, *fiche.terms]) or "$^"
            text = re.sub(rf"\b({own})\b", rf"\1_{copy}", be.files[be.paths[fiche.id]])
            files[f"fiches/{copy}{fiche.id}.yaml"] = text.replace(
                f'"{fiche.id}', f'"{copy}{fiche.id}'
            )
            lines = be.files[f"lexicon/{fiche.id}.yaml"].replace(
                f'"{fiche.id}"', f'"{copy}{fiche.id}"'
            )
            files[f"lexicon/{copy}{fiche.id}.yaml"] = "\n".join(
                line if ":" in line else re.sub(r"\b([a-z]{5,})\b", rf"{suffix}o\1", line)
                for line in lines.split("\n")
            )
    return files


def measure_size(times: int) -> None:
    files = multiplied(shipped_set("be"), times)
    # The shipped files were just parsed, and their copies were not.
    documents._parsed.cache_clear()
    started = time.perf_counter()
    protocol = parse_set(files)
    loaded, robot = time.perf_counter(), Robot(protocol)
    built = time.perf_counter()
    for story in STORIES:
        robot.search(story["opening"], story["lang"])
    searched = time.perf_counter()
    check_set(protocol, protocol.paths[STORIES[0]["fiche"]])
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
    print(
        f"{len(protocol.fiches):4} fiches: load {loaded - started:.1f} s,"
        f" robot {built - loaded:.1f} s, search {(searched - built) * 1000 / len(STORIES):.1f} ms,"
        f" checking one fiche {(time.perf_counter() - searched) * 1000:.0f} ms, peak {peak:.0f} MB"
    )
