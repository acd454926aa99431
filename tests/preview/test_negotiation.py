"""One table of requests, put to `termpress serve`, nginx and Apache. It follows RFC 9110, section 12."""

import json
import random
import shutil
from urllib.parse import quote

import pytest
import rdflib

from tests.preview.servers import apache, from_manual, nginx, preview, readable_folder
from tests.project import Project

TERM = "/ns/ex/P1"
FIREFOX = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
JENA = "text/turtle,application/n-triples;q=0.9,application/ld+json;q=0.8,application/rdf+xml;q=0.7,*/*;q=0.3"
TURTLE = {"Accept": "text/turtle"}
SPANISH = {"Accept": FIREFOX, "Accept-Language": "es"}
# Each means something in a server's configuration or in a header.
HOSTILE = [
    'a";return 200 "x',
    "b$host${uri}",
    "c%{HTTP_HOST}$1%1",
    "d' [R=302,L] #",
    "e};add_header X-Injected 1;{",
    "f\\",
    "g(.*)|{path}?x",
]
LINE_BREAK = "h%0D%0AX-Injected%3A%201"
MANY = 1100

BY_ACCEPT = {
    "text/turtle": ".ttl",
    "application/rdf+xml": ".xml",
    "application/ld+json": ".jsonld",
    "application/n-triples": ".nt",
    "application/json": ".jsonld",
    "text/plain, */*;q=0.1": ".nt",
    "TEXT/Turtle": ".ttl",
    JENA: ".ttl",
    "text/turtle;q=0.5, application/ld+json": ".jsonld",
    "text/html;q=0.1, text/turtle;q=0.2, application/rdf+xml;q=0.9, application/n-triples;q=0.3": ".xml",
    "text/turtle;q=0.85, application/n-triples;q=0.851": ".nt",
    "text/turtle;q=0.09, application/n-triples;q=0.1": ".nt",
    "text/turtle ; charset=utf-8 ; Q=0.4 , text/html ; q=0.3": ".ttl",
    'text/turtle;q=0.9, application/ld+json;profile="http://a.example/x,y;q=0";q=1.0': ".jsonld",
    "image/png, application/n-triples;q=0.001": ".nt",
    "text/turtle;q=0, application/rdf+xml;q=0.1": ".xml",
    "*/*, text/turtle": ".ttl",
    "text/html;q=0, */*": ".ttl",
    "application/*": ".xml",
    "text/*;q=0.1, */*": ".xml",
    "text/turtle;q=0.5, */*": "/",
    "text/turtle;q=0": "/",
    "text/turtle-star": "/",
    "text/html, text/turtle": "/",
    FIREFOX: "/",
    "*/*": "/",
    "image/png": "/",
    ";;,|=q": "/",
    "": "/",
}
BY_LANGUAGE = {
    "es": "/es",
    "ES-mx": "/es",
    "de, es;q=0.8, en;q=0.5": "/es",
    "en;q=0.3, es;q=0.4": "/es",
    "pt": "/pt-BR",
    "pt-br": "/pt-BR",
    "zh-TW,zh;q=0.9": "/zh-Hant",
    "zh-CN,zh;q=0.9": "/zh-Hans",
    "en-GB,en;q=0.9,es;q=0.8": "",
    "es;q=0": "",
    "est": "",
    "de": "",
    "*": "",
    "|;es=//elsewhere/": "",
}

