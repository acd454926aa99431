"""Translation files come from strangers, so whatever is in them stays text in their own language."""

import json

import pytest

from tests.project import read_page, snapshot
from tests.translation.sheet import FILE, TERMS

MARKUP = (
    "</script></pre></title>\"'><img src=x onerror=marker()><script>marker()</script> {{ 7*7 }} "
    "[a](javascript:marker()) ![b](https://example.net/b.png) <a href=javascript:marker()>c</a>"
    "\r\nX-Marker: 1\nRewriteRule marker\n}\n::error file=marker::forged\n##[error]forged"
)


def everywhere(text):
    fields = ("label", "summary", "definition", "alt_label", "scope_note", "guidance", "stipulations", "name")
    entry = {**{key: f"{key} {text}" for key in fields}, "statements": {"rdfs:seeMore": text}}
    return json.dumps({"(vocabulary)": {"title": text, "summary": text, "description": text}, "P1": entry})


def test_no_text_becomes_script_or_a_request_in_any_page(project):
    project.vocabulary(TERMS, fr=everywhere(MARKUP)).build()
    assert "<script>marker()</script>" in project.page("fr/ns/ex/P1").h1.text
    for path in project.public.rglob("*.html"):
        page = read_page(path)
        assert not page.select("[onerror], a[href^='javascript:' i], [src^=http]"), path
        for script in page.select("script:not([src])"):
            if script.get("type") == "application/ld+json":
                json.loads(script.text)
            else:
                assert "marker" not in script.text, path


def test_no_text_reaches_a_server_rule(project):
    def rules(text):
        files = snapshot(project.vocabulary(TERMS, fr=everywhere(text)).build().public)
        return {
            n: data
            for n, data in files.items()
            if n.endswith((".htaccess", ".conf", "_headers", "_redirects"))
        }

    assert rules(MARKUP) == rules("texte") != {}


@pytest.mark.parametrize("form", ["github", "text"])
def test_no_text_key_or_file_name_forges_an_annotation(project, form):
    project.vocabulary(TERMS, fr=json.dumps({MARKUP: {"label": "x"}, "P1": {"label": MARKUP, MARKUP: "x"}}))
    project.write("registry/ex/translations/x\n::error::forged.yaml", "P1: {label: x}")
    lines = project.run("check", "--format", form).stdout.splitlines()
    assert len(lines) == len(project.problems()) >= 4
    starts = ("::error file=registry/", "::warning file=registry/") if form == "github" else "registry/"
    assert all(line.startswith(starts) and "##[" not in line for line in lines)


@pytest.mark.parametrize(
    "line", ["domain: P2", "status: deprecated", "iri: http://example.net/", "statements: {rdfs:domain: P2}"]
)
def test_a_translation_cannot_change_structure(project, line):
    [problem] = project.vocabulary(TERMS, fr=f"P1:\n  {line}\n").problems()
    assert (problem["severity"], problem["line"]) == ("error", 2)


@pytest.mark.parametrize("link", [FILE, "registry/ex/translations"])
def test_a_link_cannot_bring_in_a_file_from_outside_the_registry(project, link):
    private = project.vocabulary(TERMS).write("private/fr.yaml", "P1: {label: confidential}\nconfidential: x")
    (project.root / link).parent.mkdir(exist_ok=True)
    (project.root / link).symlink_to(private if link == FILE else private.parent)
    assert [problem["code"] for problem in project.problems()] == ["outside-link"]
    result = project.run("build")
    assert result.exit_code == 1 and "confidential" not in result.output
