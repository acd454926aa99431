"""PO and XLIFF through other people's tools, code pages, and an export that must not destroy work."""

import shutil
import subprocess

import pytest

from tests.project import snapshot
from tests.translation.sheet import FILE, TERMS, Sheet, texts

AWKWARD = 'a "b": 50% of <i>c</i> & \\n #d\n\n  é\t😀'
FRENCH = """
# Kept.
P1:
  label: a pour titre
  translated_from: {label: 0000aaaa}
P2:
  label: a pour édition
  alt_label: [a pour tirage, a pour version, a pour état]
  scope_note: "Deux\\nlignes, à 50% d'un \\"tout\\"."
"""
ENDINGS = ["po", "xliff"]


def exported(project, ending, language="fr", prefix="ex"):
    path = project.root.parent / f"{language}.{ending}"
    project.succeed("translate", "export", prefix, language, path)
    return path


def toolkit(path):
    """The file as translate-toolkit reads it, and its units by name."""
    store = pytest.importorskip("translate.storage.factory").getobject(str(path))
    units = [unit for unit in store.units if not unit.isheader()]
    return store, {
        unit.getcontext() if path.suffix == ".po" else unit.xmlelement.get("id"): unit for unit in units
    }


def gettext(program, *arguments):
    if not shutil.which(program):
        pytest.skip("GNU gettext is not installed")
    return subprocess.run([program, *map(str, arguments)], check=True, capture_output=True, text=True)


def codes(project):
    return [problem["code"] for problem in project.problems()]


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_translation_program_sees_the_definition_and_what_is_stale(project, ending):
    _, units = toolkit(exported(project.vocabulary(TERMS, fr=FRENCH), ending))
    label = units["P1 | label"]
    assert (label.source, label.target, label.isfuzzy()) == ("has title", "a pour titre", True)
    assert "Definition: Relates a resource to its name." in label.getnotes()
    assert not units["P2 | label"].isfuzzy() and not units["P10 | guidance 2"].target


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_unchanged_round_trip_changes_no_byte(project, ending):
    path = exported(project.vocabulary(TERMS, fr=FRENCH), ending)
    before = snapshot(project.root)
    toolkit(path)[0].save()
    assert project.succeed("translate", "import", "ex", "fr", path).stderr == ""
    assert snapshot(project.root) == before


@pytest.mark.parametrize("ending", ENDINGS)
def test_what_is_typed_and_approved_in_translate_toolkit_comes_back(project, ending):
    path = exported(project.vocabulary(TERMS, fr=FRENCH), ending)
    store, units = toolkit(path)
    units["P1 | definition"].target = AWKWARD
    units["P10 | label"].target = "un brouillon"
    units["P10 | label"].markfuzzy(True)
    if ending == "xliff":
        units["P10 | label"].markreviewneeded()
    for name in ("P1 | label", "P1 | definition"):
        units[name].markfuzzy(False)
    store.save()
    result = project.succeed("translate", "import", "ex", "fr", path)
    assert '"un brouillon" is marked for review' in result.stderr and texts(project, "P10") == []
    assert texts(project, "P1", "definition") == [AWKWARD] and "stale" not in codes(project)


@pytest.mark.parametrize(
    "options", [["--width=20"], ["--no-wrap", "--sort-output"], ["--to-code=ISO-8859-1"]]
)
def test_our_po_passes_msgfmt_and_comes_back_from_msgcat(project, options):
    path = exported(
        project.vocabulary(TERMS + "P3: {label: 50% of a %s}", fr=FRENCH + "P3: {label: moitié}"), "po"
    )
    assert gettext("msgfmt", "--check", "-o", path.with_suffix(".mo"), path).stderr == ""
    before = snapshot(project.root)
    gettext("msgcat", *options, "-o", path, path)
    assert project.succeed("translate", "import", "ex", "fr", path).stderr == ""
    assert snapshot(project.root) == before


@pytest.mark.slow
@pytest.mark.parametrize("ending", ENDINGS)
def test_all_of_isbd_comes_back_whole(isbd_mirrored, project, ending):
    for folder in ("registry", "mirror"):
        shutil.copytree(isbd_mirrored.root / folder, project.root / folder, dirs_exist_ok=True)
    before, path = snapshot(project.root), exported(project, ending, "es", "isbd")
    store, units = toolkit(path)
    assert units["P1004 | label"].target == "tiene título propiamente dicho"
    store.save()
    if ending == "po":
        gettext("msgfmt", "--check", "-o", path.with_suffix(".mo"), path)
    assert project.succeed("translate", "import", "isbd", "es", path).stderr == ""
    assert snapshot(project.root) == before


@pytest.mark.parametrize(
    ("ending", "old", "new", "words"),
    [
        ("po", 'msgstr "a pour édition"', 'msgstr "a pour "édition"', "does not belong here"),
        ("po", "Language: fr", "Language: de", 'is for "de"'),
        ("po", "P2 | label", "P22 | label", "has no term"),
        ("xliff", "a pour édition", "a & b", "not well-formed"),
        ("xliff", "a pour édition", 'a <x id="1"/> b', "<x> tag"),
        ("xliff", 'target-language="fr"', 'target-language="de"', 'is for "de"'),
        ("xliff", "<xliff ", '<!DOCTYPE xliff [<!ENTITY a "b">]><xliff ', "entities"),
    ],
)
def test_a_damaged_file_is_refused_at_its_line(project, ending, old, new, words):
    path = exported(project.vocabulary(TERMS, fr=FRENCH), ending)
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    result = project.run("translate", "import", "ex", "fr", path)
    assert result.exit_code == 1 and words in result.stderr
    assert result.stderr.removeprefix(f"{path}:")[0].isdigit()


