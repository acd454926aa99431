"""Whatever RDF can say, the YAML can."""

import rdflib
from rdflib.compare import isomorphic

EX = rdflib.Namespace("http://example.org/ns/ex/")


def test_statements_outside_the_table_of_fields_are_published_as_written(project):
    project.vocabulary("""
        p:
          label: has part
          domain:
            statements:
              owl:unionOf: {list: [{iri: foaf:Person}, {iri: foaf:Group}]}
          statements:
            dct:extent: {text: "010", datatype: xsd:integer}
            dct:alternative: [plain, {text: Teil, language: de}]
            dct:relation: {iri: "https://example.net/a?b=c"}
    """)
    expected = rdflib.Graph().parse(
        data="""
        @prefix : <http://example.org/ns/ex/> . @prefix dct: <http://purl.org/dc/terms/> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
        :p a <http://www.w3.org/1999/02/22-rdf-syntax-ns#Property> ; rdfs:isDefinedBy : ;
           rdfs:label "has part"@en ;
           rdfs:domain [ <http://www.w3.org/2002/07/owl#unionOf> (foaf:Person foaf:Group) ] ;
           dct:extent "010"^^<http://www.w3.org/2001/XMLSchema#integer> ;
           dct:alternative "plain", "Teil"@de ; dct:relation <https://example.net/a?b=c> .
        """
    )
    assert isomorphic(project.load()["ex"].graph().cbd(EX.p), expected)


def test_a_concept_gets_its_type_scheme_and_place_at_the_top(project):
    project.vocabulary("a:\n  label: A\nb:\n  label: B\n  broader: a\n", kind="concepts")
    graph, scheme = project.load()["ex"].graph(), rdflib.URIRef("http://example.org/ns/ex")
    assert set(graph.subjects(rdflib.SKOS.inScheme, scheme)) == {EX.a, EX.b}
    assert set(graph.objects(scheme, rdflib.SKOS.hasTopConcept)) == {EX.a}
    assert graph.value(EX.b, rdflib.SKOS.prefLabel) == rdflib.Literal("B", "en")
    assert graph.value(scheme, rdflib.RDF.type) == rdflib.SKOS.ConceptScheme


def test_an_untagged_vocabulary_publishes_plain_text_beside_its_translations(project):
    project.vocabulary("a:\n  label: Person\n", settings="untagged: true", fr="a:\n  label: Personne\n")
    labels = set(project.load()["ex"].graph().objects(EX.a, rdflib.RDFS.label))
    assert labels == {rdflib.Literal("Person"), rdflib.Literal("Personne", "fr")}
