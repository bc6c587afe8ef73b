"""Every check, in the order in which a report shows them. One that does not apply to a part returns None."""

from collections.abc import Iterator, Sequence

from advisor.inference.schema import Rule
from advisor.verification.checks import (
    clearance,
    fatigue,
    grease,
    minimum_load,
    modified_life,
    precision,
    preload,
    speed,
    stiffness,
    strength,
    surroundings,
    temperature,
    thrust,
)
from advisor.verification.rated_life import RatedLife
from advisor.verification.rating_case import Finding, RatingCase
from advisor.verification.running.heat import running_temperature


def _findings(case: RatingCase, basic: RatedLife) -> Iterator[Finding | None]:
    heat = running_temperature(case, basic)
    yield fatigue.fatigue_life(case, basic)
    yield modified_life.modified_life(case, basic, heat)
    yield modified_life.lubricant_film(case, basic, heat)
    yield strength.static_safety(case)
    yield speed.speed(case)
    yield thrust.axial_limit(case)
    if case.profile.role == "follower":
        yield strength.track_capacity(case)
        yield strength.stud_strength(case) if case.profile.mounting == "stud" else None
        yield strength.ring_strength(case)
    yield preload.axial_stiffness(case)
    yield stiffness.radial_stiffness(case)
    yield preload.preload_liftoff(case)
    yield minimum_load.minimum_load(case, basic)
    yield grease.grease_life(case, basic, heat)
    if mounting := clearance.mounting_to_check(case, basic, heat):
        yield clearance.operating_clearance(case, mounting)
        yield clearance.ring_fit(case, mounting)
    yield surroundings.misalignment(case)
    yield temperature.temperature(case, basic, heat)
    yield surroundings.raceway_hardness(case)
    yield surroundings.load_direction(case)
    yield surroundings.envelope(case)
    yield precision.precision_class(case)
    yield preload.arrangement(case)


def run_checks(case: RatingCase, basic: RatedLife, bars: Sequence[Rule]) -> tuple[Finding, ...]:
    """The findings of every check. Each rule that excludes the part fails the check that it names."""
    findings: dict[str, Finding] = {}
    recording = case.sheet.record
    for finding in _findings(case, basic):
        working = recording and case.sheet.take()
        if finding:
            findings[finding.id] = finding._replace(working=working) if working else finding
    for rule in bars:
        remark = f"{rule.because} {rule.remedy or ''}".strip()
        earlier = findings.get(rule.check)
        if earlier and earlier.status == "fail":
            findings[rule.check] = earlier._replace(remark=f"{earlier.remark} {remark}".strip())
        else:
            limits = [test.least for test in rule.conditions if test.fact == rule.check and test.least > 0]
            value, limit = (earlier.value, round(limits[0], 12)) if earlier and limits else (None, None)
            findings[rule.check] = Finding(rule.check, "fail", rule.source, value, limit, remark=remark)
    return tuple(findings.values())
