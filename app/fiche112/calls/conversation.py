"""The moves of a conversation, shared by the console and the terminal. Pure."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from fiche112.calls.events import Proposed
from fiche112.protocol import UNKNOWN, Answers, ProtocolSet, Rule, Value
from fiche112.protocol.conditions import All, Condition, Given, Is, Not, OneOf, Unless
from fiche112.triage import Decision, Truth
from fiche112.triage.reading import Reading
from fiche112.triage.steps import MAX_STEP_FACTS

# An event still without its id, time and patient.
Draft = dict[str, Any]
_RUNNERS_UP = 2


@dataclass(frozen=True)
class Focus:
    """Where the operator's attention is. Not part of the record."""

    # Facts she chose to answer or change, and a chart row she ticked.
    facts: Sequence[str] = ()
    rule: str | None = None
    # The step that was on screen.
    shown: Sequence[str] = ()


def current_step(protocol: ProtocolSet, decision: Decision, focus: Focus) -> tuple[str, ...]:
    """The facts to show now; the first is the question."""
    if chosen := [name for name in focus.facts if name in protocol.facts]:
        return tuple(chosen[:MAX_STEP_FACTS])
    rule = protocol.rules.get(focus.rule or "")
    if rule and (condition := protocol.condition(rule)):
        reading = Reading(protocol, decision.answers)
        if waiting := list(dict.fromkeys(reading.to_ask(condition))):
            return tuple(waiting[:MAX_STEP_FACTS])
    step = decision.step or decision.more
    shown = [name for name in focus.shown if name in protocol.facts]
    left = [name for name in shown if name in step]
    if not left:
        return step
    # A step on screen only shrinks, so that "none of these" never answers an unread question.
    # The exceptions go on top: the most urgent fact, and the plain question for an unknown number.
    fallbacks = [protocol.facts[name].fallback for name in shown]
    new = [name for name in step if name not in left and (name == step[0] or name in fallbacks)]
    return (*new, *left)


def second_thoughts(decision: Decision, suggested: Sequence[str]) -> list[str]:
    """The fiches to consider when a chart found nothing: the complaint may belong to another."""
    by_default = decision.deciding and decision.deciding.rule.role == "default"
    if not (decision.final and (by_default or decision.no_rule)):
        return []
    runners_up = [name for name in suggested if name not in decision.fiches][:_RUNNERS_UP]
    return list(dict.fromkeys([*runners_up, *decision.related]))


def answered(answers: Mapping[str, Value | None]) -> Draft:
    return {"type": "answered", "answers": dict(answers)}


def answer(protocol: ProtocolSet, known: Answers, name: str, value: Value | None) -> Draft:
    """Answer one fact. A measured number replaces its earlier estimate."""
    fallback = protocol.facts[name].fallback
    outdated = {fallback: None} if fallback in known and fallback and value != UNKNOWN else {}
    return answered({**outdated, name: value})


def estimate(protocol: ProtocolSet, name: str, option: str) -> Draft:
    """Answer a number with its plain question instead."""
    return answered({name: UNKNOWN, protocol.facts[name].fallback or name: option})


def dispatch(levels: Mapping[int, str]) -> list[Draft]:
    """One key sends for every victim, so that none is left behind the one on screen."""
    return [{"type": "dispatched", "level": level, "patient": n} for n, level in levels.items()]


def none_of_these(protocol: ProtocolSet, step: Sequence[str]) -> dict[str, Value]:
    """No to every fact of a step that has a no. A number keeps its question."""
    values = {name: protocol.facts[name].none_value for name in step}
    return {name: value for name, value in values.items() if value is not None}


def emergency_answers(protocol: ProtocolSet) -> dict[str, Value]:
    given = protocol.about.emergency.given if protocol.about.emergency else {}
    return {name: protocol.facts[name].parse(text) for name, text in given.items()}


def news(known: Answers, proposals: Sequence[Proposed]) -> list[Proposed]:
    """The proposals that would change something."""
    return [each for each in proposals if known.get(each.fact) != each.value]


def confirm(protocol: ProtocolSet, known: Answers, proposals: Sequence[Proposed]) -> Draft:
    drafts = (answer(protocol, known, each.fact, each.value) for each in proposals)
    return answered({name: value for draft in drafts for name, value in draft["answers"].items()})


def tick(reading: Reading, rule: Rule) -> tuple[dict[str, Value], Focus]:
    """What ticking a chart row answers, and what it leaves to ask. Nothing is guessed.

    A row that already holds, or that an answer with several alternatives excludes, puts those
    answers up for change.
    """
    protocol = reading.protocol
    condition = protocol.condition(rule)
    if rule.role == "unclear" and protocol.general.unclear:
        condition = Is(protocol.general.unclear)
    if condition is None:
        return {}, Focus()
    implied = dict(_implied(protocol, reading, condition))
    # Answers that are only added cannot exclude the row they come from.
    after = (
        Reading(protocol, reading.values | implied) if implied.keys() & reading.values else reading
    )
    if after.truth(condition) is Truth.OPEN or (implied and after.holds(condition)):
        return implied, Focus(rule=rule.id)
    return implied, Focus(facts=tuple(dict.fromkeys(after.grounds(condition))))


def _implied(
    protocol: ProtocolSet, reading: Reading, condition: Condition
) -> Iterator[tuple[str, Value]]:
    """The answers that `condition` leaves no choice about."""
    if reading.holds(condition):
        return
    match condition:
        case Is(name) if name in protocol.terms:
            yield from _implied(protocol, reading, protocol.terms[name].when)
        case Is(name):
            yield name, True
        case Not(Is(name)) | Unless(Is(name)) if name in protocol.facts:
            yield name, False
        case OneOf(name, (only,)):
            yield name, only
        case Given(part):
            yield from _implied(protocol, reading, part)
        case All(parts):
            for part in parts:
                yield from _implied(protocol, reading, part)
