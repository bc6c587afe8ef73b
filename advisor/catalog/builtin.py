"""The parts that ship with the advisor: every CSV file in `knowledge/parts/`.

Every start reads the first few cells of each row. A row becomes a `Part` only when it is asked for.
"""

import csv
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields
from functools import cache, cached_property, lru_cache
from operator import itemgetter
from pathlib import Path
from typing import Any

from advisor.catalog.graph import FORM_COLUMNS, Form
from advisor.catalog.names import name_key
from advisor.data.corrections import corrections_by
from advisor.data.sources import cite
from advisor.model.part import Part
from advisor.resources.paths import KNOWLEDGE

_FIELDS = frozenset(field.name for field in fields(Part))
# Names that may consist of digits alone, and must stay text.
_NAMES = frozenset({"part", "series"})
_NO_DETAILS = _FIELDS | {"document", "at", "also"}
_HEAD = ("part", "type", "d", "precedence", "also", "series", "seal", *FORM_COLUMNS)
_NAME, _TYPE, _BORE, _PRECEDENCE, _ALSO, _SERIES = range(6)

_corrections = cache(corrections_by)


@cache
def _cell(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


class _File:
    def __init__(self, path: Path) -> None:
        header, *lines = path.read_text("utf-8-sig").splitlines()
        self.header, self.lines = header.split(","), [line for line in lines if line.strip(",")]

    def heads(self) -> list[tuple[str, ...]]:
        """Each row's cells under `_HEAD`, blank for a column that the file lacks."""
        last = max(self.header.index(column) for column in _HEAD if column in self.header)
        pick = itemgetter(*(self.header.index(column) + 1 if column in self.header else 0 for column in _HEAD))
        return [
            pick(next(csv.reader([f",{line}"])) if '"' in line else f",{line}".split(",", last + 2))
            for line in self.lines
        ]

    def arguments(self, line: str) -> dict[str, Any]:
        cells = {column: text for column, text in zip(self.header, next(csv.reader([line])), strict=False) if text}
        row: dict[str, Any] = {
            column: text if column in _NAMES else _cell(text) for column, text in cells.items() if column in _FIELDS
        }
        row["details"] = {column: _cell(text) for column, text in cells.items() if column not in _NO_DETAILS}
        row["source"] = cite(cells.get("document", ""), cells.get("at", ""))
        return row | ({"estimated": True, "maker": ""} if "estimated" in cells else {})


def part_rows(path: Path) -> Iterator[dict[str, Any]]:
    """Each row as the arguments of a `Part`; a column that is not one of its fields goes into `details`."""
    file = _File(path)
    return map(file.arguments, file.lines)


class Shelf:
    """The rows of the built-in tables, which are known by their places in one list."""

    def __init__(self) -> None:
        self._heads: list[tuple[str, ...]] = []
        self._lines: list[str] = []
        self._files: list[_File] = []
        for file in map(_File, sorted((KNOWLEDGE / "parts").glob("*.csv"))):
            self._heads += file.heads()
            self._lines += file.lines
            self._files += [file] * len(file.lines)
        self._of_type: dict[str, list[int]] = defaultdict(list)
        for row, head in enumerate(self._heads):
            self._of_type[head[_TYPE]].append(row)
        self._parts: dict[int, Part] = {}
        self._by_bore, self.with_bore = cache(self._sorted_by_bore), lru_cache(maxsize=1024)(self._with_bore)

    def _part(self, row: int) -> Part:
        if row in self._parts:
            return self._parts[row]
        given = self._files[row].arguments(self._lines[row])
        # The corrections are of the first catalogues, and must not reach another maker's part of the same name.
        if "precedence" not in given["details"]:
            of_series, of_part = _corrections("series").get(given["series"]), _corrections("parts").get(given["part"])
            given["corrections"] = (of_series or ()) + (of_part or ())
        return self._parts.setdefault(row, Part(**given))

    def _precedence(self, row: int) -> float:
        return float(self._heads[row][_PRECEDENCE] or 0)

    def _in_order(self, rows: list[int]) -> list[Part]:
        return [self._part(row) for row in sorted(rows, key=self._precedence)]

    def _sorted_by_bore(self, type_id: str) -> list[tuple[float, int]]:
        return sorted([(float(self._heads[row][_BORE]), row) for row in self._of_type.get(type_id, ())])

    @cached_property
    def _names(self) -> dict[str, list[int]]:
        rows = defaultdict(list)
        for row, key in enumerate(name_key("|".join([head[_NAME] for head in self._heads])).split("|")):
            rows[key].append(row)
        return rows

    @cached_property
    def _other_names(self) -> dict[str, list[int]]:
        rows = defaultdict(list)
        for row, head in enumerate(self._heads):
            for key in name_key(head[_ALSO].replace(" ", "|")).split("|") if head[_ALSO] else ():
                rows[key].append(row)
        return dict(rows)

    def all(self) -> list[Part]:
        """Every part, in order of precedence."""
        return self._in_order(list(range(len(self._heads))))

    def named(self, key: str) -> list[Part]:
        """Each maker's part of a name, in order of precedence."""
        return self._in_order(self._names.get(key, []))

    def also_named(self, key: str) -> list[Part]:
        """The parts whose rows stand for this name too: a cage or clearance variant, a housed unit, a usual name."""
        return self._in_order(self._other_names.get(key, []))

    def containing(self, text: str) -> list[Part]:
        """The parts whose names hold a text."""
        return self._in_order(sorted(row for key, rows in self._names.items() if text in key for row in rows))

    def _with_bore(self, type_id: str, least: float, most: float) -> list[Part]:
        """The parts of a type within a range of bores, in order of precedence. The list is shared."""
        rows, bore = self._by_bore(type_id), itemgetter(0)
        span = rows[bisect_left(rows, least, key=bore) : bisect_right(rows, most, key=bore)]
        return self._in_order([row for _, row in span])

    def forms(self, type_id: str) -> set[Form]:
        """The forms that a type has parts in."""
        heads = map(self._heads.__getitem__, self._of_type.get(type_id, ()))
        names = {head[_SERIES:]: head[_NAME] for head in heads}
        return {Form.named(name, type_id, *cells) for cells, name in names.items()}


shelf = cache(Shelf)


def builtin_parts() -> tuple[Part, ...]:
    """Every built-in part with its corrections, in order of precedence."""
    return tuple(shelf().all())
