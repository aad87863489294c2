"""The cards for a set's messages, timers, checklists, tables and review points."""

from collections.abc import Iterator

from fiche112.language import labelled, translations
from fiche112.protocol import Fiche, ProtocolSet
from fiche112.protocol.aids import Aid, Aids, DataTable
from fiche112.reports.cards.blocks import (
    Block,
    Card,
    Grid,
    Heading,
    Items,
    Paragraph,
    Side,
    Span,
    Together,
    bold,
    joined,
    plain,
)
from fiche112.triage.messages import blank_form, formula, scope_text

WORK, TABLES, REVIEW = "W", "T", "R"
_WRAPS_AT = 32


def _key(aid: Aid) -> str:
    return f"{type(aid).__name__.lower()}-{aid.id}"


def _work_aids(aids: Aids) -> list[Aid]:
    kinds = (aids.messages, aids.numbers, aids.timers, aids.checklists)
    return [aid for kind in kinds for aid in kind.values()]


def aid_cards(protocol: ProtocolSet, lang: str) -> Iterator[Card]:
    _ = translations(lang).gettext
    for key, code, title, blocks in (
        ("worksheet", WORK, _("Messages, timers and checklists"), _work),
        ("tables", TABLES, _("Tables"), _tables),
        ("review", REVIEW, _("Points for review"), _review),
    ):
        if found := tuple(blocks(protocol, lang)):
            yield Card("general", key, code, title, (Side("", found, sizes=(9, 11)),))


def aid_links(protocol: ProtocolSet, fiche: Fiche, lang: str) -> Iterator[Block]:
    """On a fiche's card: where its aids are."""
    _, own = translations(lang).gettext, protocol.aids.of_fiche(fiche.id)
    lines = [
        (*bold(f"→ {code}  "), *joined([(Span(a.title[lang], link=_key(a)),) for a in found]))
        for code, found in ((WORK, _work_aids(own)), (TABLES, list(own.tables.values())))
        if found
    ]
    if own.review_points:
        lines.append((*bold(f"→ {REVIEW}  "), Span(_("Points for review"), link="review")))
    if lines:
        yield Paragraph(joined(lines, "\n"), "boxed")


def _head(protocol: ProtocolSet, aid: Aid, lang: str, extra: str = "") -> Iterator[Block]:
    _ = translations(lang).gettext
    yield Heading(aid.title[lang] + (f" ({extra})" if extra else ""), _key(aid), major=True)
    marks = {"doubtful": _("reconstructed"), "added": _("not from the source")}
    fiches = _("Fiche") + " " + ", ".join(aid.fiches) if aid.fiches else ""
    scope = (fiches, scope_text(protocol, aid, lang), marks.get(aid.certainty, ""))
    lines = [" · ".join(filter(None, scope)), aid.note[lang] if aid.note else ""]
    if any(lines):
        yield Paragraph(plain("\n".join(filter(None, lines))), "small")


def _work(protocol: ProtocolSet, lang: str) -> Iterator[Block]:
    aids = protocol.aids
    for message in aids.messages.values():
        form = Paragraph(plain(blank_form(protocol, message, lang)), "boxed")
        yield Together((*_head(protocol, message, lang), form))
    for number in aids.numbers.values():
        sum_text = Paragraph(bold(formula(protocol, number, lang)))
        yield Together((*_head(protocol, number, lang), sum_text))
    for timer in aids.timers.values():
        head = _head(protocol, timer, lang, f"{timer.minutes} min")
        yield Together((*head, Paragraph(plain(timer.then[lang]))))
    for checklist in aids.checklists.values():
        items = Items(tuple(plain(text[lang]) for text in checklist.items.values()), "box")
        yield Together((*_head(protocol, checklist, lang), items))


def _tables(protocol: ProtocolSet, lang: str) -> Iterator[Block]:
    for table in protocol.aids.tables.values():
        rows = tuple(
            (bold(first[lang]), *(plain(cell[lang]) for cell in rest))
            for first, *rest in table.rows.values()
        )
        head = tuple(text[lang] for text in table.columns.values())
        grid = Grid(head, rows, _widths(table, lang))
        yield Together((*_head(protocol, table, lang, table.dated[lang]), grid))


def _widths(table: DataTable, lang: str) -> tuple[float, ...]:
    """Room for each column's longest word, so that no name or code is broken."""
    needs = []
    for head, *cells in zip(table.columns.values(), *table.rows.values(), strict=True):
        word = max(len(word) for text in (head, *cells) for word in text[lang].split())
        needs.append(2 + max(word, min(max(len(cell[lang]) for cell in cells), _WRAPS_AT)))
    return tuple(need / sum(needs) for need in needs)


def _review(protocol: ProtocolSet, lang: str) -> Iterator[Block]:
    _ = translations(lang).gettext
    for point in protocol.aids.review_points.values():
        chosen = (*bold(labelled(_("Chosen here"), "", lang)), Span(point.chosen[lang]))
        texts = (Paragraph(plain(point.found[lang])), Paragraph(chosen))
        yield Together((Heading(point.title[lang]), *texts))
