"""Read typed lines, and turn them into the same events as the console does."""

from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, datetime, timedelta
from typing import TypeVar
from uuid import uuid4

from pydantic import ValidationError

from fiche112.calls import conversation
from fiche112.calls.conversation import Draft, Focus
from fiche112.calls.events import EVENT, Entry, Event
from fiche112.calls.input_line import Choice, read_line
from fiche112.calls.state import Call, Patient
from fiche112.calls.worksheet import worksheet
from fiche112.language import labelled, translations
from fiche112.protocol.fields import squeeze
from fiche112.releases import Release
from fiche112.reports.model import build_report
from fiche112.reports.text import report_text
from fiche112.terminal import screen
from fiche112.terminal import worksheet as sheets
from fiche112.triage import Decision, InvalidInput
from fiche112.triage.instructions import instruction
from fiche112.triage.reading import Reading

T = TypeVar("T")

HELP = """\
TEXT                 the complaint, a fiche number, or an answer: ja, non, ?, 2, 8/10, 39,5, 67j
-   +   !            none of these; confirm what was read from the text; cardiac arrest
/send                dispatch at the present level
/chart, /tick RULE   show the chart; tick one of its rows
/level LEVEL REASON  your own level; a lower one needs a reason
/script NAME         pre-arrival instructions; then an empty line for each next step
/set FIELD TEXT      a line of the situation report, such as: /set address Kerkstraat 1
/ask FACT            ask or change one fact; typing the start of its label does that too
/close FICHE         /victim NUMBER      /speak LANGUAGE      /callback MINUTES      /note TEXT
/report              /end"""


