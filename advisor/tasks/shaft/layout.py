"""The arrangement of a shaft's bearings, as `rules/shaft.yaml` concludes it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, cast

from advisor.calc.yardstick import ball_load, ball_rating
from advisor.catalog.graph import Profile
from advisor.data.shaft import shaft_knowledge
from advisor.duty.specification import Specification
from advisor.inference.trace import chain_behind
from advisor.model.advice import Fact, FactValue, Reason
from advisor.model.errors import InputError
from advisor.model.shaft import Role
from advisor.tasks.shaft.setting import Place, Setting

Arrangement = Literal["locating_floating", "DB", "DF"]


@dataclass(frozen=True)
class Layout:
    """`roles` follow the order of the supports. `trace` holds the facts behind `reasons`."""

    arrangement: Arrangement
    roles: tuple[Role, Role]
    reasons: tuple[Reason, ...]
    trace: tuple[Fact, ...]
    objections: tuple[Reason, ...] = ()
    """Of a second choice, the reasons that still speak against it."""


def stated_temperature_difference(setting: Setting) -> float | None:
    """The shaft's own, or else that between the rings of its bearings."""
    own = setting.shaft.temperature_difference
    return setting.request.temperature_difference if own is None else own


def temperature_difference(setting: Setting) -> float:
    """How much warmer than its housing the shaft runs, in K: as given, or else judged from the bearings' heat."""
    if (given := stated_temperature_difference(setting)) is not None:
        return given
    entry, celsius = shaft_knowledge().temperature_difference, setting.request.temperature or 0
    return float(entry.least + entry.share * max(0, celsius - entry.above))


def growth(setting: Setting) -> float:
    """How far the shaft grows or shrinks against its housing over the span, in mm."""
    return float(shaft_knowledge().steel.expansion * abs(temperature_difference(setting)) * setting.span)


def layouts(setting: Setting) -> list[Layout]:
    """The rules' choice, then the others that the request leaves open.

    The rules are asked about each support in turn. The more heavily loaded one speaks for the shaft as a whole.
    """
    radial = [
        max(case.radial(place.seat.at, place.other_at) for case in setting.loading.running) for place in setting.places
    ]
    shared = _shaft_facts(setting, radial)
    specs = [
        setting.pinned_spec(place, None, shared | _support_facts(setting, index, radial))
        for index, place in enumerate(setting.places)
    ]
    if specs[0].holds("runs_on_a_track"):
        raise InputError("shaft: a roller on a track is one bearing; leave shaft out and give its radial_load")
    whole = max(specs, key=lambda spec: (spec.facts.get("ball_demand") or 0, spec.duty.worst.radial))
    choices, trace = shaft_knowledge().choices, setting.trace(whole)
    first, reasons = _decide(choices.layout, whole)
    facing, for_facing = _decide(choices.facing, whole)
    locating, speaker, for_role = _locating(specs)

    def opposed(why: Sequence[Reason], against: Sequence[Reason] = ()) -> Layout:
        why = list({reason.rule: reason for reason in (*why, *for_facing)}.values())
        return Layout(
            cast(Arrangement, facing), ("opposed", "opposed"), tuple(why), _behind(why, trace), tuple(against)
        )

    def located(index: int, why: Sequence[Reason], why_here: Sequence[Reason]) -> Layout:
        facts = {fact.name: fact for fact in (*_behind(why_here, setting.trace(speaker)), *_behind(why, trace))}
        roles: tuple[Role, Role] = ("locating", "floating") if index == 0 else ("floating", "locating")
        return Layout("locating_floating", roles, (*why, *why_here), tuple(facts.values()))

    why = reasons if first != "opposed" else _overruled(reasons)
    floating = [located(locating, why, for_role)]
    if not any(spec.holds(fact) for spec in specs for fact in choices.role_fixed_by):
        floating.append(located(1 - locating, why, _overruled(for_role)))
    fixed = any(map(whole.holds, choices.layout_fixed_by)) or any(place.part for place in setting.places)
    if first == "opposed":
        return [opposed(reasons), *([] if fixed else floating)]
    against = _reasons(whole, choices.against_opposing, agrees=False)
    return [*floating, *([] if fixed else [opposed(_overruled(reasons), against)])]


