import os

import pytest

from advisor.resources.cache import recall, remember


def test_an_entry_is_given_back_only_for_its_key():
    remember("a/b", b"one\ntwo", b"key")
    assert [recall("a/b", b"key"), recall("a/b", b"other"), recall("a/c", b"key")] == [b"one\ntwo", None, None]


@pytest.mark.parametrize("damage", [lambda kept: kept[:-1], lambda kept: kept.replace(b"two", b"too"), lambda _: b""])
def test_a_damaged_entry_is_not_used(advisor_home, damage):
    remember("a/b", b"one two")
    entry = advisor_home / "cache/a/b"
    entry.write_bytes(damage(entry.read_bytes()))
    assert recall("a/b") is None


def test_only_the_newest_entries_stay(advisor_home):
    for age, name in enumerate("wxyz"):
        remember(f"a/{name}", b"kept", most=2)
        os.utime(advisor_home / "cache/a" / name, (age, age))
    assert sorted(path.name for path in (advisor_home / "cache/a").iterdir()) == ["y", "z"]


def test_a_home_that_cannot_be_made_is_no_fault(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BEARING_ADVISOR_HOME", str(tmp_path / "file"))
    remember("a/b", b"kept")
    assert recall("a/b") is None


def test_a_user_without_a_home_gets_no_folder_named_tilde(tmp_path, monkeypatch):
    def nobody(uid):
        raise KeyError(uid)

    for name in ("BEARING_ADVISOR_HOME", "HOME", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr("pwd.getpwuid", nobody)
    monkeypatch.chdir(tmp_path)
    remember("a/b", b"kept")
    assert recall("a/b") is None and not list(tmp_path.iterdir())
