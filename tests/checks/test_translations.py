import re
import shutil

import pytest

from tests.project import Project

TERMS = """
P1: {label: has title proper, definition: Relates a resource to its chief name.}
P2: {label: has parallel title}
P3: {label: has parallel title}
P4: {label: image}
P5: {label: New York}
P6: {label: ISBN}
P7: {label: has old title, status: deprecated}
"""


def found(project, language, text):
    project.vocabulary(TERMS).write(f"registry/ex/translations/{language}.yaml", text.encode())
    return project.problems()


@pytest.mark.parametrize(
    ("language", "line", "code", "words"),
    [
        ("fr", "label: Relie une ressource à son nom.", "sentence-in-label", "reads like a sentence"),
        ("fr", "label: a pour titre propre.", "sentence-in-label", "no full stop"),
        (
            "fr",
            "label: Relie une ressource au nom principal qui figure sur sa page de titre",
            "sentence-in-label",
            "",
        ),
        ("zh", "label: 将资源与其主要名称关联。", "sentence-in-label", ""),
        ("fr", "label: Has title proper", "untranslated", "still in English"),
        ("fr", "definition: Relates a resource to its chief name", "untranslated", "still in English"),
        ("ru", "label: osnovnoe zaglavie", "wrong-script", "ru-Latn"),
        ("fr", "label: основное заглавие", "wrong-script", "Cyrillic"),
        ("sr-Cyrl", "label: glavni naslov", "wrong-script", "Latin"),
        ("ru", "label: оcновное заглавие", "mixed-script", "Latin c"),
        ("fr", 'label: "titre propre "', "stray-space", "ends with white space"),
        ("fr", "label: titre propre\xa0", "stray-space", "ends with white space"),
        ("fr", "label: titre  propre", "stray-space", 'two spaces after "titre"'),
        ("fr", "label: titre\u200b propre", "stray-space", "zero width space U+200B"),
        ("fr", "label: titre\xa0propre", "stray-space", "no-break space"),
        ("fr", "label: titre\tpropre", "stray-space", "a tab"),
        ("fr", "label: titre \u202epropre", "stray-space", "U+202E"),
    ],
)
def test_a_doubtful_text_gets_one_warning_on_its_line_until_it_is_marked_sic(
    project, language, line, code, words
):
    [problem] = found(project, language, f"# A comment\nP1:\n  {line}\n")
    assert (problem["line"], problem["severity"], problem["code"]) == (3, "warning", code)
    assert words in f"{problem['message']} {problem['fix']}"
    assert found(project, language, f"P1:\n  {line}\n  sic: {line.partition(':')[0]}\n") == []


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("fr", "P4: {label: image}\nP5: {label: New York}"),
        ("fr", "P1: {label: 'a pour titre, nom, etc.', definition: 'Exemple\xa0: «\xa0Emma\xa0».'}"),
        ("fr", "P2: {label: titre parallèle}\nP3: {label: titre parallèle}"),
        ("fr", "P1: {label: a pour titre}\nP7: {label: a pour titre}"),
        ("fr", "P6: {label: numéro international normalisé du livre ou de la publication en série}"),
        ("en-GB", "P1: {label: has title proper}"),
        ("ru", "P6: {label: ISBN}\nP1: {label: заглавие на DVD-диске}"),
        ("sr", "P1: {label: glavni naslov}\nP4: {label: слика}"),
        ("ru-Latn", "P1: {label: osnovnoe zaglavie}"),
        ("fa", "P1: {label: عنوان\u200cهای اصلی}"),
        ("ja", "P1: {label: 本タイトル}"),
    ],
)
def test_what_is_right_raises_no_alarm(project, language, text):
    assert found(project, language, text) == []


def test_one_label_on_two_terms_names_both(project):
    [problem] = found(project, "fr", "P1:\n  label: a pour titre\nP2:\n  label: A pour titre\n")
    assert (problem["code"], problem["line"]) == ("shared-label", 4)
    assert "also that of P1 (has title proper), at registry/ex/translations/fr.yaml:2" in problem["message"]


def test_single_words_are_suspect_when_nearly_all_are_the_source_words(project):
    words = "".join(
        f"T{n}: {{label: {word}}}\n" for n, word in enumerate(["sound", "text", "still", "moving"])
    )
    assert [problem["code"] for problem in project.vocabulary(words, fr=words).problems()] == [
        "untranslated"
    ] * 4


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("P1:\n  label: x\nP22:\n  label: y\n", 3, "Did you mean P2 (has parallel title)?"),
        ("P1:\n  definition: Exemple : un titre\n", 2, "has a colon in it"),
        ("P1:\n\tlabel: titre\n", 2, "indented with a tab"),
        ("P1:\n\xa0\xa0label: titre\n", 2, "U+00A0"),
        ("P1:\nlabel: titre\n", 2, "Indent it"),
        ("P1: titre\n", 1, '"label: …"'),
        ("P1:\n  label:titre\n", 1, "a space after the colon"),
        ("P1:\n  label：titre\n", 1, "wide colon"),
        ("P1:\n  lable: titre\n", 2, "Did you mean label?"),
        ("P1:\n  label: titre\n  sic: yes\n", 3, "sic is one of label"),
        ("P1:\n  label: titre\n  translated_from: {label: has title}\n", 3, "not a fingerprint"),
    ],
)
def test_a_slip_of_layout_is_one_error_in_plain_words(project, text, line, words):
    [problem] = found(project, "fr", text)
    assert (problem["line"], problem["severity"]) == (line, "error")
    assert words in f"{problem['message']} {problem['fix']}"


def test_the_fingerprint_that_a_stale_warning_gives_clears_it(project):
    text = "P1:\n  label: a pour titre\n  translated_from:\n    label: 0000aaaa\n"
    [problem] = found(project, "fr", text)
    assert (problem["code"], problem["line"]) == ("stale", 2)
    assert found(project, "fr", text.replace("label: 0000aaaa", re.search('"(.*)"', problem["fix"])[1])) == []


LABEL_ERRORS = {
    *(("contentform", term) for term in ("T1001", "T1006")),
    ("motion", "T1002"),
    ("sensoryspecification", "T1003"),
    ("type", "T1001"),
    *(("elements", term) for term in ("P1046", "P1058", "P1059", "P1150", "P1151")),
}


def test_release_1_without_errata_shows_its_ten_label_errors_and_no_false_alarm(isbd, upstream, tmp_path):
    """Each vocabulary is a pure mirror here, so nothing that this registry wrote can give a hint."""
    project = Project.create(tmp_path)
    for path in (isbd.root / "registry/isbd").glob("*/vocabulary.yaml"):
        (folder := tmp_path / "registry" / path.parent.name).mkdir()
        shutil.copy(path, folder)
    project.succeed("mirror", "--from", upstream)
    by_code = {}
    for problem in project.problems():
        term = problem["file"].split("/")[1], re.search(r"[CPT]\d{4}", problem["message"])[0]
        by_code.setdefault(problem["code"], set()).add(term)
    assert by_code.pop("wrong-tag") == {("elements", "P1022")}, "its Spanish definition is tagged en"
    assert set().union(*by_code.values()) == LABEL_ERRORS
    assert {code: len(terms) for code, terms in by_code.items()} == {"sentence-in-label": 6, "two-labels": 9}
