"""What an import has to say about a file, in any interface language."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from fiche112.accounts.model import N_
from fiche112.protocol import Problem
from fiche112.workbench.causes import recognise

Gettext = Callable[[str], str]
_QUOTED = 300


@dataclass(frozen=True)
class Place:
    file: str
    sheet: str = ""
    line: int = 0
    column: str = ""

    def text(self, _: Gettext = str) -> str:
        parts = [self.file[:_QUOTED]]
        if self.sheet:
            parts.append(_("sheet %(name)s") % {"name": self.sheet})
        if self.column:
            parts.append(_("cell %(name)s") % {"name": f"{self.column}{self.line}"})
        elif self.line:
            parts.append(_("line %(number)s") % {"number": self.line})
        return ", ".join(parts)


@dataclass(frozen=True)
class Note:
    """`message` is English, and a key of the catalogues."""

    place: Place
    message: str
    values: Mapping[str, object] = field(default_factory=dict)

    def cause(self, _: Gettext = str) -> str:
        return _(self.message) % {name: str(v)[:_QUOTED] for name, v in self.values.items()}

    def __str__(self) -> str:
        return f"{self.place.text()}: {self.cause()}"


class Rejected(ValueError):
    """A file that is not taken, with every fault found. Nothing has changed."""

    def __init__(self, faults: Sequence[Note]) -> None:
        self.faults = list(faults)
        super().__init__("\n".join(map(str, self.faults)))


def fault(place: Place, message: str, **values: object) -> Rejected:
    return Rejected([Note(place, message, values)])


def note_of(problem: Problem, place: Place | None = None) -> Note:
    return Note(place or Place(problem.file, line=problem.line), *recognise(problem.cause))


def refusal(problems: Sequence[Problem]) -> Rejected:
    # A number without its zeros is the cause of every reference that then misses it.
    return Rejected(sorted(map(note_of, problems), key=lambda note: "meant" not in note.values))


def too_large(place: Place, limit: int) -> Rejected:
    return fault(place, N_("The file is larger than %(limit)s MB."), limit=limit // 1_000_000)
