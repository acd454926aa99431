"""Real vocabularies, imported and built, against rdflib's reading of the same files."""

import pytest
import rdflib

from termpress.website.addresses import Addresses
from tests.importing.graphs import BOTH_WAYS, assert_holds
from tests.project import read_graph

STATUS = "http://metadataregistry.org/uri/RegStatus/"
TERM_TYPES = (rdflib.SKOS.Concept, rdflib.RDF.Property, rdflib.OWL.Class, rdflib.RDFS.Class)


@pytest.mark.parametrize(**BOTH_WAYS)
@pytest.mark.parametrize(
    ("pattern", "count"),
    [
        ("iflastandards/isbd/master/ttl/**/*.ttl", 9),
        ("iflastandards/isbd/master/xml/**/*.xml", 9),
        ("iflastandards/fr/**/*.ttl", 1),
        ("iflastandards/unimarc/**/*.ttl", 78),
        ("RDARegistry/**/*.xml", 3),
    ],
    ids=["isbd-turtle", "isbd-xml", "frbr", "unimarc", "rda"],
)
def test_each_dump_holds_its_file_and_every_term_has_a_page(project, upstream, flags, pattern, count):
    files = sorted((upstream / "raw.githubusercontent.com").glob(pattern))
    report = project.succeed("import", *files, *flags).stdout.splitlines()
    assert len(files) == len(report) == count
    registry = project.build().load()
    addresses = Addresses(registry)
    for file, line in zip(files, report, strict=True):
        original = read_graph(file)
        assert_holds(project.graph(f"{registry[line.partition(':')[0]].path}.nt"), original)
        terms = {str(term) for kind in TERM_TYPES for term in original.subjects(rdflib.RDF.type, kind)}
        for iri in (iri for iri in terms if not iri.startswith(STATUS)):
            assert (project.public / addresses.term(registry.terms[iri]) / "index.html").is_file()


def test_a_map_in_utf_16_is_read(project, upstream):
    (file,) = upstream.rglob("mapISBDU2RDAU.ttl")
    project.succeed("import", file, "--prefix", "v")
    assert_holds(project.load()["v"].graph(), rdflib.Graph().parse(data=file.read_text("utf-16")))


def test_json_ld_with_a_remote_context_is_refused_by_name(project, upstream):
    (file,) = upstream.rglob("mediatype.jsonld")
    result = project.run("import", file)
    assert result.exit_code == 1
    assert "concepts_langmap.jsonld" in result.stderr
