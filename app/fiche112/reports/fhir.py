"""A report as a FHIR R4 Bundle of type `collection`. docs/api.md describes the mapping."""

import json
from collections.abc import Iterator
from urllib.parse import quote
from uuid import NAMESPACE_URL, uuid4, uuid5

from fiche112.calls.summary import ADDRESS, PHONE
from fiche112.language import labelled, worded
from fiche112.protocol import UNKNOWN
from fiche112.reports.fhir_types import LOINC, UCUM, Element, concept, hl7, moment, narrative, tidy
from fiche112.reports.model import DetailView, PatientReport, Report, Written
from fiche112.reports.outline import decision_lines, level_words, rule_words, unknown_words
from fiche112.reports.worksheet import worksheet_sections
from fiche112.triage.explain import AnswerView

# The id that a set gives to the patient's name in its situation report.
NAME = "patient"
_GENDERS = ("male", "female", "other", "unknown")


def report_fhir(report: Report) -> bytes:
    return json.dumps(_Writer(report).bundle(), ensure_ascii=False, indent=2).encode()


def _detail(details: list[DetailView], name: str) -> str | None:
    return next((detail.text for detail in details if detail.id == name), None)


def _wording(groups: list[Element], answers: tuple[AnswerView, ...], lang: str) -> Iterator[str]:
    """Each group's heading and items. What is not the answer to a fact is text or a time."""
    texts = {answer.fact: answer.text for answer in answers}
    for group in groups:
        yield group["text"]
        for item in group["item"]:
            values = (value for answer in item["answer"] for value in answer.values())
            text = texts.get(item["linkId"]) or ", ".join(values)
            yield labelled(item["text"].strip(), text, lang)


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.gettext = worded(report.lang, report.words)
        self.effective = moment(report.started_at or report.made_at)
        # Each export of one call gives the same ids, so a receiver can tell an update.
        call = f"urn:fiche112:call:{report.call}:{self.effective}"
        self.namespace = uuid5(NAMESPACE_URL, call) if report.call else uuid4()

    def bundle(self) -> Element:
        resources = [self.location()]
        for patient in self.report.patients:
            resources += [self.patient(patient), self.encounter(patient), self.interview(patient)]
            resources += [self.level(patient), *self.measures(patient), *self.requests(patient)]
        bundle: Element = tidy(
            {
                "resourceType": "Bundle",
                "id": str(uuid4()),
                "language": self.report.lang,
                "type": "collection",
                "timestamp": moment(self.report.made_at),
                "entry": [{"fullUrl": f"urn:uuid:{r['id']}", "resource": r} for r in resources],
            }
        )
        return bundle

    def identify(self, kind: str, *key: object) -> str:
        return str(uuid5(self.namespace, "/".join(map(str, (kind, *key)))))

    def reference(self, kind: str, *key: object) -> Element:
        return {"reference": f"urn:uuid:{self.identify(kind, *key)}", "type": kind}

    def resource(self, kind: str, summary: str, *key: object) -> Element:
        lang = self.report.lang
        head = {"resourceType": kind, "id": self.identify(kind, *key), "language": lang}
        return head | {"text": narrative(summary, lang)}

    def about(self, patient: PatientReport) -> Element:
        return {
            "subject": self.reference("Patient", patient.number),
            "encounter": self.reference("Encounter", patient.number),
        }

    def own(self, system: str, code: str | None, display: str | None = None) -> Element | None:
        """A code of the protocol set, which means what it meant in this release."""
        if code is None:
            return None
        return {
            "system": f"urn:fiche112:{self.report.set}:{quote(system, safe=':')}",
            "version": str(self.report.release),
            "code": " ".join(code.split()),
            "display": display,
        }

    def location(self) -> Element:
        _, address = self.gettext, _detail(self.report.details, ADDRESS)
        name = address or _("No address given")
        return self.resource("Location", name) | {
            "name": name,
            "mode": "instance",
            "address": {"text": address},
        }

    def patient(self, patient: PatientReport) -> Element:
        _, name = self.gettext, _detail(patient.details, NAME)
        genders = [a for a in patient.profile if self.report.codes[a.fact].gender]
        phone = _detail(self.report.details, PHONE)
        lines = [name or _("Victim %(number)s") % {"number": patient.number}]
        lines += [labelled(each.label, each.text, self.report.lang) for each in genders]
        lines += [
            labelled(each.label, each.text, self.report.lang)
            for each in self.report.details
            if each.id == PHONE
        ]
        return self.resource("Patient", "\n".join(lines), patient.number) | {
            "name": [{"text": name}],
            "gender": next((each.value for each in genders if each.value in _GENDERS), None),
            # The number is the caller's, who may be a passer-by.
            "contact": [{"telecom": [{"system": "phone", "value": phone}]} if phone else None],
        }

    def encounter(self, patient: PatientReport) -> Element:
        report, decision = self.report, patient.decision
        fiches = [f"{each.fiche} {each.title}" for each in decision.fiches]
        summary = "\n".join(
            [*fiches, self.level_text(patient), report.source or report.set, report.notice]
        )
        identifier = {"system": "urn:fiche112:call", "value": f"{report.call}/{patient.number}"}
        return self.resource("Encounter", summary, patient.number) | {
            "identifier": [identifier if report.call else None],
            "status": "finished" if report.ended_at else "in-progress",
            "class": hl7("v3-ActCode", "VR"),
            "type": [concept(self.own("line", report.line))],
            "priority": concept(self.own("level", decision.level, decision.label)),
            "subject": self.reference("Patient", patient.number),
            "period": {"start": moment(report.started_at), "end": moment(report.ended_at)},
            "reasonCode": [concept(self.own("fiche", f.fiche, f.title)) for f in decision.fiches],
            "location": [{"location": self.reference("Location")}],
        }

    def interview(self, patient: PatientReport) -> Element:
        """Typed text goes here and not in a `note`, which receivers read as Markdown."""
        report, _ = self.report, self.gettext
        details = [
            self.item(f"detail.{each.id}", each.label, {"valueString": each.text})
            for each in (*report.details, *patient.details)
        ]
        given = (*report.scene, *patient.profile, *patient.answers)
        answers = [self.item(each.fact, each.label, self.value(each)) for each in given]
        groups = [
            ("situation", _("Situation"), details),
            ("answers", _("Assessment"), answers),
            ("course", _("Course of the call"), list(self.course(patient))),
            ("said", _("What the caller said"), self.written("said", report.said)),
            ("notes", _("Notes"), self.written("notes", report.notes)),
            ("crew", _("Crew's situation report"), self.written("crew", report.crew_reports)),
        ]
        sheet = worksheet_sections(patient.worksheet, report.lang) if patient.worksheet else ()
        for n, (heading, lines) in enumerate(sheet, 1):
            items = [
                self.item(f"worksheet.{n}.{index}", label, {"valueString": text})
                for index, (label, text) in enumerate(lines, 1)
            ]
            groups.append((f"worksheet.{n}", heading, items))
        filled = [{"linkId": f"group.{n}", "text": t, "item": its} for n, t, its in groups if its]
        summary = "\n".join([_("Situation report"), *_wording(filled, given, self.report.lang)])
        return self.resource("QuestionnaireResponse", summary, patient.number) | {
            "status": "completed" if patient.decision.final else "in-progress",
            **self.about(patient),
            "authored": moment(report.ended_at or report.made_at),
            "item": filled,
        }

    def item(self, name: str, text: str, *answers: Element) -> Element:
        return {"linkId": name, "text": text, "answer": list(answers)}

    def written(self, name: str, texts: list[Written]) -> list[Element]:
        return [
            self.item(f"{name}.{n}", f"{moment(w.at) or ''} {w.by}", {"valueString": w.text})
            for n, w in enumerate(texts, 1)
            if w.text.strip()
        ]

    def course(self, patient: PatientReport) -> Iterator[Element]:
        _, planned = self.gettext, self.report.call_back
        if patient.instructions:
            titles = ({"valueString": title} for title in patient.instructions)
            yield self.item("course.instructions", _("Instructions given"), *titles)
        for name, text, at in (
            ("recognised", _("Arrest recognised"), patient.recognised_at),
            ("compression", _("First compression"), patient.first_compression_at),
            ("call-back", _("Call-back"), planned.at if planned else None),
        ):
            if at:
                yield self.item(f"course.{name}", text, {"valueDateTime": moment(at)})
        if planned and planned.text.strip():
            yield self.item("course.call-back-text", _("Call-back"), {"valueString": planned.text})

    def value(self, answer: AnswerView) -> Element:
        if answer.value == UNKNOWN:
            return {"valueCoding": hl7("v3-NullFlavor", "UNK")}
        if isinstance(answer.value, bool):
            return {"valueBoolean": answer.value}
        if isinstance(answer.value, str):
            return {"valueCoding": self.own(f"fact:{answer.fact}", answer.value, answer.text)}
        code = self.report.codes[answer.fact]
        unit = {"system": UCUM, "code": code.ucum} if code.ucum else {}
        return {"valueQuantity": {"value": answer.value, "unit": code.unit or code.ucum} | unit}

    def measures(self, patient: PatientReport) -> Iterator[Element]:
        """Preliminary, since they are what a caller told on the phone."""
        for answer in (*patient.profile, *patient.answers):
            code = self.report.codes[answer.fact]
            if not code.loinc:
                continue
            value = self.value(answer)
            if answer.value == UNKNOWN:
                value = {"dataAbsentReason": concept(hl7("data-absent-reason", "asked-unknown"))}
            elif coding := value.get("valueCoding"):
                value = {"valueCodeableConcept": concept(coding)}
            loinc = {"system": LOINC, "code": code.loinc}
            category = hl7("observation-category", "vital-signs" if code.vital_sign else "survey")
            summary = labelled(answer.label, answer.text, self.report.lang)
            yield self.resource("Observation", summary, patient.number, "fact", answer.fact) | {
                "status": "preliminary",
                "category": [concept(category)],
                "code": concept(loinc, self.own("fact", answer.fact), text=answer.label),
                **self.about(patient),
                "effectiveDateTime": self.effective,
                **value,
                "derivedFrom": [self.reference("QuestionnaireResponse", patient.number)],
            }

    def level_text(self, patient: PatientReport) -> str:
        decision = patient.decision
        return level_words(decision.label, decision.response, decision.final, self.report.lang)

    def level(self, patient: PatientReport) -> Element:
        decision, _, text = patient.decision, self.gettext, self.level_text(patient)
        level = concept(self.own("level", decision.level, decision.label), text=text)
        absent = hl7("data-absent-reason", "not-applicable" if decision.final else "temp-unknown")
        lines = decision_lines(self.report, decision)
        summary = "\n".join(labelled(*line, self.report.lang) for line in lines)
        return self.resource("Observation", summary, patient.number, "level") | {
            "status": "final" if decision.final else "preliminary",
            "category": [concept(hl7("observation-category", "survey"))],
            "code": concept(self.own("decision", "level"), text=_("Level")),
            **self.about(patient),
            "effectiveDateTime": self.effective,
            "valueCodeableConcept": level if decision.level else None,
            "dataAbsentReason": None if decision.level else concept(absent, text=text),
            "derivedFrom": [self.reference("QuestionnaireResponse", patient.number)],
            "component": [
                {"code": concept(self.own("decision", name)), "valueCodeableConcept": value}
                for name, value in self.grounds(patient)
            ],
        }

    def grounds(self, patient: PatientReport) -> Iterator[tuple[str, Element]]:
        decision, lang, _ = patient.decision, self.report.lang, self.gettext
        if rule := decision.reason:
            yield "rule", concept(self.own("rule", rule.id), text=rule_words(rule, lang))
        for rule in decision.also:
            yield "also-holds", concept(self.own("rule", rule.id), text=rule_words(rule, lang))
        for name, other in (("overridden", decision.overridden), ("floor-lifted", decision.floor)):
            if other:
                label = other.label or _("No level")
                text = labelled(label, other.reason, lang) if other.reason else label
                yield name, concept(self.own("level", other.level, other.label), text=text)
        for each in decision.unknown:
            yield "unknown", concept(self.own("fact", each.fact), text=unknown_words(each, lang))
        for action in decision.actions:
            yield "action", concept(self.own("action", action.id, action.label), text=action.text)

    def requests(self, patient: PatientReport) -> Iterator[Element]:
        """The level is a proposal. Only what the operator dispatched is an order."""
        decision, number, _ = patient.decision, patient.number, self.gettext
        grounds = self.about(patient) | {
            "locationReference": [self.reference("Location")],
            "reasonReference": [self.reference("Observation", number, "level")],
            "supportingInfo": [self.reference("QuestionnaireResponse", number)],
        }
        if decision.level:
            text = self.level_text(patient)
            summary = "\n".join([labelled(_("Level"), text, self.report.lang), *patient.advice])
            yield self.resource("ServiceRequest", summary, number) | {
                "status": "active" if decision.final else "draft",
                "intent": "proposal",
                "code": concept(self.own("level", decision.level, decision.label), text=text),
                "authoredOn": moment(self.report.made_at),
                **grounds,
                "patientInstruction": "\n".join(patient.advice),
            }
        for index, sent in enumerate(patient.dispatches):
            summary = labelled(_("Dispatched"), sent.label or _("No level"), self.report.lang)
            yield self.resource("ServiceRequest", summary, number, index) | {
                # The call does not tell whether the team is still on its way.
                "status": "unknown",
                "intent": "order",
                "code": concept(self.own("level", sent.level, sent.label), text=sent.label),
                "authoredOn": moment(sent.at),
                **grounds,
            }
