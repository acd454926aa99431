"""A field reads more predicates than it writes."""

import pytest
from rdflib import RDFS, SKOS, Literal, URIRef

from termpress.model import fields
from tests.weaving import imported

OBO_DEFINITION = "http://purl.obolibrary.org/obo/IAO_0000115"


@pytest.mark.parametrize(
    "said",
    [
        'skos:definition "Holds yarn."@en ; rdfs:comment "Check this."@en',
        f'<{OBO_DEFINITION}> "Holds yarn."@en ; rdfs:comment "Check this."@en',
        '<http://www.w3.org/ns/prov#definition> "Holds yarn."@en',
        'rdfs:comment "Holds yarn."@en ; dct:description "Say how long it is."@en',
        'skos:definition [ rdf:value "Holds yarn."@en ]',
        'skos:definition :note . :note rdf:value "Holds yarn."@en',
        'rdfs:comment "<p>Holds <b>yarn</b>.</p>"^^rdf:HTML',
    ],
)
def test_the_definition_is_found_wherever_it_is(project, said):
    vocabulary = imported(project, f':Bobbin a owl:Class ; rdfs:label "Bobbin"@en ; {said} .').load()["w"]
    assert list(vocabulary) == ["Bobbin"]
    assert vocabulary["Bobbin"].definition().text == "Holds yarn."


def test_a_translated_comment_does_not_translate_the_definition(project):
    said = 'skos:definition "Holds yarn."@en ; rdfs:comment "Check this."@en, "Prüfen."@de'
    term = imported(project, f':Bobbin a owl:Class ; rdfs:label "Bobbin"@en ; {said} .').load()["w"]["Bobbin"]
    assert (term.definition("de").text, term.get("comment", "de")) == ("Holds yarn.", ["Prüfen."])


def test_a_vocabulary_extends_and_reorders_the_list(project):
    terms = """
        a: {label: A, definition: Formal., comment: Friendly.}
        b: {label: B, statements: {dct:abstract: Brief.}}
    """
    project.vocabulary(terms, settings="read_from:\n  definition: [rdfs:comment, dct:abstract]\n")
    assert [term.definition().text for term in project.load()["ex"].values()] == ["Friendly.", "Brief."]


def test_a_translation_is_published_with_the_predicate_of_its_source(project):
    terms = f"""
        a: {{label: A, comment: A reel.}}
        b: {{label: B, statements: {{"{OBO_DEFINITION}": {{text: A comb., language: en}}}}}}
        c: {{label: C, definition: A frame.}}
    """
    french = "a: {definition: Une bobine.}\nb: {definition: Un peigne.}\nc: {definition: Un cadre.}\n"
    vocabulary = project.vocabulary(terms, fr=french).load()["ex"]
    assert {(p, o) for _, p, o in vocabulary.graph() if getattr(o, "language", "") == "fr"} == {
        (RDFS.comment, Literal("Une bobine.", "fr")),
        (URIRef(OBO_DEFINITION), Literal("Un peigne.", "fr")),
        (SKOS.definition, Literal("Un cadre.", "fr")),
    }
    assert vocabulary["b"].predicate_of(fields.DEFINITION) == OBO_DEFINITION


@pytest.mark.parametrize(
    ("said", "deprecated"),
    [
        ("owl:deprecated true", True),
        ("owl:deprecated false", False),
        ("a owl:DeprecatedClass", True),
        ("schema:supersededBy :Loom", True),
        ("<http://purl.obolibrary.org/obo/IAO_0100001> :Loom", True),
        ("rdfs:subClassOf <http://www.geneontology.org/formats/oboInOwl#ObsoleteClass>", True),
        ('<http://www.w3.org/2003/06/sw-vocab-status/ns#term_status> "archaic"', True),
        ('<http://www.w3.org/2003/06/sw-vocab-status/ns#term_status> "stable"', False),
        ("<http://www.w3.org/ns/adms#status> <http://purl.org/adms/status/Withdrawn>", True),
        ('rdfs:comment "deprecated"', False),
    ],
)
def test_the_usual_ways_of_saying_deprecated(project, said, deprecated):
    imported(project, f':Loom a owl:Class . :Frame a owl:Class ; rdfs:label "Frame"@en ; {said} .')
    assert project.load()["w"]["Frame"].deprecated is deprecated
