"""Which notation stands for a term in lists, and the order that a scheme means by its notations.

No source says whether 7.15 comes before 7.2, as in a decimal classification, or after it, as among
numbered sections. So the order is inferred from all the notations of a vocabulary.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from weakref import WeakKeyDictionary

from termpress.collation import natural_key, sort_key
from termpress.model import fields
from termpress.model.markup import as_literal
from termpress.model.terms import Term
from termpress.model.vocabulary import Vocabulary

_FRACTION = re.compile(r"(?<=[0-9]\.)([0-9]+)")
_SECTION_NUMBER = re.compile(r"(?<![0-9.])[0-9]{1,2}\.[0-9]+\.[0-9]")
_ROMAN = re.compile(r"(?=.)(C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}

_known: WeakKeyDictionary[Vocabulary, Notations] = WeakKeyDictionary()


def notations_of(vocabulary: Vocabulary) -> Notations:
    """The notations of a vocabulary, which are read once."""
    if (known := _known.get(vocabulary)) is None:
        known = _known[vocabulary] = Notations(vocabulary)
    return known


class Notations:
    """One notation for each term that has any: of several, that with the vocabulary's usual datatype."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        literals = {
            term.id: [as_literal(statement) for statement in statements]
            for term in vocabulary.terms.values()
            if (statements := [s for s in term.values(fields.NOTATION) if not isinstance(s.object, str)])
        }
        uses = Counter(literal.datatype for each in literals.values() for literal in each)
        self.by_id = {
            identifier: max(each, key=lambda literal: uses[literal.datatype]).text.strip()
            for identifier, each in literals.items()
        }
        self._links = [
            (self.by_id[parent.id], notation)
            for identifier, notation in self.by_id.items()
            for parent in vocabulary.parents.get(identifier, ())
            if parent.id in self.by_id
        ]

    def in_order(self, terms: Iterable[Term], language: str) -> list[Term]:
        """Siblings by their notations, then those that have none in the alphabetical order of `language`."""
        ordered = sorted(terms, key=lambda term: sort_key(term.label(language).text, language))
        if not (notated := [term for term in ordered if term.id in self.by_id]):
            return ordered
        key = self._key_among([self.by_id[term.id] for term in notated])
        notated.sort(key=lambda term: key(self.by_id[term.id]))
        return notated + [term for term in ordered if term.id not in self.by_id]

    def _key_among(self, siblings: Sequence[str]) -> Callable[[str], str]:
        if "II" in siblings and all(_ROMAN.fullmatch(notation) for notation in siblings):
            return _roman_key
        # Where 1 and 10 are siblings, 10 is no subdivision of 1.
        if self._divides_by_digits and not any(_extends(*pair) for pair in pairwise(sorted(siblings))):
            return str.casefold
        return _decimal_key if self._has_decimal_fractions else lambda text: natural_key(text.casefold())

    @cached_property
    def _divides_by_digits(self) -> bool:
        """Whether a class is mostly divided by adding digits, as 5 is into 502, 51 and 52."""
        return 2 * sum(_extends(*link) for link in self._links) > len(self._links)

    @cached_property
    def _has_decimal_fractions(self) -> bool:
        """Whether the digits after a point are a fraction, as in 7.03, or a count, as in 7.9, 7.10."""
        notations = set(self.by_id.values())
        decimal = sum("." in above and _extends(above, below) for above, below in self._links)
        counted = 0
        for notation in notations:
            stem, point, last = notation.rpartition(".")
            if not (point and last.isascii() and last.isdigit() and 1 < len(last) < 9):
                continue
            if last.startswith("0"):
                decimal += 1
            elif last.endswith("0") or _SECTION_NUMBER.search(notation):
                counted += 1  # Nobody ends a fraction with a zero.
            elif len(last) == 2:
                counted += all(
                    f"{stem}.{earlier}" in notations for earlier in range(1, int(last)) if earlier % 10
                )
        return decimal >= counted


def _extends(shorter: str, longer: str) -> bool:
    """Whether `longer` carries on the digits that `shorter` ends with."""
    return longer.startswith(shorter) and shorter[-1:].isdigit() and longer[len(shorter) :][:1].isdigit()


def _decimal_key(notation: str) -> str:
    parts = _FRACTION.split(notation.casefold())
    parts[::2] = map(natural_key, parts[::2])
    return "".join(parts)


def _roman_key(numeral: str) -> str:
    values = [_ROMAN_VALUES[letter] for letter in numeral]
    return f"{sum(-value if value < after else value for value, after in pairwise([*values, 0])):03}"
