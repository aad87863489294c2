"""Whole calls in a real browser, in both languages."""

import re
from io import BytesIO

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from fiche112.triage.cases import example
from tests.console.operator import Operator

WORDS = {
    "nl": {
        "chest": "pijn op de borst",
        "collapse": "mijn man ademt niet meer",
        "child": "mijn dochter van 4 jaar heeft 40,6 koorts",
        "dying": "palliatieve patiënt, reageert nog amper",
        "crash": "twee auto's frontaal gebotst",
        "age": "67j",
    },
    "fr": {
        "chest": "douleur dans la poitrine",
        "collapse": "mon mari ne respire plus",
        "child": "ma fille de 4 ans a 40,6 de fièvre",
        "dying": "patient en soins palliatifs",
        "crash": "collision frontale entre deux voitures",
        "age": "67a",
    },
}
ONE_RULE_PER_LEVEL = [
    "033.02",
    "011.03",
    "033.17",
    "011.06",
    "011.11",
    "033.20",
    "011.09",
    "076.01",
]


@pytest.fixture(params=["nl", "fr"])
def operator(request, page, server):
    return Operator(page, server.url, request.param)


def label(be, operator, level):
    return be.levels[level].label[operator.lang]


def test_chest_pain_from_complaint_to_printed_report(operator, be):
    page, words = operator.page, WORDS[operator.lang]
    page.keyboard.type(words["chest"])
    expect(page.locator("[role=option][aria-selected=true]")).to_contain_text("011")
    operator.press("Enter", "F4")
    operator.say(words["age"], "8/10")
    operator.press("Alt+a")
    operator.say("Kaai <1> & Ş")
    operator.press("Escape")
    operator.answer_all(be, {"chest_pain": True, "chest_pain_typical": True})
    operator.sees_level(label(be, operator, "MUG 2"))
    expect(page.locator("#reason")).to_contain_text("011.03")
    operator.press("F8")
    expect(page.locator("#sent")).to_be_visible()

    operator.press("Alt+r")
    with page.expect_download() as download:
        page.locator("[data-report=pdf]").click()
    text = PdfReader(BytesIO(download.value.path().read_bytes())).pages[0].extract_text()
    for expected in (label(be, operator, "MUG 2"), "011.03", "Kaai <1> & Ş", "67 ", "8/10"):
        assert expected in text
    stored = operator.stored()
    assert (stored["level"], stored["rule"]) == ("MUG 2", "011.03")
    kinds = {event["type"] for event in stored["events"]}
    assert {"said", "fiche_opened", "answered", "detail", "dispatched", "exported"} <= kinds


def test_a_chart_that_finds_nothing_offers_other_fiches(page, server, be):
    operator = Operator(page, server.url)
    operator.say("hoge bloeddruk en hoofdpijn")
    (said,) = (event for event in operator.stored()["events"] if event["type"] == "said")
    first, runner_up, *_ = said["suggested"]
    operator.answer_all(be, {})
    operator.sees_level("HA 8")
    offered = page.locator("#other-fiches .number").all_inner_texts()
    assert offered[0] == runner_up
    assert set(be.fiches[first].related) <= set(offered)
    operator.click("#other-fiches button >> nth=0")
    assert operator.stored()["fiches"] == [first, runner_up]


def test_one_key_reaches_the_top_level_and_the_first_cpr_instruction(operator, be):
    page, cpr = operator.page, be.scripts["cpr"]
    operator.press("F2")
    operator.sees_level(label(be, operator, "MUG 1"))
    expect(page.locator("#player-say")).to_have_text(cpr.variants[-1].steps[0].say[operator.lang])
    operator.press("PageDown", "PageDown", "PageDown")
    expect(page.locator("#rate")).to_have_text("110")
    expect(page.locator("#beat")).to_have_attribute("data-beat", re.compile(r"[3-9]|\d\d"))
    assert len(re.findall(r"\d\d:\d\d:\d\d", page.locator("#times").inner_text())) == 2
    operator.say("5m")
    expect(page.locator("#player-variant")).to_have_value("infant")


def test_alarm_wording_offers_the_same_at_once(operator, be):
    operator.page.keyboard.insert_text(WORDS[operator.lang]["collapse"])
    operator.click("#choices .alarm button")
    operator.sees_level(label(be, operator, "MUG 1"))
    expect(operator.page.locator("#player-say")).to_be_visible()


def test_a_feverish_child_with_facts_confirmed_by_one_key(operator, be):
    operator.say(WORDS[operator.lang]["child"])
    expect(operator.page.locator(".fiche-head").first).to_contain_text("072")
    expect(operator.page.locator("#badge strong")).to_have_count(0)
    operator.press("F9")
    operator.sees_level(label(be, operator, "HA 6"), final=False)
    operator.answer_all(be, {})
    operator.sees_level(label(be, operator, "HA 6"))
    expect(operator.page.locator("#reason")).to_contain_text("072.06")


def test_a_palliative_patient_shows_both_levels(operator, be):
    operator.say(WORDS[operator.lang]["dying"])
    assert operator.asked == "palliative"
    operator.answer_all(be, {"palliative": True, "consciousness": "unconscious"})
    operator.sees_level(label(be, operator, "HA 6"))
    expect(operator.page.locator(".why")).to_contain_text(label(be, operator, "MUG 1"))


def test_two_victims_each_get_a_level_and_the_most_urgent_leads(operator, be):
    operator.say(WORDS[operator.lang]["crash"])
    operator.answer_all(be, {"traffic_accident": True, "public_place": True})
    operator.sees_level(label(be, operator, "AMB 5"))
    operator.press("Alt+v")
    operator.answer_all(be, {"trapped": True})
    operator.sees_level(label(be, operator, "PIT 3"))
    operator.press("Alt+w")
    operator.sees_level(label(be, operator, "AMB 5"))
    expect(operator.page.locator("#lead")).to_contain_text("PIT 3")
    assert operator.report().splitlines()[1].startswith("PIT 3")


def test_a_corrected_answer_changes_everything_that_follows(operator, be):
    operator.say("033")
    operator.answer_all(be, {"pain": 8})
    operator.sees_level(label(be, operator, "MUG 2"))
    operator.click("[data-key=answer-pain]")
    operator.say("5")
    operator.answer_all(be, {})
    operator.sees_level(label(be, operator, "PIT 3"))
    expect(operator.page.locator("#log del")).to_contain_text("8/10")


def test_screen_and_report_agree_at_each_of_the_eight_levels(operator, be):
    seen = []
    for name in ONE_RULE_PER_LEVEL:
        rule, fiche = be.rules[name], be.fiches[name[:3]]
        operator.say(fiche.id)
        operator.answer_all(be, example(be, fiche, rule))
        operator.sees_level(label(be, operator, rule.level))
        text = operator.report()
        assert text.splitlines()[1].startswith(label(be, operator, rule.level))
        assert name in text
        seen.append(rule.level)
        operator.press("Alt+t", "Enter")
    assert seen == list(be.levels)
