"""What the console tells a user who cannot save, and what stays in the browser when she leaves."""

import pytest
from playwright.sync_api import expect

from fiche112.accounts import Role
from tests.console.operator import Operator
from tests.records.desks import PASSWORD, Desk, add_users
from tests.servers import served


def test_saved_calls_leave_the_desk_and_unsaved_ones_stay(page, local):
    def sign_in(name):
        page.fill("[name=name]", name)
        page.fill("[name=password]", PASSWORD)
        page.get_by_role("button", name="Aanmelden").click()
        page.wait_for_url(lambda now: "sign-in" not in now)

    def storage_after_signing_out():
        page.goto(f"{url}/account")
        # With a call open she is asked first, and a no changes nothing.
        before, asked = page.evaluate("JSON.stringify(localStorage)"), []
        page.once("dialog", lambda dialog: (asked.append(dialog.message), dialog.dismiss()))
        page.get_by_role("button", name="Afmelden").click()
        assert "nog een oproep open" in asked[0]
        assert page.evaluate("JSON.stringify(localStorage)") == before
        page.once("dialog", lambda dialog: dialog.accept())
        page.get_by_role("button", name="Afmelden").click()
        page.wait_for_url("**/sign-in")
        return page.evaluate("JSON.stringify(localStorage)")

    add_users(local, Role.OPERATOR)
    with served(local) as url:
        page.goto(f"{url}/sign-in")
        sign_in("administrator")
        desk = Operator(page, url)
        page.fill("[data-detail=address]", "Kerkstraat 1")
        page.focus("#line")
        expect(page.locator("#saving :visible")).to_contain_text("rol operator nodig")
        assert "Kerkstraat 1" in storage_after_signing_out()

        sign_in("operator")
        desk.wait()
        call = desk.stored()["id"]
        page.fill("#line", "half getypt")
        other_tab = Operator(page.context.new_page(), url).page
        expect(other_tab.locator("[data-detail=address]")).to_have_value("Kerkstraat 1")
        assert call not in storage_after_signing_out()
        expect(other_tab.locator("[data-detail=address]")).to_have_value("")

    stored = Desk(local)
    stored.sign_in("operator")
    events = stored.get(f"/api/v1/calls/{call}").json["events"]
    texts = [(each["text"], each["by"]) for each in events if "text" in each]
    assert texts == [("Kerkstraat 1", "operator"), ("half getypt", "operator")]


@pytest.mark.parametrize("lang", ["nl", "fr"])
def test_the_warning_leaves_the_header_on_one_row(page, tmp_path, open_centre, lang):
    centre = open_centre(tmp_path / "data")
    add_users(centre)
    page.set_viewport_size({"width": 1280, "height": 720})
    with served(centre) as url:
        page.goto(f"{url}/sign-in")
        page.fill("[name=name]", "administrator")
        page.fill("[name=password]", PASSWORD)
        page.keyboard.press("Enter")
        page.wait_for_url(lambda now: "sign-in" not in now)
        Operator(page, url, lang)
        before = page.locator(".top").bounding_box()
        page.fill("[data-detail=address]", "Kerkstraat 1")
        page.focus("#line")
        expect(page.locator("[data-when=no-role]")).to_be_visible()
        assert page.locator(".top").bounding_box() == before
