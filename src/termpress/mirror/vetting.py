"""Whether a new copy still holds the vocabulary. A wrong file, or half of one, can parse perfectly well."""

from __future__ import annotations

from termpress.layers.membership import find_terms
from termpress.mirror.extraction import Extract
from termpress.mirror.subscription import Subscription
from termpress.model.statements import Statement, is_blank
from termpress.problems import InputError, Location, error

_IF_MEANT = "If that is meant, run: termpress mirror --allow-removals"


def terms_in(subscription: Subscription, extract: Extract) -> set[str]:
    """The IRIs of the vocabulary's terms; for a map, of all that it maps."""
    subjects: dict[str, list[Statement]] = {}
    for statement in extract.statements:
        if statement.subject not in subscription.upstream.omit and not is_blank(statement.subject):
            subjects.setdefault(statement.subject, []).append(statement)
    settings = subscription.settings
    return set(find_terms(subjects, settings.namespace, settings.iri).values() if settings else subjects)


def vet(subscription: Subscription, old: Extract, new: Extract) -> None:
    """Raises `InputError` if `new` has no terms, or has lost more than half of those in `old`."""
    where = Location(subscription.upstream.url)
    before, after = terms_in(subscription, old), terms_in(subscription, new)
    if not after and subscription.settings and (before or not old.statements):
        message = f"the file describes no term in {subscription.settings.namespace}."
        fix = f"Check the url and the namespace at {subscription.upstream.location}."
        raise InputError(error(where, "wrong-vocabulary", message, fix))
    if len(lost := before - after) > len(before) / 2:
        message = f"the new copy lacks {len(lost):,} of the {len(before):,} terms in the old one."
        raise InputError(error(where, "terms-lost", message, _IF_MEANT))
