import pytest

from termpress.formats.rdf.parse import parse
from termpress.model.statements import Literal
from termpress.problems import InputError

TURTLE = '@prefix a: <http://a.example/> .\n\na:x a:p "é"@fr-fr ;\r\n  a:q <relative> .\n'
XML = """<?xml version="1.0" encoding="{}"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:a="http://a.example/">
<rdf:Description rdf:about="http://a.example/x"><a:p xml:lang="fr-FR">é</a:p>
<a:q rdf:resource="relative"/></rdf:Description></rdf:RDF>"""


@pytest.mark.parametrize(
    "data",
    [
        *(TURTLE.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be")),
        *(XML.format(encoding).encode(encoding) for encoding in ("utf-8", "utf-16", "windows-1252")),
    ],
)
def test_each_encoding_gives_the_same_statements_with_their_lines_and_no_file_iri(data):
    statements = parse(data, "file", numbered=True).statements
    assert [(s.object, s.location.line) for s in statements] == [
        (Literal("é", "fr-FR"), 3),
        ("https://example.org/relative", 4),
    ]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("<http://a.example/x>\n<http://a.example/p>\nb:c .", 3, "not valid Turtle"),
        (XML.format("utf-8")[:-12], 4, "not valid XML"),
        (
            '{\n"@context": "https://a.example/context.jsonld"}',
            2,
            "https://a.example/context.jsonld is missing",
        ),
        ("<!DOCTYPE html>\n<html><body>Not found", 1, "an HTML page"),
    ],
)
def test_a_fault_is_named_with_its_line(text, line, words):
    with pytest.raises(InputError) as raised:
        parse(text.encode(), "file")
    (problem,) = raised.value.problems
    assert problem.line == line
    assert words in problem.message


def test_entities_are_read_however_they_are_declared():
    doctype = """
    <!-- é --><!DOCTYPE rdf:RDF [
      <!-- <!ENTITY text "commented out"> -->
      <!ENTITY host 'http://a.example/'> <!ENTITY x "&host;x">
      <!ENTITY text 'a "b" > c'>
    ]>"""
    document = XML.format("utf-8").replace("?>", f"?>{doctype}").replace(">é<", ">&text;<")
    first, _ = parse(document.replace("http://a.example/x", "&x;").encode(), "file", numbered=True).statements
    assert (first.subject, first.text, first.location.line) == ("http://a.example/x", 'a "b" > c', 8)


def test_an_xml_literal_has_only_the_namespaces_that_it_uses():
    markup = '<b xmlns="urn:h" title="t" id="1">x &amp; <a:y/></b>'
    text = XML.format("utf-8").replace('xml:lang="fr-FR">é', f'rdf:parseType="Literal">{markup}')
    canonical = '<b xmlns="urn:h" id="1" title="t">x &amp; <a:y xmlns:a="http://a.example/"></a:y></b>'
    assert parse(text.encode(), "file").statements[0].text == canonical
