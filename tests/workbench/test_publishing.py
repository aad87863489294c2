import pytest

from fiche112.accounts import Refused
from fiche112.calls.events import EVENT
from fiche112.cli import main
from fiche112.database import Conflict
from fiche112.protocol import parse_set
from fiche112.settings import Settings
from fiche112.workbench import publishing, replays, review, updates
from fiche112.workbench.assessment import assessment_of
from fiche112.workbench.drafts import Drafts
from fiche112.workbench.effect import level_shifts
from fiche112.workbench.fiches import retire_fiche
from tests.workbench.small_set import BACK_FILE, FACTS_FILE, FILES, HEAD_FILE, LOWERED, changed

REASON = {"010.10": "As printed"}


def shifts(files):
    found, _ = level_shifts(parse_set(FILES), parse_set(files))
    return [(each.key, each.before, each.after, each.lowered) for each in found]


def test_a_shared_threshold_lowers_every_rule_that_uses_it():
    assert shifts(changed(FILES, FACTS_FILE, (">= 7", ">= 8"))) == [
        ("010.10", "A1", "B2", True),
        ("020.01", "B2", "C3", True),
    ]


def test_lowered_levels_come_before_raised_ones():
    files = changed(FILES, HEAD_FILE, ("pain >= 4", "pain >= 2"))
    files = changed(files, BACK_FILE, ("B2, when", "C3, when"))
    assert shifts(files) == [("020.01", "B2", "C3", True), ("010.11", "C3", "B2", False)]


def test_wording_changes_no_level():
    assert shifts(changed(FILES, HEAD_FILE, ("Matig", "Middel"))) == []


def test_a_retired_fiche_counts_as_lowered(small_centre):
    files = retire_fiche(Drafts.of(small_centre).create("small", "an"), "020")
    assert parse_set(files).fiches["010"].related == ()
    assert {(key, lowered) for key, _, _, lowered in shifts(files)} == {("020", True)}


def test_stored_calls_and_regression_queries_are_replayed(
    small_centre, assessed, tmp_path, monkeypatch
):
    for pain in (9, 5):
        call = small_centre.calls.create(small_centre.library.current("small"), "op")
        for event in (
            {"id": "a", "type": "fiche_opened", "fiche": "010"},
            {"id": "b", "type": "answered", "answers": {"sudden": True, "pain": pain}},
        ):
            small_centre.calls.append(call, EVENT.validate_python(event), "op")
    (folder := tmp_path / "small/regression/own").mkdir(parents=True)
    rows = "lang\tquery\tbest\talso\nnl\tspit\t020\t\nnl\tbarst\t010\t\n"
    (folder / "queries.tsv").write_text(rows)
    monkeypatch.setattr(replays, "PROTOCOLS", tmp_path)
    result = assessment_of(assessed(changed(LOWERED, BACK_FILE, ("spit", "hernia"))))
    assert (result.calls.total, result.calls.lowered, result.calls.raised) == (2, 1, 0)
    assert [(query.text, query.gain) for query in result.queries] == [("spit", -1)]
    assert result.shifts[0].example.given == {"sudden": "yes", "pain": "7"}


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        (FILES, "same as the published"),
        (LOWERED, "needs a reason: 010.10"),
        (changed(FILES, HEAD_FILE, ("pain >= 4", "pain >= 3")), "Failed checks"),
        (changed(FILES, BACK_FILE, ("doubtful", "printed")), "lose their mark.*020.01"),
        (changed(FILES, "set.yaml", ("id: small", "id: other")), "belong to the set other"),
    ],
)
def test_what_blocks_publishing(small_centre, published, files, cause):
    with pytest.raises(Refused, match=cause):
        published(files)
    assert small_centre.library.current("small").number == 1


def test_an_edit_after_the_check_needs_a_new_check(small_centre, assessed):
    draft = assessed(changed(FILES, HEAD_FILE, ("Matig", "Middel")))
    later = Drafts.of(small_centre).save(draft, LOWERED, "bo", "draft.edited")
    with pytest.raises(Conflict):
        publishing.publish(small_centre, draft, "an", "", {})
    with pytest.raises(Refused, match="not been checked"):
        publishing.publish(small_centre, later, "an", "", {})
    assert len(small_centre.library.history("small")) == 1


