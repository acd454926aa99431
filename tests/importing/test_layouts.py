"""The layouts of other tools, cells as they are shown, and the naming of all that is not read."""

import csv
import datetime
import gzip

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font
from rdflib import DCTERMS, RDF, RDFS, SKOS, Literal, Namespace, URIRef

from termpress import limits
from termpress.model import fields
from tests.formats.test_sheets import saved, workbook
from tests.importing.graphs import assert_holds, published, turtle

EX = Namespace("http://example.org/ns/ex/")
SCHEME = "http://example.org/ns/ex"


def run(project, content, *flags):
    if isinstance(content, openpyxl.Workbook):
        return project.run("import", project.write("book.xlsx", saved(content)), *flags)
    return project.run("import", project.write("sheet.csv", content), *flags)


def imported(project, content, *flags):
    """The published graph, and the messages."""
    result = run(project, content, *flags)
    assert result.exit_code == 0, result.output
    return published(project.load()), result.stderr


def test_skos_play(project):
    rows = [
        ["Anything", SCHEME],
        ["dct:title@fr", "Tissages"],
        ["dct:license", "http://example.org/licence"],
        ["PREFIX", "ex", str(EX)],
        ["Ask the weavers first"],
        [],
        [
            *("Weave", "skos:prefLabel@en", "skos:notation", 'skos:altLabel@en(separator=",")'),
            *('skos:broader(lookupColumn="C" separator=";" ignoreIfParenthesis="true")', "rdf:type"),
            *("^skos:member", "skos:memberList", "dct:creator", 'rdfs:label(subjectColumn="I")'),
        ],
        ["ex:twill", "twill", "T", "drill, serge"],
        ["ex:denim", "denim", "D", "", "T; (S)", "", "ex:blue", "", "ex:guild, ex:mill"],
        ["ex:blue", "blue", "", "", "", "skos:Collection", "", "", "http://p.example/ada", "Ada"],
        ["ex:ranked", "ranked", "", "", "", "skos:OrderedCollection", "", "(ex:twill ex:denim)"],
    ]
    graph, messages = imported(project, workbook(Weaves=rows))
    expected = f"""
    <{SCHEME}> a skos:ConceptScheme ; dct:title "Tissages"@fr ; dct:license <http://example.org/licence> .
    ex:twill a skos:Concept ; skos:altLabel "drill"@en, "serge"@en ; skos:inScheme <{SCHEME}> .
    ex:denim skos:broader ex:twill ; dct:creator ex:guild, ex:mill .
    ex:blue skos:member ex:denim . <http://p.example/ada> rdfs:label "Ada"@en .
    ex:ranked skos:memberList ( ex:twill ex:denim ) .
    """
    assert_holds(graph, turtle(expected))
    assert len(list(graph.objects(EX.denim, SKOS.broader))) == 1
    assert 'book.xlsx:5: warning: the row "Ask the weavers first"' in messages
    assert "Left out: 1 row, 1 cell." in messages


def test_each_worksheet_with_a_scheme_of_its_own_is_a_vocabulary(project):
    def sheet(name):
        iri = f"http://example.org/{name}"
        return [
            ["ConceptScheme URI", iri],
            ["dct:title", name],
            ["URI", "skos:prefLabel"],
            [f"{iri}/1", "one"],
        ]

    imported(project, workbook(A=sheet("dyes"), B=sheet("yarns")))
    assert {v.title(): list(v) for v in project.load().values()} == {"dyes": ["1"], "yarns": ["1"]}


