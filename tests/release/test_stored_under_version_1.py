"""What version 1 wrote or accepted, where a later name or a stricter reading could get in its way."""

import csv
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

from advisor import InputError, advise, load_knowledge
from advisor.interfaces.deployment import Deployment
from advisor.interfaces.request_file import request_and_run
from advisor.interfaces.server.app import create_app

DUTY = {"bore": 25, "radial_load": 1000, "speed": 1500}


def test_a_saved_file_s_three_decimals_stay_decimals(tmp_path):
    path = tmp_path / "answers.yaml"
    path.write_text("schema: 1\ntitle: 1.455\nmoment: 12.125 N·m\nduty:\n- {share: 1, speed: 1.455}\n", "utf-8")
    request = request_and_run([str(path)])[0]
    assert (request.title, request.moment, request.duty[0].speed) == ("1.455", 12.125, 1.455)
    with pytest.raises(InputError, match="thousands"):
        request_and_run([str(path), "speed=1.455"])


@pytest.mark.parametrize("page", ["/result", "/guide", "/form", "/request.yaml"])
def test_a_link_s_three_decimals_stay_decimals(page):
    client = TestClient(create_app(load_knowledge()), base_url="http://localhost")
    response = client.get(f"{page}?bore=25&radial_load=1000&speed=1500&moment=12.125")
    assert (response.status_code, "may mark thousands" in response.text) == (200, False)


def test_a_signed_link_still_opens_its_report_and_no_other():
    link = "/report?title=Fan+%26+belt&bore=25&radial_load=1000&speed=1500&signature=6a5513a43e88002ac8df7ad8f2e46d8e"
    client = TestClient(create_app(load_knowledge(), Deployment(token="t" * 32)), base_url="http://localhost")
    assert "Fan &amp; belt" in client.get(link).text
    assert client.get(link.replace("bore=25", "bore=30")).status_code == 401


@pytest.mark.parametrize("name", ["needs_self_alignment", "heavy_swing", "thrust_alone", "stroke", "power_loss"])
def test_a_company_s_fact_and_id_stay_its_own(tmp_path, name):
    (tmp_path / "own.yaml").write_text(
        f"- {{id: heavy-swing, when: {{speed: known}}, then: derive, facts: {{{name}: true}}, because: x, source: s}}\n"
        f"- {{id: insert-shaft, when: {{{name}: true}}, then: warn, because: 'It is {{{name}}}.', source: DS}}\n"
    )
    best = advise(DUTY, load_knowledge(rules=[tmp_path])).candidates[0]
    assert (best.part, [note.text for note in best.notes if note.rule == "insert-shaft"]) == ("6205", ["It is yes."])


def test_a_batch_s_maker_column_may_be_the_machine_s(tmp_path):
    (tmp_path / "duties.csv").write_text("title,bore,radial_load (kN),speed,maker\nFan,25,1,1500,Siemens\n")
    subprocess.run(
        [sys.executable, "-m", "advisor", "batch", "duties.csv", "--output", "out.csv"], cwd=tmp_path, check=True
    )
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert (row["advised part"], "Not read: maker" in row["summary"]) == ("6205", True)
