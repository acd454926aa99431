"""The interface's catalogues hold what the pages ask for, no more and no less."""

import re

import pytest

from termpress.model import fields
from termpress.theme import THEME
from termpress.website.interface import read_interface
from termpress.website.rows import _STATUS_NAMES
from termpress.website.vocabulary_pages import _HEADINGS_AFTER_AREAS, _KIND_HEADINGS
from tests.project import read_page

CALL = re.compile(r"""\b_\(\s*(?:"([^"]+)"|'([^']+)')""")
LANGUAGES = ["bg", "es", "fr", "hr", "it", "lv", "ru", "sr", "zh"]
# The home page's groups, and the `nav_title` of site/guide.md.
IN_NO_TABLE = {"Element sets", "Value vocabularies", "Guide"}


def messages():
    """What is written as `_("…")`, and the tables whose words reach `_` through a variable."""
    paths = [*(THEME / "templates").rglob("*.html"), *(THEME.parent / "website").rglob("*.py")]
    return {
        *("".join(match) for path in paths for match in CALL.findall(path.read_text("utf-8"))),
        *fields.row_ranks(),
        *_STATUS_NAMES.values(),
        *_KIND_HEADINGS.values(),
        *_HEADINGS_AFTER_AREAS.values(),
        *IN_NO_TABLE,
    }


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_catalogue_is_complete_and_marked_model_translated(language, tmp_path):
    interface = read_interface(tmp_path, language)
    assert set(interface.messages) == messages()
    assert interface.model_translated


def test_a_bulgarian_page_has_no_english_heading(isbd_site):
    page = read_page(isbd_site / "bg/ns/isbd/terms/contentform/T1009")
    headings = [element.text for element in page.select("h1, h2, .masthead nav a, #reference th")]
    assert len(headings) > 10
    # The header links to a standard by its acronym, which is the same in every language.
    assert [text for text in headings if not re.search("[а-я]", text)] == ["ISBDM"]
    assert "езиков модел" in page.footer.text
