"""All that an answer depends on besides the request: parts, the type graph and the rules."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path

from advisor.catalog.builtin import shelf
from advisor.catalog.catalog import Catalog, precedence
from advisor.catalog.graph import Form, type_graph
from advisor.catalog.user_tables import UserTable
from advisor.inference.loading import builtin_rules, company_rules
from advisor.inference.rulebase import RuleBase
from advisor.inference.schema import Rule
from advisor.model.errors import InputError
from advisor.model.part import Part
from advisor.resources.paths import KNOWLEDGE, RULES


class _FormsHeld(Mapping[str, set[Form]]):
    """The forms that each type has parts in, found when the type is first asked for."""

    def __init__(self, catalog: Catalog, types: Sequence[str]) -> None:
        self._forms, self._types = cache(catalog.forms), types

    def __getitem__(self, type_id: str) -> set[Form]:
        return self._forms(type_id)

    def __iter__(self) -> Iterator[str]:
        return iter(self._types)

    def __len__(self) -> int:
        return len(self._types)


class Knowledge:
    """Immutable once made, and safe to share between threads. Each piece is loaded when it is first needed."""

    def __init__(self, tables: Sequence[UserTable] = (), rule_folders: Iterable[Path] = ()) -> None:
        """A part of an earlier table wins a clash of names, and any of the user's wins over a built-in one."""
        self.graph = type_graph()
        self.tables = tuple(tables)
        self.catalog = Catalog((part for table in tables for part in table.parts), shelf())
        folders = list(rule_folders)
        self.company_rules = company_rules(folders, self._builtin_rules) if folders else []
        self.forms_held = _FormsHeld(self.catalog, self.graph.types)
        self.forms = lru_cache(maxsize=512)(self._forms)

    @cached_property
    def _builtin_rules(self) -> list[Rule]:
        return builtin_rules()

    @cached_property
    def rules(self) -> tuple[Rule, ...]:
        """The advisor's rules, then the company's. Where both use an id, the company's rule keeps it."""
        theirs = {rule.id for rule in self.company_rules}
        ours = (
            rule.model_copy(update={"id": f"advisor.{rule.id}"}) if rule.id in theirs else rule
            for rule in self._builtin_rules
        )
        rules = (*ours, *self.company_rules)
        for rule_id, count in Counter(rule.id for rule in rules).items():
            if count > 1:
                raise InputError(f"rule {rule_id}: this id is used {count} times; give each rule its own")
        return rules

    @cached_property
    def types_brought(self) -> frozenset[str]:
        """The types that the user's tables have parts of."""
        return frozenset(part.type for table in self.tables for part in table.parts)

    @cached_property
    def duty_rules(self) -> RuleBase:
        """The first round, on the duty."""
        return RuleBase(rule for rule in self.rules if rule.round == "duty")

    @cached_property
    def version(self) -> str:
        """A digest of every rule and table in use."""
        own = [*(table.digest for table in self.tables), *(rule.model_dump_json() for rule in self.company_rules)]
        return hashlib.sha256("\n".join([_shipped_digest(), *own]).encode()).hexdigest()[:12]

    def _forms(self, type_id: str, least_bore: float, most_bore: float) -> dict[Form, list[Part]]:
        """The parts of a type within a range of bores, by form, each list in the order of ranking."""
        groups: dict[Form, list[Part]] = defaultdict(list)
        for part in self.catalog.with_bore(type_id, least_bore, most_bore):
            groups[Form.of(part)].append(part)
        return {form: sorted(parts, key=_size_then_supply) for form, parts in groups.items()}


def supply_order(part: Part) -> tuple[int, float, float, str]:
    """Among equals: in stock, the cheaper, then by precedence. An unknown stock stands between some and none."""
    stock = 1 if part.stock is None else 0 if part.stock > 0 else 2
    return stock, float("inf") if part.price is None else part.price, precedence(part), part.part


def _size_then_supply(part: Part) -> tuple[object, ...]:
    return part.D, part.B or 0, not part.own, supply_order(part)


@cache
def _shipped_digest() -> str:
    digest = hashlib.sha256()
    for path in sorted(path for folder in (KNOWLEDGE, RULES) for path in folder.rglob("*.*")):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


@cache
def builtin_knowledge() -> Knowledge:
    """The knowledge that ships with the advisor, and nothing of a user's."""
    return Knowledge()
