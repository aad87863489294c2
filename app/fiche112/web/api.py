"""The routes that store nothing: sets, fiches, search, triage and report."""

from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from flask import Blueprint, Response, abort, jsonify
from pydantic import Field

from fiche112.calls.events import FreeText
from fiche112.calls.state import single_patient
from fiche112.protocol import ProtocolSet, Value
from fiche112.protocol.conditions import condition_data
from fiche112.reports.formats import FORMATS
from fiche112.reports.model import Report, build_report
from fiche112.search.findings import Findings
from fiche112.triage import Decision, Override, decide
from fiche112.triage.cases import example
from fiche112.triage.explain import Explanation, FicheView, RuleView, explain, fiche_view, rule_view
from fiche112.web.access import Access, allow
from fiche112.web.api_replies import REPORT_FILES, Fiches, Health, Sets
from fiche112.web.described import describe
from fiche112.web.downloads import report_download
from fiche112.web.inputs import Request, SetRequest, body, check_language, library, query

blueprint = Blueprint("api", __name__)


class SearchRequest(SetRequest):
    text: str
    limit: int = Field(default=5, ge=1, le=1000)


class OverrideRequest(Request):
    level: str
    reason: FreeText = ""


class TriageRequest(SetRequest):
    fiches: list[str] = Field(default=[], max_length=1000)
    answers: dict[str, Any] = Field(default={})
    override: OverrideRequest | None = None

    def decide(self, protocol: ProtocolSet) -> Decision:
        override = Override(self.override.level, self.override.reason) if self.override else None
        return decide(protocol, self.fiches, self.answers, override)


class ReportRequest(TriageRequest):
    format: str = Field(default="pdf", json_schema_extra={"enum": [*FORMATS]})
    notes: FreeText = ""
    situation: dict[str, FreeText] = Field(default={})
    advice_lang: str | None = None


class RuleDetail(RuleView):
    when: Any
    example: dict[str, Value] | None


class FicheDetail(FicheView):
    keywords: list[str]
    questions: list[str]
    notes: list[str]
    advice: list[str]
    background: list[str]
    related: list[str]
    rules: list[RuleDetail]
    additions: list[RuleDetail]
    status: str
    model_translated: bool


@blueprint.get("/healthz")
@allow(Access.PUBLIC)
@describe(Health)
def health() -> Response:
    """200 once the server can search and decide."""
    release = library().current()
    if not release.is_warm:
        release.warm()
    return jsonify(status="ok", release=release.number)


@blueprint.get("/api/v1/sets")
@allow(Access.PUBLIC)
@describe(Sets, query=SetRequest)
def sets() -> Response:
    """The protocol sets and their current releases."""
    lang, found = query().lang, []
    for release in map(library().current, library().set_ids()):
        about = release.protocol.about
        title = about.title.get(lang) or about.title[about.languages[0]]
        found.append(
            {
                "id": about.id,
                "title": title,
                "languages": about.languages,
                "release": release.number,
            }
        )
    return jsonify(sets=found)


@blueprint.get("/api/v1/fiches")
@allow(Access.PUBLIC)
@describe(Fiches, query=SetRequest)
def fiches() -> Response:
    """The fiches of a set."""
    asked = query()
    protocol = asked.resolve().protocol
    return jsonify(fiches=[dict(fiche_view(protocol, n, asked.lang)) for n in protocol.fiches])


@blueprint.get("/api/v1/fiches/<number>")
@allow(Access.PUBLIC)
@describe(FicheDetail, query=SetRequest)
def fiche(number: str) -> Response:
    """One fiche, with an example call for each rule."""
    asked = query()
    protocol = asked.resolve().protocol
    if number not in protocol.fiches:
        abort(404, f"fiche: unknown fiche '{number[:40]}'")
    return jsonify(_fiche_detail(protocol, number, asked.lang).model_dump())


@lru_cache(maxsize=128)
def _fiche_detail(protocol: ProtocolSet, number: str, lang: str) -> FicheDetail:
    chart = protocol.fiches[number]
    rules = []
    for rule in chart.all_rules:
        condition, answers = protocol.condition(rule), example(protocol, chart, rule)
        rules.append(
            RuleDetail(
                **dict(rule_view(protocol, rule, lang)),
                when=condition_data(condition) if condition else None,
                example=None if answers is None else dict(answers),
            )
        )
    return FicheDetail(
        **dict(fiche_view(protocol, number, lang)),
        keywords=chart.keywords[lang],
        questions=[text[lang] for text in chart.questions],
        notes=[text[lang] for text in chart.notes],
        advice=[text[lang] for text in (*protocol.advice(chart), *protocol.about.closing_advice)],
        background=[text[lang] for text in chart.background],
        related=list(chart.related),
        rules=rules[: len(chart.rules)],
        additions=rules[len(chart.rules) :],
        status=protocol.about.status[lang],
        model_translated=lang in protocol.about.model_translated,
    )


@blueprint.post("/api/v1/search")
@allow(Access.PUBLIC)
@describe(Findings, body=SearchRequest)
def search() -> Response:
    """Suggest fiches for what a caller says."""
    asked = body(SearchRequest)
    return jsonify(asked.resolve().robot.search(asked.text, asked.lang, asked.limit).as_json())


@blueprint.post("/api/v1/triage")
@allow(Access.PUBLIC)
@describe(Explanation, body=TriageRequest)
def triage() -> Response:
    """The level so far, its reason, and what to ask next."""
    asked = body(TriageRequest)
    protocol = asked.resolve().protocol
    return jsonify(explain(protocol, asked.decide(protocol), asked.lang).model_dump())


@blueprint.post("/api/v1/report")
@allow(Access.PUBLIC)
@describe(Report, body=ReportRequest, files=REPORT_FILES)
def report() -> Response:
    """The advice and situation report for these answers. Stores nothing."""
    asked = body(ReportRequest)
    release = asked.resolve()
    check_language(release, asked.advice_lang or asked.lang, "advice_lang")
    made = build_report(
        single_patient(release.protocol, asked.decide(release.protocol), asked.situation),
        release=release.number,
        lang=asked.lang,
        advice_lang=asked.advice_lang,
        made_at=datetime.now(UTC),
        notes=asked.notes,
    )
    return report_download(made, asked.format)
