"""The Reconciliation Service API 0.2, held against its JSON Schemas and another project's client."""

import http.client
import json
from contextlib import closing
from urllib.parse import quote, urlencode
from urllib.request import urlopen

import pytest
from bs4 import BeautifulSoup
from jsonschema import Draft7Validator
from referencing import Registry
from referencing.jsonschema import DRAFT7

from termpress.preview.reconciliation import PATH, Reconciliation, Request
from termpress.website.addresses import Addresses
from tests.preview.servers import preview
from tests.project import Project

NAMESPACE = "http://example.org/ns/ex/"
TERMS = """
cloth: {label: Cloth, alt_label: Fabric, hidden_label: Textile goods, notation: "12"}
linen: {label: Bleached linen, broader: cloth, definition: "Flax <b>cloth</b> & thread, made white."}
tool: {label: Tools}
web1: {label: Web, broader: cloth}
web2: {label: Web, broader: tool}
plus: {label: C++}
plain: {label: C}
old: {label: Fustian, status: deprecated}
"""


def write(project):
    project.vocabulary(TERMS, kind="concepts", fr="cloth: {label: Étoffe}", ru="tool: {label: Инструменты}")
    many = "".join(f"s{n}: {{label: Stitch {n}}}\n" for n in range(12))
    return project.vocabulary(f"{many}t: {{label: Tools}}", kind="concepts", prefix="other")


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    return Reconciliation(Addresses(write(Project.create(tmp_path_factory.mktemp("reconcile"))).load()))


def get(service, path="", **parameters):
    return service.answer(Request("http://127.0.0.1:8000", f"{PATH}{path}?{urlencode(parameters)}"))


def post(service, queries):
    return service.answer(Request("http://127.0.0.1:8000", PATH, urlencode({"queries": queries}).encode()))


def candidates(service, text=None, **query):
    found = json.loads(post(service, json.dumps({"q": {"query": text, **query}})).body)["q"]["result"]
    return [(each["id"].removeprefix(NAMESPACE), each["match"]) for each in found]


def test_each_answer_fits_the_specifications_schema(service, reference):
    schemas = {p.stem: json.loads(p.read_bytes()) for p in (reference / "reconciliation-0.2").glob("*.json")}
    known = Registry().with_resources((s["$id"], DRAFT7.create_resource(s)) for s in schemas.values())
    batch = {
        "a": {"query": "web", "type": "ex", "limit": 3, "type_strict": "should"},
        "b": {"properties": [{"pid": "notation", "v": [12, {"id": "x"}, True]}]},
    }
    results = json.loads(post(service, json.dumps(batch)).body)
    suggestions = json.loads(get(service, "/suggest/entity", prefix="clo").body)
    (suggested_type,) = json.loads(get(service, "/suggest/type", prefix="oth").body)["result"]
    assert all(each["result"] for each in (*results.values(), suggestions))
    for name, document in {
        "manifest": json.loads(get(service).body),
        "reconciliation-query-batch": batch,
        "reconciliation-result-batch": results,
        "suggest-entities-response": suggestions,
        "type": suggested_type,
    }.items():
        Draft7Validator(schemas[name], registry=known).validate(document)


@pytest.mark.parametrize(
    ("text", "term"),
    [
        (" CLOTH ", "cloth"),
        ("fabric", "cloth"),
        ("textile goods", "cloth"),
        ("e\u0301toffe", "cloth"),
        ("инструменты", "tool"),
        ("12", "cloth"),
        ("ex:linen", "linen"),
        (f"<{NAMESPACE}web2>", "web2"),
        ("c++", "plus"),
        ("C", "plain"),
    ],
)
def test_a_name_in_any_language_or_an_identifier_is_a_certain_match(service, text, term):
    assert candidates(service, text)[0] == (term, True)


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("colth", "cloth"),
        ("clth", "cloth"),
        ("etoffe", "cloth"),
        ("Инструметы", "tool"),
        ("bleachedlinen", "linen"),
        ("linen, bleached", "linen"),
        ("bleeched", "linen"),
        ("Fustian", "old"),
        ("Web", "web1"),
    ],
)
def test_a_slip_a_namesake_or_a_deprecated_term_is_offered_but_not_chosen(service, text, term):
    assert candidates(service, text)[0] == (term, False)


@pytest.mark.parametrize("text", ["", "zeppelin", "13", "?", "cloth " * 500, "\ud800"])
def test_what_is_like_no_term_has_no_candidates(service, text):
    assert candidates(service, text) == []


def test_a_type_or_a_property_tells_namesakes_apart(service):
    assert not any(certain for _, certain in candidates(service, "Tools", limit=1))
    assert candidates(service, "Tools", type=["ex"]) == [("tool", True)]
    for value in ("tools", {"id": f"{NAMESPACE}tool"}):
        found = candidates(service, "Web", properties=[{"pid": "broader", "v": value}])
        assert found == [("web2", True), ("web1", False)]
    assert candidates(service, properties=[{"pid": "notation", "v": 12}]) == [("cloth", True)]


