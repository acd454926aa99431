import pytest

from termpress.collation import initial, natural_key, sort_key


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("fr", "eau école Élan zèbre"),
        ("es", "nube ñandú oso"),
        ("sv", "zebra åka äpple öl"),
        ("de", "Äpfel Öl Zebra"),
        ("hr", "cvijet čaj ćup dan"),
        ("lv", "cūka čaula kurpe ķirsis"),
        ("ru", "еда ёж жук игра йод"),
        ("zh", "触觉 视觉 听觉"),
    ],
)
def test_words_follow_their_languages_alphabet(language, words):
    backwards = words.split()[::-1]
    assert sorted(backwards, key=lambda word: sort_key(word, language)) == words.split()


def test_numbers_are_in_numeric_order():
    assert sorted(["P10", "P2"], key=natural_key) == ["P2", "P10"]


def test_a_letter_has_its_own_heading_only_where_the_alphabet_has_it():
    assert [initial("Äpple", "sv"), initial("Äpfel", "de"), initial("3D", "en")] == ["Ä", "A", "#"]