def test_vocexcel(project):
    book = workbook(
        Help=[["Fill in the yellow cells"], ["Version", "0.4.3", "of the template"]],
        Scheme=[["Vocabulary IRI*", SCHEME, "An IRI"], ["Title*", "Weaves"], ["Created Date*", 36526]],
        Concepts=[
            [
                "Concept IRI*",
                "Preferred Label*",
                "Preferred Label Lang code",
                "Alternate Label",
                "Children URI",
            ],
            ["w:twill", "twill, sergé", "eng, fr", "drill,serge", f"w:denim,\n {EX}tweed"],
            ["w:denim", "Jeansstoff@de"],
            ["w:tweed", "tweed"],
        ],
        Extras=[["Concept IRI", "Broader Match"], ["w:tweed", "http://o.example/1, http://o.example/2"]],
        Collections=[["Collection URI", "Preferred Label", "Members"], ["w:warm", "warm", "w:tweed"]],
        Prefixes=[["Prefix", "Namespace"], ["w:", str(EX)]],
        Old=[["id", "label"], ["x", "forgotten"]],
    )
    book["Old"].sheet_state = "hidden"
    book["Concepts"]["B2"].comment = Comment("Check this", "")
    graph, messages = imported(project, book)
    expected = f"""
    <{SCHEME}> a skos:ConceptScheme ; dct:created "2000-01-01"^^xsd:date .
    ex:twill skos:prefLabel "twill"@en, "sergé"@fr ; skos:altLabel "drill"@en, "serge"@en ;
        skos:narrower ex:denim, ex:tweed .
    ex:denim skos:prefLabel "Jeansstoff"@de .
    ex:tweed a skos:Concept ; skos:broadMatch <http://o.example/1>, <http://o.example/2> .
    ex:warm a skos:Collection ; skos:prefLabel "warm"@en ; skos:member ex:tweed .
    """
    assert_holds(graph, turtle(expected))
    assert (project.load()["w"].title(), list(project.load()["w"])) == (
        "Weaves",
        ["denim", "tweed", "twill", "warm"],
    )
    assert '"Help" has no table' in messages and '"Old" is hidden' in messages
    assert "Left out: 2 worksheets, 1 column, 1 worksheet's notes." in messages


def test_worksheets_that_use_one_identifier_for_two_terms_are_refused(project):
    book = workbook(Dyes=[["id", "label"], [1, "woad"]], Yarns=[["id", "label"], [1, "wool"]])
    result = run(project, book, "--namespace", EX)
    assert result.exit_code == 1
    assert 'book.xlsx[Yarns]:2: error: 1 is "wool" here, and "woad"' in result.stderr


def test_a_row_for_each_version_makes_one_term_with_its_current_text(project):
    sheet = f"""
    iri,label,issued,status,replaces,rdf_type,term_iri
    {EX}version/sett-1,Set,2001-01-01,superseded,,{RDF.Property},{EX}sett
    {EX}version/sett-2,Sett,2009-01-01,recommended,{EX}version/sett-1|{EX}version/Old-1,{RDF.Property},{EX}sett
    {EX}version/Old-1,Old,2001-01-01,deprecated,,{RDFS.Class},{EX}Old
    """
    graph, _ = imported(project, sheet)
    terms = {t.id: (t.kind, t.label().text, t.deprecated) for t in project.load()["ex"].values()}
    assert terms == {"sett": ("property", "Sett", False), "Old": ("class", "Old", True)}
    assert set(graph.objects(EX.sett, DCTERMS.hasVersion)) == {EX["version/sett-1"], EX["version/sett-2"]}
    assert len(set(graph.objects(EX["version/sett-2"], DCTERMS.replaces))) == 2
    assert graph.value(EX["version/sett-1"], RDFS.label) == Literal("Set", "en")
    assert project.problems() == []


def test_facts_above_the_header_describe_the_vocabulary(project):
    sheet = f"Title:,Weaves\nCode,W7\nNamespace,{EX}\nLicence,http://l.example/\n\nid,label\n1,twill\n"
    _, messages = imported(project, sheet)
    vocabulary = project.load()["ex"]
    assert (vocabulary.title(), list(vocabulary)) == ("Weaves", ["1"])
    assert vocabulary.about.references(fields.LICENSE) == ["http://l.example/"]
    assert 'the row "Code, W7"' in messages


