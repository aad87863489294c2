"""Reload, Back, a second tab, a double click and a dropped connection."""

import pytest
from playwright.sync_api import expect

from tests.console.operator import Operator, assert_accessible


@pytest.fixture
def operator(page, server):
    """In the middle of a call: at least PIT 3."""
    operator = Operator(page, server.url)
    operator.say("033", "5/10")
    return operator


def test_opening_the_page_creates_no_call(page, server):
    sent = []
    page.on("request", lambda request: sent.append(request.url))
    Operator(page, server.url).press("F1", "Escape")
    assert [url for url in sent if "/api/v1/calls" in url] == []


def test_reload_and_back_keep_the_call_and_half_typed_text(operator):
    page = operator.page
    page.locator("[data-detail=address]").fill("Kerkstr")
    page.locator("#line").fill("viel van de tr")
    for leave in (page.reload, lambda: (page.goto(f"{operator.url}/fiches"), page.go_back())):
        leave()
        operator.sees_level("PIT 3", final=False)
        expect(page.locator("#line")).to_have_value("viel van de tr")
        expect(page.locator("[data-detail=address]")).to_have_value("Kerkstr")


def test_a_second_tab_follows_the_same_call(operator):
    other = Operator(operator.page.context.new_page(), operator.url)
    other.sees_level("PIT 3", final=False)
    other.say("8/10")
    operator.sees_level("MUG 2", final=False)
    ids = [event["id"] for event in operator.stored()["events"]]
    assert len(ids) == len(set(ids))


def test_a_second_desk_continues_the_call_by_its_link(operator, browser):
    call = operator.stored()["id"]
    with browser.new_context() as context:
        other = Operator(context.new_page(), operator.url, query=f"&call={call}")
        other.sees_level("PIT 3", final=False)
        other.say("8/10")
        operator.sees_level("MUG 2", final=False)


def test_a_double_click_answers_one_step(operator):
    operator.say("40j")
    before = len(operator.stored()["events"])
    operator.page.locator("#none").dblclick(delay=120)
    operator.wait()
    assert len(operator.stored()["events"]) == before + 1


def test_lines_typed_ahead_each_answer_their_own_question(operator):
    operator.page.keyboard.type("3\n4\n3\n40\n")
    operator.wait()
    answers = [event["answers"] for event in operator.stored()["events"][-4:]]
    assert answers == [
        {"consciousness": "alert"},
        {"breathing": "normal"},
        {"circulation": "normal"},
        {"age_years": 40},
    ]


def test_a_line_that_was_not_taken_does_not_run_into_the_next(operator):
    page, line = operator.page, operator.page.locator("#line")
    operator.say("011")
    page.route("**/console/read", lambda route: route.abort())
    page.keyboard.type("8\n")
    expect(line).not_to_have_value("")
    page.keyboard.type("1")
    expect(line).to_have_value("8 1")


def test_without_the_server_no_level_shows_and_cpr_goes_on(operator):
    page = operator.page
    page.context.set_offline(True)
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#badge")).to_be_hidden()
    page.keyboard.type("zakt in elkaar\n")
    expect(page.locator("#line")).to_have_value("zakt in elkaar ")
    page.keyboard.press("F2")
    expect(page.locator("#player-say")).to_be_visible()
    expect(page.locator("[data-when=waiting]")).to_be_visible()
    assert_accessible(page)
    page.context.set_offline(False)
    operator.sees_level("MUG 1")
    assert operator.stored()["level"] == "MUG 1"


@pytest.mark.parametrize(("status", "shown"), [(503, "waiting"), (401, "signed-out")])
def test_when_saving_fails_triage_goes_on_and_is_stored_later(operator, status, shown):
    page = operator.page
    page.route(
        "**/api/v1/calls/**", lambda route: route.fulfill(status=status, json={"error": "x"})
    )
    operator.say("8/10")
    operator.sees_level("MUG 2", final=False)
    expect(page.locator(f"[data-when={shown}]")).to_be_visible()
    page.reload()
    operator.sees_level("MUG 2", final=False)
    page.unroute("**/api/v1/calls/**")
    assert operator.stored()["level"] == "MUG 2"
    expect(page.locator("[data-when=saved]")).to_be_visible()


def test_an_ended_call_keeps_unsent_text_and_leaves_nothing_at_the_desk(operator):
    page, call = operator.page, operator.stored()["id"]
    page.keyboard.type("nog half")
    operator.press("Alt+t", "Enter")
    page.wait_for_function(
        "id => !Object.keys(localStorage).some(key => key.includes(id))", arg=call
    )
    events = page.request.get(f"{operator.url}/api/v1/calls/{call}").json()["events"]
    assert [(e["type"], e.get("text")) for e in events[-2:]] == [
        ("note", "nog half"),
        ("ended", None),
    ]
