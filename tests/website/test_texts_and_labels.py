"""Markup in literals, the table of labels, notations and collections on a term's page."""

import json

import pytest
import rdflib

from tests.weaving import imported
from tests.website.links import faults
from tests.website.test_term_pages import rows, texts


def definition(project, text, datatype="@en"):
    said = f":Loom a owl:Class . :Reed a owl:Class ; rdfs:comment {json.dumps(text)}{datatype} ."
    said += ':Loom rdfs:label "Loom"@en .'
    return rows(imported(project, said).build().page("w/Reed"))["Definition"]


def test_markdown_becomes_paragraphs_and_links(project):
    cell = definition(project, "Part of a [[Loom]], not a [[Ship]].\n\n* See [notes](/notes) on <title>.")
    assert texts(cell, "p, li") == ["Part of a Loom, not a [[Ship]].", "See notes on <title>."]
    assert [link["href"] for link in cell.select("a")] == ["../Loom/", "https://weaving.example/notes"]
    assert (
        project.load()["w"]["Reed"]
        .definition()
        .text.endswith("a Loom, not a [[Ship]].\n\nSee notes on <title>.")
    )


def test_xml_becomes_clean_html(project):
    xml = (
        '<h:div xmlns:h="http://www.w3.org/1999/xhtml" id="reference"><h:h1>Use</h:h1>'
        '<h:p>On a <h:a href="#Loom">loom</h:a> or <h:a href="#nowhere">not</h:a>.</h:p></h:div>'
    )
    cell = definition(project, xml, "^^rdf:XMLLiteral")
    assert (texts(cell, "p"), texts(cell, "a, h1")) == (["Use", "On a loom or not."], ["loom"])
    assert faults(project.public) == []


@pytest.mark.parametrize("datatype", ["@en", "^^rdf:HTML"])
def test_markup_can_neither_run_nor_load_anything(project, datatype):
    text = (
        '<p onclick="a()" style="color:red">Comb.</p></td></table><script>a()</script>'
        '<iframe src="x"></iframe>'
        '<img src="https://a.example/x.png" alt="A <reed>" onerror="a()"><a href="javascript:a()">x</a>'
        '<a href="https://[bad">y</a><form action="x"><input></form>'
    )
    cell = definition(project, text, datatype)
    assert "Comb." in cell.text
    assert {tag.name for tag in cell.find_all()} <= {"div", "p", "a"}
    assert {name for tag in cell.find_all() for name in tag.attrs} <= {"class", "href"}
    assert all(link["href"].startswith("https://") for link in cell.select("a"))


@pytest.mark.parametrize(
    "text",
    ["2 * 3 * 4 and a_b_c", "Use <b> for bold; [sic] (so).", "One:\n- a\n- b", "Give [[1, 2], [3]] or x<y"],
)
def test_plain_text_stays_as_typed(project, text):
    assert definition(project, text).text == text


def test_double_brackets_are_markup_only_around_a_terms_name(project):
    text = "A *coomb* [[sic]]."
    assert definition(project, text).text == text
    assert project.load()["w"]["Reed"].definition().text == text
    assert text in project.page("w").select_one(".terms").text


def test_a_list_names_a_linked_term_and_parts_a_heading_from_its_text(project):
    definition(project, "# Use\n\nOn a [[Loom]].\n\nDaily.")
    assert "Use · On a Loom. Daily." in project.page("w").select_one(".terms").text
    assert "On a Loom." in project.page("w/Reed").select_one("meta[name=description]")["content"]


def test_an_address_in_plain_text_is_a_link(project):
    text = (
        'See <https://a.example/?a&b>, "http://b.example/c" (or https://c.example/Reed_(loom)). Or http://.'
    )
    cell = definition(project, text)
    assert cell.text == text
    assert [link["href"] for link in cell.select("a")] == [
        "https://a.example/?a&b",
        "http://b.example/c",
        "https://c.example/Reed_(loom)",
    ]


def test_standard_predicates_are_named_in_words(project):
    said = """: owl:priorVersion <https://weaving.example/1> ; owl:imports <https://fibres.example/> ;
            owl:versionInfo "\\n    2.0\\n  " .
        :Loom a owl:Class ; rdfs:label "Loom"@en ; dct:identifier "L1" ; owl:sameAs foaf:Loom ."""
    page = imported(project, said).build().page("w/Loom")
    assert [rows(page)[name].text for name in ("Identifier", "Same as")] == ["L1", "foaf:Loom"]
    assert "Version 2.0. " in page.select_one(".citation").text
    assert {"Prior version", "Imports"} < set(texts(project.page("w"), "#tp-about th"))


