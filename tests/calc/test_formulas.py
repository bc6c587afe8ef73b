"""Each expected value is a catalogue's, a published example's, or worked by hand beside it."""

import math

import pytest
from pytest import approx

from advisor.calc import followers, grease, life, loads, modified_life, preload, speed, yardstick
from advisor.calc.interpolation import interpolate
from advisor.calc.load_factors import ONE_ROW, Rows, load_factors
from advisor.data.factors import factors as tabled
from advisor.model.part import Part
from advisor.model.source import Source
from advisor.model.working import SCRATCH

PAIR = Rows(2, 1)


def factors(model, rows=ONE_ROW, axial=0, **fields):
    shape = {"part": "", "maker": "", "series": "", "type": "", "d": 20, "D": 47, "C": 1e4, "C0": 1e4}
    return load_factors(model, Part(**shape | fields, source=Source("company", "")), rows, axial, SCRATCH)


def test_interpolation_is_linear_and_holds_the_ends():
    assert [interpolate(x, [1, 3, 7], [10, 20, 0]) for x in (0, 1, 2, 3, 6, 7, 9)] == [10, 10, 15, 20, 5, 0, 0]


def test_skf_example_for_a_6309():
    revolutions = life.basic_rating_life(55300, 10000, life.EXPONENT["ball"])
    assert life.hours(revolutions, 3000) == approx(940, rel=1e-3)


def test_a_roller_bearing_at_an_eighth_of_its_rating_lasts_1024_million():
    assert life.basic_rating_life(8, 1, life.EXPONENT["roller"]) == approx(1024)
    assert life.required_rating(1000, 1024, life.EXPONENT["roller"]) == approx(8000)
    assert life.basic_rating_life(8, 0, 3) == math.inf
    assert (life.million_revolutions(20000, 1500), life.hours(1800, 1500)) == (1800, 20000)
    assert (ONE_ROW.total, ONE_ROW.opposed) == (1, False)


def test_lives_combine():
    assert life.system_life([1000, 1000]) == approx(1000 / 2**0.9)
    assert life.system_life([1000, math.inf]) == 1000
    assert life.system_life([math.inf]) == math.inf
    assert life.cycle_life([(0.5, 1000), (0.25, 250), (0.25, math.inf)]) == approx(1 / 0.0015)
    assert life.cycle_life([(1, math.inf)]) == math.inf


def test_a_swing_of_180_degrees_rolls_as_far_as_a_revolution():
    assert life.oscillating_speed(100, 45) == 25
    # Amplitude 45° = π/4 rad at 1 Hz peaks at π²/2 rad/s.
    assert speed.peak_swing_speed(60, 90) == approx(math.pi**2 / 2 * 30 / math.pi)


@pytest.mark.parametrize(
    ("percent", "a1"), [(90, 1), (95, 0.64), (99, 0.25), (99.95, 0.077), (92, 0.865), (99.5, 0.18)]
)
def test_reliability_follows_the_three_parameter_weibull_curve(percent, a1):
    assert life.reliability_factor(percent) == approx(a1, abs=0.007)
    assert a1 == approx(0.95 * (math.log(100 / percent) / math.log(100 / 90)) ** (2 / 3) + 0.05, abs=0.007)


def test_equivalent_loads():
    assert loads.equivalent_load(0.5, 100, 2, 30) == 110
    assert loads.static_radial_load(0.5, 100, 0.46, 30) == 100
    assert loads.static_radial_load(0.5, 100, 0.5, 300) == 200
    assert loads.radial_with_moment(3000, 400_000, 125) == 9400
    assert loads.load_centre(100, 60) == approx(50 * math.sqrt(3))


def test_the_span_of_a_7010ac_pair():
    # NACHI prints a = 7.2 and B = 16: back to back 2a + 2B, face to face 2|a|.
    assert loads.pair_span(7.2 + 8, 16, back_to_back=True) == approx(46.4)
    assert loads.pair_span(7.2 + 8, 16, back_to_back=False) == approx(14.4)
    assert loads.pair_span(-0.5 + 8, 16, back_to_back=False) == approx(1)


