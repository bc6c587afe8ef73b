"""The load on each ball, the contact stress and the reference life (ISO/TS 16281), with the rings held square.

Lengths are in mm. Centrifugal force is left out.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

_INNER_GROOVE, _OUTER_GROOVE = 0.52, 0.53
_MODULUS = 210_000 / (1 - 0.3**2)


class Contact(NamedTuple):
    """A ball on one raceway: the sum of the curvatures, the ellipse's ratio, and its two elliptic integrals."""

    curvature: float
    ratio: float
    first: float
    second: float


class Ball(NamedTuple):
    """A ball's place from the line of the radial load and its contact angle, in rad, and its load in N."""

    place: float
    load: float
    angle: float


def _elliptic(ratio: float) -> tuple[float, float]:
    """K and E, by the arithmetic-geometric mean."""
    a, b, weight, lost = 1.0, 1 / ratio, 0.5, 0.5 * (1 - ratio**-2)
    while a - b > 1e-9:
        weight *= 2
        lost += weight * ((a - b) / 2) ** 2
        a, b = (a + b) / 2, math.sqrt(a * b)
    return math.pi / (2 * a), math.pi / (2 * a) * (1 - lost)


def _contact(diameter: float, bend: float, groove: float) -> Contact:
    conformity = 1 / (2 * groove)
    difference, ratio = (bend + conformity) / (2 + bend - conformity), 8.0
    for _ in range(12):
        first, second = _elliptic(ratio)
        ratio = math.sqrt(1 + 2 * (first / second - 1) / (1 - difference))
    return Contact(2 / diameter * (2 + bend - conformity), ratio, first, second)


