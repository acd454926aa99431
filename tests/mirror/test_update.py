"""What `mirror --from` stores and says, and how the other commands read it."""

import gzip
import hashlib
import json

import pytest

from termpress.model import fields
from tests.mirror.origin import NAMESPACE, labels, turtle
from tests.project import snapshot

URL = "https://example.org/ex.ttl"
OLD = turtle("one", "two", "three")
XML = f"""<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" %s
  xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#">
  <rdf:Property rdf:about="{NAMESPACE}P1"><rdfs:label xml:lang="en">one</rdfs:label></rdf:Property>
</rdf:RDF>"""


@pytest.fixture
def mirrored(project, publish):
    project.vocabulary(settings=f"upstream: {URL}").succeed("mirror", "--from", publish("ex.ttl", OLD))
    return project


def test_the_copy_is_unchanged_and_has_its_source_and_checksum(mirrored):
    [copy] = mirrored.load()["ex"].copies
    assert (copy.url, copy.path.read_bytes(), copy.sha256) == (URL, OLD, hashlib.sha256(OLD).hexdigest())


def test_the_date_is_that_of_the_first_fetch_of_these_bytes(mirrored, publish):
    manifest = json.loads((mirrored.root / "mirror/ex/manifest.json").read_text())
    manifest["files"][0]["date"] = "2001-02-03"
    mirrored.write("mirror/ex/manifest.json", json.dumps(manifest))
    mirrored.succeed("mirror", "--from", publish("ex.ttl", OLD))
    assert mirrored.load()["ex"].copies[0].date == "2001-02-03"
    mirrored.succeed("mirror", "--from", publish("ex.ttl", OLD + b"#"))
    assert mirrored.load()["ex"].copies[0].date > "2001-02-03"


def test_it_says_what_changed_in_meaning(mirrored, publish):
    new = turtle("one", "deux", more=':P1 rdfs:comment "Erst"@de . :P10 rdfs:label "ten"@en .')
    result = mirrored.succeed("mirror", "--allow-removals", "--from", publish("ex.ttl", new))
    assert result.stdout.splitlines() == [
        "ex: updated, 4 changes in meaning",
        '  ex:P1: comment (de) added: "Erst"',
        '  ex:P2: label (en) was "two", is "deux"',
        '  removed ex:P3 "three"',
        '  added ex:P10 "ten"',
    ]


def test_order_and_blank_node_labels_have_no_meaning(mirrored, publish):
    def update(more):
        return mirrored.succeed("mirror", "--from", publish("ex.ttl", OLD + more)).stdout

    update(b":P1 rdfs:domain [ :of (:A :B) ] . :P2 rdfs:range [ :of :C ] .")
    same = b":P2 rdfs:range _:x . _:x :of :C . :P1 rdfs:domain [ :of (:A :B) ] ."
    assert update(same) == "ex: updated, no change in meaning\n"
    assert "ex:P1: domain has changed inside a blank node" in update(same.replace(b":B", b":D"))


def test_check_changes_nothing_and_exits_1_when_upstream_has_moved(mirrored, publish):
    before = snapshot(mirrored.root)
    mirrored.succeed("mirror", "--check", "--from", publish("ex.ttl", OLD))
    result = mirrored.run("mirror", "--check", "--from", publish("ex.ttl", turtle("one", "two", "3")))
    assert result.exit_code == 1
    assert 'was "three", is "3"' in result.stdout
    assert snapshot(mirrored.root) == before


def test_a_large_removal_needs_a_flag_and_no_flag_accepts_the_wrong_vocabulary(mirrored, publish):
    other = publish("ex.ttl", turtle("x", namespace="http://example.org/other/"))
    assert mirrored.run("mirror", "--allow-removals", "--from", other).exit_code == 1
    folder = publish("ex.ttl", turtle("one"))
    assert "--allow-removals" in mirrored.run("mirror", "--from", folder).stderr
    mirrored.succeed("mirror", "--allow-removals", "--from", folder)
    assert labels(mirrored) == ["one"]


