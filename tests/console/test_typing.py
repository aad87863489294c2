"""What a typed line means, and the terminal that shares that logic."""

import io

import pytest

from fiche112.calls.conversation import Focus, current_step, tick
from fiche112.calls.typed_answers import replies, unshifted_digits
from fiche112.cli import main
from fiche112.triage import decide
from fiche112.triage.reading import Reading


@pytest.mark.parametrize(
    ("asked", "lang", "text", "meaning"),
    [
        ("diabetes", "nl", "ja", ("diabetes", True)),
        ("diabetes", "nl", "NON", ("diabetes", False)),
        ("diabetes", "fr", "o", ("diabetes", True)),
        ("diabetes", "fr", "?", ("diabetes", "unknown")),
        ("diabetes", "nl", "8/10", ("pain", 8)),
        ("diabetes", "fr", "8 sur 10", ("pain", 8)),
        ("diabetes", "nl", "39,5", ("temperature", 39.5)),
        ("age_years", "nl", "39.5", ("temperature", 39.5)),
        ("age_years", "nl", "2,5", ("age_years", 2.5)),
        ("age_years", "nl", "39", ("age_years", 39)),
        ("diabetes", "nl", "67j", ("age_years", 67)),
        ("diabetes", "fr", "67j", ("age_years", 67)),
        ("age_years", "fr", "10j", ("age_years", 0.0274)),
        ("age_years", "fr", "45j", ("age_years", 45)),
        ("age_years", "nl", "011", None),
        ("age_years", "nl", "10j", ("age_years", 10)),
        ("age_years", "nl", "6 maanden", ("age_years", 0.5)),
        ("onset_hours", "fr", "3j", ("onset_hours", 72)),
        ("age_years", "nl", "volw", ("age_band", "adult")),
        ("temperature", "nl", "nee", ("temperature", "unknown")),
        ("consciousness", "nl", "ja", ("consciousness", "alert")),
        ("consciousness", "nl", "2", ("consciousness", "drowsy")),
        ("consciousness", "nl", "suf", ("consciousness", "drowsy")),
        ("seizure", "fr", "non", ("seizure", "none")),
        # Each of these fits several answers or none, so the operator is asked to be precise.
        ("consciousness", "nl", "nee", None),
        ("seizure", "nl", "ja", None),
        ("consciousness", "nl", "7", None),
        ("pain", "nl", "11", None),
        ("age_years", "nl", "3 6", None),
        ("age_years", "fr", "1 8 mois", None),
        ("diabetes", "nl", "400j", None),
        ("diabetes", "nl", "jammer", None),
    ],
)
def test_a_typed_answer(be, asked, lang, text, meaning):
    assert next(iter(replies(be, [asked], text, lang)), None) == meaning


@pytest.mark.parametrize(("keys", "digits"), [("&", "1"), ("§è", "67"), ("àç", "09"), ("ça", "ça")])
def test_the_azerty_digit_row_works_without_shift(keys, digits):
    assert unshifted_digits(keys) == digits


def test_a_step_on_screen_does_not_fill_up_with_unread_questions(be):
    stable = {
        "consciousness": "alert",
        "breathing": "normal",
        "circulation": "normal",
        "age_years": 40,
    }
    shown = decide(be, ["033"], stable).step
    after = decide(be, ["033"], stable | {shown[0]: False})
    assert len(after.step) == 6
    assert current_step(be, after, Focus(shown=shown)) == shown[1:]


def test_ticking_never_invents_an_answer_that_the_row_leaves_open(be):
    blank = Reading(be, {})
    assert tick(blank, be.rules["033.06"])[0] == {"amputation": "digit"}
    assert tick(blank, be.rules["033.19"]) == ({}, Focus(rule="033.19"))
    held = Reading(be, {"trapped": True})
    assert tick(held, be.rules["033.17"]) == ({}, Focus(facts=("trapped",)))


def test_the_terminal_holds_the_same_conversation(monkeypatch, capsys, tmp_path):
    typed = [
        "h 67a douleur dans la poitrine",
        "",
        "+",
        "-",
        "/tick 011.03",
        "/level mg 7",
        "/nonsense",
    ]
    typed += ["/set address Rue <Haute> 1", "/send", "/victim 2", "!", "/end"]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(typed)))
    assert main(["call", "--lang", "fr", "--data", str(tmp_path / "data")]) == 0
    printed = capsys.readouterr().out
    conversation, _, report = printed.partition("RAPPORT DE SITUATION")
    for expected in ("Enter  011", "au moins SMUR 2", "needs a reason", "unknown command", "1/"):
        assert expected in conversation
    assert report.splitlines()[1].startswith("SMUR 1")
    for expected in ("Rue <Haute> 1", "67 ans", "011.03", "Envoyé"):
        assert expected in report
    assert main(["verify", "--data", str(tmp_path / "data")]) == 0
    assert "1 call" in capsys.readouterr().out
