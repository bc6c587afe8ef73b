"""The check of how long the grease lasts."""

import math

from advisor.data.factors import factors
from advisor.data.running import running
from advisor.model.units import amount, significant
from advisor.model.working import SCRATCH
from advisor.verification.rated_life import RatedLife
from advisor.verification.rating_case import Finding, RatingCase, at_least, not_checked
from advisor.verification.running import grease
from advisor.verification.running.heat import Temperature

_ID = "grease_life"


def grease_life(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding | None:
    """Grease that is never renewed must last the asked life. Other grease must last long enough to be renewed."""
    request, closed = case.duty.request, grease.is_closed(case)
    if not basic.phases or not (request.lubrication == "grease" or (closed and case.duty.oiled)):
        return None
    if not (closed or request.relubrication is False):
        return _renewed(case, basic, heat)
    method = grease.method_of(case).method
    if method == "closed":
        return _closed(case, basic, heat)
    if method == "precision":
        finding = _against_life(case, grease.precision_life(case, basic, heat.value), "A long-life grease is assumed.")
        return _judged(case, finding, heat, grease.precision_life(case.on(SCRATCH), basic, heat.low))
    if method == "insert":
        return _insert(case, basic, heat)
    return _unrenewed(case, basic, heat) if method == "interval" and not closed else _without_a_method(case, heat)


def _hours(value: float) -> str:
    return amount(significant(value), "h")


def _against_life(case: RatingCase, hours: float, remark: str) -> Finding:
    return at_least(_ID, hours, case.duty.life, grease.method_of(case).source, remark)


def _judged(case: RatingCase, finding: Finding, heat: Temperature, at_best: float) -> Finding:
    """A shortfall fails only where the temperature is known and the kindest reading of the method falls short too."""
    hopeless = at_best < case.duty.life
    if finding.status == "pass" or (hopeless and heat.origin != "assumed"):
        return finding
    advice = "It rests on an assumed temperature." if heat.origin == "assumed" else "The method errs short."
    doubted = finding._replace(
        status="unknown", margin=None, short=hopeless and case.duty.request.relubrication is False
    )
    return doubted.in_doubt(f"{advice} Confirm it with the maker.", reluctant=hopeless)


def _closed(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding:
    entry, quiet = running().closed_grease, case.on(SCRATCH)
    hours = grease.closed_life(case, basic, heat.value, entry.long_life)
    remark = "That is the mean life of a long-life grease."
    if case.sheet.record and heat.value <= entry.standard.hottest:
        standard = grease.closed_life(quiet, basic, heat.value, entry.standard)
        remark = f"{remark[:-1]}; a standard one lasts about {_hours(standard)}."
    finding = _against_life(case, hours, remark)
    if finding.status == "pass":
        beyond = f"The formula stops at {entry.long_life.hottest:g} °C. Confirm the grease with the maker."
        return finding.in_doubt(beyond) if heat.value > entry.long_life.hottest else finding
    # The formula takes no credit below 70 °C, where SKF allows up to twice the life.
    cool = 2 if heat.origin == "assumed" else max(grease.by_heat(heat.low), 1)
    return _judged(case, finding, heat, cool * grease.closed_life(quiet, basic, heat.low, entry.long_life))


def _insert(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding:
    entry, differ = running().insert_regreasing, running().regreasing.makers_differ
    finding = _against_life(case, grease.insert_life(case, basic, heat.value), "That is for its standard grease.")
    heavy = max(each.row_load for each in basic.phases) > entry.holds_to.load_ratio * (
        case.part.number("C_likely") or case.part.C
    )
    if finding.status == "pass" and (
        heavy or heat.value > entry.temperature[-1] or case.part.dm * case.duty.top_speed > entry.holds_to.dmn
    ):
        return finding.in_doubt("The duty is beyond the range of the formula. Confirm it with the maker.")
    return _judged(case, finding, heat, differ * grease.insert_life(case.on(SCRATCH), basic, heat.low))


def _unrenewed(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding:
    """An open bearing that is never regreased. An interval is set well short of the grease's life."""
    entry = running().regreasing
    hours, kindest = (
        grease.interval(each, basic, at) or 0 for each, at in ((case, heat.value), (case.on(SCRATCH), heat.low))
    )
    finding = _against_life(case, min(hours, entry.longest), "That is when it would be due for regreasing.")
    return _judged(case, finding, heat, entry.makers_differ**2 * kindest)


def _renewed(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding | None:
    """The interval is a figure of the advice. It is a check where it is too short to keep, and for precision series."""
    row, shortest = grease.method_of(case), running().regreasing.shortest
    if (hours := grease.interval(case.on(SCRATCH), basic, heat.value)) is None:
        return not_checked(_ID, "No method gives its regreasing interval. Take the maker's.")
    if hours >= shortest and row.method != "precision":
        return None
    if case.sheet.record:
        grease.interval(case, basic, heat.value)
    if hours < shortest:
        remark = f"It needs fresh grease every {_hours(hours)}. Fit an automatic lubricator, or use oil."
        return Finding(_ID, "unknown", row.source, hours, remark=remark, reluctant=True)
    remark = "Regrease before then. A long-life grease is assumed."
    return Finding(_ID, "pass", row.source, hours, remark=remark)


def _without_a_method(case: RatingCase, heat: Temperature) -> Finding:
    easy, duty = factors().easy_on_grease, case.duty
    remark = "No method gives the life of its grease."
    hard = duty.top_speed > easy.speed_share * (case.part.speed_grease or math.inf) or heat.value > easy.temperature
    if hard or duty.life > running().regreasing.longest or duty.request.relubrication is False:
        return Finding(_ID, "unknown", grease.method_of(case).source, remark=f"{remark} Confirm it with the maker.")
    return not_checked(_ID, f"{remark} The duty is easy on it.")
