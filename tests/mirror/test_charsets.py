"""The charset of the Content-Type header, against what a file says of itself."""

import json

import pytest

from tests.mirror.origin import NAMESPACE, labels, reply, turtle

WORD = "Œuvre été"
PAGES = "pages: {content: article, fields: {definition: p}}"


def xml(declared):
    return f"""<?xml version="1.0" encoding="{declared}"?>
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2000/01/rdf-schema#">
    <rdf:Property rdf:about="{NAMESPACE}P1"><s:label xml:lang="en">{WORD}</s:label></rdf:Property>
    </rdf:RDF>"""


@pytest.mark.parametrize(
    ("declared", "encoding", "header"),
    [
        ("iso-8859-1", "utf-8", "text/html; charset=UTF-8"),
        ("utf-8", "cp1252", 'text/html;charset="iso-8859-1"'),
        ("utf-8", "utf-8-sig", "text/html; charset=iso-8859-1"),
        ("windows-1252", "cp1252", "text/html"),
        ("windows-1252", "cp1252", "text/html; charset=nonesuch"),
        ("utf-8", "utf-8", "text/html; charset=unicode_escape"),
        ("utf-8", "utf-8", "text/html; charset=zlib"),
    ],
)
def test_a_page_is_read_by_its_mark_then_the_header_then_its_meta(
    project, origin, declared, encoding, header
):
    terms = f"P1: {{label: title, page: '{origin.url}/1.html'}}"
    project.vocabulary(terms, settings=f"upstream: {{url: '{origin.url}/', {PAGES}}}")
    page = f'<meta charset="{declared}"><article><p>{WORD}</p></article>'
    origin.serve("/1.html", reply(page.encode(encoding), Content_Type=header))
    project.succeed("mirror")
    assert project.load()["ex"]["P1"].definition().text == WORD
    (project.root / "mirror/ex/extract.jsonl").unlink()
    assert project.load()["ex"]["P1"].definition().text == WORD


@pytest.mark.parametrize(
    ("data", "header"),
    [
        (xml("iso-8859-1").encode(), "application/rdf+xml; charset=utf-8"),
        (xml("utf-8").encode("cp1252"), "application/rdf+xml; charset=windows-1252"),
        (turtle(WORD).decode().encode("cp1252"), "text/turtle; charset=windows-1252"),
        (turtle(WORD), "text/plain; charset=iso-8859-1"),
    ],
    ids=["stale declaration", "code page", "Turtle in a code page", "Turtle under a server's default"],
)
def test_rdf_is_read_by_the_header_unless_it_is_utf_8_by_definition(project, origin, data, header):
    origin.serve("/ex", reply(data, Content_Type=header))
    project.vocabulary(settings=f"upstream: {origin.url}/ex").succeed("mirror")
    assert labels(project) == [WORD]
    assert project.load()["ex"].copies[0].path.read_bytes() == data


def test_import_reads_rdf_by_the_header_too(project, origin):
    origin.serve("/ex", reply(xml("iso-8859-1").encode(), Content_Type="application/rdf+xml; charset=utf-8"))
    project.succeed("import", f"{origin.url}/ex", "--prefix", "ex")
    assert labels(project) == [WORD]


def test_a_copy_stored_without_its_charset_is_put_right_by_the_next_run(project, origin):
    answer = reply(xml("windows-1252").encode(), Content_Type="text/xml; charset=utf-8", ETag='"1"')
    origin.serve(
        "/ex", lambda request: (reply(status=304) if "If-None-Match" in request.headers else answer)(request)
    )
    project.vocabulary(settings=f"upstream: {origin.url}/ex").succeed("mirror")
    manifest = json.loads((project.root / "mirror/ex/manifest.json").read_text())
    del manifest["files"][0]["charset"]
    project.write("mirror/ex/manifest.json", json.dumps(manifest))
    assert labels(project) != [WORD]
    assert "1 change in meaning" in project.succeed("mirror").stdout
    assert labels(project) == [WORD]
    assert project.succeed("mirror").stdout == "ex: unchanged\n"
