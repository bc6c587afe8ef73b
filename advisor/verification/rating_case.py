"""One part in one arrangement under one duty, and what a check finds about it."""

import math
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from advisor.calc.load_factors import Rows
from advisor.catalog.graph import Profile
from advisor.data.sources import cite
from advisor.duty.duty import Duty
from advisor.model.advice import CheckStatus
from advisor.model.part import Part
from advisor.model.source import Source
from advisor.model.working import SCRATCH, Sheet, Step
from advisor.verification.bearing_set import BearingSet

_ROUNDING = 1e-9


@dataclass(slots=True)
class RatingCase:
    """All that a check works from. `sheet` takes its working."""

    part: Part
    profile: Profile
    bearing_set: BearingSet
    duty: Duty
    sheet: Sheet = SCRATCH
    needs_preload: bool = False
    needs_accuracy: bool = False
    rows: Rows = field(init=False)
    """Where thrust acts both ways, the side with fewer rows is the one that carries it."""

    def __post_init__(self) -> None:
        most, fewest = self.bearing_set.sides
        self.rows = Rows(most + fewest, fewest if fewest and self.duty.request.axial_direction == "both" else most)

    def on(self, sheet: Sheet, duty: Duty | None = None) -> "RatingCase":
        """The same case, writing to another sheet, and with a `duty`, under that."""
        if sheet is self.sheet and duty is None:
            return self
        needs = self.needs_preload, self.needs_accuracy
        return RatingCase(self.part, self.profile, self.bearing_set, duty or self.duty, sheet, *needs)


class Finding(NamedTuple):
    """A check's result before it is put into words."""

    id: str
    status: CheckStatus
    source: Source
    value: float | None = None
    limit: float | None = None
    margin: float | None = None
    remark: str = ""
    reluctant: bool = False
    """It does not fail, but a part without this doubt should come first."""
    short: bool = False
    """It does not fail, but cannot be counted on: such a part is offered only where no other is left."""
    working: tuple[Step, ...] = ()
    made: bool = True
    """False for a check that was not made and cannot decide the matter. One that could is `unknown`."""

    def in_doubt(self, remark: str, *, reluctant: bool = False) -> "Finding":
        """A result that may fail a part but cannot pass it."""
        status: CheckStatus = "fail" if self.status == "fail" else "unknown"
        return self._replace(status=status, remark=f"{self.remark} {remark}".strip(), reluctant=reluctant)


@cache
def not_checked(check: str, why: str) -> Finding:
    """A check that is left out, with the reason. It does not hold the verdict back."""
    return Finding(check, "pass", cite("judgement"), remark=why, made=False)


def at_least(check: str, value: float, limit: float, source: Source, remark: str = "") -> Finding:
    """Passes where the value reaches the limit."""
    return _compared(check, value, limit, value / limit if limit else math.inf, source, remark)


def at_most(check: str, value: float, limit: float, source: Source, remark: str = "") -> Finding:
    """Passes where the value stays within the limit."""
    return _compared(check, value, limit, limit / value if value else math.inf, source, remark)


def _compared(check: str, value: float, limit: float, margin: float, source: Source, remark: str) -> Finding:
    status: CheckStatus = "pass" if margin >= 1 - _ROUNDING else "fail"
    return Finding(
        check, status, source, float(value), float(limit), None if margin == math.inf else float(margin), remark
    )
