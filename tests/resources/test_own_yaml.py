import pytest
import yaml

from advisor.resources.own_yaml import YamlLoader, load_yaml
from advisor.resources.paths import KNOWLEDGE, RULES

FILES = sorted(path for folder in (KNOWLEDGE, RULES) for path in folder.rglob("*.yaml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_shipped_file_reads_as_pyyaml_reads_it(path):
    assert repr(load_yaml(path)) == repr(yaml.load(path.read_text("utf-8"), YamlLoader))
    assert repr(load_yaml(path)) == repr(yaml.load(path.read_text("utf-8"), YamlLoader)), "from the cache"


def test_a_file_is_parsed_once_until_it_is_edited(tmp_path, monkeypatch):
    path = tmp_path / "limits.yaml"
    path.write_text("{2: .inf, most: 120}")
    load_yaml(path)
    with monkeypatch.context() as patch:
        patch.delattr("advisor.resources.own_yaml.YamlLoader")
        assert load_yaml(path) == {2: float("inf"), "most": 120}
    path.write_text("{2: .inf, most: 150}")
    assert load_yaml(path)["most"] == 150


def test_a_date_is_read_though_it_cannot_be_cached(tmp_path):
    (tmp_path / "dated.yaml").write_text("printed: 2019-05-01")
    assert str(load_yaml(tmp_path / "dated.yaml")["printed"]) == "2019-05-01"
