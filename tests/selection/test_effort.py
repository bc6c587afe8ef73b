from copy import copy
from dataclasses import replace

import pytest

from advisor import InputError, advise, load_knowledge
from advisor.duty.duty import resolve
from advisor.duty.specification import Specification
from advisor.knowledge_base.knowledge import builtin_knowledge
from advisor.model.request import parse_request
from advisor.selection.shortlist import shortlist
from advisor.verification.effort import allowance, spend

OVERLOADED = {"bore": 20, "outside_diameter_max": 26, "radial_load": 2000, "speed": 1000, "life": 50000}
SHAFT = {"supports": [{"at": 0, "bore": 20}, {"at": 200, "bore": 20}], "forces": [{"at": 100, "y": 16000}]}


def cut_short(advice):
    return [note.text for note in advice.notes if note.topic == "remedies" and note.warning]


def test_four_further_steps_count_as_a_part_and_an_inner_allowance_stands_alone():
    with allowance(10) as outer:
        spend(1)
        spend(9)
        with allowance(1) as inner, pytest.raises(InputError, match="fewer"):
            spend(2)
    assert (outer.left, outer.ran_out, inner.ran_out) == (6, False, True)
    spend(10**9)


@pytest.mark.parametrize("keys", [OVERLOADED, {"speed": 1000, "life": 1e5, "shaft": SHAFT}])
def test_a_search_for_remedies_that_is_cut_short_says_so(monkeypatch, keys):
    whole = advise(keys)
    assert whole.remedies and not cut_short(whole)
    monkeypatch.setattr("advisor.selection.remedies.FOR_TRIALS", 0)
    short = advise(keys)
    assert (short.status, short.summary, short.remedies) == (whole.status, whole.summary, ())
    assert "there may be others" in cut_short(short)[0]


def test_a_search_without_end_is_refused_and_a_bore_mends_it(tmp_path, monkeypatch):
    """Each of 60 parts is pinched by C2 with a shaft 40 K warmer. To be quick, a step counts as 1500 parts."""
    monkeypatch.setattr("advisor.verification.effort._STEPS_LIKE_A_PART", 1 / 1500)
    rows = [f"S{n},deep groove ball,{20 + n},{50 + 2 * n},15,{20 + n},{10 + n},9000" for n in range(60)]
    (tmp_path / "stock.csv").write_text("\n".join(["Part,Type,d,D,B,C (kN),C0 (kN),Limiting speed", *rows]))
    knowledge = load_knowledge([tmp_path / "stock.csv"])
    keys = {"type": "deep_groove_ball", "radial_load": 1000, "clearance": "C2", "temperature_difference": 40}
    keys["duty"] = [{"share": 1, "speed": 1000}, {"share": 1, "speed": 500}]
    with pytest.raises(InputError, match=r"^bore: too many parts .* bore_min and bore_max"):
        advise(keys, knowledge)
    assert advise(keys | {"bore": 21}, knowledge).status == "no_match"


@pytest.mark.parametrize(
    "keys",
    [
        {"application": "ball_screw_support", "bore_max": 30, "axial_stiffness_min": 900},
        {"bore": 30, "clearance": "CN", "temperature_difference": 12},
        {"bore": 25, "radial_stiffness_min": 300},
    ],
)
def test_a_sample_of_a_long_cycle_saves_work_and_changes_no_choice(monkeypatch, keys):
    steps = [{"share": 1 + n % 7, "speed": 300 + 41 * n, "scale": 0.3 + n * 13 % 50 / 50} for n in range(60)]
    request = parse_request({"radial_load": 900, "axial_load": 300, "duty": steps} | keys)

    def searched():
        with allowance(1e6) as granted:
            found = shortlist(Specification(resolve(request), builtin_knowledge()))
        shown = [*found.passing, *found.near_misses[:1]]
        assert found.passing and {len(each.case.duty.phases) for each in shown} == {60}
        return [(each.part.part, each.findings) for each in shown], granted.left

    quick, left = searched()
    monkeypatch.setattr("advisor.selection.search.sampled", lambda spec: None)
    whole, less = searched()
    assert quick == whole and left > less


def test_a_sample_that_overrates_the_damage_rules_out_no_part(monkeypatch):
    """Every part fails on life there, at each of its preloads."""

    def harsher(spec):
        short = copy(spec)
        short.duty = replace(spec.duty, phases=tuple(step._replace(share=1e4) for step in spec.duty.phases))
        return short

    keys = {"application": "machine_tool_spindle", "bore": 50, "radial_load": 500, "axial_load": 300, "speed": 14000}
    whole = advise(keys).candidates
    monkeypatch.setattr("advisor.selection.search.sampled", harsher)
    assert whole[0].preload != "none" and advise(keys).candidates == whole
