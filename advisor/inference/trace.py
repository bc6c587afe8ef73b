"""The chain of facts and rules behind each conclusion."""

from collections.abc import Collection, Iterable, Sequence

from advisor.inference.fact_words import calculated_facts, fact_in_words
from advisor.inference.rulebase import Conclusions, Facts
from advisor.model.advice import Fact


def trace(facts: Facts, conclusions: Conclusions, assumed: Collection[str]) -> tuple[Fact, ...]:
    """Every fact that a fired rule rests on, each after the facts that it comes from."""
    links: dict[str, list[Fact]] = {}
    entered: set[str] = set()

    def add(names: Iterable[str]) -> None:
        for name in names:
            if name not in entered:
                entered.add(name)
                chain = _links(name, facts, conclusions, assumed)
                add(earlier for link in chain for earlier in link.basis)
                links[name] = chain

    add(name for rule in conclusions.fired for name in (*rule.basis, *rule.facts))
    return tuple(link for chain in links.values() for link in chain)


def _links(name: str, facts: Facts, conclusions: Conclusions, assumed: Collection[str]) -> list[Fact]:
    if name in conclusions.derived:
        return [
            Fact(name, rule.facts[name], rule.because, "derived", rule.id, rule.basis, rule.source)
            for rule in conclusions.fired
            if name in rule.facts
        ]
    value = facts.get(name)
    text = fact_in_words(name, value)
    if entry := calculated_facts().get(name):
        return [Fact(name, value, text, "calculated", basis=tuple(k for k in entry.basis if facts.get(k) is not None))]
    if name not in facts:
        return [Fact(name, None, text, "derived")]  # No rule derived it, and a rule's `unless` relied on that.
    return [Fact(name, value, text, "assumed" if name in assumed else "given")]


def chain_behind(names: Iterable[str], links: Sequence[Fact]) -> list[Fact]:
    """The part of a trace that leads to some facts, in the trace's order."""
    wanted = set(names)
    for link in reversed(links):
        if link.name in wanted:
            wanted.update(link.basis)
    return [link for link in links if link.name in wanted]
