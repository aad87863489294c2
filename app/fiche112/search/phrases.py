"""Find the forms of concepts in a text, allowing for other words between and another order."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from fiche112.protocol.lexicon import Concept
from fiche112.search.grammar import NUMBER, Grammar, Kind, Word

# What each departure from the listed form costs.
PER_WORD_BETWEEN = 0.9
OTHER_ORDER = 0.82
OTHER_CLAUSE = 0.65
MINOR_WORD_MISSING = 0.85
BARE_WORD = 0.58
WEAKEST = 0.42

_DISTANCE = {Kind.IGNORED: 0.15, Kind.MINOR: 0.4, Kind.NEGATOR: 1.0, Kind.CONTENT: 1.0}
_WIDEST_GAP = 3.5
_NEAREST = 12


@dataclass(slots=True)
class Hit:
    """A concept found in the text."""

    name: str
    concept: Concept
    places: frozenset[int]
    confidence: float
    denied: bool = False
    doubtful: bool = False
    history: bool = False
    covered: bool = False
    """Part of a longer phrase that means something else or more."""
    combined: bool = False


@dataclass(slots=True)
class _Form:
    words: tuple[str, ...]
    required: frozenset[str]
    names: dict[str, float]


class _Kinds(dict[str, Kind]):
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    def __missing__(self, word: str) -> Kind:
        return self.setdefault(word, self._grammar.kind(word))


class Phrases:
    def __init__(self, grammar: Grammar, concepts: Mapping[str, Concept], lang: str) -> None:
        self._grammar = grammar
        self._concepts = concepts
        self._forms: dict[tuple[str, ...], _Form] = {}
        self._kinds = kinds = _Kinds(grammar)
        self.alarming: list[tuple[str, ...]] = []
        """The words of each form that raises the alarm."""
        for name, concept in concepts.items():
            for text in concept.forms(lang):
                texts = grammar.texts(text)
                if concept.alarm == "raises":
                    self.alarming.append(texts)
                # Articles come first; an ignored word at the very end is meant ("nouveau-né").
                words = (*[w for w in texts[:-1] if kinds[w] is not Kind.IGNORED], *texts[-1:])
                if len(words) == 1 < len(texts):
                    self._add(texts[-2:], name, 1.0)
                    self._add(words, name, BARE_WORD)
                else:
                    self._add(words, name, 1.0)
        self.phrases = self._forms.keys()
        self.words = Counter(word for words in self._forms for word in words)
        self._by_rarest: dict[str, list[_Form]] = defaultdict(list)
        for form in self._forms.values():
            content = [word for word in form.words if kinds[word] is Kind.CONTENT]
            self._by_rarest[min(content or form.words, key=self.words.__getitem__)].append(form)

    def _add(self, words: tuple[str, ...], name: str, confidence: float) -> None:
        if (form := self._forms.get(words)) is None:
            content = [word for word in words if self._kinds[word] is Kind.CONTENT]
            if not content and not (len(words) > 2 and self._concepts[name].alarm):
                return
            # With a single content word, the small words carry the idiom.
            required = frozenset(words)
            if len(content) - (NUMBER in content) > 1:
                required = frozenset(w for w in words if _DISTANCE[self._kinds[w]] == 1)
            form = self._forms[words] = _Form(words, required, {})
        form.names[name] = max(confidence, form.names.get(name, 0.0))

    def find(self, words: Sequence[Word]) -> list[Hit]:
        seen: dict[str, dict[int, float]] = defaultdict(dict)
        for place, word in enumerate(words):
            for sense, confidence in word.senses.items():
                if sense != NUMBER:  # a typed "#" is no number
                    seen[sense][place] = confidence
            if word.number is not None:
                seen[NUMBER][place] = 1.0
        present = set(seen)
        along = [0.0, *accumulate(_DISTANCE[word.kind] for word in words)]
        hits: dict[tuple[str, frozenset[int]], Hit] = {}
        for rarest, anchors in seen.items():
            for form in self._by_rarest.get(rarest, ()):
                if not form.required <= present:
                    continue
                for anchor, confidence in anchors.items():
                    places = [anchor]
                    if len(form.words) > 1:
                        places, confidence = self._align(form, rarest, anchor, seen, words, along)
                    if confidence >= WEAKEST:
                        self._record(hits, form, places, confidence, words)
        return list(hits.values())

    def _record(
        self,
        hits: dict[tuple[str, frozenset[int]], Hit],
        form: _Form,
        places: list[int],
        confidence: float,
        words: Sequence[Word],
    ) -> None:
        where = frozenset(places)
        for place in places:
            for second in (place, place + 1):
                if second < len(words) and not words[second].joins.isdisjoint(form.words):
                    where |= {second - 1, second}
        for name, factor in form.names.items():
            concept = self._concepts[name]
            if concept.number and NUMBER in form.required:
                numbers = [n for place in places if (n := words[place].number) is not None]
                if not concept.number.holds(numbers[0]):
                    continue
            known = hits.get((name, where))
            if known is None or known.confidence < confidence * factor:
                hits[name, where] = Hit(name, concept, where, confidence * factor)

    def _align(
        self,
        form: _Form,
        rarest: str,
        anchor: int,
        seen: Mapping[str, Mapping[int, float]],
        words: Sequence[Word],
        along: Sequence[float],
    ) -> tuple[list[int], float]:
        """Place each word of the form nearest to where it is expected, and judge the fit."""
        pivot = form.words.index(rarest)
        placed = {pivot: anchor}
        confidence = seen[rarest][anchor]
        optional = []
        for index, text in enumerate(form.words):
            if index == pivot:
                continue
            if text not in form.required:
                optional.append(text)
                continue
            side = 1 if index > pivot else -1
            options = [
                (abs(place - anchor) + 3 * ((place - anchor) * side < 0), place)
                for place in seen[text]
                if abs(place - anchor) <= _NEAREST and place not in placed.values()
            ]
            if not options:
                return [], 0.0
            placed[index] = min(options)[1]
            confidence *= seen[text][placed[index]]
        order = [placed[index] for index in sorted(placed)]
        first, last = min(order), max(order)
        places = list(order)
        end = last + max(1, len(form.words) - 1 - max(placed))
        for text in optional:
            near = [p for p in seen.get(text, ()) if first - 3 <= p <= end and p not in places]
            if near:
                places.append(min(near, key=lambda place: not first < place < last))
            else:
                confidence *= MINOR_WORD_MISSING
        inside = sum(_DISTANCE[words[p].kind] for p in places if first <= p <= last)
        gap = along[last + 1] - along[first] - inside
        ordered = order == sorted(order)
        one_clause = words[first].clause == words[last].clause
        kinds = [words[place].kind for place in order]
        if any(words[place].number is not None for place in order):
            fits = ordered and one_clause and gap < 0.9
        elif Kind.CONTENT not in kinds:
            # Small words mean something only where they end a statement: "he is out of it".
            rest = [w for w in words[last + 1 : last + 2] if w.clause == words[last].clause]
            ends = not rest or rest[0].text in self._grammar.conjunctions
            fits = ordered and one_clause and gap < 0.5 and ends
        elif Kind.NEGATOR in kinds:
            fits = one_clause and gap < 2.7 and self._negator_fits(order, words, ordered)
        elif kinds.count(Kind.CONTENT) == 1:
            fits = one_clause and gap < (1.5 if ordered else 0.5 * self._grammar.language.verb_last)
        else:
            fits = gap <= (_WIDEST_GAP if ordered and one_clause else _WIDEST_GAP - 1.2)
        if not fits:
            return [], 0.0
        confidence *= PER_WORD_BETWEEN ** max(0.0, gap - 0.3)
        confidence *= (1 if ordered else OTHER_ORDER) * (1 if one_clause else OTHER_CLAUSE)
        return places, confidence

    def _negator_fits(self, order: list[int], words: Sequence[Word], ordered: bool) -> bool:
        """A negator belongs to the form only if it touches one of the form's other words."""
        if not ordered and not self._grammar.language.verb_last:
            negator = next(place for place in order if words[place].kind is Kind.NEGATOR)
            if negator == min(order) and negator != order[0]:
                return False
        touching = [
            all(words[p].kind in (Kind.IGNORED, Kind.MINOR) for p in range(left + 1, right))
            for left, right in pairwise(sorted(order))
            if Kind.NEGATOR in (words[left].kind, words[right].kind)
        ]
        # A form that ends in its negator must not take the negator of the next word.
        return touching[-1] if ordered else all(touching)
