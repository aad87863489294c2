"""What a chart's line must say beside its criterion for a reader to test what the engine tests."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from fiche112.language import format_number, labelled, translations
from fiche112.protocol import Fact, ProtocolSet, Rule
from fiche112.protocol.conditions import (
    All,
    AnyOf,
    Compare,
    Condition,
    Given,
    Is,
    Leaf,
    Not,
    OneOf,
    Unless,
    children,
    leaves,
)
from fiche112.triage.wording import answer_text, condition_text, number_text

_MOSTLY = 0.5
_WORD = re.compile(r"[^\W\d]{4,}|\d+(?:[.,]\d+)?")


def fold(text: str) -> str:
    """`text` without case or accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe").replace("æ", "ae"))
    return "".join(c for c in letters if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def _stems(text: str) -> frozenset[str]:
    return frozenset(word[:6] for word in _WORD.findall(fold(text)))


def said(text: str, within: str, share: float = 1) -> bool:
    """Whether `within` already has this share of the words and numbers of `text`."""
    stems = _stems(text)
    if not stems:
        return bool(re.search(rf"\b{re.escape(fold(text))}\b", fold(within)))
    return len(stems & _stems(within)) >= share * len(stems)


def _readable(condition: Condition) -> Condition:
    match condition:
        case Given(part):
            return _readable(part)
        case Not(part) | Unless(part):
            return Not(_readable(part))
        case All(parts) | AnyOf(parts):
            return type(condition)(tuple(map(_readable, parts)))
    return condition


def _signed(
    condition: Condition, negation: type | None = None
) -> Iterator[tuple[Leaf, type | None]]:
    """Each leaf as written, with the `not` or `unless` that it stands under."""
    if isinstance(condition, Leaf):
        yield condition, negation
    if isinstance(condition, Not | Unless):
        negation = None if negation else type(condition)
    for child in children(condition):
        yield from _signed(child, negation)


def spelled(protocol: ProtocolSet, condition: Condition, lang: str) -> str:
    return condition_text(protocol, _readable(condition), lang)


class Explainer:
    """Explains the lines of one chart from the top down, so that nothing is defined twice."""

    def __init__(self, protocol: ProtocolSet, lang: str, assume: bool = True) -> None:
        self.protocol, self.lang, self.assume = protocol, lang, assume
        self._defined: set[str] = set()
        self._shown: set[str] = set()

    def criterion(self, rule: Rule) -> str:
        """The criterion, with a ladder's "(5)" written as the lower limit that it is."""
        text = rule.criterion[self.lang]
        for leaf in (use.leaf for use in self.protocol.uses(rule.when)):
            if isinstance(leaf, Compare) and self.protocol.facts[leaf.name].ladder:
                number = format_number(leaf.threshold, self.lang)
                text = (
                    text.replace(f"({number})", f"(≥ {number})") if leaf.operator == ">=" else text
                )
        return text

    def details(self, rule: Rule, text: str, level: str | None, floor: bool) -> list[str]:
        condition = self.protocol.condition(rule)
        if condition is None:
            return []
        general = rule in self.protocol.general.floors
        reading = [rule.reading[self.lang]] if rule.reading and not general else []
        # The vital assessment's terms are spelled out on the other side of every card.
        found = [] if floor else list(self._terms(condition, text))
        found += self._thresholds(condition, " ".join([text, *found, *reading]), floor)
        found += self._exclusions(rule, level)
        found += self._absences(condition, text, floor)
        return [
            *dict.fromkeys(found),
            *reading,
            *self._assumptions(condition),
            *self._fallbacks(condition, floor),
        ]

    def _label(self, name: str) -> str:
        return (self.protocol.terms.get(name) or self.protocol.facts[name]).label[self.lang]

    def _absences(self, condition: Condition, text: str, floor: bool) -> Iterator[str]:
        """What must be absent. Under `unless`, an unknown answer is as good as no."""
        _ = translations(self.lang).gettext
        if floor and isinstance(condition, Is) and condition.name in self.protocol.terms:
            condition = self.protocol.terms[condition.name].when
        lenient = []
        for part, negation in _signed(condition):
            label, is_term = self._label(part.name), part.name in self.protocol.terms
            if negation is Unless:
                lenient.append(label.partition(":")[0].strip())
            elif negation and not floor and is_term and not said(label, text, _MOSTLY):
                yield _("NOT if: %(criterion)s") % {"criterion": label}
        if lenient:
            yield _("%(what)s unknown? Then the rest is enough.") % {
                "what": "; ".join(dict.fromkeys(lenient))
            }

    def _terms(self, condition: Condition, text: str) -> Iterator[str]:
        for name in dict.fromkeys(
            leaf.name for leaf, negation in _signed(condition) if not negation
        ):
            if (term := self.protocol.terms.get(name)) is None:
                continue
            label = term.label[self.lang]
            head = label.partition(":")[0].strip()
            # A label such as "Seizure (ongoing or over)" is its own definition.
            listed = isinstance(term.when, OneOf) and re.search("[,(]", label)
            if name in self._defined:
                if not said(head.partition("(")[0], text, _MOSTLY):
                    yield head
            elif head != label or listed or self._carried(term.when, label):
                if not said(label, text):
                    yield label
            elif not self._carried(term.when, text):
                meaning = spelled(self.protocol, term.when, self.lang)
                if isinstance(term.when, OneOf):
                    meaning = meaning.partition(": ")[2]
                yield f"{label} = {meaning}"
            self._defined.add(name)
            self._shown.add(label)

    def _carried(self, condition: Condition, text: str) -> bool:
        """Whether `text` names every part of `condition`. Thresholds are checked on their own."""
        names = []
        for leaf in leaves(condition):
            if isinstance(leaf, OneOf):
                fact = self.protocol.facts[leaf.name]
                names += [answer_text(fact, option, self.lang) for option in leaf.options]
            elif isinstance(leaf, Is):
                names.append(self._label(leaf.name))
        return all(said(name, text, _MOSTLY) for name in names)

    def _thresholds(self, condition: Condition, text: str, floor: bool) -> Iterator[str]:
        _ = translations(self.lang).gettext
        for use in self.protocol.uses(condition):
            leaf = use.leaf
            if not isinstance(leaf, Compare) or not use.positive:
                continue
            words = spelled(self.protocol, leaf, self.lang)
            # "Over 75" is written as 76 or more, and a quarter of a year as 3 months.
            numbers = [format_number(leaf.threshold + d, self.lang) for d in (0, -1, 1)]
            numbers += re.findall(r"[≥≤<>] (\d+)", words)
            label = self.protocol.terms[use.term].label[self.lang] if use.term else ""
            if any(said(number, text) for number in numbers):
                self._shown.add(label)
                continue
            if not use.term:
                yield words
            elif re.search(r"\d", label):
                if (floor or use.asked) and label not in self._shown and not said(label, text):
                    yield label
                if floor or use.asked:
                    self._shown.add(label)
            elif use.asked:
                yield labelled(label, words, self.lang)
            elif floor and said(label, text):
                # On its own, a measurement under a criterion would read as the whole criterion.
                yield _("%(term)s: also %(measurement)s") % {"term": label, "measurement": words}

    def _exclusions(self, rule: Rule, level: str | None) -> Iterator[str]:
        """A more urgent sibling has been read already; any other must be ruled out here."""
        _ = translations(self.lang).gettext
        for sibling in (self.protocol.rules[name] for name in rule.otherwise):
            if self.protocol.rank(sibling.level) > self.protocol.rank(level):
                yield _("NOT if: %(criterion)s") % {"criterion": sibling.criterion[self.lang]}

    def _assumptions(self, condition: Condition) -> Iterator[str]:
        _ = translations(self.lang).gettext
        for use in self.protocol.uses(condition):
            name, fact = use.leaf.name, self.protocol.facts[use.leaf.name]
            if not fact.assume or name in self._defined or name == self.protocol.general.setting:
                continue
            if self.assume or fact.kind == "bool":
                self._defined.add(name)
                blind = [key for key, option in fact.options.items() if option.unknown]
                cases = [_("unknown"), *(answer_text(fact, key, self.lang) for key in blind)]
                yield _("%(fact)s %(cases)s: counts as “%(answer)s”") % {
                    "fact": fact.label[self.lang],
                    "cases": " / ".join(cases),
                    "answer": answer_text(fact, fact.parse(fact.assume), self.lang),
                }

    def _fallbacks(self, condition: Condition, floor: bool) -> Iterator[str]:
        """The plain question for a number that nobody can measure, and what its answers mean."""
        _, protocol = translations(self.lang).gettext, self.protocol
        for use in protocol.uses(condition):
            fact = protocol.facts[use.leaf.name]
            if not use.asked or not fact.fallback or fact.fallback in self._defined:
                continue
            self._defined.add(fact.fallback)
            question = protocol.facts[fact.fallback]
            texts = [(option.text[self.lang], option.range) for option in question.options.values()]
            answers = [f"{text} ({self._range(fact, *span)})" for text, span in texts if span]
            # Counts, durations and answers that state their own numbers need no key.
            plain = any(re.search(r"\d", text) for text, span in texts)
            if answers and fact.unit and not (plain or fact.subunits or floor):
                ask = _("%(fact)s unknown? Estimate:") % {"fact": fact.label[self.lang]}
                yield f"{ask} {'; '.join(answers)}"

    def _range(self, fact: Fact, low: float, high: float) -> str:
        if low == high:
            return number_text(fact, low, self.lang)
        if high >= fact.max:
            return f"≥ {number_text(fact, low, self.lang)}"
        if low <= fact.min:
            return f"≤ {number_text(fact, high, self.lang)}"
        return f"{format_number(low, self.lang, decimals=4)}–{number_text(fact, high, self.lang)}"
