"""An Atom feed (RFC 4287) with an entry for each release."""

from __future__ import annotations

import uuid
from collections import Counter
from contextlib import suppress
from urllib.parse import quote

from markupsafe import Markup

from termpress.diff.change import from_json
from termpress.model.releases import CHANGES, FOLDER, MANIFEST, Release
from termpress.sources.releases import read_frozen
from termpress.website.section import NOTHING, Page, Section
from termpress.website.view import View

FEED = f"{FOLDER}/feed.atom"

_ANNOUNCED_ON = ("home.html", "downloads.html", "vocabulary/overview.html", "releases/")
_NOT_IN_XML = dict.fromkeys({*range(0x20), 0xFFFE, 0xFFFF} - {ord("\n")}, " ")


class FeedSection(Section):
    def head(self, page: Page, view: View) -> Markup:
        if self.registry.releases and page.template.startswith(_ANNOUNCED_ON):
            return view.part("releases/feed_link.html", address=FEED)
        return NOTHING

    def publish(self) -> None:
        site, releases = self.site, self.registry.releases
        if not releases:
            return  # A feed must say when it last changed, and only a release has a date.
        text = site.view(FEED, self.registry.language).render(
            "releases/feed.atom",
            id=_identifier("feed", releases[0]),
            own_address=FEED,
            url=lambda address: site.addresses.absolute(address) or f"../{quote(address)}",
            entries=[(each, _identifier("entry", each), self._counts(each)) for each in reversed(releases)],
        )
        site.file(FEED, f"{text}\n".translate(_NOT_IN_XML).encode())

    def _counts(self, release: Release) -> Counter[str | None]:
        """The number of changes of each kind, with the breaking ones under None."""
        with suppress(ValueError):  # The release's own page reports a damaged list.
            changes = from_json(read_frozen(self.registry.root, release, CHANGES).decode())
            return Counter(None if change.breaking else change.kind for change in changes)
        return Counter()


def _identifier(role: str, release: Release) -> str:
    """It comes from the frozen files, so a reader sees nothing as new when the site moves."""
    return uuid.uuid5(uuid.NAMESPACE_URL, f"urn:termpress:{role}:{release.checksums[MANIFEST]}").urn