@pytest.mark.parametrize(("arrangement", "printed"), [("FFB", 1.36), ("FFFB", 1.57), ("FFBB", 2)])
def test_the_model_of_preload_reproduces_nachi_table_5_2(arrangement, printed):
    """A set closes the same gap as a pair, so each of its carrying rows lifts the others off at a pair's load."""
    entry = tabled().arrangements[arrangement]
    carrying, opposing = entry.sides
    assert entry.preload == printed
    assert preload.liftoff_load(printed, carrying, opposing) / carrying == approx(
        preload.liftoff_load(1, 1, 1), rel=0.003
    )


@pytest.mark.parametrize(
    ("sides", "factor", "printed"), [((2, 1), 1.36, 1130), ((2, 2), 2, 1510), ((3, 1), 1.57, 1430)]
)
def test_set_stiffness_is_near_and_not_above_nachi_table_5_6(sides, factor, printed):
    assert 0.94 * printed <= preload.set_stiffness(757, factor, *sides) <= 1.003 * printed


@pytest.mark.parametrize("sides", [(1, 1), (2, 1), (1, 2), (3, 1), (1, 3), (2, 2)])
@pytest.mark.parametrize("share", [0, 0.1, 0.5, 0.999])
def test_preloaded_rows_balance_and_keep_their_total_deflection(sides, share):
    i, j = sides
    thrust = share * preload.liftoff_load(500, i, j)
    one, two = preload.side_loads(500, thrust, i, j)
    assert one - two == approx(thrust, abs=1e-6)
    assert (one / i) ** (2 / 3) + (two / j) ** (2 / 3) == approx((500 / i) ** (2 / 3) + (500 / j) ** (2 / 3))
    assert (0 < two < 0.1) == (share == 0.999)


def test_a_pair_lifts_off_at_2_83_times_its_preload():
    assert preload.liftoff_load(100, 1, 1) == approx(100 * 2**1.5)
    assert preload.side_loads(100, 300, 1, 1) == (300, 0)


def test_rows_share_radial_load_by_their_thrust():
    assert preload.radial_on_row(600, 8, 1, 1, 2) == approx(400)
    assert preload.radial_on_row(600, 1, 2, 8, 1) == approx(100)


def test_koyo_example_for_a_6308():
    found = factors("deep_groove", axial=2400, C0=24000, details={"f0": 13.2})
    assert (found.e, *found.high) == approx((0.297, 0.56, 1.467), abs=0.001)
    assert (found.low, found.static, found.remark) == ((1, 0), (0.6, 0.5), "")


def test_a_deep_groove_without_f0_or_c0_says_what_it_takes():
    assert "13 is assumed" in factors("deep_groove", axial=1000).remark
    assert factors("deep_groove", axial=10000 * 1.38 / 13).high == approx((0.56, 1.45))
    assert factors("deep_groove", axial=1000, C0=None).high == (0.56, 2.3)


@pytest.mark.parametrize(
    ("number", "sizes", "e", "y"),
    [
        ("NJ205", (25, 52, 15), 0.2, 0.6),
        ("NJ1005", (25, 47, 12), 0.2, 0.6),
        ("NJ2210E", (50, 90, 23), 0.3, 0.4),
        ("NUP2305", (25, 62, 24), 0.3, 0.4),
        ("NJ28/530", (530, 650, 72), 0.3, 0.4),
        ("NJ-special", (50, 90, 30), 0.2, 0.6),
    ],
)
def test_skf_s_factors_of_a_ribbed_roller_go_by_its_series(number, sizes, e, y):
    found = factors("ribbed", part=number, **dict(zip("dDB", sizes, strict=True)))
    assert (found.e, found.low, found.high, found.static) == (e, (1, 0), (0.92, y), (1, 0))


def test_a_double_row_has_iso_281_s_factors_for_two_rows_at_30_degrees():
    found = factors("double_row", contact_angle=30)
    assert (found.e, *found.low, *found.high, *found.static) == approx((0.8, 1, 0.78, 0.63, 1.24, 1, 0.66))


