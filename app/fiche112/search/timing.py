"""Decide whether alarm wording is about now, or is over, feared or supposed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from fiche112.search.grammar import Cues, Grammar, Kind, Word
from fiche112.search.phrases import Hit
from fiche112.search.reader import Parse

CUE_REACH = 6
IF_REACH = 9
_SURE = 0.8
_YEARS = frozenset(range(1950, 2100))


def is_negative(words: Sequence[Word], hit: Hit) -> bool:
    return any(words[place].kind is Kind.NEGATOR for place in hit.places)


def is_now(grammar: Grammar, texts: tuple[str, ...], parse: Parse, hit: Hit) -> bool:
    """Only a cue that plainly belongs to the hit may silence it."""
    words = parse.words
    negative = is_negative(words, hit)
    stops = grammar.conjunctions | (grammar.denial_ends if negative else frozenset())
    first, last = min(hit.places), max(hit.places)
    before, after = reach(words, first, -1, stops), reach(words, last, 1, stops)
    inside = range(first, last + 1)

    def cued(cues: Cues, places: Sequence[int]) -> bool:
        return any(
            place not in hit.places
            and (cues.starting(texts, place) or cues.ending(texts, place + 1))
            for place in places
        )

    leading = reach(words, first, -1, grammar.conjunctions, IF_REACH)
    if cued(grammar.conditional, [*leading, *range(first, last)]):
        return False
    own_before, own_after = _own_words(grammar, parse, hit, before, after)
    # "I fear he will faint" is not now, but "I fear he is not breathing" is.
    present = negative or not grammar.present.isdisjoint(texts[max(0, first - 1) : last + 2])
    if not present and cued(grammar.unreal, own_before):
        return False
    own = [*own_before, *inside, *own_after]
    dated = any(words[place].number in _YEARS for place in own)
    over = hit.history or dated or cued(grammar.past, own)
    return not over or cued(grammar.now, [*before, *inside, *after])


def _own_words(
    grammar: Grammar, parse: Parse, hit: Hit, before: list[int], after: list[int]
) -> tuple[list[int], list[int]]:
    """Typed without commas, the words beside a hit may be another statement, with its own time.

    In "not breathing had insulin yesterday", only the insulin was yesterday.
    """
    words = parse.words
    alarming = {p for other in parse.hits if other.concept.alarm == "raises" for p in other.places}
    findings = {
        place
        for other in parse.hits
        if other.confidence > _SURE and not (other.concept.alarm or other.combined)
        for place in other.places - alarming - hit.places
        if words[place].kind is Kind.CONTENT
        and words[place].number is None
        and words[place].text not in grammar.persons
        and words[place].text not in grammar.timing_words
    }
    subjects = grammar.pronouns | grammar.speaker
    own_before = list(takewhile(lambda p: p not in findings, before))
    after = list(takewhile(lambda p: p not in findings and words[p].text not in subjects, after))
    if is_negative(words, hit) and hit.confidence >= 1:
        # Word for word, such a form is in the present tense.
        after = list(takewhile(lambda p: words[p].kind is not Kind.MINOR, after))
        past = any(words[place].text in grammar.past_tense for place in own_before)
        if own_before != before and not past:
            return [], after
    subject = next((p for p in own_before if words[p].text in subjects), None)
    if subject is not None:
        earlier = reach(words, subject, -1, grammar.conjunctions)
        opens = bool(earlier) and words[earlier[0]].kind is Kind.CONTENT
        if opens and any(p in findings or words[p].text in subjects for p in earlier):
            own_before = [place for place in own_before if place > subject]
    return own_before, after


def reach(
    words: Sequence[Word], start: int, step: int, stops: frozenset[str], most: int = CUE_REACH
) -> list[int]:
    """The places beside `start` that belong to the same statement."""
    places = []
    for place in range(start + step, start + step * (most + 1), step):
        if not 0 <= place < len(words) or words[place].clause != words[start].clause:
            break
        if words[place].text in stops:
            break
        places.append(place)
    return places
