"""However a source is damaged, the answer is a result or a diagnostic, never a traceback."""

import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.project import Project

FILES = {
    "registry/registry.yaml": "format: 1\ntitle: T\nlanguage: en\nrepo_url: https://example.org/r\n"
    "prefixes:\n  o: http://other.example/\n",
    "registry/ex/vocabulary.yaml": "kind: elements\nprefix: ex\nnamespace: http://example.org/ex/\n"
    "title: Ex\npath: a/b\naliases: [http://example.org/old/]\nlicense: o:licence\n"
    "upstream:\n  file: upstream.ttl\n  omit: [o:x]\n"
    "unconstrained:\n  prefix: exu\n  namespace: http://example.org/exu/\n",
    "registry/ex/upstream.ttl": '@prefix : <http://example.org/ex/> .\n:C :note "c"@en .\n'
    ":q :note [ :note 1 ] .\n"
    ':p <http://www.w3.org/2004/02/skos/core#definition> "Falsch"@en .\n',
    "registry/ex/areas.yaml": "1:\n  label: First\n  guidance: See [p](ex:p).\n",
    "registry/ex/errata.yaml": "- term: p\n  field: definition\n  language: en\n  begins: Falsch\n"
    "  retag: de\n  reason: It is German.\n",
    "registry/ex/statements.yaml": "o:thing:\n  rdfs:label: {text: Thing, language: en}\n",
    "registry/ex/terms/a.yaml": "C:\n  type: class\n  label: Class\np:\n  label: has p\n  name: hasP\n"
    "  summary: A p.\n  domain: C\n  area: 1\n  value_vocabulary: ex\n  stipulations:\n    - text: Do so.\n"
    "      examples:\n        - values:\n            p: Value\n          note: A *note*.\n"
    "q:\n  label: has q\n  subproperty_of: [p]\n  status: deprecated\n  replaced_by: p\n"
    "  range: {statements: {owl:unionOf: {list: [{iri: C}, {iri: o:D}]}}}\n",
    "registry/ex/translations/fr.yaml": "p:\n  label: a p\n  translated_from:\n    label: 0a1b2c3d\n",
    "registry/examples/examples.yaml": "one:\n  title: One\n  source: https://example.org/1\n",
    "registry/examples/one.ttl": '<http://example.org/1> <http://example.org/ex/p> "Value" .\n',
}
PIECES = [
    *"\t:-[]{}#&*!|>'\"%@\\/., \n\r\x00\ufeff\u202e_é",
    *(
        "  ",
        ": ",
        "- ",
        "../",
        "_:b",
        "<>",
        "[]",
        "{}",
        "[a, b]",
        "{a: b}",
        "&a ",
        "*a",
        "\\ud800",
        "x" * 300,
    ),
    *("p", "C", "ex:", "http://", "http://[", "urn:x", "index.html", "{iri: _:b}", "{text: a}", "fr", "~"),
]


@st.composite
def damaged(draw):
    files = dict(FILES)
    for _ in range(draw(st.integers(1, 2))):
        name = draw(st.sampled_from(list(FILES)))
        lines = files[name].split("\n")
        at = draw(st.integers(0, len(lines) - 1))
        line, piece = lines[at], draw(st.sampled_from(PIECES))
        cut = draw(st.integers(0, len(line)))
        key = line.partition(":")[0]
        choices = (
            "",
            f"{line}\n{line}",
            line[:cut],
            line[:cut] + piece + line[cut:],
            f"{key}: {piece}",
            f"{key}:",
        )
        lines[at] = draw(st.sampled_from(choices))
        files[name] = "\n".join(lines)
    return files


def written(folder, files):
    project = Project(folder)
    for name, text in files.items():
        project.write(name, text.encode())
    return project


def test_the_undamaged_sources_have_only_a_stale_translation(tmp_path):
    assert [problem["code"] for problem in written(tmp_path, FILES).problems()] == ["stale"]


@settings(max_examples=100)
@given(damaged())
def test_damaged_sources_build_or_get_a_located_error(files):
    with tempfile.TemporaryDirectory() as folder:
        project = written(Path(folder), files)
        errors = [problem for problem in project.problems() if problem["severity"] == "error"]
        assert all(problem["file"].startswith("registry/") and problem["message"] for problem in errors)
        if not errors:
            assert (project.build().public / "index.html").is_file()