def test_e_gives_back_the_contact_angle():
    assert loads.angle_from_e(1.5) == approx(45)
    assert loads.angle_from_e(0.402) == approx(15, abs=0.01)  # 1.5 tan 15° = 0.402


def test_fifteen_degrees_reads_the_table_at_i_times_the_thrust():
    single, pair = (factors("angular_contact", rows, 290, contact_angle=15) for rows in (ONE_ROW, PAIR))
    assert (single.e, *single.low, *single.high, *single.static) == approx((0.40, 1, 0, 0.44, 1.40, 0.5, 0.46))
    assert (pair.e, *pair.low, *pair.high, *pair.static) == approx((0.43, 1, 1.46, 0.72, 2.11, 1, 0.92))
    assert factors("angular_contact", ONE_ROW, 290, contact_angle=15, C0=None).high == (0.44, 1.47)
    assert factors("angular_contact", Rows(4, 1), contact_angle=25).static == approx((1, 4 * 0.38))
    assert factors("angular_contact", Rows(4, 2), contact_angle=25).static == approx((1, 2 * 0.38))


CONTINUOUS = [
    *((model, ONE_ROW, {}) for model in ("crossed", "crossed_axial", "deep_groove", "spherical", "self_aligning_ball")),
    *(("tapered", rows, {}) for rows in (ONE_ROW, PAIR)),
    *(("angular_contact", rows, {"contact_angle": a}) for a in (15, 25, 30, 40) for rows in (ONE_ROW, PAIR)),
    *(
        ("thrust_angular_contact", Rows(*rows), {"contact_angle": a})
        for a in (50, 55, 60)
        for rows in ((1, 1), (2, 1), (3, 1), (3, 2), (4, 1), (4, 2), (4, 3))
    ),
]


@pytest.mark.parametrize(("model", "rows", "fields"), CONTINUOUS)
def test_the_equivalent_load_does_not_jump_at_e(model, rows, fields):
    found = factors(model, rows, 700, **fields)
    assert found.low[0] + found.low[1] * found.e == approx(found.high[0] + found.high[1] * found.e, rel=0.012)


def test_more_rows_at_55_degrees_scale_as_at_60():
    assert factors("thrust_angular_contact", Rows(3, 2), contact_angle=60).low == (2.33, 0.35)
    assert factors("thrust_angular_contact", Rows(3, 2), contact_angle=55).low[0] == approx(1.60 * 2.33 / 1.90)


def test_a_missing_angle_is_a_guess_and_an_odd_one_takes_the_next_lower():
    assert factors("angular_contact").guessed and factors("thrust_angular_contact").guessed
    assert factors("angular_contact", contact_angle=12).remark == "The factors for 15° stand in for 12°."
    odd = factors("angular_contact", contact_angle=36)
    assert (odd.e, odd.guessed, odd.remark) == (0.80, False, "The factors for 30° stand in for 36°.")


def test_a_row_s_own_factors_complete_each_other():
    # SKF prints e 0.37, Y 1.6 and Y0 0.9 for a 30205, and e 0.24, Y1 2.8, Y2 4.2 and Y0 2.8 for a 22210.
    tapered = factors("tapered", details={"Y": 1.6})
    assert (tapered.e, *tapered.high, *tapered.static) == approx((0.37, 0.4, 1.6, 0.5, 0.9), rel=0.03)
    pair = factors("tapered", PAIR, details={"e": 0.37, "Y": 1.6, "Y0": 0.9})
    assert (*pair.low, *pair.high, *pair.static) == approx((1, 1.8, 0.67, 2.68, 1, 1.8))
    spherical = factors("spherical", details={"e": 0.24})
    assert (*spherical.low, *spherical.high, *spherical.static) == approx((1, 2.8, 0.67, 4.2, 1, 2.8), rel=0.02)
    assert not tapered.guessed and factors("tapered").guessed


