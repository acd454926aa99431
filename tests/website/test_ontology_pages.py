"""What a reader finds on the pages of an ontology."""

import pytest

from tests.weaving import imported
from tests.website.links import faults
from tests.website.test_term_pages import rows, texts


def declared(kind, names):
    return "".join(f':{name} a {kind} ; rdfs:label "{name}"@en .\n' for name in names.split())


LOOMS = declared("owl:Class", "Tool Loom Frame Yarn Wool") + declared("rdf:Property", "holds weighs spins")


def words(element):
    return " ".join(element.text.split())


def test_what_a_domain_or_a_range_includes_stands_in_its_place(project):
    imported(
        project, LOOMS + ":holds schema:domainIncludes :Loom, :Frame ; dcam:rangeIncludes :Yarn ."
    ).build()
    facts = rows(project.page("w/holds"))
    assert texts(facts["Domain includes"], "a") == ["Frame", "Loom"]
    assert not {"Domain", "Range"} & set(facts)
    assert texts(project.page("w/Loom"), "#properties tbody :is(th, td)") == ["holds", "Yarn"]
    assert rows(project.page("w/Yarn"))["Range of"].text == "holds"


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("owl:onProperty :holds ; owl:minCardinality 2", "holds: at least 2"),
        (
            "owl:onProperty :holds ; owl:maxQualifiedCardinality 3 ; owl:onClass :Yarn",
            "holds: at most 3 Yarn",
        ),
        ("owl:onProperty :weighs ; owl:cardinality 1", "weighs: exactly 1"),
        ("owl:onProperty :holds ; owl:someValuesFrom :Yarn", "holds: at least 1 Yarn"),
        ("owl:onProperty :holds ; owl:hasValue :Wool", "holds: Wool"),
        ("owl:onProperty :spins ; owl:hasSelf true", "spins: itself"),
        (
            "owl:onProperty [ owl:inverseOf :holds ] ; owl:allValuesFrom [ owl:unionOf (:Tool :Frame) ]",
            "inverse of holds: only (Tool or Frame)",
        ),
        ("owl:intersectionOf (:Tool [ owl:complementOf :Frame ])", "Tool and (not Frame)"),
        ("owl:unionOf (:Tool :Frame :Yarn)", "Tool, Frame or Yarn"),
        ('owl:oneOf ("S" "Z")', "one of S, Z"),
        (
            "owl:onProperty :weighs ; owl:allValuesFrom [ owl:onDatatype xsd:integer ; "
            "owl:withRestrictions ([ xsd:minInclusive 1 ] [ xsd:maxExclusive 9 ]) ]",
            "weighs: only (xsd:integer ≥ 1, < 9)",
        ),
    ],
)
def test_an_expression_is_put_into_words(project, expression, expected):
    imported(project, f"{LOOMS}:Loom rdfs:subClassOf [ {expression} ] .").build()
    heading = "Restriction" if expression.startswith("owl:onProperty") else "Superclass"
    assert words(rows(project.page("w/Loom"))[heading]) == expected


def test_a_class_lists_its_own_properties_then_those_of_each_ancestor(project):
    said = """
        :Loom owl:equivalentClass
            [ owl:intersectionOf (:Frame [ owl:onProperty :spins ; owl:cardinality 0 ]) ] .
        :Frame rdfs:subClassOf :Tool, [ owl:onProperty :weighs ; owl:maxCardinality 1 ] .
        :holds rdfs:domain [ owl:unionOf (:Loom :Tool) ] ; rdfs:comment "Keeps taut."@en .
        :weighs rdfs:domain :Tool .
        :spins rdfs:domain [ owl:intersectionOf (:Loom :Wool) ] .
    """
    page = imported(project, LOOMS + said).build().page("w/Loom")
    assert [words(each) for each in page.select("#properties :is(tbody th, td, h3, li)")] == [
        *("holds", "Keeps taut."),
        *("Inherited from Frame", "weighs: at most 1"),
        *("Inherited from Tool 1", "weighs"),
    ]
    assert "spins" not in page.select_one("#diagram").text
    assert [term.id for term in project.load()["w"]["Loom"].parents] == ["Frame"]


def test_an_enumeration_lists_its_members_however_it_names_them(project):
    said = ':flax a :Yarn ; rdfs:label "flax"@en . :Yarn owl:oneOf (:silk :flax) .'
    imported(project, LOOMS + declared("owl:NamedIndividual", "silk") + said).build()
    assert texts(rows(project.page("w/Yarn"))["Member"], "a") == ["flax", "silk"]
    assert rows(project.page("w/silk"))["Member of"].text == "Yarn"


def test_a_successor_is_named_whichever_term_says_so(project):
    imported(project, LOOMS + ":spins schema:supersededBy :holds . :Loom dct:replaces :Frame .").build()
    assert words(project.page("w/spins").select_one(".notice")) == "Deprecated. Replaced by: holds"
    assert words(project.page("w/Frame").select_one(".notice")) == "Replaced by: Loom"


