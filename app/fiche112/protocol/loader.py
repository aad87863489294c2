"""Turn a set's files into a ProtocolSet, or into a list of problems."""

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar

from fiche112.protocol.aids import Aids, AidsFile
from fiche112.protocol.conditions import Is
from fiche112.protocol.documents import (
    MAX_FILE_BYTES,
    Document,
    M,
    Problem,
    ProtocolError,
    read_text,
    shared_document,
)
from fiche112.protocol.facts import Fact, FactsFile, Term
from fiche112.protocol.fiches import Fiche, Rule
from fiche112.protocol.fields import squeeze
from fiche112.protocol.guidance import GuidanceFile, Script
from fiche112.protocol.lexicon import build_lexicon
from fiche112.protocol.references import check_references
from fiche112.protocol.review_items import review_items, reviewed, with_standing
from fiche112.protocol.reviews import REVIEWS_FILE, Reviews
from fiche112.protocol.sets import General, ProtocolSet, SetFile
from fiche112.resources import PROTOCOLS

MAX_FILES = 5_000
SET_FILE = "set.yaml"
GENERAL_FILE = "general.yaml"
_FOLDERS = ("facts", "fiches", "scripts", "guidance", "aids", "lexicon")

T = TypeVar("T")


def read_folder(folder: Path) -> dict[str, bytes]:
    """The YAML files of a set's folder, by relative path."""
    if not folder.is_dir():
        raise ProtocolError([Problem(SET_FILE, 1, f"there is no folder '{folder}'")])
    files = {}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        hidden = any(part.startswith((".", "~", "__")) for part in name.split("/"))
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file() and not hidden:
            with path.open("rb") as file:
                files[name] = file.read(MAX_FILE_BYTES + 1)
    return files


def load_set(folder: Path | str) -> ProtocolSet:
    return parse_set(read_folder(Path(folder)))


def shipped_ids() -> list[str]:
    return sorted(path.parent.name for path in PROTOCOLS.glob(f"*/{SET_FILE}"))


@cache
def shipped_set(set_id: str) -> ProtocolSet:
    """A set as it ships with the program, loaded once."""
    return load_set(PROTOCOLS / set_id)


def parse_set(files: Mapping[str, str | bytes]) -> ProtocolSet:
    """Load a set from its files by path. Raises ProtocolError with every problem found."""
    if SET_FILE not in files:
        raise ProtocolError([Problem(SET_FILE, 1, "file is missing")])
    if len(files) > MAX_FILES:
        raise ProtocolError([Problem(SET_FILE, 1, f"a set has at most {MAX_FILES} files")])
    return _Loader(files).load()


