"""The basic rating life of a case, and the equivalent load of each phase, which several checks take."""

import math
from typing import NamedTuple

from advisor.calc import life
from advisor.calc.load_factors import Factors
from advisor.data.sources import cite
from advisor.duty.duty import Phase
from advisor.model.working import SCRATCH, Step, apply
from advisor.verification import rating
from advisor.verification.rating_case import RatingCase

STEPS_SHOWN = 4
LIFE = cite("nachi-3205-5", "eq. 2-1, 2-2")


class Rated(NamedTuple):
    """A running phase's equivalent load in N, with the load factor, and its basic life in hours."""

    load: float
    life: float
    row_load: float
    """The equivalent load on the hardest-worked bearing of a set, for formulas that take one bearing's rating."""


class RatedLife(NamedTuple):
    """The life in hours at the asked reliability, from each running phase. One that does not turn has no phases."""

    hours: float = math.inf
    phases: tuple[Rated, ...] = ()
    factors: tuple[Factors, ...] = ()
    working: tuple[Step, ...] = ()


def _phase_life(case: RatingCase, phase: Phase) -> tuple[Rated, Factors]:
    sheet, duty = case.sheet, case.duty
    exponent = life.EXPONENT[case.profile.contact]
    row = rating.row_rating(case, "C", case.part.C)
    load, factors = rating.dynamic_load(case, phase.load)
    revolutions, row_load = math.inf, float(load) / rating.set_factor(case)
    if load:
        revolutions = life.basic_rating_life(rating.set_rating(case, row), load, exponent)
        revolutions = sheet.step("Basic rating life", "L_10", revolutions, "million rev", LIFE)
    if case.bearing_set.preload_force or (case.rows.opposed and case.rows.total > 2):
        rows = rating.row_loads(case, phase.load)
        row_load = max([row_load, *(float(each.load) for each in rows)])
        load = max(load, row_load)
        revolutions = _lower_life(case, revolutions, row, rows)
    if revolutions == math.inf:
        return Rated(0.0, math.inf, 0.0), factors
    speed = sheet.given("n", phase.speed)
    if duty.linear and duty.request.stroke:
        sheet.step("Travel life", "L_km", 50 * revolutions, "km", cite("thk"))
        rolled = life.travel_speed(speed, sheet.given("s", duty.request.stroke))
        speed = sheet.step("Speed that uses the rating up as fast as the stroke", "n_e", rolled, "rpm", cite("thk"))
    elif duty.request.swing:
        rolled = life.oscillating_speed(speed, sheet.given("θ", duty.request.swing))
        speed = sheet.step("Speed that rolls as far as the swing", "n_e", rolled, "rpm", cite("iko"))
    hours = sheet.step("Life in hours", "L_h", life.hours(revolutions, speed), "h", LIFE)
    return Rated(float(load), hours, row_load), factors


def _lower_life(case: RatingCase, by_formula: float, row_rating: float, rows: list[rating.RowLoad]) -> float:
    """The lower of the catalogue's life for the set, and the life of its rows with the preload counted."""
    sheet, method = case.sheet, cite("judgement", "each row as a single bearing, Weibull slope 10/9")
    lives: list[float] = []
    for number, (count, load) in enumerate(rows, 1):
        if load:
            one = life.basic_rating_life(row_rating, load, life.EXPONENT[case.profile.contact])
            lives += count * [sheet.step("Life of such a row", f"L_{number}", one, "million rev", LIFE)]
    if not lives:
        return by_formula
    together = sheet.step("Life of the rows together", "L_rows", life.system_life(lives), "million rev", method)
    if by_formula == math.inf:
        return together
    return sheet.step("The lower of the two", "L", apply("min", by_formula, together), "million rev", method)


def over_cycle(case: RatingCase, lives: list[float]) -> float:
    """The life over all phases at the asked reliability, from each running phase's life."""
    sheet, duty = case.sheet, case.duty
    total = lives[0]
    if len(duty.phases) > 1:
        shares = [(phase.share, hours) for phase, hours in zip(duty.running, lives, strict=True)]
        if len(shares) <= 2 * STEPS_SHOWN:
            shares = [(sheet.given(f"q_{n}", q), sheet.given(f"L_h{n}", h)) for n, (q, h) in enumerate(shares, 1)]
        else:
            shares = [(q, float(h)) for q, h in shares]
        text = "Life over the duty cycle, q being each running step's share of the time"
        total = sheet.step(text, "L_h", life.cycle_life(shares), "h", cite("judgement", "damage adds up linearly"))
    if duty.a1 != 1:
        text = f"Life at {duty.reliability:g} % reliability"
        total = sheet.step(text, "L_n", sheet.given("a_1", duty.a1) * total, "h", cite("iso-281"))
    return total


def rated_life(case: RatingCase) -> RatedLife:
    """Of a long cycle, only the most damaging steps show their working."""
    duty, quiet = case.duty, case.on(SCRATCH)
    if duty.missing or not duty.running:
        return RatedLife()
    shown = list(range(len(duty.running))) if case.sheet.record else []
    if len(shown) > STEPS_SHOWN:
        shown.sort(key=lambda n: _phase_life(quiet, duty.running[n])[0].life / duty.running[n].share)
        del shown[STEPS_SHOWN:]
    results = []
    for number, phase in enumerate(duty.running):
        recorded = number in shown
        if recorded and len(duty.phases) > 1:
            case.sheet.step(f"Running step {number + 1}: its share of the time", f"q_{number + 1}", phase.share)
        results.append(_phase_life(case if recorded else quiet, phase))
    phases, used = zip(*results, strict=True)
    lives = [rated.life for rated in phases]
    total = math.inf if min(lives) == math.inf else over_cycle(case, lives)
    return RatedLife(total, () if duty.linear else phases, used, case.sheet.take())
