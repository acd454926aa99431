import json
import shutil
import subprocess

import pytest
import yaml
from jsonschema import Draft7Validator

from termpress.model import fields
from termpress.sources.file_kinds import FILE_KINDS
from tests.project import CHECKOUT, Project

KINDS = {kind.name: kind for kind in FILE_KINDS}
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def complaints(name, text):
    """As an editor reads YAML: with numbers and truth values, and with keys and dates as text."""
    data = json.loads(json.dumps(yaml.load(text, LOADER), default=str))
    return [error.json_path for error in Draft7Validator(KINDS[name].schema()).iter_errors(data)]


@pytest.fixture(scope="module")
def published(tmp_path_factory):
    return Project.create(tmp_path_factory.mktemp("schemas")).vocabulary("P1: {label: a}").build()


def test_the_build_publishes_a_valid_schema_for_each_kind_of_file(published):
    links = [link["href"] for link in published.page("schemas").select("main th a")]
    assert len(links) == len(KINDS)
    for link in links:
        Draft7Validator.check_schema(json.loads((published.public / "schemas" / link).read_bytes()))


@pytest.mark.parametrize(
    "root", [CHECKOUT, CHECKOUT / "src/termpress/cli/starters/plain"], ids=["isbd", "starter"]
)
def test_every_source_file_has_a_schema_and_fits_it(root):
    files = {path: kind.name for kind in reversed(FILE_KINDS) for path in root.glob(kind.pattern)}
    assert sorted(files) == sorted(root.glob("registry/**/*.yaml")) != []
    assert [
        (path, found) for path, name in files.items() if (found := complaints(name, path.read_bytes()))
    ] == []


@pytest.mark.skipif(not shutil.which("check-jsonschema"), reason="check-jsonschema is not installed")
def test_another_validator_accepts_a_translation_and_refuses_a_misspelt_key(published, tmp_path):
    (wrong := tmp_path / "fr.yaml").write_text("P1:\n  lable: titre\n")
    files = [CHECKOUT / "registry/isbd/elements/translations/es.yaml", wrong]
    command = [
        "check-jsonschema",
        "-o",
        "json",
        "--schemafile",
        published.public / "schemas/translation.json",
    ]
    report = json.loads(subprocess.run([*command, *files], capture_output=True).stdout)
    assert [(error["filename"], error["path"]) for error in report["errors"]] == [(str(wrong), "$.P1")]


def test_an_editor_can_complete_and_explain_every_field_of_the_table():
    offered = {
        **KINDS["terms"].schema()["additionalProperties"]["properties"],
        **KINDS["vocabulary"].schema()["properties"],
    }
    assert all(offered[field.key]["description"].startswith(field.heading) for field in fields.FIELDS)


HEAD = "kind: elements\nprefix: ex\nnamespace: http://example.org/ns/ex/\n"
PLACES = {
    "registry": "registry.yaml",
    "terms": "ex/terms/more.yaml",
    "translation": "ex/translations/fr.yaml",
    "examples": "examples/examples.yaml",
    "profile": "profiles/p.yaml",
    "mappings": "mappings/m.yaml",
}


@pytest.mark.parametrize(
    ("name", "text", "valid"),
    [
        ("terms", "P2: {label: Yes, section: 1.10, notation: [010, no], status: deprecated}", True),
        (
            "terms",
            "P2: {label: b, type: owl:ObjectProperty, domain: {statements: {owl:unionOf: {list: []}}}}",
            True,
        ),
        ("terms", "P2: {label: b, guidance: [a, {text: b, examples: {values: {P1: [c, d]}}}]}", True),
        ("terms", "P2: {lable: b}", False),
        ("terms", "P2: {label: [a, b]}", False),
        ("terms", "P2: {label: b, status: depreciated}", False),
        ("terms", "P2: b", False),
        ("translation", "", True),
        (
            "translation",
            "(vocabulary): {title: a}\nP1: {label: , sic: label, translated_from: {label: 12345678}}",
            True,
        ),
        ("translation", "P1: {title: a}", False),
        ("translation", "P1: {domain: P1}", False),
        ("translation", "P1: {label: {text: a, language: de}}", False),
        ("registry", "format: 2\ntitle: T", False),
        ("vocabulary", HEAD + "upstream: {url: [https://example.org/a.ttl], omit: ex:P9}", True),
        ("vocabulary", HEAD + "unconstrained: {prefix: exu}", False),
        ("vocabulary", HEAD.replace("elements", "thesaurus"), False),
        ("areas", "1: {label: One}", True),
        ("areas", "1: {definition: One}", False),
        ("errata", "- {term: P1, field: label, begins: a}", False),
        ("statements", "foaf:Agent: {rdfs:label: [a, {text: b, language: de}]}", True),
        ("statements", "foaf:Agent: {rdfs:label: {txt: a}}", False),
        ("schemes", "P1: {components: [{group: [{element: P1, required: perhaps}]}]}", False),
        ("examples", "one: {summary: a}", False),
        ("profile", "title: T\nshapes: {a: {properties: {ex:P1: {repeatable: no}}}}", True),
        ("profile", "title: T\nshapes: {a: {properties: {ex:P1: {obligation: often}}}}", False),
        ("mappings", "title: T\nmappings: {ex:P1: {close_match: dct:title}}", True),
        ("mappings", "title: T\nmappings: {ex:P1: {near_match: dct:title}}", False),
    ],
)
def test_the_schema_and_check_agree(project, name, text, valid):
    project.vocabulary("P1: {label: a}").write(f"registry/{PLACES.get(name, f'ex/{name}.yaml')}", text)
    errors = [problem for problem in project.problems() if problem["severity"] == "error"]
    assert (not complaints(name, text), not errors) == (valid, valid), errors
