"""Divide a set into the items that a medical director confirms one by one."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pydantic import BaseModel

from fiche112.language import translations
from fiche112.protocol.conditions import Condition, leaves, parse_condition
from fiche112.protocol.documents import Location, shared_document
from fiche112.protocol.fiches import Rule
from fiche112.protocol.guidance import Script
from fiche112.protocol.reviews import REVIEWS_FILE, Confirmation, Reviews, fingerprint, texts_in
from fiche112.protocol.sets import ProtocolSet

# In the order of the review list.
GROUPS = (
    "doubtful",
    "added",
    "evaluation",
    "scripts",
    "conflicts",
    "additions",
    "readings",
    "translations",
    "fiches",
    "guidance",
)
_DISAGREEMENTS = ("conflicts", "review_points")
_NAMING = ("fact", "facts", "by", "of", "parts")
# These say nothing to an operator or a caller, or are reviewed as items of their own.
_LEFT_OUT = ("cases", "keywords", "date", "status", "model_translated", *_DISAGREEMENTS)


@dataclass(frozen=True)
class Item:
    key: str
    # None for a rule that is reviewed with its fiche, but can be confirmed alone too.
    group: str | None
    file: str
    at: Location
    fingerprint: str
    rule: str | None = None
    # The language under review, for a translation.
    lang: str | None = None


def rule_key(rule_id: str) -> str:
    return f"rule/{rule_id}"


def review_items(protocol: ProtocolSet) -> dict[str, Item]:
    return {item.key: item for item in _Items(protocol).all()}


def standing(items: Mapping[str, Item], reviews: Reviews) -> dict[str, Confirmation]:
    """The confirmations whose item has not changed since."""
    return {
        key: each
        for key, each in reviews.confirmed.items()
        if key in items and items[key].fingerprint == each.fingerprint
    }


def reviewed(protocol: ProtocolSet, reviews: Reviews, items: Mapping[str, Item]) -> ProtocolSet:
    """The set with its confirmations, and a status that says how far they go."""
    confirmed, about = standing(items, reviews), protocol.about
    listed = [item for item in items.values() if item.group]
    waiting = [item for item in listed if item.key not in confirmed]
    if len(waiting) < len(listed):
        translated = tuple(x for x in about.model_translated if any(i.lang == x for i in waiting))
        counts = {"done": len(listed) - len(waiting), "total": len(listed)}
        status = {
            lang: f"{text} {_status(lang, counts, lang in translated)}"
            for lang, text in (about.status_in_review or about.status).items()
        }
        about = about.model_copy(update={"status": status, "model_translated": translated})
    rules = frozenset(rule for key in confirmed if (rule := items[key].rule))
    scripts = {
        name: with_standing(script, confirmed.get(f"scripts/{name}"))
        for name, script in protocol.scripts.items()
    }
    return replace(protocol, about=about, confirmed_rules=rules, scripts=scripts)


def with_standing(script: Script, confirmation: Confirmation | None = None) -> Script:
    """The script with a last sentence to its basis that says whether it was reviewed."""
    basis = {}
    for lang, text in script.basis.items():
        _ = translations(lang).gettext
        unreviewed = said = _("This script has not been reviewed by a doctor.")
        if confirmation:
            day = f"{confirmation.date:%d/%m/%Y}"
            said = _("Confirmed by a medical director on %(date)s.") % {"date": day}
        basis[lang] = f"{text.removesuffix(unreviewed).rstrip()} {said}"
    return script.model_copy(update={"basis": basis})


def _status(lang: str, counts: dict[str, int], is_translated: bool) -> str:
    _ = translations(lang).gettext
    text = _("Confirmed by a medical director: %(done)s of %(total)s items.") % counts
    return text + (" " + _("Model-translated, not fully reviewed.")) * is_translated


def _dump(model: BaseModel, *without: str) -> Any:
    # Without defaults, so that a field added by a later program lapses no confirmation.
    return model.model_dump(mode="json", exclude_defaults=True, exclude=set(without))


class _Items:
    def __init__(self, protocol: ProtocolSet) -> None:
        self.protocol = protocol
        self._named: dict[str, str] = {}

    def all(self) -> Iterator[Item]:
        for path, text in self.protocol.files.items():
            if path == REVIEWS_FILE or path.startswith("lexicon/"):
                continue
            data, folder = shared_document(path, text).data, path.partition("/")[0]
            rest = {key: value for key, value in data.items() if key not in _LEFT_OUT}
            for kind in _DISAGREEMENTS:
                for at, entry in _entries(data, kind):
                    # Without an id, a place in the list: the fingerprint notices a shift.
                    key = f"{kind}/{data.get('id', path)}/{entry.get('id', at[-1])}"
                    yield Item(key, "conflicts", path, at, fingerprint(entry))
                    if "id" not in data:
                        yield from self._translations(key, path, at, entry)
            if folder in ("guidance", "aids"):
                for kind in rest:
                    for at, entry in _entries(data, kind):
                        key = f"{kind}/{entry.get('id', at[-1])}"
                        mark = fingerprint([entry, self._mentioned(entry)])
                        yield Item(key, "guidance", path, at, mark)
                        yield from self._translations(key, path, at, entry)
                continue
            key = f"{folder}/{data['id']}" if folder in ("fiches", "scripts") else path
            if folder == "scripts":
                script = self.protocol.scripts[data["id"]]
                tests = [script.offer, script.withhold, *(v.when for v in script.variants)]
                yield Item(key, "scripts", path, (), fingerprint([rest, self._uses(tests)]))
            elif folder == "fiches":
                yield from self._fiche(key, path, data["id"], rest)
            elif path == "general.yaml":
                yield from self._general(path, rest)
            else:
                yield Item(key, "guidance", path, (), fingerprint(rest))
            yield from self._translations(key, path, (), data)

    def _translations(self, key: str, path: str, at: Location, data: Any) -> Iterator[Item]:
        about = self.protocol.about
        if about.model_translated and (texts := [t for _, t in texts_in(data, about.languages)]):
            for lang in about.model_translated:
                yield Item(f"{lang}/{key}", "translations", path, at, fingerprint(texts), lang=lang)

    def _fiche(self, key: str, path: str, number: str, rest: dict[str, Any]) -> Iterator[Item]:
        fiche, others = self.protocol.fiches[number], []
        for kind, rules in (("rules", fiche.rules), ("additions", fiche.additions)):
            rest.pop(kind, None)
            for index, rule in enumerate(rules):
                group: str | None = "readings" if rule.reading else None
                if kind == "additions":
                    group = "additions"
                elif rule.certainty in ("doubtful", "added"):
                    group = rule.certainty
                item = self._rule(rule, group, path, (kind, index))
                others += [] if group else [item.fingerprint]
                yield item
        uses = self._uses([fiche.exception.when] if fiche.exception else [])
        yield Item(key, "fiches", path, (), fingerprint([rest, others, uses]))

    def _general(self, path: str, rest: dict[str, Any]) -> Iterator[Item]:
        general, rules = self.protocol.general, {}
        for kind, found in (("floors", general.floors), ("rules", general.rules)):
            for index, rule in enumerate(found):
                rules[rule.id] = self._rule(rule, "evaluation", path, (kind, index))
        for index, principle in enumerate(general.evaluation):
            covered = [rules[name].fingerprint for name in principle.rules if name in rules]
            mark = fingerprint([_dump(principle), covered])
            yield Item(
                f"evaluation/{principle.id}", "evaluation", path, ("evaluation", index), mark
            )
        yield from rules.values()
        rest = {k: v for k, v in rest.items() if k not in ("floors", "rules", "evaluation")}
        yield Item(path, "guidance", path, (), fingerprint(rest))

    def _rule(self, rule: Rule, group: str | None, path: str, at: Location) -> Item:
        protocol, rules = self.protocol, [rule]
        for each in rules:
            # An "otherwise" branch changes with its siblings.
            names = (*each.otherwise, *filter(None, [each.without]))
            rules += [protocol.rules[n] for n in names if protocol.rules[n] not in rules]
        content = [
            [_dump(each, "line") for each in rules],
            self._uses(protocol.condition(each) for each in rules),
            [_dump(protocol.about.actions[name]) for name in rule.actions],
        ]
        if rule.role:
            named = (protocol.general.setting, protocol.general.unclear)
            content.append([self._name(name) for name in named if name])
        return Item(rule_key(rule.id), group, path, at, fingerprint(content), rule=rule.id)

    def _uses(self, conditions: Iterable[Condition | None]) -> list[str]:
        return [self._name(leaf.name) for each in conditions if each for leaf in leaves(each)]

    def _mentioned(self, entry: Any) -> list[str]:
        """The facts and terms that an entry of any model names outside its texts."""
        if isinstance(entry, str):
            return [self._name(entry)] if entry in self.protocol.facts else []
        if isinstance(entry, list):
            return [mark for each in entry for mark in self._mentioned(each)]
        own = self._uses([parse_condition(entry["when"])]) if "when" in entry else []
        return own + self._mentioned([entry[key] for key in _NAMING if key in entry])

    def _name(self, name: str) -> str:
        """The fingerprint of a fact or term, with all that it depends on."""
        if name not in self._named:
            if term := self.protocol.terms.get(name):
                content = [_dump(term), self._uses([term.when])]
            else:
                fact = self.protocol.facts[name]
                content = [_dump(fact, "usual"), fact.fallback and self._name(fact.fallback)]
            self._named[name] = fingerprint(content)
        return self._named[name]


def _entries(data: dict[str, Any], kind: str) -> Iterator[tuple[Location, dict[str, Any]]]:
    found = data.get(kind, ())
    for step, entry in found.items() if isinstance(found, dict) else enumerate(found):
        if isinstance(entry, dict):
            yield (kind, step), entry