def test_the_loss_of_one_term_is_refused_until_the_sources_allow_it(mirrored, publish):
    before, folder = snapshot(mirrored.root), publish("ex.ttl", turtle("one", "two"))
    refused = mirrored.run("mirror", "--from", folder)
    assert refused.exit_code == 1
    assert "lacks 1 of the 3 terms in the old one: P3." in refused.stderr
    assert 'add allow_removals: ["P3"] to the upstream at registry/ex/vocabulary.yaml:5' in refused.stderr
    assert snapshot(mirrored.root) == before
    mirrored.vocabulary(settings=f'upstream: {{url: "{URL}", allow_removals: ["P3"]}}')
    assert 'removed ex:P3 "three"' in mirrored.succeed("mirror", "--from", folder).stdout
    assert "old one: P2." in mirrored.run("mirror", "--from", publish("ex.ttl", turtle("one"))).stderr
    mirrored.vocabulary(settings=f'upstream: {{url: "{URL}", allow_removals: "P*"}}')
    mirrored.succeed("mirror", "--from", folder)
    assert labels(mirrored) == ["one"]


def test_terms_outside_the_namespace_count_if_the_sources_name_them(project, publish):
    project.vocabulary("P1:\n  iri: http://example.org/other/P1", settings=f"upstream: {URL}")
    project.succeed("mirror", "--from", publish("ex.ttl", turtle("x", namespace="http://example.org/other/")))
    assert labels(project) == ["x"]


def test_the_files_of_one_vocabulary_move_together_and_keep_their_blank_nodes_apart(project, publish):
    project.vocabulary(settings="upstream: [https://example.org/a/ex.ttl, https://example.org/b/EX.ttl]")
    publish("a/ex.ttl", turtle("one", more=":P1 rdfs:domain [ :of :A ] ."))
    project.succeed("mirror", "--from", publish("b/EX.ttl", turtle(more=":P2 rdfs:domain [ :of :B ] .")))
    vocabulary, before = project.load()["ex"], snapshot(project.root)
    assert len({term.code(fields.DOMAIN) for term in vocabulary.terms.values()}) == 2
    assert [copy.name for copy in vocabulary.copies] == ["ex.ttl", "EX-2.ttl"]
    publish("a/ex.ttl", turtle("uno"))
    assert project.run("mirror", "--from", publish("b/EX.ttl", "broken")).exit_code == 1
    assert snapshot(project.root) == before


@pytest.mark.parametrize(
    ("path", "data", "name"),
    [
        ("terms", turtle("one"), "terms.ttl"),
        ("terms.php", XML % "", "terms.rdf"),
        ("ex.html", turtle("one"), "ex.ttl"),
        ("ex.ttl.gz", gzip.compress(turtle("one")), "ex.ttl.gz"),
        ("ex.xml", (XML % "").encode("utf-16"), "ex.xml"),
        ("ex.xml", XML % 'xmlns:h="http://www.w3.org/1999/xht&#109;l"', "ex.xml.txt"),
        ("ex.xml", '<?xml-stylesheet href="a.xsl"?>' + XML % "", "ex.xml.txt"),
    ],
    ids=range(7),
)
def test_a_copy_is_named_for_its_format_and_never_as_something_that_runs(project, publish, path, data, name):
    project.vocabulary(settings=f"upstream: https://example.org/{path}")
    project.succeed("mirror", "--from", publish(path, data))
    assert labels(project) == ["one"]
    assert project.load()["ex"].copies[0].name == name


def test_only_the_named_upstreams_are_followed(mirrored, publish):
    mirrored.vocabulary(prefix="absent", settings="upstream: https://example.org/absent.ttl")
    folder = publish("ex.ttl", OLD)
    assert mirrored.succeed("mirror", "ex", "--from", folder).stdout == "ex: unchanged\n"
    assert "Did you mean absent?" in mirrored.run("mirror", "absnet", "--from", folder).stderr


