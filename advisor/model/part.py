"""One catalogue part, in mm, N, rpm and kg."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from advisor.model.source import Source

Seal = Literal["open", "shield", "non_contact", "contact"]
_BASIC_NUMBER = re.compile(r"(\d{1,3})/\d|(\d{3,5})")


@dataclass(frozen=True, slots=True)
class Correction:
    """A printed value that was replaced (`corrected`), supplied (`inferred`) or kept under suspicion (`doubtful`)."""

    where: str
    field: str
    kind: Literal["corrected", "inferred", "doubtful"]
    printed: str
    used: str
    reason: str


# A slotted dataclass rather than a pydantic model: a user's table may hold a hundred thousand of these.
@dataclass(frozen=True, slots=True, kw_only=True)
class Part:
    """A part as its table prints it; None where the table is silent."""

    part: str
    maker: str
    series: str
    type: str
    d: float
    D: float
    B: float | None = None
    C: float
    C0: float | None = None
    speed_grease: float | None = None
    speed_oil: float | None = None
    mass: float | None = None
    source: Source
    seal: Seal = "open"
    contact_angle: float | None = None
    load_centre: float | None = None
    """Distance along the axis from a row's mid-plane to where its contact line meets the axis."""
    own: bool = False
    """True for a part from the user's table, which comes first among equals."""
    estimated: bool = False
    """True for a standard size that no loaded table rates: `C`, `C0` and the speeds are low estimates."""
    price: float | None = None
    stock: float | None = None
    details: Mapping[str, float | str] = field(default_factory=dict)
    """Every other column: abutments, axial_limit, rim, and the row's own factors (Cu, f0, e, Y, Y0, Y1, Y2)."""
    corrections: tuple[Correction, ...] = ()

    @property
    def dm(self) -> float:
        """The mean of bore and outside diameter, which stands in for the pitch diameter."""
        return (self.d + self.D) / 2

    @property
    def family(self) -> int | None:
        """Its basic number without the bore code: 62 for 6205ZZ, 62/22 and 626; 3 for NU311; 222 for 22210."""
        return _family(self.part, self.d)

    def number(self, column: str) -> float | None:
        """A numeric column of `details`, or None where the table does not give it."""
        value = self.details.get(column)
        return None if isinstance(value, str) else value


@lru_cache(maxsize=4096)
def _family(number: str, bore: float) -> int | None:
    if not (found := _BASIC_NUMBER.search(number)):
        return None
    return int(found[1] or found[2][: -1 if bore < 10 else -2])
