"""Sets aside, without a calculation, the parts that cannot pass."""

import math
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from advisor.calc.life import EXPONENT
from advisor.calc.speed import set_speed_factor
from advisor.catalog.graph import Profile
from advisor.data.advising import check_entry
from advisor.data.factors import factors
from advisor.duty.duty import Duty, Load
from advisor.duty.facts import rating_needed
from advisor.duty.specification import Standing
from advisor.model.part import Part
from advisor.verification.bearing_set import free_set
from advisor.verification.checks.surroundings import outside_range, size_range
from advisor.verification.estimates import strongest
from advisor.verification.rating_case import Finding
from advisor.verification.verification import Verification

_ENDS_COMPARED = 20
_LESSONS_KEPT = 6
_WIDE_MISS = 0.5
_ROUNDING = 0.99
"""Rounded factors can let P step down a little where it should not."""


class Floors(NamedTuple):
    """The C, C0 and printed speed below which a part must fail."""

    rating: float
    static: float
    speed: float


class _Lesson(NamedTuple):
    factors: tuple[object, ...]
    missed_static: float
    rating: float
    static: float


def _factors_of(part: Part) -> tuple[object, ...]:
    return part.contact_angle, *map(part.details.get, ("f0", "e", "Y", "Y0", "Y1", "Y2"))


def _floors(duty: Duty, profile: Profile) -> Floors:
    bearing_set = free_set(profile.arrangement)
    # No factors give a P below the load in the rated direction, but for their rounding.
    if profile.rating == "axial":
        radial, axial = 0.0, 0.95
    else:
        radial, axial = 0.95, {"radial_only": 0.0, "ribbed": 0.0, "deep_groove": 0.95}.get(profile.load_model, 0.25)

    def least_load(load: Load) -> float:
        return max(radial * load.radial, axial * load.axial)

    rows = bearing_set.sides[0] if profile.rating == "axial" else bearing_set.rows
    rating = rating_needed(duty, least_load, EXPONENT[profile.contact])
    slowed = profile.preload_slows and bearing_set.sides[1] and duty.request.preload != "none"
    return Floors(
        rating / factors().set_rating[profile.contact].rows[rows],
        0.5 * max(map(least_load, duty.static_loads)) / rows,
        duty.top_speed / (set_speed_factor(bearing_set.rows, "E")[0] if slowed else 1) * (1 - 1e-6),
    )


class Sieve:
    """The parts of one form in one arrangement. Iterating gives those that fit the room and might pass."""

    def __init__(
        self, duty: Duty, profile: Profile, standing: Standing, parts: Sequence[Part], floors: dict[object, Floors]
    ) -> None:
        """`floors` is shared by the sieves of one search."""
        self.duty, self.profile, self.standing, self.parts = duty, profile, standing, parts
        self.bearing_set = free_set(profile.arrangement)
        alike = (profile.arrangement, profile.rating, profile.load_model, profile.contact, profile.preload_slows)
        self.floors = floors.get(alike) or floors.setdefault(alike, _floors(self.duty, profile))
        self.set_aside: list[Part] = []
        self.closed = bool(self.standing.bars)
        """Set where the form itself fails, so that no size of it is worth a calculation."""
        self._lessons: deque[_Lesson] = deque(maxlen=_LESSONS_KEPT)
        self._least_rating, self._most_bore = 0.0, math.inf
        self._fading: list[tuple[float, float]] = []

    def learn(self, miss: Verification, failures: Sequence[Finding]) -> None:
        """Takes from a part's failures what any part like it will need."""
        margins = {finding.id: finding.margin for finding in failures}
        self.closed |= any(check_entry(check).of_form for check in margins)
        part = miss.part
        if not part.own:
            self._learn_of_the_series(part, margins)
        # A preload and a moment's lever differ from size to size, so no other size follows from this one.
        if part.C0 and not (part.estimated or miss.case.bearing_set.listed or miss.companion or self.duty.worst.moment):
            rating = part.C / life ** (1 / EXPONENT[self.profile.contact]) if (life := margins.get("life")) else 0
            static = part.C0 / safety if (safety := margins.get("static_safety")) else 0
            self._lessons.append(_Lesson(_factors_of(part), part.C0, _ROUNDING * rating, _ROUNDING * static))

    def _learn_of_the_series(self, part: Part, margins: Mapping[str, float | None]) -> None:
        """The sizes of a series are alike, so a wide miss rules out its neighbours, and a fading margin all beyond."""
        for check, margin in margins.items():
            entry = check_entry(check)
            if margin and entry.grows and margin < _WIDE_MISS:
                self._least_rating = max(self._least_rating, part.C * (_WIDE_MISS / margin) ** (1 / entry.grows))
            if margin and entry.fades and not (self._fading and part.d <= self._fading[-1][0]):
                self._fading.append((part.d, margin))
                last = [each for _, each in self._fading[-3:]]
                if len(last) == 3 and last[0] > last[1] > last[2]:
                    self._most_bore = part.d

    def _follows_a_miss(self, part: Part) -> bool:
        """With the same factors, a higher C0 never gives a lower P, so it needs at least the C that the miss did."""
        if not part.C0:
            return False
        for like, missed_static, rating, static in self._lessons:
            if (static > part.C0 or (rating > part.C and missed_static <= part.C0)) and like == _factors_of(part):
                return True
        return False

    def __iter__(self) -> Iterator[Part]:
        request, oiled = self.duty.request, self.duty.oiled
        least, most = outside_range(request)
        widest = size_range(None, None, request.width_max)[1] / (1 if self.profile.unit else self.bearing_set.rows)
        rating, static, speed = self.floors
        for part in self.parts:
            if most < part.D:
                return
            if least > part.D or (part.B or part.number("cone_width") or 0) > widest:
                continue
            dynamic, at_rest = strongest(part)
            too_weak = (
                rating > dynamic
                or (not part.own and (self._least_rating > part.C or part.d > self._most_bore))
                or static > (at_rest or static)
                or (self._lessons and not part.estimated and self._follows_a_miss(part))
            )
            if self.closed or too_weak or speed > _speed(part, oiled=oiled):
                self.set_aside.append(part)
            else:
                yield part

    def distance(self, part: Part) -> tuple[int, float]:
        """Roughly how far a part that was set aside is from passing, in the manner of `Verification.shortfall`."""
        rating, static, speed = self.floors
        shortfalls = [
            (rating / part.C) ** EXPONENT[self.profile.contact],
            static / (part.C0 or math.inf),
            speed / _speed(part, oiled=self.duty.oiled),
        ]
        return self.closed + sum(each > 1 for each in shortfalls), max(1, *shortfalls)

    def nearest_set_aside(self) -> Sequence[Part]:
        """Of a long list, the smallest, which are the fastest, and the largest, which are the strongest."""
        if len(self.set_aside) <= 2 * _ENDS_COMPARED:
            return self.set_aside
        return self.set_aside[:_ENDS_COMPARED] + self.set_aside[-_ENDS_COMPARED:]


def _speed(part: Part, *, oiled: bool) -> float:
    if "speed_high" in part.details:
        return math.inf
    return (oiled and part.speed_oil) or part.speed_grease or part.speed_oil or math.inf
