import pytest

from fiche112.protocol import parse_set
from fiche112.workbench import ledger, review
from fiche112.workbench.danger import most_dangerous_first
from fiche112.workbench.drafts import Draft, Drafts
from fiche112.workbench.editing import Overtaken
from fiche112.workbench.flow_chart import flow_chart
from fiche112.workbench.review import Review
from tests.workbench.small_set import FACTS_FILE, FILES, HEAD_FILE, changed


@pytest.fixture
def drafts(small_centre):
    return Drafts.of(small_centre)


def confirmed(drafts, draft, *keys):
    for key in keys:
        draft = review.confirm(drafts, draft.id, "an", key, draft.content.items[key].fingerprint)
    return draft


def is_marked(files, rule):
    protocol = parse_set(files)
    return protocol.is_marked(protocol.rules[rule])


@pytest.mark.parametrize(
    ("path", "old", "new", "lapses"),
    [
        (HEAD_FILE, "level: A1\n", "level: B2\n", True),
        (HEAD_FILE, "Soudaine et forte", "Soudaine", True),
        (FACTS_FILE, "pain >= 7", "pain >= 8", True),
        (FACTS_FILE, "Hoeveel pijn", "Geen pijn", True),
        (HEAD_FILE, "level: A1\n", "level: a 1  # respelt\n", False),
        (HEAD_FILE, "Sinds wanneer", "Hoe lang", False),
    ],
)
def test_a_mark_goes_and_a_change_brings_it_back(drafts, path, old, new, lapses):
    draft = confirmed(drafts, drafts.create("small", "an"), "rule/010.10")
    assert not is_marked(draft.files, "010.10")
    assert is_marked(draft.files, "010.11")
    assert is_marked(changed(draft.files, path, (old, new)), "010.10") == lapses


def test_nobody_confirms_what_she_has_not_seen(drafts):
    draft = drafts.create("small", "an")
    drafts.save(draft, changed(FILES, FACTS_FILE, (">= 7", ">= 8")), "bo", "draft.edited")
    with pytest.raises(Overtaken):
        confirmed(drafts, draft, "rule/010.10")


def test_the_status_says_how_far_the_review_is(drafts):
    draft = drafts.create("small", "an")
    items = [item for item in draft.content.items.values() if item.group]
    draft = confirmed(drafts, draft, *(item.key for item in items if not item.lang))
    about = parse_set(draft.files).about
    assert about.status["nl"].startswith("Bewerking. Door een medisch directeur bevestigd")
    assert "modèle" in about.status["fr"]
    assert about.model_translated == ("fr",)
    draft = confirmed(drafts, draft, *(item.key for item in items if item.lang))
    about = parse_set(draft.files).about
    assert f"{len(items)} van {len(items)} punten" in about.status["nl"]
    assert about.model_translated == ()
    edited = changed(draft.files, HEAD_FILE, ("Depuis quand", "Quand"))
    assert parse_set(edited).about.model_translated == ("fr",)


def test_a_script_says_that_it_is_unreviewed_until_it_is_confirmed(drafts):
    path = "scripts/sit.yaml"
    script = """\
id: sit
title: {nl: Zitten, fr: Assis}
basis: {nl: Gangbaar., fr: Courant.}
variants:
  - id: all
    title: {nl: Iedereen, fr: Tous}
    steps: [{phase: perform, say: {nl: Ga zitten, fr: Asseyez-vous}}]
"""
    draft = drafts.create("small", "an", FILES | {path: script})
    unreviewed = "Gangbaar. Dit script is niet nagekeken door een arts."
    assert parse_set(draft.files).scripts["sit"].basis["nl"] == unreviewed
    draft = confirmed(drafts, draft, "scripts/sit")
    day = f"{draft.reviews.confirmed['scripts/sit'].date:%d/%m/%Y}"
    for protocol in (parse_set(draft.files), Review(draft).protocol):
        assert protocol.scripts["sit"].basis == {
            "nl": f"Gangbaar. Door een medisch directeur bevestigd op {day}.",
            "fr": f"Courant. Confirmé par un directeur médical le {day}.",
        }
    edited = changed(draft.files, path, ("Ga zitten", "Ga liggen"))
    assert parse_set(edited).scripts["sit"].basis["nl"] == unreviewed


def test_an_import_neither_forges_nor_drops_confirmations(drafts, published):
    forged = confirmed(drafts, drafts.create("small", "an"), "rule/010.11").files
    forged = changed(forged, "set.yaml", ("model_translated: [fr]\n", ""), ("Bewerking", "Goed"))
    published(confirmed(drafts, drafts.create("small", "an"), "rule/010.10"))
    for files in (forged, FILES):
        draft = drafts.create("small", "bo", files)
        assert list(Review(draft).confirmed) == ["rule/010.10"]
        assert draft.protocol.about == parse_set(FILES).about
        assert draft.metadata["ignored_reviews"]


def test_changing_one_language_marks_the_other_until_it_follows(drafts):
    draft = drafts.create("small", "an")
    for old, new, behind in [
        ("Sinds wanneer", "Hoe lang", [("fr",)]),
        ("Hoe lang", "Hoe lang al", [("fr",)]),
        ("Depuis quand", "Combien de temps", []),
        ("Céphalée", "Mal de tête", [("nl",)]),
        ("Mal de tête", "Céphalée", []),
        ("fr: migraine", "fr: migraine | casque", []),
    ]:
        files = ledger.with_outdated(draft.files, changed(draft.files, HEAD_FILE, (old, new)))
        draft = drafts.save(draft, files, "an", "draft.edited")
        assert [each.note.languages for each in Review(draft).stale] == behind, new


def test_the_shipped_list_is_whole_and_starts_with_possible_undertriage(be):
    state = Review(Draft(0, "be", 1, 1, "", None, {}, be.files))
    assert not state.confirmed
    totals = {name: each.total for name, each in state.progress.items()}
    assert (totals["doubtful"], totals["added"]) == (47, 9)
    assert totals["scripts"] == len(be.scripts)
    assert totals["conflicts"] == sum(len(fiche.conflicts) for fiche in be.fiches.values())
    order = {i.rule: d for i, d in most_dangerous_first(be, state.group("doubtful"))}
    danger = order["011.08"]
    assert (danger.cause, danger.needed, danger.given) == ("other_reading", "AMB 5", "HA 6")
    assert list(order).index("011.08") < list(order).index("011.09") < list(order).index("011.04")


def test_the_chart_follows_the_condition_and_not_the_criterion():
    protocol = parse_set(changed(FILES, HEAD_FILE, ("when: pain >= 4", "when: pain >= 5")))
    boxes = flow_chart(protocol, protocol.chart(protocol.fiches["010"]))
    assert [[line.text for line in box.lines["fr"]] for box in boxes] == [
        ["Soudain", "ET Forte", "= Douleur ≥ 7"],
        ["Douleur ≥ 5"],
        ["Sinon"],
    ]


def test_every_rule_is_drawn_once(be):
    for fiche in be.fiches.values():
        drawn = [box.rule.id for box in flow_chart(be, be.chart(fiche)) if box.rule]
        assert sorted(drawn) == sorted(rule.id for rule in fiche.all_rules)
