"""Spreadsheets as editors keep them."""

import csv
import io

import openpyxl
import pytest
from rdflib import DCTERMS, RDF, RDFS, SKOS, Literal, Namespace, URIRef

from termpress.model import fields
from tests.importing.graphs import assert_holds, source, turtle
from tests.project import Project, read_graph

EX = Namespace("http://example.org/ns/ex/")
ROWS = [
    ["ID", "Preferred label", "Label (French)", "Synonyms", "Broader", "Definition", "Status"],
    ["010", "drink", "boisson", "beverage", "", "Something to drink;\nnot food.", "Published"],
    ["020", "coffee", "café", "", "drink", "", ""],
    ["030", "Irish coffee", "", "", "010; 020", "", "deprecated"],
]
EXPECTED = """
ex:010 a skos:Concept ; skos:prefLabel "drink"@en, "boisson"@fr ; skos:altLabel "beverage"@en ;
    skos:definition "Something to drink;\\nnot food."@en .
ex:020 a skos:Concept ; skos:prefLabel "coffee"@en, "café"@fr ; skos:broader ex:010 .
ex:030 a skos:Concept ; skos:broader ex:010, ex:020 ; owl:deprecated true .
"""


def as_csv(rows, encoding="utf-8", delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


def import_sheet(project, data, *flags, name="sheet.csv"):
    return project.run("import", project.write(name, data), "--namespace", EX, "--prefix", "ex", *flags)


@pytest.mark.parametrize(
    ("name", "data", "flags"),
    [
        ("plain.csv", as_csv(ROWS), ()),
        ("excel.csv", as_csv(ROWS, "utf-8-sig", ";"), ()),
        ("unicode.txt", as_csv(ROWS, "utf-16", "\t"), ()),
        ("windows.csv", as_csv(ROWS, "cp1252"), ("--encoding", "windows-1252")),
        ("titled.csv", as_csv([["Our drinks"], [], *ROWS[:2], [""] * 7, ROWS[0], *ROWS[2:]]), ()),
        ("fenced.csv", b"```csv\n" + as_csv(ROWS) + b"```\n", ()),
        ("spaced.csv", as_csv([[f"{cell} " for cell in row] for row in ROWS]), ()),
        ("book.xlsx", as_xlsx([["Our drinks"], *ROWS]), ()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_sheet_means_the_same_however_it_is_saved(project, name, data, flags):
    assert import_sheet(project, data, *flags, name=name).exit_code == 0
    vocabulary = project.load()["ex"]
    assert list(vocabulary.terms) == ["010", "020", "030"]
    assert_holds(vocabulary.graph(), turtle(EXPECTED))


@pytest.mark.parametrize("margin", [0, 2])
@pytest.mark.parametrize("label", ["skos:prefLabel", "SKOS:PREFLABEL", "Skos:Pref Label"])
def test_a_described_sheet_may_have_a_margin_and_respelt_headings(project, margin, label):
    rows = [
        ["ConceptScheme URI", str(EX)],
        ["PREFIX", "local", "http://example.org/local/"],
        ["dct:title", "Drinks", "a remark"],
        ["The drink", label, "local:colour"],
        [str(EX.tea), "tea", "green"],
    ]
    result = import_sheet(project, as_xlsx([[None] * margin + row for row in rows]), name="sheet.xlsx")
    assert result.exit_code == 0
    assert f"column {'CDE'[margin]}, beside the vocabulary's description, is not read" in result.stderr
    graph = project.load()["ex"].graph()
    assert str(graph.value(EX.tea, SKOS.prefLabel)) == "tea"
    assert str(graph.value(EX.tea, URIRef("http://example.org/local/colour"))) == "green"
    assert "Drinks" in map(str, graph.objects(None, DCTERMS.title))


@pytest.mark.parametrize(
    ("data", "flags", "cause"),
    [
        (as_csv(ROWS, "cp1252"), (), "--encoding"),
        (b"Number,label\n1,one\n", (), 'sheet.csv:1: error: no column identifies the terms. Head one "id"'),
        (b"id,label\n1,one\n,two\n", (), "sheet.csv:3: error: this row has no identifier."),
        (b"id,label\n1,one\n", ("--column", "lable=definition"), "Did you mean label?"),
        (b"id,Notes\n1,one\n", ("--column", "Notes=defintion"), "Did you mean definition?"),
        (b"id,label\n1,one\n", ("--mirror",), "cannot be mirrored"),
        (b"id,label\n", (), "no rows"),
    ],
)
def test_what_is_unclear_is_named(project, data, flags, cause):
    result = import_sheet(project, data, *flags)
    assert result.exit_code == 1
    assert cause in result.stderr


def test_the_namespace_is_asked_for(project):
    result = project.run("import", project.write("sheet.csv", as_csv(ROWS)))
    assert result.exit_code == 1
    assert "--namespace" in result.stderr


def test_columns_and_names_can_be_explained(project):
    data = b"Number,label,Since,domain,Shelf\n1,has colour,2020,Thing,B4\n"
    flags = ["--column", "Number=id", "--column", "Since=dct:created", "--define", "Thing=rdfs:Resource"]
    result = import_sheet(project, data, *flags, "--id-prefix", "P")
    graph = project.load()["ex"].graph()
    assert graph.value(EX.P1, RDF.type) == RDF.Property
    assert graph.value(EX.P1, DCTERMS.created) == Literal("2020")
    assert graph.value(EX.P1, RDFS.domain) == RDFS.Resource
    assert (EX.P1, None, Literal("B4")) in graph
    assert '"Shelf" is no known field' in result.stderr


def test_a_class_of_the_registry_is_found_by_its_label(project):
    project.vocabulary("E4: {type: class, label: Manifestation}", prefix="model")
    result = import_sheet(project, b"id,label,domain,range\nP1,has title,manifestation,Nomen\n")
    graph = project.load()["ex"].graph()
    assert graph.value(EX.P1, RDFS.domain) == URIRef("http://example.org/ns/model/E4")
    assert graph.value(EX.P1, RDFS.range) == Literal("Nomen")
    assert "model:E4" in result.stderr
    assert '--define "Nomen=IRI"' in result.stderr


def test_our_csv_dump_comes_back_with_no_flags(project, tmp_path):
    many = ", ".join(f'"name {number}"@en' for number in range(12))
    text = f"""
    ex: a owl:Ontology ; dct:title "Things"@en .
    ex:C a owl:Class ; rdfs:label "=SUM(A1)"@en, "chose"@fr ; skos:altLabel {many} ; owl:deprecated true .
    ex:p a rdf:Property ; rdfs:label "untagged" ; rdfs:domain [ owl:unionOf ( ex:C dct:Agent ) ] ;
        skos:definition "One.\\n\\nTwo."@en ; <http://other.example/p> <http://other.example/x>, "text" .
    """
    project.succeed("import", source(project, text))
    copy = Project.create(tmp_path / "copy")
    copy.succeed("import", project.build().public / "ns/ex.csv")
    assert_holds(copy.load()["ex"].graph(), project.graph("ns/ex.nt"))


def test_the_csv_dump_of_isbd_comes_back(project, isbd_site):
    project.succeed("import", isbd_site / "ns/isbd/elements.csv")
    assert_holds(project.load()["isbd"].graph(), read_graph(isbd_site / "ns/isbd/elements.nt"))


def test_iflas_media_types_have_the_text_of_its_turtle(project, reference, upstream):
    namespace = "http://iflastandards.info/ns/isbd/terms/mediatype/"
    project.succeed("import", reference / "isbd-mediatype.csv", "--namespace", namespace, "--prefix", "mt")
    ours, theirs = project.load()["mt"].graph(), read_graph(next(upstream.rglob("mediatype.ttl")))

    def statements(graph, predicate):
        return {(s, str(o).strip()) for s, o in graph.subject_objects(predicate) if s.startswith(namespace)}

    for predicate in (SKOS.prefLabel, SKOS.definition, SKOS.scopeNote, SKOS.inScheme, RDF.type):
        assert statements(ours, predicate) == statements(theirs, predicate)


def test_the_isbdm_sheet_keeps_every_row_and_links_them(project, reference):
    sheet = reference / "isbdm-elements.csv"
    assert import_sheet(project, sheet.read_bytes(), "--id-prefix", "P").exit_code == 0
    graph = project.load()["ex"].graph()
    for row in csv.DictReader(sheet.read_text("utf-8").splitlines(keepends=True)):
        term = EX["P" + row["local ID (do not amend)"]]
        assert graph.value(term, RDFS.label) == Literal(row["rdfs:label@en"], lang="en")
        parents = {EX["P" + number] for number in row["rdfs:subPropertyOf"].replace(";", " ").split()}
        assert set(graph.objects(term, RDFS.subPropertyOf)) == parents


def test_the_open_metadata_registrys_columns_are_known(project, reference):
    namespace = "http://rdaregistry.info/Elements/c/"
    result = project.succeed("import", reference / "rda-classes.csv")
    agent = project.load()["rdac"].terms["C10002"]
    assert (agent.kind, agent.label().text) == ("class", "agent")
    assert agent.references(fields.SUBCLASS_OF) == [namespace + "C10013"]
    assert agent.references(fields.LEXICAL_ALIAS) == [namespace + "Agent.en"]
    assert agent.values(fields.DEFINITION) and agent.values(fields.SCOPE_NOTE)
    assert "warning" not in result.stderr


def test_an_identifier_in_another_case_is_understood_unless_two_fit(project):
    import_sheet(project, b"id,broader\nsoft,\nab,\nAB,\nx,SOFT\ny,Ab\n")
    graph = project.load()["ex"].graph()
    assert (graph.value(EX.x, SKOS.broader), graph.value(EX.y, SKOS.broader)) == (EX.soft, Literal("Ab"))


def test_a_namespace_with_no_final_slash_is_doubted(project):
    sheet = project.write("s.csv", "id,label\n1,One\n")
    assert (
        "becomes https://x.example/s1"
        in project.succeed("import", sheet, "--namespace", "https://x.example/s").stderr
    )