# The path and headers; then the status, and the Location or Content-Type.
CASES = [
    *((TERM, {"Accept": accept}, 303, TERM + ending) for accept, ending in BY_ACCEPT.items()),
    *((TERM, {"Accept-Language": tags}, 303, f"{folder}{TERM}/") for tags, folder in BY_LANGUAGE.items()),
    (f"{TERM}/", TURTLE, 303, f"{TERM}.ttl"),
    (f"{TERM}?a=/b", TURTLE, 303, f"{TERM}.ttl"),
    (f"{TERM}/", {}, 200, "text/html; charset=utf-8"),
    (f"{TERM}/", SPANISH, 303, f"/es{TERM}/"),
    (TERM, {**SPANISH, **TURTLE}, 303, f"{TERM}.ttl"),
    ("/ns/ex", TURTLE, 303, "/ns/ex.ttl"),
    ("/ns/ex/", TURTLE, 303, "/ns/ex.ttl"),
    ("/ns/ex", {}, 303, "/ns/ex/"),
    ("/ns/ex/", SPANISH, 303, "/es/ns/ex/"),
    # A language that the reader chose stays chosen.
    (f"{TERM}/", {**SPANISH, "Sec-Fetch-Site": "same-origin"}, 200, "text/html; charset=utf-8"),
    (
        f"{TERM}/",
        {**SPANISH, "Host": "a.test", "Referer": "http://a.test/es/"},
        200,
        "text/html; charset=utf-8",
    ),
    (f"{TERM}/", {**SPANISH, "Referer": "http://b.test/"}, 303, f"/es{TERM}/"),
    (f"/es{TERM}/", {"Accept-Language": "en"}, 200, "text/html; charset=utf-8"),
    # Files are not negotiated.
    (f"{TERM}.ttl", SPANISH, 200, "text/turtle; charset=utf-8"),
    (f"{TERM}.xml", TURTLE, 200, "application/rdf+xml"),
    (f"{TERM}.jsonld", {}, 200, "application/ld+json"),
    ("/ns/ex.nt", {}, 200, "application/n-triples"),
    ("/ns/ex.csv", {}, 200, "text/csv; charset=utf-8"),
    ("/assets/site.js", {}, 200, "text/javascript; charset=utf-8"),
    ("/sitemap.xml", {}, 200, "application/xml"),
    ("/ns/ex/colours.marc.xml", {}, 200, "application/marcxml+xml"),
    ("/ns/ex/colours.jskos.ndjson", {}, 200, "application/x-ndjson"),
    ("/ns/ex.context.jsonld", {}, 200, "application/ld+json"),
    ("/ns/ex/nothing.marc.xml", {}, 404, "text/html; charset=utf-8"),
    ("/", TURTLE, 200, "text/html; charset=utf-8"),
    ("/search?q=a%20b", {}, 301, "/search/?q=a%20b"),
    (f"/es{TERM}", {}, 301, f"/es{TERM}/"),
    # Identifiers that are not plain file names.
    ("/ns/ex/b%C3%A4r", TURTLE, 303, "/ns/ex/b%C3%A4r.ttl"),
    ("/ns/ex/1.10", TURTLE, 303, "/ns/ex/1.10.ttl"),
    ("/ns/ex/a.var", TURTLE, 303, "/ns/ex/a.var.ttl"),
    ("/ns/ex/a.var.ttl", {}, 200, "text/turtle; charset=utf-8"),
    ("/ns/ex/Item", TURTLE, 303, "/ns/ex/Item.ttl"),
    ("/ns/ex/item", TURTLE, 303, "/ns/ex/item~2.ttl"),
    ("/ns/ex/item", SPANISH, 303, "/ns/ex/item~2/"),
    ("/ns/ex/item~2/", SPANISH, 303, "/es/ns/ex/item~2/"),
    ("/ns/ex/a/b", {}, 303, "/ns/ex/a~2Fb/"),
    ("/ns/ex/a/b/", TURTLE, 303, "/ns/ex/a~2Fb.ttl"),
    # Aliases and lexical aliases.
    ("/old/ex/P1", TURTLE, 301, TERM),
    ("/old/ex/P1.ttl", {}, 301, f"{TERM}.ttl"),
    ("/old/ex/", {}, 301, "/ns/ex/"),
    ("/old/ex.ttl", {}, 301, "/ns/ex.ttl"),
    ("/old/ex/item", {}, 301, "/ns/ex/item~2"),
    ("/ns/ex/hasTitle.en", TURTLE, 301, TERM),
    ("/old/ex/hasTitle.en", {}, 301, TERM),
    ("/ns/ex/tieneT%C3%ADtulo.es", {}, 301, TERM),
    *((f"/ns/ex/name{number}.en", {}, 301, TERM) for number in (0, 1, 10, 999, MANY - 1)),
    *((f"/ns/ex/{quote(name, safe='')}", {}, 301, TERM) for name in HOSTILE),
    # A hash namespace inside another's folder, in French; and one that is published at another path.
    ("/ns/ex/colours", TURTLE, 303, "/ns/ex/colours.ttl"),
    ("/ns/ex/colours", SPANISH, 303, "/ns/ex/colours/"),
    ("/ns/ex/colours", {"Accept-Language": "en"}, 303, "/en/ns/ex/colours/"),
    ("/ns/ex/colours/red", TURTLE, 303, "/ns/ex/colours/red.ttl"),
    ("/id/u/m", TURTLE, 303, "/units/m.ttl"),
    ("/id/u/m", {}, 303, "/units/m/"),
    ("/id/u", TURTLE, 303, "/units.ttl"),
    # What is not there.
    *(
        (path, TURTLE, 404, "text/html; charset=utf-8")
        for path in (
            "/ns/ex/P2",
            "/ns/ex/p1",
            "/old/ex/P2",
            "/ns/ex/hasTitleXen",
            f"/ns/ex/name{MANY}.en",
            "/ns/",
            f"{TERM}/more",
            "/.termpress",
            "/ns/ex/P1%0A",
            f"/ns/ex/{LINE_BREAK}",
        )
    ),
]


