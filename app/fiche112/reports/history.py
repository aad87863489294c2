"""Every event of a stored call in words: who did what, and when."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta

from fiche112.calls import events
from fiche112.calls.record import StoredCall
from fiche112.calls.state import Call
from fiche112.calls.timeline import event_words
from fiche112.language import LANGUAGES, format_moment, labelled, translations
from fiche112.triage.explain import answer_view
from fiche112.triage.wording import level_label

_LATE = timedelta(minutes=1)


@dataclass(frozen=True)
class HistoryLine:
    seq: int
    at: datetime
    by: str
    patient: int
    text: str
    # When it was put on record, if that was at another time: after an outage, or from paper.
    recorded_at: datetime | None


def history(stored: StoredCall, lang: str) -> Iterator[HistoryLine]:
    """In the order of the record, which no clock can upset."""
    for each in stored.events:
        entry = each.entry
        late = each.recorded_at if abs(each.recorded_at - entry.at) > _LATE else None
        text = "\n".join(_lines(stored.call, entry.event, lang))
        yield HistoryLine(each.seq, entry.at, entry.by, entry.event.patient, text, late)


def _lines(call: Call, event: events.Event, lang: str) -> Iterator[str]:
    _, protocol = translations(lang).gettext, call.protocol
    match event:
        case events.Said():
            yield from _said(call, event, lang)
        case events.Note():
            yield labelled(_("Note"), event.text, lang)
        case events.CrewReport():
            yield labelled(_("Crew's situation report"), event.text, lang)
        case events.Answered():
            for name, value in event.answers.items():
                view = None if value is None else answer_view(protocol, name, value, lang)
                text = view.text if view else _("answer withdrawn")
                yield labelled(protocol.facts[name].label[lang], text, lang)
        case events.DetailChanged():
            [label] = [d.label for d in protocol.about.situation.details if d.id == event.field]
            yield labelled(label[lang], event.text.strip() or "–", lang)
        case events.LineChosen():
            yield labelled(_("Line"), event.line, lang)
        case events.CallerLanguage():
            yield labelled(_("Language of the advice"), LANGUAGES.get(event.lang, event.lang), lang)
        case events.Instructed():
            step = _("step %(number)s") % {"number": event.step + 1}
            script = protocol.scripts[event.script]
            [variant] = [each for each in script.variants if each.id == event.variant]
            yield f"{script.title[lang]} ({variant.title[lang]}), {step}"
        case events.CallBackPlanned():
            yield labelled(
                _("Call-back"), f"{format_moment(event.due, lang)} {event.text}".rstrip(), lang
            )
        case events.HandedOver():
            yield _("Handed to") + f" {event.to}"
        case events.Exported():
            yield _("Call exported") + f" ({event.format})"
        case events.Marked():
            yield _marks(lang).get(event.type, event.type)
        case _ as other:
            yield event_words(call, other, lang) or other.type
    if isinstance(event, events.Overridden) and event.advised in protocol.levels:
        yield _("The fiche gives %(level)s.") % {
            "level": level_label(protocol, event.advised, lang)
        }
    if isinstance(event, events.MessageCopied):
        yield event.text


def _said(call: Call, event: events.Said, lang: str) -> Iterator[str]:
    _ = translations(lang).gettext
    yield labelled(_("Typed"), f"“{event.text}”", lang)
    yield labelled(_("Suggested"), ", ".join(event.suggested) or _("nothing"), lang)
    read = [answer_view(call.protocol, each.fact, each.value, lang) for each in event.proposed]
    if read:
        answers = "; ".join(labelled(a.label, a.text, lang) for a in read)
        yield labelled(_("Read from the text"), answers, lang)
    if event.alarm:
        yield _("The alarm was shown")


def _marks(lang: str) -> dict[str, str]:
    _ = translations(lang).gettext
    return {
        "started": _("Call started"),
        "patient_added": _("Victim added"),
        "patient_removed": _("Victim removed"),
        "proposals_dismissed": _("Proposals dismissed"),
        "called_back": _("Called back"),
        "taken_over": _("Taken over"),
        "from_paper": _("From paper"),
        "ended": _("Call ended"),
        "reopened": _("Call reopened"),
    }
