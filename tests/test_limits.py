"""Input past a limit is refused, within 1 GB of memory and 10 seconds of processor time."""

import pytest

from termpress import limits
from tests.faults import run_capped

RDF = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:a="http://a.example/">{}</rdf:RDF>'
NOTE = '<rdf:Description rdf:about="http://example.org/ns/ex/a"><a:p>{}</a:p></rdf:Description>'
LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10 if n else "ha"}">' for n in range(12))


def refusal(project):
    result = run_capped(project, "check")
    assert (result.returncode, "Traceback" in result.stderr) == (1, False), result.stderr
    return result.stdout


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: "a: " + "[" * 200_000, "nesting is past the limit of 64"),
        (
            lambda: (
                "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 30))
            ),
            "aliases expand past the limit",
        ),
        (lambda: f"a: &a {'x' * 1_000_000}\nb: [{'*a, ' * 50_000}x]\n", "aliases expand past the limit"),
        (lambda: "#" * (limits.SOURCE_BYTES + 1), "larger than the limit of 32 MB"),
    ],
    ids=["deep", "aliases", "aliased text", "large"],
)
def test_yaml_past_a_limit_is_refused(project, make, words):
    project.vocabulary().write("registry/ex/terms/terms.yaml", make().encode())
    assert words in refusal(project)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: f"<!DOCTYPE r [{LAUGHS}]>{RDF.format(NOTE.format('&e11;'))}", "entities are past the limit"),
        (
            lambda: f'<!DOCTYPE r [<!ENTITY e "{"x" * 4000}">]>{RDF.format(NOTE.format("&e;" * 500_000))}',
            "entities expand past the limit",
        ),
        (lambda: RDF.format("<a:C><a:p>" * 50_000 + "</a:p></a:C>" * 50_000), "nesting is past the limit"),
        (lambda: '{"http://a.example/p":' * 50_000 + "1" + "}" * 50_000, "nesting is past the limit"),
    ],
    ids=["nested entities", "repeated entity", "deep XML", "deep JSON"],
)
def test_rdf_past_a_limit_is_refused(project, make, words):
    project.vocabulary(settings="upstream: {file: upstream.rdf}").write(
        "registry/ex/upstream.rdf", make().encode()
    )
    assert words in refusal(project)


def test_an_external_entity_is_never_read(project, tmp_path):
    (tmp_path / "private.txt").write_text("private words")
    entity = f'<!DOCTYPE r [<!ENTITY e SYSTEM "{(tmp_path / "private.txt").as_uri()}">]>'
    project.vocabulary(settings="upstream: {file: upstream.rdf}")
    project.write("registry/ex/upstream.rdf", entity + RDF.format(NOTE.format("&e;")))
    output = refusal(project)
    assert "never read" in output
    assert "private words" not in output
