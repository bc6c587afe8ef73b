"""Finds unknown names in rules, rules that can never fire, and pairs that contradict each other."""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from typing import Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from advisor.catalog.graph import Form, Profile
from advisor.data.advising import duty_facts, part_facts, shaft_facts
from advisor.data.diagnosis import causes, inquiries, readings, signs
from advisor.data.types import traits
from advisor.inference.fact_words import PLACEHOLDER
from advisor.inference.schema import KNOWN, PART, Condition, Rule
from advisor.knowledge_base.knowledge import Knowledge
from advisor.knowledge_base.reference_lint import lint_references
from advisor.knowledge_base.rule_book import diagnosis_rules
from advisor.model.advice import CheckStatus, FactValue
from advisor.model.fields import did_you_mean, makeup
from advisor.model.request import Request, kind_of
from advisor.model.rule_entry import Fault

Domain = Collection[FactValue] | None
"""The values that a fact can take; None for a number or free text."""

_MILD = ("avoid", "defer")
_OPPOSITES = (*_MILD, "exclude", "withhold")


def lint(knowledge: Knowledge) -> list[Fault]:
    """Every fault in the rules. An unknown source stops the loading of its file, before this runs."""
    return [
        *_Linter(knowledge, knowledge.rules).faults(),
        *_DiagnosisLinter(knowledge, diagnosis_rules()).faults(),
        *lint_references(knowledge),
    ]


def unknown_names(knowledge: Knowledge, rules: Sequence[Rule]) -> list[Fault]:
    """The facts, traits and values in some rules that nothing defines. Such a rule would stay silent for ever."""
    return _Linter(knowledge, knowledge.rules).unknown_names(rules)


def _choices(field: FieldInfo) -> list[FactValue]:
    parts = makeup(field)
    return (
        [True, False] if bool in parts else [v for each in parts if get_origin(each) is Literal for v in get_args(each)]
    )


def _samples(tests: Sequence[Condition], domain: Domain) -> list[FactValue | None]:
    """Values that between them meet every combination of these tests on one fact that any value could."""
    if domain is not None:
        return [None, *domain]
    edges = [value for test in tests for value in (*test.values, test.least, test.most) if not isinstance(value, str)]
    near = [math.nextafter(edge, side) for edge in edges for side in (-math.inf, math.inf)]
    texts = [value for test in tests for value in test.values if isinstance(value, str)]
    return [None, "other", *texts, *(value for value in (*edges, *near) if math.isfinite(value))]


