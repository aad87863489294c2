"""What the one input line can do with a typed text. The operator sees it before it happens."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from fiche112.calls.conversation import Draft, answer, estimate, news
from fiche112.calls.events import MAX_TEXT, Proposed
from fiche112.calls.typed_answers import Reply, plain, replies, short_reply, unshifted_digits
from fiche112.language import format_number, labelled, translations
from fiche112.protocol import ProtocolSet
from fiche112.search import MAX_CHARACTERS, Robot
from fiche112.triage import Decision
from fiche112.triage.reading import Reading
from fiche112.triage.wording import answer_text

_MIN_LABEL_LETTERS = 4
_MAX_CHANGES = 2


@dataclass(frozen=True)
class Choice:
    kind: Literal["answer", "fiche", "note", "change"]
    # The fact's label or the fiche's number; then the answer or the title.
    name: str
    text: str
    events: list[Draft] = field(default_factory=list)
    matched: Sequence[str] = ()
    # For "change": the fact to ask again.
    fact: str | None = None


@dataclass(frozen=True)
class LineReading:
    """Enter takes the first choice."""

    choices: list[Choice]
    proposals: list[Proposed] = field(default_factory=list)
    alarm_words: Sequence[str] = ()
    alarm: bool = False
    hint: str = ""
    found_nothing: bool = False
    # The text itself as an event, for a key that acts on it without choosing.
    said: Draft | None = None


def read_line(
    protocol: ProtocolSet,
    robot: Robot,
    decision: Decision,
    step: Sequence[str],
    text: str,
    lang: str,
) -> LineReading:
    _ = translations(lang).gettext
    text = text.strip()
    short = unshifted_digits(text)
    if not text:
        return LineReading([])
    if len(text) > MAX_CHARACTERS:
        note = Choice("note", "", _("Keep as a note"), [{"type": "note", "text": text}])
        hint = _("Too long to search: at most %(limit)s characters.") % {"limit": MAX_CHARACTERS}
        return LineReading([note] if len(text) <= MAX_TEXT else [], hint=hint)
    answers = [
        Choice(
            "answer",
            protocol.facts[name].label[lang],
            answer_text(protocol.facts[name], value, lang),
            [
                estimate(protocol, step[0], str(value))
                if step and name == protocol.facts[step[0]].fallback
                else answer(protocol, decision.answers, name, value)
            ],
        )
        for name, value in _likeliest_first(
            decision, protocol, replies(protocol, step, short, lang)
        )
    ]
    # With a question on screen, a reply that does not fit it must not open a fiche instead.
    is_reply = short_reply(text) is not None or (short[0].isdigit() and len(short) <= 2)
    if answers and (is_reply or short[0].isdigit()):
        return LineReading(answers)
    if step and is_reply:
        return LineReading(
            [], hint=labelled(f"“{short}”", _how_to_answer(protocol, step[0], lang), lang)
        )
    if short_reply(text) is not None:
        return LineReading([], hint=_("There is no question to answer."))
    return _search(protocol, robot, decision, short, lang, answers)


def _likeliest_first(decision: Decision, protocol: ProtocolSet, found: list[Reply]) -> list[Reply]:
    """A reading that belongs with an open fiche goes first: on the baby's fiche, days."""
    jumps = [rule.when for rule in protocol.general.floors if rule.opens in decision.fiches]
    return sorted(found, key=lambda r: not any(map(Reading(protocol, dict([r])).holds, jumps)))


def _how_to_answer(protocol: ProtocolSet, name: str, lang: str) -> str:
    _ = translations(lang).gettext
    fact = protocol.facts[name]
    if fact.kind == "bool":
        return _("Type yes, no or ?.")
    low, high = (1, len(fact.options)) if fact.options else (fact.min, fact.max)
    limits = {"low": format_number(low, lang), "high": format_number(high, lang)}
    return _("Type a number from %(low)s to %(high)s, or ?.") % limits


def _search(
    protocol: ProtocolSet,
    robot: Robot,
    decision: Decision,
    text: str,
    lang: str,
    answers: list[Choice],
) -> LineReading:
    _ = translations(lang).gettext
    found = robot.search(text, lang)
    read = [Proposed(fact=p.fact, value=p.value, words=" ".join(p.words)) for p in found.proposals]
    proposals = news(decision.answers, read)
    said: Draft = {
        "type": "said",
        "text": text,
        "suggested": [result.fiche for result in found.results],
        "proposed": [proposal.model_dump() for proposal in proposals],
        "alarm": found.alarm,
    }
    by_number = len(text.split()) == 1 and text[-1].isdigit()
    # A fiche's number is nothing the caller said.
    spoken = [] if by_number else [said]
    fiches = [
        Choice(
            "fiche",
            r.fiche,
            r.title,
            [*spoken, {"type": "fiche_opened", "fiche": r.fiche}],
            r.matched,
        )
        for r in found.results
        if r.fiche not in decision.fiches
    ]
    note = [Choice("note", "", _("Keep in the conversation"), [said])]
    changes = [
        Choice("change", protocol.facts[name].label[lang], _("change the answer"), fact=name)
        for name in decision.answers
        if len(text) >= _MIN_LABEL_LETTERS
        and plain(protocol.facts[name].label[lang]).startswith(plain(text))
    ]
    # Once a fiche is open, more words are usually more detail, unless they are a fiche's number.
    rest = changes[:_MAX_CHANGES] + note + fiches
    if not decision.fiches or by_number:
        rest = fiches + note
    return LineReading(
        answers + rest,
        proposals,
        found.alarm_words,
        found.alarm,
        said=said,
        found_nothing=not (found.results or answers or decision.fiches),
    )
