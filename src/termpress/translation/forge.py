"""Links that open a file, or begin one, in the web editor of the project's forge."""

from __future__ import annotations

from posixpath import split
from typing import NamedTuple
from urllib.parse import quote, urlencode

from termpress.model.registry import Registry

LONGEST_LINK = 8000
"""GitHub refuses an address of over 8,191 bytes, and nginx, before GitLab, a request line of over 8 KiB."""


class _Kind(NamedTuple):
    name: str
    actions: str
    """What stands between the repository's address and "new" or "edit"."""
    content: str = "value"
    """The parameter that fills a new file."""


_KINDS = {
    "github": _Kind("GitHub", "/"),
    "gitlab": _Kind("GitLab", "/-/", "content"),
    "gitea": _Kind("Gitea", "/_"),
    "forgejo": _Kind("Forgejo", "/_"),
}


class NewFileLink(NamedTuple):
    """The parts of a link that begins a file: `start`, the file's name, `middle`, its content."""

    start: str
    middle: str


class Forge:
    """The setting `forge` names its kind. Without that, the host name does, and failing that it is GitHub."""

    def __init__(self, registry: Registry) -> None:
        repository = registry.repo_url.rstrip("/").removesuffix(".git")
        host = repository.partition("//")[2].partition("/")[0].lower().replace("codeberg", "forgejo")
        self.kind = registry.forge or next((kind for kind in _KINDS if kind in host), "github")
        self.name = _KINDS[self.kind].name
        self._branch = quote(registry.branch)
        self._actions = repository and repository + _KINDS[self.kind].actions

    def edit(self, file: str, line: int = 0) -> str:
        """The link that opens `file` for editing; empty if there is no `repo_url`."""
        anchor = f"#L{line}" if line else ""
        return self._actions and f"{self._actions}edit/{self._branch}/{quote(file)}{anchor}"

    def create(self, file: str, content: str) -> str:
        """The link that begins a new `file`; empty if there is no `repo_url`."""
        folder, name = split(file)
        link = self.new_file(folder)
        return (
            f"{link.start}{quote(name)}{link.middle}{urlencode({'': content}, safe='/')[1:]}" if link else ""
        )

    def new_file(self, folder: str) -> NewFileLink | None:
        """How to link to a new file in `folder`, which need not exist; None if there is no `repo_url`."""
        if not self._actions:
            return None
        page, middle = f"{self._actions}new/{self._branch}", f"&{_KINDS[self.kind].content}="
        if self.kind == "gitlab":
            return NewFileLink(f"{page}/{quote(folder)}?file_name=", middle)
        # With a folder in the URL's own path, GitHub has been known to drop its last segment.
        return NewFileLink(f"{page}?filename={quote(folder)}/", middle)
