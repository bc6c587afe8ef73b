"""Look-up tables. The first row whose `when` holds and whose sizes include the one asked for is the answer.

`when` is a list of tests such as `seat=shaft bearing_class=4|2`. A row is for sizes above `over`, up to `up_to`.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, TypeVar

from advisor.data.loading import Table
from advisor.data.tables import Row
from advisor.inference.rulebase import Facts
from advisor.model.advice import FactValue

Found = TypeVar("Found", bound=Row)
_Tests = tuple[tuple[str, frozenset[FactValue]], ...]
_Case = tuple[_Tests, list[int]]


def _value(text: str) -> FactValue:
    return text == "true" if text in ("true", "false") else int(text) if text.isdigit() else text


def tests_of(when: str) -> _Tests:
    """Each fact that a row tests, with the values that it accepts."""
    pairs = (test.split("=") for test in when.split())
    return tuple((name, frozenset(map(_value, values.split("|")))) for name, values in pairs)


class _Fork:
    """Neighbouring cases that begin with a test of the same fact. `then` gives what follows for a value of it."""

    def __init__(self, name: str, cases: list[_Case]) -> None:
        self.name, self._cases = name, cases
        self.then = lru_cache(maxsize=64)(self._then)

    def _then(self, value: FactValue | None) -> list["_Fork | list[int]"]:
        return _stack([(tests[1:], rows) for tests, rows in self._cases if value in tests[0][1]])


def _stack(cases: list[_Case]) -> list[_Fork | list[int]]:
    """Forks, and the rows of each case that has no test left. The first is on top."""
    nodes: list[_Fork | list[int]] = []
    for name, group in groupby(cases, key=lambda case: case[0][0][0] if case[0] else ""):
        alike = list(group)
        nodes += [_Fork(name, alike)] if name else [rows for _, rows in alike]
    return nodes[::-1]


@cache
def _tree(table: Table[Any]) -> list[_Fork | list[int]]:
    """The rows that share each `when`, under their tests."""
    cases: dict[str, list[int]] = {}
    for index, cells in enumerate(table.cells):
        cases.setdefault(cells.get("when", ""), []).append(index)
    return _stack([(tests_of(when), rows) for when, rows in cases.items()])


def _holding(tables: Sequence[Table[Found]], facts: Facts, given: Facts) -> Iterator[Iterator[Found]]:
    for table in tables:
        waiting = _tree(table).copy()
        while waiting:
            if isinstance(node := waiting.pop(), _Fork):
                waiting += node.then(given[node.name] if node.name in given else facts.get(node.name))
            else:
                yield map(table.row, node)


def look_up(
    tables: Sequence[Table[Found]], facts: Facts, size: float = 0, /, **given: FactValue | None
) -> Found | None:
    """The row from the first of some tables that has one. `given` are further facts for their tests."""
    for rows in _holding(tables, facts, given):
        for row in rows:
            if row.over < size <= row.up_to:
                return row
    return None


def nearest(tables: Sequence[Table[Found]], facts: Facts, size: float, /, **given: FactValue | None) -> Found | None:
    """The row for the nearest size in the first case that holds."""
    rows = next(_holding(tables, facts, given), ())
    passed = []
    for row in rows:
        if row.over < size <= row.up_to:
            return row
        passed.append(row)
    return min(passed, key=lambda row: max(row.over - size, size - row.up_to), default=None)
