"""The shaft on its bearings' stiffness, against closed forms and PyNiteFEA."""

import math
from itertools import pairwise

import pytest

from advisor import advise
from advisor.calc.shaft_bending import Beam, best_span
from advisor.calc.shaft_statics import PlaneForce
from advisor.model.advice import ShaftSection
from advisor.render.report import render_report

E, DENSITY = 210_000, 7.85e-6
STEPPED = [ShaftSection(-100, 0, 30), ShaftSection(0, 300, 40, 15), ShaftSection(300, 600, 30)]
SUPPORTS, SPRINGS = (500, 0), (100_000, 200_000)
FORCES = [PlaneForce(-100, 800), PlaneForce(150, -4000, 1500, 60), PlaneForce(450, 2000), PlaneForce(600, -300)]
PLACES = list(range(-100, 601, 50))


def bar(speed=1000, keys=None, **shaft):
    """Steel, 40 mm by 1000 mm. On rigid pins it has (π / 2 L²) √(E I / ρ A) = 80.47 Hz, or 4828 rpm."""
    seats = [{"at": at, "part": "6308"} for at in (0, 1000)]
    described = {"diameter": 40, "supports": seats, "forces": [{"at": 500, "y": 100}], **shaft}
    return advise({"speed": speed, "life": 1000, **(keys or {}), "shaft": described})


def by_id(items):
    return {each.id: each for each in items}


