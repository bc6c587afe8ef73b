"""The search through one type's parts, in the order of ranking, for the first few that pass."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter

from advisor.catalog.catalog import of_maker
from advisor.catalog.graph import Profile
from advisor.data.advising import check_entry
from advisor.duty.specification import Specification, Standing
from advisor.model.lazy import lazy
from advisor.model.part import Part
from advisor.selection.sample import sampled
from advisor.selection.sieve import Floors, Sieve
from advisor.verification.bearing_set import arrangements
from advisor.verification.checks.surroundings import bore_range, outside_range
from advisor.verification.rating_case import Finding
from advisor.verification.verification import RankKey, Verification, at_rising_preloads, rank_key, scarcity, verify

_MOST_RELUCTANT = 30
_MISSES_KEPT = 3


def size_key(part: Part) -> tuple[object, ...]:
    """Parts with one key are forms of one bearing (open or sealed, crowned or flat), and are listed once."""
    return (part.part,) if part.own else (part.series, part.d, part.D, part.B)


def _one_of_each_size(results: Iterable[Verification]) -> list[Verification]:
    first: dict[tuple[object, ...], Verification] = {}
    for result in results:
        first.setdefault(size_key(result.part), result)
    return list(first.values())


def _nearest_first(misses: Iterable[Verification]) -> list[Verification]:
    def distance(miss: Verification) -> tuple[object, ...]:
        return miss.of_another_kind, miss.hopeless, miss.standing.deferred, miss.shortfall, miss.rank[1]

    return _one_of_each_size(sorted(misses, key=distance))


def _key(sieve: Sieve, part: Part) -> RankKey:
    return rank_key(part, sieve.profile, sieve.bearing_set, sieve.standing)


@dataclass(frozen=True)
class TypeSearch:
    """The best parts that pass. The nearest misses are worked out only if they are asked for."""

    spec: Specification
    sieves: list[Sieve]
    passing: list[Verification]
    failed: list[Verification]

    @lazy
    def missed(self) -> list[Verification]:
        """The nearest of the parts that would have ranked above the best that passes."""
        return [each for each in self._nearest(_MISSES_KEPT + 1) if not each.of_another_kind][:_MISSES_KEPT]

    @lazy
    def stopped_on(self) -> Sequence[Finding]:
        """What kept the parts from passing, by one near miss."""
        if misses := self._nearest(1):
            return misses[0].failures
        return [stop for each in self.passing[:1] if (stop := each.stopped_by)]

    def _nearest(self, count: int) -> list[Verification]:
        tried = self._failed_ahead + [verify(self.spec, part, sieve.profile) for sieve, part in self._set_aside[:count]]
        if self.too_large:  # Show what comes closest to the room.
            closest = [(sieve, self._closest_in_size(sieve)) for sieve in self.sieves]
            closest.sort(key=lambda each: (each[0].standing.deferred, each[0].closed, *self._oversize(*each)))
            tried = [verify(self.spec, part, sieve.profile) for sieve, part in closest[: 2 * count]]
        return _nearest_first(each for each in tried if each.failures)

    @lazy
    def _failed_ahead(self) -> list[Verification]:
        """Of those that failed on a sample of the cycle, only the nearest are verified on the whole."""
        ahead = [each for each in self.failed if self._ahead(each.part, each.rank[1])]
        rough = _nearest_first(each for each in ahead if each.spec is not self.spec)[: 3 * _MISSES_KEPT]
        whole = [each for each in ahead if each.spec is self.spec]
        return whole + [verify(self.spec, each.part, each.case.profile) for each in rough]

    def _oversize(self, sieve: Sieve, part: Part) -> tuple[float, ...]:
        request, width = self.spec.duty.request, sieve.bearing_set.width(part, sieve.profile) or 0
        outside = request.outside_diameter or request.outside_diameter_max
        off = max(abs(math.log(part.D / outside)) if outside else 0, width / (request.width_max or math.inf) - 1)
        return sieve.distance(part)[0], off

    @property
    def too_large(self) -> bool:
        """Whether it has parts of the bore, and none of them fits the room."""
        return (
            bool(self.sieves)
            and not (self.passing or self.failed)
            and not any(sieve.set_aside for sieve in self.sieves)
        )

    def _ahead(self, part: Part, key: RankKey) -> bool:
        if not self.passing:
            return True
        return key < self.passing[0].rank[1] and all(size_key(part) != size_key(each.part) for each in self.passing)

    @lazy
    def _set_aside(self) -> list[tuple[Sieve, Part]]:
        keyed = [(sieve, part, _key(sieve, part)) for sieve in self.sieves for part in sieve.nearest_set_aside()]
        ahead = [each for each in keyed if self._ahead(*each[1:])]
        nearest: dict[tuple[object, ...], tuple[Sieve, Part]] = {}
        for sieve, part, _ in sorted(
            ahead, key=lambda each: (each[0].standing.deferred, each[0].distance(each[1]), each[2])
        ):
            nearest.setdefault(size_key(part), (sieve, part))
        return list(nearest.values())[: _MISSES_KEPT + 1]

    def _closest_in_size(self, sieve: Sieve) -> Part:
        most = outside_range(self.spec.duty.request)[1]
        if most == math.inf or most < sieve.parts[0].D:
            return sieve.parts[0]
        return min(sieve.parts, key=lambda part: (abs(part.D - most), part.B or 0))


def _by_scarcity(parts: Sequence[Part]) -> Iterable[list[Part]]:
    groups = defaultdict(list)
    for part in parts:
        groups[scarcity(part)].append(part)
    return groups.values()


def _in_rank_order(spec: Specification, type_id: str, sieves: list[Sieve]) -> Iterator[tuple[RankKey, Part, Sieve]]:
    """Forms that stand alike are merged by size. A search seldom reaches the rest, so `sieves` grows as it goes."""
    graph, request = spec.knowledge.graph, spec.duty.request
    tiers: dict[tuple[bool, int], list[tuple[Profile, Standing, list[Part]]]] = defaultdict(list)
    for form, held in spec.knowledge.forms(type_id, *bore_range(request)).items():
        for arrangement in arrangements(graph.profile(form), request.arrangement):
            if not (standing := spec.standing(profile := graph.profile(form, arrangement))).withheld:
                tiers[standing.deferred, -standing.score].append((profile, standing, held))

    def keyed(sieve: Sieve) -> Iterator[tuple[RankKey, Part, Sieve]]:
        return ((_key(sieve, part), part, sieve) for part in sieve)

    floors: dict[object, Floors] = {}
    for tier in sorted(tiers):
        added = [
            Sieve(spec.duty, profile, standing, parts, floors)
            for profile, standing, held in tiers[tier]
            for parts in _by_scarcity(of_maker(held, request.maker))
        ]
        sieves += added
        yield from heapq.merge(*map(keyed, added), key=itemgetter(0))


def _tried(spec: Specification, part: Part, profile: Profile) -> tuple[Verification, Sequence[Finding]]:
    """A part and its sure failures. Of a long cycle, a sample is tried first."""
    if short := sampled(spec):
        tried = at_rising_preloads(short, part, profile)
        sure = [[f for f in each.findings if f.status == "fail" and not check_entry(f.id).adds_up] for each in tried]
        if all(sure):
            return min(zip(tried, sure, strict=True), key=lambda each: each[0].shortfall)
    result = verify(spec, part, profile)
    return result, result.failures


def search(spec: Specification, type_id: str, wanted: int) -> TypeSearch:
    """Tries parts in the order of ranking until `wanted` different ones pass."""
    maker = spec.duty.request.maker
    sieves: list[Sieve] = []
    passing: list[Verification] = []
    failed: list[Verification] = []
    settled: set[tuple[object, ...]] = set()
    for _, part, sieve in _in_rank_order(spec, type_id, sieves):
        if size_key(part) in settled:
            continue
        result, failures = _tried(spec, part, sieve.profile)
        if failures:
            sieve.learn(result, failures)
            failed.append(result)
            continue
        if spec.knowledge.catalog.named(part.part, maker)[0] != part:
            continue  # Its number would be checked as another maker's part, among whose equivalents it is shown.
        passing.append(result)
        if not result.reluctant or (result.standing.deferred and not result.stopped_by):
            settled.add(size_key(part))
        if len(settled) >= wanted or len(passing) - len(settled) >= _MOST_RELUCTANT:
            break
    return TypeSearch(spec, sieves, _one_of_each_size(sorted(passing, key=lambda each: each.rank))[:wanted], failed)
