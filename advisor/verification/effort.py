"""A bound on the work of one answer. It is counted and not timed, so that every machine gives the same answer."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from advisor.model.errors import InputError

FOR_AN_ANSWER = 80_000
FOR_TRIALS = 8000
"""In parts verified under a steady duty. Trials are runs of a changed request, as for a remedy."""
_STEPS_LIKE_A_PART = 4


@dataclass
class Allowance:
    """The work that is left."""

    left: float

    @property
    def ran_out(self) -> bool:
        """Whether any work was refused."""
        return self.left < 0


_current: ContextVar[Allowance | None] = ContextVar("allowance", default=None)


@contextmanager
def allowance(parts: float) -> Iterator[Allowance]:
    """Within it, `spend` raises once this much is used. An inner one does not draw on an outer."""
    token = _current.set(granted := Allowance(parts))
    try:
        yield granted
    finally:
        _current.reset(token)


def spend(steps: int) -> None:
    """Counts one part under a duty of so many steps."""
    if granted := _current.get():
        granted.left -= 1 + (steps - 1) / _STEPS_LIKE_A_PART
        if granted.ran_out:
            shorter = ", or join the duty's steps into fewer" * (steps > 1)
            raise InputError(
                "bore: too many parts would have to be tried; narrow the search with bore (or bore_min and bore_max), "
                f"outside_diameter_max or type{shorter}"
            )
