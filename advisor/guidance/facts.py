"""The facts of a shortlisted part. Each is calculated when a rule first tests or quotes it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, lru_cache

from advisor.catalog.graph import Profile
from advisor.data.advising import part_facts
from advisor.duty.specification import Specification
from advisor.model.advice import FactValue
from advisor.model.lazy import lazy
from advisor.model.working import SCRATCH, Sheet, Step
from advisor.verification.rating_case import Finding
from advisor.verification.running.heat import Temperature, own_temperature, running_temperature
from advisor.verification.running.kind import traits_of
from advisor.verification.running.seats import Mounting, seat_facts
from advisor.verification.verification import Verification

Values = dict[str, FactValue | None]
Calculation = Callable[["PartFacts", Sheet], Values]
"""It gives some facts, and leaves out those that do not apply to the part."""


@cache
def _calculation_of(name: str) -> str | None:
    return entry.by if (entry := part_facts().get(name)) else None


@lru_cache(maxsize=4)
def _of_duty(spec: Specification) -> Values:
    return {name: value for name, value in spec.facts.items() if not _calculation_of(name)} | spec.conclusions.derived


def known_facts(spec: Specification, profile: Profile) -> Values:
    """The duty's facts, what the first round derived, and the traits."""
    return _of_duty(spec) | traits_of(profile)


class PartFacts(Mapping[str, FactValue | None]):
    """A fact that does not apply, or that nothing gives, is None."""

    def __init__(self, result: Verification, calculations: Mapping[str, Calculation]) -> None:
        self.case = result.case.on(SCRATCH)
        self.part, self.basic, self.rated = result.part, result.life, result.life.phases
        self.heat = running_temperature(self.case, self.basic)
        self.findings: dict[str, Finding] = {finding.id: finding for finding in result.findings}
        self.corrections: set[str] = set()
        self._calculations = calculations
        self._done: set[str] = set()
        self._values = known_facts(result.spec, result.case.profile) | {
            "subject": "part",
            "part_number": self.part.part,
            "temperature": round(self.heat.value) if self.heat.origin == "estimated" else self.heat.value,
            "part_bore": self.part.d,
            "part_outside_diameter": self.part.D,
            "companion_number": result.companion.part.part if result.companion else None,
        }
        self._values |= {name: value for name, value in seat_facts(self.case, self.heat).items() if value is not None}

    @lazy
    def mounting(self) -> Mounting:
        """The part on its seats."""
        return Mounting(self.case, self.basic, self.heat)

    @lazy
    def own_heat(self) -> Temperature | None:
        """The temperature that its friction gives, where that of the air is stated."""
        if self.heat.origin == "estimated":
            return self.heat
        ambient = self.case.duty.request.ambient_temperature
        return None if ambient is None else own_temperature(self.case, self.basic, ambient)

    def __getitem__(self, name: str) -> FactValue | None:
        if name not in self._values:
            by = _calculation_of(name)
            if by and by not in self._done:
                self._done.add(by)
                self._values |= self._calculations[by](self, SCRATCH)
            self._values.setdefault(name, None)
        return self._values[name]

    get = __getitem__  # type: ignore[assignment]  # No name is missing, and the rules ask for hundreds.

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def add(self, derived: Mapping[str, FactValue]) -> None:
        """Takes in what the second round derived, for the notes to quote. It overrides no calculated fact."""
        self._values |= {name: value for name, value in derived.items() if name not in part_facts()}

    def number(self, name: str) -> float | None:
        """A fact that is a number."""
        return value if isinstance(value := self[name], int | float) else None

    def text(self, name: str) -> str | None:
        """A fact that is a text."""
        return value if isinstance(value := self[name], str) else None

    def working_of(self, names: Iterable[str]) -> tuple[Step, ...]:
        """The working behind some facts."""
        sheet = Sheet()
        for by in dict.fromkeys(_calculation_of(name) for name in names):
            if by:
                self._calculations[by](self, sheet)
        return sheet.take()
