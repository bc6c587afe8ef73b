"""The check of the most thrust that a bearing takes, whatever its life."""

import math

from advisor.calc.loads import rib_thrust
from advisor.calc.preload import side_loads
from advisor.data.factors import factors
from advisor.data.sources import cite
from advisor.duty.duty import Load
from advisor.model.working import SCRATCH, Sheet, apply
from advisor.verification import rating
from advisor.verification.rating_case import Finding, RatingCase, at_most

_RADIAL_BESIDE_THRUST = 0.55


def axial_limit(case: RatingCase) -> Finding | None:
    """Beyond it the balls ride over the shoulder of their groove, ribs overheat, or a sleeve slips."""
    part, sheet, rows, thrust = case.part, case.sheet, case.rows, case.duty.worst.axial
    if listed := part.number("axial_limit"):
        source = cite("nachi-3205-5", "2.4.4")
        if not case.duty.loads_known:
            return Finding("axial_limit", "unknown", source, remark="The load is needed.")
        limit = sheet.given("i", rows.carrying) * sheet.given("F_lim", listed)
        limit = sheet.step("Limit of the rows that carry the thrust", "F_max", limit, "N", part.source)
        if preload := case.bearing_set.preload_force:
            thrust = side_loads(preload, thrust, rows.carrying, rows.total - rows.carrying)[0]
            sheet.step("Thrust on those rows, with the preload", "F_a1", thrust, "N", cite("judgement"))
        finding = at_most("axial_limit", thrust, limit, source)
        if not part.C0 and case.duty.worst.radial + case.duty.worst.moment:
            return _with_radial_load(case, finding)
        return finding
    if not thrust:
        return None
    if case.profile.axial == "light":
        return _on_the_ribs(case)
    if case.profile.axial_share_of_C0:
        return _in_a_groove(case, case.profile.axial_share_of_C0)
    if case.profile.load_model == "spherical_thrust" and case.duty.worst.radial:
        return _beside_the_thrust(case)
    return _on_a_sleeve(case) if part.details.get("bore_form") == "tapered" and case.profile.axial == "both" else None


def _in_a_groove(case: RatingCase, share: float) -> Finding:
    part, light = case.part, factors().light_deep_groove
    if not part.C0:
        return Finding("axial_limit", "unknown", light.source, remark="It follows from C0, which the table lacks.")
    slope, offset = light.outside_below
    if part.d <= light.bore_up_to or slope * part.d + offset > part.D:
        share = min(share, light.share_of_C0)
    limit = case.sheet.step("Most thrust", "F_max", share * case.sheet.given("C_0", part.C0), "N", light.source)
    return at_most("axial_limit", case.duty.worst.axial, limit, light.source)


def _on_a_sleeve(case: RatingCase) -> Finding:
    entry, sheet, part = factors().sleeve_thrust, case.sheet, case.part
    limit = entry.per_area * sheet.given("B", part.B or 0) * sheet.given("d", part.d)
    limit = sheet.step("Thrust that the sleeve holds by friction", "F_max", limit, "N", entry.source)
    finding = at_most("axial_limit", case.duty.worst.axial, limit, entry.source)._replace(margin=None)
    remark = "On an adapter sleeve it would slip. Set it against a shoulder."
    return finding if finding.status == "pass" else finding._replace(status="unknown", remark=remark, reluctant=True)


def _beside_the_thrust(case: RatingCase) -> Finding:
    load = max(case.duty.static_loads, key=lambda each: each.radial - _RADIAL_BESIDE_THRUST * each.axial)
    remark = f"That is the radial load, which may be {_RADIAL_BESIDE_THRUST} times the thrust at most."
    limit = _RADIAL_BESIDE_THRUST * load.axial
    return at_most("axial_limit", load.radial, limit, cite("judgement", "the usual bound"), remark)._replace(
        margin=None
    )


def _on_the_ribs(case: RatingCase) -> Finding:
    """Sliding at the ribs makes heat, and the rollers need a radial load to keep them from tipping."""
    duty, part, entry = case.duty, case.part, factors().rib_thrust
    if not (part.C0 and part.B):
        return Finding(
            "axial_limit", "unknown", entry.source, remark="It follows from C0 and B, which the table lacks."
        )
    large = math.pi * part.B * (part.d + part.D) > entry.large_above
    static = 7.5 * (part.C0 / 1000) ** (2 / 3) if large else part.C0 / 1000
    # A user's part has its diameter series in its number. Where that does not tell, the weaker ribs are taken.
    k, power = entry.strength["light" if part.family is None or part.family % 10 == 2 else "other"]
    k1, k2 = entry.oil if duty.oiled else entry.grease

    def limit_of(load: Load, speed: float, sheet: Sheet) -> float:
        limit = sheet.step(
            "What the ribs bear", "F_rib", 1000 * k * sheet.given("D", part.D) ** power, "N", entry.source
        )
        if not speed:
            return limit
        radial, diameters = sheet.given("F_r", load.radial), sheet.given("d", part.d) + sheet.given("D", part.D)
        by_heat = rib_thrust(k1, k2, sheet.given("C_0", static), sheet.given("n", speed), diameters, radial)
        by_heat = sheet.step("What their sliding allows, with C0 in kN", "F_heat", by_heat, "N", entry.source)
        most = apply("min", limit, by_heat, entry.share_of_radial["most"] * radial)
        return sheet.step("The least of those and half the radial load", "F_max", most, "N", entry.source)

    steps = [(phase.load, duty.rolling_speed(phase.speed), 1.0) for phase in duty.phases if phase.load.axial]
    if duty.peak and duty.peak.axial:
        steps.append((duty.peak, 0, entry.peak))
    load, speed, times = min(steps, key=lambda step: step[2] * limit_of(step[0], step[1], SCRATCH) / step[0].axial)
    finding = at_most("axial_limit", load.axial, times * limit_of(load, speed, case.sheet), entry.source)
    if speed and load.axial > entry.share_of_radial["safe"] * load.radial:
        return finding.in_doubt("NTN allows no more thrust than 0.4 times the radial load.", reluctant=True)
    if (duty.request.misalignment or 0) > math.radians(entry.tilt_arcmin / 60):
        return finding.in_doubt("The limit is for a misalignment within one minute of arc.", reluctant=True)
    return finding._replace(remark="It needs a full oil film at the ribs (κ of 2 or more).")


def _with_radial_load(case: RatingCase, finding: Finding) -> Finding:
    """With no C0 to bound it, a radial load passes only while its static equivalent is within the axial limit."""
    quiet = case.on(SCRATCH)
    equivalent = max(rating.static_load(quiet, load)[0] for load in case.duty.static_loads)
    if equivalent <= (finding.limit or 0):
        return finding
    screen = (finding.limit or 0) / case.rows.carrying * case.rows.total
    if case.duty.worst.radial > screen:
        remark = "That is the radial load, above what all its rows together could carry as thrust."
        return at_most("axial_limit", case.duty.worst.radial, screen, cite("judgement", "screening limit"), remark)
    return finding.in_doubt("The radial load is high, and no static rating is printed for it.", reluctant=True)
