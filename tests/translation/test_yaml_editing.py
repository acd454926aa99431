import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from termpress.problems import InputError
from termpress.translation.yaml_editing import rewritten

TEXT = st.lists(
    st.sampled_from(
        [*" \n\t:#-?,[]{}&*!|>'\"%@`\\.é😀\u2028\x85\xa0a", "no", "1.10", "010", "1e3", "0x1f", "---"]
    ),
    min_size=1,
    max_size=6,
).map("".join)
LAYOUTS = [
    "P1:\n  label: x # keep\n  comment: [y]\n# end\n",
    "# keep\r\nP1:\r\n    comment:\r\n    - y\r\n    label: |\r\n        x\r\n# end",
    "---\nP1: {label: 'x', comment: y} # keep\n...\n# end\n",
    "P1:\n  label: >- # keep\n    x\n    x\n\n  comment:\n    - y\n      # end\n",
    '{"P1": {"label": "😀x", "comment": ["y"]}} # keep\n# end\n',
    "P1:\n  label:\n    # keep\n    x\n  comment:\n# end\n",
    "P1: # keep\n# end\n",
    "# keep\n# end\n",
    "--- # keep\n{}\n# end\n",
]


@pytest.mark.parametrize("layout", LAYOUTS)
@given(label=TEXT, comment=TEXT, key=TEXT)
def test_any_text_put_in_any_layout_reads_back_and_comments_stay(layout, label, comment, key):
    wanted = {
        "P0": {"label": label},
        "P1": {"label": label, "comment": ["y", comment]},
        key: {"note": comment},
    }
    result = rewritten(layout, "fr.yaml", wanted)
    # PyYAML's own Python reader, which takes an unquoted `no` or `010` for something other than text.
    assert yaml.safe_load(result) == wanted
    assert "# keep" in result and "# end" in result


def test_a_text_shared_by_an_anchor_is_refused_and_not_changed_in_two_places():
    with pytest.raises(InputError, match="anchors"):
        rewritten("P1: &a {label: x}\nP2: *a\n", "fr.yaml", {"P1": {"label": "y"}, "P2": {"label": "x"}})


def test_keys_are_removed_and_others_take_their_place():
    text = "P1:\n  # Why.\n  comment: old\n  translated_from:\n    comment: 0000aaaa\n"
    wanted = {"P1": {"definition": "new", "translated_from": {"definition": "0000bbbb"}}}
    expected = text.replace("comment", "definition").replace("old", "new").replace("aaaa", "bbbb")
    assert rewritten(text, "fr.yaml", wanted) == expected


@pytest.mark.parametrize("text", ["# Ours.\nterm: a\nfield: b\n", "# Ours.\n  - term: a\n    field: b\n"])
def test_a_file_that_is_a_list_gains_an_item(text):
    wanted = [{"term": "a", "field": "b"}, {"term": "c"}]
    result = rewritten(text, "errata.yaml", wanted)
    assert yaml.safe_load(result) == wanted and result.startswith("# Ours.\n")
