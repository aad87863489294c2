"""The console's page, and the stateless views that keep it current."""

from datetime import UTC, datetime
from typing import Any

from flask import (
    Blueprint,
    Response,
    current_app,
    g,
    get_template_attribute,
    jsonify,
    render_template,
    request,
)

from fiche112.calls import conversation
from fiche112.calls.input_line import read_line
from fiche112.calls.timeline import conversation as turns
from fiche112.calls.worksheet import worksheet
from fiche112.protocol import ProtocolSet
from fiche112.releases import Release
from fiche112.reports.formats import FORMATS
from fiche112.reports.model import advice_for, build_report
from fiche112.triage.explain import explain
from fiche112.triage.instructions import instruction, instructions
from fiche112.triage.reading import Reading
from fiche112.web.access import Access, allow
from fiche112.web.console.desk import Desk, DeskRequest
from fiche112.web.console.fragments import fragment_keeper
from fiche112.web.downloads import report_download
from fiche112.web.inputs import body, library
from fiche112.web.pages import desk_release, use_words

blueprint = Blueprint("console", __name__)

# Each is a template under console/ and an element of the page with the same id.
PARTS = ("level", "victims", "facts", "log", "question", "chart", "interview", "advice", "scripts")
AID_PARTS = ("worksheet", "clocks")


def _desk() -> Desk:
    desk = Desk.of(body(DeskRequest), g.get("trial"))
    g.lang = desk.asked.lang
    use_words(desk.release.protocol)
    return desk


@blueprint.get("/")
@allow(Access.PUBLIC)
def page() -> str:
    release = desk_release()
    if (number := request.args.get("release", type=int)) is not None:
        release = library().get(release.protocol.id, number)
    return console_page(release)


def console_page(release: Release, **more: Any) -> str:
    return render_template(
        "console/page.html",
        release=release,
        protocol=release.protocol,
        moves=conversation,
        formats=FORMATS,
        **more,
    )


@blueprint.post("/console/view")
@allow(Access.PUBLIC)
def view() -> Response:
    desk = _desk()
    protocol, call, decision = desk.release.protocol, desk.call, desk.decision
    context: dict[str, Any] = {
        "desk": desk,
        "protocol": protocol,
        "decision": decision,
        "decisions": call.decisions() if len(call.patients) > 1 else {1: decision},
        "words": explain(protocol, decision, desk.lang),
        "turns": list(turns(call, desk.patient.number, desk.lang)),
        "advice": advice_for(protocol, decision, desk.caller_lang),
        "instructions": instructions(protocol, decision, desk.reading),
        "moves": conversation,
        "kept": fragment_keeper(protocol, desk.asked.lang, desk.caller_lang),
        "sheet": worksheet(call, desk.patient, decision, desk.lang, datetime.now(UTC)),
    }
    shown = PARTS + AID_PARTS if protocol.aids else PARTS
    template = current_app.jinja_env.get_template
    return jsonify(
        parts={name: template(f"console/{name}.html").render(context) for name in shown},
        release=desk.release.number,
        patient=desk.patient.number,
        step=desk.step,
        label=context["words"].label,
        advised=decision.advised,
        level=decision.level,
        dispatched=all(p.dispatches for p in call.patients.values()) and not call.to_dispatch(),
        details=call.details | desk.patient.details,
        line=call.line,
        caller_lang=desk.caller_lang,
        ended=call.ended_at is not None,
        variants=_variants(protocol, desk),
        refused=desk.refused,
    )


def _variants(protocol: ProtocolSet, desk: Desk) -> dict[str, dict[str, Any]]:
    """An age that is only proposed picks the variant too, with the request to check it."""
    proposed = {name: each.value for name, each in desk.patient.proposed.items()}
    hinted = Reading(protocol, proposed | dict(desk.decision.answers)) if proposed else None
    variants = {}
    for script in protocol.scripts.values():
        known = instruction(desk.reading, script)
        variant = instruction(hinted, script).variant if hinted else known.variant
        variants[script.id] = {
            "id": variant.id,
            "certain": known.certain and variant is known.variant,
        }
    return variants


@blueprint.post("/console/read")
@allow(Access.PUBLIC)
def read() -> Response:
    desk = _desk()
    protocol, robot = desk.release.protocol, desk.release.robot
    reading = read_line(protocol, robot, desk.decision, desk.step, desk.asked.text, desk.lang)
    choices = get_template_attribute("console/choices.html", "choices")
    return jsonify(html=choices(protocol, desk, reading, conversation))


@blueprint.post("/console/report")
@allow(Access.PUBLIC)
def report() -> Response:
    desk = _desk()
    made = build_report(
        desk.call,
        release=desk.release.number,
        lang=desk.lang,
        made_at=datetime.now(UTC),
        call_id=desk.asked.call,
    )
    return report_download(made, desk.asked.format)
