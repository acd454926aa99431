"""Documents and figures, read by the selectors in `documents.yaml`."""

import json
import struct
import zipfile
import zlib

import pytest

from tests.project import snapshot
from tests.website.links import faults

SETTINGS = """
publisher: The Guild
credit: From the Guild's rules.
upstream:
  url: https://example.org/docs/
  pages:
    content: article
    fields: {label: h1, guidance: p}
    examples: {box: aside, property: dt, value: dd}
"""
TERMS = "P1: {label: title, page: 'https://example.org/docs/terms/1.html'}"
DOCUMENTS = """
name: Rules
selectors:
  content: article
  title: h1
  stipulations: .rule
  records: .record
  rows: .row
  header_rows: .head
  headwords: .word
  ignore: button
icons: {.tick: ✓}
figures: [img/plan.png]
contents:
  - title: Front
    page: ./
    below:
      - {title: Scope, page: a/scope.html, also: old-scope.html}
      - {title: Elements, page: terms/}
"""
SCOPE = "upstream/ex/a/scope"


def png(shade=0):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    head = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(bytes([0, shade]))) + chunk(b"IEND", b"")
    )


def page(title, body=""):
    return f"<html><nav>Menu</nav><article><h1>{title}</h1>{body}</article></html>"


@pytest.fixture
def mirror(project, publish):
    """Runs `mirror` with this body as the document Scope."""
    project.vocabulary(TERMS, settings=SETTINGS).write("registry/ex/documents.yaml", DOCUMENTS)
    publish("docs/index.html", page("The rules", "<p>Welcome."))
    publish("docs/terms/index.html", page("Elements"))
    publish("docs/terms/1.html", page("title", '<p><a href="../old-scope.html#x">Scope</a>'))
    publish("docs/img/plan.png", png())
    return lambda body="<p>Text.": project.run(
        "mirror", "--from", publish("docs/a/scope.html", page("Scope", body))
    )


def test_a_document_keeps_its_order_and_its_kinds_of_text(project, mirror):
    result = mirror("""Loose <b>words</b>.<h4>Part</h4><button>Print</button>
        <div class=rule><p>Must.<aside><dt>Title<dd>A</aside><p>Must too <i class=tick></i></div>
        <h6>Small</h6>
        <ol><li>One<aside>Only a note.</aside><li>Two</ol>""")
    assert (result.exit_code, project.problems()) == (0, [])
    built = project.build().page(SCOPE)
    assert [
        (tag.name, *tag.get("class", ()), " ".join(tag.text.split())) for tag in built.select(".document > *")
    ] == [
        ("div", "guidance", "Loose words."),
        ("h2", "Part"),
        ("div", "stipulation", "Must. Examples (1) titleA"),
        ("div", "stipulation", "Must too ✓"),
        ("h3", "Small"),
        ("div", "guidance", "One Two Examples (1) Only a note."),
    ]
    assert built.select_one(".byline a")["href"] == "https://example.org/docs/a/scope.html"
    assert built.select_one(".credit").text == "From the Guild's rules."


def test_links_to_all_that_is_mirrored_stay_on_the_site(project, mirror):
    mirror("""<p><a href="http://example.org/docs/terms/1.html">a</a> <a href="../index.html">b</a>
        <a href="../img/plan.png">c</a> <a href="other.html">d</a>""")
    assert [link["href"] for link in project.build().page(SCOPE).select(".document a")] == [
        "../../../../ns/ex/P1/",
        "../../../../upstream/ex/",
        "../../../../upstream/ex/plan.png",
        "https://example.org/docs/a/other.html",
    ]
    assert project.page("ns/ex/P1").find("a", string="Scope")["href"] == f"../../../{SCOPE}/"
    assert [link.text for link in project.page("upstream/ex/terms").select("#tp-terms a")] == ["title"]
    assert faults(project.public) == []


def test_a_full_example_and_its_elements_link_to_each_other(project, mirror):
    mirror("""<div class=record><dl><dt>Title<dd>Kilns</dl><p>From the cover.
        <dl><dt>price<dd><a href=../>£1</a></div>""")
    rows = project.build().page(SCOPE).select(".full-example tr")
    assert [row.get_text("|", strip=True) for row in rows] == ["title|Kilns|From the cover.", "price|£1"]
    assert rows[1].a["href"] == "../../../../upstream/ex/"
    assert rows[0].a["href"].endswith("/ns/ex/P1/")
    assert project.page("ns/ex/P1").select_one("#full-examples a")["href"] == f"../../../{SCOPE}/"


def test_each_word_of_a_glossary_and_the_end_of_a_long_page_can_be_searched(project, mirror):
    rows = "<div class=head><b>Term</b><b>Sense</b></div>"
    rows += "<div class=row><i class=word>wood ash</i><p>A flux [sic]</div>" * 2
    mirror("<div class=rule>Fire it slowly.</div>" * 400 + "<p>Cool it.</p>" + rows)
    assert [cell.text.strip() for cell in project.build().page(SCOPE).select("thead th")] == ["Term", "Sense"]
    index = {f.stem: json.loads(f.read_text("utf-8")) for f in project.public.glob("search/*.json")}
    places = {text: index["terms"]["pages"][number - 1][0] for number, text in index["texts-en"]}
    assert places["A flux [sic]"] == f"{SCOPE}/#entry2-wood-ash"
    (end,) = (place for text, place in places.items() if text.endswith("Cool it."))
    assert project.page(SCOPE).find(id=end.partition("#")[2]).text.strip() == "Fire it slowly."
    assert faults(project.public) == []


