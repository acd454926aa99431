import pytest

from tests.records.reader import ISBD, Reader, write_records

CASE_2 = """ex:R1 :P1162 ex:PS1, ex:PS2 .
ex:PS1 {0}P1016 "Place1" ; {0}P1017 "Name1" ; {0}P1018 "Date1" .
ex:PS2 {0}P1016 "Place2" ; {0}P1017 "Name2" ; {0}P1018 "Date2" .
"""


def test_case_2_of_the_guidelines_fails_with_constrained_properties(isbd, tmp_path):
    result = isbd.run("validate", write_records(tmp_path, CASE_2.format(":")))
    assert result.exit_code == 1
    assert result.stderr == "6 errors in 1 record.\n"
    first = result.stdout.splitlines()[0]
    assert first.startswith(f"{tmp_path}/data.ttl:2: error: ex:R1: isbd:P1016 (has place of publication")
    assert first.endswith("Use the unconstrained isbdu:P1016.")


def test_case_2_of_the_guidelines_passes_with_unconstrained_properties(isbd, tmp_path):
    result = isbd.succeed("validate", "--strict", write_records(tmp_path, CASE_2.format("u:")))
    assert result.output == "No problems in 1 record.\n"


@pytest.mark.parametrize(
    ("turtle", "severity", "code", "advice"),
    [
        ('u:P10004 "T"', "error", "unknown-term", "Did you mean isbdu:P1004 (has title proper)?"),
        (':P1004 " "', "error", "empty-value", "isbd:P1004 (has title proper) is empty."),
        (':p1004 "T"', "error", "unknown-term", "Did you mean isbd:P1004"),
        (':1004 "T"', "error", "unknown-term", "Did you mean isbd:P1004"),
        (':hasTitleProper "T"', "error", "unknown-term", "Did you mean isbd:P1004"),
        ('dct:creator [dct:titel "Dr"]', "error", "unknown-term", "dct has no term titel."),
        ("a u:C2001", "error", "unknown-term", "Did you mean isbd:C2001 (Resource)?"),
        (":P1003 mt:T10100", "error", "unknown-term", "isbdmt has no term T10100."),
        ('dct:titel "T"', "error", "unknown-term", "Did you mean dct:title?"),
        (f'<{ISBD}elements/unc/P1004> "T"', "error", "aliased-namespace", f"<{ISBD}unc/elements/P1004>"),
        (
            f":P1002 <{ISBD}terms/contentqualification/sensoryspecification/T1005>",
            "error",
            "aliased-namespace",
            "sensoryspecfication/T1005",
        ),
        (
            '<https://www.iflastandards.info/ns/isbd/elements#P1004> "T"',
            "error",
            "aliased-namespace",
            "isbd:P1004",
        ),
        (":P1001 mt:T1010", "error", "wrong-vocabulary", "belongs in isbd:P1003 (has media type)."),
        ("u:P1002 cf:T1009", "error", "wrong-vocabulary", "belongs in isbdu:P1001"),
        (":P1003 ex:paper", "error", "wrong-vocabulary", "takes a concept of isbdmt"),
        (':P1003 "paper"', "error", "wrong-vocabulary", 'not the text "paper"'),
        (':P1001 "Texto"', "warning", "text-for-concept", "Did you mean isbdcf:T1009 (text)?"),
        (":P1185 [u:P1003 cf:T1009]", "error", "wrong-vocabulary", "isbdcf:T1009 (text)"),
        (':C2001 "T"', "error", "wrong-kind", "is a class"),
        ('u:P1162 [u:P1168 [:P1016 "P"]]', "error", "constrained-on-statement", "isbdu:P1016"),
        ('ex:local [:P1016 "P"; u:P1017 "N"]', "error", "constrained-on-statement", "ex:local"),
    ],
)
def test_a_fault_is_reported_on_its_line_under_its_record(reader, turtle, severity, code, advice):
    (problem,) = reader.problems(f'ex:0 :P1004 "Sound" .\nex:1 :P1004 "Faulty" ;\n{turtle} .')
    assert (problem.line, problem.severity, problem.code) == (3, severity, code)
    assert problem.message.startswith('ex:1 "Faulty": ')
    assert advice in problem.advice


def test_only_the_record_that_uses_an_alias_is_blamed(reader):
    (problem,) = reader.problems(f'ex:1 u:P1004 "A" . ex:2 <{ISBD}elements/unc/P1004> "B" .')
    assert problem.message.startswith("ex:2")


def test_a_linked_resource_may_use_constrained_properties(reader):
    turtle = 'ex:1 :P1004 "Part"; ex:in [:P1004 "Whole"]; ex:like [a :C2001; :P1018 "1990"] .'
    assert reader.problems(turtle) == []


def test_a_deprecated_term_is_reported_with_its_successor(project, tmp_path):
    project.vocabulary(
        "old: {label: old, status: deprecated, replaced_by: new}\nnew: {label: newer}", prefix="v"
    )
    path = write_records(tmp_path, 'ex:1 <http://example.org/ns/v/old> "x" .')
    (problem,) = Reader(project.load(), tmp_path).problems(path)
    assert (problem.code, problem.fix) == ("deprecated-term", "Use v:new (newer).")
    assert project.run("validate", path).exit_code == 0
    assert project.run("validate", path, "--strict").exit_code == 1


def test_a_vocabulary_that_is_not_mirrored_is_said_to_be_unchecked(reader):
    rda = "http://rdaregistry.info/Elements/u/"
    (problem,) = reader.problems(f'ex:1 <{rda}P60050> "a"; <{rda}nothing> "b" .')
    assert (problem.severity, problem.code) == ("warning", "not-mirrored")
