"""The arrangements and preloads in which a part can be tried."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import cast

from advisor.catalog.graph import Profile
from advisor.data import tables
from advisor.data.factors import factors
from advisor.data.tables import PreloadRow
from advisor.model.part import Part
from advisor.model.request import Arrangement, Preload


@dataclass(frozen=True)
class BearingSet:
    """Rows on the two sides, and their preload. `refusal` says why the asked set is not this one."""

    arrangement: Arrangement
    sides: tuple[int, int]
    preload: Preload = "none"
    listed: PreloadRow | None = None
    refusal: str = ""

    @cached_property
    def rows(self) -> int:
        """All the rows."""
        return self.sides[0] + self.sides[1]

    @property
    def from_pair(self) -> bool:
        """Whether a pair's row of the preload table stands in for this larger set."""
        return bool(self.listed and self.listed.arrangement == "pair" and self.rows > 2)

    @property
    def preload_factor(self) -> float:
        """What the listed preload is multiplied by (NACHI table 5-2)."""
        return factors().arrangements[self.arrangement].preload if self.from_pair else 1.0

    @cached_property
    def preload_force(self) -> float:
        """In N; 0 where there is none, or none is listed."""
        return self.listed.force * self.preload_factor if self.listed else 0.0

    def width(self, part: Part, profile: Profile) -> float | None:
        """Of the whole set."""
        return part.B and part.B * (1 if profile.unit else self.rows)

    def in_words(self) -> str:
        """Empty for a lone bearing."""
        if self.rows == 1:
            return ""
        return f"{factors().arrangements[self.arrangement].words}, {factors().preloads[self.preload]}"


@cache
def free_set(arrangement: str) -> BearingSet:
    """An arrangement without preload."""
    return BearingSet(cast(Arrangement, arrangement), factors().arrangements[arrangement].sides)


@cache
def _preload_rows() -> dict[tuple[str, str], list[int]]:
    index = defaultdict(list)
    for number, cells in enumerate(tables.PRELOAD.cells):
        index[cells["size"], cells["arrangement"]].append(number)
    return dict(index)


@cache
def _preloaded(size: str, arrangement: str) -> tuple[BearingSet, ...]:
    """A size's standard preloads in an arrangement, the lightest first."""
    free = free_set(arrangement)
    rows = map(tables.PRELOAD.row, _preload_rows().get((size, arrangement)) or _preload_rows().get((size, "pair"), []))
    return tuple(replace(free, preload=row.preload, listed=row) for row in sorted(rows, key=lambda row: row.force))


def arrangements(profile: Profile, asked: Arrangement | None) -> list[str]:
    """The arrangements to try, the usual one first."""
    return [asked] if asked and asked in profile.arrangements else list(profile.arrangements)


def preloaded_sets(
    part: Part, profile: Profile, asked: Arrangement | None, preload: Preload | None
) -> tuple[BearingSet, ...]:
    """The preloads to try in the profile's arrangement, the lightest first."""
    free = free_set(profile.arrangement)
    standard = _preloaded(str(part.details.get("preload_size", "")), free.arrangement) if free.sides[1] else ()
    if asked and asked != free.arrangement:
        refusal = f"It is not supplied as {asked}, only as {', '.join(profile.arrangements)}."
        return (replace(next(iter(standard), free), refusal=refusal),)
    if not standard:
        return (replace(free, preload=preload) if preload and free.sides[1] else free,)
    if preload is None:
        return standard
    if preload == "none" and not profile.unit:
        return (free,)
    refusal = f"It is not listed with preload {preload}, only with {', '.join(each.preload for each in standard)}."
    return (
        next((each for each in standard if each.preload == preload), None) or replace(standard[0], refusal=refusal),
    )
