"""The branches and constants of the running formulas that no published example reaches."""

import math

import pytest
from pytest import approx

from advisor.calc import clearance, friction, grease, life, loads
from advisor.calc.elements import STRIBECK, balls_from_rating, frequencies, static_factor
from advisor.calc.load_distribution import Ball, Bearing, Row, tilting_stiffness
from advisor.calc.tolerances import Limits


def test_clearance():
    assert clearance.interference(Limits(2, 8), Limits(-10, -2)) == approx((6, 11, 16))
    assert clearance.inner_share(25, 50, ball=True) == approx(25 / 31.5)
    assert clearance.inner_share(25, 45, ball=False) == approx(25 / 30)
    assert clearance.outer_share(25, 50, ball=True) == approx(0.855)
    assert clearance.outer_share(30, 50, ball=False) == approx(0.9)
    assert clearance.needed_interference(25, 16, 2480, 8000, 0) == approx(3.1)


def test_elements():
    assert STRIBECK == 5
    rating = static_factor(8 * 0.5 / 40) * 12 * 8**2 * 0.5
    assert balls_from_rating(rating, 8, 40, 0.5) == approx((12, 8))
    assert balls_from_rating(1, 8, 40, 1)[0] == 1
    assert frequencies(10, 8, 40, 1, outer_turns=True).ftf == approx(0.6)


@pytest.mark.parametrize(
    ("outside", "factor", "added"),
    [(62, 0.023, 2), (63, 0.018, 20), (80, 0.018, 20), (81, 0.018, 15), (100, 0.018, 15), (101, 0.018, 0)],
)
def test_seal_torque_by_outside_diameter(outside, factor, added):
    assert friction.seal_torque(16, outside) == approx(factor * 512 + added)


def test_friction():
    assert friction.viscous_torque(1, 1, 1, 100) == approx(15.874, rel=1e-4)
    assert friction.power_loss(955, 1000) == approx(100)
    assert friction.cooling_area(100, 300, 100, thrust=False) == approx(125_664 * 2.5133**-0.34, rel=1e-4)
    assert friction.reference_speed(lambda _: 9550, 1000, thrust=True) == approx(20, rel=1e-3)
    assert friction.settled_temperature(lambda _: 1e6, 1, 20) == approx(620)
    assert friction.settled_temperature(lambda celsius: 100 - celsius, 0.25, 20) == approx(84, abs=0.02)
    assert friction.settled_temperature(lambda _: 0, 1, 20) == 20


def test_grease():
    assert grease.insert_life(200_000, 0.15, 60) == approx(10 ** (6.1 - 0.88 - 0.25 - 0.0174 * 60))
    assert grease.insert_life(700_000, 0.01, 20) == approx(10 ** (6.1 - 3.08 - 0.01 * 50))
    assert grease.regreasing_interval(1, 2500, 100) == approx(560 - 400)
    assert grease.regreasing_interval(1, 2800, 100) == approx(500 / 4)
    assert grease.refill(100, 20, through_ring=False) == approx(10)
    assert grease.free_volume(20, 40, 10, 0.039) == approx(3 * math.pi - 5)


def test_travel_ribs_and_spin():
    assert life.travel_speed(30, 100) == approx(120)  # 6 m a minute, at 50 mm for each revolution
    assert loads.rib_thrust(1.5, 0.15, 100, 1000, 150, 10_000) == approx(10_000 - 1500)
    assert loads.rib_thrust(1, 0.1, 1, 10_000, 100, 10_000) == 0
    assert loads.thrust_against_spin(100_000, 500, 2000) == approx(0.04 * 2**2 * 1000)


def test_an_angled_row():
    row = Row(10, 8, 50, math.radians(60))
    assert (row.gamma, row.stress(0), row.offset_under(0)) == approx((0.08, 0, 0))
    # Halving cos α doubles the rating of each ball. At one γ, life goes with its cube.
    loads = [500] * 10
    assert row.life(10_000, loads) == approx(8 * Row(10, 8, 100).life(10_000, loads))
    assert Bearing(Row(10, 8, 50)).balls(0, 0)[0][1][0].load == approx(0, abs=1e-9)


def test_one_ball_s_tilting_stiffness_is_the_slope_of_its_thrust():
    row, across, along = Row(10, 8, 50), 0.4, 0.1

    def thrust(y):
        reach = math.hypot(across, y)
        return row.spring * (reach - row.gap) ** 1.5 * y / reach

    ball = Ball(math.pi / 3, thrust(along) * math.hypot(across, along) / along, math.atan2(along, across))
    slope = (thrust(along + 1e-6) - thrust(along - 1e-6)) / 2e-6
    assert tilting_stiffness(row, [ball]) == approx(slope * 12.5**2 / 1e6)


def test_a_preloaded_pair_at_rest_carries_its_preload():
    row = Row(12, 8, 50, math.radians(25))
    for _, balls in Bearing(row, 0, (1, 1), (row.offset_under(300),) * 2).balls(0, 0):
        assert sum(ball.load * math.sin(ball.angle) for ball in balls) == approx(300, rel=1e-3)


@pytest.mark.parametrize(
    "bearing",
    [
        Bearing(Row(9, 8, 39), clearance=0.01),
        Bearing(Row(12, 8, 39, math.radians(25)), sides=(2, 1), offsets=(0.01, 0.02)),
    ],
)
def test_the_stiffnesses_that_the_solver_steps_by_are_the_slopes_of_the_forces(bearing):
    radial, axial, step = 0.02, 0.012, 1e-7
    _, fr, fa, rr, ra, aa = bearing._forces(radial, axial)
    across, along = bearing._forces(radial + step, axial), bearing._forces(radial, axial + step)
    slopes = [(across[1] - fr) / step, (along[1] - fr) / step, (along[2] - fa) / step]
    assert slopes == approx([rr, ra, aa], rel=1e-4)


def test_a_row_that_is_pushed_off_its_shoulder_takes_no_thrust():
    row = Row(12, 8, 39, math.radians(15))
    _, radial, axial, *_ = Bearing(row)._forces(0.03, -1.1 * row.gap * math.sin(row.angle))
    assert (radial, axial) == (approx(Bearing(row)._forces(0.03, -1)[1]), 0) and radial > 0
    assert Bearing(row, sides=(1, 1)).settle(0, 0) == (0, 0) and row.offset_under(0) == 0
    assert Bearing(row, sides=(1, 1))._forces(0, 0)[0] == approx(0, abs=1e-9)
