"""Which upstreams a run of `mirror` follows."""

from __future__ import annotations

from collections.abc import Sequence

from termpress.mirror.subscription import Subscription, subscribe
from termpress.model.registry import FILE, FOLDER, Registry
from termpress.problems import InputError, Location, Problem, did_you_mean, error, errors_in


def select(
    registry: Registry, problems: Sequence[Problem], names: Sequence[str]
) -> tuple[list[Subscription], list[Problem]]:
    """The upstreams in `names`, or all of them, and the errors in the sources that may hide an upstream.

    Other errors do not stop the mirror: it may be just what they are waiting for.
    """
    errors = [p for p in errors_in(problems) if p.code not in ("unknown-term", "dangling-reference")]
    obstacles = [
        problem
        for problem in errors
        if problem.file.endswith(("/vocabulary.yaml", FILE)) or problem.file.startswith(f"{FOLDER}/mappings/")
    ]
    found = []
    for vocabulary in registry.vocabularies.values():
        upstream = vocabulary.upstream
        if not upstream or not upstream.urls or vocabulary.derived_from:
            continue
        local = (statement for term in vocabulary.terms.values() for statement in term.statements)
        subscription = subscribe(upstream, vocabulary, local)
        # These files list the pages, so with one of them unread the mirror would drop good copies.
        lists = f"{vocabulary.folder}/terms/", f"{vocabulary.folder}/documents.yaml"
        unread = [p for p in errors if upstream.pages and p.file.startswith(lists)]
        if not unread and not subscription.urls:
            message = f"no term has a page under {upstream.url}."
            unread = [error(upstream.location, "no-pages", message, 'Give each term a line "page: URL".')]
        obstacles += unread
        found += [] if unread else [subscription]
    found += [Subscription(m.upstream) for m in registry.mappings if m.upstream and m.upstream.urls]

    known = [subscription.upstream.name for subscription in found]
    for name in names:
        if name not in known:
            fix = did_you_mean(name, known) or (f"There are {', '.join(known)}." if known else "")
            unknown = error(Location(FILE), "unknown-vocabulary", f"{name} has no upstream to mirror.", fix)
            raise InputError(*obstacles, unknown)
    return [each for each in found if not names or each.upstream.name in names], obstacles
