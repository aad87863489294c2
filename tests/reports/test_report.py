"""One report as PDF, text and JSON."""

import re
from io import BytesIO

import pytest
from pypdf import PdfReader

AWKWARD = "sat <normaal, pijn >7 C&A Şahin Łukasz <b>vet</b> &amp; 100%"
TYPICAL = {"age_years": 67, "chest_pain": True, "chest_pain_typical": True, "diabetes": "unknown"}


def report(client, format, **more):
    body = {"fiches": ["011"], "answers": TYPICAL, "format": format, **more}
    reply = client.post("/api/v1/report", json=body)
    assert reply.status_code == 200, reply.text
    return reply


def words(reply):
    if reply.mimetype == "application/pdf":
        return " ".join(
            " ".join(p.extract_text() for p in PdfReader(BytesIO(reply.data)).pages).split()
        )
    return " ".join(reply.text.split())


@pytest.mark.parametrize("format", ["pdf", "text", "json"])
@pytest.mark.parametrize(("lang", "level"), [("nl", "MUG 2"), ("fr", "SMUR 2")])
def test_every_format_has_the_level_its_reason_the_advice_and_the_text_as_typed(
    client, be, format, lang, level
):
    text = words(
        report(client, format, lang=lang, notes=AWKWARD, situation={"address": "Kaai <1>"})
    )
    for expected in (level, "011.03", AWKWARD, "Kaai <1>", be.fiches["011"].advice[1][lang]):
        assert expected in text
    assert be.about.closing_advice[0][lang] in text
    assert be.about.status[lang] in text


def test_a_level_that_is_not_final_reads_at_least_and_says_what_was_not_asked(client):
    text = report(client, "text").text
    assert "minstens MUG 2" in text
    assert "Nog niet gevraagd: Bewustzijn" in text
    assert "Onbekend: Diabetes" in text


def test_an_exception_and_an_override_show_both_levels(client):
    dying = {"palliative": True, "consciousness": "unconscious"}
    text = report(client, "text", fiches=["074"], answers=dying).text
    assert "HA 6" in text.splitlines()[1]
    assert "Het vitale bilan alleen geeft MUG 1." in text
    text = report(client, "text", override={"level": "PIT 3", "reason": "arts blijft"}).text
    assert "PIT 3" in text.splitlines()[1]
    assert "De fiche geeft MUG 2. arts blijft" in text


def test_a_doubtful_rule_is_marked(client):
    assert (
        "twijfelachtige regel"
        in report(client, "text", answers={"chest_pain": True, "pain": 5}).text
    )


def test_the_advice_can_be_in_the_callers_language(client, be):
    made = report(client, "json", advice_lang="fr").json
    assert made["label"] == "MUG 2"
    assert be.fiches["011"].advice[0]["fr"] in made["patients"][0]["advice"]


def test_during_an_arrest_the_advice_is_to_resuscitate(client, be):
    made = report(client, "json", answers={"consciousness": "unconscious", "breathing": "absent"})
    advice = made.json["patients"][0]["advice"]
    assert be.about.emergency.advice[0]["nl"] in advice
    assert be.fiches["011"].advice[0]["nl"] not in advice


@pytest.mark.parametrize("notes", ["woord " * 3000, "W" * 19_000, "regel\n" * 3000], ids=len)
def test_long_notes_run_on_over_pages_and_lose_nothing(client, notes):
    reply = report(client, "pdf", notes=notes + " EINDE")
    _, *later = (page.extract_text() for page in PdfReader(BytesIO(reply.data)).pages)
    assert len(later) > 1
    assert all(re.search(r"Situatie\w+ · \d\d/\d\d/\d{4}", page) for page in later)
    assert words(reply).count(notes[:5].strip()[0]) >= notes.count(notes[0])
    assert "EINDE" in words(reply).replace(" ", "")


@pytest.mark.parametrize(("character", "printed"), [("中", "[U+4E2D]"), ("‱", "‱")])
def test_a_long_note_in_wide_characters_fits_the_pages(client, character, printed):
    text = words(report(client, "pdf", notes=character * 1300))
    assert text.count(printed[0]) >= 1300


def test_a_measure_is_printed_with_the_decimals_it_was_decided_on(client):
    assert "37,96 °C" in report(client, "text", answers=TYPICAL | {"temperature": 37.96}).text


def test_a_character_the_font_lacks_is_spelled_out(client):
    assert "[U+4E2D][U+0000]" in words(report(client, "pdf", notes="中\0"))


def test_typed_lines_cannot_pass_for_lines_of_the_report(client):
    text = report(client, "text", notes="x\nNiveau: HA 8").text
    assert "\nNiveau: HA 8" not in text


@pytest.mark.parametrize(
    ("lang", "line"), [("nl", "Onbekend: Diabetes"), ("fr", "Inconnu\u00a0: Diabète")]
)
def test_a_label_ends_in_the_colon_of_its_language(client, lang, line):
    assert line in report(client, "text", lang=lang).text
