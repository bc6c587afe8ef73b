"""The facts that rules may test: the keys of a request, and those in `knowledge/facts/`."""

import re
from functools import cache, lru_cache

from advisor.data.advising import FactEntry, duty_facts, part_facts, shaft_facts
from advisor.model import units
from advisor.model.advice import FactValue
from advisor.model.request import Request, describe, kind_of, worded

_KEYS = frozenset(Request.model_fields)
_KINDS = {kind.unit: kind for kind in vars(units).values() if isinstance(kind, units.Kind)}
PLACEHOLDER = re.compile(r"\{([A-Za-z_][\w.]*)\}")
"""A fact that is quoted in the text of a second-round rule."""


@cache
def calculated_facts() -> dict[str, FactEntry]:
    """The first round's facts that are no keys of a request."""
    return duty_facts() | shaft_facts()


@lru_cache(maxsize=1024)
def _entry(name: str) -> FactEntry:
    return calculated_facts().get(name) or part_facts().get(name) or FactEntry(text=name)


def kind_of_fact(name: str) -> units.Kind | None:
    """The kind of quantity that a fact holds, so that a rule may write its bounds with units."""
    return kind_of(name) or _KINDS.get("no unit" if (unit := _entry(name).unit) is None else unit)


def quoted(name: str, value: FactValue) -> str:
    """A fact's value as it reads inside a sentence, with its unit."""
    if name in _KEYS or isinstance(value, bool):
        return worded(name, value)
    if isinstance(value, str):
        return value
    entry = _entry(name)
    return f"{units.figure(value, entry.digits)} {entry.unit or ''}".rstrip()


def fact_in_words(name: str, value: FactValue | None) -> str:
    """A fact as the trace shows it."""
    entry = calculated_facts().get(name)
    label = entry.text if entry else name.replace("_", " ")
    if value is None:
        return f"{label}: not given" if name in _KEYS else f"{label}: no"
    if entry and isinstance(value, float):
        return f"{label} {units.amount(value, entry.unit or '')}"
    return label if value is True else describe(name, value)
