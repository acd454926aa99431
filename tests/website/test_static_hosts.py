"""IRIs resolve on a plain file server: by themselves, and through a real Apache with the w3id rules."""

import json
import shutil
import subprocess
from urllib.error import HTTPError
from urllib.parse import quote
from urllib.request import Request, urlopen

import pytest
import rdflib
from bs4 import BeautifulSoup

from tests.browser import hosted
from tests.preview.servers import apache, nginx, readable_folder
from tests.preview.test_negotiation import BY_ACCEPT, BY_LANGUAGE, FIREFOX, HOSTILE, TURTLE, outcome
from tests.project import CHECKOUT, Project, snapshot
from tests.repository import environment
from tests.test_manual import script

W3ID = "https://w3id.org"
SYNTAXES = {
    "text/turtle": "turtle",
    "application/rdf+xml": "xml",
    "application/ld+json": "json-ld",
    "application/n-triples": "nt",
}
NAMES = ("P1", "bär", "1.10", "Item", "item", "a/b", "$x;y", "data.ttl", "index.html")
# The path asked for at the service, and that of the IRI which the answer must describe.
PATHS = {
    **{f"/k/ex/{quote(name, '/$;')}": f"/k/ex/{name}" for name in NAMES},
    **{f"/k/ex/{quote(name, '')}": "/k/ex/P1" for name in ("hasTitle.en", *HOSTILE)},
    "/k/ex/P1/": "/k/ex/P1",
    "/k/ex/P1?a=/b": "/k/ex/P1",
    "/k/old/P1": "/k/ex/P1",
    "/k/old/item": "/k/ex/item",
    "/k/ex/": "/k/ex/",
    "/k/ex": "/k/ex/",
    "/k/old/": "/k/ex/",
    "/k/ex/colours": "/k/ex/colours#",
    "/k/id/m": "/k/id/m",
    "/k/units": "/k/units",
}


def build_at(project, url):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SITE_URL", url)
        return project.build()


def fetch(url, accept):
    with urlopen(Request(url, headers={"Accept": accept})) as response:
        return response.read()


@pytest.fixture(scope="module")
def w3id(tmp_path_factory):
    """The redirect service, and the address of the site behind it."""
    project = Project.create(tmp_path_factory.mktemp("w3id"))
    terms = {name: {"label": name} for name in NAMES}
    terms["P1"]["lexical_alias"] = ["hasTitle.en", *(quote(name, safe="$;'()*") for name in HOSTILE)]
    translations = {tag: f"P1: {{label: in {tag}}}" for tag in ("es", "pt_BR", "zh_Hans", "zh_Hant")}
    settings = f"aliases: [{W3ID}/k/old/]"
    project.vocabulary(json.dumps(terms), namespace=f"{W3ID}/k/ex/", settings=settings, **translations)
    project.vocabulary("red: {label: red}", prefix="c", namespace=f"{W3ID}/k/ex/colours#")
    settings = f"path: measures\niri: {W3ID}/k/units"
    project.vocabulary(
        "m: {label: m}", prefix="u", kind="concepts", namespace=f"{W3ID}/k/id/", settings=settings
    )
    with hosted(project.public) as site, readable_folder() as service:
        (service / "k").mkdir()
        shutil.copy(build_at(project, site).public / "server/w3id.htaccess", service / "k/.htaccess")
        with apache(service, tmp_path_factory.mktemp("apache")) as host:
            yield host, site


@pytest.mark.parametrize("media_type", SYNTAXES)
def test_every_kind_of_iri_resolves_to_rdf(w3id, media_type):
    host, _ = w3id
    for path, described in PATHS.items():
        assert host.ask(path, {"Accept": media_type}).status == 303, path
        graph = rdflib.Graph().parse(data=fetch(host.url + path, media_type), format=SYNTAXES[media_type])
        assert (rdflib.URIRef(W3ID + described), rdflib.RDF.type, None) in graph, path


def test_every_kind_of_iri_resolves_to_its_page(w3id):
    for path, described in PATHS.items():
        page = BeautifulSoup(fetch(w3id[0].url + path, FIREFOX), "html.parser")
        assert page.select_one(".iri code").text == W3ID + described.replace("/k/units", "/k/id/"), path


def test_the_service_negotiates_as_the_sites_own_servers_do(w3id):
    host, site = w3id
    for accept, ending in BY_ACCEPT.items():
        assert host.ask("/k/ex/P1", {"Accept": accept}).headers["Location"] == f"{site}k/ex/P1{ending}", (
            accept
        )
    for tags, folder in BY_LANGUAGE.items():
        headers = host.ask("/k/ex/P1", {"Accept-Language": tags}).headers
        assert headers["Location"] == f"{site[:-1]}{folder}/k/ex/P1/", tags
        assert (headers["Vary"], headers["Access-Control-Allow-Origin"]) == ("Accept,Accept-Language", "*")
    assert host.ask("/k/ex/colours", {"Accept-Language": "es"}).headers["Location"] == f"{site}k/ex/colours/"


