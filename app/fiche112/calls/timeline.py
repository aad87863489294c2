"""A call's events in words, for the conversation on screen."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from fiche112.calls import events
from fiche112.calls.state import Call
from fiche112.language import format_time, labelled, worded
from fiche112.protocol.words import replacements
from fiche112.triage.explain import AnswerView, answer_view
from fiche112.triage.wording import level_label


@dataclass(frozen=True)
class Turn:
    at: datetime
    kind: str
    text: str = ""
    # Each answer, and whether it still stands.
    answers: tuple[tuple[AnswerView, bool], ...] = ()


def conversation(call: Call, patient: int, lang: str) -> Iterator[Turn]:
    protocol = call.protocol

    def concerns(event: events.Answered, name: str) -> bool:
        return event.patient == patient or protocol.facts[name].whole_call

    latest = {
        name: entry
        for entry in call.entries
        if isinstance(entry.event, events.Answered)
        for name in entry.event.answers
        if concerns(entry.event, name)
    }
    for entry in call.entries:
        event = entry.event
        if isinstance(event, events.Answered):
            answers = tuple(
                (answer_view(protocol, name, value, lang), latest[name] is entry)
                for name, value in event.answers.items()
                if value is not None and concerns(event, name)
            )
            if answers:
                yield Turn(entry.at, event.type, answers=answers)
        elif event.patient == patient and (text := event_words(call, event, lang)):
            yield Turn(entry.at, event.type, text)


def event_words(call: Call, event: events.Event, lang: str) -> str:
    protocol = call.protocol
    _ = worded(lang, replacements(protocol.about.words, lang))
    match event:
        case events.Said() | events.Note() | events.CrewReport():
            return event.text
        case events.FicheChanged(type=kind, fiche=number):
            fiche = {"fiche": f"{number} {protocol.fiches[number].title[lang]}"}
            opened = kind == "fiche_opened"
            return (_("Opened %(fiche)s") if opened else _("Closed %(fiche)s")) % fiche
        case events.Overridden(level=None):
            return _("Back to the fiche's level")
        case events.Overridden(level=level, reason=reason):
            label = level_label(protocol, level, lang)
            return labelled(_("Set by the operator"), f"{label}. {reason}".rstrip(), lang)
        case events.Dispatched(level=level):
            return labelled(
                _("Dispatched"), level_label(protocol, level, lang) or _("No level"), lang
            )
        case events.CallBackPlanned(due=due, text=text):
            return _("Call-back") + f" {format_time(due, lang, 'HH:mm')} {text}".rstrip()
        case events.TimerChanged(type=kind, timer=name):
            verb = _("Timer started") if kind == "timer_started" else _("Timer stopped")
            return labelled(verb, protocol.aids.timers[name].title[lang], lang)
        case events.Ticked(checklist=name, item=item, done=done):
            text = protocol.aids.checklists[name].items[item][lang]
            return f"✓ {text}" if done else labelled(_("Tick withdrawn"), text, lang)
        case events.MessageCopied(message=name):
            return labelled(_("Copied, not sent"), protocol.aids.messages[name].title[lang], lang)
    return ""