def start(name, project, scratch, base=""):
    if name == "serve":
        return preview(project, scratch)
    return {"nginx": nginx, "apache": apache}[name](project.public, scratch, base)


@pytest.fixture(scope="module")
def built():
    with readable_folder() as folder:
        project = Project.create(folder)
        aliases = ["hasTitle.en", "tieneTítulo.es", LINE_BREAK, *(f"name{n}.en" for n in range(MANY))]
        aliases += [quote(name, safe="$;'()*") for name in HOSTILE]
        terms = {name: {"label": name} for name in ("bär", "1.10", "Item", "item", "a/b", "$x;y", "a.var")}
        terms["P1"] = {"label": "has title", "lexical_alias": aliases}
        old = ["https://www.example.org/old/ex/", *(f"http://example.org/{quote(n)}/" for n in HOSTILE)]
        translations = {tag: f"P1: {{label: in {tag}}}" for tag in ("es", "pt_BR", "zh_Hans", "zh_Hant")}
        project.vocabulary(json.dumps(terms), settings=f"aliases: {json.dumps(old)}", **translations)
        project.vocabulary(
            "red: {label: rouge}",
            prefix="colours",
            kind="concepts",
            namespace="http://example.org/ns/ex/colours#",
            settings="language: fr",
            en="red: {label: red}",
        )
        project.vocabulary(
            "m: {label: metre}", prefix="u", namespace="http://example.org/id/u/", settings="path: units"
        )
        project.write(
            "mkdocs.yml",
            "site_name: x\nsite_dir: public\nsite_url: https://example.org/\n"
            "theme: termpress\nplugins: [termpress]\n",
        )
        yield project.build()


@pytest.fixture(scope="module", params=["serve", "nginx", "nginx/repo", "apache", "apache/repo"])
def host(request, built, tmp_path_factory):
    name, slash, base = request.param.partition("/")
    with start(name, built, tmp_path_factory.mktemp(name), slash + base) as found:
        yield found


def outcome(host, path, headers):
    response = host.ask(path, headers)
    location = response.headers.get("Location", "")
    detail = location.removeprefix(host.url) if "://" in location else location.removeprefix(host.base)
    assert not location or location.endswith(host.base + detail)
    assert response.headers.get_all("Access-Control-Allow-Origin") == ["*"], (path, response.status)
    assert "X-Injected" not in response.headers
    return response.status, detail or response.headers["Content-Type"]


def test_the_table(host):
    answers = [(case, outcome(host, *case[:2])) for case in CASES]
    wrong = [f"{case} gave {answer}" for case, answer in answers if answer != case[2:]]
    assert not wrong, "\n".join(wrong)


def test_of_any_weights_the_heaviest_wins(host):
    generator = random.Random(3)
    endings = {"text/html": "/", "image/png": None, **dict(list(BY_ACCEPT.items())[:4])}
    for _ in range(100):
        weights = ["0", "1", "1.000", "0.5", "0.50", "0.05", "0.55", "0.505", f"{generator.random():.3f}"]
        ranges = {name: generator.choice(weights) for name in generator.sample(list(endings), 4)}
        usable = [name for name in ranges if endings[name] and float(ranges[name])]
        best = max(usable, key=lambda name: float(ranges[name]), default="text/html")
        accept = ", ".join(f"{name};q={weight}" for name, weight in ranges.items())
        assert outcome(host, TERM, {"Accept": accept}) == (303, TERM + endings[best]), accept


@pytest.mark.parametrize("path", [TERM, f"{TERM}/", "/ns/ex/"])
@pytest.mark.parametrize("headers", [{}, TURTLE], ids=["page", "turtle"])
def test_caches_are_told_what_the_answer_depends_on(host, path, headers):
    vary = ",".join(host.ask(path, headers).headers.get_all("Vary")).replace(" ", "").split(",")
    assert {"Accept", "Accept-Language"} <= set(vary)


def test_head_and_preflight_are_answered(host):
    head = host.ask(f"{TERM}.ttl", method="HEAD")
    assert int(head.headers["Content-Length"]) == len(host.ask(f"{TERM}.ttl").body)
    assert host.ask(TERM, TURTLE, "HEAD").status == 303
    preflight = host.ask(TERM, {"Origin": "http://b.test", "Access-Control-Request-Method": "GET"}, "OPTIONS")
    assert (preflight.status, preflight.headers["Access-Control-Allow-Headers"]) == (204, "*")


