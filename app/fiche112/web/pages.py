"""What every page shares: its language, its protocol set and the templates' helpers."""

from collections.abc import Callable, MutableMapping
from contextlib import suppress
from typing import Any

from flask import Flask, Response, g, request, url_for
from flask.templating import Environment
from markupsafe import Markup

from fiche112.database import Unavailable
from fiche112.language import DEFAULT_LANGUAGE, LANGUAGES, colon, format_time, translations, worded
from fiche112.protocol import ProtocolError, ProtocolSet
from fiche112.protocol.sets import SetFile
from fiche112.protocol.words import replacements
from fiche112.releases import Release
from fiche112.releases.library import DEFAULT_SET
from fiche112.triage import messages, wording
from fiche112.web.inputs import library

_YEAR = 365 * 24 * 3600


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> dict[str, Any]:
        """A plain copy: walking Jinja's ChainMap at every import took a sixth of a redraw."""
        return {**self.globals, **(d or {})}


def install(app: Flask) -> None:
    app.jinja_environment = _Environment
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.policies["json.dumps_kwargs"] = {}
    app.jinja_env.globals.update(
        _=_template_text, LANGUAGES=LANGUAGES, language=language, library=library, wording=wording
    )
    app.jinja_env.globals.update(messages=messages, set_choices=set_choices, set_url=set_url)
    app.jinja_env.globals.update(colon=lambda lang=None: colon(lang or language()))
    app.add_template_filter(in_language, "t")
    app.add_template_filter(lambda at, *pattern: format_time(at, language(), *pattern), "time")
    app.after_request(_remember_choices)


def language() -> str:
    """The interface language: asked for in the URL, else remembered, else the browser's."""
    lang: str | None = getattr(g, "lang", None)
    if lang is None:
        wishes = (request.args.get("lang"), request.cookies.get("lang"))
        chosen = next((wish for wish in wishes if wish in LANGUAGES), None)
        lang = g.lang = chosen or request.accept_languages.best_match(LANGUAGES) or DEFAULT_LANGUAGE
    return lang


def gettext(message: str) -> str:
    """Interface text in the page's language."""
    translate: Callable[[str], str] = g.get("translate") or translations(language()).gettext
    return translate(message)


def _template_text(message: str, **values: object) -> Markup:
    """As Jinja's new-style gettext, without its copy of the context for each string in a loop."""
    text = gettext(message)
    return Markup(text) % values if "%" in text else Markup(text)


def use_words(protocol: ProtocolSet) -> None:
    """Let the set's own wording replace the interface's in this request."""
    g.translate = worded(language(), replacements(protocol.about.words, language()))


def in_language(text: dict[str, str], lang: str | None = None) -> str:
    """A protocol text in the page's language, or in the set's first if it lacks that one."""
    return text.get(lang or language()) or next(iter(text.values()))


def content_language(release: Release) -> str:
    languages = release.protocol.languages
    return language() if language() in languages else languages[0]


def desk_release() -> Release:
    """The current release of the set in the URL, else of the set this desk chose."""
    remembered = request.cookies.get("set")
    fallback = remembered if remembered in library().set_ids() else DEFAULT_SET
    release = library().current(request.args.get("set") or fallback or DEFAULT_SET)
    use_words(release.protocol)
    return release


def set_choices() -> list[SetFile]:
    """The sets that a desk can choose. One that cannot load must not take every page with it."""
    found = []
    for set_id in library().set_ids():
        with suppress(ProtocolError, Unavailable):
            found.append(library().current(set_id).protocol.about)
    return found


def set_url(set_id: str) -> str:
    """The present area's first page in another set, which has other fiches than this one."""
    endpoint = "fiches.index" if request.blueprint == "fiches" else "console.page"
    if request.method == "GET" and request.blueprint != "fiches" and not request.view_args:
        endpoint = request.endpoint or endpoint
    return url_for(endpoint, set=set_id)


def _remember_choices(response: Response) -> Response:
    if request.method == "GET" and response.mimetype == "text/html" and response.status_code == 200:
        for name, valid in (("lang", LANGUAGES), ("set", library().set_ids())):
            if request.args.get(name) in valid:
                response.set_cookie(name, request.args[name], max_age=_YEAR, samesite="Lax")
    return response