@pytest.mark.parametrize(
    "heading", ["broader", "skos:broader@en", "Broader (English)", "skos:broaderTransitive"]
)
@pytest.mark.parametrize(
    ("cell", "names"),
    [
        *((f"{EX}a{mark}{EX}b", ["a", "b"]) for mark in (",", ";", "|", " ", ";\n")),
        (f"{EX}a;", ["a"]),
        (f"{EX}Paris,_Texas;v=2, {EX}b", ["Paris,_Texas;v=2", "b"]),
    ],
)
def test_several_iris_in_a_cell_are_several_values(project, heading, cell, names):
    graph, _ = imported(project, f'uri,{heading}\n{EX}a,\n{EX}b,\n{EX}c,"{cell}"\n'.encode())
    links = {o for p, o in graph.predicate_objects(EX.c) if "broader" in p}
    assert links == {EX[name] for name in names}


@pytest.mark.parametrize("heading", ["domain", "rdfs:domain", "rdfs:domain@fr", "Domain (French)"])
def test_text_where_a_reference_belongs_is_named_under_any_heading(project, heading):
    _, messages = imported(project, f"uri,label,{heading}\n{EX}p,has sett,Cloth\n")
    assert 'sheet.csv:2: warning: the domain "Cloth" names no one row' in messages


def test_rows_below_the_header_are_terms_whatever_they_resemble(project):
    sheet = "id,label,exact match,created\nprefix,prefix,http://o.example/1,3/1/2020\nuri,title,,2020-03-01\n"
    graph, messages = imported(project, sheet, "--namespace", EX)
    assert list(project.load()["ex"]) == ["prefix", "uri"]
    assert graph.value(EX.prefix, DCTERMS.created) == Literal("3/1/2020")
    assert 'sheet.csv:2: warning: the date "3/1/2020" is kept as text' in messages


def test_a_property_that_is_named_like_a_class_keeps_its_type(project):
    imported(project, "id,label,type\nSett,sett,property\n", "--namespace", EX)
    assert [problem for problem in project.problems() if problem["severity"] != "note"] == []


def test_the_parent_of_a_class_is_its_superclass(project):
    graph, _ = imported(project, "id,type,parent\nLoom,class,\nHandloom,class,Loom\n", "--namespace", EX)
    assert graph.value(EX.Handloom, RDFS.subClassOf) == EX.Loom


def test_a_large_sheet_still_gets_a_hint_for_a_misspelt_reference(project):
    rows = "".join(f"t{number},\n" for number in range(600))
    _, messages = imported(
        project, f"id,broader\n{rows}twill,\na,{EX}twlil\nb,{EX}dwill\n", "--namespace", EX
    )
    assert messages.count("Did you mean twill") == 2


def test_no_hint_turns_a_column_into_its_opposite(project):
    _, messages = imported(project, f"uri,Subclass,Subclas of\n{EX}a,b,c\n")
    assert '"Subclass=FIELD"' in messages and '"Subclas of=subclass_of"' in messages


def test_cells_are_read_as_they_are_shown(project):
    rows = [
        ["id", "label", "broader", "definition"],
        [10, 0.5],
        [20, 0.125, 10, '="A "&B3'],
        [30, 1200],
        [40, 7],
    ]
    book = workbook(Terms=[*rows, [50, datetime.date(1999, 1, 1), None, "dropped"]])
    sheet = book["Terms"]
    formats = {"A2": "000", "B2": "0%", "B3": "0.0%", "B4": '#,##0" m"', "B5": "\\T00", "B6": "yyyy"}
    for name, shape in formats.items():
        sheet[name].number_format = shape
    sheet["D6"].font = Font(strike=True)
    sheet.merge_cells("C3:C4")
    sheet.merge_cells("B5:D5")
    graph, messages = imported(project, book, "--namespace", EX)
    assert [t.label().text for t in project.load()["ex"].values()] == [
        "50%",
        "12.5%",
        "1,200 m",
        "T07",
        "1999",
    ]
    assert set(graph.subject_objects(SKOS.broader)) == {(EX["20"], EX["010"]), (EX["30"], EX["010"])}
    assert "book.xlsx:3: warning: the formula in D3 has no stored result" in messages
    assert "the merged cell B5:D5 is read in column B only" in messages
    assert "D6 is struck through" in messages


