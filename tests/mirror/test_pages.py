"""Element pages, read by the selectors in `vocabulary.yaml`."""

import subprocess
import sys
import zipfile

import pytest

from termpress.mirror import html_tree
from termpress.model import fields
from tests.mirror.origin import NAMESPACE, reply
from tests.project import snapshot

SETTINGS = """
upstream:
  url: https://example.org/docs/
  pages:
    content: article
    fields:
      label: h1
      definition: .meaning
      range: .range
      subproperty_of: .above
      guidance: .advice
      stipulations: .rule
    names: {Text: rdfs:Literal}
    examples: {box: aside, property: dt, value: dd}
    symbols: abbr
    ignore: button
"""
TERMS = """
P1: {label: title, page: 'https://example.org/docs/1.html'}
P2: {label: subtitle, page: 'https://example.org/docs/2.html'}
"""


def page(label, body=""):
    return f"<!DOCTYPE html><html><nav>Menu</nav><article><h1>{label}</h1>{body}</article></html>"


@pytest.fixture
def mirror(project, publish):
    """Runs `mirror` with this body, or this whole file, as the page of P2."""
    project.vocabulary(TERMS, settings=SETTINGS)
    publish("docs/1.html", page("title"))

    def run(body="", *options, file=None):
        return project.run(
            "mirror", *options, "--from", publish("docs/2.html", file or page("subtitle", body))
        )

    return run


def texts(project, field):
    return [statement.text for statement in project.load()["ex"].terms["P2"].values(field)]


def test_fields_are_found_by_selector_and_references_by_link_or_name(project, mirror):
    mirror("""<div class="meaning"><p>A second\n   name.</p><p>1 &lt; 2</p></div><p class="range">Text</p>
        <p class="above"><a href="1.html#top">title</a></p><button>Print</button>""")
    assert project.problems() == []
    assert texts(project, fields.DEFINITION) == ["A second name.\n\n1 < 2"]
    assert texts(project, fields.RANGE) == ["http://www.w3.org/2000/01/rdf-schema#Literal"]
    assert texts(project, fields.SUBPROPERTY_OF) == [NAMESPACE + "P1"]


def test_links_to_mirrored_pages_become_curies_and_the_others_go_upstream(project, mirror):
    mirror("""<h2>Values</h2><p class="advice"><abbr title="Required">*</abbr>: <a href="/docs/1.html">it</a>,
        <a href="../a (b).html?x=1&amp;copy=2">more</a></p>""")
    assert texts(project, fields.GUIDANCE) == [
        "**Values**\n\nRequired: [it](ex:P1), [more](https://example.org/a%20%28b%29.html?x=1&amp;copy=2)"
    ]
    built = project.build().page("ns/ex/P2")
    assert built.find("a", string="it")["href"] == "../P1/"
    assert built.find("a", string="more")["href"] == "https://example.org/a%20%28b%29.html?x=1&copy=2"


def test_examples_stay_with_their_item_in_order(project, mirror):
    mirror("""<div class="rule">First.</div>
        <div class="rule">Second.<aside><dl><dt>Title<dd>A<dt>unknown<dd>B</dl><p>Note.</p>
          <dl><dd>C</dd></dl><hr><dl><dt>title<dd>D</dl></aside>Third.</div>
        <aside>Only a note.</aside>""")
    assert texts(project, fields.STIPULATIONS) == ["First.", "Second.", "Third."]
    examples = project.load()["ex"].terms["P2"].examples
    assert [(e.position, [(v.property, v.text) for v in e.values], e.note) for e in examples] == [
        (1, [(NAMESPACE + "P1", "A"), ("", "B")], "Note."),
        (1, [(NAMESPACE + "P2", "C")], ""),
        (1, [(NAMESPACE + "P1", "D")], ""),
        (2, [], "Only a note."),
    ]


def test_a_new_order_of_items_and_a_changed_example_are_changes_in_meaning(mirror):
    mirror("<p class=rule>One.</p><p class=rule>Two.</p><aside><dd>A</dd></aside>")
    assert mirror("<p class=rule>Two.</p><p class=rule>One.</p><aside><dd>B</dd></aside>").stdout == (
        "ex: updated, 2 changes in meaning\n"
        '  ex:P2: examples of stipulations was "ex:P2: A", is "ex:P2: B"\n'
        "  ex:P2: stipulations (en) are in another order\n"
    )


def test_no_upstream_markup_reaches_the_site(project, mirror):
    markup = """<script>alert(1)</script><style>p{}</style><!-- alert(2) --><img src=x onerror="alert(3)">
        <a href="javascript:alert(4)" onclick="alert(5)">click</a> &lt;u&gt;[a](javascript:b)&lt;/u&gt;"""
    mirror(f"<p class=meaning>{markup}<div class=rule>{markup}<aside><dd>{markup}</dd>{markup}</aside></div>")
    built = project.build().page("ns/ex/P2")
    assert "alert" not in str(built)
    assert not built.select("u, a[href^=javascript]")
    assert built.select_one("main").text.count("click <u>[a](javascript:b)</u>") >= 4
    assert not [name for name, data in snapshot(project.public).items() if b"onerror" in data]


