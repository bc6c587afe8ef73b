"""Checks against the highest load: static safety, and a follower's track, stud and ring."""

from functools import lru_cache

from advisor.calc import followers
from advisor.catalog.graph import Profile
from advisor.data.factors import factors
from advisor.data.sources import cite
from advisor.duty.duty import Load
from advisor.model.source import Source
from advisor.model.working import SCRATCH
from advisor.verification import rating
from advisor.verification.rating_case import Finding, RatingCase, at_least, at_most, not_checked


@lru_cache(maxsize=2048)
def _least_static_safety(profile: Profile, accuracy: str | None, *, shock: bool) -> tuple[float, Source, str, bool]:
    """The maker's least C0/P0 for this duty, its source, why, and whether the maker has a limit for shock."""
    entry = factors().static_safety[profile.static_limits]
    limits = entry.least[profile.contact]
    level = accuracy if accuracy and accuracy in limits else "normal"
    limit, why = limits[level], f"for {level} running accuracy"
    if profile.least_static_safety > limit:
        limit, why = profile.least_static_safety, "for this kind of cup"
    if shock and limits.get("shock", 0) > limit:
        limit, why = limits["shock"], "for shock"
    return float(limit), entry.source, why, "shock" in limits


def static_case(case: RatingCase) -> tuple[Load, float, Source, str]:
    """The load that asks most of C0, with the least safety against it, its source, and why.

    Where the maker has no limit for shock, the load factor raises that for running loads. A peak is the shock itself.
    """
    duty, request = case.duty, case.duty.request
    accuracy = request.accuracy or ("high" if case.needs_accuracy else None)
    limit, source, why, has_row = _least_static_safety(case.profile, accuracy, shock=request.shock != "none")
    worst, times = duty.static_loads[0], 1.0 if has_row else duty.load_factor
    if len(duty.static_loads) > 1:
        raised, quiet = {duty.peak: 1.0} if duty.peak else {}, case.on(SCRATCH)
        raised |= {phase.load: times for phase in duty.phases}
        worst, times = max(raised.items(), key=lambda each: each[1] * rating.static_load(quiet, each[0])[0])
    return worst, limit * times, source, f"The limit is that {why}{', times the load factor' * (times != 1)}."


def static_safety(case: RatingCase) -> Finding | None:
    """C0 / P0 under the worst of the loads."""
    part, sheet = case.part, case.sheet
    if not part.C0 and part.number("axial_limit"):
        return not_checked(
            "static_safety", "The maker prints no C0 for it, and gives the axial limit load in its place."
        )
    worst, limit, source, why = static_case(case)
    if not part.C0 or not case.duty.loads_known:
        remark = "The load is needed." if part.C0 else "The table gives no static rating C0."
        return Finding("static_safety", "unknown", source, limit=limit, remark=remark)
    load, used = rating.static_load(case, worst)
    if not load:
        return Finding("static_safety", "pass", source, limit=limit, remark="There is no load.")
    capacity = rating.row_rating(case, "C_0", part.C0)
    if (rows := rating.rated_rows(case)) > 1:
        capacity = rows * capacity
    safety = sheet.step("Static safety", "s_0", capacity / load, source=source)
    finding = at_least("static_safety", safety, limit, source, why)
    if doubt := next((each for each in part.corrections if each.kind == "doubtful" and each.field == "C0"), None):
        return finding.in_doubt(f"The rating is in doubt. {doubt.reason}", reluctant=True)
    return finding.in_doubt(used.remark) if used.guessed and worst.axial else finding


def _running_load(case: RatingCase) -> float:
    return case.duty.load_factor * max(phase.load.radial for phase in case.duty.phases)


def _highest_load(case: RatingCase) -> float:
    load = max(_running_load(case), case.duty.worst.radial)
    return case.sheet.step("Highest radial load: a peak, or the running load times its factor", "F_r", load, "N")


def track_capacity(case: RatingCase) -> Finding:
    """What the track bears without denting."""
    part, sheet, hardness = case.part, case.sheet, case.duty.request.track_hardness
    listed, source = part.number("track_capacity"), cite("ntn-9013", "8.1; table 8.1")
    if not (listed and part.C0 and case.duty.loads_known):
        return Finding("track_capacity", "unknown", source, remark="A load and a listed track capacity are needed.")
    rim, load = case.profile.rim, _highest_load(case)
    taken = factors().track_reference_hardness if hardness is None else hardness
    factor = sheet.step(f"For a {rim} rim at {taken:g} HRC", "G", followers.track_factor(taken, rim), source=source)
    limit = followers.track_capacity(sheet.given("T_c", listed), factor, sheet.given("C_0", part.C0))
    finding = at_most("track_capacity", load, sheet.step("Track capacity", "T", limit, "N", source), source)
    if hardness is not None:
        below_table = hardness < followers.track_column("hardness")[0]
        return finding.in_doubt("The track is softer than NTN's table goes.") if below_table else finding
    needed = followers.least_track_hardness(load, listed, rim) if load <= part.C0 else None
    if needed is None:
        return finding._replace(remark="No tabled hardness of track carries it.")
    remark = f"The track's hardness is not given: the limit is for {taken:g} HRC, and it needs at least {needed:g} HRC."
    return finding._replace(status="unknown", remark=remark, reluctant=finding.status == "fail")


def stud_strength(case: RatingCase) -> Finding:
    """Bending of a cam follower's stud."""
    kind, source = case.duty.request.stud_load, cite("ntn-9013", "8.3")
    listed = case.part.number(f"stud_{kind}")
    if not (listed and case.duty.loads_known):
        return Finding("stud_strength", "unknown", source, remark="A load and a listed stud strength are needed.")
    load = _highest_load(case)
    case.sheet.step(f"Listed strength under a {kind} load", "F_s", listed, "N", case.part.source)
    return at_most("stud_strength", load, listed, source)


def ring_strength(case: RatingCase) -> Finding:
    """A follower's outer ring: the running load at 196 MPa, and a peak at 1170 MPa."""
    part, source = case.part, cite("ntn-9013", "8.2")
    running, peak = part.number("ring_strength_running"), part.number("ring_strength_peak")
    if not (running and peak and case.duty.loads_known):
        return Finding("ring_strength", "unknown", source, remark="A load and a listed ring strength are needed.")
    cases = [(_running_load(case), running, "running load, at 196 MPa")]
    if case.duty.peak:
        cases.append((case.duty.peak.radial, peak, "peak, at 1170 MPa"))
    load, limit, which = max(cases, key=lambda case: case[0] / case[1])
    case.sheet.step(f"Listed strength for a {which}", "F_o", limit, "N", part.source)
    return at_most("ring_strength", load, limit, source)
