"""What the loader refuses reaches a director in her own language."""

import pytest

from fiche112.language import translations
from fiche112.protocol import ProtocolError, parse_set
from fiche112.workbench.exchange.notes import refusal
from tests.workbench.small_set import FACTS_FILE, FILES, HEAD_FILE, changed

LEXICON, AIDS = "lexicon/010.yaml", "aids/a.yaml"
TEXT = "{nl: a, fr: a}"


@pytest.mark.parametrize(
    ("path", "old", "new", "dutch"),
    [
        (HEAD_FILE, "cases:", "---\ncases:", "tweede document"),
        (HEAD_FILE, "Sinds wanneer?", "*Sinds", "tussen aanhalingstekens"),
        (HEAD_FILE, '["020"]', '"020"', "‘related’ moet een lijst zijn"),
        (HEAD_FILE, '["020"]', '["030"]', "‘030’ bestaat niet"),
        (HEAD_FILE, "Hoofdpijn", "[a]", "één gewone tekst"),
        (HEAD_FILE, "[sudden, severe]", "[]", "‘when’ moet een lijst zijn"),
        (HEAD_FILE, "{all: [sudden, severe]}", "[sudden]", "één lijn of één groep"),
        (HEAD_FILE, "pain >= 4", "pain >=", "getal"),
        (HEAD_FILE, "pain >= 4", "not " * 10 + "sudden", "8"),
        (HEAD_FILE, "certainty: added", "certainty: sure", "printed, inferred"),
        (HEAD_FILE, '- id: "010.11"', '- id: "010.10"', "010.10 is al"),
        (HEAD_FILE, "pain: 4}", "pain: 40}", "van 0 tot 10"),
        (FACTS_FILE, "whole: yes", "whole: soms", "yes of no"),
        (FACTS_FILE, "usual: 0", "usual: 0\n    fallback: sudden", "terugvallen op een keuze"),
        ("set.yaml", "topics:", "situation: x\ntopics:", "‘situation’ moet velden hebben"),
        ("set.yaml", "topics:", f"words: {{x: {TEXT}}}\ntopics:", "‘x’ moet een van deze zijn"),
        (LEXICON, "", "concepts: {a: {nl: '(a'}}", "haakjes"),
        ("lexicon/x.yaml", "", "examples: {nl: a}", "lexicon van een fiche"),
        (AIDS, "", f"messages: [{{id: a, title: {TEXT}, parts: [{{}}]}}]", "ofwel een tekst"),
    ],
)
def test_a_cause_is_told_in_dutch(path, old, new, dutch):
    with pytest.raises(ProtocolError) as caught:
        parse_set(changed({path: ""} | FILES, path, (old, new)))
    notes = refusal(caught.value.problems).faults
    told = [note.cause(translations("nl").gettext) for note in notes]
    assert any(dutch in each for each in told), told
    assert not any(problem.cause in each for problem in caught.value.problems for each in told)
