"""Remembers how a large file was read, by its content."""

import hashlib
import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from advisor.catalog.user_tables.table import UserTable, collector_paused, columns_of, make_parts
from advisor.model.part import Correction
from advisor.resources import cache
from advisor.resources.paths import KNOWLEDGE

LEAST_BYTES = 200_000
"""A smaller file is read about as fast as its cache would be."""

_MOST_ENTRIES = 8
_MOST_CODES = 0xD800
_PACKAGE = Path(__file__).resolve().parents[2]
_KNOWLEDGE_USED = ("words/headings.yaml", "plausibility.yaml", "designations.yaml")


def entry_for(file_name: str, content: bytes) -> str:
    """Where this file's reading is kept. The key covers the code and the knowledge that did the reading."""
    key = hashlib.sha256(ascii(file_name).encode())
    key.update(content)
    code = [path for layer in ("catalog", "data", "model", "resources") for path in (_PACKAGE / layer).rglob("*.py")]
    for path in (*sorted(code), *(KNOWLEDGE / name for name in _KNOWLEDGE_USED)):
        key.update(path.read_bytes())
    return f"tables/{key.hexdigest()}"


def recall(entry: str) -> UserTable | None:
    """The table, if it is kept and whole."""
    if not (content := cache.recall(entry)):
        return None
    with collector_paused():
        kept = json.loads(content)
        parts = make_parts({key: _unpacked(*column) for key, column in kept["columns"].items()}, kept["file"])
    for place, corrections in kept["corrections"]:
        parts[place] = replace(parts[place], corrections=tuple(Correction(**each) for each in corrections))
    mapping = tuple(map(tuple, kept["mapping"]))
    reading, skipped = tuple(kept["reading"]), tuple(kept["skipped"])
    return UserTable(kept["name"], kept["file"], tuple(parts), mapping, reading, skipped, kept["digest"])


def remember(entry: str, table: UserTable) -> None:
    """Keeps a table where that is possible, and drops the oldest."""
    kept = {key: getattr(table, key) for key in ("name", "file", "mapping", "reading", "skipped", "digest")}
    kept["columns"] = {key: _packed(values) for key, values in columns_of(table.parts).items()}
    kept["corrections"] = [
        (place, list(map(asdict, part.corrections))) for place, part in enumerate(table.parts) if part.corrections
    ]
    cache.remember(entry, json.dumps(kept, separators=(",", ":")).encode(), most=_MOST_ENTRIES)


def _packed(values: list[Any]) -> tuple[list[Any], str]:
    """A column as its distinct values and a character for each cell, which is far quicker to read back than JSON."""
    distinct = list(dict.fromkeys(values))
    if len(distinct) > min(len(values) // 2, _MOST_CODES):
        return values, ""
    codes = {value: chr(code) for code, value in enumerate(distinct)}
    return distinct, "".join(map(codes.__getitem__, values))


def _unpacked(values: list[Any], codes: str) -> list[Any]:
    return list(map(values.__getitem__, map(ord, codes))) if codes else values
