"""Read a text in one language: its words, the concepts in it, and its numbers."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from fiche112.protocol.lexicon import Concept, Language, NumberWords, Range
from fiche112.search.context import qualify
from fiche112.search.grammar import Grammar, Kind, Word
from fiche112.search.neighbours import Reading
from fiche112.search.numbers import Numbers
from fiche112.search.phrases import Hit, Phrases
from fiche112.search.readings import Readings
from fiche112.search.slips import AlarmSlips
from fiche112.search.tokens import fold, letters
from fiche112.search.vocabulary import SAME_LEMMA, Vocabulary

FOREIGN = 0.9
JOINED = 0.95
LIKELY = 0.84
HALF_TYPED_REAL_WORD = 0.6
_MOST_GUESSES = 150
"""Speech has few unknown words; a text of nothing else must not hold up the server."""


@dataclass(slots=True)
class Parse:
    words: list[Word]
    hits: list[Hit]
    denied: set[int]
    readings: dict[str, Reading]
    foreign: set[int]
    """Places of the words that belong to another language of the set."""
    terms: list[tuple[int, str, float]] | None = None
    """Kept here by the ranker, which needs them several times."""


class Reader:
    def __init__(
        self,
        lang: str,
        language: Language,
        concepts: Mapping[str, Concept],
        plausible: Mapping[str, Range],
        examples: Sequence[str],
        prose: Iterable[str],
        foreign: Sequence[NumberWords] = (),
    ) -> None:
        """The words of `examples` and `prose` count as correctly spelt."""
        self.lang = lang
        self.concepts = concepts
        self.grammar = Grammar(language)
        self._numbers = Numbers(self.grammar)
        self._readings = Readings(self.grammar, plausible, foreign)
        self._phrases = Phrases(self.grammar, concepts, lang)
        self._measured = {name: c for name, c in concepts.items() if c.reading}
        forms = [form for concept in concepts.values() for form in concept.forms(lang)]
        spellings = {fold(word): word for word in letters(" ".join([*prose, *examples, *forms]))}
        spellings |= {word: word for word in self._phrases.words if word not in spellings}
        self.vocabulary = Vocabulary(lang, self.grammar, spellings, self._phrases.words)
        self._known = frozenset((*spellings, *self.grammar.kinds))
        self._slips = AlarmSlips(self.grammar, self.vocabulary, self._phrases.alarming)
        self._leaders: dict[str, list[str]] = defaultdict(list)
        self._followers: dict[str, list[str]] = defaultdict(list)
        for phrase in (*self._phrases.phrases, *map(self.grammar.texts, examples)):
            for word, follower in pairwise(w for w in phrase if w not in self.grammar.kinds):
                self._followers[word].append(follower)
                self._leaders[follower].append(word)

    def familiar(self, words: Iterable[str]) -> int:
        """How many of the words are this language's."""
        real, known = self.vocabulary.is_real, self._known
        return sum(w in known or fold(w) in known or real(w) for w in words)

    def read(self, text: str, others: Sequence[Reader] = ()) -> Parse:
        """Read typed text, leaving the words of `others` to them."""
        words: list[Word] = []
        foreign = set()
        guesses = 0
        for word in self._numbers.merge(self._slips.respace(self.grammar.words(text))):
            typed = text[word.start : word.end].lower()
            last = word.end == len(text)
            word.capital = text[word.start : word.end].istitle()
            parts = [word]
            if word.kind is not Kind.CONTENT or word.number is not None:
                word.senses = {word.text: 1.0}
            elif self._is_plain(word.text) or guesses >= _MOST_GUESSES:
                word.senses = self.vocabulary.inflections(word.text)
                if last:
                    more = self.vocabulary.completions(word.text).items()
                    word.senses = {w: c * HALF_TYPED_REAL_WORD for w, c in more} | {**word.senses}
            else:
                guesses += 1
                guess = self.vocabulary.guess(word.text, typed, last)
                if self._belongs_elsewhere(word.text, typed, guess.confidence, others):
                    foreign.add(len(words))
                elif len(guess.parts) == 1:
                    word.senses = guess.parts[0][1]
                else:
                    parts = [
                        replace(
                            word,
                            text=part,
                            kind=self.grammar.kind(part),
                            senses=senses,
                            whole=word.text,
                        )
                        for part, senses in guess.parts
                    ]
            words += parts
        if words and words[-1].end == len(text) and not self.vocabulary.lists(words[-1].text):
            self._finish(words)
        self._mend_pairs(words[:_MOST_GUESSES])
        self._slips.mend(words)
        return self._parse(self._join(words, text), foreign)

    def _is_plain(self, word: str) -> bool:
        return word in self._phrases.words or word in self.grammar.cue_words

    def _mend_pairs(self, words: Sequence[Word]) -> None:
        """A slip is likelier if the mended word usually stands next to its neighbour."""
        content = [w for w in words if w.kind is Kind.CONTENT and w.number is None]
        for left, right in pairwise(content):
            if left.clause != right.clause or right.text in self._followers.get(left.text, ()):
                continue
            for word, usual in (
                (right, self._followers.get(left.text)),
                (left, self._leaders.get(right.text)),
            ):
                if usual and (mended := self.vocabulary.nearest(word.text, usual)):
                    word.senses = {**word.senses, mended: max(LIKELY, word.senses.get(mended, 0))}

    def _finish(self, words: Sequence[Word]) -> None:
        """Complete a half-typed last word with what usually follows the word before it."""
        content = [word for word in words if word.kind is Kind.CONTENT]
        last = words[-1]
        if len(content) < 2 or content[-1] is not last or len(last.text) < 2:
            return
        if len(last.text) > 3 and last.text in self.vocabulary:
            return
        counts = Counter(
            follower
            for sense in content[-2].senses
            for follower in self._followers.get(sense, ())
            if follower.startswith(last.text)
        ).most_common(2)
        likely = {word: LIKELY * (count / counts[0][1]) ** 0.3 for word, count in counts}
        last.senses = {**last.senses} | {
            word: max(confidence, last.senses.get(word, 0)) for word, confidence in likely.items()
        }

    def borrow(self, parse: Parse) -> Parse:
        """What this language makes of the foreign words in another reader's parse."""
        words = [replace(word, kind=self.grammar.kind(word.text)) for word in parse.words]
        for place, word in enumerate(words):
            if place in parse.foreign and not self.vocabulary.lists(word.text):
                word.senses = self.vocabulary.guess(word.text, word.text, False).parts[0][1]
            else:
                word.senses = self.vocabulary.inflections(word.text)
        hits = self._phrases.find(words)
        denied = qualify(self.grammar, words, hits)
        hits = [hit for hit in hits if hit.places & parse.foreign]
        for hit in hits:
            hit.confidence *= FOREIGN
            hit.denied |= bool(hit.places & parse.denied)
        for place, word in enumerate(words):
            if place not in parse.foreign:
                word.senses = {}
        return Parse(words, hits, parse.denied | denied, {}, set())

    def _belongs_elsewhere(
        self, word: str, typed: str, confidence: float, others: Sequence[Reader]
    ) -> bool:
        if word in self.vocabulary:
            return False
        listed = len(word) > 3 and any(other.vocabulary.lists(word) for other in others)
        if self.vocabulary.is_real(typed):
            return listed and confidence < 0.8
        if listed and confidence < SAME_LEMMA:
            return True
        if confidence < 0.85 and any(word in other.vocabulary for other in others):
            return True
        return confidence < 0.5 and any(
            other.vocabulary.guess(word, typed, False).confidence > 0.8 for other in others
        )

    def _join(self, words: list[Word], text: str) -> list[Word]:
        """Let a compound that was typed as two words also be read as one."""
        for left, right in pairwise(words):
            joined = left.text + right.text
            if left.clause != right.clause or left.start == right.start or not joined.isalpha():
                continue
            if Kind.CONTENT not in (left.kind, right.kind) or len(joined) < 6:
                continue
            found: Mapping[str, float] = {}
            if self.vocabulary.lists(joined):
                found = self.vocabulary.inflections(joined)
            elif left.kind is right.kind and min(len(left.text), len(right.text)) > 2:
                found = self.vocabulary.inflections(joined)
                unknown = [w for w in (left, right) if w.text not in self.vocabulary]
                if not found and len(words) < 8 and unknown:
                    guess = self.vocabulary.guess(joined, joined, right.end == len(text))
                    if len(guess.parts) == 1 and guess.confidence > 0.68:
                        found = guess.parts[0][1]
            if found:
                for word in (left, right):
                    word.senses = {w: c * JOINED for w, c in found.items()} | {**word.senses}
                right.joins = frozenset(found)
        return words

    def _parse(self, words: list[Word], foreign: set[int]) -> Parse:
        hits = self._phrases.find(words)
        denied = qualify(self.grammar, words, hits)
        readings = self._readings.read(words, hits)
        for name, concept in self._measured.items() if readings else ():
            reading = readings.get(concept.reading or "")
            if reading and concept.number and concept.number.holds(reading.value):
                hits.append(Hit(name, concept, frozenset(reading.places), 1.0))
        return Parse(words, hits, denied, readings, foreign)
