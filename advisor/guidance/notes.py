"""Runs the second round, and fills in the text of the rules that fire."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Literal

from advisor.data.advising import part_facts
from advisor.inference.fact_words import PLACEHOLDER, quoted
from advisor.inference.rulebase import Facts, RuleBase
from advisor.inference.schema import Rule
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.advice import FactValue, Note
from advisor.model.working import Step

Audience = Literal["part", "warnings", "type"]
_TOPICS = ("arrangement", "accuracy", "fits", "seats", "lubrication", "mounting", "special forms")
_UNKNOWN = "(not known)"


def _is_for(rule: Rule, audience: Audience) -> bool:
    """A rule speaks of a part unless it has `subject: type`."""
    if rule.then == "derive":
        return True
    of_type = any(test.fact == "subject" and test.met_by("type") != test.negated for test in rule.conditions)
    return of_type if audience == "type" else not of_type and (audience == "part" or rule.then == "warn")


@lru_cache(maxsize=12)
def _round(knowledge: Knowledge, audience: Audience) -> tuple[RuleBase, dict[str, int]]:
    """The rules that an audience needs, and the place of each one's note: warnings, then by topic, then as written."""
    rules = [rule for rule in knowledge.rules if rule.round == "part" and _is_for(rule, audience)]
    rules.sort(key=lambda rule: (rule.then != "warn", _TOPICS.index(rule.topic) if rule.topic in _TOPICS else -1))
    calculated = {name for name, entry in part_facts().items() if entry.by}
    return RuleBase(rules, costly=calculated), {rule.id: place for place, rule in enumerate(rules)}


def fired(knowledge: Knowledge, facts: Facts, audience: Audience) -> tuple[list[Rule], Mapping[str, FactValue]]:
    """The rules that advise or warn, in the order of their notes, and the facts that others derived."""
    rules, places = _round(knowledge, audience)
    conclusions = rules.conclude(facts)
    speaking = (rule for rule in conclusions.fired if rule.then != "derive")
    return sorted(speaking, key=lambda rule: places[rule.id]), conclusions.derived


@lru_cache(maxsize=1024)
def _pieces(because: str, remedy: str | None) -> tuple[str, ...]:
    """A rule's words, with the name of a quoted fact at every odd place."""
    return tuple(PLACEHOLDER.split(f"{because} {remedy or ''}".strip()))


def note_of(rule: Rule, facts: Facts, working_of: Callable[[Sequence[str]], tuple[Step, ...]]) -> Note | None:
    """Advice that quotes a fact which this part lacks is left out. A warning is never left out."""
    pieces = list(_pieces(rule.because, rule.remedy))
    names = pieces[1::2]
    values = [facts.get(name) for name in names]
    if rule.then == "advise" and None in values:
        return None
    pieces[1::2] = [
        _UNKNOWN if value is None else quoted(name, value) for name, value in zip(names, values, strict=True)
    ]
    return Note(rule.topic, "".join(pieces), rule.source, rule.id, rule.then == "warn", working_of(names))
