"""The site's own words in another language: its title, and its vocabularies'. No dump has them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from termpress.problems import Location


class VocabularyTexts(NamedTuple):
    """What pages show for a vocabulary that has no title or summary of its own in their language."""

    title: str
    summary: str
    location: Location


@dataclass(frozen=True)
class SiteTexts:
    language: str
    title: str = ""
    description: str = ""
    vocabularies: Mapping[str, VocabularyTexts] = field(default_factory=dict)
    """By prefix."""
    model_translated: bool = False
