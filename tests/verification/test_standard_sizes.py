"""Parts whose ratings are estimated or come from a datasheet, and the checks of the everyday types."""

import pytest
from pytest import approx

from advisor import InputError, advise, check, load_knowledge

DUTY = {"radial_load": 3000, "speed": 1000, "life": 10_000}


def verified(name, **keys):
    return check(name, DUTY | keys).candidates[0]


def test_an_estimate_never_passes_and_says_what_to_order():
    light = verified("22205")
    assert light.record.estimated
    assert (light.verdict, light.check("life").status) == ("confirm", "unknown")
    assert any("C of at least 20.5" in note.text for note in light.notes)  # 3000 N x 600^0.3 = 20 445 N


def test_an_estimate_fails_only_where_its_high_end_does():
    record = verified("22205").record
    low, high = (rating / 600**0.3 for rating in (record.C, record.number("C_high")))
    statuses = [verified("22205", radial_load=load).check("life").status for load in ((low + high) / 2, 1.05 * high)]
    assert statuses == ["unknown", "fail"]


def test_a_datasheet_settles_an_estimate():
    settled = verified("22205", dynamic_rating="49 kN", static_rating="44 kN")
    assert (settled.verdict, settled.check("life").value) == ("pass", approx((49 / 3) ** (10 / 3) * 1e6 / 60_000))


def test_a_rating_with_a_slipped_unit_is_refused():
    with pytest.raises(InputError, match="dynamic_rating"):
        verified("22205", dynamic_rating="490 kN")


def test_a_bearing_that_is_known_by_its_rating_alone():
    found = verified("unlisted", type="deep_groove_ball", dynamic_rating="30 kN")
    assert (found.check("life").value, found.verdict) == (approx(1000 * 1e6 / 60_000), "confirm")


@pytest.mark.parametrize(("thrust", "status"), [(300, "pass"), (1400, "unknown"), (1600, "fail")])
def test_ribs_take_thrust_up_to_half_the_radial_load(thrust, status):
    assert verified("NUP210", axial_load=thrust, lubrication="oil").check("axial_limit").status == status


@pytest.mark.parametrize(
    ("number", "kn"), [("NJ210", 0.0045 * 90**1.5), ("NJ2210", 0.0045 * 90**1.5), ("NJ308", 0.0023 * 90**1.7)]
)
def test_the_ribs_of_a_user_s_part_bear_what_skf_gives_for_its_series(tmp_path, number, kn):
    row = f"{number},cylindrical roller,{40 if number == 'NJ308' else 50},90,23,80,75"
    (tmp_path / "stock.csv").write_text(f"Part,Type,d,D,B,C (kN),C0 (kN)\n{row}\n")
    duty = {"radial_load": 12000, "axial_load": 3000, "speed": 0}
    best = check(number, duty, load_knowledge([tmp_path / "stock.csv"])).candidates[0]
    assert (best.record.own, best.check("axial_limit").limit) == (True, approx(1000 * kn))


def test_a_part_without_ribs_takes_no_thrust():
    assert verified("NU210", axial_load=100).check("load_direction").status == "fail"


def test_a_linear_ball_bearing_lasts_50_km_at_its_rating():
    found = advise({"motion": "linear", "bore": 20, "radial_load": 200, "stroke": 100, "speed": 30, "life": 1000})
    best = found.candidates[0]
    metres_an_hour = 2 * 0.1 * 30 * 60
    assert best.check("life").value == approx((best.record.C / 200) ** 3 * 50_000 / metres_an_hour)


def test_other_makers_parts_of_a_number_are_rated_under_the_same_duty():
    others = {(each.maker, each.part): each for each in verified("6205", radial_load=1000).equivalents}
    theirs = verified("6205", radial_load=1000, maker="FAG")
    assert others["FAG", "6205"].life == approx((theirs.record.C / 1000) ** 3 * 1e6 / 60_000)


def test_a_stated_temperature_that_the_air_belies_is_to_confirm():
    statuses = [
        verified("6208", temperature=40, ambient_temperature=air).check("temperature").status for air in (20, 150)
    ]
    assert statuses == ["pass", "unknown"]


def test_oil_earns_a_closed_bearing_no_credit():
    advice = check("6208LLU", DUTY | {"lubrication": "oil", "viscosity_grade": 68})
    assert (advice.candidates[0].check("lubricant_film").status, advice.candidates[0].verdict) == ("unknown", "confirm")
    assert "oil-bath" not in [note.rule for note in advice.candidates[0].notes]


def test_dirt_that_is_not_counted_is_named():
    assert "modified_life" in [each.id for each in verified("6208", environment="dusty").not_checked]


@pytest.mark.parametrize("name", ["6309", "6310", "6312", "6316"])
def test_series_63_has_eight_balls(name):
    assert {each.id: each.value for each in verified(name).figures}["rolling_elements"] == 8


def test_a_shaft_with_no_diameter_does_not_pass_where_a_plain_one_would_bend_too_far():
    def doubts(span):
        shaft = {"supports": [{"at": 0, "bore": 20}, {"at": span, "bore": 20}], "forces": [{"at": span / 2, "y": 2000}]}
        return [each.id for each in advise({"speed": 100, "shaft": shaft}).shaft.checks if each.status == "unknown"]

    # F L² / (16 E I) is 2.7 minutes of arc over 100 mm, and 66 over 500 mm.
    assert (doubts(100), doubts(500)) == ([], ["misalignment"])


def test_a_doubt_that_no_datasheet_would_settle_is_in_the_summary():
    advice = check("51208", {"axial_load": 30, "speed": 3000})
    assert "minimum load" in advice.summary
