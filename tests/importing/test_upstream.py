"""Real vocabularies, imported as YAML and as mirrors, against rdflib's reading of the same files.

The large ones make 80,000 pages, so they are built only if TERMPRESS_BUILD_ALL is set. Otherwise the graph
and the addresses that a build would write are compared.
"""

import os

import pytest
import rdflib

from termpress.website.addresses import Addresses
from tests.importing.graphs import assert_holds
from tests.project import Project, read_graph

BUILD_ALL = bool(os.environ.get("TERMPRESS_BUILD_ALL"))
STATUS = "http://metadataregistry.org/uri/RegStatus/"
TERM_TYPES = (rdflib.SKOS.Concept, rdflib.RDF.Property, rdflib.OWL.Class, rdflib.RDFS.Class)


@pytest.mark.parametrize(
    ("pattern", "count", "build"),
    [
        pytest.param("iflastandards/isbd/master/ttl/**/*.ttl", 9, True, id="isbd-turtle"),
        pytest.param("iflastandards/isbd/master/xml/**/*.xml", 9, BUILD_ALL, id="isbd-xml"),
        pytest.param("iflastandards/fr/**/*.ttl", 1, True, id="frbr"),
        pytest.param("iflastandards/unimarc/**/*.ttl", 78, BUILD_ALL, id="unimarc"),
        pytest.param("RDARegistry/**/*.xml", 3, BUILD_ALL, id="rda"),
    ],
)
@pytest.mark.slow
def test_each_dump_holds_its_file_and_every_term_has_a_page(tmp_path, upstream, pattern, count, build):
    files = sorted((upstream / "raw.githubusercontent.com").glob(pattern))
    originals = [read_graph(file) for file in files]
    for name, flags in (("yaml", ()), ("mirror", ("--mirror",))):
        project = Project.create(tmp_path / name)
        report = project.succeed("import", *files, *flags).stdout.splitlines()
        assert len(report) == count
        registry = (project.build() if build else project).load()
        addresses = Addresses(registry)
        for original, line in zip(originals, report, strict=True):
            vocabulary = registry[line.partition(":")[0]]
            assert_holds(project.graph(f"{vocabulary.path}.nt") if build else vocabulary.graph(), original)
            iris = {str(term) for kind in TERM_TYPES for term in original.subjects(rdflib.RDF.type, kind)}
            pages = [addresses.term(registry.terms[iri]) for iri in iris if not iri.startswith(STATUS)]
            assert len(set(pages)) == len(vocabulary.terms)
            if build:
                assert all((project.public / page / "index.html").is_file() for page in pages)


def test_a_map_in_utf_16_is_read(project, upstream):
    (file,) = upstream.rglob("mapISBDU2RDAU.ttl")
    project.succeed("import", file, "--prefix", "v")
    assert_holds(project.load()["v"].graph(), rdflib.Graph().parse(data=file.read_text("utf-16")))


def test_json_ld_with_a_remote_context_is_refused_by_name(project, upstream):
    (file,) = upstream.rglob("mediatype.jsonld")
    result = project.run("import", file)
    assert result.exit_code == 1
    assert "concepts_langmap.jsonld" in result.stderr
