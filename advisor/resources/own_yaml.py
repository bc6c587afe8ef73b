"""Reads the advisor's own YAML. It gives what PyYAML's safe loader gives, and parses each version of a file once."""

import marshal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from advisor.resources.cache import recall, remember

YamlLoader: type[yaml.SafeLoader] = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_MERGE = "<<"


@cache
def _plain(text: str) -> Any:
    """An unquoted scalar: a number, a truth value, null, or else text."""
    loader = _scalar_loader()
    tag = loader.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    construct = loader.yaml_constructors.get(tag)
    return construct(loader, yaml.ScalarNode(tag, text)) if construct else text


@cache
def _scalar_loader() -> yaml.SafeLoader:
    return yaml.SafeLoader("")


def load_yaml(path: Path) -> Any:
    """The content of a file, from the cache while the file is the same to the byte."""
    text, entry = path.read_bytes(), f"knowledge/{path.parent.name}.{path.stem}"
    key = sys.version.encode() + text  # The format of `marshal` may change with Python's release.
    if kept := recall(entry, key):
        return marshal.loads(kept)
    content = _parsed(text)
    with suppress(ValueError):  # It holds a date, which `marshal` does not take.
        remember(entry, marshal.dumps(content), key)
    return content


def _parsed(text: bytes) -> Any:
    """Built straight from the parser's events, which takes under half the time of the loader."""
    next_event: Callable[[], Any] = YamlLoader(text).get_event
    anchors: dict[str, Any] = {}

    def value(event: Any) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return anchors[event.anchor]
        if kind is yaml.ScalarEvent:
            built = _plain(event.value) if event.implicit[0] else event.value
        else:
            built = []
            while not isinstance(child := next_event(), yaml.CollectionEndEvent):
                built.append(value(child))
            if kind is yaml.MappingStartEvent:
                built = dict(zip(built[::2], built[1::2], strict=True))
                built = built.pop(_MERGE) | built if _MERGE in built else built
        if event.anchor:
            anchors[event.anchor] = built
        return built

    while not isinstance(event := next_event(), yaml.NodeEvent | yaml.StreamEndEvent):
        continue
    return value(event) if isinstance(event, yaml.NodeEvent) else None
