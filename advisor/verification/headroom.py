"""How far the load and the speed may rise before a part fails, and how its life falls with load."""

import itertools
import math
from collections.abc import Sequence
from typing import Literal

from advisor.calc.life import EXPONENT
from advisor.data.advising import check_entry
from advisor.model.advice import Headroom
from advisor.model.units import amount, figure
from advisor.model.working import SCRATCH
from advisor.verification.checks import run_checks
from advisor.verification.rated_life import rated_life
from advisor.verification.rating_case import Finding
from advisor.verification.verification import Verification

_FARTHEST = 1000.0
_PRECISION = 1.002
_JUST_SHORT = 1.0001
_NUDGE = 1.1
_GUESSES = 6
"""After this many tries by the secant, bisection takes over."""
_CURVE = tuple(2 ** (step / 2) for step in range(-4, 5))


def headroom(result: Verification, *, of_speed: bool = True) -> tuple[Headroom, ...]:
    """Nothing for a part that fails already, or for a quantity that could grow a thousandfold."""
    duty = result.case.duty
    if result.stopped_by or duty.missing:
        return ()
    found = []
    if any(duty.worst) and (limit := _first_failure(result, "load")):
        factor, check, _ = limit
        loads = zip(("radial", "axial", "moment"), duty.worst, ("N", "N", "N·m"), strict=True)
        given = [(name, load * factor, unit) for name, load, unit in loads if load]
        listing = ", ".join(f"{name} {amount(load, unit)}" for name, load, unit in given)
        text = f"All loads may rise to {figure(factor, 3)} times ({listing}) before {_stops(check)}."
        found.append(Headroom("load", factor, given[0][1], given[0][2], check.id, text))
    if of_speed and duty.running and (limit := _first_failure(result, "speed")):
        factor, check, there = limit
        speed, unit = (
            factor * max(phase.speed for phase in duty.phases),
            "cycles/min" if duty.request.swing or duty.linear else "rpm",
        )
        text = f"The speed may rise to {amount(speed, unit)} before {_stops(check)}."
        if any(each.id == "speed" and each.status == "unknown" for each in there.all_findings):
            text += " Near that speed, ask the maker to confirm the limit."
        found.append(Headroom("speed", factor, speed, unit, check.id, text))
    return tuple(found)


def _stops(check: Finding) -> str:
    return f"the {check_entry(check.id).title.lower()} check {'fails' if check.status == 'fail' else 'is in doubt'}"


def governing(result: Verification) -> str | None:
    """The worst failed check; else the one that fails first as the load rises; else the one with the least margin."""
    if failed := [each for each in result.findings if each.status == "fail"]:
        return min(failed, key=lambda each: each.margin or 0).id
    heavier = result.case.on(SCRATCH, result.case.duty.scaled(load=_NUDGE))
    reached = _crossings(1, result.findings, _NUDGE, run_checks(heavier, rated_life(heavier), ()))
    margins = {each.id: each.margin for each in result.findings if each.margin is not None}
    return min(reached or margins, key=(reached or margins).__getitem__, default=None)


def _first_failure(
    result: Verification, quantity: Literal["load", "speed"]
) -> tuple[float, Finding, Verification] | None:
    """The highest factor that still passes, the check that fails just above it, and the part at that factor."""
    passes, fails, check, there = 1.0, _FARTHEST, None, result
    last, factor = (1.0, result), _first_guess(result, quantity)
    for attempt in itertools.count():
        tried = result.again(result.case.duty.scaled(**{quantity: factor}))
        if stop := tried.stopped_by:
            fails, check = factor, stop
        else:
            passes, there = factor, tried
        if fails / passes <= _PRECISION:
            break
        guess = _crossing(*last, factor, tried) if attempt < _GUESSES else None
        last = (factor, tried)
        # Each try must narrow the bracket, and the last one must close it from the other side.
        step = _PRECISION**0.9
        factor = min(max(guess / _JUST_SHORT, passes * step), fails / step) if guess else math.sqrt(passes * fails)
    return (passes, check, there) if check else None


def _first_guess(result: Verification, quantity: Literal["load", "speed"]) -> float:
    """Just short of the limit, if one of the usual checks sets it and follows its usual law."""
    laws = {"life": 1.0, "speed": 1.0}
    if quantity == "load":
        laws = {"life": EXPONENT[result.case.profile.contact], "static_safety": 1.0}
    limits = (each.margin ** (1 / laws[each.id]) for each in result.all_findings if each.id in laws and each.margin)
    return min(max(min(limits, default=2.0) / _JUST_SHORT, _PRECISION), _FARTHEST / 2)


def _crossings(one: float, at_one: Sequence[Finding], other: float, at_other: Sequence[Finding]) -> dict[str, float]:
    """The logarithm of the factor at which each margin would reach 1, if it follows a power of the factor."""
    return {
        before.id: math.log(one)
        + math.log(before.margin) * math.log(other / one) / math.log(before.margin / after.margin)
        for before, after in zip(at_one, at_other, strict=False)
        if before.id == after.id and before.margin and after.margin
        if (before.margin - after.margin) * (other - one) > 1e-12
    }


def _crossing(one: float, at_one: Verification, other: float, at_other: Verification) -> float | None:
    crossings = _crossings(one, at_one.all_findings, other, at_other.all_findings)
    return math.exp(min(*crossings.values(), math.log(_FARTHEST))) if crossings else None


def life_curve(result: Verification) -> tuple[tuple[float, float], ...]:
    """Life in hours at a quarter to four times the loads."""
    case = result.case
    if case.duty.missing or not any(any(phase.load) for phase in case.duty.running):
        return ()
    lives = [rated_life(case.on(SCRATCH, case.duty.scaled(load=factor))).hours for factor in _CURVE]
    return tuple(zip(_CURVE, lives, strict=True)) if math.inf not in lives else ()
