"""Upstream's HTML, written as Markdown and rendered again, reads as it did."""

import html

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, settings
from hypothesis import strategies as st

from termpress.mirror.html_to_markdown import MarkdownWriter
from termpress.mirror.html_tree import parse_page
from termpress.website.prose import render_markdown

WRITER = MarkdownWriter(lambda link: link["href"], lambda tag: False, lambda tag: False)


def rendered(markup):
    return BeautifulSoup(render_markdown(WRITER.write([parse_page(markup.encode(), "page")])), "html.parser")


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ("<p>one<p>two", "<p>one</p><p>two</p>"),
        ("<i> See also </i>: <b>this</b>", "<p><em>See also</em> : <strong>this</strong></p>"),
        ("<p>one<br>- two</p>", "<p>one<br/>- two</p>"),
        (
            "<ol start=3><li>a<ul><li>b<li>c</ul><li>d</ol>",
            '<ol start="3"><li>a<ul><li>b</li><li>c</li></ul></li><li>d</li></ol>',
        ),
        ("<table><tr><td><ol><li>a</ol></table>", "<ol><li>a</li></ol>"),
        ("<p>1990. A year</p>", "<p>1990. A year</p>"),
        ('Wow!<a href="x:y"> [link] </a>', '<p>Wow! <a href="x:y">[link]</a></p>'),
        ('<img alt="A title page" src="x">', "<p>A title page</p>"),
    ],
)
def test_structure_is_kept(markup, expected):
    assert str(rendered(markup)).replace("\n", "") == expected


def test_a_table_keeps_its_cells():
    rows = rendered("<table><tr><th>Mark<th>Use<tr><td>|<td>never<tr><td>;<td>often</table>").select("tr")
    cells = [[cell.text for cell in row.select("th, td")] for row in rows]
    assert cells == [["Mark", "Use"], ["|", "never"], [";", "often"]]


def test_a_long_list_with_no_end_tags_is_not_taken_for_deep_nesting():
    assert len(rendered("<ul>" + "<li>item" * 300 + "</ul>").select("ul > li")) == 300


_TEXT = st.lists(
    st.sampled_from([*'ab1é語 .-+*_`#<>[]()!&;|\\~=:"\xa0', "&amp;", "amp;", "1. ", "---"]), max_size=6
)
_WRAPPERS = ["<i>%s</i>", "<b>%s</b>", '<a href="x:y">%s</a>', "<p>%s</p>", "<h4>%s</h4>", "%s<br>"]
_WRAPPERS += ["<ul><li>%s</li></ul>", "<ol><li>%s</li></ol>", "<table><tr><td>%s</td></tr></table>"]
_MARKUP = st.recursive(
    _TEXT.map("".join).map(html.escape),
    lambda inner: st.builds(
        lambda tag, parts: tag % "".join(parts), st.sampled_from(_WRAPPERS), st.lists(inner, max_size=4)
    ),
    max_leaves=12,
)


@settings(max_examples=200)
@given(st.lists(_MARKUP, max_size=4).map("".join))
def test_no_character_is_lost_or_added(markup):
    assert "".join(rendered(markup).text.split()) == "".join(
        BeautifulSoup(f"<div>{markup}</div>", "html.parser").text.split()
    )