@pytest.mark.parametrize(
    ("language", "text", "page"),
    [
        ("fr", "a pour titre d’œuvre à côté", "cp1252"),
        ("es", "tiene título", "cp1252"),
        ("de", "hat Größe", "cp1252"),
        ("hr", "ima međunaslov članka", "cp1250"),
        ("lv", "ir nosaukums ķēdē", "cp1257"),
        ("ru", "имеет заглавие", "cp1251"),
        ("el", "έχει τίτλο", "cp1253"),
        ("zh", "有题名", "gbk"),
        ("ja", "タイトルを持つ", "cp932"),
    ],
)
def test_excels_plain_csv_is_read_in_the_code_page_of_its_language(project, language, text, page):
    sheet = Sheet(project.vocabulary(TERMS), language).fill("P1", text)
    result = sheet.send(sheet.text(delimiter=";").encode(page))
    assert result.exit_code == 0 and "warning" not in result.stderr
    assert texts(project, "P1", language=language) == [text]


def test_the_exported_texts_tell_a_code_page_that_the_language_does_not(project):
    sheet = Sheet(project.vocabulary(TERMS, fr=FRENCH)).fill("P10", "a pour précision")
    assert sheet.send(sheet.text().encode("mac-roman")).exit_code == 0
    assert texts(project, "P10") == ["a pour précision"]


@pytest.mark.parametrize(
    ("language", "text", "page"), [("fr", "заглавие", "cp1251"), ("ru", "заглавие", "koi8-r")]
)
def test_a_code_page_that_nothing_tells_is_asked_for(project, language, text, page):
    sheet = Sheet(project.vocabulary(TERMS), language).fill("P1", text)
    data = sheet.text().encode(page)
    assert "--encoding" in sheet.send(data).stderr and not (project.root / FILE).parent.exists()
    assert sheet.send(data, "--encoding", page).exit_code == 0
    assert texts(project, "P1", language=language) == [text]


def test_letters_that_a_western_computer_drops_are_not_lost(project):
    sheet = Sheet(project.vocabulary(TERMS, hr="P1: {label: ima članak}"), "hr").fill("P2", "ima sadržaj")
    result = sheet.send(sheet.text().replace("č", "c").encode("cp1252"))
    assert [texts(project, term, language="hr") for term in ("P1", "P2")] == [["ima članak"], ["ima sadržaj"]]
    assert result.exit_code == 0


@pytest.mark.parametrize("ending", ["csv", *ENDINGS])
def test_an_export_does_not_write_over_work_until_it_is_imported(project, ending):
    path = exported(project.vocabulary(TERMS, fr=FRENCH), ending)
    exported(project, ending)
    work = path.read_bytes().replace("a pour édition".encode(), "a pour réédition".encode())
    path.write_bytes(work)
    for language in ("fr", "de"):
        refused = project.run("translate", "export", "ex", language, path)
        assert refused.exit_code == 1 and "--force" in refused.stderr and path.read_bytes() == work
    project.succeed("translate", "import", "ex", "fr", path)
    assert exported(project, ending).read_bytes() != work


def test_an_untouched_sheet_is_replaced_though_the_vocabulary_has_changed(project):
    path = exported(project.vocabulary(TERMS, fr=FRENCH), "xlsx")
    before = path.read_bytes()
    project.vocabulary("P1: {label: has name}", fr="P1: {label: a pour nom}")
    assert exported(project, "xlsx").read_bytes() != before


def test_force_writes_over_any_file(project, tmp_path):
    path = tmp_path / "accounts.csv"
    path.write_text("year,sum\n1,2\n")
    assert project.vocabulary(TERMS).run("translate", "export", "ex", "fr", path).exit_code == 1
    project.succeed("translate", "export", "ex", "fr", path, "--force")
    assert "has title" in path.read_text("utf-8")


def test_a_definition_that_was_written_as_a_comment_is_changed_there(project):
    project.vocabulary("P1: {label: has title, comment: Its name.}", fr="P1:\n  comment: Ancien.\n")
    assert Sheet(project).fill("P1", "Son nom.", "definition").send().exit_code == 0
    assert texts(project, "P1", "comment") == ["Son nom."]


def test_a_text_from_a_proposal_is_folded_in_before_a_sheet_changes_it(project):
    project.vocabulary(TERMS).write(
        "registry/ex/translations/proposals/a.yaml", "language: fr\nterms: {P1: {label: a}}"
    )
    sheet = Sheet(project).fill("P1", "a pour titre")
    assert "translate merge" in sheet.send().stderr
    project.succeed("translate", "merge")
    assert sheet.send().exit_code == 0 and texts(project, "P1") == ["a pour titre"]


def test_stamping_lets_a_translation_become_stale_and_clears_none_that_is(project):
    project.vocabulary(TERMS, fr=FRENCH)
    assert "2 fingerprints" in project.succeed("translate", "stamp", "ex").stdout
    assert codes(project) == ["stale"]
    assert codes(project.vocabulary(TERMS.replace("has edition", "has version"))) == ["stale", "stale"]
