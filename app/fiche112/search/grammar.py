"""A language file made ready for use, and the words it turns a text into."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from fiche112.protocol.lexicon import Language
from fiche112.search.tokens import fold, tokenize

NUMBER = "#"
"""In a form, stands for any number."""
_CLAUSE_MARKS = frozenset(",.;!?()\n")
_MEANINGFUL_MARKS = frozenset("+°%#")
_SHORTEST_STEM = 3


class Kind(Enum):
    IGNORED = "ignored"
    MINOR = "minor"
    NEGATOR = "negator"
    CONTENT = "content"


@dataclass(slots=True)
class Word:
    text: str
    start: int
    end: int
    clause: int
    kind: Kind
    number: float | None = None
    senses: Mapping[str, float] = field(default_factory=dict)
    """The lexicon's words that this one may be, each with a confidence up to 1."""
    joins: frozenset[str] = frozenset()
    """The senses it has only together with the word before."""
    whole: str = ""
    """The compound that it is a part of."""
    capital: bool = False
    """Written like a name."""


class Cues:
    """Short fixed phrases, looked for word for word."""

    def __init__(self, grammar: Grammar, forms: Iterable[str], foreign: Iterable[str] = ()) -> None:
        """The words of `foreign` cues stay free to be read in their own language."""
        self._phrases = {phrase for form in forms if (phrase := grammar.texts(form))}
        grammar.cue_words.update(word for phrase in self._phrases for word in phrase)
        self._phrases.update(phrase for form in foreign if (phrase := grammar.texts(form)))
        self._lengths = sorted({len(phrase) for phrase in self._phrases}, reverse=True)
        self._firsts = {phrase[0] for phrase in self._phrases}

    def starting(self, texts: tuple[str, ...], at: int) -> int:
        """Length of the longest cue that starts at `at`, or 0."""
        if 0 <= at < len(texts) and texts[at] in self._firsts:
            for length in self._lengths:
                if at + length <= len(texts) and texts[at : at + length] in self._phrases:
                    return length
        return 0

    def ending(self, texts: tuple[str, ...], before: int) -> int:
        """Length of the longest cue that ends just before `before`, or 0."""
        for length in self._lengths:
            if length <= before and texts[before - length : before] in self._phrases:
                return length
        return 0

    def spans(self, texts: tuple[str, ...]) -> Iterator[range]:
        for at, text in enumerate(texts):
            if text in self._firsts and (length := self.starting(texts, at)):
                yield range(at, at + length)


def _folded(forms: Iterable[str]) -> frozenset[str]:
    return frozenset(fold(form) for form in forms)