def test_the_pages_are_offered_unchanged_in_one_zip(project, mirror):
    mirror("<p class=rule>Rule.</p>")
    [copy] = project.load()["ex"].copies
    with zipfile.ZipFile(copy.path) as archive:
        assert archive.read("2.html").decode() == page("subtitle", "<p class=rule>Rule.</p>")


@pytest.mark.parametrize(
    ("head", "encoding"),
    [("", "utf-8"), ("", "utf-8-sig"), ("", "utf-16"), ('<meta charset="iso-8859-1">', "cp1252")],
)
def test_a_page_is_read_in_its_own_encoding(project, mirror, head, encoding):
    mirror(file=(head + page("subtitle", "<p class=meaning>Œuvre “été”</p>")).encode(encoding))
    assert texts(project, fields.DEFINITION) == ["Œuvre “été”"]


def test_text_that_no_selector_takes_is_a_warning(project, mirror):
    result = mirror('<p class="new">A new kind of rule.</p><p class="range">Colour</p>')
    assert result.exit_code == 0
    assert 'no field takes the text "A new kind of rule."' in result.stderr
    assert 'the range "Colour" stands for no IRI' in result.stderr
    assert [problem["code"] for problem in project.problems()] == ["unread-text"] * 2


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        ("<html><h1>Service unavailable</h1></html>", "not an element page"),
        (page("subtitle", "<p class=rule>Half")[:-17], "stops short"),
        (page("subtitle", "<p class=rule>é").encode("cp1252"), "not UTF-8"),
        (page("subtitle", "<div>" * 5000), "nesting is past the limit"),
        (page("subtitle", " " * html_tree.PAGE_BYTES), "larger than the limit"),
        (page("subtitle", "<br>" * html_tree.PAGE_TAGS), "larger than the limit"),
    ],
    ids=["an error page", "cut off", "no charset", "deep", "large", "many tags"],
)
def test_a_bad_page_keeps_its_old_copy_while_the_others_move(project, mirror, publish, file, cause):
    mirror("<p class=rule>Old.</p>")
    publish("docs/1.html", page("title", "<p class=rule>New.</p>"))
    result = mirror(file=file)
    assert result.exit_code == 1
    assert cause in result.stderr
    assert 'ex:P1: stipulations (en) added: "New."' in result.stdout
    assert texts(project, fields.STIPULATIONS) == ["Old."]


def test_nesting_within_the_limit_is_read(project, mirror):
    assert mirror("<div class=rule>" + "<ul><li>" * (html_tree.PAGE_DEPTH // 2 - 3) + "Deep.").exit_code == 0
    assert texts(project, fields.STIPULATIONS)[0].endswith("- Deep.")


def test_a_new_layout_that_hides_a_field_is_refused_until_the_selectors_follow(project, mirror):
    mirror("<p class=rule>Rule.</p>" * 5)
    before = snapshot(project.root)
    assert "no page has stipulations any more" in mirror("<p class=law>Rule.</p>" * 5).stderr
    assert snapshot(project.root) == before
    project.vocabulary(TERMS, settings=SETTINGS.replace(".rule", ".law"))
    assert mirror("<p class=law>Rule.</p>" * 5).exit_code == 0
    assert texts(project, fields.STIPULATIONS) == ["Rule."] * 5


def test_a_term_can_leave_the_sources(project, mirror, publish):
    mirror()
    project.vocabulary(TERMS.splitlines()[1], settings=SETTINGS)
    assert [problem["code"] for problem in project.problems()] == ["stale-mirror"]
    assert mirror().exit_code == 0
    assert project.problems() == []


def test_a_bad_selector_is_reported_once_in_the_sources(project, mirror):
    project.vocabulary(TERMS, settings=SETTINGS.replace(".rule", "p..rule"))
    problem, _summary = mirror().stderr.splitlines()
    assert problem.startswith('registry/ex/vocabulary.yaml:6: error: "p..rule" is not a CSS selector')


def test_check_and_build_parse_no_html_and_the_cache_is_only_a_short_cut(project, mirror):
    mirror("<p class=rule>Rule.</p><p class=advice>Advice.</p>")
    script = f"""if True:
        import sys
        from termpress.cli import main
        for verb in ("check", "build"):
            main(["-C", {str(project.root)!r}, verb], standalone_mode=False)
        sys.exit(any(name in sys.modules for name in ("bs4", "soupsieve", "requests")))"""
    subprocess.run([sys.executable, "-c", script], check=True)
    cache = project.root / "mirror/ex/extract.jsonl"
    cache.write_bytes(cache.read_bytes().replace(b"Rule.", b"Edit."))
    assert texts(project, fields.STIPULATIONS) == ["Rule."]
    mirror("<p class=rule>Rule.</p><p class=advice>Advice.</p>")
    project.vocabulary(TERMS, settings=SETTINGS.replace(".rule", ".rule, .advice"))
    assert texts(project, fields.STIPULATIONS) == ["Rule.", "Advice."]


def test_pages_are_asked_for_as_html(project, origin):
    project.vocabulary(
        TERMS.replace("https://example.org", origin.url),
        settings=SETTINGS.replace("https://example.org", origin.url),
    )
    origin.serve("/docs/1.html", reply(page("title").encode()))
    origin.serve("/docs/2.html", reply(page("subtitle").encode()))
    project.succeed("mirror")
    assert [request.headers["Accept"][:9] for request in origin.requests] == ["text/html"] * 2