def test_a_registry_with_no_upstream_has_nothing_to_mirror(project):
    assert "Nothing to mirror" in project.vocabulary().succeed("mirror").stderr
    assert not (project.root / "mirror").exists()


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ("ex.ttl", "edited"),
        ("manifest.json", "{"),
        ("manifest.json", "[]"),
        ("manifest.json", '{"format": 1}'),
    ],
)
def test_a_damaged_mirror_is_reported_and_the_next_run_mends_it(mirrored, publish, file, content):
    mirrored.write(f"mirror/ex/{file}", content)
    assert [(p["file"], p["code"]) for p in mirrored.problems()] == [(f"mirror/ex/{file}", "damaged-mirror")]
    mirrored.succeed("mirror", "--from", publish("ex.ttl", OLD))
    assert mirrored.problems() == []


def test_a_mirror_in_a_later_format_is_neither_read_nor_replaced(mirrored, publish):
    mirrored.write("mirror/ex/manifest.json", '{"format": 2}')
    before = snapshot(mirrored.root)
    assert "Upgrade termpress" in mirrored.run("mirror", "--from", publish("ex.ttl", OLD)).stderr
    assert [problem["code"] for problem in mirrored.problems()] == ["format"]
    assert snapshot(mirrored.root) == before


def test_a_changed_url_is_a_warning_until_the_next_run(mirrored, publish):
    mirrored.vocabulary(settings="upstream: https://example.org/new.ttl")
    assert [problem["code"] for problem in mirrored.problems()] == ["stale-mirror"]
    mirrored.succeed("mirror", "--from", publish("new.ttl", OLD))
    assert mirrored.problems() == []
    assert set(snapshot(mirrored.root / "mirror")) == {"ex/manifest.json", "ex/new.ttl"}


def test_a_file_in_the_registry_is_an_upstream_that_needs_no_mirror(project):
    project.vocabulary(settings="upstream:\n  file: upstream.ttl").write("registry/ex/upstream.ttl", OLD)
    assert labels(project) == ["one", "two", "three"]


@pytest.mark.parametrize(
    ("upstream", "code"),
    [
        ("{file: ../../beside.ttl}", "outside-file"),
        ("{file: /beside.ttl}", "outside-file"),
        ("{file: link.ttl}", "outside-link"),
        ("{file: absent.ttl}", "unreadable"),
        ("beside.ttl", "bad-url"),
        ("https://user:word@example.org/ex.ttl", "bad-url"),
        (f"{{url: '{URL}', file: a.ttl}}", "bad-value"),
        ("{omit: []}", "missing-key"),
    ],
)
def test_an_upstream_that_cannot_be_used_is_an_error(project, upstream, code):
    project.vocabulary(settings=f"upstream: {upstream}")
    if "link.ttl" in upstream:
        (project.root / "registry/ex/link.ttl").symlink_to(project.write("beside.ttl", OLD))
    assert [problem["code"] for problem in project.problems()] == [code]


def test_a_url_cannot_lead_out_of_the_from_folder(project, publish, tmp_path):
    (tmp_path / "beside.ttl").write_bytes(OLD)
    project.vocabulary(settings="upstream: https://example.org/%2E%2E/../beside.ttl")
    assert "leads out of the folder" in project.run("mirror", "--from", publish("ex.ttl", OLD)).stderr


def test_a_reference_vocabulary_gives_labels_and_checks_but_no_pages(project, publish):
    more = ':P1 rdfs:comment "Long"@en . :P2 <%sprefLabel> :L . :L <%sliteralForm> "two"@en .'
    project.vocabulary(settings=f"reference: true\nupstream: {URL}")
    project.vocabulary("A:\n  label: a\n  subproperty_of: ex:P9", prefix="own")
    project.succeed("check")
    project.succeed(
        "mirror",
        "--from",
        publish("ex.ttl", turtle("one", more=more % (("http://www.w3.org/2008/05/skos-xl#",) * 2))),
    )
    assert [problem["code"] for problem in project.problems()] == ["dangling-reference"]
    project.vocabulary("A:\n  label: a\n  subproperty_of: ex:P1", prefix="own").build()
    assert labels(project) == ["one", "two"]
    assert not project.load()["ex"].terms["P1"].values(fields.COMMENT)
    assert project.page("ns/own/A").find("a", href=NAMESPACE + "P1").text == "one"
    assert not (project.public / "ns/ex").exists()
