import pytest

from advisor import InputError, advise, check, load_knowledge
from advisor.catalog.graph import type_graph
from advisor.knowledge_base.knowledge import Knowledge, builtin_knowledge
from advisor.knowledge_base.rule_book import explain_rule, list_rules
from advisor.knowledge_base.rule_lint import lint

HOT = {
    "application": "track_roller",
    "outside_diameter_max": 35,
    "radial_load": 7000,
    "speed": 10,
    "track_hardness": 50,
}
TAIL = "because: Ours., source: DS-1}\n"


def faults(tmp_path, *rules):
    (tmp_path / "own.yaml").write_text("".join(f"- {{{each}, {TAIL}" for each in rules))
    return [f"{fault.rule}: {fault.text}" for fault in lint(Knowledge(rule_folders=[tmp_path]))]


def test_a_remedy_that_quotes_an_unknown_fact_is_a_fault_and_still_loads(tmp_path):
    found = faults(tmp_path, "id: a, then: warn, remedy: 'Cool it below {temprature}.'")
    assert found == ["a: its remedy quotes the unknown fact temprature; did you mean temperature?"]
    assert [rule.id for rule in load_knowledge(rules=[tmp_path]).company_rules] == ["a"]


def test_the_shipped_rules_are_clean():
    assert lint(builtin_knowledge()) == []


def test_every_relation_of_the_graph_leads_to_a_described_node():
    graph = type_graph()
    assert len(graph.types) == 26
    assert [node for node in graph.graph if node not in graph.nodes] == []
    assert {part.series for part in builtin_knowledge().catalog.parts} <= set(graph.graph)


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        (
            ["id: a, when: {temprature: {above: 80}}, then: exclude"],
            "unknown fact temprature; did you mean temperature?",
        ),
        (["id: a, for: {type: cam_folower}, then: exclude"], "did you mean cam_follower?"),
        (["id: a, for: {complment: full}, then: exclude"], "unknown trait complment"),
        (["id: a, when: {lubrication: oils}, then: exclude"], "lubrication is never 'oils'"),
        (["id: a, then: advise, when: {slow: false}"], "slow is never False"),
        (["id: a, when: {speed: {above: 100, below: 50}}, then: exclude"], "no value of speed"),
        (["id: a, when: {speed: {above: 100}}, unless: {speed: {above: 50}}, then: exclude"], "no value of speed"),
        (["id: a, for: {type: cam_follower, rolling_element: ball}, then: exclude"], "can never apply"),
        (
            [
                "id: a, when: {x: true}, then: derive, facts: {y: true}",
                "id: b, when: {y: true}, then: derive, facts: {x: true}",
            ],
            "no rule that can fire derives",
        ),
        (
            [
                "id: a, when: {speed: {above: 100}}, then: derive, facts: {pace: fast}",
                "id: b, when: {speed: {below: 200}}, then: derive, facts: {pace: slow}",
            ],
            "contradicts b",
        ),
        (
            ["id: a, when: {moment: {above: 5}}, for: {type: deep_groove_ball}, then: prefer"],
            "contradicts takes-no-moment",
        ),
    ],
)
def test_lint_finds(tmp_path, rules, expected):
    assert any(expected in fault for fault in faults(tmp_path, *rules))


def test_rules_that_never_meet_do_not_contradict(tmp_path):
    assert not faults(
        tmp_path,
        "id: a, when: {speed: {above: 100}}, then: derive, facts: {pace: fast}",
        "id: b, when: {speed: {at_most: 100}}, then: derive, facts: {pace: slow}",
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("- {id: a, then: exclude, because: x}", "source is required"),
        ("- {id: a, then: forbid, because: x, source: s}", "rule a: then"),
        ("- {id: a, then: exclude, because: x, source: s}\n" * 2, "used 2 times"),
        ("- {id: a, when: {speed: {over: 1}}, then: exclude, because: x, source: s}", "unknown bound"),
        ("- {id: a, when: {speed: {above: 3 kN}}, then: exclude, because: x, source: s}", "not a unit of speed"),
        ("- {id: a, when: {sped: 1}, then: exclude, because: x, source: s}", "did you mean speed"),
        ("id: a", "is a list"),
    ],
)
def test_a_faulty_company_rule_is_refused(tmp_path, text, expected):
    (tmp_path / "own.yaml").write_text(text)
    with pytest.raises(InputError, match=expected):
        load_knowledge(rules=[tmp_path])


def test_a_company_rule_excludes_and_is_cited_as_theirs():
    knowledge = load_knowledge(rules=["examples/company-rules"])
    assert advise(HOT | {"temperature": 80}, knowledge).candidates[0].part == "KRV35"
    assert advise(HOT | {"temperature": 90}, knowledge).status == "no_match"
    failed = check("KRV35", HOT | {"temperature": 90}, knowledge).candidates[0].check("suitability")
    assert (failed.status, failed.source.kind, failed.source.document) == ("fail", "company", "Design standard DS-12")
    assert knowledge.version != builtin_knowledge().version


def test_no_preference_outvotes_an_exclusion(tmp_path):
    (tmp_path / "own.yaml").write_text(f"- {{id: a, for: {{type: drawn_cup_needle}}, then: prefer, weight: 100, {TAIL}")
    advice = advise({"bore": 20, "radial_load": 500, "axial_load": 50, "speed": 100}, load_knowledge(rules=[tmp_path]))
    assert {each.type: each.verdict for each in advice.types}["drawn_cup_needle"] == "excluded"
    assert advice.candidates[0].type == "deep_groove_ball"


def test_a_rule_is_explained_with_its_neighbours():
    entry = explain_rule("Slow-And-Heavy", builtin_knowledge())
    assert set(entry.builds_on) == {"slow", "heavy-for-balls"}
    assert "full-complement-when-favoured" in entry.leads_to
    assert explain_rule("soft-shaft", builtin_knowledge()).when == ("shaft hardness is below 58 HRC",)
    assert {each.topic for each in list_rules(builtin_knowledge(), "space")} == {"space"}
    with pytest.raises(InputError, match="did you mean needle-misalignment"):
        explain_rule("needle-misalignmnt", builtin_knowledge())


def test_lint_reports_what_the_engine_would_refuse(tmp_path):
    rule = "{id: a, unless: {slow: true}, then: derive, facts: {brisk: true}, because: b, source: c}"
    (tmp_path / "house.yaml").write_text(f"- {rule}")
    (fault,) = lint(Knowledge(rule_folders=[tmp_path]))
    assert (fault.rule, "derived fact slow under `unless`" in fault.text) == ("a", True)
