"""`display` and `validate`, on a registry that has nothing to do with ISBD."""

import json

import pytest

PREFIX = "@prefix ex: <http://example.org/ns/ex/> . @prefix : <http://example.com/> .\n"
LETTERS = PREFIX + ':1 ex:town "Bath" ; ex:to "A. Elliot", "Mrs S." ; ex:code "BA1" . :2 ex:town "Lyme" .'


@pytest.fixture
def post(project):
    names = ("to", "address", "town", "code")
    project.vocabulary(
        "".join(f"{name}: {{label: {name}}}\n" for name in names) + "Letter: {type: class, label: L}"
    )
    project.write(
        "registry/ex/schemes.yaml",
        """
        Letter:
          components:
            - {element: to, repeat: " & "}
            - {element: address, before: ". "}
        address:
          components: [town, {element: code, before: " ", enclose: "<>"}]
        """,
    )
    return project


def test_each_area_has_a_line_and_each_record_a_heading(post):
    result = post.succeed("display", post.write("data.ttl", LETTERS))
    assert result.output == (
        "# http://example.com/1\nA. Elliot & Mrs S.\nBath <BA1>\n\n# http://example.com/2\nLyme\n"
    )


def test_a_paragraph_joins_the_areas_by_their_marks(post):
    result = post.succeed("display", post.write("data.ttl", LETTERS), "--format", "paragraph")
    assert result.output == "A. Elliot & Mrs S. Bath <BA1>\nLyme\n"


def test_what_is_left_out_goes_to_standard_error_and_into_json(post):
    data = post.write("data.ttl", PREFIX + ':1 ex:town "Bath" ;\n :stamp "penny black" .')
    result = post.succeed("display", data, "--format", "json")
    assert json.loads(result.stdout) == [
        {
            "record": "http://example.com/1",
            "text": "Bath",
            "areas": [{"element": "http://example.org/ns/ex/address", "text": "Bath"}],
            "left_out": [{"property": "http://example.com/stamp", "value": "penny black"}],
        }
    ]
    assert "data.ttl:3: warning:" in result.stderr
    assert '"penny black"' in result.stderr


def test_a_control_character_does_not_reach_the_terminal(post):
    result = post.succeed("display", post.write("data.ttl", PREFIX + r':1 ex:town "\u001b[2JBath" .'))
    assert result.stdout == "\\u001b[2JBath\n"


def test_marks_of_direction_are_kept(post):
    result = post.succeed("display", post.write("data.ttl", PREFIX + r':1 ex:town "\u2067حيفا\u2069" .'))
    assert result.stdout == "\u2067حيفا\u2069\n"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_is_read(post, encoding):
    data = (PREFIX + ':1 ex:town "Málaga" .\n').replace("\n", "\r\n").encode(encoding)
    assert post.succeed("display", post.write("data.txt", data)).output == "Málaga\n"


@pytest.mark.parametrize("command", ["display", "validate"])
@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PREFIX + ':1 ex:town "Bath"\n:2 ex:to "A" .', "data.ttl:3: error: this is not valid Turtle"),
        (None, "cannot read"),
    ],
)
def test_an_unreadable_file_is_an_error(post, command, content, words):
    result = post.run(command, post.write("data.ttl", content) if content else post.root / "data.ttl")
    assert result.exit_code == 1
    assert words in result.output


@pytest.mark.parametrize("content", ["", PREFIX + ':1 :town "Bath" .'])
def test_a_file_with_no_record_is_no_success(post, content):
    data = post.write("data.ttl", content)
    assert post.run("display", data).exit_code == 1
    assert [p["code"] for p in json.loads(post.run("validate", data, "--format", "json").stdout)] == [
        "no-records"
    ]


def test_a_registry_without_schemes_says_so(project):
    result = project.run("display", project.write("data.ttl", LETTERS))
    assert (result.exit_code, "no encoding schemes" in result.stderr) == (1, True)


def test_a_language_by_name_is_a_wrong_call(post):
    result = post.run("display", "data.ttl", "--lang", "Spanish")
    assert (result.exit_code, "Did you mean es?" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("schemes", "code", "line"),
    [
        ("address:\n  components:\n    - twon", "unknown-term", 3),
        ("adress:\n  components: [town]", "unknown-term", 1),
        ("address:\n  components: [Letter]", "wrong-kind", 2),
        ("address:\n  components:\n    - town\n    - code", "no-mark", 4),
        ("address:\n  components: [{element: town, unless: {matches: '(', before: x}}]", "bad-value", 2),
        ("address:\n  components: [{element: town, details: '('}]", "bad-value", 2),
        ("address:\n  components: [town]\n  space_between: '...'", "bad-value", 3),
        ("address:\n  components: [{element: town, interrupted_by: cod}]", "unknown-term", 2),
        ("address:\n  components:\n    - {element: town, befor: x}", "unknown-key", 3),
        ("address:\n  components:\n    - {element: town, enclose: (}", "bad-value", 3),
        ("address:\n  components:\n    - {before: x}", "wrong-shape", 3),
        ("address:\n  components: []", "missing-key", 2),
        ("address:\n  components: [town, {element: code, before: x, parallel_to: to}]", "bad-parallel", 2),
        ("address:\n  components: [{element: code, parallel_to: town}]", "bad-parallel", 2),
        ("address:\n  components: [town]\nto:\n  components: [town]", "placed-twice", 4),
        ("address:\n  components: [address]", "cycle", 1),
        (
            "address:\n  components: [town]\nLetter:\n  element: address\n  components: [to]",
            "duplicate-scheme",
            3,
        ),
        ("address:\n  components: [town]\n  example:\n    to: Anne", "bad-example", 4),
    ],
)
def test_a_faulty_scheme_is_reported(post, schemes, code, line):
    post.write("registry/ex/schemes.yaml", schemes)
    assert [(p["code"], p["line"]) for p in post.problems()] == [(code, line)]
