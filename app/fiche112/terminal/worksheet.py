"""A set's messages, timers and checklists in the terminal."""

from collections.abc import Iterator
from datetime import datetime

from fiche112.calls.conversation import Draft
from fiche112.calls.worksheet import Worksheet
from fiche112.language import format_time, labelled, translations
from fiche112.protocol.aids import Aids
from fiche112.reports.worksheet import worksheet_sections
from fiche112.triage import InvalidInput

HELP = """\
/sheet               the messages, numbers, tables, timers and checklists of this call
/timer NAME          start a timer, or start it again; /stop NAME stops it
/done LIST NUMBER…   tick items of a checklist; /undo LIST NUMBER… takes that back"""


def lines(sheet: Worksheet, lang: str) -> Iterator[str]:
    rest = sheet.model_copy(update={"checklists": []})
    for heading, pairs in worksheet_sections(rest, lang):
        if pairs:
            yield heading.upper()
            for label, text in pairs:
                yield "  " + labelled(label, "\n    ".join(text.splitlines()), lang)
    for timer in sheet.timers:
        yield f"/timer {timer.id}  {timer.minutes} min  {timer.title}"
    for checklist in sheet.checklists:
        yield f"{checklist.title.upper()}  (/done {checklist.id} 1)"
        for number, item in enumerate(checklist.items, start=1):
            yield f"  [{'x' if item.done_at else ' '}] {number:2}  {item.text}"


def clocks(sheet: Worksheet, lang: str, now: datetime) -> Iterator[str]:
    _ = translations(lang).gettext
    for timer in sheet.timers:
        if run := timer.running:
            due = f"{timer.title} → {format_time(run.due_at, lang, 'HH:mm:ss')}"
            overdue = _("overdue")
            yield f"!! {due}, {overdue}. {timer.then}" if now >= run.due_at else f"   ⏱ {due}"


def ticks(aids: Aids, text: str, done: bool) -> list[Draft]:
    name, *numbers = text.split() or [""]
    if name not in aids.checklists:
        raise InvalidInput("checklist", f"choose from {', '.join(aids.checklists)}")
    items = {str(number): item for number, item in enumerate(aids.checklists[name].items, start=1)}
    if not numbers or not items.keys() >= set(numbers):
        raise InvalidInput("item", f"give numbers from 1 to {len(items)}")
    return [{"type": "ticked", "checklist": name, "item": items[n], "done": done} for n in numbers]
