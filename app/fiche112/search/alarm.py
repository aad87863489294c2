"""Find wording that means the patient needs resuscitation checks now."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fiche112.protocol.lexicon import Concept
from fiche112.search.alarm_model import AlarmModel
from fiche112.search.contrary import Contrary
from fiche112.search.grammar import Grammar, Kind, Word
from fiche112.search.lookalikes import explains
from fiche112.search.phrases import Hit
from fiche112.search.reader import Parse
from fiche112.search.timing import CUE_REACH, IF_REACH, is_negative, is_now, reach

_LEARNT = Concept()
_SURE = 0.62
_CHECK_REACH = 18
_MOST_HITS = 50


def alarm_places(grammar: Grammar, parse: Parse, model: AlarmModel) -> set[int]:
    """The words that raise the alarm; none if it is denied, over, or a figure of speech."""
    roles: dict[str, list[Hit]] = defaultdict(list)
    for hit in parse.hits:
        if (
            hit.concept.alarm
            and hit.confidence >= _SURE
            and not (hit.covered and hit.concept.alone)
        ):
            roles[hit.concept.alarm].append(hit)
    texts = tuple(word.text for word in parse.words)
    # A second negator does not undo the first: "no not breathing".
    raising = [hit for hit in roles["raises"] if not hit.denied or is_negative(parse.words, hit)]
    raising += _absent_signs(parse, roles["sign"])
    raising += _failed_checks(grammar, texts, roles["check"])
    denied = _denied_symptoms(parse)
    learnt = list(model.alarming(parse, denied))
    if not raising and not learnt:
        return set()
    if harmless := Contrary(grammar, parse.words, texts).places(raising[-_MOST_HITS:]):
        telling = {place for place in harmless if parse.words[place].kind is Kind.CONTENT}
        raising = [hit for hit in raising if telling.isdisjoint(hit.places)]
        if any(places & harmless for places in learnt):
            learnt = list(model.alarming(parse, denied | harmless))
    raising += [Hit("", _LEARNT, places, _SURE) for places in learnt]
    alarming = {place for hit in raising for place in hit.places}
    recovered = [
        hit
        for hit in roles["recovered"][-_MOST_HITS:]
        if not (hit.denied or hit.doubtful or hit.places & alarming)
        and not _is_past_tense(grammar, parse.words, hit)
    ]
    # In a very long text the last words describe the present.
    raising = sorted(raising, key=lambda hit: max(hit.places))[-_MOST_HITS:]
    ended = _ended(grammar, texts, parse.words, raising)
    standing = []
    for hit in raising:
        if hit.places & ended:
            continue
        if any(explains(grammar, texts, parse.words, other, hit) for other in roles["lookalike"]):
            continue
        if any(_follows_up(grammar, parse.words, other, hit) for other in recovered):
            continue
        if _was_mistaken(grammar, texts, parse.words, roles["mistaken"], hit):
            continue
        if is_now(grammar, texts, parse, hit):
            standing.append(hit)
    # A listed form says more exactly which words are meant.
    listed = [hit for hit in standing if hit.concept is not _LEARNT]
    return {place for hit in listed or standing for place in hit.places}


def may_be_cut_by_pause(parse: Parse) -> bool:
    """Whether hesitation dots stand beside a negator or inside alarm wording."""
    words = parse.words
    dots = [
        place
        for place in range(1, len(words) - 1)
        if words[place].text == "..." or words[place].text == "." == words[place - 1].text
    ]
    if not dots:
        return False
    hits = [hit for hit in parse.hits if hit.concept.alarm == "raises"]
    return any(
        any(word.kind is Kind.NEGATOR for word in words[max(0, dot - 3) : dot + 3])
        or any(min(hit.places) < dot < max(hit.places) for hit in hits)
        for dot in dots[:_MOST_HITS]
    )


def _denied_symptoms(parse: Parse) -> set[int]:
    """Denied symptoms with their negators: "no fever" says nothing about signs of life."""
    vital = {p for hit in parse.hits if hit.concept.function for p in hit.places}
    places: set[int] = set()
    for hit in parse.hits:
        if hit.denied and hit.concept.fiches and hit.confidence > 0.8 and hit.places - vital:
            places |= hit.places & parse.denied
    for place in sorted(places):
        before = range(place - 1, max(-1, place - 4), -1)
        places.update([p for p in before if parse.words[p].kind is Kind.NEGATOR][:1])
    return places


def _absent_signs(parse: Parse, signs: list[Hit]) -> Iterator[Hit]:
    """Signs of life shortly after a negator that has nothing else to deny."""
    words = parse.words
    meaningful = {place for hit in parse.hits if hit.confidence > 0.8 for place in hit.places}
    for sign in signs:
        first = min(sign.places)
        between = 0
        for place in range(first - 1, max(-1, first - CUE_REACH), -1):
            word = words[place]
            if word.clause != words[first].clause or between > 1:
                break
            if word.kind is Kind.NEGATOR:
                yield replace(sign, places=sign.places | {place})
                break
            if word.kind is Kind.CONTENT:
                between += 2 if place in meaningful else 1


def _failed_checks(grammar: Grammar, texts: tuple[str, ...], checks: list[Hit]) -> Iterator[Hit]:
    """The caller shakes the patient or feels for breath, and nothing comes of it."""
    nothing = list(grammar.nothing.spans(texts)) if checks else []
    for check in checks:
        for span in nothing:
            if not check.denied and 0 < span[0] - max(check.places) <= _CHECK_REACH:
                yield replace(check, places=check.places.union(span))
                break


def _ended(
    grammar: Grammar, texts: tuple[str, ...], words: Sequence[Word], hits: list[Hit]
) -> set[int]:
    """The places of "no longer unconscious". In "talks no longer, unconscious" there are none."""
    places: set[int] = set()
    for hit in hits:
        first = min(hit.places)
        if hit.concept is _LEARNT or is_negative(words, hit):
            continue
        if size := grammar.no_longer.ending(texts, first):
            before = reach(words, first - size, -1, grammar.conjunctions | grammar.pronouns)
            said = next((words[p] for p in before if words[p].kind is not Kind.IGNORED), None)
            if said is None or said.kind is Kind.MINOR:
                places |= hit.places
    return places


def _is_past_tense(grammar: Grammar, words: Sequence[Word], hit: Hit) -> bool:
    """As in "she was talking a minute ago", which is no recovery."""
    places = (*hit.places, *reach(words, min(hit.places), -1, grammar.conjunctions, 2))
    return any(words[place].text in grammar.past_tense for place in places) or any(
        words[place].text.endswith(grammar.past_tense_endings) for place in hit.places
    )


def _follows_up(grammar: Grammar, words: Sequence[Word], recovery: Hit, hit: Hit) -> bool:
    """Whether the recovery comes later, and is not the caller's or a bystander's."""
    if min(recovery.places) <= max(hit.places):
        return False
    alarmed, later = (
        [w.text for w in words[max(0, at - IF_REACH) : at + 1] if w.clause == words[at].clause]
        for at in (min(hit.places), min(recovery.places))
    )
    # After "my sister found mum unconscious" or "he ...", a "she" may be someone else.
    theirs, mine = grammar.pronouns.intersection(alarmed), grammar.pronouns.intersection(later)
    if len(grammar.nouns.keys() & alarmed) > 1:
        return False
    if theirs and mine and theirs.isdisjoint(mine):
        return False

    def subject(start: int) -> str:
        for place in (start, *reach(words, start, -1, grammar.conjunctions)):
            text = words[place].text
            if text in grammar.pronouns:
                break
            if text in grammar.speaker:
                return "speaker"
            if text in grammar.persons:
                return text
        return ""

    return subject(min(recovery.places)) in ("", subject(min(hit.places)))


def _was_mistaken(
    grammar: Grammar, texts: tuple[str, ...], words: Sequence[Word], truths: list[Hit], hit: Hit
) -> bool:
    """As in "we thought he was dead, but he was asleep"."""
    if not any(min(truth.places) > max(hit.places) and not truth.denied for truth in truths):
        return False
    first = min(hit.places)
    before = (first, *reach(words, first, -1, grammar.conjunctions))
    return any(grammar.believed.starting(texts, place) for place in before)
