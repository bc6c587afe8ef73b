"""The check of the basic rating life."""

import math

from advisor.calc.life import EXPONENT, basic_rating_life
from advisor.data.sources import cite
from advisor.model.units import amount, significant
from advisor.model.working import SCRATCH
from advisor.verification import rating
from advisor.verification.rated_life import LIFE, RatedLife
from advisor.verification.rating_case import Finding, RatingCase, at_least

_SLOW = 100
"""Up to this rpm, static safety decides, so a load beyond the life formula leaves a part in the running."""
_ROOM_FOR_Y = 1.4
"""An estimated Y is within a tenth, which moves a life by this much."""


def _beyond_the_formula(case: RatingCase, basic: RatedLife) -> str:
    quiet, part = case.on(SCRATCH), case.part
    load = max((rated.load for rated in basic.phases), default=0)
    if load > rating.set_rating(quiet, rating.row_rating(quiet, "C", part.C)) / 2:
        return "The load is above half of C, where the life formula no longer holds."
    if part.C0 and load > rating.rated_rows(case) * rating.row_rating(quiet, "C_0", part.C0):
        return "The load is above C0, where the life formula no longer holds."
    return ""


def _travel_life(case: RatingCase) -> Finding:
    load, remark = case.duty.load_factor * case.duty.worst.radial, "A life in hours needs the stroke and the speed."
    if load:
        km = 50 * basic_rating_life(case.part.C, load, EXPONENT[case.profile.contact]) * case.duty.a1
        remark = f"It travels {amount(significant(km, 3), 'km')}. {remark}"
    return Finding("life", "unknown", cite("thk"), remark=remark)


def fatigue_life(case: RatingCase, basic: RatedLife) -> Finding | None:
    """The basic rating life against the hours asked."""
    duty = case.duty
    if duty.missing:
        needed = " and the ".join("speed" if key == "speed" else "load" for key in duty.missing)
        return Finding("life", "unknown", LIFE, remark=f"The {needed} {'are' if ' ' in needed else 'is'} needed.")
    if not duty.running:
        return _travel_life(case) if duty.linear else None
    if basic.hours == math.inf:
        return Finding(
            "life", "pass", LIFE, remark="With neither load nor preload there is no fatigue.", working=basic.working
        )
    finding = at_least("life", basic.hours, duty.life, LIFE)
    if basic.working:
        finding = finding._replace(working=basic.working)
    if beyond := _beyond_the_formula(case, basic):
        return finding.in_doubt(beyond, reluctant=True)._replace(short=duty.top_speed > _SLOW)
    if duty.linear and (duty.request.stroke or 0) <= 2 * (case.part.B or 0):
        return finding.in_doubt("The stroke is at most twice its length, where THK's formula may not hold.")
    if duty.worst.axial and case.part.details.get("factors") == "estimated" and basic.hours < _ROOM_FOR_Y * duty.life:
        return finding.in_doubt("Its e and Y are estimates, and the margin is small. Compare the datasheet's.")
    if doubt := next((each for each in case.part.corrections if each.kind == "doubtful" and each.field == "C"), None):
        return finding.in_doubt(f"The rating is in doubt. {doubt.reason}", reluctant=True)
    # A pure radial load on one row needs no factor, so a missing one does not matter there.
    remarked = [each for each in basic.factors if each.remark] if duty.worst.axial or duty.worst.moment else []
    if remarked and remarked[0].guessed:
        return finding.in_doubt(remarked[0].remark)
    if case.bearing_set.preload != "none" and not case.bearing_set.listed:
        return finding.in_doubt("The table gives no preload force, so the life leaves the preload out.")
    return finding._replace(remark=remarked[0].remark) if remarked else finding
