"""A part put through its checks, with its companion, at the best preload."""

from dataclasses import dataclass, field, replace
from operator import attrgetter

from advisor.calc.life import EXPONENT
from advisor.catalog.graph import Form, Profile
from advisor.data.factors import factors
from advisor.duty.duty import Duty
from advisor.duty.specification import Specification, Standing
from advisor.knowledge_base.knowledge import supply_order
from advisor.model.advice import Verdict
from advisor.model.part import Part
from advisor.model.working import SCRATCH, Sheet
from advisor.verification.bearing_set import BearingSet, arrangements, preloaded_sets
from advisor.verification.checks import run_checks
from advisor.verification.checks.surroundings import SIZE_TOLERANCE
from advisor.verification.effort import spend
from advisor.verification.estimates import at_best, between, without_a_size
from advisor.verification.rated_life import RatedLife, rated_life
from advisor.verification.rating_case import Finding, RatingCase

RankKey = tuple[bool, int, int, tuple[float, float, int], bool, int, object, int]
_NEAR = 0.5
"""A near miss carries at least this share of the load, or reaches this share of the speed."""
_OF_ANOTHER_KIND = frozenset({"load_direction", "suitability"})
_MENDED_BY_PRELOAD = frozenset({"life", "modified_life", "axial_stiffness"})
"""The only failures that a heavier preload can mend. It shares a radial load among more rows."""
_is_short, _is_reluctant = attrgetter("short"), attrgetter("reluctant")


@dataclass(slots=True, eq=False)
class Verification:
    """What the checks found. `failures` and `verdict` cover the companion too."""

    spec: Specification
    case: RatingCase
    standing: Standing
    life: RatedLife
    findings: tuple[Finding, ...]
    companion: "Verification | None" = None
    all_findings: tuple[Finding, ...] = field(init=False)
    """Its own and its companion's."""
    failures: tuple[Finding, ...] = field(init=False)
    """The failed checks, the worst first."""

    def __post_init__(self) -> None:
        self.all_findings = self.findings + self.companion.findings if self.companion else self.findings
        failed = [finding for finding in self.all_findings if finding.status == "fail"]
        self.failures = tuple(sorted(failed, key=lambda finding: finding.margin or 0)) if failed else ()

    @property
    def part(self) -> Part:
        """The part that was verified."""
        return self.case.part

    @property
    def verdict(self) -> Verdict:
        """`fail` if a check fails, else `confirm` if one is unknown."""
        if self.failures:
            return "fail"
        return "confirm" if any(finding.status == "unknown" for finding in self.all_findings) else "pass"

    @property
    def reluctant(self) -> bool:
        """Whether a part without its doubts should come first."""
        return any(map(_is_reluctant, self.all_findings))

    @property
    def stopped_by(self) -> Finding | None:
        """The worst failure, or else a check that cannot be counted on."""
        return next(iter(self.failures or filter(_is_short, self.all_findings)), None)

    @property
    def marginal(self) -> bool:
        """Whether it falls short on the low estimate alone."""
        return not self.failures and (stop := self.stopped_by) is not None and (stop.margin or 1) < 1

    @property
    def makeshift(self) -> bool:
        """Whether any other part that passes should come first, of whatever type."""
        return self.standing.deferred or self.stopped_by is not None

    @property
    def of_another_kind(self) -> bool:
        """Whether it is made for another job, so that it is no miss at all, unless its type was asked for."""
        return not self.spec.types_asked and any(each.id in _OF_ANOTHER_KIND for each in self.failures)

    @property
    def hopeless(self) -> bool:
        """Whether it misses by so much that showing it would help nobody."""
        exponent = EXPONENT[self.case.profile.contact]
        return any(
            each.margin is not None
            and each.margin
            < _NEAR
            ** {"life": exponent, "modified_life": exponent, "grease_life": exponent, "envelope": 0.5}.get(each.id, 1)
            for each in self.failures
        )

    @property
    def shortfall(self) -> tuple[int, float]:
        """How far it is from passing: the nearest miss sorts first."""
        return len(self.failures), -(self.failures[0].margin or 0) if self.failures else 0

    @property
    def rank(self) -> tuple[float, RankKey]:
        """Its place among the parts that pass. Of estimated ones that may fall short, the likeliest to pass leads."""
        doubt: float = 2 if self.standing.deferred else int(self.reluctant)
        if stop := self.stopped_by:
            doubt = 4 - (stop.margin or 1) if self.marginal and self.part.estimated else 3
        return doubt, rank_key(self.part, self.case.profile, self.case.bearing_set, self.standing)

    def again(self, duty: Duty | None = None, sheet: Sheet = SCRATCH) -> "Verification":
        """The same set under another duty, or with its working recorded. The rules' conclusions are kept."""
        old, companion = self.case, None
        if self.companion:
            share = duty and duty.radial_share(old.bearing_set.width(old.part, old.profile) or 0)
            companion = self.companion.again(share, sheet)
        return _verified(self.spec, old.on(sheet, duty), self.standing, companion)