class Session:
    """`keep` receives every event, and may store it."""

    def __init__(
        self,
        release: Release,
        lang: str,
        show: Callable[[str], None],
        keep: Callable[[Event], None],
    ) -> None:
        self.release, self.protocol, self.lang = release, release.protocol, lang
        self.show, self.keep = show, keep
        self.call = Call(release.protocol)
        self.number = 1
        self.focus = Focus()
        self.step: tuple[str, ...] = ()
        self.choices: list[Choice] = []
        # The script being read and its next step.
        self.script: tuple[str, int] | None = None

    @property
    def patient(self) -> Patient:
        return self.call.patients[self.number]

    @property
    def decision(self) -> Decision:
        return self.call.decision(self.patient)

    def run(self, lines: Iterable[str]) -> None:
        about = self.protocol.about
        if about.source_date:
            self.show(f"## {about.title[self.lang].upper()}")
            self.show(f"{about.source[self.lang]}, {about.source_date[self.lang]}")
        self.show(about.status[self.lang] + " (/help)")
        self._ask()
        for line in lines:
            if line.strip() == "/end":
                break
            try:
                self._take(line.strip())
            except ValidationError as error:
                self.show(f"? {error.errors()[0]['msg']}")
            except InvalidInput as error:
                self.show(f"? {error}")
        if self.call.entries:
            self._record({"type": "ended"})
            self._report("")

    def _take(self, line: str) -> None:
        choices, self.choices = self.choices, []
        letters = dict(zip("abcdefgh", choices, strict=False))
        word, _, rest = line.partition(" ")
        commands = self._commands()
        if choices and (not line or line in letters):
            self._choose(letters[line or "a"])
        elif not line:
            self._next_instruction()
        elif line in commands or word.startswith("/"):
            _find(commands, word, "command")(rest.strip())
        else:
            self._read(line)

    def _commands(self) -> dict[str, Callable[[str], None]]:
        return {
            "-": self._none,
            "+": self._confirm,
            "!": self._emergency,
            "/help": lambda _: self.show(HELP),
            "/send": self._send,
            "/chart": lambda _: self._lines(screen.chart(self.protocol, self.decision, self.lang)),
            "/tick": self._tick,
            "/level": self._override,
            "/script": self._start_script,
            "/set": self._detail,
            "/ask": self._ask_fact,
            "/close": lambda fiche: self._move({"type": "fiche_closed", "fiche": fiche}),
            "/victim": self._victim,
            "/speak": lambda lang: self._move({"type": "caller_language", "lang": lang}),
            "/callback": self._call_back,
            "/note": lambda text: self._record({"type": "note", "text": text}),
            "/report": self._report,
        } | (self._aid_commands() if self.protocol.aids else {})

    def _aid_commands(self) -> dict[str, Callable[[str], None]]:
        aids = self.protocol.aids

        def timer(kind: str, name: str) -> None:
            _find(aids.timers, name, "timer")
            self._move({"type": kind, "timer": name})

        def tick(text: str, done: bool) -> None:
            self._record(*sheets.ticks(aids, text, done))
            self._sheet(in_full=True)

        return {
            "/help": lambda _: self._lines((HELP, sheets.HELP)),
            "/sheet": lambda _: self._sheet(in_full=True),
            "/timer": lambda name: timer("timer_started", name),
            "/stop": lambda name: timer("timer_stopped", name),
            "/done": lambda text: tick(text, True),
            "/undo": lambda text: tick(text, False),
        }

    def _sheet(self, in_full: bool) -> None:
        now = datetime.now(UTC)
        if sheet := worksheet(self.call, self.patient, self.decision, self.lang, now):
            self._lines(sheets.lines(sheet, self.lang) if in_full else ())
            self._lines(sheets.clocks(sheet, self.lang, now))

    def _lines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.show(line)

    def _record(self, *drafts: Draft) -> None:
        for draft in drafts:
            now = datetime.now(UTC)
            stamp = {"id": str(uuid4()), "at": now, "patient": self.number}
            event = EVENT.validate_python(stamp | draft)
            self.call.apply(Entry(event, now))
            self.keep(event)

    def _move(self, *drafts: Draft, focus: Focus | None = None) -> None:
        self._record(*drafts)
        self.focus = focus or Focus(rule=self.focus.rule, shown=self.step)
        self.step = conversation.current_step(self.protocol, self.decision, self.focus)
        self._lines(("", *screen.status(self.call, self.patient, self.lang)))
        answered = any(draft["type"] in ("answered", "override") for draft in drafts)
        self._sheet(in_full=answered and not self.step)
        self._ask()

    def _ask(self) -> None:
        spoken = self.call.caller_lang or self.lang
        self._lines(screen.question(self.protocol, self.decision, self.step, self.lang, spoken))

    def _read(self, line: str) -> None:
        _ = translations(self.lang).gettext
        robot = self.release.robot
        reading = read_line(self.protocol, robot, self.decision, self.step, line, self.lang)
        if reading.hint:
            self.show(reading.hint)
        if reading.alarm:
            self.show("!! " + _("Alarm: possibly unconscious or not breathing") + " (!)")
        if reading.found_nothing:
            self.show(_("No fiche found. Choose from the list."))
            fiches = self.protocol.fiches.values()
            self._lines(f"{fiche.id} {fiche.title[self.lang]}" for fiche in fiches)
        if reading.choices and (len(reading.choices) == 1 or reading.choices[0].kind == "answer"):
            self._choose(reading.choices[0])
            return
        self.choices = reading.choices
        for letter, choice in zip("abcdefgh", self.choices, strict=False):
            matched = f"  «{' … '.join(choice.matched)}»" if choice.matched else ""
            key = "Enter" if letter == "a" else letter
            self.show(f"{key:>7}  {f'{choice.name} {choice.text}'.strip()}{matched}")

    def _choose(self, choice: Choice) -> None:
        if choice.kind == "answer":
            self.show("✓ " + labelled(choice.name, choice.text, self.lang))
        self._move(*choice.events, focus=Focus(facts=[choice.fact]) if choice.fact else None)

    def _answer(self, draft: Draft, focus: Focus | None = None) -> None:
        self._move(*([draft] if draft["answers"] else []), focus=focus)

    def _none(self, _: str) -> None:
        self._answer(conversation.answered(conversation.none_of_these(self.protocol, self.step)))

    def _confirm(self, _: str) -> None:
        proposals = list(self.patient.proposed.values())
        self._answer(conversation.confirm(self.protocol, self.decision.answers, proposals))

    def _emergency(self, _: str) -> None:
        self._answer(conversation.answered(conversation.emergency_answers(self.protocol)))
        if emergency := self.protocol.about.emergency:
            self._start_script(emergency.script)

    def _send(self, _: str) -> None:
        if not (waiting := self.call.to_dispatch()):
            raise InvalidInput("level", "there is no new level to dispatch")
        self._record(*conversation.dispatch(waiting))
        labels = (self.protocol.levels[level].label[self.lang] for level in waiting.values())
        self.show(f"✓ {' + '.join(labels)}")

    def _tick(self, name: str) -> None:
        rule = _find(self.protocol.rules, name, "rule")
        answers, focus = conversation.tick(Reading(self.protocol, self.decision.answers), rule)
        self._answer(conversation.answered(answers), focus)

    def _ask_fact(self, name: str) -> None:
        _find(self.protocol.facts, name, "fact")
        self._move(focus=Focus(facts=[name]))

    def _override(self, text: str) -> None:
        levels = {
            squeeze(spelling): level.code
            for level in self.protocol.about.levels
            for spelling in (level.code, *level.label.values())
        }
        words = text.split()
        size = next(
            (n for n in range(len(words), 0, -1) if squeeze("".join(words[:n])) in levels), 1
        )
        level = _find(levels, squeeze("".join(words[:size])), "level")
        self._move({"type": "override", "level": level, "reason": " ".join(words[size:])})

    def _detail(self, text: str) -> None:
        field, _, value = text.partition(" ")
        _find({each.id: each for each in self.protocol.about.situation.details}, field, "field")
        self._record({"type": "detail", "field": field, "text": value.strip()})

    def _victim(self, text: str) -> None:
        number = _whole(text)
        if number not in self.call.patients:
            self._record({"type": "patient_added", "patient": number})
        self.number, self.script = number, None
        self._move(focus=Focus())

    def _call_back(self, text: str) -> None:
        self._record(
            {"type": "call_back", "due": datetime.now(UTC) + timedelta(minutes=_whole(text))}
        )

    def _start_script(self, name: str) -> None:
        _find(self.protocol.scripts, name, "script")
        self.script = (name, 0)
        self._next_instruction()

    def _next_instruction(self) -> None:
        if self.script is None:
            return
        name, index = self.script
        script = self.protocol.scripts[name]
        variant = instruction(Reading(self.protocol, self.decision.answers), script).variant
        index = min(index, len(variant.steps) - 1)
        step = variant.steps[index]
        self._record({"type": "instruction", "script": name, "variant": variant.id, "step": index})
        self.script = (name, index + 1)
        rate = f" ({step.metronome}/min)" if step.metronome else ""
        title = f"{script.title[self.lang]}, {variant.title[self.lang]}"
        place = f"{title} {index + 1}/{len(variant.steps)}"
        self.show(f"> [{place}] {step.say[self.call.caller_lang or self.lang]}{rate}")
        if step.note:
            self.show(f"  {step.note[self.lang]}")

    def _report(self, _: str) -> None:
        now = datetime.now(UTC)
        report = build_report(self.call, release=self.release.number, lang=self.lang, made_at=now)
        self.show("\n" + report_text(report))


def _find(among: Mapping[str, T], name: str, kind: str) -> T:
    if name not in among:
        known = f"; choose from {', '.join(among)}" if len(among) <= 20 else ""
        raise InvalidInput(kind, f"unknown {kind} '{name}'{known}")
    return among[name]


def _whole(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= 4):
        raise InvalidInput("number", f"'{text}' is not a whole number up to 9999")
    return int(text)
