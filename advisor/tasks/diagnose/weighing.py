"""Chains the rules of `rules/diagnosis/` forward, and adds up what they say of each cause."""

from collections.abc import Iterator, Mapping
from functools import cache

from advisor.data.diagnosis import causes, inquiries, readings, signs
from advisor.inference.rulebase import Conclusions, Facts, RuleBase
from advisor.inference.schema import Rule
from advisor.knowledge_base.rule_book import diagnosis_rules
from advisor.model.diagnosis import Cause, Inference

POSSIBLE, LIKELY, CLEAR_LEAD = 2, 4, 3
"""A cause is named from the first score. It is likely from the second, unless another is ahead of it by the third."""
_MOST_CAUSES = 5


@cache
def _rules() -> RuleBase:
    return RuleBase(diagnosis_rules())


@cache
def tested_facts() -> frozenset[str]:
    """The facts that any rule looks at."""
    return frozenset(name for rule in _rules().rules for name in rule.basis)


def _signed(rule: Rule) -> int:
    return {"prefer": rule.weight, "avoid": -rule.weight}.get(rule.then, 0)


def scores(facts: Facts) -> dict[str, int]:
    """Of every cause, in the order of `causes.yaml`."""
    total = dict.fromkeys(causes(), 0)
    for rule in _rules().conclude(facts).fired:
        for cause in rule.target.get("cause", ()):
            total[str(cause)] += _signed(rule)
    return total


def ranked_causes(facts: Facts, in_words: Mapping[str, str]) -> tuple[Cause, ...]:
    """Those that are at least possible and not far behind the first. Two vague signs do not make one likely."""
    conclusions, total = _rules().conclude(facts), scores(facts)
    best = max(total.values())
    named = sorted((name for name in total if total[name] >= max(POSSIBLE, best / 3)), key=lambda name: -total[name])
    seen = [sign.mode for name, sign in signs().items() if facts.get(name)]
    ranked, enough = [], _enough(facts)
    for name in named[:_MOST_CAUSES]:
        entry, score = causes()[name], total[name]
        reasons = tuple(_inference(rule, in_words) for rule in dict(_chain(name, conclusions)).values())
        telling = score >= LIKELY + POSSIBLE or any(each.effect == "for" and each.weight > POSSIBLE for each in reasons)
        ranked.append(
            Cause(
                id=name,
                title=entry.title,
                mode=next((mode for mode in (entry.mode, *entry.also) if mode and mode in seen), entry.mode),
                likelihood="likely"
                if enough and telling and score >= LIKELY and best - score < CLEAR_LEAD
                else "possible",
                score=score,
                text=entry.text,
                reasons=reasons,
                remedies=entry.remedies,
                source=entry.source,
            )
        )
    return tuple(ranked)


def _enough(facts: Facts) -> bool:
    """Whether any cause can be likely. That takes damage that was seen, a calculation, or two signs."""
    tells = [
        sign.tells or inquiry.tells
        for inquiry in inquiries().values()
        for name, sign in inquiry.signs.items()
        if facts.get(name) and (sign.mode or not sign.unasked)
    ]
    return len(tells) > 1 or "damage" in tells or any(name in facts for name in readings())


def _chain(cause: str, conclusions: Conclusions) -> Iterator[tuple[str, Rule]]:
    """The rules that speak of a cause, the weightiest first, each after those that derived its facts."""

    def behind(rule: Rule) -> Iterator[tuple[str, Rule]]:
        for earlier in conclusions.fired:
            if not earlier.facts.keys().isdisjoint(rule.when):
                yield from behind(earlier)
        yield rule.id, rule

    own = [rule for rule in conclusions.fired if cause in rule.target.get("cause", ())]
    for rule in sorted(own, key=lambda rule: -_signed(rule)):
        yield from behind(rule)


def _inference(rule: Rule, in_words: Mapping[str, str]) -> Inference:
    return Inference(
        rule=rule.id,
        effect="step" if rule.facts else "for" if rule.then == "prefer" else "against",
        weight=abs(_signed(rule)),
        basis=tuple(in_words.get(name, name.replace("_", " ")) for name in rule.when),
        text=rule.because,
        source=rule.source,
    )
