"""A few steps of a long duty cycle. Most parts that fail on the whole cycle are seen to fail on these."""

import math
from collections.abc import Callable
from copy import copy
from dataclasses import replace
from functools import lru_cache

from advisor.duty.duty import Phase
from advisor.duty.specification import Specification

_LONG = 24
_GROUPS = 6
_EXTREMES: tuple[Callable[[Phase], float], ...] = (
    lambda step: step.load.radial,
    lambda step: -(step.load.radial or math.inf),
    lambda step: step.load.axial,
    lambda step: step.load.moment,
    lambda step: step.speed,
    lambda step: step.speed * sum(step.load),
)


@lru_cache(maxsize=2)
def sampled(spec: Specification) -> Specification | None:
    """The extreme steps, and for each group of the others its middle one, with the group's turns. None if few run."""
    duty = spec.duty
    if len(duty.running) <= _LONG:
        return None
    kept = list(dict.fromkeys(max(duty.phases, key=extreme) for extreme in _EXTREMES))
    others = sorted((step for step in duty.running if step not in kept), key=lambda step: sum(step.load))
    size = len(others) // _GROUPS + 1
    for group in (others[start : start + size] for start in range(0, len(others), size)):
        middle = group[len(group) // 2]
        kept.append(middle._replace(share=sum(step.share * step.speed for step in group) / middle.speed))
    short = copy(spec)
    short.duty = replace(duty, phases=tuple(kept))
    return short
