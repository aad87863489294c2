"""Let a request through to its route only if its access rule allows that."""

from contextlib import suppress
from copy import deepcopy
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Flask, abort, g, redirect, request, url_for
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from flask.wrappers import Request
from flask_wtf.csrf import generate_csrf, validate_csrf
from wtforms import ValidationError

from fiche112.web.access import Access, access_of, current_user, may, signed_in_account
from fiche112.web.errors import wants_page
from fiche112.web.inputs import centre
from fiche112.web.pages import gettext as _

_COOKIES_KEPT = 2_000
_READING = ("GET", "HEAD", "OPTIONS")
_PROXY_HEADERS = ("forwarded", "via", "x-forwarded-", "x-real-ip")


class _Sessions(SecureCookieSessionInterface):
    def __init__(self) -> None:
        # A desk sends the same cookie all shift, so its signature is checked once. Whether its
        # sign-in still holds is asked of the database every time.
        self._checked: dict[object, dict[str, object]] = {}

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        # A server that first starts while the database is down learns the secret later.
        app.secret_key = app.extensions["centre"].secret
        key = (app.secret_key, request.cookies.get(self.get_cookie_name(app)))
        if (known := self._checked.get(key)) is not None:
            return self.session_class(deepcopy(known))
        session = super().open_session(app, request)
        if session:
            if len(self._checked) >= _COOKIES_KEPT:
                self._checked.clear()
            self._checked[key] = deepcopy(dict.copy(session))
        return session

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure


def install(app: Flask) -> None:
    app.session_interface = _Sessions()
    app.config.update(
        SESSION_COOKIE_NAME="fiche112", SESSION_COOKIE_SAMESITE="Lax", WTF_CSRF_TIME_LIMIT=None
    )
    app.jinja_env.globals.update(
        Access=Access, may=may, current_user=current_user, centre=centre, csrf_token=generate_csrf
    )
    app.before_request(_guard)


def is_loopback(host: str | None) -> bool:
    try:
        return host == "localhost" or ip_address(host or "").is_loopback
    except ValueError:
        return False


def check_csrf() -> None:
    try:
        validate_csrf(request.headers.get("X-CSRFToken") or request.form.get("csrf_token"))
    except (ValidationError, TypeError):
        abort(403, _("The CSRF token is missing or out of date. Reload the page and try again."))


def _guard() -> ResponseReturnValue | None:
    # Without an endpoint there is only a 404 or 405 to come.
    access = access_of(request.endpoint) if request.endpoint else Access.PUBLIC
    if not centre().has_accounts:
        _check_single_desk(access)
    if access is None:
        abort(403, "This route has no access rule.")
    if access is Access.PUBLIC or not centre().needs_sign_in():
        return None
    header = request.authorization
    if header and header.type == "bearer":
        g.account = centre().sign_ins.holder(header.token or "", is_token=True)
        if g.account is None:
            abort(401, "The token is unknown or revoked.")
        if not request.path.startswith("/api/"):
            abort(403, "A token is for the API only.")
    else:
        g.account = signed_in_account()
        if g.account is None:
            if request.method == "GET" and wants_page():
                return redirect(url_for("sign_in.page", next=request.full_path.rstrip("?")))
            abort(401, _("Sign in to continue."))
        if request.method not in _READING:
            check_csrf()
    if not may(access):
        abort(403, _("Your role does not allow this."))
    return None


def _check_single_desk(access: Access | None) -> None:
    """Nobody signs in, so nothing may reach the server but this computer's own user."""
    host = None
    with suppress(ValueError):
        host = urlsplit(f"//{request.host}").hostname
    proxied = any(name.lower().startswith(_PROXY_HEADERS) for name, _value in request.headers)
    if proxied or not is_loopback(host) or not is_loopback(request.remote_addr):
        abort(403, "Without accounts, only this computer is served, at localhost and by no proxy.")
    own = f"{request.scheme}://{request.host}"
    foreign = request.headers.get("Origin", own) != own
    foreign |= request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    # A dispatch system may link to the console; the page itself holds nothing of a call.
    followed_link = request.method == "GET" and request.headers.get("Sec-Fetch-Dest") == "document"
    if foreign and not (followed_link and access is Access.PUBLIC):
        abort(403, "Without accounts, requests from another site are refused.")
