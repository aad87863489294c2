"""Checks that need the engine: failing cases, missing cases and unreachable rules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from fiche112.protocol import Case, Problem, ProtocolSet, Rule
from fiche112.protocol.conditions import Compare
from fiche112.protocol.documents import Location, parse_document
from fiche112.protocol.loader import GENERAL_FILE
from fiche112.triage.cases import cases_of, run_case
from fiche112.triage.decision import Decision
from fiche112.triage.explore import can_hold
from fiche112.triage.rows import full_condition

Fault = tuple[Location, str]


def check_set(protocol: ProtocolSet, only: str | None = None) -> list[Problem]:
    """The problems of every chart, or of the one in the file `only`."""
    general = protocol.general
    # A general rule with a role needs a chart to show its effect, so it has no cases of its own.
    rules = {"floors": general.floors, "rules": general.rules}
    charts = [_Chart(protocol, GENERAL_FILE, [], rules, general.cases)]
    for fiche in protocol.fiches.values():
        rules = {"rules": fiche.rules, "additions": fiche.additions}
        charts.append(_Chart(protocol, protocol.paths[fiche.id], [fiche.id], rules, fiche.cases))
    problems = []
    for chart in charts:
        if only in (None, chart.path) and (faults := list(chart.faults())):
            document = parse_document(chart.path, protocol.files[chart.path])
            problems += [document.problem(location, cause) for location, cause in faults]
    return sorted(set(problems))


def _holds(decision: Decision, rule: str) -> bool:
    return any(finding.rule.id == rule for finding in decision.holds)


def _outcome(decision: Decision) -> str:
    reason = f" by rule {decision.deciding.rule.id}" if decision.deciding else ""
    return f"{decision.level or 'no level'}{reason}"


@dataclass
class _Chart:
    protocol: ProtocolSet
    path: str
    fiches: list[str]
    rules: Mapping[str, Sequence[Rule]]
    cases: Sequence[Case]

    def run(self, given: Mapping[str, str]) -> Decision:
        return run_case(self.protocol, self.fiches, given)

    def faults(self) -> Iterator[Fault]:
        for index, case in enumerate(self.cases):
            yield from self._case_faults(("cases", index), case)
        for key, rules in self.rules.items():
            for index, rule in enumerate(rules):
                if self.fiches or rule.when:
                    yield from (((key, index), cause) for cause in self._rule_faults(rule))

    def _case_faults(self, at: Location, case: Case) -> Iterator[Fault]:
        runs = [(at, case.given, case.level, True)]
        for index, other in enumerate(case.but):
            runs.append(((*at, "but", index), case.given | other.given, other.level, False))
        for location, given, level, should_hold in runs:
            decision = self.run(given)
            if _holds(decision, case.rule) != should_hold:
                verb = "does not hold" if should_hold else "still holds"
                yield location, f"case fails: rule {case.rule} {verb}; got {_outcome(decision)}"
            elif decision.level != level:
                expected = level or "no level"
                yield location, f"case fails: expected {expected}, got {_outcome(decision)}"

    def _rule_faults(self, rule: Rule) -> Iterator[str]:
        protocol, cases = self.protocol, cases_of(rule, self.cases)
        if rule.when and not can_hold(protocol, full_condition(protocol, rule)):
            yield f"rule {rule.id} is unreachable: no answers make it hold"
            return
        if not cases:
            yield f"rule {rule.id} has no test case"
            return
        deciders = [self.run(case.given).deciding for case in cases]
        if rule.level and not any(d and self._may_decide(rule, d.rule) for d in deciders):
            yield f"rule {rule.id} is unreachable or untested: it decides none of its cases"
        for use in protocol.uses(rule.when):
            leaf = use.leaf
            # Inside a term, only what is asked to make it hold counts, and once for the chart.
            if not isinstance(leaf, Compare) or (use.term and not (use.positive and use.asked)):
                continue
            if not self._straddled(leaf, self.cases if use.term else cases):
                inside, outside = self._edges(leaf)[:: 1 if use.positive else -1]
                yield (
                    f"rule {rule.id} needs a case with {leaf.name}: {inside:g}"
                    f" and a 'but' with only {leaf.name}: {outside:g}"
                )

    def _may_decide(self, rule: Rule, decider: Rule) -> bool:
        """A rule decides its own case, unless the vital assessment always outranks it."""
        floor = decider.role == "vital" or decider in self.protocol.general.floors
        return decider.id == rule.id or floor

    def _edges(self, leaf: Compare) -> tuple[float, float]:
        """The last value inside a comparison and the first outside it."""
        step = self.protocol.facts[leaf.name].step
        # A limit between two steps, such as a quarter of a year, is tested more closely.
        if abs(leaf.threshold / step - round(leaf.threshold / step)) > 1e-6:
            step /= 100
        below = leaf.operator in ("<", ">=")
        pair = (leaf.threshold, round(leaf.threshold + (-step if below else step), 6))
        return pair if leaf.accepts(pair[0]) else (pair[1], pair[0])

    def _straddled(self, leaf: Compare, cases: Sequence[Case]) -> bool:
        fact, edges = self.protocol.facts[leaf.name], set(self._edges(leaf))
        return any(
            {fact.parse(case.given[leaf.name]), fact.parse(other.given[leaf.name])} == edges
            for case in cases
            for other in case.but
            if leaf.name in case.given and set(other.given) == {leaf.name}
        )