def test_a_figure_is_shown_from_our_copy_and_an_unlisted_image_is_named(project, mirror):
    result = mirror("""<figure><img src="../img/plan.png" alt="A plan">
        <figcaption>The <i>kiln</i></figcaption></figure>
        <p><img src="https://example.com/pixel.gif" alt="A dot">""")
    assert 'the image "https://example.com/pixel.gif" is left out' in result.stderr
    first, second = project.build().page(SCOPE).select("figure")
    assert (project.public / SCOPE / first.img["src"]).read_bytes() == png()
    assert (first.img["alt"], first.figcaption.em.text) == ("A plan", "kiln")
    assert (second.img, second.text.strip()) == (None, "[A dot]")


def test_an_image_can_be_ignored_or_stand_for_text_and_one_in_a_row_is_named(project, mirror):
    project.write("registry/ex/documents.yaml", DOCUMENTS.replace("button", ".logo"))
    result = mirror("""<figure><img class=logo src=a.png alt=Logo><figcaption>Kept.</figcaption></figure>
        <div class=row><b><img class=tick src=b.png></b><b><img src=c.png alt=Cross></b></div>""")
    (problem,) = project.problems()
    assert 'the image "https://example.org/docs/a/c.png" is in a row' in problem["message"] in result.stderr
    assert project.build().page(SCOPE).select_one(".document").text.split() == ["Kept.", "✓", "Cross"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>', "not a PNG"),
        (b"<html>Not found</html>", "not a PNG"),
        (png()[:-12], "cut off"),
        (b"\xff\xd8\xff\xe0..\xff\xda..", "cut off"),
        (png() + bytes(11_000_000), "larger than the limit"),
    ],
    ids=["SVG", "a page", "half a PNG", "half a JPEG", "large"],
)
def test_a_figure_that_is_no_whole_image_keeps_its_old_copy(project, mirror, publish, data, cause):
    mirror()
    publish("docs/img/plan.png", data)
    result = mirror()
    assert (result.exit_code, cause in result.stderr) == (1, True)
    assert (project.root / "mirror/ex/plan.png").read_bytes() == png()


def test_no_upstream_markup_reaches_the_site(project, mirror):
    markup = """<script>alert(1)</script><iframe src="alert(2)"></iframe><svg onload="alert(3)"></svg>
        <a href="javascript:alert(4)" onclick="alert(5)">click</a> &quot;&gt;&lt;u&gt;![a](b)&lt;/u&gt;"""
    image = '<img src="../img/plan.png" onerror="alert(6)" alt="&quot;&gt;&lt;u&gt;">'
    mirror(f"""<h2>{markup}</h2><div>{markup}</div><figure>{image}{markup}</figure>
        <div class=row><div class=word>{markup}</div><div>{markup}</div></div>
        <div class=record><dt>{markup}</dt><dd>{markup}</dd>{markup}</div>""")
    built = project.build().page(SCOPE)
    assert not built.select("main :is(u, script, iframe, svg, a[href^=javascript])")
    assert built.select_one("main").text.count('click "><u>![a](b)</u>') == 8
    assert not [name for name, data in snapshot(project.public).items() if b"alert(" in data]


def test_offline_each_document_has_its_title_its_place_and_a_link_to_its_source(project, mirror):
    built = project.build().page(SCOPE)
    assert (built.h1.text, built.select_one(".crumbs").text.strip()) == ("Scope", "Front")
    assert "not been mirrored" in built.select_one(".notice").text
    assert built.select_one(".byline a")["href"] == "https://example.org/docs/a/scope.html"
    assert faults(project.public) == []


def test_mirror_names_what_changed_and_the_cache_is_only_a_short_cut(project, mirror, publish):
    body = """<h2>A</h2><p class=rule>B</p><aside><dt>title<dd>C</aside><img src="../img/plan.png">
        <div class=head><b>D</b></div><div class=row><b class=word>E</b></div><div class=record><dd>F</div>"""
    mirror()
    publish("docs/img/plan.png", png(1))
    assert mirror(body).stdout.splitlines()[1:] == [
        "  changed document https://example.org/docs/a/scope.html",
        "  changed figure https://example.org/docs/img/plan.png",
    ]
    assert mirror(f"<!-- again -->{body}").stdout == "ex: updated, no change in meaning\n"
    cached = project.load()["ex"].mirrored
    (project.root / "mirror/ex/extract.jsonl").unlink()
    assert project.load()["ex"].mirrored == cached


def test_the_zip_keeps_upstreams_folders(project, mirror):
    mirror()
    with zipfile.ZipFile(project.load()["ex"].copies[0].path) as archive:
        assert sorted(archive.namelist()) == [
            "a/scope.html",
            "index.html",
            "terms/1.html",
            "terms/index.html",
        ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("a/scope.html", "../up.html", '17: error: "../up.html" is not under'),
        ("a/scope.html", "javascript:x", '17: error: "javascript:x" is not a web address'),
        ("page: terms/", "page: A/Scope.htm", "18: error: this page would have the same address"),
        ("  content: article\n", "", "error: "),
        (".record", "a..b", '6: error: "a..b" is not a CSS selector'),
    ],
)
def test_a_mistake_in_the_contents_is_named_and_costs_no_copy(project, mirror, old, new, message):
    mirror()
    before = snapshot(project.root / "mirror")
    project.write("registry/ex/documents.yaml", DOCUMENTS.replace(old, new))
    result = mirror()
    assert result.exit_code == 1
    assert any(
        line.startswith("registry/ex/documents.yaml:") and message in line
        for line in result.stderr.splitlines()
    )
    assert snapshot(project.root / "mirror") == before
