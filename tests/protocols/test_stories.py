"""A regression set: call stories with a model's expected level, and the answers they gave."""

from fiche112.triage.cases import run_case
from tests.protocols.tables import STORIES

KNOWN_OVER_TRIAGE = ["S097", "S116", "S154", "S217"]
KNOWN_OVER_TRIAGE += ["A012", "B003", "B004", "B010", "B090", "B100"]
# Its label reads the chart's vital row as MUG 1 for a severe breathing disorder. Evaluation rule 3
# gives MUG 2, which sends the same team; docs/known-gaps.md puts this to the director.
KNOWN_OTHER_READING = ["B089"]


def test_only_the_known_stories_differ_from_their_label(be):
    under, over = [], []
    for story in STORIES:
        given = dict(answer.split("=") for answer in story["answers"].split())
        decision = run_case(be, story["chosen"].split(), given)
        gap = be.rank(decision.level) - be.rank(story["level"] or None)
        if gap:
            (under if gap > 0 else over).append(story["id"])
    assert len(STORIES) >= 200
    assert (under, over) == (KNOWN_OTHER_READING, KNOWN_OVER_TRIAGE)