def _verified(
    spec: Specification, case: RatingCase, standing: Standing, companion: Verification | None
) -> Verification:
    spend(len(case.duty.phases))
    life = rated_life(case)
    findings = run_checks(case, life, standing.bars)
    if high_part := at_best(case.part):
        best = replace(case, part=high_part, sheet=SCRATCH)
        high = {each.id: each for each in run_checks(best, rated_life(best), standing.bars)}
        findings = tuple(between(each, high.get(each.id)) for each in findings)
    if case.part.details.get("size") == "assumed":
        findings = tuple(map(without_a_size, findings))
    return Verification(spec, case, standing, life, findings, companion)


def scarcity(part: Part) -> int:
    """0 for a listed part, 1 for one of the in-between bores such as 62/22, and 2 for an estimated one."""
    if part.estimated or part.own or "/" not in part.part:
        return 2 * part.estimated
    return int(part.d in factors().usual_bores.between and f"/{part.d:g}" in part.part)


def rank_key(part: Part, profile: Profile, bearing_set: BearingSet, standing: Standing) -> RankKey:
    """Suitability, then listed before estimated, then the smallest and simplest set. docs/ranking.md says why."""
    size = (part.D, bearing_set.width(part, profile) or 0, bearing_set.rows)
    usual = profile.arrangements.index(bearing_set.arrangement)
    return (
        standing.deferred,
        -standing.score,
        scarcity(part),
        size,
        not part.own,
        -standing.tie_break,
        supply_order(part),
        usual,
    )


def verify(spec: Specification, part: Part, profile: Profile) -> Verification:
    """A part in the profile's arrangement at the lightest preload that passes, or else at its nearest miss."""
    tried = at_rising_preloads(spec, part, profile)
    return min(tried, key=lambda each: (each.shortfall, each.reluctant, _lifts_off(each))) if tried[1:] else tried[0]


def at_rising_preloads(spec: Specification, part: Part, profile: Profile) -> list[Verification]:
    """A part at each of its preloads, for as long as a heavier one could do better."""
    request, standing = spec.duty.request, spec.standing(profile)
    needs = (spec.holds("needs_preload"), spec.holds("needs_accuracy"))
    options = preloaded_sets(part, profile, request.arrangement, request.preload)
    width = options[0].width(part, profile) or 0
    companion = _companion(spec, part, width) if profile.radial == "companion" else None
    tried = []
    for bearing_set in options:
        case = RatingCase(part, profile, bearing_set, spec.duty, SCRATCH, *needs)
        tried.append(_verified(spec, case, standing, companion))
        if bearing_set is options[-1] or not _heavier_may_mend(tried[-1]):
            break
    return tried


def _heavier_may_mend(result: Verification) -> bool:
    failed = {finding.id for finding in result.failures}
    return failed <= _MENDED_BY_PRELOAD and bool(failed or result.reluctant or _lifts_off(result))


def _lifts_off(result: Verification) -> bool:
    return any(finding.id == "preload_liftoff" and finding.status != "pass" for finding in result.findings)


def _companion(spec: Specification, part: Part, width: float) -> Verification | None:
    """The precision bearing that the type graph puts beside this one: of its bore, if possible of its outside too."""
    graph, catalog = spec.knowledge.graph, spec.knowledge.catalog
    beside = [
        other
        for type_id in graph.related(part.type, "companion")
        for other in catalog.with_bore(type_id, part.d - SIZE_TOLERANCE, part.d + SIZE_TOLERANCE)
        if other.own or graph.profile(Form.of(other)).precision
    ]
    if not beside:
        return None
    share = Specification(spec.duty.radial_share(width), spec.knowledge)
    tried = []
    for other in beside:
        form = Form.of(other)
        tried.append(verify(share, other, graph.profile(form, graph.profile(form).arrangements[0])))
    return min(
        tried, key=lambda each: (each.shortfall, not each.case.profile.precision, each.part.D != part.D, each.rank)
    )


def verify_part(spec: Specification, part: Part) -> Verification:
    """A named part in the simplest arrangement that passes, or else in its nearest miss."""
    graph, form, asked = spec.knowledge.graph, Form.of(part), spec.duty.request.arrangement
    profiles = [graph.profile(form, each) for each in arrangements(graph.profile(form), asked)]
    fewest = min(len(spec.standing(profile).withheld) for profile in profiles)
    tried = [verify(spec, part, profile) for profile in profiles if len(spec.standing(profile).withheld) == fewest]
    return min(tried, key=lambda each: (len(each.failures), each.rank[bool(each.failures) :]))