class _Loader:
    def __init__(self, files: Mapping[str, str | bytes]) -> None:
        self.problems: list[Problem] = []
        self.texts: dict[str, str] = {}
        self.documents: dict[str, Document] = {}
        # The file that defines each named thing, by (kind, name).
        self.homes: dict[tuple[str, str], str] = {}
        for path in sorted(files):
            try:
                self.texts[path] = read_text(path, files[path])
                self.documents[path] = shared_document(path, self.texts[path])
            except ProtocolError as error:
                self.problems += error.problems
            if path not in (SET_FILE, GENERAL_FILE, REVIEWS_FILE) and _folder(path) not in _FOLDERS:
                cause = f"unknown file; a set's other files go in {', '.join(_FOLDERS)}"
                self.problems.append(Problem(path, 1, cause))

    def load(self) -> ProtocolSet:
        about = self._about()
        general = General()
        if GENERAL_FILE in self.documents:
            general = self.documents[GENERAL_FILE].validate(General, self.problems) or general
        fiche_files = self._models("fiches", Fiche)
        facts: dict[str, Fact] = {}
        terms: dict[str, Term] = {}
        for path, file in {**self._models("facts", FactsFile), **fiche_files}.items():
            for name, fact in file.facts.items():
                self._define(facts, "fact", name, fact, path, "facts", name)
            for name, term in file.terms.items():
                self._define(terms, "fact", name, term, path, "terms", name)
        fiches: dict[str, Fiche] = {}
        named: dict[str, Fact | Term] = {**facts, **terms}
        for path, fiche in fiche_files.items():
            worded = {
                key: tuple(_with_criterion(rule, general, named) for rule in rules)
                for key, rules in (("rules", fiche.rules), ("additions", fiche.additions))
            }
            complete = fiche.model_copy(update=worded)
            self._define(fiches, "fiche", fiche.id, complete, path, "id")
        scripts: dict[str, Script] = {}
        for path, script in self._models("scripts", Script).items():
            self._define(scripts, "script", script.id, with_standing(script), path, "id")
        guidance, aids = self._lists("guidance", GuidanceFile), self._lists("aids", AidsFile)
        # References into a file that failed to load would only add noise.
        self._stop_on_problems()

        lexicon_files = {p: d for p, d in self.documents.items() if _folder(p) == "lexicon"}
        content_json = json.dumps({p: d.data for p, d in self.documents.items()})
        protocol = ProtocolSet(
            about=about,
            general=general,
            facts=facts,
            terms=terms,
            fiches=dict(sorted(fiches.items())),
            scripts=dict(sorted(scripts.items(), key=lambda item: (item[1].order, item[0]))),
            chapters=guidance["chapters"],
            calculators=guidance["calculators"],
            lexicon=build_lexicon(lexicon_files, fiches, facts, about.languages, self.problems),
            files=self.texts,
            paths={fiche: self.homes["fiche", fiche] for fiche in fiches},
            digest=hashlib.sha256(content_json.encode()).hexdigest(),
            aids=Aids(**aids),
        )
        self.problems += check_references(protocol, self.documents, self.homes)
        document = self.documents.get(REVIEWS_FILE)
        reviews = document.validate(Reviews, self.problems) if document else None
        self._stop_on_problems()
        return reviewed(protocol, reviews, review_items(protocol)) if reviews else protocol

    def _about(self) -> SetFile:
        """Read set.yaml, and tell every other file its languages and levels."""
        document = self.documents.get(SET_FILE)
        if document is None:
            raise ProtocolError(self.problems)
        languages = document.data.get("languages") if isinstance(document.data, dict) else None
        if isinstance(languages, list) and all(isinstance(code, str) for code in languages):
            document.context = {"languages": languages}
        about = document.validate(SetFile, self.problems)
        if about is None:
            raise ProtocolError(self.problems)
        spellings = {
            squeeze(spelling): level.code
            for level in about.levels
            for spelling in (*level.label.values(), level.code)
        }
        for other in self.documents.values():
            other.context = {"languages": about.languages, "levels": spellings}
        return about

    def _models(self, folder: str, model: type[M]) -> dict[str, M]:
        found = {
            path: document.validate(model, self.problems)
            for path, document in self.documents.items()
            if _folder(path) == folder
        }
        return {path: content for path, content in found.items() if content is not None}

    def _lists(self, folder: str, model: type[M]) -> dict[str, dict[str, Any]]:
        """For files that hold lists of items: each list merged over the folder, by id."""
        merged: dict[str, dict[str, Any]] = {kind: {} for kind in model.model_fields}
        for path, content in self._models(folder, model).items():
            for kind, found in merged.items():
                for index, item in enumerate(getattr(content, kind)):
                    self._define(found, kind[:-1], item.id, item, path, kind, index)
        return merged

    def _define(
        self, into: dict[str, T], kind: str, name: str, item: T, path: str, *location: str | int
    ) -> None:
        if (kind, name) in self.homes:
            cause = f"{kind} '{name}' is already defined in {self.homes[kind, name]}"
            self.problems.append(self.documents[path].problem(location, cause))
        else:
            self.homes[kind, name] = path
            into[name] = item

    def _stop_on_problems(self) -> None:
        if self.problems:
            raise ProtocolError(self.problems)


def _folder(path: str) -> str:
    parts = PurePosixPath(path).parts
    return parts[0] if len(parts) > 1 and ".." not in parts else ""


def _with_criterion(rule: Rule, general: General, named: Mapping[str, Fact | Term]) -> Rule:
    if rule.criterion:
        return rule
    if rule.role in general.criteria:
        return rule.model_copy(update={"criterion": general.criteria[rule.role]})
    if isinstance(rule.when, Is) and rule.when.name in named:
        return rule.model_copy(update={"criterion": named[rule.when.name].label})
    return rule
