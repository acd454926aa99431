"""YAML as people write and save it."""

import pytest

from termpress.model import fields

TERMS = "registry/ex/terms/terms.yaml"


def only_problem(project):
    (problem,) = project.problems()
    return problem


def test_scalars_stay_what_was_typed(project):
    project.vocabulary(
        "010:\n  label: Yes\n  section: 1.10\n  notation: 1e3\n  comment: null\n", no="010:\n  label: Ja\n"
    )
    term = project.load()["ex"].terms["010"]
    assert term.texts(fields.LABEL, "en") == ["Yes"]
    assert term.texts(fields.LABEL, "no") == ["Ja"]
    assert [term.code(f) for f in (fields.SECTION, fields.NOTATION, fields.COMMENT)] == [
        "1.10",
        "1e3",
        "null",
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_unicode_encodings_and_line_ends_give_the_same_text(project, encoding, line_end):
    text = "a:\n  label: título\n  definition: |\n    One.\n\n    Two.\n"
    project.vocabulary().write(TERMS, text.replace("\n", line_end).encode(encoding))
    term = project.load()["ex"].terms["a"]
    assert (term.label().text, term.code(fields.DEFINITION)) == ("título", "One.\n\nTwo.")


def test_a_windows_code_page_is_named_as_ambiguous_with_its_line(project):
    project.vocabulary().write(TERMS, "a:\n  label: título\n".encode("cp1252"))
    problem = only_problem(project)
    assert (problem["file"], problem["line"], problem["code"]) == (TERMS, 2, "encoding")
    assert "UTF-8" in problem["fix"]


@pytest.mark.parametrize(
    ("text", "line", "code", "words"),
    [
        ("a:\n  label: A\nb:\n  label: B\na:\n  label: C\n", 5, "duplicate-key", "line 1"),
        ("a:\n  label: A\n  label: B\n", 3, "duplicate-key", "line 2"),
        ("a:\n  label: A\n  defintion: B\n", 3, "unknown-key", "Did you mean definition?"),
        ("a:\n\tlabel: A\n", 2, "tab", "two spaces"),
        ("a:\n  label: note: on title\n", 2, "unquoted-colon", "quotation marks"),
        ('a:\n  label: "open\nb:\n  label: B\n', 2, "syntax", "never closed"),
        ("```yaml\na:\n  label: A\n```\n", 1, "syntax", "Markdown fence"),
        ("a:\n  label:\xa0A\n  summary: B\n", 2, "syntax", "no-break"),
        (
            "a:\n  label: é # A comment.\n  comment: é no. #1 of 2\n",
            3,
            "cut-at-comment",
            '"#1 of 2" is not read',
        ),
        ("a：\n", 1, "wrong-shape", "wide colon"),
        ("a:\n  label: *star\n", 2, "syntax", "quotation marks"),
        ("a:\n  label: !!python/name:os.system A\n", 2, "syntax", "quotation marks"),
        ("a:\n  label: A\x07\n", 2, "syntax", "U+0007"),
        ("a:\n  label: A\n---\nb:\n  label: B\n", 4, "syntax", "second YAML document"),
        ("a:\n  label: [A, B]\n", 2, "one-value", "alt_label"),
        ("a b:\n  label: A\n", 1, "bad-identifier", "no spaces"),
        ("a:\n  label: A\n  domain: skoss:Concept\n", 3, "unknown-prefix", "Did you mean skos?"),
        ("a:\n  label: A\n  status: publshed\n", 3, "bad-value", "Did you mean published?"),
    ],
)
def test_a_mistake_is_reported_with_its_line_and_a_way_to_mend_it(project, text, line, code, words):
    problem = only_problem(project.vocabulary(text))
    assert (problem["file"], problem["line"], problem["code"]) == (TERMS, line, code)
    assert words in f"{problem['message']} {problem['fix']}"


def test_all_problems_are_reported_in_one_run(project):
    project.vocabulary("a:\n  label: A\n  range: Missing\n  lable: B\n", fr="a:\n\tlabel: x\n")
    project.vocabulary("b:\n  label: B\n  broader: b\n", prefix="two", kind="concepts")
    assert {p["code"] for p in project.problems()} == {"dangling-reference", "unknown-key", "tab", "cycle"}


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("a:\n  label: Un\n  b:\n  label: Deux\n", "Move it to the margin."),
        ("ex:b:\n  label: Deux\n", "Did you mean b (Two)?"),
    ],
)
def test_a_misplaced_identifier_in_a_translation_gets_the_right_advice(project, text, fix):
    assert only_problem(project.vocabulary("a:\n  label: One\nb:\n  label: Two\n", fr=text))["fix"] == fix


@pytest.mark.parametrize("name", ["fr.yml", "fr.yaml.txt", "fr.txt", "fr"])
def test_a_file_that_would_go_unread_is_an_error(project, name):
    project.vocabulary("a:\n  label: A\n").write(f"registry/ex/translations/{name}", "a:\n  label: B\n")
    assert only_problem(project)["fix"] == "Rename it fr.yaml."


def test_a_link_out_of_the_registry_is_not_read(project, tmp_path):
    (tmp_path / "private.yaml").write_text("a:\n  label: private words\n")
    project.vocabulary("a:\n  label: A\n", de="")
    (project.root / "registry/ex/translations/fr.yaml").symlink_to(tmp_path / "private.yaml")
    assert only_problem(project)["code"] == "outside-link"


def test_a_newer_format_is_refused(project):
    project.write("registry/registry.yaml", "format: 2\ntitle: Later\n")
    assert only_problem(project)["fix"] == "Upgrade termpress."
