"""`check` on mappings. The rule for sub-properties is that of Dunsire's 2011 paper on ISBD and RDA."""

import pytest

from tests.conftest import copy_checkout

A = """
    Resource: {type: class, label: Resource}
    Text: {type: class, label: Text}
    title: {label: has title, domain: Resource}
    subtitle: {label: has subtitle, subproperty_of: title}
    area: {label: has area, range: Text}
    free: {label: has anything}
    born: {label: was born, domain: foaf:Person}
"""
B = """
    Thing: {type: class, label: Thing}
    Work: {type: class, label: Work, subclass_of: Thing}
    name: {label: has name, domain: Work}
    nickname: {label: has nickname, subproperty_of: name}
    kind: {label: has kind, domain: Thing}
    about: {label: is about, range: Work}
    free: {label: has whatever}
    text: {label: has text, domain: rdfs:Resource, range: rdfs:Literal}
    began: {label: began, domain: foaf:Agent}
    either:
      label: has either
      domain: {statements: {owl:unionOf: {list: [{iri: Work}, {iri: a:Resource}]}}}
"""


@pytest.fixture
def check(project):
    project.vocabulary(
        A, prefix="a", settings="unconstrained: {prefix: au, namespace: 'http://example.org/au/'}"
    )
    project.vocabulary(B, prefix="b")

    def check(*rows, settings=""):
        lines = "".join(f"  {row}\n" for row in rows)
        project.write("registry/mappings/m.yaml", f"title: M\nmappings:\n{lines}{settings}")
        return project.problems()

    return check


def summary(problems):
    return [(p["severity"], p["code"], p["line"]) for p in problems]


@pytest.mark.parametrize(
    "rows",
    [
        ["a:title: {subproperty_of: b:free}"],
        ["a:title: {subproperty_of: b:text}"],
        ["a:title: {subproperty_of: b:either}"],
        ["a:title: {subproperty_of: dct:title}"],
        ["a:title: {broad_match: b:name}"],
        ["b:name: {subproperty_of: au:title}"],
        ["au:title: {equivalent_property: b:free}"],
        ["a:title: {subproperty_of: b:kind}", "a:Resource: {subclass_of: b:Work}"],
        ["a:title: {equivalent_property: b:name}", "b:Work: {equivalent_class: a:Resource}"],
    ],
)
def test_a_sound_mapping_passes(check, rows):
    assert check(*rows) == []


@pytest.mark.parametrize(
    "row",
    [
        "a:title: {subproperty_of: b:name}",
        "a:title: {rdfs:subPropertyOf: b:name}",
        "a:subtitle: {subproperty_of: b:nickname}",
        "a:area: {subproperty_of: b:about}",
        "au:title: {subproperty_of: b:name}",
        "b:name: {equivalent_property: a:title}",
        "b:either: {subproperty_of: a:title}",
    ],
)
def test_incompatible_domains_or_ranges_are_refused(check, row):
    assert summary(check(row)) == [("error", "unsound-mapping", 3)]


def test_the_refusal_gives_both_domains_and_the_twin(check):
    (problem,) = check("b:name: {subproperty_of: a:title}")
    assert "domain b:Work, which does not lie within the domain a:Resource" in problem["message"]
    assert problem["fix"] == "Map to its unconstrained twin, au:title."


def test_a_chain_through_a_free_property_is_refused_at_its_last_link(check):
    problems = check("a:title: {subproperty_of: b:free}", "b:free: {subproperty_of: b:name}")
    assert summary(problems) == [("error", "unsound-mapping", 4)]


def test_a_mapping_written_on_the_term_is_held_to_the_same_rule(project, check):
    project.write(
        "registry/a/terms/more.yaml", "x:\n  label: x\n  domain: Resource\n  subproperty_of: b:name"
    )
    assert summary(project.problems()) == [("error", "unsound-mapping", 4)]


@pytest.mark.parametrize("row", ["b:free: {subproperty_of: a:title}", "a:born: {subproperty_of: b:began}"])
def test_what_may_be_unsound_is_a_warning(check, row):
    assert summary(check(row)) == [("warning", "doubtful-mapping", 3)]


def test_an_unmirrored_end_is_judged_as_far_as_it_is_known(project, check):
    project.vocabulary(prefix="far", settings="upstream: https://example.org/far.ttl\nreference: true")
    assert summary(check("a:title: {subproperty_of: far:x}")) == [("warning", "unchecked-mapping", 3)]
    assert summary(check("far:x: {subproperty_of: a:title}")) == [("warning", "unchecked-mapping", 3)]
    assert check("far:x: {subproperty_of: au:title}") == []
    project.write("registry/far/terms/known.yaml", "x: {domain: b:Work}")
    assert summary(check("a:title: {subproperty_of: far:x}")) == [("error", "unsound-mapping", 3)]


def test_upstreams_unsound_mapping_is_a_warning_until_an_erratum_drops_it(project, check):
    project.write(
        "registry/mappings/up.ttl",
        "<http://example.org/ns/a/title> <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> "
        "<http://example.org/ns/b/name> .",
    )
    upstream = "upstream: {file: up.ttl}\n"
    assert summary(check(settings=upstream)) == [("warning", "unsound-mapping", 3)]
    assert check(settings=upstream + "errata: [{reason: Unsound., drop: {a:title: b:name}}]") == []
    idle = check(settings=upstream + "errata: [{reason: Unsound., drop: {a:title: [b:name, b:kind]}}]")
    assert summary(idle) == [("warning", "unused-erratum", 4)]


@pytest.mark.parametrize(
    ("rows", "code", "words"),
    [
        (["a:titel: {exact_match: b:name}"], "dangling-reference", "Did you mean title (has title)?"),
        (["a:title: {exact_match: c:name}"], "unknown-prefix", "c:name"),
        (["a:title: {exactMatch: b:name}"], "unknown-key", "Did you mean exact_match?"),
        (["a:title: b:name"], "wrong-shape", "exact_match: b:name"),
        (["a:title: {exact_match: {note: x}}"], "missing-key", "term"),
        (["a:Resource: {subproperty_of: b:free}"], "wrong-kind", "a:Resource is a class"),
        (["a:title: {exact_match: [b:name, b:name]}"], "duplicate-mapping", "line 3"),
        (["a:title: {exact_match: b:name, broad_match: b:name}"], "contradictory-mapping", "exact_match"),
        (
            ["a:title: {broad_match: b:name}", "b:name: {broad_match: a:title}"],
            "contradictory-mapping",
            "line 3",
        ),
    ],
)
def test_a_slip_is_named(check, rows, code, words):
    (problem,) = check(*rows)
    assert problem["code"] == code
    assert words in f"{problem['message']} {problem['fix']}"


def test_a_mapping_and_its_converse_agree(check):
    assert check("a:title: {broad_match: b:name}", "b:name: {narrow_match: a:title}") == []


def test_title_proper_cannot_be_a_sub_property_of_frbrs_title_even_unmirrored(tmp_path):
    project = copy_checkout(tmp_path)
    project.write(
        "registry/mappings/frbr.yaml", "title: F\nmappings:\n  isbd:P1004: {subproperty_of: frbrer:P3020}"
    )
    (problem,) = project.problems()
    assert (problem["severity"], problem["code"]) == ("error", "unsound-mapping")
    assert "isbd:C2001 (Resource)" in problem["message"]
    assert "frbrer:C1003 (Manifestation)" in problem["message"]
    assert "isbdu:P1004" in problem["fix"]
