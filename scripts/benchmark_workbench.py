"""Processor time of the workbench's steps on the Belgian set: scripts/benchmark_workbench.py"""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from fiche112.centre import Centre
from fiche112.workbench import editing, publishing, review
from fiche112.workbench.assessment import assess
from fiche112.workbench.drafts import Drafts


@contextmanager
def timed(step: str) -> Iterator[None]:
    start = time.process_time()
    yield
    print(f"{step}: {time.process_time() - start:.2f} s", flush=True)


def main(centre: Centre) -> None:
    drafts = Drafts.of(centre)
    centre.library.current().warm()
    draft = drafts.create("be", "benchmark")
    item = next(each for each in draft.content.items.values() if each.group == "doubtful")
    with timed("confirm an item (server)"):
        draft = review.confirm(drafts, draft.id, "benchmark", item.key, item.fingerprint)
    with timed("assess a draft with only confirmations (worker)"):
        assess(centre, draft)
    fiche = next(iter(draft.protocol.fiches))
    with timed("save a keyword (server)"):
        draft = editing.apply(
            drafts,
            draft.id,
            "benchmark",
            lambda newest: editing.add_keyword(newest, fiche, "fr", "zinzoulette"),
            file=draft.protocol.paths[fiche],
        )
    with timed("assess a draft with a new keyword (worker)"):
        result = assess(centre, draft)
    print(f"  {result.tried} calls decided twice, {result.queries_run} queries run twice")
    with timed("publish, with the new robot (server)"):
        publishing.publish(centre, drafts.get(draft.id), "benchmark", "", {})


if __name__ == "__main__":
    with TemporaryDirectory() as folder, closing(Centre(Path(folder))) as opened:
        main(opened)
