"""Which known words a typed word may be: inflected, misspelt, half typed or compounded."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA, Prefix

from fiche112.lemmas import lemmas
from fiche112.search.grammar import Grammar, Kind
from fiche112.search.spacing import respace
from fiche112.search.tokens import fold

Senses = Mapping[str, float]

# Confidence in each way of recognising a word.
SAME_LEMMA = 0.93
SAME_STEM = 0.88
SHORT_STEM = 0.6
SAME_SOUND = 0.92
SLIPS = (1.0, 0.86, 0.72, 0.62)
NEIGHBOUR_KEY = 0.04
REAL_WORD = 0.65
COMPLETION = 0.82
RELATIVE = 0.66
COMPOUND = 0.92
HALF_COMPOUND = 0.7
RUN_TOGETHER = 0.85

_LONGEST_WORD = 40
_MOST_COMPLETIONS = 24


@dataclass(frozen=True, slots=True)
class Guess:
    """One word, or the parts of a compound: the text of each and what it may be."""

    parts: tuple[tuple[str, Senses], ...]
    confidence: float


class Vocabulary:
    def __init__(
        self, lang: str, grammar: Grammar, spellings: Mapping[str, str], listed: Mapping[str, int]
    ) -> None:
        """`spellings` maps each folded word to its accented form; `listed` counts its forms."""
        self._grammar = grammar
        self._lemmas = lemmas(lang)
        self._listed = listed
        self._spellings = spellings
        self._sorted = sorted(w for w in spellings if w.isalpha() and w not in grammar.kinds)
        self._by_stem: dict[str, list[str]] = defaultdict(list)
        self._by_lemma: dict[str, list[str]] = defaultdict(list)
        self._by_sound: dict[str, list[str]] = defaultdict(list)
        self._by_length: dict[int, list[str]] = defaultdict(list)
        self.roots: dict[str, str] = {}
        """The stem of each word's lemma: what its inflections have in common."""
        for word, sound in zip(self._sorted, grammar.sounds(self._sorted), strict=False):
            lemma = self._lemma(word, spellings[word])
            self.roots[word] = grammar.stem(lemma)
            self._by_stem[grammar.stem(word)].append(word)
            self._by_lemma[lemma].append(word)
            self._by_sound[sound].append(word)
            self._by_length[len(word)].append(word)
        self._keys = {
            key: (row, column)
            for row, keys in enumerate(grammar.language.keyboard)
            for column, key in enumerate(keys)
        }
        self.inflections = lru_cache(maxsize=4096)(self._inflections)
        self._part = lru_cache(maxsize=8192)(self._as_part)
        self.guess = lru_cache(maxsize=4096)(self._guess)

    def __contains__(self, word: str) -> bool:
        return word in self._spellings or word in self._grammar.kinds

    def lists(self, word: str) -> bool:
        return word in self._listed

    def is_real(self, typed: str) -> bool:
        return self._lemmas.get(typed) is not None

    def _lemma(self, word: str, typed: str) -> str:
        lemma = self._lemmas.get(typed) if len(word) > 3 else None
        return fold(lemma) if lemma else word

    def _inflections(self, word: str, typed: str = "") -> Senses:
        senses = {}
        if len(word) > 2 and word not in self._grammar.kinds:
            stem = self._grammar.stem(word)
            for other in self._by_stem.get(stem, ()):
                # Short stems collide: a word in its own right is not taken for another.
                if len(stem) > 4:
                    senses[other] = SAME_STEM
                elif word not in self and not self.is_real(typed):
                    senses[other] = SAME_STEM if other == stem else SHORT_STEM
                elif len(stem) == 4 and stem in (word, other):
                    senses[other] = SHORT_STEM
            lemma = self._lemma(word, self._spellings.get(word, typed))
            senses.update(dict.fromkeys(self._by_lemma.get(lemma, ()), SAME_LEMMA))
            if not word.endswith(small := self._grammar.diminutives):
                # A little son is a son, but not the other way round.
                senses = {w: c for w, c in senses.items() if not w.endswith(small)}
        if word in self:
            senses[word] = 1.0
        return senses

    def _guess(self, word: str, typed: str, last: bool) -> Guess:
        """The best reading of a word that no form lists. `last`: it may be half typed."""
        senses = dict(self._inflections(word, typed))
        if len(word) > _LONGEST_WORD or not word.isalpha():
            return Guess(((word, senses),), 0.0)
        best = max((c for w, c in senses.items() if w in self._listed), default=0.0)
        real = word in self or self.is_real(typed)
        if best < SAME_STEM:
            found = {} if word in self else self._slips(word, real)
            if last or (len(word) > 3 and not real):
                for other, confidence in self.completions(word).items():
                    found[other] = max(found.get(other, 0), confidence * (REAL_WORD if real else 1))
            if not found and not senses:
                found = self._relatives(word)
            for other, confidence in found.items():
                for sense, factor in self.inflections(other).items():
                    if not self.opposed(word, sense):
                        senses[sense] = max(senses.get(sense, 0.0), confidence * factor)
            best = max((c for w, c in senses.items() if w != word), default=0.0)
            compound = self._split(word, real)
            if not real and (run := self._run_together(word)):
                compound = compound if compound and compound.confidence > RUN_TOGETHER else run
            if compound and compound.confidence > best:
                return compound
        return Guess(((word, senses),), best)

    def completions(self, start: str) -> dict[str, float]:
        if len(start) < 2:
            return {}
        first = bisect_left(self._sorted, start)
        words = self._sorted[first : bisect_left(self._sorted, start + "\uffff")]
        listed = [word for word in words if word in self._listed and word != start]
        listed = sorted(listed, key=self._listed.__getitem__, reverse=True)[:_MOST_COMPLETIONS]
        sure = COMPLETION * min(1.0, 0.25 + 0.15 * len(start))
        found = {}
        for word in listed:
            common = (self._listed[word] / self._listed[listed[0]]) ** 0.06
            # A shorter word on the way may be the one meant, and may be its opposite.
            passed = any(word[:n] in self._listed for n in range(len(start) + 1, len(word) - 3))
            found[word] = sure * common * (0.85 if passed else 1)
        return found

    def _relatives(self, word: str) -> dict[str, float]:
        """Words with the same long beginning: the noun for an unknown adjective, say."""
        at = bisect_left(self._sorted, word)
        shared = {w: Prefix.similarity(word, w) for w in self._sorted[max(0, at - 3) : at + 3]}
        return {
            other: RELATIVE
            for other, size in shared.items()
            if size == max(shared.values()) and size >= max(5, 0.6 * len(other), 0.45 * len(word))
        }

    def _slips(self, word: str, real: bool) -> dict[str, float]:
        if len(word) < 3:
            return {}
        found = {}
        allowed = (len(word) >= 4) + (len(word) >= 7) + (len(word) >= 12)
        if real:  # a correctly spelt word is seldom a slip for another
            allowed = int(len(word) >= 5)
        for size in range(len(word) - allowed, len(word) + allowed + 1) if allowed else ():
            near = process.extract(
                word, self._by_length.get(size, ()), scorer=OSA.distance, score_cutoff=allowed
            )
            for other, slips, _ in near:
                if not self.opposed(word, other):
                    found[other] = SLIPS[int(slips)] + self._likelihood(word, other)
        if len(word) > 3 or not real:
            for other in self._by_sound.get(self._grammar.sounds([word])[0], ()):
                found[other] = SAME_SOUND
        best = max(found.values(), default=0.0)
        return {
            other: confidence * (REAL_WORD if real and set(other) != set(word) else 1.0)
            for other, confidence in found.items()
            if confidence > best - 0.12
        }

    def nearest(self, word: str, options: Sequence[str]) -> str | None:
        """The option that `word` may be a slip for; a known word only if it sounds the same."""
        if len(word) < 3:
            return None
        for other, slips, _ in process.extract(word, options, scorer=OSA.distance, score_cutoff=2):
            if slips and not self.opposed(word, other):
                first, second = self._grammar.sounds([word, other])
                if first == second or (word not in self and slips <= 1 + (len(word) > 5)):
                    return str(other)
        return None

    def _likelihood(self, word: str, other: str) -> float:
        """Swapped, dropped and neighbouring keys are the usual slips; first letters are not."""
        same_start = word[0] == other[0] or sorted(word[:2]) == sorted(other[:2])
        penalty = 0.0 if same_start else -0.12
        if len(word) != len(other):
            return penalty
        keys = [(self._keys.get(a), self._keys.get(b)) for a, b in zip(word, other, strict=True)]
        beside = all(a and b and abs(a[0] - b[0]) < 2 and abs(a[1] - b[1]) < 2 for a, b in keys)
        return penalty + (NEIGHBOUR_KEY if beside or sorted(word) == sorted(other) else -0.08)

    def opposed(self, word: str, other: str) -> bool:
        """Whether reading `word` as `other` would swap, add or drop a reversing prefix."""
        for pair in self._grammar.language.opposites:
            for mine, theirs in (pair, pair[::-1]):
                for a, b in ((word, other), (other, word)):
                    if mine and a.startswith(mine) and b.startswith(theirs):
                        rest = OSA.distance(a[len(mine) :], b[len(theirs) :])
                        if not b.startswith(mine) and rest < OSA.distance(a, b):
                            return True
        return False

    def _run_together(self, word: str) -> Guess | None:
        parts = respace(self._grammar, self._listed, word)
        senses = tuple((part, self.inflections(part)) for part in parts)
        return Guess(senses, RUN_TOGETHER) if parts else None

    def _as_part(self, text: str) -> float:
        if text in self._grammar.kinds:
            return 0.95
        if len(text) < 3:
            return 0.0
        if text in self._listed:
            return 1.0
        if len(text) > 3 and text in self._spellings:
            return 0.9
        senses = self._inflections(text, text) if len(text) > 3 else {}
        return max((c for w, c in senses.items() if w in self._listed and c > 0.8), default=0.0)

    def _split(self, word: str, real: bool) -> Guess | None:
        """Two words written as one; of a true compound, one known half will do."""
        grammar = self._grammar
        compounding = len(grammar.links) > 1
        if real and not compounding:
            return None
        reversing = {prefix for pair in grammar.language.opposites for prefix in pair}
        best: tuple[float, str, str] = (0.0, "", "")
        for cut in range(1, len(word) - 1):
            head = word[:cut]
            if head in reversing and cut < 4:
                continue
            if head + "'" in grammar.kinds and word[cut] in "aeiouh":
                head += "'"  # an elision typed without its apostrophe
            first = self._part(head)
            if not (first or compounding):
                continue
            for link in grammar.links:
                tail = word[cut + len(link) :]
                if not word.startswith(link, cut) or len(tail) < 2:
                    continue
                second = self._part(tail)
                small = [grammar.kinds.get(part) for part in (head, tail)]
                if real and (Kind.IGNORED in small or Kind.MINOR in small or len(tail) < 3):
                    continue
                if first and second:
                    score = COMPOUND * first * second - 0.02 * len(link)
                    score -= 0.07 * (min(len(head), len(tail)) < 4 and Kind.NEGATOR not in small)
                elif compounding and not any(small) and min(len(head), len(tail)) >= 3:
                    size = len(head) if first else len(tail)
                    score = (first or second) * (HALF_COMPOUND - 0.3 / size) * (size > 3)
                else:
                    continue
                best = max(best, (score, head, tail))
        score, head, tail = best
        if not score:
            return None
        parts = tuple(
            (part, {w: c * max(score, HALF_COMPOUND) for w, c in self._inflections(part).items()})
            for part in (head, tail)
        )
        return Guess(parts, score)
