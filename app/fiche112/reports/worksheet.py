"""A worksheet as headed lines, for the report and the terminal."""

from collections.abc import Iterator
from datetime import datetime

from fiche112.calls.worksheet import MessageView, TimerView, Worksheet
from fiche112.language import format_time, labelled, translations
from fiche112.protocol.aids import EMPTY_CELL

Lines = list[tuple[str, str]]


def worksheet_sections(sheet: Worksheet, lang: str) -> Iterator[tuple[str, Lines]]:
    _ = translations(lang).gettext
    messages = [line for message in sheet.messages for line in _message(message, lang)]
    yield _("Messages (composed here, not sent)"), messages
    yield _("Computed"), [(number.title, number.text) for number in sheet.numbers]
    yield _("Timers"), [line for timer in sheet.timers for line in _runs(timer, lang)]
    for checklist in sheet.checklists:
        states = [_clock(i.done_at, lang) if i.done_at else None for i in checklist.items]
        labels = [f"✓ {at}" if at else _("not ticked") for at in states]
        yield checklist.title, list(zip(labels, (i.text for i in checklist.items), strict=True))
    for table in sheet.lookups:
        yield (
            f"{table.title} ({table.dated})",
            [_row(table.columns, row, lang) for row in table.rows],
        )


def _row(columns: list[str], cells: list[str], lang: str) -> tuple[str, str]:
    pairs = list(zip(columns, cells, strict=True))
    rest = "; ".join(
        labelled(column, cell, lang) for column, cell in pairs[1:] if cell != EMPTY_CELL
    )
    return (f"{columns[0]} {cells[0]}", rest) if rest else pairs[0]


def _clock(moment: datetime, lang: str) -> str:
    return format_time(moment, lang, "HH:mm:ss")


def _message(message: MessageView, lang: str) -> Iterator[tuple[str, str]]:
    _ = translations(lang).gettext
    if message.applies:
        state = "" if message.complete else " (" + _("incomplete") + ")"
        yield message.title + state, message.text
    for copy in message.copies:
        when = _("copied at %(time)s") % {"time": _clock(copy.at, lang)}
        if copy.text == message.text:
            yield message.title, when
        else:
            yield f"{message.title}, {when}", copy.text


def _runs(timer: TimerView, lang: str) -> Iterator[tuple[str, str]]:
    _ = translations(lang).gettext
    for run in timer.runs:
        times = {"start": _clock(run.started_at, lang), "due": _clock(run.due_at, lang)}
        text = _("started at %(start)s, due at %(due)s") % times
        if run.stopped_at:
            text += ", " + _("stopped at %(time)s") % {"time": _clock(run.stopped_at, lang)}
            text += " (" + _("overdue") + ")" if run.stopped_at > run.due_at else ""
        yield f"{timer.title} ({timer.minutes} min)", text