def _overruled(reasons: Iterable[Reason]) -> list[Reason]:
    """The reasons for and against one choice, as they bear on the other."""
    return [replace(reason, effect="avoid" if reason.effect == "prefer" else "prefer") for reason in reasons]


def _decide(outcomes: Mapping[str, str], spec: Specification) -> tuple[str, list[Reason]]:
    """The outcome, with the rules for it and those that it overrules. The last fact is a fallback, and no objection."""
    held = [fact for fact in outcomes if spec.holds(fact)]
    outcome = outcomes[held[0]]
    speaking = held[:-1] or held
    reasons = [each for fact in speaking for each in _reasons(spec, fact, agrees=outcomes[fact] == outcome)]
    return outcome, sorted(reasons, key=lambda reason: reason.effect != "prefer")


def _locating(specs: Sequence[Specification]) -> tuple[int, Specification, list[Reason]]:
    """Which support locates, the specification that settled it, and why."""
    for fact, role in shaft_knowledge().choices.role.items():
        holders = [index for index, spec in enumerate(specs) if spec.holds(fact)]
        if len(holders) == 1:
            (index,) = holders
            return index if role == "locating" else 1 - index, specs[index], _reasons(specs[index], fact, agrees=True)
    return 0, specs[0], []


def _reasons(spec: Specification, fact: str, *, agrees: bool) -> list[Reason]:
    return [
        Reason(rule.id, rule.because, rule.source, "prefer" if agrees else "avoid", basis=rule.basis)
        for rule in spec.conclusions.fired
        if fact in rule.facts
    ]


def _behind(reasons: Iterable[Reason], trace: Sequence[Fact]) -> tuple[Fact, ...]:
    return tuple(chain_behind((name for reason in reasons for name in reason.basis), trace))


def _highest_thrust(setting: Setting) -> float:
    return max(abs(case.thrust) for case in setting.loading.running)


def _is_single_row(profile: Profile) -> bool:
    return bool(profile.pairs and profile.role == "radial")


def _shaft_facts(setting: Setting, radial: Sequence[float]) -> dict[str, FactValue]:
    places, forces = setting.places, setting.loading.stated
    named = [_is_single_row(place.profile) for place in places if place.profile]
    facts: dict[str, FactValue] = {
        "span": setting.span,
        "shaft_growth": growth(setting),
        "named_rows": float(sum(named)),
        "named_others": float(len(named) - sum(named)),
    }
    if bores := [place.bore for place in places if place.bore]:
        facts["span_ratio"] = setting.span / max(bores)
    if axial := _highest_thrust(setting):
        facts["thrust_ratio"] = axial / max(sum(radial), axial / 1000)
    left, right = sorted(place.seat.at for place in places)
    if forces and not left <= max(forces, key=lambda force: math.hypot(force.y, force.z)).at <= right:
        facts["overhung"] = True
    if asked := {place.seat.role for place in places if place.seat.role}:
        facts["layout_asked"] = "opposed" if "opposed" in asked else "locating_floating"
    return facts


def _support_facts(setting: Setting, index: int, radial: Sequence[float]) -> dict[str, FactValue]:
    place, other, axial = setting.places[index], setting.places[1 - index], _highest_thrust(setting)
    facts: dict[str, FactValue] = {}
    if place.seat.role:
        facts["role_asked"] = place.seat.role
    if profile := place.profile:
        for_thrust = profile.pairs or profile.role == "thrust" or profile.thrust_row
        facts["named_for"] = "radial_load" if profile.axial == "none" else "thrust" if for_thrust else "either"

    def strain(at: Place, load: float) -> float:
        return ball_load(load, axial) / (ball_rating(at.bore) if at.bore and place.bore and other.bore else 1)

    work = setting.work
    comparisons = {
        "nearest_the_work": work is not None and abs(work.at - place.seat.at) < abs(work.at - other.seat.at),
        "more_reserve": strain(place, radial[index]) < strain(other, radial[1 - index]),
        "more_radial_load": radial[index] > radial[1 - index],
    }
    return facts | {name: True for name, holds in comparisons.items() if holds}
