"""A duty with what the first round of rules concluded from it, and so how each type and form stands."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from operator import and_

from advisor.catalog.graph import Form, Profile
from advisor.data.sources import cite
from advisor.duty.duty import Duty
from advisor.duty.facts import duty_facts
from advisor.inference.rulebase import RuleBase, members
from advisor.inference.schema import Rule
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.advice import Effect, FactValue, Reason
from advisor.model.errors import InputError
from advisor.model.fields import did_you_mean

_EFFECTS: dict[str, Effect] = {
    "exclude": "exclude",
    "withhold": "withhold",
    "prefer": "prefer",
    "defer": "avoid",
    "avoid": "avoid",
}
"""How each effect of a rule is shown, in the order of showing."""
_ASKED = Rule.model_construct(
    id="another-type-is-asked-for",
    topic="type",
    then="withhold",
    because="The request asks for another type.",
    source=cite("judgement"),
)


@dataclass(frozen=True)
class Standing:
    """The rules that bear on one profile. Exclusions stand apart from the score, so nothing outvotes them."""

    rules: tuple[Rule, ...]
    bars: tuple[Rule, ...]
    withheld: tuple[Rule, ...]
    score: int
    tie_break: int
    deferred: bool

    @cached_property
    def offered(self) -> bool:
        """Neither excluded nor withheld."""
        return not (self.bars or self.withheld)

    @cached_property
    def unopposed(self) -> bool:
        """Whether no rule speaks against it."""
        return not any(rule.then == "avoid" for rule in self.rules)

    @cached_property
    def reasons(self) -> tuple[Reason, ...]:
        """The rules as reasons: exclusions first, then the weightiest."""
        ordered = sorted(self.rules, key=lambda rule: (list(_EFFECTS).index(rule.then), -rule.weight))
        return tuple(
            Reason(rule.id, rule.because, rule.source, _EFFECTS[rule.then], _signed(rule), rule.remedy, rule.basis)
            for rule in ordered
        )


def _signed(rule: Rule) -> int:
    return {"prefer": rule.weight, "avoid": -rule.weight}.get(rule.then, 0)


@lru_cache(maxsize=8192)
def _addressed(rules: RuleBase, profile: Profile) -> int:
    """A bit for each rule that bears on a profile when it fires."""
    trait_of = profile.traits.get
    return reduce(and_, [_accepting(rules, trait, trait_of(trait)) for trait in _targets(rules)], _judging(rules))


@lru_cache(maxsize=16)
def _judging(rules: RuleBase) -> int:
    return sum(1 << place for place, rule in enumerate(rules.rules) if rule.then in _EFFECTS)


@lru_cache(maxsize=16)
def _targets(rules: RuleBase) -> dict[str, list[tuple[int, tuple[FactValue, ...]]]]:
    """For each trait, the bit of each rule that is `for` some of its values, and those values."""
    targets: dict[str, list[tuple[int, tuple[FactValue, ...]]]] = {}
    for place, rule in enumerate(rules.rules):
        for trait, wanted in rule.target.items():
            targets.setdefault(trait, []).append((1 << place, wanted))
    return targets


@lru_cache(maxsize=4096)
def _accepting(rules: RuleBase, trait: str, value: FactValue | None) -> int:
    """A bit for each rule that does not turn this value of a trait away."""
    return ~sum(bit for bit, wanted in _targets(rules)[trait] if value not in wanted)


@lru_cache(maxsize=16384)
def _standing(rules: RuleBase, bits: int, *, asked: bool = True) -> Standing:
    fired = tuple([rules.rules[place] for place in members(bits)])
    if not asked:
        fired = (_ASKED, *fired)
    return Standing(
        fired,
        bars=tuple(rule for rule in fired if rule.then == "exclude"),
        withheld=tuple(rule for rule in fired if rule.then == "withhold"),
        score=sum(map(_signed, fired)),
        tie_break=sum({"prefer": 1, "avoid": -1}.get(rule.then, 0) for rule in fired if rule.weight == 0),
        deferred=any(rule.then == "defer" for rule in fired),
    )


def types_named(name: str, known: Sequence[str]) -> tuple[str, ...]:
    """The type of this id, or those that a word such as `needle` or `thrust` takes in."""
    name = name.removesuffix("s").removesuffix("_bearing")
    found = [name] if name in known else [each for each in known if f"_{name}_" in f"_{each}_"]
    if not found:
        raise InputError(f"type: {name[:40]!r} is not known; {did_you_mean(name, known)}")
    return tuple(found)


class Specification:
    """What the search works from."""

    def __init__(self, duty: Duty, knowledge: Knowledge) -> None:
        self.duty = duty
        self.knowledge = knowledge
        self.facts = duty_facts(duty)
        self.conclusions = knowledge.duty_rules.conclude(self.facts)
        self.types_asked = types_named(duty.request.type, knowledge.graph.types) if duty.request.type else ()

    def standing(self, profile: Profile) -> Standing:
        """How a profile stands under this duty."""
        rules = self.knowledge.duty_rules
        bits = self.conclusions.bits & _addressed(rules, profile)
        if not self.types_asked:
            return _standing(rules, bits)
        if profile.traits["type"] not in self.types_asked:
            return _standing(rules, bits, asked=False)
        # The designer has overruled whatever withholds the type as a whole.
        whole = bits & _addressed(rules, self.knowledge.graph.profile(Form(profile.traits["type"])))
        return _standing(rules, bits - sum(1 << rules.rules.index(rule) for rule in _standing(rules, whole).withheld))

    def standing_of(self, form: Form, arrangement: str = "") -> Standing:
        """How a type, a series or a form stands."""
        return self.standing(self.knowledge.graph.profile(form, arrangement))

    def offered_series(self, type_id: str) -> list[str]:
        """The series of a type that suit the duty, the best first."""
        standings = {code: self.standing(each) for code, each in self.knowledge.graph.of_series(type_id).items()}
        offered = [code for code, standing in standings.items() if standing.offered]
        return sorted(offered, key=lambda code: (-standings[code].score, -standings[code].tie_break))

    def holds(self, derived_fact: str) -> bool:
        """Whether the rules derived a fact."""
        return bool(self.conclusions.derived.get(derived_fact))
