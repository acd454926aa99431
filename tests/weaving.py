"""A small vocabulary written in Turtle, with the usual prefixes declared."""

PREFIXES = {
    "": "https://weaving.example/w/",
    "w": "https://weaving.example/w/",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "xl": "http://www.w3.org/2008/05/skos-xl#",
    "dct": "http://purl.org/dc/terms/",
    "dcam": "http://purl.org/dc/dcam/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "schema": "https://schema.org/",
}


def imported(project, statements, kind="owl:Ontology"):
    """Import `statements` into `project` as the vocabulary "w", whose pages are under `w/`."""
    head = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in PREFIXES.items())
    source = project.write("weaving.ttl", f'{head}: a {kind} ; dct:title "Weaving"@en .\n{statements}\n')
    project.succeed("import", source)
    return project
