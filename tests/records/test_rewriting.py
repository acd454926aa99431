"""`termpress map` goes up sub-property chains, and never down."""

import pytest
import rdflib
from rdflib.compare import isomorphic

HEAD = """
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix a: <http://example.org/ns/a/> . @prefix au: <http://example.org/ns/au/> .
@prefix b: <http://example.org/ns/b/> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix isbd: <http://iflastandards.info/ns/isbd/elements/> .
@prefix isbdu: <http://iflastandards.info/ns/isbd/unc/elements/> .
@prefix rdau: <http://rdaregistry.info/Elements/u/> . @prefix : <http://example.org/> .
"""


def graph(text):
    return rdflib.Graph().parse(data=HEAD + text, format="turtle")


@pytest.fixture
def rewrite(project):
    project.vocabulary(
        """
        Book: {type: class, label: Book}
        title: {label: has title}
        proper: {label: has title proper, subproperty_of: title}
        key: {label: has key title, subproperty_of: title}
        date: {label: has date}
        area: {label: has area}
        old: {label: has old thing}
        """,
        prefix="a",
        settings="unconstrained: {prefix: au, namespace: 'http://example.org/ns/au/'}",
    )
    project.vocabulary(
        """
        Work: {type: class, label: Work}
        name: {label: has name, subproperty_of: dct:title}
        main: {label: has main name, subproperty_of: name}
        printed: {label: was printed in}
        gone: {label: has gone, status: deprecated}
        """,
        prefix="b",
    )
    project.write(
        "registry/mappings/m.yaml",
        """
        title: M
        mappings:
          a:Book: {subclass_of: b:Work}
          au:title: {equivalent_property: b:name}
          au:proper: {subproperty_of: b:main}
          b:printed: {subproperty_of: au:date}
          au:old: {subproperty_of: b:gone}
          a:area: {exact_match: b:name}
        """,
    )
    return lambda text, *options: project.run("map", project.write("data.ttl", HEAD + text), *options)


@pytest.mark.parametrize(
    ("data", "prefix", "expected"),
    [
        (':r a:proper "x"@es .', "b", ':r b:main "x"@es .'),
        (':r a:key "x" .', "b", ':r b:name "x" .'),
        (':r b:main "x" .', "b", ':r b:main "x" .'),
        (':r a:proper ("x" "y") .', "b", ':r b:main ("x" "y") .'),
        (
            ':r a:proper [a rdf:Seq; rdf:_1 [rdf:value "x"]] .',
            "b",
            ':r b:main [a rdf:Seq; rdf:_1 [rdf:value "x"]] .',
        ),
        (":r a a:Book .", "b", ":r a b:Work ."),
        (':r a:proper "x" .', "au", ':r au:proper "x" .'),
        (':r b:main "x" .', "au", ':r au:title "x" .'),
        (':r a:proper "x" ; a:key "x" .', "dct", ':r dct:title "x" .'),
    ],
)
def test_a_statement_takes_the_most_specific_term_that_it_entails(rewrite, data, prefix, expected):
    result = rewrite(data, "--to", prefix, "--strict")
    assert result.exit_code == 0, result.stderr
    assert isomorphic(graph(result.stdout), graph(expected))


def test_nothing_goes_from_broader_to_narrower_or_along_a_match(rewrite):
    result = rewrite(':r a:date "1", "2" ; a:area "x" ; a:titel "y" .', "--to", "b")
    assert (result.exit_code, len(graph(result.stdout))) == (0, 0)
    assert "a:date (has date) has no mapping to b: 2 statements left out." in result.stderr
    assert "Did you mean title (has title)?" in result.stderr
    assert "Mapped 0 of 4 statements." in result.stderr


def test_what_has_no_mapping_can_be_kept_or_made_to_fail(rewrite):
    result = rewrite(':r a:date "1" ; a:key "x" .', "--to", "b", "--keep", "--strict")
    assert result.exit_code == 1
    assert isomorphic(graph(result.stdout), graph(':r a:date "1" ; b:name "x" .'))


def test_a_nested_statement_stays_attached_to_its_record(rewrite):
    result = rewrite(':r a:area [ au:area [ au:proper "x" ] ], [ au:date "1" ] .', "--to", "b")
    assert isomorphic(graph(result.stdout), graph(':r a:area [ au:area [ b:main "x" ] ] .'))


def test_a_deprecated_target_is_pointed_out(rewrite):
    assert "b:gone (has gone), which is deprecated" in rewrite(':r a:old "x" .', "--to", "b").stderr


@pytest.mark.parametrize(("prefix", "advice"), [("a", "Try --to au."), ("dtc", "Did you mean d")])
def test_a_target_that_cannot_be_reached_is_explained(rewrite, prefix, advice):
    result = rewrite(':r b:name "x" .', "--to", prefix)
    assert (result.exit_code, result.stdout) == (1, "")
    assert advice in result.stderr


def test_a_scale_maps_to_rda_as_in_the_2011_paper(isbd_mirrored, project):
    data = project.write("data.ttl", HEAD + ':r isbd:P1047 "1:25000" ; isbd:P1018 "2012" .')
    result = isbd_mirrored.succeed("map", data, "--to", "rdau")
    assert isomorphic(graph(result.stdout), graph(':r rdau:P60565 "1:25000" .'))
    assert "isbd:P1018" in result.stderr


@pytest.mark.parametrize(
    ("prefix", "advice"), [("lrmer", "only compares meanings"), ("rdau", "termpress mirror")]
)
def test_isbd_is_not_converted_without_a_map_that_can_do_it(isbd, project, prefix, advice):
    result = isbd.run("map", project.write("data.ttl", HEAD + ':r isbd:P1047 "1:25000" .'), "--to", prefix)
    assert result.exit_code == 1
    assert advice in result.stderr
