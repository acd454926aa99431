import json

from tests.translation.sheet import TERMS

FRENCH = """
P1: {label: a pour titre, translated_from: {label: 0000aaaa}}
P2: {alt_label: [édité, éditée]}
"""


def test_coverage_counts_labels_and_texts_but_not_synonyms_or_deprecated_terms(project):
    project.vocabulary(TERMS + "P3: {label: has old, status: deprecated}\n", fr=FRENCH)
    assert json.loads(project.succeed("translate", "status", "--format", "json").stdout) == [
        {
            "vocabulary": "ex",
            "language": "fr",
            "labels": {"translated": 2, "total": 3},
            "texts": {"translated": 2, "total": 6},
            "missing": [
                {"term": "(vocabulary)", "field": "title"},
                {"term": "P1", "field": "definition"},
                {"term": "P10", "field": "label"},
                {"term": "P10", "field": "guidance"},
            ],
            "stale": [{"term": "P1", "field": "label"}],
        }
    ]


def test_the_table_names_what_is_stale_and_with_a_language_what_is_missing(project):
    project.vocabulary(TERMS, fr=FRENCH)
    lines = project.succeed("translate", "status").stdout.splitlines()
    assert lines[1].split() == ["ex", "fr", "2/3", "2/6", "4", "1", "P10"]
    assert lines[-1] == 'stale: ex:P1 label (fr): "has title"'
    assert (
        'missing: ex:P10 label (de): "has note"' in project.succeed("translate", "status", "ex", "de").stdout
    )


def test_a_registry_in_one_language_says_how_to_begin(project):
    assert "translate export" in project.vocabulary(TERMS).succeed("translate", "status").stdout
