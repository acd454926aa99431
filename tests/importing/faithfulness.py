"""Holding the dumps of an import to their sources, as rdflib and rapper read both.

Nothing here uses termpress's own reading of RDF. `ADDITIONS` is the table in docs/importing.md.
"""

import csv
import io
import shutil
import subprocess
from collections import Counter, defaultdict
from xml.etree.ElementTree import canonicalize

import pytest
import rdflib
from rdflib import DC, DCTERMS, OWL, RDF, RDFS, SKOS, VANN, BNode, Literal, Namespace, URIRef

from termpress.formats.dumps import Dump
from termpress.website.addresses import Addresses

needs_rapper = pytest.mark.skipif(
    not shutil.which("rapper"), reason="rapper (raptor2-utils) is not installed"
)

XL = Namespace("http://www.w3.org/2008/05/skos-xl#")
STATUS = URIRef("http://metadataregistry.org/uri/profile/regap/status")
DEPRECATED = URIRef("http://metadataregistry.org/uri/RegStatus/1008")
IMPORTED_FROM = URIRef("http://purl.obolibrary.org/obo/IAO_0000412")
# By a file's ending: rdflib's name for the syntax, and rapper's. rapper reads no JSON-LD.
SYNTAXES = {
    "ttl": ("turtle", "turtle"),
    "nt": ("nt", "ntriples"),
    "jsonld": ("json-ld", None),
    **dict.fromkeys(("xml", "rdf", "owl"), ("xml", "rdfxml")),
}


def by_rdflib(data, ending):
    return rdflib.Graph().parse(data=data, format=SYNTAXES[ending][0], publicID="https://example.org/")


def by_rapper(data, ending):
    command = ["rapper", "--quiet", "--input", SYNTAXES[ending][1], "-", "https://example.org/"]
    result = subprocess.run(command, input=data, capture_output=True, check=False)
    # 2 is for warnings alone.
    assert result.returncode in (0, 2), result.stderr
    return by_rdflib(result.stdout, "nt")


READINGS = [(by_rdflib, e) for e in ("nt", "ttl", "xml", "jsonld")] + [
    (by_rapper, e) for e in ("nt", "ttl", "xml")
]


def triples(graphs):
    """The triples of some graphs, counted, with each blank node named for all that is around it."""
    found = Counter()
    for graph in graphs:
        plain = [tuple(map(_comparable, triple)) for triple in graph]
        blank = [triple for triple in plain if any(isinstance(node, BNode) for node in triple)]
        names = {}
        for _ in range(8):
            around = defaultdict(Counter)
            for triple in blank:
                seen = tuple(names.get(node, 0) if isinstance(node, BNode) else node for node in triple)
                for place, node in enumerate(triple):
                    if isinstance(node, BNode):
                        around[node][place, seen] += 1
            names = {node: hash(frozenset(facts.items())) for node, facts in around.items()}
        found.update(tuple(names.get(node, node) for node in triple) for triple in blank)
        found |= Counter(set(plain) - set(blank))
    return found


def _comparable(node):
    """Readers differ on the case of a language tag, and on the order of an XML literal's attributes."""
    if isinstance(node, Literal) and node.datatype == RDF.XMLLiteral:
        return (canonicalize(f"<x>{node}</x>"), "", node.datatype)
    return (str(node), (node.language or "").lower(), node.datatype) if isinstance(node, Literal) else node


def _is_membership(triple, source, vocabulary):
    term, predicate, home = triple
    if predicate not in (SKOS.inScheme, RDFS.isDefinedBy) or home != URIRef(vocabulary.iri):
        return False
    if (term, None, None) not in source or (term, predicate, None) in source:
        return False
    is_top = (home, SKOS.hasTopConcept, term) in source or (term, SKOS.topConceptOf, home) in source
    if predicate == SKOS.inScheme and is_top:
        return True
    links = (SKOS.inScheme, SKOS.topConceptOf, RDFS.isDefinedBy, IMPORTED_FROM)
    if {other for link in links for other in source.objects(term, link)} - {home}:
        return False
    if set(source.subjects(SKOS.hasTopConcept, term)) - {home}:
        return False
    is_ontology = (home, RDF.type, OWL.Ontology) in source and (
        home,
        RDF.type,
        SKOS.ConceptScheme,
    ) not in source
    is_inside = term.startswith(vocabulary.namespace) or term == URIRef(vocabulary.namespace[:-1])
    return is_inside and not (predicate == SKOS.inScheme and is_ontology)


