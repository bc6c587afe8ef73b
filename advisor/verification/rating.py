"""The ratings of a set, and the equivalent loads on it and on its rows."""

import math
from typing import NamedTuple

from advisor.calc import loads
from advisor.calc.load_factors import ONE_ROW, Factors, Rows, load_factors
from advisor.calc.preload import radial_on_row, side_loads
from advisor.data.factors import factors
from advisor.data.sources import cite
from advisor.duty.duty import Load
from advisor.model.units import figure
from advisor.model.working import SCRATCH, apply
from advisor.verification.rating_case import RatingCase

_CROSSED = ("crossed", "crossed_axial")
_NMM_PER_NM = 1000


class RowLoad(NamedTuple):
    """The equivalent load on each of some like rows."""

    rows: int
    load: float


def rated_rows(case: RatingCase) -> int:
    """The rows that count in a rating: for an axial one, only those that carry the thrust."""
    return case.rows.carrying if case.profile.rated_axially else case.rows.total


def row_rating(case: RatingCase, symbol: str, printed: float) -> float:
    """One row's C or C_0, in the direction that its factors need."""
    if not case.profile.restated:
        return case.sheet.given(symbol, printed)
    entry = factors().radial_from_axial
    radial = (entry.C0 if "_" in symbol else entry.C) * case.sheet.given(
        f"{symbol}a" if "_" in symbol else "C_a", printed
    )
    return case.sheet.step("Radial rating of one row", symbol, radial, "N", entry.source)


def set_factor(case: RatingCase) -> float:
    """The set's C over one row's."""
    return factors().set_rating[case.profile.contact].rows[rated_rows(case)]


def set_rating(case: RatingCase, row: float) -> float:
    """The set's C, from one row's."""
    if rated_rows(case) == 1:
        return row
    source = factors().set_rating[case.profile.contact].source
    return case.sheet.step("Rating of the set", "C_set", set_factor(case) * row, "N", source)


def row_centre(case: RatingCase) -> float:
    """From a row's mid-plane to its load centre, in mm."""
    part = case.part
    if part.load_centre is None:
        e = load_factors(case.profile.load_model, part, ONE_ROW, 0, SCRATCH).e
        angle = part.contact_angle or loads.angle_from_e(e)
        centre, source = loads.load_centre(part.dm, angle), cite("judgement", "from the contact angle")
    else:
        centre, source = part.load_centre, part.source
    return case.sheet.step("Load centre, from a row's mid-plane", "c", centre, "mm", source)


def moment_span(case: RatingCase) -> float | None:
    """The lever over which a moment is carried, in mm; None where the part has none."""
    part, sheet = case.part, case.sheet
    if case.profile.load_model in _CROSSED:
        pitch = (sheet.given("d", part.d) + sheet.given("D", part.D)) / 2
        return sheet.step("Pitch diameter", "D_pw", pitch, "mm", cite("nsk-nrxt", "dynamic equivalent load"))
    row_width = part.B or part.number("cone_width")
    if not (case.rows.opposed and case.profile.moment and row_width):
        return None
    centre = row_centre(case)
    width = sheet.given("B", row_width / 2 if case.profile.unit else row_width)
    span = loads.pair_span(centre, width, back_to_back=case.bearing_set.arrangement != "DF")
    span = sheet.step("Distance between the load centres", "l", span, "mm", cite("nachi-3205-5", "2-3; table 4-1"))
    return span if span > 1e-6 else None


def _radial_and_axial(case: RatingCase, load: Load) -> tuple[float, float]:
    """The loads for the formulas, with any moment counted as radial load."""
    sheet = case.sheet
    radial, axial = sheet.given("F_r", load.radial), sheet.given("F_a", load.axial)
    if load.moment and (span := moment_span(case)):
        own = case.profile.load_model == "crossed"
        source = cite("nsk-nrxt", "equivalent loads") if own else cite("judgement", "the moment as a couple of forces")
        radial = loads.radial_with_moment(radial, sheet.given("M", load.moment * _NMM_PER_NM), span)
        radial = sheet.step("Radial load with the moment, M in N·mm", "R", radial, "N", source)
    return radial, axial


