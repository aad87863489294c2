"""An operator who has only the printed charts, and does exactly what they say.

The paper gives her the order of the lines, their levels, their ♥ and where to jump. For whether a
line holds she uses the rule that the line names; she never calls the engine or the cards' code.
"""

from dataclasses import dataclass
from itertools import pairwise

from fiche112.language import translations
from fiche112.protocol.conditions import All, AnyOf, Given, Is, Not, Unless
from fiche112.triage.explore import holds_either_way
from fiche112.triage.reading import Reading, Truth
from tests.cards.printed import text_of


@dataclass(frozen=True)
class PrintedLine:
    # "first", "stop" or "last": the heading it stands under.
    part: str
    level: str | None
    rules: tuple[str, ...]
    text: str
    marked: bool = False


def read_chart(protocol, pages, lang):
    _ = translations(lang).gettext
    headings = {
        _("First: do all that holds, and read on. Two cards? The most urgent counts"): "first",
        _("Stop at the first line that holds. Not known? Put a ? and read on"): "stop",
        _("Last: is there a ? at a higher level or at “Also take”? Then at least"): "last",
    }
    # Once the lines are broken, a no-break space is printed as a plain one.
    headings = {text.replace("\u00a0", " "): part for text, part in headings.items()}
    levels = {level.label[lang]: level.code for level in protocol.about.levels}
    labels = levels | dict.fromkeys((_("Also take"), _("Action"), "…", "—"))
    lines, part = [], None
    for page in pages:
        page = [piece for piece in page if piece.upright]
        left = min(piece.x for piece in page)
        right = max(piece.x + piece.width for piece in page)
        tops = [p for p in page if p.bold and p.x < left + 25 and p.text in labels]
        tops += [p for p in page if p.bold and len(p.text) > 30 and _heading(p, headings)]
        tops.sort(key=lambda piece: piece.y)
        for top, below in pairwise([*tops, None]):
            if top.text not in labels:
                part = _heading(top, headings)
            elif part:
                row = [p for p in page if top.y - 3 <= p.y < (below.y - 3 if below else 1e9)]
                names = [
                    w
                    for p in row
                    if p.x + p.width > right - 40 and not p.bold
                    for w in p.text.split()
                ]
                names = [name for name in names if name.rstrip("*+") in protocol.rules]
                rules = tuple(name.rstrip("*+") for name in names)
                marked = any(name[-1] in "*+" for name in names)
                lines.append(PrintedLine(part, labels[top.text], rules, text_of(row), marked))
    return lines


def _heading(piece, headings):
    return next((part for text, part in headings.items() if text.startswith(piece.text)), None)


class Operator:
    def __init__(self, protocol, charts, lang):
        self.protocol, self.charts, self.lang = protocol, charts, lang
        self.gettext = translations(lang).gettext

    def level(self, fiches, answers):
        protocol, rank = self.protocol, self.protocol.rank
        self.reading = Reading(protocol, answers, assume=False)
        if any(self._assumes(name) for name in fiches):
            self.reading = Reading(protocol, answers)
        cards, doubts, reached = list(fiches), [], []
        for card in cards:
            for line in self._lines(cards, card, "first"):
                target = protocol.rules[line.rules[0]].opens
                if target and target not in cards and self._truth(card, line) is Truth.YES:
                    assert target in line.text
                    cards.append(target)
        for card in cards:
            for line in self._lines(cards, card, "stop"):
                truth = self._truth(card, line)
                if truth is Truth.YES:
                    reached.append(line.level)
                    break
                if truth is Truth.UNKNOWN:
                    doubts.append((line.level, self.condition(card, line)))
        level = min(reached, key=rank, default=None)
        doubts = [(reach, when) for reach, when in doubts if rank(reach) < rank(level)]
        if doubts or self._unknown_jump(cards):
            last = [(card, line) for card in cards for line in self._lines(cards, card, "last")]
            reached += [line.level for _, line in last if line.level and self._setting_fits(line)]
            for reach, _ in doubts if any(line.level is None for _, line in last) else ():
                if holds_either_way(self.reading, [c for r, c in doubts if rank(r) <= rank(reach)]):
                    reached.append(reach)
        return min(reached, key=rank, default=None)

    def _assumes(self, name):
        protocol = self.protocol
        jumps = [
            r for r in protocol.fiches[name].all_rules if r.opens and self.reading.holds(r.when)
        ]
        reached = [protocol.fiches[each] for each in (name, *(rule.opens for rule in jumps))]
        return all(fiche.assumes_worst and not fiche.administrative for fiche in reached)

    def _unknown_jump(self, cards):
        return any(
            self.protocol.rules[line.rules[0]].opens not in (None, *cards)
            and self._truth(card, line) is Truth.UNKNOWN
            for card in cards
            for line in self._lines(cards, card, "first")
        )

    def _lines(self, cards, card, part):
        exceptions = (self.protocol.fiches[name].exception for name in cards)
        lifted = any(each and self.reading.holds(each.when) for each in exceptions)
        lines = [line for line in self.charts[card] if line.part == part and line.rules]
        return [line for line in lines if not (lifted and part != "last" and "♥" in line.text)]

    def _setting(self, line):
        setting = self.protocol.general.setting
        if setting is None:
            return All(())
        return (
            Is(setting)
            if self.protocol.rules[line.rules[0]].role == "unclear_assured"
            else Not(Is(setting))
        )

    def _setting_fits(self, line):
        return self.reading.holds(self._setting(line))

    def _truth(self, card, line):
        return self.reading.truth(self.condition(card, line))

    def condition(self, card, line):
        _, protocol = self.gettext, self.protocol
        rule, fiche = protocol.rules[line.rules[-1]], protocol.fiches[card]
        if rule.role == "default":
            return All(())
        if rule.role in ("unclear", "unclear_assured"):
            if _("No line holds") in line.text:
                actions = _("Not if one of the actions above holds.") in line.text
                rules = fiche.all_rules if actions else [r for r in fiche.rules if r.opens]
                jumps = AnyOf(tuple(each.when for each in rules if each.when))
                return All((Unless(jumps), self._setting(line)))
            return All((Is(protocol.general.unclear), self._setting(line)))
        condition = self._own(rule)
        if len(line.rules) == 2:
            condition = _without(condition, Is(protocol.general.setting))
        return Given(condition) if fiche.administrative and "♥" in line.text else condition

    def _own(self, rule):
        """She does not rule out a more urgent sibling: only the order of the lines does that."""
        rank, siblings = self.protocol.rank, (self.protocol.rules[n] for n in rule.otherwise)
        others = [
            Unless(self._own(each)) for each in siblings if rank(each.level) > rank(rule.level)
        ]
        return All((self.protocol.condition(rule), *others))


def _without(condition, setting):
    if isinstance(condition, All | AnyOf):
        return type(condition)(tuple(_without(part, setting) for part in condition.parts))
    return Not(setting) if condition == setting else condition
