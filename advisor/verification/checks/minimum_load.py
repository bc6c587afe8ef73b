"""The check that the load keeps the elements rolling."""

from advisor.calc.loads import thrust_against_spin
from advisor.data.factors import factors
from advisor.data.sources import cite
from advisor.model.working import SCRATCH, Sheet, apply
from advisor.verification.rated_life import RatedLife
from advisor.verification.rating_case import Finding, RatingCase, at_least


def minimum_load(case: RatingCase, basic: RatedLife) -> Finding | None:
    """Too light a load lets the elements of a bearing without preload skid."""
    entry, sheet, part = factors().minimum_load, case.sheet, case.part
    kind = entry.kinds.get(case.profile.least_load or case.profile.contact)
    if not (kind and basic.phases and case.profile.skids) or case.bearing_set.preload != "none":
        return None
    if kind.C0 and not part.C0:
        return Finding("minimum_load", "unknown", kind.source, remark="It follows from C0, which the table lacks.")
    steps = [
        (rated.load / case.duty.load_factor, speed)
        for phase, rated in zip(case.duty.running, basic.phases, strict=True)
        if (speed := case.duty.rolling_speed(phase.speed)) * part.dm > entry.slow
    ]
    if not steps:
        return Finding("minimum_load", "pass", cite("judgement"), remark="It turns too slowly to skid.")

    def least_at(speed: float, sheet: Sheet) -> float:
        if not part.C0 or not kind.C0:
            return kind.C * sheet.given("C", part.C)
        static = sheet.given("C_0", part.C0)
        spun = kind.spin and thrust_against_spin(static, kind.spin, sheet.given("n", speed))
        return apply("max", kind.C0 * static, spun) if spun else kind.C0 * static

    load, speed = min(steps, key=lambda step: step[0] / least_at(step[1], SCRATCH)) if steps[1:] else steps[0]
    least = sheet.step("Least load", "P_min", least_at(speed, sheet), "N", kind.source)
    if at_least("minimum_load", load, least, kind.source).status == "pass":
        return Finding("minimum_load", "pass", kind.source, float(load), float(least))
    cure = "Take" if case.profile.axial in ("none", "light") else "Add a spring preload, or take"
    remark = f"The elements may skid at speed. {cure} a smaller bearing."
    return Finding("minimum_load", "unknown", kind.source, float(load), float(least), remark=remark)
