"""A part's friction, and the temperature that it runs at."""

from bisect import bisect_left
from functools import lru_cache
from typing import NamedTuple

from advisor.calc import friction
from advisor.calc.modified_life import viscosity_at
from advisor.calc.mounting import inner_ring_diameter
from advisor.data import tables
from advisor.data.running import running
from advisor.data.sources import cite
from advisor.data.tables import PalmgrenRow
from advisor.duty.duty import Load, Phase
from advisor.model.working import SCRATCH, Sheet
from advisor.verification import rating
from advisor.verification.rated_life import RatedLife
from advisor.verification.rating_case import RatingCase
from advisor.verification.running.kind import row_for

_USUAL_E = 0.35
_E_TIMES_Y = 0.6
_REFERENCE = {False: (0.05, 12), True: (0.02, 24)}
"""ISO 15312's load over C0 and its viscosity: for a radial bearing, then for a thrust bearing."""


class Temperature(NamedTuple):
    """In °C. `origin` is `stated`, `estimated` from the air's, or `assumed` as the most that it will be."""

    low: float
    value: float
    high: float
    origin: str


class Friction(NamedTuple):
    """Of the whole set in one step of the duty. Torques are in N·mm."""

    f0: float
    pitch: float
    speed: float
    by_load: float
    by_seals: float

    def torque(self, viscosity: float) -> float:
        """With the lubricant's share at a viscosity."""
        return friction.viscous_torque(self.f0, viscosity, self.speed, self.pitch) + self.by_load + self.by_seals

    def loss(self, viscosity: float) -> float:
        """In W."""
        return friction.power_loss(self.torque(viscosity), self.speed)


def factors_of(case: RatingCase) -> PalmgrenRow:
    """The row of Palmgren's factors."""
    row = row_for(tables.PALMGREN, case)
    assert row, "The table's last row holds for any part."
    return row


def _width(case: RatingCase) -> float:
    return case.part.number("outer_ring_width") or case.part.B or (case.part.D - case.part.d) / 2


def _f0(case: RatingCase, *, bath: bool) -> float:
    row = factors_of(case)
    f0 = row.f0_oil if bath else row.f0_grease
    return f0 * _width(case) / (33 + case.part.d) if row.f0_by_width else f0


def _area(case: RatingCase) -> float:
    return friction.cooling_area(case.part.d, case.part.D, _width(case), thrust=_washers(case))


def _washers(case: RatingCase) -> bool:
    return case.profile.role == "thrust" and not case.profile.precision


def friction_in(case: RatingCase, phase: Phase, sheet: Sheet = SCRATCH) -> Friction:
    """The terms of Palmgren's model, with SKF's for contact seals."""
    part, row, quiet = case.part, factors_of(case), case.on(SCRATCH)
    load = phase.load if case.profile.radial == "own" else Load(axial=phase.load.axial)
    factor = (case.rows.opposed and row.axial_paired) or row.axial
    if row.per_e:
        factor /= part.number("e") or _E_TIMES_Y / (part.number("Y") or _E_TIMES_Y / _USUAL_E)
    radial = load.radial + (load.moment and 2000 * load.moment / (rating.moment_span(quiet) or part.dm))
    deciding = max(radial, factor * max(load.axial, case.bearing_set.preload_force) - 0.1 * radial * (not row.per_e))
    static = rating.rated_rows(case) * rating.row_rating(quiet, "C_0", part.C0 or part.C)
    ratio = sheet.given("s", rating.static_load(quiet, load)[0] / static) if row.power else 0
    pitch, speed = sheet.given("d_m", part.dm), sheet.given("n", case.duty.rolling_speed(phase.speed))
    by_load = friction.load_torque(sheet.given("f_1", row.f1), ratio, row.power, sheet.given("P_1", deciding), pitch)
    by_load = sheet.step(
        "Torque from the load" + ", s being P0 / C0" * bool(row.power), "M_1", by_load, "N·mm", row.source
    )
    by_seals = 0.0
    if part.seal == "contact":
        lip = sheet.given("d_s", inner_ring_diameter(part.d, part.D, cylindrical_roller=False))
        by_seals = friction.seal_torque(lip, part.D) * (1 if case.profile.unit else case.rows.total)
        by_seals = sheet.step("Torque of the seals", "M_s", by_seals, "N·mm", cite("skf", "friction of RS1 seals"))
    f0 = case.rows.total * _f0(case, bath=case.duty.request.lubrication in ("oil", "oil_jet"))
    return Friction(sheet.given("f_0", f0), pitch, speed, by_load, by_seals)


