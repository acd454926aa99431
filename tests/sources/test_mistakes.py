"""One mistake does not hide the others, each is called by its cause, and nothing goes unread in silence."""

import pytest

TERMS = "registry/ex/terms/terms.yaml"
BOOK = "Book:\n  type: class\n  label: Book\ntitle:\n  label: has title\n"
FRENCH = "Book:\n  label: Livre\ntitle:\n  label: a pour titre\n"


def found(project):
    return [(p["line"], p["code"]) for p in project.problems()]


def advice(project):
    return [(p["file"], f"{p['message']} {p['fix']}") for p in project.problems()]


def test_every_mistake_in_a_file_is_reported_in_one_run_and_none_is_made_up(project):
    lines = {
        "a:": "",
        "  label: note: on title": "unquoted-colon",
        "  defintion: An A.": "unknown-key",
        "b: ": "",
        '  label: "open': "syntax",
        "  domain: Nothing": "dangling-reference",
        "c:": "",
        '  label: "closed"': "",
        "   comment: One space too many.": "indentation",
        "  see_also: [a, b": "syntax",
        "d:": "",
        "\tlabel: D": "tab",
        "\tcomment: *starred": "syntax",
        "e:": "",
        "  label: E": "",
        "  comment has no colon": "syntax",
        "  scope_note: @home": "syntax",
        "  subproperty_of: [a, b, c, d, f]": "",
        "f": "syntax",
        "  label: F": "",
    }
    project.vocabulary("\n".join(lines), fr="b:\n  label: B\nz:\n  label: Z\n")
    expected = [(number, code) for number, code in enumerate(lines.values(), 1) if code]
    assert found(project) == [*expected, (3, "unknown-term")]


def test_a_key_that_is_no_text_hides_no_other_mistake(project):
    project.vocabulary("a:\n  [label]: A\n  defintion: An A.\n")
    assert found(project) == [(2, "syntax"), (3, "unknown-key")]


def test_a_type_in_capitals_is_not_taken_for_a_missing_term(project):
    assert [p["fix"] for p in project.vocabulary("A: {label: A, type: Class}").problems()] == [
        "Did you mean class?"
    ]


def test_a_file_of_nothing_but_mistakes_is_given_up(project):
    problems = project.vocabulary("".join(f"t{n}:\n  label: a: b\n" for n in range(5000))).problems()
    assert len(problems) == 51 and "not read from here on" in problems[-1]["message"]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("a:\n  label: A\ndefinition: An A.\n", [3]),
        ("a:\n  label: A\ndefinition: An A.\nb:\n  label: B\ndefinition: A B.\n", [3, 6]),
        ("a:\n  label: A\ndefinition: An A.\n  comment: More.\n", [3]),
        ("a:\nlabel: A\n  definition: An A.\n", [2]),
        ("a:\n  label: A\nalt_label: [B, C]\n", [3]),
    ],
)
def test_an_unindented_field_is_called_that(project, text, lines):
    problems = project.vocabulary(text).problems()
    assert [p["line"] for p in problems] == lines
    assert all("is not indented" in p["message"] and "Indent it" in p["fix"] for p in problems)


def test_each_unindented_field_of_a_translation_is_called_that(project):
    problems = project.vocabulary(BOOK, fr=FRENCH.replace("  label", "label")).problems()
    assert [(p["line"], "is not indented" in p["message"]) for p in problems] == [(2, True), (4, True)]


def test_an_unindented_setting_is_called_that_and_a_term_may_be_named_like_a_field(project):
    project.vocabulary("label:\n  label: has label\n", settings="prefixes:\nwd: http://example.org/wd/")
    assert [p["fix"] for p in project.problems()] == [
        "If it belongs under prefixes, indent it by two more spaces."
    ]