def _is_plain_label(triple, source, _vocabulary):
    term, predicate, label = triple
    name = predicate.removeprefix(str(SKOS))
    nodes = source.objects(term, XL[name]) if name in ("prefLabel", "altLabel", "hiddenLabel") else ()
    return any(_comparable(form) == label for node in nodes for form in source.objects(node, XL.literalForm))


def _is_deprecation(triple, source, _vocabulary):
    return (
        triple[1] == OWL.deprecated and triple[2][0] == "true" and (triple[0], STATUS, DEPRECATED) in source
    )


def _is_header(triple, source, vocabulary):
    subject, predicate, value = triple
    allowed = {
        VANN.preferredNamespacePrefix: vocabulary.prefix,
        VANN.preferredNamespaceUri: vocabulary.namespace,
        DC.title: vocabulary.prefix,
    }
    if subject != URIRef(vocabulary.iri):
        return False
    if predicate == RDFS.comment:
        return "is included" in value[0] or "source included" in value[0]
    if (subject, predicate, None) in source:
        return False
    if predicate == RDF.type:
        return value in (OWL.Ontology, SKOS.ConceptScheme)
    if predicate == DCTERMS.license:
        return (None, None, value) in source
    titles = {
        str(title) for name in (DC.title, DCTERMS.title, RDFS.label) for title in source.objects(None, name)
    }
    return value[0] == allowed.get(predicate) or (predicate == DC.title and value[0] in titles)


ADDITIONS = {
    "Membership": _is_membership,
    "Plain label": _is_plain_label,
    "Deprecation": _is_deprecation,
    "Header": _is_header,
}


def dumps_of(project, *, built):
    """Each vocabulary with its dumps by ending: from the built site, or else as a build makes them."""
    registry = project.load()
    if not built:
        return [(v, {syntax.extension: data for syntax, data in Dump(v).files()}) for v in registry.published]
    endings = ("nt", "ttl", "xml", "jsonld", "csv")
    path = Addresses(registry).path
    return [
        (v, {e: (project.public / f"{path(v)}.{e}").read_bytes() for e in endings})
        for v in registry.published
    ]


def assert_faithful(sources, dumps):
    """In no format does a reader miss a triple of `sources` (bytes and ending), or find a false one."""
    originals = {read: [read(*source) for source in sources] for read in (by_rdflib, by_rapper)}
    expected = {read: triples(graphs) for read, graphs in originals.items()}
    whole = {read: _union(graphs) for read, graphs in originals.items()}
    for read, ending in READINGS:
        graphs = [read(files[ending], ending) for _, files in dumps]
        found = triples(graphs)
        assert list(expected[read] - found)[:3] == [], f"lost from .{ending}, {read.__name__}"
        added = found - expected[read]
        for (vocabulary, _), graph in zip(dumps, graphs, strict=True):
            own = [triple for triple in triples([graph]) if triple in added] if dumps[1:] else added
            unjustified = [
                t
                for t in own
                if not any(is_kind(t, whole[read], vocabulary) for is_kind in ADDITIONS.values())
            ]
            assert unjustified[:3] == [], f"added to .{ending}, {read.__name__}"
    for vocabulary, files in dumps:
        _assert_csv_holds(files["csv"], by_rdflib(files["nt"], "nt"), vocabulary)


def _union(graphs):
    union = graphs[0] if len(graphs) == 1 else rdflib.Graph()
    for graph in graphs if len(graphs) > 1 else ():
        union += graph
    return union


def _assert_csv_holds(data, graph, vocabulary):
    """Each subject has a row, with each of its literals and the end of each IRI that it refers to."""
    csv.field_size_limit(max(csv.field_size_limit(), len(data)))
    rows = {
        row[0]: "\n".join(row[1:]) for row in csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""))
    }
    namespaces = sorted(vocabulary.prefixes.namespaces.values(), key=len, reverse=True)
    for subject, _, value in graph:
        if not isinstance(subject, BNode) and not isinstance(value, BNode):
            start = "" if isinstance(value, Literal) else next(filter(str(value).startswith, namespaces), "")
            assert str(value).removeprefix(start) in rows[str(subject)], (subject, value)