@pytest.fixture(scope="module")
def pynite():
    """The stepped shaft in the x-y plane, in N, mm and tonnes, with 12 kg at its left end."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("steel", E, 80_000, 0.3, DENSITY / 1000)
    for at in PLACES:
        model.add_node(f"N{at}", at, 0, 0)
        model.def_support(f"N{at}", support_DX=True, support_DZ=True, support_RX=True, support_RY=True)
    for start, end in pairwise(PLACES):
        _, _, outer, inner = next((s.start, s.end, s.diameter, s.inside_diameter) for s in STEPPED if start < s.end)
        second = math.pi * (outer**4 - inner**4) / 64
        model.add_section(f"S{start}", math.pi * (outer**2 - inner**2) / 4, second, second, 2 * second)
        model.add_member(f"M{start}", f"N{start}", f"N{end}", "steel", f"S{start}")
    for at, stiffness in zip(SUPPORTS, SPRINGS, strict=True):
        model.def_support_spring(f"N{at}", "DY", stiffness)
    for force in FORCES:
        model.add_node_load(f"N{force.at}", "FY", force.across, "forces")
        model.add_node_load(f"N{force.at}", "MZ", -force.axial * force.offset, "forces")
    model.add_member_self_weight("FY", 1, "masses")
    model.add_node_load("N-100", "FY", 0.012, "masses")
    for case in ("forces", "masses"):
        model.add_load_combo(case, {case: 1})
    return model


def test_the_bending_line_agrees_with_pynite(pynite):
    pynite.analyze_linear()
    beam, nodes = Beam(SUPPORTS, STEPPED, E), [pynite.nodes[f"N{at}"] for at in PLACES]
    assert beam.bend(FORCES, PLACES, SPRINGS) == pytest.approx([node.DY["forces"] for node in nodes], rel=1e-7)
    slopes = beam.bend(FORCES, PLACES, SPRINGS, slopes=True)
    assert slopes == pytest.approx([node.RZ["forces"] for node in nodes], rel=1e-7)


def test_the_critical_speed_agrees_with_pynite(pynite):
    pynite.analyze_modal(num_modes=2, mass_combo_name="masses", mass_direction="Y", gravity=1)
    beam = Beam(SUPPORTS, STEPPED, E)
    found = beam.critical_speed([*beam.own_masses(DENSITY), (-100, 12)], SPRINGS)
    assert found == pytest.approx(60 * min(pynite.frequencies), rel=2e-3)


def test_a_plain_bar_and_a_mass_on_a_light_one():
    beam, rigidity = Beam((0, 1000), [ShaftSection(0, 1000, 40)], E), E * math.pi * 40**4 / 64
    assert beam.critical_speed(beam.own_masses(DENSITY)) / 60 == pytest.approx(81.245, rel=1e-4)
    stiffness = 1000 / (1000**3 / (48 * rigidity) + 1 / (2 * 20_000))
    assert beam.critical_speed([(500, 30)], (20_000, 20_000)) == pytest.approx(math.sqrt(stiffness / 30) * 30 / math.pi)


def test_loads_a_hair_apart_act_as_one():
    beam = Beam((0, 1000), [ShaftSection(0, 1000, 40)], E)
    apart = beam.bend([PlaneForce(500, 50), PlaneForce(500 + 1e-7, 50)], [500])
    assert apart == pytest.approx([100 * 1000**3 / (48 * E * math.pi * 40**4 / 64)])


def test_a_spindle_nose_by_its_formula():
    # a²(L + a)/3EI + (1 + a/L)²/kA + (a/L)²/kB = 5.387 + 3.556 + 0.444 µm/kN.
    beam = Beam((0, 300), [ShaftSection(-100, 300, 70)], E)
    assert beam.bend([PlaneForce(-100, 1000)], [-100], (500_000, 250_000)) == pytest.approx([0.009387], rel=1e-4)
    assert best_span(100, E * math.pi * 70**4 / 64, 500_000, 250_000) == pytest.approx(254.4, abs=0.05)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_spindle_gets_its_nose_stiffness_and_best_span(sign):
    seats = [{"at": sign * 300, "part": "NN3014K"}, {"at": 0, "part": "7014C"}]
    shaft = {"diameter": 70, "supports": seats, "forces": [{"at": -sign * 100, "y": 1000}]}
    figures = by_id(advise({"application": "machine_tool_spindle", "speed": 3000, "shaft": shaft}).shaft.figures)
    given = {step.symbol: 1000 * step.value for step in figures["nose_stiffness"].working}

    def stiffness(span):
        bending = 100**2 * (span + 100) / (3 * 206_000 * math.pi * 70**4 / 64)
        return 1e-3 / (bending + (1 + 100 / span) ** 2 / given["k_2"] + (100 / span) ** 2 / given["k_1"])

    assert figures["nose_stiffness"].value == pytest.approx(stiffness(300), rel=1e-5)
    assert figures["best_span"].value == pytest.approx(max(range(50, 900), key=stiffness), abs=1)


@pytest.mark.parametrize(
    ("speed", "status"), [(1000, "pass"), (3595, "unknown"), (4700, "fail"), (6000, "fail"), (7000, "unknown")]
)
def test_the_speed_is_checked_against_the_critical_one(speed, status):
    advice = bar(speed)
    assert 4600 < advice.shaft.critical_speed < 4828
    assert by_id(advice.shaft.checks)["critical_speed"].status == status
    assert advice.succeeded == (status != "fail")
    if status != "pass":
        assert advice.summary.startswith("The shaft")
        assert "passes" not in advice.summary


def test_a_slow_step_of_the_duty_may_be_the_one_that_whirls():
    check = by_id(bar(None, {"duty": [{"share": 1, "speed": n} for n in (4700, 7000)]}).shaft.checks)["critical_speed"]
    assert (check.status, check.value) == ("fail", 4700)


def test_the_remedies_clear_the_critical_speed():
    advice = bar(4700)
    assert {key for remedy in advice.remedies for key in remedy.change} == {"shaft", "speed"}
    for remedy in advice.remedies:
        assert by_id(advise(advice.request.changed(remedy.change)).shaft.checks)["critical_speed"].status == "pass"


def test_a_weight_lowers_it_and_a_mass_that_is_left_out_leaves_it_in_doubt():
    # Rayleigh: 48 E I / L³ = 1243 N/mm, under 20 kg and 17/35 of the bar's 9.86 kg.
    assert bar(weights=[{"at": 500, "mass": 20}]).shaft.critical_speed == pytest.approx(2138, rel=0.01)
    wheel = {"at": 500, "pitch_diameter": 300, "torque": 5}
    for advice in (bar(3000, belts=[wheel]), bar(3000, {"application": "fan"})):
        check = by_id(advice.shaft.checks)["critical_speed"]
        assert (check.status, "under shaft.weights" in check.text) == ("unknown", True)


def test_an_axle_that_stands_still_does_not_whirl():
    assert "critical_speed" not in by_id(bar(4700, {"rotating_ring": "outer"}).shaft.checks)


def test_without_diameters_it_is_not_checked_and_in_doubt_where_it_could_matter():
    slow, fast = bar(diameter=None), bar(4700, diameter=None)
    assert (slow.shaft.critical_speed, slow.shaft.bending_line, fast.shaft.critical_speed) == (None, (), None)
    assert any("critical speed and its bending are not checked" in each.text for each in slow.assumptions)
    assert "critical_speed" not in by_id(slow.shaft.checks)
    assert by_id(fast.shaft.checks)["critical_speed"].status == "unknown"


def test_the_report_draws_the_bending_line():
    advice = bar()
    # F L³ / 48 E I = 80.5 µm, and each bearing yields a little.
    assert 0.0805 < max(y for _, y, _ in advice.shaft.bending_line) < 0.083
    assert all(words in render_report(advice) for words in ("Bending line", "First critical speed", "Bearing spacing"))


def test_a_stepped_shaft_s_own_mass_is_spread_from_end_to_end():
    masses = Beam(SUPPORTS, STEPPED, E).own_masses(DENSITY)
    by_hand = DENSITY * math.pi / 4 * (400 * 30**2 + 300 * (40**2 - 15**2))
    assert sum(mass for _, mass in masses) == pytest.approx(by_hand)
    assert max(b - a for (a, _), (b, _) in pairwise(masses)) < 700 / 20
