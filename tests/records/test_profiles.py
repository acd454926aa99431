"""A profile of one's own: its sources, `validate --profile`, and what it publishes."""

import json

import pyshacl
import pytest
import rdflib

from tests.project import Project

PROFILE = """
title: Books <b>& more</b>
prefixes: {s: "https://schema.org/", lang: "http://lexvo.org/id/"}
shapes:
  book:
    classes:
      s:Book: {obligation: mandatory}
      s:Audiobook: {}
    properties:
      s:name: {obligation: mandatory, repeatable: per language, value: text, note: "=1+1 <i>"}
      s:isbn: {obligation: mandatory, or: s:sku, repeatable: no}
      s:pages: {datatype: xsd:integer}
      s:inLanguage: {obligation: recommended, vocabulary: lang}
      s:color: {vocabulary: colour}
      s:position: {when: s:isPartOf}
      s:author: {shape: person}
  person:
    properties:
      s:name: {obligation: mandatory}
      s:knows: {shape: person}
"""
PREFIXES = """@prefix s: <https://schema.org/> . @prefix : <http://example.com/> .
    @prefix c: <http://example.org/ns/colour/> ."""
BOOK = ':1 a s:Book; s:name "Emma"; s:isbn "1"'
CASES = [
    (BOOK, []),
    (':1 a s:Book; s:name "Emma"@en, "Ema"@pt; s:sku "1"; s:pages 9; s:color c:red', []),
    (f'{BOOK}; s:inLanguage <http://lexvo.org/id/iso639-3/eng>; s:author [s:name "Austen"]', []),
    (f'{BOOK}; s:author :a . :a s:name "A"; s:knows :a', []),
    (':1 a s:Book; s:isbn "1"', ["missing-value"]),
    (':1 a s:Book; s:name "Emma"', ["missing-value"]),
    (':1 a s:Audiobook; s:name "Emma"; s:isbn "1"', ["missing-class"]),
    (f'{BOOK}, "2"', ["repeated-value"]),
    (f'{BOOK}; s:name "Ema"', ["repeated-value"]),
    (f'{BOOK}; s:name "A"@en, "B"@en', ["repeated-value"]),
    (f'{BOOK}; s:pages "nine"', ["wrong-value"]),
    (f'{BOOK}; s:pages "nine"^^<http://www.w3.org/2001/XMLSchema#integer>', ["wrong-value"]),
    (f"{BOOK}; s:name :title", ["wrong-value"]),
    (f"{BOOK}; s:inLanguage <http://lexvoXorg/id/eng>", ["wrong-vocabulary"]),
    (f'{BOOK}; s:color "red"', ["wrong-vocabulary"]),
    (f"{BOOK}; s:isPartOf :series", ["missing-value"]),
    (f'{BOOK}; s:author "Austen"', ["wrong-value"]),
    (f'{BOOK}; s:author [s:email "a"]', ["missing-value", "wrong-shape"]),
]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    project = Project.create(tmp_path_factory.mktemp("books"))
    project.vocabulary("red: {label: red}", prefix="colour", kind="concepts")
    project.write("registry/profiles/books.yaml", PROFILE)
    return project.build()


def codes(project, turtle):
    result = project.run(
        "validate",
        project.write("data.ttl", f"{PREFIXES} {turtle} ."),
        "--profile",
        "books",
        "--format",
        "json",
    )
    errors = sorted(p["code"] for p in json.loads(result.stdout) if p["severity"] == "error")
    assert result.exit_code == bool(errors)
    assert result.stderr == ""
    return errors


@pytest.mark.filterwarnings("ignore::pyshacl.errors.ShapeRecursionWarning")
@pytest.mark.parametrize(("turtle", "expected"), CASES)
def test_validate_and_plain_pyshacl_agree(books, turtle, expected):
    assert codes(books, turtle) == expected
    data = rdflib.Graph().parse(data=f"{PREFIXES} {turtle} .")
    assert pyshacl.validate(data, shacl_graph=books.graph("profiles/books.ttl"))[0] == (not expected)


