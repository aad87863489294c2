import re
from contextlib import closing
from http.client import HTTPConnection

import pytest

from fiche112.accounts import Role
from fiche112.web import create_app
from fiche112.web.access import Access, allow
from tests.records.desks import Desk, Remote, add_users, note
from tests.servers import Server

PUBLIC, SIGNED_IN = {Access.PUBLIC}, {Access.PUBLIC, Access.SIGNED_IN}
ALLOWED = {
    "nobody": PUBLIC,
    "operator": SIGNED_IN | {Access.CALLS},
    "director": SIGNED_IN | {Access.CALLS, Access.DIRECTOR},
    "administrator": SIGNED_IN | {Access.ADMINISTRATOR},
    "token": SIGNED_IN | {Access.CALLS},
}
LET_IN = 299


def routes(app):
    for rule in app.url_map.iter_rules():
        if rule.endpoint != "static":
            url = re.sub(r"<any\(['\"]?([\w.-]+)[^>]*>", r"\1", rule.rule)
            access = getattr(app.view_functions[rule.endpoint], "access", None)
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                yield rule.endpoint, method, re.sub(r"<[^>]+>", "1", url), access


def test_every_route_has_an_access_rule_and_none_opens_calls_to_all(app):
    for endpoint, _, url, access in routes(app):
        assert access is not None, f"{endpoint} needs @allow(Access...)"
        if url.startswith(("/api/v1/calls", "/calls")):
            assert access in (Access.CALLS, Access.DIRECTOR), endpoint
        if url.startswith("/admin"):
            assert access is Access.ADMINISTRATOR, endpoint


def test_every_route_with_every_role(local):
    add_users(local, Role.OPERATOR, Role.DIRECTOR)
    app = create_app(local)
    app.add_url_rule("/directors-only", "only", allow(Access.DIRECTOR)(lambda: ""))
    desks = {who: Desk(local, app) for who in ALLOWED}
    for role in Role:
        desks[role].sign_in(role.value)
    token = local.accounts.add_token("dispatch", by="tests")
    desks["token"].client.environ_base["HTTP_AUTHORIZATION"] = f"Bearer {token}"
    walk = list(routes(app))
    # Straight after the guard, so that no view runs.
    app.before_request_funcs[None].append(lambda: ("", LET_IN))
    for endpoint, method, url, access in walk:
        for who, desk in desks.items():
            allowed = access in (PUBLIC if who == "token" and "/api/" not in url else ALLOWED[who])
            expected = LET_IN if allowed else 401 if who == "nobody" else 403
            assert desk.client.open(url, method=method).status_code == expected, (who, endpoint)
        if method != "GET" and access is not Access.PUBLIC:
            for role in Role:
                reply = desks[role].client.open(url, method=method, headers={"X-CSRFToken": "x"})
                assert reply.status_code == 403, (role, endpoint)


def test_a_route_without_a_rule_is_refused_to_all(local):
    app = create_app(local)
    app.add_url_rule("/forgotten", "forgotten", lambda: "secret")
    assert app.test_client().get("/forgotten").status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "desk.example"},
        {"Host": "localhost.example"},
        {"Host": "127.0.0.1.example:8112"},
        {"Origin": "http://site.example"},
        {"Origin": "http://localhost:81"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
        {"X-Forwarded-For": "192.0.2.1"},
        {"X-Forwarded-Host": "desk.example"},
        {"X-Real-IP": "192.0.2.1"},
        {"Forwarded": "for=192.0.2.1"},
        {"Via": "1.1 proxy"},
    ],
    ids=str,
)
def test_a_single_desk_refuses_all_but_its_own_user(client, headers):
    assert client.post("/api/v1/calls", json={}, headers=headers).status_code == 403
    assert client.get("/api/v1/session", headers=headers).status_code == 403


def test_a_single_desk_serves_its_own_pages_and_a_link_to_the_console(client):
    for host in ("localhost:8112", "127.0.0.1:8112", "[::1]:8112"):
        own = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert client.post("/api/v1/calls", json={}, headers=own).status_code == 200
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert client.get("/", headers=link).status_code == 200
    assert client.get("/admin/log", headers=link).status_code == 403
    assert client.get("/", environ_base={"REMOTE_ADDR": "192.0.2.1"}).status_code == 403
    assert client.get("/api/v1/session").json | {"csrf": ""} == {
        "accounts": False,
        "user": None,
        "csrf": "",
    }


def test_the_server_refuses_another_address_or_a_proxy_without_accounts(
    local, command, monkeypatch
):
    monkeypatch.setattr("waitress.server.create_server", lambda *_, **__: pytest.fail("it listens"))
    code, printed = command(local.folder, "serve", "--host", "0.0.0.0")
    assert code == 1 and "fiche112 user add" in printed
    monkeypatch.setenv("FICHE112_PROXY", "127.0.0.1")
    assert command(local.folder, "serve") == (code, printed)


def test_a_real_single_desk_sees_and_refuses_a_proxy(server):
    assert Remote(server).ask("/healthz", headers={"X-Forwarded-For": "192.0.2.1"})[0] == 403


def test_behind_its_tls_proxy_the_cookie_is_secure(local, monkeypatch):
    add_users(local)
    monkeypatch.setenv("FICHE112_PROXY", "127.0.0.1")
    proxied = {"Host": "fiche112.example", "X-Forwarded-Proto": "https"}
    with Server(local.folder) as server, closing(HTTPConnection("127.0.0.1", server.port)) as http:
        http.request("GET", "/api/v1/session", headers=proxied)
        headers = http.getresponse().headers
    assert "Secure" in headers["Set-Cookie"] and headers["Strict-Transport-Security"]


def test_the_first_account_closes_the_single_desk_at_once(local, open_centre):
    desk = Desk(local)
    call = desk.call()
    add_users(open_centre(local.folder))
    assert desk.send(call, note()).status_code == 401
    assert desk.get("/api/v1/session").json["accounts"] is True


def test_every_answer_has_the_security_headers(client):
    for url in ("/", "/api/v1/sets", "/nowhere", "/static/base.css"):
        with client.get(url) as reply:
            policy = reply.headers["Content-Security-Policy"]
            assert "default-src 'self'" in policy and "frame-src blob:" in policy
            assert "unsafe" not in policy
            assert reply.headers["X-Content-Type-Options"] == "nosniff"
    assert client.get("/api/v1/calls/x").headers["Cache-Control"] == "no-store"


def test_a_cookie_that_was_accepted_does_not_vouch_for_an_altered_one_or_a_new_secret(local):
    add_users(local, Role.OPERATOR)
    desk = Desk(local)
    desk.sign_in("operator")

    def user():
        return desk.get("/api/v1/session").json["user"]

    assert [user(), user()] == ["operator"] * 2
    cookie = desk.client.get_cookie("fiche112").value
    desk.client.set_cookie("fiche112", cookie.rpartition(".")[0] + ".forged")
    assert user() is None
    desk.client.set_cookie("fiche112", cookie)
    assert user() == "operator"
    local.secret = "as after a restore"
    assert user() is None
