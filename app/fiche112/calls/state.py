"""Replay a call's events into its present state. Pure: no clock and no database."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache

from fiche112.calls import events
from fiche112.calls.events import Entry
from fiche112.calls.progress import Progress, require
from fiche112.protocol import ProtocolSet, Value
from fiche112.triage import Decision, InvalidInput, Override, decide
from fiche112.triage.engine import check_answer
from fiche112.triage.reading import Reading
from fiche112.triage.steps import is_emergency


@dataclass
class Patient:
    number: int
    fiches: list[str] = field(default_factory=list)
    answers: dict[str, Value] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)
    override: Override | None = None
    # Each dispatch with its time and level.
    dispatches: list[tuple[datetime, str]] = field(default_factory=list)
    # What the robot read from the text, until the operator confirms or dismisses it.
    proposed: dict[str, events.Proposed] = field(default_factory=dict)
    alarm: bool = False
    recognised_at: datetime | None = None
    first_compression_at: datetime | None = None
    # The fiches that the robot offered, in the order it first did.
    suggested: list[str] = field(default_factory=list)


@dataclass
class Call:
    protocol: ProtocolSet
    entries: list[Entry] = field(default_factory=list)
    patients: dict[int, Patient] = field(default_factory=lambda: {1: Patient(1)})
    # Kept, so that an event from another desk that crossed the removal still fits.
    removed: dict[int, Patient] = field(default_factory=dict)
    # Answers and details that are the same for every victim.
    answers: dict[str, Value] = field(default_factory=dict)
    details: dict[str, str] = field(default_factory=dict)
    line: str | None = None
    caller_lang: str | None = None
    call_back: events.CallBackPlanned | None = None
    handed_to: str | None = None
    from_paper: bool = False
    ended_at: datetime | None = None
    progress: Progress = field(default_factory=Progress)

    @property
    def started_at(self) -> datetime | None:
        return min((entry.at for entry in self.entries), default=None)

    def answers_of(self, patient: Patient) -> dict[str, Value]:
        return self.answers | patient.answers

    def decision(self, patient: Patient) -> Decision:
        answers = tuple(self.answers_of(patient).items())
        return _decide(self.protocol, tuple(patient.fiches), answers, patient.override)

    def decisions(self) -> dict[int, Decision]:
        """Each victim's decision, the most urgent first."""
        found = [(number, self.decision(each)) for number, each in sorted(self.patients.items())]
        return dict(sorted(found, key=lambda item: self.protocol.rank(item[1].level)))

    def to_dispatch(self) -> dict[int, str]:
        """The level of each victim for whom it was not the last one sent, most urgent first."""
        return {
            number: decision.level
            for number, decision in self.decisions().items()
            if decision.level
            and decision.level not in [level for _, level in self.patients[number].dispatches[-1:]]
        }

    def apply(self, entry: Entry) -> None:
        """Take in one event, or raise InvalidInput and change nothing."""
        event = entry.event
        if event.type == "patient_added":
            known = self.removed.pop(event.patient, Patient(event.patient))
            self.patients.setdefault(event.patient, known)
        patient = self.patients.get(event.patient) or self.removed.get(event.patient)
        if patient is None:
            raise InvalidInput("patient", f"there is no patient {event.patient} in this call")
        self._apply_to_patient(entry, patient)
        self._apply_to_call(entry, patient)
        self.progress.apply(self.protocol.aids, event, entry.at)
        self.entries.append(entry)

    def _apply_to_patient(self, entry: Entry, patient: Patient) -> None:
        protocol = self.protocol
        match entry.event:
            case events.Said(proposed=proposed, alarm=alarm, suggested=suggested):
                for proposal in proposed:
                    check_answer(protocol, proposal.fact, proposal.value)
                patient.proposed |= {proposal.fact: proposal for proposal in proposed}
                patient.alarm |= alarm
                offered = [name for name in suggested if name in protocol.fiches]
                patient.suggested = list(dict.fromkeys([*patient.suggested, *offered]))
            case events.Marked(type="proposals_dismissed"):
                patient.proposed, patient.alarm = {}, False
            case events.FicheChanged(type=kind, fiche=fiche):
                require("fiche", fiche, protocol.fiches)
                if kind == "fiche_closed":
                    patient.fiches = [name for name in patient.fiches if name != fiche]
                elif fiche not in patient.fiches:
                    patient.fiches.append(fiche)
            case events.Answered(answers=answers):
                self._answer(patient, answers, entry.at)
            case events.Overridden() as event:
                patient.override = self._override(patient, event)
            case events.Dispatched(level=level):
                require("level", level, protocol.levels)
                patient.dispatches.append((entry.at, level))
            case events.Instructed() as event:
                self._instruct(patient, event, entry.at)

    def _apply_to_call(self, entry: Entry, patient: Patient) -> None:
        situation = self.protocol.about.situation
        match entry.event:
            case events.DetailChanged(field=name, text=text):
                details = {detail.id: detail for detail in situation.details}
                require("field", name, details)
                (patient if details[name].per_patient else self).details[name] = text
            case events.LineChosen(line=line):
                require("line", line, situation.lines)
                self.line = line
            case events.CallerLanguage(lang=lang):
                require("lang", lang, self.protocol.languages)
                self.caller_lang = lang
            case events.CallBackPlanned() as event:
                self.call_back = event
            case events.HandedOver(to=colleague):
                self.handed_to = colleague
            case events.Marked(type="taken_over"):
                self.handed_to = None
            case events.Marked(type="called_back"):
                self.call_back = None
            case events.Marked(type="from_paper"):
                self.from_paper = True
            case events.Marked(type="ended" | "reopened" as kind):
                self.ended_at = entry.at if kind == "ended" else None
            case events.Marked(type="patient_removed"):
                if patient.number == 1:
                    raise InvalidInput("patient", "the first patient cannot be removed")
                self.removed[patient.number] = self.patients.pop(patient.number, patient)

    def _answer(self, patient: Patient, answers: dict[str, object], at: datetime) -> None:
        protocol = self.protocol
        checked = {
            name: check_answer(protocol, name, "unknown" if value is None else value)
            for name, value in answers.items()
        }
        for name, value in checked.items():
            home = self.answers if protocol.facts[name].whole_call else patient.answers
            # Removed first, so that the answers stay in the order they were last given.
            home.pop(name, None)
            patient.proposed.pop(name, None)
            if answers[name] is not None:
                home[name] = value
        if emergency := protocol.about.emergency:
            known = self.answers_of(patient)
            asked = emergency.given.keys()
            if asked & answers.keys() and asked <= known.keys():
                patient.alarm = False
            if patient.recognised_at is None and is_emergency(Reading(protocol, known)):
                patient.recognised_at = at

    def _override(self, patient: Patient, event: events.Overridden) -> Override | None:
        if event.level is None:
            return None
        advised = self.decision(replace(patient, override=None)).advised
        if "advised" in event.model_fields_set:
            if event.advised is not None:
                require("advised", event.advised, self.protocol.levels)
            advised = event.advised
        override = Override(event.level, event.reason, advised, recorded=True)
        self.decision(replace(patient, override=override))
        return override

    def _instruct(self, patient: Patient, event: events.Instructed, at: datetime) -> None:
        require("script", event.script, self.protocol.scripts)
        variants = {each.id: each for each in self.protocol.scripts[event.script].variants}
        require("variant", event.variant, variants)
        steps = variants[event.variant].steps
        if event.step >= len(steps):
            raise InvalidInput("step", f"this script has {len(steps)} steps, counted from 0")
        if steps[event.step].metronome:
            patient.recognised_at = patient.recognised_at or at
            patient.first_compression_at = patient.first_compression_at or at


