"""Links that open a file, or begin one, in the web editor of the project's forge."""

from __future__ import annotations

from posixpath import split
from urllib.parse import quote, urlencode

from termpress.model.registry import Registry


class Forge:
    """GitLab, Gitea and Forgejo are known by their host names. Any other is taken to be GitHub."""

    def __init__(self, registry: Registry) -> None:
        self._repository = registry.repo_url.rstrip("/").removesuffix(".git")
        self._branch = quote(registry.branch)
        host = self._repository.partition("//")[2].partition("/")[0].lower()
        self._gitlab = "gitlab" in host
        gitea = any(name in host for name in ("codeberg", "forgejo", "gitea"))
        self._actions = self._repository + ("/-/" if self._gitlab else "/_" if gitea else "/")

    def edit(self, file: str, line: int = 0) -> str:
        """The link that opens `file` for editing; empty if there is no `repo_url`."""
        anchor = f"#L{line}" if line else ""
        return self._repository and f"{self._actions}edit/{self._branch}/{quote(file)}{anchor}"

    def create(self, file: str, content: str) -> str:
        """The link that begins a new `file`; empty if there is no `repo_url`."""
        if not self._repository:
            return ""
        if self._gitlab:
            folder, name = split(file)
            return f"{self._actions}new/{self._branch}/{quote(folder)}?{urlencode({'file_name': name})}"
        # With a folder in the URL's own path, GitHub has been known to drop its last segment.
        query = urlencode({"filename": file, "value": content}, safe="/")
        return f"{self._actions}new/{self._branch}?{query}"
