"""Whether a new copy still holds the vocabulary. A wrong file, or half of one, can parse perfectly well."""

from __future__ import annotations

import glob
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from termpress.collation import natural_key
from termpress.layers.membership import find_terms
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.extraction import Extract
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.statements import by_subject, is_blank
from termpress.problems import InputError, Location, error

_NAMED = 5
_COMMON = 5
"""A field with this many values does not vanish from every page by an editor's choice."""


def terms_in(subscription: Subscription, extract: Extract) -> set[str]:
    """The IRIs of the vocabulary's terms; for a map, of all that it maps."""
    omitted = subscription.upstream.omit
    subjects = by_subject(
        s for s in extract.statements if s.subject not in omitted and not is_blank(s.subject)
    )
    if not (settings := subscription.settings):
        return set(subjects)
    found = find_terms(subjects, settings.namespace, settings.iri).values()
    return {*found, *subscription.written.intersection(subjects)}


def refuse_losses(subscription: Subscription, old: Extract, new: Extract, *, allow_removals: bool) -> None:
    """Raise `InputError` if the new copy has no terms, or has lost any that it may not lose."""
    where = Location(subscription.upstream.url)
    before, after = terms_in(subscription, old), terms_in(subscription, new)
    if not after and subscription.settings and (before or not old.statements):
        message = f"the file describes no term in {subscription.settings.namespace}."
        fix = f"Check the url and the namespace at {subscription.upstream.location}."
        raise InputError(error(where, "wrong-vocabulary", message, fix))
    if allow_removals:
        return
    namespace = subscription.settings.namespace if subscription.settings else ""
    names = (iri.removeprefix(namespace) for iri in before - after)
    if lost := sorted((name for name in names if not _may_lose(subscription, name)), key=natural_key):
        listed = ", ".join(lost[:_NAMED]) + (f" and {len(lost) - _NAMED:,} more" if lost[_NAMED:] else "")
        message = f"the new copy lacks {len(lost):,} of the {len(before):,} terms in the old one: {listed}."
        raise InputError(error(where, "terms-lost", message, if_meant(subscription, lost)))
    if subscription.upstream.pages:
        were, are = _fields_in(old), _fields_in(new)
        gone = [key for key, count in were.items() if count >= _COMMON and not are[key]]
        if gone := [key for key in gone if not _may_lose(subscription, key)]:
            message = f"no page has {' or '.join(gone)} any more, so their layout may have changed."
            fix = f"Check the selectors at {subscription.upstream.location}. {if_meant(subscription, gone)}"
            raise InputError(error(where, "fields-lost", message, fix))


def if_meant(subscription: Subscription, names: Sequence[str]) -> str:
    """The advice on how to accept the loss of `names`: once, or in the sources, where CI can see it."""
    listed = (
        ", ".join(json.dumps(name, ensure_ascii=False) for name in names) if len(names) <= _NAMED else '"*"'
    )
    return (
        f"If that is meant, add allow_removals: [{listed}] to the upstream at "
        f"{subscription.upstream.location}, or run: termpress mirror --allow-removals"
    )


def _may_lose(subscription: Subscription, name: str) -> bool:
    """Whether `allow_removals` names a term's identifier, a field's key or a page's URL."""
    patterns = subscription.upstream.allowed_removals
    return any(fnmatchcase(name, "*".join(map(glob.escape, each.split("*")))) for each in patterns)


def cut_off_pages(
    subscription: Subscription, pages: Sequence[FetchedFile], held: Mapping[str, FetchedFile]
) -> list[FetchedFile]:
    """The pages that seem cut off, because they lack `</html>`.

    HTML may leave that tag out, so a page is judged by its old copy, or else by the other pages.
    """
    pages = [page for page in pages if page.url not in subscription.figures]
    usual = any(map(_is_closed, pages))
    unclosed = [page for page in pages if not _is_closed(page) and not _may_lose(subscription, page.url)]
    return [page for page in unclosed if (_is_closed(held[page.url]) if page.url in held else usual)]


def _is_closed(page: FetchedFile) -> bool:
    return b"</html" in page.data.replace(b"\0", b"").lower()


def _fields_in(extract: Extract) -> Counter[str]:
    keys = (fields.by_predicate(fields.Kind.OTHER).get(s.predicate) for s in extract.statements)
    counts = Counter(field.key for field in keys if field)
    counts["examples"] = sum(map(len, extract.examples.values()))
    return counts
