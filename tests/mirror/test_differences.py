"""`added.nt` and `removed.nt`: upstream, less the one, plus the other, is the dump."""

import pytest
from rdflib import RDFS, Literal, Namespace
from rdflib.compare import isomorphic

from tests.mirror.origin import NAMESPACE, turtle
from tests.project import read_graph

EX = Namespace(NAMESPACE)
MORE = """:P1 rdfs:comment "Wrong."@en, "Typed"^^<http://www.w3.org/2001/XMLSchema#string> ;
    rdfs:domain [ :of (:A :B) ] . <http://example.org/stray> rdfs:label "stray" ."""


@pytest.mark.parametrize("name", ["ex.ttl", "added.nt"])
def test_they_hold_our_additions_and_what_errata_and_omit_took_away(project, publish, name):
    settings = f"upstream: {{url: 'https://example.org/{name}', omit: ['http://example.org/stray']}}"
    project.vocabulary(settings=settings, fr="P1: {label: un}")
    project.write(
        "registry/ex/errata.yaml", "- {term: P1, field: comment, language: en, begins: Wrong, reason: It is.}"
    )
    project.succeed("mirror", "--from", publish(name, turtle("one", more=MORE)))
    page = project.build().page("fr/ns/ex")
    links = {
        link.text: project.public / "fr/ns/ex" / link["href"] for link in page.select("#tp-differences a")
    }
    assert links["added.nt"].resolve() == project.public / "upstream/ex/added.nt"
    added, removed = read_graph(links["added.nt"]), read_graph(links["removed.nt"])
    assert set(removed.objects()) == {Literal("Wrong.", "en"), Literal("stray")}
    assert list(added.predicate_objects(EX.P1)) == [(RDFS.label, Literal("un", "fr"))]
    upstream = read_graph(publish("same.ttl", turtle("one", more=MORE)) / "example.org/same.ttl")
    assert isomorphic(upstream - removed + added, project.graph("ns/ex.nt"))


def test_there_are_none_until_something_is_mirrored(project):
    project.vocabulary("P1: {label: one}", settings="upstream: https://example.org/ex.ttl").build()
    assert not project.page("ns/ex").select("#tp-differences")
    assert not (project.public / "upstream").exists()


@pytest.mark.slow
def test_they_account_for_every_difference_from_iflas_files(isbd_mirrored, isbd_mirrored_site):
    mirrored = [v for v in isbd_mirrored.load().written if v.upstream and not v.upstream.pages]
    assert len(mirrored) == 9
    for vocabulary in mirrored:
        folder = isbd_mirrored_site / "upstream" / vocabulary.prefix
        theirs = read_graph(folder / vocabulary.copies[0].name)
        ours = read_graph(isbd_mirrored_site / f"{vocabulary.path}.nt")
        assert set(read_graph(folder / "added.nt")) == set(ours - theirs)
        assert set(read_graph(folder / "removed.nt")) == set(theirs - ours)