def test_the_shapes_are_well_formed_shacl(books):
    assert pyshacl.validate(rdflib.Graph(), shacl_graph=books.graph("profiles/books.ttl"), meta_shacl=True)[0]


def test_a_record_cannot_pass_by_having_no_class(books):
    assert codes(books, f'{BOOK} . :2 s:name "Persuasion"; s:isbn "2"') == ["missing-class"]
    assert codes(books, ':1 :title "Emma"') == ["no-records"]


def test_shapes_nested_too_deep_for_pyshacl_are_an_error_and_no_traceback(project):
    link = "  s{}: {{classes: {{owl:Thing: {{}}}}, properties: {{dct:hasPart: {{shape: s{}}}}}}}\n"
    shapes = "".join(link.format(number, (number + 1) % 20) for number in range(20))
    project.write("registry/profiles/books.yaml", f"title: T\nshapes:\n{shapes}")
    chain = " . ".join(f":p{n} <http://purl.org/dc/terms/hasPart> :p{n + 1}" for n in range(20))
    assert codes(project, f":p0 a <http://www.w3.org/2002/07/owl#Thing> . {chain}") == ["shacl"]


def test_an_unknown_profile_gets_a_suggestion(books):
    result = books.run("validate", "data.ttl", "--profile", "book")
    assert (result.exit_code, "Did you mean books?" in result.stdout) == (1, True)


def test_the_page_has_a_row_for_each_rule_and_keeps_text_as_text(books):
    page = books.page("profiles/books")
    assert page.h1.text == "Books <b>& more</b>"
    rows = [
        [" ".join(cell.text.split()) for cell in row]
        for row in page.select("#shape-book .properties tbody tr")
    ]
    assert rows[0] == ["s:name", "Mandatory", "Once per language", "Text", "=1+1 <i>"]
    assert [row[1] for row in rows[1:6]] == [
        "Mandatory (or s:sku)",
        "Optional",
        "Recommended",
        "Optional",
        "Mandatory with s:isPartOf",
    ]


def test_no_cell_of_the_tap_is_a_formula(books):
    books.write(
        "registry/profiles/sums.yaml",
        "title: T\nshapes: {a: {label: =1+1, classes: {owl:Thing: {}}, properties: {dc:title: {}}}}",
    )
    assert ",'=1+1," in books.build().public.joinpath("profiles/sums.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("ex:titel: {}", "unknown-term"),
        ("ex:Book: {}", "wrong-kind"),
        ("ex:old: {}", "deprecated-term"),
        ("bibo:issn: {}", "unknown-prefix"),
        ("ex:title: {obligation: required}", "bad-value"),
        ("ex:title: {repeatable: often}", "bad-value"),
        ("ex:title: {obligation: mandatory, when: dc:date}", "bad-value"),
        ("ex:title: {value: text, vocabulary: ex}", "bad-value"),
        ("ex:title: {vocabulary: exx}", "unknown-prefix"),
        ("ex:title: {shape: bok}", "unknown-shape"),
        ("ex:title: {mandatory: true}", "unknown-key"),
    ],
)
def test_a_faulty_rule_is_reported_on_its_line(project, row, code):
    project.vocabulary(
        "title: {label: t}\nold: {label: o, status: deprecated}\nBook: {type: class, label: B}"
    )
    head = "title: T\nshapes:\n  book:\n    classes: {ex:Book: {}}\n    properties:\n"
    project.write("registry/profiles/p.yaml", f"{head}      {row}\n")
    assert [(p["code"], p["line"]) for p in project.problems()] == [(code, 6)]


@pytest.mark.parametrize(
    ("key", "code"), [("note: N", "unused-shape"), ("scheme: owl:Thing", "unknown-scheme")]
)
def test_a_shape_that_can_apply_to_nothing_is_reported(project, key, code):
    project.write(
        "registry/profiles/p.yaml", f"title: T\nshapes:\n  a:\n    {key}\n    properties: {{dc:title: {{}}}}"
    )
    assert [problem["code"] for problem in project.problems()] == [code]