@pytest.mark.parametrize("block", ["http", "server"])
def test_nginx_sends_the_servers_own_headers_beside_ours(block, built, tmp_path):
    lines = from_manual("nginx", built.public, number=1)
    own = {"in_server": lines} if block == "server" else {"in_http": lines.splitlines()[0]}
    own["in_server"] = own.get("in_server", "") + "location /other/ { return 204; }"
    with nginx(built.public, tmp_path, "/repo", **own) as host:
        for path in (TERM, f"{TERM}.ttl", "/sitemap.xml", "/nothing"):
            headers = host.ask(path).headers
            assert headers.get_all("Strict-Transport-Security") == ["max-age=31536000"], path
            assert headers.get_all("Access-Control-Allow-Origin") == ["*"], path
        assert "Accept" in host.ask(TERM).headers["Vary"]
        elsewhere = host._replace(base="").ask("/other/").headers
        assert "Strict-Transport-Security" in elsewhere
        assert not {"Access-Control-Allow-Origin", "Vary"} & set(elsewhere)
    assert "uninitialized" not in (tmp_path / "nginx.log").read_text()


def test_what_is_missing_gets_the_sites_own_page(host):
    for path in ("/ns/ex/P2", f"/ns/ex/name{MANY}.en", "/ns/ex/name1.fr", "/nothing/at/all"):
        assert b"Page not found" in host.ask(path, SPANISH).body


@pytest.mark.parametrize("syntax", [None, "turtle", "xml", "json-ld", "nt"])
@pytest.mark.parametrize("path", [TERM, "/old/ex/hasTitle.en", "/ns/ex/"])
def test_rdflib_loads_a_term(host, path, syntax):
    graph = rdflib.Graph().parse(host.url + path, format=syntax)
    label = rdflib.Literal("has title", lang="en")
    assert (rdflib.URIRef(f"http://example.org{TERM}"), rdflib.RDFS.label, label) in graph


def test_a_reader_arrives_in_their_language_and_can_choose_another(host, browser):
    with browser.new_page(locale="es") as page:
        page.goto(host.url + TERM)
        assert page.url == f"{host.url}/es{TERM}/"
        page.click(".switcher summary")
        page.click(".switcher a[hreflang=en]")
        page.wait_for_selector("html[lang=en]")
        page.reload()
        assert page.url == f"{host.url}{TERM}/"
        page.goto(f"{host.url}/ns/ex/colours#red")
        page.wait_for_url(f"{host.url}/ns/ex/colours/red/")


@pytest.mark.parametrize("server", [nginx, apache])
def test_isbd_resolves_with_its_misspellings(server, isbd_site, tmp_path):
    sensory = "/ns/isbd/terms/contentqualification/sensoryspec{}fication/T1001"
    paths = {
        "/ns/isbd/elements/P1004": "/ns/isbd/elements/P1004",
        "/ns/isbd/elements/unc/P1004": "/ns/isbd/unc/elements/P1004",
        "/ISBDM/elements/P1034": "/ns/isbdm/elements/P1034",
        sensory.format("i"): sensory.format(""),
    }
    with readable_folder() as folder:
        site = shutil.copytree(isbd_site, folder / "public", ignore=shutil.ignore_patterns("*.html"))
        with server(site, tmp_path) as host:
            for path, term in paths.items():
                subjects = rdflib.Graph().parse(host.url + path).subjects(rdflib.RDF.type)
                assert rdflib.URIRef(f"http://iflastandards.info{term}") in set(subjects)


@pytest.mark.parametrize("server", ["serve", "nginx", "apache"])
def test_a_namespace_at_the_root_of_its_host_shares_it_with_the_site(server, tmp_path):
    with readable_folder() as folder:
        terms = "Person: {label: Person}\nsearch: {label: search}"
        project = Project.create(folder).vocabulary(terms, namespace="https://example.org/")
        with start(server, project if server == "serve" else project.build(), tmp_path) as host:
            assert outcome(host, "/", TURTLE) == (303, "/ex.ttl")
            assert outcome(host, "/Person", TURTLE) == (303, "/ex/Person.ttl")
            assert outcome(host, "/Person", {}) == (303, "/ex/Person/")
            assert outcome(host, "/search", TURTLE) == (303, "/ex/search.ttl")
            assert [host.ask(path).status for path in ("/", "/search/", "/downloads/")] == [200] * 3
            assert host.ask("/Nobody").status == 404
