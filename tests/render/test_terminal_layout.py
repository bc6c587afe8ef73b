import random
import sys

import pytest

from advisor.render.terminal_layout import print_blocks, section, text


@pytest.fixture
def on_screen(capsys, monkeypatch):
    def printed(blocks, columns, **settings):
        monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
        for name, value in {"COLUMNS": str(columns), "TERM": "xterm", "NO_COLOR": "1", **settings}.items():
            monkeypatch.setenv(name, value)
        print_blocks(blocks)
        return capsys.readouterr().out.splitlines()

    return printed


def test_the_last_column_wraps_under_itself_and_a_figure_stays_whole(on_screen):
    rows = [("pass", "Life", "It lasts about 30\u00a0000 h here."), ("unknown", "Speed", "Ask.\nSoon.")]
    assert on_screen(section("Checks", rows), 36) == [
        "Checks",
        "  pass     Life   It lasts about",
        "                  30\u00a0000 h here.",
        "  unknown  Speed  Ask.",
        "                  Soon.",
    ]


def test_a_list_that_does_not_wrap_keeps_a_row_to_a_line(on_screen):
    assert on_screen(section("T", [("6205", "25 x 52 x 15 mm")], wraps=False), 12)[1:] == ["  6205  25 x 52 x 15 mm"]


def test_a_kanji_takes_two_cells_and_an_accent_none(on_screen):
    rows = [("軸受", "a"), ("cafe\u0301", "b"), ("x", "c")]
    assert on_screen(section("T", rows), 40)[1:] == ["  軸受  a", "  cafe\u0301  b", "  x     c"]
    assert on_screen([text("深溝玉軸受")], 5) == ["深溝", "玉軸", "受"]


def test_a_style_follows_its_words_over_a_break(on_screen):
    line = text("plain ") + text("one two", "bold red")
    assert on_screen([line], 9, NO_COLOR="") == ["plain \x1b[31m\x1b[1mone\x1b[0m", "\x1b[31m\x1b[1mtwo\x1b[0m"]
    assert on_screen([line], 9, NO_COLOR="", TERM="dumb") == on_screen([line], 9) == ["plain one", "two"]


@pytest.mark.parametrize("seed", range(20))
def test_no_letter_is_lost_and_no_line_is_too_long(on_screen, seed):
    rng = random.Random(seed)
    rows = [["".join(rng.choices(f"{letter * 9} ", k=rng.randrange(150))) for letter in "abc"] for _ in range(4)]
    lines = on_screen(section("T", rows), columns := rng.randrange(14, 100))
    assert max(map(len, lines)) <= columns
    for place, letter in enumerate("abc"):
        assert "".join(lines).count(letter) == sum(row[place].count(letter) for row in rows)
