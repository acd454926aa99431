"""The few tables of Unicode's CLDR that we use, from Babel.

Babel reads all of a locale's data to give any of it, so these go through the cache.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

from termpress.cache import cached_json, code_of, version_of

Table = dict[str, str]

_NAME_TABLES = ("languages", "scripts", "territories", "variants")


@cache
def locales() -> frozenset[str]:
    """The identifiers of the locales that have data, such as "sr" and "sr_Latn"."""

    def read() -> list[str]:
        from babel.localedata import locale_identifiers

        return sorted(locale_identifiers())

    return frozenset(_cached(read, "locales"))


@cache
def names(locale: str) -> dict[str, Table]:
    """What a locale calls the "languages", "scripts", "territories" and "variants", by their codes."""

    def read() -> dict[str, Table]:
        from babel import Locale

        code, _, script = locale.partition("_")
        data = Locale(code, script=script or None)  # `Locale.parse` would guess.
        return {table: dict(getattr(data, table)) for table in _NAME_TABLES}

    tables: dict[str, Table] = _cached(read, "names", locale)
    return tables


@cache
def likely_scripts() -> Table:
    """The script that a language implies, by its code alone or with a region, as in "zh_TW"."""

    def read() -> Table:
        from babel.core import get_global

        likely = get_global("likely_subtags").items()
        return {name: part for name, full in likely for part in full.split("_") if len(part) == 4}

    scripts: Table = _cached(read, "likely scripts")
    return scripts


def aliases() -> Table:
    """The code that CLDR prefers to another, such as "de" to "ger"."""
    from babel.core import get_global

    return dict(get_global("language_aliases"))


def _cached(read: Callable[[], Any], *name: str) -> Any:
    return cached_json(read, *name, version_of("babel"), code_of(__file__))
