"""Calls that stretch the FHIR export, and the rules of R4 that fhir.resources leaves unchecked."""

import json
import re
from datetime import UTC, datetime, timedelta
from xml.etree import ElementTree

from fhir.resources.R4B.bundle import Bundle

from fiche112.calls.events import EVENT, Entry
from fiche112.calls.state import replay
from fiche112.reports.fhir import report_fhir
from fiche112.reports.model import build_report
from fiche112.triage.cases import run_case

START = datetime(2026, 10, 25, 0, 59, 50, tzinfo=UTC)
HOSTILE = '<script>alert(1)</script> C&A "x" ]]> [a](b) \x00\x0b\uffff Şükrü 😀\r\nregel'
MEASURES = {"age_years": 0.5, "temperature": 38.5, "pain": 0, "pulse": 120, "glasgow": 14}
MEASURES |= {"breaths_per_minute": 30, "weight_kg": 7.5, "onset_hours": 2, "sex": "female"}
# R4's required value sets, for the coded elements that the export fills.
REQUIRED = {
    "Encounter.status": "planned arrived triaged in-progress onleave finished cancelled unknown",
    "Location.mode": "instance kind",
    "Observation.status": "registered preliminary final amended corrected cancelled unknown",
    "Patient.gender": "male female other unknown",
    "QuestionnaireResponse.status": "in-progress completed amended stopped",
    "ServiceRequest.status": "draft active on-hold revoked completed unknown",
    "ServiceRequest.intent": "proposal plan directive order original-order option",
}


def answered(answers, **more):
    return {"type": "answered", "answers": answers, **more}


def stories(be):
    opened = {"type": "fiche_opened", "fiche": "011"}
    details = [each.id for each in be.about.situation.details]
    return {
        "empty": [],
        "measured": [opened, answered(MEASURES), {"type": "line", "line": "112"}],
        "unknown": [opened, answered(dict.fromkeys([*MEASURES, "breathing"], "unknown"))],
        "victims": [
            opened,
            answered(dict(run_case(be, ["011"], {}).answers)),
            {"type": "patient_added", "patient": 2},
            answered({"consciousness": "unconscious", "breathing": "absent"}, patient=2),
            {"type": "dispatched", "level": "MUG 1", "patient": 2},
            {"type": "patient_added", "patient": 3},
            {"type": "call_back", "due": START + timedelta(hours=2), "text": "terugbellen"},
            {"type": "ended"},
        ],
        "hostile": [
            opened,
            *({"type": "detail", "field": name, "text": HOSTILE} for name in details),
            *({"type": kind, "text": HOSTILE} for kind in ("note", "said", "crew_report")),
            {"type": "note", "text": " \n\u00a0"},
            {"type": "override", "level": "MUG 1", "reason": HOSTILE},
        ],
    }


def bundle_of(be, story, lang="nl", call_id="call-1"):
    entries = [
        Entry(EVENT.validate_python({"id": f"e{n}"} | event), START + timedelta(seconds=5 * n))
        for n, event in enumerate(story)
    ]
    made_at = START + timedelta(hours=1)
    call = replay(be, entries)
    return json.loads(
        report_fhir(build_report(call, release=1, lang=lang, made_at=made_at, call_id=call_id))
    )


def resources(bundle, kind):
    return [e["resource"] for e in bundle["entry"] if e["resource"]["resourceType"] == kind]


def nodes(value):
    yield value
    if isinstance(value, dict | list):
        for child in value.values() if isinstance(value, dict) else value:
            yield from nodes(child)


def check_r4(bundle):
    Bundle.model_validate(bundle)
    kinds = {entry["fullUrl"]: entry["resource"]["resourceType"] for entry in bundle["entry"]}
    assert len(kinds) == len(bundle["entry"]), "bdl-7"
    assert bundle["type"] == "collection" and "total" not in bundle, "bdl-1"
    assert all(entry.keys() == {"fullUrl", "resource"} for entry in bundle["entry"]), "bdl-2 to 4"
    for path, codes in REQUIRED.items():
        kind, name = path.split(".")
        assert {each[name] for each in resources(bundle, kind) if name in each} <= {*codes.split()}
    for node in nodes(bundle):
        assert node not in (None, "", [], {}), "ele-1"
        if isinstance(node, str):
            assert node.strip() and not re.search("[\x00-\x08\x0b\x0c\x0e-\x1f]", node)
        elif isinstance(node, dict):
            _check_element(node, kinds)


def _check_element(node, kinds):
    if "reference" in node:
        assert kinds[node["reference"]] == node["type"]
    if "dataAbsentReason" in node:
        assert not any(name.startswith("value") for name in node), "obs-6"
    if "component" in node:
        assert all(part["code"]["coding"] != node["code"]["coding"] for part in node["component"])
    if "linkId" in node:
        assert not {"answer", "item"} <= node.keys(), "qrs-1"
    if "code" in node.get("valueQuantity", {}):
        assert "system" in node["valueQuantity"], "qty-3"
    if {"start", "end"} <= node.keys():
        assert datetime.fromisoformat(node["start"]) <= datetime.fromisoformat(node["end"]), "per-1"
    if "div" in node:
        for each in ElementTree.fromstring(node["div"]).iter():
            assert each.tag.partition("}")[2] in ("div", "br"), "txt-1"
            assert each.attrib.keys() <= {"lang"}, "txt-1"
