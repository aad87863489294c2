"""Mend the slips that break alarm wording, which no word shows by itself.

A mistyped negator is too short to correct, and a slip may give a real word. Beside the other
word of a listed alarm, there is little doubt about what was meant.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from rapidfuzz.distance import OSA

from fiche112.search.grammar import Grammar, Kind, Word
from fiche112.search.vocabulary import Vocabulary

MENDED = 0.84
_PROBABLE = 0.7
_SHORTEST = 3
_SHORTEST_RUN = 7
_TELLING = (Kind.CONTENT, Kind.NEGATOR)


class AlarmSlips:
    def __init__(
        self, grammar: Grammar, vocabulary: Vocabulary, forms: Iterable[Sequence[str]]
    ) -> None:
        """`forms` are the words of each form that raises the alarm."""
        self._grammar = grammar
        self._vocabulary = vocabulary
        self._runs: dict[str, tuple[str, str]] = {}
        self._after: dict[str, list[str]] = defaultdict(list)
        self._before: dict[str, list[str]] = defaultdict(list)
        kinds = grammar.kinds
        self._negators = {word for word, kind in kinds.items() if kind is Kind.NEGATOR}
        skipped = kinds.keys() - self._negators
        telling = {tuple([word for word in form if word not in skipped]) for form in forms}
        for words in sorted(telling):
            # In a longer form, a pair of its words proves no more than a negator.
            whole = len(words) == 2
            for left, right in pairwise(words):
                if (whole or right in kinds) and right not in self._after[left]:
                    self._after[left].append(right)
                if (whole or left in kinds) and left not in self._before[right]:
                    self._before[right].append(left)
                if whole and len(left + right) >= _SHORTEST_RUN:
                    self._runs[left + right] = left, right

    def respace(self, words: list[Word]) -> list[Word]:
        """Put back a space that was left out, or typed a letter early or late."""
        runs, known, kind = self._runs, self._vocabulary, self._grammar.kind
        for left, right in pairwise(words):
            if (run := left.text + right.text) in runs and not (
                left.text in known and right.text in known
            ):
                left.text, right.text = runs[run]
                left.kind, right.kind = map(kind, runs[run])
        for place in reversed([p for p, word in enumerate(words) if word.text in runs]):
            if (word := words[place]).text not in known:
                words[place : place + 1] = [
                    replace(word, text=text, kind=kind(text), whole=word.text)
                    for text in runs[word.text]
                ]
        return words

    def mend(self, words: Sequence[Word]) -> None:
        """Give a word the sense that completes an alarm with its neighbour."""
        for left, right in pairwise([word for word in words if word.kind in _TELLING]):
            if left.clause == right.clause:
                for sense in left.senses:
                    if sense in self._after:
                        self._complete(right, left, sense, self._after[sense])
                for sense in right.senses:
                    if sense in self._before:
                        self._complete(left, right, sense, self._before[sense])

    def _complete(self, word: Word, neighbour: Word, sense: str, usual: list[str]) -> None:
        text = word.text
        if word.kind is not Kind.CONTENT or neighbour.senses[sense] < _PROBABLE:
            return
        if word.number is not None or text in self._grammar.cue_words or len(text) < _SHORTEST:
            return
        known = text in self._vocabulary
        if known and neighbour.kind is Kind.NEGATOR:
            return
        for meant in usual:
            negator = meant in self._negators
            # A known word stands, unless it is a negator that has lost a letter.
            if known and not (negator and len(meant) == len(text) + 1):
                continue
            if OSA.distance(text, meant) == 1 and not self._vocabulary.opposed(text, meant):
                word.senses = {**word.senses, meant: max(MENDED, word.senses.get(meant, 0))}
                if negator:
                    # Its text stays as typed, so it completes an alarm but denies nothing.
                    word.kind = Kind.NEGATOR
