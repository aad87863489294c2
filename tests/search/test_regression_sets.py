"""Floors on the labelled sets. The lexicon was mended on them, so they show no more than that."""

import pytest

from fiche112.resources import PROTOCOLS
from scripts.search_report import FACTS, TOLERANCE, acceptable, read

SETS = sorted((PROTOCOLS / "be" / "regression").iterdir())
pytestmark = [
    pytest.mark.parametrize("folder", SETS, ids=lambda folder: folder.name),
    pytest.mark.parametrize("lang", ["nl", "fr"]),
]


def rows(folder, name, lang):
    return [row for row in read(folder / f"{name}.tsv") if row["lang"] == lang]


def test_ranking_and_every_suggestion_quotes_the_caller(robot, folder, lang):
    queries = []
    for row in rows(folder, "queries", lang):
        results = robot.search(row["query"], lang).results
        queries.append((row, [result.fiche for result in results]))
        for result in results:
            assert result.matched
            assert all(words in row["query"] for words in result.matched)
    for depth, floor in ((1, 0.95), (3, 0.98)):
        missed = [row["query"] for row, got in queries if not acceptable(row) & set(got[:depth])]
        assert len(missed) <= (1 - floor) * len(queries), missed


def test_alarms(robot, folder, lang):
    for label, allowed in (("1", 0.05), ("0", 0.15)):
        texts = [row["query"] for row in rows(folder, "alarms", lang) if row["alarm"] == label]
        wrong = [text for text in texts if robot.search(text, lang).alarm != (label == "1")]
        assert len(wrong) <= allowed * len(texts), wrong


def test_facts_are_read_or_left_out(robot, folder, lang):
    stated = left_out = 0
    for row in rows(folder, "facts", lang):
        facts = robot.search(row["text"], lang).facts
        for name in FACTS:
            stated += bool(row[name])
            if facts[name] is None:
                left_out += bool(row[name])
            else:
                assert row[name], row["text"]
                assert facts[name] == pytest.approx(float(row[name]), abs=TOLERANCE), row["text"]
    assert left_out <= 0.05 * stated
