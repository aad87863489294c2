"""A report as headed lines, which the text and the PDF both print."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime

from fiche112.language import format_moment, labelled, translations, worded
from fiche112.reports.model import PatientReport, Report, Written
from fiche112.reports.worksheet import worksheet_sections
from fiche112.triage.explain import AnswerView, Explanation, Reason, UnknownView

Line = tuple[str, str]


@dataclass
class Section:
    heading: str
    lines: list[Line] = field(default_factory=list)
    items: list[str] = field(default_factory=list)


@dataclass
class Outline:
    title: str
    level: str
    sections: list[Section]
    advice_title: str
    advice: list[Section]
    footer: str
    # Tells whose a loose page is.
    reference: str = ""


def level_words(label: str | None, response: str | None, final: bool, lang: str) -> str:
    _ = translations(lang).gettext
    if label is None:
        return _("No level") if final else _("No level yet")
    shown = label if final else _("at least %(level)s") % {"level": label}
    return f"{shown} – {response}"


def unknown_words(unknown: UnknownView, lang: str) -> str:
    _ = translations(lang).gettext
    if unknown.assumed:
        counted = _("counted as: %(answer)s") % {"answer": unknown.assumed}
        return f"{unknown.label} ({counted})"
    if unknown.could_give_label:
        could = _("could have given %(level)s") % {"level": unknown.could_give_label}
        return f"{unknown.label} ({could})"
    return unknown.label


def rule_words(rule: Reason, lang: str) -> str:
    _ = translations(lang).gettext
    text = f"{rule.id} {rule.criterion}" + (f" ({rule.label})" if rule.label else "")
    if rule.marked:
        mark = _("added rule") if rule.certainty == "added" else _("doubtful rule")
        text += f" [{labelled(mark, rule.note, lang)}]" if rule.note else f" [{mark}]"
    return text


def outline(report: Report) -> Outline:
    _ = translations(report.lang).gettext
    return Outline(
        title=_("Situation report"),
        level=level_words(report.label, report.response, report.final, report.lang),
        sections=[section for section in _Writer(report).sections() if section.lines],
        advice_title=_advice_title(report),
        advice=[
            Section(_victim(report, patient, report.advice_lang), items=patient.advice)
            for patient in report.patients
        ],
        footer=f"fiche112 · {report.set} · {_('Release')} {report.release} · {report.notice}",
        reference=" · ".join(
            filter(None, (format_moment(report.made_at, report.lang), report.call))
        ),
    )


def decision_lines(report: Report, decision: Explanation) -> list[Line]:
    """A level with its grounds and what is still open, worded as in the report."""
    writer = _Writer(report)
    return _filled([*writer.decision(decision), *writer.loose_ends(decision)])


def _advice_title(report: Report) -> str:
    _ = worded(report.advice_lang, report.words if report.advice_lang == report.lang else {})
    return _("Advice for the caller")


def _victim(report: Report, patient: PatientReport, lang: str) -> str:
    _ = translations(lang).gettext
    return _("Victim %(number)s") % {"number": patient.number} if len(report.patients) > 1 else ""


def _answers(answers: Iterable[AnswerView], separator: str, lang: str) -> str:
    return separator.join(labelled(answer.label, answer.text, lang) for answer in answers)


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.lang = report.lang
        self.gettext = worded(report.lang, report.words)

    def time(self, moment: datetime | None, pattern: str = "HH:mm:ss") -> str:
        return format_moment(moment, self.lang, pattern) if moment else ""

    def sections(self) -> Iterator[Section]:
        report, _ = self.report, self.gettext
        stamp = "dd/MM/yyyy HH:mm:ss"
        lines = [(detail.label, detail.text) for detail in report.details]
        lines += [(answer.label, answer.text) for answer in report.scene]
        lines += [
            (_("Procedure"), report.source or ""),
            (_("Line"), report.line or ""),
            (_("Call started"), self.time(report.started_at, stamp)),
            (_("Call ended"), self.time(report.ended_at, stamp)),
            (_("Report made"), self.time(report.made_at, stamp)),
            (_("Call"), report.call or ""),
        ]
        if planned := report.call_back:
            lines.append((_("Call-back"), f"{self.time(planned.at, stamp)} {planned.text}".strip()))
        yield Section(_("Situation"), _filled(lines))
        for patient in report.patients:
            heading = _victim(report, patient, self.lang) or _("Assessment")
            yield Section(heading, _filled(self.patient(patient)))
        yield from self.worksheets()
        yield self.written(_("What the caller said"), report.said)
        yield self.written(_("Notes"), report.notes)
        yield self.written(_("Crew's situation report"), report.crew_reports)

    def worksheets(self) -> Iterator[Section]:
        """Timers and checklists are the call's, so what victims share is printed once."""
        sheets = [patient.worksheet for patient in self.report.patients if patient.worksheet]
        found = [each for sheet in sheets for each in worksheet_sections(sheet, self.lang)]
        for index, (heading, lines) in enumerate(found):
            if (heading, lines) not in found[:index]:
                yield Section(heading, lines)

    def written(self, heading: str, texts: list[Written]) -> Section:
        return Section(heading, [(f"{self.time(w.at)} {w.by}".strip(), w.text) for w in texts])

    def patient(self, patient: PatientReport) -> Iterator[Line]:
        decision, _ = patient.decision, self.gettext
        yield from ((detail.label, detail.text) for detail in patient.details)
        yield from ((answer.label, answer.text) for answer in patient.profile)
        yield _("Fiche"), "\n".join(f"{each.fiche} {each.title}" for each in decision.fiches)
        yield from self.decision(decision)
        yield (
            _("Findings"),
            _answers((a for a in patient.answers if a.value is not False), "\n", self.lang),
        )
        yield _("Answered no"), "; ".join(a.label for a in patient.answers if a.value is False)
        yield from self.loose_ends(decision)
        for dispatch in patient.dispatches:
            yield _("Dispatched"), f"{self.time(dispatch.at)} {dispatch.label}"
        yield _("Instructions given"), ", ".join(patient.instructions)
        yield _("Arrest recognised"), self.time(patient.recognised_at)
        yield _("First compression"), self.time(patient.first_compression_at)

    def decision(self, decision: Explanation) -> Iterator[Line]:
        _ = self.gettext
        yield _("Level"), level_words(decision.label, decision.response, decision.final, self.lang)
        if other := decision.overridden:
            advised = _("The fiche gives %(level)s.") % {"level": other.label or "–"}
            yield _("Set by the operator"), f"{advised} {other.reason}".strip()
        if other := decision.floor:
            lifted = _("The vital assessment alone gives %(level)s.") % {"level": other.label}
            yield _("Exception"), f"{other.reason}. {lifted}"
        if reason := decision.reason:
            yield _("Reason"), rule_words(reason, self.lang)
            yield _("Based on"), _answers(reason.answers, "; ", self.lang)

    def loose_ends(self, decision: Explanation) -> Iterator[Line]:
        _ = self.gettext
        yield _("No rule holds in"), ", ".join(decision.no_rule)
        yield _("Unknown"), "\n".join(unknown_words(u, self.lang) for u in decision.unknown)
        yield _("Not asked yet"), "; ".join(question.label for question in decision.step)
        yield _("Also holds"), "\n".join(rule_words(rule, self.lang) for rule in decision.also)
        yield _("Actions"), "\n".join(f"{each.label} – {each.text}" for each in decision.actions)


def _filled(lines: Iterable[Line]) -> list[Line]:
    return [(label, text) for label, text in lines if text]
