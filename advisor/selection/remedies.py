"""The smallest changes to a request that let a part pass. `knowledge/remedies.yaml` lists what to try."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from advisor.data import advising
from advisor.data.advising import RemedyEntry
from advisor.data.factors import factors
from advisor.data.sources import cite
from advisor.duty.specification import Specification
from advisor.model.advice import FactValue, Note, Remedy
from advisor.model.errors import InputError
from advisor.model.request import Request, worded
from advisor.model.units import TILT, significant
from advisor.verification.effort import FOR_TRIALS, allowance
from advisor.verification.verification import Verification

Solver = Callable[[Request], Verification | None]
"""Runs a request through the advisor, and returns the part that it would put first."""

_MOST_REMEDIES = 6
_BORES_TRIED = 5
_A_HAIR_LESS = 0.975
"""So that an inch shaft is offered 25 mm before 28."""
_LEAST_SHARE = 0.1
"""A tenth of the asked life, load or speed is another machine, not a remedy."""
_SHARES = (0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5, 0.4, 0.3)
_CUT_SHORT = (
    "The search for remedies was cut short, so there may be others. Limits of size, or fewer duty steps, shorten it."
)


def within_bounds(find: Callable[[], tuple[Remedy, ...]]) -> tuple[tuple[Remedy, ...], tuple[Note, ...]]:
    """The remedies that an allowance of work finds, and a note if that ran out."""
    with allowance(FOR_TRIALS) as granted:
        remedies = find()
    return remedies, (Note("remedies", _CUT_SHORT, cite("judgement"), warning=True),) * granted.ran_out


@dataclass(frozen=True)
class _Search:
    spec: Specification
    missed: Sequence[Verification]
    solve: Solver
    tried: dict[tuple[object, ...], Verification | None] = field(default_factory=dict)

    def attempt(self, key: str, value: FactValue | None) -> Verification | None:
        return self._solved({key: value})

    def _solved(self, change: Mapping[str, FactValue | None]) -> Verification | None:
        key = tuple(change.items())
        if key not in self.tried:
            try:
                self.tried[key] = self.solve(self.spec.duty.stated.changed(change))
            except InputError:  # The change contradicts another key, or the allowance of work has run out.
                self.tried[key] = None
        return self.tried[key]

    def values(self, entry: RemedyEntry) -> Iterator[FactValue | None]:
        """The values to try for a key, the least change first."""
        key, by = entry.key, entry.by
        stated, taken = getattr(self.spec.duty.stated, key), getattr(self.spec.duty.request, key)
        failures = [failure for miss in self.missed for failure in miss.failures if failure.id in entry.after]
        if (entry.after and not failures) or (entry.load and not self.spec.facts.get(entry.load)):
            return
        if by == "values":
            yield from (value for value in entry.values if value != taken)
        elif by == "upward":
            yield from (value for value in map(float, entry.values) if value > (stated or 0))
        elif by == "reached":
            reached = {_round_down(failure.value) for failure in failures if failure.value}
            yield from sorted((value for value in reached if value >= _LEAST_SHARE * taken), reverse=True)
        elif stated is None:
            return
        elif by == "drop":
            yield None
        elif by == "limit":
            limits = sorted({failure.limit for failure in failures if failure.limit is not None}, reverse=True)
            yield from (f"{limit:.12g} {TILT.unit}" if key == "misalignment" else float(limit) for limit in limits)
        elif by == "room":
            yield from self._room(key)
        elif by == "next_bore":
            yield from self._bores(stated)
        elif by == "scale" and stated and not self.spec.duty.stated.duty:
            limits = [_round_down(each.limit, 3) for each in failures if each.id == key and each.limit]
            yield from self._scaled(key, sorted({*limits, *(_round_down(stated * s) for s in _SHARES)}, reverse=True))

    def _room(self, key: str) -> Iterator[float]:
        """Just the room that the nearest misses, or the part chosen without the limit, would need."""
        free = self.attempt(key, None)
        asked = getattr(self.spec.duty.stated, key)
        sizes = {_room_taken(result, key) for result in [*self.missed, *([free] if free else [])]}
        yield from sorted(size for size in sizes if size > asked or (key == "outside_diameter" and size != asked))

    def more_room_all_round(self) -> Iterator[Remedy]:
        """Where no one change is enough: every limit of size at once."""
        stated = self.spec.duty.stated
        limits = {entry.key: entry.text for entry in advising.remedies() if entry.by == "room"}
        asked = {key: size for key in limits if (size := getattr(stated, key))}
        if len(asked) > 1 and (free := self._solved(dict.fromkeys(asked))):
            sizes = {key: _room_taken(free, key) for key in asked}
            change: dict[str, FactValue | None] = {key: size for key, size in sizes.items() if size > asked[key]}
            if change and (result := self._solved(change)):
                yield _remedy(change, limits, result)

    def _bores(self, asked: float) -> Iterator[float]:
        """The next larger bores; a smaller one only where speed is what fails, or no part has the bore."""
        catalog = self.spec.knowledge.catalog
        types = {miss.part.type for miss in self.missed} or self._types_at_any_bore()
        bores = sorted({part.d for type_id in types for part in catalog.with_bore(type_id, asked / 2, asked * 2)})
        bores = [bore for bore in bores if bore % (1 if bore < factors().usual_bores.in_fives_from else 5) == 0]
        yield from [bore for bore in reversed(bores) if _A_HAIR_LESS * asked <= bore < asked]
        yield from [bore for bore in bores if bore > asked][:_BORES_TRIED]
        if not self.missed or any(failure.id == "speed" for failure in self.missed[0].failures):
            yield from [bore for bore in reversed(bores) if bore < asked][:_BORES_TRIED]

    def _types_at_any_bore(self) -> set[str]:
        free = self.attempt("bore", None)
        return {free.part.type} if free else set()

    def _scaled(self, key: str, values: list[float]) -> Iterator[float]:
        """The highest of some falling values that works, by bisection."""
        low, high = 0, len(values)
        while low < high:
            middle = (low + high) // 2
            low, high = (low, middle) if self.attempt(key, values[middle]) else (middle + 1, high)
        yield from values[low : low + 1]


def _room_taken(result: Verification, key: str) -> float:
    sets = [result, *([result.companion] if result.companion else [])]
    width = sum(each.case.bearing_set.width(each.part, each.case.profile) or 0 for each in sets)
    return {"width_max": width, "bore_max": result.part.d}.get(key, max(each.part.D for each in sets))


def _remedy(change: dict[str, FactValue | None], texts: Mapping[str, str], result: Verification) -> Remedy:
    actions = [texts[key].format(value=worded(key, value)) for key, value in change.items()]
    action = ", and ".join([actions[0], *(each[0].lower() + each[1:] for each in actions[1:])])
    outcome = "passes" if result.verdict == "pass" else "fails no check"
    return Remedy(change, result.part.part, f"{action}: then {result.part.part} {outcome}.")


def _round_down(value: float, digits: int = 2) -> float:
    unit = 10.0 ** (math.floor(math.log10(value)) - digits + 1)
    return significant(math.floor(value / unit + 1e-9) * unit, digits)


def find_remedies(spec: Specification, missed: Sequence[Verification], solve: Solver) -> tuple[Remedy, ...]:
    """Changes of one key each where that is enough, every one run through `solve`."""
    search, remedies = _Search(spec, missed, solve), []
    for entry in advising.remedies():
        key = entry.key
        for value in search.values(entry):
            if result := search.attempt(key, value):
                remedies.append(_remedy({key: value}, {key: entry.text}, result))
                break
        if len(remedies) == _MOST_REMEDIES:
            break
    return tuple(remedies or search.more_room_all_round())