def test_files_and_the_folder_lead_to_the_site_and_nothing_else_does(w3id):
    host, site = w3id
    files = {"ex.ttl": "k/ex.ttl", "ex/P1.nt": "k/ex/P1.nt", "units.marc.xml": "measures.marc.xml", "": ""}
    for path, address in files.items():
        assert host.ask(f"/k/{path}").headers["Location"] == site + address
    for path in ("/k/ex/P2", "/k/nothing", "/k/ex/P1/more", "/k/ex/P1%0D%0AX-Injected%3A%201"):
        assert "X-Injected" not in host.ask(path).headers
        with pytest.raises(HTTPError, match="404"):
            fetch(host.url + path, "text/turtle")


def test_a_hash_iri_leads_a_browser_to_its_term(w3id, browser):
    host, site = w3id
    with browser.new_page() as page:
        page.goto(f"{host.url}/k/ex/colours#red")
        page.wait_for_url(f"{site}k/ex/colours/red/")


@pytest.mark.slow
def test_the_manuals_path_ends_in_iris_that_resolve(tmp_path):
    with readable_folder() as folder, hosted(folder / "vocab/public") as site:
        steps = script(CHECKOUT / "docs/hosting.md").replace("https://NAME.github.io/vocab/", site)
        subprocess.run(["bash", "-euo", "pipefail", "-c", steps], cwd=folder, env=environment(), check=True)
        with apache(folder / "w3id.org", tmp_path) as host:
            iri = f"{host.url}/bookarts/papers/laid"
            assert b'"laid paper"@en' in fetch(iri, "text/turtle")
            assert BeautifulSoup(fetch(iri, FIREFOX), "html.parser").h1.text == "laid paper"


def test_pages_from_a_branch_runs_no_jekyll(project):
    assert (project.vocabulary("a: {label: A}").build().public / ".nojekyll").is_file()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("namespace", "folder"),
    [("terms/", "terms"), ("terms#", "terms"), ("", "repo"), ("#", "repo"), ("search/", "repo/search")],
)
def test_a_namespace_that_begins_with_the_sites_address_resolves(project, browser, namespace, folder):
    with hosted(project.public) as site, browser.new_page() as page:
        terms = "laid: {label: laid, lexical_alias: laidPaper}"
        project.vocabulary(terms, namespace=site + namespace, fr="laid: {label: vergé}")
        before = snapshot(project.build().public)
        after = snapshot(build_at(project, site).public)
        assert set(before) <= set(after)
        assert [
            name for name in before if name.endswith((".ttl", ".nt")) and before[name] != after[name]
        ] == ["downloads/catalog.ttl"]
        former = f"repo/{namespace.strip('/#')}".rstrip("/")
        visits = {
            f"{namespace}laid": f"{folder}/laid/",
            f"{former}/laid/": f"{folder}/laid/",
            f"fr/{former}/laid/#tp-cite": f"fr/{folder}/laid/#tp-cite",
            **({} if "#" in namespace else {f"{namespace}laidPaper.html": f"{folder}/laid/"}),
        }
        for asked, address in visits.items():
            page.goto("about:blank")
            page.goto(site + asked)
            page.wait_for_url(site + address)
            assert page.text_content(".iri code") == f"{site}{namespace}laid"


def test_a_vocabulary_stays_where_its_setting_or_a_written_page_leaves_it(project):
    project.write("site/guide.md", "# Guide")
    project.vocabulary("a: {label: A}", namespace="https://me.example/repo/guide/")
    project.vocabulary(
        "b: {label: B}", prefix="b", namespace="http://ME.example/repo/b/", settings="path: bees"
    )
    project.vocabulary("c: {label: C}", prefix="c", namespace="https://me.example/repository/c/")
    config = "site_name: x\nsite_dir: public\ndocs_dir: site\ntheme: termpress\nplugins: [termpress]\n"
    project.write("mkdocs.yml", f"{config}site_url: https://me.example/repo")
    project.build()
    headings = [
        project.page(address).h1.text for address in ("guide", "repo/guide/a", "bees/b", "repository/c/c")
    ]
    assert headings == ["Guide", "A", "B", "C"]
    assert [project.page(path).a["href"] for path in ("guide/a", "b/b")] == [
        "../../repo/guide/a/",
        "../../bees/b/",
    ]


@pytest.mark.parametrize("server", [nginx, apache])
def test_a_server_with_rules_still_negotiates_where_a_page_stands_in_for_them(server, tmp_path):
    with readable_folder() as folder:
        terms = "Item: {label: Item, lexical_alias: thing}\nitem: {label: item}\na/b: {label: ab}"
        project = Project.create(folder).vocabulary(terms, namespace="https://me.example/repo/terms/")
        project.vocabulary("top: {label: top}", prefix="root", namespace="https://me.example/repo/")
        names = [name.casefold() for name in snapshot(build_at(project, "https://me.example/repo/").public)]
        assert len(set(names)) == len(names)
        assert project.page("terms/item.html").a["href"] == "item~2/"
        with server(project.public, tmp_path, "/repo") as host:
            for path, answer in {
                "/terms/Item": (303, "/terms/Item.ttl"),
                "/terms/item": (303, "/terms/item~2.ttl"),
                "/terms/a/b": (303, "/terms/a~2Fb.ttl"),
                "/terms/thing": (301, "/terms/Item"),
                "/top": (303, "/repo/top.ttl"),
                "/repo/terms/Item": (303, "/terms/Item.ttl"),
            }.items():
                assert outcome(host, path, TURTLE) == answer, path
            assert outcome(host, "/top", {}) == (303, "/repo/top/")
