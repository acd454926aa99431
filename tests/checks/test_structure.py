"""References, cycles, labels, and the integrity conditions of the SKOS Reference."""

import pytest


def found(project):
    return [(p["code"], p["line"], p["severity"]) for p in project.problems()]


def test_a_dangling_reference_names_the_likely_term(project):
    project.vocabulary("P1004:\n  label: has title\nP2:\n  label: has subtitle\n  subproperty_of: P10004\n")
    result = project.run("check")
    assert result.exit_code == 1
    assert result.stdout == (
        "registry/ex/terms/terms.yaml:5: error: ex has no term P10004. Did you mean P1004 (has title)?\n"
    )


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("domain: other:Gone", "dangling-reference"),
        ("guidance: See [this](other:Gone).", "dangling-reference"),
        ("value_vocabulary: gone", "dangling-reference"),
        ("domain: other:b", "wrong-kind"),
        ("subproperty_of: a", "cycle"),
    ],
)
def test_references_are_checked_across_vocabularies(project, line, code):
    project.vocabulary("b:\n  label: B\n", prefix="other").vocabulary(f"a:\n  label: A\n  {line}\n")
    assert found(project) == [(code, 3, "error")]


def test_a_cycle_is_reported_once_with_its_path(project):
    project.vocabulary("a:\n  label: A\n  broader: b\nb:\n  label: B\n  broader: a\n", kind="concepts")
    (problem,) = project.problems()
    assert "ex:a → ex:b → ex:a" in problem["message"]


def test_a_hierarchy_deeper_than_the_stack_is_sound(project):
    chain = "".join(f"t{n}:\n  label: Level {n}\n  broader: t{n - 1}\n" for n in range(1, 3000))
    assert project.vocabulary(f"t0:\n  label: Top\n{chain}", kind="concepts").problems() == []


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ("type: [concept, collection]", "skos-types"),
        ("type: [concept, skos:ConceptScheme]", "skos-types"),
        ("alt_label: Cat", "skos-labels"),
        ("alt_label: Puss\n  hidden_label: Puss", "skos-labels"),
        ("statements: {skos:prefLabel: {text: Puss, language: en}}", "two-labels"),
        ("broader: b\n  related: a", "skos-related"),
        ("exact_match: foaf:Agent\n  broad_match: foaf:Agent", "skos-match"),
        ("statements: {skos:note: {text: x, language: english}}", "bad-language"),
    ],
)
def test_skos_integrity_conditions(project, lines, code):
    terms = f"a:\n  label: Animal\nb:\n  label: Mammal\n  broader: a\nc:\n  label: Cat\n  {lines}\n"
    assert [p["code"] for p in project.vocabulary(terms, kind="concepts").problems()] == [code]


@pytest.mark.parametrize(("tag", "fix"), [("french", "Did you mean fr?"), ("qq", "Use a code such as")])
def test_a_translation_file_must_be_named_for_a_language(project, tag, fix):
    (problem,) = project.vocabulary("a:\n  label: A\n", **{tag: "a:\n  label: B\n"}).problems()
    assert problem["code"] == "bad-language"
    assert problem["fix"].startswith(fix)


def test_flaws_in_imported_data_are_warnings_that_only_strict_fails_on(project):
    project.vocabulary("a:\n  label: A\n  broader: a\n", kind="concepts", settings="imported_from: old.ttl")
    assert found(project) == [("cycle", 3, "warning")]
    assert (project.run("check").exit_code, project.run("check", "--strict").exit_code) == (0, 1)


def test_two_vocabularies_cannot_share_a_path(project):
    project.vocabulary("a:\n  label: A\n").vocabulary(prefix="two", settings="path: NS/ex")
    assert [p["code"] for p in project.problems()] == ["duplicate-path"]


@pytest.mark.parametrize("path", ["../out", "a/../../out", "a//b", "a\\\\b", "a b", ".git"])
def test_a_path_cannot_leave_the_site(project, path):
    project.vocabulary(settings=f'path: "{path}"')
    assert [p["code"] for p in project.problems()] == ["bad-path"]


def test_annotations_cannot_be_forged_by_a_key(project):
    project.vocabulary("a:\n  label: A\n", fr='"x\\n::error file=README.md::forged%0A":\n  label: B\n')
    (line,) = project.run("check", "--format", "github").stdout.splitlines()
    assert line.startswith("::error file=registry/ex/translations/fr.yaml,line=1,")
    assert "%250A" in line


def test_a_nested_scheme_does_not_take_a_terms_iri_unnoticed(project):
    project.vocabulary("status:\n  label: has status\n")
    project.vocabulary(prefix="two", kind="concepts", namespace="http://example.org/ns/ex/status/")
    assert [p["code"] for p in project.problems()] == ["shared-iri"]