class _Linter:
    def __init__(self, knowledge: Knowledge, rules: Sequence[Rule]) -> None:
        self.knowledge, self.graph, self.rules = knowledge, knowledge.graph, rules
        series = [code for type_id in self.graph.types for code in self.graph.series_of(type_id)]
        self.traits: dict[str, Domain] = {"type": self.graph.types, "series": series}
        self.traits |= {name: entry.values for name, entry in traits().items() if entry.values}
        self._fitting: dict[tuple[str, tuple[FactValue, ...]], set[object]] = {}
        self.facts = {"duty": self._facts("duty"), "part": self._facts("part")}

    def _facts(self, round_name: str) -> dict[str, Domain]:
        """What a rule of a round may test."""
        known: dict[str, Domain] = {
            key: None if kind_of(key) or key == "contamination" else _choices(field) or None
            for key, field in Request.model_fields.items()
        }
        known |= self._calculated(round_name)
        derived: dict[str, list[FactValue]] = {}
        for rule in self.rules:
            for name, value in rule.facts.items() if rule.round in (round_name, "duty") else ():
                derived.setdefault(name, list(known.get(name) or ())).append(value)
        return known | derived

    def _calculated(self, round_name: str) -> dict[str, Domain]:
        """The facts that come neither from the request nor from a rule."""
        lists = (duty_facts, *([part_facts] if round_name == "part" else []), shaft_facts)
        known: dict[str, Domain] = {name: entry.values for listed in lists for name, entry in listed().items()}
        return known | {PART + trait: values for trait, values in self.traits.items() if round_name == "part"}

    def faults(self) -> list[Fault]:
        faults = self.unknown_names(self.rules)
        misnamed = {fault.rule for fault in faults}
        sound = [rule for rule in self.rules if rule.id not in misnamed]
        return [*faults, *self.misquoted(sound), *self.dead(sound), *self.unordered(sound), *self.contradictions(sound)]

    def misquoted(self, rules: Sequence[Rule]) -> Iterator[Fault]:
        """Remedies that quote an unknown fact. Such a rule still loads, since a company may have stored it."""
        known = self.facts.get("part", {})
        for rule in (each for each in rules if each.round == "part"):
            for name in (each for each in PLACEHOLDER.findall(rule.remedy or "") if each not in known):
                yield Fault(
                    rule=rule.id, text=f"its remedy quotes the unknown fact {name}; {did_you_mean(name, known)}"
                )

    def unordered(self, rules: Sequence[Rule]) -> Iterator[Fault]:
        """Rules that the engine refuses, since what they derive would depend on the order of firing."""
        derived = {(rule.round, name) for rule in rules for name in rule.facts}
        for rule in rules:
            for name in (name for name in rule.unless if rule.facts and (rule.round, name) in derived):
                text = f"it derives a fact, so it cannot have the derived fact {name} under `unless`"
                yield Fault(rule=rule.id, text=f"{text}; test the facts behind that")

    def unknown_names(self, rules: Sequence[Rule]) -> list[Fault]:
        return [Fault(rule=rule.id, text=text) for rule in rules for text in dict.fromkeys(self._unknown(rule))]

    def _unknown(self, rule: Rule) -> Iterator[str]:
        facts = self.facts[rule.round]
        uses = [("trait", trait, values, self.traits) for trait, values in rule.target.items()]
        own = [test for test in rule.conditions if test.fact in rule.when or test.fact in rule.unless]
        uses += [("fact", test.fact, test.values, facts) for test in own]
        if rule.round == "part":
            uses += [("fact", name, (), facts) for name in PLACEHOLDER.findall(rule.because)]
        for kind, name, values, known in uses:
            if name not in known:
                yield f"unknown {kind} {name}; {did_you_mean(name, known)}"
            elif (domain := known[name]) is not None:
                for value in values:
                    if value != KNOWN and value not in domain:
                        yield f"{name} is never {value!r}; {did_you_mean(str(value), dict.fromkeys(map(str, domain)))}"
        if rule.round == "duty" and (taken := set(rule.facts) & set(Request.model_fields)):
            yield f"it derives {min(taken)}, which is a key of the request; give the fact another name"

    @cached_property
    def _profiles(self) -> list[Profile]:
        """Every type and series, and every form that is loaded or that a user's table could bring."""
        forms = {Form(each, code) for each in self.graph.types for code in ("", *self.graph.series_of(each))}
        forms |= {Form(each, seal=str(seal)) for each in self.graph.types for seal in self.traits["seal"] or ()}
        forms = forms.union(*self.knowledge.forms_held.values())
        return [
            self.graph.profile(form, each) for form in forms for each in ("", *self.graph.profile(form).arrangements)
        ]

    def _targets(self, rule: Rule) -> set[object]:
        """The profiles that it is for, by their place in the list."""
        fitting: set[object] = set(range(len(self._profiles))) if not rule.target else set()
        for number, test in enumerate(rule.target.items()):
            if test not in self._fitting:
                trait, values = test
                self._fitting[test] = {at for at, each in enumerate(self._profiles) if each.traits.get(trait) in values}
            fitting = fitting & self._fitting[test] if number else self._fitting[test]
        return fitting

    def _clash(self, tests: Sequence[Condition], round_name: str) -> str | None:
        """A fact that no value lets meet all its tests."""
        for fact in dict.fromkeys(test.fact for test in tests):
            own = [test for test in tests if test.fact == fact]
            samples = _samples(own, self.facts[round_name].get(fact))
            if not any(all(test.met_by(value) != test.negated for test in own) for value in samples):
                return fact
        return None

    def dead(self, rules: Sequence[Rule]) -> Iterator[Fault]:
        """Rules whose tests cannot all hold, whose `for` fits nothing, or that wait on a fact that never comes."""
        waiting = []
        for rule in rules:
            if fact := self._clash(rule.conditions, rule.round):
                yield Fault(rule=rule.id, text=f"it can never fire: no value of {fact} meets its tests")
            elif not self._targets(rule):
                yield Fault(
                    rule=rule.id, text="it can never apply: no type, series or part has all the traits in `for`"
                )
            else:
                waiting.append(rule)
        pending = {name for rule in self.rules for name in rule.facts}
        while live := [r for r in waiting if all(test.negated or test.fact not in pending for test in r.conditions)]:
            pending -= {name for rule in live for name in rule.facts}
            fired = set(map(id, live))
            waiting = [rule for rule in waiting if id(rule) not in fired]
        for rule in waiting:
            fact = next(test.fact for test in rule.conditions if not test.negated and test.fact in pending)
            yield Fault(rule=rule.id, text=f"it can never fire: no rule that can fire derives {fact}")

    def _implies(self, rule: Rule, other: Rule) -> bool:
        """Whether `other` fires whenever `rule` does."""
        return all(
            self._clash([*rule.conditions, test._replace(negated=not test.negated)], rule.round)
            for test in other.conditions
        )

    def contradictions(self, rules: Sequence[Rule]) -> Iterator[Fault]:
        """Two values for one fact at once, or a preference that another rule always undoes."""
        for one, other in itertools.combinations([rule for rule in rules if rule.facts], 2):
            for name in sorted(one.facts.keys() & other.facts.keys()):
                together = one.facts[name] != other.facts[name] and not self._clash(
                    one.conditions + other.conditions, one.round
                )
                if together and self._targets(one) & self._targets(other):
                    yield Fault(
                        rule=one.id,
                        text=f"it contradicts {other.id}: both can fire, and they give {name} different values",
                    )
        against = [rule for rule in rules if rule.then in _OPPOSITES]
        for one in (rule for rule in rules if rule.then == "prefer"):
            for other in (rule for rule in against if self._implies(one, rule)):
                mine, theirs = self._targets(one), self._targets(other)
                undone = mine == theirs and self._implies(other, one) if other.then in _MILD else mine <= theirs
                if mine and undone:
                    yield Fault(
                        rule=one.id,
                        text=f"it contradicts {other.id}, which says {other.then} wherever this says prefer",
                    )


class _DiagnosisLinter(_Linter):
    """Its rules test signs and readings, and are for causes."""

    def __init__(self, knowledge: Knowledge, rules: Sequence[Rule]) -> None:
        super().__init__(knowledge, rules)
        self.traits = {"cause": causes()}

    def _calculated(self, round_name: str) -> dict[str, Domain]:
        known: dict[str, Domain] = {key: None for key, inquiry in inquiries().items() if not inquiry.signs}
        known |= {name: get_args(CheckStatus) if each.read == "status" else None for name, each in readings().items()}
        return known | dict.fromkeys(signs(), (True, False))

    def _targets(self, rule: Rule) -> set[object]:
        return set(rule.target.get("cause", causes()))

    def _unknown(self, rule: Rule) -> Iterator[str]:
        yield from super()._unknown(rule)
        if rule.then != "derive" and not (rule.then in ("prefer", "avoid") and rule.target):
            yield "a rule of diagnosis derives a fact, or prefers or avoids a cause that it names under `for`"
        if sum(other.id == rule.id for other in self.rules) > 1:
            yield "this id is used twice; give each rule its own"
