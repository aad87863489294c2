"""Read a typed line as an answer: "ja", "?", "2", "8/10", "39,5" or "67j"."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache

from fiche112.language import LANGUAGES, translations
from fiche112.protocol import UNKNOWN, Fact, ProtocolSet, Value
from fiche112.protocol.fields import parse_number

# The digit row of Belgian and French AZERTY keyboards, typed without Shift.
_DIGIT_ROW = str.maketrans("&é\"'(§-è!_çà", "123456678890")
_UNSHIFTED = re.compile("[&é\"'(§è!çà][&é\"'(§è!_çà-]{0,2}")
# With a leading zero it is a fiche's number.
_QUANTITY = re.compile(r"(?!0[0-9])([0-9]{1,9}(?:[.,][0-9]{1,3})?)([^0-9].*)?")
_TWO_NUMBERS = re.compile(r"[0-9]\s+[0-9]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_MIN_OPTION_LETTERS = 3
_MOST_IN_SHARED_SUBUNIT = 31

Reply = tuple[str, Value]


def plain(text: str) -> str:
    """Lower case, without accents or extra spaces."""
    return " ".join(_ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold())).split())


def unshifted_digits(text: str) -> str:
    return text.translate(_DIGIT_ROW) if _UNSHIFTED.fullmatch(text) else text


@cache
def _reply_words() -> dict[str, Value]:
    found: dict[str, Value] = {}
    for lang in LANGUAGES:
        _ = translations(lang).gettext
        meanings: dict[str, Value] = {_("y | yes"): True, _("n | no"): False}
        for words, value in (meanings | {_("? | unknown"): UNKNOWN}).items():
            found |= dict.fromkeys(map(plain, words.split("|")), value)
    return found


def short_reply(text: str) -> Value | None:
    """Yes, no or unknown, in any of the interface's languages."""
    return _reply_words().get(plain(text))


def replies(protocol: ProtocolSet, step: Sequence[str], text: str, lang: str) -> list[Reply]:
    """Every answer that `text` can mean, the likeliest first. `step[0]` is the question."""
    found = [*_measurements(protocol, step, text, lang)]
    if step:
        fact = protocol.facts[step[0]]
        found = [(step[0], value) for value in _direct(fact, text)] + found
        if fact.fallback and text[0].isalpha() and short_reply(text) is None:
            found += [(fact.fallback, v) for v in _direct(protocol.facts[fact.fallback], text)]
    return list(dict.fromkeys(found))


def _direct(fact: Fact, text: str) -> Iterator[Value]:
    reply = short_reply(text)
    if reply == UNKNOWN or (reply is not None and fact.kind == "bool"):
        yield reply
    elif reply is False and fact.fallback:
        # No, it was not measured.
        yield UNKNOWN
    elif reply is not None:
        yield from _options_for(fact, reply is True)
    else:
        for number, (name, option) in enumerate(fact.options.items(), start=1):
            wordings = (*option.text.values(), *(option.label or {}).values())
            begun = any(plain(wording).startswith(plain(text)) for wording in wordings)
            if text == str(number) or (begun and len(text) >= _MIN_OPTION_LETTERS):
                yield name


def _options_for(fact: Fact, yes: bool) -> list[str]:
    """The option that a yes or no means, if there is exactly one."""
    marked = [name for name, each in fact.options.items() if each.reply == ("yes" if yes else "no")]
    worded = [
        name
        for name, each in fact.options.items()
        if any(short_reply(re.split("[ ,:]", text)[0]) is yes for text in each.text.values())
    ]
    found = marked or worded
    return found if len(found) == 1 else []


def _measurements(
    protocol: ProtocolSet, step: Sequence[str], text: str, lang: str
) -> Iterator[Reply]:
    match = _QUANTITY.fullmatch("".join(text.casefold().split()))
    if not match or _TWO_NUMBERS.search(text):
        return
    number, unit = parse_number(match[1]), match[2]
    if unit:
        tries = [
            (name, value)
            for names in (step[:1], _noted_any_time(protocol, unit), step[1:])
            for language in dict.fromkeys((lang, *protocol.languages))
            for name in names
            for value in _in_unit(protocol.facts[name], number, unit, language)
        ]
    elif match[1].isdigit() or (step and protocol.facts[step[0]].step < 1):
        tries = [(name, number) for name in step[:1]]
    else:
        # A decimal is most likely the narrowest measurement that is taken in tenths.
        fine = {n: f.max - f.min for n, f in protocol.facts.items() if f.step < 1 and f.fallback}
        tries = [(name, number) for name in (*sorted(fine, key=fine.__getitem__)[:1], *step[:1])]
    for name, value in tries:
        with suppress(ValueError):
            yield name, protocol.facts[name].check(value)


def _noted_any_time(protocol: ProtocolSet, unit: str) -> list[str]:
    """The facts that `unit` may answer unasked: the situation's, and one that alone has it."""
    owners = [
        name
        for name, fact in protocol.facts.items()
        if fact.typed and any(unit in _spellings(fact.typed, lang) for lang in fact.typed)
    ]
    return [*protocol.about.situation.facts, *(owners if len(owners) == 1 else ())]


def _spellings(typed: dict[str, list[str]] | None, lang: str) -> list[str]:
    return ["".join(each.casefold().split()) for each in (typed or {}).get(lang, ())]


def _in_unit(fact: Fact, number: float, unit: str, lang: str) -> Iterator[float]:
    if unit in _spellings(fact.typed, lang):
        yield number
    for subunit in fact.subunits:
        if unit in _spellings(subunit.typed, lang):
            # A letter that is the main unit in another language: "10j" is days, but "45j" years.
            shared = any(unit in _spellings(fact.typed, other) for other in fact.typed or ())
            if shared and number > _MOST_IN_SHARED_SUBUNIT:
                yield number
            if not shared or number / subunit.per < 2 * subunit.below:
                yield round(number / subunit.per, 4)
