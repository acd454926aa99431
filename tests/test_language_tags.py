"""Language tags, held against IANA's registry and the MARC list of languages."""

import pytest
from language_tags import data

from termpress import languages


def registered_tags():
    """Every language, every whole tag, and every other subtag after "en"."""
    for entry in data.get("registry"):
        if "Tag" in entry:
            yield entry["Tag"]
        elif ".." not in entry["Subtag"] and entry["Type"] != "extlang":
            yield entry["Subtag"] if entry["Type"] == "language" else f"en-{entry['Subtag']}"


@pytest.mark.slow
def test_every_registered_tag_is_accepted_and_has_a_name_that_no_other_has():
    tags = sorted({languages.parse_tag(tag) for tag in registered_tags()})
    assert len(tags) > 8000
    for names in ([languages.own_name(t) for t in tags], [languages.name(t, "en") for t in tags]):
        assert len(set(names)) == len(tags)
        assert set(names).isdisjoint(tags)


@pytest.mark.parametrize(
    ("tag", "name"),
    [
        ("ja-Kana", "Japanese (Katakana)"),
        ("zh-Latn-pinyin", "Chinese (Latin, Pinyin Romanization)"),
        ("de-1901", "German (Traditional German orthography)"),
        ("en-x-simple", "English (x-simple)"),
        ("cmn", "Mandarin Chinese (cmn)"),
        ("i-klingon", "Klingon (i-klingon)"),
        ("und", "Unknown language"),
    ],
)
def test_a_name_says_all_that_its_tag_says(tag, name):
    assert languages.name(languages.parse_tag(tag), "en").casefold() == name.casefold()


@pytest.mark.parametrize(
    ("code", "tag"), [("ger", "de"), ("FRE", "fr"), ("deu", "de"), ("chi-Hant", "zh-Hant"), ("tgl", "tl")]
)
def test_a_marc_code_is_answered_with_its_tag(code, tag):
    assert languages.intended_tag(code) == tag


def test_check_and_the_commands_suggest_the_tag_for_a_marc_code(project):
    project.vocabulary("a:\n  label: Cloth\n", kind="concepts", dut="a:\n  label: Doek\n")
    (problem,) = project.problems()
    assert (problem["file"], problem["line"]) == ("registry/ex/translations/dut.yaml", 2)
    assert (problem["severity"], problem["fix"]) == ("warning", "Did you mean nl?")
    exported = project.succeed("translate", "export", "ex", "cze", project.root / "sheet.csv")
    assert "Did you mean cs?" in exported.stderr


@pytest.mark.parametrize("tag", ["de", "grc", "cmn", "arb", "fil", "qaa"])
def test_a_true_tag_is_not_taken_for_a_marc_code(tag):
    assert languages.intended_tag(tag) == ""


def test_a_private_subtag_is_not_read_as_a_script():
    assert [languages.direction(tag) for tag in ("en-x-arab", "en-Arab", "ar-Latn")] == ["ltr", "rtl", "ltr"]
