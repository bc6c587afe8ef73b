"""Changes that let a whole shaft pass: a single bearing's remedies, tried on the shaft, and the shaft's own."""

import json
import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from advisor.data.shaft import shaft_knowledge
from advisor.duty.duty import LOADS
from advisor.duty.specification import Specification
from advisor.model.advice import Remedy
from advisor.model.errors import InputError
from advisor.model.request import Request
from advisor.model.shaft import Seat
from advisor.model.units import amount, significant
from advisor.selection.remedies import find_remedies
from advisor.tasks.shaft.solution import Solution, solve
from advisor.verification.rating_case import Finding
from advisor.verification.verification import Verification

_CLEAR = 0.94
"""Of the allowed speed, so that two digits of it are still allowed."""


def shaft_remedies(solution: Solution) -> tuple[Remedy, ...]:
    """Each has been run on the whole shaft, and leaves no support without a match."""
    failing = [side for side, outcome in enumerate(solution.outcomes) if outcome.status == "no_match"]
    attempt = cache(lambda change: _attempt(solution, json.loads(change)))  # Both supports ask for the same changes.
    found = [*_thicker_shaft(solution), *_farther_apart(solution), *_slower(solution)]
    for side in failing if solution.status == "no_match" else ():
        own = _of_support(solution, side, failing, attempt)
        found += [each for each in own if each.change not in [remedy.change for remedy in found]]
    return tuple(found)


def _attempt(solution: Solution, change: dict[str, Any]) -> Solution | None:
    try:
        request = solution.setting.request.changed(change)
        again = solve(request, request.shaft, solution.setting.knowledge, first_only=True) if request.shaft else None
    except InputError:  # The change contradicts another key, or the allowance of work has run out.
        return None
    return again if again and not again.stuck else None


def _described(solution: Solution) -> dict[str, Any]:
    return solution.setting.shaft.model_dump(mode="json", exclude_defaults=True)


def _of_support(
    solution: Solution, side: int, failing: list[int], attempt: Callable[[str], Solution | None]
) -> list[Remedy]:
    outcome = solution.outcomes[side]
    stated = outcome.found.spec.duty.stated.given()

    def for_the_shaft(change: Mapping[str, Any]) -> dict[str, Any]:
        """A size goes to the supports that fail. Loads and slopes follow from the shaft, so they cannot be changed."""
        if any(key in LOADS or (key == "misalignment" and solution.setting.sections) for key in change):
            return {}
        sizes, shaft = {key: value for key, value in change.items() if key in Seat.model_fields}, _described(solution)
        for each in failing:
            shaft["supports"][each] |= sizes
        whole = {key: value for key, value in change.items() if key not in sizes or value is None}
        if "bore" in whole and outcome.place.bore_from_shaft:  # Left quite open, it would come from the shaft again.
            whole["bore_min"] = stated["bore"] / 2
        return whole | ({"shaft": shaft} if sizes else {})

    def passing(changed: Request) -> Verification | None:
        given = changed.given()
        change = for_the_shaft({key: given.get(key) for key in stated | given if stated.get(key) != given.get(key)})
        again = attempt(json.dumps(change, sort_keys=True)) if change else None
        return again.outcomes[side].chosen if again and again.status in ("selected", "type_only") else None

    remedies, names = [], " and ".join(solution.outcomes[each].place.name for each in failing)
    for remedy in find_remedies(outcome.found.spec, outcome.found.missed, passing):
        change, (action, _, result) = for_the_shaft(remedy.change), remedy.text.partition(": then ")
        where = f" at {names}" if "shaft" in change else ""
        text = f"{action}{where}: then {result.removesuffix('.')} at {outcome.place.name}."
        remedies.append(Remedy(change, remedy.part, text))
    return remedies


def _thicker_shaft(solution: Solution) -> list[Remedy]:
    """Where the slope or the critical speed may stand in the way: the least thickening with which nothing fails."""
    tilted = [each for each in solution.outcomes if each.status != "selected" and _limited_by_tilt(each.found.spec)]
    if (
        not (solution.setting.sections and (tilted or _failure(solution, "critical_speed")))
        or solution.status == "needs_input"
    ):
        return []

    def thicker(factor: float) -> list[Remedy]:
        shaft = _described(solution)
        for holder in (shaft, *shaft.get("sections", ())):
            if "diameter" in holder:
                holder["diameter"] = round(holder["diameter"] * factor, 3)
        for seat, place in zip(shaft["supports"], solution.setting.places, strict=True):
            if place.bore_from_shaft:
                seat["bore"] = place.bore
        action = f"Make the shaft {100 * (factor - 1):.0f} % thicker between its seats"
        return _tried(solution, {"shaft": shaft}, action, (tilted or solution.outcomes)[0].place.name)

    *lesser, most = shaft_knowledge().thickening
    thickest = thicker(most)
    return thickest and next(filter(None, map(thicker, lesser)), thickest)


def _farther_apart(solution: Solution) -> list[Remedy]:
    """Where the bearings overlap: the second support moved just clear of the first."""
    if not ((failure := _failure(solution, "spacing")) and failure.limit):
        return []
    shaft, (first, second), span = _described(solution), solution.setting.places, math.ceil(failure.limit)
    at = shaft["supports"][1]["at"] = first.seat.at + math.copysign(span, second.seat.at - first.seat.at)
    return _tried(solution, {"shaft": shaft}, f"Move {second.name} to {amount(at, 'mm')}", second.name)


def _slower(solution: Solution) -> list[Remedy]:
    """Where one steady speed is too near the critical one: a little below what is allowed."""
    if not ((failure := _failure(solution, "critical_speed")) and failure.limit) or solution.setting.request.duty:
        return []
    speed = significant(_CLEAR * failure.limit)
    return _tried(solution, {"speed": speed}, f"Run at {amount(speed, 'rpm')}", solution.setting.places[0].name)


def _failure(solution: Solution, check: str) -> Finding | None:
    return next((each for each in solution.findings if each.id == check and each.status == "fail"), None)


def _tried(solution: Solution, change: dict[str, Any], action: str, support: str) -> list[Remedy]:
    """The remedy, if the change gives both supports a part and leaves the shaft itself in no doubt that it mends."""
    again = _attempt(solution, change)
    if not again or again.status != "selected":
        return []
    if _failure(solution, "critical_speed") and any(each.status != "pass" for each in again.findings):
        return []
    chosen = {each.place.name: each.chosen for each in again.outcomes if each.chosen}
    listing = " and ".join(f"{each.part.part} at {name}" for name, each in chosen.items())
    sure = all(each.verdict == "pass" for each in chosen.values()) and all(e.status == "pass" for e in again.findings)
    return [
        Remedy(change, chosen[support].part.part, f"{action}: then {listing} {'pass' if sure else 'fail no check'}.")
    ]


def _limited_by_tilt(spec: Specification) -> bool:
    return any(rule.then == "exclude" and rule.check == "misalignment" for rule in spec.conclusions.fired)