def test_publish_and_roll_back(small_centre, published):
    assert published(LOWERED, **REASON).metadata["lowered"][0]["reason"] == "As printed"
    assert Drafts.of(small_centre).all() == []
    restored = publishing.roll_back(small_centre, "small", 1, "bo", expected=2)
    assert (restored.number, dict(restored.protocol.files)) == (3, FILES)
    assert small_centre.library.get("small", 2).protocol.rules["010.10"].level == "B2"
    with pytest.raises(Refused, match="meanwhile"):
        publishing.roll_back(small_centre, "small", 1, "an", expected=2)


def test_a_second_director_approves_exactly_what_was_proposed(small_centre, published):
    small_centre.settings, drafts = Settings(second_director=True), Drafts.of(small_centre)
    assert published(LOWERED, **REASON) is None
    (draft,) = drafts.all()
    with pytest.raises(Refused, match="Another director"):
        publishing.approve(small_centre, draft, "AN")
    key = "rule/010.11"
    draft = review.confirm(drafts, draft.id, "an", key, draft.content.items[key].fingerprint)
    with pytest.raises(Refused, match="Nobody has asked"):
        publishing.approve(small_centre, draft, "bo")
    published(draft, **REASON)
    release = publishing.approve(small_centre, drafts.get(draft.id), "bo")
    assert (release.author, release.metadata["approved_by"]) == ("an", "bo")


def test_a_draft_that_fell_behind_keeps_both_sides(small_centre, published):
    drafts, key = Drafts.of(small_centre), "rule/020.01"
    mine = drafts.create("small", "an", changed(FILES, HEAD_FILE, ("barst", "barst | druk")))
    other = drafts.create("small", "bo", changed(FILES, HEAD_FILE, ("barst", "bonk | barst")))
    published(review.confirm(drafts, other.id, "bo", key, other.content.items[key].fingerprint))
    with pytest.raises(Refused, match="up to date"):
        published(mine)
    protocol = published(updates.catch_up(drafts, drafts.get(mine.id), "an")).protocol
    assert protocol.fiches["010"].keywords["nl"] == ["migraine", "bonk", "barst", "druk"]
    assert protocol.confirmed_rules == {"020.01"}


def test_a_newer_shipped_set_is_merged_against_its_ancestor(small_centre, published):
    drafts = Drafts.of(small_centre)
    published(changed(LOWERED, HEAD_FILE, ("Céphalée", "Mal de tête")), **REASON)
    second = changed(FILES, HEAD_FILE, ("Sinds wanneer", "Hoe lang"), ("Hoofdpijn", "Hoofd"))
    draft = updates.offer_shipped(drafts, parse_set(second), "an")
    assert updates.offer_shipped(drafts, parse_set(second), "an") is None
    (clash,) = updates.clashes_of(draft)
    assert clash.at == ("title",)
    with pytest.raises(Refused, match="conflicts"):
        published(draft)
    draft = updates.settle(drafts, drafts.get(draft.id), "an", clash.key, theirs=True)
    fiche = published(draft).protocol.fiches["010"]
    assert (fiche.title["nl"], fiche.questions[0]["nl"]) == ("Hoofd", "Hoe lang?")
    assert fiche.rules[0].level == "B2"

    third = changed(second, HEAD_FILE, ("Hoe lang", "Hoe lang al"))
    third["fiches/020-back.yaml"] = third.pop(BACK_FILE)
    draft = updates.offer_shipped(drafts, parse_set(third), "an")
    assert not updates.clashes_of(draft)
    assert draft.protocol.fiches["010"].questions[0]["nl"] == "Hoe lang al?"
    assert draft.protocol.rules["010.10"].level == "B2"


def test_the_commands(small_centre, capsys):
    def run(*words):
        code = main([*words, "--data", str(small_centre.folder)])
        return code, "".join(capsys.readouterr())

    number = str(Drafts.of(small_centre).create("small", "an", LOWERED).id)
    assert '- "A1"' in run("draft", "diff", number)[1]
    code, text = run("draft", "publish", number)
    assert code == 1
    assert "LOWERED 010.10: A1 -> B2" in text
    assert run("draft", "publish", number, "--reason", "010.10", "As printed")[0] == 0
    assert run("release", "restore", "1", "--set", "small")[0] == 0
    assert "restores release 1" in run("release", "list", "--set", "small")[1]