def usual_grade(case: RatingCase) -> float:
    """The stated ISO VG, or else a usual one for the speed."""
    usual = running().usual_grade
    grades = usual.oil if case.duty.oiled else usual.grease
    return case.duty.request.viscosity_grade or grades[bisect_left(usual.dmn, case.part.dm * case.duty.top_speed)]


def viscosity_for_friction(case: RatingCase, celsius: float) -> float:
    """In mm²/s."""
    return case.duty.request.viscosity or viscosity_at(usual_grade(case), celsius)


def hottest_phase(case: RatingCase, basic: RatedLife) -> Phase:
    """Of the fastest step and the one with the most load times speed, that with the greater loss."""
    phases = case.duty.running
    if len(phases) == 1:
        return phases[0]
    fastest = max(phases, key=lambda phase: phase.speed)
    hardest = max(zip(phases, basic.phases, strict=True), key=lambda each: each[0].speed * each[1].load)[0]
    viscosity = viscosity_for_friction(case, running().regreasing.base_temperature)
    return max(fastest, hardest, key=lambda phase: friction_in(case, phase).loss(viscosity))


def shed_per_kelvin(case: RatingCase, flow: float) -> float:
    """The W/K that leave through the seats of the whole set."""
    return flow * _area(case) * (1 if case.profile.unit else case.rows.total)


def own_temperature(case: RatingCase, basic: RatedLife, ambient: float) -> Temperature:
    """From the heat balance in the hottest step, with good, usual and poor cooling."""
    if not basic.phases:
        return Temperature(ambient, ambient, ambient, "estimated")
    terms, cooling, shed = friction_in(case, hottest_phase(case, basic)), running().cooling, shed_per_kelvin(case, 1)
    stated, grade = case.duty.request.viscosity, usual_grade(case)

    def loss(celsius: float) -> float:
        return terms.loss(stated or viscosity_at(grade, celsius))

    flows = (cooling.most, cooling.usual, cooling.least)
    low, value, high = (friction.settled_temperature(loss, flow * shed, ambient) for flow in flows)
    return Temperature(low, value, high, "estimated")


def running_temperature(case: RatingCase, basic: RatedLife) -> Temperature:
    """The temperature that the viscosity, the grease and the clearance are worked out at."""
    request = case.duty.request
    if (celsius := request.temperature) is None:
        return own_temperature(case, basic, request.ambient_temperature or 0)
    return Temperature(celsius, celsius, celsius, "assumed" if case.duty.stated.temperature is None else "stated")


def reference_speed(case: RatingCase) -> float | None:
    """One bearing's thermal reference speed in rpm. ISO 15312 has none for contact seals or for track rollers."""
    part, thrust, row = case.part, _washers(case), factors_of(case)
    if part.seal == "contact" or not (part.C0 and part.B and (thrust or case.profile.role == "radial")):
        return None
    share, viscosity = _REFERENCE[thrust]
    by_load = friction.load_torque(row.f1, share, row.power, share * (part.number("C0_likely") or part.C0), part.dm)
    return _settling_speed(_f0(case, bath=True), viscosity, part.dm, by_load, _area(case), thrust=thrust)


@lru_cache(maxsize=4096)
def _settling_speed(f0: float, viscosity: float, pitch: float, by_load: float, area: float, *, thrust: bool) -> float:
    return friction.reference_speed(
        lambda speed: friction.viscous_torque(f0, viscosity, speed, pitch) + by_load, area, thrust=thrust
    )