def test_a_translators_cell_is_read_as_it_is_shown_too(project):
    book = workbook(Terms=[["term", "field", "translation"], ["half", "label", 0.5]])
    book["Terms"]["C2"].number_format = "0%"
    book.save(path := project.vocabulary("half: {label: half}").root / "fr.xlsx")
    project.succeed("translate", "import", "ex", "fr", path)
    assert project.load()["ex"]["half"].label("fr").text == "50%"


def test_a_heading_that_is_merged_across_columns_heads_each(project):
    book = workbook(Terms=[["id", "Synonyms"], ["a", "drill", "serge"]])
    book["Terms"].merge_cells("B1:C1")
    graph, _ = imported(project, book, "--namespace", EX)
    assert {str(label) for label in graph.objects(EX.a, SKOS.altLabel)} == {"drill", "serge"}


def test_garbled_cells_are_not_published(project):
    sheet = "id,label,definition\na,sergÃ©,#N/A\nb,?tamine,#REF!\n"
    graph, messages = imported(project, sheet, "--namespace", EX)
    assert graph.value(EX.a, SKOS.prefLabel) == Literal("sergé", "en")
    assert (None, SKOS.definition, None) not in graph
    assert "C2 holds a formula's error, #N/A" in messages and '"?tamine" has lost letters' in messages
    assert "Left out: 2 cells." in messages


def test_a_gzipped_sheet_is_read(project):
    project.succeed("import", project.write("a.csv.gz", gzip.compress(f"uri,label\n{EX}a,twill\n".encode())))
    assert project.load()["ex"]["a"].label().text == "twill"


def test_a_sheet_past_the_row_limit_is_refused(project):
    result = run(project, "id,label\n" + "a,b\n" * limits.IMPORT_ROWS, "--namespace", EX)
    assert (result.exit_code, "rows for an import" in result.stderr) == (1, True)


def test_the_report_counts_what_is_kept_and_added_and_folds_like_warnings(project):
    sheet = "id,label,broader\n" + "".join(f"t{n},term {n},lost{n}\n" for n in range(30))
    _, messages = imported(project, sheet, "--namespace", EX, "--title", "Terms")
    assert messages.splitlines()[-4:-1] == [
        "Kept: 60 statements, with 30 own terms.",
        "Added: 65 statements (30 rdf:type, 30 skos:inScheme, 5 in the header).",
        "Left out: nothing.",
    ]
    assert messages.count("names no one row") == 3
    listed = run(project, sheet, "--namespace", "http://example.org/other/", "--all").stderr
    assert listed.count("names no one row") == 30


def test_the_skos_play_workbook(project, corpus):
    project.succeed("import", corpus / "skos-play.xlsx")
    days = project.load()["days"]
    assert (days.title(), len(days)) == ("Weekdays", 8)
    assert [term.id for term in days["week-end"].children] == ["saturday", "sunday"]


def test_the_vocexcel_workbook(project, corpus):
    project.succeed("import", corpus / "vocexcel.xlsx")
    (vocabulary,) = project.load().values()
    assert vocabulary.title() == "Particle Type"
    assert sorted(term.kind for term in vocabulary.values()) == ["collection", *["concept"] * 5]
    assert [term.id for term in vocabulary["bioclast"].parents] == ["biogenic_particle"]
    assert vocabulary["biogenic_particle"].get("alt_label") == ["one", "two", "three"]


@pytest.mark.slow
def test_darwin_cores_versions(project, corpus):
    project.succeed("import", corpus / "darwin-core.csv")
    registry = project.load()
    graph = published(registry)
    with (corpus / "darwin-core.csv").open(encoding="utf-8", newline="") as file:
        current = [row for row in csv.DictReader(file) if row["status"] != "superseded"]
    assert set(registry.terms) == {row["term_iri"] for row in current}
    for row in current:
        term = registry.terms[row["term_iri"]]
        assert list(graph.objects(URIRef(term.iri), RDF.type)) == [URIRef(row["rdf_type"])]
        assert term.label().text == (row["label"].strip() or term.id)
        assert term.deprecated == (row["status"] == "deprecated")
    assert registry.terms[str(DCTERMS.modified)].borrowed
