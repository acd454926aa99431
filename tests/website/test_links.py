import re

import pytest

from tests.website.links import faults


@pytest.mark.parametrize(("site", "mount"), [("isbd_site", "/"), ("isbd_mirrored_site", "/repo/")])
def test_no_link_is_broken_and_no_page_loads_from_another_host(request, site, mount):
    assert faults(request.getfixturevalue(site), mount) == []


def test_the_check_finds_each_kind_of_fault(tmp_path):
    page = '<a href="gone/"><a href="#gone"><a href="/index.html"><img src="https://a.example/b.png">'
    (tmp_path / "index.html").write_text(page + '<p id="a"><p id="a"><a href="./#a">')
    assert len(faults(tmp_path, "/repo/")) == 5


def test_the_stylesheet_and_scripts_name_no_other_host(isbd_site):
    text = "".join(path.read_text("utf-8") for path in (isbd_site / "assets").iterdir())
    assert set(re.findall(r"https?://[\w.-]+/[\w/]*", text)) == {"http://www.w3.org/2000/svg"}


def test_every_term_page_is_under_60_kb(isbd_mirrored, isbd_mirrored_site):
    for vocabulary in isbd_mirrored.load().published:
        for language in vocabulary.languages:
            folder = (
                isbd_mirrored_site / (language if language != vocabulary.language else "") / vocabulary.path
            )
            sizes = {name: (folder / name / "index.html").stat().st_size for name in vocabulary.terms}
            assert {name: size for name, size in sizes.items() if size >= 60_000} == {}
