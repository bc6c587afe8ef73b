"""The checks of the oil film, and of the life with that film and its cleanliness."""

import math

from advisor.calc.modified_life import fatigue_limit, life_modification
from advisor.data.factors import factors
from advisor.data.running import running
from advisor.data.sources import cite
from advisor.model.working import SCRATCH, apply
from advisor.verification import rating
from advisor.verification.rated_life import STEPS_SHOWN, RatedLife, over_cycle
from advisor.verification.rating_case import Finding, RatingCase, at_least, not_checked
from advisor.verification.running import film
from advisor.verification.running.heat import Temperature

_ID = "modified_life"


def _has_film(case: RatingCase, basic: RatedLife) -> bool:
    return bool(basic.phases) and case.duty.request.lubrication != "solid"


def lubricant_film(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding | None:
    """κ of a stated lubricant. A thin film is to confirm, and the modified life says what it costs."""
    if not _has_film(case, basic):
        return None
    if film.shuts_oil_out(case):
        remark = "The oil does not reach its raceways, so it runs on its own grease."
        return Finding("lubricant_film", "unknown", cite("judgement"), remark=remark, reluctant=True)
    if not (viscosity := film.stated_viscosity(case, heat.value)):
        return not_checked("lubricant_film", "No viscosity is stated. The advice says which it needs.")
    source, needed = factors().modified_life.source, film.needed_viscosity(case, basic)
    kappa = float(case.sheet.step("Viscosity ratio", "κ", viscosity / needed, source=source))
    if kappa >= 1:
        return Finding("lubricant_film", "pass", source, kappa, 1)
    grade = film.grade_for(needed, heat.value)
    cure = (
        f"Use ISO VG {grade:g}, or proven EP additives."
        if grade
        else "No usual oil is thick enough, so it needs EP additives."
    )
    return Finding("lubricant_film", "unknown", source, kappa, 1, remark=f"The film does not part the surfaces. {cure}")


def _cleanliness(case: RatingCase) -> tuple[float, str]:
    """e_C, and a remark where it is assumed."""
    request, levels, usual = case.duty.request, factors().contamination, running().usual_contamination
    if isinstance(request.contamination, float | int):
        return case.sheet.given("e_C", request.contamination), ""
    level = (
        request.contamination
        or usual.by_seal.get(case.part.seal)
        or usual.by_environment[request.environment or "clean"]
    )
    words = level.replace("_", " ")
    factor = case.sheet.step(f"Contamination: {words}", "e_C", levels.levels[level], source=levels.source)
    taken = f"Contamination is taken as {words} (e_C {factor:g}), from the seals and the surroundings."
    return factor, "" if request.contamination else taken


def modified_life(case: RatingCase, basic: RatedLife, heat: Temperature) -> Finding | None:
    """The life with a_ISO, where a lubricant or a contamination is stated. What is assumed cannot fail it."""
    request, part, entry = case.duty.request, case.part, factors().modified_life
    stated = request.viscosity or request.viscosity_grade or request.contamination is not None
    if not (_has_film(case, basic) and any(rated.load for rated in basic.phases)):
        return None
    if not stated:
        dirty = request.environment != "clean" and part.seal != "contact"
        return (
            not_checked(_ID, "Dirt that gets in can cut the life to a fraction. State contamination.")
            if dirty
            else None
        )
    limit, estimate = part.number("Cu"), running().fatigue_limit
    remarks = [] if limit else ["Cu is estimated from C0."]
    if not (limit or part.C0):
        return Finding(_ID, "unknown", entry.source, remark="The table gives neither the fatigue load limit Cu nor C0.")
    if not limit:
        static = rating.row_rating(case, "C_0", part.C0 or 0)
        limit = fatigue_limit(static, case.sheet.given("d_m", part.dm), case.profile.contact)
        limit = case.sheet.step("Fatigue load limit, estimated", "C_u", limit, "N", estimate.source)
    viscosity = film.stated_viscosity(case, heat.value)
    cleanliness, assumed = _cleanliness(case)
    remarks += [assumed, "" if viscosity else "The lubricant is taken as just thick enough (κ 1)."]
    if (hours := _life(case, basic, viscosity, cleanliness, limit, 1)) is None:
        remark = f"The oil film is too thin for the formula: κ is below {entry.kappa[0]}."
        return Finding(_ID, "unknown", entry.source, remark=remark, reluctant=True)
    finding = at_least(_ID, hours, case.duty.life, entry.source, " ".join(filter(None, remarks)))
    if finding.status == "pass":
        return finding
    quiet, most = case.on(SCRATCH), float(limit) * (1 if part.number("Cu") else estimate.high)
    at_best = _life(
        quiet, basic, film.stated_viscosity(quiet, heat.low), 1 if assumed else float(cleanliness), most, entry.kappa[1]
    )
    if (at_best or 0) < case.duty.life:
        return finding
    return finding._replace(status="unknown", short=True).in_doubt("Kinder figures would pass it.", reluctant=True)


def _life(
    case: RatingCase, basic: RatedLife, viscosity: float | None, e_c: float, limit: float, usual: float
) -> float | None:
    """Hours, with κ at `usual` where there is no viscosity. None where a film is too thin for the formula."""
    entry, contact, lives = factors().modified_life, case.profile.contact, []
    for number, (phase, rated) in enumerate(zip(case.duty.running, basic.phases, strict=True)):
        if not rated.load:
            lives.append(math.inf)
            continue
        shown = case if number < STEPS_SHOWN else case.on(SCRATCH)
        sheet, source = shown.sheet, entry.source
        kappa = apply("min", viscosity / film.needed_at(shown, phase.speed), entry.kappa[1]) if viscosity else usual
        if (kappa := sheet.step("Viscosity ratio", "κ", kappa, source=source)) < entry.kappa[0]:
            return None
        ratio = e_c * sheet.given("C_u", float(limit) * rating.rated_rows(case)) / sheet.given("P", rated.load)
        if case.profile.rated_axially:
            ratio = ratio / entry.curves[contact].thrust
        ratio = sheet.step("Cleanliness and load", "x", ratio, source=source)
        factor = sheet.step(
            "Life modification factor", "a_ISO", life_modification(kappa, ratio, contact), source=source
        )
        lives.append(sheet.step("Modified life", "L_mh", factor * sheet.given("L_h", rated.life), "h", source))
    return over_cycle(case, lives)
