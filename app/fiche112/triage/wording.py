"""Facts, answers and conditions in words."""

import math

from fiche112.language import format_number, labelled, translations
from fiche112.protocol import UNKNOWN, Fact, ProtocolSet, Rule, Value
from fiche112.protocol.conditions import (
    All,
    AnyOf,
    Compare,
    Condition,
    Given,
    Is,
    Not,
    OneOf,
    Unless,
)

_SIGNS = {">=": "≥", "<=": "≤", "<": "<", ">": ">"}


def number_text(fact: Fact, value: float, lang: str) -> str:
    """A number with its unit, in the smallest subunit it falls under."""
    for subunit in sorted(fact.subunits, key=lambda subunit: subunit.below):
        if value < subunit.below:
            # Completed units, with some slack for values such as 0.083 for a twelfth.
            return f"{math.floor(value * subunit.per + 0.2)} {subunit.unit[lang]}"
    unit = fact.unit[lang] if fact.unit else ""
    space = "" if unit.startswith("/") else " "
    # Rounded, 37.96 would read as a limit of 38 that it does not reach. Subunits leave fractions.
    decimals = 1 if fact.subunits else 4
    return f"{format_number(value, lang, decimals)}{space}{unit}".strip()


def answer_text(fact: Fact, value: Value, lang: str) -> str:
    _ = translations(lang).gettext
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if value == UNKNOWN:
        return _("unknown")
    if isinstance(value, str):
        option = fact.options[value]
        return (option.label or option.text)[lang]
    return number_text(fact, value, lang)


def level_label(protocol: ProtocolSet, level: str | None, lang: str) -> str | None:
    return protocol.levels[level].label[lang] if level else None


def certainty_text(rule: Rule, lang: str) -> str:
    _ = translations(lang).gettext
    return {
        "printed": _("printed"),
        "inferred": _("inferred"),
        "doubtful": _("doubtful"),
        "added": _("added"),
    }[rule.certainty]


def condition_text(protocol: ProtocolSet, condition: Condition, lang: str) -> str:
    """Exactly what the engine tests, in the facts' clinical labels."""
    _ = translations(lang).gettext

    def inner(part: Condition) -> str:
        text = condition_text(protocol, part, lang)
        plain = part.part if isinstance(part, Given) else part
        return f"({text})" if isinstance(plain, All | AnyOf) else text

    match condition:
        case Is(name):
            return (protocol.terms.get(name) or protocol.facts[name]).label[lang]
        case OneOf(name, options):
            fact = protocol.facts[name]
            answers = " / ".join(answer_text(fact, option, lang) for option in options)
            return labelled(fact.label[lang], answers, lang)
        case Compare(name, operator, threshold):
            fact = protocol.facts[name]
            return f"{fact.label[lang]} {_SIGNS[operator]} {number_text(fact, threshold, lang)}"
        case All(parts):
            return (" " + _("AND") + " ").join(map(inner, parts))
        case AnyOf(parts):
            return (" " + _("OR") + " ").join(map(inner, parts))
        case Not(part):
            return _("NOT") + " " + inner(part)
        case Unless(part):
            return _("UNLESS") + " " + inner(part)
        case Given(part):
            return condition_text(protocol, part, lang)
