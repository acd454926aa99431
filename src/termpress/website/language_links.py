"""The links from a page to its versions in other languages: the switcher, and `hreflang` in the head."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from termpress.website.view import View, encoded

_ANY_NAME = "\0"


class LanguageLinks:
    """Iterates as each language's tag and link. It is false for a page that has only one language."""

    def __init__(self, view: View, address: str, versions: Mapping[str, str]) -> None:
        self._view, self._versions = view, versions
        # The pages of a folder differ only in their own name, so they can share one drawing.
        name = address[address.rfind("/", 0, -1) + 1 :]
        ending, length = f"/{name}", len(name)
        shared = [
            (tag, each[:-length] + _ANY_NAME) for tag, each in versions.items() if each.endswith(ending)
        ]
        self._name = encoded(name)
        self._patterns = tuple(shared if len(shared) == len(versions) else versions.items())

    def __len__(self) -> int:
        return len(self._versions) if len(self._versions) > 1 else 0

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return ((tag, self._view.url(address)) for tag, address in self._versions.items() if self)

    def draw(self, template: str) -> Markup:
        """Render a template that takes `versions`, a tag and an address for each language."""
        drawn = self._view.part(template, versions=self._patterns)
        return Markup(str.replace(drawn, encoded(_ANY_NAME), self._name))
