"""The second round of rules: how to arrange, fit, lubricate and mount a part. docs/running.md gives the methods."""

from dataclasses import dataclass, field
from functools import lru_cache

from advisor.duty.specification import Specification
from advisor.guidance import accuracy, arrangement, cup, fits, lubrication, mounting, ordering, running, seats
from advisor.guidance.facts import PartFacts
from advisor.guidance.figures import running_figures
from advisor.guidance.inside import inside_figures
from advisor.guidance.notes import fired, note_of
from advisor.guidance.type_facts import type_facts
from advisor.model.advice import Figure, Fits, Note
from advisor.verification.verification import Verification

CALCULATIONS = {
    calculation.__name__: calculation
    for module in (accuracy, arrangement, cup, fits, lubrication, mounting, ordering, running, seats)
    for calculation in module.CALCULATIONS
}
"""By the names under which `knowledge/facts/part.yaml` refers to them."""


@dataclass(frozen=True)
class Guidance:
    """What the second round adds to a candidate. `corrections` are the ids of those that it relies on."""

    fits: Fits = field(default_factory=Fits)
    precision_class: int | None = None
    notes: tuple[Note, ...] = ()
    corrections: frozenset[str] = frozenset()
    figures: tuple[Figure, ...] = ()
    order_code: str = ""


@lru_cache(maxsize=8)  # The search for unused keys asks again.
def guide(result: Verification, *, warnings_only: bool = False) -> Guidance:
    """The fits, the class, the advice and the figures for a verified part."""
    facts = PartFacts(result, CALCULATIONS)
    rules, derived = fired(result.spec.knowledge, facts, "warnings" if warnings_only else "part")
    facts.add(derived)
    shown = [(rule, note) for rule in rules if (note := note_of(rule, facts, facts.working_of))]
    grade, chosen = facts.number("bearing_class"), Fits(facts.text("shaft_fit"), facts.text("housing_fit"))
    corrections = frozenset(filter(None, (rule.correction for rule, _ in shown))) | facts.corrections
    figures = () if warnings_only else (*running_figures(facts), *inside_figures(facts))
    notes = tuple(note for _, note in shown)
    return Guidance(
        chosen, None if grade is None else int(grade), notes, corrections, figures, ordering.order_code(facts)
    )


def type_notes(spec: Specification, type_id: str) -> tuple[Note, ...]:
    """The advice that belongs to a type and to none of its parts. It repeats no candidate's note."""
    facts = type_facts(spec, type_id)
    rules, derived = fired(spec.knowledge, facts, "type")
    facts |= derived
    return tuple(note for rule in rules if (note := note_of(rule, facts, lambda _: ())))
