"""Frozen versions: their files byte for byte, and a page for each with what changed."""

from __future__ import annotations

from collections.abc import Iterable

from markupsafe import Markup

from termpress.diff.change import Change, from_json, grouped
from termpress.formats.rdf.syntaxes import FROZEN_FORMATS
from termpress.model.releases import CHANGES, CHECKSUMS, FOLDER, Release
from termpress.model.vocabulary import Vocabulary
from termpress.problems import InputError, Location, error
from termpress.sources.moves import successor
from termpress.sources.releases import RESTORE, read_frozen
from termpress.website.section import NOTHING, Link, Section
from termpress.website.view import View

_MOST_CHANGES = 2000


class ReleasesSection(Section):
    def navigation(self, view: View) -> Iterable[Link]:
        if self.registry.releases:
            yield Link(view._("Versions"), self.site.addresses.page(f"{FOLDER}/", view.language))

    def publish(self) -> None:
        site, releases = self.site, self.registry.releases[::-1]
        for language in site.languages if releases else ():
            title = site.view("", language)._("Versions")
            site.page(f"{FOLDER}/", "releases/list.html", language, title=title, releases=releases)
        for release in releases:
            for name in (*release.checksums, CHECKSUMS):
                site.file(f"{release.folder}/{name}", read_frozen(self.registry.root, release, name))
            changes = self._changes(release)
            groups = grouped(changes, _MOST_CHANGES)
            for language in site.languages:
                site.page(
                    f"{release.folder}/",
                    "releases/release.html",
                    language,
                    title=f"{site.view('', language)._('Version')} {release.version}",
                    release=release,
                    formats=FROZEN_FORMATS,
                    groups=groups,
                    left_out=max(0, len(changes) - _MOST_CHANGES),
                )

    def vocabulary_panel(self, vocabulary: Vocabulary, view: View) -> Markup:
        versions = [
            (release, frozen)
            for release in reversed(self.registry.releases)
            for frozen in release.vocabularies
            if successor(frozen, self.registry.published) is vocabulary
        ]
        return (
            view.render("releases/panel.html", versions=versions, formats=FROZEN_FORMATS)
            if versions
            else NOTHING
        )

    def _changes(self, release: Release) -> list[Change]:
        try:
            return from_json(read_frozen(self.registry.root, release, CHANGES).decode())
        except ValueError:
            message = "this is not a list of changes that termpress wrote."
            where = Location(f"{release.folder}/{CHANGES}")
            raise InputError(error(where, "damaged-release", message, RESTORE)) from None
