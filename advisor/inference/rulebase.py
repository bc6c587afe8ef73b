"""One round of rules, and what it concludes from a set of facts."""

import threading
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from operator import or_

from advisor.inference.engine import Engine
from advisor.inference.schema import Condition, Rule
from advisor.model.advice import FactValue
from advisor.model.errors import InputError

Facts = Mapping[str, FactValue | None]


@dataclass(frozen=True, eq=False)
class Conclusions:
    """The rules that fired, in the order of their ids. Facts that meet the same conditions share one of these."""

    fired: tuple[Rule, ...]
    bits: int
    """A bit for each of them, by its place among the round's rules."""

    @cached_property
    def derived(self) -> dict[str, FactValue]:
        """Each derived fact. `rules lint` reports rules that could give one fact two values; the first id stands."""
        return {name: value for rule in reversed(self.fired) for name, value in rule.facts.items()}


class RuleBase:
    """A round of rules. Those that derive facts chain on experta; the others only read what then holds.

    A set of conditions or of rules is an int with a bit for each. Each thread has its own engine. Results are cached.
    """

    def __init__(self, rules: Iterable[Rule], costly: Container[str] = ()) -> None:
        """A `costly` fact is read last, and like any other only while a rule that tests it may still fire."""
        self.rules: Sequence[Rule] = sorted(rules, key=lambda rule: rule.id)
        self._conditions = list(dict.fromkeys(test for rule in self.rules for test in rule.conditions))
        derivable = {name for rule in self.rules for name in rule.facts}
        for rule in self.rules:
            for test in rule.conditions:
                if rule.facts and test.negated and test.fact in derivable:
                    raise InputError(
                        f"rule {rule.id}: a rule that derives facts cannot have the derived fact {test.fact} under "
                        "`unless`, since the result would depend on the order of firing; test the facts behind it"
                    )
        self._bits = {test: 1 << number for number, test in enumerate(self._conditions)}
        self._negated = sum(bit for test, bit in self._bits.items() if test.negated)
        self._needs = [sum(map(self._bits.__getitem__, set(rule.conditions))) for rule in self.rules]
        self._users: dict[str, dict[Condition, int]] = {}
        for place, rule in enumerate(self.rules):
            for test in rule.conditions:
                users = self._users.setdefault(test.fact, {})
                users[test] = users.get(test, 0) | 1 << place
        order = sorted(self._users, key=costly.__contains__)
        self._readers = [(fact, reduce(or_, self._users[fact].values())) for fact in order]
        self._derivable = derivable
        self._deriving = [rule for rule in self.rules if rule.facts]
        self._derivers = sum(1 << place for place, rule in enumerate(self.rules) if rule.facts)
        self._local = threading.local()
        self._met = lru_cache(maxsize=4096)(self._met_by)
        self._chain = lru_cache(maxsize=4096)(self._run)
        self._tested_by = lru_cache(maxsize=4096)(self._conditions_of)
        self._conclusions = lru_cache(maxsize=4096)(self._read_off)

    def conclude(self, facts: Facts) -> Conclusions:
        """Chains forward from the facts."""
        met, left = 0, (1 << len(self.rules)) - 1
        for fact, readers in self._readers:
            if readers & left:
                conditions, spared = self._met(fact, facts.get(fact))
                met, left = met | conditions, left & spared
        derived = self._chain((met ^ self._negated) & self._tested_by(left & self._derivers))
        return self._conclusions(left, (met | derived) ^ self._negated)

    def _met_by(self, fact: str, value: FactValue | None) -> tuple[int, int]:
        """The conditions on a fact that a value meets, leaving their negation aside, and the rules that it spares."""
        met = stopped = 0
        for test, users in self._users.get(fact, {}).items():
            if meets := test.met_by(value):
                met |= self._bits[test]
            if meets == test.negated and fact not in self._derivable:
                stopped |= users
        return met, ~stopped

    def _conditions_of(self, rules: int) -> int:
        return reduce(or_, (self._needs[place] for place in members(rules)), 0)

    def _run(self, holding: int) -> int:
        """The conditions that are met by all that can be derived."""
        if not hasattr(self._local, "engine"):
            self._local.engine = Engine(self._deriving, self._conditions)
        fired = (self._deriving[index] for index in self._local.engine.chain(members(holding)))
        return reduce(or_, (self._met(*fact)[0] for rule in fired for fact in rule.facts.items()), 0)

    def _read_off(self, left: int, holding: int) -> Conclusions:
        fired = [place for place in members(left) if not self._needs[place] & ~holding]
        return Conclusions(tuple(self.rules[place] for place in fired), sum(1 << place for place in fired))


def members(bits: int) -> Iterator[int]:
    """The places of the bits that are set, from the lowest."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
