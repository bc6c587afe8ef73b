"""What the look-up tables may ask about a part, without the rules' facts."""

from functools import lru_cache
from typing import TypeVar

from advisor.catalog.graph import Profile
from advisor.data.loading import Table
from advisor.data.running import running
from advisor.data.tables import Row
from advisor.inference.lookup import look_up
from advisor.inference.schema import PART
from advisor.model.advice import FactValue
from advisor.verification.rating_case import RatingCase

Found = TypeVar("Found", bound=Row)


@lru_cache(maxsize=2048)
def traits_of(profile: Profile) -> dict[str, FactValue | None]:
    """A profile's traits as facts. The result is shared: do not change it."""
    return {PART + trait: value for trait, value in profile.traits.items() if isinstance(value, FactValue)}


@lru_cache(maxsize=8192)
def _row(table: Table[Row], profile: Profile, family: int | None) -> Row | None:
    return look_up([table], traits_of(profile), family=family)


def row_for(table: Table[Found], case: RatingCase) -> Found | None:
    """The row of a table that goes by traits and `family` alone."""
    return _row(table, case.profile, case.part.family)  # type: ignore[return-value]


def outer_ring_turns(case: RatingCase) -> bool:
    """Whether it is the outer ring that moves, which the direction of the load alone does not tell."""
    request = case.duty.request
    by_load = request.rotating_ring == "outer" and request.application not in running().load_turns_with_shaft
    return by_load or case.profile.role == "follower"
