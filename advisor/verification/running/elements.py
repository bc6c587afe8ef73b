"""A part's rolling elements, known or estimated from its row, and the radial stiffness that they give."""

import math
from functools import lru_cache
from typing import NamedTuple

from advisor.calc.elements import STRIBECK, ball_stiffness, balls_from_rating, roller_stiffness
from advisor.calc.loads import angle_from_e
from advisor.catalog.graph import Profile
from advisor.data import tables
from advisor.data.running import running
from advisor.inference.lookup import look_up
from advisor.model.source import Source
from advisor.model.working import apply
from advisor.verification.rating_case import RatingCase
from advisor.verification.running.kind import traits_of

_FULL = 0.97
"""The share of the pitch circle that a full complement takes up, and that no row exceeds."""
_FEWEST = 6


class Elements(NamedTuple):
    """One row's, in mm and rad. `rows` lie between one pair of rings, and a ball has no `length`."""

    number: int
    diameter: float
    pitch: float
    length: float
    angle: float
    rows: int
    source: Source
    known: bool = False


def elements(case: RatingCase) -> Elements | None:
    """None for a part whose outside says too little of its inside."""
    part, e = case.part, case.part.number("e")
    by_e = e and case.profile.load_model in ("tapered", "spherical", "self_aligning_ball")
    angle = part.contact_angle or (angle_from_e(e) if e and by_e else None)
    rating = part.number("C0_likely") or part.C0
    return _elements(case.profile, part.family, part.d, part.D, part.B, rating, angle)


@lru_cache(maxsize=4096)
def _elements(
    profile: Profile, family: int | None, d: float, D: float, B: float | None, C0: float | None, degrees: float | None
) -> Elements | None:
    traits = traits_of(profile)
    if not ((row := look_up([tables.ELEMENTS], traits, d)) and row.size and d < D):
        return None
    width = (B or (D - d) / 2 * row.rows) / (2 if profile.unit else 1)
    angle, pitch = math.radians(degrees or row.angle), (d + D) / 2
    length = row.length * (D - d if profile.role == "thrust" else width)
    if known := look_up([tables.KNOWN_ELEMENTS], traits, size=f"{d:g}x{D:g}", family=family):
        return Elements(known.count, known.diameter, known.pitch, length, angle, row.rows, known.source, known=True)
    diameter = min(row.size * (D - d), row.by_width * width)
    count = round((_FULL if profile.complement == "full" else row.fill) * math.pi * pitch / diameter)
    if row.from_rating and C0:
        rated = balls_from_rating(C0 / row.rows, diameter, pitch, math.cos(angle))
        if rated[0] >= _FEWEST and rated[0] * rated[1] <= _FULL * math.pi * pitch:
            count, diameter = rated
    return Elements(max(count, 3), diameter, pitch, length, angle, row.rows, row.source)


def radial_stiffness(case: RatingCase, radial_load: float, axial_load: float = 0) -> float | None:
    """The whole set's tangent stiffness in N/µm with no clearance, from loads in N. None where it has no estimate."""
    inside, sheet, entry = elements(case), case.sheet, running().stiffness
    if not inside or case.profile.radial != "own" or inside.angle > 1.5:
        return None
    count = sheet.step(
        "Rolling elements in all rows", "Z", inside.number * inside.rows * case.rows.total, "", inside.source
    )
    cosine = apply("cos", sheet.given("α", inside.angle)) if inside.angle else 1

    def one(load: float) -> float:
        if inside.length:
            return roller_stiffness(load, sheet.given("L_w", inside.length))
        return ball_stiffness(load, sheet.given("D_w", inside.diameter))

    radial = sheet.given("F_r", max(radial_load, entry.least_load * (case.part.number("C_likely") or case.part.C)))
    most = STRIBECK * radial / (count * cosine if inside.angle else count)
    # A preload, or the thrust on rows that all face one way, loads every element alike.
    sides = 2 if case.rows.opposed else 1
    thrust = case.bearing_set.preload_force if sides == 2 else axial_load if case.profile.pairs else 0
    even = thrust and sides * thrust / (count * math.sin(inside.angle))
    if even and one(even) / 2 > one(most) / STRIBECK:
        load, sharing = sheet.step("Load on each element from thrust or preload", "Q", float(even), "N"), count / 2
    else:
        load, sharing = sheet.step("Load on the most loaded element", "Q", most, "N", entry.source), count / STRIBECK
    stiffness = sharing * one(load) * cosine**2 if inside.angle else sharing * one(load)
    return sheet.step("Radial stiffness", "k_r", stiffness, "N/µm", entry.source)
