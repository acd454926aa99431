"""The form and `check` say the same of the same texts."""

import json

import pytest

from tests.translation.form import translator_at

TERMS = """
P1: {label: has title, definition: Relates a resource to its name., hidden_label: has titel}
P2: {label: has edition}
P3: {label: "Smith, John"}
P4: {label: Blu-ray Disc}
"""
NAMES = {"P1": "has title", "P2": "has edition", "P3": "Smith, John", "P4": "Blu-ray Disc"}
HEADINGS = {
    "label": "Label",
    "alt_label": "Alternative label",
    "hidden_label": "Hidden label",
    "definition": "Definition",
}
FRENCH = "P2: {label: a pour édition}\n"
CASES = [
    ("fr", "P1", "label", "a pour titre", []),
    ("fr", "P1", "label", "A pour Édition", ["shared-label"]),
    ("fr", "P1", "label", "Has title", ["untranslated"]),
    ("fr", "P1", "definition", "Relates a resource to its name", ["untranslated"]),
    ("fr", "P4", "label", "Blu-ray Disc", []),
    ("en-GB", "P1", "label", "has title", []),
    ("fr", "P1", "label", "Relie une ressource à son nom.", ["sentence-in-label"]),
    ("fr", "P1", "label", "a pour titre, nom, etc.", []),
    ("zh", "P1", "label", "将资源与其名称关联起来。", ["sentence-in-label"]),
    ("ru", "P1", "label", "imeet zaglavie", ["wrong-script"]),
    ("ru-Latn", "P1", "label", "imeet zaglavie", []),
    ("sr", "P1", "label", "ima naslov", []),
    ("sr-Cyrl", "P1", "label", "ima naslov", ["wrong-script"]),
    ("ru", "P1", "label", "DVD", []),
    ("ru", "P1", "hidden_label", "imeet zaglavie", []),
    ("fr", "P1", "label", "заглавие", ["wrong-script"]),
    ("ja", "P1", "label", "タイトルを持つ", []),
    ("ru", "P1", "label", "pеcурс", ["mixed-script"]),
    ("de", "P1", "label", "“hat Titel”", ["curly-quotes"]),
    ("de", "P1", "definition", "„Nennt den Namen.“", ["curly-quotes"]),
    ("fr", "P1", "label", "« a pour titre »", ["curly-quotes"]),
    ("de", "P1", "definition", "„Titel“ heißt auch „Name“", []),
    ("ar", "P1", "alt_label", "اسم، عنوان", ["list-comma"]),
    ("zh", "P1", "alt_label", "题名，名称", ["list-comma"]),
    ("ja", "P1", "alt_label", "題名、名前", ["list-comma"]),
    ("de", "P1", "alt_label", "Name, Benennung", ["list-comma"]),
    ("de", "P3", "alt_label", "Schmidt, Johann", []),
    ("zh", "P1", "definition", "将资源，与其名称关联。", []),
    ("de", "P1", "label", "hat  Titel", ["stray-space"]),
    ("de", "P1", "label", "hat Ti\u00adtel", ["stray-space"]),
    ("fa", "P1", "label", "عنوان\u200cدار", []),
]


@pytest.mark.parametrize(("language", "term", "key", "text", "codes"), CASES)
def test_check(project, language, term, key, text, codes):
    project.vocabulary(TERMS, fr=FRENCH)
    proposal = {"language": language, "terms": {term: {key: text}}}
    project.write("registry/ex/translations/proposals/a.yaml", json.dumps(proposal, ensure_ascii=False))
    assert [problem["code"] for problem in project.problems()] == codes


@pytest.mark.slow
def test_the_form(browser, project):
    found = []
    with translator_at(
        browser, project.vocabulary(TERMS, fr=FRENCH).build(), "translations/ex/?show=all"
    ) as translator:
        for language, term, key, text, _ in CASES:
            translator.choose(language)
            translator.page.keyboard.press("Tab")
            box = translator.box(f"{HEADINGS[key]}: {NAMES[term]}").and_(
                translator.page.locator(f"[lang={language}]")
            )
            box.fill(text)
            found.append((language, term, key, text, translator.warnings()))
            box.fill("")
    assert found == CASES


@pytest.mark.parametrize(
    ("language", "line", "words"),
    [
        ("ar", "alt_label: [اسم، عنوان]", "arabic comma (،)"),
        ("zh", "alt_label: [题名，名称]", "fullwidth comma (，)"),
        ("de", "label: “hat Titel”", "straight"),
    ],
)
def test_in_a_language_file_the_warning_names_the_mark(project, language, line, words):
    [problem] = project.vocabulary(TERMS, **{language: f"P1:\n  {line}\n"}).problems()
    assert (problem["severity"], problem["line"]) == ("warning", 2)
    assert words in problem["message"] + problem["fix"]
