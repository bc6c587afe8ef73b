"""The user's cache folder. An entry that is missing, damaged or cannot be written changes nothing but the time."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path


def _folder() -> Path:
    if home := os.environ.get("BEARING_ADVISOR_HOME"):
        return Path(home) / "cache"
    from platformdirs import user_cache_path

    if not (folder := user_cache_path("bearing-advisor", appauthor=False)).is_absolute():
        raise RuntimeError("This user has no home folder.")
    return folder


def _seal(key: bytes, content: bytes) -> bytes:
    return hashlib.sha256(key + content).hexdigest().encode()


def recall(name: str, key: bytes = b"") -> bytes | None:
    """An entry, if it is whole and was kept with this key."""
    try:
        seal, _, content = (_folder() / name).read_bytes().partition(b"\n")
    except (OSError, RuntimeError):
        return None
    return content if seal == _seal(key, content) else None


def remember(name: str, content: bytes, key: bytes = b"", *, most: int = 0) -> None:
    """Keeps an entry where that is possible. With `most`, only that many of the newest stay in its folder."""
    with suppress(OSError, RuntimeError):
        entry = _folder() / name
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        entry.write_bytes(_seal(key, content) + b"\n" + content)  # The seal tells a reader of a half-written one.
        for old in sorted(entry.parent.iterdir(), key=os.path.getmtime)[:-most] if most else ():
            old.unlink()