def test_a_blank_node_that_is_no_expression_is_shown_by_its_name(project):
    said = """
        :Loom dct:creator
            [ a foaf:Organization ; foaf:name "Guild" ; foaf:homepage <https://guild.example/> ] .
        :holds owl:propertyChainAxiom (:spins :weighs) .
    """
    imported(project, LOOMS + said).build()
    assert words(rows(project.page("w/Loom"))["Creator"]) == "Guild (Home page: https://guild.example/)"
    assert rows(project.page("w/holds"))["Property chain"].text == "spins → weighs"


def test_circles_of_classes_and_of_expressions_get_pages(project):
    said = """
        :Loom rdfs:subClassOf :Frame . :Frame rdfs:subClassOf :Loom .
        :holds rdfs:domain :Frame ; rdfs:range _:u . _:u owl:unionOf (:Yarn _:u) .
    """
    imported(project, LOOMS + said).build()
    assert texts(project.page("w/Loom"), "#properties li") == ["holds"]
    assert faults(project.public) == []


def outline(diagram):
    """What a screen reader hears: the name of each list, and the boxes of its items."""
    return {
        group["aria-label"]: [" ".join(texts(item, "text")) for item in group.select("[role=listitem]")]
        for group in diagram.select("[role=list]")
    }


WORKSHOP = f"""{LOOMS}
    :Frame rdfs:subClassOf :Tool, foaf:Thing . :Loom rdfs:subClassOf :Frame . :Wool rdfs:subClassOf :Yarn .
    :holds rdfs:domain :Frame ; rdfs:range [ owl:unionOf (:Yarn :Tool) ] .
    :spins rdfs:domain :Wool ; rdfs:range :Frame .
"""


def test_a_class_has_a_diagram_of_its_parents_children_and_properties(project):
    diagram = imported(project, WORKSHOP).build().page("w/Frame").select_one("#diagram")
    found = outline(diagram)
    assert sorted(found.pop("Superclass")) == ["Tool", "foaf:Thing"]
    assert found == {
        "Class": ["Frame"],
        "Subclass": ["Loom"],
        "Properties": ["holds Yarn +1"],
        "Range of": ["spins Wool"],
    }
    assert {"../Tool/", "../Loom/", "../holds/", "../Yarn/"} < {link["href"] for link in diagram.select("a")}
    assert not project.page("w/holds").select("#diagram")


def test_a_diagram_stays_small_and_says_what_it_leaves_out(project):
    names = [f"Kind{n}" for n in range(40)]
    said = declared("owl:Class", " ".join(names)) + "".join(f":{n} rdfs:subClassOf :Loom ." for n in names)
    imported(project, LOOMS + said).build()
    assert outline(project.page("w/Loom").select_one("#diagram"))["Subclass"][5:] == ["Kind5", "34 more"]
    overview = project.page("w").select_one("#tp-diagram")
    assert outline(overview)["Classes"][0] == "Loom +30"
    assert "12 of 45 are listed here. A number after +" in overview.text


def test_a_diagram_draws_a_last_subclass_in_place_of_one_more(project):
    names = [f"Kind{n}" for n in range(7)]
    said = declared("owl:Class", " ".join(names)) + "".join(f":{n} rdfs:subClassOf :Loom ." for n in names)
    diagram = imported(project, LOOMS + said).build().page("w/Loom").select_one("#diagram")
    assert outline(diagram)["Subclass"] == names


def test_an_element_sets_diagram_joins_its_classes(project):
    found = outline(imported(project, WORKSHOP).build().page("w").select_one("#tp-diagram"))
    assert found["Classes"] == ["Tool", "Frame", "Loom", "Yarn", "Wool"]
    assert (found["Frame: Properties"], found["Yarn: Range of"]) == (["holds Yarn +1"], ["holds Frame"])


def test_a_borrowed_term_is_marked_and_keeps_its_own_curie(project):
    said = """@prefix fibre: <https://fibres.example/> .
        fibre:Hemp a owl:Class ; rdfs:label "Hemp"@en ; rdfs:isDefinedBy fibre: .
        :holds rdfs:range fibre:Hemp .
    """
    cell = rows(imported(project, LOOMS + said).build().page("w/holds"))["Range"]
    assert cell.text == "Hemp fibre:Hemp"
    page = project.page(f"w/holds/{cell.a['href']}")
    assert texts(page, ".borrowed :is(.mark, code)") == ["Borrowed", "fibre:Hemp"]
    assert page.select_one(".borrowed a")["href"] == "https://fibres.example/Hemp"
    assert not project.page("w/Loom").select(".borrowed")


def test_an_element_set_has_an_overview_even_with_no_class(project):
    project.vocabulary("a: {label: has name}\nb: {label: <has> title, subproperty_of: a}\n")
    project.vocabulary("a: {label: Red}\n", prefix="colours", kind="concepts").build()
    assert outline(project.page("ns/ex").select_one("#tp-diagram")) == {
        "Properties": ["has name", "<has> title"]
    }
    assert not project.page("ns/colours").select("#tp-diagram")
