"""The chart side of a fiche's card, in words."""

from collections.abc import Iterator
from dataclasses import replace

from fiche112.language import labelled, translations
from fiche112.protocol import Fiche, ProtocolSet
from fiche112.protocol.conditions import All, Given, Is, children
from fiche112.reports.cards.blocks import (
    Badge,
    Block,
    ChartRow,
    ChartRows,
    Heading,
    Paragraph,
    Rich,
    Span,
    Together,
    bold,
    plain,
)
from fiche112.reports.cards.chart import Line, chart_of
from fiche112.reports.cards.references import (
    VITAL_SIGN,
    badge,
    fiche_link,
    ordered_scripts,
    reference,
    script_link,
)
from fiche112.reports.cards.words import Explainer, spelled
from fiche112.triage.wording import condition_text


def chart_blocks(protocol: ProtocolSet, fiche: Fiche, lang: str) -> tuple[Block, ...]:
    """The last block deals with unknown answers, and can move to the other side."""
    return tuple(_ChartSide(protocol, fiche, lang).blocks())


def _criterion(text: str) -> Rich:
    """The last step of a branch is what tells it from its neighbours."""
    branch, arrow, last = text.rpartition(" › ")
    return (Span(branch + arrow), *bold(last)) if branch else bold(last)


class _ChartSide:
    def __init__(self, protocol: ProtocolSet, fiche: Fiche, lang: str) -> None:
        self.protocol, self.fiche, self.lang = protocol, fiche, lang
        self.chart = chart_of(protocol, fiche)
        self.explainer = Explainer(protocol, lang, _assumes(fiche))
        self.gettext = translations(lang).gettext

    def blocks(self) -> Iterator[Block]:
        _, chart = self.gettext, self.chart
        yield from self._preamble()
        if chart.first:
            yield Heading(
                _("First: do all that holds, and read on. Two cards? The most urgent counts")
            )
            yield ChartRows(tuple(map(self._first_row, chart.first)))
        yield Heading(_("Stop at the first line that holds. Not known? Put a ? and read on"))
        rows = [self._row(line) for line in chart.lines]
        if not chart.unclear and not self.fiche.rule_with_role("default"):
            rows.append(ChartRow(Badge("—"), bold(_("No line holds: no level")), (), ""))
        yield ChartRows(tuple(rows))
        yield Together((*self._unknowns(), Paragraph(plain(self._legend()), "small")))

    def _preamble(self) -> Iterator[Block]:
        _, fiche = self.gettext, self.fiche
        if fiche.exception:
            ask = _("Ask first: %(exception)s?") % {"exception": fiche.exception.text[self.lang]}
            then = _("Only if confirmed: skip every line with ♥, on other cards too.")
            yield Paragraph((*bold(ask), Span(f" {then}")), "boxed")
        if not any(line.floor for line in self.chart.lines):
            return
        if fiche.administrative:
            text = _("Do not ask the lines with ♥. They count only if the caller reports them.")
            yield Paragraph(plain(text), "boxed")
        elif not fiche.assumes_worst:
            text = _("An unknown vital sign is only a ? here, also on any other card of this call.")
            yield Paragraph(plain(text), "boxed")

    def _first_row(self, line: Line) -> ChartRow:
        _, row = self.gettext, self._row(line)
        if not line.rule.opens:
            return row
        target = self.protocol.fiches[line.rule.opens]
        details = list(row.details)
        if target.exception:
            details.append(_("Ask that card's exception first."))
        if _assumes(self.fiche) and not _assumes(target):
            details.append(_("An unknown vital sign is then only a ?, on this card too."))
        return replace(row, badge=Badge(_("Also take")), details=tuple(details))

    def _row(self, line: Line) -> ChartRow:
        _, protocol, lang, rule = self.gettext, self.protocol, self.lang, line.rule
        words, details = self._words(line)
        text = (Span(f"{VITAL_SIGN} "), *_criterion(words)) if line.floor else _criterion(words)
        for name in rule.actions:
            text += plain(f" → {protocol.about.actions[name].label[lang]}")
        for script in ordered_scripts(protocol) if rule.actions else ():
            if script.offer and rule.when in (script.offer, *children(script.offer)[:1]):
                text += (Span(" "), script_link(protocol, script.id, lang)[0])
                break
        if rule.opens:
            text += (Span(" → "), *fiche_link(protocol, rule.opens, lang))
        rules = [each for each in (rule, line.source) if each]
        return ChartRow(
            badge(protocol, line.level, lang) if line.level else Badge(_("Action")),
            text,
            tuple(text if text[-1] in ".!?" else f"{text}." for text in details),
            " ".join(reference(protocol, each) for each in rules),
            any(map(protocol.is_marked, rules)),
            condition_text(protocol, rule.when, lang) if rule.when and not line.floor else "",
        )

    def _words(self, line: Line) -> tuple[str, list[str]]:
        _, rule = self.gettext, line.rule
        if line.kind == "no_rule":
            jumps = [each.opens for each in self.fiche.rules if each.opens]
            note = _("Not if this card sent you to %(fiches)s.") % {"fiches": ", ".join(jumps)}
            words = " › ".join(filter(None, (_("No line holds"), self._setting(line))))
            notes = [note] if jumps else []
            if not any(each.level or each.opens for each in self.fiche.rules):
                notes.append(_("Not if one of the actions above holds."))
            return words, notes
        if line.source:
            words = self._without_setting(line)
            return words, self.explainer.details(line.source, words, line.level, False)
        words = self.explainer.criterion(rule)
        details = self.explainer.details(rule, words, line.level, line.floor)
        if isinstance(rule.when, Given):
            details.append(_("Only if reported"))
        return words, details

    def _without_setting(self, line: Line) -> str:
        """The criterion itself would name the setting that is absent, so use the facts' labels."""
        setting = self.protocol.general.setting or ""
        when = line.source.when if line.source else None
        if not isinstance(when, All) or Is(setting) not in when.parts:
            return spelled(self.protocol, line.condition, self.lang)
        rest = tuple(part for part in when.parts if part != Is(setting))
        words = spelled(self.protocol, All(rest), self.lang)
        return " › ".join(filter(None, (words, self._setting(line))))

    def _setting(self, line: Line) -> str:
        _, name = self.gettext, self.protocol.general.setting
        if name is None:
            return ""
        label = self.protocol.facts[name].label[self.lang]
        words = _("WITH %(what)s") if line.rule.role == "unclear_assured" else _("WITHOUT %(what)s")
        return words % {"what": label[:1].lower() + label[1:]}

    def _unknowns(self) -> Iterator[Block]:
        _, protocol, lang = self.gettext, self.protocol, self.lang
        rows = [
            replace(self._row(line), text=self._least(line), details=())
            for line in self.chart.unclear
        ]
        if rule := protocol.general.rule_with_role("either_way"):
            text = plain(_("The level that you would reach whatever the unknown answer is"))
            marked = protocol.is_marked(rule)
            rows.append(ChartRow(Badge("…"), text, (), reference(protocol, rule), marked))
        if rows:
            yield Heading(
                _("Last: is there a ? at a higher level or at “Also take”? Then at least")
            )
            yield ChartRows(tuple(rows))
        if self.chart.unclear and protocol.general.setting:
            fact = protocol.facts[protocol.general.setting]
            unknown = " " + _("Not known counts as no.") if fact.assume else ""
            text = (*bold(labelled(fact.label[lang], "", lang)), Span(fact.ask[lang] + unknown))
            yield Paragraph(text, "small")

    def _least(self, line: Line) -> Rich:
        actions = self.protocol.about.actions
        words = self._setting(line) or line.rule.criterion[self.lang]
        return bold(words) + tuple(
            Span(f" → {actions[name].label[self.lang]}") for name in line.rule.actions
        )

    def _legend(self) -> str:
        _, lines = self.gettext, self.chart.first + self.chart.lines
        rules = [rule for line in lines for rule in (line.rule, line.source) if rule]
        signs = {reference(self.protocol, rule).removeprefix(rule.id) for rule in rules}
        parts = [
            (True, _("› and also")),
            (any(line.floor for line in lines), _("♥ vital assessment")),
            ("*" in signs, _("* doubtful rule, not reviewed")),
            ("+" in signs, _("+ added rule, not reviewed")),
        ]
        return "  ·  ".join(text for used, text in parts if used)


def _assumes(fiche: Fiche) -> bool:
    return fiche.assumes_worst and not fiche.administrative
