"""Whether a new copy still holds the vocabulary. A wrong file, or half of one, can parse perfectly well."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from termpress.layers.membership import find_terms
from termpress.mirror.downloads import FetchedFile
from termpress.mirror.extraction import Extract
from termpress.mirror.subscription import Subscription
from termpress.model import fields
from termpress.model.statements import by_subject, is_blank
from termpress.problems import InputError, Location, error

IF_MEANT = "If that is meant, run: termpress mirror --allow-removals"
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
    """Raise `InputError` if the new copy has no terms, or has lost too much of the old one."""
    where = Location(subscription.upstream.url)
    before, after = terms_in(subscription, old), terms_in(subscription, new)
    if not after and subscription.settings and (before or not old.statements):
        message = f"the file describes no term in {subscription.settings.namespace}."
        fix = f"Check the url and the namespace at {subscription.upstream.location}."
        raise InputError(error(where, "wrong-vocabulary", message, fix))
    if allow_removals:
        return
    if len(lost := before - after) > len(before) / 2:
        message = f"the new copy lacks {len(lost):,} of the {len(before):,} terms in the old one."
        raise InputError(error(where, "terms-lost", message, IF_MEANT))
    if subscription.upstream.pages:
        were, are = _fields_in(old), _fields_in(new)
        if gone := [key for key, count in were.items() if count >= _COMMON and not are[key]]:
            message = f"no page has {' or '.join(gone)} any more, so their layout may have changed."
            fix = f"Check the selectors at {subscription.upstream.location}. {IF_MEANT}"
            raise InputError(error(where, "fields-lost", message, fix))


def cut_off_pages(pages: Sequence[FetchedFile], held: Mapping[str, FetchedFile]) -> list[FetchedFile]:
    """The pages that seem cut off, because they lack `</html>`.

    HTML may leave that tag out, so a page is judged by its old copy, or else by the other pages.
    """
    usual = any(map(_is_closed, pages))
    return [p for p in pages if not _is_closed(p) and (_is_closed(held[p.url]) if p.url in held else usual)]


def _is_closed(page: FetchedFile) -> bool:
    return b"</html" in page.data.replace(b"\0", b"").lower()


def _fields_in(extract: Extract) -> Counter[str]:
    keys = (fields.by_predicate(fields.Kind.OTHER).get(s.predicate) for s in extract.statements)
    counts = Counter(field.key for field in keys if field)
    counts["examples"] = sum(map(len, extract.examples.values()))
    return counts