def test_a_candidate_is_named_in_the_language_that_matched(service):
    batch = json.dumps({"fr": {"query": "etofe"}, "hidden": {"query": "Textile goods"}})
    answer = json.loads(get(service, queries=batch).body)
    assert [each["result"][0]["name"] for each in answer.values()] == ["Étoffe", "Cloth"]


def test_suggestions_complete_a_word_and_come_in_pages(service):
    def names(kind, **parameters):
        return [e["name"] for e in json.loads(get(service, f"/suggest/{kind}", **parameters).body)["result"]]

    assert names("entity", prefix="bleached li") == names("entity", prefix="lin") == ["Bleached linen"]
    first, second = names("entity", prefix="sti"), names("entity", prefix="sti", cursor=10)
    assert first + second == [f"Stitch {n}" for n in range(12)]
    assert names("property", prefix="notat") == ["Notation"]


def test_the_preview_shows_a_definition_as_text(service):
    page = BeautifulSoup(get(service, "/preview", id=f"{NAMESPACE}linen").body, "html.parser")
    assert (page.h1.text, page.a["href"]) == ("Bleached linen", "/ns/ex/linen/")
    assert "Flax <b>cloth</b> & thread" in page.text


@pytest.mark.parametrize(
    ("queries", "status", "words"),
    [
        ('{"q": ', 400, "not JSON: Expecting value at character 7"),
        ("[" * 5000, 400, "not JSON"),
        ("[]", 400, "must be an object"),
        ('{"q": "cloth"}', 400, 'In the query "q": it must be an object'),
        ('{"q": {"qeury": "a"}}', 400, "Did you mean query?"),
        ('{"q": {}}', 400, 'needs "query" or "properties"'),
        ('{"q": {"query": 1}}', 400, "must be text"),
        ('{"q": {"query": "a", "limit": 0}}', 400, "whole number"),
        ('{"q": {"query": "a", "limit": Infinity}}', 400, "whole number"),
        ('{"q": {"query": "a", "type": "othre"}}', 400, "Did you mean other?"),
        ('{"q": {"properties": [{"pid": "notation"}]}}', 400, '"pid" and "v"'),
        ('{"q": {"properties": [{"pid": "notaton", "v": "1"}]}}', 400, "Did you mean notation?"),
        (json.dumps({n: {"query": "a"} for n in range(101)}), 413, "at most 100"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_malformed_or_oversized_batch_is_refused_with_the_reason(service, queries, status, words):
    response = post(service, queries)
    assert (response.status, response.headers["Access-Control-Allow-Origin"]) == (status, "*")
    assert words in json.loads(response.body)["message"]


def test_other_wrong_requests_are_refused(service):
    assert get(service, "/preview", id="ex:none").status == get(service, "/nothing").status == 404
    assert get(service, "/suggest/entity", prefix="a", cursor="-1").status == 400
    assert service.answer(Request("", PATH, b"{}", "application/json")).status == 415
    assert b"UTF-8" in service.answer(Request("", PATH, b"queries=%E9")).body


def test_serve_answers_across_origins_and_follows_the_sources(project, tmp_path):
    with preview(write(project), tmp_path) as host:
        manifest = json.loads(host.ask(PATH).body)
        allowed = host.ask(PATH, {"Access-Control-Request-Method": "POST"}, "OPTIONS").headers
        assert "POST" in allowed["Access-Control-Allow-Methods"]
        project.vocabulary("felt: {label: Felt}", kind="concepts", prefix="other")
        form = urlencode({"queries": '{"q": {"query": "felt"}}'}).encode()
        with urlopen(host.url + PATH, form) as response:
            assert response.headers["Access-Control-Allow-Origin"] == "*"
            (found,) = json.load(response)["q"]["result"]
        for template in (manifest["view"]["url"], manifest["preview"]["url"]):
            with urlopen(template.replace("{{id}}", quote(found["id"], safe=""))) as response:
                assert BeautifulSoup(response.read(), "html.parser").h1.text == "Felt"
        with closing(http.client.HTTPConnection("127.0.0.1", host.port, timeout=60)) as connection:
            connection.request("POST", PATH, b"queries=" + b"x" * 1_000_000)
            assert connection.getresponse().status == 413
        assert host.ask("/ns/ex/", method="POST").status == 405


@pytest.mark.slow
def test_another_projects_client_reconciles_a_column(project, tmp_path):
    reconciler, pandas = pytest.importorskip("reconciler"), pytest.importorskip("pandas")
    with preview(write(project), tmp_path) as host:
        column = pandas.Series(["Étoffe", "bleached linnen", "Tools"])
        table = reconciler.reconcile(column, type_id="ex", reconciliation_endpoint=host.url + PATH)
    assert list(table["id"]) == [NAMESPACE + name for name in ("cloth", "linen", "tool")]
    assert list(table["match"]) == [True, False, True]