@pytest.mark.parametrize(
    ("line", "cut"),
    [
        ("definition: Gives its # of pages.", True),
        ("definition: Nennt die # Seiten.", True),
        ("alt_label: issue # 5", True),
        ("alt_label: C #", True),
        ("definition: &c and so on.", True),
        ("definition: Gives its pages. # to be checked", False),
        ("definition: Gives its pages  # to be checked", False),
        ('definition: "Gives its # of pages."', False),
        ("alt_label: page count # From the old list.", False),
        ("domain: foaf:Person # or a group", False),
    ],
)
def test_text_that_yaml_cuts_short_gets_a_warning(project, line, cut):
    problems = project.vocabulary(f"a:\n  label: A\n  {line}\n").problems()
    assert [(p["line"], p["severity"]) for p in problems] == [(3, "warning")] * cut


@pytest.mark.parametrize(
    ("name", "reported", "words"),
    [
        ("ex/translation/fr.yaml", "ex/translation/", "Did you mean translations/?"),
        ("ex/Terms/more.yaml", "ex/Terms/", "Did you mean terms/?"),
        ("ex/i18n/fr.yaml", "ex/i18n/", "a vocabulary's translations/"),
        ("ex/terms/old/more.yaml", "ex/terms/old/", "Move its files up"),
        ("ex/mappings/foaf.yaml", "ex/mappings/", "Its place is registry/mappings/."),
        ("mapping/foaf.yaml", "mapping/", "Did you mean mappings/?"),
        ("two/vocabulary.yml", "two/", "rename vocabulary.yml to vocabulary.yaml"),
        ("ex/terms/more.csv", "ex/terms/more.csv", "Import it"),
        ("ex/translations/fr.xlsx", "ex/translations/fr.xlsx", "translate import"),
        ("examples/one.ttl", "examples/one.ttl", "List it in examples.yaml"),
        ("errata.yaml", "errata.yaml", "beside a vocabulary.yaml"),
    ],
)
def test_an_unread_file_or_folder_gets_a_warning_and_a_suggestion(project, name, reported, words):
    project.vocabulary(BOOK).write(f"registry/{name}", "x:\n  label: y\n")
    ((file, text),) = advice(project)
    assert file == f"registry/{reported}" and words in text
    assert [project.run("check", *strict).exit_code for strict in ([], ["--strict"])] == [0, 1]
    assert reported in project.succeed("release", "1").stderr


def test_files_that_are_named_linked_or_meant_for_people_are_not_unread(project):
    project.vocabulary(settings="upstream: {file: data/ex.ttl}")
    project.write("registry/ex/data/ex.ttl", "<http://example.org/ns/ex/a> a <http://example.org/Thing> .")
    for name in ("README.md", "ex/LICENSE", "ex/.DS_Store"):
        project.write(f"registry/{name}", "Words.")
    shared = project.write("registry/shared/fr.yaml", "")
    (project.root / "registry/ex/translations").mkdir()
    (project.root / "registry/ex/translations/fr.yaml").symlink_to(shared)
    assert "unread-file" not in [code for _, code in found(project)]
    (project.root / "registry/linked").symlink_to(project.root / "registry/ex")
    assert (
        "registry/linked",
        "this link to a folder is not followed. Move the folder itself here.",
    ) in advice(project)


@pytest.mark.parametrize("folder", ["ex/terms/", "ex/", "", "two/translations/"])
def test_a_translation_in_the_wrong_folder_is_called_that(project, folder):
    project.vocabulary(BOOK).vocabulary("red: {label: red}", prefix="two", kind="concepts")
    project.write(f"registry/{folder}fr.yaml", FRENCH)
    message = (
        "this French translation of ex is in the wrong folder. Move it to registry/ex/translations/fr.yaml."
    )
    assert advice(project) == [(f"registry/{folder}fr.yaml", message)]


def test_a_file_of_terms_may_be_named_like_a_language(project):
    project.vocabulary(BOOK).write("registry/ex/terms/art.yaml", "medium:\n  label: has medium\n")
    assert project.problems() == []
