"""A vocabulary that is all upstream's, with slips in its English and its Spanish."""

TURTLE = """
@prefix : <http://example.org/ns/ex/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
:P1 a rdf:Property; rdfs:label "has titel"@en, "tiene titulo"@es;
    skos:altLabel "se llama"@es, "se llama así"@es .
:P2 a rdf:Property; rdfs:label "has edition"@en, "tiene edición"@es .
"""


def mirrored(project, **translations):
    project.write("files/example.org/ex.ttl", TURTLE)
    project.vocabulary(settings="upstream: https://example.org/ex.ttl", **translations)
    project.succeed("mirror", "--from", project.root / "files")
    return project
