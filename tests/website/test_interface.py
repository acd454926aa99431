"""The interface's catalogues hold what the pages ask for, no more and no less."""

import re

import pytest

from termpress.model import fields
from termpress.theme import THEME
from termpress.website.interface import read_interface
from tests.project import read_page

CALL = re.compile(r"""\b_\(\s*(?:"([^"]+)"|'([^']+)')""")
# These reach `_` through a variable.
HEADINGS = (
    "Element sets, Value vocabularies, Concepts, Collections, Other terms, Other classes, Other properties, "
    "Unconstrained twin, Constrained twin, Used with, Published, Proposed, Guide"
)


def messages():
    paths = [*(THEME / "templates").rglob("*.html"), *(THEME.parent / "website").rglob("*.py")]
    found = {"".join(match) for path in paths for match in CALL.findall(path.read_text("utf-8"))}
    found |= {heading for row in fields.FIELDS for heading in (row.heading, row.reverse_heading) if heading}
    return found | set(HEADINGS.split(", "))


@pytest.mark.parametrize("language", ["bg", "es", "fr", "hr", "it", "lv", "ru", "sr", "zh"])
def test_a_catalogue_is_complete_and_marked_model_translated(language, tmp_path):
    interface = read_interface(tmp_path, language)
    assert set(interface.messages) == messages()
    assert interface.model_translated


def test_a_bulgarian_page_has_no_english_heading(isbd_site):
    page = read_page(isbd_site / "bg/ns/isbd/terms/contentform/T1009")
    headings = [element.text for element in page.select("h1, h2, .masthead nav a, #reference th")]
    assert len(headings) > 10
    assert [text for text in headings if not re.search("[а-я]", text)] == []
    assert "езиков модел" in page.footer.text
