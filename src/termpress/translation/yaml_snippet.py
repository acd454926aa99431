"""The lines that a translator pastes into a translation file, to fill in or to change."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from termpress.formats import yaml_writer
from termpress.model import fields
from termpress.model.statements import Origin
from termpress.model.terms import Term, fingerprint
from termpress.sources.translations import FINGERPRINTS

# What a reader sees first. Notes and guidance are long, and the spreadsheet suits them better.
_OFFERED = (fields.LABEL, fields.SUMMARY, fields.DEFINITION)
_LONGEST_SHOWN = 400
# A term's identifier and fingerprints are the same on its page in every language.
_scalar = lru_cache(maxsize=64)(yaml_writer.scalar)


class Snippet(NamedTuple):
    """A term's entry in a translation file, ready to paste."""

    lines: str
    line: int
    """The line of the term's first text in the language's file; 0 if it has no entry there."""


def snippet(term: Term, language: str = "") -> Snippet:
    """The term's entry for `language`, or with none for a new one. Pasted unchanged, it adds no text."""
    lines, fingerprints = [f"{_scalar(term.id)}:"], []
    for field in _OFFERED:
        source = term.texts(field, term.language)
        current = [s for s in term.values(field) if s.language == language] if language else []
        # Upstream's translations are changed by erratum.
        if any(s.origin is not Origin.LOCAL or len(s.text) > _LONGEST_SHOWN for s in current):
            continue
        if source or field is fields.LABEL:
            lines.append(f"  {field.key}: {_scalar(current[0].text) if current else ''}")
        if source:
            fingerprints.append(f"{field.key}: {_scalar(fingerprint(source))}")
    if not lines[1:]:
        lines.append(f"  {fields.ALT_LABEL.key}: ")
    if fingerprints:
        lines.append(f"  {FINGERPRINTS}: {{{', '.join(fingerprints)}}}")
    return Snippet("\n".join(lines) + "\n", _first_line(term, language) if language else 0)


def _first_line(term: Term, language: str) -> int:
    places = [s.location for s in term.statements if s.origin is Origin.LOCAL and s.language == language]
    return min((place.line for place in places if place and "/translations/" in place.file), default=0)
