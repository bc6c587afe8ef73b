"""Imported tables come back as they went in, and the stored format stays readable."""

import subprocess
import sys
from pathlib import Path

import pytest

from advisor.catalog.user_tables import cache, load_table, store
from advisor.catalog.user_tables.fields import Choices
from advisor.catalog.user_tables.reader import read_table
from advisor.model.errors import InputError

STORED = (Path(__file__).parent / "fixtures" / "imported_table_1.json").read_text("utf-8")
SOURCE = """Designation,d (mm),D (mm),B (mm),C,C0 (kN),f0,Price
6004,20,42,12,9.4,5.05,13.9,
6204 ZZ,20,47,14,12.8,6.65,,3.20
6304,20,52,15,,7.9,,
"""


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("BEARING_ADVISOR_HOME", str(tmp_path / "home"))


@pytest.fixture
def table(tmp_path):
    (tmp_path / "stock.csv").write_text(SOURCE)
    return read_table(tmp_path / "stock.csv", Choices(name="Works stock"))


def put(text):
    store.folder().mkdir(parents=True)
    (store.folder() / "works-stock.json").write_text(text, "utf-8")


def test_the_first_format_is_written_and_read(table):
    assert store.keep(table).read_text("utf-8") == STORED
    kept = load_table("WORKS STOCK")
    assert (kept.name, kept.parts, kept.reading, kept.skipped) == (
        table.name,
        table.parts,
        table.reading,
        table.skipped,
    )
    assert store.imported_tables() == [kept]


def test_a_change_to_the_file_is_seen_and_screened(table):
    path = store.keep(table)
    (before,) = store.imported_tables()
    path.write_text(STORED.replace("9400.0", "9400000"))
    (after,) = store.imported_tables()
    assert [part.part for part in after.parts] == ["6204ZZ"]
    assert after.skipped[-1].startswith("row 2: C = 9400000 N cannot be right")
    assert after.digest != before.digest


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (STORED[:300], "damaged"),
        (STORED.replace("9400.0", '"9400"'), "damaged"),
        (STORED.replace("3.2", "NaN"), "damaged"),
        (STORED.replace("deep_groove_ball", "ball"), "damaged"),
        ("[]", "damaged"),
        ('{"schema": 2}', "newer version"),
    ],
)
def test_an_unreadable_table_is_named_and_can_be_removed(text, cause):
    put(text)
    with pytest.raises(InputError, match=f"{cause}.*catalog remove works-stock"):
        store.imported_tables()
    store.remove("works-stock")
    assert store.imported_tables() == []


def test_a_name_cannot_leave_the_folder(tmp_path, table):
    escaping = read_table(tmp_path / "stock.csv", Choices(name="../../out"))
    assert store.keep(escaping).parent == store.folder()
    with pytest.raises(InputError, match="there are: out"):
        store.remove("../catalogs/out")


def test_a_home_that_cannot_be_written(tmp_path, monkeypatch, table):
    monkeypatch.setenv("BEARING_ADVISOR_HOME", str(tmp_path / "stock.csv"))
    assert store.imported_tables() == []
    assert len(load_table(tmp_path / "stock.csv").parts) == 2
    with pytest.raises(InputError, match="BEARING_ADVISOR_HOME"):
        store.keep(table)


def test_with_no_tables_nothing_is_made_and_no_reader_is_imported():
    code = (
        "import sys; from advisor.catalog.user_tables.store import imported_tables; print(imported_tables(), "
        "[name for name in sys.modules if name.endswith(('user_tables.reader', '.spreadsheet', 'openpyxl'))])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[] []\n"
    assert not store.folder().exists()


def test_the_cache_of_a_large_file_changes_no_answer(tmp_path, monkeypatch):
    def seen(table):
        return table.name, table.parts, table.mapping, table.reading, table.skipped, table.digest

    monkeypatch.setattr(cache, "LEAST_BYTES", 0)
    path = tmp_path / "stock.csv"
    path.write_text(SOURCE + "7204B,20,47,14,130,8,,\n6205,25,52,15,14,7.8,,\n")
    fresh = seen(read_table(path, Choices()))
    assert seen(load_table(path)) == fresh
    (entry,) = (tmp_path / "home/cache/tables").iterdir()
    assert seen(cache.recall(f"tables/{entry.name}")) == fresh
    entry.write_text(entry.read_text().replace("9400", "9900"))
    assert seen(load_table(path)) == fresh
    path.write_text(SOURCE.replace("9.4", "9.5"))
    assert load_table(path).parts[0].C == 9500
    monkeypatch.setenv("BEARING_ADVISOR_HOME", str(path))
    assert load_table(path).parts[0].C == 9500
