"""Paragraphs and grids, wrapped to the terminal. Styles stand apart from the words, so no user's text is markup."""

import os
import re
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

import typer

from advisor.render.plain import printable

_WIDEST, _PIPED = 120, 110
_WIDEST_LABEL = 34
_GAP = "  "
_EFFECTS = ("bold", "dim", "italic", "underline")
_WORD = re.compile(r" *[^ ]+")

Text = list[tuple[str, str]]
"""Runs of words, each with its style, such as `bold red`. `+` joins two texts."""
Cell = str | Text


class Grid(NamedTuple):
    """A heading, and rows whose last column takes the room that is left."""

    title: str
    rows: list[list[Text]]
    wraps: bool = True


Block = Text | Grid


def text(content: str, style: str = "") -> Text:
    """Literal text."""
    return [(printable(content), style)]


def section(title: str, rows: Iterable[Sequence[Cell]], *, wraps: bool = True) -> Iterator[Block]:
    """A heading and a grid; nothing where there are no rows."""
    if cells := [[text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]:
        yield Grid(title, cells, wraps)


def print_blocks(blocks: Iterable[Block]) -> None:
    """Prints to standard output, in colour only on a terminal."""
    on_screen = bool(sys.stdout and sys.stdout.isatty())
    width = min(shutil.get_terminal_size().columns, _WIDEST) if on_screen else _PIPED
    coloured = on_screen and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    lines = (line for block in blocks for line in _lines(block, width))
    printed = "\n".join((_styled(line) if coloured else _words(line)).rstrip(" ") for line in lines).strip("\n")
    typer.echo(printed) if coloured else print(printed, flush=True)  # An old Windows console needs typer's help.


def _words(content: Text) -> str:
    return "".join([words for words, _ in content])


def _styled(line: Text) -> str:
    def run(words: str, names: list[str]) -> str:
        bold, dim, italic, underline = (each in names or None for each in _EFFECTS)
        colour = next((name for name in names if name not in _EFFECTS), None)
        return typer.style(words, colour, bold=bold, dim=dim, italic=italic, underline=underline)

    return "".join(run(words, style.split()) if style else words for words, style in line)


def _width(words: str) -> int:
    """In the terminal's cells: two for a kanji, and none for an accent that is set on a letter."""
    if words.isascii():
        return len(words)
    return sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in words if unicodedata.category(c) != "Mn")


def _lines(block: Block, width: int) -> Iterator[Text]:
    if not isinstance(block, Grid):
        yield from _wrapped(block, width)
        return
    yield from _wrapped(text(f"\n{block.title}", "bold"), width)
    widths = _column_widths(block.rows, width if block.wraps else sys.maxsize)
    for row in block.rows:
        for cells in zip_longest(*map(_wrapped, row, widths), fillvalue=[]):
            line = [(_GAP, "")]
            for cell, room in zip(cells, widths, strict=False):
                line += [*cell, (" " * (room - _width(_words(cell))) + _GAP, "")]
            yield line


def _column_widths(rows: list[list[Text]], width: int) -> list[int]:
    """What each column needs, and then the widest give way until all fit."""
    columns = zip_longest(*rows, fillvalue=[])
    needed = [max(_width(line) for cell in column for line in _words(cell).split("\n")) for column in columns]
    widths = [*(min(each, _WIDEST_LABEL) for each in needed[:-1]), min(needed[-1], width)]
    while sum(widths) + len(_GAP) * len(widths) > width and max(widths) > 2:
        widths[widths.index(max(widths))] -= 1
    return widths


def _wrapped(content: Text, width: int) -> Iterator[Text]:
    """Breaks at spaces, and within a word only where it is longer than a line."""
    start = 0
    for paragraph in _words(content).split("\n"):
        for first, last in _breaks(paragraph, width):
            yield _cut(content, start + first, start + last)
        start += len(paragraph) + 1


def _breaks(paragraph: str, width: int) -> Iterator[tuple[int, int]]:
    first = last = used = 0
    for word in _WORD.finditer(paragraph):
        if used + (size := _width(word[0])) <= width:
            last, used = word.end(), used + size
            continue
        if used:
            yield first, last
        first, last, used = word.end() - len(word[0].lstrip(" ")), word.end(), 0
        for place in range(first, last):
            if used and used + _width(paragraph[place]) > width:
                yield first, place
                first, used = place, 0
            used += _width(paragraph[place])
    yield first, last


def _cut(content: Text, first: int, last: int) -> Text:
    runs = []
    for words, style in content:
        if part := words[max(first, 0) : max(last, 0)]:
            runs.append((part, style))
        first, last = first - len(words), last - len(words)
    return runs
