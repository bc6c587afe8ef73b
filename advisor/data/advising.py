"""The small files behind an advice: its checks, defaults, facts, remedies and substitutes."""

from typing import Literal

from pydantic import Field

from advisor.data.loading import Document
from advisor.model.advice import FactValue
from advisor.model.request import Application, Shock
from advisor.model.value import Value


class CheckEntry(Value):
    title: str
    unit: str = ""
    says: str = ""
    leads_to: str | None = None
    asks: str | None = None
    of_form: bool = False
    adds_up: bool = False
    grows: float | None = None
    fades: bool = False


class Default(Value):
    text: str
    value: FactValue | None = None
    by_application: dict[Application, "Default"] = Field(default_factory=dict)
    by_shock: dict[Shock, float] = Field(default_factory=dict)


class FactEntry(Value):
    text: str
    unit: str | None = None
    digits: int = 3
    values: tuple[FactValue, ...] | None = None
    basis: tuple[str, ...] = Field((), alias="from")
    by: str | None = None


class RemedyEntry(Value):
    key: str
    by: Literal["values", "upward", "drop", "room", "next_bore", "limit", "reached", "scale"]
    text: str
    values: tuple[FactValue, ...] = ()
    after: tuple[str, ...] = ()
    load: str | None = Field(None, alias="with")


class Substitution(Value):
    trait: str
    order: tuple[FactValue, ...]
    gain: str
    loss: str
    cost: str | None = None
    relief: str | None = None


class Keys(Value):
    usual: dict[Application, dict[str, tuple[float, float]]]
    unused: dict[str, str]


keys = Document("keys", Keys)
checks = Document("checks", dict[str, CheckEntry])
defaults = Document("defaults", dict[str, Default])
duty_facts, shaft_facts, part_facts = (
    Document(f"facts/{name}", dict[str, FactEntry]) for name in ("duty", "shaft", "part")
)
shared_facts = Document("facts/shared", frozenset[str])
remedies = Document("remedies", tuple[RemedyEntry, ...])
substitutions = Document("substitution", tuple[Substitution, ...])


def check_entry(check_id: str) -> CheckEntry:
    """How a check reads. A company's rule may name a check of its own."""
    return checks().get(check_id) or CheckEntry(title=check_id.replace("_", " ").capitalize())
