"""The plain text of a literal that may hold markup."""

import pytest

from termpress.model.markup import plain_text
from termpress.model.namespaces import RDF
from termpress.model.statements import Literal


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("See <a href='https://a.example/'><b>the</b> list</a>.", "See the list."),
        ("Say ```S``` or ```Z```.", "Say S or Z."),
        ("Of the form '&lt;count&gt; tex'.", "Of the form '<count> tex'."),
        ("Warp&#x2014;and weft", "Warp—and weft"),
        ("Warp<br/>weft", "Warp\n\nweft"),
        (r"Codes:\n\n* ```S``` twist", "Codes:\n\nS twist"),
        (r"A [[Reed]] of 2*3*4 in C:\new", r"A Reed of 2*3*4 in C:\new"),
        ("Use <code>b</code>, not the <p> tag.", "Use b, not the <p> tag."),
        ("\n        One\n        line.\n\n          Two.\n    ", "One line.\n\nTwo."),
    ],
)
def test_markup_and_wrapping_are_taken_out(text, expected):
    assert plain_text(Literal(text), {"Reed"}) == expected


@pytest.mark.parametrize("text", ["As in:\n    <a>\n    </a>", "Sizes\n  big\n    huge", "A &amp; *B*"])
def test_what_a_writer_laid_out_stays(text):
    assert plain_text(Literal(text)) == text


def test_a_cdata_section_is_text():
    assert plain_text(Literal("<p><![CDATA[a<b]]> &amp; c</p>", "", RDF + "XMLLiteral")) == "a<b & c"
