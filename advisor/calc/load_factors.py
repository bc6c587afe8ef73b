"""The factors X, Y and e of each kind of bearing, from `knowledge/factors.yaml` and the part's own row."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from advisor.calc.interpolation import interpolate
from advisor.data import tables
from advisor.data.factors import factors
from advisor.model.part import Part
from advisor.model.source import Source
from advisor.model.working import Sheet

Pair = tuple[float, float]


class Factors(NamedTuple):
    """(X, Y) up to Fa/Fr = e, above it, and for the static load."""

    e: float
    low: Pair
    high: Pair
    static: Pair
    source: Source
    correction: str | None = None
    remark: str = ""
    """What was taken for a factor that the table lacks."""
    guessed: bool = False
    """The remark is a guess that could be far out, so a result that rests on it cannot pass."""


class Rows(NamedTuple):
    """How many rows a set has, and how many of them carry the thrust."""

    total: int
    carrying: int

    @property
    def opposed(self) -> bool:
        """Whether some rows face the other way."""
        return self.carrying < self.total


ONE_ROW = Rows(1, 1)


def load_factors(model: str, part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    """The factors of a load model (a trait of the type graph), for a part under an axial load."""
    if model in _DEPENDENT:
        return _DEPENDENT[model](part, rows, axial_n, sheet)
    return _constant(model)


@cache
def _constant(model: str) -> Factors:
    entry = factors().load_factors[model]
    return Factors(entry.e, entry.low, entry.high, entry.static, entry.source, entry.correction)


@lru_cache(maxsize=256)
def _tabled_angle(angles: tuple[int, ...], unknown: int, angle: float | None) -> tuple[int, str]:
    """The tabled angle that serves a contact angle, and a remark where it is another."""
    if angle is None:
        return unknown, f"No contact angle is given; {unknown}° is assumed."
    used = max((key for key in angles if key <= angle), default=min(angles))
    return used, "" if used == angle else f"The factors for {used}° stand in for {angle:g}°."


@cache
def _column_at_15(name: str) -> list[float]:
    return [getattr(row, name) for row in tables.ANGULAR_15]


def _angular_contact(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    table = factors().angular_contact
    angle, remark = _tabled_angle((*table.angles,), table.unknown_angle, part.contact_angle)
    entry, ratio = table.angles[angle], 0.0  # Without C0, the first row has the largest Y.
    if entry.e is None and part.C0 and axial_n:
        ratio = sheet.given("i", 2 if rows.opposed else 1) * axial_n / sheet.given("C_0r", part.C0)
        ratio = sheet.step("Where to read e and Y", "q", ratio, source=table.source)

    def read(name: str) -> float:
        return getattr(entry, name) or interpolate(ratio, _column_at_15("ratio"), _column_at_15(name))

    about = (table.source, table.correction, remark, part.contact_angle is None)
    if rows.opposed:
        # Y0 is printed for a pair. Where fewer than half of the rows carry the thrust, it is raised in step.
        static = (1, entry.Y0 * max(2, rows.total / rows.carrying))
        return Factors(read("e"), (1, read("Y_pair_low")), (entry.X_pair, read("Y_pair_high")), static, *about)
    return Factors(read("e"), (1, 0), (entry.X_single, read("Y_single")), (0.5, entry.Y0), *about)


def _thrust_angular_contact(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    table = factors().thrust_angular_contact
    angle, remark = _tabled_angle((*table.angles,), table.unknown_angle, part.contact_angle)
    entry = table.angles[angle]
    e, high, source = entry.e, entry.high, entry.source
    if not rows.opposed:
        low = high
    elif rows.total in entry.low:
        low = entry.low[rows.total][rows.carrying]
    else:
        steep = table.angles[60].low
        x = entry.low[2][1][0] * steep[rows.total][rows.carrying][0] / steep[2][1][0]
        low, source = (x, (high[0] + high[1] * e - x) / e), table.scaled_source
    return Factors(e, low, high, entry.static, source, entry.correction, remark, part.contact_angle is None)


def _deep_groove(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    entry = factors().deep_groove
    source, own_f0 = entry.source, part.number("f0")
    ratio, remark = 0.0, ""
    if not part.C0:
        remark = "The table gives no C0, so the largest Y is taken."
    elif axial_n:
        ratio = sheet.given("f_0", own_f0 or entry.f0) * axial_n / sheet.given("C_0", part.C0)
        ratio = sheet.step("Where to read e and Y", "q", ratio, source=source)
        remark = "" if own_f0 else f"The table gives no f0; {entry.f0:g} is assumed."
    e, y = interpolate(ratio, entry.ratio, entry.e), interpolate(ratio, entry.ratio, entry.Y)
    return Factors(e, (1, 0), (entry.X, y), entry.static, source, remark=remark)


def _double_row(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    """Two opposed rows, whose printed ratings are those of both."""
    return _angular_contact(part, Rows(2, 1), axial_n, sheet)


def _ribbed(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    entry = factors().ribbed
    e, y = entry.wide if part.family in entry.wide_series else entry.narrow
    return Factors(part.number("e") or e, (1, 0), (entry.X, part.number("Y") or y), (1, 0), entry.source)


def _own_row(name: str, part: Part) -> Factors:
    """One bearing's factors from its row, completed from whichever of them the row has."""
    return _completed(name, *map(part.number, ("e", *factors().own_row.models[name].times_e)))


@lru_cache(maxsize=1024)
def _completed(name: str, *cells: float | None) -> Factors:
    entry = factors().own_row.models[name]
    row = dict(zip(("e", *entry.times_e), cells, strict=True))
    implied = (product / own for column, product in entry.times_e.items() if (own := row[column]))
    known_e = row["e"] or next(implied, None)
    e = known_e or entry.e
    y = {column: row[column] or product / e for column, product in entry.times_e.items()}
    remark = "" if known_e else f"The table gives no e or Y; a typical e = {e} is assumed."
    high = (entry.X, y.get("Y2") or y["Y"])
    source = factors().own_row.source
    return Factors(e, (1, y.get("Y1", 0)), high, (entry.X0, y["Y0"]), source, None, remark, not known_e)


def _tapered(part: Part, rows: Rows, axial_n: float, sheet: Sheet) -> Factors:
    one = _own_row("tapered", part)
    if not rows.opposed:
        return one
    pair, y = factors().own_row.tapered_pair, one.high[1]
    return one._replace(low=(1, pair.low * y), high=(pair.X, pair.high * y), static=(1, 2 * one.static[1]))


_DEPENDENT: dict[str, Callable[[Part, Rows, float, Sheet], Factors]] = {
    "angular_contact": _angular_contact,
    "thrust_angular_contact": _thrust_angular_contact,
    "deep_groove": _deep_groove,
    "double_row": _double_row,
    "ribbed": _ribbed,
    "tapered": _tapered,
    "spherical": lambda part, *_: _own_row("spherical", part),
    "self_aligning_ball": lambda part, *_: _own_row("self_aligning_ball", part),
}