def test_nachi_table_7_1():
    assert [speed.set_speed_factor(*key)[0] for key in ((2, "E"), (3, "H"), (4, "L"))] == [0.83, 0.39, 0.73]


def test_ntn_section_8_1_example():
    factor = followers.track_factor(50, "cylindrical")
    assert followers.track_capacity(11900, factor, 1e6) == approx(23645, abs=1)
    assert followers.track_capacity(11900, factor, 17900) == 17900
    assert [followers.least_track_hardness(load, 3200, "crowned") for load in (3200, 3201, 20000)] == [40, 41, None]


def test_grease_life_by_hand():
    assert grease.speed_penalty(50, 8000, 400_000) == approx(0.864)
    assert grease.load_penalty(50, 8000, 1000, 20_000) == approx(2.714)
    # 2450 / 350 = 7, so 10^4.7 h at 77 °C, and each unit of penalty halves it.
    assert grease.grease_life(77, 0, 0, 0) == approx(50119, rel=1e-4)
    assert grease.grease_life(77, 1, 0.5, 1.5) == approx(50119 / 8, rel=1e-3)


def test_rated_viscosity():
    assert modified_life.rated_viscosity(2500, 100) == approx(9)
    assert modified_life.rated_viscosity(1000, 100) == approx(450 / 1000**0.5)
    assert modified_life.rated_viscosity(100, 100) == approx(4500 / 45.709, rel=1e-4)


def test_viscosity_of_a_grade():
    assert modified_life.viscosity_at(68, 40) == approx(68)
    assert modified_life.viscosity_at(68, 100) == approx(8.6)
    # By hand: log log (ν + 0.7) is 0.26410 at 313.15 K and -0.01391 at 373.15 K, so 0.11900 at 343.15 K.
    assert modified_life.viscosity_at(68, 70) == approx(19.96, rel=2e-3)
    assert modified_life.viscosity_at(1500, -200) == approx(1e6, rel=1e-3)


@pytest.mark.parametrize(
    ("kappa", "x", "contact", "expected"),
    [
        (1, 0.125, "ball", 0.1 * (1 - 0.5684**0.83 * 0.5) ** -9.3),
        (1, 0.03125, "roller", 0.1 * (1 - 0.3511 * 0.25) ** -9.185),
        (0.5, 0.125, "ball", 0.1 * (1 - (2.5671 - 1.9987 * 2**0.19087) ** 0.83 * 0.5) ** -9.3),
        (0.4, 0.03125, "roller", 0.1 * (1 - (1.5859 - 1.2348 * 2.5**0.19087) * 0.25) ** -9.185),
        (0.2, 0.03125, "roller", 0.1 * (1 - (1.5859 - 1.3993 * 5**0.054381) * 0.25) ** -9.185),
        (4, 0.001, "ball", 0.1 * (1 - (2.5671 - 1.9987 / 4**0.071739) ** 0.83 * 0.1) ** -9.3),
        (0.1, 1e-9, "ball", 0.1),
        (0.1, 1, "roller", 0.1),
        (4, 0.5, "ball", 50),
        (4, 50, "ball", 50),
    ],
)
def test_a_iso(kappa, x, contact, expected):
    assert modified_life.life_modification(kappa, x, contact) == approx(expected, rel=1e-4)


@pytest.mark.parametrize("kappa", [0.099, 4.01])
def test_a_iso_refuses_a_kappa_out_of_range(kappa):
    with pytest.raises(ValueError, match="outside the range"):
        modified_life.life_modification(kappa, 0.1, "ball")


@pytest.mark.parametrize(("bore", "section", "printed"), [(20, 13.5, 14200), (50, math.inf, 68500), (100, 12.5, 21700)])
def test_the_yardstick_is_near_ntn_s_6204_6310_and_6820(bore, section, printed):
    assert yardstick.ball_rating(bore, section) == approx(printed, rel=0.1)


def test_the_yardstick_load():
    assert [yardstick.ball_load(1000, axial) for axial in (100, 1000)] == [1000, approx(2060)]