@lru_cache(maxsize=1024)
def _decide(
    protocol: ProtocolSet,
    fiches: tuple[str, ...],
    answers: tuple[tuple[str, Value], ...],
    override: Override | None,
) -> Decision:
    """The screen, the record and every keystroke until the next answer need the same decision."""
    return decide(protocol, fiches, dict(answers), override)


def is_final(protocol: ProtocolSet, decisions: Collection[Decision]) -> bool:
    """Whether no victim's further answers could raise the call's level."""
    settled = [decision for decision in decisions if decision.final]
    return len(settled) == len(decisions) or any(protocol.rank(d.level) == 0 for d in settled)


def replay(protocol: ProtocolSet, entries: Iterable[Entry]) -> Call:
    call = Call(protocol)
    for entry in entries:
        call.apply(entry)
    return call


def single_patient(
    protocol: ProtocolSet, decision: Decision, details: dict[str, str] | None = None
) -> Call:
    """A call that is not on record, holding one decision and the situation's details."""
    homes = {detail.id: detail.per_patient for detail in protocol.about.situation.details}
    patient = Patient(1, list(decision.chosen), dict(decision.answers), override=decision.override)
    call = Call(protocol, patients={1: patient})
    for name, text in (details or {}).items():
        if name not in homes:
            raise InvalidInput(f"situation.{name[:40]}", f"must be one of {', '.join(homes)}")
        (patient if homes[name] else call).details[name] = text
    return call
