"""A fiche's card: the interview and advice on one side, the chart on the other."""

from collections.abc import Iterator
from dataclasses import replace

from fiche112.language import labelled
from fiche112.protocol import Fiche, ProtocolSet
from fiche112.protocol.fiches import Prompt
from fiche112.reports.cards.aid_cards import aid_links
from fiche112.reports.cards.blocks import (
    Block,
    Card,
    Grid,
    Heading,
    Items,
    Paragraph,
    Rich,
    Side,
    Span,
    bold,
    fiche_key,
    joined,
    plain,
)
from fiche112.reports.cards.chart_side import chart_blocks
from fiche112.reports.cards.references import (
    VITAL_SIGN,
    fiche_link,
    own_words,
    reference,
    script_link,
)
from fiche112.reports.cards.words import spelled
from fiche112.triage.wording import certainty_text


def fiche_card(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Card:
    _ = own_words(protocol, lang)
    front = Side(_("Questions and advice"), _front(protocol, fiche, lang))
    back = Side(_("Chart"), chart_blocks(protocol, fiche, lang))
    # To stay on one sheet, the chart's ending moves to the front, and then the background goes.
    turn = bold(_("Put a ? anywhere? End with “Last” at the foot of the front."))
    *chart, ending = back.blocks
    short = replace(back, blocks=(*chart, Paragraph(turn, "boxed")))
    brief = _front(protocol, fiche.model_copy(update={"background": ()}), lang)
    tight = tuple(
        arrangement
        for blocks in (front.blocks, brief)
        for arrangement in (
            (replace(front, blocks=tuple(map(_run_in, blocks))), back),
            (replace(front, blocks=(*map(_run_in, blocks), ending)), short),
        )
    )
    return Card("fiche", fiche_key(fiche.id), fiche.id, fiche.title[lang], (front, back), tight)


def _front(protocol: ProtocolSet, fiche: Fiche, lang: str) -> tuple[Block, ...]:
    return tuple(block for section in SECTIONS for block in section(protocol, fiche, lang))


def _run_in(block: Block) -> Block:
    """Small print as running text, which takes fewer lines."""
    if not (isinstance(block, Grid) and block.small):
        return block
    rows = (joined(list(row), "  ") for row in block.rows)
    flat = (tuple(Span(" · ") if span.text == "\n" else span for span in row) for row in rows)
    return Grid((), tuple((row,) for row in flat), (1,), small=True)


def vital_facts(protocol: ProtocolSet) -> list[str]:
    """The choices that the floors ask for."""
    uses = (use for rule in protocol.general.floors for use in protocol.uses(rule.when))
    names = dict.fromkeys(use.leaf.name for use in uses if use.asked)
    return [name for name in names if protocol.facts[name].kind == "choice"]


def prompt_text(protocol: ProtocolSet, prompt: Prompt, lang: str) -> Rich:
    _ = own_words(protocol, lang)
    action = protocol.about.actions[prompt.action]
    when = (
        _("If: %(condition)s.") % {"condition": spelled(protocol, prompt.when, lang)}
        if prompt.when
        else ""
    )
    return *bold(action.label[lang]), Span(" — " + f"{when} {action.text[lang]}".strip())


def _keywords(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    yield Paragraph(plain(" · ".join(fiche.keywords[lang])), "small")
    if fiche.exception:
        _ = own_words(protocol, lang)
        ask = _("Ask first: %(exception)s?") % {"exception": fiche.exception.text[lang]}
        yield Paragraph(bold(ask), "boxed")


def _vitals(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    _ = own_words(protocol, lang)
    rows = []
    for fact in (protocol.facts[name] for name in vital_facts(protocol)):
        signs = [
            (*bold(labelled((option.label or fact.label)[lang], "", lang)), Span(option.text[lang]))
            for key, option in fact.options.items()
            if key != fact.none and not option.unknown
        ]
        rows.append((plain(fact.ask[lang]), joined(signs, "\n")))
    if rows and not fiche.administrative:
        yield Heading(f"{VITAL_SIGN} " + _("Vital assessment. Any of these? Turn to the chart now"))
        yield Grid((), tuple(rows), (0.32, 0.68), small=True)


def _interview(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    _ = own_words(protocol, lang)
    # A fiche without an interview of its own asks what its chart needs.
    uses = (use for rule in protocol.chart(fiche) for use in protocol.uses(rule.when))
    needed = dict.fromkeys([*fiche.first, *(use.leaf.name for use in uses if use.asked)])
    if questions := fiche.questions or [protocol.facts[name].ask for name in needed]:
        yield Heading(_("Interview"))
        yield Items(tuple(plain(text[lang]) for text in questions), "number")
    notes = [prompt_text(protocol, prompt, lang) for prompt in fiche.prompts]
    notes += [plain(text[lang]) for text in fiche.notes]
    if notes:
        yield Heading(_("For the operator"))
        yield Items(tuple(notes))


def _advice(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    _ = own_words(protocol, lang)
    if advice := protocol.advice(fiche) + protocol.about.closing_advice:
        yield Heading(_("Advice for the caller"))
        yield Items(tuple(plain(text[lang]) for text in advice))
    scripts = [script_link(protocol, name, lang) for name in fiche.scripts]
    related = [fiche_link(protocol, name, lang) for name in fiche.related]
    groups = ((_("Pre-arrival instructions"), scripts), (_("See also"), related))
    if parts := [
        (Span(labelled(name, "", lang)), *joined(links)) for name, links in groups if links
    ]:
        yield Paragraph(joined(parts, "\n"), "boxed")


def _background(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    _ = own_words(protocol, lang)
    texts = [plain(text[lang]) for text in fiche.background]
    # The advice that is not shown stays off the card: in a hurry it could be read out.
    differ = _("The manual and current first-aid guidance differ here.")
    follows = {
        "manual": _("This card follows the manual."),
        "guidance": _("This card follows the guidance."),
    }
    texts += [plain(f"{differ} {follows[conflict.shown]}") for conflict in fiche.conflicts]
    for rule in fiche.all_rules:
        if rule.note:
            name = f"{reference(protocol, rule)} ({certainty_text(rule, lang)}) "
            texts.append((*bold(name), Span(rule.note[lang])))
    if texts:
        yield Heading(_("Background"))
        yield from (Paragraph(text, "small") for text in dict.fromkeys(texts))


# The front of a card, from top to bottom.
SECTIONS = (_keywords, _vitals, _interview, _advice, aid_links, _background)