class Grammar:
    def __init__(self, language: Language) -> None:
        self.language = language
        same = {v: fold(word) for word, vs in language.same.items() for v in vs}
        self.same = {fold(v): word for v, word in same.items() if not v.isupper()}
        self._capitals = {fold(v): word for v, word in same.items() if v.isupper()}
        """Abbreviations that are an ordinary word unless typed in capitals."""
        self._same_after = {spelling.split()[-1] for spelling in self.same if " " in spelling}
        """Words that are dialect only after a certain word."""
        self._breaks = _folded(language.breaks)
        self.kinds = {
            **dict.fromkeys(_folded(language.ignored) | self._breaks, Kind.IGNORED),
            **dict.fromkeys(_folded(language.minor), Kind.MINOR),
            **dict.fromkeys(_folded(language.negators), Kind.NEGATOR),
        }
        self.denials = _folded(language.denials)
        self.denial_skips = _folded(language.denial_skips)
        self.denial_joins = _folded(language.denial_joins)
        self.conjunctions = _folded(language.conjunctions)
        self.present = _folded(language.present)
        self.denial_ends = _folded(language.denial_ends)
        self.links = ("", *sorted(_folded(language.compound_links)))
        self.diminutives = tuple(_folded(language.diminutives))
        self._suffixes = _folded(language.suffixes)
        self._longest_suffix = max(map(len, self._suffixes), default=0)
        self._sounds = [(re.compile(a, re.MULTILINE), b) for a, b in language.sounds.items()]
        self._chunks: dict[str, tuple[str, ...]] = {}
        self.cue_words: set[str] = set(self.denial_skips)
        """Looked for as they are, so never corrected or split."""
        self.not_denials = Cues(self, language.not_denials)
        self.history_before = Cues(self, language.history_before)
        self.history_after = Cues(self, language.history_after)
        self.breaks = Cues(self, language.breaks)
        self.past = Cues(self, language.past)
        self.earlier = Cues(self, (*language.earlier, *language.past))
        self.now = Cues(self, language.now)
        self.nothing = Cues(self, language.nothing)
        self.unsure = Cues(self, (*language.unsure, *language.unreal))
        self.believed = Cues(self, language.believed)
        self.no_longer = Cues(self, language.no_longer)
        self.past_tense = _folded(language.past_tense)
        self.past_tense_endings = tuple(_folded(language.past_tense_endings))
        self.circumstance = _folded(language.circumstance)
        people = language.people.nouns.items()
        self.nouns = {fold(noun): _folded(key.split()) for key, nouns in people for noun in nouns}
        """Words for a person, each with the pronouns that fit it."""
        self.pronouns = frozenset(pronoun for fit in self.nouns.values() for pronoun in fit)
        self.speaker = _folded(language.people.speaker)
        called = (*language.numbers.person, *language.numbers.young_person)
        self.persons = frozenset(self.nouns) | _folded(word for word in called if len(word) > 3)
        self.contrary = {name: Cues(self, (), forms) for name, forms in language.contrary}
        self.conditional = Cues(self, language.conditional)
        self.unreal = Cues(self, (*language.unreal, *language.conditional))
        units = [unit for units in language.numbers.years_per_unit.values() for unit in units]
        timing = (*language.past, *language.earlier, *language.now, *language.unreal, *units)
        self.timing_words = frozenset(word for form in timing for word in self.texts(form))

    def kind(self, text: str) -> Kind:
        if kind := self.kinds.get(text):
            return kind
        if text[-1].isalnum() or text in _MEANINGFUL_MARKS:
            return Kind.CONTENT
        return Kind.IGNORED

    def ends_clause(self, text: str) -> bool:
        return text in _CLAUSE_MARKS or text in self._breaks

    def words(self, text: str) -> list[Word]:
        words: list[Word] = []
        clause = 0
        for piece, start, end in tokenize(text):
            if piece[-1] == "'" and len(piece) > 2 and piece not in self.kinds:
                piece = piece[:-1]  # a closing quote or a plural, not an elision
            if piece == "-":
                # In shorthand a minus after a word may say that it is absent.
                minus = words and words[-1].end == start and not text[end : end + 1].isalnum()
                if not (minus and f"{words[-1].text}-" in self.same):
                    continue
                start, piece = words[-1].start, f"{words.pop().text}-"
            after_apostrophe = words and (words[-1].text, words[-1].end) == ("'", start)
            if after_apostrophe and len(piece) == 1 and piece.isalpha():
                words[-1].end = end  # a clipped word such as "'t", not a unit
                continue
            if piece in self._capitals and text[start:end].isupper() and not text.isupper():
                piece = self._capitals[piece]
            if piece in self._same_after and words:
                piece = self.same.get(f"{words[-1].text} {piece}", piece)
            piece = self.same.get(piece, piece)
            clause += self.ends_clause(piece)
            for part in piece.split(" "):
                words.append(Word(part, start, end, clause, self.kind(part)))
        return words

    def texts(self, form: str) -> tuple[str, ...]:
        """The words of a lexicon entry. Remembers them, so not for typed text."""
        chunks = self._chunks
        return tuple([text for c in form.split() for text in chunks.get(c) or self._learn(c)])

    def _learn(self, chunk: str) -> tuple[str, ...]:
        if chunk.isalpha() and (word := fold(chunk)).isalpha():
            self._chunks[chunk] = tuple(self.same.get(word, word).split(" "))
        else:
            self._chunks[chunk] = tuple(word.text for word in self.words(chunk))
        return self._chunks[chunk]

    def stem(self, text: str) -> str:
        for size in range(min(self._longest_suffix, len(text) - _SHORTEST_STEM), 0, -1):
            if text[-size:] in self._suffixes:
                text = text[:-size]
                break
        return text[:-1] if len(text) > _SHORTEST_STEM and text[-1] == text[-2] else text

    def sounds(self, texts: Sequence[str]) -> list[str]:
        """For each word, a spelling shared by the words that sound like it."""
        joined = "\n".join(texts)
        for pattern, replacement in self._sounds:
            joined = pattern.sub(replacement, joined)
        return joined.split("\n")


def quote(text: str, words: Sequence[Word], places: Iterable[int]) -> list[str]:
    """The words at `places` as typed; neighbours, and the small words between them, as one."""
    runs: list[list[int]] = []
    for place in sorted(set(places)):
        if runs and _adjoins(words, runs[-1][1], place):
            runs[-1][1] = place
        else:
            runs.append([place, place])
    return list(dict.fromkeys(text[words[a].start : words[b].end] for a, b in runs))


def _adjoins(words: Sequence[Word], left: int, right: int) -> bool:
    between = words[left + 1 : right]
    return (
        words[left].clause == words[right].clause
        and len(between) <= 3
        and all(word.kind in (Kind.IGNORED, Kind.MINOR) for word in between)
    )