class Row:
    """One row of balls at its nominal contact angle, in rad."""

    def __init__(self, count: int, diameter: float, pitch: float, angle: float = 0) -> None:
        self.count, self.pitch, self.angle = count, pitch, angle
        self.gamma = gamma = diameter * math.cos(angle) / pitch
        self.gap = (_INNER_GROOVE + _OUTER_GROOVE - 1) * diameter
        """A: how far apart the centres of the two grooves are when a ball just touches both."""
        self.inner = _contact(diameter, gamma / (1 - gamma), _INNER_GROOVE)
        outer = _contact(diameter, -gamma / (1 + gamma), _OUTER_GROOVE)
        softness = sum(c.first * (c.curvature / (c.ratio**2 * c.second)) ** (1 / 3) for c in (self.inner, outer))
        self.spring: float = 1.48 * _MODULUS * softness**-1.5
        self.places = [2 * math.pi * number / count for number in range(count)]
        self.half = [(math.cos(self.places[n]), 2 - (2 * n % count == 0)) for n in range(count // 2 + 1)]
        """The cosine of each place on one side of the load's line, and how many balls share it."""

    def stress(self, load_n: float) -> float:
        """MPa at the middle of a ball's contact with the inner ring (Hertz)."""
        c = self.inner
        long: float = (6 * c.ratio**2 * c.second * load_n / (math.pi * c.curvature * _MODULUS)) ** (1 / 3)
        return 1.5 * load_n * c.ratio / (math.pi * long**2) if load_n else 0.0

    def life(self, rating_n: float, loads: Sequence[float], *, inner_turns: bool = True) -> float:
        """L10r in million revolutions. The ring that turns against the load takes the loads' cubic mean."""
        ri, re, gamma = _INNER_GROOVE, _OUTER_GROOVE, self.gamma
        w = 1.044 * ((1 - gamma) / (1 + gamma)) ** 1.72 * (ri * (2 * re - 1) / (re * (2 * ri - 1))) ** 0.41
        each, damage = rating_n / (self.count * math.cos(self.angle)), 0.0
        for ratio, factor, turns in ((w, 0.407, inner_turns), (1 / w, 0.389, not inner_turns)):
            power = 3 if turns else 10 / 3
            mean = (sum(load**power for load in loads) / self.count) ** (1 / power)
            damage += (mean * factor / (each * (1 + ratio ** (10 / 3)) ** 0.3)) ** (10 / 3)
        return damage**-0.9 if damage else math.inf

    def offset_under(self, preload_n: float) -> float:
        """How far a pure thrust pushes the rings of an angular contact row together."""
        return Bearing(self, sides=(1, 0)).settle(0, preload_n)[1] if preload_n else 0.0


class Bearing(NamedTuple):
    """A radial row with a clearance; or angular contact rows on two `sides`, each pushed together by its offset."""

    row: Row
    clearance: float = 0
    sides: tuple[int, int] = (1, 0)
    offsets: tuple[float, float] = (0, 0)

    def _rows(self) -> list[tuple[int, int, float]]:
        start = self.row.gap * math.sin(self.row.angle)
        return [(n, sign, start + o) for n, sign, o in zip(self.sides, (1, -1), self.offsets, strict=True) if n]

    def _forces(self, radial: float, axial: float) -> tuple[float, ...]:
        """At a displacement: the stored energy, its two slopes (the forces) and their three (the stiffnesses)."""
        gap, spring, angled = self.row.gap, self.row.spring, bool(self.row.angle)
        start = gap * math.cos(self.row.angle) - self.clearance / 2
        energy = fr = fa = rr = ra = aa = 0.0
        for rows, sign, offset in self._rows():
            y = offset + sign * axial
            if angled and y <= 0:  # The ball has left the shoulder that holds it.
                y, sign = 0.0, 0
            for cosine, balls in self.row.half:
                x = start + radial * cosine
                if x > 0 and (reach := math.hypot(x, y)) > gap:
                    depth = reach - gap
                    rate = balls * rows * spring * math.sqrt(depth)
                    load, u, v = rate * depth, x / reach * cosine, y / reach * sign
                    along = 1.5 * rate - load / reach
                    energy, fr, fa = energy + 0.4 * load * depth, fr + load * u, fa + load * v
                    rr, ra = rr + along * u * u + load / reach * cosine**2, ra + along * u * v
                    aa += along * v * v + load / reach
        return energy, fr, fa, rr, ra, aa

    def settle(self, radial_n: float, axial_n: float) -> tuple[float, float]:
        """The radial and axial displacement that carries the loads, by Newton's method on the convex energy."""
        row, size = self.row, math.hypot(radial_n, axial_n)
        depth = (5 * size / (row.count * row.spring)) ** (2 / 3)
        radial = (max(self.clearance, 0) / 2 + depth) * (radial_n > 0)
        axial = (depth if row.angle else math.sqrt(2 * row.gap * depth + row.gap * abs(self.clearance))) * (axial_n > 0)
        state = self._forces(radial, axial)
        for _ in range(60):
            energy, fr, fa, rr, ra, aa = state
            lack_r, lack_a = radial_n - fr, axial_n - fa
            if math.hypot(lack_r, lack_a) <= 1e-5 * size + 1e-6:
                break
            rr, aa = rr + size / row.pitch + 1e-9, aa + size / row.pitch + 1e-9
            step_r, step_a = ((aa * lack_r - ra * lack_a), (rr * lack_a - ra * lack_r))
            share = 1 / (rr * aa - ra * ra)
            for _ in range(30):
                state = self._forces(radial + share * step_r, axial + share * step_a)
                if state[0] - share * (radial_n * step_r + axial_n * step_a) <= energy:
                    break
                share /= 2
            radial, axial = radial + share * step_r, axial + share * step_a
        return radial, axial

    def balls(self, radial_n: float, axial_n: float) -> list[tuple[int, list[Ball]]]:
        """For each side, its number of rows and the balls of one of them."""
        row, (radial, axial) = self.row, self.settle(radial_n, axial_n)
        start = row.gap * math.cos(row.angle) - self.clearance / 2

        def ball(place: float, y: float) -> Ball:
            x = max(start + radial * math.cos(place), 0)
            return Ball(place, row.spring * max(math.hypot(x, y) - row.gap, 0) ** 1.5, math.atan2(y, x))

        return [(n, [ball(p, max(o + sign * axial, 0)) for p in row.places]) for n, sign, o in self._rows()]


def tilting_stiffness(row: Row, balls: Sequence[Ball]) -> float:
    """N·m/mrad of one radial row about the axis across its load, with the displacements held."""
    total = 0.0
    for place, load, angle in balls:
        depth = (load / row.spring) ** (2 / 3)
        axial = 1.5 * row.spring * depth**0.5 * math.sin(angle) ** 2 + load / (row.gap + depth) * math.cos(angle) ** 2
        total += axial * (row.pitch / 2 * math.cos(place)) ** 2
    return total / 1e6
