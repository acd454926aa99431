"""Blank nodes are known by what is said of them, whatever their labels and order."""

import pytest

from termpress.model.blank_nodes import FIRST, NIL, REST, fingerprints, list_items
from termpress.model.statements import Literal, Statement, by_subject


def ring(label, texts):
    nodes = [f"_:{label}{n}" for n in range(len(texts))]
    links = [Statement(node, "urn:next", nodes[n - 1]) for n, node in enumerate(nodes)]
    return links + [Statement(node, "urn:text", Literal(t)) for node, t in zip(nodes, texts, strict=True)]


@pytest.mark.parametrize("texts", ["a", "aab", "abcdefghijkl"])
def test_a_cycle_has_the_same_fingerprints_from_wherever_it_is_entered(texts):
    first, second = fingerprints(ring("x", texts)), fingerprints(ring("y", texts)[::-1])
    assert [first[f"_:x{n}"] for n in range(len(texts))] == [second[f"_:y{n}"] for n in range(len(texts))]
    assert len(set(first.values())) == len(texts)


def test_a_change_at_the_end_of_a_long_list_reaches_its_head():
    def cells(last):
        items = [Statement(f"_:c{n}", FIRST, Literal("x" if n < 4999 else last)) for n in range(5000)]
        return items + [Statement(f"_:c{n}", REST, f"_:c{n + 1}" if n < 4999 else NIL) for n in range(5000)]

    assert fingerprints(cells("x"))["_:c0"] != fingerprints(cells("y"))["_:c0"]
    assert list_items("_:c0", by_subject(cells("y"))) == [Literal("x")] * 4999 + [Literal("y")]


def test_a_list_that_never_ends_or_lacks_a_member_is_no_list():
    endless = [Statement("_:a", FIRST, "urn:x"), Statement("_:a", REST, "_:a")]
    assert list_items("_:a", by_subject(endless)) is None
    assert list_items("_:a", by_subject([Statement("_:a", REST, NIL)])) is None
    assert list_items(NIL, {}) == []
