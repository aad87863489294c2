import pytest

from tests.use.bundles import HOSTILE, answered, bundle_of, check_r4, nodes, resources, stories


def observation(bundle, code):
    found = resources(bundle, "Observation")
    return [each for each in found if each["code"]["coding"][0]["code"] == code]


@pytest.mark.parametrize("lang", ["nl", "fr"])
@pytest.mark.parametrize("name", ["empty", "measured", "unknown", "victims", "hostile"])
def test_the_bundle_is_valid(be, name, lang):
    check_r4(bundle_of(be, stories(be)[name], lang))


def test_the_report_route_gives_all_six_resources_and_the_level_of_triage(client):
    rule = client.get("/api/v1/fiches/011").json["rules"][0]
    asked = {"fiches": ["011"], "answers": rule["example"]}
    reply = client.post("/api/v1/report", json=asked | {"format": "fhir"})
    assert reply.mimetype == "application/fhir+json"
    check_r4(reply.json)
    kinds = {entry["resource"]["resourceType"] for entry in reply.json["entry"]}
    assert kinds == {
        *("Encounter", "Patient", "Location"),
        *("QuestionnaireResponse", "Observation", "ServiceRequest"),
    }
    [request] = resources(reply.json, "ServiceRequest")
    level = client.post("/api/v1/triage", json=asked).json["level"]
    assert (request["code"]["coding"][0]["code"], request["intent"]) == (level, "proposal")


def test_measures_carry_the_codes_of_the_protocol(be):
    bundle = bundle_of(be, stories(be)["measured"])
    [temperature], [pain] = observation(bundle, "8310-5"), observation(bundle, "72514-3")
    assert temperature["valueQuantity"].items() >= {"value": 38.5, "code": "Cel"}.items()
    assert pain["valueQuantity"]["value"] == 0
    assert resources(bundle, "Patient")[0]["gender"] == "female"


def test_unknown_is_never_no(be):
    bundle = bundle_of(be, stories(be)["unknown"])
    [temperature] = observation(bundle, "8310-5")
    assert temperature["dataAbsentReason"]["coding"][0]["code"] == "asked-unknown"
    [answers] = resources(bundle, "QuestionnaireResponse")[0]["item"]
    assert {item["answer"][0]["valueCoding"]["code"] for item in answers["item"]} == {"UNK"}


def test_without_a_level_nothing_is_requested(be):
    bundle = bundle_of(be, [])
    assert resources(bundle, "ServiceRequest") == []
    assert "dataAbsentReason" in observation(bundle, "level")[0]


def test_each_victim_has_her_own_resources_and_only_a_dispatch_is_an_order(be):
    bundle = bundle_of(be, stories(be)["victims"])
    encounters = {each["identifier"][0]["value"]: each for each in resources(bundle, "Encounter")}
    assert len({each["subject"]["reference"] for each in encounters.values()}) == 3
    [order] = [each for each in resources(bundle, "ServiceRequest") if each["intent"] == "order"]
    assert order["subject"] == encounters["call-1/2"]["subject"]
    assert encounters["call-1/1"]["period"] == {
        "start": "2026-10-25T02:59:50+02:00",
        "end": "2026-10-25T02:00:25+01:00",
    }


def test_typed_text_stays_text(be):
    bundle = bundle_of(be, stories(be)["hostile"])
    kept = HOSTILE.replace("\x00\x0b\uffff", "\ufffd" * 3)
    assert resources(bundle, "Location")[0]["address"]["text"] == kept
    assert "<script" not in "".join(each["resource"]["text"]["div"] for each in bundle["entry"])
    assert not any(isinstance(node, dict) and "note" in node for node in nodes(bundle))


def test_a_narrative_is_safe_to_show_without_the_data(be):
    bundle = bundle_of(
        be,
        [
            {"type": "fiche_opened", "fiche": "011"},
            answered({"chest_pain": True, "chest_pain_typical": True, "sex": "female"}),
            answered({"temperature": 38.5, "diabetes": "unknown"}),
            {"type": "note", "text": "hond in huis"},
            {"type": "override", "level": "HA 8", "reason": "arts ter plaatse"},
        ],
    )
    interview = resources(bundle, "QuestionnaireResponse")[0]["text"]["div"]
    for words in ("Temperatuur: 38,5 °C", ": onbekend", "hond in huis"):
        assert words in interview
    level = observation(bundle, "level")[0]["text"]["div"]
    for words in ("HA 8", "MUG 2", "arts ter plaatse"):
        assert words in level
    assert "Geslacht: Vrouw" in resources(bundle, "Patient")[0]["text"]["div"]


def test_a_call_keeps_its_ids_and_shares_none_with_another(be):
    def ids(call_id):
        bundle = bundle_of(be, stories(be)["victims"], call_id=call_id)
        return {entry["fullUrl"] for entry in bundle["entry"]}

    assert ids("a") == ids("a")
    assert not ids("a") & ids("b")
    assert not ids(None) & ids(None)
