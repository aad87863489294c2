"""Read the patient's age, temperature and pain score. A doubtful value is left out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import takewhile

from fiche112.protocol.lexicon import NumberWords, Range
from fiche112.search.ages import Ages
from fiche112.search.grammar import Grammar, Kind, Word
from fiche112.search.neighbours import SCALE, Neighbours, Reading
from fiche112.search.numbers import Mention
from fiche112.search.phrases import Hit
from fiche112.search.tokens import fold

NAMES = ("age_years", "temperature", "pain")
_SURE = 0.9
_CLAUSE_REACH = 12
_ANGLE_REACH = 5
_RETRY_REACH = 7


class Readings:
    def __init__(
        self, grammar: Grammar, plausible: Mapping[str, Range], foreign: Sequence[NumberWords]
    ) -> None:
        self._plausible = plausible
        self._near = Neighbours(grammar, plausible, foreign)
        self._age = Ages(self._near).read
        self._painful = tuple(fold(ending) for ending in grammar.language.numbers.painful_endings)

    def read(self, words: Sequence[Word], hits: Sequence[Hit]) -> dict[str, Reading]:
        if all(word.number is None for word in words):
            return {}
        things = {min(h.places) for h in hits if len(h.places) == 1 and h.confidence > _SURE}
        texts = tuple(word.text for word in words)
        numbers = []
        for place, word in enumerate(words):
            if word.number is not None:
                start = place
                while skip := self._near.cues["approximately"].ending(texts, start):
                    start -= skip
                numbers.append(Mention(word.number, place, words, texts, start, things))
        numbers = [n for n in numbers if not (self._near.is_an_animals(n) or self._is_retracted(n))]
        readings: dict[str, Reading] = {}
        for name, read in zip(NAMES, (self._age, self._temperature, self._pain), strict=True):
            limits = self._plausible.get(name)
            found = [r for n in numbers if limits and (r := read(n)) and limits.holds(r.value)]
            if found:
                best = max(found, key=lambda reading: reading.rank)
                if all(r.value == best.value for r in found if r.rank == best.rank):
                    readings[name] = best
        return readings

    def _is_retracted(self, n: Mention) -> bool:
        """As in "64, no wait, 65"."""
        start = n.place + 1 + self._near.unit(n.texts, n.place + 1)[1]
        between = list(takewhile(lambda w: w.number is None, n.words[start : start + _RETRY_REACH]))
        if len(between) == len(n.words[start : start + _RETRY_REACH]):
            return False
        refused = any(
            self._near.grammar.contrary["answer_no"].spans(tuple(w.text for w in between))
        )
        return refused and sum(word.kind is Kind.CONTENT for word in between) < 2

    def _temperature(self, n: Mention) -> Reading | None:
        cues = self._near.cues
        decimal = bool(n.value % 1) or not set(n.texts[n.place]).isdisjoint(".,")
        # With its name right beside it, a letter on the other side is no unit or road.
        labelled = decimal and (n.before(cues["temperature"]) or n.after(cues["temperature"]))
        if self._near.is_something_else(n) and not labelled:
            return None
        if n.before(cues["threshold"]) or (
            self._near.unit(n.texts, n.place + 1)[1] and not self._at(n)
        ):
            return None
        value = n.value
        size = cues["degrees"].starting(n.texts, n.place + 1)
        # "38°5" and "38 five": a digit straight after is the decimal.
        after = n.place + 1 + size
        tenths = n.words[after].number if after < len(n.words) else None
        if tenths is not None and tenths in range(1, 10) and not value % 1:
            rest = Mention(tenths, after, n.words, n.texts, after)
            unit = self._near.unit(n.texts, after + 1)[1] and not self._at(rest)
            if not (self._near.is_something_else(rest) or unit):
                value, size = value + tenths / 10, size + 1
        elif half := cues["half"].starting(n.texts, after):
            value, size = value + 0.5, size + half
        named = n.before(cues["temperature"], 4) or n.after(cues["temperature"], 2, size)
        if not named and (n.before(cues["ambient"], 4) or n.after(cues["ambient"], 3, size)):
            return None
        if self._is_of_something_else(n, size, named):
            return None
        if n.before(cues["ambient_or_patient"]) and size and not (named or value % 1):
            return None
        if n.before(cues["ambient"], 1) or n.after(cues["ambient"], 0, size):
            return None
        if not size and self._near.follows_person(n, "person") and not n.before(cues["has"]):
            if not value % 1 and not n.after(cues["temperature"], 1):
                return None
            if not decimal and len(n.texts[n.start - 1]) < 3 and n.before(cues["person"]):
                return None
        measured = n.before(cues["has"]) and not n.counts_something()
        if not (named or size or decimal or value % 1 or measured or self._continues(n)):
            return None
        rank = int(named or bool(size))
        grammar = self._near.grammar
        # In "40 and now 38" the present belongs to the second reading.
        goes_on = any(
            word.number is not None
            and self._near.in_range("temperature", word.number)
            and word.clause == n.words[n.place].clause
            for word in n.words[n.place + 1 + size : n.place + 6 + size]
        )
        if n.before(grammar.now, 4) or (n.after(grammar.now, 1, size) and not goes_on):
            rank = 3
        elif n.before(self._near.grammar.earlier, 5) or n.after(
            self._near.grammar.earlier, 3, size
        ):
            rank = -1
        return Reading(round(value, 2), range(n.place, n.place + 1 + size), rank)

    def _is_of_something_else(self, n: Mention, size: int, named: bool) -> bool:
        """Degrees that are said of anything but a person or a fever, or that are in a place."""
        cues = self._near.cues
        if n.before(cues["temperature"]) or n.after(cues["temperature"], 1, size):
            return False
        around = n.texts[max(0, n.place - _ANGLE_REACH) : n.place + size + 3]
        if not (named or n.value % 1) and any(cues["angle"].spans(around)):
            return True
        if not named and n.after(cues["place"], 0, size) and not n.value % 1:
            return True
        owner = self._near.owner(n)
        if owner is None and size and not (named or n.value % 1):
            owner = self._near.label(n)
        if owner is None or self._near.is_person(n, owner) or self._near.unit(n.texts, owner)[1]:
            return False
        if any(cues[name].ending(n.texts, owner + 1) for name in ("ill", "pain", "painful")):
            return False
        ends = (owner + 1, owner + 2)
        return not any(cues[c].ending(n.texts, e) for c in ("temperature", "has") for e in ends)

    def _at(self, n: Mention) -> bool:
        """A one-letter word after a space is no unit."""
        unit = n.words[n.place + 1]
        return len(unit.text) == 1 and unit.start > n.words[n.place].end

    def _continues(self, n: Mention) -> bool:
        """A bare number as in "fever, yesterday 39 and now 38"."""
        spoken_of = any(span[0] < n.place for span in self._near.cues["temperature"].spans(n.texts))
        return spoken_of and (
            n.before(self._near.grammar.now, 3)
            or n.before(self._near.cues["temperature"], 1, commas=True)
            or n.before(self._near.grammar.breaks, 4)
        )

    def _pain(self, n: Mention) -> Reading | None:
        cues = self._near.cues
        size = cues["out_of"].starting(n.texts, n.place + 1)
        end = n.place + 1 + size
        named = n.before(cues["pain_scale"], 5, commas=True)
        if size and end < len(n.words) and n.words[end].number == SCALE:
            dated = n.texts[end + 1 : end + 2] == ("/",) or n.texts[n.place - 1 : n.place] == ("/",)
            counted = n.after(cues["counted_after"], 2, size + 1)
            if dated or counted or n.before(cues["other_before"]):
                return None
            if n.before(cues["date_before"]) and not n.before(cues["pain"], 1):
                return None
            size += 1
            if not (named or self._is_about_pain(n, size)):
                return None
        elif size and n.texts[n.place + 1] == "/":
            return None
        elif (named and not n.before(cues["rates"], 2)) or n.before(
            cues["pain"], n.follows_minor_word()
        ):
            size = 0
            if self._near.is_something_else(n) or self._near.unit(n.texts, n.place + 1)[1]:
                return None
            ranged = n.start > 1 and n.words[n.start - 2].number is not None
            bound = n.before(cues["out_of"]) or (ranged and n.before(cues["scale_ends"]))
            if not named and n.counts_something():
                return None
            if bound or n.after(cues["scale_ends"]) or n.before(cues["duration_before"]):
                return None
        elif n.before(cues["rates"], 2) and (
            any(cues["pain"].spans(n.texts)) or any(cues["pain_scale"].spans(n.texts))
        ):
            size = 0
            if self._near.is_something_else(n) or (
                n.counts_something() and not n.after(cues["rates"])
            ):
                return None
        else:
            return None
        rank = 0
        if n.before(self._near.grammar.now, 4):
            rank = 1
        elif n.before(self._near.grammar.earlier, 4):
            rank = -1
        return Reading(n.value, range(n.place, n.place + 1 + size), rank)

    def _is_about_pain(self, n: Mention, size: int) -> bool:
        """A score out of ten needs a word for pain in its clause, or a clause to itself."""
        cues, grammar = self._near.cues, self._near.grammar

        def hurts(place: int) -> bool:
            return n.texts[place].endswith(self._painful) or any(
                cues[name].starting(n.texts, place) for name in ("pain", "painful", "pain_scale")
            )

        def neutral(place: int) -> bool:
            fillers = (cues["rates"], cues["person"], cues["young_person"], cues["approximately"])
            return bool(
                n.words[place].kind is not Kind.CONTENT
                or n.words[place].number is not None
                or self._near.unit(n.texts, place)[1]
                or any(
                    c.ending(n.texts, place + 1) for c in (*fillers, grammar.now, grammar.earlier)
                )
            )

        after = n.place + 1 + size
        counts = n.counts_something(size) and not (hurts(after) or neutral(after))
        if counts and n.texts[n.place + 1] != "/" and not n.before(cues["rates"]):
            return False
        near = range(max(0, n.place - _CLAUSE_REACH), min(len(n.words), after + _CLAUSE_REACH))
        clause = [p for p in near if n.words[p].clause == n.words[n.place].clause]
        said = [p for p in clause if hurts(p) or not neutral(p)]
        # The nearest thing named decides: "no pain and itch 7/10" scores the itch.
        for place in reversed([p for p in said if p < n.place]):
            if cues["other_before"].ending(n.texts, place + 1):
                return False
            if hurts(place):
                return True
        if any(map(hurts, said)) or not said:
            return True
        return (n.before(cues["rates"], 4) or n.before(grammar.now)) and any(map(hurts, near))
