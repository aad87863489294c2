"""Decide whether harmless wording explains the words of an alarm."""

from __future__ import annotations

from collections.abc import Sequence

from fiche112.search.grammar import Grammar, Kind, Word
from fiche112.search.phrases import Hit

_SURE = 0.84
"""Above the confidence of a word mended by its neighbour: a guess must not silence an alarm."""
_REACH = 4


def explains(
    grammar: Grammar, texts: tuple[str, ...], words: Sequence[Word], lookalike: Hit, hit: Hit
) -> bool:
    if lookalike.places.isdisjoint(hit.places) or lookalike.confidence <= _SURE:
        return False
    if lookalike.places == hit.places:
        return lookalike.confidence >= hit.confidence
    mine, theirs = (
        {p for p in h.places if words[p].kind is not Kind.MINOR} for h in (lookalike, hit)
    )
    # Said word for word, a longer form wins even by small words: "... at all".
    if mine < theirs or (lookalike.places < hit.places and hit.confidence >= 1):
        return False
    first, last = min(lookalike.places), max(lookalike.places)
    gaps = [place for place in range(first, last) if place not in lookalike.places]
    for place in gaps:
        # "Fever and fades away" are two findings; "foot sleeps and will not wake" is one.
        said = sum(p < place for p in mine)
        if texts[place] in grammar.conjunctions and said < 2:
            return False
    alone = sum(words[place].kind is Kind.CONTENT for place in lookalike.places) == 1
    if alone and any(words[place].kind is Kind.CONTENT for place in gaps):
        return False
    if last > max(hit.places) and _starts_anew(grammar, words, max(hit.places), last, gaps):
        return False
    leads = first < min(hit.places)
    if leads and not _is_subject(grammar, words, first, gaps):
        return False
    if any(texts[place] in grammar.circumstance for place in gaps):
        return False
    if not lookalike.combined:
        return True
    # Shorthand lists its findings without an article or a preposition between them.
    if leads:
        return first > 0 and words[first - 1].kind is Kind.IGNORED and texts[first - 1][0].isalpha()
    return last <= max(hit.places) or (bool(gaps) and not grammar.no_longer.ending(texts, last))


def _starts_anew(
    grammar: Grammar, words: Sequence[Word], end: int, last: int, gaps: list[int]
) -> bool:
    """Whether the words after the alarm are the next statement: "not breathing badly hurt"."""
    between = [words[place] for place in gaps if place > end]
    if any(word.kind is Kind.CONTENT or _is_pronoun(grammar, word) for word in between):
        return True
    if words[last].kind is not Kind.CONTENT or last + 1 == len(words):
        return False
    follower = words[last + 1]
    if follower.clause != words[last].clause:
        return False
    return follower.kind is Kind.CONTENT or follower.text in grammar.present


def _is_pronoun(grammar: Grammar, word: Word) -> bool:
    return word.text in grammar.pronouns or word.text in grammar.speaker


def _is_subject(grammar: Grammar, words: Sequence[Word], first: int, gaps: list[int]) -> bool:
    """The fever is not the subject of "child with fever does not respond"."""
    if any(_is_pronoun(grammar, words[place]) for place in gaps):
        return False
    before = [w for w in words[max(0, first - _REACH) : first] if w.clause == words[first].clause]
    leading = [word.text for word in before if word.kind is not Kind.IGNORED]
    return grammar.circumstance.isdisjoint(leading[-1:])
