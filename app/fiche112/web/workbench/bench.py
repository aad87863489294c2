"""One draft as a page needs it: its places by name, its choices and its conditions in words."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from flask import url_for

from fiche112.protocol import Problem, ProtocolError, ProtocolSet, Rule
from fiche112.protocol.conditions import parse_condition
from fiche112.protocol.documents import Location, shared_document
from fiche112.protocol.reviews import fingerprint, texts_in
from fiche112.triage.wording import answer_text
from fiche112.web.pages import gettext as _
from fiche112.web.pages import in_language, language
from fiche112.web.workbench.choices import Choices
from fiche112.web.workbench.labels import label, lexicon_name, option_label
from fiche112.workbench import flow_chart, ledger
from fiche112.workbench.causes import UNKNOWN_NAME, recognise
from fiche112.workbench.drafts import Draft, Drafts
from fiche112.workbench.editing import Part
from fiche112.workbench.ledger import Files
from fiche112.workbench.outline import form_at
from fiche112.workbench.review import Review
from fiche112.workbench.shapes import Shape, shape_of
from fiche112.workbench.yaml_edit import value_at

_NAMING = ("title", "label", "criterion", "text", "say", "manual")


class Bench:
    label = staticmethod(label)
    layout = flow_chart

    def __init__(self, drafts: Drafts, draft: Draft) -> None:
        self.drafts, self.draft = drafts, draft
        self._choices: dict[str, Choices] = {}
        self.languages = ledger.languages_of(draft.files)

    @cached_property
    def review(self) -> Review:
        return Review(self.draft)

    @cached_property
    def base(self) -> Files:
        return self.drafts.base_files(self.draft)

    @cached_property
    def published(self) -> ProtocolSet | None:
        draft = self.draft
        if not draft.base_release:
            return None
        return self.drafts.library.get(draft.set_id, draft.base_release).protocol

    @cached_property
    def protocol(self) -> ProtocolSet | None:
        """The draft with its marks; while that does not load, the release's names must do."""
        return self.review.protocol if self.draft.content.protocol else self.published

    @property
    def versions(self) -> Iterator[ProtocolSet]:
        """What was removed from the draft is still known to the release."""
        for name in ("protocol", "published"):
            if found := getattr(self, name):
                yield found

    @property
    def lang(self) -> str:
        return language() if language() in self.languages else [*self.languages, language()][0]

    def choices(self, file: str) -> Choices:
        return self._choices.setdefault(file, Choices(self.protocol, self.draft.files, file))

    def shape(self, file: str, at: Location = ()) -> Shape | None:
        root = shape_of(file, self.languages)
        return root and root.at(at)

    def value(self, file: str, at: Location = ()) -> Any:
        return Part(file, at).value(self.draft.files)

    def texts(self, file: str, at: Location) -> list[tuple[Location, dict[str, str]]]:
        return list(texts_in(self.value(file, at), self.languages, at))

    def behind(self, file: str, text: Mapping[str, str]) -> Sequence[str]:
        """The languages of a text that are out of date."""
        notes = (note for note in self.draft.reviews.outdated if note.file == file)
        return next((note.languages for note in notes if note.fingerprint == fingerprint(text)), ())

    @staticmethod
    def readable(text: Mapping[str, Any]) -> dict[str, Any]:
        """Keywords as a list, for a page to join; any other text as it is."""
        return {
            k: v.split(" | ") if isinstance(v, str) and " | " in v else v for k, v in text.items()
        }

    def edit_url(self, file: str, at: Location = (), **more: Any) -> str:
        """The form that holds this place."""
        root = self.shape(file)
        place = "/".join(map(str, form_at(root, at))) if root else ""
        return url_for(".edit", file=file, at=place or None, **more)

    def title(self, file: str) -> str:
        data = ledger.peek(self.draft.files, file) or ledger.peek(self.base, file)
        folder, stem = file.partition("/")[0], file.rpartition("/")[2].rpartition(".")[0]
        if folder == "fiches":
            return f"{value_at(data, ['id']) or stem} {self.caption(data)}"
        if folder == "scripts":
            return self.caption(data) or stem
        if folder == "lexicon" and self.protocol and stem in self.protocol.fiches:
            stem += " " + in_language(self.protocol.fiches[stem].title)
        elif folder == "lexicon":
            stem = lexicon_name(stem)
        if folder in ("guidance", "aids") and isinstance(data, dict):
            return ", ".join(map(label, data))
        if folder == "facts" and isinstance(facts := value_at(data, ["facts"]), dict) and facts:
            # A file's name is English, so a few of its facts tell what it is about.
            shortest = sorted(map(self.caption, facts.values()), key=len)[:3]
            return " · ".join(shortest) + " …" * (len(facts) > len(shortest))
        name = _("General parts") if folder == "guidance" else label(folder)
        return f"{name} ({stem})" if "/" in file else name

    def caption(self, data: Any) -> str:
        text = next(filter(None, (value_at(data, [key]) for key in _NAMING)), "")
        return str(in_language(text) if isinstance(text, dict) else text)

    def trail(self, file: str, at: Location, files: Files | None = None) -> str:
        """A place in words, such as "Rules › 011.04 › Level"."""
        data, steps = ledger.peek(files or self.draft.files, file), []
        for depth, step in enumerate(at):
            above, data = self.shape(file, at[:depth]), value_at(data, [step])
            if isinstance(step, int):
                steps.append(str(value_at(data, ["id"]) or value_at(data, ["rule"]) or step + 1))
            elif above and above.kind == "record":
                steps.append(label(step, file))
            elif above and step in above.options:
                steps.append(option_label(step))
            elif above and above.kind != "condition":
                steps.append(self.caption(data) or step)
        return " › ".join(steps)

    def explain(self, problem: Problem, files: Files | None = None) -> tuple[Location, str, str]:
        """A problem's location, that place in words, and its cause in the page's language."""
        at: Location = ()
        with suppress(KeyError, ProtocolError):
            lines = shared_document(problem.file, (files or self.draft.files)[problem.file]).lines
            here = [place for place, line in lines.items() if place and line == problem.line]
            at = min(here, key=len, default=())
        return at, self.trail(problem.file, at, files), self._cause(problem, files is not None)

    def _cause(self, problem: Problem, is_unsaved: bool) -> str:
        message, values = recognise(problem.cause)
        text = _(message)
        if is_unsaved and message == UNKNOWN_NAME:
            text = _("“%(fact)s” is used here, but would not exist.")
        words: dict[str, Callable[[str], str]] = {"lang": label, "fact": self.named}
        words["key"] = lambda key: label(key, problem.file)
        words |= dict.fromkeys(("expected", "got"), self._level_name)
        return text % {name: words.get(name, str)(value) for name, value in values.items()}

    def _level_name(self, code: str) -> str:
        if protocol := self.with_level(code):
            return in_language(protocol.levels[code].label)
        return _("no level") if code == "no level" else code

    def named(self, name: str) -> str:
        """A fact or term by its clinical label."""
        for protocol in self.versions:
            if found := protocol.facts.get(name) or protocol.terms.get(name):
                return in_language(found.label)
        return name

    def rule(self, name: str) -> Rule | None:
        return next((p.rules[name] for p in self.versions if name in p.rules), None)

    def with_level(self, code: str | None) -> ProtocolSet | None:
        return next((p for p in self.versions if code in p.levels), None)

    def answers(self, given: Mapping[str, Any]) -> list[str]:
        words = []
        for name, text in given.items():
            for protocol in self.versions:
                with suppress(KeyError, ValueError, AttributeError, TypeError):
                    fact = protocol.facts[name]
                    text = answer_text(fact, fact.parse(text), self.lang)
                    break
            words.append(_("%(fact)s: %(answer)s") % {"fact": self.named(name), "answer": text})
        return words

    def condition(self, data: Any) -> Sequence[flow_chart.Line]:
        for protocol in self.versions:
            with suppress(KeyError, ValueError):
                return flow_chart.condition_lines(protocol, parse_condition(data), self.lang)
        return [flow_chart.Line(str(data))]