def _dynamic(
    case: RatingCase, rows: Rows, radial: float, axial: float, factor: float, symbol: str
) -> tuple[float, Factors]:
    sheet, used = case.sheet, load_factors(case.profile.load_model, case.part, rows, axial, case.sheet)
    low = used.e == math.inf or axial <= used.e * radial
    x, y = used.low if low else used.high
    if sheet.record and used.e != math.inf and axial:
        ratio = f"Axial over radial load is {figure(axial / radial, 3)}," if radial else "Pure thrust is"
        where = f"{ratio} {'not above' if low else 'above'} e = {figure(used.e, 3)}, which gives"
        x, y = sheet.step(where, "X", x, source=used.source), sheet.step("and", "Y", y, source=used.source)
    else:
        x, y = sheet.given("X", x), sheet.given("Y", y)
    load = loads.equivalent_load(x, radial, y, axial)
    if factor != 1:
        load = sheet.given("f_w", factor) * load
    return sheet.step("Equivalent dynamic load", symbol, load, "N", used.source), used


def dynamic_load(case: RatingCase, load: Load) -> tuple[float, Factors]:
    """P of the whole set, with the load factor, by the catalogue's formula."""
    return _dynamic(case, case.rows, *_radial_and_axial(case, load), case.duty.load_factor, "P")


def static_load(case: RatingCase, load: Load) -> tuple[float, Factors]:
    """P0 of the whole set."""
    sheet = case.sheet
    radial, axial = _radial_and_axial(case, load)
    used = load_factors(case.profile.load_model, case.part, case.rows, 0, SCRATCH)
    x0, y0 = sheet.given("X_0", used.static[0]), sheet.given("Y_0", used.static[1])
    if load.axial < case.bearing_set.preload_force:
        axial = sheet.step(
            "The preload, being above the thrust", "F_a", case.bearing_set.preload_force, "N", cite("judgement")
        )
    formula = loads.equivalent_load if case.profile.rated_axially or x0 >= 1 else loads.static_radial_load
    return sheet.step("Equivalent static load", "P_0", formula(x0, radial, y0, axial), "N", used.source), used


def row_loads(case: RatingCase, load: Load) -> list[RowLoad]:
    """P of the rows on each side of an opposed set, each rated as a single bearing, with the preload counted."""
    sheet, method = case.sheet, cite("judgement", "rows deflect as load^(2/3)")
    load = (Load(axial=load.axial) if case.profile.radial == "companion" else load).times(case.duty.load_factor)
    counts = (case.rows.carrying, case.rows.total - case.rows.carrying)
    sides = side_loads(case.bearing_set.preload_force, load.axial, *counts)
    if sheet.record and case.bearing_set.listed:
        sheet.step("Preload of the set", "F_p", case.bearing_set.preload_force, "N", case.bearing_set.listed.source)
    axials = [
        sheet.step(f"Thrust on each {name} row", f"F_a{side}", force / count, "N", method)
        for side, name, force, count in zip((1, 2), ("carrying", "opposing"), sides, counts, strict=True)
    ]
    span = moment_span(case.on(SCRATCH)) if load.moment else None
    rows = []
    for side in (0, 1):
        radial = sheet.given("F_r", load.radial)
        if axials[0]:
            radial = radial_on_row(radial, axials[side], counts[side], axials[1 - side], counts[1 - side])
        else:
            radial = radial / sum(counts)
        if span:  # The couple adds to the carrying rows' share, which is the worse of its two senses.
            couple = sheet.given("M", load.moment * _NMM_PER_NM) / (counts[side] * sheet.given("l", span))
            radial = apply("abs", radial - couple) if side else radial + couple
        if radial or axials[side]:
            if radial:
                radial = sheet.step("Radial load on such a row", f"F_r{side + 1}", radial, "N", method)
            else:
                radial = sheet.given(f"F_r{side + 1}", 0.0)
            rows.append(RowLoad(counts[side], _dynamic(case, ONE_ROW, radial, axials[side], 1, f"P_{side + 1}")[0]))
    return rows