@pytest.mark.parametrize(("more", "language"), [("", "de"), (':b skos:prefLabel "Weft"@en .', "en")])
def test_the_title_tells_which_of_two_equal_languages_is_the_source(project, more, language):
    said = f"""@prefix : <https://weaving.example/w/> . @prefix skos: <{rdflib.SKOS}> .
        : a skos:ConceptScheme ; skos:prefLabel "Weberei"@de .
        :a a skos:Concept ; skos:prefLabel "Kette"@de, "Warp"@en . {more}"""
    project.succeed("import", project.write("w.ttl", said), "--prefix", "w")
    assert project.load()["w"].language == language


def test_a_label_names_each_of_its_sources_once(project):
    label = '[ xl:literalForm "Warp"@en ; dct:source "Guild" ]'
    page = scheme(project, f":a a skos:Concept ; xl:prefLabel {label}, {label} .").page("w/a")
    assert page.select_one("#labels td").text.count("Guild") == 1


def test_a_number_in_a_tree_has_its_prefix(project):
    said = "".join(
        f':{n} a skos:Concept ; skos:prefLabel "Weave {n}"@en ; skos:broader :0 .' for n in range(1, 160)
    )
    page = scheme(project, said + ':0 a skos:Concept ; skos:prefLabel "Weaves"@en .').page("w")
    assert texts(page, ".branch code")[0] == "w:0"


def test_an_editors_wrapping_is_undone(project):
    assert (
        definition(project, "A comb that\n      spaces the warp.\n   ").text == "A comb that spaces the warp."
    )


def scheme(project, said):
    return imported(project, said, "skos:ConceptScheme").build()


def test_all_labels_are_in_one_table_with_their_sources(project):
    said = """
        :a a skos:Concept ; xl:prefLabel :twill, [ xl:literalForm "Köper"@de ] ;
            xl:altLabel [ xl:literalForm "serge"@en ] ; skos:altLabel "T2" .
        :twill a xl:Label ; xl:literalForm "twill"@en ; dct:source "Drapers' list" .
        :b a skos:Concept ; rdfs:label "satin"@en, "Atlas"@de .
    """
    page = scheme(project, said).page("w/a")
    assert texts(page, "#labels td") == ["twill (Drapers' list) · serge", "Köper", "T2"]
    assert [name for name in rows(page) if ":" in name] == []
    assert (None, rdflib.DCTERMS.source, rdflib.Literal("Drapers' list")) in project.graph("w/a.ttl")
    assert texts(project.page("w/b"), "#labels td") == ["satin", "Atlas"]


def test_a_label_in_no_language_comes_before_one_in_the_wrong_language(project):
    said = """
        :a a skos:Concept ; skos:prefLabel "Ikat", "Ikat cloth"@en .
        :b a skos:Concept ; skos:prefLabel "twill"@en, "Köper"@de .
        :c a skos:Concept ; skos:prefLabel "satin"@en .
    """
    scheme(project, said)
    assert [project.page(address).h1.text for address in ("w/a", "de/w/a")] == ["Ikat cloth", "Ikat"]


def test_a_note_shows_its_date_and_a_notation_its_list(project):
    said = """
        :a a skos:Concept ; skos:prefLabel "twill"@en ; skos:notation "T2"^^:mill ;
            skos:changeNote [ rdf:value "Renamed."@en ; dct:date "2001-02-03"^^xsd:date ] .
        :mill a rdfs:Datatype ; rdfs:label "Mill codes"@en .
    """
    facts = rows(scheme(project, said).page("w/a"))
    assert facts["Notation"].text == "T2 (Mill codes)"
    assert facts["Change note"].text == "Renamed. (Date: 2001-02-03)"


def test_an_ordered_collection_lists_all_its_members_in_order_and_each_links_back(project):
    names = [f"s{n}" for n in range(80, 0, -1)]
    said = "".join(f':{name} a skos:Concept ; skos:prefLabel "{name}"@en .' for name in names)
    said += ':steps a skos:OrderedCollection ; skos:prefLabel "Steps"@en ; skos:member :s1 ; '
    scheme(project, f"{said} skos:memberList (:{' :'.join(names)}) .")
    assert texts(rows(project.page("w/steps"))["Member"], "ol > li") == names
    assert [rows(project.page(f"w/{name}"))["Member of"].text for name in ("s1", "s2")] == ["Steps"] * 2


def test_a_comment_that_repeats_the_definition_is_shown_once(project):
    said = 'skos:definition "A comb."@en ; rdfs:comment "A comb."@en, "Prüfen."@de'
    imported(project, f':Reed a owl:Class ; rdfs:label "Reed"@en ; {said} .').build()
    assert "Comment" not in rows(project.page("w/Reed"))
    assert rows(project.page("de/w/Reed"))["Comment"].text == "Prüfen."


def test_markup_that_nests_without_end_is_shown_as_its_text(project):
    cell = definition(project, "<div>" * 600 + "A &lt;comb&gt;.", "^^rdf:HTML")
    assert (cell.text, cell.select("div")) == ("A <comb>.", [])
