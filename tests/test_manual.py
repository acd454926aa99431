"""The manual's commands work, and its links and tables are in step with the product."""

import re
import shutil
import subprocess

import pytest

from termpress.model.fields import FIELDS
from termpress.sources.registry_settings import REGISTRY_KEYS
from termpress.sources.settings import VOCABULARY_KEYS
from tests.project import CHECKOUT, Project
from tests.repository import commit, environment, program

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def script(page):
    """A page's `sh` blocks, with each titled block written to its path on the way."""
    steps = []
    for language, path, text in BLOCK.findall(page.read_text("utf-8")):
        if path:
            steps.append(f"mkdir -p $(dirname {path})\ncat > {path} <<'END OF FILE'\n{text}END OF FILE\n")
        elif language == "sh":
            steps.append(text)
    return "".join(steps)


@pytest.mark.parametrize("page", [page for page in PAGES[1:] if script(page)], ids=lambda page: page.name)
def test_the_commands_of_a_page_run_in_order(page, isbd, request, tmp_path):
    if "TERMPRESS_UPSTREAM" in script(page):
        request.getfixturevalue("upstream")
    for name in set(re.findall(r"\b(?:curl|jq|jskos-validate|rapper|yaz-marcdump)\b", script(page))):
        program(name)
    for name in set(re.findall(r"(?m)^(?:import|from) (feedparser|pyld)\b", script(page))):
        pytest.importorskip(name)
    project = Project(shutil.copytree(isbd.root, tmp_path / "project"))
    shutil.copy(CHECKOUT / ".gitignore", project.root)
    commit(project.root)
    result = subprocess.run(
        ["bash", "-euxo", "pipefail", "-c", script(page)],
        cwd=project.root,
        env=environment(),
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text("utf-8")))
    for path, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]+))?\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_source_format_names_every_key():
    manual = (CHECKOUT / "docs/sources.md").read_text("utf-8")
    keys = [*(field.key for field in FIELDS), *REGISTRY_KEYS, *VOCABULARY_KEYS]
    assert [key for key in keys if f"`{key}`" not in manual] == []
