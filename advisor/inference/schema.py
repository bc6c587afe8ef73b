"""What a rule may say. docs/rules.md explains it for those who write them."""

import math
from collections.abc import Mapping
from functools import cached_property
from operator import contains
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import BeforeValidator, Field, model_validator

from advisor.data.corrections import corrections
from advisor.inference.fact_words import kind_of_fact
from advisor.model import units
from advisor.model.advice import FactValue
from advisor.model.fields import Input, did_you_mean
from advisor.model.source import Source

KNOWN = "known"
PART = "part."
"""The prefix of a fact that is a trait of the part, in the second round."""
_BOUNDS = ("above", "at_least", "below", "at_most")


class Condition(NamedTuple):
    """A test of one fact: among `values`, or else within a closed range. An unknown fact meets no test."""

    fact: str
    values: tuple[FactValue, ...] = ()
    least: float = -math.inf
    most: float = math.inf
    negated: bool = False

    def met_by(self, value: FactValue | None) -> bool:
        """Whether a value meets the test, leaving `negated` aside."""
        if value is None or self.values == (KNOWN,):
            return value is not None
        if self.values:
            return value in self.values
        return not isinstance(value, str) and self.least <= value <= self.most


def _condition(fact: str, test: Any, *, negated: bool) -> Condition:
    kind = kind_of_fact(fact)
    if not isinstance(test, Mapping):
        values = tuple(test) if isinstance(test, list | tuple) else (test,)
        if not values or not all(isinstance(value, bool | int | float | str) for value in values):
            raise ValueError(f"{fact}: give a value, a list of values, or bounds such as {{above: 80}}")
        if kind and values != (KNOWN,):
            values = tuple(units.parse_quantity(value, kind) for value in values)
        return Condition(fact, values, negated=negated)
    least, most = -math.inf, math.inf
    for bound, given in test.items():
        if bound not in _BOUNDS:
            raise ValueError(f"{fact}: unknown bound {bound!r}; {did_you_mean(str(bound), _BOUNDS)}")
        try:
            limit = units.parse_quantity(given, kind or units.NUMBER)
        except ValueError as error:
            raise ValueError(f"{fact}: {error}") from None
        if bound in ("above", "at_least"):
            least = math.nextafter(limit, math.inf) if bound == "above" else limit
        else:
            most = math.nextafter(limit, -math.inf) if bound == "below" else limit
    return Condition(fact, (), least, most, negated)


def _as_lists(given: object) -> object:
    if not isinstance(given, Mapping):
        return given
    return {trait: wanted if isinstance(wanted, list | tuple) else [wanted] for trait, wanted in given.items()}


class Rule(Input):
    """When every `when` holds and no `unless` does, `then` applies to whatever has the traits in `for`."""

    id: Annotated[str, Field(pattern=r"^[A-Za-z0-9][\w.-]*$", max_length=80)]
    topic: str
    when: dict[str, Any] = Field(default_factory=dict)
    unless: dict[str, Any] = Field(default_factory=dict)
    target: Annotated[dict[str, tuple[FactValue, ...]], BeforeValidator(_as_lists)] = Field(
        default_factory=dict, alias="for"
    )
    then: Literal["derive", "exclude", "withhold", "defer", "avoid", "prefer", "advise", "warn"]
    facts: dict[str, FactValue] = Field(default_factory=dict)
    """What `derive` concludes."""
    weight: Annotated[int, Field(ge=0, le=100)] = 1
    """Of `prefer` or `avoid`. A weight of 0 only breaks ties between parts of one size."""
    check: str = "suitability"
    """The check that `exclude` fails."""
    round: Literal["duty", "part"] = "duty"
    because: str
    remedy: str | None = None
    source: Source
    correction: str | None = None
    """The id of an entry in `knowledge/corrections.yaml` that a piece of advice relies on."""

    @model_validator(mode="before")
    @classmethod
    def _advice_is_for_parts(cls, given: object) -> object:
        if isinstance(given, Mapping) and given.get("then") in ("advise", "warn"):
            return {**given, "round": "part"}
        return given

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if (self.then == "derive") != bool(self.facts):
            raise ValueError("`facts` goes with `then: derive`, and with nothing else")
        if self.round == "part" and self.then not in ("derive", "advise", "warn"):
            raise ValueError(f"`then: {self.then}` belongs to the first round; remove `round: part`")
        if self.round == "duty" and self.then == "derive" and self.target:
            raise ValueError("a fact about the duty has no `for`; remove it, or add `round: part`")
        if self.correction and self.correction not in (known := [each.id for each in corrections()]):
            raise ValueError(f"unknown correction {self.correction!r}; {did_you_mean(self.correction, known)}")
        self.conditions  # noqa: B018  (reading it reports a bad test now, with the rule's name)
        return self

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        """Everything that must hold for the rule to fire. In the second round that includes `for`."""
        tests = [_condition(fact, test, negated=False) for fact, test in self.when.items()]
        tests += [_condition(fact, test, negated=True) for fact, test in self.unless.items()]
        if self.round == "part":
            tests += [Condition(PART + trait, values) for trait, values in self.target.items()]
        return tuple(tests)

    @cached_property
    def basis(self) -> tuple[str, ...]:
        """The facts that it tests."""
        return tuple(dict.fromkeys(test.fact for test in self.conditions))

    def applies_to(self, traits: Mapping[str, Any]) -> bool:
        """Whether something with these traits is what the rule is for."""
        return all(map(contains, self.target.values(), map(traits.get, self.target)))
