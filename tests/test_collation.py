import os
import subprocess
import sys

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
        ("se", "ađa auto áhkku cuoŋu čalbmi suolu šaldi vuovdi äska"),
        ("cs", "cukr hrad chata idea"),
        ("sr", "жито зима džep đak zvuk žito"),
        ("hu", "cukor csak dob"),
        ("en", "(a) b2 b10 “c”"),
    ],
)
def test_words_follow_their_languages_alphabet(language, words):
    backwards = words.split()[::-1]
    assert sorted(backwards, key=lambda word: sort_key(word, language)) == words.split()


def test_numbers_are_in_numeric_order():
    assert sorted(["P10", "P2"], key=natural_key) == ["P2", "P10"]


def test_a_letter_has_its_own_heading_only_where_the_alphabet_has_it():
    assert [initial("Äpple", "sv"), initial("Äpfel", "de"), initial("3D", "en")] == ["Ä", "A", "#"]


@pytest.mark.parametrize(
    ("language", "word", "letter"),
    [
        ("hr", "ljeto", "LJ"),
        ("sr", "žito", "Ž"),
        ("sr", "ђак", "Ђ"),
        ("sr-Latn", "đak", "Đ"),
        ("fr", "école", "E"),
        ("fr", "œuvre", "O"),
        ("zh", "视觉", "S"),
        ("ja", "ねこ", "な"),
        ("en", "视觉", "#"),
        ("en", "жук", "Ж"),
        ("ru", "élan", "E"),
        ("en", "“quoted”", "Q"),
        ("en", "", "#"),
    ],
)
def test_a_word_is_filed_as_its_languages_dictionaries_file_it(language, word, letter):
    assert initial(word, language) == letter


def test_the_machines_locale_has_no_say_in_a_language_that_icu_lacks():
    code = "from termpress.collation import *; print(initial('öl', 'tlh') == 'O')"
    swedish = {**os.environ, "LC_ALL": "sv_SE.UTF-8"}
    assert subprocess.check_output([sys.executable, "-c", code], env=swedish, text=True) == "True\n"
