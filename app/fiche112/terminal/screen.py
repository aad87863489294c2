"""The state of a call as lines of text."""

from collections.abc import Iterator, Sequence

from fiche112.calls.conversation import news, second_thoughts
from fiche112.calls.state import Call, Patient
from fiche112.language import labelled, translations, worded
from fiche112.protocol import ProtocolSet
from fiche112.protocol.words import replacements
from fiche112.reports.model import advice_for
from fiche112.reports.outline import level_words, rule_words, unknown_words
from fiche112.triage import Decision, Truth
from fiche112.triage.explain import explain
from fiche112.triage.instructions import instructions
from fiche112.triage.wording import answer_text, level_label

_BOXES = {Truth.YES: "[x]", Truth.NO: " - ", Truth.UNKNOWN: "[?]", Truth.OPEN: "[ ]"}


def status(call: Call, patient: Patient, lang: str) -> Iterator[str]:
    _, protocol = translations(lang).gettext, call.protocol
    decision = call.decision(patient)
    words = explain(protocol, decision, lang)
    victim = _("Victim %(number)s") % {"number": patient.number}
    level = level_words(words.label, words.response, words.final, lang)
    yield f"== {labelled(victim, level, lang) if len(call.patients) > 1 else level}"
    lead_number, lead = next(iter(call.decisions().items()))
    if lead.level != decision.level:
        follows = _("The call follows victim %(number)s:") % {"number": lead_number}
        yield f"   {follows} {level_label(protocol, lead.level, lang)}"
    if words.reason:
        yield f"   {rule_words(words.reason, lang)}"
    if words.floor:
        yield "   " + _("The vital assessment alone gives %(level)s.") % {
            "level": words.floor.label
        }
    for unknown in words.unknown:
        yield "   " + labelled(_("Unknown"), unknown_words(unknown, lang), lang)
    yield from (f"   ! {action.label}" for action in words.actions)
    for each in instructions(protocol, decision):
        if each.called_for:
            yield "   > " + labelled(each.script.title[lang], f"/script {each.script.id}", lang)
    if patient.alarm:
        yield "!! " + _("Alarm: possibly unconscious or not breathing") + " (!)"
    if others := second_thoughts(decision, patient.suggested):
        yield "   " + _("No criterion of this fiche applies. Does another one fit better?")
        yield from (f"     {name} {protocol.fiches[name].title[lang]}" for name in others)
    for proposal in news(decision.answers, list(patient.proposed.values())):
        fact = protocol.facts[proposal.fact]
        answer = labelled(
            fact.label[lang], answer_text(fact, fact.check(proposal.value), lang), lang
        )
        yield "   " + labelled(_("Read from the text"), f"{answer} (+)", lang)


def question(
    protocol: ProtocolSet, decision: Decision, step: Sequence[str], lang: str, spoken: str
) -> Iterator[str]:
    _ = worded(lang, replacements(protocol.about.words, lang))
    if not step and decision.final:
        yield _("Advice for the caller")
        yield from (f"- {text}" for text in advice_for(protocol, decision, spoken))
    elif not step:
        yield protocol.about.opening[spoken] if protocol.about.opening else _("What has happened?")
    else:
        fact = protocol.facts[step[0]]
        yield f"{fact.ask[spoken]}  [{fact.label[lang]}]"
        for number, option in enumerate(fact.options.values(), start=1):
            yield f"  {number}  {option.text[lang]}"
        for rung in fact.ladder:
            yield f"  {rung.value:g}  {rung.term[spoken]}  {rung.text[spoken] if rung.text else ''}"
        yield from (f"  … {protocol.facts[name].ask[spoken]}" for name in step[1:])


def chart(protocol: ProtocolSet, decision: Decision, lang: str) -> Iterator[str]:
    for fiche in (protocol.fiches[name] for name in decision.fiches):
        yield f"{fiche.id} {fiche.title[lang]}"
        for rule in protocol.chart(fiche):
            box = _BOXES[decision.truths.get(rule.id, Truth.NO)]
            label = (
                level_label(protocol, rule.level, lang) or (rule.opens and f"→ {rule.opens}") or ""
            )
            yield f"{box} {rule.id}  {label:7} {rule.criterion[lang]}"
